//! Goes through a document in order, keeps what it defines, and judges what it claims.

use crate::markdown::{Line, Passage};
use crate::parser::parse;
use crate::poly::Poly;
use crate::scope::{Problem, Scope};
use crate::sentence::{Mood, Said, said, sentences};
use crate::syntax::{Claim, Expr, Relation};
use crate::value::{Outcome, Unknowable, Value};
use crate::{Statement, Verdict, table};
use num_bigint::BigInt;
use num_integer::Integer;
use regex_lite::Regex;
use std::sync::LazyLock;

/// The letters that can be asked for, and that a polynomial can be written in.
const VARIABLES: [&str; 8] = ["x", "y", "s", "t", "u", "v", "d", "q"];
/// A claim about every value of a letter is tried for this many.
const TRIED_VALUES: i32 = 40;
const LARGEST_IN_A_LAW: u8 = 9;

static BASE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\$(\d+)\$-adic|mathbb\{[ZQ]\} ?_ ?\{(\d+)\}|in base \$(\d+)\$").expect("a valid pattern")
});
static LABEL: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"ongruence \((\d+)\)").expect("a valid pattern"));
static QUANTIFIER: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\b([Ee]very|[Nn]o) \$([a-z])\$ (works|will do)").expect("a valid pattern"));

/// A claim that waits for its letters to get their values.
#[derive(Clone)]
struct Condition {
    claim: Claim,
    /// Its place among the statements.
    index: usize,
}

#[derive(Default)]
struct Reader {
    scope: Scope,
    conditions: Vec<Condition>,
    /// The names that were given only a residue, which hold to the end of the passage.
    residues: Vec<String>,
    modulus: Option<Expr>,
    statements: Vec<Statement>,
}

pub fn read(passages: &[Passage]) -> Vec<Statement> {
    let mut reader = Reader::default();
    for passage in passages {
        match passage {
            Passage::Headline(line) => {
                reader = Reader { statements: reader.statements, ..Reader::default() };
                reader.headline(line);
                reader.scope.values.extend(long_prime(passages).map(|p| ("p".to_owned(), p.into())));
            }
            Passage::Section(line) => {
                reader.scope.leave_section();
                reader.conditions.retain(|Condition { claim, .. }| {
                    claim.names().iter().any(|name| name.starts_with(char::is_uppercase))
                });
                reader.follow_label(line);
                reader.paragraph(line);
            }
            Passage::Paragraph(line) => reader.paragraph(line),
            Passage::Working(lines) => reader.aside(lines),
            Passage::Table(rows) => table::rows(rows).iter().for_each(|row| reader.aside(row)),
        }
    }
    reader.statements
}

/// A long prime goes by its letter, and is given in a note that may come after the letter's first use.
fn long_prime(passages: &[Passage]) -> Option<BigInt> {
    passages.iter().find_map(|passage| {
        let Passage::Paragraph(line) = passage else { return None };
        line.written().split_once("Here $p=")?.1.split_once('$')?.0.parse().ok()
    })
}

pub fn verdict(outcome: Outcome<bool>) -> Verdict {
    match outcome {
        Ok(true) => Verdict::True,
        Ok(false) | Err(Unknowable::Absurd) => Verdict::False,
        Err(Unknowable::Unread) => Verdict::Unread,
    }
}

fn variable() -> Value {
    Value::Poly(Poly::letter())
}

impl Reader {
    /// Its formulas are the problem, and its first polynomial is f.
    fn headline(&mut self, line: &Line) {
        self.scope.values.insert("I".to_owned(), BigInt::from(1).into());
        self.note_base(line);
        let last = line.formulas.last().and_then(|tex| parse(tex, &[]));
        let modulus = last.map(|chain| chain.modulus.unwrap_or_else(|| chain.sides[0][0].clone()));
        self.scope.modulus = modulus.and_then(|n| self.scope.integer(&n).ok());
        for chain in line.formulas.iter().filter_map(|tex| parse(tex, &[])) {
            let side = |index: usize| chain.sides.get(index).map(|side| side[0].clone());
            let (Some(left), right) = (side(0), side(1)) else { continue };
            if let (Some(name), Some(Ok(matrix @ Value::Matrix(_)))) =
                (left.as_name(), right.as_ref().map(|it| self.scope.value(it)))
            {
                self.scope.values.insert(name.to_owned(), matrix);
            } else if right.is_some() || chain.modulus.is_some() {
                let is_equation = right.is_some();
                let right = right.unwrap_or(Expr::Number(BigInt::ZERO));
                let stated =
                    Claim { left, relation: Relation::Congruent, right, modulus: chain.modulus.clone() };
                self.scope.problems.extend(problem(stated, is_equation));
            }
        }
        if let [only] = &self.scope.problems[..] {
            self.scope.values.insert("f".to_owned(), Value::Poly(only.poly.clone()));
        }
    }

    fn note_base(&mut self, line: &Line) {
        if let Some(found) = BASE.captures(&line.written()) {
            self.scope.base = found.iter().flatten().last().and_then(|digits| digits.as_str().parse().ok());
        }
    }

    /// Under a heading that names a congruence of a system, f is that congruence's.
    fn follow_label(&mut self, heading: &Line) {
        let number = LABEL.captures(&heading.words).and_then(|found| found[1].parse::<usize>().ok());
        if let Some(problem) = number.and_then(|number| self.scope.problems.get(number - 1)) {
            self.scope.values.insert("f".to_owned(), Value::Poly(problem.poly.clone()));
        }
    }

    fn paragraph(&mut self, line: &Line) {
        self.note_base(line);
        self.line(line);
        for name in self.residues.drain(..) {
            self.scope.values.remove(&name);
        }
        let statements = &self.statements;
        self.conditions.retain(|condition| statements[condition.index].verdict != Verdict::True);
    }

    /// A row or its working, which leaves nothing defined behind it.
    fn aside(&mut self, lines: &[Line]) {
        let scope = self.scope.clone();
        let modulus = self.modulus.clone();
        let conditions = self.conditions.clone();
        // A law in several letters, such as r ≡ t·x, must hold of each row that gives them all.
        self.conditions
            .retain(|Condition { claim, .. }| claim.modulus.is_some() && scope.free(claim.names()).len() > 1);
        lines.iter().for_each(|line| self.line(line));
        self.residues.clear();
        self.scope = scope;
        self.modulus = modulus;
        self.conditions = conditions;
    }

    fn line(&mut self, line: &Line) {
        for sentence in sentences(line) {
            let written = sentence.written();
            for said in said(&sentence, &mut self.modulus) {
                let verdict = self.judge(&said);
                self.statements.push(Statement { formula: said.tex, sentence: written.clone(), verdict });
            }
            if let Some(found) = QUANTIFIER.captures(&written).filter(|_| !written.contains(" if ")) {
                self.quantify(&found[2], found[1].eq_ignore_ascii_case("every"), &written);
            }
        }
    }

    fn judge(&mut self, Said { claim, mood, is_phrase, .. }: &Said) -> Verdict {
        let Some(claim) = claim else { return Verdict::Unread };
        if let Some(problem) = self.scope.problems.iter().find(|problem| problem.stated == *claim) {
            self.scope.values.insert("f".to_owned(), Value::Poly(problem.poly.clone()));
            return Verdict::Given;
        }
        let is_closed = self.scope.free(claim.names()).is_empty();
        match mood {
            Mood::Denied => verdict(self.scope.holds(claim).map(|holds| !holds)),
            Mood::ForEvery if claim.relation == Relation::Congruent => {
                verdict(self.outcomes(claim, "x").map(|each| each.iter().all(|&holds| holds)))
            }
            Mood::Supposed => Verdict::Given,
            _ if *is_phrase && is_closed => verdict(self.scope.holds(claim)),
            _ if *is_phrase => match self.only_variable(claim).filter(|letter| *letter != "x") {
                Some(letter) => verdict(self.scope.with(letter, variable()).holds(claim)),
                None => self.undecided(claim),
            },
            // It narrows a class that has just been named.
            _ if claim.relation == Relation::Incongruent && claim.left.as_name().is_some() => Verdict::Given,
            _ => self.define(claim).unwrap_or_else(|| self.test(claim)),
        }
    }

    /// Whether a claim holds, for each of the first values of a letter.
    fn outcomes(&self, claim: &Claim, letter: &str) -> Outcome<Vec<bool>> {
        (0..TRIED_VALUES)
            .map(|value| self.scope.with(letter, BigInt::from(value).into()).holds(claim))
            .collect()
    }

    /// "Every t works" or "no t works", of the congruences for that letter.
    fn quantify(&mut self, letter: &str, is_every: bool, sentence: &str) {
        let (about, others) =
            std::mem::take(&mut self.conditions).into_iter().partition(|Condition { claim, .. }| {
                claim.relation == Relation::Congruent && claim.names().contains(letter)
            });
        self.conditions = others;
        for Condition { claim, index } in Vec::into_iter(about) {
            let outcome =
                self.outcomes(&claim, letter).map(|each| each.iter().all(|&holds| holds == is_every));
            self.statements[index].verdict = verdict(outcome);
            self.statements[index].sentence += &format!(" … {sentence}");
        }
    }

    /// `None` unless the claim gives a name or a function its value.
    fn define(&mut self, claim: &Claim) -> Option<Verdict> {
        let Claim { left, relation, right, modulus } = claim;
        let is_exact = *relation == Relation::Equal;
        let (name, scope) = match left {
            Expr::Call { name, primes: 0, argument } if is_exact && (name != "f" || self.is_new_f(claim)) => {
                (name, self.scope.with(argument.as_name()?, variable()))
            }
            Expr::Name(name)
                if is_exact || (*relation == Relation::Congruent && self.takes_residue(name)) =>
            {
                let letter = self.scope.free(right.names()).pop_first().filter(|letter| letter != name);
                let letter = letter.filter(|letter| VARIABLES.contains(letter));
                (
                    name,
                    letter.map_or_else(|| self.scope.clone(), |letter| self.scope.with(letter, variable())),
                )
            }
            _ => return None,
        };
        if !scope.is_closed(right) {
            self.scope.values.remove(name);
            return None;
        }
        let Ok(value) = scope.value(right) else {
            self.scope.values.remove(name);
            return Some(verdict(scope.value(right).map(|_| true)));
        };
        let modulus = modulus.as_ref().and_then(|n| self.scope.integer(n).ok());
        self.residues.extend((!is_exact && name.starts_with(char::is_lowercase)).then(|| name.clone()));
        self.scope.values.insert(name.clone(), value.clone());
        let solves = modulus.as_ref().filter(|_| self.scope.is_unknown(name)).map(|q| self.solves(&value, q));
        let is_substitution = !self.scope.free(right.names()).iter().all(|letter| *letter == "x");
        let met = if is_substitution { None } else { self.meet_conditions(name, is_exact, modulus.as_ref()) };
        Some([solves, met].into_iter().flatten().max().unwrap_or(Verdict::Given))
    }

    /// Whether there is no f yet, or this chooses one of the headline's congruences.
    fn is_new_f(&self, Claim { right, .. }: &Claim) -> bool {
        let written = self.scope.with("x", variable()).value(right);
        let is_chosen = |problem: &Problem| written == Ok(Value::Poly(problem.poly.clone()));
        match &self.scope.problems[..] {
            [] => written.is_ok(),
            [_] => false,
            several => several.iter().any(is_chosen),
        }
    }

    /// `x ≡ 4` gives x a value, but `f_1 ≡ x + 4` is a claim about the polynomial f_1.
    fn takes_residue(&self, name: &str) -> bool {
        let is_polynomial =
            self.scope.values.get(name).is_some_and(|value| value.poly().is_ok() && value.number().is_err());
        VARIABLES.contains(&name) || !(is_polynomial || name.starts_with(['f', 'F']))
    }

    /// Whether x mod q solves a congruence of the headline, as far as q can tell.
    fn solves(&self, x: &Value, q: &BigInt) -> Verdict {
        let of_problem = |Problem { poly, modulus, .. }: &Problem| {
            verdict(
                x.integer()
                    .map(|x| poly.cleared().has_root(&x, &modulus.as_ref().map_or(q.clone(), |n| n.gcd(q)))),
            )
        };
        self.scope.problems.iter().map(of_problem).min().unwrap_or(Verdict::Given)
    }

    /// Judges the conditions that waited for this name. A residue mod q can meet only a congruence, and only mod q.
    fn meet_conditions(&mut self, name: &str, is_exact: bool, q: Option<&BigInt>) -> Option<Verdict> {
        let mut worst = None;
        for Condition { claim, index } in &self.conditions {
            let is_ready = claim.names().contains(name) && self.scope.free(claim.names()).is_empty();
            if !is_ready || !(is_exact || claim.relation == Relation::Congruent) {
                continue;
            }
            let mut claim = claim.clone();
            if let Some((q, Ok(n))) = q.zip(claim.modulus.as_ref().map(|n| self.scope.integer(n))) {
                claim.modulus = Some(Expr::Number(n.gcd(q)));
            }
            let found = verdict(self.scope.holds(&claim));
            let known = &mut self.statements[*index].verdict;
            *known = if *known == Verdict::False { *known } else { found };
            worst = worst.max(Some(found));
        }
        worst
    }

    /// A claim that defines nothing: about numbers, an identity in one letter, or a condition.
    fn test(&mut self, claim: &Claim) -> Verdict {
        if self.scope.free(claim.names()).is_empty() {
            return verdict(self.scope.holds(claim));
        }
        let is_equation = matches!(claim.relation, Relation::Equal | Relation::Congruent);
        let letter = self.only_variable(claim);
        if let Some(letter) = letter.filter(|_| is_equation) {
            let outcome = self.scope.with(letter, variable()).holds(claim);
            if outcome == Ok(true) || self.is_identity(claim) {
                return verdict(outcome);
            }
        }
        if (is_equation || letter.is_some()) && (claim.modulus.is_some() || !claim.relation.needs_modulus()) {
            self.conditions.push(Condition { claim: claim.clone(), index: self.statements.len() });
        }
        self.undecided(claim)
    }

    /// The one letter that has no value, if it can be asked for.
    fn only_variable<'a>(&self, claim: &'a Claim) -> Option<&'a str> {
        let free = self.scope.free(claim.names());
        free.first().copied().filter(|letter| free.len() == 1 && VARIABLES.contains(letter))
    }

    /// A condition on one letter is open, and so is a law. What speaks of particular things that were never given
    /// counts against the reader.
    fn undecided(&self, claim: &Claim) -> Verdict {
        let is_particular = |part: &Expr| match part {
            Expr::Number(n) => *n > LARGEST_IN_A_LAW.into(),
            Expr::Name(name) => name.split_once('_').is_some_and(|(_, index)| index.parse::<u32>().is_ok()),
            Expr::Call { argument, .. } => argument.names().is_empty(),
            Expr::Digits(_) | Expr::Matrix(_) => true,
            Expr::Apply(..) | Expr::Unreadable => false,
        };
        let gives_value = claim.relation == Relation::Equal
            && matches!(claim.right, Expr::Number(_))
            && !claim.right.is_zero();
        let has_particulars =
            [&claim.left, &claim.right].into_iter().flat_map(Expr::parts).any(is_particular);
        if self.only_variable(claim).is_none() && (gives_value || has_particulars) {
            Verdict::Unread
        } else {
            Verdict::Open
        }
    }

    /// `f(x) ≡ 0` and `2 + 3t ≡ 1` ask for their letter. With the letter on both sides, or as a value of f, it is
    /// claimed for all.
    fn is_identity(&self, Claim { left, right, .. }: &Claim) -> bool {
        match left {
            Expr::Call { argument, .. } => !(right.is_zero() && argument.as_name().is_some()),
            Expr::Name(name) => self.scope.values.contains_key(name) && right.as_name().is_none(),
            _ => !self.scope.is_closed(right),
        }
    }
}

/// An equation is cleared of its fractions.
fn problem(stated: Claim, is_equation: bool) -> Option<Problem> {
    let letter = [&stated.left, &stated.right].into_iter().flat_map(Expr::names).next().unwrap_or("x");
    let scope = Scope::default().with(letter, variable());
    let poly =
        scope.value(&stated.left).ok()?.minus(&scope.value(&stated.right).ok()?).ok()?.poly().ok()?.clone();
    let modulus = stated.modulus.as_ref().and_then(|n| scope.integer(n).ok());
    Some(Problem { poly: if is_equation { poly.cleared() } else { poly }, modulus, stated })
}
