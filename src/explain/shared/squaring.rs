//! Repeated squaring, as a table or as one sentence.

use super::notation::{number, operand};
use crate::document::{Atom, Block, Column, Formula, Row, Table, Text, formula, text};
use crate::math::arith::power_mod;
use crate::math::residues::Squaring;
use num_bigint::BigInt;
use num_traits::One;

/// The working is shown for an exponent and a modulus up to these sizes.
const EXPONENT_BITS: u64 = 24;
const MODULUS_BITS: u64 = 40;

pub fn is_by_hand(exponent: &BigInt, n: &BigInt) -> bool {
    exponent.bits() <= EXPONENT_BITS && n.bits() <= MODULUS_BITS
}

/// a^exponent, or just a.
pub fn raised_to(a: &BigInt, exponent: &BigInt) -> Formula {
    if exponent.is_one() { number(a) } else { formula!("#a^#exponent", a = operand(a), exponent) }
}

/// "23 = 16 + 4 + 2 + 1".
pub fn in_binary(exponent: &BigInt) -> Formula {
    let places = (0..exponent.bits()).rev().filter(|&place| exponent.bit(place));
    let sum = Formula::join(places.map(|place| number(&(BigInt::one() << place))), &[Atom::Sign('+')]);
    formula!("#exponent = #sum", exponent, sum)
}

/// The exponent is at least 2.
pub fn table(a: &BigInt, exponent: &BigInt, n: &BigInt) -> Block {
    let has_products = exponent.magnitude().count_ones() > 1;
    let mut above: Option<&BigInt> = None;
    let mut so_far: Option<&BigInt> = None;
    let mut gathered = BigInt::ZERO;
    let all = Squaring::rows(a, exponent, n);
    let mut rows = Vec::new();
    for Squaring { exponent, square, product } in &all {
        let value = if product.is_some() { number(square).marked() } else { number(square) };
        let mut cells = vec![match above.replace(square).filter(|_| *exponent > 2.into()) {
            Some(above) => text!("$#a^#exponent ≡ #above^2 ≡ #value$", a, exponent, above, value),
            None => text!("$#a^#exponent ≡ #value$", a, exponent, value),
        }];
        let Some(product) = product.as_ref().filter(|_| has_products) else {
            cells.extend(has_products.then(Text::default));
            rows.push(Row::of(cells));
            continue;
        };
        gathered += exponent;
        cells.push(match so_far.replace(product) {
            Some(last) => {
                text!("$#a^#gathered ≡ #last · #square ≡ #product$", a, gathered, last, square, product)
            }
            None => text!("$#a^#gathered ≡ #product$", a, gathered, product),
        });
        rows.push(Row::of(cells));
    }
    let titles = [Some(text!("squares mod #n", n)), has_products.then(|| text!("product so far"))];
    Block::Table(Table { columns: titles.into_iter().flatten().map(Column::words).collect(), rows })
}

/// "13² ≡ 62, 13⁴ ≡ 99, so 13⁶ ≡ 99·62 ≡ 39 (mod 107)", for a reduced a.
pub fn in_a_line(a: &BigInt, exponent: &BigInt, n: &BigInt) -> Text {
    let value = power_mod(a, exponent, n);
    let rows = if is_by_hand(exponent, n) { Squaring::rows(a, exponent, n) } else { Vec::new() };
    let squares = rows.iter().skip(1).filter(|row| row.exponent != *exponent);
    let squares: Vec<Text> =
        squares.map(|row| text!("$#a^#e ≡ #square$", a, e = row.exponent, square = row.square)).collect();
    let taken: Vec<Formula> =
        rows.iter().rev().filter(|row| row.product.is_some()).map(|row| number(&row.square)).collect();
    text!(
        match (squares.len(), taken.len()) {
            (0, _) => "$#a^#exponent ≡ #value (mod #n)$",
            (_, 1) => "#list, so $#a^#exponent ≡ #value (mod #n)$",
            _ => "#list, so $#a^#exponent ≡ #product ≡ #value (mod #n)$",
        },
        list = Text::list(squares.clone(), "and"),
        product = Formula::join(taken.clone(), &[Atom::Sign('·')]),
        a,
        exponent,
        value,
        n
    )
}
