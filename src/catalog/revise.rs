//! `revise`, which lists the skills of a course. The page itself makes it, from the student's progress.

use super::common::{FINAL, LEVEL, NEXT, PANEL, VIEW};
use super::{Group, Lesson, Spec, Topic};
use crate::link::Link;

/// As a value of `next`: the skills of a first course, and any other that the student has begun.
#[cfg(any(feature = "app", test))]
pub const ANY: &str = "any";

/// What one problem of a revision hands on to the next.
pub fn carried(link: &Link) -> Link {
    let names =
        [&NEXT.declaration, &LEVEL.declaration, &FINAL.declaration, &VIEW.declaration, &PANEL.declaration]
            .map(|it| it.name);
    Link::default().and(link.clone().keeping(|name| names.contains(&name)))
}

pub static SPEC: Spec = Spec {
    id: "revise",
    // It needs no worker, but most of its problems need this one.
    group: Group::Congruences,
    topic: Topic::Course,
    name: "Revise",
    purpose: "Sets you problems, and remembers how they went.",
    exercises: &[],
    lesson: Lesson::LEMMA,
    credit: "",
    fields: &[],
    parameters: &[],
    steps_depend_on: &[],
    keep_meaning: None,
    kinds: &[],
    examples: &[],
};
