//! A number mod n.

use crate::catalog::Tool;
use crate::catalog::power::ID;
use crate::input::question::{Focus, Formula, Manner, Problem, Reading, Slots, Statement, Vocabulary, Want};
use crate::input::read_number;
use crate::link::Link;
use crate::tools::field;

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &["raised: raised", "decimal: decimal", ": successive"],
    topics: "",
    calls: &[
        "#n raised? to power of? #n -> {$1^$2}",
        "#n raised? to #n th power? -> {$1^$2}",
        "raised -> operation",
        "<by|use|with|theorem|of quality? square >.|,|query|to|find -> theorem",
        "square and times -> theorem",
        "decimal >digit|digits ->",
        "decimal -> real",
        "last both digits -> last {2} digits",
    ],
    phrases: &[],
    intents: &[comparison],
};

fn problem(x: Formula, n: Formula, want: Want) -> Problem {
    Problem::new(ID, "Reduce #x mod #mod", want).with("x", x).with("mod", n)
}

/// Where the congruence x ≡ a asks only for the residue of a. Its answer keeps the keys of that congruence.
pub fn in_place_of(congruence: Problem, a: &Formula, n: Formula) -> Problem {
    let Want { focus, claim, from, to, start, .. } = &congruence.want;
    let is_of_value = claim.as_ref().is_none_or(|claim| matches!(claim.statement, Statement::Equals(_)));
    if !(matches!(focus, Focus::Value(_)) && is_of_value && from.is_none() && to.is_none() && start.is_none())
    {
        return congruence;
    }
    problem(a.clone(), n, Want { claim: claim.clone(), ..Want::default() }).keeping(congruence.link())
}

/// Two numbers, of which the second is too long to stand in a claim.
fn comparison(slots: &mut Slots) -> Option<Problem> {
    let n = slots.constant("modulus")?;
    let is_long = |sides: &[Formula]| sides.iter().all(Formula::is_constant) && sides[1].value().is_none();
    let both = slots.take_as("sides", |sides| {
        is_long(sides).then(|| Formula::built("#1 ≡ #2", &[&sides[0], &sides[1]]))
    })?;
    Some(problem(both, n, Want::default()))
}

/// The fields of a congruence that has no unknown. A lone whole number may be a polynomial that is still being typed.
pub fn bare_number(link: &Link) -> Option<Reading> {
    let [f, modulus] = ["f", "mod"].map(|name| field(link, name));
    let may_be = link.tool == Tool::Solve.spec().id && !f.text.replace("\\times", "").contains('x');
    let read = may_be
        .then(|| read_number(f, modulus).ok())?
        .filter(|read| read.inline_modulus || !read.is_plain())?;
    let second = (!read.inline_modulus).then_some(modulus);
    let x = Problem::new(ID, "Reduce #x", Want::default()).with("x", Formula::typed(f.text));
    let problem = second.iter().fold(x, |problem, modulus| problem.with_text("mod", modulus.text));
    Some(Reading::of(
        problem.keeping(link.clone()),
        second.map(|field| field.name.to_owned()),
        Manner::Request,
    ))
}
