//! Multiplying out an expression whose degree is vast, but whose terms are few.

use super::expand::expand;
use super::sizing::plan;
use super::{Expr, ExprKind, Fault, with_commas};
use crate::limits;
use crate::math::arith::{Fraction, gcd};
use crate::math::poly::{Monomial, Sparse};
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// Terms over one denominator.
#[derive(Clone)]
struct Value(Sparse, BigInt);

enum Failure {
    /// The expression has a fault other than its degree, and `plan` names it.
    Other,
    TooLarge(Fault),
}

/// The numerator and its denominator, in lowest terms. `None` unless all that is wrong with it is its degree.
pub fn few_terms(expr: &Expr) -> Option<Result<(Sparse, BigInt), Fault>> {
    match (Multiplier { spent: 0 }).value(expr) {
        Ok(Value(numerator, denominator)) => {
            let common = numerator
                .terms()
                .iter()
                .fold(denominator.clone(), |common, term| gcd(&term.coefficient, &common));
            Some(Ok((numerator.map(|c| c / &common), denominator / common)))
        }
        Err(Failure::TooLarge(fault)) => Some(Err(fault)),
        Err(Failure::Other) => None,
    }
}

fn monomial(exponent: u8, coefficient: BigInt, denominator: BigInt) -> Value {
    Value(Sparse::new([Monomial { exponent: exponent.into(), coefficient }]), denominator)
}

fn constant(expr: &Expr) -> Result<Fraction, Failure> {
    let value = plan(expr, 0).and_then(|planned| expand(&planned)).map_err(|_| Failure::Other)?;
    Ok(Fraction { numerator: value.numerator.coefficient(0), denominator: value.denominator })
}

struct Multiplier {
    /// The bits of all the intermediate results.
    spent: u64,
}

impl Multiplier {
    fn value(&mut self, expr: &Expr) -> Result<Value, Failure> {
        let value = match &expr.kind {
            _ if !expr.has_unknown() => constant(expr).map(|x| monomial(0, x.numerator, x.denominator))?,
            ExprKind::Unknown => monomial(1, BigInt::one(), BigInt::one()),
            ExprKind::Negative(inner) => {
                self.value(inner).map(|Value(top, bottom)| Value(top.map(|c| -c), bottom))?
            }
            ExprKind::Sum(terms) => {
                terms.iter().try_fold(Value(Sparse::default(), BigInt::one()), |Value(a, b), term| {
                    let Value(c, d) = self.value(term)?;
                    let terms = [a.map(|x| x * &d).terms(), c.map(|x| x * &b).terms()].concat();
                    self.checked(Value(Sparse::new(terms), b * d), expr)
                })?
            }
            ExprKind::Product(factors) => {
                factors.iter().try_fold(monomial(0, BigInt::one(), BigInt::one()), |product, factor| {
                    let factor = self.value(factor)?;
                    self.times(&product, &factor, expr)
                })?
            }
            ExprKind::Power(base, exponent) => {
                let times = constant(exponent)?;
                if !times.denominator.is_one() || times.numerator.is_negative() {
                    return Err(Failure::Other);
                }
                self.power(base, &times.numerator, expr)?
            }
            _ => return Err(Failure::Other),
        };
        self.checked(value, expr)
    }

    fn power(&mut self, base: &Expr, times: &BigInt, whole: &Expr) -> Result<Value, Failure> {
        let base = self.value(base)?;
        let mut power = monomial(0, BigInt::one(), BigInt::one());
        if times.bits() > limits::EXPONENT_BITS {
            return Err(long_exponent(whole));
        }
        if let [only] = base.0.terms()
            && only.coefficient.is_one()
            && base.1.is_one()
        {
            return Ok(Value(
                Sparse::new([Monomial { exponent: &only.exponent * times, ..only.clone() }]),
                base.1,
            ));
        }
        for bit in (0..times.bits()).rev() {
            power = self.times(&power, &power, whole)?;
            if times.bit(bit) {
                power = self.times(&power, &base, whole)?;
            }
        }
        Ok(power)
    }

    fn times(&mut self, Value(a, b): &Value, Value(c, d): &Value, whole: &Expr) -> Result<Value, Failure> {
        self.spend(
            (size(a) * c.terms().len() as u64).saturating_add(size(c) * a.terms().len() as u64),
            whole,
        )?;
        let product = |(x, y): (&Monomial, &Monomial)| Monomial {
            exponent: &x.exponent + &y.exponent,
            coefficient: &x.coefficient * &y.coefficient,
        };
        let pairs = a.terms().iter().flat_map(|x| c.terms().iter().map(move |y| (x, y)));
        self.checked(Value(Sparse::new(pairs.map(product)), b * d), whole)
    }

    fn spend(&mut self, bits: u64, expr: &Expr) -> Result<(), Failure> {
        self.spent = self.spent.saturating_add(bits);
        if self.spent > limits::EXPANSION_BITS {
            Err(too_large(expr, "has too many large parts"))
        } else {
            Ok(())
        }
    }

    fn checked(&mut self, value: Value, expr: &Expr) -> Result<Value, Failure> {
        let Value(numerator, denominator) = &value;
        self.spend(size(numerator), expr)?;
        let numbers = numerator.terms().iter().map(|term| &term.coefficient).chain([denominator]);
        let is_too_long = numbers.map(BigInt::bits).max() > Some(limits::NUMBER_BITS);
        let top = numerator.terms().last().map_or(&BigInt::ZERO, |top| &top.exponent);
        if top.bits() > limits::EXPONENT_BITS {
            Err(long_exponent(expr))
        } else if is_too_long {
            Err(too_large(
                expr,
                &format!("has a coefficient above the limit of {} bits", with_commas(limits::NUMBER_BITS)),
            ))
        } else if numerator.terms().len() > limits::SPARSE_TERMS {
            let degree = with_commas(limits::DEGREE);
            Err(too_large(
                expr,
                &format!(
                    "is too large. A degree above {degree} is taken only with up to {} terms",
                    limits::SPARSE_TERMS
                ),
            ))
        } else {
            Ok(value)
        }
    }
}

fn size(f: &Sparse) -> u64 {
    f.terms().iter().map(|term| term.exponent.bits() + term.coefficient.bits() + 64).sum()
}

fn too_large(expr: &Expr, cause: &str) -> Failure {
    Failure::TooLarge(Fault::new(expr.span, format!("Multiplied out, this {cause}.")))
}

fn long_exponent(expr: &Expr) -> Failure {
    too_large(
        expr,
        &format!("has an exponent above the limit of {} bits", with_commas(limits::EXPONENT_BITS)),
    )
}
