//! The pages for the units mod n: their primitive roots, the order of one, and a logarithm.

mod element;
mod logarithm;
mod primitive;
mod search;

use crate::document::{Block, Formula, Text, text};
use crate::explain::View;
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{number, probable_note};
use crate::explain::shared::squaring::in_a_line;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::input::Expr;
use crate::math::arith::{LocalOrder, Primality, PrimePower, power_mod};
use crate::math::residues::{Logarithm, Units};
use num_bigint::BigInt;

const PLAIN_EXPONENT: u8 = 4;
const PENCIL_MODULUS: u16 = 2000;

pub struct Studied {
    pub modulus: Expr,
    pub units: Units,
    /// `None` where there is no primitive root.
    pub generator: Option<Generator>,
    pub a: Option<Element>,
    pub b: Option<(Given, Logarithm)>,
}

pub struct Generator {
    /// Those of p − 1, for the largest prime p of the modulus.
    pub factors: Vec<PrimePower>,
    pub least: BigInt,
    pub count: BigInt,
}

pub struct Given {
    pub written: Expr,
    pub residue: BigInt,
}

pub struct Element {
    pub given: Given,
    /// `None` unless it is a unit.
    pub order: Option<BigInt>,
    pub locals: Vec<LocalOrder>,
}

impl Given {
    pub fn name(&self) -> Formula {
        as_read(&self.written, 'x')
    }
}

impl Studied {
    pub fn worked(&self, view: &View) -> Worked {
        let mut worked = match (&self.a, &self.b) {
            (Some(a), Some((b, found))) => logarithm::worked(self, &a.given, b, found, view),
            (Some(a), None) => element::worked(self, a),
            (None, _) => primitive::worked(self, view),
        };
        let given = self.a.iter().map(|a| &a.given).chain(self.b.iter().map(|(b, _)| b));
        let reduced = given.filter(|it| it.name() != number(&it.residue));
        let reduced: Vec<Text> = reduced
            .map(|it| text!("$#name ≡ #r (mod #n)$", name = it.name(), r = it.residue, n = self.units.n))
            .collect();
        if !reduced.is_empty() {
            worked
                .findings
                .insert(0, Finding::new(text!("First reduce: #list.", list = Text::list(reduced, "and"))));
        }
        let is_probable = self.units.primes.iter().any(|prime| prime.primality != Primality::Proven);
        worked.answer.extend(is_probable.then(|| Block::Note(probable_note())));
        worked
    }

    /// The modulus as it was written.
    fn n(&self) -> Formula {
        as_read(&self.modulus, 'x')
    }
}

/// a^exponent mod n, with the squares that lead to it where a person would need them.
fn power_working(a: &BigInt, exponent: &BigInt, n: &BigInt) -> Text {
    match *exponent > PLAIN_EXPONENT.into() && *n <= PENCIL_MODULUS.into() {
        true => in_a_line(&(a % n), exponent, n),
        false => text!("$#a^#exponent ≡ #value (mod #n)$", a, exponent, n, value = power_mod(a, exponent, n)),
    }
}
