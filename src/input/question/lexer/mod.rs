//! Text to typed tokens: words by their meaning, formulas, labels and calls.
//!
//! `markup` gives plain signs, `prose` finds what is no formula, and `formulas` gathers what is left.

mod dots;
mod formulas;
pub mod labels;
mod letters;
mod markup;
mod numerals;
mod prose;
mod rings;
mod signs;

pub use formulas::Flattened;

use super::formula::{Formula, written};
use super::token::Token;
use super::words::{Lexicon, Speech};
use crate::input::glyphs::{Glyph, glyphs};
use crate::input::latex::GREEK;
use crate::input::{Fault, Span, with_commas};
use crate::limits;
use formulas::Gatherer;
use letters::Speller;
use prose::Finder;
use signs::{Signs, is_cased};

pub struct Lexed {
    pub tokens: Vec<Token>,
    pub speech: Speech,
    pub flattened: Vec<Flattened>,
}

/// `offset` is added to every place.
pub fn lex(typed: &str, offset: usize, lexicon: &Lexicon) -> Result<Lexed, Fault> {
    let moved = |Glyph { sign, span }| Glyph {
        sign,
        span: Span { start: span.start + offset, end: span.end + offset },
    };
    let source: Vec<Glyph> =
        glyphs(typed).map_err(|fault| fault.moved(offset))?.into_iter().map(moved).collect();
    let plain = with_greek_letters(&Signs::of(&markup::plain_signs(&source)?));
    let text = Signs::of(&plain);
    let speech = lexicon.speech_of(&text.text(0..text.len()));
    let speller = Speller { text: &text, lexicon, speech, matrices: numerals::names_of_matrices(&text) };
    let Gatherer { tokens, flattened, .. } = Gatherer::of(&text, Finder::new(speller, &source).stretches());
    match tokens.get(limits::QUESTION_TOKENS) {
        Some(extra) => Err(Fault::new(
            extra.span,
            format!(
                "A question may have up to {} words and formulas. This is past the limit.",
                with_commas(limits::QUESTION_TOKENS)
            ),
        )),
        None => Ok(Lexed { tokens, speech, flattened }),
    }
}

/// “theta” becomes θ, and “Phi” with an index Φ.
fn with_greek_letters(text: &Signs) -> Vec<Glyph> {
    let mut output = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let end = text.past(start, is_cased).max(start + 1);
        let name = text.text(start..end);
        let named = GREEK.split_whitespace().zip('α'..).find(|(known, _)| known.eq_ignore_ascii_case(&name));
        match named.filter(|_| name.len() > 2 || "_(".contains(text.at(end))) {
            Some(_) if name == "Phi" && text.at(end) == '_' => {
                output.extend(written("Φ", text.span(start..end)))
            }
            Some((_, letter)) => output.push(Glyph { sign: letter, span: text.span(start..end) }),
            None => output.extend_from_slice(&text.glyphs[start..end]),
        }
        start = end;
    }
    output
}

/// A field that holds one ring, with its setting, or else one formula.
pub fn lone_value(typed: &str) -> Result<(Option<&'static str>, Formula), Fault> {
    let plain = markup::plain_signs(&glyphs(typed)?)?;
    let text = Signs::of(&plain);
    let start = text.past(0, char::is_whitespace);
    let start = text.past_spaces(text.after(start, "mod").unwrap_or(start));
    Ok(
        match rings::ring(&text, start).filter(|ring| text.past(ring.end, char::is_whitespace) == text.len())
        {
            Some(ring) => (Some(ring.setting), ring.size),
            None => (None, text.formula(0..text.len())),
        },
    )
}
