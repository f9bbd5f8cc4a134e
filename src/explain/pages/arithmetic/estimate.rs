//! The page for numbers of which only the lowest digits are known.

use super::operands::{names, second_operand, sign};
use super::paper::Paper;
use super::{COLUMNS, table};
use crate::cast::Fit;
use crate::catalog::arithmetic::DIGITS_FROM;
use crate::document::{Block, Formula, Page, Role, Section, Term, Text, formula, terms, text};
use crate::explain::shared::expansion_notation::{
    composite_note, digit_pages, order_note, order_switch, placed, series_of,
};
use crate::explain::shared::notation::prime;
use crate::explain::shared::working::{Followed, Numbered};
use crate::explain::{Explained, View};
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Approximate, Columns, Estimate, Operation};

/// With more digits a number is written as one value and its error term.
const SERIES_TERMS: usize = 12;

fn place(base: &Base, exponent: isize) -> Formula {
    formula!("#p^#exponent", p = prime(base), exponent)
}

fn written(x: &Approximate, base: &Base) -> Text {
    let Some(precision) = x.precision else { return x.value.to_text() };
    match x.digits(base) {
        digits if digits.len() <= SERIES_TERMS => {
            series_of(base, x.valuation(base).unwrap_or(precision), &digits)
        }
        _ => text!("$#value + O(#place)$", value = x.value, place = place(base, precision)),
    }
}

pub fn page(operation: Operation, found: &Estimate, base: &Base, view: &View) -> Explained {
    let Estimate { operands: [x, y], result, .. } = found;
    let (order, switch) = order_switch(view);
    let sign = sign(operation);
    let digits = result.digits(base);
    let mut answer = vec![
        Block::Lead(text!("$x #sign y = #z$", sign, z = written(result, base))),
        Block::Paragraph(certain(result, base)),
    ];
    match result.valuation(base) {
        Some(v) if digits.len() <= SERIES_TERMS => answer.extend([
            Block::Facts(vec![(text!("in digits"), placed(base, v, digits, order).to_text())]),
            Block::Note(order_note(order, base)),
            Block::Controls(vec![switch]),
        ]),
        Some(v) => {
            answer.push(Block::Note(text!(
                "Lowest digit first, starting with that of #first.",
                first = place(base, v)
            )));
            answer.extend(digit_pages(view, &DIGITS_FROM, digits.len(), base, |places| {
                digits[places].to_vec()
            }));
        }
        None => {}
    }
    answer.extend(composite_note(base));
    let mut sections =
        vec![Section::new("answer", "Answer", Role::Answer, answer), start(operation, found, base, view)];
    let mut followed = Followed::default();
    if let total @ 1.. = column_count(operation, found, base) {
        let cursor = Numbered::rows(total, 12, view);

        let worked = Columns::of(operation, &x.value, &y.value, base, cursor.page(view).end - 1);
        let names = names(operation, &worked, base);
        let paper = Paper { operation, sign: &sign, names: &names, worked: &worked, base, order };
        let table;
        (table, followed) = table::section(operation, [&x.value, &y.value], &worked, &cursor, base, view);
        sections.extend([paper.section(&cursor, view), table]);
    }
    sections.extend(no_further(operation, found, base));
    let [first, second] = [x, y].map(|z| match z.precision {
        Some(_) => formula!("(#z)", z = written(z, base)),
        None => second_operand(operation, &z.value),
    });
    followed.on(Page {
        statement: text!("$#first #sign #second$", first, sign, second),
        sections,
        ..Page::default()
    })
}

fn certain(result: &Approximate, base: &Base) -> Text {
    let Some(precision) = result.precision else {
        return text!("This is exact, whatever the unknown digits are.");
    };
    text!(
        match result.value.is_zero() {
            true => "Every digit below the place #next is $0$, and the digit in that place is not certain.",
            false => "Every digit below the place #next is certain, and the digit in that place is not.",
        },
        next = place(base, precision)
    )
}

/// The columns that lie below the first uncertain place. A factor with no known digit leaves nothing to work out.
fn column_count(
    operation: Operation,
    Estimate { operands: [x, y], result, .. }: &Estimate,
    base: &Base,
) -> usize {
    let is_sum = matches!(operation, Operation::Add | Operation::Subtract);
    let Some(precision) = result.precision.filter(|_| is_sum || !(x.value.is_zero() || y.value.is_zero()))
    else {
        return 0;
    };
    let lowest = Columns::of(operation, &x.value, &y.value, base, 0).lowest[2];
    (precision - lowest).max(0).fit::<usize>().min(*COLUMNS.end())
}

/// How far the unknown digits of each operand reach.
fn start(operation: Operation, found: &Estimate, base: &Base, view: &View) -> Section {
    let [x, y] = &found.operands;
    let given = text!("$x = #x$ and $y = #y$", x = written(x, base), y = written(y, base));
    let meaning = text!(
        "Here #given. A term $O(#p^n)$ stands for some unknown multiple of $#p^n$.",
        given,
        p = prime(base)
    );
    let of_operand = |index: usize| {
        let own = found.operands[index].precision?;
        let reach = found.reaches[index]?;
        let terms = terms!(
            name = ['x', 'y'][index],
            other = ['y', 'x'][index],
            own = place(base, own),
            reach = place(base, reach),
            v = reach - own
        );
        Some(text!(
            match (operation, index) {
                (Operation::Add | Operation::Subtract, _) =>
                    "The unknown digits of #name change the result by a multiple of #own.",
                (Operation::Multiply, _) =>
                    "The unknown part $δ$ of #name is a multiple of #own. It adds $δ #other$ to the product. As #other \
                     has valuation at least #v, that is a multiple of #reach.",
                (Operation::Divide, 0) =>
                    "The unknown part $δ$ of $x$ is a multiple of #own. It adds $δ/y$ to the quotient. As $1/y$ has \
                     valuation #v, that is a multiple of #reach.",
                (Operation::Divide, _) =>
                    "The unknown part $δ$ of $y$ is a multiple of #own. It changes the quotient by \
                     $\\frac{x}{y} − \\frac{x}{y + δ} = δ · \\frac{x}{y(y + δ)}$. The last fraction has valuation \
                     at least #v, so the change is a multiple of #reach.",
            },
            ..terms
        ))
    };
    let outcome = match found.result.precision {
        Some(precision) => text!(
            "So every digit of the result below the place #next is certain. To find them, we take the unknown \
             digits to be $0$.",
            next = place(base, precision)
        ),
        None => text!("One of the two is exactly $0$, and so is the result."),
    };
    let lines = [meaning].into_iter().chain((0..2).filter_map(of_operand)).chain([outcome]);
    let blocks = lines.map(Block::Paragraph).chain(view.recap(|| given));
    Section::new("start", "How many digits are certain", Role::Setup, blocks.collect())
}

/// Two cases that fit what is known, and differ in the next digit.
fn no_further(operation: Operation, found: &Estimate, base: &Base) -> Option<Section> {
    let precision = found.result.precision?;
    let case = |[a, b]: &[Fraction; 2]| {
        let result = Approximate::new(&operation.apply(a, b), precision + 1, base);
        text!(
            "$#a #sign #b = #z$",
            a,
            sign = sign(operation),
            b = second_operand(operation, b),
            z = written(&result, base)
        )
    };
    let usual = found.operands.clone().map(|z| z.value);
    let rivals = found.rivals(operation, base)?;
    let changed = |index: usize| {
        let step = place(base, found.operands[index].precision.filter(|_| rivals[index] != usual[index])?);
        Some(text!(
            "#name could also be $#usual + #step = #rival$",
            name = ['x', 'y'][index],
            usual = usual[index],
            rival = rivals[index],
            step
        ))
    };
    let reason = text!(
        "With the unknown digits all $0$, the two numbers are #a and #b, and #usual. But #changes, and then #rival. \
         The two results differ in the place #next.",
        a = usual[0],
        b = usual[1],
        usual = case(&usual),
        changes = Text::list((0..2).filter_map(changed), "and"),
        rival = case(&rivals),
        next = place(base, precision)
    );
    Some(Section::new(
        "limit",
        "Why no further digit is certain",
        Role::Commentary,
        vec![Block::Paragraph(reason)],
    ))
}
