//! What the page adds to practice: it chooses the next problem, and notes how each one went.

use super::storage;
use crate::cast::Rounded;
use crate::catalog::common::{NEXT, PRACTICE};
use crate::catalog::{Dice, Tool};
use crate::course::progress::Attempt;
use crate::course::{ProblemKind, revision};
use crate::input::excerpt;
use crate::link::Link;
use js_sys::{Date, Math};

pub const CANNOT_REMEMBER: &str = "This browser’s storage is blocked or full, so it cannot remember your progress \
                                   once you leave. Practice still works.";

pub fn now() -> u64 {
    Date::now().whole::<u64>()
}

/// The problem that a link to `revise` asks for, if it does. `left` is the link that was shown before.
pub fn next_problem(link: &Link, left: &Link) -> Option<Link> {
    NEXT.of(link).filter(|_| link.tool == Tool::Revise.spec().id)?;
    let mut dice = Dice::of((Math::random() * f64::from(u32::MAX)).whole::<u32>());
    revision::next_problem(link, left, &storage::load().progress, now(), &mut dice)
}

/// For a link to `revise` that has led to no problem.
pub fn unknown_skill(link: &Link) -> Option<String> {
    let names = NEXT.of(link).filter(|_| link.tool == Tool::Revise.spec().id)?;
    Some(format!("The link asks for a skill “{}” that does not exist.", excerpt(names)))
}

/// Only a generated problem has a skill to count for.
pub fn note(link: &Link, right: bool) {
    if let Some((kind, seed)) = ProblemKind::of(link) {
        storage::add(vec![Attempt { kind: kind.full_id(), seed, right, time: now() }]);
    }
}

/// Leaving practice for the same problem shows its answer.
pub fn note_giving_up(before: &Link, after: &Link) {
    if PRACTICE.is_on(before) && !PRACTICE.is_on(after) && ProblemKind::of(before) == ProblemKind::of(after) {
        note(before, false);
    }
}

pub fn warning(link: &Link) -> Option<String> {
    let is_counted = PRACTICE.is_on(link) && ProblemKind::of(link).is_some();
    (is_counted && !storage::can_remember()).then(|| CANNOT_REMEMBER.to_owned())
}
