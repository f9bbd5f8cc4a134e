//! How x and y are written, and what is done to them before their digits are set in columns.

use crate::document::{Atom, Block, Formula, formula, text};
use crate::explain::shared::notation::{compact, fraction, number, power, prime};
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Columns, Operation};
use num_traits::{One, Signed};

pub fn sign(operation: Operation) -> Formula {
    formula!(match operation {
        Operation::Add => "+",
        Operation::Subtract => "−",
        Operation::Multiply => "×",
        Operation::Divide => "÷",
    })
}

pub fn second_operand(operation: Operation, y: &Fraction) -> Formula {
    let written = fraction(y, number);
    let needs_brackets = y.numerator.is_negative() || (operation == Operation::Divide && written.0.len() > 1);
    if needs_brackets { written.bracketed() } else { written }
}

/// The powers of p that are taken out of x and y. A sum lines its digits up instead.
fn shifts(operation: Operation, worked: &Columns) -> [isize; 2] {
    match operation {
        Operation::Add | Operation::Subtract => [0, 0],
        Operation::Multiply | Operation::Divide => [worked.lowest[0], worked.lowest[1]],
    }
}

/// The numbers whose digits stand in the columns, such as "x" and "y/5".
pub fn names(operation: Operation, worked: &Columns, base: &Base) -> [Formula; 2] {
    let name = |letter: char, shift: isize| {
        let place = power(base, shift.unsigned_abs());
        let factors = (!worked.scale.is_one())
            .then(|| compact(&worked.scale))
            .into_iter()
            .chain((shift < 0).then(|| place.clone()));
        formula!(
            if shift > 0 { "#factors #letter / #place" } else { "#factors #letter" },
            factors = Formula::join(factors, &[Atom::Sign('·')]),
            letter,
            place
        )
    };
    let [x_shift, y_shift] = shifts(operation, worked);
    [name('x', x_shift), name('y', y_shift)]
}

/// What is done to x and y before their digits are set in columns.
pub fn preparation(
    operation: Operation,
    [x, y]: [&Fraction; 2],
    worked: &Columns,
    base: &Base,
) -> Vec<Block> {
    let [x_name, y_name] = names(operation, worked, base);
    let [x_shift, y_shift] = shifts(operation, worked);
    let unit =
        |z: &Fraction, shift: isize| z.times(&Fraction::whole(worked.scale.clone())).shifted(base, -shift);
    let scaled = text!(
        "The lowest digit of $y$ that is not $0$ has no inverse mod #p. So we first multiply both $x$ and \
         $y$ by #scale, which does not change their quotient.",
        scale = worked.scale,
        p = prime(base)
    );
    let shifted = text!(
        "Taking out the powers of #p gives $#x #sign #y = #p^#e · (#u #sign #w)$. So the columns hold the \
         digits of #first and of #second, and the lowest digit of the result goes in the place $#p^#e$.",
        p = prime(base),
        x,
        sign = sign(operation),
        y = second_operand(operation, y),
        e = worked.lowest[2],
        u = unit(x, x_shift),
        w = second_operand(operation, &unit(y, y_shift)),
        first = x_name,
        second = y_name
    );
    let lines =
        [(!worked.scale.is_one()).then_some(scaled), ([x_shift, y_shift] != [0, 0]).then_some(shifted)];
    lines.into_iter().flatten().map(Block::Paragraph).collect()
}
