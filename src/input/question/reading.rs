//! What the reader makes of a text.

use super::problem::Problem;
use super::token::{ASKS, Kind, Token, any};
use crate::input::{Offer, Refusal};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Reading {
    /// At least one.
    pub parts: Vec<Part>,
    /// The other ways to read the text.
    pub others: Vec<Offer>,
    /// The stretches of text that played no part.
    pub set_aside: Vec<String>,
    /// The name of the second field, if that gave the setting.
    pub second: Option<String>,
    pub manner: Manner,
}

/// How much of a question a text is. The less, the likelier that it is a slip in typing a field.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub enum Manner {
    /// No relation and no setting.
    Bare,
    /// Mathematics with no word.
    Signs,
    Words,
    /// A word asks for something.
    Request,
}

#[derive(Serialize, Deserialize)]
pub struct Part {
    /// Such as “(b)” or “k = 2”. It may be empty.
    pub label: String,
    pub problem: Result<Problem, Refusal>,
}

impl Reading {
    /// One problem, which leaves nothing over.
    pub fn of(problem: Problem, second: Option<String>, manner: Manner) -> Self {
        let parts = vec![Part { label: String::new(), problem: Ok(problem) }];
        Self { parts, others: Vec::new(), set_aside: Vec::new(), second, manner }
    }
}

impl Manner {
    /// `topics` are the words that choose a tool.
    pub(super) fn of(tokens: &[Token], topics: &str) -> Self {
        let is_word = |token: &Token| match token.kind {
            Kind::Word(word) => word.starts_with(char::is_alphabetic) && !token.is("mod|sign|caret|unclosed"),
            Kind::Call(_) | Kind::Unknown => true,
            _ => false,
        };
        let is_sign = |token: &Token| match &token.kind {
            Kind::Formula(formula) => formula.has('O') || formula.as_symbol().is_some(),
            Kind::Label(_) => true,
            _ => token.is_setting() || token.is("=|≡|≡_|mod|%|√") || token.is("|"),
        };
        if any(tokens, ASKS) || any(tokens, "query") || any(tokens, topics) {
            Self::Request
        } else if tokens.iter().any(is_word) || tokens.iter().filter(|token| token.is("=|≡")).count() > 1 {
            Self::Words
        } else if tokens.iter().any(is_sign) {
            Self::Signs
        } else {
            Self::Bare
        }
    }
}
