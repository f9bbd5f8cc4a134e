//! Pasted text, cut into its problems. A line is a problem of its own unless the layout shows that it goes on.

use crate::input::{Span, pattern};
use regex_lite::Regex;
use std::ops::Range;
use std::sync::LazyLock;

/// What numbers a problem: “3.”, “(3)”, “Exercise 2.4:”, a bullet, or LaTeX's command for it.
static NUMBER: LazyLock<Regex> = LazyLock::new(|| {
    pattern(concat!(
        r"^(?:\\(?:item|question)\b(?:\[[^\]]*\])?\s*|",
        r"(?:(?:Problem|Exercise|Question|Q) ?\d+(?:\.\d+)*[.:)]?|\d{1,3}(?:\.\d+)*[.)]|\(\d{1,3}\)|•)(?:\s+|$))"
    ))
});
/// A line that opens or closes one of LaTeX's lists, and says nothing else.
static LIST: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^\\(begin|end)\{(?:enumerate|itemize|questions|parts)\}(?:\[.*\])?$"));
/// A line that could not start a problem.
static SEQUEL: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:[(\[]?(?:mod\b|Hint\b)|\\pmod\b)"));
/// A part, a display, or the rest of a sentence.
static INNER: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^(?:\(?(?:[a-h]|[ivx]+)\)|\\\[|\$\$|\\begin\b|[a-z]{2,}[ .,])"));

pub struct Pasted<'a> {
    /// Without its number.
    pub text: &'a str,
    pub span: Span,
}

struct Line<'a> {
    /// Trimmed.
    text: &'a str,
    start: usize,
    indent: usize,
    /// How many of LaTeX's lists hold it.
    depth: usize,
}

impl<'a> Line<'a> {
    fn all(text: &'a str) -> Vec<Self> {
        let (mut offset, mut depth) = (0, 0usize);
        let line = |whole: &'a str| {
            let indent = whole.len() - whole.trim_start_matches(is_gap).len();
            let start = offset + indent;
            let text = whole.trim_matches(is_gap);
            let before = depth;
            offset += whole.len() + 1;
            if let Some(list) = LIST.captures(text) {
                depth = if &list[1] == "begin" { depth + 1 } else { depth.saturating_sub(1) };
            }
            Self { text, start, indent, depth: depth.min(before) }
        };
        text.split('\n').map(line).collect()
    }

    /// Empty if it has none.
    fn number(&self) -> &str {
        NUMBER.find(self.text).map_or("", |found| found.as_str())
    }

    /// What the numbers of one list have in common.
    fn style(&self) -> (String, usize) {
        let number = self.number().split('[').next().unwrap_or_default();
        (number.replace(|sign: char| sign.is_ascii_digit() || is_gap(sign), ""), self.depth)
    }

    fn is_layout(&self) -> bool {
        self.text.is_empty() || LIST.is_match(self.text)
    }

    /// Whether it only announces what follows, as “Solve the following:” and “3. Solve the system” do.
    fn is_stem(&self) -> bool {
        let words = &self.text[self.number().len()..];
        let is_open = !words.ends_with(['.', '?']) && !words.contains(|sign: char| sign.is_ascii_digit());
        words.ends_with(':') || (is_open && !self.number().is_empty())
    }
}

/// A space, or one of the control characters that XML cannot hold.
pub fn is_gap(sign: char) -> bool {
    sign.is_whitespace() || sign.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&sign)
}

/// The first `most` of them.
pub fn problems(text: &str, most: usize) -> Vec<Pasted<'_>> {
    let lines = Line::all(text);
    let mut found = Vec::new();
    let mut rest = &lines[..];
    while let Some(start) = rest.iter().position(|line| !line.is_layout()).filter(|_| found.len() < most) {
        let own;
        (own, rest) = rest[start..].split_at(length(&rest[start..]));
        let last = own.iter().rfind(|line| !line.is_layout()).unwrap_or(&own[0]);
        let whole = own[0].start..last.start + last.text.len();
        found.push(without_number(text, whole, own[0].number().len()));
    }
    found
}

/// A number that stands alone is kept, so that it is pointed out.
fn without_number(all: &str, whole: Range<usize>, number: usize) -> Pasted<'_> {
    let body = all[whole.start + number..whole.end].trim_start_matches(is_gap);
    let text = if body.is_empty() { &all[whole.clone()] } else { body };
    let [start, end] = [whole.end - text.len(), whole.end].map(|byte| Span::whole(&all[..byte]).end);
    Pasted { text, span: Span { start, end } }
}

/// How many lines the problem has that starts them.
fn length(lines: &[Line]) -> usize {
    let first = &lines[0];
    if !first.number().is_empty() {
        let style = first.style();
        let is_next =
            |line: &Line| line.depth < first.depth || (!line.number().is_empty() && line.style() == style);
        if let Some(between) = lines[1..].iter().position(is_next) {
            return 1 + between;
        }
    }
    let mut count = display_length(lines);
    while lines.get(count).is_some_and(|next| goes_on(first, &lines[count - 1], next)) {
        count += display_length(&lines[count..]);
    }
    count
}

fn goes_on(first: &Line, last: &Line, next: &Line) -> bool {
    let is_capital = matches!(next.text.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
    let is_numbered = !first.number().is_empty();
    let is_inside = next.indent > first.indent || INNER.is_match(next.text);
    !next.text.is_empty()
        && next.number().is_empty()
        && (SEQUEL.is_match(next.text)
            || (is_numbered && is_inside)
            || (!is_capital && (first.is_stem() || last.text.ends_with([',', ':']))))
}

/// The lines up to the end of a display or an environment that the first one opens, if it is ever closed.
fn display_length(lines: &[Line]) -> usize {
    let opened = |(open, close): (&str, &'static str)| {
        let [opening, closing] = [open, close].map(|mark| lines[0].text.matches(mark).count());
        let is_open = if open == close { opening % 2 == 1 } else { opening > closing };
        is_open.then(|| lines[1..].iter().position(|line| line.text.contains(close)))?
    };
    let ends = [("\\[", "\\]"), ("$$", "$$"), ("\\begin", "\\end")].into_iter().filter_map(opened);
    ends.max().map_or(1, |between| between + 2)
}
