//! The names of rings: Z/49Z, GF(7), F_7[x], Q_5, and Z_7, which may be Z/7Z or the 7-adic integers.

use super::super::formula::Formula;
use super::signs::{Signs, is_cased};
use crate::input::latex::among;

pub struct Ring {
    /// One of the `SETTINGS`.
    pub setting: &'static str,
    pub size: Formula,
    /// Whether [x] follows.
    pub has_polynomials: bool,
    /// Whether only its units are meant, as in (Z/7Z)^* and U(7).
    pub is_of_units: bool,
    pub end: usize,
}

const CALLS: [(&str, &str); 4] = [
    ("Zmod Integers IntegerModRing U", "modulus"),
    ("GF FiniteField FF", "F"),
    ("Qp pAdicField", "Qp"),
    ("Zp pAdicRing", "Zp"),
];

pub fn ring(text: &Signs, start: usize) -> Option<Ring> {
    let (setting, (size, end)) = called(text, start).or_else(|| lettered(text, start))?;
    if let Some(end) =
        past_star(text, start, end).or((text.at(start) == 'U').then_some(end)).filter(|_| setting != "Qp")
    {
        let setting = if setting == "Zn" { "modulus" } else { setting };
        return Some(Ring { setting, size, has_polynomials: false, is_of_units: true, end });
    }

    let open = text.past_spaces(end);
    let is_unknown = |close: &usize| {
        let inside = text.formula(open + 1..close - 1);
        text.at(open) == '['
            && (inside.signs.is_empty() || inside.letter().is_some_and(|letter| letter != 'i'))
    };
    let polynomials = text.bracket(open).filter(is_unknown);
    Some(Ring {
        setting,
        size,
        has_polynomials: polynomials.is_some(),
        is_of_units: false,
        end: polynomials.unwrap_or(end),
    })
}

/// The place after a star or a cross that multiplies nothing.
fn past_star(text: &Signs, start: usize, end: usize) -> Option<usize> {
    let end =
        if text.previous(start) == '(' && text.next(end) == ')' { text.past_spaces(end) + 1 } else { end };
    let raised = text
        .after(end, "^")
        .map(|script| text.past_spaces(script))
        .map(|script| text.bracket(script).unwrap_or(script + 1));
    let after = raised.unwrap_or(end + 1);
    let is_alone = raised.is_some() || !(text.next(after).is_alphanumeric() || text.next(after) == '(');
    (is_alone
        && text.text(end..after).trim_matches(|sign: char| sign != '*' && !sign.is_alphanumeric()) == "*")
        .then_some(after)
}

fn called(text: &Signs, start: usize) -> Option<(&'static str, (Formula, usize))> {
    let name_end = text.past(start, is_cased);
    let (_, setting) = CALLS.iter().find(|(names, _)| among(names, &text.text(start..name_end)))?;
    let open = text.past_spaces(name_end);
    let end = text.bracket(open).filter(|end| text.at(open) == '(' && end - open > 2)?;
    // A second argument is a precision or a name.
    let size_end = (open..end).find(|&place| text.at(place) == ',').unwrap_or(end - 1);
    let rest = text.text(size_end..end);
    (rest.contains(['=', '\'']) || !rest.contains(is_cased))
        .then(|| (*setting, (text.formula(open + 1..size_end), end)))
}

fn lettered(text: &Signs, start: usize) -> Option<(&'static str, (Formula, usize))> {
    let setting = match text.at(start) {
        'Z' if text.next(start + 1) == '/' => {
            return Some(("modulus", quotient(text, text.past_spaces(start + 1) + 1)?));
        }
        'Z' => "Zn",
        'U' if text.at(start + 1) == '_' => "modulus",
        'Q' => "Qp",
        'F' => "F",
        _ => return None,
    };
    // A PDF may put a space before what was a subscript.
    let spaced = || {
        let is_plain = text.at(start + 1) == ' ' && text.at(start + 2).is_ascii_digit();
        text.index(start + 2).filter(|(_, end)| {
            is_plain && " \n.,;:?)[".contains(text.at(*end)) && !"+-=≡".contains(text.next(*end))
        })
    };
    Some((setting, text.index(start + 1).or_else(spaced)?))
}

/// What follows “Z/”: 49Z, 7^2 Z, (49) or 49.
fn quotient(text: &Signs, after_slash: usize) -> Option<(Formula, usize)> {
    let start = text.past_spaces(after_slash);
    let (base, mut end) = text.argument(start)?;
    let mut size = base;
    while "^*".contains(text.at(end)) {
        (_, end) = text.argument(end + 1)?;
        size = text.formula(start..end);
    }
    let letter = text.past_spaces(end);
    let has_letter = text.at(letter) == 'Z' && !is_cased(text.at(letter + 1));
    (has_letter || !is_cased(text.at(end))).then_some((size, if has_letter { letter + 1 } else { end }))
}
