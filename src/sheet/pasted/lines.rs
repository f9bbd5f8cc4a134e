//! The lines of a pasted text, without the markup that only lays them out, and without what is not for students.

use crate::input::pattern;
use regex_lite::{Captures, Regex};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::LazyLock;

/// What numbers a problem: “3.”, “(3)”, “Exercise 2.4:”, a bullet, or LaTeX's command for it.
const NUMBER: &str = concat!(
    r"^((?:\\(?:item|question|bonusquestion)\b|\\begin\{(?:problem|exercise|question)\})(?:\[[^\]]*\])?)|",
    r"^((?:Problem|Exercise|Question|Q) ?\d+(?:\.\d+)*\*?[.:)]?|\d{1,3}(?:\.\d+)*\*?[.)]|\(\d{1,3}\)|•)(?:\s|$)|",
    r"^([-*]) [A-Z][a-z]"
);
/// A line that is part of no problem: the frame of a document, or a heading.
const FRAME: &str = concat!(
    r"^(?:\\(?:documentclass|usepackage|title|author|date|(?:sub)?section\*?|(?:re)?newcommand|newtheorem|",
    r"DeclareMathOperator)[\[{\\].*\}|",
    r"\\maketitle|\\(?:begin|end)\{document\}|#{1,6} [^\d=≡(]*\d*[^\d=≡(]*)$"
);
/// The end of a line that cannot be the end of a problem.
const DANGLING: &str = r"(?:[-+=≡−·×]|\b(?:and|or|of|by|to|in|with|that|the|is|mod|modulo))$";

struct Patterns {
    number: Regex,
    frame: Regex,
    dangling: Regex,
    /// A line that only LaTeX's source has. Elsewhere % is a sign like any other.
    source: Regex,
    comment: Regex,
    /// Of a macro with no argument and a short body.
    definition: Regex,
    command: Regex,
    spacing: Regex,
    font: Regex,
    bold: Regex,
    list: Regex,
    ending: Regex,
}

static PATTERNS: LazyLock<Patterns> = LazyLock::new(|| Patterns {
    number: pattern(NUMBER),
    frame: pattern(FRAME),
    dangling: pattern(DANGLING),
    source: pattern(r"(?m)^\s*\\(?:item|question|begin)\b"),
    comment: pattern(r"(?:^|\s)%.*"),
    definition: pattern(r"^\\(?:re)?newcommand\{?(\\[A-Za-z]+)\}?\{(.{0,60})\}$"),
    command: pattern(r"\\[A-Za-z]+"),
    spacing: pattern(concat!(
        r"\\(?:noindent|[hv]fill|(?:small|med|big)skip|newpage|nonumber|notag)\b|",
        r"\\(?:[hv]space\*?|label)\{[^{}]*\}"
    )),
    font: pattern(r"\\(?:emph|textbf|textit)\{([^{}]*)\}|`([^`']+)`"),
    bold: pattern(r"(^|[ (])\*\*([^ *][^*]*)\*\*($|[ .,:;?)])"),
    list: pattern(r"^\\(begin|end)\{(?:enumerate|itemize|questions|parts)\}(?:\[.*\])?$"),
    ending: pattern(r"\\end\{(?:problem|exercise|question)\}$"),
});

pub struct Line {
    /// Trimmed. Empty for a blank line, and for one that is left out.
    pub text: String,
    /// The bytes that it came from.
    pub place: Range<usize>,
    pub indent: usize,
    /// The length of its number, or 0.
    pub number: usize,
    /// How many of LaTeX's lists hold it.
    pub depth: usize,
    pub opens_list: bool,
    /// Whether no problem goes on past it.
    pub is_boundary: bool,
}

/// A space, or one of the control characters that XML cannot hold.
pub fn is_gap(sign: char) -> bool {
    sign.is_whitespace() || sign.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&sign)
}

impl Line {
    pub fn dangles(&self) -> bool {
        PATTERNS.dangling.is_match(&self.text)
    }
}

#[derive(Default)]
pub struct Lines {
    pub all: Vec<Line>,
    /// Whether a comment, a solution, a heading or a preamble is left out.
    pub has_omissions: bool,
    is_source: bool,
    /// One that is never closed would hide the later problems.
    closes_solutions: bool,
    is_in_solution: bool,
    depth: usize,
    macros: BTreeMap<String, String>,
}

impl Lines {
    pub fn of(text: &str) -> Self {
        let closes_solutions = text.rfind("\\begin{solution}") < text.rfind("\\end{solution}");
        let mut lines =
            Self { is_source: PATTERNS.source.is_match(text), closes_solutions, ..Self::default() };
        let mut start = 0;
        for whole in text.split('\n') {
            lines.add(whole, start);
            start += whole.len() + 1;
        }
        lines
    }

    fn add(&mut self, whole: &str, start: usize) {
        let typed = whole.trim_matches(is_gap);
        let indent = whole.len() - whole.trim_start_matches(is_gap).len();
        let shown = self.for_students(typed);
        let is_frame = PATTERNS.frame.is_match(&shown);
        self.has_omissions |= is_frame || shown != typed;
        if shown.is_empty() && !typed.is_empty() {
            return;
        } else if let Some(defined) = PATTERNS.definition.captures(&shown) {
            self.macros.insert(defined[1].to_owned(), defined[2].to_owned());
        }
        let plain = self.without_markup(&shown);
        let opens_list = PATTERNS.list.captures(&plain).map(|list| &list[1] == "begin");
        self.depth = self.depth.saturating_sub(usize::from(opens_list == Some(false)));
        let text = match is_frame || opens_list.is_some() {
            true => String::new(),
            false => PATTERNS.ending.replace(&plain, "").trim_matches(is_gap).to_owned(),
        };
        self.all.push(Line {
            number: self.number_length(&text),
            text,
            place: start + indent..start + indent + typed.len(),
            indent,
            depth: self.depth,
            opens_list: opens_list == Some(true),
            is_boundary: is_frame || PATTERNS.ending.is_match(&plain),
        });
        self.depth += usize::from(opens_list == Some(true));
    }

    /// Without a comment, and without whatever is within a `solution`.
    fn for_students(&mut self, typed: &str) -> String {
        let shown = if self.is_source { PATTERNS.comment.replace(typed, "") } else { typed.into() };
        let (before, hidden) = match shown.split_once("\\begin{solution}") {
            _ if self.is_in_solution => ("", &shown[..]),
            Some(halves) if self.closes_solutions => halves,
            _ => return shown.into_owned(),
        };
        let after = hidden.split_once("\\end{solution}").map(|(_, after)| after);
        self.is_in_solution = after.is_none();
        [before, after.unwrap_or_default()].concat()
    }

    fn without_markup(&self, shown: &str) -> String {
        let body = |found: &Captures| self.macros.get(&found[0]).map_or(&found[0], String::as_str).to_owned();
        let text = PATTERNS.command.replace_all(shown, body);
        let text = PATTERNS.spacing.replace_all(&text, " ");
        let text = PATTERNS.font.replace_all(&text, "$1$2");
        PATTERNS.bold.replace_all(&text, "$1$2$3").trim_matches(is_gap).to_owned()
    }

    /// In “… 12, 18 and⏎27. Hence” the 27 numbers nothing.
    fn number_length(&self, text: &str) -> usize {
        let is_wrapped = text.starts_with(|sign: char| sign.is_ascii_digit())
            && self.all.last().is_some_and(Line::dangles);
        let found = PATTERNS.number.captures(text).filter(|_| !is_wrapped);
        found.and_then(|groups| Some(groups.iter().skip(1).flatten().next()?.end())).unwrap_or(0)
    }
}
