//! The greatest common divisor, and its back-substitution.

use super::operands::{as_written, opening};
use super::squares::squares;
use crate::document::{Block, Text, formula, terms, text};
use crate::explain::shared::divisions::Divisions;
use crate::explain::shared::notation::operand;
use crate::explain::shared::question::unreadable;
use crate::explain::shared::unknowns::{point, sum};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::input::several::{Claimed, Operands, read_claimed};
use crate::math::linear::Bezout;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

pub struct CommonDivisor {
    operands: Operands,
    pub gcd: BigInt,
    /// The gcd is the sum of the operands, each times its factor.
    pub factors: Vec<BigInt>,
}

/// For two numbers that are not both 0.
pub fn divisions(a: &BigInt, b: &BigInt) -> Divisions {
    Divisions::of(&a.abs().min(b.abs()), &a.abs().max(b.abs()))
}

/// The gcd as a combination of a and b.
pub fn back_substitution([a, b]: [&BigInt; 2], Bezout { gcd, factors }: &Bezout, view: &View) -> Finding {
    let divisions = divisions(a, b);
    let table = divisions.back_substitution(view);
    let terms =
        terms!(gcd, a = operand(a), b = operand(b), u = operand(&factors[0]), v = operand(&factors[1]));
    let found = text!(
        if table.is_empty() {
            "The gcd is a combination of the two numbers: $#gcd = #a · #u + #b · #v$."
        } else {
            "*Back-substitution* goes up the table, and replaces each remainder by the two numbers before it. That \
             gives $#gcd = #a · #u + #b · #v$."
        },
        ..terms
    );
    let prompt =
        text!("Which integers $u$ and $v$ give $#a · u + #b · v = #gcd$? Give them in that order.", ..terms);
    let [a, b, gcd] = [a, b, gcd].map(BigInt::clone);
    let mark = move |typed: &str| {
        let claimed =
            read_claimed(typed, &['u', 'v'].map(Name::plain)).map_err(|fault| unreadable(&fault, typed))?;
        let Claimed::Patterns(patterns) = claimed else { return Err(text!("Two numbers are needed.")) };
        let Some([u, v]) = patterns.first().map(|first| &first.point[..]) else {
            return Err(text!(
                "There always are two. Start from the line that has the gcd as its remainder."
            ));
        };
        let total = &a * u + &b * v;
        let terms = terms!(a = operand(&a), b = operand(&b), u = operand(u), v = operand(v), total);
        if total == gcd {
            Ok(text!("*Right.*"))
        } else {
            Err(text!("Not quite: $#a · #u + #b · #v = #total$.", ..terms))
        }
    };
    Finding::detailed(found, table)
        .recalled_as(text!("$#gcd = #a · #u + #b · #v$", ..terms))
        .asking(Question::marked_by(prompt, text!("#factors", factors = point(factors)), mark))
}

impl CommonDivisor {
    pub fn of(operands: Operands) -> Self {
        let mut gcd = BigInt::ZERO;
        let mut factors: Vec<BigInt> = Vec::new();
        for (_, next) in &operands {
            let Bezout { gcd: both, factors: [earlier, own] } = Bezout::of(&gcd, next);
            factors.iter_mut().for_each(|factor| *factor *= &earlier);
            factors.push(own);
            gcd = both;
        }
        Self { operands, gcd, factors }
    }

    pub fn name(&self) -> Text {
        text!("$gcd(#all)$", all = as_written(&self.operands))
    }

    pub fn worked(&self, view: &View) -> Worked {
        let values: Vec<&BigInt> = self.operands.iter().map(|(_, value)| value).collect();
        let gcd = &self.gcd;
        let products = values.iter().zip(&self.factors).map(|(value, factor)| {
            (BigInt::one(), formula!("#a · #u", a = operand(value), u = operand(factor)))
        });
        let terms = terms!(name = self.name(), gcd, combination = sum(products.collect()));
        let mut findings = Vec::new();
        let mut so_far = values[0].clone();
        for next in &values[1..] {
            let bezout = Bezout::of(&so_far, next);
            if !bezout.gcd.is_zero() {
                findings.push(divisions(&so_far, next).finding([&so_far, next], view));
                findings.push(back_substitution([&so_far, next], &bezout, view));
            }
            so_far = bezout.gcd;
        }
        if gcd.is_zero() {
            findings
                .push(Finding::new(text!("Every number divides $0$. By convention the gcd is then $0$.")));
        } else if values.len() > 2 {
            let joined =
                text!("Putting each combination into the next gives $#gcd = #combination$.", ..terms);
            findings.push(Finding::new(joined));
        }
        let hint = text!("Divide the larger number by the smaller, then that by the remainder, and so on.");
        let question = Question::number(text!("What is #name?", ..terms), gcd, hint);
        let lead =
            text!(if gcd.is_zero() { "$#name = #gcd$" } else { "$#name = #gcd = #combination$" }, ..terms);
        let mut worked = Worked::new(self.name(), lead, findings, question);
        worked.opening = opening(&self.operands, "gcd");
        if let ([a, b], false) = (&values[..], view.is_practising()) {
            worked.others.extend(squares(&a.abs(), &b.abs()));
        }
        if let ([a, b], false) = (&values[..], gcd.is_zero()) {
            let [a, b] = [a, b].map(|it| it.abs());
            let multiple = text!(
                "Their least common multiple is $#a · #b / #gcd = #lcm$.",
                lcm = &a * &b / gcd,
                a,
                b,
                gcd
            );
            worked.answer.push(Block::Paragraph(multiple));
        }
        worked
    }
}
