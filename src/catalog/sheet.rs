//! The fields, view parameters and examples of `sheet`.

use super::common::PROBLEM;
use super::parameter::{choice, parameters};
use super::{Example, FieldKind, FieldSpec, Group, Lesson, Spec, Topic};
use crate::document::template;

choice!(Part {
    Problems = "problems", "The sheet";
    Answers = "answers", "Short answers";
    Key = "key", "Worked key";
});

parameters! {
    PART: Part = "part", default "problems";
    /// The one that is shown, from 1.
    VERSION: usize = "version", default "1";
    /// Where the page of a long key starts.
    KEY_FROM: usize = "problems", default "0", depends on [PROBLEM, PART];
    /// The problems that were drawn again, each as often as it is named. They outlast any change to the sheet.
    REPLACED: Vec<String> = "replaced";
}

pub static SPEC: Spec = Spec {
    id: "sheet",
    group: Group::All,
    topic: Topic::Course,
    name: "Problem sheets",
    purpose: "Makes problem sheets, with their keys.",
    exercises: &[],
    lesson: Lesson::LEMMA,
    credit: "Each problem is solved by its own tool.",
    fields: &[
        FieldSpec::long("title", "Title", "Problem sheet"),
        FieldSpec::short("versions", "Versions", "1"),
        FieldSpec::short("largest", "Largest modulus", "any"),
        FieldSpec::short("seed", "Seed", "1"),
        FieldSpec::long("kinds", "Kinds, as chosen below", "none"),
        FieldSpec {
            kind: FieldKind::Lines,
            ..FieldSpec::long("own", "Your own problems, numbered or one to a line", "Solve x^2 ≡ 2 (mod 49)")
        },
    ],
    parameters: &[PARAMETERS],
    steps_depend_on: &[],
    keep_meaning: None,
    kinds: &[],
    examples: &[
        Example {
            query: "title=Hensel’s lemma&kinds=lifting-1:2,lifting-2:1,singular-1:1,singular-2:1,joining-2:1",
            title: template!("A week on Hensel’s lemma"),
            lesson: template!("Simple roots, singular roots, and a composite modulus."),
        },
        Example {
            query: "title=Class test&kinds=mixed:6&versions=30&largest=100",
            title: template!("A test in $30$ versions"),
            lesson: template!("Every version has the same kinds, with other numbers."),
        },
        Example {
            query: "kinds=legendre.reciprocity-1:2,square-1:1&own=Is 5 a square mod 11?%0ASolve x² ≡ 2 (mod 49).",
            title: template!("With problems of your own"),
            lesson: template!("Paste them as they were set. The key solves them too."),
        },
    ],
};
