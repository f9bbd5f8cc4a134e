use super::{Example, FieldSpec, Tool};
use crate::document::template;

pub const TOOL: Tool = Tool {
    id: "solve",
    group: "Congruences",
    name: "Congruences",
    fields: &[
        FieldSpec::long("f", "Polynomial or congruence", "x^2 + 1"),
        FieldSpec::short("mod", "Modulus", "5^4"),
    ],
    preferences: &["method", "tree"],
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
