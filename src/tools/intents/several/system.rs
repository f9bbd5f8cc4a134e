//! Congruences in several unknowns, and the lifts of one of their solutions.

use super::{ID, UNCLEAR, unknowns};
use crate::input::Span;
use crate::input::question::{Claim, Focus, Formula, Problem, Slots, Statement, Want, congruence};
use crate::math::sorting::Sorted;
use crate::tools::intents::solve;

const ELLIPTIC: &str = "is an elliptic curve. It also has a point at infinity, which is not counted here";
const NARROWED: &str = "has several unknowns, whose solutions cannot be narrowed down here";
const IN_INTEGERS: &str = "may be an equation in integers, which cannot be solved together with a congruence";
const OF_LIFTS: &str =
    "is asked about the solutions that lift, and only those for one modulus are found here";

pub fn system(slots: &mut Slots) -> Option<Problem> {
    let mut each = slots.take_all("congruence");
    let mut n = None;
    if each.is_empty() {
        let term = slots.peek("term").filter(|_| !slots.has("sides")).cloned();
        let second = Formula::unknowns(&term).get(1).copied().filter(|_| !slots.has("solution|howmany|call"));
        second.into_iter().for_each(|letter| slots.doubt(letter.span, UNCLEAR));
        each.push(slots.take_as("sides|term", |values| Some(values.to_vec()))?);
        n = Some(slots.constant("modulus")?);
    } else if !each.iter().all(|one| one.get(2).is_some_and(Formula::is_constant)) {
        return None;
    }
    let letters = unknowns(slots, &each)?;
    let first = each[0][0].span().to(each[0][each[0].len().min(2) - 1].span());
    let congruences = slots.take_all("congruent").len();
    let is_narrowed = has_other_bounds(slots, &letters, n.as_ref());
    let start = start(slots, &letters);
    let doubts = [
        (slots.has("elliptic"), ELLIPTIC),
        (has_side_condition(&each, congruences, slots.has("integer|with")), IN_INTEGERS),
        (start.is_none() && slots.has("lift") && slots.has("query"), OF_LIFTS),
    ];
    doubts.into_iter().filter(|(applies, _)| *applies).for_each(|(_, cause)| slots.doubt(first, cause));
    if let Some(start) = start {
        // The moduli now differ, so each congruence carries its own.
        if let Some(n) = n.take() {
            each[0].resize(2, Formula::made("0", first));
            each[0].push(n);
        }
        each.extend(start);
    }
    letters[1..].iter().for_each(|letter| _ = slots.for_all(*letter));
    let mut want = solve::want(slots, Focus::Whole, letters[0]);
    if congruences == 0 && slots.has("integer") {
        want.claim = want.claim.map(|claim| about_integers(slots, claim, first));
    }
    if is_narrowed || !(Want { claim: None, ..want.clone() }).is_whole() {
        slots.doubt(each[0][0].span(), NARROWED);
    }
    let written = |one: &Vec<Formula>| {
        let spaced: Vec<Formula> = one.iter().map(Formula::with_letters_apart).collect();
        if one.len() == 1 { spaced[0].clone() } else { congruence(&spaced) }
    };
    let title =
        if n.is_some() { "Solve #f (mod #mod) in several unknowns" } else { "Solve #f in several unknowns" };
    let problem = Problem::new(ID, title, want).with("f", Formula::listed(each.iter().map(written))?);
    Some(n.into_iter().fold(problem, |problem, n| problem.with("mod", n)))
}

/// Takes the bounds, and says whether any does more than ask for the least residues.
fn has_other_bounds(slots: &mut Slots, letters: &[char], n: Option<&Formula>) -> bool {
    let last = n.and_then(Formula::integer).map(|n| n - 1);
    let narrows = |letter: &&char| {
        let [lower, upper] = ["lower", "upper"].map(|side| slots.named_bound(side, **letter));
        lower.is_some_and(|lower| lower != 0.into()) || (upper.is_some() && upper != last)
    };
    letters.iter().filter(narrows).count() > 0
}

/// A modulus can show that an equation has no solution in integers, and never that it has one.
fn about_integers(slots: &mut Slots, claim: Claim, equation: Span) -> Claim {
    if slots.has("but|though") {
        slots.doubt(equation, "has one claim for the integers and one for a modulus. Ask one at a time");
    }
    match claim.is_denied && claim.statement == Statement::Solvable {
        true => Claim { statement: Statement::Obstructed, is_denied: false, ..claim },
        false => claim,
    }
}

/// In “3x + 5y = 7 with x ≡ 0 (mod 2)” the modulus is that of the condition alone. `congruences` of them have a ≡.
fn has_side_condition(each: &[Vec<Formula>], congruences: usize, is_worded_so: bool) -> bool {
    let [first, .., last] = each else { return false };
    let is_mixed =
        if congruences == 0 { is_worded_so && last[0].letter().is_some() } else { congruences < each.len() };
    is_mixed && first[2].span() == last[2].span()
}

/// The solution that is to be lifted, as a congruence for each unknown.
fn start(slots: &mut Slots, letters: &[char]) -> Option<Vec<Vec<Formula>>> {
    let below = slots.peek("below")?.clone();
    let point = slots.take_as("start", |values| (values.len() == letters.len()).then(|| values.to_vec()))?;
    let congruence = |(letter, value): (char, Formula)| {
        vec![Formula::made(&letter.to_string(), value.span()), value, below.clone()]
    };
    Some(letters.to_vec().sorted().into_iter().zip(point).map(congruence).collect())
}
