//! The size of a whole number that may be far too long to work out, such as the exponent of a tower.

use super::expand::expand;
use super::sizing::plan_fraction;
use super::{Expr, ExprKind, Fault};
use crate::math::arith::log2;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// A vast number is above 2 to this power, and so above the exponent of any prime in a modulus.
const VAST_BITS: f64 = 64.0;

pub enum Magnitude {
    Exact(BigInt),
    /// `bits` is at most log₂ of its size.
    Vast {
        is_negative: bool,
        bits: f64,
    },
}

impl Magnitude {
    /// `role` names it in a message: "An exponent".
    pub fn of(expr: &Expr, role: &str) -> Result<Self, Fault> {
        match plan_fraction(expr).and_then(|planned| expand(&planned)) {
            Ok(value) if value.denominator.is_one() => Ok(Self::Exact(value.numerator.coefficient(0))),
            Ok(_) => Err(Fault::new(expr.span, format!("{role} needs a whole number here."))),
            Err(fault) => Self::bounded(expr).ok_or(fault),
        }
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Self::Exact(value) => value.is_negative(),
            Self::Vast { is_negative, .. } => *is_negative,
        }
    }

    /// Whether it is at least this number, which is not negative.
    pub fn reaches(&self, least: &BigInt) -> bool {
        match self {
            Self::Exact(value) => value >= least,
            Self::Vast { is_negative, bits } => !is_negative && *bits >= least.bits() as f64,
        }
    }

    /// At most log₂ of its size.
    fn bits(&self) -> f64 {
        match self {
            Self::Exact(value) if value.is_zero() => f64::NEG_INFINITY,
            Self::Exact(value) => log2(value) * 0.999,
            Self::Vast { bits, .. } => *bits,
        }
    }

    /// `None` where its parts leave open whether it is whole, vast or positive.
    fn bounded(expr: &Expr) -> Option<Self> {
        let part = |expr: &Expr| Self::of(expr, "").ok();
        let parts = |all: &[Expr]| all.iter().map(part).collect::<Option<Vec<Self>>>();
        let (is_negative, bits) = match &expr.kind {
            ExprKind::Number(n) => (false, (n.bits() - 1) as f64),
            ExprKind::Negative(inner) => part(inner).map(|inner| (!inner.is_negative(), inner.bits()))?,
            ExprKind::Factorial(inner) => (false, part(inner).filter(|n| !n.is_negative())?.bits().exp2()),
            ExprKind::Product(factors) => {
                let factors = parts(factors)?;
                let negatives = factors.iter().filter(|factor| factor.is_negative()).count();
                (negatives % 2 == 1, factors.iter().map(Self::bits).sum())
            }
            ExprKind::Power(base, exponent) => {
                let (base, exponent) = (part(base)?, part(exponent).filter(|it| !it.is_negative())?);
                let is_negative = match &exponent {
                    Self::Exact(exponent) => base.is_negative() && exponent.is_odd(),
                    Self::Vast { .. } => Some(false).filter(|_| !base.is_negative())?,
                };
                (is_negative, base.bits() * exponent.bits().exp2())
            }
            ExprKind::Sum(terms) => Self::of_sum(&parts(terms)?)?,
            ExprKind::Divisor(_) | ExprKind::Unknown | ExprKind::Named(_) | ExprKind::Cyclotomic(_) => {
                return None;
            }
        };
        (bits >= VAST_BITS).then_some(Self::Vast { is_negative, bits })
    }

    /// The vast terms must have one sign, and outweigh the others.
    fn of_sum(terms: &[Self]) -> Option<(bool, f64)> {
        let largest = terms.iter().max_by(|a, b| a.bits().total_cmp(&b.bits()))?;
        let mut against = BigInt::ZERO;
        for term in terms.iter().filter(|term| term.is_negative() != largest.is_negative()) {
            let Self::Exact(value) = term else { return None };
            against += value.abs();
        }
        (largest.bits() > (against.bits() + 1) as f64).then(|| (largest.is_negative(), largest.bits() - 1.0))
    }
}
