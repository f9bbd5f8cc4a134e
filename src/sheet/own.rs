//! The lecturer's own problems. One that cannot be read keeps its place on the sheet.

use super::kinds::pieces;
use super::typeset;
use crate::catalog::Tool;
use crate::document::{Page, Text};
use crate::input::{Fault, Field, Refusal, Span};
use crate::link::Link;
use crate::math::progress::{self, Stage};
use crate::render::plain;
use crate::tools::Session;

pub struct Own {
    /// As the one box would take it.
    pub link: Link,
    pub wording: Text,
    /// The page of each of its parts.
    pub pages: Vec<Page>,
    /// Why it, or a part of it, cannot be answered. Its place is in the field `own`.
    pub refusal: Option<Refusal>,
}

/// With single spaces, and none of the control characters that XML cannot hold.
pub fn printable(text: &str) -> String {
    let is_gap =
        |sign: char| sign.is_whitespace() || sign.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&sign);
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

pub fn lines(field: Field<'_>) -> Vec<(&str, Span)> {
    pieces(field.text, '\n').filter(|(line, _)| !printable(line).is_empty()).collect()
}

pub fn read(field: Field, lines: &[(&str, Span)]) -> Vec<Own> {
    let one = |(index, &(line, span)): (usize, &(&str, Span))| {
        progress::report(Stage::Setting, index, lines.len());
        let link = Tool::Solve.asking(line);
        let (pages, fault) = match progress::quietly(|| Session::default().pages(&link, &Link::default())) {
            Ok(pages) => {
                let fault =
                    pages.iter().find(|page| page.reading.as_ref().is_some_and(|it| it.link.is_none()));
                let message = fault.and_then(Page::lead).map(plain::text);
                (pages, message.map(|message| Fault::new(span, format!("A part is not answered. {message}"))))
            }
            Err(refusal) => (Vec::new(), Some(fault_in_line(refusal, span))),
        };
        let wording = typeset::prose(&without_markup(without_number(&printable(line))));
        Own { link, wording, pages, refusal: fault.map(|fault| field.refuse(fault)) }
    };
    lines.iter().enumerate().map(one).collect()
}

/// A line has no field for its modulus.
fn fault_in_line(refusal: Refusal, line: Span) -> Fault {
    match refusal.field == Tool::Solve.spec().fields[0].name {
        true if refusal.buttons().is_empty() => Fault::new(refusal.span, refusal.message).moved(line.start),
        true => Fault::new(refusal.span, refusal.message + " Open it below to see how it could be written.")
            .moved(line.start),
        false => Fault::new(line, "This names no modulus. Add one, such as “(mod 25)”."),
    }
}

/// The sheet gives it another.
fn without_number(line: &str) -> &str {
    let rest = line.trim_start_matches(|sign: char| sign.is_ascii_digit());
    let is_numbered = (1..=3).contains(&(line.len() - rest.len()));
    rest.strip_prefix(". ").or_else(|| rest.strip_prefix(") ")).filter(|_| is_numbered).unwrap_or(line)
}

/// Without the LaTeX that only numbers it or changes the type. Any other command stays as it was typed.
fn without_markup(line: &str) -> String {
    let mut line = ["\\item ", "\\question "]
        .iter()
        .find_map(|start| line.strip_prefix(start))
        .unwrap_or(line)
        .to_owned();
    for command in ["\\emph{", "\\textbf{", "\\textit{"] {
        let unwrapped = |piece: &str| match piece.split_once('}') {
            Some((inside, after)) if !inside.contains('{') => [inside, after].concat(),
            _ => [command, piece].concat(),
        };
        let mut pieces = line.split(command);
        line = pieces.next().unwrap_or_default().to_owned() + &pieces.map(unwrapped).collect::<String>();
    }
    line
}
