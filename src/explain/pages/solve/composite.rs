//! A modulus with several primes: their table, and the Chinese remainder theorem.

use crate::catalog::solve::{CHOICE, PRIME, PRIMES_FROM};
use crate::document::{
    Atom, Block, Column, Control, Formula, Role, Row, Section, Table, Term, Text, terms, text,
};
use crate::explain::View;
use crate::explain::shared::gauss::Gauss;
use crate::explain::shared::notation::{SHORT_BITS, class, commas, counted, number, omitted, raised};
use crate::explain::theorems::DistinctPrimes;
use crate::link::Link;
use crate::math::congruence::{Disc, GaussWeight, Local, Solutions};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::ops::Range;

const PRIMES_ON_A_PAGE: usize = 12;
const ROOTS_IN_A_SENTENCE: usize = 24;
const CLASSES_IN_A_CELL: usize = 4;
/// A sentence or a sum is written out for this many primes.
pub const WRITTEN_PRIMES: usize = 6;

pub fn named_prime(all: &Solutions, view: &View) -> Option<usize> {
    view.read(&PRIME, |p| all.locals.iter().position(|local| *local.base.p() == p))
}

/// The first prime with no root, since it is the reason that there is no solution, or else the first of all.
pub fn default_prime(all: &Solutions) -> usize {
    all.locals.iter().position(|local| local.count.is_zero()).unwrap_or(0)
}

/// Among several primes, none can go by the letter p.
fn prime_power(local: &Local, k: usize) -> Formula {
    raised(number(local.base.p()), k)
}

fn short_power(local: &Local, k: usize) -> Formula {
    if local.base.bits(k) < SHORT_BITS { number(&local.base.power(k)) } else { prime_power(local, k) }
}

/// A power of one of the primes, multiplied out while that is short.
pub fn modulus_among(all: &Solutions, prime: usize, k: usize) -> Formula {
    short_power(&all.locals[prime], k)
}

/// "3³ · 7".
pub fn factorisation(all: &Solutions) -> Formula {
    product(all, |local| prime_power(local, local.k))
}

/// The roots modulo one prime power: one by one, or else by classes.
pub fn roots_of(all: &Solutions, prime: usize) -> Text {
    let local = &all.locals[prime];
    match local.roots_at(local.k, ROOTS_IN_A_SENTENCE) {
        Some(roots) => text!(
            "$x ≡ #roots (mod #q)$",
            roots = commas(roots.iter().map(number)),
            q = short_power(local, local.k)
        ),
        None => classes_of(local),
    }
}

fn written(all: &Solutions) -> Range<usize> {
    0..all.locals.len().min(WRITTEN_PRIMES)
}

/// One part for each prime, and "so on" for those that are not written out.
pub fn listed(all: &Solutions, part: impl Fn(usize) -> Text) -> Text {
    let rest = (all.locals.len() > WRITTEN_PRIMES).then(|| text!("so on"));
    Text::list(written(all).map(part).chain(rest), "and")
}

pub fn gauss(all: &Solutions) -> Gauss<'_> {
    let of_prime = |local: &Local| {
        (short_power(local, local.k), GaussWeight::of_prime_power(&all.n, &local.base, local.k))
    };
    let moduli = all.locals[written(all)].iter().map(of_prime).collect();
    Gauss { n: &all.n, moduli, has_more: all.locals.len() > WRITTEN_PRIMES }
}

/// "x ≡ 4 (mod 27) and x ≡ 0 (mod 7)".
pub fn premises(all: &Solutions, choice: &[Disc]) -> Text {
    listed(all, |prime| class('x', &choice[prime].centre, modulus_among(all, prime, choice[prime].depth)))
}

fn show(local: &Local) -> Link {
    PRIME.to(local.base.p().clone())
}

/// Among a few primes the tree can be switched where it stands.
pub fn prime_switch(all: &Solutions, chosen: usize) -> Option<Control> {
    let option = |local: &Local| (text!("mod #q", q = prime_power(local, local.k)), show(local));
    let short =
        (2..=6).contains(&all.locals.len()) && all.locals.iter().all(|local| local.base.p().bits() < 64);
    short.then(|| Control::Switch {
        label: "Prime".to_owned(),
        options: all.locals.iter().map(option).collect(),
        chosen,
    })
}

pub fn sections(all: &Solutions, chosen: usize, view: &View) -> Vec<Section> {
    let chosen = &all.locals[chosen];
    let (shown, pager) = view.paged(&PRIMES_FROM, all.locals.len(), PRIMES_ON_A_PAGE);
    let terms = terms!(
        n = all.n,
        factors = factorisation(all),
        counts = product(all, |local| number(&local.count)),
        total = all.count
    );
    let columns = vec![
        Column::numbers(text!("mod")),
        Column::numbers(text!("solutions")),
        Column::words(text!("classes")),
    ];
    let rows = all.locals[shown].iter().map(|local| prime_row(local, chosen)).collect();
    let mut blocks = vec![
        Block::Paragraph(text!(
            "Since $#n = #factors$, a solution is a number that solves the congruence modulo each of these \
             prime powers.{ Choose a row to see its tree.}",
            ..terms
        )),
        Block::Table(Table { columns, rows }),
    ];
    blocks.extend(pager);
    blocks.push(Block::Paragraph(text!(
        match all.count.is_zero() {
            true =>
                "The counts multiply: $#counts = 0$. One prime power with no solution is enough to leave \
                 none.",
            false =>
                "Any choice of one solution from each row gives exactly one solution mod #n, so the counts \
                 multiply: $#counts = #total$.",
        },
        ..terms
    )));
    let mut sections = vec![Section::new("primes", "One prime at a time", Role::Parts, blocks)];
    sections.extend(
        DistinctPrimes::of(all)
            .filter(|_| !all.count.is_zero())
            .map(|primes| remainder_section(all, &primes, view)),
    );
    sections
}

fn product(all: &Solutions, factor: impl Fn(&Local) -> Formula) -> Formula {
    let mut product = Formula::join(all.locals.iter().take(PRIMES_ON_A_PAGE).map(factor), &[Atom::Sign('·')]);
    if all.locals.len() > PRIMES_ON_A_PAGE {
        product.0.extend(omitted('·', all.locals.len() - PRIMES_ON_A_PAGE, "factor").0);
    }
    product
}

fn disc_text(disc: &Disc, local: &Local) -> Text {
    if disc.depth == 0 {
        text!("every $x$")
    } else {
        class('x', &disc.centre, short_power(local, disc.depth))
    }
}

fn classes_of(local: &Local) -> Text {
    let mut classes: Vec<Text> =
        local.classes.iter().take(CLASSES_IN_A_CELL).map(|disc| disc_text(disc, local)).collect();
    if local.classes.len() > CLASSES_IN_A_CELL {
        classes.push(counted(&(local.classes.len() - CLASSES_IN_A_CELL).into(), "other"));
    }
    if classes.is_empty() { text!("none") } else { Text::list(classes, "or") }
}

fn prime_row(local: &Local, chosen: &Local) -> Row {
    Row {
        action: Some(show(local)),
        current: std::ptr::eq(local, chosen),
        ..Row::of(vec![prime_power(local, local.k).to_text(), local.count.to_text(), classes_of(local)])
    }
}

/// Gauss's formula, worked for one choice of classes.
fn remainder_section(all: &Solutions, primes: &DistinctPrimes, view: &View) -> Section {
    let index = view.number(&CHOICE, BigInt::ZERO..all.class_count.clone()).unwrap_or_default();
    let choice: Vec<Disc> = all.choice(&index).into_iter().cloned().collect();
    let residues: Vec<&BigInt> = choice.iter().map(|disc| &disc.centre).collect();
    let gauss = gauss(all);
    let mut blocks = vec![
        Block::Paragraph(text!(
            "Take one class for each prime: #premises.",
            premises = premises(all, &choice)
        )),
        Block::Paragraph(gauss.weights()),
        Block::Paragraph(text!(
            "Multiply each residue by its $N_i y_i$, and add. The sum lies in every chosen class: #joining.",
            joining = gauss.joining('x', &residues, &all.nth_class(&index))
        )),
    ];
    if !all.class_count.is_one() {
        blocks.push(Block::Controls(vec![
            Control::button("Join another choice", Some(CHOICE.to((&index + 1) % &all.class_count))),
            Control::Label(text!("choice #place of #total", place = index + 1u8, total = all.class_count)),
        ]));
    }
    Section::new("remainders", primes.heading(), Role::Joining, blocks)
}
