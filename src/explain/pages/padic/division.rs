//! The division that gives the digits of a fraction, one at a time.

use crate::cast::Fit;
use crate::document::{Block, Column, Role, Section, Term, Text, formula, terms, text, texts};
use crate::explain::shared::final_answers::one_fraction;
use crate::explain::shared::notation::{compact, fraction, operand, prime};
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows, numbers};
use crate::explain::{Question, View};
use crate::math::arith::Fraction;
use crate::math::padic::{Expansion, Period};
use num_bigint::BigInt;
use num_traits::One;

pub fn section(x: &Expansion, cursor: &Cursor<Numbered>, view: &View) -> (Section, Followed) {
    let base = &x.base;
    let b = &x.unit.denominator;
    let over_b = |r: &BigInt| fraction(&Fraction { numerator: r.clone(), denominator: b.clone() }, compact);
    let terms = terms!(p = prime(base), b, inverse = base.inverse(b, 1));
    let place =
        |taken: usize| formula!("#p^#exponent", exponent = x.valuation + taken.fit::<isize>(), ..terms);
    let row = |step: usize, look: Look| {
        let r = x.remainder(step - 1);
        let next = x.remainder(step);
        let digit = x.digits(step - 1..step).remove(0);
        let d = if look.is_current { compact(&digit).marked() } else { compact(&digit) };
        let is_last = step == cursor.order.total && matches!(x.period, Period::Listed(_));
        let remark = match (step == x.preperiod + 1, is_last) {
            (true, true) => text!("the same again"),
            (true, false) => text!("the period starts"),
            (false, true) => text!("as at #start", start = place(x.preperiod)),
            (false, false) => Text::default(),
        };
        let cells = [place(step - 1), over_b(&r), d.clone(), over_b(&next)];
        look.row(cells.iter().map(Term::to_text).chain([remark]).collect(), || {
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
            match b.is_one() {
                true => texts!(
                    [
                        "The digit is the remainder of #r on division by #p, which is #d.",
                        "Take it off and divide by #p: $(#r − #digit)/#p = #next$."
                    ],
                    ..terms
                )
                .to_vec(),
                false => texts!(
                    [
                        "The digit $d$ must make $#left − d$ a multiple of #p, that is, $#b · d ≡ #r (mod \
                         #p)$.",
                        "The inverse of #b mod #p is #inverse, so $d ≡ #factor · #inverse ≡ #d$.",
                        "Take the digit off and divide by #p. The denominator stays #b, and the numerator \
                         becomes $(#r − #digit · #b)/#p = #next$. So #after is left."
                    ],
                    ..terms
                )
                .to_vec(),
            }
        })
    };
    let mut opening = Vec::from_iter((x.valuation != 0).then(|| {
        Block::Paragraph(text!(
            "First take out the power of #p: $#x = #first · (#unit)$. So we expand #unit, and its lowest \
             digit goes in the place #first.",
            x = x.x,
            unit = x.unit,
            first = place(0),
            ..terms
        ))
    }));
    opening.push(Block::Paragraph(text!(
        "Each step finds the lowest digit of what is left, takes it off and divides by #p. Once what is \
         left has been seen before, the digits repeat.",
        ..terms
    )));
    opening.extend(
        view.recap(|| {
            text!(
                "at #start, what is left is #left",
                start = place(x.preperiod),
                left = over_b(&x.remainder(x.preperiod))
            )
        })
        .filter(|_| cursor.order.total > x.preperiod + 1),
    );
    let mut columns = numbers(texts!(["place", "what is left", "digit", "then left"]));
    columns.push(Column::words(text!("note")));
    let questions = &|step| vec![question(x, step), what_is_left(x, step)];
    let (blocks, followed) =
        cursor.follow(&Rows { opening, columns, row: &row, questions, closing: Vec::new() }, view);
    (Section::new("table", "The division", Role::Working, blocks), followed)
}

fn what_is_left(x: &Expansion, step: usize) -> Question {
    let left = |taken: usize| Fraction::new(x.remainder(taken), x.unit.denominator.clone());
    let terms =
        terms!(p = prime(&x.base), before = left(step - 1), digit = x.digits(step - 1..step).remove(0));
    one_fraction(
        text!("Take the digit #digit from #before, and divide by #p. Which fraction is left?", ..terms),
        &left(step),
        text!("Work out $(#before − #digit)/#p$.", ..terms),
    )
}

fn question(x: &Expansion, step: usize) -> Question {
    let r = x.remainder(step - 1);
    let digit = x.digits(step - 1..step).remove(0);
    let terms = terms!(
        p = prime(&x.base),
        b = x.unit.denominator,
        r,
        left = Fraction { numerator: r.clone(), denominator: x.unit.denominator.clone() }
    );
    Question::residue(
        text!("The next digit is the residue of #left mod #p. What is it?", ..terms),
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
    .sign_slip()
}
