//! The page for Dixon's exact inverse and exact solution.

use super::{CORNER, fractions, integers, precision_terms, result_blocks, trade_off};
use crate::document::{
    Block, Column, Formula, Page, Place, Row, Section, Table, Term, Terms, formula, terms, text,
};
use crate::explain::View;
use crate::explain::shared::euclid::Euclid;
use crate::explain::shared::notation::{compact, sample};
use crate::explain::shared::question::Question;
use crate::explain::shared::steps::Steps;
use crate::math::arith::Fraction;
use crate::math::matrix::{Lifting, Matrix, Solved, System};
use num_bigint::BigInt;
use num_traits::One;

/// `right` is b, or `None` for the inverse.
pub fn page(
    a: &Matrix<Fraction>,
    right: Option<&Matrix<Fraction>>,
    system: &System,
    solved: &Solved,
    result: &Matrix<Fraction>,
    view: &View,
) -> Page {
    let base = &solved.base;
    let terms = terms!(precision_terms(base, &solved.bounds, solved.digits);
        a = fractions(a),
        c = integers(&solved.inverse),
        right = formula!(if right.is_some() { "b" } else { "I" }),
    );
    let statement = match right {
        Some(b) => terms!(terms; b = fractions(b)).text("$#a x = #b$"),
        None => terms.text("The inverse of $A = #a$"),
    };
    let steps = Steps::read(view, solved.digits, 10);
    steps.ask(view, |step| {
        let digit = base.shift_down(&base.reduce(solved.first_column.at(0, 0), step), step - 1);
        let lifting = lifting_before(step, 1, system, solved);
        let terms = terms!(terms; i = step - 1, left = column(&lifting.residual, false));
        let prompt = terms.text("The first column of $R_#i$ is #left. What is the first digit in $X_#i$?");
        Question::residue(
            prompt,
            &digit,
            base.p(),
            terms.text("Multiply the first row of $C$ by that column, mod #p."),
        )
        .sign_slip()
    });
    let sections = vec![
        Section::new(
            "answer",
            "Answer",
            Place::Above,
            result_blocks(formula!(if right.is_some() { "x" } else { "A^{−1}" }), result, view),
        ),
        trade_off::section(&solved.bounds, base),
        start(system, &terms),
        lifting(system, solved, &steps, &terms),
        reconstruction(solved, result, &terms, view),
    ];
    Page { statement, sections, stepper: steps.stepper(), ..Page::default() }
}

fn start(system: &System, terms: &Terms) -> Section {
    let mut blocks = Vec::new();
    if !system.scales.iter().all(One::is_one) {
        let terms = terms!(terms; scales = sample(&system.scales, 6, compact), whole = integers(&system.a));
        blocks.push(Block::Paragraph(terms.text("Multiplying the rows of $A$ and of #right by $#scales$ clears the fractions and keeps the answer. From here on $A = #whole$.")));
    }
    blocks.extend([
        Block::Paragraph(terms.text("The prime #p does not divide $det ~ A$, so elimination gives $C ≡ A^{−1} ≡ #c (mod #p)$.#note")),
        Block::Paragraph(terms.text("By *Hadamard’s bound*, a determinant is at most the product of the lengths of its columns. So by Cramer’s rule every denominator is at most $D = #bottom$, and every numerator at most $N = #top$. The first power of #p above $2ND$ is #q, so $M = #m$ digits are enough.")),
    ]);
    Section::new("start", "The prime and the digits", Place::Steps, blocks)
}

fn column(matrix: &Matrix<BigInt>, marked: bool) -> Formula {
    let write = |x: &BigInt| if marked { compact(x).marked() } else { compact(x) };
    sample(&matrix.first_columns(1).entries, CORNER, write).bracketed()
}

/// The lifting of the first few columns, replayed up to a step.
fn lifting_before<'a>(step: usize, columns: usize, system: &'a System, solved: &'a Solved) -> Lifting<'a> {
    let mut lifting = Lifting::new(&system.a, &solved.inverse, &solved.base, system.b.first_columns(columns));
    (1..step).for_each(|_| drop(lifting.next_digits()));
    lifting
}

fn lifting(system: &System, solved: &Solved, steps: &Steps, terms: &Terms) -> Section {
    // One column more than a formula shows, so that it knows to print its dots.
    let mut lifting = lifting_before(steps.shown.start, CORNER + 1, system, solved);
    let row = |step: usize| {
        let (before, digits) = (lifting.residual.clone(), lifting.next_digits());
        let cells = vec![
            (step - 1).to_text(),
            column(&before, false).to_text(),
            column(&digits, steps.is_current(step)).to_text(),
        ];
        steps.row(step, cells, || {
            let terms = terms!(terms; i = step - 1, j = step, before = integers(&before), digits = integers(&digits), after = integers(&lifting.residual));
            ["What is left to solve for is $R_#i = #before$.", "The digits of $#p^#i$ are $X_#i ≡ C R_#i ≡ #digits (mod #p)$.", "Now #p divides $R_#i − A X_#i$, which leaves $R_#j = #after$."]
                .map(|line| terms.text(line))
                .to_vec()
        })
    };
    let mut blocks = vec![Block::Paragraph(terms.text("Start from $R_0 = #right$. Each step finds one digit of every entry, $X_i ≡ C R_i (mod #p)$, and goes on with $R_{i+1} = (R_i − A X_i)/#p$. The table shows the first column{; open a row for more}."))];
    blocks.extend(steps.table(["$i$", "$R_i$", "digits $X_i$"].map(|title| text!(title)), row));
    if system.b.columns > 1 && solved.later_digits < solved.digits {
        blocks.push(Block::Note(text!(
            "Once the first column has given its denominator, #count digits do for the others.",
            count = solved.later_digits
        )));
    }
    Section::new("table", "Dixon’s lifting", Place::Steps, blocks)
}

fn reconstruction(solved: &Solved, result: &Matrix<Fraction>, terms: &Terms, view: &View) -> Section {
    let (residue, modulus) = (solved.first_column.at(0, 0), solved.base.power(solved.digits));
    let euclid = Euclid { residue, modulus: &modulus, bound: &solved.bounds.numerators };
    let (shown, pager) = view.paged("euclid", euclid.rows().count(), 10);
    let rows = euclid
        .rows()
        .enumerate()
        .skip(shown.start)
        .take(shown.len())
        .map(|(index, row)| Row::of(Euclid::cells(index + 1, &row)));
    let terms = terms!(terms; residue, x = result.at(0, 0), d = solved.denominator, whole = integers(&solved.numerators));
    let mut blocks = vec![
        Block::Paragraph(terms.text("The digits of the first entry spell #residue mod #q. Euclid’s algorithm on these two, stopped at the first $r ≤ N$, gives $r/t = #x$.")),
        Block::Table(Table { columns: Euclid::titles().map(Column::numbers).to_vec(), rows: rows.collect() }),
    ];
    blocks.extend(pager);
    blocks.push(Block::Paragraph(terms.text("*The check.* All the entries have the common denominator $d = #d$, with numerators $Y = #whole$. Multiplied out in whole numbers, $A Y$ is exactly $d$ times #right.")));
    Section::new("reconstruction", "Back to fractions", Place::Steps, blocks)
}
