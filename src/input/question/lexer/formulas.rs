//! Gathers the signs between the stretches of prose into formulas.

use super::super::formula::{Formula, written};
use super::super::token::{Kind, Token};
use super::dots;
use super::prose::Stretch;
use super::signs::{Signs, is_cased, is_operator};
use crate::input::Span;
use crate::input::glyphs::{FRACTION, Glyph};
use crate::input::passage::nesting;

/// How far a formula may run on.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Whole,
    /// As far as the first space that no sign bridges: the next congruence may follow.
    Modulus,
    /// One number, letter, bracket or power.
    Operand,
}

/// A letter and a number that were read as a power which lost its superscript.
#[derive(Clone, Copy, Debug)]
pub struct Flattened {
    pub letter: Span,
    pub exponent: Span,
}

pub struct Gatherer<'a> {
    text: &'a Signs<'a>,
    /// How many signs of prose come before each place.
    prose_before: Vec<usize>,
    pub tokens: Vec<Token>,
    pub flattened: Vec<Flattened>,
}

impl<'a> Gatherer<'a> {
    pub fn of(text: &'a Signs<'a>, stretches: Vec<Stretch>) -> Self {
        let mut prose_before = vec![0; text.len() + 2];
        for place in stretches.iter().flat_map(|stretch| stretch.place.clone()) {
            prose_before[place + 1] = 1;
        }
        for place in 1..prose_before.len() {
            prose_before[place] += prose_before[place - 1];
        }
        let mut gatherer = Self { text, prose_before, tokens: Vec::new(), flattened: Vec::new() };
        let mut done = 0;
        for Stretch { place, tokens } in stretches {
            gatherer.gather(done, place.start);
            gatherer.tokens.extend(tokens);
            done = place.end;
        }
        gatherer.gather(done, text.len());
        gatherer
    }

    fn gather(&mut self, mut start: usize, end: usize) {
        let text = self.text;
        while start < end {
            let filled = text.past(start, char::is_whitespace);
            if filled > start {
                self.line_break(start, filled);
                start = filled;
            } else if let Some(after) = self.formula_end(start, self.reach()) {
                let formula = self.formula(start, after);
                self.tokens.push(Token::of(formula));
                start = after;
            } else {
                self.tokens.push(Token::word(self.loose_sign(start), text.span(start..start + 1)));
                start += 1;
            }
        }
    }

    /// A break between formulas is a comma, and one before a capital may end a sentence.
    fn line_break(&mut self, start: usize, end: usize) {
        let text = self.text;
        let is_capital = text.at(end).is_uppercase() && text.at(end + 1).is_lowercase();
        let last = self.tokens.last();
        let follows_value = last.is_some_and(|last| !last.values().is_empty() || last.is(")"));
        let word = match (start..end).filter(|&place| text.at(place) == '\n').count() {
            0 => return,
            1 if is_capital && (follows_value || last.is_some_and(|last| last.kind == Kind::Unknown)) => ".",
            2.. if is_capital => ".",
            _ if follows_value && self.is_free(end, end + 1) && nesting(text.at(end)) == 0 => ",",
            _ => return,
        };
        self.tokens.push(Token::word(word, text.span(start..start + 1).before()));
    }

    fn loose_sign(&self, place: usize) -> &'static str {
        let text = self.text;
        let follows_formula = self.tokens.last().is_some_and(|last| {
            last.span.end == text.span(place..place + 1).start && last.formula().is_some()
        });
        let is_index = matches!(&self.tokens[..], [.., name, _] if name.is("d_"));
        let holds_modulus = text.after(text.past_spaces(place + 1), "mod").is_some() || text.at(place) == '[';
        let follows_matrix = self.tokens.last().is_some_and(|last| last.is("matrix"));
        match text.at(place) {
            '*' if follows_matrix => "times",
            '+' if follows_matrix => "sum",
            '-' if follows_matrix => "difference",
            // A bracket with no partner, or one that a formula leads into, is part of the mathematics.
            '(' | '[' if text.bracket(place).is_none() => "unclosed",
            '(' | '[' if (follows_formula && !holds_modulus && !is_index) => "sign",
            ')' | ']' if text.closes_nothing(place) => "unclosed",
            '[' => "[",
            ']' => "]",
            '{' => "{",
            '}' => "}",
            '…' => "…",
            '^' => "caret",
            other if nesting(other) > 0 => "(",
            other if nesting(other) < 0 => ")",
            _ => "sign",
        }
    }

    fn reach(&self) -> Reach {
        match self.tokens.as_slice() {
            [.., last] if last.is("mod") => Reach::Modulus,
            [.., last] if last.is("√|∛|%") => Reach::Operand,
            [.., name, _] if name.is("v_|ord_|log_") => Reach::Operand,
            [.., root, _, _, close] if root.is("√") && close.is("]") => Reach::Operand,
            _ => Reach::Whole,
        }
    }

    fn is_free(&self, start: usize, end: usize) -> bool {
        end <= self.text.len() && self.prose_before[end] == self.prose_before[start]
    }

    /// The end of a number, a letter with its subscript, or a bracket that holds only mathematics.
    fn operand_end(&self, start: usize) -> Option<usize> {
        let text = self.text;
        let mut end = match text.at(start) {
            '0'..='9' | '.' => {
                let is_figure = |&place: &usize| {
                    "0123456789.,'_".contains(text.at(place)) && self.is_free(place, place + 1)
                };
                start + (start..text.len()).take_while(is_figure).count()
            }
            '…' if is_operator(text.previous(start)) => start + 1,
            letter if is_cased(letter) => text.subscript(start + 1).map_or(start + 1, |(_, end)| end),
            open => {
                let end =
                    text.bracket(start).filter(|&end| text.past(start + 1, char::is_whitespace) + 1 < end)?;
                // [7] is a modulus, some marks or the index of a root, and in (Z/5Z)[x] the x is no factor.
                let is_index = text.past_digits(start + 1) + 1 == end
                    || (text.before(start) == ')' && end == start + 3 && !self.is_free(start - 2, start));
                (open != '[' || !is_index).then_some(end)?
            }
        };
        end += usize::from(text.at(end) == '!' && self.is_free(end, end + 1));
        (end > start && self.is_free(start, end)).then_some(end)
    }

    fn formula_end(&self, start: usize, reach: Reach) -> Option<usize> {
        let text = self.text;
        let signed = |start: usize| {
            let operand = text.past(start, |sign| "+-".contains(sign) || sign.is_whitespace());
            self.operand_end(operand).filter(|_| self.is_free(start, operand))
        };
        let mut end = signed(start).filter(|_| text.at(start) != '+')?;
        // In “solve for x 3x ≡ 1” the first x is no factor.
        let is_named = end == start + 1 && self.tokens.last().is_some_and(|last| last.is("for"));
        let mut is_power = false;
        loop {
            let next = text.past(end, char::is_whitespace);
            let is_broken = (end..next).any(|place| text.at(place) == '\n');
            let operator = ["**", ".*", ".^", "^", "*", "/", "+", "-"]
                .into_iter()
                .find_map(|sign| Some((sign, text.after(next, sign)?)));
            let further = match operator {
                Some((sign, after)) => {
                    is_power = ["**", "^"].contains(&sign);
                    let may = reach == Reach::Whole || is_power || (reach == Reach::Modulus && !is_broken);
                    signed(after).filter(|_| may && self.is_free(next, after))
                }
                None if reach == Reach::Operand || (is_named && next > end) => None,
                None => {
                    self.operand_end(next).filter(|&after| self.adjoins(end, next..after, reach, is_power))
                }
            };
            match further {
                Some(after) => end = after,
                None => return Some(end),
            }
        }
    }

    /// Whether an operand goes on the formula that ends at `end`, with no sign between them.
    fn adjoins(
        &self,
        end: usize,
        operand: std::ops::Range<usize>,
        reach: Reach,
        follows_power: bool,
    ) -> bool {
        let text = self.text;
        let [last, first] = [text.before(end), text.at(operand.start)];
        let is_broken = (end..operand.start).any(|place| text.at(place) == '\n');
        if first == FRACTION.0
            && last.is_ascii_digit()
            && !operand.clone().any(|place| is_cased(text.at(place)))
        {
            // It may be a mixed number.
            return false;
        } else if operand.start == end {
            return true;
        } else if !first.is_ascii_digit() {
            return reach == Reach::Whole && !is_broken && !self.is_adjective(operand.end);
        }
        let is_alone = !text.at(operand.end).is_alphanumeric() && !self.is_adjective(operand.end);
        let is_thousands =
            last.is_ascii_digit() && operand.len() == 3 && operand.start == end + 1 && !is_broken;
        let is_factor = reach == Reach::Modulus && follows_power && !is_broken;
        // The digit a_1 of a series, before its power.
        let follows_digit = text.before(end - 1) == '_' && reach == Reach::Whole && !is_broken;
        is_alone && (is_thousands || follows_digit || is_factor || (is_cased(last) && reach == Reach::Whole))
    }

    /// Whether a hyphen follows, as in “7-adic”.
    fn is_adjective(&self, end: usize) -> bool {
        let hyphen = self.text.past_spaces(end);
        self.text.at(hyphen) == '-' && is_cased(self.text.at(hyphen + 1)) && !self.is_free(hyphen, hyphen + 1)
    }

    /// With a caret where a number follows a letter.
    fn formula(&mut self, start: usize, end: usize) -> Formula {
        let text = self.text;
        let whole = Formula::verbatim(&text.glyphs[start..end]);
        let mut signs: Vec<Glyph> = Vec::new();
        let mut place = start;
        while place < end {
            signs.push(text.glyphs[place]);
            let digits = text.past(place + 1, char::is_whitespace);
            let is_letter = text.before(place) != '_' && whole.is_letter_at(place - start);
            let is_bracket = text.at(place) == ')'
                && digits == place + 1
                && self.flattened.last().is_some_and(|last| last.letter.start >= whole.span().start);
            let is_power = digits < end && text.at(digits).is_ascii_digit() && (is_letter || is_bracket);
            if is_power {
                let exponent = text.span(digits..text.past_digits(digits));
                self.flattened.push(Flattened { letter: text.glyphs[place].span, exponent });
                signs.extend(written("^", exponent.before()));
            }
            place = if is_power { digits } else { place + 1 };
        }
        dots::filled_in(Formula::of(&signs))
    }
}
