//! The gcd, the lcm, and the gcd as a combination.

use super::{ID, in_integers};
use crate::input::question::{Formula, Problem, Slots, Statement, Want};
use crate::math::arith::gcd;

/// The function's value at some numbers, with what is claimed of it.
fn value_at(slots: &mut Slots, function: &str, operands: Vec<Formula>, has_equals: bool) -> Option<Problem> {
    let claimed = has_equals.then(|| slots.take_as("term", |values| values[0].value())).flatten();
    let is_denied = claimed.is_some() && slots.flag("denied");
    let claim = claimed.map(|value| slots.claim(Statement::Equals(value), is_denied));
    // The commas keep their spacing, which tells the tool whether that of 1,000 parts two numbers.
    let as_typed = |all: Formula, next: Formula| {
        Formula::built(
            if all.span().end + 1 == next.span().start { "#1,#2" } else { "#1, #2" },
            &[&all, &next],
        )
    };
    let f = Formula::built(&format!("{function}(#1)"), &[&operands.into_iter().reduce(as_typed)?]);
    Some(Problem::new(ID, "Find #f", Want { claim, ..Want::default() }).with("f", f))
}

pub fn common_multiple(slots: &mut Slots) -> Option<Problem> {
    let operands = slots.take_as("lcm", |values| Some(values.to_vec()))?;
    let has_equals = slots.flag("=");
    value_at(slots, "lcm", operands, has_equals)
}

/// With the combination that is asked for, as in “write it as 84x + 66y”, it is that equation.
pub fn common_divisor(slots: &mut Slots) -> Option<Problem> {
    let operands = slots.take_as("gcd", |values| Some(values.to_vec()))?;
    let has_equals = slots.flag("=");
    let name = slots.take_as("called", |values| values[0].letter().and(Some(values[0].clone())));
    let beside_name = |sides: &[Formula]| {
        let place = sides.iter().position(|side| Some(side) == name.as_ref())?;
        Some(sides[1 - place].clone())
    };
    let form = slots.take_as("sides", |sides| beside_name(sides).filter(|it| !it.is_constant()));
    let form = form
        .or_else(|| slots.take_as("term", |values| Some(values[0].clone()).filter(|it| !it.is_constant())));
    let Some(form) = form.filter(|form| operands.len() == 2 || !is_combination(form, &operands)) else {
        return value_at(slots, "gcd", operands, has_equals);
    };
    let value = operands.iter().try_fold(0.into(), |all, next| Some(gcd(&all, &next.integer()?)))?;
    slots.flag("solution|exist");
    Some(in_integers(Formula::built(&format!("#1 = {value}"), &[&form]), Want::default()))
}

/// Whether it is each of them times a letter, added up.
fn is_combination(form: &Formula, operands: &[Formula]) -> bool {
    let text = form.text();
    let numbers = text.split('+').map(|term| term.trim().strip_suffix(char::is_alphabetic));
    let texts: Vec<String> = operands.iter().map(Formula::text).collect();
    form.letters().len() == operands.len() && numbers.eq(texts.iter().map(|text| Some(&text[..])))
}
