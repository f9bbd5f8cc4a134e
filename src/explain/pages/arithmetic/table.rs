//! The columns as a working, one to a row.

use super::operands::{names, preparation};
use crate::cast::Fit;
use crate::document::{Atom, Block, Formula, Role, Section, Term, formula, terms, text, texts};
use crate::explain::shared::notation::{compact, omitted, operand, prime};
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows, numbers};
use crate::explain::{Question, View};
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Column, Columns, Operation};

/// Enough for every column of the first page.
const SHOWN_PRODUCTS: usize = 12;

pub fn section(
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
    let questions = &|step: usize| {
        let [x, y] = operands;
        vec![question(operation, &Columns::of(operation, x, y, base, step), base, step - 1)]
    };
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
