//! The page for √a in Z_p.

mod lang_table;
mod lifting;
mod newton;
mod recurrence;
pub mod sequences;

use crate::cast::Fit;
use crate::catalog::common::PANEL;
use crate::catalog::sqrt::{DIGITS_FROM, MORE, More, PRIMES, SECOND_DIGITS_FROM, TABLE_FROM};
use crate::document::{Block, Formula, Page, Role, Section, Term, Text, terms, text};
use crate::explain::shared::discs::Discs;
use crate::explain::shared::expansion_notation::{
    DigitString, digit_pages, order_note, order_switch, placed,
};
use crate::explain::shared::expansion_picture::PICTURED_DIGITS;
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::{digits_per_line, power, prime, prime_note};
use crate::explain::shared::view::switch;
use crate::explain::shared::working::{Cursor, Followed, Numbered};
use crate::explain::theorems::{OddSquare, SimpleRoots};
use crate::explain::{Explained, Question, View};
use crate::input::DigitOrder;
use crate::math::arith::Fraction;
use crate::math::congruence::Disc;
use crate::math::padic::{DECIDING_DIGITS, Obstacle, SquareRoots};
use crate::math::poly::Poly;
use num_bigint::BigInt;
use num_traits::One;

struct RootTerms<'a> {
    a: &'a Fraction,
    p: Formula,
    /// The number of digits.
    n: usize,
    /// The valuation and the unit part of a.
    v: isize,
    u: &'a BigInt,
}

pub fn page(a: &Fraction, found: &SquareRoots, view: &View) -> Explained {
    let base = &found.base;
    let terms = RootTerms { a, p: prime(base), n: found.digits, v: found.valuation, u: &found.unit };
    let rows = (found.digits + 1).saturating_sub(found.first_row()).max(1);
    let cursor = Numbered::rows(if found.unit_roots.is_empty() { 0 } else { rows }, 10, view);
    let mut followed = Followed::default();
    let mut sections = vec![answer(a, found, &cursor, &terms, view)];
    sections.extend((view.is_deck && !a.is_zero()).then(|| {
        let reasons = reasons(a, found, &terms).into_iter().map(Block::Paragraph);
        Section::new("start", text!("Is #a a square?", ..terms), Role::Setup, reasons.collect())
    }));
    if cursor.order.total > 0 {
        let [first, second] = [0, 1].map(|root| lifting::section(found, root, &cursor, view));
        sections.extend([picture(found, &cursor, &terms), first.0, second.0]);
        followed = first.1;
    }
    if found.digits > digits_per_line(base) && found.obstacle.is_none() {
        let roots = found.roots();
        let of_root = |(index, root): (usize, _)| {
            let digits = |places: std::ops::Range<usize>| {
                base.digits(&base.shift_down(root, places.start), places.len())
            };
            let caption = Block::Note(text!("Root #index, lowest digit first.", index = index + 1));
            [
                vec![caption],
                digit_pages(view, [&DIGITS_FROM, &SECOND_DIGITS_FROM][index], found.digits, base, digits),
            ]
            .concat()
        };
        sections.push(Section::new(
            "digits",
            text!("All #n digits", ..terms),
            Role::Background,
            roots.iter().enumerate().flat_map(of_root).collect(),
        ));
    }
    sections.extend(further(a, found, &cursor, view));
    followed
        .on(Page {
            statement: text!("$\\sqrt{#a}$ in $ℤ_#p$, the #p-adic integers", ..terms),
            sections,
            ..Page::default()
        })
        .ending_in(view, &|| final_question(found, &terms))
}

/// The switch, and what it has opened. A panel that is embedded may be any of them.
fn further(a: &Fraction, found: &SquareRoots, cursor: &Cursor<Numbered>, view: &View) -> Vec<Section> {
    let implied = if view.has(&PRIMES) || view.has(&TABLE_FROM) { More::Sequences } else { More::Nothing };
    let chosen = view.read(&MORE, Some).unwrap_or(implied);
    let shows = |more: More| chosen == more || view.has(&PANEL);
    let has_roots = cursor.order.total > 0;
    let controls = Block::Controls(vec![switch(&MORE, "Show", chosen)]);
    let mut sections = vec![Section::new("more", "Other methods", Role::Workbench, vec![controls])];
    if chosen != More::Nothing && !has_roots {
        sections[0].blocks.push(Block::Note(text!("Here there is no root to close in on.")));
    }
    sections.extend((shows(More::Newton) && has_roots).then(|| newton::section(a, found)));
    if shows(More::Sequences) {
        sections.extend(
            has_roots
                .then(|| [recurrence::section(found, cursor, view), sequences::section(a, found)])
                .into_iter()
                .flatten(),
        );
        sections.push(lang_table::section(view));
    }
    sections
}

fn answer(
    a: &Fraction,
    found: &SquareRoots,
    cursor: &Cursor<Numbered>,
    terms: &RootTerms,
    view: &View,
) -> Section {
    let base = &found.base;
    let (order, switch) = order_switch(view);
    let marked = cursor
        .current_step()
        .filter(|&step| step > 0)
        .map(|step| step + found.first_row() - 1 + found.valuation.max(0).fit::<usize>() / 2);
    let write = |root| {
        text!(
            "#digits",
            digits = DigitString::integer(root, base, found.digits.min(digits_per_line(base)), marked)
                .write(order)
        )
    };
    let terms = terms!(
        roots = Text::list(found.roots().iter().map(write), "and"),
        order = order_note(order, base),
        ..terms
    );
    let lead = text!(
        match found.obstacle {
            Some(_) => "#a has no square root in $ℤ_#p$.",
            None if a.is_zero() => "The only square root of $0$ is $0$.",
            None => "There are two square roots: #roots.",
        },
        ..terms
    );
    let mut blocks = vec![Block::Lead(lead)];
    if !a.is_zero() && !view.is_deck {
        blocks.push(Block::Paragraph(Text::join(reasons(a, found, &terms), " ")));
    }
    blocks.extend(outside(a, found, order));
    if !found.unit_roots.is_empty() {
        blocks.extend([
            Block::Note(text!("#order#note", note = prime_note(base), ..terms)),
            Block::Controls(vec![switch]),
        ]);
    }
    Section::new("answer", "Answer", Role::Answer, blocks)
}

/// A negative valuation rules out Z_p, but perhaps not Q_p.
fn outside(a: &Fraction, found: &SquareRoots, order: DigitOrder) -> Option<Block> {
    let base = &found.base;
    let (v, unit) = a.split(&found.base);
    let count = found.digits.min(digits_per_line(base));
    let of_unit = (v < 0).then(|| SquareRoots::of(&unit, base.clone(), count))?;
    let write = |root: &BigInt| placed(base, v / 2, base.digits(root, count), order).to_text();
    let f = Poly::new(vec![-&a.numerator, BigInt::ZERO, a.denominator.clone()]);
    let proof = Typed::of(&f).map(|typed| text!("{See the proof.}").linked(typed.roots(base)));
    Some(Block::Paragraph(text!(
        match (v % 2, of_unit.obstacle) {
            (0, None) => {
                "But it has *two square roots in* $ℚ_#p$, which allows #p in a denominator: #roots. They are \
                 $#p^#half$ times the square roots of #unit. #proof"
            }
            (0, _) =>
                "Nor has it one in $ℚ_#p$, which allows #p in a denominator: #unit is no square there. \
                 #proof",
            _ =>
                "Nor has it one in $ℚ_#p$, which allows #p in a denominator: a square has an even valuation.",
        },
        p = prime(base),
        half = v / 2,
        unit,
        roots = Text::list(of_unit.roots().iter().map(write), "and"),
        proof = proof.unwrap_or_default()
    )))
}

fn reasons(a: &Fraction, found: &SquareRoots, terms: &RootTerms) -> Vec<Text> {
    let base = &found.base;
    let terms = terms!(
        unit = a.split(base).1,
        half = found.valuation / 2,
        eighth = base.reduce(&found.unit, 3),
        first = base.reduce(&found.unit, 1),
        root = found.unit_roots.first().map(|root| base.reduce(root, 1)).unwrap_or_default(),
        ..terms
    );
    let mut reasons = Vec::new();
    if found.valuation != 0 {
        reasons.push(text!(
            match found.obstacle {
                Some(Obstacle::NegativeValuation) =>
                    "Its *valuation*, the power of #p in it, is #v. A square in $ℤ_#p$ cannot have #p in its \
                     denominator.",
                Some(Obstacle::OddValuation) =>
                    "Its *valuation*, the power of #p in it, is #v. That is odd, and squaring doubles a \
                     valuation.",
                _ =>
                    "As $#a = #p^#v · (#unit)$ has an even *valuation*, a square root of it must be \
                     $#p^#half$ times a square root of the unit #unit.",
            },
            ..terms
        ));
    }
    if matches!(found.obstacle, Some(Obstacle::NegativeValuation | Obstacle::OddValuation)) {
        return reasons;
    } else if !a.split(base).1.denominator.is_one() {
        reasons.push(text!(
            "As $#unit ≡ #u (mod #q)$, each is a square if the other is, and their roots agree in all the \
             digits that we need. So we work with #u.",
            q = power(base, found.digits + DECIDING_DIGITS),
            ..terms
        ));
    }
    let f = Poly::new(vec![-&found.unit, BigInt::ZERO, 1.into()]);
    let lowest_digits: Vec<BigInt> = found.unit_roots.iter().map(|root| base.reduce(root, 1)).collect();
    reasons.push(text!(
        match (base.is_two(), found.obstacle) {
            (true, None) =>
                "For $p = 2$ a root mod $2$ is not enough, as the derivative $2x$ is always even.",
            (true, _) => "Every odd square is $1$ mod $8$, but #u is #eighth mod $8$.",
            (false, None) => "As $#root^2 ≡ #u (mod #p)$, there are two roots mod #p.",
            (false, _) =>
                "Mod #p the number #u is #first, which is no square: the *Legendre symbol* is \
         $(#first ∣ #p) = −1$. So not even a lowest digit exists.",
        },
        ..terms
    ));
    reasons.extend(OddSquare::of(&found.unit, base).map(|square| square.has_roots()));
    reasons.extend(
        SimpleRoots::of(&f, &lowest_digits, base).map(|roots| roots.lifting(text!("the derivative $2x$"))),
    );
    reasons
}

fn picture(found: &SquareRoots, cursor: &Cursor<Numbered>, terms: &RootTerms) -> Section {
    let base = &found.base;
    let first = found.first_row();
    let depth = cursor
        .current_step()
        .map_or(PICTURED_DIGITS.min(found.digits), |step| step + first)
        .min(found.digits + 1);
    let [path, other] = [0, 1].map(|root| Disc::around(&found.unit_roots[root], depth, base));
    let drawing = Discs {
        base,
        path,
        tinted: &[other],
        key: &|depth| depth.checked_sub(first).filter(|&step| step > 0),
    }
    .draw();
    let caption = text!(
        "A disc stands for the numbers of $ℤ_#p$ that share their lowest digits. It holds #p smaller ones, \
         one for each next digit. The bold discs close in on the first square root of #u, and the second \
         lies in \
         the tinted one.",
        ..terms
    );
    Section::new(
        "discs",
        "Where the roots lie",
        Role::Illustration,
        vec![Block::Drawing(drawing), Block::Note(caption)],
    )
}

fn final_question(found: &SquareRoots, terms: &RootTerms) -> Option<Question> {
    let q = (found.digits <= digits_per_line(&found.base)).then(|| found.base.power(found.digits))?;
    let prompt = text!("What are the square roots of #a in $ℤ_#p$, reduced mod $#p^#n$? List them.", ..terms);
    let hint = text!(
        "Each of them has a square that is #a mod $#p^#n$, and they are negatives of each other.",
        ..terms
    );
    let mut roots = found.roots();
    roots.dedup();
    Some(Question::members(prompt, &roots, &q, hint))
}
