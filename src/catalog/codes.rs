use super::{Example, FieldSpec, Tool};
use crate::document::template;

pub const FACTOR: Tool = Tool {
    id: "factor",
    group: "Codes",
    name: "Factors and cyclic codes",
    fields: &[FieldSpec::long("f", "Polynomial", "x^7 - 1"), FieldSpec::short("mod", "Prime power", "2^8")],
    preferences: &["residues", "extended"],
    examples: &[
        Example {
            query: "f=x^7-1&mod=2^8",
            title: template!("$x^7 − 1 (mod 2^8)$"),
            lesson: template!("Lu’s Figure 4: the Hamming code, lifted towards $ℤ_2$."),
        },
        Example {
            query: "f=x^7-1&mod=2",
            title: template!("The Hamming code"),
            lesson: template!("The perfect $[7, 4, 3]$ code, with its sixteen words."),
        },
        Example {
            query: "f=x^7-1&mod=4&extended=yes",
            title: template!("The octacode"),
            lesson: template!("Over $ℤ_4$. Its Gray image is the Nordstrom–Robinson code."),
        },
        Example {
            query: "f=x^23-1&mod=2",
            title: template!("The binary Golay code"),
            lesson: template!("The perfect $[23, 12, 7]$ code."),
        },
        Example {
            query: "f=x^23-1&mod=2^8",
            title: template!("$x^23 − 1 (mod 2^8)$"),
            lesson: template!("Lu’s Figure 6: the binary Golay code, lifted."),
        },
        Example {
            query: "f=x^11-1&mod=3",
            title: template!("The ternary Golay code"),
            lesson: template!("The perfect $[11, 6, 5]$ code."),
        },
        Example {
            query: "f=x^11-1&mod=3^8",
            title: template!("$x^11 − 1 (mod 3^8)$"),
            lesson: template!("Lu’s Figure 5: the ternary Golay code, lifted."),
        },
        Example {
            query: "f=x^6-1&mod=2&g=2,2",
            title: template!("$x^6 − 1 (mod 2)$"),
            lesson: template!("Repeated factors give nine codes, among them Lu’s $[6, 2, 3]$."),
        },
        Example {
            query: "f=x^255-1&mod=2",
            title: template!("$x^255 − 1 (mod 2)$"),
            lesson: template!("Thirty-five factors, and so $2^35$ cyclic codes."),
        },
        Example {
            query: "f=3x^4+x+6&mod=7^4",
            title: template!("$3x^4 + x + 6 (mod 7^4)$"),
            lesson: template!("Any polynomial lifts, if it is squarefree mod $p$."),
        },
    ],
};

pub const PERFECT: Tool = Tool {
    id: "perfect",
    group: "Codes",
    name: "Perfect codes",
    fields: &[
        FieldSpec::short("r", "Errors corrected, r", "2..20"),
        FieldSpec::short("bits", "Lengths below 2 to the", "70"),
    ],
    preferences: &[],
    examples: &[
        Example {
            query: "r=2..20&bits=70",
            title: template!("McAndrew’s search"),
            lesson: template!("What the IBM 704 found: $n = 90$ and $n = 23$."),
        },
        Example {
            query: "r=1&bits=12",
            title: template!("One error"),
            lesson: template!("The lengths $2^k − 1$ of the Hamming codes."),
        },
        Example {
            query: "r=2..100&bits=256",
            title: template!("Beyond the paper"),
            lesson: template!("Five times the radius and far longer codes, and still nothing new."),
        },
    ],
};
