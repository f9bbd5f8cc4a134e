//! The fields, view parameters and examples of `solve`.

use super::common::{EVERY_ROW, PANEL, PRACTICE, PROBLEM, ROW, STEP};
use super::parameter::{choice, parameters};
use super::{Example, FieldSpec, Group, Lesson, Spec, Topic, Value, problems, worked};
use crate::document::template;
use crate::link::Link;
use crate::math::congruence::{Line, Part};
use num_bigint::BigInt;

choice!(MethodName {
    Textbook = "textbook", "Textbook";
    Sets = "digits", "Solution-sets";
    Newton = "newton", "Newton";
    Square = "square", "Completing the square";
    Indices = "indices", "Indices";
});

impl MethodName {
    /// The others stand on the switch only once the words of an exercise have asked for them.
    pub fn is_always_offered(self) -> bool {
        !matches!(self, Self::Square | Self::Indices)
    }
}

choice!(TreeKind {
    Sets = "sets", "Solution-sets";
    Plain = "plain", "Every residue";
});

/// A number that a node holds.
pub enum Member {
    Number(BigInt),
    /// The least member of one of the classes mod p^k, written `c0`, `c1`, …
    OfClass(usize),
}

impl Value for Member {
    fn parse(text: &str) -> Option<Self> {
        match text.strip_prefix('c') {
            Some(index) => index.parse().ok().map(Self::OfClass),
            None => text.parse().ok().map(Self::Number),
        }
    }

    fn write(&self) -> String {
        match self {
            Self::Number(x) => x.to_string(),
            Self::OfClass(index) => format!("c{index}"),
        }
    }
}

/// `plan`, `2` (the roots of the second prime), `2.3.1` (its level 3, row 1), `2.end`, `join`, `join.1`, `end`.
impl Value for Line {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = &["1.1.1", "1.#.#", "#.#.#", "#", "#.end", "plan", "join", "join.#", "end"];
    #[cfg(any(test, fuzzing))]
    const LISTS: &[&str] = &["1.1.1", "1.#.#", "#.#.#", "#", "join.#", "1.1.1,1.#.#", "join.#,#.#.#,end"];

    fn parse(text: &str) -> Option<Self> {
        let index = |text: &str| text.parse::<usize>().ok()?.checked_sub(1);
        Some(match text.split('.').collect::<Vec<_>>()[..] {
            ["plan"] => Self::Plan,
            ["join"] => Self::Formula,
            ["join", place] => Self::Join(place.parse::<BigInt>().ok()? - 1),
            ["end"] => Self::Conclusion,
            [prime] => Self::Prime(index(prime)?, Part::RootsModP),
            [prime, "end"] => Self::Prime(index(prime)?, Part::Result),
            [prime, m, row] => {
                Self::Prime(index(prime)?, Part::Lift { m: m.parse().ok()?, index: index(row)? })
            }
            _ => return None,
        })
    }

    fn write(&self) -> String {
        match self {
            Self::Plan => "plan".to_owned(),
            Self::Prime(prime, Part::RootsModP) => (prime + 1).to_string(),
            Self::Prime(prime, Part::Lift { m, index }) => format!("{}.{m}.{}", prime + 1, index + 1),
            Self::Prime(prime, Part::Result) => format!("{}.end", prime + 1),
            Self::Formula => "join".to_owned(),
            Self::Join(index) => format!("join.{}", index + 1u8),
            Self::Conclusion => "end".to_owned(),
        }
    }
}

parameters! {
    /// Without it the method is the `implied_method`.
    METHOD: MethodName = "method";
    TREE: TreeKind = "tree", default "sets";
    /// The congruence of a system whose tree and working are shown, counting from 1.
    PART: usize = "part", depends on [PROBLEM, PRACTICE];
    /// The prime whose tree is shown.
    PRIME: BigInt = "p", depends on [PART];
    /// The selected node, by a member and its level.
    NODE: (Member, usize) = "node", depends on [PRIME];
    /// In the whole solution: the last line shown, the first line of the page, and the lines that are open.
    UPTO: Line = "upto", depends on [STEP];
    PAGE: Line = "page", depends on [STEP];
    OPEN: Vec<Line> = "open", depends on [STEP, PAGE, EVERY_ROW];
    /// The choice of classes that is joined.
    CHOICE: BigInt = "choice", default "0", depends on [PROBLEM, PART];
    /// Where the list of solutions starts. Without it the list is closed.
    LIST: BigInt = "list", depends on [PROBLEM];
    CLASSES_FROM: BigInt = "classes", default "0", depends on [PROBLEM];
    PRIMES_FROM: usize = "primes", default "0", depends on [PROBLEM, PART];
    ROOTS_FROM: usize = "roots", default "0", depends on [PRIME];
}

/// Links of format 1 name a node, a row or a step of the table of solution-sets without naming that method.
fn implied_method(link: &Link) -> MethodName {
    let of_sets = [
        &NODE.declaration,
        &ROW.declaration,
        &STEP.declaration,
        &TREE.declaration,
        &PANEL.declaration,
        &CHOICE.declaration,
    ];
    if of_sets.iter().any(|parameter| parameter.written(link).is_some()) {
        MethodName::Sets
    } else {
        MethodName::Textbook
    }
}

pub fn method_of(link: &Link) -> MethodName {
    METHOD.of(link).unwrap_or_else(|| implied_method(link))
}

/// Names the method once a change would otherwise imply another.
fn keep_method(before: &Link, after: Link) -> Link {
    let method = method_of(before);
    if METHOD.of(&after).is_none() && implied_method(&after) != method {
        after.and(METHOD.to(method))
    } else {
        after
    }
}

pub const ID: &str = "solve";

pub static SPEC: Spec = Spec {
    id: ID,
    group: Group::Congruences,
    topic: Topic::Congruences,
    name: "Congruences",
    purpose: "Solves congruences, and shows every step.",
    exercises: &[
        "Solve x² + x + 7 ≡ 0 (mod 27)",
        "Is 5 a square mod 11?",
        "Find the 5-adic expansion of 1/3",
    ],
    lesson: Lesson::LEMMA,
    credit: "The tree of solution-sets is M. H. McAndrew’s.",
    fields: &[
        FieldSpec::long("f", "Paste an exercise, or a polynomial", "Solve x^2 ≡ 2 (mod 49)"),
        FieldSpec::short("mod", "Modulus", "5^4"),
    ],
    parameters: &[PARAMETERS, worked::PARAMETERS],
    steps_depend_on: &[&NODE.declaration, &METHOD.declaration],
    keep_meaning: Some(keep_method),
    kinds: problems::SOLVE,
    examples: &[
        Example {
            query: "f=(x+1)(x^2-x+6)&mod=2^8",
            title: template!("$(x + 1)(x^2 − x + 6) (mod 2^8)$"),
            lesson: template!("Both kinds of root: the even one is simple, and the odd one keeps splitting."),
        },
        Example {
            query: "f=x^3+x+4&mod=7^3",
            title: template!("$x^3 + x + 4 (mod 7^3)$"),
            lesson: template!("Hensel’s lemma at its plainest: $2, 16, 16$. A new digit may be $0$."),
        },
        Example {
            query: "f=x^2+1&mod=5^4",
            title: template!("$x^2 + 1 (mod 5^4)$"),
            lesson: template!("Two simple roots, each lifting in one way: $2, 7, 57, 182$ and its negative."),
        },
        Example {
            query: "f=x^2-4x+13&mod=3^4&method=textbook&tree=plain",
            title: template!("$x^2 − 4x + 13 (mod 3^4)$"),
            lesson: template!("A singular root: it has three lifts mod $9$, and all of them die at $27$."),
        },
        Example {
            query: "f=x^2+x+7&mod=189",
            title: template!("$x^2 + x + 7 (mod 189)$"),
            lesson: template!(
                "A whole exam question: roots that split, roots that die, and two primes to join."
            ),
        },
        Example {
            query: "f=x=2 (mod 3), x=3 (mod 5), x=2 (mod 7)",
            title: template!("$x ≡ 2, 3, 2$ mod $3, 5, 7$"),
            lesson: template!("The classic system, joined by the Chinese remainder theorem."),
        },
        Example {
            query: "f=x^2=1 (mod 24), 5x=17 (mod 18)",
            title: template!("$x^2 ≡ 1 (mod 24)$ and $5x ≡ 17 (mod 18)$"),
            lesson: template!("A system whose moduli share a factor, so that not all solutions go together."),
        },
        Example {
            query: "f=35x=14&mod=126",
            title: template!("$35x ≡ 14 (mod 126)$"),
            lesson: template!("A linear congruence: the gcd test, and Euclid’s algorithm."),
        },
        Example {
            query: "f=x^65537=2790&mod=61*53",
            title: template!("$x^65537 ≡ 2790 (mod 61 · 53)$"),
            lesson: template!("RSA undone: Fermat lowers the exponent, and an inverse removes it."),
        },
        Example {
            query: "f=x^2+x+223&mod=3^6&node=58,6&row=6",
            title: template!("$x^2 + x + 223 (mod 3^6)$"),
            lesson: template!("The strong form of the lemma: $9$ divides $f′(4)$, yet $4$ leads on to $58$."),
        },
        Example {
            query: "f=x^2-2&mod=7^8&method=newton",
            title: template!("$x^2 − 2 (mod 7^8)$"),
            lesson: template!(
                "Newton’s method for $\\sqrt{2}$, as in the reals: each step doubles the correct digits."
            ),
        },
        Example {
            query: "f=x^2-3x&mod=27",
            title: template!("$x^2 − 3x (mod 27)$"),
            lesson: template!("Six roots mod $27$, but only two true 3-adic roots."),
        },
        Example {
            query: "f=x^2+7&mod=2^10",
            title: template!("$x^2 + 7 (mod 2^10)$"),
            lesson: template!(
                "Square roots mod $2^k$: the derivative is always even, and there are four roots."
            ),
        },
        Example {
            query: "f=x^2-1&mod=840",
            title: template!("$x^2 − 1 (mod 840)$"),
            lesson: template!("A composite modulus. The counts multiply, so a quadratic has $32$ roots."),
        },
        Example {
            query: "f=(x-1)^2(x+1)&mod=3^6",
            title: template!("$(x − 1)^2(x + 1) (mod 3^6)$"),
            lesson: template!("At a repeated factor the roots go on splitting for ever."),
        },
        Example {
            query: "f=x^3&mod=1000003^9",
            title: template!("$x^3 (mod 1000003^9)$"),
            lesson: template!("A tree with millions of nodes, whose roots are a single class."),
        },
        Example {
            query: "f=x^3-2&mod=(2^127-1)^3",
            title: template!("$x^3 − 2 (mod (2^127 − 1)^3)$"),
            lesson: template!("A prime far too large to search. A gcd finds the roots instead."),
        },
    ],
};
