//! The solutions for each prime power, joined coordinate by coordinate.

use super::super::answer::{Found, product_of};
use crate::document::{Block, Column, Formula, Row, Table, Text, text, texts};
use crate::explain::Question;
use crate::explain::shared::notation::modulus;
use crate::explain::shared::unknowns::{name, point, sum, tuple};
use crate::explain::shared::working::Finding;
use crate::explain::theorems::CoprimeModuli;
use crate::math::congruence::GaussWeight;
use crate::math::several::{Joined, Point, PrimePart};
use num_bigint::BigInt;

const JOINED_ROWS: usize = 24;

/// Empty unless there are several primes.
pub fn findings(joined: &Joined, found: &Found) -> Vec<Finding> {
    let moduli = CoprimeModuli::of(joined.parts.iter().map(PrimePart::modulus).collect());
    let Some(moduli) = moduli.filter(|_| joined.parts.len() > 1) else { return Vec::new() };
    let counts: Vec<BigInt> = joined.parts.iter().map(|part| part.count.clone()).collect();
    let hint = text!("Any solution for one prime goes with any for another, so the counts multiply.");
    let question = Question::number(
        text!("How many solutions are there mod #n?", n = found.modulus),
        &joined.count,
        hint,
    );
    let mut findings =
        vec![Finding::new(moduli.points_join(&product_of(&counts), &joined.count)).asking(question)];
    if let Some(all) = found.listed.filter(|all| all.len() <= JOINED_ROWS) {
        findings.push(table(joined, found, all));
    }
    findings.iter_mut().for_each(|finding| finding.head(text!("Joining the primes")));
    findings
}

fn table(joined: &Joined, found: &Found, all: &[Point]) -> Finding {
    let weights: Vec<_> = joined.parts.iter().map(|part| (part, joined.weight(part))).collect();
    let described = weights.iter().map(|(part, weight)| {
        text!(
            "#e is $1$ mod #q and $0$ mod #rest",
            e = weight.value(),
            q = modulus(part.base(), part.k),
            rest = weight.cofactor
        )
    });
    let said = text!(
        "Here #weights. So multiply one solution for each prime by its number, and add them up.",
        weights = Text::join(described, "; ")
    );
    let row = |x: &Point| {
        let term = |(part, weight): &(&PrimePart, GaussWeight)| -> (BigInt, Formula) {
            (
                weight.value(),
                point(&x.iter().map(|value| part.base().reduce(value, part.k)).collect::<Point>()),
            )
        };
        Row::of(vec![text!("$#sum ≡ #x$", sum = sum(weights.iter().map(term).collect()), x = point(x))])
    };
    let columns = texts!(["the solution #names mod #n"], names = tuple(found.names, name), n = found.modulus)
        .map(Column::words);
    Finding::detailed(
        said,
        vec![Block::Table(Table { columns: columns.into(), rows: all.iter().map(row).collect() })],
    )
}
