//! The primes modulo which a given number is a square.

use crate::catalog::legendre::SQUARES_FROM;
use crate::document::{Block, Column, Formula, Row, Table, Term, Text, formula, terms, text};
use crate::explain::shared::notation::{commas, counted, number};
use crate::explain::shared::units_notation::stacked;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::theorems::SymbolRule;
use crate::explain::{Question, View};
use crate::math::arith::{jacobi, prime_divisors};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

const IN_A_SENTENCE: usize = 24;
const ON_A_PAGE: usize = 200;
const TABLE_MODULUS: usize = 120;

pub struct PrimeClasses {
    pub a: BigInt,
    /// a without its square factors.
    pub core: BigInt,
    pub period: usize,
    /// Those of the odd primes that do not divide a, and have it as a square.
    pub classes: Vec<BigInt>,
}

fn over_p(top: &BigInt) -> Formula {
    stacked(number(top), formula!("p"))
}

impl PrimeClasses {
    pub fn question(&self) -> Question {
        let terms = terms!(a = self.a, period = self.period);
        let hint = text!("Find the symbol of each factor of #a for every class, and multiply.", ..terms);
        match self.classes.len() {
            _ if self.core.is_one() => Question::number(
                text!("What is $#symbol$, if $p$ does not divide #a?", symbol = over_p(&self.a), ..terms),
                &BigInt::one(),
                text!("Is #a a square already?", ..terms),
            ),
            ..=IN_A_SENTENCE => {
                let prompt = text!("For which classes of $p$ mod #period is #a a square mod $p$?", ..terms);
                Question::members(prompt, &self.classes, &self.period.into(), hint)
            }
            count => Question::number(
                text!("For how many classes of $p$ mod #period is #a a square?", ..terms),
                &count.into(),
                hint,
            ),
        }
    }

    /// −1 if the core is negative, and its primes.
    fn factors(&self) -> Vec<BigInt> {
        let primes = prime_divisors(self.core.abs().to_usize().unwrap_or(1)).into_iter().map(BigInt::from);
        self.core.is_negative().then(|| BigInt::from(-1)).into_iter().chain(primes).collect()
    }

    /// The sign of each factor, for each class of a modulus that settles them all.
    fn table(&self, factors: &[BigInt]) -> Option<Finding> {
        let is_odd_period = self.period % 2 == 1;
        let modulus =
            if is_odd_period && factors.iter().any(|q| q.bit(1)) { 4 * self.period } else { self.period };
        let tops: Vec<&BigInt> = factors.iter().chain((factors.len() > 1).then_some(&self.core)).collect();
        // A lone prime has no other columns to show where its signs come from.
        let parts = if factors.len() == 1 { vec![4, modulus / 4] } else { Vec::new() };
        let row = |class: usize| {
            let odd = BigInt::from(class);
            let signs = tops.iter().map(|top| BigInt::from(jacobi(top, &odd)).to_text());
            let cell = number(&class.into());
            let cell = if jacobi(&self.core, &odd) == 1 { cell.marked() } else { cell };
            let rests = parts.iter().map(|part| (class % part).to_text());
            Row::of([cell.to_text()].into_iter().chain(rests).chain(signs).collect())
        };
        let is_needed =
            factors.len() > 1 || (factors[0].is_positive() && factors[0].bit(0) && factors[0].bit(1));
        (is_needed && modulus % 2 == 0 && modulus <= TABLE_MODULUS).then(|| {
            let titles = [text!("$p$")]
                .into_iter()
                .chain(parts.iter().map(|part| text!("mod #part", part)))
                .chain(tops.iter().map(|top| over_p(top).to_text()));
            let rows = (1..modulus).filter(|class| class.gcd(&modulus) == 1).map(row).collect();
            let text = text!(
                "So only $p$ mod #modulus matters. Go through the classes that are coprime to #modulus.",
                modulus
            );
            let prompt = text!("Which least modulus settles all of these conditions on $p$?");
            let question = Question::number(
                prompt,
                &modulus.into(),
                text!("Take the least common multiple of their moduli."),
            );
            Finding::detailed(
                text,
                vec![Block::Table(Table { columns: titles.map(Column::numbers).collect(), rows })],
            )
            .asking(question)
        })
    }

    fn lead(&self) -> Text {
        let terms = terms!(a = self.a, period = self.period);
        match self.classes.len() {
            _ if self.core.is_one() => {
                text!("As #a is the square of a whole number, it is a square mod every prime.", ..terms)
            }
            ..=IN_A_SENTENCE => text!(
                "The number #a is a quadratic residue of an odd prime $p$ just when $p ≡ #list (mod #period)$#unless.",
                list = commas(self.classes.iter().map(number)),
                unless = self.exception(),
                ..terms
            ),
            count => text!(
                "The number #a is a quadratic residue of an odd prime $p$ just when $p$ lies in one of #classes \
                 mod #period#unless.",
                classes = counted(&count.into(), "class"),
                unless = self.exception(),
                ..terms
            ),
        }
    }

    /// A prime of a's square factor may lie in one of the classes.
    fn exception(&self) -> Text {
        let square = &self.a / &self.core;
        let has_odd_prime = square.magnitude().count_ones() > 1;
        text!(if has_odd_prime { " and $p$ does not divide #a" } else { "" }, a = self.a)
    }

    pub fn worked(&self, view: &View) -> Worked {
        let factors = self.factors();
        let terms = terms!(
            a = self.a,
            name = over_p(&self.a),
            product = Formula::join(factors.iter().map(over_p), &[])
        );
        let mut findings = Vec::new();
        if !factors.is_empty() && (factors.len() > 1 || self.a != self.core) {
            findings.push(Finding::new(text!(
                match self.a == self.core {
                    true => "The symbol is multiplicative, so $#name$ is $#product$.",
                    false => "The symbol is multiplicative, and a square factor drops out. So $#name$ is $#product$.",
                },
                ..terms
            )));
        }
        findings.extend(factors.iter().filter_map(SymbolRule::of).map(|rule| Finding::new(rule.stated())));
        findings.extend((!factors.is_empty()).then(|| self.table(&factors)).flatten());
        findings.push(Finding::new(self.lead()).asking(self.question()));
        let statement = text!("The primes modulo which #a is a square", ..terms);
        let mut worked = Worked::new(statement, self.lead(), findings, self.question());
        worked.opening = Some(text!(
            "Let $p$ be an odd prime that does not divide #a. We ask when the Legendre symbol $#name$ is $1$.",
            ..terms
        ));
        if self.classes.len() > IN_A_SENTENCE {
            let (shown, pager) = view.paged(&SQUARES_FROM, self.classes.len(), ON_A_PAGE);
            worked.answer.push(Block::Values(self.classes[shown].iter().map(Term::to_text).collect()));
            worked.answer.extend(pager);
        }
        let others = text!(
            "That leaves out $p = 2$, and any $p$ that divides #a. There #a is a square too: of $0$ or of $1$.",
            ..terms
        );
        worked.answer.extend((!self.core.is_one()).then_some(Block::Note(others)));
        worked
    }
}
