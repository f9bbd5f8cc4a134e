//! The lecturer's own problems. One that cannot be read keeps its place on the sheet.

use super::pasted::{Problem, is_gap};
use super::typeset;
use crate::catalog::Tool;
use crate::document::{Page, Text};
use crate::input::{Fault, Field, Refusal, pattern};
use crate::link::Link;
use crate::math::progress::{self, Stage};
use crate::render::plain;
use crate::tools::Session;
use regex_lite::{Captures, Regex};
use std::sync::LazyLock;

static DISPLAYS: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"\\(begin|end)\{(?:equation|align|gather|eqnarray)\*?\}"));
static PARTS: LazyLock<Regex> = LazyLock::new(|| pattern(r"\\(?:item|part)\b(?:\[[^\]]*\])?"));

pub struct Own {
    /// As the one box would take it.
    pub link: Link,
    pub wording: Text,
    /// The page of each of its parts.
    pub pages: Vec<Page>,
    /// Why it, or a part of it, cannot be answered. Its place is in the field `own`.
    pub refusal: Option<Refusal>,
}

pub fn read(field: Field, problems: &[Problem]) -> Vec<Own> {
    let one = |(index, problem): (usize, &Problem)| {
        let Problem { text, span, .. } = problem;
        progress::report(Stage::Setting, index, problems.len());
        let link = Tool::Solve.asking(text);
        let (pages, fault) = match progress::quietly(|| Session::default().pages(&link, &Link::default())) {
            Ok(pages) => {
                let fault =
                    pages.iter().find(|page| page.reading.as_ref().is_some_and(|it| it.link.is_none()));
                let message = fault.and_then(Page::lead).map(plain::text);
                (
                    pages,
                    message.map(|message| Fault::new(*span, format!("A part is not answered. {message}"))),
                )
            }
            Err(refusal) => (Vec::new(), Some(fault_in(problem, refusal))),
        };
        let wording = typeset::prose(&as_printed(text));
        Own { link, wording, pages, refusal: fault.map(|fault| field.refuse(fault)) }
    };
    problems.iter().enumerate().map(one).collect()
}

/// A pasted problem has no field for its modulus.
fn fault_in(problem: &Problem, refusal: Refusal) -> Fault {
    if refusal.field != Tool::Solve.spec().fields[0].name {
        return Fault::new(problem.span, "This names no modulus. Add one, such as “(mod 25)”.");
    }
    let advice =
        if refusal.buttons().is_empty() { "" } else { " Open it below to see how it could be written." };
    let message = refusal.message + advice;
    match problem.is_verbatim {
        true => Fault::new(refusal.span, message).moved(problem.span.start),
        false => Fault::new(problem.span, message),
    }
}

/// With single spaces, and none of the control characters that XML cannot hold.
pub fn printable(text: &str) -> String {
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// With one kind of display, and its parts numbered. Any other command stays as it was typed.
fn as_printed(text: &str) -> String {
    let text =
        DISPLAYS.replace_all(text, |found: &Captures| if &found[1] == "begin" { "\\[" } else { "\\]" });
    // The key numbers the parts in the same way.
    let mut parts = 1..;
    let text = PARTS.replace_all(&text, |_: &Captures| format!("\n({}) ", parts.next().unwrap_or_default()));
    let lines = text.lines().map(printable).collect::<Vec<_>>();
    lines.into_iter().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}
