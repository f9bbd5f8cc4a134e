//! What each lifted part is over Q_p.

use super::{Notation, name};
use crate::document::{
    Block, Column, Formula, Role, Row, Section, Table, Term, Text, formula, terms, text, texts,
};
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::{counted, prime, raised};
use crate::explain::theorems::CoprimeParts;
use crate::limits;
use crate::math::codes::{Efforts, Verdict};
use crate::math::poly::{Factor, Poly};
use std::ops::Range;

const EFFORTS: Efforts =
    Efforts { separating: limits::REPEATED_FACTOR_EFFORT, following: limits::TRUE_ROOT_EFFORT };

/// `g` is the irreducible polynomial of which the part is a power mod p.
fn said(verdict: Verdict, g: &Poly, notation: Notation) -> Text {
    match verdict {
        Verdict::HasRoots(count) => text!("has #roots", roots = counted(&count.into(), "root")),
        Verdict::IrreducibleModP => text!("irreducible, as it is so mod $p$"),
        Verdict::OneEdge { is_signed } => text!(
            if g.terms().count() == 1 {
                "irreducible, by the Newton polygon of $f$"
            } else {
                "irreducible, by the Newton polygon of $f$ in powers of #g"
            },
            g = Notation { signed: is_signed, ..notation }.at_level(g, 1)
        ),
        Verdict::Rootless => text!("irreducible: no root, and degree at most $3$"),
        Verdict::Unsplit { is_rootless: true } => text!("left unsplit: no root, but it may have factors"),
        Verdict::Unsplit { is_rootless: false } => text!("left unsplit: too large to decide here"),
    }
}

fn power_mod_p(notation: Notation, Factor { poly, multiplicity }: &Factor) -> Formula {
    let written = notation.at_level(poly, 1);
    raised(
        if *multiplicity > 1 && written.0.len() > 1 { written.bracketed() } else { written },
        *multiplicity,
    )
}

/// Only where some part is not simply irreducible mod p.
pub fn section(notation: Notation, shown: Range<usize>) -> Option<Section> {
    let found = notation.found;
    let outside = found.cofactor.as_ref().filter(|u| u.degree() > 0);
    if !found.has_powers() && outside.is_none() {
        return None;
    }
    let terms = terms!(p = prime(&found.base));
    let row = |index: usize| {
        let below = power_mod_p(notation, &found.powers[index]);
        Row::of(vec![
            name(index).to_text(),
            below.to_text(),
            said(found.verdict(index, EFFORTS), &found.powers[index].poly, notation),
        ])
    };
    let of_cofactor = |_| {
        let x = Poly::new(vec![0.into(), 1.into()]);
        Row::of(vec![
            formula!("u").to_text(),
            text!("a constant"),
            said(found.verdict_on_cofactor(EFFORTS), &x, notation),
        ])
    };
    let columns = texts!(["part", "mod #p", "the factor over $ℚ_#p$ that it lifts to"], ..terms)
        .map(Column::words)
        .to_vec();
    let rows = outside.map(of_cofactor).into_iter().chain(shown.map(row)).collect();
    let mut blocks =
        vec![Block::Paragraph(CoprimeParts::of(found)?.lifting()), Block::Table(Table { columns, rows })];
    let typed = Typed::of(&found.exact).filter(|_| found.exact.degree() <= limits::DEGREE);
    let link = typed
        .map(|typed| text!("{See the roots and the Newton polygon of f.}").linked(typed.roots(&found.base)));
    blocks.extend(link.map(Block::Note));
    Some(Section::new("parts", text!("The parts over $ℚ_#p$", ..terms), Role::Parts, blocks))
}
