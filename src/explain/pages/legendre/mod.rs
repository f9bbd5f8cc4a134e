//! The pages for a Legendre or Jacobi symbol, for the squares mod n, and for the primes at which a is a square.

mod methods;
mod pictures;
pub mod primes;
pub mod squares;

use crate::catalog::Tool;
use crate::catalog::legendre::{METHOD, SymbolMethod};
use crate::document::{Block, Formula, Text, terms, text};
use crate::explain::shared::notation::{probable_note, raised};
use crate::explain::shared::units_notation::{dotted, factored, symbol};
use crate::explain::shared::view::switch_among;
use crate::explain::shared::worked::Worked;
use crate::explain::theorems::JacobiSymbol;
use crate::explain::{Question, View};
use crate::math::arith::{PrimePower, jacobi};
use crate::math::residues::Symbol;
use num_bigint::BigInt;
use num_traits::One;

/// Nobody lists the multiples for a larger prime.
const GAUSS_PRIME: usize = 101;
/// A longer number gets no link, which would hold all of it in decimal.
const LINKED_BITS: u64 = 2048;

pub struct Evaluated {
    pub jacobi: JacobiSymbol,
    pub value: i8,
    /// Those of a composite lower number, where they were easily found.
    pub primes: Option<Vec<PrimePower>>,
}

impl Evaluated {
    /// `None` unless the lower number is odd and positive.
    pub fn of(top: BigInt, bottom: BigInt) -> Option<Self> {
        let symbol = JacobiSymbol::of(top.clone(), bottom.clone())?;
        Some(Self { jacobi: symbol, value: jacobi(&top, &bottom), primes: None })
    }

    pub fn name(&self) -> Formula {
        symbol(self.jacobi.symbol())
    }

    pub fn question(&self) -> Question {
        let hint = text!("A symbol is written $1$, $−1$ or $0$. Look again at the sign of each step.");
        Question::number(text!("What is $#name$?", name = self.name()), &self.value.into(), hint)
    }

    fn lead(&self) -> Text {
        let Symbol { top, bottom } = self.jacobi.symbol();
        text!(
            match (self.value, self.jacobi.is_legendre()) {
                (0, true) => "$#name = 0$, since #n divides #a.",
                (0, false) => "$#name = 0$, since #a and #n have a common factor.",
                (1, true) => "$#name = 1$, so #a is a square mod #n.",
                (1, false) if bottom.is_one() => "$#name = 1$, as is every symbol over $1$.",
                (1, false) =>
                    "$#name = 1$. As #n is not prime, that does not prove that #a is a square mod #n.",
                _ => "$#name = −1$, so #a is not a square mod #n.",
            },
            name = self.name(),
            a = top,
            n = bottom
        )
    }

    /// What the primes of a composite number say, where its Jacobi symbol is 1.
    fn by_primes(&self) -> Option<Text> {
        let Symbol { top, bottom } = self.jacobi.symbol();
        let primes = self.primes.as_ref().filter(|primes| self.value == 1 && !primes.is_empty())?;
        let over = |prime: &PrimePower| symbol(&Symbol { top: top.clone(), bottom: prime.p.clone() });
        let terms = terms!(
            a = top,
            n = bottom,
            name = self.name(),
            factors = factored(primes),
            product = dotted(primes.iter().map(|prime| raised(over(prime), prime.k)))
        );
        let verdict = match primes.iter().find(|prime| jacobi(top, &prime.p) < 0) {
            Some(prime) => text!(
                "In fact $#failing = −1$, so #a is no square mod #p, and hence none mod #n.",
                failing = over(prime),
                p = prime.p,
                ..terms
            ),
            None => text!("Here each of those symbols is $1$, so #a is a square mod #n after all.", ..terms),
        };
        Some(text!(
            "As $#n = #factors$, the Jacobi symbol means $#name = #product$. #verdict",
            verdict,
            ..terms
        ))
    }

    fn congruence(&self) -> Option<Text> {
        let Symbol { top, bottom } = self.jacobi.symbol();
        let link = || Tool::Solve.link().with("f", format!("x^2={top}")).with("mod", bottom);
        let label = || text!("Solve $x^2 ≡ #top (mod #bottom)$", top, bottom);
        (self.value >= 0 && top.bits() + bottom.bits() <= LINKED_BITS)
            .then(|| label().linked(link()).for_screen())
    }

    fn offers(&self, method: SymbolMethod) -> bool {
        let p = &self.jacobi.symbol().bottom;
        match method {
            SymbolMethod::Laws => true,
            SymbolMethod::Euler => self.jacobi.of_unit().is_some() && *p > 3.into(),
            SymbolMethod::Gauss => self.jacobi.of_unit().is_some() && *p <= GAUSS_PRIME.into(),
        }
    }

    pub fn worked(&self, view: &View) -> Worked {
        let Symbol { top, bottom } = self.jacobi.symbol();
        let method =
            view.read(&METHOD, Some).filter(|&method| self.offers(method)).unwrap_or(SymbolMethod::Laws);
        let kind = if self.jacobi.is_legendre() { "Legendre" } else { "Jacobi" };
        let statement = text!("The #kind symbol $#name$", kind, name = self.name());
        let mut worked = Worked::new(statement, self.lead(), Vec::new(), self.question());
        match (method, self.jacobi.of_unit()) {
            (SymbolMethod::Euler, Some(legendre)) => worked.findings = self.by_euler(&legendre),
            (SymbolMethod::Gauss, Some(legendre)) => {
                worked.findings = self.by_gauss(&legendre);
                worked.others.extend(pictures::multiples(top, bottom));
            }
            _ => (worked.opening, worked.findings) = (Some(self.meaning()), self.by_laws(view)),
        }
        if worked.others.is_empty() && self.jacobi.is_legendre() {
            worked.others.extend(pictures::squares(bottom, Some(top)));
        }
        worked.answer.extend(self.by_primes().map(Block::Paragraph));
        worked
            .answer
            .extend((self.jacobi.is_legendre() && bottom.bits() > 64).then(|| Block::Note(probable_note())));
        worked.answer.extend(self.congruence().map(Block::Note));
        worked.switch = Some(switch_among(&METHOD, "Method", method, |method| self.offers(method)));
        worked
    }
}
