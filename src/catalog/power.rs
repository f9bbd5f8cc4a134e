//! The fields, view parameters and examples of `power`.

use super::parameter::{choice, parameters};
use super::{Example, FieldSpec, Group, Lesson, Spec, Topic, problems, worked};
use crate::document::template;

choice!(Inversion {
    Euclid = "euclid", "Euclid";
    Lifting = "lifting", "Lifting";
});

parameters! {
    /// How an inverse modulo a prime power is found.
    METHOD: Inversion = "method", default "euclid";
}

pub const ID: &str = "power";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Residues,
    topic: Topic::Congruences,
    name: "Powers",
    purpose: "Reduces a power, a tower, a quotient or a factorial mod n.",
    exercises: &["Find the last two digits of 7^7^7", "What is 15! mod 17?"],
    lesson: Lesson::POWERS,
    credit: "The theorems are those of Fermat, Euler and Wilson.",
    fields: &[
        FieldSpec::long("x", "A power, a fraction or an exercise", "7^222"),
        FieldSpec::short("mod", "Modulus", "11"),
    ],
    parameters: &[PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[&METHOD.declaration],
    keep_meaning: None,
    kinds: problems::POWER,
    examples: &[
        Example {
            query: "x=3^2025&mod=19",
            title: template!("$3^{2025}$ mod $19$"),
            lesson: template!("The powers go round, so a small exponent will do."),
        },
        Example {
            query: "x=7^7^7&mod=100",
            title: template!("$7^{7^7}$ mod $100$"),
            lesson: template!("Each storey of a tower has its own modulus."),
        },
        Example {
            query: "x=6^1000&mod=360",
            title: template!("$6^{1000}$ mod $360$"),
            lesson: template!("The base shares a factor with the modulus."),
        },
        Example {
            query: "x=5/12&mod=7^3&method=lifting",
            title: template!("$5/12$ mod $7^3$"),
            lesson: template!("An inverse mod $7$ lifts, as a root does."),
        },
        Example {
            query: "x=26!&mod=31",
            title: template!("$26!$ mod $31$"),
            lesson: template!("Count back from $30!$."),
        },
    ],
};
