//! The fields, view parameters and examples of `legendre`.

use super::common::PROBLEM;
use super::parameter::{choice, parameters};
use super::{Example, FieldSpec, Group, Lesson, Spec, Topic, problems, worked};
use crate::document::template;

choice!(SymbolMethod {
    Laws = "reciprocity", "Reciprocity";
    Euler = "euler", "Euler’s criterion";
    Gauss = "gauss", "Gauss’s lemma";
});

parameters! {
    METHOD: SymbolMethod = "method", default "reciprocity";
    /// Where the page of a long answer starts.
    SQUARES_FROM: usize = "list", default "0", depends on [PROBLEM];
}

pub const ID: &str = "legendre";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Residues,
    topic: Topic::Congruences,
    name: "Squares",
    purpose: "Finds Legendre and Jacobi symbols, and the squares mod n.",
    exercises: &["Evaluate the Legendre symbol (219/383)", "For which primes is 3 a square?"],
    lesson: Lesson::SQUARES,
    credit: "The law of reciprocity was first proved by Gauss.",
    fields: &[
        FieldSpec::long("a", "Upper number a, or an exercise", "219"),
        FieldSpec::short("n", "Lower n", "383"),
    ],
    parameters: &[PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[&METHOD.declaration],
    keep_meaning: None,
    kinds: problems::LEGENDRE,
    examples: &[
        Example {
            query: "a=30&n=53",
            title: template!("$30$ over $53$"),
            lesson: template!("Factor, turn over, reduce."),
        },
        Example {
            query: "a=7&n=19&method=gauss",
            title: template!("$7$ over $19$, after Gauss"),
            lesson: template!("Count the multiples that land in the upper half."),
        },
        Example {
            query: "a=2&n=15",
            title: template!("$2$ over $15$"),
            lesson: template!("A Jacobi symbol of $1$, and yet no square."),
        },
        Example {
            query: "n=13",
            title: template!("The squares mod $13$"),
            lesson: template!("Leave the upper number out, to list them."),
        },
        Example {
            query: "a=-3",
            title: template!("Where $−3$ is a square"),
            lesson: template!("Leave the lower number out, for all primes at once."),
        },
    ],
};
