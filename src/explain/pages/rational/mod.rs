//! The page for the fraction behind some digits.

use crate::document::{
    Block, Column, Formula, Page, Place, Section, Term, Terms, Text, formula, terms, text,
};
use crate::explain::View;
use crate::explain::shared::euclid::Euclid;
use crate::explain::shared::expansion_notation::{DigitString, order_note};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::notation::{power, prime};
use crate::explain::shared::question::Question;
use crate::explain::shared::steps::Steps;
use crate::input::DigitOrder;
use crate::link::Link;
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Expansion, Written, unique_bound};

const SHOWN_DIGITS: usize = 40;

/// `found` is the expansion of the fraction that the digits give, if they give one.
pub fn page(
    written: &Written,
    base: &Base,
    order: DigitOrder,
    found: Option<&Expansion>,
    view: &View,
) -> Page {
    let terms = terms!(
        p = prime(base),
        digits = as_typed(written, base, order),
        order = order_note(order, base),
        n = written.leading.len()
    );
    let terms = found.map_or_else(|| terms.clone(), |found| terms!(terms; x = found.x));
    let (mut answer, working, steps) = if written.period.is_empty() {
        from_code(written, base, found, &terms, view)
    } else {
        from_period(written, base, &terms, view)
    };
    answer.push(Block::Note(terms.text("#order")));
    answer.extend(found.filter(|found| found.x.numerator.bits() + found.x.denominator.bits() < 4000).map(
        |found| {
            Block::Note(
                text!("Expand it again").linked(Link::to("padic").with("x", &found.x).with("p", base.p())),
            )
        },
    ));
    let mut sections = vec![Section::new("answer", "Answer", Place::Above, answer)];
    sections.extend(found.map(|found| picture(found, None)));
    sections.push(working);
    Page {
        statement: terms.text("#digits in base #p"),
        sections,
        stepper: steps.stepper(),
        ..Page::default()
    }
}

fn as_typed(Written { lowest, leading, period }: &Written, base: &Base, order: DigitOrder) -> Formula {
    let fractional = lowest.unsigned_abs();
    let start = leading.len().max(fractional);
    let mut digits: Vec<_> =
        leading.iter().chain(period.iter().cycle()).take(start + period.len()).cloned().collect();
    if digits.len() <= SHOWN_DIGITS {
        return DigitString { base, period: start..digits.len(), digits, fractional, marked: None }
            .write(order);
    }
    digits.truncate(SHOWN_DIGITS / 2);
    let lowest = DigitString { base, digits, fractional: 0, period: 0..0, marked: None }.write(order);
    formula!(
        "#p^#v · (#lowest) ~ (#count ~ \\text{digits given})",
        p = prime(base),
        v = -(fractional as isize),
        lowest,
        count = leading.len() + period.len()
    )
}

fn from_period(written: &Written, base: &Base, terms: &Terms, view: &View) -> (Vec<Block>, Section, Steps) {
    let (s, t) = (written.leading.len(), written.period.len());
    let (head, block) = (Written::value(&written.leading, base), Written::value(&written.period, base));
    let series = Fraction::new(1.into(), 1 - &*base.power(t));
    let terms = terms!(terms; head, block, series, s = power(base, s), t = power(base, t), length = t, v = written.lowest);
    let lines = [
        ("The digits before the period spell $A = #head$.", "Read them as an ordinary number in base #p."),
        (
            "The period spells $B = #block$.",
            "It has #length digits, so each repetition is #t times the one before.",
        ),
        (
            "$1 + q + q^2 + … = #series$ for $q = #t$.",
            "Powers of #p are small in $ℤ_#p$, so the geometric series converges, to $1/(1 − q)$.",
        ),
        (
            if written.lowest == 0 {
                "$#head + #s · #block · (#series) = #x$"
            } else {
                "$#p^#v · (#head + #s · #block · (#series)) = #x$"
            },
            "The period starts at the place #s of the digits, after those of $A$.",
        ),
    ];
    let steps = Steps::read(view, lines.len(), lines.len());
    steps.ask(view, |step| {
        let (prompt, answer) = match step {
            1 => ("What number $A$ do the digits before the period spell?", head.clone()),
            2 => ("What number $B$ does the period spell?", block.clone()),
            3 => (
                "The series $1 + q + q^2 + …$ for $q = #t$ is $−1/d$. What is $d$?",
                series.denominator.clone(),
            ),
            _ => (
                "Put the parts together. What is the numerator, in lowest terms?",
                written.exact(base).map(|x| x.numerator).unwrap_or_default(),
            ),
        };
        Question::number(terms.text(prompt), &answer, terms.text(lines[step - 1].1))
    });
    let row = |step: usize| {
        steps.row(step, vec![step.to_text(), terms.text(lines[step - 1].0)], || {
            vec![terms.text(lines[step - 1].1)]
        })
    };
    let table =
        steps.table_of(["step", "what it finds"].map(|title| Column::words(text!(title))).to_vec(), row);
    (
        vec![Block::Lead(terms.text("These digits are exactly #x."))],
        Section::new("table", "Summing the series", Place::Steps, table),
        steps,
    )
}

fn from_code(
    written: &Written,
    base: &Base,
    found: Option<&Expansion>,
    terms: &Terms,
    view: &View,
) -> (Vec<Block>, Section, Steps) {
    let (residue, modulus) = (Written::value(&written.leading, base), base.power(written.leading.len()));
    let bound = unique_bound(&modulus);
    let scale = if written.lowest == 0 {
        Text::default()
    } else {
        text!(" The point then multiplies it by $#p^#v$.", p = prime(base), v = written.lowest)
    };
    let terms = terms!(terms; residue, bound, scale, q = power(base, written.leading.len()));
    let answer = match found {
        Some(_) => vec![
            Block::Lead(terms.text("The simplest fraction that starts with these digits is #x.")),
            Block::Paragraph(terms.text("Only one fraction with numerator and denominator up to $N = #bound$ has these #n digits.#scale If yours may have larger terms, this need not be it: give more digits.")),
        ],
        None => vec![Block::Lead(terms.text("Too few digits: no fraction with numerator and denominator up to $N = #bound$ starts with these #n. Give more digits, or mark the period."))],
    };
    let euclid = Euclid { residue: &residue, modulus: &modulus, bound: &bound };
    let steps = Steps::read(view, euclid.rows().count(), 12);
    steps.ask(view, |step| {
        let r = euclid.rows().nth(step - 1).map(|row| row.r).unwrap_or_default();
        let hint = text!("The first two are the modulus and the residue. Each later one is what is left of dividing the two before it.");
        Question::number(text!("What is the remainder $r$ of row #i?", i = step - 1), &r, hint)
    });
    let mut blocks = vec![Block::Paragraph(terms.text("The digits spell #residue mod #q. Run Euclid’s algorithm on these two until $r ≤ N$, where $N = #bound$ is the largest number with $2N^2 < #q$."))];
    blocks.extend(euclid.table(&steps));
    blocks.push(Block::Note(terms.text(match found {
        Some(_) => "In the last row $t$ is within $N$ too, so the fraction is $r/t$.",
        None => "In the last row $t$ is beyond $N$, or shares a factor with $r$, so $r/t$ is no answer.",
    })));
    (answer, Section::new("table", "Rational reconstruction", Place::Steps, blocks), steps)
}
