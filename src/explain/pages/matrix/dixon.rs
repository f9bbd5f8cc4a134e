//! The page for Dixon's exact inverse and exact solution.

use super::final_question;
use super::{CORNER, Precision, fractions, integers, letter_of_one, result_blocks, trade_off};
use crate::catalog::matrix::EUCLID_FROM;
use crate::document::{
    Block, Column, Formula, Page, Role, Row, Section, Table, Term, formula, terms, text, texts,
};
use crate::explain::shared::euclid::Euclid;
use crate::explain::shared::notation::{compact, counted, power, prime, sample};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Followed, Look, Numbered, Rows, numbers};
use crate::explain::theorems::CramerBounds;
use crate::explain::{Explained, View};
use crate::math::arith::Fraction;
use crate::math::matrix::{DixonSolution, Lifting, Matrix, System};
use num_bigint::BigInt;
use num_traits::One;

/// `right` is b, or `None` for the inverse.
pub fn page(
    a: &Matrix<Fraction>,
    right: Option<&Matrix<Fraction>>,
    system: &System,
    solved: &DixonSolution,
    result: &Matrix<Fraction>,
    view: &View,
) -> Explained {
    let base = &solved.base;
    let precision = Precision::of(base, &solved.bounds, solved.digits);
    let (letters, sought) = match right {
        Some(_) => (Letters::of('A', 'b', system), formula!("x")),
        None => {
            let given = letter_of_one(false, view);
            (Letters::of(given, 'I', system), formula!("#given^{−1}", given))
        }
    };

    let statement = match right {
        Some(b) => text!("$#a x = #b$", a = fractions(a), b = fractions(b)),
        None => text!("The inverse of $#given = #a$", given = letters.given, a = fractions(a)),
    };
    let named = |b| {
        let terms = terms!(a = fractions(a), b = fractions(b));
        let naming = text!("Write this as $A x = b$, with $A = #a$ and $b = #b$.", ..terms);
        [Block::Paragraph(naming)]
            .into_iter()
            .chain(view.recap(|| text!("$A = #a$, $b = #b$", ..terms)))
            .collect()
    };
    let naming = right.map(named).unwrap_or_default();
    let (table, followed) = lifting(system, solved, letters, view);
    let sections = vec![
        Section::new("answer", "Answer", Role::Answer, result_blocks(sought.clone(), result, None, view)),
        trade_off::section(&solved.bounds, base),
        start(system, solved, letters, naming, &precision, view),
        table,
        reconstruction(solved, result, letters, view),
    ];
    followed
        .on(Page { statement, sections, ..Page::default() })
        .ending_in(view, &|| final_question(&sought, result))
}

fn question(system: &System, solved: &DixonSolution, step: usize) -> Question {
    let base = &solved.base;
    let digit = base.shift_down(&base.reduce(solved.first_column.at(0, 0), step), step - 1);
    let left = column(&lifting_before(step, 1, system, solved).residual, false);
    let question = Question::residue(
        text!("The first column of $R_#i$ is #left. What is the first digit in $X_#i$?", i = step - 1, left),
        &digit,
        base.p(),
        text!("Multiply the first row of $C$ by that column, mod #p.", p = prime(base)),
    );
    question.sign_slip()
}

/// What the matrices of the equation are called.
#[derive(Clone, Copy)]
struct Letters {
    given: char,
    /// The given one, or S once its fractions have been cleared.
    lifted: char,
    right: char,
}

impl Letters {
    fn of(given: char, right: char, system: &System) -> Self {
        Self { given, lifted: if system.scales.iter().all(One::is_one) { given } else { 'S' }, right }
    }
}

fn start(
    system: &System,
    solved: &DixonSolution,
    Letters { given, lifted, right }: Letters,
    naming: Vec<Block>,
    precision: &Precision,
    view: &View,
) -> Section {
    let terms = terms!(given, right, c = integers(&solved.inverse), a = lifted, ..precision);
    let mut blocks = naming;
    if lifted == 'S' {
        let terms = terms!(
            scales = sample(&system.scales, 6, compact),
            whole = integers(&system.a),
            other = integers(&system.b),
            ..terms
        );
        blocks.push(Block::Paragraph(text!(
            "Multiplying the rows of #given and of #right by $#scales$ clears the fractions and keeps the \
             answer. That gives $S = #whole$ and $R_0 = #other$.",
            ..terms
        )));
    }
    blocks.extend([
        Block::Paragraph(text!(
            "The prime #p does not divide the determinant of #a, so elimination gives $C ≡ #a^{−1} ≡ #c \
             (mod #p)$.#note",
            ..terms
        )),
        Block::Paragraph(text!(
            "#sizes The first power of #p above $2ND$ is #q, so the number of digits that we need is $M = \
             #m$.",
            sizes = CramerBounds::of(solved).sizes(),
            ..terms
        )),
    ]);
    if lifted == 'S' {
        blocks.extend(view.recap(|| text!("$S = #s$", s = integers(&system.a))));
    }
    blocks.extend(view.recap(|| text!("$C = #c$, $N = #top$, $M = #m$", ..terms)));
    Section::new("start", "The prime and the digits", Role::Setup, blocks)
}

fn column(matrix: &Matrix<BigInt>, marked: bool) -> Formula {
    let write = |x: &BigInt| if marked { compact(x).marked() } else { compact(x) };
    sample(&matrix.first_columns(1).entries, CORNER, write).bracketed()
}

/// The lifting of the first few columns, replayed up to a step.
fn lifting_before<'a>(
    step: usize,
    columns: usize,
    system: &'a System,
    solved: &'a DixonSolution,
) -> Lifting<'a> {
    let mut lifting = Lifting::new(&system.a, &solved.inverse, &solved.base, system.b.first_columns(columns));
    (1..step).for_each(|_| drop(lifting.next_digits()));
    lifting
}

fn lifting(system: &System, solved: &DixonSolution, letters: Letters, view: &View) -> (Section, Followed) {
    let cursor = Numbered::rows(solved.digits, 10, view);
    let page = cursor.page(view);
    let terms = terms!(right = letters.right, a = letters.lifted, p = prime(&solved.base));
    // One column more than a formula shows, so that it knows to print its dots.
    let mut lifting = lifting_before(page.start, CORNER + 1, system, solved);
    let lifted: Vec<[Matrix<BigInt>; 3]> = page
        .clone()
        .map(|_| [lifting.residual.clone(), lifting.next_digits(), lifting.residual.clone()])
        .collect();
    let row = |step: usize, look: Look| {
        let [before, digits, after] = &lifted[step - page.start];
        let cells = vec![
            (step - 1).to_text(),
            column(before, false).to_text(),
            column(digits, look.is_current).to_text(),
        ];
        look.row(cells, || {
            let terms = terms!(
                i = step - 1,
                j = step,
                before = integers(before),
                digits = integers(digits),
                after = integers(after),
                ..terms
            );
            texts!(
                [
                    "What is left to solve for is $R_#i = #before$.",
                    "The digits of $#p^#i$ are $X_#i ≡ C R_#i ≡ #digits (mod #p)$.",
                    "Now #p divides $R_#i − #a X_#i$, which leaves $R_#j = (R_#i − #a X_#i)/#p = #after$."
                ],
                ..terms
            )
            .to_vec()
        })
    };
    let is_inverse = letters.right == 'I';
    let opening = vec![Block::Paragraph(text!(
        "Start from #start. Each step finds one digit of every entry, $X_i ≡ C R_i (mod \
         #p)$, and goes on with $R_{i+1} = (R_i − #a X_i)/#p$. The table shows the first column{; open a row \
         for more}.",
        start = text!(
            match letters.lifted {
                'S' => "$R_0$",
                _ if is_inverse => "$R_0 = I$, the identity matrix",
                _ => "$R_0 = #right$",
            },
            ..terms
        ),
        ..terms
    ))];
    let mut closing = Vec::new();
    if system.b.columns > 1 && solved.later_digits < solved.digits {
        closing.push(Block::Note(text!(
            "Once the first column has given its denominator, the others need only #count.",
            count = counted(&solved.later_digits.into(), "digit")
        )));
    }
    let columns = numbers(texts!(["$i$", "$R_i$", "digits $X_i$"]));
    let questions = &|step| vec![question(system, solved, step)];
    let (blocks, followed) = cursor.follow(&Rows { opening, columns, row: &row, questions, closing }, view);
    (Section::new("table", "Lifting, digit by digit", Role::Working, blocks), followed)
}

fn reconstruction(
    solved: &DixonSolution,
    result: &Matrix<Fraction>,
    Letters { given, right, .. }: Letters,
    view: &View,
) -> Section {
    let (residue, modulus) = (solved.first_column.at(0, 0), solved.base.power(solved.digits));
    let euclid = Euclid {
        residue: residue.clone(),
        modulus: (*modulus).clone(),
        bound: solved.bounds.numerators.clone(),
    };
    let (shown, pager) = view.paged(&EUCLID_FROM, euclid.rows().count(), 10);
    let rows = euclid
        .rows()
        .enumerate()
        .skip(shown.start)
        .take(shown.len())
        .map(|(index, row)| Row::of(Euclid::cells(index + 1, &row)));
    let terms = terms!(
        residue,
        x = result.at(0, 0),
        d = solved.denominator,
        whole = integers(&solved.numerators),
        given,
        right,
        q = power(&solved.base, solved.digits)
    );
    let mut blocks = vec![
        Block::Paragraph(text!(
            "The digits of the first entry spell #residue mod #q. Run Euclid’s algorithm on these two. \
             #legend The first remainder $r$ that is at most $N$ gives $r/t = #x$.",
            legend = euclid.legend(),
            ..terms
        )),
        Block::Table(Table { columns: Euclid::titles().map(Column::numbers).to_vec(), rows: rows.collect() }),
    ];
    blocks.extend(pager);
    blocks.push(Block::Paragraph(text!(
        "*The check.* All the entries have the common denominator $d = #d$, with numerators $Y = #whole$. \
         Multiplied out exactly, $#given Y = d #right$.",
        ..terms
    )));
    Section::new("reconstruction", "Back to fractions", Role::Commentary, blocks)
}
