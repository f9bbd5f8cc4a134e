//! The page for adding, subtracting, multiplying and dividing digit by digit.

pub mod estimate;
mod operands;
mod paper;
mod table;

use crate::cast::Fit;
use crate::catalog::common::PANEL;
use crate::document::{Block, Page, Role, Section, Term, Text, terms, text};
use crate::explain::shared::expansion_notation::{
    composite_note, one_line, order_note, order_switch, period_length, series,
};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::final_answers;
use crate::explain::shared::notation::prime;

use crate::explain::shared::working::Numbered;
use crate::explain::{Explained, View};
use crate::limits;

use crate::math::padic::{Columns, Expansion, Operation, Period};
use operands::{names, second_operand, sign};
use paper::Paper;

const COLUMNS: std::ops::RangeInclusive<usize> = 12..=240;

/// The expansions are those of x, y and the result.
pub fn page(operation: Operation, [x, y, result]: &[Expansion; 3], view: &View) -> Explained {
    let (order, switch) = order_switch(view);
    let base = &result.base;
    let period = if let Period::Listed(length) = result.period { length } else { *COLUMNS.end() };
    let cursor =
        Numbered::rows((result.preperiod + period).clamp(*COLUMNS.start(), *COLUMNS.end()), 12, view);

    let worked = Columns::of(operation, &x.x, &y.x, base, cursor.page(view).end);
    // A sum can start with zeros, which the result's unit part leaves out.
    let unit_digits =
        |step: usize| (step.fit::<isize>() + worked.lowest[2] - result.valuation).max(0).fit::<usize>();
    let depth = cursor.current_step().map(unit_digits);
    let sign = sign(operation);
    let names = names(operation, &worked, base);
    let digits = one_line(result, order, depth.and_then(|depth| depth.checked_sub(1)));
    let terms =
        terms!(p = prime(base), x = x.x, y = second_operand(operation, &y.x), z = result.x, sign, digits);
    let line = |name: char, z: &Expansion| {
        (
            name.to_text(),
            text!(
                "$= #digits$, with period #length",
                digits = one_line(z, order, None),
                length = period_length(&z.period)
            ),
        )
    };
    let mut answer = vec![
        Block::Lead(text!("$x #sign y = #z = #digits$", ..terms)),
        Block::Facts(vec![(text!("as a series"), series(result)), line('x', x), line('y', y)]),
        Block::Paragraph(periods(operation, [x, y, result])),
        Block::Note(order_note(order, base)),
        Block::Controls(vec![switch]),
    ];
    answer.extend(composite_note(base));
    let paper =
        Paper { operation, sign: &sign, names: &names, worked: &worked, base, order }.section(&cursor, view);
    let (table, followed) = table::section(operation, [&x.x, &y.x], &worked, &cursor, base, view);
    let discs = picture(result, depth);
    // Links of format 1 embed the discs without naming them.
    let embeds_discs = view.is_slide() && !view.is_presenting() && !view.has(&PANEL);
    let mut sections = vec![Section::new("answer", "Answer", Role::Answer, answer)];
    sections.extend(view.is_deck.then(|| {
        let given = |(name, z): (char, &Expansion)| {
            text!("$#name = #value = #digits$", name, value = z.x, digits = one_line(z, order, None))
        };
        let givens = [('x', x), ('y', y)].map(given);
        let written = text!(
            "Here #first and #second. #order",
            first = givens[0],
            second = givens[1],
            order = order_note(order, base)
        );
        let blocks = [Block::Paragraph(written)]
            .into_iter()
            .chain(givens.into_iter().filter_map(|given| view.recap(|| given)));
        Section::new("start", "The two numbers", Role::Setup, blocks.collect())
    }));
    sections.extend(match embeds_discs {
        true => vec![discs],
        false => vec![paper, table, Section::new("discs", discs.title, Role::Aside, discs.blocks)],
    });
    followed
        .on(Page {
            statement: text!("$#x #sign #y$ in #p-adic digits", ..terms),
            sections,
            ..Page::default()
        })
        .ending_in(view, &|| final_answers::lowest_digits(text!("$#x #sign #y$", ..terms), result))
}

fn periods(operation: Operation, [x, y, result]: [&Expansion; 3]) -> Text {
    let terms = terms!(length = period_length(&result.period), p = prime(&result.base));
    let both = x.period.length().zip(y.period.length());
    let bound = both.and_then(|(m, n)| {
        Some(terms!(
            bound = operation.period_bound(&m, &n, &result.base, limits::FRACTION_BITS as f64)?,
            m,
            n,
            ..terms
        ))
    });
    match (operation, bound) {
        (Operation::Divide, _) => text!(
            "The result has period #length. For a quotient, that cannot be foreseen from the periods of $x$ \
             and $y$.",
            ..terms
        ),
        (_, None) => text!("The result has period #length.", ..terms),
        (Operation::Multiply, Some(terms)) => text!(
            "The result has period #length. Once powers of #p are taken out, its denominator is #b, and #b \
             divides $(#p^#m − 1)(#p^#n − 1)$. So the period must divide $lcm(#m, #n) · (#p^{gcd(#m, #n)} − \
             1) = #bound$.",
            b = result.unit.denominator,
            ..terms
        ),
        (_, Some(terms)) => text!(
            "The result has period #length. For a sum or a difference, that always divides the least common \
             multiple of the two periods, $lcm(#m, #n) = #bound$.",
            ..terms
        ),
    }
}
