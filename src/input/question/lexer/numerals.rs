//! What another tool's parser reads whole: a matrix, and the digits of a p-adic number.

use super::markup::{MATRIX, OVERLINE};
use super::signs::{Signs, is_cased};

/// The end of `[[1, 2], [3, 5]]`, `[1, 2; 3, 5]` or a LaTeX matrix.
pub fn matrix(text: &Signs, start: usize) -> Option<usize> {
    if text.at(start) == MATRIX {
        return Some(start + 1);
    } else if ":\n".contains(text.previous(start))
        && let Some(end) = grid(text, start)
    {
        return Some(end);
    }
    let first = text.past(start + 1, char::is_whitespace);
    let end = text.bracket(start)?;
    let is_numbers = |place: usize| "0123456789-/,; \n".contains(text.at(place));
    let is_row = |open: usize| {
        let is_list = |close: usize| {
            (open + 1..close - 1).all(is_numbers) && (open..close).any(|place| ", ".contains(text.at(place)))
        };
        text.at(open) == text.at(start) && text.bracket(open).is_some_and(is_list)
    };
    let has_rows = "[{".contains(text.at(start))
        && is_row(first)
        && text.bracket(first).is_some_and(|close| text.next(close) == ',');
    let has_lines = (start + 1..end - 1).all(is_numbers) && (start..end).any(|place| text.at(place) == ';');
    (has_rows || has_lines).then_some(end)
}

/// The capitals that stand before “=” and a matrix, each once.
pub fn names_of_matrices(text: &Signs) -> String {
    let is_defined = |place: usize| {
        let value = text.after(text.past_spaces(place + 1), "=");
        value.is_some_and(|value| matrix(text, text.past(value, char::is_whitespace)).is_some())
    };
    let mut names = String::new();
    for place in 0..text.len() {
        let name = text.at(place);
        if name.is_ascii_uppercase()
            && !is_cased(text.before(place))
            && !names.contains(name)
            && is_defined(place)
        {
            names.push(name);
        }
    }
    names
}

/// The end of as many lines of numbers as each has numbers.
fn grid(text: &Signs, start: usize) -> Option<usize> {
    let line = |start: usize| {
        let end = text.past(start, |sign| "0123456789-/ ".contains(sign));
        let cells = text.text(start..end);
        let is_numbers = text.at(end) == '\n'
            && cells.split_whitespace().all(|cell| cell.ends_with(|sign: char| sign.is_ascii_digit()));
        is_numbers.then(|| (cells.split_whitespace().count(), end))
    };
    let (order, first_end) = line(start).filter(|(order, _)| *order > 1)?;
    (1..order)
        .try_fold(first_end, |end, _| line(end + 1).filter(|(count, _)| *count == order).map(|(_, end)| end))
}

/// Digits with dots or a period at one end: …1313, …(13)2, .2(31) or 2‾{31}.
/// Gives their end, and which digit comes first.
pub fn digits(text: &Signs, start: usize) -> Option<(usize, &'static str)> {
    let period = |open: usize| {
        let bracket = open + usize::from(text.at(open) == OVERLINE);
        let is_digits = |end: &usize| {
            text.past(bracket + 1, |sign| sign.is_ascii_digit() || " ,".contains(sign)) == end - 1
        };
        text.bracket(bracket).filter(|end| end - bracket > 2 && is_digits(end))
    };
    let is_figure = |sign: char| sign.is_ascii_digit() || "\u{304}\u{305}".contains(sign);
    let figures = |mut end: usize| loop {
        end = text.past(end, is_figure);
        match text.at(end) {
            '.' | ' '
                if text.at(end + 1).is_ascii_digit()
                    && text.after(text.past_digits(end + 1), "-adi").is_none() =>
            {
                end += 1
            }
            _ => break end,
        }
    };
    if "+-*/^,".contains(text.previous(start)) && text.at(start) == '…' {
        return None;
    }
    let first = if text.at(start) == '…' { text.past_spaces(start + 1) } else { start };
    if first > start || text.at(start) == OVERLINE {
        let end = figures(period(first).unwrap_or(first));
        return (end > first).then_some((end, "highest"));
    }
    let plain = figures(start);
    let has_point = text.text(start..plain).contains('.');
    let marked = text.past_spaces(plain);
    let periodic = period(marked).filter(|_| text.at(marked) == OVERLINE || (has_point && marked == plain));
    let end = periodic.unwrap_or(plain);
    let dotted = text.after(end, "…").filter(|_| periodic.is_some() || plain - start > 2);
    dotted.or(periodic).filter(|_| plain > start).map(|end| (end, "lowest"))
}
