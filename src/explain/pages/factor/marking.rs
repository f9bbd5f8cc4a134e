//! The question that asks for all the factors at once.

use super::Notation;
use crate::document::{Formula, Term, Text, text};
use crate::explain::Question;
use crate::explain::shared::notation::{counted, polynomial};
use crate::explain::shared::question::not_understood;
use crate::input::{Field, read_equation};
use crate::math::codes::Factorisation;
use crate::math::poly::Poly;
use num_integer::Integer;
use num_traits::One;

/// Nobody is asked to type more.
const MOST_TERMS: usize = 24;

/// `None` where the factors are too long, or f is not just their product.
pub fn question(found: &Factorisation) -> Option<Question> {
    let is_plain = found.cofactor.is_none() && found.factors.iter().all(|factor| factor.multiplicity == 1);
    if !is_plain || !(1..MOST_TERMS).contains(&found.scaled.degree()) {
        return None;
    }
    let q = found.base.power(found.k).as_ref().clone();
    let reduced = move |g: &Poly, q: &_| g.map(|c| c.mod_floor(q));
    let factors: Vec<Poly> = found.factors.iter().map(|factor| reduced(&factor.poly, &q)).collect();
    let notation = Notation { found, signed: true };
    let solution = Formula::join(factors.iter().map(|g| notation.write(g).bracketed()), &[]).to_text();
    let prompt = text!("What are the monic factors mod #q? Write each in brackets.", q);
    let mark = move |typed: &str| -> Result<Text, Text> {
        let mut left = factors.clone();
        let pieces = typed.split(['(', ')', ',', ';']).map(|piece| piece.trim_matches([' ', '*', '·']));
        for text in pieces.filter(|piece| !piece.is_empty()) {
            let (read, g) = read_equation(Field { name: "", text })
                .map_err(|refusal| not_understood(refusal.message.to_text()))?;
            let place =
                left.iter().position(|factor| read.denominator.is_one() && *factor == reduced(&g, &q));
            let wrong = || {
                text!("Not quite: #g is not one of the factors mod #q.", g = polynomial(&g, read.letter), q)
            };
            left.remove(place.ok_or_else(wrong)?);
        }
        let missing = counted(&left.len().into(), "more factor");
        if left.is_empty() {
            Ok(text!("*Right.*"))
        } else {
            Err(text!("Right so far, but give #missing.", missing))
        }
    };
    Some(Question::marked_by(prompt, solution, mark))
}
