//! What may be left out of a question. The page quotes it.
//!
//! `remarks` finds hints and the names of methods, and `background` whole sentences. An unknown word stays wherever
//! it could qualify what is asked, and the question is then refused.

mod background;
mod remarks;

use super::formula::{Formula, Standing};
use super::token::{ASKS, CONDITIONS, Token, any, is_at, span_of};
use super::words::Speech;
use crate::input::Span;
use std::ops::Range;

/// What counts even in a stretch that is left out.
const METHODS: &str = "hensel|newton|tree|euclid|euler|gauss|reciprocity|completing|indices|giant|pohlig";
/// With these around it, the name of a method is understood, and is not quoted.
const AROUND_METHODS: &str = "use|by|earlier|theorem|name|chinese|quadratic|lift|of|with|to|part|.|,";
const NARROWING: &str = "condition|odd|positive|negative|least|greatest|must";
const SENTENCE_ENDS: &str = ".|query|item";

/// Whether a remark may restrict the solutions, and so cannot be left out.
fn narrows(tokens: &[Token]) -> bool {
    let names =
        |letters: &str| tokens.iter().filter_map(Token::lone_letter).any(|letter| letters.contains(letter));
    // “… if a is coprime to n” defines a word, and “I have seen it for negative numbers” tells of the asker.
    let is_elsewhere = any(tokens, "if") || (any(tokens, "me") && !any(tokens, "it|need"));
    if is_elsewhere && !names("xyzt") && !any(tokens, "solution") {
        return false;
    }
    any(tokens, NARROWING) || (any(tokens, CONDITIONS) && names("xyztn"))
}

/// Whether the token at this place is a p-adic setting, or part of one.
fn is_adic(tokens: &[Token], place: usize) -> bool {
    tokens[place].is_setting() || tokens[place].is("adic") || is_at(tokens, place + 1, "adic")
}

/// Whether a sentence has all that a question needs.
fn is_whole_request(tokens: &[Token]) -> bool {
    let is_subject = |place: usize| {
        let is_formula = tokens[place].formula().is_some() && tokens[place].lone_letter().is_none();
        is_formula && !is_at(tokens, place.wrapping_sub(1), "mod") && !is_adic(tokens, place)
    };
    let has_setting = any(tokens, "mod|adic|v_|bar_|ord_") || tokens.iter().any(Token::is_setting);
    any(tokens, ASKS) && has_setting && (0..tokens.len()).any(is_subject)
}

pub struct Sifter<'a> {
    pub tokens: Vec<Token>,
    pub set_aside: &'a mut Vec<Span>,
}

impl Sifter<'_> {
    pub fn sift(mut self, speech: Speech) -> Vec<Token> {
        self.each(remarks::hint, false);
        self.each(remarks::remark, false);
        self.each(remarks::notation, true);
        self.each(remarks::method, true);
        if speech != Speech::Other {
            for sentence in background::sentences(&self.tokens, &self.sentences()).into_iter().rev() {
                let has_label = self.tokens[sentence.end - 1].is("item");
                self.leave_out(sentence.start..sentence.end - usize::from(has_label), false);
            }
        }
        let is_story = any(&self.tokens, "left|remainder") && !any(&self.tokens, "mod|=|≡");
        for sentence in self.sentences().into_iter().rev() {
            let words = background::words(&self.tokens[sentence.clone()], speech, is_story);
            let is_question = is_yes_or_no(&self.tokens[sentence.clone()]);
            let decide = Token::word("decide", self.tokens[sentence.start].span.before());
            for place in words.into_iter().rev() {
                self.leave_out(sentence.start + place..sentence.start + place + 1, false);
            }
            self.tokens.splice(sentence.start..sentence.start, is_question.then_some(decide));
        }
        self.tokens.retain(|token| !token.is("(|)|[|]|}|me"));
        // In a story every number counts, even one that is written as a word.
        let written = |formula: &Formula| Formula { standing: Standing::Written, ..formula.clone() };
        if is_story { self.tokens.iter().map(|token| token.map(&written)).collect() } else { self.tokens }
    }

    fn sentences(&self) -> Vec<Range<usize>> {
        let mut start = 0;
        let place = |sentence: &[Token]| {
            start += sentence.len();
            start - sentence.len()..start
        };
        self.tokens.split_inclusive(|token| token.is(SENTENCE_ENDS)).map(place).collect()
    }

    /// Leaves out each stretch whose end `aside` finds from its start.
    fn each(&mut self, aside: fn(&[Token], usize) -> Option<usize>, keeps_settings: bool) {
        let mut start = 0;
        while start < self.tokens.len() {
            let end = aside(&self.tokens, start).filter(|&end| end > start);
            start += end.map_or(1, |end| self.leave_out(start..end, keeps_settings));
        }
    }

    /// Returns how many of its tokens stay.
    fn leave_out(&mut self, stretch: Range<usize>, keeps_settings: bool) -> usize {
        let left = &self.tokens[stretch.clone()];
        let is_kept = |&place: &usize| left[place].is(METHODS) || (keeps_settings && is_adic(left, place));
        let kept: Vec<Token> = (0..left.len()).filter(is_kept).map(|place| left[place].clone()).collect();
        let count = kept.len();
        let understood = count + left.iter().filter(|token| token.is(AROUND_METHODS)).count();
        self.set_aside.extend((understood < left.len()).then(|| span_of(left)));
        self.tokens.splice(stretch, kept);
        count
    }
}

/// A question that asks for nothing to be found.
fn is_yes_or_no(sentence: &[Token]) -> bool {
    let has_formula = sentence.iter().any(|token| token.is_mathematics() && token.lone_letter().is_none());
    let has_verb = any(sentence, "is|does|has|exist|may");
    any(sentence, "query")
        && !any(sentence, ASKS)
        && has_verb
        && (has_formula || any(sentence, "solution|exist"))
}
