//! The page for a lifted factorisation and, for x^n − 1, its cyclic codes.

mod choice;
mod code;
mod cosets;
mod divisors;
mod levels;
mod marking;
mod parts;
mod trial;
mod words;

use crate::catalog::factor::{FACTORS_FROM, RESIDUES, Residues};
use crate::document::{Block, Control, Formula, Page, Role, Section, Text, formula, terms, text};
use crate::explain::shared::expression::{as_read, reading_notes};
use crate::explain::shared::notation::{counted, number, polynomial, power, prime, prime_note, raised};
use crate::explain::shared::working::Numbered;
use crate::explain::theorems::CoprimeParts;
use crate::explain::{Explained, View};
use crate::input::{Congruence, Expr};
use crate::math::codes::{Factorisation, Survey};
use crate::math::poly::Poly;
use choice::Choice;
use num_traits::One;
use std::ops::Range;

/// So many terms of factors fit on a page.
const TERMS_ON_A_PAGE: usize = 36;

/// How this page writes polynomials.
#[derive(Clone, Copy)]
struct Notation<'a> {
    found: &'a Factorisation,
    signed: bool,
}

impl Notation<'_> {
    fn at_level(&self, g: &Poly, level: usize) -> Formula {
        let base = &self.found.base;
        polynomial(&g.map(|c| if self.signed { base.balance(c, level) } else { base.reduce(c, level) }), 'x')
    }

    fn write(&self, g: &Poly) -> Formula {
        self.at_level(g, self.found.k)
    }

    /// "f₁f₃²", or 1.
    fn product(&self, exponents: &[usize]) -> Formula {
        let mut used = exponents.iter().enumerate().filter(|(_, count)| **count > 0);
        let mut parts: Vec<Formula> =
            used.by_ref().take(12).map(|(index, &count)| raised(name(index), count)).collect();
        parts.extend(used.next().map(|_| formula!("⋯ ~ (#count ~ \\text{more})", count = used.count() + 1)));
        if parts.is_empty() { formula!("1") } else { Formula::join(parts, &[]) }
    }
}

fn name(index: usize) -> Formula {
    formula!("f_#i", i = index + 1)
}

/// `expanded` is what was typed, multiplied out and with its denominator cleared.
pub fn page(
    read: &Congruence,
    expanded: &Poly,
    found: &Factorisation,
    codes: Option<&Survey>,
    view: &View,
) -> Explained {
    let (residues, switch) = view.switch(&RESIDUES, "Residues");
    let notation = Notation { found, signed: residues == Residues::Signed };
    let longest = found.factors.last().map_or(1, |factor| factor.poly.degree() + 1);
    let (shown, pager) =
        view.paged(&FACTORS_FROM, found.factors.len(), (TERMS_ON_A_PAGE / longest).clamp(2, 6));
    let cursor = Numbered::rows(if found.factors.is_empty() { 0 } else { found.k }, 8, view);
    let mut sections = vec![answer(read, expanded, notation, shown.clone(), pager, switch)];
    sections.extend(parts::section(notation, shown.clone()));
    let (table, followed) =
        (cursor.order.total > 0).then(|| levels::section(notation, shown, &cursor, view)).unzip();
    sections.extend(table);
    if let Some(survey) = codes {
        let choice = Choice::read(notation, survey, view);
        sections.extend(divisors::lattice(&choice));
        sections.extend(code::sections(&choice, view));
        sections.push(divisors::table(&choice, view));
        sections.extend(cosets::section(&choice, view));
    }
    let side = |expr| as_read(expr, read.letter);
    let f = read.right.as_ref().map_or_else(
        || side(&read.left),
        |right| formula!("#left − (#right)", left = side(&read.left), right = side(right)),
    );
    followed
        .unwrap_or_default()
        .on(Page {
            statement: text!("The factors of $#f (mod #n)$", f, n = side(&read.modulus.written)),
            sections,
            unused_fields: read.inline_modulus.then(|| "mod".to_owned()).into_iter().collect(),
            ..Page::default()
        })
        .ending_in(view, &|| marking::question(found))
}

/// Mod a higher power there may be many more monic divisors, so only the parts are counted.
fn how_many(found: &Factorisation) -> Text {
    let count = |noun: &str| counted(&found.factors.len().into(), noun);
    match (found.factors.len(), found.k) {
        (0, _) => Text::default(),
        (1, 1) => text!(", with one irreducible factor"),
        (_, 1) => text!(", with #count", count = count("different irreducible factor")),
        (1, _) => text!(", with one monic part"),
        _ => text!(
            ", with #count that are coprime mod #p",
            count = count("monic part"),
            p = prime(&found.base)
        ),
    }
}

fn answer(
    read: &Congruence,
    expanded: &Poly,
    notation: Notation,
    shown: Range<usize>,
    pager: Option<Block>,
    switch: Control,
) -> Section {
    let Factorisation { base, k, unit, factors, cofactor, .. } = notation.found;
    let exponents: Vec<usize> = factors.iter().map(|factor| factor.multiplicity).collect();
    let scale = match cofactor {
        Some(_) => formula!("u"),
        None if unit.is_one() && !factors.is_empty() => Formula::default(),
        None => number(unit),
    };
    let product = if factors.is_empty() { Formula::default() } else { notation.product(&exponents) };
    let terms = terms!(
        scale,
        product,
        unit,
        p = prime(base),
        q = power(base, *k),
        note = prime_note(base),
        count = how_many(notation.found)
    );
    let mut notes = reading_notes(read, Text::default());
    notes.push(text!(
        if read.letter == 'x' {
            "We call the polynomial $f$."
        } else {
            "We call the polynomial $f$, and write $x$ for #letter."
        },
        letter = read.letter
    ));
    if [&read.left].into_iter().chain(&read.right).any(Expr::hides_terms) {
        let terms = terms!(g = polynomial(expanded, 'x'), d = read.denominator);
        notes.push(text!(
            if read.denominator.is_one() { "Written out, $f = #g$." } else { "Written out, $f = (#g)/#d$." },
            ..terms
        ));
    }
    notes.push(text!(
        match cofactor {
            Some(u) if u.degree() == 0 => "Every coefficient is a multiple of #p. The constant $u$ takes \
             out that common factor.",
Some(_) => "The leading coefficient has more factors #p than some other coefficient, so $f$ is no constant \
 times a monic polynomial. What is left beside the monic factors is $u$.",
            None if unit.is_one() || factors.is_empty() => "",
            None => "Mod #q the leading coefficient is #unit. It is a unit, and stands in front.",
        },
        ..terms
    ));
    notes.retain(|note| !note.0.is_empty());
    let irreducible = || {
        text!(
            if factors.is_empty() {
                "No monic polynomial of positive degree divides $f$ mod #q."
            } else {
                "Each $f_i$ is monic, and irreducible mod #p."
            },
            ..terms
        )
    };
    let parts =
        CoprimeParts::of(notation.found).and_then(|parts| parts.repeated()).unwrap_or_else(irreducible);
    notes.push(text!("#parts#note", parts, ..terms));
    let fact = |name: Formula, g: &Poly| (text!("#name", name), text!("$= #g$", g = notation.write(g)));
    let each = shown.map(|index| fact(name(index), &factors[index].poly));
    let mut blocks = vec![
        Block::Lead(text!("$f ≡ #scale #product (mod #q)$#count.", ..terms)),
        Block::Facts(cofactor.iter().map(|u| fact(formula!("u"), u)).chain(each).collect()),
    ];
    blocks.extend(pager);
    blocks.extend([Block::Note(Text::join(notes, " ")), Block::Controls(vec![switch])]);
    Section::new("answer", "Answer", Role::Answer, blocks)
}
