//! A matrix of exact fractions from its cells.

use super::matrix_layout::{Layout, Piece, layout, signs, span_of};
use super::number::fraction;
use super::passage::trim;
use super::{Fault, Modulus, Span, excerpt, with_commas};
use crate::limits;
use crate::math::arith::Fraction;
use crate::math::matrix::Matrix;

pub fn read_matrix(text: &str) -> Result<Matrix<Fraction>, Fault> {
    let all = |message: String| Fault::new(Span::whole(text), message);
    if text.chars().count() > limits::MATRIX_CHARACTERS {
        return Err(all(format!(
            "This is longer than the limit of {} characters.",
            with_commas(limits::MATRIX_CHARACTERS)
        )));
    }
    let signs = signs(text);
    let Layout { mut rows, semicolons } = layout(&signs)?;
    trim_empty_margins(&mut rows);
    let columns = rows.first().map_or(0, Vec::len);
    if columns == 0 {
        return Err(all("Type or paste a matrix, such as 1 2; 3 5.".to_owned()));
    } else if rows.len().max(columns) > limits::MATRIX_ORDER {
        return Err(all(format!(
            "This matrix is {} × {columns}, and the limit is {1} × {1}.",
            rows.len(),
            limits::MATRIX_ORDER
        )));
    }
    let row_span = |row: &[Piece]| {
        row.iter().filter_map(|cell| span_of(cell)).reduce(Span::to).unwrap_or(Span::whole(text))
    };
    let decimal_comma = rows.iter().flatten().any(|cell| has_decimal_comma(&written(cell), semicolons));
    let mut entries = Vec::new();
    let mut bits = 0;
    for (i, row) in rows.iter().enumerate() {
        if row.len() != columns {
            let entries = if row.len() == 1 { "entry" } else { "entries" };
            return Err(Fault::new(
                row_span(row),
                format!("Row {} has {} {entries}, but row 1 has {columns}.", i + 1, row.len()),
            ));
        }
        for (j, cell) in row.iter().enumerate() {
            let placed = |message: String| {
                Fault::new(
                    span_of(trim(cell)).unwrap_or_else(|| row_span(row)),
                    format!("Row {}, column {}: {message}", i + 1, j + 1),
                )
            };
            let value = entry(written(cell), decimal_comma).map_err(placed)?;
            bits += value.numerator.bits() + value.denominator.bits();
            if bits > limits::MATRIX_BITS {
                return Err(placed(format!(
                    "The entries up to here fill more than the limit of {} bits.",
                    with_commas(limits::MATRIX_BITS)
                )));
            }
            entries.push(value);
        }
    }
    Ok(Matrix { rows: rows.len(), columns, entries })
}

/// The text before a closing “mod 26”, “(mod 26)” or “\pmod{26}”, and that modulus.
pub fn without_modulus(text: &str) -> (&str, Option<Modulus>) {
    let Some(word) = text.rfind("mod") else { return (text, None) };
    let before = ["\\p", "\\b", "\\", "("].iter().find_map(|opener| text[..word].strip_suffix(opener));
    let before = before.unwrap_or(&text[..word]);
    Modulus::read(&text[before.len()..])
        .map_or((text, None), |n| (before.trim_end_matches([' ', ',']), Some(n)))
}

/// A spreadsheet pads its rows with empty cells, on the right and sometimes on the left.
fn trim_empty_margins(rows: &mut [Vec<Piece>]) {
    for row in rows.iter_mut() {
        let length = row.iter().rposition(|cell| !written(cell).is_empty()).map_or(0, |last| last + 1);
        row.truncate(length);
    }
    let margin = rows.iter().map(|row| row.iter().take_while(|cell| written(cell).is_empty()).count()).min();
    rows.iter_mut().for_each(|row| drop(row.drain(..margin.unwrap_or(0))));
}

fn written(cell: Piece) -> String {
    let text: String = trim(cell).iter().map(|glyph| glyph.sign).collect();
    text.trim_matches(['"', '\'', ' ']).to_owned()
}

/// Between semicolons any comma is decimal. Elsewhere 1,5 shows it, but 1,500 does not.
fn has_decimal_comma(cell: &str, semicolons: bool) -> bool {
    cell.split_once(',').is_some_and(|(before, after)| {
        let places = after.chars().take_while(char::is_ascii_digit).count();
        !cell.contains('(')
            && !after.contains([',', '.'])
            && (semicolons || places != 3 || before.contains('.'))
    })
}

fn entry(mut cell: String, decimal_comma: bool) -> Result<Fraction, String> {
    // Nearly every cell of a large matrix is such a number, and the parser would take most of the time.
    if let Ok(whole) = cell.parse::<i128>() {
        return Ok(Fraction::whole(whole.into()));
    }
    let shown = excerpt(&cell);
    let not_a_number =
        || format!("“{shown}” is not a number. Paste only the entries, with no titles or headings.");
    let is_numeral =
        |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit() || ".,".contains(c));
    if cell.is_empty() {
        return Err("This cell is empty. Write 0 for a zero.".to_owned());
    } else if cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).is_some_and(is_numeral) {
        return Err(format!(
            "“{shown}” could be negative, as in accounts. Write it with a minus sign or with no brackets."
        ));
    } else if ['/', '-'].iter().any(|&mark| cell.split(mark).count() == 3 && cell.split(mark).all(is_numeral))
    {
        return Err(format!("“{shown}” looks like a date. A spreadsheet may have made it from a fraction."));
    } else if decimal_comma && cell.contains('.') && !cell.contains(',') {
        return Err(format!(
            "Other cells have a decimal comma, so the point in “{shown}” is unclear. Use one decimal sign \
             throughout."
        ));
    } else if cell.contains(['=', ':', '%']) {
        return Err(not_a_number());
    }
    if let Some(arguments) = ["Fraction", "Rational"].iter().find_map(|name| cell.strip_prefix(name)) {
        cell = arguments.replace(',', "/");
    } else if decimal_comma {
        cell = cell.replace('.', "").replace(',', ".");
    }
    // NumPy writes 1.e-3, and Mathematica 1.*^-3.
    let is_text = cell.contains(|c: char| c.is_alphabetic() || c == '#') && !cell.contains('\\');
    let describe = |fault: Fault| if is_text { not_a_number() } else { fault.message };
    fraction(&cell.replace("*^", "e").replace(".e", "e"), true).map_err(describe)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::config;
    use proptest::{prelude::*, sample::select};

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn a_plain_cell_has_the_value_that_the_parser_finds(
            start in select(vec!["", "-", "+", "00", "-0"]),
            size in any::<u128>(),
            shift in 0..128,
        ) {
            let cell = format!("{start}{}", size >> shift);
            prop_assert!(entry(cell.clone(), false).ok() == Some(fraction(&cell, true).unwrap()));
        }
    }
}
