//! Multiplying a plan out, exactly.

use super::Fault;
use super::plan::Plan;
use crate::math::arith::{balanced_fold, gcd, power, product};
use crate::math::poly::Poly;
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// In lowest terms, with a positive denominator.
pub struct Quotient {
    pub numerator: Poly,
    pub denominator: BigInt,
}

pub fn expand(plan: &Plan) -> Result<Quotient, Fault> {
    let Value { shift, poly, denominator } = evaluate(plan)?;
    let common = poly.terms().fold(denominator.clone(), |common, (_, c)| gcd(c, &common));
    let coefficients =
        std::iter::repeat_n(BigInt::ZERO, shift).chain(poly.coefficients().iter().map(|c| c / &common));
    Ok(Quotient { numerator: Poly::new(coefficients.collect()), denominator: denominator / common })
}

/// x^shift·poly/denominator. The shift keeps a long sum of single terms from taking quadratic time.
struct Value {
    shift: usize,
    poly: Poly,
    denominator: BigInt,
}

impl Value {
    fn constant(value: BigInt) -> Self {
        Self { shift: 0, poly: Poly::constant(value), denominator: BigInt::one() }
    }

    fn plus(self, other: Self) -> Self {
        let shift = self.shift.min(other.shift);
        let same = self.denominator == other.denominator;
        let aligned = |value: &Self, scale: &BigInt| {
            let scaled = value.poly.coefficients().iter().map(|c| if same { c.clone() } else { c * scale });
            Poly::new(std::iter::repeat_n(BigInt::ZERO, value.shift - shift).chain(scaled).collect())
        };
        let poly = &aligned(&self, &other.denominator) + &aligned(&other, &self.denominator);
        Self {
            shift,
            poly,
            denominator: if same { self.denominator } else { self.denominator * other.denominator },
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            shift: self.shift + other.shift,
            poly: &self.poly * &other.poly,
            denominator: self.denominator * other.denominator,
        }
    }
}

fn evaluate(plan: &Plan) -> Result<Value, Fault> {
    let fold = |parts: &[Plan], join: fn(Value, Value) -> Value| {
        let values = parts.iter().map(evaluate).collect::<Result<_, _>>()?;
        Ok(balanced_fold(values, join).expect("sums and products have parts"))
    };
    Ok(match plan {
        Plan::Number(n) => Value::constant(n.clone()),
        Plan::Unknown => Value { shift: 1, ..Value::constant(BigInt::one()) },
        Plan::Polynomial(poly) => Value { shift: 0, poly: poly.clone(), denominator: BigInt::one() },
        Plan::Sum(terms) => fold(terms, Value::plus)?,
        Plan::Product(factors) => fold(factors, Value::times)?,
        Plan::Negative(inner) => evaluate(inner).map(|value| Value { poly: -&value.poly, ..value })?,
        Plan::Reciprocal(inner, span) => {
            let Value { poly, denominator, .. } = evaluate(inner)?;
            if poly.is_zero() {
                return Err(Fault::new(*span, "This divides by zero."));
            }
            Value {
                denominator: poly.leading().abs(),
                ..Value::constant(denominator * poly.leading().signum())
            }
        }
        Plan::Power(base, exponent) => {
            let Value { shift, poly, denominator } = evaluate(base)?;
            Value {
                shift: shift * exponent,
                poly: poly.pow(*exponent),
                denominator: power(&denominator, *exponent),
            }
        }
        Plan::Factorial(n) => Value::constant(product((2..=*n).map(BigInt::from))),
    })
}
