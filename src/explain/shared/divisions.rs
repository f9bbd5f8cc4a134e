//! The divisions of Euclid's algorithm, each remainder with its combination of the two numbers.

use super::notation::{compact, operand};
use super::view::View;
use crate::document::{Block, Column, Formula, Row, Table, formula, terms, text, texts};
use crate::math::padic::EuclidRow;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

const DIVISIONS_ON_SCREEN: usize = 12;
const LAST_DIVISIONS: usize = 3;

/// r as s·n + t·a.
pub fn combination(r: BigInt, t: &BigInt, a: &BigInt, n: &BigInt) -> Formula {
    let s = (r - t * a) / n;
    formula!(
        if t.is_negative() { "#s · #n − #t · #a" } else { "#s · #n + #t · #a" },
        s = compact(&s),
        n = compact(n),
        t = compact(&t.abs()),
        a = compact(a)
    )
}

pub fn divisions(rows: &[EuclidRow], a: &BigInt, n: &BigInt, view: &View) -> Vec<Block> {
    let count = rows.len() - 2;
    let room =
        view.page_size(if view.is_presenting() { DIVISIONS_ON_SCREEN / 2 } else { DIVISIONS_ON_SCREEN });
    let hidden = if count > room { room - LAST_DIVISIONS - 1..count - LAST_DIVISIONS } else { 0..0 };
    let row = |(index, three): (usize, &[EuclidRow])| {
        if hidden.contains(&index) {
            return (index == hidden.start)
                .then(|| Row::of(vec![text!("… #count more divisions …", count = hidden.len())]));
        }
        let [older, old, EuclidRow { quotient: Some(q), r, t }] = three else { return None };
        let terms = terms!(above = compact(&older.r), q = operand(q), by = compact(&old.r), r = compact(r));
        Some(Row::of(vec![
            text!("$#above = #q · #by + #r$", ..terms),
            text!(
                if r.is_zero() { "" } else { "$#r = #sum$" },
                sum = combination(r.clone(), t, a, n),
                ..terms
            ),
        ]))
    };
    let columns = texts!(["division", "its remainder as a combination"]).map(Column::words).to_vec();
    let rows: Vec<Row> = rows.windows(3).enumerate().filter_map(row).collect();
    Vec::from_iter((!rows.is_empty()).then_some(Block::Table(Table { columns, rows })))
}
