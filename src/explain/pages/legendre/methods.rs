//! The three ways to work a symbol out.

use super::Evaluated;
use crate::document::{Block, Text, formula, terms, text};
use crate::explain::shared::notation::{counted, number};
use crate::explain::shared::squaring::{self, in_binary, is_by_hand};
use crate::explain::shared::units_notation::{symbol, symbols};
use crate::explain::shared::working::Finding;
use crate::explain::theorems::{JacobiSymbol, LegendreSymbol};
use crate::explain::{Question, View};
use crate::math::arith::{power, primality};
use crate::math::residues::{Law, Symbol, SymbolStep, Symbols, gauss_multiples};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// After so many laws a computer goes on alone.
const LAWS: usize = 90;

impl Evaluated {
    pub(super) fn meaning(&self) -> Text {
        let n = &self.jacobi.symbol().bottom;
        let is_plain = |(step, _): (SymbolStep, Text)| {
            !matches!(step.law, Law::Flip)
                || JacobiSymbol::of(n.clone(), step.subject.top).is_some_and(|it| it.is_legendre())
        };
        text!(
            match self.jacobi.is_legendre() {
                true if n.bits() <= 64 && self.jacobi.by_laws().take(LAWS).all(is_plain) =>
                    "As #n is prime, the Legendre symbol is $1$ for a square mod #n other than $0$, and $−1$ for a \
                     number that is no square.",
                true =>
                    "As #n is prime, the Legendre symbol is $1$ for a square mod #n other than $0$, and $−1$ for a \
                     number that is no square. Over an odd number that is not prime it is Jacobi’s symbol, \
                     which obeys the same laws.",
                false =>
                    "The Jacobi symbol is the product of the Legendre symbols over the prime factors of #n. It \
                     obeys the same laws, so we need not know those factors.",
            },
            n
        )
    }

    pub(super) fn by_laws(&self, view: &View) -> Vec<Finding> {
        let name = self.name();
        let mut findings = Vec::new();
        let mut is_done = false;
        for (SymbolStep { law, subject, outcome, whole }, reason) in self.jacobi.by_laws().take(LAWS) {
            is_done = whole.factors.is_empty();
            let so_far = formula!("#name = #whole", name, whole = symbols(&whole));
            // Putting a smaller number in changes nothing else.
            let is_news = !findings.is_empty() && (is_done || !matches!(law, Law::Reduce | Law::Square(_)));
            let finding = Finding::new(Text::lines(
                [reason].into_iter().chain(is_news.then(|| text!("So $#so_far$.", so_far))),
            ));
            findings.push(
                match view.is_practising().then(|| law_question(&law, &subject, &outcome)).flatten() {
                    Some(question) => finding.asking(question),
                    None => finding,
                },
            );
        }
        match findings.pop() {
            Some(last) if is_done && findings.is_empty() => vec![last.unasked().asking(self.question())],
            Some(last) if is_done => findings.into_iter().chain([last.asking(self.question())]).collect(),
            last => {
                let rest = text!(
                    "A computer goes on in the same way, to $#name = #value$.",
                    name,
                    value = BigInt::from(self.value)
                );
                findings.into_iter().chain(last).chain([Finding::new(rest)]).collect()
            }
        }
    }

    pub(super) fn by_euler(&self, legendre: &LegendreSymbol) -> Vec<Finding> {
        let Symbol { top, bottom: p } = self.jacobi.symbol();
        let (a, half, value) = (top.mod_floor(p), p / 2, BigInt::from(self.value));
        let residue = value.mod_floor(p);
        let terms = terms!(a, half, p, value, name = self.name());
        let prompt = text!("To which power is #a raised, to decide whether it is a square mod #p?", ..terms);
        let exponent = Question::number(prompt, &half, text!("It is half of $p − 1$."));
        let result = text!(
            if self.value < 0 {
                "$#a^#half ≡ #residue ≡ −1 (mod #p)$"
            } else {
                "$#a^#half ≡ 1 (mod #p)$"
            },
            residue,
            ..terms
        );
        let raised = match is_by_hand(&half, p) {
            true => {
                let text = text!(
                    match half.magnitude().count_ones() {
                        1 => "Square again and again. That gives #result.",
                        _ =>
                            "Square again and again. As $#sum$, multiply the marked squares. That gives #result.",
                    },
                    sum = in_binary(&half),
                    result
                );
                let hint = text!("Square #a again and again mod #p. The result is $1$ or $−1$.", ..terms);
                let question =
                    Question::residue(text!("What is $#a^#half$ mod #p?", ..terms), &residue, p, hint);
                Finding::detailed(text, vec![squaring::table(&a, &half, p)]).asking(question)
            }
            false => Finding::new(text!("By repeated squaring a computer finds #result.", result)),
        };
        let conclusion = Finding::new(text!("So $#name = #value$.", ..terms)).asking(self.question());
        vec![Finding::new(legendre.by_euler()).asking(exponent), raised, conclusion]
    }

    pub(super) fn by_gauss(&self, legendre: &LegendreSymbol) -> Vec<Finding> {
        let Symbol { top, bottom } = self.jacobi.symbol();
        let p = bottom.to_usize().unwrap_or(0);
        let multiples = gauss_multiples(top, p);
        let count = multiples.iter().filter(|&&multiple| 2 * multiple > p).count();
        let entry = |(k, &multiple): (usize, &usize)| {
            let plain = number(&multiple.into());
            let value = if 2 * multiple > p { plain.marked() } else { plain };
            text!("$#k · #a ≡ #value$", k, a = top.mod_floor(bottom), value)
        };
        let terms = terms!(p, count, name = self.name(), value = BigInt::from(self.value));
        let hint =
            text!("Keep adding #a, and take #p off whenever you reach it.", a = top.mod_floor(bottom), p);
        let question = Question::number(
            text!(
                "Multiply #a by each number from $1$ to #half, and reduce mod #p. How many results are above $#p/2$?",
                a = top.mod_floor(bottom),
                half = p / 2,
                ..terms
            ),
            &count.into(),
            hint,
        );
        let listed = text!(
            "Mod #p, that gives #results above $#p/2$.",
            results = counted(&count.into(), "result"),
            ..terms
        );
        vec![
            Finding::new(legendre.by_gauss()),
            Finding::detailed(listed, vec![Block::Values((1..).zip(&multiples).map(entry).collect())])
                .asking(question),
            Finding::new(text!("So $#name = (−1)^#count = #value$.", ..terms)).asking(self.question()),
        ]
    }
}

fn law_question(law: &Law, subject: &Symbol, outcome: &Symbols) -> Option<Question> {
    let Symbol { top, bottom } = subject;
    let terms = terms!(top, bottom, name = symbol(subject));
    let sign = |hint: Text| Question::number(text!("What is $#name$?", ..terms), &outcome.sign.into(), hint);
    Some(match law {
        Law::MinusOne => sign(text!("It depends on #bottom mod $4$.", ..terms)),
        Law::Two => sign(text!("It depends on #bottom mod $8$.", ..terms)),
        Law::Flip => Question::choice(
            text!("Turn $#name$ over. What happens to the sign?", ..terms),
            ["It stays", "It changes"],
            usize::from(outcome.sign < 0),
            text!("It changes only if both numbers leave $3$ on division by $4$."),
        ),
        Law::Reduce => {
            let prompt = text!("Reduce the upper number of $#name$. What is #top mod #bottom?", ..terms);
            Question::residue(
                prompt,
                &top.mod_floor(bottom),
                bottom,
                text!("Divide, and keep the remainder."),
            )
        }
        Law::Split(parts)
            if parts.iter().all(|(part, _)| primality(part).is_some() || part.is_negative()) =>
        {
            let powers =
                parts.iter().filter(|(part, _)| part.is_positive()).map(|(part, times)| power(part, *times));
            let prompt = text!(
                "The symbol is multiplicative. Which prime powers does #size split into?",
                size = top.abs()
            );
            Question::factors(
                prompt,
                powers.collect(),
                text!("Divide by $2, 3, 5, …$ in turn, and keep equal primes together."),
            )
        }
        Law::Split(_) => {
            let twos = top.trailing_zeros().unwrap_or(0).into();
            Question::number(
                text!("How many times does $2$ divide #top?", ..terms),
                &twos,
                text!("Halve it until it is odd."),
            )
        }
        Law::Empty | Law::Shared(_) | Law::Square(_) => return None,
    })
}
