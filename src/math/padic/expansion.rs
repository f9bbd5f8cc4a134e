//! The p-adic expansion of a fraction, and the fraction of an expansion (Lu §3).

use crate::math::arith::{Base, Fraction, multiplicative_order};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Period {
    /// Short enough to write out.
    Listed(usize),
    Counted(BigInt),
    /// Longer than this, and the denominator could not be factored.
    Beyond(usize),
}

impl Period {
    pub fn length(&self) -> Option<BigInt> {
        match self {
            Self::Listed(length) => Some((*length).into()),
            Self::Counted(length) => Some(length.clone()),
            Self::Beyond(_) => None,
        }
    }
}

/// x = p^valuation·unit, where the digits of the unit repeat after the preperiod. Both lengths are the least.
#[derive(Debug)]
pub struct Expansion {
    pub base: Base,
    pub x: Fraction,
    pub valuation: isize,
    pub unit: Fraction,
    pub preperiod: usize,
    pub period: Period,
}

impl Expansion {
    /// A period above `listed` digits is only counted, as the order of p modulo the denominator.
    /// `effort` and `prime_bits` bound the factoring that this takes.
    pub fn of(x: Fraction, base: Base, listed: usize, effort: u64, prime_bits: u64) -> Self {
        let (valuation, unit) = x.split(&base);
        let p = base.p();
        let b = &unit.denominator;
        let inverse = base.inverse(b, 1);
        let divide = |r: &BigInt| Some((r - base.reduce(&(r * &inverse), 1) * b) / p);
        // The expansion of r/b is purely periodic exactly when −1 ≤ r/b ≤ 0.
        let preperiod = std::iter::successors(Some(unit.numerator.clone()), divide)
            .take_while(|r| r.is_positive() || -r > *b)
            .count();
        let mut powers = std::iter::successors(Some(p % b), |power| Some(power * p % b)).take(listed);
        let period = match powers.position(|power| power.is_one() || b.is_one()) {
            Some(index) => Period::Listed(index + 1),
            None if b.bits() > prime_bits => Period::Beyond(listed),
            None => {
                multiplicative_order(p, b, effort, prime_bits).map_or(Period::Beyond(listed), Period::Counted)
            }
        };
        Self { base, x, valuation, unit, preperiod, period }
    }

    /// The numerator that is left to divide once `count` digits are taken.
    pub fn remainder(&self, count: usize) -> BigInt {
        let Fraction { numerator, denominator } = &self.unit;
        self.base.shift_down(&(numerator - denominator * self.unit.residue(&self.base, count)), count)
    }

    /// Digits of the unit, lowest first.
    pub fn digits(&self, places: Range<usize>) -> Vec<BigInt> {
        let rest =
            Fraction { numerator: self.remainder(places.start), denominator: self.unit.denominator.clone() };
        self.base.digits(&rest.residue(&self.base, places.len()), places.len())
    }
}

/// An expansion as it is written, lowest digit first. The first digit belongs to p^lowest.
#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    pub lowest: isize,
    pub leading: Vec<BigInt>,
    /// Empty for a finite Hensel code.
    pub period: Vec<BigInt>,
}

impl Written {
    /// The integer that the digits spell.
    pub fn value(digits: &[BigInt], base: &Base) -> BigInt {
        digits.iter().rfold(BigInt::ZERO, |sum, digit| sum * base.p() + digit)
    }

    /// The sum of the geometric series. `None` without a period.
    pub fn exact(&self, base: &Base) -> Option<Fraction> {
        (!self.period.is_empty()).then(|| {
            let tail = Fraction::new(
                base.shift_up(&Self::value(&self.period, base), self.leading.len()),
                1 - &*base.power(self.period.len()),
            );
            tail.plus(&Fraction::whole(Self::value(&self.leading, base))).shifted(base, self.lowest)
        })
    }
}
