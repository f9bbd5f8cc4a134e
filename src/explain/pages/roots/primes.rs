//! How many roots there are for each prime of a range.

use super::{rule, strip};
use crate::document::{Block, Column, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::{compact, counted, modulus, polynomial};
use crate::explain::shared::working::{Followed, Look, Numbered, Rows, numbers};
use crate::explain::theorems::SimpleRoots;
use crate::explain::{Question, View};
use crate::math::arith::Base;
use crate::math::poly::{Poly, roots_mod_p};
use crate::math::progress;
use crate::math::roots::{PrimeCount, Separated, Survey};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Zero;

const PRIMES_ON_A_PAGE: usize = 30;
const SHOWN_ROOTS: usize = 4;

pub fn summary(survey: &Survey) -> Text {
    let having = |has: fn(&PrimeCount) -> bool| survey.primes.iter().filter(|count| has(count)).count();
    let [residues, ring, field] = [
        having(|count| count.mod_p.bits() > 0),
        having(|count| count.in_zp > 0),
        having(|count| count.in_qp > 0),
    ];
    let share = |count: usize| text!(if count == 0 { "none of them" } else { "#count of them" }, count);
    let terms = terms!(
        primes = survey.primes.len(),
        residues = share(residues),
        ring = share(ring),
        field = share(field)
    );
    let number = |count: usize| counted(&count.into(), "root");
    if let [only] = &survey.primes[..] {
        return text!(
            "The one prime in this range is #p. There $f$ has #residues mod #p, #ring in $ℤ_#p$ and #field \
             in $ℚ_#p$.",
            p = only.p,
            residues = counted(&only.mod_p, "root"),
            ring = number(only.in_zp),
            field = number(only.in_qp)
        );
    }
    text!(
        match survey.primes.len() {
            0 => "There is no prime in this range.",
            _ if field == 0 && residues == 0 =>
                "This range has #primes primes. For none of them is there a root mod $p$, in $ℤ_p$ or in \
                 $ℚ_p$.",
            _ if residues == ring && ring == field =>
                "This range has #primes primes. For #residues there is a root mod $p$, and for just these \
                 there is one in $ℤ_p$ and in $ℚ_p$.",
            _ =>
                "This range has #primes primes. There is a root mod $p$ for #residues, a root in $ℤ_p$ for \
                 #ring, and a root in $ℚ_p$ for #field.",
        },
        ..terms
    )
}

fn questions(count: &PrimeCount) -> Vec<Question> {
    let terms = terms!(p = count.p);
    let residues = Question::number(
        text!("How many roots are there mod #p?", ..terms),
        &count.mod_p,
        text!("Try the residues from $0$ up to one below #p.", ..terms),
    );
    let ring = Question::number(
        text!("And how many roots are there in $ℤ_#p$?", ..terms),
        &count.in_zp.into(),
        text!("A root at which #p divides $f′$ may split or die. Lift it a few levels.", ..terms),
    );
    [residues].into_iter().chain((count.last_unsettled_level > 0).then_some(ring)).collect()
}

/// How the roots mod p lead to those in Z_p. `radical` is f with each factor once.
fn lifting(f: &Separated, radical: &Poly, count: &PrimeCount) -> Vec<Text> {
    let base = Base::new(count.p.clone());
    let terms = terms!(
        p = count.p,
        roots = counted(&count.mod_p, "root"),
        ring = counted(&count.in_zp.into(), "root")
    );
    if count.mod_p.is_zero() {
        return vec![text!("There is no root mod #p, so there is none in $ℤ_#p$.", ..terms)];
    }
    let is_multiple = f.poly.content_order(&base, 1) > 0;
    let roots = if is_multiple { Vec::new() } else { progress::quietly(|| roots_mod_p(&f.poly, &count.p)) };
    if let Some(simple) = SimpleRoots::of(&f.poly, &roots, &base) {
        let lifting = simple.lifting(text!("$f′(x)$"));
        return vec![text!("Mod #p, $f$ has #roots. #lifting", lifting, ..terms)];
    }
    match SimpleRoots::of(radical, &roots, &base) {
        Some(simple) => vec![text!(
            "At a repeated root $f′$ is $0$, so we take each factor of $f$ once: $g(x) = #g$ has the same \
             roots. Mod #p it has #roots. #lifting",
            g = polynomial(radical, 'x'),
            lifting = simple.lifting(text!("$g′(x)$")),
            ..terms
        )],
        None => vec![
            text!("Mod #p, $f$ has #roots. Where #p divides $f′(x)$, a root may split or die.", ..terms),
            dying(&f.poly, &roots, &base).unwrap_or_else(|| {
                text!(
                    "Following each branch until it dies, or is sure to go on for ever, leaves #ring in $ℤ_#p$.",
                    ..terms
                )
            }),
        ],
    }
}

/// For a few roots mod p that are all singular and all die at once.
fn dying(f: &Poly, roots: &[BigInt], base: &Base) -> Option<Text> {
    let dies =
        |x: &BigInt| f.derivative().value_mod(x, base, 1).is_zero() && !f.value_mod(x, base, 2).is_zero();
    ((1..=SHOWN_ROOTS).contains(&roots.len()) && roots.iter().all(dies)).then(|| {
        let q = modulus(base, 2);
        let value = |x: &BigInt| {
            text!("$f(#x) ≡ #value (mod #q)$", x, value = base.reduce(&f.value_mod(x, base, 2), 2), q)
        };
        text!(
            "Here #values, so nothing lifts to a root mod #q. Hence there is none in $ℤ_#p$.",
            values = Text::list(roots.iter().map(value), "and"),
            q,
            p = base.p().clone()
        )
    })
}

fn reason(f: &Separated, radical: &Poly, count: &PrimeCount) -> Vec<Text> {
    let terms = terms!(p = count.p, outside = counted(&(count.in_qp - count.in_zp).into(), "root"));
    let outside = text!(
        "As #p divides the leading coefficient, there can be roots outside $ℤ_#p$: here #outside.",
        ..terms
    );
    lifting(f, radical, count).into_iter().chain((count.in_qp > count.in_zp).then_some(outside)).collect()
}

pub fn sections(f: &Separated, survey: &Survey, view: &View) -> (Vec<Section>, Followed) {
    let cursor = Numbered::rows(survey.primes.len(), PRIMES_ON_A_PAGE, view);
    if survey.primes.is_empty() {
        return (Vec::new(), Followed::default());
    }
    let typed = Typed::of(&f.poly);
    let row = |step: usize, look: Look| {
        let count = &survey.primes[step - 1];
        let mut cells = vec![
            text!(if count.divides_discriminant { "$* #p$" } else { "#p" }, p = count.p),
            compact(&count.mod_p).to_text(),
            count.in_zp.to_text(),
            count.in_qp.to_text(),
        ];
        cells.extend(typed.as_ref().map(|typed| text!("{open}").linked(typed.settled_tree(count))));
        let row = look.row(cells, || reason(f, &survey.radical, count));
        Row { title: Some(text!("$p = #p$", p = count.p)), ..row }
    };
    let mut columns = numbers(texts!(["$p$", "mod $p$", "in $ℤ_p$", "in $ℚ_p$"]));
    columns.extend(typed.as_ref().map(|_| Column::numbers(text!("{tree}"))));
    let start = Block::Note(text!(
        if survey.primes.iter().any(|count| count.divides_discriminant) {
            "The number of roots of $f(x) = #f$. A star marks a prime that divides the discriminant."
        } else {
            "The number of roots of $f(x) = #f$."
        },
        f = polynomial(&f.poly, 'x')
    ));
    let named = || {
        text!("$f(x) = #f$; a star marks a prime that divides the discriminant", f = polynomial(&f.poly, 'x'))
    };
    let opening = [start].into_iter().chain(view.recap(named)).collect();
    let questions = &|step: usize| questions(&survey.primes[step - 1]);
    let (blocks, followed) =
        cursor.follow(&Rows { opening, columns, row: &row, questions, closing: Vec::new() }, view);
    let page = cursor.page(view);
    let shown = page.start - 1..(page.end - 1).min(cursor.step().unwrap_or(usize::MAX));
    let sections = vec![
        Section::new(
            "strip",
            "Prime by prime",
            Role::Illustration,
            strip::blocks(survey, shown, cursor.current_step(), typed.as_ref()),
        ),
        Section::new("table", "The counts", Role::Working, blocks),
        Section::new("tally", "How often each count occurs", Role::Background, vec![tally(survey)]),
    ];
    (sections, followed)
}

fn tally(survey: &Survey) -> Block {
    let counts = survey.primes.iter().map(|count| count.in_qp).collect::<Vec<_>>().sorted();
    let row = |same: &[usize]| {
        let percent = (200 * same.len() + counts.len()) / (2 * counts.len());
        Row::of(vec![same[0].to_text(), same.len().to_text(), text!("#percent%", percent)])
    };
    let columns = texts!(["roots in $ℚ_p$", "primes", "share"]).map(Column::numbers).to_vec();
    Block::Table(Table { columns, rows: counts.chunk_by(PartialEq::eq).map(row).collect() })
}

pub fn in_brief(f: &Separated, survey: &Survey) -> Vec<Block> {
    let mut blocks: Vec<Block> =
        [Block::Paragraph(summary(survey))].into_iter().chain(rule::of(f, survey)).collect();
    if !survey.primes.is_empty() {
        let first = 0..survey.primes.len().min(PRIMES_ON_A_PAGE);
        blocks.extend(strip::blocks(survey, first, None, Typed::of(&f.poly).as_ref()));
    }
    blocks
}
