//! The page for the sum, difference or product of two matrices through Hensel codes.

use super::{CORNER, Precision, fractions, letters_of_two, result_blocks, trade_off};
use crate::document::{Atom, Block, Formula, Page, Role, Section, Term, formula, terms, text, texts};
use crate::explain::shared::expansion_notation::DigitString;
use crate::explain::shared::notation::{compact, digits_per_line, fraction, power};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Look, Numbered, Rows, numbers};
use crate::explain::{Explained, View};
use crate::input::DigitOrder;
use crate::math::arith::Fraction;
use crate::math::matrix::{Coded, Combination, Matrix};

pub fn page(how: Combination, [a, b]: [&Matrix<Fraction>; 2], coded: &Coded, view: &View) -> Explained {
    let base = &coded.base;
    let result = &coded.result;
    let sign = formula!(match how {
        Combination::Sum => "+",
        Combination::Difference => "−",
        Combination::Product => "·",
    });
    let [first, second] = letters_of_two(false, view);
    let terms = terms!(
        sign,
        first,
        second,
        a = fractions(a),
        b = fractions(b),
        ..Precision::of(base, &coded.bounds, coded.digits)
    );
    let why = text!(
        match how {
            Combination::Product =>
                "Put each row of #first and each column of #second over one denominator. Then",
            _ => "As $\\frac{a}{b} #sign \\frac{c}{d} = \\frac{a d #sign b c}{b d}$,",
        },
        ..terms
    );
    let bound = text!(
        "Call the matrices $#first = #a$ and $#second = #b$. #why no numerator of the result exceeds \
         $N = #top$, and no denominator $D = #bottom$. The first power of #p above $2ND$ is #q, so the number \
         of digits that we need is $M = #m$.#note",
        why,
        ..terms
    );
    let row = |step: usize, look: Look| {
        let (i, j) = ((step - 1) / result.columns, (step - 1) % result.columns);
        let [left, right, combined] = &coded.codes;
        let code =
            DigitString::integer(combined.at(i, j), base, coded.digits.min(digits_per_line(base) / 2), None)
                .write(DigitOrder::LowestFirst);
        let cells = vec![
            text!("$(#i, #j)$", i = i + 1, j = j + 1),
            compact(combined.at(i, j)).to_text(),
            code.to_text(),
            fraction(result.at(i, j), compact).to_text(),
        ];
        look.row(cells, || {
            let terms = terms!(i = i + 1, j = j + 1, z = combined.at(i, j), x = result.at(i, j), ..terms);
            let (first, second) =
                if how == Combination::Product { ((i, 0), (0, j)) } else { ((i, j), (i, j)) };
            let product = |k: usize| formula!("#s · #t", s = left.at(i, k), t = right.at(k, j));
            let count = if how == Combination::Product { a.columns } else { 0 };
            let products = (0..count.min(CORNER)).map(product).chain((count > CORNER).then(|| formula!("…")));
            let terms = terms!(
                products = Formula::join(products, &[Atom::Sign('+')]),
                u = a.at(first.0, first.1),
                v = b.at(second.0, second.1),
                s = left.at(first.0, first.1),
                t = right.at(second.0, second.1),
                ..terms
            );
            texts!(
                [
                    "The codes are $#u ≡ #s$ and $#v ≡ #t (mod #q)$.",
                    match how {
                        Combination::Product =>
                            "Row #i of #first times column #j of #second is $#products ≡ #z (mod #q)$.",
                        _ => "So the entry is $#s #sign #t ≡ #z (mod #q)$.",
                    },
                    "The only fraction within $N$ and $D$ that has the code #z is #x."
                ],
                ..terms
            )
            .to_vec()
        })
    };
    let opening = vec![Block::Paragraph(text!(
        "The *Hensel code* of a fraction with no factor #p in its denominator is its residue mod #q, that \
         is, its lowest $M$ digits. Codes add and \
         multiply as whole numbers do, and only the result is turned back into fractions.",
        ..terms
    ))];
    let columns = numbers(texts!(["entry", "code", "digits, lowest first", "fraction"]));
    let questions = &|step: usize| vec![question(coded, step - 1)];
    let rows = Rows { opening, columns, row: &row, questions, closing: Vec::new() };
    let (blocks, followed) = Numbered::rows(result.entries.len(), 10, view).follow(&rows, view);
    let recap =
        view.recap(|| text!("$#first = #a$, $#second = #b$, $N = #top$, $D = #bottom$, $M = #m$", ..terms));
    let sections = vec![
        Section::new(
            "answer",
            "Answer",
            Role::Answer,
            result_blocks(formula!("#first #sign #second", ..terms), result, None, view),
        ),
        trade_off::section(&coded.bounds, base),
        Section::new(
            "start",
            "The number of digits",
            Role::Setup,
            [Block::Paragraph(bound)].into_iter().chain(recap).collect(),
        ),
        Section::new("table", "Entry by entry", Role::Working, blocks),
    ];
    followed.on(Page { statement: text!("$#a #sign #b$", ..terms), sections, ..Page::default() })
}

fn question(coded: &Coded, entry: usize) -> Question {
    let columns = coded.result.columns;
    let q = power(&coded.base, coded.digits);
    let question = Question::residue(
        text!(
            "What is the code of entry $(#i, #j)$, mod #q?",
            i = entry / columns + 1,
            j = entry % columns + 1,
            q
        ),
        &coded.codes[2].entries[entry],
        &coded.base.power(coded.digits),
        text!("The code of $a/b$ is $a$ times the inverse of $b$ mod #q.", q),
    );
    question.sign_slip()
}
