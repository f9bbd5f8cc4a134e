//! The fields, view parameters and examples of `matrix`.

use super::common::PROBLEM;
use super::parameter::{choice, parameters};
use super::{Example, FieldKind, FieldSpec, Group, Lesson, Spec, Topic, Value, problems, several, worked};
use crate::document::template;

choice!(InverseMethod {
    Determinant = "determinant", "Determinant";
    Rows = "rows", "Row operations";
    Lifting = "lifting", "Lifting";
});

/// What a page calls its first matrix, and its second if it has one.
#[derive(Clone, Copy, PartialEq)]
pub struct Names(pub char, pub Option<char>);

impl Names {
    /// Whether they are different capitals, for which the working has no use of its own.
    pub fn suit(self, is_modular: bool) -> bool {
        let taken = match (self.1, is_modular) {
            (None, true) => "EILTX",
            (None, false) => "CDIMNRSXY",
            (Some(_), true) => "",
            (Some(_), false) => "DMN",
        };
        let is_free = |name: char| name.is_ascii_uppercase() && !taken.contains(name);
        is_free(self.0) && self.1.is_none_or(|second| is_free(second) && second != self.0)
    }
}

impl Value for Names {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = &["K", "C", "BA", "MN", "AA"];

    fn parse(text: &str) -> Option<Self> {
        let mut letters = text.chars();
        let names = Self(letters.next()?, letters.next());
        letters.next().is_none().then_some(names)
    }

    fn write(&self) -> String {
        [self.0].into_iter().chain(self.1).collect()
    }
}

parameters! {
    /// The letters of an exercise, for an inverse, a sum, a difference or a product.
    NAMES: Names = "names", depends on [PROBLEM];
    /// For an inverse mod n. Without it the size and the modulus decide.
    INVERSE_METHOD: InverseMethod = "method";
    ROWS_FROM: usize = "top", default "0", depends on [PROBLEM];
    COLUMNS_FROM: usize = "left", default "0", depends on [PROBLEM];
    EUCLID_FROM: usize = "euclid", default "0", depends on [PROBLEM];
}

pub const ID: &str = "matrix";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Matrices,
    topic: Topic::Matrices,
    name: "Matrices",
    purpose: "Inverts a matrix mod n, or exactly by lifting.",
    exercises: &["Find the inverse of [[1, 2], [3, 5]]"],
    lesson: Lesson::MATRICES,
    credit: "The exact inverse is Dixon’s method, with examples from Chao Lu’s report.",
    fields: &[
        FieldSpec { kind: FieldKind::Lines, ..FieldSpec::long("a", "Matrix A", "1 2; 3 5") },
        FieldSpec {
            kind: FieldKind::Lines,
            needs: Some("op"),
            ..FieldSpec::long("b", "Matrix B, or right-hand side b", "1; 0")
        },
        FieldSpec::choice(
            "op",
            "Find",
            &[
                ("inverse", "the inverse"),
                ("solve", "x in Ax = b"),
                ("sum", "A + B"),
                ("difference", "A − B"),
                ("product", "A · B"),
            ],
        ),
        FieldSpec::short("mod", "Modulus", "none"),
        FieldSpec { unless: Some("mod"), ..FieldSpec::short("p", "Prime p", "automatic") },
    ],
    parameters: &[PARAMETERS, several::PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[&INVERSE_METHOD.declaration],
    keep_meaning: None,
    kinds: problems::MATRIX,
    examples: &[
        Example {
            query: "a=3 3; 2 5&mod=26",
            title: template!("The key of a Hill cipher"),
            lesson: template!("Its inverse mod $26$ deciphers."),
        },
        Example {
            query: "a=2 3; 1 4&mod=7^3",
            title: template!("An inverse mod $7^3$"),
            lesson: template!("It lifts one digit at a time."),
        },
        Example {
            query: "a=1 5 2; 1 1 7; 0 8 2",
            title: template!("An exact inverse"),
            lesson: template!("A $3 × 3$ inverse from its 5-adic digits."),
        },
        Example {
            query: "a=1 1/2 1/3 1/4; 1/2 1/3 1/4 1/5; 1/3 1/4 1/5 1/6; 1/4 1/5 1/6 1/7",
            title: template!("A Hilbert matrix"),
            lesson: template!("Hard for floating point, and no trouble here."),
        },
        Example {
            query: "a=2 1 -1; -3 -1 2; 5 1 2&op=solve&b=8; -11; 1",
            title: template!("A linear system"),
            lesson: template!("One column to lift, in place of a whole inverse."),
        },
        Example {
            query: "a=1/2 1/3; 1/4 2&op=product&b=3 -1/7; 1/6 1",
            title: template!("A product through Hensel codes"),
            lesson: template!("Fractions multiply as whole numbers, with a proven number of digits."),
        },
    ],
};
