//! The page for the p-adic expansion of a fraction.

use crate::catalog::padic::DIGITS_FROM;
use crate::document::{Block, Page, Role, Section, Term, Text, terms, text, texts};
use crate::explain::View;
use crate::explain::shared::expansion_notation::{
    composite_note, digit_pages, one_line, order_note, order_switch, period_length, series,
};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::notation::{compact, digits_per_line, fraction, operand, prime, prime_note};
use crate::explain::shared::question::Question;
use crate::explain::shared::steps::Steps;
use crate::math::arith::Fraction;
use crate::math::padic::{Expansion, Period};
use num_bigint::BigInt;

/// Where the period cannot be listed, the division is shown this far into it.
const ENDLESS_ROWS: usize = 1000;

pub fn page(x: &Expansion, view: &View) -> Page {
    let (order, switch) = order_switch(view);
    let steps = steps(x, view);
    let total = steps.total;
    let marked = steps.current().and_then(|step| step.checked_sub(1));
    let terms =
        terms!(x = x.x, p = prime(&x.base), digits = one_line(x, order, marked), note = prime_note(&x.base));
    let mut answer = vec![
        Block::Lead(text!("$#x = #digits$", ..terms)),
        Block::Facts(facts(x)),
        Block::Note(text!(
            "#order A bar marks the period.#note",
            order = order_note(order, &x.base),
            ..terms
        )),
        Block::Controls(vec![switch]),
    ];
    answer.extend(composite_note(&x.base));
    let mut sections = vec![
        Section::new("answer", "Answer", Role::Answer, answer),
        picture(x, steps.current()),
        division(x, &steps),
    ];
    if total > digits_per_line(&x.base) {
        let caption = text!(
            "The digits of the unit part, lowest first. The period starts after the first #count.",
            count = x.preperiod
        );
        let blocks = [
            vec![Block::Note(caption)],
            digit_pages(view, &DIGITS_FROM, total, &x.base, |places| x.digits(places)),
        ]
        .concat();
        sections.push(Section::new("digits", "More digits", Role::Background, blocks));
    }
    Page { statement: text!("#x in base #p", ..terms), sections, stepper: steps.stepper(), ..Page::default() }
}

fn steps(x: &Expansion, view: &View) -> Steps {
    let period = if let Period::Listed(length) = x.period { length } else { ENDLESS_ROWS };
    Steps::read(view, x.preperiod + period, 12)
}

fn facts(x: &Expansion) -> Vec<(Text, Text)> {
    let terms = terms!(
        p = prime(&x.base),
        v = x.valuation,
        unit = x.unit,
        x = x.x,
        b = x.unit.denominator,
        count = x.preperiod,
        length = period_length(&x.period)
    );
    let valuation = text!(
        match x.valuation {
            _ if x.x.is_zero() => "$∞$, since every power of #p divides $0$",
            0 => "$0$, since #p divides neither the numerator nor the denominator",
            _ => "#v, since $#x = #p^#v · (#unit)$; the second factor is the *unit part*",
        },
        ..terms
    );
    vec![
        (text!("as a series"), series(x)),
        (text!("valuation"), valuation),
        (text!("preperiod"), text!("#count, the number of digits before the repeating starts", ..terms)),
        (
            text!("period"),
            text!(
                if x.period.length().is_some() { "#length, the order of #p mod #b" } else { "#length" },
                ..terms
            ),
        ),
    ]
}

fn division(x: &Expansion, steps: &Steps) -> Section {
    let (base, b) = (&x.base, &x.unit.denominator);
    let over_b = |r: &BigInt| fraction(&Fraction { numerator: r.clone(), denominator: b.clone() }, compact);
    let terms = terms!(p = prime(base), b, inverse = base.inverse(b, 1));
    let row = |step: usize| {
        let (r, next, digit) = (x.remainder(step - 1), x.remainder(step), x.digits(step - 1..step).remove(0));
        let d = if steps.is_current(step) { compact(&digit).marked() } else { compact(&digit) };
        let remark =
            match (step == x.preperiod + 1, step == steps.total && matches!(x.period, Period::Listed(_))) {
                (true, true) => text!("repeats itself"),
                (true, false) => text!("the period starts"),
                (false, true) => text!("back to row #start", start = x.preperiod),
                (false, false) => Text::default(),
            };
        let cells =
            vec![(step - 1).to_text(), over_b(&r).to_text(), d.to_text(), over_b(&next).to_text(), remark];
        steps.row(step, cells, || {
            let terms = terms!(
                r,
                d,
                digit,
                next,
                left = over_b(&r),
                after = over_b(&next),
                factor = operand(&r),
                ..terms
            );
            vec![
                text!(
                    "The digit $d$ must make $#left − d$ a multiple of #p, that is, $#b · d ≡ #r (mod #p)$.",
                    ..terms
                ),
                text!("The inverse of #b mod #p is #inverse, so $d ≡ #factor · #inverse ≡ #d$.", ..terms),
                text!(
                    "Take the digit off and divide by #p: $(#r − #digit · #b)/#p = #next$, which leaves \
                     #after.",
                    ..terms
                ),
            ]
        })
    };
    let mut blocks = vec![Block::Paragraph(text!(
        "Each step finds the lowest digit, takes it off and divides by #p. Once what is left has been seen \
         before, the digits repeat.",
        ..terms
    ))];
    blocks.extend(steps.table(texts!(["place", "left", "digit", "then left", "note"]), row));
    Section::new("table", "The division", Role::Working, blocks)
}

pub fn question(x: &Expansion, view: &View) -> Option<Question> {
    let step = steps(x, view).next()?;
    let (r, digit) = (x.remainder(step - 1), x.digits(step - 1..step).remove(0));
    let terms = terms!(
        p = prime(&x.base),
        b = x.unit.denominator,
        r,
        left = Fraction { numerator: r.clone(), denominator: x.unit.denominator.clone() }
    );
    let question = Question::residue(
        text!("What is left is #left. What is its lowest digit?", ..terms),
        &digit,
        x.base.p(),
        text!("Solve $#b · d ≡ #r (mod #p)$.", ..terms),
    )
    .slip(
        &r,
        text!(
            "That is the numerator mod #p. It still has to be divided by #b, which means multiplying by an \
             inverse.",
            ..terms
        ),
    )
    .sign_slip();
    Some(question)
}
