use super::{Example, FieldKind, FieldSpec, Tool};
use crate::document::template;

const GROUP: &str = "p-adic numbers";
const PRIME: FieldSpec = FieldSpec::short("p", "Prime p", "5");

pub const SQRT: Tool = Tool {
    id: "sqrt",
    group: GROUP,
    name: "Square roots",
    fields: &[FieldSpec::short("a", "Square root of", "-1"), PRIME, FieldSpec::short("n", "Digits", "10")],
    preferences: &["order", "primes", "at"],
    examples: &[
        Example {
            query: "a=-1&p=5&n=10",
            title: template!("$\\sqrt{−1}$ in $ℤ_5$"),
            lesson: template!("Lang’s first example: $2, 7, 57, 182, …$, which is A048898."),
        },
        Example {
            query: "a=-6&p=5&n=10",
            title: template!("$\\sqrt{−6}$ in $ℤ_5$"),
            lesson: template!("The same $x_1$ and $z$ as for $−1$, but another sequence."),
        },
        Example {
            query: "a=-2&p=3&n=10",
            title: template!("$\\sqrt{−2}$ in $ℤ_3$"),
            lesson: template!("The smallest row of Lang’s table."),
        },
        Example {
            query: "a=2&p=5&n=10",
            title: template!("$\\sqrt{2}$ in $ℤ_5$"),
            lesson: template!("No root: the Legendre symbol is $−1$."),
        },
        Example {
            query: "a=-7&p=2&n=12",
            title: template!("$\\sqrt{−7}$ in $ℤ_2$"),
            lesson: template!("For $p = 2$ the test is mod $8$."),
        },
        Example {
            query: "a=-25&p=5&n=10",
            title: template!("$\\sqrt{−25}$ in $ℤ_5$"),
            lesson: template!("An even power of $p$ only shifts the digits."),
        },
        Example {
            query: "a=2&p=7&n=100000",
            title: template!("$\\sqrt{2}$ in $ℤ_7$"),
            lesson: template!("A hundred thousand digits, in seventeen steps of Newton’s method."),
        },
    ],
};

pub const FRACTION: Tool = Tool {
    id: "padic",
    group: GROUP,
    name: "Fractions",
    fields: &[FieldSpec::long("x", "Fraction", "1/3"), PRIME],
    preferences: &["order"],
    examples: &[
        Example {
            query: "x=1/3&p=5",
            title: template!("$1/3$ in base $5$"),
            lesson: template!("It is $…313132$, which Lu writes as $.231$ with $31$ repeating."),
        },
        Example {
            query: "x=-1&p=5",
            title: template!("$−1$ in base $5$"),
            lesson: template!("No minus sign is needed: add $1$ to $…444$ and everything carries away."),
        },
        Example {
            query: "x=9/10&p=5",
            title: template!("$9/10$ in base $5$"),
            lesson: template!("A $5$ in the denominator puts a digit beyond the point."),
        },
        Example {
            query: "x=1/576&p=5",
            title: template!("$1/576$ in base $5$"),
            lesson: template!("The square of $1/24$. The period jumps from $2$ to $48$."),
        },
        Example {
            query: "x=1/1000000007&p=5",
            title: template!("$1/1000000007$ in base $5$"),
            lesson: template!("A period too long to print can still be counted."),
        },
    ],
};

pub const RATIONAL: Tool = Tool {
    id: "rational",
    group: GROUP,
    name: "Digits",
    fields: &[
        FieldSpec::long("digits", "Digits, with any period in brackets", ".2(31)"),
        FieldSpec::choice(
            "first",
            "Written with",
            &[("lowest", "lowest first"), ("highest", "highest first")],
        ),
        PRIME,
    ],
    preferences: &[],
    examples: &[
        Example {
            query: "digits=.140214&p=5",
            title: template!("$.140214$ in base $5$"),
            lesson: template!("A finite Hensel code. Euclid’s algorithm finds the fraction."),
        },
        Example {
            query: "digits=.4(13)&p=5",
            title: template!("$.41313…$ in base $5$"),
            lesson: template!("A period gives the fraction exactly, by a geometric series."),
        },
        Example {
            query: "digits=(4)&first=highest&p=5",
            title: template!("$…444$ in base $5$"),
            lesson: template!("An endless string of top digits is $−1$."),
        },
        Example {
            query: "digits=.01&p=5",
            title: template!("$.01$ in base $5$"),
            lesson: template!("Too few digits single out no fraction."),
        },
    ],
};

pub const ARITHMETIC: Tool = Tool {
    id: "arithmetic",
    group: GROUP,
    name: "Arithmetic",
    fields: &[
        FieldSpec::short("x", "x", "1/3"),
        FieldSpec::choice(
            "op",
            "Operation",
            &[("add", "plus"), ("subtract", "minus"), ("multiply", "times"), ("divide", "divided by")],
        ),
        FieldSpec::short("y", "y", "1/2"),
        PRIME,
    ],
    preferences: &["order"],
    examples: &[
        Example {
            query: "x=2/3&op=add&y=1/7&p=5",
            title: template!("$2/3 + 1/7$ in base $5$"),
            lesson: template!("Periods $2$ and $6$ give a period that divides $6$."),
        },
        Example {
            query: "x=1/3&op=subtract&y=2/3&p=5",
            title: template!("$1/3 − 2/3$ in base $5$"),
            lesson: template!("Borrowing can go on for ever, and that is all right."),
        },
        Example {
            query: "x=-1/124&op=multiply&y=-1/24&p=5",
            title: template!("$(−1/124) × (−1/24)$"),
            lesson: template!("Lu’s product of periods $3$ and $2$, which has period $24$."),
        },
        Example {
            query: "x=1/24&op=multiply&y=1/24&p=5",
            title: template!("$1/24 × 1/24$"),
            lesson: template!("Period $48$, where Lu’s bound would allow only $8$."),
        },
        Example {
            query: "x=2/3&op=divide&y=7&p=5",
            title: template!("$2/3 ÷ 7$ in base $5$"),
            lesson: template!("Long division with no guessing."),
        },
    ],
};

pub const MATRIX: Tool = Tool {
    id: "matrix",
    group: GROUP,
    name: "Matrices",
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
        FieldSpec::short("p", "Prime p", "automatic"),
    ],
    preferences: &[],
    examples: &[
        Example {
            query: "a=1 5 2; 1 1 7; 0 8 2",
            title: template!("Lu’s example"),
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
