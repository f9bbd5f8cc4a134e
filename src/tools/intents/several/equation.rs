//! Equations in integers, with their bounds.

use super::{in_integers, unknowns};
use crate::input::question::{Focus, Formula, IN_INTEGERS, Problem, Slots, Want};
use num_bigint::BigInt;

const MAY_BE_APART: &str = "may be a problem of its own. Write “the system” to join them, or number them";

/// One equation, or those of a system that is said to be in integers.
fn equations(slots: &mut Slots) -> Option<Vec<Vec<Formula>>> {
    let each = slots.take_all("congruence");
    match each.is_empty() {
        true => slots.take_as("sides", |sides| Some(vec![sides.to_vec()])),
        false => (each.iter().all(|one| one.len() == 2) && slots.has(IN_INTEGERS)).then_some(each),
    }
}

/// A modulus that is left over in its field does not serve a sentence about an equation.
pub fn equation(slots: &mut Slots) -> Option<Problem> {
    let each = equations(slots)?;
    let is_linear = each.iter().flatten().all(Formula::is_linear);
    let is_asked = (is_linear && slots.has("find|show|decide|howmany|integer")) || !slots.has("modulus");
    let letters = unknowns(slots, &each).filter(|_| is_asked && !slots.has("congruent"))?;
    // In ax + by = 1 the other letters are parameters.
    (letters.len() <= 2 || is_linear || !slots.has("general")).then_some(())?;
    if each.len() >= letters.len().max(2) && !slots.has("system|systems|{|satisfy") {
        slots.doubt(each[1][0].span().to(each[1][1].span()), MAY_BE_APART);
    }
    let mut f = Formula::listed(each.iter().map(|sides| Formula::built("#1 = #2", &[&sides[0], &sides[1]])))?;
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
