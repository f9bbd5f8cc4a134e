//! A question as it was asked: an exercise in words, a call of another program, a system, or a high power.
//!
//! `phrases` and `calls` rewrite it as plain signs, `fragments` parts the mathematics from the words, and `sentence`
//! decides what is asked. Each congruence then goes through the same parser as one that is typed alone.

mod calls;
mod flattened;
mod fragments;
mod no_modulus;
mod phrases;
mod sentence;
#[cfg(test)]
mod tests;

use super::congruence::Sides;
use super::expand::{Quotient, expand};
use super::few_terms::few_terms;
use super::glyphs::Glyph;
use super::parser::Unknown;
use super::passage::{extent, spelled};
use super::sizing::plan;
use super::tokens::tokens_of;
use super::{Congruence, Fault, Field, Modulus, Offer, Refusal, Span, excerpt, read_congruence, with_commas};
use crate::limits;
use crate::math::arith::lcm;
use crate::math::poly::{AnyPoly, Poly, Sparse};
pub(super) use no_modulus::for_roots_field;
use num_bigint::BigInt;
use sentence::Sentence;

/// The difference of the two sides, with its denominator cleared.
#[derive(Debug, PartialEq)]
pub enum Difference {
    Dense(Poly),
    /// Of a degree above the limit.
    Sparse(Sparse),
}

#[derive(Debug)]
pub struct Asked {
    /// At least one, and all in the same unknown.
    pub congruences: Vec<(Congruence, Difference)>,
    /// The stretches of text that played no part.
    pub set_aside: Vec<String>,
}

/// A fault, with the texts that would each be a clear question.
struct Doubt {
    fault: Fault,
    readings: Vec<String>,
}

impl From<Fault> for Doubt {
    fn from(fault: Fault) -> Self {
        Self { fault, readings: Vec::new() }
    }
}

impl Doubt {
    fn refusal(self, f: Field) -> Refusal {
        let offer = |text: String| Offer::new(format!("Solve {}", excerpt(&text)), f.name, text);
        Refusal {
            offers: self
                .readings
                .into_iter()
                .filter(|text| is_readable(text))
                .take(limits::OFFERS)
                .map(offer)
                .collect(),
            ..f.refuse(self.fault)
        }
    }
}

/// Whether it parses. Nothing is multiplied out.
fn is_readable(text: &str) -> bool {
    let parses = |text: &Vec<Glyph>| {
        tokens_of(text, false).and_then(|tokens| Sides::of(&tokens, extent(text), Unknown::default())).is_ok()
    };
    let sentence = phrases::plain_signs(text).and_then(|text| Sentence::of(&text));
    sentence.ok().flatten().is_some_and(|sentence| sentence.congruences.iter().all(parses))
}

pub fn read_question(f: Field, modulus: Field) -> Result<Asked, Refusal> {
    match as_it_stands(f, modulus) {
        // Words such as "in the 5-adic numbers" must not give way to the modulus field.
        Ok(asked)
            if !asked.set_aside.is_empty()
                && asked.congruences.iter().all(|(read, _)| !read.inline_modulus) =>
        {
            no_modulus::with_roots_offered(None, f, modulus).map_or(Ok(asked), Err)
        }
        Ok(asked) => Ok(asked),
        Err(refusal) => Err(no_modulus::with_roots_offered(Some(&refusal), f, modulus)
            .unwrap_or_else(|| flattened::with_readings(refusal, f, modulus))),
    }
}

fn as_it_stands(f: Field, modulus: Field) -> Result<Asked, Refusal> {
    // What reads as one congruence is never read another way, so links keep their meaning.
    let refusal = match read_congruence(f, modulus, limits::DEGREE) {
        Ok((read, f)) => {
            return Ok(Asked { congruences: vec![(read, Difference::Dense(f))], set_aside: Vec::new() });
        }
        Err(refusal) => refusal,
    };
    let sentence = match Sides::read(f.text) {
        Ok(sides) => {
            let congruences = vec![congruence(sides, f, modulus)?];
            return Ok(Asked { congruences, set_aside: Vec::new() });
        }
        Err(_) => phrases::plain_signs(f.text).and_then(|text| Sentence::of(&text)),
    };
    let Sentence { congruences, modulus: stated, set_aside } =
        sentence.map_err(|doubt| doubt.refusal(f))?.ok_or(refusal)?;

    let mut unknown = Unknown::default();
    let mut read = Vec::new();
    let mut bits = 0;
    for text in &congruences {
        let sides = tokens_of(text, false).and_then(|tokens| Sides::of(&tokens, extent(text), unknown));
        let sides = sides.map_err(|fault| f.refuse(fault))?;
        unknown = sides.unknown;
        read.push(congruence(sides, f, modulus)?);
        bits += read.last().map_or(0, size);
        if congruences.len() > 1 && bits > limits::SYSTEM_BITS {
            let limit = with_commas(limits::SYSTEM_BITS);
            let message = format!("Up to here the congruences fill more than the limit of {limit} bits.");
            return Err(f.refuse(Fault::new(extent(text), message)));
        }
    }
    for (congruence, _) in &mut read {
        congruence.letter = unknown.letter.unwrap_or('x');
    }
    if let Some(stated) = stated {
        check_stated_modulus(&stated, &read, &congruences).map_err(|doubt| doubt.refusal(f))?;
    }
    Ok(Asked { congruences: read, set_aside })
}

fn size((read, difference): &(Congruence, Difference)) -> u64 {
    let terms = match difference {
        Difference::Dense(f) => f.monomials(),
        Difference::Sparse(f) => f.monomials(),
    };
    read.modulus.value.bits() + terms.iter().map(|term| term.coefficient.bits()).sum::<u64>()
}

fn congruence(sides: Sides, f: Field, modulus: Field) -> Result<(Congruence, Difference), Refusal> {
    let written = sides.difference();
    let expanded = match plan(&written, limits::DEGREE) {
        Ok(planned) => expand(&planned)
            .map(|Quotient { numerator, denominator }| (Difference::Dense(numerator), denominator)),
        Err(fault) => few_terms(&written).unwrap_or(Err(fault)).map(|(numerator, denominator)| {
            (
                numerator.to_dense(limits::DEGREE).map_or(Difference::Sparse(numerator), Difference::Dense),
                denominator,
            )
        }),
    };
    let (difference, denominator) = expanded.map_err(|fault| f.refuse(fault))?;
    let n = match &sides.modulus {
        Some(inline) => Modulus::of(inline.clone()).map_err(|fault| f.refuse(fault))?,
        None => modulus_field(modulus.text).map_err(|fault| modulus.refuse(fault))?,
    };
    Ok((sides.congruence(n, denominator).map_err(|fault| f.refuse(fault))?, difference))
}

/// The field may also name a ring, or hold a hexadecimal number.
pub(super) fn modulus_field(text: &str) -> Result<Modulus, Fault> {
    Modulus::read(text).or_else(|_| {
        let signs = phrases::plain_modulus(text)?;
        Modulus::from_tokens(&tokens_of(&signs, false)?, Span::whole(text))
    })
}

/// "Find x mod 105 such that …" must name the modulus that the answer has.
fn check_stated_modulus(
    stated: &[Glyph],
    read: &[(Congruence, Difference)],
    texts: &[Vec<Glyph>],
) -> Result<(), Doubt> {
    let n = read.iter().fold(BigInt::from(1), |n, (read, _)| lcm(&n, &read.modulus.value));
    if Modulus::from_tokens(&tokens_of(stated, false)?, extent(stated)).is_ok_and(|stated| stated.value == n)
    {
        return Ok(());
    }
    let message = format!("This is a second modulus, besides {}. Give each congruence one.", excerpt(n));
    let whole = texts.iter().map(|text| spelled(text)).collect::<Vec<_>>().join(", ");
    Err(Doubt { fault: Fault::new(extent(stated), message), readings: vec![whole] })
}
