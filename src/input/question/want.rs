//! What a question wants to know of a tool's answer.

use crate::input::Expr;
use crate::math::arith::Fraction;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// The default is the tool's whole answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Want {
    pub focus: Focus,
    pub claim: Option<Claim>,
    /// The least and the greatest value that the unknown may have.
    pub from: Option<BigInt>,
    pub to: Option<BigInt>,
    /// The root that is to be lifted, and the modulus of which it is a root, if that is given.
    pub start: Option<(BigInt, Option<BigInt>)>,
    /// Whether only the roots in Z_p count.
    pub is_integral: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Focus {
    #[default]
    Whole,
    Least,
    Greatest,
    /// The residue of a number.
    Value(Expr),
    Inverse(Expr),
    /// The k-th roots of a number.
    Power(Expr, usize),
    Valuation(Expr),
    /// The absolute value, and with it the valuation if `true`.
    Size(Expr, bool),
    Distance(Expr, Expr),
    /// So many of the lowest digits.
    Digits(usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub statement: Statement,
    /// Whether it is the opposite that is claimed.
    pub is_denied: bool,
    /// “Is it so?”, rather than “show that it is so”.
    pub is_question: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Statement {
    Solvable,
    Exactly(usize),
    AtLeast(usize),
    AtMost(usize),
    /// Every integer is a solution.
    Always,
    Solution(BigInt),
    /// What the focus names has this value.
    Equals(Fraction),
    /// An equation has no solution in integers, as a modulus is to show.
    Obstructed,
    Irreducible,
    /// A number is a primitive root.
    Primitive,
    /// A number lies in Z_p.
    Integral,
    Unit,
}

/// How much of a list of answers the words ask for.
#[derive(Clone, Copy, PartialEq)]
pub enum Portion {
    All,
    Count,
    /// Any one, or the least.
    One,
}

impl Want {
    /// Whether the tool's own page says all that is wanted.
    pub fn is_whole(&self) -> bool {
        let plain = Self { focus: self.focus.clone(), is_integral: self.is_integral, ..Self::default() };
        *self == plain && matches!(self.focus, Focus::Whole | Focus::Power(..))
    }
}
