//! The pages for matrices: exact arithmetic, and that mod n.

pub mod codes;
pub mod dixon;
mod modular;
mod modular_inverse;
mod trade_off;

pub use modular::{ModularCombination, Reduced};
pub use modular_inverse::ModularInverse;

use crate::catalog::matrix::{COLUMNS_FROM, NAMES, ROWS_FROM};
use crate::document::{Atom, Block, Column, Control, Formula, Row, Table, Term, Text, formula, terms, text};
use crate::explain::View;
use crate::explain::shared::notation::{compact, fraction, number, power, prime, prime_note};
use crate::explain::shared::question::{Question, unreadable};
use crate::input::{Name, read_matrix};
use crate::math::arith::{Base, Fraction};
use crate::math::matrix::{Bounds, Matrix};
use num_bigint::BigInt;

/// A formula shows this many rows and columns, then dots.
const CORNER: usize = 4;
pub const RESULT_FILE: &str = "result.csv";

/// What both pages say of the prime, the bounds N and D, and the number of digits M.
struct Precision<'a> {
    p: Formula,
    note: Text,
    m: usize,
    q: Formula,
    top: &'a BigInt,
    bottom: &'a BigInt,
}

impl<'a> Precision<'a> {
    fn of(base: &Base, bounds: &'a Bounds, digits: usize) -> Self {
        Self {
            p: prime(base),
            note: prime_note(base),
            m: digits,
            q: power(base, digits),
            top: &bounds.numerators,
            bottom: &bounds.denominators,
        }
    }
}

/// What the matrix that is inverted is called.
fn letter_of_one(is_modular: bool, view: &View) -> char {
    view.read(&NAMES, |names| (names.1.is_none() && names.suit(is_modular)).then_some(names.0)).unwrap_or('A')
}

/// What the matrices of a sum, a difference or a product are called.
fn letters_of_two(is_modular: bool, view: &View) -> [char; 2] {
    view.read(&NAMES, |names| Some([names.0, names.1.filter(|_| names.suit(is_modular))?]))
        .unwrap_or(['A', 'B'])
}

/// Asks for an exact result, if it is small enough to type.
fn final_question(name: &Formula, expected: &Matrix<Fraction>) -> Option<Question> {
    let expected = (expected.rows.max(expected.columns) <= CORNER).then(|| expected.clone())?;
    let solution = fractions(&expected).to_text();
    let mark = move |typed: &str| {
        let given = read_matrix(typed).map_err(|fault| unreadable(&fault, typed))?;
        let Matrix { rows, columns, .. } = expected;
        if given.entries.len() != expected.entries.len() || (given.columns != columns && columns > 1) {
            return Err(text!("The answer is a $#rows × #columns$ matrix.", rows, columns));
        }
        match given.entries.iter().zip(&expected.entries).position(|(given, right)| given != right) {
            None => Ok(text!("*Right.*")),
            Some(place) => Err(text!(
                "Not quite: check row #i, column #j.",
                i = place / columns + 1,
                j = place % columns + 1
            )),
        }
    };
    Some(Question::marked_by(
        text!("What is #name? Write a semicolon between its rows.", name),
        solution,
        mark,
    ))
}

fn corner<T>(matrix: &Matrix<T>, write: impl Fn(&T) -> Formula) -> Formula {
    let shown = |count: usize| if count > CORNER { CORNER - 1 } else { count };
    let (rows, columns) = (shown(matrix.rows), shown(matrix.columns));
    let cell = |i: usize, j: usize| match (i < rows, j < columns) {
        (true, true) => write(matrix.at(i, j)),
        (true, false) => formula!("⋯"),
        (false, true) => formula!("⋮"),
        (false, false) => formula!("⋱"),
    };
    let row = |i: usize| (0..matrix.columns.min(CORNER)).map(|j| cell(i, j)).collect();
    Formula(vec![Atom::Matrix((0..matrix.rows.min(CORNER)).map(row).collect())])
}

fn integers(matrix: &Matrix<BigInt>) -> Formula {
    corner(matrix, compact)
}

fn fractions(matrix: &Matrix<Fraction>) -> Formula {
    corner(matrix, |x| fraction(x, compact))
}

/// Ax ≡ b (mod n), with x as a column of unknowns.
pub fn system_statement(a: &Matrix<Fraction>, names: &[Name], b: &Matrix<Fraction>, n: &BigInt) -> Text {
    let x = corner(&Matrix::from_fn(names.len(), 1, |i, _| names[i]), |name| formula!("#name", name));
    text!("$#a #x ≡ #b (mod #n)$", a = fractions(a), x, b = fractions(b), n)
}

/// The result as a formula and, where that cannot show all of it, as a table to page through.
fn result_blocks(
    name: Formula,
    result: &Matrix<Fraction>,
    modulus: Option<&BigInt>,
    view: &View,
) -> Vec<Block> {
    let terms = terms!(name, n = modulus.cloned().unwrap_or_default());
    let is_short = |x: &Fraction| x.numerator.bits().max(x.denominator.bits()) <= 26;
    let mut blocks = if result.rows.max(result.columns) <= CORNER && result.entries.iter().all(is_short) {
        vec![Block::Lead(text!(
            if modulus.is_some() { "$#name ≡ #matrix (mod #n)$" } else { "$#name = #matrix$" },
            matrix = fractions(result),
            ..terms
        ))]
    } else {
        let lead = text!(
            if modulus.is_some() {
                "Mod #n, #name is this $#rows × #columns$ matrix:"
            } else {
                "#name is this $#rows × #columns$ matrix:"
            },
            rows = result.rows,
            columns = result.columns,
            ..terms
        );
        [vec![Block::Lead(lead)], window(result, view)].concat()
    };
    blocks.push(Block::Controls(vec![Control::Download {
        label: text!("Save the result as CSV"),
        file: RESULT_FILE.to_owned(),
    }]));
    blocks
}

fn window(matrix: &Matrix<Fraction>, view: &View) -> Vec<Block> {
    let longest =
        matrix.entries.iter().map(|x| x.numerator.bits().max(x.denominator.bits())).max().unwrap_or(0);
    let (rows, row_pager) = view.paged(&ROWS_FROM, matrix.rows, 8);
    let (columns, column_pager) = view.paged(&COLUMNS_FROM, matrix.columns, if longest > 50 { 3 } else { 8 });
    let row = |i: usize| {
        Row::of(
            [(i + 1).to_text()]
                .into_iter()
                .chain(columns.clone().map(|j| fraction(matrix.at(i, j), number).to_text()))
                .collect(),
        )
    };
    let titles = [text!("row")].into_iter().chain(columns.clone().map(|j| text!("column #j", j = j + 1)));
    let table =
        Block::Table(Table { columns: titles.map(Column::numbers).collect(), rows: rows.map(row).collect() });
    let named = |pager: Option<Block>, name: &str| match pager? {
        Block::Pager { previous, next, position } => {
            Some(Block::Pager { previous, next, position: text!("#name #position", name, position) })
        }
        other => Some(other),
    };
    [Some(table), named(row_pager, "rows"), named(column_pager, "columns")].into_iter().flatten().collect()
}
