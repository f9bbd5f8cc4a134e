//! The squares mod n.

use super::pictures;
use crate::catalog::legendre::SQUARES_FROM;
use crate::document::{Block, Term, Text, terms, text};
use crate::explain::shared::notation::{commas, counted, number};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use num_bigint::BigInt;
use num_integer::Integer;

const IN_A_SENTENCE: usize = 30;
const ON_A_PAGE: usize = 200;
const SQUARINGS: usize = 60;

pub struct Squares {
    pub n: usize,
    pub is_prime: bool,
    /// Without 0, rising.
    pub all: Vec<BigInt>,
}

fn listed(numbers: &[BigInt]) -> Text {
    commas(numbers.iter().map(number)).to_text()
}

impl Squares {
    pub fn question(&self) -> Question {
        let n = self.n;
        let hint = text!("Square each number from $1$ to #half, and reduce.", half = n / 2);
        match self.all.len() {
            ..=IN_A_SENTENCE => Question::members(
                text!("Which residues other than $0$ are squares mod #n?", n),
                &self.all,
                &n.into(),
                hint,
            ),
            count => Question::number(
                text!("How many squares other than $0$ are there mod #n?", n),
                &count.into(),
                hint,
            ),
        }
    }

    /// What a reader who wants the non-residues, or only the units, needs besides.
    fn remark(&self) -> Option<Text> {
        let n = BigInt::from(self.n);
        let units: Vec<BigInt> =
            self.all.iter().filter(|square| square.gcd(&n) == 1.into()).cloned().collect();
        if units.len() < self.all.len() {
            return Some(text!(
                match units.len() {
                    ..=IN_A_SENTENCE =>
                        "Many books count as quadratic residues only those that are coprime to #n: #list.",
                    _ =>
                        "Many books count as quadratic residues only those that are coprime to #n, which leaves \
                         #count.",
                },
                list = listed(&units[..units.len().min(IN_A_SENTENCE)]),
                count = units.len(),
                n
            ));
        }
        let others = || (1..self.n).map(BigInt::from).filter(|it| !self.all.contains(it)).collect::<Vec<_>>();
        (self.is_prime && self.n > 2 && self.all.len() <= IN_A_SENTENCE)
            .then(|| text!("The rest are the non-residues: #list.", list = listed(&others())))
    }

    pub fn worked(&self, view: &View) -> Worked {
        let Self { n, all, .. } = self;
        let terms = terms!(n, half = n / 2, count = counted(&all.len().into(), "square"));
        let is_short = all.len() <= IN_A_SENTENCE;
        let lead = match is_short {
            true => text!("Besides $0$, the modulus #n has #count: #list.", list = listed(all), ..terms),
            false => text!("Besides $0$, the modulus #n has #count:", ..terms),
        };
        let square = |x: usize| text!("$#x^2 ≡ #square$", x, square = BigInt::from(x).pow(2) % n);
        let squarings =
            (1..=n / 2).take(SQUARINGS).map(square).chain((n / 2 > SQUARINGS).then(|| text!("and so on")));
        let prompt = text!("Up to which number must we square, to find every square mod #n?", ..terms);
        let enough = Question::number(
            prompt,
            &(n / 2).into(),
            text!("Compare the squares of $x$ and $#n − x$.", ..terms),
        );
        let mut findings = vec![
            Finding::new(text!(
                "As $x$ and $#n − x$ have the same square mod #n, we need only go up to #half.",
                ..terms
            ))
            .asking(enough),
            Finding::detailed(
                text!("Square each number, and reduce mod #n.", ..terms),
                vec![Block::Values(squarings.collect())],
            )
            .asking(self.question()),
        ];
        findings.push(Finding::new(text!(
            match self.is_prime && *n > 3 {
                true =>
                    "No two of these agree, since a prime that divides $(x − y)(x + y)$ divides one of the factors. So \
                     there are #count other than $0$.",
                false => "Leaving out $0$ and any repeats, that makes #count.",
            },
            ..terms
        )));
        let mut worked =
            Worked::new(text!("The quadratic residues mod #n", ..terms), lead, findings, self.question());
        if !is_short {
            let (shown, pager) = view.paged(&SQUARES_FROM, all.len(), ON_A_PAGE);
            worked.answer.push(Block::Values(all[shown].iter().map(Term::to_text).collect()));
            worked.answer.extend(pager);
        }
        worked.answer.extend(self.remark().map(Block::Paragraph));
        worked.others.extend(pictures::squares(&(*n).into(), None));
        worked
    }
}
