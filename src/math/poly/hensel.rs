//! Quadratic Hensel lifting of a factorisation.
//!
//! Let f = g·h + e with p^m dividing e, and let s·h + t·g ≡ 1 (mod p^m). Then g + (s·e mod g) divides
//! f mod p^2m. Each factor is lifted alone, and only f mod g² is needed for it, as that gives both e and h mod g.
//! Those remainders come down a tree of products of the squares.

use super::modular::{PolyRing, Residues, is_zero};
use super::quotient::Quotient;
use super::{Poly, with_polynomials};
use crate::math::arith::{Base, Ring};
use crate::math::progress::{self, Stage};
use num_traits::One;

/// x^n + c is reduced by squaring once it is this many times as long as the divisor.
const SQUARING_RATIO: usize = 32;
/// More factors than this share their divisions.
const LEAF_FACTORS: usize = 8;

/// The factors mod p^k above the given coprime monic factors of f mod p. p may divide the leading coefficient.
pub fn lift_factors(f: &Poly, factors: &[Poly], base: &Base, k: usize) -> Vec<Poly> {
    lift_with_inverses(f, factors, base, k).into_iter().map(|(g, _)| g).collect()
}

/// Each factor g comes with 1/h mod g, which is right to ⌈k/2⌉ digits.
fn lift_with_inverses(f: &Poly, factors: &[Poly], base: &Base, k: usize) -> Vec<(Poly, Poly)> {
    debug_assert!(factors.iter().all(|g| g.leading().is_one()));
    if k == 1 {
        return factors.iter().map(|g| (g.clone(), Poly::default())).collect();
    }
    let mut lifted: Vec<(Poly, Poly)> = with_polynomials!(base.p(), |ring| {
        let reduced: Vec<_> = factors.iter().map(|g| ring.reduce(g)).collect();
        let parts = cofactors_and_errors(ring, ring.reduce(f), &reduced);
        reduced
            .iter()
            .zip(parts)
            .map(|(g, (h, _))| (ring.lift(g), ring.lift(&ring.inverse_mod(h, g))))
            .collect()
    });
    for halvings in (0..k.next_power_of_two().ilog2()).rev() {
        let target = k.div_ceil(1 << halvings);
        progress::report(Stage::Lifting, target / 2, k);
        with_polynomials!(&base.power(target), |ring| {
            let reduced: Vec<_> = lifted.iter().map(|(g, _)| ring.reduce(g)).collect();
            let parts = cofactors_and_errors(ring, ring.reduce(f), &reduced);
            for ((pair, g), (h, error)) in lifted.iter_mut().zip(&reduced).zip(parts) {
                *pair = step(ring, g, &ring.reduce(&pair.1), &h, &error);
            }
        });
    }
    lifted
}

/// The new g and s.
fn step<R: Ring>(
    ring: &PolyRing<R>,
    g: &[R::Element],
    s: &[R::Element],
    h: &[R::Element],
    error: &[R::Element],
) -> (Poly, Poly) {
    let quotient = Quotient::new(ring, g);
    let s =
        quotient.multiply(s, &ring.subtract(&[ring.scalars.element(&2.into())], &quotient.multiply(s, h)));
    (ring.lift(&ring.add(g, &quotient.multiply(&s, error))), ring.lift(&s))
}

/// For each g, (h mod g, e) where f = g·h + e.
fn cofactors_and_errors<R: Ring>(
    ring: &PolyRing<R>,
    f: Residues<R>,
    factors: &[Residues<R>],
) -> Vec<(Residues<R>, Residues<R>)> {
    let squares: Vec<Residues<R>> = factors.iter().map(|g| ring.multiply(g, g)).collect();
    let n = f.len() - 1;
    let is_binomial = n > 1 && f[n] == ring.scalars.one() && f[1..n].iter().all(is_zero);
    let rests = if is_binomial && squares.iter().all(|square| n > SQUARING_RATIO * square.len()) {
        let power = |square: &Residues<R>| Quotient::new(ring, square).power(&ring.x(), &n.into(), &|_| ());
        squares.iter().map(|square| ring.add(&power(square), &f[..1])).collect()
    } else {
        remainders(ring, f, &squares)
    };
    rests.into_iter().zip(factors).map(|(rest, g)| ring.divide(rest, g)).collect()
}

/// f modulo each divisor, by way of its remainders modulo products of several.
fn remainders<R: Ring>(ring: &PolyRing<R>, f: Residues<R>, divisors: &[Residues<R>]) -> Vec<Residues<R>> {
    if divisors.len() <= LEAF_FACTORS {
        return divisors.iter().map(|divisor| ring.remainder(f.clone(), divisor)).collect();
    }
    let join = |pair: &[Residues<R>]| if let [a, b] = pair { ring.multiply(a, b) } else { pair[0].clone() };
    let above = remainders(ring, f, &divisors.chunks(2).map(join).collect::<Vec<_>>());
    divisors
        .iter()
        .enumerate()
        .map(|(index, divisor)| ring.remainder(above[index / 2].clone(), divisor))
        .collect()
}

/// One step for one factor, with all that a student would write down.
#[derive(Debug)]
pub struct LiftStep {
    /// The level that the step starts from, where f ≡ g·h and s·h + t·g ≡ 1.
    pub from: usize,
    pub g: Poly,
    pub h: Poly,
    pub s: Poly,
    pub t: Poly,
    /// (f − g·h)/p^from, as far as it matters.
    pub error: Poly,
    /// s·error mod g. The lifted factor is g + p^from·correction.
    pub correction: Poly,
}

impl LiftStep {
    /// The step that reaches level `to` ≥ 2 from half of it, for a monic factor of f mod p.
    pub fn reaching(f: &Poly, factor: &Poly, base: &Base, to: usize) -> Self {
        debug_assert!(to >= 2);
        let from = to.div_ceil(2);
        let (lifted, s) = lift_with_inverses(f, std::slice::from_ref(factor), base, to).remove(0);
        let [g, s] = [lifted, s].map(|poly| poly.map(|c| base.reduce(c, from)));
        let (h, t) = with_polynomials!(&base.power(from), |ring| {
            let quotient = |a: &Poly| ring.lift(&ring.quotient(ring.reduce(a), &ring.reduce(&g)));
            let h = quotient(f);
            let t = quotient(&(&Poly::constant(1.into()) - &(&s * &h)));
            (h, t)
        });
        let error = (f - &(&g * &h)).map(|c| base.reduce(&base.shift_down(c, from), to - from));
        let correction = with_polynomials!(&base.power(to - from), |ring| ring
            .lift(&ring.remainder(ring.reduce(&(&s * &error)), &ring.reduce(&g))));
        Self { from, g, h, s, t, error, correction }
    }
}
