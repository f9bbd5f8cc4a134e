//! What is known at one place of a document.

use crate::poly::Poly;
use crate::syntax::{Claim, Expr};
use crate::value::Value;
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};

/// A congruence of the headline, as `poly` ≡ 0.
#[derive(Clone)]
pub struct Problem {
    pub poly: Poly,
    /// `None` for an equation, and where the modulus has a letter.
    pub modulus: Option<BigInt>,
    pub stated: Claim,
}

#[derive(Clone, Default)]
pub struct Scope {
    pub values: BTreeMap<String, Value>,
    pub problems: Vec<Problem>,
    /// The p of "p-adic".
    pub base: Option<BigInt>,
    /// That of the headline, if it names one.
    pub modulus: Option<BigInt>,
}

impl Scope {
    pub fn with(&self, name: &str, value: Value) -> Self {
        let mut scope = self.clone();
        scope.values.insert(name.to_owned(), value);
        scope
    }

    pub fn free<'a>(&self, mut names: BTreeSet<&'a str>) -> BTreeSet<&'a str> {
        names.retain(|name| !self.values.contains_key(*name));
        names
    }

    pub fn is_closed(&self, expr: &Expr) -> bool {
        self.free(expr.names()).is_empty()
    }

    /// Whether it is the letter that the headline asks for. The working may write x for it.
    pub fn is_unknown(&self, name: &str) -> bool {
        self.problems.iter().any(|problem| name == "x" || problem.stated.left.names().contains(name))
    }

    /// A new section keeps polynomials, matrices, the prime and what has a capital letter.
    pub fn leave_section(&mut self) {
        self.values.retain(|name, value| {
            let is_lasting = name.starts_with(['f', 'p']) || name.starts_with(char::is_uppercase);
            is_lasting || (value.number().is_err() && !["x", "y"].contains(&name.as_str()))
        });
    }
}
