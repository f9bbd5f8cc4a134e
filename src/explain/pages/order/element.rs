//! The order of a number: mod p by the divisors that need testing, and then lifted.

use super::{Element, Studied, power_working};
use crate::document::{Block, Column, Row, Table, Term, Text, formula, terms, text, texts};
use crate::explain::Question;
use crate::explain::shared::cycle::{self, Marks};
use crate::explain::shared::notation::{commas, modulus, number};
use crate::explain::shared::units_notation::{factored, order_of};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::theorems::EulerPower;
use crate::math::arith::{LocalOrder, PrimePower, gcd, power_mod};
use crate::math::residues::Units;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// The divisors of φ are tried in turn while they are this few, and φ is this small.
const DIVISORS: usize = 12;
const LARGEST_PHI: usize = 5000;
/// A modulus with several primes is taken whole up to this size.
const WHOLE_MODULUS: u8 = 200;
const ROWS: usize = 12;
const WRITTEN_PRIMES: usize = 12;

fn question(a: &BigInt, n: &BigInt, order: &BigInt) -> Question {
    let hint = text!("It is the least exponent above $0$ that gives $1$.");
    let (base, modulus, least) = (a.clone(), n.clone(), order.clone());
    let too_large = move |given: &BigInt| {
        (*given > least && given.is_multiple_of(&least)).then(|| {
            text!(
                "Not quite. It is true that $#base^#given ≡ 1 (mod #modulus)$, but a smaller exponent gives $1$ too.",
                base,
                given,
                modulus
            )
        })
    };
    Question::number(text!("What is the order of #a mod #n?", a, n), order, hint).objecting(too_large)
}

pub fn worked(studied: &Studied, element: &Element) -> Worked {
    let (units, a) = (&studied.units, &element.given.residue);
    let n = &units.n;
    let terms = terms!(a, n, name = element.given.name(), phi = units.phi);
    let statement = text!("The order of $#name$ mod $#written$", written = studied.n(), ..terms);
    let mut worked = match &element.order {
        None => {
            let common = gcd(a, n);
            let reason = text!(
                "As $gcd(#a, #n) = #common$, every positive power of #a leaves a multiple of #common on \
                 division by #n. So none leaves $1$.",
                common,
                ..terms
            );
            let asked = Question::number(
                text!("What is $gcd(#a, #n)$?", ..terms),
                &common,
                text!("Look for a common factor."),
            );
            let prompt = text!("What is the order of #a mod #n? Say “none” if it has none.", ..terms);
            let whole = Question::members(prompt, &[], n, text!("Is #a coprime to #n?", ..terms));
            let lead =
                text!("The number $#name$ has no order mod #n, since it is not coprime to #n.", ..terms);
            Worked::new(statement, lead, vec![Finding::new(reason).asking(asked)], whole)
        }
        Some(order) => {
            let lead = text!(
                match *order == units.phi {
                    true =>
                        "The order of $#name$ mod #n is #order. That is $φ(#n)$, so it is a primitive root.",
                    false =>
                        "The order of $#name$ mod #n is #order. As $φ(#n) = #phi$, it is not a primitive root.",
                },
                order,
                ..terms
            );
            Worked::new(statement, lead, findings(a, order, units, &element.locals), question(a, n, order))
        }
    };
    worked.others.extend(cycle::section(a, n, Marks::None));
    worked
}

fn findings(a: &BigInt, order: &BigInt, units: &Units, locals: &[LocalOrder]) -> Vec<Finding> {
    let is_whole = order.is_one() || (locals.len() > 1 && units.n <= WHOLE_MODULUS.into());
    if let Some(findings) = is_whole.then(|| by_divisors(a, order, units)).flatten() {
        return findings;
    }
    let mut findings = Vec::new();
    for (prime, local) in units.primes.iter().zip(locals).take(WRITTEN_PRIMES) {
        let mod_p = Units::of(vec![PrimePower { k: 1, ..prime.clone() }]);
        let residue = a % &prime.p;
        let start = findings.len();
        if residue != *a && !residue.is_one() {
            let terms = terms!(a, residue, p = prime.p);
            let prompt = text!("Start mod #p. What does #a leave on division by #p?", ..terms);
            let asked = Question::number(prompt, &residue, text!("Take multiples of #p away.", ..terms));
            findings.push(
                Finding::new(text!("Start mod #p, where $#a ≡ #residue (mod #p)$.", ..terms)).asking(asked),
            );
        }
        let shown = if residue.is_one() { a } else { &residue };
        findings.extend(
            by_divisors(shown, &local.mod_p, &mod_p).unwrap_or_else(|| by_primes(shown, local, &mod_p)),
        );
        findings.extend(lifting(a, local));
        if locals.len() > 1 {
            findings[start].head(text!("Modulo #q", q = modulus(&local.base, local.k)));
        }
    }
    if locals.len() > 1 {
        let orders = commas(locals.iter().map(|local| number(&local.mod_power)));
        let terms = terms!(order, n = units.n, factors = factored(&units.primes));
        let plan = text!(
            "As $#n = #factors$, a power is $1$ mod #n just when it is $1$ modulo each of these factors.",
            ..terms
        );
        findings.insert(0, Finding::new(plan));
        let joined = text!(
            "So the order mod #n is the least common multiple of these orders: $lcm(#orders) = #order$.",
            orders,
            ..terms
        );
        findings.push(Finding::new(joined).asking(question(a, &units.n, order)));
        findings.last_mut().expect("it was just added").head(text!("Together"));
    }
    findings
}

fn conclusion(a: &BigInt, n: &BigInt, order: &BigInt, reason: Text) -> Finding {
    Finding::new(text!("#reason So the order of #a mod #n is #order.", reason, a, n, order))
        .asking(question(a, n, order))
        .recalled_as(text!("$#name = #order$", name = order_of(a, number(n)), order))
}

fn bound(a: &BigInt, units: &Units, sequel: Text) -> Finding {
    let stated = EulerPower::of(a, units).map(|law| law.stated()).unwrap_or_default();
    let prompt = text!("The order of #a mod #n divides $φ(#n)$. What is that?", a, n = units.n);
    let hint = text!("Count the residues that are coprime to #n.", n = units.n);
    Finding::new(text!("#stated So the order divides #sequel", stated, sequel))
        .asking(Question::number(prompt, &units.phi, hint))
}

/// `None` where φ has too many divisors.
fn by_divisors(a: &BigInt, order: &BigInt, units: &Units) -> Option<Vec<Finding>> {
    let n = &units.n;
    if order.is_one() {
        return Some(vec![conclusion(a, n, order, text!("Already $#a^1 ≡ 1 (mod #n)$.", a, n))]);
    }
    let phi = units.phi.to_usize().filter(|&phi| phi <= LARGEST_PHI)?;
    let divisors: Vec<usize> = (1..=phi).filter(|d| phi % d == 0).collect();
    if divisors.len() > DIVISORS {
        return None;
    }
    // Each power comes from that of its largest proper divisor.
    let test =
        |&d: &usize| match divisors.iter().rev().find(|&&lower| lower < d && lower > 1 && d % lower == 0) {
            Some(&lower) => text!(
                "$#a^#d ≡ #earlier^#times ≡ #value (mod #n)$",
                earlier = power_mod(a, &lower.into(), n),
                times = d / lower,
                value = power_mod(a, &d.into(), n),
                a,
                d,
                n
            ),
            None => power_working(a, &d.into(), n),
        };
    let tried = divisors.iter().filter(|&&d| d < phi && BigInt::from(d) <= *order);
    let rows = tried.map(|d| Row::of(vec![d.to_text(), test(d)])).collect();
    let columns = texts!(["exponent", "power"]).map(Column::words).to_vec();
    let list = commas(divisors.iter().map(|&d| number(&d.into())));
    let reason = text!(
        if *order == units.phi {
            "No divisor below #order gives $1$."
        } else {
            "The first to give $1$ is #order."
        },
        order
    );
    let hint = text!("Try the divisors of #phi in turn.", phi);
    Some(vec![
        bound(a, units, text!("#phi, and is one of $#list$.", phi, list)),
        Finding::detailed(text!("Try them in turn."), vec![Block::Table(Table { columns, rows })])
            .asking(question(a, n, order).hinting(hint)),
        conclusion(a, n, order, reason).unasked(),
    ])
}

/// Starts from p − 1, and takes out one prime factor after another for as long as the power stays 1.
fn by_primes(a: &BigInt, local: &LocalOrder, units: &Units) -> Vec<Finding> {
    let p = &units.n;
    let mut exponent = units.phi.clone();
    let mut rows = Vec::new();
    for PrimePower { p: q, .. } in &local.factors {
        while rows.len() < 2 * ROWS && exponent.is_multiple_of(q) {
            let lower = &exponent / q;
            let is_spare = lower.is_multiple_of(&local.mod_p);
            let verdict = text!(if is_spare { "take it out" } else { "it stays" });
            rows.push(Row::of(vec![q.to_text(), power_working(a, &lower, p), verdict]));
            if !is_spare {
                break;
            }
            exponent = lower;
        }
    }
    rows.extend((rows.len() == 2 * ROWS).then(|| Row::of(vec![text!("… and so on, for any others …")])));
    let columns = texts!(["prime", "without it", "so"]).map(Column::words).to_vec();
    let method =
        text!("Take one prime after another out of that exponent, for as long as the power stays $1$.");
    vec![
        bound(a, units, text!("$#phi = #factors$.", phi = units.phi, factors = factored(&local.factors))),
        Finding::detailed(method, vec![Block::Table(Table { columns, rows })]).asking(question(
            a,
            p,
            &local.mod_p,
        )),
        conclusion(a, p, &local.mod_p, text!("No further prime can be taken out.")).unasked(),
    ]
}

/// The order mod p², p³ and so on.
fn lifting(a: &BigInt, LocalOrder { base, k, mod_p, mod_power, .. }: &LocalOrder) -> Vec<Finding> {
    let p = base.p();
    let mut order = mod_p.clone();
    let mut rows = Vec::new();
    for m in (2..=*k).take(ROWS) {
        let q = base.power(m);
        let test = power_working(a, &order, &q);
        let grows = !power_mod(a, &order, &q).is_one();
        let new = formula!(if grows { "#p · #order = #next" } else { "#order" }, p, order, next = &order * p);
        rows.push(Row::of(vec![modulus(base, m).to_text(), test, new.to_text()]));
        order *= if grows { p.clone() } else { BigInt::one() };
    }
    if rows.is_empty() {
        return Vec::new();
    }
    rows.extend(
        (*k > ROWS + 1).then(|| Row::of(vec![text!("… and so on, as far as #q …", q = modulus(base, *k))])),
    );
    let method = text!(
        "Now lift. Let $d$ be the order modulo a power $q$ of #p, so that $#a^d$ is $1 + cq$. Multiplied out, \
         $(1 + cq)^#p$ is $1$ modulo the next power. So there the order is $d$ or $#p d$, and one test decides.",
        a,
        p
    );
    let is_primitive_mod_p = !base.is_two() && *mod_p == p - 1;
    let remark = text!(
        match (is_primitive_mod_p, *mod_power == base.shift_up(mod_p, k - 1)) {
            (true, true) => "The order grows at every step: the primitive root mod #p survives.",
            (true, false) =>
                "The order does not grow at the first step. So this number is primitive mod #p, but not mod $#p^2$.",
            (false, _) => "That reaches the power of #p that we need.",
        },
        p
    );
    let columns = texts!(["modulo", "test", "order"]).map(Column::words).to_vec();
    let q = base.power(*k);
    vec![
        Finding::detailed(method, vec![Block::Table(Table { columns, rows })])
            .asking(question(a, &q, mod_power)),
        conclusion(a, &q, mod_power, remark).unasked(),
    ]
}
