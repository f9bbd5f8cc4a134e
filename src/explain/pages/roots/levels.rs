//! The number of roots mod p^k, level by level, as a table and a plot.

use super::closed_form::summary;
use crate::cast::Rounded;
use crate::document::{
    Block, Column, Drawing, Ink, Item, Role, Row, Section, Table, Term, Text, formula, terms, text, texts,
};
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::{class, compact, counted, modulus, polynomial, power, prime};
use crate::explain::shared::plot::{Axis, Plot};
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows};
use crate::explain::{Question, View};
use crate::limits;
use crate::math::arith::log2;
use crate::math::congruence::Disc;
use crate::math::roots::{Roots, Separated};
use num_bigint::BigInt;
use num_traits::Zero;

const ROWS_ON_A_PAGE: usize = 12;
const NAMED_CLASSES: usize = 12;
/// Larger counts are plotted by their logarithms.
const LINEAR_COUNTS: usize = 60;

/// Past the threshold, where that is in reach.
fn level_count(found: &Roots) -> usize {
    found.digits.max(found.levels().threshold() + 1).min(limits::COUNTED_LEVELS)
}

pub fn cursor(found: &Roots, view: &View) -> Cursor<Numbered> {
    Numbered::rows(level_count(found), ROWS_ON_A_PAGE, view)
}

fn question(found: &Roots, k: usize) -> Question {
    let base = &found.base;
    let terms = terms!(q = modulus(base, k), last = modulus(base, k - 1), p = prime(base));
    let hint = text!(
        if k == 1 {
            "Try each residue mod #p."
        } else {
            "Lift each root mod #last. One where #p does not divide $f′$ has one lift, and any other has #p \
             or none."
        },
        ..terms
    );
    Question::number(text!("How many roots are there mod #q?", ..terms), &found.levels().count(k), hint)
}

fn columns() -> Vec<Column> {
    texts!(["$k$", "modulus", "roots", "by the formula"]).map(Column::numbers).to_vec()
}

fn cells(found: &Roots, k: usize) -> Vec<Text> {
    let count = found.levels().count(k);
    let predicted = found.levels().by_formula(k);
    let formula = text!(if count == predicted { "#n" } else { "#n (too early)" }, n = compact(&predicted));
    vec![k.to_text(), modulus(&found.base, k).to_text(), compact(&count).to_text(), formula]
}

fn working(f: &Separated, found: &Roots, k: usize) -> Vec<Text> {
    let base = &found.base;
    let classes = f.classes(&found.base, k);
    let write = |disc: &Disc| match disc.depth {
        0 => text!("every $x$"),
        depth => class('x', &disc.centre, modulus(base, depth)),
    };
    let mut named: Vec<Text> = classes.iter().take(NAMED_CLASSES).map(write).collect();
    named.extend(
        (classes.len() > NAMED_CLASSES)
            .then(|| counted(&(classes.len() - NAMED_CLASSES).into(), "further class")),
    );
    let sentence = text!(
        if classes.is_empty() { "There is no root mod #q." } else { "The roots mod #q are #named." },
        q = modulus(base, k),
        named = Text::list(named, "and")
    );
    let tree =
        Typed::of(&f.poly).map(|typed| text!("{See how they are found.}").linked(typed.congruence(base, k)));
    vec![Text::join([sentence].into_iter().chain(tree), " ")]
}

pub fn table(f: &Separated, found: &Roots, cursor: &Cursor<Numbered>, view: &View) -> (Section, Followed) {
    let named = text!("$f(x) = #f$", f = polynomial(&f.poly, 'x'));
    let plan =
        view.is_deck.then(|| Block::Paragraph(text!("We count the roots of #named, level by level.", named)));
    // In a deck the last column would give the formula away.
    let count = columns().len() - usize::from(view.is_deck);
    let rows = Rows {
        opening: plan.into_iter().chain(view.recap(|| named)).collect(),
        columns: columns()[..count].to_vec(),
        row: &|k, look: Look| look.row(cells(found, k)[..count].to_vec(), || working(f, found, k)),
        questions: &|k| vec![question(found, k)],
        closing: Vec::new(),
    };
    let (blocks, followed) = cursor.follow(&rows, view);
    (Section::new("table", "Level by level", Role::Working, blocks), followed)
}

pub fn figure(found: &Roots, cursor: &Cursor<Numbered>) -> Section {
    let (drawing, caption) = plot(found, cursor.step().unwrap_or(cursor.order.total), cursor.current_step());
    Section::new(
        "plot",
        "The number of roots",
        Role::Illustration,
        vec![Block::Drawing(drawing), Block::Note(caption)],
    )
}

pub fn in_brief(found: &Roots) -> Vec<Block> {
    let rows = (1..=level_count(found).min(ROWS_ON_A_PAGE)).map(|k| Row::of(cells(found, k))).collect();
    let (drawing, caption) = plot(found, level_count(found), None);
    vec![
        Block::Paragraph(summary(found)),
        Block::Drawing(drawing),
        Block::Note(caption),
        Block::Table(Table { columns: columns(), rows }),
    ]
}

fn plot(found: &Roots, reached: usize, current: Option<usize>) -> (Drawing, Text) {
    let base = &found.base;
    let levels = found.levels();
    let total = level_count(found);
    let counts: Vec<BigInt> = (1..=total).map(|k| levels.count(k)).collect();
    let is_linear = counts.iter().all(|count| *count <= LINEAR_COUNTS.into());
    // On the scale of powers, 0 stands one step below 1.
    let height = |count: &BigInt| match usize::try_from(count) {
        Ok(small) if is_linear || small == 0 => small as f32,
        _ => (log2(count) / base.bits(1)).coarse() + 1.0,
    };
    let tick = |n: usize| if is_linear || n == 0 { compact(&n.into()) } else { power(base, n - 1) };
    let top = counts.iter().map(height).fold(1.0, f32::max).ceil();
    let across = Axis::even(formula!("k"), total as f32, |k| compact(&k.into()));
    let mut plot = Plot::new(
        "The number of roots at each level",
        &across,
        &Axis::even(formula!("\\text{roots}"), top, tick),
    );
    let from = levels.threshold();
    let points = (1..).zip(&counts[..reached]);
    let at = |(k, count): (usize, &BigInt)| (k as f32, height(count));
    plot.line(points.clone().take(from).map(at), Ink::Quiet);
    plot.line(points.clone().skip(from - 1).map(at), Ink::Accent);
    for (k, count) in points {
        let ink = match k {
            _ if current == Some(k) => Ink::Marked,
            _ if k >= from => Ink::Current,
            _ => Ink::Plain,
        };
        let item = Item { description: format!("Level {k}"), key: k.to_string(), ..Item::default() };
        plot.dot(at((k, count)), if total > 30 { 2.5 } else { 4.5 }, ink, Some(item));
    }
    let caption = text!(
        "Each dot is the number of roots mod $#p^k$. It is filled from the level where the formula holds \
         for good.#scale",
        p = prime(base),
        scale =
            if is_linear || counts.iter().all(Zero::is_zero) { "" } else { " The scale goes up in powers." }
    );
    (plot.finish(), caption)
}
