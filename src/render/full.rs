//! Shortened numbers written out, for files.

use crate::document::{Atom, Formula, Inline, Text};
use num_bigint::BigInt;

/// The digits of a long number's literal.
pub fn decimal(literal: &str) -> String {
    let from_hexadecimal = literal.strip_prefix("0x").and_then(|hex| BigInt::parse_bytes(hex.as_bytes(), 16));
    from_hexadecimal.map_or_else(|| literal.to_owned(), |n| n.to_string())
}

pub fn text(text: &Text) -> Text {
    let write = |inline: &Inline| match inline {
        Inline::Math(math) => Inline::Math(formula(math)),
        other => other.clone(),
    };
    Text(text.0.iter().map(write).collect())
}

pub fn formula(whole: &Formula) -> Formula {
    let write = |atom: &Atom| match atom {
        Atom::Long(long) => Atom::Number(decimal(&long.literal)),
        Atom::Superscript(inner) => Atom::Superscript(formula(inner)),
        Atom::Subscript(inner) => Atom::Subscript(formula(inner)),
        Atom::Fraction(top, bottom) => Atom::Fraction(formula(top), formula(bottom)),
        Atom::Symbol(top, bottom) => Atom::Symbol(formula(top), formula(bottom)),
        Atom::Root(inner) => Atom::Root(formula(inner)),
        Atom::Marked(inner) => Atom::Marked(formula(inner)),
        Atom::Overlined(inner) => Atom::Overlined(formula(inner)),
        Atom::Matrix(rows) => {
            Atom::Matrix(rows.iter().map(|row| row.iter().map(formula).collect()).collect())
        }
        other => other.clone(),
    };
    Formula(whole.0.iter().map(write).collect())
}
