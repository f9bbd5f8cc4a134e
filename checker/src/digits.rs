//! A p-adic number written by its digits: `…31\overline{31}2.4`, or `4.2\overline{13}13…` from the lowest.

use crate::value::{Unknowable, Value};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow};

/// The TeX, which cannot be cut into digits before the base is known.
#[derive(Clone, Debug, PartialEq)]
pub struct Digits(pub String);

#[derive(Clone, PartialEq)]
enum Mark {
    Digit(BigInt),
    Point,
    /// One end of the bar.
    Bar,
}

impl Digits {
    /// Lowest first.
    fn marks(&self, base: &BigInt) -> Vec<Mark> {
        let spaced = self.0.replace("\\ldots", " ").replace("\\overline{", " | ").replace('}', " | ");
        let spaced = spaced.replace('.', " . ").replace('\\', " ");
        let mut marks = Vec::new();
        for word in spaced.split_whitespace() {
            match word {
                "." => marks.push(Mark::Point),
                "|" => marks.push(Mark::Bar),
                _ if *base > 10.into() => marks.extend(word.parse().map(Mark::Digit)),
                _ => marks.extend(word.bytes().map(|figure| Mark::Digit((figure - b'0').into()))),
            }
        }
        if self.0.starts_with("\\ldots") {
            marks.reverse();
        }
        marks
    }

    /// Exact if it has a bar, and otherwise known to as many digits as it has.
    pub fn value(&self, base: &BigInt) -> Result<Value, Unknowable> {
        let p = BigRational::from(base.clone());
        let mut sum = BigRational::default();
        let mut count = 0usize;
        let mut fractional = 0;
        let mut bars = Vec::new();
        for mark in self.marks(base) {
            match mark {
                Mark::Digit(digit) if digit >= *base => return Err(Unknowable::Absurd),
                Mark::Digit(digit) => {
                    sum += Pow::pow(&p, count) * digit;
                    count += 1;
                }
                Mark::Point => fractional = count,
                Mark::Bar => bars.push((count, sum.clone())),
            }
        }
        let scale = Pow::pow(&p, fractional);
        let written = Value::Near { centre: sum / &scale, step: Pow::pow(&p, count) / &scale };
        let [(start, before), (end, through)] = &bars[..] else { return Ok(written) };
        let repeating = (through - before) / (BigRational::one() - Pow::pow(&p, end - start));
        let exact = Value::from((before + repeating) / scale);
        // The digits after the bar must go on with the period.
        if exact.equals(&written, Some(base))? { Ok(exact) } else { Err(Unknowable::Absurd) }
    }
}
