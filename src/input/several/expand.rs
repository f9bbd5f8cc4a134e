//! Multiplying out an expression in several unknowns. Each product is sized before it is formed.

use crate::input::expand::expand;
use crate::input::sizing::plan;
use crate::input::{Expr, ExprKind, Fault, Name, Span, with_commas};
use crate::limits;
use crate::math::arith::{Fraction, gcd, lcm};
use crate::math::several::Multivariate;
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The words of memory that a term takes besides its exponents and its digits.
const TERM_WORDS: u64 = 16;

/// Its denominator is positive.
#[derive(Clone)]
pub struct Expanded {
    pub numerator: Multivariate,
    pub denominator: BigInt,
}

pub struct Expander<'a> {
    /// In alphabetical order.
    names: &'a [Name],
    /// In words of memory, for all the expressions together.
    spent: u64,
}

impl<'a> Expander<'a> {
    pub fn new(names: &'a [Name]) -> Self {
        Self { names, spent: 0 }
    }

    /// In lowest terms.
    pub fn expand(&mut self, expr: &Expr) -> Result<Expanded, Fault> {
        let Expanded { numerator, denominator } = self.value(expr)?;
        let common = numerator.terms().iter().fold(denominator.clone(), |common, (_, c)| gcd(c, &common));
        Ok(Expanded { numerator: numerator.map(|c| c / &common), denominator: denominator / common })
    }

    fn constant(&self, Fraction { numerator, denominator }: Fraction) -> Expanded {
        Expanded { numerator: Multivariate::constant(numerator, self.names.len()), denominator }
    }

    fn value(&mut self, expr: &Expr) -> Result<Expanded, Fault> {
        let value = match &expr.kind {
            ExprKind::Divisor(inner) => {
                let divisor = number(inner, "Dividing by an unknown does not give a polynomial.")?;
                if divisor.numerator.is_zero() {
                    return Err(Fault::new(inner.span, "This divides by zero."));
                }
                self.constant(Fraction::new(divisor.denominator, divisor.numerator))
            }
            ExprKind::Named(name) => {
                let place = self.names.partition_point(|earlier| earlier < name);
                Expanded {
                    numerator: Multivariate::unknown(place, self.names.len()),
                    denominator: BigInt::one(),
                }
            }
            ExprKind::Negative(inner) => {
                self.value(inner).map(|it| Expanded { numerator: it.numerator.map(|c| -c), ..it })?
            }
            ExprKind::Sum(terms) => self.sum(terms)?,
            ExprKind::Product(factors) => {
                let mut product = self.value(&factors[0])?;
                for factor in &factors[1..] {
                    let next = self.value(factor)?;
                    product = self.times(&product, &next, expr.span)?;
                }
                product
            }
            ExprKind::Power(base, exponent) if base.has_unknown() => self.power(base, exponent, expr.span)?,
            _ => {
                self.constant(number(expr, "An unknown in an exponent or a factorial gives no polynomial.")?)
            }
        };
        checked(value, expr.span)
    }

    fn sum(&mut self, terms: &[Expr]) -> Result<Expanded, Fault> {
        let mut each = Vec::new();
        let mut denominator = BigInt::one();
        for term in terms {
            let value = self.value(term)?;
            denominator = lcm(&denominator, &value.denominator);
            check_length(denominator.bits(), term.span)?;
            each.push(value);
        }
        let scaled =
            |it: &Expanded| it.numerator.map(|c| c * (&denominator / &it.denominator)).terms().to_vec();
        Ok(Expanded { numerator: Multivariate::new(each.iter().flat_map(scaled).collect()), denominator })
    }

    fn times(&mut self, a: &Expanded, b: &Expanded, span: Span) -> Result<Expanded, Fault> {
        let terms = a.numerator.terms().len() as u64 * b.numerator.terms().len() as u64;
        self.spent +=
            terms * (TERM_WORDS + self.names.len() as u64 + (a.numerator.bits() + b.numerator.bits()) / 32);
        if self.spent > limits::SEVERAL_EXPANSION {
            return Err(Fault::new(
                span,
                "Up to here there is too much to multiply out. Use fewer or smaller parts.",
            ));
        }
        let numerator = a.numerator.times(&b.numerator);
        checked(Expanded { numerator, denominator: &a.denominator * &b.denominator }, span)
    }

    fn power(&mut self, base: &Expr, exponent: &Expr, span: Span) -> Result<Expanded, Fault> {
        let times = number(exponent, "An unknown in an exponent gives no polynomial.")?;
        if !times.denominator.is_one() || times.numerator.is_negative() {
            return Err(Fault::new(
                exponent.span,
                "The exponent of an unknown must be a whole number from 0 on.",
            ));
        }
        let times = times.numerator.to_usize().filter(|&times| times <= limits::SEVERAL_DEGREE);
        let times = times.ok_or_else(|| too_high(span))?;
        let base = self.value(base)?;
        let mut power = self.constant(Fraction::whole(BigInt::one()));
        for bit in (0..usize::BITS - times.leading_zeros()).rev() {
            power = self.times(&power, &power, span)?;
            if times >> bit & 1 == 1 {
                power = self.times(&power, &base, span)?;
            }
        }
        Ok(power)
    }
}

/// `objection` is what to say if it holds an unknown.
pub fn number(expr: &Expr, objection: &str) -> Result<Fraction, Fault> {
    if expr.has_unknown() {
        return Err(Fault::new(expr.span, objection));
    }
    let value = expand(&plan(expr, 0)?)?;
    check_length(value.numerator.bits().max(value.denominator.bits()), expr.span)?;
    Ok(Fraction { numerator: value.numerator.coefficient(0), denominator: value.denominator })
}

fn too_high(span: Span) -> Fault {
    let limit = with_commas(limits::SEVERAL_DEGREE);
    Fault::new(span, format!("The degree here is above the limit of {limit} for several unknowns."))
}

pub fn check_length(bits: u64, span: Span) -> Result<(), Fault> {
    let message = || {
        format!("With several unknowns a number may have up to {} bits.", with_commas(limits::SEVERAL_BITS))
    };
    if bits <= limits::SEVERAL_BITS { Ok(()) } else { Err(Fault::new(span, message())) }
}

fn checked(value: Expanded, span: Span) -> Result<Expanded, Fault> {
    check_length(value.numerator.bits().max(value.denominator.bits()), span)?;
    if value.numerator.degree() > limits::SEVERAL_DEGREE {
        return Err(too_high(span));
    } else if value.numerator.terms().len() > limits::SEVERAL_TERMS {
        let limit = with_commas(limits::SEVERAL_TERMS);
        return Err(Fault::new(
            span,
            format!("Multiplied out, this has more than the limit of {limit} terms."),
        ));
    }
    Ok(value)
}
