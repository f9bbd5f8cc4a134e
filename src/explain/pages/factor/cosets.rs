//! The cyclotomic cosets, one for each factor of x^n − 1.

use super::choice::Choice;
use super::name;
use crate::catalog::factor::COSETS_FROM;
use crate::document::{Block, Column, Role, Row, Section, Table, Term, Text, formula, terms, text};
use crate::explain::View;
use crate::explain::shared::notation::{modulus, prime, sample};
use crate::math::poly::cyclotomic_cosets;

pub fn section(choice: &Choice, view: &View) -> Option<Section> {
    let found = choice.found;
    let base = &choice.found.base;
    let (order, coprime) = base.split(&choice.code.n.into());
    let n = usize::try_from(coprime).ok()?;
    let cosets = cyclotomic_cosets(n, base.p());
    let (shown, pager) = view.paged(&COSETS_FROM, cosets.len(), 10);
    let row = |coset: &Vec<usize>| {
        let mut cells = vec![sample(coset, 12, |j| formula!("#j", j)).to_text(), coset.len().to_text()];
        let owner = choice.survey.zeros().and_then(|zeros| {
            found
                .factors
                .iter()
                .position(|g| g.poly.degree() == coset.len() && zeros.vanishes(&g.poly, coset[0]))
        });
        cells.extend(owner.map(|index| name(index).to_text()));
        Row::of(cells)
    };
    let terms = terms!(n, p = prime(base), copies = modulus(base, order));
    let mut introduction = vec![text!(
        "Multiplying by #p parts the exponents mod #n into *cyclotomic cosets*. Each gives one irreducible \
         factor, whose degree is its size.",
        ..terms
    )];
    introduction.extend(
        (order > 0).then(|| text!("As #p divides the length, each factor occurs #copies times.", ..terms)),
    );
    let mut columns = vec![Column::words(text!("coset")), Column::numbers(text!("size"))];
    if let Some(zeros) = choice.survey.zeros() {
        introduction.push(text!(
            "If $β$ is a root of #name in a field that extends the integers mod #p, the factor of a coset \
             has the roots $β^j$, for the $j$ in that coset.",
            name = name(zeros.primitive_index),
            ..terms
        ));
        columns.push(Column::numbers(text!("factor")));
    }
    let mut blocks = vec![
        Block::Paragraph(Text::join(introduction, " ")),
        Block::Table(Table { columns, rows: cosets[shown].iter().map(row).collect() }),
    ];
    blocks.extend(pager);
    Some(Section::new("cosets", "Cyclotomic cosets", Role::Background, blocks))
}
