//! What a formula is made of.

use crate::digits::Digits;
use num_bigint::BigInt;
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(BigInt),
    Digits(Digits),
    /// A letter with its subscript, such as `f_2`.
    Name(String),
    /// f(x), f′(x) or f″(x).
    Call {
        name: String,
        primes: usize,
        argument: Box<Expr>,
    },
    Apply(Operator, Vec<Expr>),
    /// A tuple is one of a single row.
    Matrix(Vec<Vec<Expr>>),
    /// Dots, words, or a count of omitted terms.
    Unreadable,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Negate,
    Multiply,
    Divide,
    Power,
    Factorial,
    Ceiling,
    Determinant,
    Gcd,
    Lcm,
    Max,
    /// Of a number and, unless it is the document's base, a prime.
    Valuation,
    /// |x|_p.
    Size,
    /// Or Jacobi's symbol.
    Legendre,
    Totient,
    /// Of a number, for a modulus.
    Order,
    /// Of a number, to a base, for the modulus of the headline.
    Index,
    /// O(p^n).
    Remainder,
    /// How many roots f has for this modulus.
    Roots,
    /// How many solutions the headline has for this modulus.
    Solutions,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Equal,
    Unequal,
    Congruent,
    Incongruent,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Divides,
    DoesNotDivide,
}

/// `a = b ≡ c, d (mod n)`: each side is a list.
#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    pub sides: Vec<Vec<Expr>>,
    pub relations: Vec<Relation>,
    pub modulus: Option<Expr>,
}

/// One link of a chain.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
    /// Only for a congruence, and only where the text gives one.
    pub modulus: Option<Expr>,
}

impl Relation {
    pub fn needs_modulus(self) -> bool {
        matches!(self, Self::Congruent | Self::Incongruent)
    }
}

impl Expr {
    /// This and all that it is made of.
    pub fn parts(&self) -> Vec<&Self> {
        let inner: Vec<&Self> = match self {
            Self::Call { argument, .. } => vec![argument],
            Self::Apply(_, operands) => operands.iter().collect(),
            Self::Matrix(rows) => rows.iter().flatten().collect(),
            _ => Vec::new(),
        };
        [self].into_iter().chain(inner.into_iter().flat_map(Self::parts)).collect()
    }

    pub fn names(&self) -> BTreeSet<&str> {
        let named = self.parts().into_iter().filter_map(|part| match part {
            Self::Name(name) | Self::Call { name, .. } => Some(name.as_str()),
            _ => None,
        });
        named.collect()
    }

    /// With each outermost part that `change` has another expression for.
    pub fn replaced(&self, change: &dyn Fn(&Self) -> Option<Self>) -> Self {
        let each = |parts: &Vec<Self>| parts.iter().map(|part| part.replaced(change)).collect();
        change(self).unwrap_or_else(|| match self {
            Self::Apply(operator, operands) => Self::Apply(*operator, each(operands)),
            Self::Matrix(rows) => Self::Matrix(rows.iter().map(each).collect()),
            other => other.clone(),
        })
    }

    pub fn as_name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn is_zero(&self) -> bool {
        *self == Self::Number(BigInt::ZERO)
    }
}

impl Claim {
    pub fn names(&self) -> BTreeSet<&str> {
        [&self.left, &self.right].into_iter().chain(&self.modulus).flat_map(Expr::names).collect()
    }
}

impl Chain {
    /// A list stands for each of its members, and lists of one length go member by member.
    pub fn claims(&self, implied_modulus: Option<&Expr>) -> Vec<Claim> {
        let modulus = self.modulus.as_ref().or(implied_modulus);
        let mut claims = Vec::new();
        for (link, &relation) in self.relations.iter().enumerate() {
            // In `t ≡ −2·3 ≡ 1` the value of t is the last.
            let names_last =
                link == 0 && relation == Relation::Congruent && self.sides[0][0].as_name().is_some();
            let lefts = &self.sides[link];
            let rights = &self.sides[if names_last { self.relations.len() } else { link + 1 }];
            for index in 0..lefts.len().max(rights.len()) {
                let [left, right] = [lefts, rights].map(|side| side[index.min(side.len() - 1)].clone());
                let modulus = modulus.filter(|_| relation.needs_modulus()).cloned();
                claims.push(Claim { left, relation, right, modulus });
            }
        }
        claims
    }
}
