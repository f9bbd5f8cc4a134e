//! What a question is made of, from its first reading to its last.

use super::formula::{Formula, Standing, hull};
use crate::input::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A word or a sign, by its meaning: “solve”, “compute” and “bestimmen” are all `find`.
    Word(&'static str),
    /// A word that no table has.
    Unknown,
    /// A name with the bracket that follows it, as in `sqrt_mod(`, or a LaTeX command.
    Call(String),
    Formula(Formula),
    /// “(b)”, “3.” or a bullet, by what it counts with: “b”, “3” or “•”.
    Label(String),
    /// What a phrase has given, by name: the two `sides` of a congruence, or so many `digits`.
    Slot(&'static str, Vec<Formula>),
    /// A formula with what is asked of it alone, as in √2.
    Group(Vec<Token>),
    /// Why an intent’s reading can only be offered. The words follow a quotation of the text.
    Doubt(&'static str),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// What a question can be about.
const SUBJECTS: &str = "sides|term|matrix|numeral";
/// Where it is asked: mod n, in a finite field, in Q_p or Z_p, in a Z_n that may be either, or just p-adically.
pub const SETTINGS: &str = "modulus|F|Qp|Zp|Zn|adically";
/// The words that ask something.
pub const ASKS: &str = "find|show|decide|howmany|lift";
/// What may narrow a question down, or turn it into another.
pub const CONDITIONS: &str = "condition|odd|operation|beyond|primitive|generator|not|positive|negative|prime|<|\
    ≤|>|≥|≠|lower|upper|least|greatest";

/// `names` are parted by `|`. A bar that is itself a name stands alone.
pub fn is_among(names: &str, name: &str) -> bool {
    // As bytes, which is several times faster than a search for a character.
    names == name || names.as_bytes().split(|&byte| byte == b'|').any(|known| known == name.as_bytes())
}

impl Token {
    pub fn word(meaning: &'static str, span: Span) -> Self {
        Self { kind: Kind::Word(meaning), span }
    }

    pub fn of(formula: Formula) -> Self {
        Self { span: formula.span(), kind: Kind::Formula(formula) }
    }

    pub fn slot(name: &'static str, values: Vec<Formula>) -> Self {
        Self { span: hull(values.iter().map(Formula::span)), kind: Kind::Slot(name, values) }
    }

    /// Of a word or a slot. Anything else has none.
    pub fn name(&self) -> &'static str {
        if let Kind::Word(name) | Kind::Slot(name, _) = self.kind { name } else { "" }
    }

    pub fn is(&self, names: &str) -> bool {
        !self.name().is_empty() && is_among(names, self.name())
    }

    pub fn is_subject(&self) -> bool {
        (self.is(SUBJECTS) && !self.values().is_empty()) || matches!(self.kind, Kind::Group(_))
    }

    pub fn is_setting(&self) -> bool {
        self.is(SETTINGS)
    }

    pub fn is_unknown(&self) -> bool {
        self.kind == Kind::Unknown
    }

    /// Whether it is a formula or a call, or holds a formula.
    pub fn is_mathematics(&self) -> bool {
        !self.values().is_empty() || matches!(self.kind, Kind::Call(_))
    }

    /// Whether it holds a matrix or some digits.
    pub fn is_literal(&self) -> bool {
        self.values().iter().any(|value| value.standing == Standing::Literal)
    }

    pub fn lone_letter(&self) -> Option<char> {
        self.formula()?.letter()
    }

    pub fn formula(&self) -> Option<&Formula> {
        if let Kind::Formula(formula) = &self.kind { Some(formula) } else { None }
    }

    /// Its formulas. Those of a group are the ones of its first member.
    pub fn values(&self) -> &[Formula] {
        match &self.kind {
            Kind::Formula(formula) => std::slice::from_ref(formula),
            Kind::Slot(_, values) => values,
            Kind::Group(members) => members[0].values(),
            _ => &[],
        }
    }

    /// With each of its formulas changed.
    pub fn map(&self, change: &dyn Fn(&Formula) -> Formula) -> Self {
        let kind = match &self.kind {
            Kind::Formula(formula) => Kind::Formula(change(formula)),
            Kind::Slot(name, values) => Kind::Slot(name, values.iter().map(change).collect()),
            Kind::Group(members) => Kind::Group(members.iter().map(|member| member.map(change)).collect()),
            other => other.clone(),
        };
        Self { kind, span: self.span }
    }

    /// Whether it says the same, wherever it stands.
    pub fn repeats(&self, other: &Self) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Group(own), Kind::Group(others)) => {
                own.len() == others.len() && own.iter().zip(others).all(|(a, b)| a.repeats(b))
            }
            (own, others) => own == others,
        }
    }

    /// For x ≡ a, its letter and a.
    pub fn as_solved(&self) -> Option<(char, &Formula)> {
        let [left, right] = self.values() else { return None };
        left.letter().zip(Some(right)).filter(|_| self.is("sides") && right.is_constant())
    }
}

pub fn any(tokens: &[Token], names: &str) -> bool {
    tokens.iter().any(|token| token.is(names))
}

/// False for a place outside the tokens, such as the one before the first.
pub fn is_at(tokens: &[Token], place: usize, names: &str) -> bool {
    tokens.get(place).is_some_and(|token| token.is(names))
}

pub fn span_of(tokens: &[Token]) -> Span {
    hull(tokens.iter().map(|token| token.span))
}
