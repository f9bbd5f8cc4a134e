//! What `sizing` makes of an expression, and `expand` multiplies out.

use super::Span;
use num_bigint::BigInt;

/// An expression within the limits, with its exponents worked out.
pub enum Plan {
    Number(BigInt),
    Unknown,
    Sum(Vec<Plan>),
    Negative(Box<Plan>),
    Product(Vec<Plan>),
    Reciprocal(Box<Plan>, Span),
    Power(Box<Plan>, usize),
    Factorial(usize),
}
