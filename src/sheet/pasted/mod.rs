//! Pasted text, cut into its problems. A line is a problem of its own unless the layout shows that it goes on.

mod lines;

pub use lines::is_gap;

use crate::input::{Span, pattern};
use lines::{Line, Lines};
use regex_lite::Regex;
use std::sync::LazyLock;

/// The start of a line that could not start a problem.
static SEQUEL: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:[(\[]?(?:mod|modulo|Hint)\b|\\pmod\b)"));
static PART_OR_DISPLAY: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^(?:\(?(?:[a-h]|[ivx]+)\)|\\\[|\$\$|\\begin\b)"));
static SMALL_WORD: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[a-z]{2,}[ .,]"));

pub struct Pasted {
    pub problems: Vec<Problem>,
    /// Whether a comment, a solution, a heading or a preamble is left out.
    pub has_omissions: bool,
}

pub struct Problem {
    /// Without its number.
    pub text: String,
    /// Just that text if it stands there as it is, and otherwise all its lines.
    pub span: Span,
    pub is_verbatim: bool,
}

impl Pasted {
    /// As far as the first `most` problems.
    pub fn of(text: &str, most: usize) -> Self {
        let Lines { all, has_omissions, .. } = Lines::of(text);
        let mut problems = Vec::new();
        let mut next = 0;
        while let Some(start) = (next..all.len()).find(|&place| !all[place].text.is_empty())
            && problems.len() < most
        {
            next = start + length(&all[start..], &all[..start]);
            problems.push(Problem::of(&all[start..next], text));
        }
        Self { problems, has_omissions }
    }
}

impl Problem {
    /// A number that stands alone is kept, so that it is pointed out.
    fn of(lines: &[Line], source: &str) -> Self {
        let filled: Vec<&Line> = lines.iter().filter(|line| !line.text.is_empty()).collect();
        let whole = filled.iter().map(|line| &line.text[..]).collect::<Vec<_>>().join("\n");
        let body = whole[lines[0].number..].trim_start_matches(is_gap);
        let text = if body.is_empty() { &whole } else { body }.to_owned();
        let end = filled[filled.len() - 1].place.end;
        let is_verbatim = source[..end].ends_with(&text);
        let start = if is_verbatim { end - text.len() } else { lines[0].place.start };
        let [start, end] = [start, end].map(|byte| Span::whole(&source[..byte]).end);
        Self { text, span: Span { start, end }, is_verbatim }
    }
}

impl Line {
    /// What the numbers of one list have in common. `None` where it has no number.
    fn style(&self) -> Option<(String, usize)> {
        let number = self.text[..self.number].split('[').next().filter(|number| !number.is_empty())?;
        Some((
            number
                .replace("bonus", "")
                .replace(|sign: char| sign.is_ascii_digit() || " *".contains(sign), ""),
            self.depth,
        ))
    }

    fn is_sentence(&self) -> bool {
        matches!(self.text[self.number..].trim_start().as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..])
    }

    fn has_stop(&self) -> bool {
        self.text.ends_with(['.', '?'])
    }

    /// Whether it announces what follows, as “Solve the following:” does, or a system with one congruence so far.
    fn is_stem(&self) -> bool {
        let words = &self.text[self.number..];
        let names_system = words.contains("system") || words.contains("simultaneous");
        let relations = words.matches(['=', '≡']).count() + words.matches("\\equiv").count();
        let is_bare = self.number > 0 && !words.contains(|sign: char| sign.is_ascii_digit());
        words.ends_with(':') || (!self.has_stop() && (is_bare || (names_system && relations < 2)))
    }
}

/// How many lines the problem has that starts them.
fn length(lines: &[Line], earlier: &[Line]) -> usize {
    let first = &lines[0];
    let style = first.style();
    let is_listed = |line: &Line| style.is_some() && line.style() == style;
    let lines = &lines[..lines.iter().position(|line| line.is_boundary).map_or(lines.len(), |last| last + 1)];
    let is_next = |line: &Line| is_listed(line) || (style.is_some() && line.depth < first.depth);
    if let Some(between) = lines[1..].iter().position(is_next) {
        return 1 + between;
    } else if first.text.starts_with("\\begin") && first.number > 0 {
        return lines.len();
    }
    let ends_list = earlier.iter().any(is_listed);
    let mut count = block_length(lines);
    while let Some(next) = lines.get(count).filter(|next| next.number == 0) {
        let is_inside = match next.opens_list {
            true => first.number > 0,
            false => !next.text.is_empty() && (ends_list || goes_on(first, &lines[count - 1], next)),
        };
        if !is_inside {
            break;
        }
        count += block_length(&lines[count..]);
    }
    count
}

fn goes_on(first: &Line, last: &Line, next: &Line) -> bool {
    let is_part = next.indent > first.indent || PART_OR_DISPLAY.is_match(&next.text);
    // Among bare formulas, one that breaks off is more likely a slip, and must be pointed out.
    let is_prose = first.number > 0 || first.is_sentence();
    let breaks_off = last.dangles() && !next.is_sentence();
    let resumes =
        next.text.starts_with(['+', '=', '≡']) || (!last.has_stop() && SMALL_WORD.is_match(&next.text));
    let is_announced = first.is_stem() || last.text.ends_with([',', ':']);
    SEQUEL.is_match(&next.text)
        || (is_prose && (breaks_off || resumes))
        || (first.number > 0 && is_part)
        || (is_announced && !next.is_sentence())
}

/// The lines up to the end of a list, a display or an environment that the first one opens, if it is ever closed.
fn block_length(lines: &[Line]) -> usize {
    let (first, rest) = (&lines[0], &lines[1..]);
    let opened = |(open, close): (&str, &str)| {
        let [opening, closing] = [open, close].map(|mark| first.text.matches(mark).count());
        let is_open = if open == close { opening % 2 == 1 } else { opening > closing };
        is_open.then(|| rest.iter().position(|line| line.text.contains(close)))?
    };
    let list = first.opens_list.then(|| rest.iter().position(|line| line.depth <= first.depth)).flatten();
    let displays = [("\\[", "\\]"), ("$$", "$$"), ("\\begin", "\\end")].into_iter().filter_map(opened);
    displays.chain(list).max().map_or(1, |between| between + 2)
}
