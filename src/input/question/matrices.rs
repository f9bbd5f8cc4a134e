//! “Let A = … and B = …. Find BA”: each matrix is put where its name is used, and keeps that name.

use super::doubt::{too_long_when_put_in, too_many_parts};
use super::formula::{Formula, written};
use super::phrase::end_of;
use super::token::{ASKS, Kind, Token, any, is_at, span_of};
use crate::input::{Fault, Span};
use crate::limits;
use std::ops::Range;

const STRANGER: &str = "is not known as a matrix. Name each one by a single letter, as in “B = …”";

struct Named {
    name: char,
    /// The name, the “=” and the value.
    place: Range<usize>,
    value: Vec<Token>,
}

impl Formula {
    /// A matrix without its name, and the name if it has one.
    pub fn unnamed(self) -> (Self, Option<char>) {
        match &self.signs[..] {
            [name, equals, rest @ ..] if equals.sign == '=' => {
                (Self::verbatim(rest).literal(), Some(name.sign))
            }
            _ => (self, None),
        }
    }
}

fn is_matrix(token: &Token) -> bool {
    token.is("matrix") && token.is_literal()
}

/// The matrix that is named here, perhaps in a program's call, or the right side b, which may be a plain list.
fn named(tokens: &[Token], start: usize) -> Option<Named> {
    let name = tokens[start].lone_letter().filter(|_| tokens[start].values()[0].signs.len() == 1)?;
    let first = tokens.get(start + 2).filter(|_| is_at(tokens, start + 1, "="))?;
    let is_bracket = match &first.kind {
        Kind::Call(call) => call.eq_ignore_ascii_case("matrix("),
        _ => name == 'b' && first.is("[|("),
    };
    let last = if is_bracket { end_of(tokens, start + 3, &|_| false) } else { start + 2 };
    let with_name = |literal: &Formula| Formula {
        signs: written(&format!("{name}="), first.span).chain(literal.signs.clone()).collect(),
        ..*literal
    };
    let keeping_name = |token: &Token| if is_matrix(token) { token.map(&with_name) } else { token.clone() };
    let value = tokens.get(start + 2..=last)?.iter().map(keeping_name).collect();
    let is_operator = |token: &Token| is_matrix(token) || token.is("times|sum|difference|caret");
    // In “A = … B = …” only a space parts two definitions, but in “… X = …” the letter is a factor.
    let follows_another = is_at(tokens, start.wrapping_sub(2), "=") && !"xX".contains(name);
    let is_operand = (tokens[..start].last().is_some_and(is_operator) && !follows_another)
        || tokens.get(last + 1).is_some_and(is_operator);
    ((is_bracket || is_matrix(first)) && !is_operand).then_some(Named { name, place: start..last + 1, value })
}

/// The labelled part that a place lies in.
fn part(tokens: &[Token], place: usize) -> Range<usize> {
    let is_label = |token: &Token| matches!(token.kind, Kind::Label(_));
    let start = tokens[..place].iter().rposition(is_label).unwrap_or(0);
    start..tokens[place..].iter().position(is_label).map_or(tokens.len(), |length| place + length)
}

/// With ⁻ for the exponent −1.
fn spelling(formula: &Formula) -> String {
    formula
        .text()
        .replace(' ', "")
        .replace("**", "^")
        .replace("^(-1)", "⁻")
        .replace("^{-1}", "⁻")
        .replace("^-1", "⁻")
}

struct Scope<'a> {
    tokens: &'a [Token],
    all: Vec<Named>,
}

impl Scope<'_> {
    fn has(&self, name: char) -> bool {
        self.all.iter().any(|named| named.name == name)
    }

    /// The formula at this place, if it uses a name.
    fn usage(&self, place: usize) -> Option<&Formula> {
        let is_head = self.all.iter().any(|named| named.place.start == place);
        self.tokens[place].formula().filter(|it| !is_head && it.letters().iter().any(|&name| self.has(name)))
    }

    /// A name that is given twice means the one of its own part.
    fn value(&self, name: char, place: usize) -> Option<&[Token]> {
        let mut alike: Vec<&Named> = self.all.iter().filter(|named| named.name == name).collect();
        if alike.len() > 1 {
            alike.retain(|named| part(self.tokens, place).contains(&named.place.start));
        }
        let [only] = alike[..] else { return None };
        Some(&only.value)
    }

    /// As if the matrices had been written out. `None` where it has more than their names, their signs and an x.
    fn written_out(&self, formula: &Formula, place: usize) -> Option<Vec<Token>> {
        let span = formula.span();
        let [word, operand] = [Token::word, |text, span| Token::of(Formula::made(text, span))];
        let mut tokens = Vec::new();
        for sign in spelling(formula).chars() {
            match sign {
                '*' => tokens.push(word("times", span)),
                '+' => tokens.push(word("sum", span)),
                '-' => tokens.push(word("difference", span)),
                '⁻' => tokens.extend([word("caret", span), operand("-1", span)]),
                'x' | 'X' if !self.has(sign) => tokens.push(operand("x", span)),
                name => tokens.extend(self.value(name, place)?.iter().map(|it| Token { span, ..it.clone() })),
            }
        }
        Some(tokens)
    }

    fn check_length(&self, uses: &[&Formula]) -> Result<(), Fault> {
        let (mut signs, mut tokens) = (0, 0);
        for glyph in uses.iter().flat_map(|formula| &formula.signs) {
            tokens += 1;
            for named in self.all.iter().filter(|named| named.name == glyph.sign) {
                let value = span_of(&named.value);
                signs += value.end - value.start;
                tokens += named.value.len();
                if signs > limits::CHARACTERS || tokens > limits::QUESTION_TOKENS {
                    return Err(too_long_when_put_in(value));
                }
            }
        }
        Ok(())
    }

    /// Whether it is asked about where it stands: “Invert A = …”, or “Let A = …. Find its inverse.”
    fn is_subject(&self, named: &Named) -> bool {
        let is_turn = |token: &&Token| token.is(ASKS) || token.is(".|query|let|for|if|with|when");
        let own = part(self.tokens, named.place.start);
        let words = &self.tokens[own.clone()];
        let asks_inverse =
            any(words, "inverse") && !any(words, "following") && is_at(self.tokens, own.end - 1, ".|query");
        self.tokens[..named.place.start].iter().rfind(is_turn).is_some_and(|turn| turn.is(ASKS))
            || (asks_inverse && own.into_iter().all(|place| self.usage(place).is_none()))
    }

    /// Whether the inverse of a capital is asked for here, and it may be none of the matrices.
    fn is_stranger(&self, place: usize) -> bool {
        let spelt: Vec<char> =
            self.tokens[place].formula().map(spelling).unwrap_or_default().chars().collect();
        let is_inverted = matches!(&self.tokens[..place], [.., word, of] if word.is("inverse") && of.is("of"))
            && !is_at(self.tokens, place + 1, "=");
        let is_unknown = |name: char| !self.all.is_empty() && !self.has(name);
        match spelt[..] {
            [name @ 'A'..='Z', '⁻'] => is_unknown(name),
            [name @ 'A'..='Z'] => is_inverted && is_unknown(name),
            ['A'..='Z', '_', ..] => {
                is_inverted && self.tokens.iter().filter(|token| is_matrix(token)).count() > 1
            }
            _ => false,
        }
    }
}

/// `set_aside` gains the matrices that are named and never used.
pub fn put_in(tokens: Vec<Token>, set_aside: &mut Vec<Span>) -> Result<Vec<Token>, Fault> {
    if !tokens.iter().any(is_matrix) {
        return Ok(tokens);
    }
    let all: Vec<Named> = (0..tokens.len()).filter_map(|start| named(&tokens, start)).collect();
    if all.len() > limits::PARTS {
        return Err(too_many_parts(span_of(&tokens)));
    }
    let scope = Scope { tokens: &tokens, all };
    let uses: Vec<&Formula> = (0..tokens.len()).filter_map(|place| scope.usage(place)).collect();
    // Where there is one name, all that is asked is asked of its matrix, in whatever words.
    let is_choice = scope.all.iter().any(|named| named.name != scope.all[0].name) && !uses.is_empty();
    let is_needed = is_choice || uses.iter().any(|formula| spelling(formula).ends_with(['x', 'X']));
    if is_needed {
        scope.check_length(&uses)?;
    }
    let mut result = Vec::new();
    let mut place = 0;
    while let Some(token) = tokens.get(place) {
        if let Some(named) = scope.all.iter().find(|named| named.place.start == place) {
            if !is_needed || scope.is_subject(named) {
                result.extend(
                    result.last().is_some_and(is_matrix).then(|| Token::word(",", token.span.before())),
                );
                result.extend_from_slice(&named.value);
            } else {
                // With its name in it, the sentence is not taken for idle talk.
                result.push(Token::slot("mention", token.values().to_vec()));
                let is_used = uses.iter().any(|formula| formula.has(named.name));
                set_aside.extend((!is_used).then(|| span_of(&tokens[named.place.clone()])));
            }
            place = named.place.end;
            continue;
        }
        match scope.usage(place).filter(|_| is_needed) {
            Some(formula) => result.extend(
                scope.written_out(formula, place).unwrap_or_else(|| vec![Token::word("beyond", token.span)]),
            ),
            None => result.push(token.clone()),
        }
        let doubt = Token { kind: Kind::Doubt(STRANGER), span: token.span };
        result.extend(scope.is_stranger(place).then_some(doubt));
        place += 1;
    }
    Ok(result)
}
