//! What `sizing` makes of an expression, and `expand` multiplies out.

use super::Span;
use crate::math::poly::Poly;
use num_bigint::BigInt;

/// An expression within the limits, with its exponents worked out.
pub enum Plan {
    Number(BigInt),
    Unknown,
    /// What had to be worked out before it could be sized.
    Polynomial(Poly),
    Sum(Vec<Plan>),
    Negative(Box<Plan>),
    Product(Vec<Plan>),
    Reciprocal(Box<Plan>, Span),
    Power(Box<Plan>, usize),
    Factorial(usize),
}
