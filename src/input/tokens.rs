//! Signs grouped into numbers, letters and operators.

use super::glyphs::{FRACTION, Glyph, RAISED, SOFT_HYPHEN, glyphs};
use super::latex::without_latex;
use super::numeral::{Numeral, numeral};
use super::{Fault, Name, Span, excerpt, with_commas};
use crate::limits;

const FUNCTIONS: [&str; 16] = [
    "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "log", "ln", "exp", "sqrt", "abs", "gcd", "floor",
    "max", "min",
];
/// Words that may open or close an exercise: "Solve the congruence … for x".
const FILLERS: [&str; 6] = ["solve", "the", "congruence", "equation", "let", "lambda"];

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Numeral),
    Letter(char),
    /// One of several unknowns. Only `several` makes these.
    Named(Name),
    /// Φ with its subscript.
    Cyclotomic(usize),
    /// One of + - * / ^ !
    Operator(char),
    Open(char),
    Close(char),
    /// = or ≡
    Relation(char),
    /// With whether it is a program's `%`.
    Mod(bool),
    For,
    Filler,
    Punctuation(char),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub starts_line: bool,
}

pub fn closer(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ if open == FRACTION.0 => FRACTION.1,
        _ => RAISED.1,
    }
}

/// `decimals` lets 0.5 stand for 1/2.
pub fn tokens(text: &str, decimals: bool) -> Result<Vec<Token>, Fault> {
    tokens_of(&without_latex(&glyphs(text)?)?, decimals)
}

/// `glyphs` hold no LaTeX.
pub fn tokens_of(glyphs: &[Glyph], decimals: bool) -> Result<Vec<Token>, Fault> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = glyphs;
    let mut starts_line = false;
    while let Some(&Glyph { sign, span }) = rest.first() {
        let previous = tokens.last().map(|token| &token.kind);
        let next = rest.get(1).map_or('\n', |glyph| glyph.sign);
        let follows_value = matches!(previous, Some(Kind::Number(_) | Kind::Letter(_) | Kind::Close(_)));
        let (kind, length) = match sign {
            SOFT_HYPHEN if follows_value && starts_value(&rest[1..]) => {
                let message =
                    "There is an invisible hyphen here. It may be a minus sign that was lost in copying.";
                return Err(Fault::new(span, message).repaired(span, "-"));
            }
            ' ' | '\n' | SOFT_HYPHEN => {
                starts_line |= sign == '\n';
                rest = &rest[1..];
                continue;
            }
            _ if sign.is_ascii_digit() || (sign == '.' && next.is_ascii_digit() && !follows_value) => {
                let (numeral, length) = numeral(rest, previous == Some(&Kind::Operator('^')), decimals)?;
                (Kind::Number(numeral), length)
            }
            _ if sign.is_alphabetic() => cyclotomic(rest).unwrap_or_else(|| word(rest))?,
            '*' if next == '*' => (Kind::Operator('^'), 2),
            '.' if "*^".contains(next) => (Kind::Operator(next), 2),
            '=' | ':' if next == '=' => {
                (Kind::Relation('='), 2 + usize::from(rest.get(2).is_some_and(|g| g.sign == '=')))
            }
            '!' if next == '=' && rest.get(2).is_none_or(|glyph| glyph.sign != '=') => {
                return Err(unreadable('≠', span.to(rest[1].span)));
            }
            '/' if next == '/' => {
                return Err(Fault::new(
                    span.to(rest[1].span),
                    "“//” rounds down, which no polynomial does. For a fraction, use one “/”.",
                ));
            }
            '+' | '-' | '*' | '/' | '^' | '!' => (Kind::Operator(sign), 1),
            '=' | '≡' => (Kind::Relation(sign), 1),
            '≔' => (Kind::Relation('='), 1),
            '%' => (Kind::Mod(true), 1),
            '.' | ',' | ';' | ':' | '?' => (Kind::Punctuation(sign), 1),
            _ if ['(', '[', '{', FRACTION.0, RAISED.0].contains(&sign) => (Kind::Open(sign), 1),
            _ if [')', ']', '}', FRACTION.1, RAISED.1].contains(&sign) => (Kind::Close(sign), 1),
            _ => return Err(unreadable(sign, span)),
        };
        tokens.push(Token { kind, span: span.to(rest[length - 1].span), starts_line });
        (rest, starts_line) = (&rest[length..], false);
    }
    Ok(tokens)
}

fn starts_value(glyphs: &[Glyph]) -> bool {
    let first = glyphs.iter().find(|glyph| !glyph.sign.is_whitespace());
    first.is_some_and(|glyph| glyph.sign.is_alphanumeric() || "([{".contains(glyph.sign))
}

/// Φ_9, Phi_{12} or Φ₁₂. `None` for any other word, and for Φ with no subscript, which may be the unknown.
fn cyclotomic(glyphs: &[Glyph]) -> Option<Result<(Kind, usize), Fault>> {
    let starts =
        |name: &&str| name.chars().eq(glyphs.iter().take(name.chars().count()).map(|glyph| glyph.sign));
    let name = ["Φ", "Phi"].into_iter().find(starts)?.chars().count();
    let sign = |index: usize| glyphs.get(index).map_or(' ', |glyph| glyph.sign);
    let (start, zero, end) = match (sign(name), sign(name + 1)) {
        ('_', open @ ('{' | '(')) => (name + 2, '0', Some(closer(open))),
        ('_', _) => (name + 1, '0', None),
        _ => (name, '₀', None),
    };
    let digit = |glyph: &Glyph| {
        (glyph.sign as u32).checked_sub(zero as u32).and_then(|digit| char::from_digit(digit, 10))
    };
    let digits: String = glyphs[start..].iter().map_while(digit).collect();
    let length = start + digits.len() + usize::from(end.is_some());
    if digits.is_empty() || end.is_some_and(|end| sign(length - 1) != end) {
        return None;
    }
    let index = digits.parse().ok().filter(|n| (1..=limits::CYCLOTOMIC_INDEX).contains(n));
    let message = format!(
        "The index of a cyclotomic polynomial must be from 1 to {}.",
        with_commas(limits::CYCLOTOMIC_INDEX)
    );
    Some(
        index
            .map(|n| (Kind::Cyclotomic(n), length))
            .ok_or_else(|| Fault::new(glyphs[0].span.to(glyphs[length - 1].span), message)),
    )
}

/// A known word, or else one letter. Letters that touch multiply, as in xx or xmod7.
fn word(glyphs: &[Glyph]) -> Result<(Kind, usize), Fault> {
    let letters = glyphs.iter().take_while(|glyph| glyph.sign.is_alphabetic()).take(24);
    let written: String = letters.map(|glyph| glyph.sign).collect();
    let word = written.to_ascii_lowercase();
    let length = written.chars().count();
    let span = glyphs[0].span.to(glyphs[length - 1].span);
    let before_mod = word.split("mod").next().unwrap_or_default();
    Ok(match word.as_str() {
        "mod" | "modulo" | "modulus" => (
            Kind::Mod(false),
            length + usize::from(word == "mod" && glyphs.get(3).is_some_and(|g| g.sign == '.')),
        ),
        "modp" | "modn" | "modm" => (Kind::Mod(false), 3),
        "for" => (Kind::For, length),
        "pow" => return Err(Fault::new(span, "Write a power with “^”: x^3 for pow(x, 3).")),
        _ if FILLERS.contains(&word.as_str()) => (Kind::Filler, length),
        _ if FUNCTIONS.contains(&word.as_str()) => {
            return Err(Fault::new(
                span,
                format!(
                    "“{written}” is a function. Only sums, products, fractions and whole powers can be used \
                     here."
                ),
            ));
        }
        _ if before_mod.chars().count() > 2 && !before_mod.chars().all(|c| word.starts_with(c)) => {
            return Err(Fault::new(
                span,
                format!(
                    "The word “{}” is not understood. An unknown is a single letter, such as x.",
                    excerpt(written)
                ),
            ));
        }
        _ => (Kind::Letter(glyphs[0].sign), 1),
    })
}

fn unreadable(sign: char, span: Span) -> Fault {
    let message = match sign {
        '<' | '>' | '≤' | '≥' | '≠' | '≢' => {
            format!("“{sign}” cannot be used here. A congruence has “≡” or “=” between its sides.")
        }
        '±' | '∓' => {
            format!("“{sign}” stands for two problems. Solve them one at a time, with “+” and with “-”.")
        }
        '√' | '∛' => format!("“{sign}” cannot be used here. To find a square root of 2, solve x^2 = 2."),
        '_' | '₀'..='₉' => {
            "Subscripts cannot be used here. An unknown is a single letter, such as x.".to_owned()
        }
        '…' | '⋯' => "The dots hide some terms. Write every term out.".to_owned(),
        '\u{fffd}' | '\u{e000}'..='\u{f8ff}' | '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' => {
            "This character was damaged in copying. Type the sign that belongs here.".to_owned()
        }
        _ => format!("The sign “{sign}” has no meaning here."),
    };
    Fault::new(span, message)
}
