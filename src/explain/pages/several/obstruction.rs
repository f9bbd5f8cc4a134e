//! Equations that have no solution in integers, because they have none modulo some number.

use super::answer::{as_written, statement_in_integers};
use crate::document::{Block, Text, text};
use crate::explain::shared::worked::Worked;
use crate::input::Name;
use crate::input::several::Congruences;

pub struct Obstruction {
    pub statement: Text,
    pub names: Vec<Name>,
    /// The least with no solution.
    pub modulus: u32,
}

impl Obstruction {
    pub fn of(read: &Congruences, modulus: u32) -> Self {
        let statement = statement_in_integers(&as_written(read), &read.names, Vec::new());
        Self { statement, names: read.names.clone(), modulus }
    }

    /// `local` is the working for that modulus.
    pub fn worked(&self, mut local: Worked) -> Worked {
        let q = self.modulus as usize;
        let plan = text!(
            if q == 2 {
                "A solution in integers would be a solution modulo every number. So it is enough to find one modulus \
                 with none. Try #q first."
            } else {
                "A solution in integers would be a solution modulo every number. So it is enough to find one modulus \
                 with none. Try the primes and their powers in turn: the first that works is #q."
            },
            q
        );
        let lead = text!("There is no solution in integers, because there is none mod #q.", q);
        if let Some(last) = local.findings.last_mut() {
            last.go_on(text!("Hence there is none in integers either."));
        }
        Worked {
            statement: self.statement.clone(),
            answer: vec![Block::Lead(lead)],
            opening: Some(Text::lines([plan].into_iter().chain(local.opening))),
            // Its pictures are of the solutions for lower moduli, which would be taken for some in integers.
            others: Vec::new(),
            ..local
        }
    }
}
