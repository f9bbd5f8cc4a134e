//! One equation in integers, with its bounds.

use super::{in_integers, unknowns};
use crate::input::question::{Focus, Formula, Problem, Slots, Want};
use num_bigint::BigInt;

/// A modulus that is left over in its field does not serve a sentence about an equation.
pub fn equation(slots: &mut Slots) -> Option<Problem> {
    let sides = slots.take_as("sides", |sides| Some(sides.to_vec()))?;
    let is_linear = !sides.iter().any(|side| side.has('^') || side.has_product_of_letters());
    let is_asked = (is_linear && slots.has("find|show|decide|howmany|integer")) || !slots.has("modulus");
    let letters =
        unknowns(slots, std::slice::from_ref(&sides)).filter(|_| is_asked && !slots.has("congruent"))?;
    // In ax + by = 1 the other letters are parameters.
    (letters.len() <= 2 || !slots.has("general")).then_some(())?;
    let mut f = Formula::built("#1 = #2", &[&sides[0], &sides[1]]);
    let signs = [("positive", 1), ("nonnegative", 0)];
    let least =
        |letter: &char| signs.iter().find(|(word, _)| slots.is_said_of(word, *letter)).map(|it| it.1.into());
    let least: Vec<Option<BigInt>> = letters.iter().map(least).collect();
    slots.flag("positive|nonnegative");
    for (letter, least) in letters.iter().zip(least) {
        let lower = least.max(slots.named_bound("lower", *letter));
        let upper = slots.named_bound("upper", *letter);
        for (sign, bound) in [('≥', lower), ('≤', upper)] {
            f = bound
                .into_iter()
                .fold(f, |f, bound| Formula::built(&format!("#1, {letter} {sign} {bound}"), &[&f]));
        }
    }
    let claim = slots.solvability(&Focus::Whole);
    slots.flag("solution");
    Some(in_integers(f, Want { claim, ..Want::default() }))
}
