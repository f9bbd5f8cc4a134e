//! Euclid's algorithm as it is written out: the divisions, the back-substitution, and an inverse from them.

use super::notation::compact;
use super::question::Question;
use super::view::View;
use super::working::Finding;
use crate::document::{Block, Column, Formula, Row, Table, Text, formula, terms, text, texts};
use crate::limits;
use crate::math::padic::{EuclidRow, euclid_rows};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

const DIVISIONS_ON_SCREEN: usize = 12;
const LAST_DIVISIONS: usize = 3;

/// The rows for n, for a, and for each remainder down to 0.
pub struct Divisions(Vec<EuclidRow>);

/// A sum of two multiples, of which at most one is negative. That one comes last.
fn sum([s, t]: [&BigInt; 2], [first, second]: [Formula; 2]) -> Formula {
    formula!(
        match (s.is_negative(), t.is_negative()) {
            (true, _) => "#t · #second − #s · #first",
            (_, true) => "#s · #first − #t · #second",
            _ => "#s · #first + #t · #second",
        },
        s = compact(&s.abs()),
        t = compact(&t.abs()),
        first,
        second
    )
}

/// r as s·n + t·a.
pub fn combination(r: BigInt, t: &BigInt, a: &BigInt, n: &BigInt) -> Formula {
    sum([&((r - t * a) / n), t], [compact(n), compact(a)])
}

/// A long one keeps its first and its last rows.
fn table(titles: [Text; 2], count: usize, row: &dyn Fn(usize) -> Vec<Text>, view: &View) -> Vec<Block> {
    let room =
        view.page_size(if view.is_presenting() { DIVISIONS_ON_SCREEN / 2 } else { DIVISIONS_ON_SCREEN });
    let hidden = if count > room { room - LAST_DIVISIONS - 1..count - LAST_DIVISIONS } else { 0..0 };
    let cells = |index: usize| match hidden.contains(&index) {
        true => (index == hidden.start).then(|| vec![text!("… #count more steps …", count = hidden.len())]),
        false => Some(row(index)),
    };
    let rows: Vec<Row> = (0..count).filter_map(cells).map(Row::of).collect();
    let columns = titles.map(Column::words).to_vec();
    Vec::from_iter((count > 0).then_some(Block::Table(Table { columns, rows })))
}

impl Divisions {
    /// For 0 ≤ a ≤ n, and n ≥ 1.
    pub fn of(a: &BigInt, n: &BigInt) -> Self {
        Self(euclid_rows(a, n, &BigInt::ZERO).collect())
    }

    /// The place of the gcd among the rows.
    fn last(&self) -> usize {
        self.0.len() - 2
    }

    /// That of a, when the gcd is written as a combination.
    pub fn multiplier(&self) -> &BigInt {
        &self.0[self.last()].t
    }

    /// The gcd, as one of n and a.
    pub fn combination(&self) -> Formula {
        combination(self.0[self.last()].r.clone(), self.multiplier(), &self.0[1].r, &self.0[0].r)
    }

    fn quotient(&self, place: usize) -> BigInt {
        self.0[place].quotient.clone().unwrap_or_default()
    }

    /// A remainder from the two before it.
    fn remainder(&self, place: usize) -> Formula {
        let [above, by] = [2, 1].map(|back| compact(&self.0[place - back].r));
        formula!("#above − #q · #by", above, by, q = compact(&self.quotient(place)))
    }

    fn table(&self, view: &View) -> Vec<Block> {
        let row = |index: usize| {
            let [above, by, r] = [0, 1, 2].map(|on| compact(&self.0[index + on].r));
            vec![
                text!("$#above = #q · #by + #r$", above, by, r, q = compact(&self.quotient(index + 2))),
                text!(
                    if index + 1 == self.last() { "" } else { "$#r = #rest$" },
                    r,
                    rest = self.remainder(index + 2)
                ),
            ]
        };
        table(texts!(["division", "so its remainder is"]), self.last(), &row, view)
    }

    /// The gcd with its table. `named` are the two numbers as the problem has them.
    pub fn finding(&self, named: [&BigInt; 2], view: &View) -> Finding {
        let d = &self.0[self.last()].r;
        let terms = terms!(n = self.0[0].r, a = self.0[1].r, d, first = named[0], second = named[1]);
        let found = text!(
            match self.last() {
                0 => "Here $gcd(#first, #second) = #d$.",
                1 => "As #a divides #n, we have $gcd(#first, #second) = #d$.",
                _ =>
                    "Euclid’s algorithm gives $gcd(#first, #second) = #d$, the last remainder that is not $0$.",
            },
            ..terms
        );
        let hint = text!(
            if self.last() == 0 {
                "Every number divides $0$."
            } else {
                "Divide #n by #a, then #a by the remainder, and so on until the remainder is $0$."
            },
            ..terms
        );
        Finding::detailed(found, self.table(view))
            .recalled_as(text!("$gcd(#first, #second) = #d$", ..terms))
            .asking(Question::number(text!("What is $gcd(#first, #second)$?", ..terms), d, hint))
    }

    /// From the gcd upwards, each remainder is replaced by the two before it. Empty where one division says it all.
    pub fn back_substitution(&self, view: &View) -> Vec<Block> {
        let last = self.last();
        if last < 3 {
            return Vec::new();
        }
        // Those of the rows at place − 2 and place − 1, from the last place downwards.
        let mut factors = vec![[BigInt::one(), -self.quotient(last)]];
        for place in (2..last).rev() {
            let [u, v] = &factors[factors.len() - 1];
            factors.push([v.clone(), u - v * self.quotient(place)]);
        }
        let row = |index: usize| {
            let place = last - index;
            let [above, by, r] = [2, 1, 0].map(|back| compact(&self.0[place - back].r));
            let gathered = sum(factors[index].each_ref(), [above, by.clone()]);
            let d = compact(&self.0[last].r);
            let line = match index.checked_sub(1) {
                Some(before) => {
                    let replaced = sum(factors[before].each_ref(), [by, self.remainder(place).bracketed()]);
                    text!("$#d = #replaced = #gathered$", d, replaced, gathered)
                }
                None => text!("$#d = #rest$", d, rest = self.remainder(last)),
            };
            vec![text!(if index == 0 { "" } else { "#r" }, r), line]
        };
        table(texts!(["replace", "back-substitution"]), last - 1, &row, view)
    }
}

pub fn inverse_question(unit: &BigInt, inverse: &BigInt, n: &BigInt, hint: Text) -> Question {
    Question::residue(text!("What is the inverse of #unit mod #n?", unit, n), inverse, n, hint).sign_slip()
}

/// For a unit from 0 to n − 1.
pub fn inverse_finding(unit: &BigInt, inverse: &BigInt, n: &BigInt, view: &View) -> Finding {
    let terms = terms!(unit, inverse, n);
    if unit.is_zero() || unit.is_one() {
        return Finding::new(text!("The inverse of #unit mod #n is #inverse.", ..terms));
    } else if n.bits() > limits::EUCLID_BITS {
        return Finding::new(text!(
            "By Euclid’s algorithm, a computer finds that the inverse is #inverse.",
            ..terms
        ));
    }
    let divisions = Divisions::of(unit, n);
    let t = divisions.multiplier();
    let found = text!(
        "To divide by #unit, multiply by its inverse. Euclid’s algorithm gives $gcd(#unit, #n) = 1 = #sum$. So the \
         inverse of #unit mod #n is $#value$.",
        sum = divisions.combination(),
        value = formula!(if t == inverse { "#inverse" } else { "#t ≡ #inverse" }, t, ..terms),
        ..terms
    );
    let hint =
        text!("Run Euclid’s algorithm on #n and #unit, and write $1$ as a combination of the two.", ..terms);
    let mut tables = [divisions.table(view), divisions.back_substitution(view)].concat();
    // A slide has room for one, and the back-substitution uses every division.
    tables.drain(..if view.is_presenting() { tables.len() - 1 } else { 0 });
    Finding::detailed(found, tables).asking(inverse_question(unit, inverse, n, hint))
}
