//! The fields, view parameters and examples of `several`.

use super::common::PROBLEM;
use super::parameter::parameters;
use super::{Example, FieldSpec, Group, Lesson, Spec, Topic, problems, worked};
use crate::document::template;

parameters! {
    /// Where the page starts, of many solutions and of many unknowns.
    LIST_FROM: usize = "list", default "0", depends on [PROBLEM];
    UNKNOWNS_FROM: usize = "unknown", default "0", depends on [PROBLEM];
}

pub const ID: &str = "several";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Several,
    topic: Topic::Congruences,
    name: "Several unknowns",
    purpose: "Solves systems mod n, and ax + by = c.",
    exercises: &["Find all integers x, y with 17x + 29y = 5", "gcd(252, 198)"],
    lesson: Lesson::SEVERAL,
    credit: "Elimination follows Howell, and counting follows Igusa.",
    fields: &[
        FieldSpec::long("f", "Congruences, or an exercise", "x + y = 5, xy = 6"),
        FieldSpec::short("mod", "Modulus", "none"),
    ],
    parameters: &[PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[],
    keep_meaning: None,
    kinds: problems::SEVERAL,
    examples: &[
        Example {
            query: "f=x^2+y^2=1&mod=27",
            title: template!("A circle mod $27$"),
            lesson: template!("Every point is smooth, and has three lifts."),
        },
        Example {
            query: "f=84x+66y=18",
            title: template!("$84x + 66y = 18$"),
            lesson: template!("Euclid’s algorithm, and back-substitution."),
        },
        Example {
            query: "f=2x+4y=2, 6x+3y=9&mod=12",
            title: template!("A linear system mod $12$"),
            lesson: template!("No coefficient has an inverse."),
        },
        Example {
            query: "f=x^2+y=3, xy=2&mod=7^3",
            title: template!("Two curves mod $7^3$"),
            lesson: template!("A point lifts once, splits or dies."),
        },
        Example {
            query: "f=x^2+y^2+z^2=7&mod=64",
            title: template!("Three squares"),
            lesson: template!("The least modulus with no solution."),
        },
        Example {
            query: "f=y^2=x^3&mod=5^12",
            title: template!("A cusp mod $5^12$"),
            lesson: template!("Counted, and not listed."),
        },
    ],
};
