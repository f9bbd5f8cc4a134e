//! The questions that ask for a whole answer at once, where that is not a list of whole numbers.

use super::notation::{compact, fraction, prime};
use super::question::{Question, not_understood};
use crate::document::{Term, Text, text};
use crate::input::Field;
use crate::math::arith::Fraction;
use crate::math::padic::Expansion;

const ASKED_DIGITS: usize = 6;

/// The lowest digits of the unit part. `None` for 0, which has none.
pub fn lowest_digits(name: Text, x: &Expansion) -> Option<Question> {
    let digits: Vec<String> =
        (!x.x.is_zero()).then(|| x.digits(0..ASKED_DIGITS))?.iter().map(ToString::to_string).collect();
    let has_short_digits = *x.base.p() <= 10.into();
    let prompt = text!(
        if x.valuation == 0 {
            "What are the first six digits in the #p-adic expansion of #name? Start with the lowest."
        } else {
            "What are the first six digits in the #p-adic expansion of #name? Start with the lowest that is not $0$."
        },
        p = prime(&x.base),
        name
    );
    let solution = digits.join(", ").to_text();
    let mark = move |typed: &str| {
        let given: Vec<&str> = match has_short_digits {
            true => typed.matches(|sign: char| sign.is_ascii_digit()).collect(),
            false => typed.split(|sign: char| !sign.is_ascii_digit()).filter(|run| !run.is_empty()).collect(),
        };
        if given.len() != ASKED_DIGITS {
            return Err(not_understood(text!("Give six digits, with commas between them.")));
        }
        let agreed = given.iter().zip(&digits).take_while(|(given, digit)| given == digit).count();
        let verdict = text!(
            match agreed {
                ASKED_DIGITS => "*Right.*",
                _ if given.iter().rev().eq(&digits) => "Those are the digits, but the lowest comes first.",
                0 => "Not quite: the first digit is wrong.",
                _ => "Not quite: they are right up to digit #agreed, and the next is wrong.",
            },
            agreed
        );
        if given == digits { Ok(verdict) } else { Err(verdict) }
    };
    Some(Question::marked_by(prompt, solution, mark))
}

pub fn one_fraction(prompt: Text, x: &Fraction, hint: Text) -> Question {
    let expected = x.clone();
    let mark = move |typed: &str| match (Field { name: "", text: typed }).fraction() {
        Ok(given) if given == expected => Ok(text!("*Right.*")),
        Ok(given) if given == expected.negated() => {
            Err(text!("Check the sign: that is the negative of the answer."))
        }
        Ok(_) => Err(text!("Not quite. #hint", hint)),
        Err(refusal) => Err(not_understood(refusal.message.to_text())),
    };
    Question::marked_by(prompt, fraction(x, compact).to_text(), mark)
}
