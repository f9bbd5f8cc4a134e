//! Fields that hold a number.

use super::expand::expand;
use super::glyphs::{is_invisible, plain};
use super::parser::parse;
use super::plan::Plan;
use super::sizing::{plan, plan_fraction};
use super::statement::{check_brackets, trimmed};
use super::tokens::{Kind, Token, tokens};
use super::{Expr, Fault, Field, Refusal, Span, excerpt, with_commas};
use crate::limits;
use crate::math::arith::{Base, Fraction, power, primality, primes_from, product};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub struct Modulus {
    pub written: Expr,
    /// Positive: modulo −n is the same as modulo n.
    pub value: BigInt,
    /// The value as ∏ base^exponent, split as far as it was written.
    pub factors: Vec<(BigInt, usize)>,
}

/// One value, which may start with "mod" or "n =". `None` if it is blank.
pub(super) fn value_of(all: &[Token]) -> Result<Option<Expr>, Fault> {
    check_brackets(all)?;
    let value = match trimmed(all) {
        [
            Token { kind: Kind::Letter(_) | Kind::Mod(_), .. },
            Token { kind: Kind::Relation(_), .. },
            rest @ ..,
        ] => rest,
        [Token { kind: Kind::Mod(_), .. }, rest @ ..] => rest,
        value => value,
    };
    (!value.is_empty()).then(|| parse(value, None)).transpose()
}

impl Modulus {
    pub(super) fn read(text: &str) -> Result<Self, Fault> {
        Self::from_tokens(&tokens(text, false)?, Span::whole(text))
    }

    pub(super) fn from_tokens(tokens: &[Token], whole: Span) -> Result<Self, Fault> {
        Self::of(value_of(tokens)?.ok_or_else(|| Fault::new(whole, "Give a modulus, such as 343 or 7^3."))?)
    }

    pub(super) fn of(written: Expr) -> Result<Self, Fault> {
        let plan = plan(&written, 0)?;
        let mut factors = Vec::new();
        if !collect_factors(&plan, 1, &mut factors)? {
            let whole = expand(&plan)?;
            let value = whole.numerator.coefficient(0).abs();
            let message = match () {
                () if !whole.denominator.is_one() => Some("The modulus must be a whole number."),
                () if value.is_zero() => Some("The modulus is 0, and must be at least 1."),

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
        Plan::Negative(inner) => collect_factors(inner, exponent, factors),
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

/// Decimals are exact: 0.1 is 1/10.
pub(super) fn fraction(text: &str, decimals: bool) -> Result<Fraction, Fault> {
    fraction_of(&tokens(text, decimals)?, Span::whole(text))
}

pub(super) fn fraction_of(tokens: &[Token], whole: Span) -> Result<Fraction, Fault> {
    let written = value_of(tokens)?.ok_or_else(|| Fault::new(whole, "A number is needed here."))?;
    let value = expand(&plan_fraction(&written)?)?;
    Ok(Fraction { numerator: value.numerator.coefficient(0), denominator: value.denominator })
}

fn integer(text: &str) -> Result<BigInt, Fault> {
    integer_of(&tokens(text, false)?, Span::whole(text))
}

pub(super) fn integer_of(tokens: &[Token], whole: Span) -> Result<BigInt, Fault> {
    let Fraction { numerator, denominator } = fraction_of(tokens, whole)?;
    denominator
        .is_one()
        .then_some(numerator)
        .ok_or_else(|| Fault::new(whole, "A whole number is needed here."))
}

/// "2..20", "2 to 20", "2–20" or one number. Only a lone hyphen between two numerals counts as "to".
pub fn read_range(text: &str) -> Result<RangeInclusive<BigInt>, Fault> {
    let is_numeral = |part: &str| part.trim().chars().all(char::is_numeric) && !part.trim().is_empty();
    let worded = ["...", "..=", "..", "…", "to", ":"].iter().find_map(|mark| text.split_once(mark));
    let hyphenated =
        text.split_once(['-', '–', '—', '−']).filter(|(first, last)| is_numeral(first) && is_numeral(last));
    let (first, last) = worded.or(hyphenated).unwrap_or((text, text));
    let offset = Span::whole(text).end - Span::whole(last).end;
    let (first, last) = (integer(first)?, integer(last).map_err(|fault| fault.moved(offset))?);
    if first > last {
        return Err(Fault::new(Span::whole(text), "The range must run upwards.")
            .repaired(Span::whole(text), format!("{last}..{first}")));
    }
    Ok(first..=last)
}

/// A word over Z/q: "1 0 3", "1,0,3", "(1, 0, -1)" or, for q up to 10, "103".
pub fn read_symbols(text: &str, q: &BigInt) -> Result<Vec<BigInt>, String> {
    let text: String = text.chars().filter(|&c| !is_invisible(c)).map(plain).collect();
    let words =
        text.split(|c: char| c.is_whitespace() || ",;()[]".contains(c)).filter(|word| !word.is_empty());
    let pieces = words.flat_map(|word| match *q <= 10.into() && !word.starts_with('-') {
        true => word.chars().map(String::from).collect(),
        false => vec![word.to_owned()],
    });
    let symbol = |(place, piece): (usize, String)| {
        let value = piece.parse::<BigInt>().ok().filter(|value| value.magnitude() < q.magnitude());
        value.map(|value| (value + q) % q).ok_or_else(|| {
            format!(
                "Symbol {} is “{}”, which is not a number below {}.",
                place + 1,
                excerpt(piece),
                excerpt(q)
            )
        })
    };
    pieces.enumerate().map(symbol).collect()
}

impl Field<'_> {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn fraction(&self) -> Result<Fraction, Refusal> {
        fraction(self.text, true).map_err(|fault| self.refuse(fault))
    }

    pub fn integer(&self) -> Result<BigInt, Refusal> {
        integer(self.text).map_err(|fault| self.refuse(fault))
    }

    /// `what` names the count in the message: "The number of digits".
    pub fn count(&self, what: &str, range: RangeInclusive<usize>) -> Result<usize, Refusal> {
        let value = self.integer()?;
        let outside = || {
            self.refuse_all(format!("{what} must be from {} to {}.", range.start(), with_commas(range.end())))
        };
        usize::try_from(value).ok().filter(|count| range.contains(count)).ok_or_else(outside)
    }

    /// The base of an expansion, which need not be prime.
    pub fn base(&self) -> Result<Base, Refusal> {
        let p = self.integer()?;
        if p < 2.into() || p.bits() > limits::PRIME_BITS {
            let limit = with_commas(limits::PRIME_BITS);
            return Err(
                self.refuse_all(format!("The base must be at least 2, and may have up to {limit} bits."))
            );
        }
        Ok(Base::new(p))
    }

    pub fn prime(&self) -> Result<Base, Refusal> {
        let p = self.integer()?;
        if p.bits() > limits::PRIME_BITS {
            return Err(self.refuse_all(format!(
                "Primes are recognised only up to {} bits.",
                with_commas(limits::PRIME_BITS)
            )));
        } else if primality(&p).is_some() {
            return Ok(Base::new(p));
        }
        let refusal = self.refuse_all(format!("{} is not a prime, and p must be one.", excerpt(&p)));
        let next = (p.bits() <= 128).then(|| primes_from(p.max(2.into()), 1).next()).flatten();
        Err(Refusal { repair: next.map(|prime| prime.to_string()), ..refusal })
    }

    /// The value of the option that is named. A blank field means the first.
    pub fn choice<T: Copy>(&self, options: &[(&str, T)]) -> Result<T, Refusal> {
        let named = options.iter().find(|(name, _)| self.is_blank() || *name == self.text.trim());
        let names = || options.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
        named
            .map(|(_, value)| *value)
            .ok_or_else(|| self.refuse_all(format!("“{}” is not one of: {}.", excerpt(self.text), names())))
    }
}
