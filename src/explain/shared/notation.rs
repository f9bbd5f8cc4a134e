//! How numbers, powers, polynomials and expansions are written.

use crate::cast::Rounded;
use crate::document::{Atom, Formula, LongNumber, Term, Text, formula, text};
use crate::input::Name;
use crate::math::arith::{Base, DecimalEnds, Fraction};
use crate::math::poly::{AnyPoly, Monomial};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Beyond this size a number travels in hexadecimal, and becomes decimal only if it is copied.
const DECIMAL_BITS: u64 = 4096;
/// A power of p below this size is multiplied out.
pub const SHORT_BITS: f64 = 20.0;
const SHOWN_TERMS: usize = 24;
const LAST_TERMS: usize = 3;
/// Where terms are left out anyway, few are shown of a polynomial with a longer coefficient.
const LONG_COEFFICIENT_BITS: u64 = 64;

impl Term for BigInt {
    fn to_text(&self) -> Text {
        number(self).to_text()
    }
}

impl Term for isize {
    fn to_text(&self) -> Text {
        BigInt::from(*self).to_text()
    }
}

impl Term for Name {
    fn to_text(&self) -> Text {
        let index = self.index.map(|index| Atom::Subscript(number(&index.into())));
        Formula([Atom::Letter(self.letter)].into_iter().chain(index).collect()).to_text()
    }
}

impl Term for Fraction {
    fn to_text(&self) -> Text {
        fraction(self, number).to_text()
    }
}

/// Stacked, unless a term is shortened: that one needs room for its copy button.
pub fn fraction(x: &Fraction, write: fn(&BigInt) -> Formula) -> Formula {
    let (top, bottom) = (write(&x.numerator.abs()), write(&x.denominator));
    let is_short = |term: &Formula| matches!(term.0[..], [Atom::Number(_)]);
    formula!(
        match is_short(&top) && is_short(&bottom) {
            _ if x.denominator.is_one() => "#sign #top",
            true => "#sign \\frac{#top}{#bottom}",
            false => "#sign #top / #bottom",
        },
        top,
        bottom,
        sign = formula!(if x.numerator.is_negative() { "−" } else { "" })
    )
}

pub fn number(n: &BigInt) -> Formula {
    shortened(n, 26, 7)
}

/// For figures and crowded tables.
pub fn compact(n: &BigInt) -> Formula {
    shortened(n, 12, 3)
}

/// A number of more than `most` digits keeps `ends` of them at each end.
fn shortened(n: &BigInt, most: usize, ends: usize) -> Formula {
    let size = n.abs();
    let literal = if size.bits() > DECIMAL_BITS { format!("0x{size:x}") } else { size.to_string() };
    let atom = if literal.len() <= most {
        Atom::Number(literal)
    } else {
        let DecimalEnds { head, tail, length } = DecimalEnds::of(&size, ends);
        Atom::Long(LongNumber { head, tail, length, literal })
    };
    Formula(n.is_negative().then_some(Atom::Sign('−')).into_iter().chain([atom]).collect())
}

/// In brackets if it is negative, as it must be after a sign.
pub fn operand(n: &BigInt) -> Formula {
    if n.is_negative() { number(n).bracketed() } else { number(n) }
}

pub fn raised(base: Formula, exponent: usize) -> Formula {
    if exponent == 1 { base } else { formula!("#base^#exponent", base, exponent) }
}

/// Whether the prime is so long that it goes by the letter p.
pub fn goes_by_letter(base: &Base) -> bool {
    base.p().bits() > 33
}

pub fn prime(base: &Base) -> Formula {
    if goes_by_letter(base) { formula!("p") } else { number(base.p()) }
}

/// " Here p = …." where the prime goes by its letter.
pub fn prime_note(base: &Base) -> Text {
    if goes_by_letter(base) { text!(" Here $p = #p$.", p = base.p()) } else { Text::default() }
}

pub fn probable_note() -> Text {
    text!(
        "Primes above $2^64$ are probable primes: they pass the Baillie–PSW test, which no composite number is \
         known to pass."
    )
}

/// p^k written as a power.
pub fn power(base: &Base, k: usize) -> Formula {
    if k == 0 { formula!("1") } else { raised(prime(base), k) }
}

/// p^k multiplied out while that is short.
pub fn modulus(base: &Base, k: usize) -> Formula {
    if base.bits(k) < SHORT_BITS { number(&base.power(k)) } else { power(base, k) }
}

pub fn class(letter: char, residue: &BigInt, modulus: Formula) -> Text {
    text!("$#letter ≡ #residue (mod #modulus)$", letter, residue, modulus)
}

/// "1 root", "3 roots".
pub fn counted(count: &BigInt, noun: &str) -> Text {
    let ending = match noun {
        _ if count.is_one() => "",
        "child" => "ren",
        _ if noun.ends_with("class") => "es",
        _ => "s",
    };
    text!("#count #noun", count, noun = format!("{noun}{ending}"))
}

/// "once", "twice", "3 times".
pub fn times(count: usize) -> Text {
    text!(
        match count {
            1 => "once",
            2 => "twice",
            _ => "#count times",
        },
        count
    )
}

pub fn commas(parts: impl IntoIterator<Item = Formula>) -> Formula {
    Formula::join(parts, &[Atom::Sign(',')])
}

/// The first few and the last of a long list.
pub fn sample<T>(items: &[T], most: usize, write: impl Fn(&T) -> Formula) -> Formula {
    match items {
        [.., last] if items.len() > most => {
            commas(items[..most - 2].iter().map(&write).chain([formula!("…"), write(last)]))
        }
        _ => commas(items.iter().map(write)),
    }
}

/// Highest power first. A long one says how many terms it leaves out.
pub fn polynomial(f: &dyn AnyPoly, letter: char) -> Formula {
    let terms = f.monomials();
    let mut atoms = Vec::new();
    let is_long = terms.iter().any(|term| term.coefficient.bits() > LONG_COEFFICIENT_BITS);
    let first = if is_long { LAST_TERMS } else { SHOWN_TERMS / 2 };
    let hidden = if terms.len() > SHOWN_TERMS { first..terms.len() - LAST_TERMS } else { 0..0 };
    for (index, Monomial { exponent, coefficient: c }) in terms.iter().rev().enumerate() {
        if hidden.contains(&index) {
            if index == hidden.start {
                atoms.extend(omitted('+', hidden.len(), "term").0);
            }
            continue;
        }
        let sign = if c.is_negative() { '−' } else { '+' };
        atoms.extend((c.is_negative() || index > 0).then_some(Atom::Sign(sign)));
        if exponent.is_zero() || !c.abs().is_one() {
            atoms.extend(number(&c.abs()).0);
        }
        if !exponent.is_zero() {
            atoms.extend(
                formula!(if exponent.is_one() { "#letter" } else { "#letter^#exponent" }, letter, exponent).0,
            );
        }
    }
    if terms.is_empty() { formula!("0") } else { Formula(atoms) }
}

/// c + g·t + h·t², from the lowest coefficient. A coefficient 0 is written, since it is the point.
pub fn ascending(coefficients: &[&BigInt], letter: char, write: fn(&BigInt) -> Formula) -> Formula {
    let term = |(degree, c): (usize, &&BigInt)| match degree {
        0 => write(c),
        _ => formula!(
            if c.is_negative() { "− #size #power" } else { "+ #size #power" },
            size = if c.magnitude().is_one() { Formula::default() } else { write(&c.abs()) },
            power = raised(formula!("#letter", letter), degree)
        ),
    };
    Formula::join(coefficients.iter().enumerate().map(term), &[])
}

pub fn linear(constant: &BigInt, slope: &BigInt) -> Formula {
    ascending(&[constant, slope], 't', compact)
}

pub fn omitted(sign: char, count: usize, noun: &str) -> Formula {
    let ending = if count == 1 { "" } else { "s" };
    Formula(vec![Atom::Sign(sign), Atom::Word(format!("[{count} more {noun}{ending}]"))])
}

/// Digits in the order given, set apart where one digit takes several figures.
pub fn digit_string(digits: impl IntoIterator<Item = Formula>, base: &Base) -> Formula {
    Formula::join(digits, if *base.p() > 10.into() { &[Atom::Space, Atom::Space] } else { &[] })
}

/// Places `first..count` of x in base p, highest first, with the digit at `marked` highlighted.
pub fn digits_of(x: &BigInt, base: &Base, places: std::ops::Range<usize>, marked: Option<usize>) -> Formula {
    let digits = base.digits(&base.shift_down(x, places.start), places.len());
    let write = |(place, digit): (usize, BigInt)| {
        if marked == Some(place) { compact(&digit).marked() } else { compact(&digit) }
    };
    digit_string(places.zip(digits).map(write).rev(), base)
}

/// How many digits in base p fit on a line.
pub fn digits_per_line(base: &Base) -> usize {
    let figures = (base.bits(1) * std::f64::consts::LOG10_2).ceil().whole::<usize>();
    if *base.p() > 10.into() { (42 / (figures + 1)).max(3) } else { 20 }
}
