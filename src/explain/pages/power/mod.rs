//! The page for a number mod n: a power, a tower, a fraction or a factorial.

mod inverse;
mod steps;

use crate::catalog::Tool;
use crate::catalog::power::{Inversion, METHOD};
use crate::document::{Atom, Block, Formula, Text, terms, text};
use crate::explain::View;
use crate::explain::shared::cycle::{self, Marks};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::number;
use crate::explain::shared::question::Question;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::input::{Expr, ExprKind, Number, Step};
use crate::math::arith::PrimePower;
use num_bigint::BigInt;

pub struct Reduced {
    pub read: Number,
    pub steps: Vec<Step>,
    /// Whether there were further steps.
    pub is_cut: bool,
    pub value: BigInt,
    /// That of the right side, if there is one.
    pub other: Option<BigInt>,
    /// The residue of the base, where the whole is a power.
    pub base: Option<BigInt>,
    /// The modulus, where an inverse can be lifted to it.
    pub lifted: Option<PrimePower>,
    /// The k of a modulus 10^k, where the number is whole and has at least so many digits.
    pub last_digits: Option<usize>,
    /// Whether it was typed in brackets, with no modulus beside it.
    pub may_be_symbol: bool,
}

impl Reduced {
    pub fn name(&self) -> Formula {
        as_read(&self.read.left, 'x')
    }

    fn n(&self) -> &BigInt {
        &self.read.modulus.value
    }

    pub fn question(&self) -> Question {
        let prompt = text!("What is $#name$ mod #n?", name = self.name(), n = self.n());
        let hint =
            text!("Reduce after every product. Mind that an exponent does not count mod #n.", n = self.n());
        Question::residue(prompt, &self.value, self.n(), hint).sign_slip()
    }

    fn lead(&self) -> Text {
        let terms = terms!(name = self.name(), value = self.value, n = self.n());
        let Some((right, other)) = self.read.right.as_ref().zip(self.other.as_ref()) else {
            return text!("$#name ≡ #value (mod #n)$.", ..terms);
        };
        let right = as_read(right, 'x');
        text!(
            match *other == self.value {
                true => "*True:* mod #n both sides come to #value.",
                false if right == number(other) => "*False:* $#name ≡ #value (mod #n)$, not #other.",
                false => "*False:* $#name ≡ #value (mod #n)$, but $#right ≡ #other (mod #n)$.",
            },
            right,
            other,
            ..terms
        )
    }

    fn digits(&self) -> Option<Text> {
        let count = self.last_digits?;
        let written = Formula(vec![Atom::Number(format!("{:0>count$}", self.value))]);
        Some(text!(
            if count == 1 {
                "So its last digit is #written."
            } else {
                "So its last #count digits are #written."
            },
            count,
            written
        ))
    }

    /// The other reading of (3/7).
    fn as_symbol(&self) -> Option<Text> {
        let (sign, fraction) = match &self.read.left.kind {
            ExprKind::Negative(inner) => (-1, &inner.kind),
            other => (1, other),
        };
        let ExprKind::Product(factors) = fraction else { return None };
        let [top, Expr { kind: ExprKind::Divisor(bottom), .. }] = &factors[..] else { return None };
        let (a, n) = top.as_integer().zip(bottom.as_integer())?;
        let link =
            text!("the Legendre symbol").linked(Tool::Legendre.link().with("a", a * sign).with("n", &n));
        (self.may_be_symbol && n.bit(0))
            .then(|| text!("This was read as a fraction. You may have meant #link.", link).for_screen())
    }

    pub fn worked(&self, view: &View) -> Worked {
        let n = as_read(&self.read.modulus.written, 'x');
        let statement = match &self.read.right {
            Some(right) => {
                text!(
                    "Decide whether $#name ≡ #right (mod #n)$",
                    name = self.name(),
                    right = as_read(right, 'x'),
                    n
                )
            }
            None => text!("$#name$ mod $#n$", name = self.name(), n),
        };
        let (method, switch) = view.switch(&METHOD, "Method");
        let lifted = self.lifted.as_ref().filter(|_| method == Inversion::Lifting);
        let mut findings: Vec<Finding> = Vec::new();
        for step in &self.steps {
            findings.extend(steps::findings(step, lifted.filter(|_| step.modulus == *self.n()), view));
        }
        if self.is_cut {
            findings
                .push(Finding::new(text!("A computer goes on in the same way. #lead", lead = self.lead())));
        } else if findings.is_empty() {
            let text =
                text!("There is nothing to reduce: #value is below #n.", value = self.value, n = self.n());
            findings.push(Finding::new(text));
        }
        let mut worked = Worked::new(statement, self.lead(), findings, self.question());
        worked.answer.extend(self.digits().map(Block::Paragraph));
        worked.answer.extend(self.as_symbol().map(Block::Paragraph));
        worked.switch = self.lifted.is_some().then_some(switch);
        worked.others.extend(
            self.base.as_ref().and_then(|base| cycle::section(base, self.n(), Marks::Sought(&self.value))),
        );
        worked
    }
}
