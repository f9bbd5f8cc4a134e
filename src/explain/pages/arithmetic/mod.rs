//! The page for adding, subtracting, multiplying and dividing digit by digit.

mod operands;
mod paper;

use crate::cast::Fit;
use crate::catalog::common::PANEL;
use crate::document::{Atom, Block, Formula, Page, Role, Section, Term, Text, formula, terms, text, texts};
use crate::explain::shared::expansion_notation::{
    composite_note, one_line, order_note, order_switch, period_length, series,
};
use crate::explain::shared::expansion_picture::picture;
use crate::explain::shared::notation::{compact, omitted, operand, prime};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows, numbers};
use crate::explain::{Explained, View};
use crate::limits;
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Column, Columns, Expansion, Operation, Period};
use operands::{names, preparation, second_operand, sign};
use paper::Paper;

const COLUMNS: std::ops::RangeInclusive<usize> = 12..=240;
/// Enough for every column of the first page.
const SHOWN_PRODUCTS: usize = 12;

/// The expansions are those of x, y and the result.
pub fn page(operation: Operation, [x, y, result]: &[Expansion; 3], view: &View) -> Explained {
    let (order, switch) = order_switch(view);
    let base = &result.base;
    let period = if let Period::Listed(length) = result.period { length } else { *COLUMNS.end() };
    let cursor =
        Numbered::rows((result.preperiod + period).clamp(*COLUMNS.start(), *COLUMNS.end()), 12, view);
    // One column more than the page has, since practice asks about the next.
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
    let (table, followed) = table(operation, [&x.x, &y.x], &worked, &cursor, base, view);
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
    followed.on(Page {
        statement: text!("$#x #sign #y$ in #p-adic digits", ..terms),
        sections,
        ..Page::default()
    })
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

fn table(
    operation: Operation,
    operands: [&Fraction; 2],
    worked: &Columns,
    cursor: &Cursor<Numbered>,
    base: &Base,
    view: &View,
) -> (Section, Followed) {
    let [x, y] = names(operation, worked, base);
    let terms = terms!(p = prime(base), x, y);
    let introduction = text!(
        match operation {
            Operation::Add => {
                "Add the two digits of each place and the carry, from the lowest place up. What exceeds a \
                 digit is carried on."
            }
            Operation::Subtract => {
                "Subtract the digits of each place, from the lowest place up. A carry of $−1$ is a borrow."
            }
            Operation::Multiply => {
                "From the lowest up, let #x have the digits $x_0, x_1, …$ and #y the digits $y_0, y_1, …$. \
                 Column \
                 $n$ adds up its carry and every product $x_i y_j$ with $i + j = n$."
            }
            Operation::Divide => {
                "Division also starts at the lowest place, and needs no guessing. Let $y_0$ be the lowest \
                 digit of #y. Each digit $q$ of the result solves $q y_0 ≡ s (mod #p)$, \
                 where $s$ is the total in its column: the digit of #x and the carry, less each earlier \
                 digit of the result times the digit of #y that it meets there. The carry is then $(s − q \
                 y_0)/#p$."
            }
        },
        ..terms
    );
    let row = |step: usize, look: Look| {
        let n = step - 1;
        let Column { carry_in, total, digit, carry_out } = &worked.columns[step - 1];
        let d = if look.is_current { compact(digit).marked() } else { compact(digit) };
        let place = formula!("#p^#e", e = worked.lowest[2] + n.fit::<isize>(), ..terms);
        let cells = [
            place,
            compact(&worked.x[n]),
            compact(&worked.y[n]),
            compact(carry_in),
            compact(total),
            d.clone(),
            compact(carry_out),
        ];
        look.row(cells.iter().map(Term::to_text).collect(), || {
            let terms = terms!(
                d,
                total,
                digit,
                sum = column_sum(operation, worked, n),
                carry = operand(carry_in),
                out = carry_out,
                factor = operand(carry_out),
                first = worked.y[0],
                ..terms
            );
            let outcome = text!(
                match operation {
                    Operation::Divide =>
                        "Solve $#first · q ≡ #total (mod #p)$ to get the digit $q = #d$. The carry is \
                         $(#total − \
                         #digit · #first)/#p = #out$.",
                    _ => "As $#total = #digit + #factor · #p$, write #d and carry #out.",
                },
                ..terms
            );
            vec![text!("With the carry, this column holds $#sum + #carry = #total$.", ..terms), outcome]
        })
    };
    let mut opening = preparation(operation, operands, worked, base);
    opening.push(Block::Paragraph(introduction));
    let titles = texts!(
        [
            if worked.lowest[..2] == [worked.lowest[2]; 2] { "place" } else { "result’s place" },
            "of #x",
            "of #y",
            "carry in",
            "total",
            "digit",
            "carry out"
        ],
        ..terms
    );
    let questions = &|step: usize| vec![question(operation, worked, base, step - 1)];
    let rows = Rows { opening, columns: numbers(titles), row: &row, questions, closing: Vec::new() };
    let (blocks, followed) = cursor.follow(&rows, view);
    (Section::new("table", "Digit by digit", Role::Working, blocks), followed)
}

fn column_sum(operation: Operation, Columns { x, y, columns, .. }: &Columns, n: usize) -> Formula {
    let times = |a, b| formula!("#a · #b", a = compact(a), b = compact(b));
    let (sign, mut parts): (char, Vec<Formula>) = match operation {
        Operation::Add => ('+', vec![compact(&x[n]), compact(&y[n])]),
        Operation::Subtract => ('−', vec![compact(&x[n]), compact(&y[n])]),
        Operation::Multiply => ('+', (0..=n).map(|i| times(&x[i], &y[n - i])).collect()),
        Operation::Divide => (
            '−',
            [compact(&x[n])].into_iter().chain((0..n).map(|i| times(&columns[i].digit, &y[n - i]))).collect(),
        ),
    };
    let hidden = parts.split_off(parts.len().min(SHOWN_PRODUCTS)).len();
    let mut sum = Formula::join(parts, &[Atom::Sign(sign)]);
    sum.0.extend(if hidden > 0 { omitted(sign, hidden, "product").0 } else { Vec::new() });
    sum
}

fn question(operation: Operation, worked: &Columns, base: &Base, n: usize) -> Question {
    let Column { carry_in, total, digit, .. } = &worked.columns[n];
    let terms =
        terms!(x = worked.x[n], y = worked.y[n], carry = carry_in, sum = column_sum(operation, worked, n));
    let [first, second] = names(operation, worked, base);
    let prompt = text!(
        "The next digit of #first is #x, and that of #second is #y. What is the next digit of the result?",
        first,
        second,
        ..terms
    );
    let question = Question::residue(
        prompt,
        digit,
        base.p(),
        text!("The column holds $#sum$ and the carry #carry.", ..terms),
    );
    match operation {
        Operation::Divide => {
            question.slip(total, text!("That is what is left. It still has to be divided by $y_0$."))
        }
        _ => question.slip(&(total - carry_in), text!("The carry #carry is missing.", ..terms)),
    }
}
