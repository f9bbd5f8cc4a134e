//! The marking of a lesson's exercises.

use crate::catalog::worked::{CHECK, HIDE};
use crate::document::Role;
use crate::input::{Claim, Field, read_answer};
use crate::link::Link;
use crate::math::arith::Fraction;
use crate::render::screen::html;
use crate::tools::Session;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use serde_json::json;

/// Marks a list of solutions as the Congruences page does, without giving the missing ones away.
pub fn check(link: &str, typed: &str) -> String {
    let link = Link::parse(link).0.and(CHECK.to(typed.to_owned())).and(HIDE.to(true));
    let mut session = Session::default();
    let marked = session.answer(&link).and_then(|answer| answer.marked_json(&link));
    match marked.and_then(|marked| Ok((marked, session.page(&link)?))) {
        Ok((marked, page)) => {
            let checks = page.sections.iter().filter(|section| section.role == Role::Check);
            let verdict: String =
                checks.flat_map(|section| &section.blocks).filter_map(html::prose).collect();
            json!({ "right": marked["check"]["right"], "html": verdict })
        }
        Err(refusal) => json!({ "error": refusal.message }),
    }
    .to_string()
}

/// The place of the first of `numbers` that the typed one equals, modulo `modulus` unless that is empty.
pub fn find_number(typed: &str, numbers: &[String], modulus: &str) -> String {
    let modulus = modulus.parse::<BigInt>().ok().filter(|modulus| *modulus > BigInt::one());
    let read = |text: &str| read_number(text, modulus.as_ref());
    match read(typed) {
        Ok(x) => json!({ "place": numbers.iter().position(|number| read(number).as_ref() == Ok(&x)) }),
        Err(message) => json!({ "error": message }),
    }
    .to_string()
}

/// A number, a fraction or a sum, or one number in a sentence such as "x ≡ 23 (mod 36)".
fn read_number(text: &str, modulus: Option<&BigInt>) -> Result<Fraction, String> {
    let value = text.rsplit_once('=').map_or(text, |(_, value)| value);
    let x = match (Field { name: "answer", text: value }.fraction(), read_answer(text).as_deref()) {
        (Ok(x), _) => x,
        (_, Ok([])) if !text.trim().is_empty() => Fraction::whole(BigInt::ZERO),
        (_, Ok([Claim { number, modulus: given }])) if given.is_none() || given.as_ref() == modulus => {
            Fraction::whole(number.clone())
        }
        _ => {
            return Err(match modulus {
                Some(modulus) => {
                    format!("This asks for one residue mod {modulus}. Type just that number, in digits.")
                }
                None => "This asks for one number or fraction. Type just that, in digits.".to_owned(),
            });
        }
    };
    let residue = modulus.and_then(|n| Some((&x.numerator * x.denominator.modinv(n)?).mod_floor(n)));
    Ok(residue.map_or(x, Fraction::whole))
}
