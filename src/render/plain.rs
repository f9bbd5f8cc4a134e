//! Plain text, in the notation that the fields accept.

use crate::document::{Atom, Formula, Inline, Text};

pub fn text(text: &Text) -> String {
    let write = |(index, inline): (usize, &Inline)| match inline {
        Inline::Words(words) | Inline::Strong(words) => words.clone(),
        Inline::Math(math) => formula(math),
        Inline::Break => text.in_place_of_break(index).to_owned(),
        Inline::Link(label, _) | Inline::Term(label, _) | Inline::Hint(label) => self::text(label),
    };
    text.0.iter().enumerate().map(write).collect()
}

pub fn formula(formula: &Formula) -> String {
    let mut out = String::new();
    for (index, atom) in formula.0.iter().enumerate() {
        out += &match atom {
            Atom::Number(text) | Atom::Word(text) => text.clone(),
            Atom::Long(long) => format!("{}…{}", long.head, long.tail),
            Atom::Letter(letter) => letter.to_string(),
            Atom::Sign(',') => ", ".to_owned(),
            Atom::Sign(sign) if formula.is_infix(index) && *sign != '·' => format!(" {sign} "),
            Atom::Sign(sign) => sign.to_string(),
            Atom::Space => " ".to_owned(),
            Atom::Superscript(inner) => format!("^{}", grouped(inner)),
            Atom::Subscript(inner) => format!("_{}", grouped(inner)),
            Atom::Fraction(top, bottom) if index + 1 < formula.0.len() && !formula.is_infix(index + 1) => {
                format!("({}/{})", grouped(top), grouped(bottom))
            }
            Atom::Fraction(top, bottom) => format!("{}/{}", grouped(top), grouped(bottom)),
            Atom::Symbol(top, bottom) => format!("({}/{})", self::formula(top), self::formula(bottom)),
            Atom::Root(inner) => format!("√{}", grouped(inner)),
            Atom::Marked(inner) => self::formula(inner),
            Atom::Overlined(inner) => format!("({})", self::formula(inner)),
            Atom::Matrix(rows) => {
                let row =
                    |cells: &Vec<Formula>| cells.iter().map(self::formula).collect::<Vec<_>>().join(", ");
                format!("[{}]", rows.iter().map(row).collect::<Vec<_>>().join("; "))
            }
        };
    }
    out
}

fn grouped(inner: &Formula) -> String {
    match inner.0[..] {
        [Atom::Number(_) | Atom::Long(_) | Atom::Letter(_)] => formula(inner),
        _ => format!("({})", formula(inner)),
    }
}
