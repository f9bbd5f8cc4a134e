//! `power?x=…&mod=…`

use super::checked::WorkedAnswer;
use super::{Packing, Reply, field};
use crate::document::texts;
use crate::explain::View;
use crate::explain::pages::asked::{Judge, Judgement};
use crate::explain::pages::power::Reduced;
use crate::explain::shared::worked::Worked;
use crate::input::question::Statement;
use crate::input::{ExprKind, Reducer, Way, read_number};
use crate::link::Link;
use crate::math::arith::{Base, decimal, gcd};
use num_integer::Integer;
use num_traits::One;
use serde_json::{Value, json};

/// More last digits are not worth a sentence.
const LAST_DIGITS: usize = 26;

pub fn answer<P: Packing>(link: &Link) -> Reply {
    let x = field(link, "x");
    let read = read_number(x, field(link, "mod"))?;
    let n = &read.modulus.value;
    let mut reducer = Reducer::new(&read.modulus);
    let mut residue = |expr| reducer.residue(expr).map_err(|fault| x.refuse(fault));
    let value = residue(&read.left)?;
    let other = read.right.as_ref().map(residue).transpose()?;
    let steps = std::mem::take(&mut reducer.steps);
    let is_cut = reducer.is_cut;
    let base = match &read.left.kind {
        ExprKind::Power(base, _) => reducer.residue(base).ok(),
        _ => None,
    };
    let has_inverse = steps
        .iter()
        .any(|step| matches!(&step.way, Way::Inverse(unit) if !unit.is_one()) && step.modulus == *n);
    let primes = has_inverse.then(|| reducer.units(n, false).ok()).flatten().map(|units| units.primes);
    let lifted =
        primes.filter(|primes| primes.len() == 1 && primes[0].k > 1).and_then(|mut primes| primes.pop());
    let (tens, rest) = Base::new(10.into()).split(n);
    let has_digits = rest.is_one() && (1..=LAST_DIGITS).contains(&tens) && other.is_none() && read.reaches(n);
    let is_bracketed =
        ["(", "\\left("].iter().any(|start| x.text.trim_start_matches([' ', '$']).starts_with(start));
    let may_be_symbol = is_bracketed && !read.inline_modulus;
    Ok(P::pack(Reduced {
        may_be_symbol,
        read,
        steps,
        is_cut,
        value,
        other,
        base,
        lifted,
        last_digits: has_digits.then_some(tens),
    }))
}

impl WorkedAnswer for Reduced {
    fn json(&self) -> Value {
        let mut answer = json!({ "value": decimal(&self.value) });
        if let Some(other) = &self.other {
            answer["verdict"] = json!(*other == self.value);
        }
        answer
    }

    fn worked(&self, view: &View) -> Worked {
        Worked { unused_field: self.read.inline_modulus.then_some("mod"), ..Self::worked(self, view) }
    }
}

impl Judge for Reduced {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let n = &self.read.modulus.value;
        let Statement::Equals(claimed) = statement else { return None };
        let holds = (&self.value * &claimed.denominator - &claimed.numerator).is_multiple_of(n);
        let wordings = texts!(
            ["$#name ≡ #claimed (mod #n)$", "$#name ≢ #claimed (mod #n)$"],
            name = self.name(),
            claimed,
            n
        );
        gcd(&claimed.denominator, n).is_one().then_some(Judgement { holds, wordings })
    }
}
