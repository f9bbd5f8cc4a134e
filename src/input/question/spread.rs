//! A clause's subjects and settings, paired off into problems or gathered into a system.

use super::doubt::{Doubt, Edit, too_many_parts};
use super::formula::{Formula, Standing};
use super::settings;
use super::system::{Run, is_system, other_reading, system};
use super::token::{Kind, Token, any, span_of};
use crate::limits;

/// The tokens of each problem. A system's are `congruence` slots: two sides, and a modulus if it has one.
pub type Problems = Vec<Vec<Token>>;

/// `others` gains the readings that were not taken.
pub fn spread(mut tokens: Vec<Token>, others: &mut Vec<Edit>) -> Result<Problems, Doubt> {
    without_idle_subjects(&mut tokens);
    with_unnamed_sides(&mut tokens);
    with_given_root(&mut tokens);
    settings::resolve(&mut tokens, others)?;
    without_lower_congruence(&mut tokens);
    settings::without_stated_modulus(&mut tokens)?;
    mark_strays(&mut tokens);
    let mut runs = runs(&tokens);
    // Nobody asks x ≡ 1 mod 3, 4 and 5 as three problems.
    if let [Run { subjects, settings }] = &runs[..]
        && let [solved] = &subjects[..]
        && solved.as_solved().is_some()
        && settings.len() > 1
    {
        runs = settings
            .iter()
            .map(|setting| Run { subjects: subjects.clone(), settings: vec![setting.clone()] })
            .collect();
    }
    let subjects = runs.iter().map(|run| run.subjects.len()).sum::<usize>();
    let are_congruences = runs
        .iter()
        .all(|run| run.settings.len() <= 1 && run.settings.iter().all(|setting| setting.is("modulus")));
    let members = || tokens.iter().filter(|token| token.is_subject());
    let are_equations = members().any(|subject| !subject.values().iter().all(Formula::is_constant))
        && members().all(|subject| subject.is("sides") || (subject.is("term") && any(&tokens, "system|{")));
    if subjects > 1 && are_congruences && are_equations {
        let is_system = is_system(&tokens);
        others.extend(other_reading(&runs, is_system, &tokens));
        if is_system {
            return Ok(vec![system(&runs, tokens)?]);
        }
    } else if (subjects > 1 && are_equations) || runs.iter().any(|run| run.settings.len() > 1) {
        // A system in Q_p, or for several moduli, is not what the separate problems answer.
        tokens
            .iter_mut()
            .filter(|token| token.is("system|{"))
            .for_each(|token| token.kind = Kind::Word("beyond"));
    }
    tokens.retain(|token| !token.is_subject() && !token.is_setting());
    let mut problems = Vec::new();
    for Run { subjects, settings } in &runs {
        for subject in each_or_none(subjects) {
            for setting in each_or_none(settings) {
                let own = match subject {
                    [Token { kind: Kind::Group(members), .. }] => members,
                    other => other,
                };
                problems.push([own, setting, &tokens].concat());
            }
            if problems.len() > limits::PARTS {
                return Err(too_many_parts(span_of(subject)).into());
            }
        }
    }
    Ok(problems)
}

fn each_or_none(tokens: &[Token]) -> Vec<&[Token]> {
    if tokens.is_empty() { vec![tokens] } else { tokens.chunks(1).collect() }
}

/// A name that is only mentioned or defined is no subject where there is a better one. Nor is one that is repeated.
fn without_idle_subjects(tokens: &mut Vec<Token>) {
    let standing = |token: &Token| match token.values()[0].standing {
        _ if !token.is("term") => Standing::Written,
        Standing::Mention if token.values()[0].is_constant() => Standing::Definition,
        other => other,
    };
    let subjects: Vec<Token> = tokens.iter().filter(|token| token.is_subject()).cloned().collect();
    let is_outdone = |token: &Token| {
        subjects.iter().any(|other| match standing(token) {
            Standing::Definition => {
                standing(other) > Standing::Definition
                    || (token.values()[0].is_constant() && !other.values()[0].is_constant())
            }
            Standing::Mention if other.is("sides") => true,
            _ => {
                token.is("term")
                    && other.is("sides")
                    && !token.values()[0].is_constant()
                    && other.values()[0].unbracketed() == token.values()[0].unbracketed()
            }
        })
    };
    tokens.retain(|token| !token.is_subject() || !is_outdone(token));
    // A congruence may come twice with two moduli, but a term that comes twice is one subject.
    let mut place = 0;
    while place < tokens.len() {
        let is_repeated = tokens[place].is_subject() && !tokens[place].is("sides") && {
            let earlier = tokens[..place].iter().rfind(|other| other.is_subject());
            earlier.is_some_and(|earlier| earlier.repeats(&tokens[place]))
        };
        if is_repeated { drop(tokens.remove(place)) } else { place += 1 }
    }
}

/// In “leaves 2 when divided by 3 and 3 when divided by 5” each condition is on what was last named.
fn with_unnamed_sides(tokens: &mut [Token]) {
    let named = tokens.iter().find(|token| token.is("mention")).map(|token| token.values()[0].clone());
    let mut last: Option<Formula> = None;
    let mut follows_solved = false;
    for place in 0..tokens.len() {
        let has_modulus = tokens.get(place + 1).is_some_and(|next| next.is("modulus"));
        let token = &mut tokens[place];
        let unnamed = || last.clone().or(named.clone()).unwrap_or_else(|| Formula::made("x", token.span));
        match &token.kind {
            Kind::Slot("sides", sides) if sides[0].has('?') => {
                token.kind = Kind::Slot("sides", vec![unnamed(), sides[1].clone()])
            }
            Kind::Slot("term", value) if follows_solved && has_modulus && value[0].is_constant() => {
                token.kind = Kind::Slot("sides", vec![unnamed(), value[0].clone()]);
            }
            _ => {}
        }
        if token.is("sides") {
            last = Some(token.values()[0].clone());
        }
        follows_solved =
            token.as_solved().is_some() || (follows_solved && token.is("modulus|congruent|,|and|to"));
    }
}

/// Beside a polynomial, a lifting or a p-adic setting, x ≡ a (mod m) says which root is meant.
fn with_given_root(tokens: &mut [Token]) {
    let subjects: Vec<usize> = (0..tokens.len()).filter(|&place| tokens[place].is_subject()).collect();
    let [first, second] = subjects[..] else { return };
    let (root, other) = if tokens[second].as_solved().is_some() { (second, first) } else { (first, second) };
    let is_polynomial =
        |token: &Token| token.is("term") && !token.values()[0].is_constant() && any(tokens, "solution|lift");
    let is_meant = any(tokens, "lift|Qp|Zp|adically")
        || is_polynomial(&tokens[other])
        || matches!(tokens[other].kind, Kind::Group(_))
        || (any(tokens, "Zn") && any(tokens, "hensel|digits"));
    let has_modulus =
        tokens[root + 1..].iter().find(|next| !next.is("congruent|,")).is_some_and(|next| next.is("modulus"));
    if let Some((_, a)) =
        tokens[root].as_solved().filter(|_| is_meant && has_modulus && tokens[other].as_solved().is_none())
    {
        tokens[root].kind = Kind::Slot("root", vec![a.clone()]);
    }
}

/// A lifting may state its congruence twice: with the modulus that it starts from, and with the one that it reaches.
fn without_lower_congruence(tokens: &mut Vec<Token>) {
    let is_lower = |&place: &usize| {
        let (token, rest) = (&tokens[place], &tokens[place + 1..]);
        token.is("sides")
            && rest.iter().find(|next| !next.is("congruent")).is_some_and(|next| next.is("below"))
            && rest.iter().any(|later| later.repeats(token))
    };
    if let Some(place) = (0..tokens.len()).find(is_lower) {
        tokens.remove(place);
    }
}

/// No intent takes a term beside an equation, two subjects or two moduli with nothing between them, or a second
/// polynomial or matrix that is compared with the first. Each may belong to a formula, or to another question.
fn mark_strays(tokens: &mut [Token]) {
    let has_equation = any(tokens, "sides");
    let has_polynomial = tokens.iter().any(|token| token.is("term") && !token.values()[0].is_constant());
    let is_stray = |place: usize| {
        let (token, before) = (&tokens[place], &tokens[..place]);
        let is_unlike =
            token.is("term") && (has_equation || (has_polynomial && token.values()[0].is_constant()));
        let is_digit = token.is("term") && before.last().is_some_and(|last| last.is("digit|digits"));
        let touches = before.last().is_some_and(|last| {
            let is_reduced_again = last.is("modulus") && token.is("modulus") && !last.repeats(token);
            is_reduced_again || (last.is_subject() && token.is_subject() && !token.is("sides"))
        });
        let between = before.iter().rposition(Token::is_subject).map(|last| &before[last..]);
        let is_compared = token.is("term|matrix")
            && token.is_subject()
            && between.is_some_and(|words| !any(words, ",|and|;|.|:|query"));
        let is_value = token.is("matrix") && before.last().is_some_and(|last| last.is("is|=|≡"));
        let parts_them = |word: &Token| word.is_setting() || (token.is("matrix") && word.is("then"));
        let is_apart = !is_value && between.is_some_and(|words| words.iter().any(parts_them));
        is_unlike || is_digit || touches || (is_compared && !is_apart)
    };
    for place in (0..tokens.len()).filter(|&place| is_stray(place)).collect::<Vec<_>>() {
        tokens[place].kind = Kind::Word("stray");
    }
}

fn runs(tokens: &[Token]) -> Vec<Run> {
    let members: Vec<&Token> =
        tokens.iter().filter(|token| token.is_subject() || token.is_setting()).collect();
    let leads = |token: &Token| members.first().is_some_and(|first| first.is_subject() == token.is_subject());
    let mut runs = vec![Run::default()];
    for (index, &member) in members.iter().enumerate() {
        // A setting that is named before the subjects and again after them is one setting.
        let starts_run = index > 0 && leads(member) && !leads(members[index - 1]);
        if starts_run && (member.is_subject() || members[index..].iter().any(|later| later.is_subject())) {
            runs.push(Run::default());
        }
        let last = runs.len() - 1;
        let Run { subjects, settings } = &mut runs[last];
        let is_known = |known: &Token| {
            known.name() == member.name() && known.values()[0].agrees_with(&member.values()[0])
        };
        if member.is_subject() {
            subjects.push(member.clone());
        } else if !settings.iter().any(is_known) {
            settings.push(member.clone());
        }
    }
    runs
}
