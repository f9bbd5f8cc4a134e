//! A list cut into its members.

use crate::input::glyphs::Glyph;
use crate::input::passage::{bracket_length, nesting, trim};

/// Cut outside all brackets, at commas, semicolons, new lines and the given words. With `has_thousands`, the comma of
/// 1,024 belongs to its number.
pub fn items<'a>(glyphs: &'a [Glyph], words: &[&str], has_thousands: bool) -> Vec<&'a [Glyph]> {
    let sign = |place: usize| glyphs.get(place).map_or(' ', |glyph| glyph.sign);
    let digits_from = |start: usize| (start..).take_while(|&place| sign(place).is_ascii_digit()).count();
    let mut found = Vec::new();
    let mut depth = 0;
    let mut start = 0;
    for place in 0..glyphs.len() {
        depth += nesting(sign(place));
        let before = sign(place.wrapping_sub(1));
        let length = match sign(place) {
            _ if depth != 0 => None,
            ',' if has_thousands && before.is_ascii_digit() && digits_from(place + 1) == 3 => None,
            ',' | ';' | '\n' => Some(1),
            _ => words.iter().find(|word| is_word_at(glyphs, place, word)).map(|word| word.len()),
        };
        if let Some(length) = length {
            found.push(trim(&glyphs[start..place]));
            start = place + length;
        }
    }
    found.push(trim(&glyphs[start..]));
    found.retain(|item| !item.is_empty());
    found
}

pub fn is_word_at(glyphs: &[Glyph], place: usize, word: &str) -> bool {
    let letters = glyphs[place..].iter().map(|glyph| glyph.sign.to_ascii_lowercase());
    !glyphs[..place].last().is_some_and(|before| before.sign.is_alphabetic())
        && letters.take_while(|sign| sign.is_alphabetic()).eq(word.chars())
}

/// What stands in the bracket that opens them, and what follows it.
pub fn bracketed(glyphs: &[Glyph]) -> Option<[&[Glyph]; 2]> {
    let length = bracket_length(glyphs)?;
    Some([&glyphs[1..length - 1], trim(&glyphs[length..])])
}

/// Without the braces of a system or a set, of which the second may be missing.
pub fn unbraced(glyphs: &[Glyph]) -> Vec<Glyph> {
    let glyphs = trim(glyphs);
    match (glyphs.first(), bracketed(glyphs)) {
        (Some(Glyph { sign: '{', .. }), None) => glyphs[1..].to_vec(),
        (Some(Glyph { sign: '{', .. }), Some([inside, after])) if after.is_empty() || is_modulus(after) => {
            [inside, after].join(&Glyph { sign: ',', ..glyphs[0] })
        }
        _ => glyphs.to_vec(),
    }
}

/// Whether they start with “mod” or “(mod”.
pub fn is_modulus(glyphs: &[Glyph]) -> bool {
    let signs =
        glyphs.iter().map(|glyph| glyph.sign.to_ascii_lowercase()).filter(|sign| !"( ".contains(*sign));
    signs.take(3).eq("mod".chars())
}
