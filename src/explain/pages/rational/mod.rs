//! The page for the fraction behind some digits.

pub mod residue;

use crate::cast::Fit;
use crate::catalog::Tool;
use crate::document::{Block, Column, Formula, Page, Role, Section, Term, Text, formula, terms, text, texts};
use crate::explain::shared::euclid::Euclid;
use crate::explain::shared::expansion_notation::{DigitString, composite_note, order_note};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::final_answers;
use crate::explain::shared::notation::{counted, power, prime};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Followed, Look, Numbered, Rows};
use crate::explain::{Explained, View};
use crate::input::DigitOrder;
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Expansion, Written, unique_bound};
use num_bigint::BigInt;
use num_traits::Signed;

const SHOWN_DIGITS: usize = 40;
const SERIES_STEPS: usize = 4;

/// `found` is the expansion of the fraction that the digits give, if they give one.
pub fn page(
    written: &Written,
    base: &Base,
    order: DigitOrder,
    found: Option<&Expansion>,
    view: &View,
) -> Explained {
    let Worked { mut answer, working, followed } = match found {
        Some(found) if !written.period.is_empty() => from_period(written, &found.x, base, order, view),
        _ => from_code(written, base, order, found, view),
    };
    let other_way = text!(match order {
        DigitOrder::LowestFirst => "{ For the other tools’ digits, choose “highest first”.}",
        DigitOrder::HighestFirst => "",
    });
    answer.push(Block::Note(Text::join([order_note(order, base), other_way], "")));
    answer.extend(composite_note(base));
    answer.extend(found.filter(|found| found.x.numerator.bits() + found.x.denominator.bits() < 4000).map(
        |found| {
            Block::Note(
                text!("{Expand it again}").linked(Tool::Padic.link().with("x", &found.x).with("p", base.p())),
            )
        },
    ));
    let mut sections = vec![Section::new("answer", "Answer", Role::Answer, answer)];
    sections.extend(found.map(|found| picture(found, None)));
    sections.push(working);
    followed
        .on(Page {
            statement: text!(
                "The fraction with the #p-adic digits #digits",
                digits = as_typed(written, base, order),
                p = prime(base)
            ),
            sections,
            ..Page::default()
        })
        .ending_in(view, &|| {
            Some(final_answers::one_fraction(
                text!("Which fraction is it?"),
                &found?.x,
                text!("That fraction has other digits."),
            ))
        })
}

/// The same string is another number from its other end, so the answer says which end was taken.
fn reading(order: DigitOrder) -> Text {
    text!(match order {
        DigitOrder::LowestFirst => "With the lowest digit on the *left*",
        DigitOrder::HighestFirst => "With the lowest digit on the *right*",
    })
}

struct Worked {
    answer: Vec<Block>,
    working: Section,
    followed: Followed,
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
        v = -fractional.fit::<isize>(),
        lowest,
        count = leading.len() + period.len()
    )
}

/// The parts of a periodic expansion: A, B and the sum of the series.
struct Series {
    head: BigInt,
    block: BigInt,
    sum: Fraction,
    /// For each step, what it finds and why.
    findings: [Text; SERIES_STEPS],
    reasons: [Text; SERIES_STEPS],
}

impl Series {
    fn of(written: &Written, x: &Fraction, base: &Base) -> Self {
        let (start, length) = (written.leading.len(), written.period.len());
        let (head, block) = (Written::value(&written.leading, base), Written::value(&written.period, base));
        let sum = Fraction::new(1.into(), 1 - &*base.power(length));
        let terms = terms!(p = prime(base), s = power(base, start), t = power(base, length));
        let findings = texts!(
            [
                "The digits before the period spell $A = #head$.",
                "The period spells $B = #block$.",
                "$1 + q + q^2 + … = #sum$ for $q = #t$.",
                match written.lowest {
                    0 => "$#head + #s · #block · (#sum) = #x$",
                    _ => "$#p^#v · (#head + #s · #block · (#sum)) = #x$",
                },
            ],
            head,
            block,
            sum,
            x,
            v = written.lowest,
            ..terms
        );
        let reasons = texts!(
            [
                "The lowest of them counts once, and each further one #p times as much as the one before.",
                "It has #length, so each repetition is #t times the one before.",
                "Powers of #p are small in $ℤ_#p$, so the geometric series converges, to $1/(1 − q)$.",
                "The period starts at the place #s of the digits, after those of $A$.",
            ],
            length = counted(&length.into(), "digit"),
            ..terms
        );
        Self { head, block, sum, findings, reasons }
    }
}

fn from_period(written: &Written, x: &Fraction, base: &Base, order: DigitOrder, view: &View) -> Worked {
    let series = Series::of(written, x, base);
    let row = &|step: usize, look: Look| {
        look.row(vec![step.to_text(), series.findings[step - 1].clone()], || {
            vec![series.reasons[step - 1].clone()]
        })
    };
    let questions = &|step| vec![question(written, base, x, &series, step)];
    let columns = texts!(["step", "what it finds"]).map(Column::words).to_vec();
    let rows = Rows {
        opening: Vec::from_iter(view.is_deck.then(|| Block::Paragraph(order_note(order, base)))),
        columns,
        row,
        questions,
        closing: Vec::new(),
    };
    let (table, followed) = Numbered::rows(SERIES_STEPS, 12, view).follow(&rows, view);
    Worked {
        answer: vec![Block::Lead(text!(
            "#reading, these digits are exactly #x.",
            reading = reading(order),
            x
        ))],
        working: Section::new("table", "Summing the series", Role::Working, table),
        followed,
    }
}

/// The reconstruction of a finite code.
fn euclid(written: &Written, base: &Base) -> Euclid {
    let modulus = (*base.power(written.leading.len())).clone();
    Euclid { residue: Written::value(&written.leading, base), bound: unique_bound(&modulus), modulus }
}

fn question(written: &Written, base: &Base, x: &Fraction, series: &Series, step: usize) -> Question {
    let prompt = text!(
        match step {
            1 => "What number $A$ do the digits before the period spell?",
            2 => "What number $B$ does the period spell?",
            3 => "The series $1 + q + q^2 + …$ for $q = #t$ is $−1/d$. What is $d$?",
            _ => "Put the parts together. What is the numerator, in lowest terms?",
        },
        t = power(base, written.period.len())
    );
    let answer = [&series.head, &series.block, &series.sum.denominator, &x.numerator][step - 1];
    Question::number(prompt, answer, series.reasons[step - 1].clone())
}

fn from_code(
    written: &Written,
    base: &Base,
    order: DigitOrder,
    found: Option<&Expansion>,
    view: &View,
) -> Worked {
    let euclid = euclid(written, base);
    let n = written.leading.len();
    let scale = if written.lowest == 0 {
        Text::default()
    } else {
        text!(", before the point multiplies it by $#p^#v$", p = prime(base), v = written.lowest)
    };
    let terms = terms!(residue = euclid.residue, bound = euclid.bound, scale, q = power(base, n));
    let answer = match found {
        Some(found) => vec![
            Block::Lead(text!(
                "#reading, the simplest fraction with these digits is #x.",
                reading = reading(order),
                x = found.x
            )),
            Block::Paragraph(text!(
                "Only one fraction with numerator and denominator up to $N = #bound$ has these lowest \
                 digits#scale. A fraction with larger terms may have them too{, and needs more digits}.",
                ..terms
            )),
        ],
        None => vec![Block::Lead(text!(
            "Too few digits. #reading, no fraction with numerator and denominator up to $N = #bound$ has \
             these digits.{ Give more, or mark the period.}",
            reading = reading(order),
            ..terms
        ))],
    };

    let introduction = text!(
        "The digits spell #residue mod #q. Run Euclid’s algorithm on these two until the remainder $r$ is \
         at most $N = #bound$, the largest number with $2N^2 < #q$.",
        ..terms
    );
    let (working, followed) = reconstruction(introduction, &euclid, found.is_some(), view);
    Worked { answer, working, followed }
}

fn reconstruction(introduction: Text, euclid: &Euclid, succeeds: bool, view: &View) -> (Section, Followed) {
    let is_beyond = euclid.rows().last().is_some_and(|row| row.t.abs() > euclid.bound);
    let ending = text!(match (succeeds, is_beyond) {
        (true, _) =>
            "In the last row $t$ is within $N$ too, and shares no factor with $r$. So the fraction is $r/t$.",
        (false, true) => "In the last row $t$ is beyond $N$, so $r/t$ is no answer.",
        (false, false) => "In the last row $t$ shares a factor with $r$, so $r/t$ is no answer.",
    });
    let opening = Block::Paragraph(Text::join([introduction, euclid.legend()], " "));
    let (blocks, followed) = euclid.follow(opening, Block::Note(ending), view);
    (Section::new("table", "Rational reconstruction", Role::Working, blocks), followed)
}
