//! The words of the chosen code: listed, encoded and checked. The constant term comes first.

use super::choice::Choice;
use crate::catalog::factor::{MESSAGE, ROWS_FROM, WORD, WORDS_FROM};
use crate::document::{
    Atom, Block, Column, Formula, Role, Row, Section, Table, Term, Text, terms, text, texts,
};
use crate::explain::View;
use crate::explain::shared::notation::{commas, compact, counted, omitted};
use crate::input::read_symbols;
use crate::math::codes::{Code, gray};
use num_bigint::BigInt;
use num_traits::Zero;

/// A wider matrix fits no screen or page, and is listed row by row.
const MATRIX_COLUMNS: usize = 24;
const SYMBOLS_IN_A_CELL: usize = 48;
const SYMBOLS_IN_A_SENTENCE: usize = 1024;

pub fn has_gray_map(choice: &Choice) -> bool {
    choice.found.base.is_two() && choice.found.k == 2
}

fn write(code: &Code, word: &[BigInt], most: usize) -> Text {
    let single_figures = *code.base.power(code.k) <= 10.into();
    let shown = &word[..word.len().min(if single_figures { most } else { most / 4 })];
    let group =
        |symbols: &[BigInt]| Formula(vec![Atom::Number(symbols.iter().map(BigInt::to_string).collect())]);
    let mut written = if single_figures {
        Formula::join(shown.chunks(8).map(group), &[Atom::Space])
    } else {
        commas(shown.iter().map(compact))
    };
    written.0.extend(if shown.len() < word.len() {
        omitted('…', word.len() - shown.len(), "symbol").0
    } else {
        Vec::new()
    });
    written.to_text()
}

pub fn generator_matrix(Choice { code, .. }: &Choice, view: &View) -> Section {
    let (shown, pager) = view.paged(&ROWS_FROM, code.dimension(), 12);
    let word =
        |i: usize| code.encode(&(0..=i).map(|place| u8::from(place == i).into()).collect::<Vec<BigInt>>());
    let legend = Block::Note(text!(
        "The rows are the coefficients of $g$, $xg$, $x^2 g$ and so on, with the constant first. Every word \
         of the code is a sum of multiples of rows."
    ));
    let mut blocks = if shown.is_empty() {
        vec![Block::Paragraph(text!("It has no row: the only word is $0$."))]
    } else if code.length() <= MATRIX_COLUMNS {
        let rows = shown.map(|i| word(i).iter().map(compact).collect()).collect();
        vec![Block::Paragraph(Formula(vec![Atom::Matrix(rows)]).to_text()), legend]
    } else {
        let row = |i: usize| Row::of(vec![text!("$x^#i g$", i), write(code, &word(i), SYMBOLS_IN_A_CELL)]);
        let columns = vec![Column::numbers(text!("row")), Column::words(text!("its entries"))];
        vec![legend, Block::Table(Table { columns, rows: shown.map(row).collect() })]
    };
    blocks.extend(pager);
    Section::new("generator", "Generator matrix", Role::Background, blocks)
}

pub fn list(choice: &Choice, size: usize, view: &View) -> Section {
    let code = &choice.code;
    let (shown, pager) = view.paged(&WORDS_FROM, size, 16);
    let row = |index: usize| {
        let message = code.nth_message(index);
        let word = code.encode(&message);
        let image = has_gray_map(choice).then(|| gray(&word));
        Row::of(
            [message, word]
                .iter()
                .chain(&image)
                .map(|symbols| write(code, symbols, SYMBOLS_IN_A_CELL))
                .collect(),
        )
    };
    let columns = texts!(["message", "codeword", "Gray image"]).map(Column::words)
        [..2 + usize::from(has_gray_map(choice))]
        .to_vec();
    Section::new(
        "words",
        "Codewords",
        Role::Background,
        [Block::Table(Table { columns, rows: shown.map(row).collect() })].into_iter().chain(pager).collect(),
    )
}

pub fn try_it(Choice { code, .. }: &Choice, view: &View) -> Section {
    let (message, message_entry) = view.entry(&MESSAGE, "Message", "Encode");
    let (word, word_entry) = view.entry(&WORD, "Word", "Check");
    let reply = |typed: &str, length: usize, respond: fn(&Code, &[BigInt]) -> Text| {
        let wanted = counted(&length.into(), "symbol");
        Block::Paragraph(match read_symbols(typed, &code.base.power(code.k)) {
            Ok(symbols) if symbols.is_empty() => text!("Type #wanted, the constant term first.", wanted),
            Ok(symbols) if symbols.len() != length => {
                text!("This needs #wanted, but has #count.", wanted, count = symbols.len())
            }
            Ok(symbols) => respond(code, &symbols),
            Err(message) => message.to_text(),
        })
    };
    let blocks = vec![
        Block::Controls(vec![message_entry]),
        reply(&message, code.dimension(), encoded),
        Block::Controls(vec![word_entry]),
        reply(&word, code.length(), checked),
    ];
    Section::new("try", "Encode and check", Role::Workbench, blocks)
}

fn encoded(code: &Code, message: &[BigInt]) -> Text {
    text!(
        "Multiplying by $g$ gives the codeword #word.",
        word = write(code, &code.encode(message), SYMBOLS_IN_A_SENTENCE)
    )
}

fn checked(code: &Code, word: &[BigInt]) -> Text {
    let (quotient, syndrome) = code.divide(word);
    let message: Vec<BigInt> = (0..code.dimension()).map(|i| quotient.coefficient(i)).collect();
    let remainder: Vec<BigInt> = (0..code.generator.degree()).map(|i| syndrome.coefficient(i)).collect();
    let last = code.encode(&message).pop().unwrap_or_default();
    let terms = terms!(
        message = write(code, &message, SYMBOLS_IN_A_SENTENCE),
        syndrome = write(code, &remainder, SYMBOLS_IN_A_SENTENCE),
        last
    );
    text!(
        match remainder.iter().all(Zero::is_zero) {
            false =>
                "This is not a codeword: dividing by $g$ leaves the remainder #syndrome, its *syndrome*.",
            true if word.last() != Some(&last) => {
                "This is not a codeword: $g$ divides it, but the appended symbol should be #last."
            }
            true => "This is a codeword: it is $g$ times the message #message.",
        },
        ..terms
    )
}
