//! Which letters are unknowns, where there may be several.

use crate::input::glyphs::Glyph;
use crate::input::passage::{extent, signs};
use crate::input::tokens::{Kind, Token, tokens_of};
use crate::input::{Fault, Name, Span, excerpt};
use crate::math::sorting::first_distinct;

/// Letters that touch are a product only within one of these. Any others may be a word, or a parameter as in ax.
const FAMILIES: [&str; 4] = ["xyzwuvts", "abcd", "mn", "pqrs"];
const FUNCTIONS: &str = "fgh";

/// The tokens of one congruence, in which each unknown is `Named`. With `has_flat_subscripts`, x2 is x₂.
pub fn named_tokens(glyphs: &[Glyph], has_flat_subscripts: bool) -> Result<Vec<Token>, Fault> {
    let mut spaced: Vec<Glyph> = Vec::new();
    let mut names = Vec::new();
    let mut rest = glyphs;
    while let Some(first) = rest.first() {
        let run = &rest[..rest.iter().take_while(|glyph| glyph.sign.is_alphabetic()).count()];
        let word = signs(run).to_ascii_lowercase();
        let letters = word.find("mod").map_or(&word[..], |start| &word[..start]);
        if letters.is_empty() {
            let length = run.len().max(1);
            spaced.extend_from_slice(&rest[..length]);
            rest = &rest[length..];
            continue;
        }
        let is_product = FAMILIES.iter().any(|family| letters.chars().all(|letter| family.contains(letter)));
        if !letters.is_ascii() || !(letters.len() == 1 || is_product) {
            return Err(no_unknown(run));
        }
        let (index, length) = subscript(&rest[1..], has_flat_subscripts).unzip();
        let span = extent(&rest[..=length.unwrap_or(0)]);
        rest = &rest[1 + length.unwrap_or(0)..];
        let letter = first.sign.to_ascii_lowercase();
        if FUNCTIONS.contains(letter) && rest.first().is_some_and(|next| next.sign == '(') {
            return Err(Fault::new(span, format!("The text does not say what {letter} is. Write it out.")));
        } else if index.is_some() && "ZFQ".contains(first.sign) {
            return Err(Fault::new(span, "A ring cannot stand here. Write “mod” and the modulus."));
        }
        names.push(Name { letter, index });
        spaced.extend([' ', letter, ' '].map(|sign| Glyph { sign, span }));
    }
    let mut names = names.into_iter();
    let name = |token: Token| match token.kind {
        Kind::Letter(_) => {
            names.next().map(|name| Token { kind: Kind::Named(name), ..token }).ok_or(token.span)
        }
        _ => Ok(token),
    };
    let unnamed = |span: Span| Fault::new(span, "The modulus must be a number.");
    tokens_of(&spaced, false)?.into_iter().map(name).collect::<Result<_, _>>().map_err(unnamed)
}

fn no_unknown(run: &[Glyph]) -> Fault {
    let message = format!(
        "“{}” is not understood. An unknown is one Latin letter, such as x or x_1. Put “*” between those of a product.",
        excerpt(signs(run))
    );
    Fault::new(extent(run), message)
}

/// The 2 of `_2`, `_{2}` or `₂`, and how many signs that takes.
fn subscript(after: &[Glyph], may_be_flat: bool) -> Option<(u32, usize)> {
    let sign = |place: usize| after.get(place).map_or(' ', |glyph| glyph.sign);
    let (start, zero) = match (sign(0), sign(1)) {
        ('_', '{') => (2, '0'),
        ('_', _) => (1, '0'),
        ('0'..='9', _) if may_be_flat => (0, '0'),
        _ => (0, '₀'),
    };
    let digit = |glyph: &Glyph| char::from_digit(u32::from(glyph.sign).checked_sub(zero.into())?, 10);
    let digits: String = after[start..].iter().map_while(digit).collect();
    let end = start + digits.len();
    let is_braced = start == 2;
    (!is_braced || sign(end) == '}').then_some((digits.parse().ok()?, end + usize::from(is_braced)))
}

/// Nobody writes the exponent 1, so x1 shows that the digits after letters are subscripts.
pub fn has_flat_subscripts(glyphs: &[Glyph]) -> bool {
    let sign = |place: usize| glyphs.get(place).map_or(' ', |glyph| glyph.sign);
    let is_alone =
        |place: usize| sign(place).is_ascii_alphabetic() && !sign(place.wrapping_sub(1)).is_alphabetic();
    (0..glyphs.len())
        .any(|place| is_alone(place) && sign(place + 1) == '1' && !sign(place + 2).is_ascii_digit())
}

/// Each once, in alphabetical order.
pub fn names_in<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> Vec<Name> {
    let named = |token: &Token| if let Kind::Named(name) = token.kind { Some(name) } else { None };
    first_distinct(tokens.into_iter().filter_map(named), usize::MAX)
}
