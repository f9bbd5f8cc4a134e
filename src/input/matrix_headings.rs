//! A matrix that was pasted with a title, a header row or row labels, without them.

use super::passage::pattern;
use super::read_matrix;
use crate::limits;

/// A title, a blank line, a header, and a rule under it.
const HEADING_LINES: usize = 4;

/// Texts that can be read, with the size of each. One that keeps every number comes alone.
pub fn without_headings(text: &str) -> Vec<(String, [usize; 2])> {
    if text.len() > limits::MATRIX_CHARACTERS {
        return Vec::new();
    }
    let text = pattern(r"^[^\d\n]*[^\d\s][^\d\n]*:").replace(text, "");
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    let label = pattern(r"^\s*(?:\[\d+,\]|[^\t,;]+\t|[^\s,;]+(?: \d+:)?)[\s,;]*");
    let numbers = pattern(r"^[-+\d\s.,;/]*$");
    let reading = |skipped: usize, has_labels: bool| {
        let rows = lines[skipped..]
            .iter()
            .map(|line| if has_labels { label.replace(line, "") } else { (*line).into() });
        let text = rows.collect::<Vec<_>>().join("\n");
        let size = read_matrix(&text).ok().map(|matrix| [matrix.rows, matrix.columns])?;
        // A row of numbers is a header only over labelled rows, as pandas prints them.
        let drops_numbers = lines[..skipped].iter().any(|line| numbers.is_match(line));
        (!drops_numbers || (has_labels && size[0] == size[1] && numbers.is_match(lines[0]) && skipped == 1))
            .then_some((text, size))
    };
    let is_ragged_only =
        lines.iter().all(|line| numbers.is_match(line)) && !text.starts_with([' ', '\t', ',']);
    for skipped in (0..lines.len().min(HEADING_LINES + 1)).filter(|_| !is_ragged_only) {
        // A line that looks like the rows below it is one of them, with a fault of its own.
        if skipped > 0
            && !numbers.is_match(lines[skipped - 1])
            && pattern(r"^\s*-?\d+[\s,;]").is_match(lines[skipped - 1])
        {
            break;
        }
        let plain = reading(skipped, false);
        let labelled = reading(skipped, true);
        let is_square = |(_, [rows, columns]): &(String, [usize; 2])| rows == columns;
        let has_named_rows = lines[skipped..].iter().all(|line| !numbers.is_match(line));
        let is_likely = |found: &(String, [usize; 2])| {
            has_named_rows
                || (is_square(found) && plain.as_ref().is_some_and(|plain| !is_square(plain)))
                || (is_square(found) && skipped > 0 && numbers.is_match(lines[0]))
        };
        let labelled = labelled.filter(is_likely);
        if plain.is_some() || labelled.is_some() {
            return labelled.into_iter().chain(plain).collect();
        }
    }
    Vec::new()
}
