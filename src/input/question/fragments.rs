//! A sentence cut into its stretches of mathematics, each with the words that come before it.

use crate::input::glyphs::Glyph;
use crate::input::passage::{bracket_length, nesting, places, trim};
use std::ops::Range;

/// What looks like mathematics and is none: numbering, marks, a program's prompt, and "x ∈ Z".
const FURNITURE: &[&str] = &[
    r"(?m)^[ ]*#?(?:[A-Za-z]{0,8}\d+(?:\.\d+)*[a-z]?[.):]\s|\d+\s*\([a-z]\)\s|\*\s|>>>|>\s|In\s*\[\d*\]:=?)",
    concat!(
        r"(?i)\b(?:problem|problème|problema|exercise|exercice|ejercicio|esercizio|question|example|task|",
        r"aufgabe|übung)\s*#?\d+(?:\.\d+)*[a-z]?(?:[.):\s]|\([a-z]\))"
    ),
    concat!(
        r"(?:^|[\n.:;,]|[A-Za-z]{2} |%[^()]*\) )[ ]*(\(?(?:[a-h]|[ivx]{2,4}|i|",
        r"\d{1,2}(?:\.\d+)?)\))(?:[ ]+[^-+*/^=≡ ]|\s*$|[ ]*[\n,;.])"
    ),
    r"(?i)[(\[]\s*\d[\d+.,/ ]*(?:[a-zà-ÿа-я]{3,}\.?|pt|p\.?|分)\s*[)\]]",
    r"%[^-\n]*\s(-)\s+[A-Za-z]{3}",
    // With no modulus before it, [7] is one, as in France.
    r"(?:%[^\n]*|[.?])\s*(\[\d+\])\s*$",
    r"(?i)[(\[]?\bhint\b[^\n]*",
    r"\b[a-z]\s*(?:∈|\bin\b)\s*[ZN]\b",
    concat!(
        r"\b(?:[a-z]\s*=\s*)?(?:var|symbols|Symbol|polygen)\([^()]*\)|\bfrom\s+[\w.]+\s+import\s[^;\n]*|",
        r"\b(?:print|list|sorted|lift)\("
    ),
];

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Space,
    Math,
    /// A word, punctuation or furniture.
    Prose,
}

pub fn is_relation(sign: char) -> bool {
    "=≡≔|".contains(sign)
}

fn is_operator(sign: char) -> bool {
    "+-*/^".contains(sign)
}

/// Where the stretches of mathematics stand. A congruence ends with its modulus.
pub fn fragments(text: &[Glyph]) -> Vec<Range<usize>> {
    let cutter = Cutter { text, classes: classes(text) };
    let mut found = Vec::new();
    let mut next = 0;
    while let Some(start) = (next..text.len()).find(|&index| cutter.classes[index] == Class::Math) {
        next = cutter.end_of_fragment(start);
        found.extend(Some(without_loose_brackets(text, start..next)).filter(|place| !place.is_empty()));
    }
    found
}

fn classes(text: &[Glyph]) -> Vec<Class> {
    let sign = |index: usize| text.get(index).map_or(' ', |glyph| glyph.sign);
    let mut classes = Vec::new();
    let mut index = 0;
    while index < text.len() {
        let (before, here, after) = (sign(index.wrapping_sub(1)), sign(index), sign(index + 1));
        let length = word_length(&text[index..]).max(1);
        let class = match here {
            ' ' | '\n' => Class::Space,
            // Chinese, Arabic and the like have no capitals, and their letters name no unknown.
            _ if here.is_alphabetic() && !is_cased(here) => Class::Prose,
            _ if here.is_alphabetic() => {
                let next = sign(index + length);
                let touches = before.is_ascii_digit()
                    || is_operator(before)
                    || next.is_ascii_digit()
                    || "+-*/^=≡(_".contains(next);
                let is_product = text[index..index + length].iter().all(|glyph| glyph.sign == here);
                let is_filled = |glyph: &&Glyph| glyph.sign != ' ';
                let is_term =
                    text[..index].iter().rfind(is_filled).is_some_and(|last| "+^".contains(last.sign))
                        || text[index + length..]
                            .iter()
                            .find(is_filled)
                            .is_some_and(|next| "=≡".contains(next.sign));
                if touches || is_product || is_term { Class::Math } else { Class::Prose }
            }
            '.' | ',' | '\'' if before.is_ascii_digit() && after.is_ascii_digit() => Class::Math,
            '.' if before == '.' || after == '.' || after.is_ascii_digit() => Class::Math,
            ':' if after == '=' => Class::Math,
            '!' if before.is_alphabetic() && sign(index.wrapping_sub(2)).is_alphabetic() => Class::Prose,
            '.' | ',' | ';' | ':' | '?' | '¿' | '¡' | '\'' | '«' | '»' | '#' | '،' | '؟' => {
                Class::Prose
            }
            _ => Class::Math,
        };
        classes.extend(std::iter::repeat_n(class, length));
        index += length;
    }
    for found in FURNITURE.iter().flat_map(|source| places(text, source)) {
        classes[found[found.len() - 1].clone()].fill(Class::Prose);
    }
    classes
}

fn is_cased(sign: char) -> bool {
    sign.is_lowercase() || sign.is_uppercase()
}

/// "Hensel's" and "p-adic" are each one word, but "x-x" is none.
fn word_length(text: &[Glyph]) -> usize {
    let letters = |from: usize| text.iter().skip(from).take_while(|glyph| is_cased(glyph.sign)).count();
    let mut length = letters(0);
    while let Some(joint) = text.get(length).filter(|_| length > 0)
        && let more @ 1.. = letters(length + 1)
        && (joint.sign == '\'' || (joint.sign == '-' && length.max(more) > 2))
    {
        length += 1 + more;
    }
    length
}

struct Cutter<'a> {
    text: &'a [Glyph],
    classes: Vec<Class>,
}

impl Cutter<'_> {
    /// The next sign of mathematics, if only spaces come before it, and whether a line ends there.
    fn next(&self, from: usize) -> Option<(usize, bool)> {
        let index = (from..self.text.len()).find(|&index| self.classes[index] != Class::Space)?;
        let breaks = self.text[from..index].iter().any(|glyph| glyph.sign == '\n');
        (self.classes[index] == Class::Math).then_some((index, breaks))
    }

    fn end_of_fragment(&self, start: usize) -> usize {
        let mut end = start;
        let mut depth = 0;
        let mut has_relation = false;
        let mut is_closed = false;
        while let Some((index, breaks)) = self.next(end) {
            let last = self.text[end.max(start + 1) - 1].sign;
            let sign = self.text[index].sign;
            let opens_modulus = sign == '%' || self.text.get(index + 1).is_some_and(|next| next.sign == '%');
            let goes_on = is_operator(sign)
                || (is_relation(sign) && !(is_closed && has_relation))
                || (nesting(sign) < 0 && depth > 0);
            let awaits_more = is_operator(last) || is_relation(last) || nesting(last) > 0;
            if (is_closed && (breaks || !goes_on)) || (breaks && !(goes_on || awaits_more || opens_modulus)) {
                break;
            }
            is_closed &= nesting(sign) < 0;
            has_relation |= is_relation(sign);
            depth += nesting(sign);
            if sign == '%'
                && nesting(last) > 0
                && let Some(length) = bracket_length(&self.text[end - 1..])
            {
                (end, depth, is_closed) = (end - 1 + length, depth - 1, true);
            } else if sign == '%' {
                (end, is_closed) = (self.end_of_modulus(index + 1), true);
            } else {
                end = index + 1;
            }
        }
        end
    }

    /// A modulus with no brackets ends at the first space that no sign bridges.
    fn end_of_modulus(&self, start: usize) -> usize {
        let ahead = (start..self.text.len()).take_while(|&index| self.classes[index] != Class::Prose);
        let mut ahead = ahead.map(|index| self.text[index].sign).take_while(|sign| !"%\n".contains(*sign));
        let is_last = !ahead.any(is_relation);
        let mut end = start;
        let mut depth = 0;
        let mut awaits_operand = true;
        while let Some((index, breaks)) = self.next(end) {
            let sign = self.text[index].sign;
            let is_bridged =
                !breaks && (index == end || is_operator(sign) || (sign.is_ascii_digit() && is_last));
            depth += nesting(sign);
            if is_relation(sign)
                || sign == '%'
                || depth < 0
                || !(awaits_operand || is_bridged || depth > nesting(sign))
            {
                break;
            }
            (end, awaits_operand) = (index + 1, is_operator(sign));
        }
        end
    }
}

/// The brace before a system, and the brackets of a remark in words, belong to no congruence.
fn without_loose_brackets(text: &[Glyph], mut place: Range<usize>) -> Range<usize> {
    let mut excess: isize = text[place.clone()].iter().map(|glyph| nesting(glyph.sign)).sum();
    loop {
        let piece = trim(&text[place.clone()]);
        place.start += text[place.clone()].iter().take_while(|glyph| glyph.sign.is_whitespace()).count();
        place.end = place.start + piece.len();
        match piece {
            [.., last] if nesting(last.sign) > 0 || (excess < 0 && "}]".contains(last.sign)) => {
                (place.end, excess) = (place.end - 1, excess - nesting(last.sign));
            }
            [first, ..] if nesting(first.sign) < 0 || (excess > 0 && "{[".contains(first.sign)) => {
                (place.start, excess) = (place.start + 1, excess - nesting(first.sign));
            }
            _ => return place,
        }
    }
}
