//! The least common multiple, from the gcd.

use super::gcd::divisions;
use super::operands::{as_written, opening};
use super::squares::squares;
use crate::document::{Text, terms, text};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::several::Operands;
use crate::math::arith::lcm;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

pub struct CommonMultiple {
    operands: Operands,
    pub lcm: BigInt,
}

/// lcm(a, b)·gcd(a, b) = ab, for positive a and b.
fn from_gcd(a: &BigInt, b: &BigInt, multiple: &BigInt, view: &View) -> [Finding; 2] {
    let terms = terms!(a, b, d = a * b / multiple, multiple);
    let found = text!(
        "The gcd times the lcm is the product of the two numbers. So $lcm(#a, #b) = #a · #b / #d = #multiple$.",
        ..terms
    );
    let hint = text!("Divide the product of the two numbers by their gcd.");
    let question = Question::number(text!("What is $lcm(#a, #b)$?", ..terms), multiple, hint);
    [divisions(a, b).finding([a, b], view), Finding::new(found).asking(question)]
}

impl CommonMultiple {
    pub fn of(operands: Operands) -> Self {
        let with = |all: BigInt, (_, next): &(_, BigInt)| match all.is_zero() || next.is_zero() {
            true => BigInt::ZERO,
            false => lcm(&all, &next.abs()),
        };
        Self { lcm: operands.iter().fold(BigInt::one(), with), operands }
    }

    pub fn name(&self) -> Text {
        text!("$lcm(#all)$", all = as_written(&self.operands))
    }

    pub fn worked(&self, view: &View) -> Worked {
        let sizes: Vec<BigInt> = self.operands.iter().map(|(_, value)| value.abs()).collect();
        let mut findings = Vec::new();
        if self.lcm.is_zero() {
            findings.push(Finding::new(text!("The only multiple of $0$ is $0$, so that is the lcm.")));
        } else {
            let mut so_far = sizes[0].clone();
            for next in &sizes[1..] {
                let multiple = lcm(&so_far, next);
                findings.extend(from_gcd(&so_far, next, &multiple, view));
                so_far = multiple;
            }
        }
        let terms = terms!(name = self.name(), multiple = self.lcm);
        let hint = text!("The lcm of two numbers is their product divided by their gcd.");
        let question = Question::number(text!("What is #name?", ..terms), &self.lcm, hint);
        let mut worked = Worked::new(self.name(), text!("$#name = #multiple$", ..terms), findings, question);
        worked.opening = opening(&self.operands, "lcm").filter(|_| !self.lcm.is_zero());
        if let ([a, b], false) = (&sizes[..], view.is_practising()) {
            worked.others.extend(squares(a, b));
        }
        worked
    }
}
