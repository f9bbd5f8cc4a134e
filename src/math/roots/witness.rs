//! What a student would write down to prove that a root exists, or that none of some valuation does.

use super::{Root, Separated};
use crate::cast::{Fit, Rounded};
use crate::math::arith::Base;
use crate::math::congruence::{Allowance, Branches};
use crate::math::poly::{AnyFactor, AnyPoly, Factor, Poly, roots_mod_p};
use num_bigint::BigInt;
use num_traits::Zero;
use std::rc::Rc;

/// A scaled polynomial is formed whole while no coefficient gains more than this.
const WHOLE_BITS: f64 = 4096.0;

/// G(y) = g(p^v·y)/p^content, where p does not divide G. Its unit roots are the roots of g of valuation v, scaled.
pub struct Scaled {
    pub poly: Poly,
    /// It can pass 2^32, which is more than an `isize` holds in a browser.
    pub content: i64,
    /// Otherwise the terms that p^digits divides are left out, since they may be astronomically long.
    pub is_whole: bool,
}

impl Scaled {
    pub fn of(g: &Poly, base: &Base, v: isize, digits: usize) -> Self {
        let split = |(i, c): (usize, &BigInt)| {
            let (order, unit) = base.split(c);
            (i, order.fit::<i64>() + v as i64 * i.fit::<i64>(), unit)
        };
        let terms: Vec<(usize, i64, BigInt)> = g.terms().map(split).collect();
        let content = terms.iter().map(|(_, order, _)| *order).min().unwrap_or(0);
        let kept = digits.max((WHOLE_BITS / base.bits(1)).whole::<usize>()).fit::<i64>();
        let mut coefficients = vec![BigInt::ZERO; g.degree() + 1];
        let mut is_whole = true;
        for (i, order, unit) in terms {
            match order - content {
                shift if shift < kept => coefficients[i] = base.shift_up(&unit, shift.fit::<usize>()),
                _ => is_whole = false,
            }
        }
        Self { poly: Poly::new(coefficients), content, is_whole }
    }

    /// A k for which each unit root mod p^k of f, scaled, is on the branch of a root in Q_p. If no root in Q_p has
    /// valuation v, it is the least k with no unit root.
    pub fn first_settled_level(f: &Separated, base: &Base, v: isize) -> usize {
        let units = |g: &dyn AnyPoly| {
            Some(roots_mod_p(g.as_dense()?, base.p()).into_iter().filter(|y| !y.is_zero()).collect())
        };
        let mut digits = 32;
        loop {
            let scale = |factor: &Factor| AnyFactor {
                poly: Rc::new(Self::of(&factor.poly, base, v, 2 * digits).poly),
                multiplicity: factor.multiplicity,
            };
            let powers: Vec<AnyFactor> = f.factors.iter().map(scale).collect();
            match Branches::of(&powers, base, &units, Allowance { digits, ..Allowance::UNLIMITED }) {
                Some(branches) => return branches.last_unsettled_level() + 1,
                None => digits *= 2,
            }
        }
    }
}

/// A number a with v(G(a)) > 2·v(G′(a)). By the strong form of Hensel's lemma, G then has exactly one root α in Z_p
/// with v(α − a) > v(G′(a)).
pub struct Witness {
    /// G: the root's squarefree factor, scaled if the root lies outside Z_p.
    pub scaled: Scaled,
    pub a: BigInt,
    /// v(G(a)), or `None` if it is above twice `slope_order` by too much to be worth finding.
    pub value_order: Option<usize>,
    pub slope_order: usize,
}

impl Witness {
    /// The digits past the proof's needs that v(G(a)) is looked for in.
    const MARGIN: usize = 64;

    pub fn of(root: &Root, base: &Base) -> Self {
        // Scaling does not raise v(G′) above that of the reciprocal's polynomial.
        let most = root.isolated.slope_order;
        let digits = 2 * most + Self::MARGIN;
        let (scaled, close) = match root.valuation {
            Some(v @ ..0) => (Scaled::of(&root.factor(), base, v, digits), root.unit_to(base, most + 1)),
            _ => (
                Scaled { poly: root.factor(), content: 0, is_whole: true },
                root.isolated.residue(base, most + 1),
            ),
        };
        let slope_order = scaled.poly.derivative().value_order(&close, base, most + 1);
        let a = base.reduce(&close, slope_order + 1);
        let value_order = Some(scaled.poly.value_order(&a, base, digits)).filter(|&order| order < digits);
        Self { scaled, a, value_order, slope_order }
    }
}
