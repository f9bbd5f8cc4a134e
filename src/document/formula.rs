//! Formulas and running text.

use crate::link::Link;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formula(pub Vec<Atom>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Atom {
    /// Digits, with no sign.
    Number(String),
    Long(LongNumber),
    Letter(char),
    /// Upright, as "mod" is.
    Word(String),
    /// An operator, a relation, a bracket or punctuation.
    Sign(char),
    Space,
    /// These two attach to the atom before them.
    Superscript(Formula),
    Subscript(Formula),
    Fraction(Formula, Formula),
    /// A Legendre or Jacobi symbol.
    Symbol(Formula, Formula),
    Root(Formula),
    /// The digit just found.
    Marked(Formula),
    /// The period of an expansion.
    Overlined(Formula),
    Matrix(Vec<Vec<Formula>>),
}

/// A number that is shown by its two ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LongNumber {
    pub head: String,
    pub tail: String,
    pub length: usize,
    /// Decimal or, where that would be slow to write, hexadecimal after "0x".
    pub literal: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Text(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Inline {
    Words(String),
    /// A term where it is defined.
    Strong(String),
    /// What is meant for the screen alone, such as words about clicking.
    Hint(Text),
    Math(Formula),
    Link(Text, Link),
    /// With the anchor of its entry in the glossary.
    Term(Text, String),
    /// A new line within a cell.
    Break,
}

/// As `collect`, which would be compiled anew for each of the many kinds of iterator that make a sentence.
fn gathered<T>(parts: impl IntoIterator<Item = T>) -> Vec<T> {
    fn drained<T>(next: &mut dyn FnMut() -> Option<T>) -> Vec<T> {
        std::iter::from_fn(next).collect()
    }
    let mut parts = parts.into_iter();
    drained(&mut || parts.next())
}

impl Formula {
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &[Atom]) -> Self {
        Self::joined(gathered(parts), separator)
    }

    fn joined(parts: Vec<Self>, separator: &[Atom]) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect::<Vec<_>>().join(separator))
    }

    pub fn marked(self) -> Self {
        Self(vec![Atom::Marked(self)])
    }

    pub fn overlined(self) -> Self {
        Self(vec![Atom::Overlined(self)])
    }

    pub fn bracketed(self) -> Self {
        Self([vec![Atom::Sign('(')], self.0, vec![Atom::Sign(')')]].concat())
    }

    /// Whether an atom is a sign between two operands, unlike the minus of −1.
    pub fn is_infix(&self, index: usize) -> bool {
        let after_operand = match self.0[..index].last() {
            Some(Atom::Sign(sign)) => ")]⌉⌋!′…∞ℤℚ".contains(*sign),
            before => before.is_some(),
        };
        let Atom::Sign(sign) = self.0[index] else { return false };
        "=≡≢≠<>≤≥∥∣∤∈→≈".contains(sign) || (after_operand && "+−·×±÷".contains(sign))
    }

    /// About how wide it is set, in ems. Figures are laid out where no font can be measured.
    pub fn width(&self) -> f32 {
        let letters = |text: &str| text.chars().count() as f32 * 0.5;
        let width = |atom: &Atom| match atom {
            Atom::Number(text) | Atom::Word(text) => letters(text),
            Atom::Long(long) => letters(&long.head) + letters(&long.tail) + 1.0,
            Atom::Letter('m' | 'M' | 'w' | 'W') => 0.95,
            Atom::Letter(_) => 0.6,
            Atom::Sign('(' | ')' | '[' | ']' | '′' | '.' | '!' | '|') | Atom::Space => 0.35,
            Atom::Sign(',' | '*') => 0.5,
            Atom::Sign(_) => 1.15,
            Atom::Superscript(inner) | Atom::Subscript(inner) => inner.width() * 0.72,
            Atom::Fraction(top, bottom) => top.width() + bottom.width() + 0.5,
            Atom::Symbol(top, bottom) => top.width().max(bottom.width()) + 1.5,
            Atom::Root(inner) => inner.width() + 0.8,
            Atom::Marked(inner) | Atom::Overlined(inner) => inner.width(),
            Atom::Matrix(rows) => {
                rows.first().map_or(0.0, |row| row.iter().map(|cell| cell.width() + 1.0).sum())
            }
        };
        self.0.iter().map(width).sum()
    }
}

impl Text {
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        Self::joined(gathered(parts), &Inline::Words(separator.to_owned()))
    }

    pub fn lines(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(gathered(parts), &Inline::Break)
    }

    fn joined(parts: Vec<Self>, separator: &Inline) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect::<Vec<_>>().join(separator))
    }

    /// Undoes `lines`.
    pub fn split_lines(&self) -> impl Iterator<Item = Self> {
        self.0.split(|inline| *inline == Inline::Break).map(|line| Self(line.to_vec()))
    }

    /// "a, b and c", with `last` in place of "and".
    pub fn list(parts: impl IntoIterator<Item = Self>, last: &str) -> Self {
        Self::listed(gathered(parts), last)
    }

    /// Apart from `list`, which is compiled anew for each caller.
    fn listed(mut parts: Vec<Self>, last: &str) -> Self {
        match parts.pop() {
            Some(end) if !parts.is_empty() => {
                Self::join([Self::join(parts, ", "), end], &format!(" {last} "))
            }
            only => only.unwrap_or_default(),
        }
    }

    /// A matrix cannot wrap, so what holds one may scroll sideways.
    pub fn has_matrix(&self) -> bool {
        let is_matrix = |atom: &Atom| matches!(atom, Atom::Matrix(_));
        self.0.iter().any(|inline| matches!(inline, Inline::Math(math) if math.0.iter().any(is_matrix)))
    }

    pub fn line_count(&self) -> usize {
        1 + self.0.iter().filter(|inline| matches!(inline, Inline::Break)).count()
    }

    /// What stands for the break at this place where there can be no new line.
    pub fn in_place_of_break(&self, index: usize) -> &'static str {
        match self.0[..index].iter().rfind(|inline| !matches!(inline, Inline::Hint(_))) {
            Some(Inline::Words(words)) if words.ends_with(['.', '?']) => " ",
            _ => "; ",
        }
    }

    pub fn for_screen(self) -> Self {
        Self(vec![Inline::Hint(self)])
    }

    pub fn linked(self, link: Link) -> Self {
        Self(vec![Inline::Link(self, link)])
    }
}
