//! An expression typeset as it was read, before it is multiplied out.

use super::notation::{number, omitted};
use crate::document::{Atom, Formula, Text, formula, terms, text};
use crate::input::{Congruence, Expr, ExprKind};
use num_bigint::BigInt;
use num_traits::One;

/// Past this many numbers and letters, the rest of each sum and product is only counted.
const SHOWN_LEAVES: usize = 120;
/// Browsers stop building elements a few hundred levels down.
const SHOWN_DEPTH: usize = 30;

/// How tightly a form holds together. A looser one needs brackets where a tighter is wanted.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Negative,
    Product,
    Power,
    Atom,
}

pub fn as_read(expr: &Expr, letter: char) -> Formula {
    Typesetter { letter, leaves: 0, depth: 0 }.write(expr, Binding::Sum)
}

/// How the input was read, where that is not plain from its statement.
/// `use_of_inverse` ends the sentence on fractions.
pub fn reading_notes(read: &Congruence, use_of_inverse: Text) -> Vec<Text> {
    let terms = terms!(letter = read.letter, d = read.denominator);
    let mut notes = Vec::new();
    if read.inline_modulus {
        notes.push(text!("{The modulus is the one inside the congruence; the modulus field is not used.}"));
    }
    if matches!(read.modulus.written.kind, ExprKind::Negative(_)) {
        notes.push(text!("Modulo $−n$ is the same as modulo $n$."));
    }
    if read.mixed_case {
        notes.push(text!("Capital and small letters were both read as #letter.", ..terms).for_screen());
    }
    if !read.denominator.is_one() {
        let affordable = read.modulus.value.bits().min(read.denominator.bits()) <= 4096;
        let inverse = affordable.then(|| read.denominator.modinv(&read.modulus.value)).flatten();
        let stated = |inverse: BigInt| {
            text!(" It is $\\frac{1}{#d} ≡ #inverse (mod #n)$.", inverse, n = read.modulus.value, ..terms)
        };
        let value = inverse.map_or_else(Text::default, stated);
        notes.push(text!(
            "A fraction stands for an inverse, and #d has one for this modulus#ending.#value",
            value,
            ending = use_of_inverse,
            ..terms
        ));
    }
    notes
}

struct Typesetter {
    letter: char,
    leaves: usize,
    depth: usize,
}

impl Typesetter {
    fn write(&mut self, expr: &Expr, wanted: Binding) -> Formula {
        self.depth += 1;
        let (binding, atoms) = match &expr.kind {
            _ if self.depth > SHOWN_DEPTH => (Binding::Atom, vec![Atom::Word("[nested further]".to_owned())]),
            ExprKind::Number(n) => (Binding::Atom, self.leaf(number(n).0)),
            ExprKind::Unknown => (Binding::Atom, self.leaf(vec![Atom::Letter(self.letter)])),
            ExprKind::Named(name) => (Binding::Atom, self.leaf(formula!("#name", name).0)),
            ExprKind::Cyclotomic(n) => {
                (Binding::Atom, self.leaf(formula!("\\text{Φ}_#n (#x)", n, x = self.letter).0))
            }
            ExprKind::Sum(terms) => (Binding::Sum, self.sum(terms)),
            ExprKind::Negative(inner) => {
                (Binding::Negative, [vec![Atom::Sign('−')], self.write(inner, Binding::Product).0].concat())
            }
            ExprKind::Product(factors) => (Binding::Product, self.product(factors)),
            ExprKind::Divisor(inner) => (Binding::Atom, self.write(inner, Binding::Sum).0),
            ExprKind::Power(base, exponent) => {
                let base = self.write(base, Binding::Atom).0;
                (Binding::Power, [base, vec![Atom::Superscript(self.write(exponent, Binding::Sum))]].concat())
            }
            ExprKind::Factorial(inner) => {
                (Binding::Power, [self.write(inner, Binding::Atom).0, vec![Atom::Sign('!')]].concat())
            }
        };
        self.depth -= 1;
        if binding < wanted { Formula(atoms).bracketed() } else { Formula(atoms) }
    }

    fn leaf(&mut self, atoms: Vec<Atom>) -> Vec<Atom> {
        self.leaves += 1;
        atoms
    }

    fn sum(&mut self, terms: &[Expr]) -> Vec<Atom> {
        let mut atoms = Vec::new();
        for (index, term) in terms.iter().enumerate() {
            if self.leaves > SHOWN_LEAVES && index + 1 < terms.len() && index > 0 {
                return [atoms, omitted('+', terms.len() - index, "term").0].concat();
            } else if index > 0 && !matches!(term.kind, ExprKind::Negative(_)) {
                atoms.push(Atom::Sign('+'));
            }
            atoms.extend(self.write(term, Binding::Negative).0);
        }
        atoms
    }

    fn product(&mut self, factors: &[Expr]) -> Vec<Atom> {
        let mut atoms = Vec::new();
        let mut stacked = 0;
        for (index, factor) in factors.iter().enumerate() {
            if index > 0 && (stacked > 3 || (self.leaves > SHOWN_LEAVES && index + 1 < factors.len())) {
                return [atoms, omitted('·', factors.len() - index, "factor").0].concat();
            } else if matches!(factor.kind, ExprKind::Divisor(_)) {
                stacked += 1;
                atoms = vec![Atom::Fraction(Formula(atoms), self.write(factor, Binding::Sum))];
                continue;
            }
            let is_numerator =
                index == 0 && matches!(factors.get(1), Some(Expr { kind: ExprKind::Divisor(_), .. }));
            let written = self.write(factor, if is_numerator { Binding::Sum } else { Binding::Power }).0;
            if index > 0 && !matches!(written.first(), Some(Atom::Letter(_) | Atom::Sign('('))) {
                atoms.push(Atom::Sign('·'));
            }
            atoms.extend(written);
        }
        atoms
    }
}
