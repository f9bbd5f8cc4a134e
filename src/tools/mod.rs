//! From a link to its answer: each tool reads its fields, computes, and gives JSON or a page.

mod answer;
mod arithmetic;
mod asking;
mod checked;
mod congruences;
mod exercise;
pub mod export;
mod factor;
mod fractions;
mod handover;
mod intents;
mod legendre;
mod matrix;
mod modular_matrix;
mod order;
mod perfect;
mod power;
mod programs;

mod roots;
mod session;
mod several;
pub mod solve;
mod sqrt;
#[cfg(test)]
mod tests;
mod toolbox;

pub use answer::Answer;
pub use handover::Handover;
pub use intents::READER;
pub use session::{Session, check_whole};
pub use toolbox::Toolbox;

use answer::Packing;

use crate::input::{Field, Refusal};
use crate::link::Link;
use crate::math::arith::decimal;
use num_bigint::BigInt;
use serde_json::{Value, json};
use std::collections::BTreeMap;

type Reply = Result<Box<dyn Answer>, Refusal>;

/// Writes each number in decimal once, since an answer repeats its moduli and its denominators.
#[derive(Default)]
struct Numerals(BTreeMap<BigInt, String>);

impl Numerals {
    fn write(&mut self, n: &BigInt) -> String {
        self.0.entry(n.clone()).or_insert_with(|| decimal(n)).clone()
    }
}

fn decimals(numbers: &[BigInt]) -> Value {
    numbers.iter().map(decimal).collect()
}

pub fn field<'a>(link: &'a Link, name: &'a str) -> Field<'a> {
    Field { name, text: link.get(name).unwrap_or_default() }
}

/// What an empty field of digits stands for.
const USUAL_DIGITS: usize = 10;

fn digit_count(n: Field, most: usize) -> Result<usize, Refusal> {
    if n.is_blank() { Ok(USUAL_DIGITS) } else { n.count("For this prime, the number of digits", 1..=most) }
}

/// `link` is the one that was refused.
pub fn refusal_json(refusal: &Refusal, link: &Link) -> Value {
    let Refusal { field, message, span, repair, .. } = refusal;
    let mut error = json!({ "message": message, "field": field, "start": span.start, "end": span.end });
    if let Some(repair) = repair {
        error["repair"] = json!(repair);
    }
    let offers: Vec<String> =
        refusal.buttons().iter().map(|offer| offer.taken_from(link).to_string()).collect();
    if !offers.is_empty() {
        error["offers"] = json!(offers);
    }
    json!({ "error": error })
}
