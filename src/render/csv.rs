//! CSV that a spreadsheet leaves as it is.

use super::{full, plain};
use crate::document::{Block, Section, Text};

/// A spreadsheet keeps this many digits of a number.
const EXACT_DIGITS: usize = 15;
/// A word joiner. It cannot be seen, and it makes a spreadsheet take its cell as text.
const KEEP_AS_TEXT: char = '\u{2060}';

/// The tables of a section, each followed by the line that says which of its rows these are.
pub fn tables(section: &Section) -> String {
    let write = |text: &Text| plain::text(&full::text(text));
    let rows = section.blocks.iter().flat_map(|block| match block {
        Block::Table(table) => {
            let titles = table.columns.iter().map(|column| write(&column.title)).collect();
            [titles]
                .into_iter()
                .chain(table.rows.iter().map(|row| row.cells.iter().map(write).collect()))
                .collect()
        }
        _ => block
            .position()
            .map(|position| vec![format!("Shown: {}", write(&position))])
            .into_iter()
            .collect::<Vec<_>>(),
    });
    file(&rows.collect::<Vec<_>>())
}

/// RFC 4180, by which every row has as many fields as the longest. The byte-order mark tells a spreadsheet
/// that the file is UTF-8.
pub fn file(rows: &[Vec<String>]) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let fields: Vec<String> =
            (0..width).map(|index| row.get(index).map_or_else(String::new, |text| cell(text))).collect();
        fields.join(",") + "\r\n"
    };
    format!("\u{feff}{}", rows.iter().map(line).collect::<String>())
}

/// Short integers stay numbers. Whatever else might be rounded, or taken for a date or a formula, is kept as text.
fn cell(text: &str) -> String {
    let text = text.replace('−', "-");
    let digits = text.strip_prefix('-').unwrap_or(&text);
    let is_integer =
        (1..=EXACT_DIGITS).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
    if text.is_empty() || (is_integer && (digits == "0" || !digits.starts_with('0'))) {
        return text;
    }
    let guard = if text.starts_with(char::is_alphabetic) { String::new() } else { KEEP_AS_TEXT.to_string() };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
