//! √a in Z_p.

use crate::cast::Fit;
use crate::math::arith::{Base, Fraction, jacobi};
use crate::math::congruence::lift_simple_root;
use crate::math::poly::{Poly, roots_mod_p};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A 2-adic unit is a square exactly when it is 1 to this many digits. No other prime needs as many.
pub const DECIDING_DIGITS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    NegativeValuation,
    OddValuation,
    /// The unit part is no square mod p or, for p = 2, mod 8.
    NotAResidue,
}

#[derive(Debug)]
pub struct SquareRoots {
    pub base: Base,
    pub digits: usize,
    /// a = p^valuation·unit. For a = 0 both are 0.
    pub valuation: isize,
    /// A fraction stands here as an integer that agrees with it to more than `digits` digits.
    pub unit: BigInt,
    pub obstacle: Option<Obstacle>,
    /// The roots of the unit, to `digits` + 1 digits, ordered by their digits from the lowest.
    pub unit_roots: Vec<BigInt>,
}

impl SquareRoots {
    pub fn of(a: &Fraction, base: Base, digits: usize) -> Self {
        let (valuation, unit) = a.split(&base);
        let unit = if unit.denominator.is_one() {
            unit.numerator
        } else {
            unit.residue(&base, digits + DECIDING_DIGITS)
        };
        let is_square = if base.is_two() {
            base.reduce(&unit, DECIDING_DIGITS).is_one()
        } else {
            jacobi(&unit, base.p()) == 1
        };
        let obstacle = match valuation {
            ..0 => Some(Obstacle::NegativeValuation),
            _ if valuation % 2 == 1 => Some(Obstacle::OddValuation),
            _ => (!is_square && !unit.is_zero()).then_some(Obstacle::NotAResidue),
        };
        let first = (obstacle.is_none() && is_square).then(|| first_root(&unit, &base, digits + 1)).flatten();
        let unit_roots =
            first.map_or_else(Vec::new, |root| vec![root.clone(), base.reduce(&-root, digits + 1)]);
        Self { base, digits, valuation, unit, obstacle, unit_roots }
    }

    /// The roots of a, mod p^digits.
    pub fn roots(&self) -> Vec<BigInt> {
        if self.unit.is_zero() {
            return vec![BigInt::ZERO];
        }
        let scale = |root| {
            self.base.reduce(&self.base.shift_up(root, self.valuation.fit::<usize>() / 2), self.digits)
        };
        self.unit_roots.iter().map(scale).collect()
    }
}

/// For p = 2 the root is 1 + 2y with y² + y = (u − 1)/4, where Hensel's lemma applies again.
fn first_root(unit: &BigInt, base: &Base, digits: usize) -> Option<BigInt> {
    let (zero, one) = (BigInt::ZERO, BigInt::one());
    if base.is_two() {
        let f = Poly::new(vec![(1 - unit) / 4, one.clone(), one]);
        return Some(lift_simple_root(&f, &zero, base, digits - 1)? * 2 + 1);
    }
    let f = Poly::new(vec![-unit, zero, one]);
    lift_simple_root(&f, roots_mod_p(&f, base.p()).first()?, base, digits)
}
