//! McAndrew's search for perfect binary codes (§6).
//!
//! A ball of radius r holds f_r(n)/r! words. If that is a power of 2, then n is a root of f_r modulo a
//! power of 2 that is large for the size of n, and few n are. He prints the least such n for each
//! valuation; a proof needs every one under his bound (10), so all of those are tried.

use crate::math::arith::{Base, log2, power};
use crate::math::congruence::{Disc, lift_simple_root};
use crate::math::poly::Poly;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// Logarithms that differ by more than this are told apart safely by floats.
const FLOAT_MARGIN: f64 = 1e-6;

/// f_r(x) = r!·(C(x, 0) + … + C(x, r)), McAndrew's (8).
fn ball_polynomial(r: usize) -> Poly {
    let one = Poly::constant(BigInt::one());
    let step = |(sum, falling): (Poly, Poly), i: usize| {
        let falling = &falling * &Poly::new(vec![BigInt::one() - i, BigInt::one()]);
        (&sum.map(|c| c * i) + &falling, falling)
    };
    let (sum, _) = (1..=r).fold((one.clone(), one), step);
    sum
}

/// log₂ of bound (10), r·2^((m + r − 1)/r).
pub fn bound_log2(r: usize, m: usize) -> f64 {
    (r as f64).log2() + (m + r - 1) as f64 / r as f64
}

/// Floats decide, unless x is so near the bound that they might err.
fn is_under_bound(x: &BigInt, r: usize, m: usize) -> bool {
    let gap = bound_log2(r, m) - log2(x);
    if gap.abs() > FLOAT_MARGIN { gap > 0.0 } else { power(x, r) < power(&r.into(), r) << (m + r - 1) }
}

/// The lengths x in range with 2^m ∥ f_r(x).
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    pub m: usize,
    pub least: BigInt,
    /// How many of them are under the bound.
    pub candidates: usize,
    /// Those whose ball holds a power of 2.
    pub hits: Vec<BigInt>,
}

#[derive(Debug)]
pub struct Search {
    pub r: usize,
    pub f: Poly,
    /// The simple 2-adic roots of f_r that the search followed, mod 2^bits.
    pub roots: Vec<BigInt>,
    pub levels: Vec<Level>,
}

impl Search {
    /// All lengths below 2^bits.
    pub fn run(r: usize, bits: usize) -> Self {
        let base = Base::new(2.into());
        let f = ball_polynomial(r);
        let (classes, roots) = classes_by_valuation(&f, &base, bits);
        let (_, odd_part) = base.split(&f.coefficient(0));
        let level = |(m, discs): (usize, Vec<Disc>)| {
            let members = |disc: &Disc| {
                let stride = base.power(disc.depth);
                std::iter::successors(Some(disc.centre.clone()), move |x| Some(x + &*stride))
                    .take_while(|x| x.bits() <= bits as u64 && is_under_bound(x, r, m))
            };
            let mut hits: Vec<BigInt> = discs.iter().flat_map(members).collect();
            let candidates = hits.len();
            hits.retain(|x| f.value(x) >> m == odd_part);
            hits = hits.sorted();
            Level {
                m,
                least: discs.into_iter().map(|disc| disc.centre).min().unwrap_or_default(),
                candidates,
                hits,
            }
        };
        Self { r, levels: classes.into_iter().map(level).collect(), f, roots }
    }

    /// Not the trivial n ≤ r, where the ball is everything, nor the repetition code n = 2r + 1.
    pub fn is_exceptional(&self, n: &BigInt) -> bool {
        *n > (2 * self.r + 1).into()
    }

    pub fn exceptional(&self) -> impl Iterator<Item = &BigInt> {
        self.levels.iter().flat_map(|level| &level.hits).filter(|n| self.is_exceptional(n))
    }
}

/// Cuts 0..2^bits into classes on each of which f has one valuation, and returns them with the roots.
///
/// r! divides every value, so the tree of solution-sets is far too wide. This is the descent through
/// classes instead, keeping the branches that it leaves as well as those that it follows.
fn classes_by_valuation(f: &Poly, base: &Base, bits: usize) -> (BTreeMap<usize, Vec<Disc>>, Vec<BigInt>) {
    let mut classes: BTreeMap<usize, Vec<Disc>> = BTreeMap::new();
    let mut roots = Vec::new();
    let mut add = |m: usize, disc: Disc| classes.entry(m).or_default().push(disc);
    let exact = |x: BigInt| (base.valuation(&f.value(&x), usize::MAX), Disc { centre: x, depth: bits });
    // f(centre + 2^depth·t) = 2^m·g(t).
    let mut pending = vec![(Disc::default(), f.clone(), 0)];
    while let Some((disc, g, m)) = pending.pop() {
        let content = g.content_order(base, usize::MAX);
        let g = g.map(|c| c >> content);
        let m = m + content;
        for digit in [BigInt::ZERO, BigInt::one()] {
            let child = Disc { centre: &disc.centre + (&digit << disc.depth), depth: disc.depth + 1 };
            if !g.value_mod(&digit, base, 1).is_zero() {
                add(m, child);
            } else if let Some(root) = lift_simple_root(&g, &digit, base, bits - disc.depth) {
                // Near a simple root the valuation grows by one with each digit that agrees with it.
                let root = &disc.centre + (root << disc.depth);
                (child.depth..bits).for_each(|i| {
                    add(m + i - disc.depth, Disc::around(&(&root + (BigInt::one() << i)), i + 1, base))
                });
                let (m, last) = exact(root.clone());
                add(m, last);
                roots.push(root);
            } else if child.depth == bits {
                let (m, last) = exact(child.centre);
                add(m, last);
            } else {
                pending.push((child, halve(&g, digit.is_one()), m));
            }
        }
    }
    (classes, roots)
}

/// g(2t) or g(1 + 2t), exactly. A Taylor shift by 1 needs only additions.
fn halve(g: &Poly, odd: bool) -> Poly {
    let mut coefficients = g.coefficients().to_vec();
    for start in (0..g.degree()).filter(|_| odd) {
        for i in (start..g.degree()).rev() {
            let (low, high) = coefficients.split_at_mut(i + 1);
            low[i] += &high[0];
        }
    }
    Poly::new(coefficients.into_iter().enumerate().map(|(i, c)| c << i).collect())
}
