//! Several congruences that may be one system.

use super::doubt::Edit;
use super::formula::Formula;
use super::token::{Kind, Token, any};
use crate::input::{Fault, excerpt, with_commas};
use crate::limits;

/// The words that ask for solutions in integers, where there is no congruence.
pub const IN_INTEGERS: &str = "integer|positive|nonnegative";

/// Subjects that share their settings.
#[derive(Default)]
pub struct Run {
    pub subjects: Vec<Token>,
    pub settings: Vec<Token>,
}

fn are_solved(tokens: &[Token]) -> bool {
    tokens.iter().filter(|token| token.is_subject()).all(|subject| subject.as_solved().is_some())
}

/// With one modulus and several unknowns they are seldom meant one by one.
fn share_several_unknowns(tokens: &[Token]) -> bool {
    let mut subjects = tokens.iter().filter(|token| token.is_subject());
    let moduli: Vec<&Token> = tokens.iter().filter(|token| token.is_setting()).collect();
    subjects.any(|subject| Formula::unknowns(subject.values()).len() > 1)
        && moduli.windows(2).all(|pair| pair[0].repeats(pair[1]))
}

/// Such equations take no modulus that is left over in its field.
pub fn are_several_in_integers(tokens: &[Token]) -> bool {
    let is_list = tokens.iter().filter(|token| token.is("sides")).count() > 1;
    is_list && share_several_unknowns(tokens) && any(tokens, IN_INTEGERS) && !any(tokens, "congruent")
}

pub fn is_system(tokens: &[Token]) -> bool {
    let is_said = are_solved(tokens) || any(tokens, "system|systems|{|satisfy");
    let is_said = is_said || (share_several_unknowns(tokens) && !any(tokens, "each"));
    // “… and … have no solutions” is said of each.
    let after = tokens.iter().rposition(Token::is_subject).map_or(tokens, |last| &tokens[last..]);
    let is_of_each = any(tokens, "each") || (any(tokens, "show|decide") && any(after, "exist|exactly|has"));
    !any(tokens, "separately") && (is_said || !is_of_each || any(after, "same"))
}

/// The last congruence, if it is compared with another, or given as its solution, rather than joined to it.
fn comparison(tokens: &[Token]) -> Option<usize> {
    let first = tokens.iter().position(Token::is_subject)?;
    let last = tokens.iter().rposition(Token::is_subject)?;
    let is_judged = any(tokens, "show|decide|query") && !any(tokens, "find|howmany");
    let is_claimed = any(tokens, "exist|has|exactly");
    let compares = |&place: &usize| match &tokens[place] {
        token if token.is("same") => true,
        _ if !(first..last).contains(&place) => false,
        token if token.is("then|if|does|show|decide|lift|forall|always") => true,
        token if token.is("solution|is|exactly|has") => !are_solved(tokens) || is_judged,
        token => is_judged && token.is("must|may|from|when|for|satisfy|let|."),
    };
    ((0..tokens.len()).any(|place| compares(&place)) || (is_judged && !is_claimed)).then_some(last)
}

fn congruences(runs: &[Run]) -> impl Iterator<Item = Vec<Formula>> {
    runs.iter().flat_map(|Run { subjects, settings }| {
        subjects.iter().map(move |subject| {
            let zero = subject.is("term").then(|| Formula::made("0", subject.span));
            subject
                .values()
                .iter()
                .cloned()
                .chain(zero)
                .chain(settings.iter().map(|n| n.values()[0].clone()))
                .collect()
        })
    })
}

/// The two sides and the modulus, as Congruences reads them.
pub fn congruence(values: &[Formula]) -> Formula {
    let operands: Vec<&Formula> = values.iter().collect();
    Formula::built(if values.len() == 3 { "#1 ≡ #2 (mod #3)" } else { "#1 ≡ #2" }, &operands)
}

pub fn other_reading(runs: &[Run], is_system: bool, tokens: &[Token]) -> Option<Edit> {
    let is_said = any(tokens, "system|systems|{|call|item|leftover") || !any(tokens, "congruent|,");
    let count = runs.iter().map(|run| run.subjects.len()).sum::<usize>();
    let each = || congruences(runs).map(|values| congruence(&values).text()).collect::<Vec<_>>().join(", ");
    (!is_said && count <= limits::PARTS).then(|| match is_system {
        true => Edit::whole("As separate problems", format!("Solve separately: {}", each())),
        false => Edit::whole("As one system", format!("{{{}}}", each())),
    })
}

pub fn system(runs: &[Run], mut tokens: Vec<Token>) -> Result<Vec<Token>, Fault> {
    let all: Vec<Token> = congruences(runs).map(|values| Token::slot("congruence", values)).collect();
    if let Some(extra) = all.get(limits::CONGRUENCES) {
        let limit = with_commas(limits::CONGRUENCES);
        return Err(Fault::new(
            extra.span,
            format!("A system may have up to {limit} congruences. This is past the limit."),
        ));
    } else if let Some(bare) = all.iter().find(|one| one.values().len() < 3)
        && all.iter().any(|one| one.values().len() == 3)
    {
        let shown = excerpt(congruence(bare.values()).text());
        let message = format!(
            "{shown} has no modulus, although the other congruences have theirs. Add “(mod n)” to it."
        );
        return Err(Fault::new(bare.span, message));
    }
    if let Some(place) = comparison(&tokens) {
        tokens.push(Token::word("implies", tokens[place].span));
    }
    tokens.iter_mut().filter(|token| token.is("never")).for_each(|token| token.kind = Kind::Word("not"));
    tokens.retain(|token| !token.is_subject() && !token.is_setting());
    Ok([all, tokens].concat())
}
