//! What can be said over Q_p of a lifted factor that is a power g^e mod p.

use super::Factorisation;
use crate::cast::Rounded;
use crate::math::arith::Base;
use crate::math::congruence::PreparedPoly;
use crate::math::poly::{Factor, Poly, with_polynomials};
use crate::math::roots::Polygon;
use num_bigint::BigInt;

/// The valuation of the remainder of f by g is looked for among this many of its bits.
const REMAINDER_BITS: f64 = 512.0;
/// The whole expansion in powers of g is formed while it takes at most this many products.
const EXPANSION_PRODUCTS: usize = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// This many distinct roots in Q_p.
    HasRoots(usize),
    IrreducibleModP,
    /// Irreducible, since its Newton polygon in powers of g is one edge with no lattice point inside.
    /// That may hold only with the signed residues for the coefficients of g.
    OneEdge {
        is_signed: bool,
    },
    /// Irreducible, since it has degree 2 or 3 and no root.
    Rootless,
    Unsplit {
        is_rootless: bool,
    },
}

/// What the search for roots may spend: on repeated factors, and then on following the branches.
#[derive(Clone, Copy)]
pub struct Efforts {
    pub separating: u64,
    pub following: u64,
}

impl Factorisation {
    pub fn verdict(&self, index: usize, efforts: Efforts) -> Verdict {
        let Factor { poly: g, multiplicity: e } = &self.powers[index];
        let roots = || match g.degree() {
            1 => {
                let first_digit = self.base.reduce(&-g.coefficient(0), 1);
                self.separated(efforts).roots_above(&first_digit, &self.base, efforts.following)
            }
            _ => Some(0),
        };
        judge(&self.exact, g, *e, &self.base, roots)
    }

    /// Of the part whose roots lie outside Z_p. Their reciprocals make up the power of x in the reversed polynomial.
    pub fn verdict_on_cofactor(&self, efforts: Efforts) -> Verdict {
        let e = self.exact.degree() - self.factors.iter().map(|factor| factor.poly.degree()).sum::<usize>();
        let roots = || self.separated(efforts).roots_outside(&self.base, efforts.following);
        judge(&self.exact.reverse(), &Poly::new(vec![BigInt::ZERO, 1.into()]), e, &self.base, roots)
    }

    fn separated(&self, efforts: Efforts) -> &PreparedPoly {
        self.separated.get_or_init(|| PreparedPoly::new(self.exact.clone(), efforts.separating))
    }
}

fn judge(f: &Poly, g: &Poly, e: usize, base: &Base, roots: impl FnOnce() -> Option<usize>) -> Verdict {
    if e == 1 {
        return if g.degree() == 1 { Verdict::HasRoots(1) } else { Verdict::IrreducibleModP };
    } else if let Some(place) =
        [g.clone(), g.map(|c| base.balance(c, 1))].iter().position(|g| has_one_edge(f, g, e, base))
    {
        return Verdict::OneEdge { is_signed: place == 1 };
    }
    match roots() {
        Some(0) if e * g.degree() <= 3 => Verdict::Rootless,
        Some(count @ 1..) => Verdict::HasRoots(count),
        found => Verdict::Unsplit { is_rootless: found.is_some() },
    }
}

/// Ore's theorem of the polygon. Write f = Σ a_i·g^i. The part of f above g is irreducible if w = v(a_0) is coprime
/// to e, and no point (i, v(a_i)) lies below the line from (0, w) to (e, 0).
fn has_one_edge(f: &Poly, g: &Poly, e: usize, base: &Base) -> bool {
    let orders = |digits: usize, count: usize| -> Vec<usize> {
        with_polynomials!(&base.power(digits), |ring| {
            let mut rest = ring.reduce(f);
            let g = ring.reduce(g);
            let mut next = || {
                let remainder;
                (rest, remainder) = ring.divide(std::mem::take(&mut rest), &g);
                ring.lift(&remainder).content_order(base, digits)
            };
            (0..count).map(|_| next()).collect()
        })
    };
    let digits = 2 + (REMAINDER_BITS / base.bits(1)).whole::<usize>();
    let w = orders(digits, 1)[0];
    let is_affordable = e * g.degree() * f.degree() <= EXPANSION_PRODUCTS;
    let is_one_edge = |mut points: Vec<(usize, usize)>| {
        points.push((e, 0));
        Polygon::through(points).proves_irreducible()
    };
    // Every a_i before a_e is a multiple of p, so for w = 1 no point can lie below the edge.
    w < digits
        && is_one_edge(vec![(0, w)])
        && (w == 1 || (is_affordable && is_one_edge(orders(w, e).into_iter().enumerate().collect())))
}
