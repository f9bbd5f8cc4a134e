//! Stretches that are no part of the question. Each function gives the end of one that starts at some place.

use super::super::phrase::{RELATIONS, end_of};
use super::super::token::{ASKS, Token, any, is_at};
use super::{NARROWING, SENTENCE_ENDS, is_adic, is_whole_request, narrows};
use std::ops::Range;

/// What can follow “by” in the name of a method.
const MEANS: &str = "lift|find|use|theorem|name|chinese|hensel|newton|euclid|completing|indices|giant|pohlig|\
    reciprocity|show|need|times|reduce|divided|count";
const OPERATIONS: &str = "inverse|operation|sum|difference|product|times|beyond";

fn has_setting_outside(tokens: &[Token], stretch: Range<usize>) -> bool {
    let mut rest = tokens[..stretch.start].iter().chain(&tokens[stretch.end..]);
    rest.any(|token| token.is("mod|adic|remainder") || token.is_setting())
}

pub fn hint(tokens: &[Token], start: usize) -> Option<usize> {
    tokens[start].is("hint").then(|| end_of(tokens, start, &|token| token.is("item")))
}

/// “Note that …”, “that is, …”, or a whole sentence in brackets.
pub fn remark(tokens: &[Token], start: usize) -> Option<usize> {
    let is_marked = tokens[start].is("note|ie");
    let is_bracketed = is_at(tokens, start.wrapping_sub(1), "(|[");
    let end = if is_bracketed && (is_marked || is_at(tokens, start.wrapping_sub(2), ".|query")) {
        end_of(tokens, start, &|_| false)
    } else {
        let asks_next = is_marked.then(|| tokens[start].is("note") && !any(&tokens[..start], ASKS))?;
        end_of(tokens, start, &|token| token.is(SENTENCE_ENDS) || (asks_next && token.is(ASKS)))
    };
    let remark = &tokens[start..end];
    let gives_digits = remark.windows(2).any(|pair| pair[0].is_mathematics() && pair[1].is("digits"));
    let gives_setting = any(remark, "mod") && !has_setting_outside(tokens, start..end);
    let is_subject =
        |place: usize| tokens[place].is_mathematics() && !is_at(tokens, place.wrapping_sub(1), "mod");
    let gives_subject = (start..end).any(is_subject) && !(0..start).chain(end..tokens.len()).any(is_subject);
    (!narrows(remark) && !gives_digits && !gives_setting && !gives_subject).then_some(end)
}

/// “Let v_p denote the p-adic valuation”.
pub fn notation(tokens: &[Token], start: usize) -> Option<usize> {
    let ends = |token: &Token| token.is(SENTENCE_ENDS) || token.is(ASKS);
    let end = tokens[start].is("let").then(|| end_of(tokens, start, &ends))?;
    let is_value = |place: usize| {
        let is_index = is_at(tokens, place.wrapping_sub(1), "v_|ord_|bar_|d_") || is_adic(tokens, place);
        tokens[place].formula().is_some_and(|formula| formula.is_constant()) && !is_index
    };
    (any(&tokens[start..end], "valuation|size|absolute|distance") && !(start..end).any(is_value))
        .then_some(end)
}

/// “Use So-and-so’s theorem to …”, “… by lifting from mod 5”.
pub fn method(tokens: &[Token], start: usize) -> Option<usize> {
    let first = Some(&tokens[start]).filter(|first| first.is("use|by|with"))?;
    let next = tokens[start + 1..].iter().find(|token| !token.is("first"))?;
    let is_by = !first.is("use");
    if is_by && !next.is(MEANS) && !(first.is("by") && next.is_unknown()) {
        return None;
    }
    let sentence = tokens[..start].iter().rposition(|token| token.is(SENTENCE_ENDS)).unwrap_or(0);
    let is_trailing = is_whole_request(&tokens[sentence..start]);
    let inside = start + 1 + usize::from(is_by);
    // In “… by first solving it mod 5” the solving is the method.
    let asks = |token: &Token| token.is("find|show|decide|howmany") && !(is_by && is_trailing);
    let end = end_of(tokens, inside, &|token| token.is(".|query|item|,|:|;") || asks(token));
    let lifts = |&place: &usize| !is_by && tokens[place].is("lift") && tokens[place - 1].is("to|and");
    let end = (inside..end).find(lifts).unwrap_or(end);
    // Formulas go with it only if a request with its own equation comes before it or right after it.
    let leads_to_request = is_at(tokens, end, ASKS) || is_at(tokens, end + 1, ASKS);
    let has_other = is_trailing || (leads_to_request && any(&tokens[end..], RELATIONS));
    // In “use elimination mod 5 to solve …” the modulus is that of the question, unless a lifting starts there.
    let may_give_modulus = !has_setting_outside(tokens, start..end) && !any(tokens, "hensel|newton|lift");
    let is_needed = |&place: &usize| {
        let is_modulus = may_give_modulus && tokens[place].is("mod") && tokens[place - 1].is("theorem");
        let is_value = (tokens[place].is_mathematics() || tokens[place].is("mod")) && !is_adic(tokens, place);
        is_modulus
            || (is_value && (!has_other || is_at(tokens, place + 1, "digits")))
            || tokens[place].is(NARROWING)
    };
    // In “use Euclid’s algorithm to invert 17” what is done to the number is the request.
    let is_request = |&place: &usize| tokens[place].is(OPERATIONS) && tokens[place - 1].is("to");
    Some((start..end).find(is_needed).map_or(end, |value| (inside..value).find(is_request).unwrap_or(value)))
}
