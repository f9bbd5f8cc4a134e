//! The claims of a sentence, each with its modulus and with how it is meant.

use crate::markdown::{FORMULA, Line};
use crate::parser::{has_relation, parse};
use crate::phrases::{Phrase, phrases};
use crate::syntax::{Chain, Claim, Expr};

/// What follows one of these in its clause is not asserted.
const SUPPOSING: [&str; 5] = ["if", "whether", "when", "unless", "until"];
/// Marks the formula before it as a contradiction that is shown on purpose.
const DENIAL: &str = ", which is false";

#[derive(Clone, Copy, PartialEq)]
pub enum Mood {
    Asserted,
    Supposed,
    Denied,
    /// Asserted of every integer, which is less than of every coefficient.
    ForEvery,
}

pub struct Said {
    pub tex: String,
    /// `None` where the formula could not be parsed.
    pub claim: Option<Claim>,
    pub mood: Mood,
    /// Said in words. With a letter in it, that describes a case and sets no condition.
    pub is_phrase: bool,
}

pub fn sentences(line: &Line) -> Vec<Line> {
    let mut formulas = line.formulas.iter().cloned();
    let of_words = |words: &str| Line {
        words: words.to_owned(),
        formulas: formulas.by_ref().take(words.matches(FORMULA).count()).collect(),
    };
    line.words.split_inclusive(". ").flat_map(|words| words.split_inclusive("? ")).map(of_words).collect()
}

/// `modulus` is the last that was named, before the sentence and then after it.
pub fn said(sentence: &Line, modulus: &mut Option<Expr>) -> Vec<Said> {
    let words = &sentence.words;
    let chains: Vec<Option<Chain>> = sentence.formulas.iter().map(|tex| parse(tex, &[])).collect();
    let own_modulus = |chain: &Option<Chain>| chain.as_ref()?.modulus.clone();
    let phrases = phrases(words);
    let mut said = Vec::new();
    for (index, (start, _)) in words.match_indices(FORMULA).enumerate() {
        let (before, after) = (&words[..start], &words[start + FORMULA.len_utf8()..]);
        let tex = &sentence.formulas[index];
        let mood = if after.starts_with(DENIAL) { Mood::Denied } else { mood(sentence, start) };
        let of_claim = |claim| Said { tex: tex.clone(), claim, mood, is_phrase: false };
        match &chains[index] {
            Some(chain) => {
                let in_words =
                    |words: &str| words.to_lowercase().ends_with("mod ") || words.ends_with("odulo ");
                if in_words(before) {
                    *modulus = Some(chain.sides[0][0].clone());
                }
                let named_next = chains.get(index + 1).filter(|_| after.starts_with(" mod §"));
                let implied = named_next
                    .and_then(|chain| Some(chain.as_ref()?.sides[0][0].clone()))
                    .or_else(|| chains[..index].iter().rev().chain(&chains[index..]).find_map(own_modulus))
                    .or_else(|| modulus.clone());
                said.extend(chain.claims(implied.as_ref()).into_iter().map(Some).map(of_claim));
                *modulus = chain.modulus.clone().or(modulus.take());
            }
            None => said.extend(has_relation(tex).then(|| of_claim(None))),
        }
        for phrase in phrases.iter().filter(|phrase| phrase.formulas.end == index + 1) {
            said.extend(of_phrase(phrase, sentence, &chains));
        }
    }
    said
}

fn mood(sentence: &Line, start: usize) -> Mood {
    let clause = sentence.words[..start].rsplit([',', ':', ';']).next().unwrap_or_default().to_lowercase();
    let is_range = ["for every ", "for any ", "for all "].iter().any(|words| clause.ends_with(words));
    match is_range || clause.split(' ').any(|word| SUPPOSING.contains(&word)) {
        true => Mood::Supposed,
        false if sentence.written().contains("for every $x$") => Mood::ForEvery,
        false => Mood::Asserted,
    }
}

/// A chain stands for its first side, and a list for each of its members.
fn of_phrase(phrase: &Phrase, sentence: &Line, chains: &[Option<Chain>]) -> Vec<Said> {
    let members =
        |chain: &Option<Chain>| chain.as_ref().map_or(vec![Expr::Unreadable], |chain| chain.sides[0].clone());
    let lists: Vec<Vec<Expr>> = chains[phrase.formulas.clone()].iter().map(members).collect();
    let formulas = sentence.formulas[phrase.formulas.clone()].iter().zip(1..);
    let tex = formulas.fold(phrase.meaning.to_owned(), |tex, (formula, place): (_, usize)| {
        tex.replace(&format!("#{place}"), &format!("{{{formula}}}"))
    });
    let nth = |index: usize| {
        let slots: Vec<Expr> = lists.iter().map(|list| list[index.min(list.len() - 1)].clone()).collect();
        let claim = parse(phrase.meaning, &slots).expect("a phrase has a meaning").claims(None).pop();
        Said { tex: tex.clone(), claim, mood: mood(sentence, phrase.start), is_phrase: true }
    };
    (0..lists.iter().map(Vec::len).max().unwrap_or(0)).map(nth).collect()
}
