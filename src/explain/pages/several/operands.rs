//! The numbers of a gcd or an lcm.

use crate::document::{Formula, Text, text};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{commas, number};
use crate::input::several::Operands;
use num_traits::Signed;

pub fn as_written(operands: &Operands) -> Formula {
    commas(operands.iter().map(|(written, _)| as_read(written, 'x')))
}

/// What is done with them before Euclid's algorithm, if anything is.
pub fn opening(operands: &Operands, function: &str) -> Option<Text> {
    let worked_out = operands.iter().filter(|(written, _)| written.as_integer().is_none());
    let each: Vec<Text> = worked_out
        .map(|(it, value)| text!("$#it = #value$", it = as_read(it, 'x'), value = number(value)))
        .collect();
    let has_signs = operands.iter().any(|(_, value)| value.is_negative());
    let sentences = [
        (!each.is_empty()).then(|| text!("Here #each.", each = Text::list(each, "and"))),
        has_signs.then(|| text!("Signs do not change the #function.", function)),
        (operands.len() > 2)
            .then(|| text!("Take the numbers one at a time, each with the #function so far.", function)),
    ];
    Some(Text::join(sentences.into_iter().flatten(), " ")).filter(|opening| !opening.0.is_empty())
}
