//! Typed text with its formulas typeset. Whatever is not clearly a formula stays text.

mod formula;

pub use formula::{formula, latex};

use crate::document::{Formula, Inline, Text};

/// Without one of these a run of words is left as it is.
const OPERATORS: &str = "=≡≢≠≤≥^_+*·×√⁰¹²³⁴⁵⁶⁷⁸⁹";

/// A problem in words, whose formulas stand between dollar signs or just among the words.
pub fn prose(line: &str) -> Text {
    let mut inlines = Vec::new();
    let mut rest = line;
    while let Some((before, math, after)) = delimited(rest) {
        inlines.extend(in_lines(before));
        inlines.push(Inline::Math(math));
        rest = after;
    }
    inlines.extend(in_lines(rest));
    Text(inlines)
}

/// The first formula between delimiters that is understood, with the text on either side.
fn delimited(text: &str) -> Option<(&str, Formula, &str)> {
    let mut searched = 0;
    loop {
        let delimiters = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];
        let opening = |(open, close): (&'static str, &'static str)| {
            Some((text[searched..].find(open)? + searched, open, close))
        };
        let (start, open, close) =
            delimiters.into_iter().filter_map(opening).min_by_key(|(start, ..)| *start)?;
        let (inside, after) = text[start + open.len()..].split_once(close)?;
        match latex(inside).filter(|math| !math.0.is_empty()) {
            Some(math) => return Some((&text[..start], math, after)),
            None => searched = text.len() - after.len(),
        }
    }
}

fn in_lines(text: &str) -> Vec<Inline> {
    text.replace("\\\\\n", "\n").split('\n').map(among_words).collect::<Vec<_>>().join(&Inline::Break)
}

fn among_words(text: &str) -> Vec<Inline> {
    let is_label = |word: &str| {
        matches!(
            word.as_bytes(),
            [b'(', b'a'..=b'v', b')'] | [b'(', b'0'..=b'9', b')'] | [b'a' | b'A' | b'I']
        )
    };
    let bare = |word: &str| word.trim_end().trim_end_matches(['.', ',', ';', ':', '?']).len();
    let is_math = |word: &str| {
        bare(word) > 0 && !is_label(&word[..bare(word)]) && formula(&word[..bare(word)]).is_some()
    };
    let words: Vec<&str> = text.split_inclusive(' ').collect();
    let goes_on = |word: &&str, next: &&str| {
        let is_in_bracket = word.contains('(') && !word.contains(')') && word.trim_end().ends_with(',');
        is_math(word) == is_math(next) && (bare(word) == word.trim_end().len() || is_in_bracket)
    };
    let mut inlines = Vec::new();
    for run in words.chunk_by(goes_on) {
        let mut plain = run.concat();
        let end = bare(&plain);
        let is_formula =
            is_math(run[0]) && (plain.contains(|sign| OPERATORS.contains(sign)) || &plain[..end] == "x");
        if let Some(math) = formula(&plain[..end]).filter(|_| is_formula) {
            inlines.push(Inline::Math(math));
            plain.drain(..end);
        }
        match inlines.last_mut() {
            Some(Inline::Words(before)) => *before += &plain,
            _ => inlines.extend((!plain.is_empty()).then_some(Inline::Words(plain))),
        }
    }
    inlines
}
