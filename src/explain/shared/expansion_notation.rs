//! How an expansion is written, in either order of its digits.

use super::notation::{compact, digit_string, digits_per_line, prime};
use super::view::View;
use crate::cast::Fit;
use crate::catalog::Parameter;
use crate::catalog::digits::{ORDER, Order};
use crate::document::{Atom, Block, Control, Formula, Text, formula, text};
use crate::input::DigitOrder;
use crate::math::arith::{Base, primality};
use crate::math::padic::{Expansion, Period};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::ops::Range;

/// A short period is repeated up to this many digits, so that the pattern shows.
const PATTERN: usize = 5;
const SERIES_TERMS: usize = 6;

pub fn order_switch(view: &View) -> (DigitOrder, Control) {
    match view.switch(&ORDER, "Order of the digits") {
        (Order::High, switch) => (DigitOrder::HighestFirst, switch),
        (Order::Low, switch) => (DigitOrder::LowestFirst, switch),
    }
}

pub fn order_note(order: DigitOrder, base: &Base) -> Text {
    text!(
        match order {
            DigitOrder::HighestFirst => {
                "The digits are in base #p. The lowest stands on the right, and they go on for ever to the \
                 left."
            }
            DigitOrder::LowestFirst => {
                "The lowest digit stands on the left, with the point just before the digit of $#p^0$; the \
                 digits go on for ever to the right."
            }
        },
        p = prime(base)
    )
}

/// What changes where the base is not a prime.
pub fn composite_note(base: &Base) -> Option<Block> {
    primality(base.p()).is_none().then(|| {
        Block::Note(text!(
            "The base #p is not a prime. Every fraction still has one expansion, and carrying works as \
             before. But only a digit coprime to #p has an inverse mod #p, and a product may end in more \
             zeros \
             than its factors together. If the base has two different prime factors, two expansions that \
             are not $0$ may even have the product $0$.",
            p = prime(base)
        ))
    })
}

/// The first terms as a series, as textbooks, PARI and Sage write it: 2 + 3·5 + 5² + O(5³).
pub fn series(x: &Expansion) -> Text {
    series_of(&x.base, x.valuation, &x.digits(0..SERIES_TERMS))
}

/// The first of the digits belongs to p^lowest.
pub fn series_of(base: &Base, lowest: isize, digits: &[BigInt]) -> Text {
    let place = |index: usize| {
        let exponent = lowest + index.fit::<isize>();
        formula!(if exponent == 1 { "#p" } else { "#p^#exponent" }, p = prime(base), exponent)
    };
    let term = |(index, digit): (usize, &BigInt)| {
        formula!(
            match (lowest + index.fit::<isize>(), digit.is_one()) {
                (0, _) => "#digit",
                (_, true) => "#place",
                (_, false) => "#digit · #place",
            },
            digit = compact(digit),
            place = place(index)
        )
    };
    let terms = digits.iter().enumerate().filter(|(_, digit)| !digit.is_zero()).map(term);
    let rest = formula!("O(#place)", place = place(digits.len()));
    text!("$#sum$", sum = Formula::join(terms.chain([rest]), &[Atom::Sign('+')]))
}

/// p^v times the unit with these digits, which have no known period. Far from p^0 the power stands in front.
pub fn placed(base: &Base, v: isize, digits: Vec<BigInt>, order: DigitOrder) -> Formula {
    let far = v.unsigned_abs() > digits_per_line(base) / 2 || -v > digits.len().fit::<isize>();
    let (zeros, fractional) = if far { (0, 0) } else { (v.max(0).fit::<usize>(), v.min(0).unsigned_abs()) };
    let digits = [vec![BigInt::ZERO; zeros], digits].concat();
    let written = DigitString { base, digits, fractional, period: 0..0, marked: None }.write(order);
    if far { formula!("#p^#v · (#written)", p = prime(base), v, written) } else { written }
}

/// Digits that go on, with their point and their period.
pub struct DigitString<'a> {
    pub base: &'a Base,
    /// Lowest first.
    pub digits: Vec<BigInt>,
    /// How many of them stand below p^0.
    pub fractional: usize,
    pub period: Range<usize>,
    pub marked: Option<usize>,
}

impl<'a> DigitString<'a> {
    pub fn integer(x: &BigInt, base: &'a Base, count: usize, marked: Option<usize>) -> Self {
        Self { base, digits: base.digits(x, count), fractional: 0, period: 0..0, marked }
    }

    pub fn write(&self, order: DigitOrder) -> Formula {
        let reversed = order == DigitOrder::HighestFirst;
        let stretch = |places: Range<usize>| {
            let write = |place: usize| {
                if self.marked == Some(place) {
                    compact(&self.digits[place]).marked()
                } else {
                    compact(&self.digits[place])
                }
            };
            let mut digits: Vec<Formula> = places.map(write).collect();
            if reversed {
                digits.reverse();
            }
            digit_string(digits, self.base)
        };
        let point = if reversed && self.fractional == 0 {
            Formula::default()
        } else {
            Formula(vec![Atom::Sign('.')])
        };
        let period =
            if self.period.is_empty() { self.digits.len()..self.digits.len() } else { self.period.clone() };
        let repeating =
            if period.is_empty() { Formula::default() } else { stretch(period.clone()).overlined() };
        let mut parts = vec![
            stretch(0..self.fractional),
            point,
            stretch(self.fractional..period.start),
            repeating,
            stretch(period.end..self.digits.len()),
            formula!("…"),
        ];
        parts.retain(|part| !part.0.is_empty());
        if reversed {
            parts.reverse();
        }
        digit_string(parts, self.base)
    }
}

/// The expansion on one line, with its period overlined if that fits. Far from p^0 it is p^v times its unit.
/// `marked` is a place of the unit.
pub fn one_line(x: &Expansion, order: DigitOrder, marked: Option<usize>) -> Formula {
    let room = digits_per_line(&x.base);
    let far = x.valuation.unsigned_abs() > room / 2;
    let (zeros, fractional) =
        if far { (0, 0) } else { (x.valuation.max(0).fit::<usize>(), x.valuation.min(0).unsigned_abs()) };
    let start = x.preperiod.max(fractional);
    let (count, period) = match x.period {
        Period::Listed(length) if start + length <= room + room / 4 => {
            (start + length.max(PATTERN.min(room)), zeros + start..zeros + start + length)
        }
        _ => (room, 0..0),
    };
    let digits = [vec![BigInt::ZERO; zeros], x.digits(0..count)].concat();
    let written =
        DigitString { base: &x.base, digits, fractional, period, marked: marked.map(|place| place + zeros) }
            .write(order);
    if far { formula!("#p^#v · (#written)", p = prime(&x.base), v = x.valuation, written) } else { written }
}

/// Digits in groups of ten, lowest first, a page at a time.
pub fn digit_pages(
    view: &View,
    from: &Parameter<usize>,
    total: usize,
    base: &Base,
    digits: impl FnOnce(Range<usize>) -> Vec<BigInt>,
) -> Vec<Block> {
    let small = *base.p() < 10.into();
    let (shown, pager) = view.paged(from, total, if small { 300 } else { 50 });
    let group = |digits: &[BigInt]| match small {
        true => text!(
            "#digits",
            digits = Formula(vec![Atom::Number(digits.iter().map(BigInt::to_string).collect())])
        ),
        false => text!("#digit", digit = digits[0]),
    };
    [Block::Values(digits(shown).chunks(if small { 10 } else { 1 }).map(group).collect())]
        .into_iter()
        .chain(pager)
        .collect()
}

pub fn period_length(period: &Period) -> Text {
    match period {
        Period::Listed(length) => text!("#length", length),
        Period::Counted(length) => text!("#length", length),
        Period::Beyond(least) => {
            text!("beyond reach: above #least, and the factors needed to count it were not found", least)
        }
    }
}
