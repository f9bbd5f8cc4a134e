//! The fields, view parameters and examples of `order`.

use super::common::PROBLEM;
use super::parameter::{choice, parameters};
use super::worked::{self, GENERATOR};
use super::{Example, FieldSpec, Group, Lesson, Spec, Topic, problems};
use crate::document::template;

choice!(LogMethod {
    Indices = "indices", "Indices";
    Pohlig = "pohlig", "Pohlig–Hellman";
    Shanks = "shanks", "Giant steps";
});

choice!(Sought {
    Roots = "roots", "Primitive roots";
    Totient = "phi", "φ(n)";
    Indices = "indices", "Indices";
});

parameters! {
    /// Without it the size of the problem decides.
    METHOD: LogMethod = "method";
    /// What is shown of a modulus alone.
    FIND: Sought = "find", default "roots";
    /// Where the page of a long answer starts.
    ROOTS_FROM: usize = "list", default "0", depends on [PROBLEM];
}

pub const ID: &str = "order";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Residues,
    topic: Topic::Congruences,
    name: "Orders",
    purpose: "Finds orders, primitive roots and logarithms mod n.",
    exercises: &["Find all primitive roots of 25", "Solve 3^x ≡ 11 (mod 17)"],
    lesson: Lesson::POWERS,
    credit: "Large logarithms follow Shanks, and Pohlig and Hellman.",
    fields: &[
        FieldSpec::long("a", "Base a, or an exercise", "blank for primitive roots"),
        FieldSpec::short("mod", "Modulus", "25"),
        FieldSpec::short("b", "Target b", "for a^x ≡ b"),
    ],
    parameters: &[PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[&METHOD.declaration, &FIND.declaration, &GENERATOR.declaration],
    keep_meaning: None,
    kinds: problems::ORDER,
    examples: &[
        Example {
            query: "a=2&mod=43",
            title: template!("The order of $2$ mod $43$"),
            lesson: template!("Only the divisors of $42$ need testing."),
        },
        Example {
            query: "mod=25",
            title: template!("Primitive roots mod $25$"),
            lesson: template!("Leave the base out, to find them all."),
        },
        Example {
            query: "a=14&mod=29^2",
            title: template!("The order of $14$ mod $29^2$"),
            lesson: template!("A primitive root that does not survive the lift."),
        },
        Example {
            query: "a=9&mod=17&b=13",
            title: template!("$9^x ≡ 13 (mod 17)$"),
            lesson: template!("Indices make it linear."),
        },
        Example {
            query: "a=2&mod=3^6&b=55",
            title: template!("$2^x ≡ 55 (mod 3^6)$"),
            lesson: template!("An exponent lifts too, one digit at a time."),
        },
        Example {
            query: "a=2&mod=211&b=41",
            title: template!("$2^x ≡ 41 (mod 211)$"),
            lesson: template!("One small search for each prime of $210$."),
        },
    ],
};
