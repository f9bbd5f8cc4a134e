//! Finding the rows and cells of a pasted matrix, whatever program wrote it.

use super::glyphs::{Glyph, is_invisible, plain};
use super::passage::{bracket_length, trim};
use super::{Fault, Span};

pub type Piece<'a> = &'a [Glyph];

pub struct Layout<'a> {
    pub rows: Vec<Vec<Piece<'a>>>,
    /// Whether semicolons part the cells, as they do where the comma is the decimal sign.
    pub semicolons: bool,
}

/// Tabs are kept apart from other spaces, and so are the spaces that only group digits.
pub fn signs(text: &str) -> Vec<Glyph> {
    let mut span = Span::default();
    let sign = |c: char| {
        span = Span { start: span.end, end: span.end + c.len_utf16() };
        (!is_invisible(c)).then(|| Glyph { sign: if "\t\u{202f}".contains(c) { c } else { plain(c) }, span })
    };
    text.chars().filter_map(sign).collect()
}

pub fn span_of(piece: Piece) -> Option<Span> {
    Some(piece.first()?.span.to(piece.last()?.span))
}

fn trim_by(mut piece: Piece<'_>, unwanted: impl Fn(char) -> bool) -> Piece<'_> {
    while let [first, rest @ ..] = piece
        && unwanted(first.sign)
    {
        piece = rest;
    }
    while let [rest @ .., last] = piece
        && unwanted(last.sign)
    {
        piece = rest;
    }
    piece
}

fn find(piece: Piece, word: &str) -> Option<usize> {
    piece.windows(word.len()).position(|window| window.iter().map(|glyph| glyph.sign).eq(word.chars()))
}

/// Splits at separators that stand outside brackets and quotes.
fn split(piece: Piece<'_>, is_separator: impl Fn(char) -> bool) -> Vec<Piece<'_>> {
    let mut depth = 0usize;
    let mut quoted = false;
    let outside = |glyph: &Glyph| {
        match glyph.sign {
            '"' => quoted = !quoted,
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && !quoted && is_separator(glyph.sign)
    };
    piece.split(outside).collect()
}

fn filled(mut pieces: Vec<Piece<'_>>) -> Vec<Piece<'_>> {
    pieces.retain(|piece| !trim(piece).is_empty());
    pieces
}

fn is_blank(sign: char) -> bool {
    " \t\n".contains(sign)
}

/// The contents of each bracket, if the piece is nothing but brackets with commas or spaces between.
fn bracketed(mut rest: Piece<'_>) -> Option<Vec<Piece<'_>>> {
    let mut contents = Vec::new();
    loop {
        rest = trim_by(rest, |sign| is_blank(sign) || ",;".contains(sign));
        if rest.is_empty() {
            return Some(contents).filter(|contents| !contents.is_empty());
        }
        let length = bracket_length(rest)?;
        contents.push(&rest[1..length - 1]);
        rest = &rest[length..];
    }
}

pub fn layout(all: Piece<'_>) -> Result<Layout<'_>, Fault> {
    let cells = without_wrapping(all);
    let text = trim(cells);
    if find(text, "\\begin").is_some() || find(text, "\\\\").is_some() || find(text, "&").is_some() {
        return Ok(Layout { rows: latex_rows(text), semicolons: false });
    }
    if let Some(open) =
        text.first().filter(|glyph| "([{".contains(glyph.sign) && bracket_length(text).is_none())
    {
        return Err(Fault::new(open.span, "This bracket is never closed."));
    }
    let rows = match bracketed(text).as_deref() {
        Some([whole]) => {
            bracketed(whole).unwrap_or_else(|| filled(split(whole, |sign| ";\n".contains(sign))))
        }
        Some(rows) if text[0].sign != '(' || rows.iter().all(|row| listed(row).len() > 1) => rows.to_vec(),
        _ => return Ok(delimited(all, cells)),
    };
    Ok(Layout { rows: rows.into_iter().map(listed).collect(), semicolons: false })
}

/// Without "A =", "np.array(…)", maths delimiters and the like.
fn without_wrapping(all: Piece<'_>) -> Piece<'_> {
    // A leading tab is an empty cell, so it stays.
    let mut text = trim_by(all, |sign| " \n$".contains(sign));
    if find(text, "```") == Some(0) {
        text = &text[find(text, "\n").unwrap_or(0)..];
    }
    text = trim_by(text, |sign| " \n`".contains(sign));
    if let Some(at) = find(text, "=").filter(|&at| {
        text[..at].iter().all(|glyph| glyph.sign.is_alphanumeric() || " _:".contains(glyph.sign))
    }) {
        let is_excel_hint = find(text, "sep=") == Some(0);
        text = trim(&text[(at + 1 + usize::from(is_excel_hint)).min(text.len())..]);
    }
    let name = text.iter().take_while(|glyph| glyph.sign.is_ascii_alphabetic() || glyph.sign == '.').count();
    if let Some(length) = bracket_length(&text[name..]).filter(|_| name > 2) {
        let mut arguments = filled(split(&text[name + 1..name + length - 1], |sign| sign == ','));
        arguments.retain(|argument| trim(argument)[0].sign == '[' || trim(argument)[0].sign == '{');
        if let ([only], true) =
            (&arguments[..], trim_by(&text[name + length..], |sign| is_blank(sign) || sign == ';').is_empty())
        {
            return trim(only);
        }
    }
    find(text, "//")
        .filter(|&at| find(&text[at..], "MatrixForm").is_some())
        .map_or(text, |at| trim(&text[..at]))
}

fn latex_rows(mut body: Piece<'_>) -> Vec<Vec<Piece<'_>>> {
    while let Some(at) = find(body, "\\begin") {
        let name = trim(&body[at + "\\begin".len()..]);
        let length = bracket_length(name).unwrap_or(0);
        body = &name[length..];
        if find(&name[..length], "array").is_some() {
            body = &body[bracket_length(body).unwrap_or(0)..];
        }
    }
    body = &body[..find(body, "\\end").unwrap_or(body.len())];
    let mut rows = Vec::new();
    while let Some(at) = find(body, "\\\\") {
        rows.push(&body[..at]);
        body = &body[at + 2..];
        // \\[2pt] only spaces the rows.
        if body.first().is_some_and(|glyph| glyph.sign == '[') {
            body = &body[bracket_length(body).unwrap_or(0)..];
        }
    }
    rows.push(body);
    filled(rows).into_iter().map(|row| split(row, |sign| sign == '&')).collect()
}

/// Cells parted by commas if there are any, and otherwise by spaces.
fn listed(row: Piece<'_>) -> Vec<Piece<'_>> {
    let mut cells = split(row, |sign| sign == ',');
    if cells.len() == 1 {
        return filled(split(row, is_blank));
    }
    cells.pop_if(|last| trim(last).is_empty());
    cells
}

/// Lines of a spreadsheet or a CSV file, or one line with semicolons between its rows.
fn delimited<'a>(all: Piece<'a>, text: Piece<'a>) -> Layout<'a> {
    let mut lines = filled(text.split(|glyph| glyph.sign == '\n').collect());
    lines.retain(|line| !line.iter().all(|glyph| " \t,;\"".contains(glyph.sign)));
    let has =
        |separator: char| lines.iter().any(|line| filled(split(line, |sign| sign == separator)).len() > 1);
    let words = |line: &Piece<'a>| filled(split(line, is_blank));
    let decimal_commas = || {
        lines.iter().all(|line| {
            words(line).len() > 1
                && words(line).iter().all(|word| trim_by(word, |sign| sign == ',').len() == word.len())
        })
    };
    let semicolons = has(';') && (lines.len() > 1 || find(all, "sep=;").is_some());
    let by = |separator: char| lines.iter().map(|line| split(line, |sign| sign == separator)).collect();
    let rows = match () {
        () if semicolons => by(';'),
        () if has(';') => filled(split(lines[0], |sign| sign == ';')).into_iter().map(listed).collect(),
        () if has('\t') && find(text, ",\t").is_none() => by('\t'),
        () if has(',') && decimal_commas() => lines.iter().map(words).collect(),
        () => lines.iter().map(|line| listed(trim_by(line, |sign| is_blank(sign) || sign == ';'))).collect(),
    };
    Layout { rows, semicolons }
}
