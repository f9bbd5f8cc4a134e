//! Finds all that is not a formula: words, calls, labels, rings, relations and punctuation.

use super::super::formula::Formula;
use super::super::token::{Kind, Token};
use super::letters::Speller;
use super::markup::BRACE;
use super::signs::{Signs, is_cased, is_relation};
use super::{labels, numerals};
use crate::input::glyphs::Glyph;
use std::ops::Range;

/// Some signs, and what they say. That may be nothing.
pub struct Stretch {
    pub place: Range<usize>,
    pub tokens: Vec<Token>,
}

/// Each with its meaning.
const SIGNS: &[(&str, &str)] = &[
    ("===", "="),
    ("==", "="),
    (":=", "="),
    ("≔", "="),
    ("∈", "in"),
    ("∉", "not+in"),
    ("≢", "≠"),
    ("،", ","),
    ("؟", "query"),
    ("?", "query"),
];
/// These mean themselves, and those nothing.
const PLAIN_SIGNS: &str = "= ≡ < ≤ > ≥ ≠ | % , ; : . √ ∛ →";
const SILENT_SIGNS: &str = "¿¡«»#§";

pub struct Finder<'a> {
    speller: Speller<'a>,
    text: &'a Signs<'a>,
    /// As it was typed.
    source: &'a [Glyph],
    has_dashes: bool,
    /// Up to here a comma parts the members of a list, and never thousands.
    list_end: usize,
    /// Whether a bar has opened, and no other sign has come since.
    is_within_bars: bool,
    has_relation: bool,
    /// A number in brackets at this place is the argument of the word before it, and no label.
    argument: Option<usize>,
}

impl<'a> Finder<'a> {
    pub fn new(speller: Speller<'a>, source: &'a [Glyph]) -> Self {
        let text = speller.text;
        let has_dashes = labels::has_dashes(text);
        Self {
            speller,
            text,
            source,
            has_dashes,
            list_end: 0,
            is_within_bars: false,
            has_relation: false,
            argument: None,
        }
    }

    pub fn stretches(mut self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        let mut start = 0;
        while start < self.text.len() {
            let Some((end, tokens)) = self.stretch(start) else {
                start = self.past_mathematics(start);
                continue;
            };
            match tokens.first() {
                Some(Token { kind: Kind::Call(_), .. }) => self.open_list(end - 1),
                Some(first) if first.is("mod|v_|ord_|log_|d_|√") => {
                    self.argument = Some(self.text.past_spaces(end))
                }
                _ => {}
            }
            stretches.push(Stretch { place: start..end, tokens });
            start = end;
        }
        stretches
    }

    fn stretch(&mut self, start: usize) -> Option<(usize, Vec<Token>)> {
        let text = self.text;
        let may_be_label = self.argument != Some(start) || is_cased(text.at(start + 1));
        if text.at(start).is_whitespace() {
            None
        } else if let Some((name, end)) = labels::label(text, start, self.has_dashes).filter(|_| may_be_label)
        {
            self.speller.one(Kind::Label(name), start..end)
        } else if let Some(end) = numerals::matrix(text, start) {
            self.speller.one(Kind::Slot("matrix", vec![self.as_typed(start..end)]), start..end)
        } else if let Some((end, first)) = numerals::digits(text, start) {
            let order = Formula::made(first, text.span(start..end)).literal();
            let numeral = Token::slot("numeral", vec![self.as_typed(start..end), order]);
            let (base, end) = text.subscript(end).map_or((None, end), |(base, end)| (Some(base), end));
            Some((
                end,
                [numeral].into_iter().chain(base.map(|base| Token::slot("adically", vec![base]))).collect(),
            ))
        } else if is_cased(text.at(start)) && text.at(start) != 'Σ' {
            self.speller.letters(start, self.has_relation)
        } else {
            let found = self.indexed_sign(start).or_else(|| self.sign(start))?;
            self.has_relation |= is_relation(text.at(start));
            self.is_within_bars = text.at(start) == '|' && !self.is_within_bars;
            Some(found)
        }
    }

    fn as_typed(&self, place: Range<usize>) -> Formula {
        let span = self.text.span(place);
        let first = |offset: usize| self.source.partition_point(|glyph| glyph.span.start < offset);
        Formula::verbatim(&self.source[first(span.start)..first(span.end)]).literal()
    }

    fn open_list(&mut self, bracket: usize) {
        self.list_end = self.list_end.max(self.text.bracket(bracket).unwrap_or(0));
    }

    /// A number is passed whole, with its separators.
    fn past_mathematics(&mut self, start: usize) -> usize {
        let text = self.text;
        if "{[".contains(text.at(start)) && !"^_".contains(text.before(start)) {
            self.open_list(start);
        }
        let plain = text.past_digits(start);
        let mut end = plain;
        while plain > start && ".,'".contains(text.at(end)) && text.at(end + 1).is_ascii_digit() {
            let group = text.past_digits(end + 1);
            let is_thousands = group - end == 4 && plain - start <= 3 && start >= self.list_end;
            if text.at(end) == ',' && !is_thousands {
                return plain;
            }
            end = group;
        }
        end.max(start + 1)
    }

    /// The closing bar of |x|_p, and ≡_n.
    fn indexed_sign(&self, start: usize) -> Option<(usize, Vec<Token>)> {
        let text = self.text;
        let (meaning, (index, end)) = match text.at(start) {
            '|' if self.is_within_bars => ("bar_", text.index(start + 1)?),
            '|' => ("bar_", text.subscript(start + 1)?),
            '≡' => ("≡_", text.subscript(start + 1)?),
            _ => return None,
        };
        Some((end, vec![Token::word(meaning, text.span(start..end)), Token::of(index)]))
    }

    fn sign(&self, start: usize) -> Option<(usize, Vec<Token>)> {
        let text = self.text;
        let [before, sign, after] = [text.before(start), text.at(start), text.at(start + 1)];
        let follows_word = start > 1 && is_cased(before) && is_cased(text.at(start - 2));
        let (meaning, end) = match sign {
            '\\' => return self.speller.command(start),
            '∑' | 'Σ' => ("∑", self.past_limits(start + 1)),
            BRACE => ("{", start + 1),
            '!' if follows_word || (before == ')' && after.is_whitespace()) => (".", start + 1),
            '.' if (after.is_ascii_digit() && !before.is_alphanumeric()) || "*^".contains(after) => {
                return None;
            }
            // The hyphen of “7-adic” and of “non-zero”, and a dash between words.
            '-' if self
                .speller
                .is_known_word(text.past(start, |sign| sign == '-' || sign.is_whitespace())) =>
            {
                let is_hyphen = is_cased(after) && (before != ' ' || text.after(start + 1, "adi").is_some());
                (if is_hyphen || after == '\n' { "" } else { "," }, text.past(start, |sign| sign == '-'))
            }
            '\'' if !is_cased(before) || follows_word => ("", start + 1),
            _ if sign.is_alphabetic() => return self.speller.character(start),
            _ if SILENT_SIGNS.contains(sign) => ("", start + 1),
            _ => {
                let named =
                    SIGNS.iter().find_map(|(written, meaning)| Some((*meaning, text.after(start, written)?)));
                named.or_else(|| {
                    Some((PLAIN_SIGNS.split(' ').find(|known| known.starts_with(sign))?, start + 1))
                })?
            }
        };
        self.speller.meant(meaning, start..end)
    }

    /// The place after the bounds of a sum.
    fn past_limits(&self, mut end: usize) -> usize {
        let text = self.text;
        while "_^".contains(text.at(end)) {
            end = text
                .argument(end + 1)
                .map_or_else(|| text.past(end, |sign| !sign.is_whitespace()), |(_, end)| end);
        }
        end
    }
}
