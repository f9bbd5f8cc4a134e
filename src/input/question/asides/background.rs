//! Sentences and words that say nothing of what is asked: a story, advice, or the asker's own attempt.

use super::super::formula::Formula;
use super::super::phrase::RELATIONS;
use super::super::token::{ASKS, CONDITIONS, Kind, Token, any, is_at};
use super::super::words::Speech;
use super::{NARROWING, is_whole_request, narrows};
use std::ops::Range;

/// The words by which a sentence with no formula can speak of the solutions, or ask something of them.
const REFERENCES: &str = "solution|it|answer|following|integer|number";
const REQUESTS: &str = "find|howmany|decide|system|condition|negative|operation|sum|product";
/// What may add to a question, beside a relation and a setting.
const ADDITIONS: &str =
    "mod|adic|digits|precision|remainder|divisible|divides|multiple|less|more|between|same|then|matrix";
/// What an unknown word would qualify, if it stood before one of them.
const QUALIFIED: &str = "solution|integer|number";

/// Whether it holds something that no reading can account for.
fn is_troubled(sentence: &[Token]) -> bool {
    let is_strange = |token: &Token| matches!(token.kind, Kind::Unknown | Kind::Call(_));
    any(sentence, CONDITIONS)
        || any(sentence, "or|quality|order|sign|false")
        || sentence.iter().any(is_strange)
}

fn letters(token: &Token) -> impl Iterator<Item = char> {
    token.values().iter().flat_map(Formula::letters)
}

/// Those of `all` that can be left out. At least one whole request stays, if there is one.
pub fn sentences(tokens: &[Token], all: &[Range<usize>]) -> Vec<Range<usize>> {
    let mut requests: Vec<&Range<usize>> =
        all.iter().filter(|place| is_whole_request(&tokens[(*place).clone()])).collect();
    let mut found = Vec::new();
    for place in all.iter().rev() {
        let sentence = &tokens[place.clone()];
        let others = requests.iter().filter(|request| **request != place);
        let asked: Vec<&[Token]> = others.map(|request| &tokens[(*request).clone()]).collect();
        let opens_part = is_at(tokens, place.start.wrapping_sub(1), "item");
        if is_talk(sentence) || (!asked.is_empty() && !opens_part && is_beside(sentence, &asked)) {
            requests.retain(|request| *request != place);
            found.insert(0, place.clone());
        }
    }
    found
}

/// One with no formula, such as “Show your work” or “Calculators are not allowed”.
fn is_talk(sentence: &[Token]) -> bool {
    let is_advice = any(sentence, "show")
        && !any(sentence, "solution|exist|unique|find|irreducible")
        && !narrows(sentence);
    let is_about_question = any(sentence, REQUESTS) || (any(sentence, REFERENCES) && !any(sentence, "show"));
    !sentence.iter().any(Token::is_mathematics)
        && (is_advice || (is_troubled(sentence) && !is_about_question))
}

/// One that adds nothing to the requests of the other sentences.
fn is_beside(sentence: &[Token], requests: &[&[Token]]) -> bool {
    if any(sentence, "me") && (is_troubled(sentence) || !is_whole_request(sentence)) {
        let is_qualified = sentence.windows(2).any(|pair| pair[0].is_unknown() && pair[1].is(QUALIFIED));
        let adds = any(sentence, "also") && any(sentence, RELATIONS);
        return !(is_qualified || adds || (any(sentence, NARROWING) && narrows(sentence)));
    }
    let has_relation = any(sentence, RELATIONS);
    let adds = has_relation || any(sentence, ADDITIONS) || sentence.iter().any(Token::is_setting);
    let is_idle = is_troubled(sentence) || (!adds && sentence.iter().any(Token::is_mathematics));
    let first = sentence.iter().find(|token| !token.is("then|and|,"));
    let asks = any(sentence, "query") || first.is_some_and(|first| first.is(ASKS));
    let refers =
        sentence.iter().take_while(|token| !token.is("square")).any(|token| token.is("solution|answer|it"));
    let is_asked =
        |letter: char| requests.iter().copied().flatten().flat_map(letters).any(|asked| asked == letter);
    let binds =
        |token: &Token| (has_relation || token.lone_letter().is_some()) && letters(token).any(is_asked);
    // The name of a matrix has gone into its slot.
    let may_define = sentence.iter().any(Token::is_literal) && ('A'..='W').any(is_asked);
    is_idle && !narrows(sentence) && !asks && !refers && !may_define && !sentence.iter().any(binds)
}

/// The places of the unknown words of a sentence that can be left out. A story tells of remainders in words.
pub fn words(sentence: &[Token], speech: Speech, is_story: bool) -> Vec<usize> {
    let asking = sentence.iter().position(|token| token.is_mathematics() || token.is(ASKS)).unwrap_or(0);
    let is_harmless = |&place: &usize| {
        let Some(next) = sentence[place..].iter().find(|token| !token.is_unknown()) else {
            return speech == Speech::Other;
        };
        match speech {
            // It may still be a factor that has lost its sign.
            Speech::Other => {
                !next.is("sign") && !next.formula().is_some_and(|formula| formula.text().starts_with("- "))
            }
            _ if is_story => {
                !next.is(QUALIFIED)
                    && next.lone_letter().is_none()
                    && !is_at(sentence, place.wrapping_sub(1), "is")
            }
            _ if next.is("theorem|name") => true,
            _ => place < asking && !next.is(QUALIFIED) && !next.is("of") && !next.is_mathematics(),
        }
    };
    (0..sentence.len()).filter(|&place| sentence[place].is_unknown()).filter(is_harmless).collect()
}
