//! The closed formula for the number of roots mod p^k, and the classes that it counts.

use super::{answer, name};
use crate::document::{
    Atom, Block, Column, Formula, Role, Row, Section, Table, Text, formula, terms, text, texts,
};
use crate::explain::View;
use crate::explain::shared::notation::{commas, compact, modulus, number, omitted, prime};
use crate::math::arith::Base;
use crate::math::roots::{Roots, Term};
use num_bigint::BigInt;
use num_traits::Zero;

const WRITTEN_TERMS: usize = 6;
const EARLY_COUNTS: usize = 8;

/// ⌈(k − ν)/e⌉. The page writes s for ν, which in print is hard to tell from v.
fn depth(Term { multiplicity: e, offset }: Term) -> Formula {
    formula!(
        match (e, offset) {
            (1, 0) => "k",
            (1, _) => "k − #offset",
            (_, 0) => "⌈k/#e⌉",
            _ => "⌈(k − #offset)/#e⌉",
        },
        e,
        offset
    )
}

/// How many residues mod p^k lie in one root's class.
fn size(term: Term, base: &Base) -> Formula {
    match term.multiplicity {
        1 => modulus(base, term.offset),
        _ => formula!("#p^{k − #depth}", p = prime(base), depth = depth(term)),
    }
}

/// The simple roots add up to a constant, and equal terms are gathered.
fn closed_form(found: &Roots) -> Formula {
    let base = &found.base;
    let terms = found.levels().terms();
    let (simple, repeated) = terms.split_at(terms.partition_point(|term| term.multiplicity == 1));
    let constant = simple.iter().fold(BigInt::ZERO, |sum, term| sum + &*base.power(term.offset));
    let gathered = |same: &[Term]| {
        formula!(
            if same.len() == 1 { "#size" } else { "#times · #size" },
            times = same.len(),
            size = size(same[0], base)
        )
    };
    let mut groups = repeated.chunk_by(PartialEq::eq);
    let mut parts: Vec<Formula> = groups.by_ref().take(WRITTEN_TERMS).map(gathered).collect();
    parts.extend((!constant.is_zero()).then(|| number(&constant)));
    let rest = Some(groups.count()).filter(|&count| count > 0).map(|count| omitted('+', count, "term"));
    Formula::join([Formula::join(parts, &[Atom::Sign('+')])].into_iter().chain(rest), &[])
}

pub fn summary(found: &Roots) -> Text {
    let levels = found.levels();
    let from = found.levels().threshold();
    let terms = terms!(p = prime(&found.base), from, count = closed_form(found), last = from - 1);
    let rule = text!(
        match (found.branches.roots.is_empty(), from) {
            (true, 1) => "No integer is a root mod $#p^k$ for any $k ≥ 1$.",
            (true, _) => "There is no root mod $#p^k$ for any $k ≥ #from$.",
            (false, _) => "For every $k ≥ #from$ the number of roots mod $#p^k$ is #count.",
        },
        ..terms
    );
    let early = commas((1..from.min(EARLY_COUNTS + 1)).map(|k| compact(&levels.count(k))));
    text!(
        match from - 1 {
            0 => "#rule",
            1 => "#rule For $k = 1$ the count is #early.",
            ..=EARLY_COUNTS => "#rule For $k = 1$ to #last the counts are #early.",
            _ => "#rule Before that the counts are $#early, …$.",
        },
        rule,
        early,
        ..terms
    )
}

pub fn section(found: &Roots, view: &View) -> Section {
    let base = &found.base;
    let settled = found.branches.last_unsettled_level() + 1;
    let from = found.levels().threshold();
    let terms = terms!(p = prime(base), settled, from, q = modulus(base, settled), last = from - 1);
    if found.branches.roots.is_empty() {
        let reason = text!(
            "Every branch has died by level #settled: there is no root mod #q. A root mod a higher power of \
             #p would also be one mod #q, so the count stays $0$.",
            ..terms
        );
        return Section::new("formula", "Why it stays so", Role::Commentary, vec![Block::Paragraph(reason)]);
    }
    let [near, apart] = texts!(
        [
            "Let $α$ be a root in $ℤ_#p$, and write $f(x) = (x − α)^e g(x)$ with $g(α) ≠ 0$. Let $v$ count \
             the factors #p in a number, and put $s = v(g(α))$; for $e = 1$ that is $v(f′(α))$. Close to \
             $α$, the number $f(x)$ then has $s + e · v(x − α)$ factors #p. So it is $0$ mod $#p^k$ for \
             just one class of $x$.",
            "Lifting every root as far as level #settled shows that these classes are then apart, and that \
             nothing else is a root. That proves the formula for all $k ≥ #settled$.",
        ],
        ..terms
    );
    let below = text!(
        match from {
            1 if settled == 1 => "",
            1 => " The true counts below that agree with it too.",
            _ if from == settled => " For $k = #last$ it is wrong.",
            _ => " The true counts agree with it down to $k = #from$, and for $k = #last$ it is wrong.",
        },
        ..terms
    );
    let (shown, _) = answer::shown(found, view);
    let row = |index: usize| {
        let root = Some(&found.roots[index]).filter(|root| root.is_integral())?;
        let term = Term::of(&root.isolated);
        let centre =
            root.rational(base).map_or_else(|| text!("#name", name = name(index)), |x| text!("#x", x));
        let terms = terms!(centre, depth = depth(term), e = term.multiplicity, offset = term.offset, ..terms);
        let cells = texts!(["$x ≡ #centre (mod #p^#depth)$", "#e", "#offset"], ..terms);
        Some(Row::of([&cells[..], &[text!("#size", size = size(term, base))]].concat()))
    };
    let [class, e, offset, count] = texts!(["class", "$e$", "$s$", "roots in it"]);
    let columns = [Column::words(class)].into_iter().chain([e, offset, count].map(Column::numbers)).collect();
    let mut blocks =
        vec![Block::Paragraph(near), Block::Table(Table { columns, rows: shown.filter_map(row).collect() })];
    blocks.extend(answer::shown(found, view).1);
    blocks.push(Block::Paragraph(text!("#apart#below", apart, below)));
    Section::new("formula", "The classes that the formula counts", Role::Commentary, blocks)
}
