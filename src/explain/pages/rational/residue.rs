//! The page for the fraction behind a residue mod n.

use crate::document::{Block, Page, Role, Section, terms, text};
use crate::explain::shared::euclid::Euclid;
use crate::explain::shared::notation::operand;
use crate::explain::{Explained, View};

use crate::math::arith::Fraction;

pub fn page(euclid: &Euclid, found: Option<&Fraction>, view: &View) -> Explained {
    let terms = terms!(r = euclid.residue, n = euclid.modulus, bound = euclid.bound);

    let answer = match found {
        Some(x) => vec![
            Block::Lead(text!("The simplest fraction that is #r mod #n is #x.", x, ..terms)),
            Block::Paragraph(text!(
                "Indeed $#b · #r ≡ #a (mod #n)$. No other fraction with numerator and denominator up to $N \
                 = #bound$ has this residue. A fraction with larger terms may have it too.{ If yours may be \
                 one, use a larger modulus.}",
                a = x.numerator,
                b = operand(&x.denominator),
                ..terms
            )),
        ],
        None => vec![Block::Lead(text!(
            "The modulus is too small: no fraction with numerator and denominator up to $N = #bound$ is #r \
             mod #n.",
            ..terms
        ))],
    };
    let introduction = text!(
        "Run Euclid’s algorithm on #n and #r until the remainder $r$ is at most $N = #bound$, the largest \
         number with $2N^2 < #n$.",
        ..terms
    );
    let (working, followed) = super::reconstruction(introduction, euclid, found.is_some(), view);
    followed.on(Page {
        statement: text!("The fraction that is #r mod #n", ..terms),
        sections: vec![Section::new("answer", "Answer", Role::Answer, answer), working],
        unused_fields: vec!["p".to_owned()],
        ..Page::default()
    })
}
