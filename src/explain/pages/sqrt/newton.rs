//! Newton's method for a square root in exact fractions, each read as a real number and as a p-adic one.

use crate::document::{Atom, Block, Column, Formula, Role, Row, Section, Table, Term, formula, text, texts};
use crate::explain::shared::notation::{
    compact, digit_string, digits_of, digits_per_line, fraction, modulus, prime,
};
use crate::math::arith::{Fraction, power};
use crate::math::padic::SquareRoots;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

const ROWS: usize = 5;
const DECIMALS: usize = 8;
/// The fractions double in length with each step, and cancelling them takes quadratic time.
const LONGEST_BITS: u64 = 4096;

pub fn section(a: &Fraction, found: &SquareRoots) -> Section {
    let base = &found.base;
    let root = &found.unit_roots[0];
    let (_, unit) = a.split(base);
    let count = found.digits.min(digits_per_line(base));
    let step = |x: &Fraction| {
        let is_short = x.numerator.bits().max(x.denominator.bits()) <= LONGEST_BITS;
        is_short.then(|| x.plus(&unit.over(x)).over(&Fraction::whole(2.into())))
    };
    let row = |x: Fraction| {
        let residue = x.residue(base, count);
        let right = base.valuation(&(&residue - root), count);
        let parts = [
            formula!("…"),
            digits_of(&residue, base, right..count, None),
            digits_of(&residue, base, 0..right, None).marked(),
        ];
        let digits = digit_string(parts.into_iter().filter(|part| !part.0.is_empty()), base);
        Row::of([fraction(&x, compact), decimal(&x), digits].iter().map(Term::to_text).collect())
    };
    let guesses = std::iter::successors(Some(Fraction::whole(base.reduce(root, found.first_row()))), step);
    let columns = texts!(["guess $x$", "as a decimal", "#p-adic digits"], p = prime(base))
        .map(Column::numbers)
        .to_vec();
    let part = text!(
        if found.valuation > 0 {
            " That is the unit part of #a, and the roots in the answer are #factor times its roots."
        } else {
            ""
        },
        a,
        factor = modulus(base, found.valuation.unsigned_abs() / 2)
    );
    let introduction = text!(
        "Newton’s method replaces a guess $x$ by the mean of $x$ and $a/x$, here for $a = #unit$.#part The \
         marked digits are right, and their number about doubles with each step. #real",
        unit,
        part,
        real = match unit.numerator.is_negative() {
            true => "The decimals wander, since a negative number has no real square root.",
            false => "The same fractions close in on its real square root.",
        }
    );
    let table = Table { columns, rows: guesses.take(ROWS).map(row).collect() };
    Section::new(
        "newton",
        "Real and p-adic, side by side",
        Role::Background,
        vec![Block::Paragraph(introduction), Block::Table(table)],
    )
}

/// Cut off, not rounded, so that every digit shown is right.
fn decimal(x: &Fraction) -> Formula {
    let (whole, rest) = x.numerator.abs().div_rem(&x.denominator);
    let (decimals, left) = (rest * power(&BigInt::from(10), DECIMALS)).div_rem(&x.denominator);
    let decimals = format!("{decimals:0DECIMALS$}");
    let mut atoms = Vec::from_iter(x.numerator.is_negative().then_some(Atom::Sign('−')));
    atoms.extend(compact(&whole).0);
    let shown = if left.is_zero() { decimals.trim_end_matches('0') } else { &decimals };
    if !shown.is_empty() {
        atoms.extend([Atom::Sign('.'), Atom::Number(shown.to_owned())]);
    }
    atoms.extend((!left.is_zero()).then_some(Atom::Sign('…')));
    Formula(atoms)
}
