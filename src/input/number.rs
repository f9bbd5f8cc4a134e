//! Fields that hold a number.

use super::expand::expand;
use super::parser::parse;
use super::plan::{Plan, plan};
use super::statement::{check_brackets, trimmed};
use super::tokens::{Kind, Token, tokens};
use super::{Expr, Fault, Span};
use crate::math::arith::{power, product};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

#[derive(Debug)]
pub struct Modulus {
    pub written: Expr,
    pub value: BigInt,
    /// The value as ∏ base^exponent, split as far as it was written.
    pub factors: Vec<(BigInt, usize)>,
}

/// A field with one value, which may start with "mod" or "n =". `None` if it is blank.
fn value_field(text: &str, decimals: bool) -> Result<Option<Expr>, Fault> {
    let all = tokens(text, decimals)?;
    check_brackets(&all)?;
    let value = match trimmed(&all) {
        [
            Token { kind: Kind::Letter(_) | Kind::Mod, .. },
            Token { kind: Kind::Relation(_), .. },
            rest @ ..,
        ] => rest,
        [Token { kind: Kind::Mod, .. }, rest @ ..] => rest,
        value => value,
    };
    (!value.is_empty()).then(|| parse(value, None)).transpose()
}

impl Modulus {
    pub(super) fn read(text: &str) -> Result<Self, Fault> {
        let missing = || Fault::new(Span::whole(text), "Give a modulus, such as 343 or 7^3.");
        Self::of(value_field(text, false)?.ok_or_else(missing)?)
    }

    pub(super) fn of(written: Expr) -> Result<Self, Fault> {
        let plan = plan(&written, 0)?;
        let mut factors = Vec::new();
        if !collect_factors(&plan, 1, &mut factors)? {
            let whole = expand(&plan)?;
            let value = whole.numerator.coefficient(0);
            let message = match () {
                () if !whole.denominator.is_one() => Some("The modulus must be a whole number."),
                () if value.is_zero() => Some("The modulus is 0, and must be at least 1."),
                () if value.is_negative() => {
                    Some("The modulus must be positive. Modulo −n is the same as modulo n.")
                }
                () => None,
            };
            if let Some(message) = message {
                return Err(Fault::new(written.span, message));
            }
            factors = vec![(value, 1)];
        }
        let value = product(factors.iter().map(|(base, exponent)| power(base, *exponent)));
        Ok(Self { written, value, factors })
    }
}

/// False if some part is not a positive integer, as in 12/4.
fn collect_factors(plan: &Plan, exponent: usize, factors: &mut Vec<(BigInt, usize)>) -> Result<bool, Fault> {
    match plan {
        Plan::Product(parts) => {
            parts.iter().try_fold(true, |whole, part| Ok(whole && collect_factors(part, exponent, factors)?))
        }
        Plan::Power(base, times) => collect_factors(base, exponent.saturating_mul(*times), factors),
        Plan::Factorial(n) => {
            factors.extend((2..=*n).map(|i| (i.into(), exponent)));
            Ok(true)
        }
        _ => {
            let part = expand(plan)?;
            let value = part.numerator.coefficient(0);
            let whole = part.denominator.is_one() && value.is_positive();
            factors.extend((!value.is_one()).then_some((value, exponent)));
            Ok(whole)
        }
    }
}
