//! x^e ≡ c (mod n), where the solutions are counted because they are too many to list.

use super::answer::statement;
use crate::document::{Text, terms, text};
use crate::explain::Question;
use crate::explain::shared::notation::{counted, number};
use crate::explain::shared::units_notation::dotted;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::theorems::PowerCount;
use crate::input::Congruence;
use crate::math::arith::product;
use crate::math::residues::LocalCount;
use num_bigint::BigInt;
use num_traits::Zero;

const WRITTEN_PRIMES: usize = 12;

pub struct Counted {
    pub read: Congruence,
    pub e: BigInt,
    pub c: BigInt,
    pub locals: Vec<LocalCount>,
}

impl Counted {
    pub fn count(&self) -> BigInt {
        product(self.locals.iter().map(|local| local.count.clone()))
    }

    pub fn worked(&self) -> Worked {
        let count = self.count();
        let terms = terms!(count, e = self.e, c = self.c, n = self.read.modulus.value, x = self.read.letter);
        let lead = text!(
            match self.locals.iter().all(|local| local.count == local.phi) {
                true => "There are #count solutions mod #n: all the numbers that are coprime to #n.",
                false if count.is_zero() => "There is no solution mod #n.",
                false => "There are #count solutions mod #n, which are too many to list.",
            },
            ..terms
        );
        let question = |prompt: Text, count: &BigInt| {
            Question::number(
                prompt,
                count,
                text!("If there is one root, there are as many as for the right side $1$."),
            )
        };
        let of_prime =
            |local: &LocalCount| {
                let text = PowerCount::of(local).map_or_else(
                || text!(
                    "Mod #q every odd number is $±5^i$, and comparing signs and exponents leaves #roots.",
                    q = local.q,
                    roots = counted(&local.count, "root")
                ),
                |law| law.criterion(&self.e),
            );
                Finding::new(text)
                    .asking(question(text!("How many roots are there mod #q?", q = local.q), &local.count))
            };
        let mut findings: Vec<Finding> = self.locals.iter().take(WRITTEN_PRIMES).map(of_prime).collect();
        if self.locals.len() > 1 {
            let counts = dotted(self.locals.iter().map(|local| number(&local.count)));
            findings.push(Finding::new(text!(
                "The counts for the prime powers multiply: $#counts = #count$.",
                counts,
                ..terms
            )));
        }
        let whole = question(text!("How many solutions are there mod #n?", ..terms), &count);
        let mut worked = Worked::new(statement(&self.read), lead, findings, whole);
        worked.opening = Some(text!(
            "We count the solutions of $#x^#e ≡ #c (mod #n)$, where #c is coprime to #n.",
            ..terms
        ));
        worked
    }
}
