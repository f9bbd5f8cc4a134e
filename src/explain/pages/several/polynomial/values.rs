//! That a sum such as x² + y² + z² misses a residue, from the values that each of its terms takes.

use super::Local;
use crate::document::{Block, Column, Row, Table, Text, terms, text, texts};
use crate::explain::Question;
use crate::explain::shared::notation::{commas, number};
use crate::explain::shared::unknowns::{multivariate, name, tuple};
use crate::explain::shared::working::Finding;
use crate::math::several::{Exponents, Multivariate};
use crate::math::sorting::first_distinct;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

const LARGEST_MODULUS: usize = 32;

/// A polynomial with all its values, rising.
type Range = (Multivariate, Vec<BigInt>);

/// `None` unless there is one congruence, it has no solution, and no term has two unknowns.
pub fn findings(Local { page, names, part, .. }: &Local) -> Option<Vec<Finding>> {
    let q = &part.modulus();
    let size = q.to_usize().filter(|&q| q <= LARGEST_MODULUS && part.count.is_zero())?;
    let [condition] = &part.system.0[..] else { return None };
    let f = &condition.f;
    let is_mixed = |(exponents, _): &(Exponents, BigInt)| exponents.iter().filter(|&&it| it > 0).count() > 1;
    if f.terms().iter().any(is_mixed) || f.degree() == 0 {
        return None;
    }
    let range = |unknown: usize| {
        let own = Multivariate::new(
            f.terms().iter().filter(|(exponents, _)| exponents[unknown] > 0).cloned().collect(),
        );
        let values = (0..size).map(|x| own.value_mod(&vec![x.into(); names.len()], q));
        (own.clone(), first_distinct(values, size))
    };
    let each: Vec<Range> = (0..names.len()).filter(|&unknown| f.has(unknown)).map(range).collect();
    let mut sums = vec![each[0].clone()];
    for (term, values) in &each[1..] {
        let (so_far, reached) = &sums[sums.len() - 1];
        let all = reached.iter().flat_map(|a| values.iter().map(move |b| (a + b) % q));
        sums.push((so_far.plus(term), first_distinct(all, size)));
    }
    let table = |ranges: &[Range]| {
        let row = |(f, values): &Range| {
            Row::of(
                texts!(
                    ["#f", "#values"],
                    f = multivariate(f, names),
                    values = commas(values.iter().map(number))
                )
                .into(),
            )
        };
        let columns = texts!(["expression", "the values that it takes mod #q"], q).map(Column::words).into();
        vec![Block::Table(Table { columns, rows: ranges.iter().map(row).collect() })]
    };
    let question = |(f, values): &Range, hint: Text| {
        Question::members(
            text!("Which values does #f take mod #q?", f = multivariate(f, names), q),
            values,
            q,
            hint,
        )
    };
    let whole = &sums[sums.len() - 1];
    let wanted = (-f.value(&vec![BigInt::ZERO; names.len()])).mod_floor(q);
    let terms = terms!(q, last = q - 1, wanted, whole = multivariate(&whole.0, names));
    let start = text!(
        if page.read.each.len() == 1 {
            "No term has two unknowns, so look at each unknown by itself. Put in $0$ to #last."
        } else {
            "Mod #q only #f has to be $0$. None of its terms has two unknowns, so look at each unknown by itself. Put \
             in $0$ to #last."
        },
        f = page.function(part.places[0], &tuple(names, name)),
        ..terms
    );
    let mut findings = vec![
        Finding::detailed(start, table(&each)).asking(question(&each[0], text!("Put in each residue."))),
    ];
    if sums.len() > 1 {
        let added = Finding::detailed(
            text!("Add these values in every way, one unknown at a time."),
            table(&sums[1..]),
        );
        findings.push(added.asking(question(whole, text!("Add one value from each row, in every way."))));
    }
    let end = text!(
        "A solution would give #whole the value #wanted, which is missing. So there is no solution mod #q.",
        ..terms
    );
    findings.push(Finding::new(end));
    Some(findings)
}
