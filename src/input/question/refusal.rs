//! The reading that accounts for a whole problem, or else what was understood, what was not, and what is on offer.

use super::doubt::{Doubt, Edit};
use super::formula::Formula;
use super::problem::Problem;
use super::ranking::{Candidate, Ranker};
use super::token::{Kind, Token, any, span_of};
use super::want::Focus;
use crate::input::glyphs::Glyph;
use crate::input::{Fault, Offer, Span, excerpt};

/// What is said of a token that is left over, the gravest first.
const CAUSES: &[(&str, &str)] = &[
    ("beyond|tuples|order|primitive|logarithm", "asks for something that no tool here finds"),
    ("real", "asks for other numbers than residues and p-adic ones"),
    ("not|≠", "denies something, and the opposite question cannot be answered here"),
    ("or", "gives a choice, and only one problem can be answered at a time"),
    (
        "implies",
        "is compared with another congruence, and here they can only be solved together or one by one",
    ),
    ("condition|odd|nonzero|starred|quality", CONDITION),
    ("operation|times|product", "is an operation. Write it with signs, or delete it"),
    ("unclosed", "has no partner"),
    ("sign|stray", STRAY),
];
/// The same for tokens that some intent can take.
const LESSER_CAUSES: &[(&str, &str)] = &[
    ("never|denied|false", "denies something, and the opposite question cannot be answered here"),
    ("prime|positive|negative|least|greatest|lower|upper|<|≤|>|≥|less|more|than|coprime|unit", CONDITION),
    ("…|term|=|≡|√", STRAY),
    ("|", STRAY),
    ("leftover", "is never true of a remainder, which lies from 0 to n − 1"),
];
const CONDITION: &str = "is a condition that cannot be applied here";
const STRAY: &str = "stands outside the formulas, and might belong to one. Put it in, or delete it";
/// Without one of these, what is left of the text is no reading of it.
const JOINTS: &str = "operation|times|sign|unclosed|or|implies|≠";
/// The letters of a general statement, each with the value that makes an instance of it.
const INSTANCES: [(&str, &str); 3] = [("pql", "7"), ("knmrej", "3"), ("abcd", "2")];

/// A letter that has no value and is not the unknown.
struct Parameter {
    letter: char,
    instance: Formula,
}

impl Ranker<'_> {
    pub fn best(&self, tokens: &[Token]) -> Result<Problem, Doubt> {
        let mut candidates = self.candidates(tokens, false);
        if candidates.first().is_some_and(|best| best.left.is_empty()) {
            return Ok(candidates.swap_remove(0).problem);
        }
        let parameters = parameters(tokens);
        let borrowing = self.candidates(tokens, true).into_iter().next().filter(|best| best.left.is_empty());
        Err(match (&parameters[..], &candidates[..], borrowing) {
            ([_, ..], ..) => self.too_general(tokens, &parameters, &candidates),
            (_, [_, ..], None) => self.unaccounted(&candidates),
            (.., borrowing) => {
                Doubt { offers: borrowing.iter().map(offer).collect(), ..self.incomplete(tokens).into() }
            }
        })
    }

    fn quoted(&self, span: Span) -> String {
        excerpt(self.source.quote(span))
    }

    fn cause(&self, token: &Token) -> String {
        let quoted = self.quoted(token.span);
        let listed = CAUSES.iter().chain(LESSER_CAUSES).find(|(names, _)| token.is(names));
        let (quoted, cause) = match &token.kind {
            Kind::Unknown => {
                (&quoted[..], "is a word that is not known here, and it may change the question")
            }
            Kind::Call(_) => (quoted.trim_end_matches(['(', '[']), "is a function that cannot be used here"),
            Kind::Doubt(cause) => (&quoted[..], *cause),
            _ => {
                (&quoted[..], listed.map_or("does not go with the rest of the question", |(_, cause)| cause))
            }
        };
        format!("“{quoted}” {cause}.")
    }

    /// Where the best reading leaves something over.
    fn unaccounted(&self, candidates: &[Candidate]) -> Doubt {
        let Candidate { problem, left } = &candidates[0];
        let obstacle = gravest(left).unwrap_or(&left[0]);
        let is_other_question = (matches!(problem.want.focus, Focus::Value(_)) || problem.former.is_some())
            && obstacle.kind != Kind::Unknown;
        if obstacle.is(JOINTS)
            || obstacle.is("|")
            || matches!(obstacle.kind, Kind::Call(_))
            || is_other_question
            // A number that is left over may be the modulus that was meant.
            || (problem.reaches(self.source.offset()) && left.iter().any(|token| token.is("stray|term")))
        {
            return Fault::new(obstacle.span, self.cause(obstacle)).into();
        }
        let title = problem.title();
        let (initial, rest) = title.split_at(1);
        let message =
            format!("{} The rest was read as: {}{rest}.", self.cause(obstacle), initial.to_ascii_lowercase());
        // The tool's own link would lose the claim or the range.
        let is_worth_editing =
            left.iter().all(|token| token.kind == Kind::Unknown) && !problem.want.is_whole();
        let omission = is_worth_editing.then(|| Edit {
            label: format!("Leave out “{}”", self.quoted(span_of(left))),
            changes: left.iter().map(|token| (token.span, String::new())).collect(),
        });
        let equals = candidates.iter().take_while(|other| other.left.len() == left.len());
        Doubt {
            fault: Fault::new(obstacle.span, message),
            edits: Vec::from_iter(omission),
            offers: equals.take(2).map(offer).collect(),
        }
    }

    /// Where no intent found what it needs.
    fn incomplete(&self, tokens: &[Token]) -> Fault {
        let own: Vec<Token> = tokens.iter().filter(|token| !self.is_spare(token)).cloned().collect();
        if let Some(obstacle) = gravest(&own) {
            return Fault::new(obstacle.span, self.cause(obstacle));
        }
        let subject = own.iter().find(|token| is_asked_of(token)).map(|subject| subject.span);
        let letters = unknowns(&own);
        let (span, message) = match (&letters[..], subject) {
            ([_, _, ..], _) if letters.iter().any(is_function) => {
                let Glyph { sign, span } = letters.iter().copied().find(is_function).unwrap_or(letters[0]);
                (span, format!("The text does not say what {sign} is. Add “Let {sign}(x) = …”."))
            }
            ([first, second, ..], _) if own.iter().any(Token::is_setting) => (
                second.span,
                format!(
                    "There are two unknowns, {} and {}. Use one letter, and numbers for the rest.",
                    first.sign, second.sign
                ),
            ),
            _ if any(&own, "prose") => (span_of(&own), "This part has nothing to work out.".to_owned()),
            (_, None) => (span_of(&own), "There is no polynomial or number here to work on.".to_owned()),
            (_, Some(span)) => {
                let lack = match own.iter().any(Token::is_setting) {
                    true => "no tool here finds what is asked of it",
                    false => "the question names no modulus and no prime. Add one, as in “mod 7” or “in Q_7”",
                };
                (span, format!("“{}” was read, but {lack}.", self.quoted(span)))
            }
        };
        Fault::new(span, message)
    }

    fn too_general(&self, tokens: &[Token], parameters: &[Parameter], general: &[Candidate]) -> Doubt {
        let mut instance = tokens.to_vec();
        for Parameter { letter, instance: value } in parameters {
            instance =
                instance.iter().map(|token| token.map(&|formula| formula.with(*letter, value))).collect();
        }
        let values: Vec<String> =
            parameters.iter().map(|it| format!("{} = {}", it.letter, it.instance.text())).collect();
        let tried =
            |candidate: &Candidate| Offer { label: format!("Try {}", values.join(", ")), ..offer(candidate) };
        let table = general.iter().find(|candidate| any(&candidate.left, "general")).map(offer);
        let offers = table.into_iter().chain(self.candidates(&instance, false).first().map(tried)).collect();
        let Parameter { letter, instance } = &parameters[0];
        let asked = if any(tokens, "show|decide") { "for a proof for" } else { "about" };
        let message = format!(
            "This asks {asked} every {letter}, which is beyond this site. It works out single cases."
        );
        Doubt { offers, ..Fault::new(instance.span(), message).into() }
    }
}

fn is_function(letter: &Glyph) -> bool {
    "fgh".contains(letter.sign)
}

fn is_asked_of(token: &Token) -> bool {
    token.is_subject() || token.is("congruence")
}

/// Where each letter of the subjects first stands.
fn unknowns(tokens: &[Token]) -> Vec<Glyph> {
    Formula::unknowns(tokens.iter().filter(|token| is_asked_of(token)).flat_map(Token::values))
}

fn parameters(tokens: &[Token]) -> Vec<Parameter> {
    // Without an x, the n of n² ≡ 1 is the unknown itself.
    let has_unknown = unknowns(tokens).iter().any(|letter| "xyztXYT".contains(letter.sign));
    let in_subjects = has_unknown || (any(tokens, "forall|show") && !any(tokens, "sides|congruence"));
    let holders = tokens.iter().filter(|token| token.is_setting() || (in_subjects && is_asked_of(token)));
    let parameter = |Glyph { sign, span }: Glyph| {
        let (_, value) = INSTANCES.iter().find(|(letters, _)| letters.contains(sign))?;
        Some(Parameter { letter: sign, instance: Formula::made(value, span) })
    };
    Formula::unknowns(holders.flat_map(Token::values)).into_iter().filter_map(parameter).collect()
}

/// The token that best explains a refusal.
fn gravest(tokens: &[Token]) -> Option<&Token> {
    let (words, signs) = CAUSES.split_at(CAUSES.len() - 2);
    let named = |causes: &[(&str, &str)]| {
        causes.iter().find_map(|(names, _)| tokens.iter().find(|token| token.is(names)))
    };
    let call = tokens.iter().find(|token| matches!(token.kind, Kind::Call(_)));
    call.or_else(|| named(words))
        .or_else(|| tokens.iter().find(|token| token.kind == Kind::Unknown))
        .or_else(|| named(signs))
}

fn offer(Candidate { problem, .. }: &Candidate) -> Offer {
    Offer::of(problem.title(), &problem.link())
}
