//! The solutions mod p, by trial unless the congruences name the point.

use super::Local;
use crate::document::{Block, Column, Formula, Row, Table, Text, formula, terms, text, texts};
use crate::explain::shared::notation::{number, raised};
use crate::explain::shared::tuples::{PointSet, are_so_many};
use crate::explain::shared::unknowns::{multivariate, name, point, points, tuple};
use crate::explain::shared::working::Finding;
use crate::math::linear::Rows;
use crate::math::several::{Condition, LiftTree, Multivariate};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// With two unknowns, there is a row for each value of the first up to this prime.
const TABULATED_PRIME: usize = 31;
/// More points than these are a computer's work.
const POINTS_BY_HAND: usize = 125;

pub fn finding(local: &Local, tree: &LiftTree) -> Finding {
    let Local { names, base, .. } = local;
    let all: Rows = tree.levels[0].iter().map(|solution| solution.point.clone()).collect();
    let p = base.p();
    let named = named_point(local);
    let rows = p.to_usize().filter(|&p| p <= TABULATED_PRIME && names.len() == 2 && named.is_none());
    let terms = terms!(
        p,
        x = names[0],
        y = names[names.len() - 1],
        names = tuple(names, name),
        size = raised(number(p), names.len()),
        are = are_so_many(&all.len().into()),
        all = points(&all)
    );
    let way = text!(
        match rows {
            _ if named.is_some() => "#named",
            Some(_) => "Mod #p, put in each #x, and try each #y in what is left.",
            None if *base.power(names.len()) <= POINTS_BY_HAND.into() =>
                "Mod #p, try all #size values of #names.",
            None => "Mod #p there are #size values of #names, so a computer does the search.",
        },
        named = named.clone().unwrap_or_default(),
        ..terms
    );
    let found = text!(
        if all.is_empty() || rows.is_some() {
            "There #are mod #p."
        } else {
            "There #are mod #p: $#names ≡ #all (mod #p)$."
        },
        ..terms
    );
    let hint = text!("Put it in, and reduce mod #p.", ..terms);
    let question =
        PointSet::question_of(text!("What are the solutions mod #p?", ..terms), names, p, &all, hint);
    let table = rows.map(|count| table(local, count, &all));
    Finding::detailed(text!("#way #found", way, found), Vec::from_iter(table)).asking(question)
}

/// Where each unknown has a linear congruence of its own, the one point that is left, put into the others.
fn named_point(Local { page, names, part, base }: &Local) -> Option<Text> {
    let p = base.p();
    let fixing = |unknown: usize| {
        part.system.0.iter().enumerate().find_map(|(own, Condition { f, .. })| {
            let row = (f.degree() == 1).then(|| f.as_row(names.len()))?;
            let is_alone = (0..names.len()).all(|other| (other == unknown) != base.divides(1, &row[other]));
            is_alone.then(|| (own, base.reduce(&(&row[names.len()] * base.inverse(&row[unknown], 1)), 1)))
        })
    };
    let (used, a): (Vec<usize>, Vec<BigInt>) = (0..names.len()).map(fixing).collect::<Option<_>>()?;
    let value = |own: usize| {
        let call = page.function(part.places[own], &point(&a));
        text!("$#call ≡ #value (mod #p)$", call, value = part.system.0[own].f.value_mod(&a, p), p)
    };
    let values: Vec<Text> = (0..part.system.0.len()).filter(|own| !used.contains(own)).map(value).collect();
    Some(text!(
        match (values.is_empty(), part.system.0.iter().all(|it| it.f.value_mod(&a, p).is_zero())) {
            (true, _) => "Mod #p the linear congruences in one unknown leave only the point #a.",
            (false, true) =>
                "Mod #p the linear congruences in one unknown leave only the point #a. Put it into the rest: #values.",
            (false, false) =>
                "Mod #p the linear congruences in one unknown leave only the point #a. But #values, so that point \
                 is no solution.",
        },
        a = point(&a),
        values = Text::list(values.clone(), "and"),
        p
    ))
}

fn table(local: &Local, count: usize, all: &Rows) -> Block {
    let Local { names, base, part, .. } = local;
    let row = |x: usize| {
        let x = BigInt::from(x);
        let left =
            |Condition { f, .. }: &Condition| in_second(local, &f.shifted(0, &x, &BigInt::ZERO, 1, base.p()));
        let own: Rows = all.iter().filter(|point| point[0] == x).cloned().collect();
        let found = text!(if own.is_empty() { "none" } else { "#own" }, own = points(&own));
        Row::of(vec![text!("#x", x), Text::join(part.system.0.iter().map(left), ", "), found])
    };
    let [x, left, found] = texts!(
        ["#x", "what is left mod #p", "#names mod #p"],
        x = names[0],
        p = base.p(),
        names = tuple(names, name)
    );
    let columns = vec![Column::numbers(x), Column::words(left), Column::words(found)];
    Block::Table(Table { columns, rows: (0..count).map(row).collect() })
}

/// f ≡ 0 for an f in the second unknown alone, with its constant on the right.
fn in_second(Local { names, base, .. }: &Local, f: &Multivariate) -> Text {
    let p = base.p();
    let is_negated = f.degree() > 0 && &f.terms()[0].1 + 1 == *p;
    let f = if is_negated { f.map(|c| p - c) } else { f.clone() };
    let constant = f.value(&[BigInt::ZERO, BigInt::ZERO]);
    let rest = f.plus(&Multivariate::constant(-&constant, 2));
    let left: Formula =
        if rest.is_zero() { formula!("0 #y", y = names[1]) } else { multivariate(&rest, names) };
    text!("$#left ≡ #right$", left, right = base.reduce(&-constant, 1))
}
