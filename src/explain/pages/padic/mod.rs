//! The page for the p-adic expansion of a fraction.

mod division;
pub mod valuations;

use crate::catalog::padic::DIGITS_FROM;
use crate::document::{Atom, Block, Page, Role, Section, Term, Text, formula, terms, text};
use crate::explain::shared::expansion_notation::{
    composite_note, digit_pages, one_line, order_note, order_switch, period_length, series,
};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::final_answers;
use crate::explain::shared::notation::{SHORT_BITS, counted, digits_per_line, prime, prime_note};
use crate::explain::{Explained, View};

use crate::explain::shared::working::Numbered;
use crate::math::arith::{Fraction, primality};
use crate::math::padic::{Expansion, Period};
use num_traits::One;

/// Where the period cannot be listed, the division is shown this far into it.
const ENDLESS_ROWS: usize = 1000;

pub fn page(x: &Expansion, view: &View) -> Explained {
    let (order, switch) = order_switch(view);
    let total = x.preperiod + if let Period::Listed(length) = x.period { length } else { ENDLESS_ROWS };
    let cursor = Numbered::rows(total, 12, view);
    let marked = cursor.current_step().and_then(|step| step.checked_sub(1));
    let digits = one_line(x, order, marked);
    let has_bar = digits.0.iter().any(|atom| matches!(atom, Atom::Overlined(_)));
    let terms = terms!(x = x.x, p = prime(&x.base), digits, note = prime_note(&x.base));
    let mut answer = vec![
        Block::Lead(text!("$#x = #digits$", ..terms)),
        Block::Facts(facts(x)),
        Block::Note(text!(
            if has_bar { "#order A bar marks the period.#note" } else { "#order#note" },
            order = order_note(order, &x.base),
            ..terms
        )),
        Block::Controls(vec![switch]),
    ];
    answer.extend(composite_note(&x.base));
    let (division, followed) = division::section(x, &cursor, view);
    let mut sections = vec![
        Section::new("answer", "Answer", Role::Answer, answer),
        picture(x, cursor.current_step()),
        division,
    ];
    if total > digits_per_line(&x.base) {
        let caption = text!(
            if x.preperiod == 0 {
                "The digits of #unit, lowest first. The period starts at once."
            } else {
                "The digits of #unit, lowest first. The period starts after #count."
            },
            unit = x.unit,
            count = counted(&x.preperiod.into(), "digit")
        );
        let blocks = [
            vec![Block::Note(caption)],
            digit_pages(view, &DIGITS_FROM, total, &x.base, |places| x.digits(places)),
        ]
        .concat();
        sections.push(Section::new("digits", "More digits", Role::Background, blocks));
    }
    followed
        .on(Page { statement: text!("The #p-adic expansion of #x", ..terms), sections, ..Page::default() })
        .ending_in(view, &|| final_answers::lowest_digits(x.x.to_text(), x))
}

fn facts(x: &Expansion) -> Vec<(Text, Text)> {
    let is_prime = primality(x.base.p()).is_some();
    let terms = terms!(
        p = prime(&x.base),
        v = x.valuation,
        unit = x.unit,
        x = x.x,
        b = x.unit.denominator,
        count = counted(&x.preperiod.into(), "digit"),
        length = period_length(&x.period)
    );
    let valuation = text!(
        match x.valuation {
            _ if x.x.is_zero() => "$∞$, since every power of #p divides $0$",
            0 => "$0$, since no power of #p has to be taken out",
            _ if is_prime => "#v, since $#x = #p^#v · (#unit)$; the second factor is the *unit part*",
            _ => "#v, since $#x = #p^#v · (#unit)$",
        },
        ..terms
    );
    let period = text!(
        match x.period.length() {
            None => "#length",
            _ if x.unit.denominator.is_one() => "$1$, since one digit repeats for ever",
            _ => "#length, the least $n ≥ 1$ for which the denominator #b divides $#p^n − 1$",
        },
        ..terms
    );
    let start = text!(
        match (x.preperiod, x.valuation) {
            (0, 1..) => "after the zeros",
            (0, _) => "at the lowest digit",
            (_, 1..) => "after the zeros and #count",
            _ => "after #count",
        },
        ..terms
    );
    let mut facts = vec![(text!("as a series"), series(x)), (text!("valuation"), valuation)];
    facts.extend(is_prime.then(|| (text!("absolute value"), absolute_value(x))));
    facts.push((text!("period"), text!("#period; it starts #start", period, start)));
    facts
}

fn absolute_value(x: &Expansion) -> Text {
    let is_short = x.base.bits(x.valuation.unsigned_abs()) < SHORT_BITS;
    let size = Fraction::whole(1.into()).shifted(&x.base, if is_short { -x.valuation } else { 0 });
    text!(
        match x.valuation {
            _ if x.x.is_zero() => "$|0|_#p = 0$",
            _ if is_short => "$|#x|_#p = #p^#exponent = #size$",
            _ => "$|#x|_#p = #p^#exponent$",
        },
        x = formula!(
            if x.x.denominator.is_one() { "#a" } else { "#a / #b" },
            a = x.x.numerator,
            b = x.x.denominator
        ),
        p = prime(&x.base),
        exponent = -x.valuation,
        size
    )
}
