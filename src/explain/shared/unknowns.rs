//! How several unknowns, their values and their polynomials are written.

use super::notation::{commas, compact, number, omitted, raised, sample};
use crate::document::{Atom, Formula, Text, formula, text};
use crate::input::Name;
use crate::math::several::{Exponents, Multivariate, Point};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

const SHOWN_TERMS: usize = 12;
const SHOWN_COORDINATES: usize = 12;
/// Points in a sentence.
pub const SHOWN_POINTS: usize = 30;

pub fn name(name: &Name) -> Formula {
    formula!("#name", name)
}

/// In brackets, unless it has only one part.
pub fn tuple<T>(parts: &[T], write: impl Fn(&T) -> Formula) -> Formula {
    let listed = sample(parts, SHOWN_COORDINATES, write);
    if parts.len() == 1 { listed } else { listed.bracketed() }
}

pub fn point(values: &[BigInt]) -> Formula {
    tuple(values, number)
}

pub fn points(all: &[Point]) -> Formula {
    sample(all, SHOWN_POINTS, |values| point(values))
}

/// "x and y", or "x₁, x₂, …, x₉".
pub fn in_words(names: &[Name]) -> Text {
    match names.len() {
        ..=4 => Text::list(names.iter().map(|name| text!("#name", name)), "and"),
        _ => text!("$#all$", all = sample(names, SHOWN_COORDINATES / 2, name)),
    }
}

/// The first of these letters that no unknown has, or else the first of any.
pub fn spare_letter(letters: &str, taken: &[Name]) -> char {
    let is_spare = |letter: &char| taken.iter().all(|name| name.letter != *letter);
    letters.chars().chain('a'..='z').find(is_spare).unwrap_or('τ')
}

/// Names for parameters: t; s and t; or t₁, t₂, t₃ and so on.
pub fn parameters(count: usize, taken: &[Name]) -> Vec<Name> {
    let last = Name::plain(spare_letter("tvk", taken));
    match count {
        1 => vec![last],
        2 => vec![Name::plain(spare_letter("suj", &[taken, &[last]].concat())), last],
        _ => (1..).take(count).map(|index| Name { index: Some(index), ..last }).collect(),
    }
}

/// Each coefficient with what it multiplies, which is empty for a constant. A coefficient 0 is written too.
pub fn sum(terms: Vec<(BigInt, Formula)>) -> Formula {
    sum_by(terms, compact)
}

fn sum_by(terms: Vec<(BigInt, Formula)>, write: fn(&BigInt) -> Formula) -> Formula {
    let mut atoms = Vec::new();
    for (index, (c, factor)) in terms.iter().enumerate() {
        if index == SHOWN_TERMS - 1 && terms.len() > SHOWN_TERMS {
            atoms.extend(omitted('+', terms.len() - index, "term").0);
            break;
        }
        atoms.extend(
            (c.is_negative() || index > 0).then(|| Atom::Sign(if c.is_negative() { '−' } else { '+' })),
        );
        if factor.0.is_empty() || !c.magnitude().is_one() {
            atoms.extend(write(&c.abs()).0);
            atoms.extend(
                matches!(factor.0.first(), Some(Atom::Number(_) | Atom::Long(_))).then_some(Atom::Sign('·')),
            );
        }
        atoms.extend(factor.0.iter().cloned());
    }
    if terms.is_empty() { formula!("0") } else { Formula(atoms) }
}

/// Without the terms that are 0.
pub fn short_sum(mut terms: Vec<(BigInt, Formula)>) -> Formula {
    terms.retain(|(c, _)| !c.is_zero());
    sum(terms)
}

fn with_names(coefficients: &[BigInt], names: &[Name]) -> Vec<(BigInt, Formula)> {
    coefficients.iter().cloned().zip(names.iter().map(name)).collect()
}

/// "2x + 4y". A form that is 0 keeps its terms, so that it can be seen to be one.
pub fn form(coefficients: &[BigInt], names: &[Name]) -> Formula {
    let terms = with_names(coefficients, names);
    if terms.iter().all(|(c, _)| c.is_zero()) { sum(terms) } else { short_sum(terms) }
}

/// Coefficients and a right side, as "2x + 4y ≡ 2".
pub fn congruence(row: &[BigInt], names: &[Name]) -> Formula {
    formula!("#left ≡ #right", left = form(row, names), right = compact(&row[names.len()]))
}

/// A constant and then coefficients, as "1 + 4s". It may be an answer, so its numbers are kept longer.
pub fn affine(parts: &[BigInt], names: &[Name]) -> Formula {
    let terms = [(parts[0].clone(), Formula::default())].into_iter().chain(with_names(&parts[1..], names));
    sum_by(terms.filter(|(c, _)| !c.is_zero()).collect(), number)
}

/// It starts with a positive term, if it has one.
pub fn multivariate(f: &Multivariate, names: &[Name]) -> Formula {
    let term = |(exponents, c): &(Exponents, BigInt)| {
        let powers = names.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0);
        (c.clone(), Formula::join(powers.map(|(unknown, exponent)| raised(name(unknown), *exponent)), &[]))
    };
    let mut terms: Vec<(BigInt, Formula)> = f.terms().iter().map(term).collect();
    if let Some(first) = terms.iter().position(|(c, _)| c.is_positive()) {
        terms[..=first].rotate_right(1);
    }
    sum(terms)
}

/// "0, 1", or "0, 1, …, 9".
pub fn values_below(count: &BigInt) -> Formula {
    match u8::try_from(count) {
        Ok(few @ ..=4) => commas((0..few).map(|value| number(&value.into()))),
        _ => formula!("0, 1, …, #last", last = count - BigInt::one()),
    }
}

/// A single row gets commas, since its entries would run together.
pub fn matrix(rows: Vec<Vec<Formula>>) -> Formula {
    if let [only] = &rows[..] { commas(only.clone()).bracketed() } else { Formula(vec![Atom::Matrix(rows)]) }
}
