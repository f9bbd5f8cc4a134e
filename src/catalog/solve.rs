//! The fields, view parameters and examples of `solve`.

use super::common::PROBLEM;
use super::parameter::{choice, parameters};
use super::{Example, FieldSpec, Group, Spec, Value, problems};
use crate::document::template;
use num_bigint::BigInt;

choice!(Method {
    Digits = "digits", "One digit at a time";
    Newton = "newton", "Newton’s doubling";
});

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

parameters! {
    METHOD: Method = "method", default "digits";
    TREE: TreeKind = "tree", default "sets";
    /// The prime whose tree is shown.
    PRIME: BigInt = "p", depends on [PROBLEM];
    /// The selected node, by a member and its level.
    NODE: (Member, usize) = "node", depends on [PRIME];
    /// The choice of classes that is joined.
    CHOICE: BigInt = "choice", default "0", depends on [PROBLEM];
    /// Where the list of solutions starts. Without it the list is closed.
    LIST: BigInt = "list", depends on [PROBLEM];
    CLASSES_FROM: BigInt = "classes", default "0", depends on [PROBLEM];
    PRIMES_FROM: usize = "primes", default "0", depends on [PROBLEM];
    ROOTS_FROM: usize = "roots", default "0", depends on [PRIME];
}

pub static SPEC: Spec = Spec {
    id: "solve",
    group: Group::Congruences,
    name: "Congruences",
    fields: &[
        FieldSpec::long("f", "Polynomial or congruence", "x^2 + 1"),
        FieldSpec::short("mod", "Modulus", "5^4"),
    ],
    parameters: &[PARAMETERS],
    steps_depend_on: &[&NODE.declaration, &METHOD.declaration],
    kinds: problems::SOLVE,
    examples: &[
        Example {
            query: "f=(x+1)(x^2-x+6)&mod=2^8",
            title: template!("$(x + 1)(x^2 − x + 6) (mod 2^8)$"),
            lesson: template!(
                "McAndrew’s Figure 1. One branch is of type A at once; the other splits only at $m = 7$."
            ),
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
            query: "f=x^2-4x+13&mod=3^4&tree=plain",
            title: template!("$x^2 − 4x + 13 (mod 3^4)$"),
            lesson: template!("A singular root: it has three lifts mod $9$, and all of them die at $27$."),
        },
        Example {
            query: "f=x^2+x+223&mod=3^6&node=58,6&row=6",
            title: template!("$x^2 + x + 223 (mod 3^6)$"),
            lesson: template!("The general lemma, with $3^2 ∥ f′(4)$: the digit $t = 2$ lifts $4$ to $58$."),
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
            lesson: template!("A repeated factor keeps its branch of type B for ever."),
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
