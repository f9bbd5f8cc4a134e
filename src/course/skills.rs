//! The skills of a course, in the order in which it teaches them. Their ids stand in links and in stored progress.

use super::Level;
use super::recipes::{algebra, congruences, padic, residues, several};
use crate::catalog::{Dice, Tool};
use crate::link::Link;

pub struct Chapter {
    pub name: &'static str,
    /// Whether revision offers its skills to a student who has not asked for them.
    #[cfg_attr(not(any(feature = "app", test)), expect(dead_code))]
    pub is_first_course: bool,
    pub skills: &'static [Skill],
}

pub struct Skill {
    pub tool: Tool,
    pub id: &'static str,
    /// It names the task or the method, and never how the problem turns out.
    pub name: &'static str,
    pub(super) recipe: fn(&mut Dice, Level) -> Link,
    /// The kinds without levels, in its tool's `Spec`, that practise it.
    pub(super) ungraded: &'static [&'static str],
}

const fn skill(
    tool: Tool,
    id: &'static str,
    name: &'static str,
    recipe: fn(&mut Dice, Level) -> Link,
    ungraded: &'static [&'static str],
) -> Skill {
    Skill { tool, id, name, recipe, ungraded }
}

pub static CHAPTERS: &[Chapter] = &[
    Chapter {
        name: "Linear congruences",
        is_first_course: true,
        skills: &[
            skill(Tool::Several, "diophantine", "ax + by = c", several::diophantine, &["line"]),
            skill(Tool::Power, "inverses", "Inverses mod n", residues::inverse, &["fraction"]),
            skill(Tool::Solve, "linear", "ax ≡ b (mod n)", congruences::linear, &[]),
            skill(
                Tool::Solve,
                "remainders",
                "The Chinese remainder theorem",
                congruences::remainders,
                &["system"],
            ),
        ],
    },
    Chapter {
        name: "Hensel’s lemma",
        is_first_course: true,
        skills: &[
            skill(Tool::Solve, "lifting", "Lifting simple roots", congruences::lifting, &["simple"]),
            skill(
                Tool::Solve,
                "singular",
                "Lifting singular roots",
                congruences::singular,
                &["dying", "splitting"],
            ),
            skill(Tool::Solve, "joining", "Composite moduli", congruences::joining, &["composite"]),
        ],
    },
    Chapter {
        name: "Powers",
        is_first_course: true,
        skills: &[
            skill(Tool::Power, "powers", "Large powers", residues::reduce, &["fermat", "digits", "shared"]),
            skill(Tool::Power, "wilson", "Wilson’s theorem", residues::wilson, &["factorial"]),
            skill(Tool::Solve, "high", "Congruences of high degree", congruences::high, &[]),
            skill(Tool::Order, "orders", "Orders", residues::orders, &["order"]),
            skill(Tool::Order, "generators", "Primitive roots", residues::generators, &["primitive"]),
            skill(Tool::Order, "logarithms", "Discrete logarithms", residues::logs, &["logarithm"]),
            skill(Tool::Solve, "indices", "Roots by indices", congruences::indices, &[]),
        ],
    },
    Chapter {
        name: "Squares",
        is_first_course: true,
        skills: &[
            skill(Tool::Legendre, "listing", "Listing the squares", residues::listing, &["squares"]),
            skill(Tool::Solve, "square", "Completing the square", congruences::square, &["quadratic"]),
            skill(Tool::Legendre, "euler", "Euler’s criterion", residues::euler, &[]),
            skill(Tool::Legendre, "gauss", "Gauss’s lemma", residues::gauss, &[]),
            skill(
                Tool::Legendre,
                "reciprocity",
                "Quadratic reciprocity",
                residues::reciprocity,
                &["legendre", "jacobi"],
            ),
        ],
    },
    Chapter {
        name: "Further methods",
        is_first_course: false,
        skills: &[
            skill(Tool::Solve, "newton", "Newton’s method", congruences::newton, &[]),
            skill(Tool::Solve, "sets", "Solution-sets", congruences::sets, &[]),
            skill(Tool::Order, "shanks", "Baby steps and giant steps", residues::shanks, &[]),
            skill(Tool::Order, "pohlig", "Pohlig–Hellman", residues::pohlig, &[]),
        ],
    },
    Chapter {
        name: "Several unknowns",
        is_first_course: false,
        skills: &[
            skill(
                Tool::Several,
                "elimination",
                "Linear systems mod n",
                several::elimination,
                &["linear", "howell"],
            ),
            skill(Tool::Matrix, "modular", "Inverting a matrix mod n", algebra::modular, &[]),
            skill(
                Tool::Several,
                "jacobian",
                "Lifting in two unknowns",
                several::jacobian,
                &["conic", "crossing"],
            ),
            skill(Tool::Matrix, "dixon", "Exact solutions by lifting", algebra::dixon, &["inverse"]),
        ],
    },
    Chapter {
        name: "p-adic numbers",
        is_first_course: false,
        skills: &[
            skill(Tool::Padic, "expansion", "Expanding a fraction", padic::expansion, &["fraction"]),
            skill(Tool::Rational, "recovery", "From digits to a fraction", padic::recovery, &["period"]),
            skill(Tool::Arithmetic, "columns", "Calculating with digits", padic::columns, &["operation"]),
            skill(Tool::Sqrt, "digits", "p-adic square roots", padic::digits, &["root"]),
            skill(Tool::Roots, "valuations", "Newton polygons", padic::valuations, &["polygon", "close"]),
            skill(Tool::Roots, "counts", "Counting roots mod every power", padic::counts, &["levels"]),
            skill(Tool::Roots, "everywhere", "Roots at each prime", padic::everywhere, &["primes"]),
        ],
    },
    Chapter {
        name: "Factors and codes",
        is_first_course: false,
        skills: &[
            skill(Tool::Factor, "factors", "Lifting a factorisation", algebra::factors, &["cubic"]),
            skill(Tool::Perfect, "lengths", "Lengths of perfect codes", algebra::lengths, &["radius"]),
        ],
    },
];

impl Skill {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        CHAPTERS.iter().flat_map(|chapter| chapter.skills)
    }

    /// As `next` names it.
    #[cfg(any(feature = "app", test))]
    pub fn full_id(&self) -> String {
        format!("{}.{}", self.tool.spec().id, self.id)
    }
}

impl PartialEq for Skill {
    fn eq(&self, other: &Self) -> bool {
        self.tool == other.tool && self.id == other.id
    }
}
