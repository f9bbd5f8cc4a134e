//! `several?f=…&mod=…`: a gcd, an lcm, equations in integers, or a system in several unknowns.

use super::checked::WorkedAnswer;
use super::solve::{advice, prime_powers, refuse_modulus};
use super::{Packing, Reply, decimals, field};
use crate::document::{Text, formula, text, texts};
use crate::explain::View;
use crate::explain::pages::asked::{Judge, Judgement};
use crate::explain::pages::several::{
    CommonDivisor, CommonMultiple, IntegerSolutions, LinearPage, Obstruction, PolynomialPage,
    SolvedEquations, SolvedLine,
};
use crate::explain::shared::worked::Worked;
use crate::input::question::Statement;
use crate::input::several::{Congruences, Equations, LinearEquations, Several, read_several};
use crate::input::{Name, Refusal, excerpt, with_commas};
use crate::limits;
use crate::link::Link;
use crate::math::arith::{Primality, decimal, lcm, power};
use crate::math::linear::{IntegerFamily, Rows};
use crate::math::several::{Beyond, Bounds, Joined, least_obstruction};
use num_bigint::BigInt;
use num_traits::One;
use serde_json::{Value, json};

const BOUNDS: Bounds = Bounds {
    points: limits::TRIED_POINTS,
    branches: limits::SINGULAR_BRANCHES,
    work: limits::SINGULAR_EFFORT,
};

enum Solved {
    Gcd(CommonDivisor),
    Lcm(CommonMultiple),
    Line(Box<SolvedLine>),
    Integers(Box<SolvedEquations>),
    Linear(LinearPage),
    Polynomial(PolynomialPage),
    /// With the system for its modulus.
    Impossible(Obstruction, Box<Self>),
}

pub fn answer<P: Packing>(link: &Link) -> Reply {
    Ok(P::pack(match read_several(field(link, "f"), field(link, "mod"))? {
        Several::Gcd(operands) => Solved::Gcd(CommonDivisor::of(operands)),
        Several::Lcm(operands) => Solved::Lcm(CommonMultiple::of(operands)),
        Several::Line(read) => Solved::Line(Box::new(SolvedLine::of(read))),
        Several::Linear(read) => Solved::Integers(Box::new(in_integers(read, link)?)),
        Several::Equations(read) => ruled_out(*read, link)?,
        Several::System(read) => system(read, link)?,
    }))
}

fn in_integers(read: LinearEquations, link: &Link) -> Result<SolvedEquations, Refusal> {
    let refuse = |message: String| field(link, "f").refuse_all(message);
    let (unknowns, most) = (read.names.len(), limits::INTEGER_UNKNOWNS);
    if unknowns > most {
        return Err(refuse(format!("This has {unknowns} unknowns. With no modulus the limit is {most}.")));
    }
    let solved = SolvedEquations::of(read).ok_or_else(|| {
        let limit = with_commas(limits::SEVERAL_BITS);
        refuse(format!("On the way to the solutions, a number grows past the limit of {limit} bits."))
    })?;
    match solved.solutions.has_met_bounds() {
        true => Ok(solved),
        false => Err(refuse(format!(
            "Bounds can be applied only where the solutions have one parameter, or where they have two and the bounds \
             leave finitely many, with at most {} values for one of them. Leave the bounds out, or go through the \
             values of an unknown by adding an equation such as {} = 1.",
            limits::BOUNDED_CASES,
            solved.solutions.read.names[unknowns - 1]
        ))),
    }
}

fn ruled_out(read: Equations, link: &Link) -> Result<Solved, Refusal> {
    let brief = Bounds { points: limits::OBSTRUCTION_POINTS, work: limits::OBSTRUCTION_POINTS, ..BOUNDS };
    let refusal = read.refusal.clone();
    let search = || least_obstruction(&read.each, read.unknowns(), limits::OBSTRUCTION_MODULUS, brief);
    let least = (read.unknowns() <= limits::POLYNOMIAL_UNKNOWNS).then(search).flatten();
    let (q, congruences) = least.and_then(|q| Some((q, read.modulo(q)?))).ok_or(refusal)?;
    Ok(Solved::Impossible(Obstruction::of(&congruences, q), Box::new(system(congruences, link)?)))
}

fn system(read: Congruences, link: &Link) -> Result<Solved, Refusal> {
    let mut n = BigInt::one();
    for (one, _) in &read.each {
        n = lcm(&n, &one.modulus.value);
        if n.bits() > limits::SEVERAL_BITS {
            let limit = with_commas(limits::SEVERAL_BITS);
            let message = format!(
                "Up to here the moduli have a least common multiple above the limit of {limit} bits."
            );
            return Err(refuse_modulus(one, link, message));
        }
    }
    let unknowns = read.names.len();
    if read.each.iter().all(|(_, f)| f.degree() <= 1) {
        return Ok(Solved::Linear(LinearPage::of(&read, &n)));
    } else if unknowns > limits::POLYNOMIAL_UNKNOWNS {
        return Err(field(link, "f").refuse_all(format!(
            "This has {unknowns} unknowns. The limit is {} unless every congruence is linear.",
            limits::POLYNOMIAL_UNKNOWNS
        )));
    }
    let whole = read.each.iter().map(|(one, _)| one).find(|one| one.modulus.value == n);
    let refuse = |message: String| refuse_modulus(whole.unwrap_or(&read.each[0].0), link, message);
    let factors = whole.map_or_else(|| vec![(n.clone(), 1)], |one| one.modulus.factors.clone());
    let primes = prime_powers(&factors).map_err(|cause| refuse(advice(&cause)))?;
    let joined = Joined::solve(&read.with_moduli(), unknowns, &primes, limits::LISTED_POINTS, BOUNDS)
        .map_err(|(p, cause)| refuse(past_limit(&excerpt(p), &cause)))?;
    let has_probable_prime = primes.iter().any(|prime| prime.primality != Primality::Proven);
    Ok(Solved::Polynomial(PolynomialPage::new(read, joined, has_probable_prime)))
}

fn past_limit(p: &str, cause: &Beyond) -> String {
    match cause {
        Beyond::Points(unknowns) => format!(
            "Mod {p} there are {p}{} points to try, and the limit is {}. Use a smaller prime.",
            if *unknowns == 1 { String::new() } else { format!("^{unknowns}") },
            with_commas(limits::TRIED_POINTS)
        ),
        Beyond::Branches => format!(
            "For the prime {p} this has more than the limit of {} singular branches. Use a lower power, or take out a \
             repeated factor.",
            with_commas(limits::SINGULAR_BRANCHES)
        ),
        Beyond::Work => format!(
            "For the prime {p} the singular branches take more than the limit of work, which is that of trying {} \
             points. Use a lower power or a smaller prime.",
            with_commas(limits::SINGULAR_EFFORT)
        ),
    }
}

fn names_json(names: &[Name]) -> Value {
    names.iter().map(Name::to_string).collect()
}

fn add_solutions(answer: &mut Value, count: &BigInt, listed: Option<&Rows>) {
    answer["count"] = json!(decimal(count));
    if let Some(all) = listed {
        answer["solutions"] = all.iter().map(|point| decimals(point)).collect();
    }
}

fn integers_json(solved: &IntegerSolutions) -> Value {
    let particular = solved.family.as_ref().map(|family| decimals(&family.start));
    let mut answer = json!({ "unknowns": names_json(&solved.read.names), "particular": particular });
    if let Some(count) = solved.count() {
        add_solutions(&mut answer, &count, solved.listed(limits::LISTED_POINTS).as_ref());
    }
    answer
}

/// The count, the solutions and the family of a linear system.
pub fn add_linear(answer: &mut Value, page: &LinearPage) {
    add_solutions(answer, &page.system.count(), page.solutions());
    if let Some(family) = &page.system.family {
        let column = |place: usize| -> Value {
            family
                .unknowns
                .iter()
                .map(|it| it.value.get(place).map_or_else(|| "0".to_owned(), decimal))
                .collect()
        };
        let parameter = |(place, count)| json!({ "step": column(place), "count": decimal(count) });
        let parameters: Value = (1..).zip(&family.ranges).map(parameter).collect();
        answer["family"] = json!({ "start": column(0), "parameters": parameters });
    }
}

impl WorkedAnswer for Solved {
    fn json(&self) -> Value {
        let mut answer = json!({});
        match self {
            Self::Gcd(found) => {
                answer = json!({ "gcd": decimal(&found.gcd), "bezout": decimals(&found.factors) })
            }
            Self::Lcm(found) => answer["lcm"] = json!(decimal(&found.lcm)),
            Self::Line(solved) => {
                let line = solved.solutions.family.as_ref();
                answer = integers_json(&solved.solutions);
                answer["gcd"] = json!(decimal(&solved.bezout.gcd));
                answer["step"] = json!(line.map(|line| decimals(&line.steps[0])));
            }
            Self::Integers(solved) => {
                let steps = |family: &IntegerFamily| {
                    family.steps.iter().map(|step| decimals(step)).collect::<Value>()
                };
                answer = integers_json(&solved.solutions);
                answer["steps"] = json!(solved.solutions.family.as_ref().map(steps));
            }
            Self::Linear(page) => {
                answer["unknowns"] = names_json(&page.names);
                answer["modulus"] = json!(decimal(&page.system.echelon.n));
                add_linear(&mut answer, page);
            }
            Self::Polynomial(page) => {
                answer["unknowns"] = names_json(page.names());
                answer["modulus"] = json!(decimal(&page.joined.n));
                add_solutions(&mut answer, &page.joined.count, page.solutions());
                if page.joined.count == BigInt::ZERO {
                    answer["obstruction"] = json!(decimal(&page.joined.parts[0].modulus()));
                }
            }
            Self::Impossible(Obstruction { names, modulus, .. }, _) => {
                answer = json!({ "unknowns": names_json(names), "obstruction": modulus.to_string() });
                add_solutions(&mut answer, &BigInt::ZERO, Some(&Vec::new()));
            }
        }
        answer
    }

    fn worked(&self, view: &View) -> Worked {
        let without_modulus = |worked| Worked { unused_field: Some("mod"), ..worked };
        match self {
            Self::Gcd(found) => without_modulus(found.worked(view)),
            Self::Lcm(found) => without_modulus(found.worked(view)),
            Self::Line(solved) => without_modulus(solved.worked(view)),
            Self::Integers(solved) => solved.worked(view),
            Self::Linear(page) => page.worked(view),
            Self::Polynomial(page) => page.worked(view),
            Self::Impossible(obstruction, local) => obstruction.worked(local.worked(view)),
        }
    }
}

impl Judge for Solved {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let every = |n: &BigInt, names: &[Name]| Some(power(n, names.len()));
        let of_value = |name: Text, value: &BigInt| {
            let Statement::Equals(claimed) = statement else { return None };
            Some(Judgement::of_value(&formula!("#name", name), Some(value), claimed))
        };
        // `None` stands for infinitely many.
        let (subject, count, points): (Text, Option<BigInt>, Option<BigInt>) = match self {
            Self::Gcd(found) => return of_value(found.name(), &found.gcd),
            Self::Lcm(found) => return of_value(found.name(), &found.lcm),
            Self::Line(solved) => (solved.solutions.statement(), solved.solutions.count(), None),
            Self::Integers(solved) => (solved.solutions.statement(), solved.solutions.count(), None),
            Self::Impossible(obstruction, _) => (obstruction.statement.clone(), Some(BigInt::ZERO), None),
            Self::Linear(page) => (
                page.statement.clone(),
                Some(page.system.count()),
                every(&page.system.echelon.n, &page.names),
            ),
            Self::Polynomial(page) => {
                (page.statement(), Some(page.joined.count.clone()), every(&page.joined.n, page.names()))
            }
        };
        let at_least = |least: usize| count.as_ref().is_none_or(|count| *count >= least.into());
        let bounded = |bound: &str, claimed: &usize| {
            texts!(
                [
                    "the number of solutions of #subject is #bound #claimed",
                    "the number of solutions of #subject is not #bound #claimed"
                ],
                subject,
                bound,
                claimed
            )
        };
        let (holds, wordings) = match statement {
            Statement::Solvable => (
                at_least(1),
                texts!(["there is a solution of #subject", "there is no solution of #subject"], subject),
            ),
            // Solutions mod n say nothing of the integers.
            Statement::Obstructed if !at_least(1) => {
                let said = text!("there is no solution of #subject, and so none in integers", subject);
                (true, [said.clone(), said])
            }
            Statement::Exactly(claimed) => (count == Some((*claimed).into()), bounded("exactly", claimed)),
            Statement::AtLeast(claimed) => (at_least(*claimed), bounded("at least", claimed)),
            Statement::AtMost(claimed) => (!at_least(claimed.checked_add(1)?), bounded("at most", claimed)),
            Statement::Always => (
                count == Some(points?),
                texts!(["all values solve #subject", "not all values solve #subject"], subject),
            ),
            _ => return None,
        };
        Some(Judgement { holds, wordings })
    }
}
