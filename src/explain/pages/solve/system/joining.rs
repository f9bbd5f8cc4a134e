//! Joining the solutions of several congruences: by the Chinese remainder theorem where the moduli are coprime, and
//! otherwise by putting one into the next.

use super::label;
use crate::document::{Block, Column, Formula, Row, Table, Text, formula, terms, text, texts};
use crate::explain::pages::solve::answer::{by_modulus, solution_list};
use crate::explain::pages::solve::check;
use crate::explain::pages::solve::linear::multiple;
use crate::explain::shared::gauss::Gauss;
use crate::explain::shared::notation::{class, compact, counted, modulus, number, sample};
use crate::explain::shared::working::{Finding, conclude};
use crate::explain::theorems::{CoprimeModuli, DistinctPrimes};
use crate::explain::{Question, View};
use crate::limits;

use crate::math::congruence::{Class, Disc, GaussWeight, Linear, LocalRoots, Meeting, System};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::rc::Rc;

/// With more congruences Gauss's sum is longer than the substitutions.
const GAUSS_TERMS: usize = 6;
/// With more pairs of classes than this, the joining goes prime by prime.
const PAIRS: usize = 32;
const NAMED: usize = 8;

/// Which congruences leave no solution.
pub fn conflict(system: &System) -> Text {
    text!(
        match system.conflict.len() {
            1 => "Congruence #named has no solution even alone.",
            2 => "Congruences #named clash: no number satisfies both.",
            _ => "Congruences #named clash: no number satisfies them all.",
        },
        named = Text::list(system.conflict.iter().map(|&part| label(part)), "and")
    )
}

pub fn findings(system: &System, letter: char, view: &View) -> Vec<Finding> {
    // Where there is no solution, those that clash are enough to show it.
    let parts =
        if system.conflict.is_empty() { (0..system.each.len()).collect() } else { system.conflict.clone() };
    let classes: Option<Vec<&[Class]>> = parts
        .iter()
        .map(|&part| system.each[part].sorted_classes(PAIRS, limits::EUCLID_BITS * PAIRS as u64))
        .collect();
    let joiner = classes.map(|classes| Joiner { system, letter, parts: &parts, classes });
    let by_classes = joiner.and_then(|joiner| joiner.by_gauss().or_else(|| joiner.by_substitution()));
    let mut findings = by_classes.unwrap_or_else(|| by_primes(system, letter));
    let conclusion = match system.all.count.is_zero() {
        true => text!("#conflict So the system has *no solution*.", conflict = conflict(system)),
        false => text!("So the system has #list.", list = solution_list(letter, &system.all)),
    };
    conclude(&mut findings, conclusion, check::last_question(system, view), system.all.count.is_one());
    findings
}

struct Joiner<'a> {
    system: &'a System,
    letter: char,
    parts: &'a [usize],
    /// Those of each of `parts`.
    classes: Vec<&'a [Class]>,
}

impl Joiner<'_> {
    /// `None` unless each congruence gives one class, and their moduli are coprime.
    fn by_gauss(&self) -> Option<Vec<Finding>> {
        let single = |classes: &&[Class]| if let [only] = classes { Some(only.clone()) } else { None };
        let classes: Vec<Class> = self.classes.iter().map(single).collect::<Option<_>>()?;
        if classes.len() > GAUSS_TERMS || classes.iter().any(|class| class.modulus.is_one()) {
            return None;
        }
        if classes.iter().map(|class| class.modulus.bits() - 1).sum::<u64>() > limits::EUCLID_BITS {
            return None;
        }
        let moduli = CoprimeModuli::of(classes.iter().map(|class| class.modulus.clone()).collect())?;
        let n = moduli.product();
        if n.bits() > limits::EUCLID_BITS {
            return None;
        }
        let weighed = |class: &Class| (number(&class.modulus), GaussWeight::of(&n, &class.modulus));
        let gauss = Gauss { n: &n, moduli: classes.iter().map(weighed).collect(), has_more: false };
        let prompt = text!("#premise Modulo what number is the solution unique?", premise = moduli.premise());
        let mut findings = vec![Finding::new(moduli.one_solution()).asking(Question::number(
            prompt,
            &n,
            text!("Multiply the moduli."),
        ))];
        findings.extend((0..classes.len()).map(|index| {
            Finding::new(gauss.weight(index))
                .recalled_as(gauss.weight_in_brief(index))
                .asking(gauss.inverse_question(index))
        }));
        let residues: Vec<&BigInt> = classes.iter().map(|class| &class.residue).collect();
        let joined = self.system.all.nth_class(&BigInt::ZERO);
        let sum = text!(
            "Multiply each residue by its $N_i y_i$, and add: #joining.",
            joining = gauss.joining(self.letter, &residues, &joined)
        );
        let prompt = text!("Now add up each residue times its $N_i y_i$. What is the sum mod #n?", n);
        let hint = text!("Work out $#products$.", products = gauss.products(&residues));
        findings.push(Finding::new(sum).asking(Question::residue(prompt, &joined.residue, &n, hint)));
        Some(findings)
    }

    /// `None` where there would be too much to show.
    fn by_substitution(&self) -> Option<Vec<Finding>> {
        let mut so_far = self.classes[0].to_vec();
        let mut findings = Vec::new();
        for (place, next) in self.classes.iter().enumerate().skip(1) {
            if so_far.len() * next.len() > PAIRS
                || next.iter().any(|class| class.modulus.bits() > limits::EUCLID_BITS)
            {
                return None;
            }
            let pairs: Vec<(&Class, &Class, Meeting)> =
                so_far.iter().flat_map(|a| next.iter().map(move |b| (a, b, Meeting::of(a, b)))).collect();
            let joined: Vec<Class> =
                pairs.iter().filter_map(|(_, _, meeting)| meeting.class.clone()).collect();
            let source =
                if place == 1 { text!("From #label", label = label(self.parts[0])) } else { text!("So far") };
            findings.push(match &pairs[..] {
                [(a, b, meeting)] => self.one_pair(source, self.parts[place], a, b, meeting),
                _ => self.table_of_pairs(source, self.parts[place], &so_far, &pairs, &joined),
            });
            so_far = joined;
        }
        Some(findings)
    }

    fn one_pair(
        &self,
        source: Text,
        part: usize,
        first: &Class,
        second: &Class,
        meeting: &Meeting,
    ) -> Finding {
        let Linear { gcd: d, inverse, solution } = &meeting.in_t;
        let n = &second.modulus;
        let slope = first.modulus.mod_floor(n);
        let gap = (&second.residue - &first.residue).mod_floor(n);
        let terms = terms!(
            source,
            d,
            n,
            gap,
            slope,
            inverse,
            letter = self.letter,
            label = label(part),
            form = general_member(first),
            b = second.residue,
            mt = multiple(&slope, 't')
        );
        let put_in = text!(
            "#source, $#letter = #form$. Put that into #label: $#form ≡ #b$, or $#mt ≡ #gap (mod #n)$.",
            ..terms
        );
        let prompt = text!("#source, $#letter = #form$. For which $t$ is that #b mod #n?", ..terms);
        let Some((t, class)) = solution.as_ref().zip(meeting.class.as_ref()) else {
            let hint = text!("That is $#mt ≡ #gap (mod #n)$. Does $gcd(#slope, #n)$ divide #gap?", ..terms);
            let failure = text!("As $gcd(#slope, #n) = #d$ does not divide #gap, no $t$ will do.", ..terms);
            return Finding::new(Text::lines([put_in, failure])).asking(Question::residues(
                prompt,
                &[],
                n,
                hint,
            ));
        };
        let unit = &slope / d;
        let terms = terms!(
            unit,
            ut = multiple(&unit, 't'),
            c = &gap / d,
            m = t.modulus,
            t = t.residue,
            x = class.residue,
            q = class.modulus,
            ..terms
        );
        let solved = text!(
            match (d.is_one(), unit.is_one()) {
                _ if t.modulus.is_one() => "That holds for every $t$, so #label adds nothing: ",
                (true, true) => "So ",
                (true, false) => "The inverse of #unit mod #m is #inverse, so $t ≡ #t (mod #m)$, and ",
                (false, true) => "Dividing by $gcd(#slope, #n) = #d$ gives $t ≡ #t (mod #m)$, so ",
                (false, false) =>
                    "Dividing by $gcd(#slope, #n) = #d$ gives $#ut ≡ #c (mod #m)$. The inverse of #unit mod \
                     #m is #inverse, so $t ≡ #t (mod #m)$, and ",
            },
            ..terms
        );
        let finding = Finding::new(Text::lines([
            put_in,
            text!(
                if t.modulus.is_one() {
                    "#solved$#letter ≡ #x (mod #q)$."
                } else {
                    "#solved$#letter ≡ #a + #stride · #t = #x (mod #q)$."
                },
                a = first.residue,
                stride = first.modulus,
                solved,
                ..terms
            ),
        ]));
        if t.modulus.is_one() {
            return finding;
        }
        let in_t = Question::residue(
            text!("#prompt Give $t$ mod #m.", prompt, ..terms),
            &t.residue,
            &t.modulus,
            text!("Solve $#mt ≡ #gap (mod #n)$.", ..terms),
        );
        let in_x = Question::residue(
            text!("So what is #letter mod #q?", ..terms),
            &class.residue,
            &class.modulus,
            text!("Put $t = #t$ into $#form$.", ..terms),
        );
        finding.asking(in_t.sign_slip()).asking(in_x)
    }

    fn table_of_pairs(
        &self,
        source: Text,
        part: usize,
        so_far: &[Class],
        pairs: &[(&Class, &Class, Meeting)],
        joined: &[Class],
    ) -> Finding {
        let terms = terms!(source, letter = self.letter, label = label(part));
        let row = |(first, second, meeting): &(&Class, &Class, Meeting)| {
            let terms = terms!(
                form = general_member(first),
                b = compact(&second.residue),
                n = compact(&second.modulus)
            );
            let condition = text!("$#form ≡ #b (mod #n)$", ..terms);
            Row::of(match meeting.in_t.solution.as_ref().zip(meeting.class.as_ref()) {
                Some((t, x)) if t.modulus.is_one() => vec![condition, text!("any"), short_class(x)],
                Some((t, x)) => vec![condition, short_class(t), short_class(x)],
                None => vec![condition, text!("none: they differ mod #d", d = compact(&meeting.in_t.gcd))],
            })
        };
        let columns = texts!(["put into #label", "$t$", "#letter"], ..terms).map(Column::words).to_vec();
        let text = text!(
            "#source, #known. We write #which with a parameter $t$, and try it with each class of #label. \
             That leaves #left.",
            known = by_modulus(self.letter, &self.system.all, so_far),
            which = if so_far.len() == 1 { "this" } else { "each class" },
            left = if joined.is_empty() {
                text!("nothing")
            } else {
                by_modulus(self.letter, &self.system.all, joined)
            },
            ..terms
        );
        let prompt = text!(
            "Try each class so far with each class of #label. How many of the #count pairs have a common \
             member?",
            count = pairs.len(),
            ..terms
        );
        let hint = text!("Two classes meet exactly when they agree modulo the gcd of their moduli.");
        Finding::detailed(text, vec![Block::Table(Table { columns, rows: pairs.iter().map(row).collect() })])
            .asking(Question::number(prompt, &joined.len().into(), hint))
    }
}

/// "2 + 3t".
fn general_member(Class { residue, modulus }: &Class) -> Formula {
    formula!(if residue.is_zero() { "#mt" } else { "#residue + #mt" }, residue, mt = multiple(modulus, 't'))
}

fn short_class(Class { residue, modulus }: &Class) -> Text {
    text!("#residue mod #modulus", residue = compact(residue), modulus = compact(modulus))
}

/// For each prime power, the roots that all the congruences share.
fn by_primes(system: &System, letter: char) -> Vec<Finding> {
    let shared = |roots: &Rc<LocalRoots>| {
        let write = |disc: &Disc| {
            formula!("#x ~ mod #q", x = compact(&disc.centre), q = modulus(&roots.base, disc.depth))
        };
        let which = match &roots.classes[..] {
            [] => text!("none"),
            [only] => class(letter, &only.centre, modulus(&roots.base, only.depth)),
            classes => text!(
                "#count: $#classes$",
                count = counted(&roots.count, "root"),
                classes = sample(classes, NAMED, write)
            ),
        };
        Finding::new(text!(
            "The roots mod #q that they all share: #which.",
            q = modulus(&roots.base, roots.k),
            which
        ))
    };
    let plan = text!(
        "There is too much to join one class at a time, so we compare the congruences modulo each prime \
         power."
    );
    let counts: Vec<&BigInt> = system.all.parts.iter().map(|roots| &roots.count).collect();
    let primes = DistinctPrimes::of(&system.all).filter(|_| !system.all.count.is_zero());
    let join = primes.map(|primes| primes.counts_multiply(sample(&counts, NAMED, |count| number(count))));
    let each = system
        .all
        .parts
        .iter()
        .filter(|roots| roots.count.is_zero() || !system.all.count.is_zero())
        .map(shared);
    [Finding::new(plan)].into_iter().chain(each).chain(join.map(Finding::new)).collect()
}
