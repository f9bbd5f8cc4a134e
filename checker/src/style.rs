//! Slips that a template makes when it meets a 1, a 0, a negative number or an empty part.

use crate::markdown::{Line, Passage};
use regex_lite::Regex;
use std::sync::LazyLock;

const SLIPS: [(&str, &str); 7] = [
    (
        "a plural after 1",
        r"(?x) (^|[\ (]) \$1\$\ (\w+\ )?
          (times|digits|roots|solutions|classes|symbols|words|places|children|primes|rows|factors|lengths)\b",
    ),
    ("a plural after 1", r"\D1 more \w+s\b"),
    ("a coefficient 1", r"([-+=($]|equiv )1[a-z]"),
    ("two signs in a row", r"(\+|-|cdot |times )-[0-9]"),
    ("stray punctuation", r"[.,:;] ?[,:;]|[^.]\.\.( |$)|[^\\] [.,:;]( |$)"),
    ("a gap where a part is empty", r"[a-z$]  +[a-z$]"),
    ("a count of nothing", r"(first|after) \$0\$( digits|\.)"),
];

static PATTERNS: LazyLock<Vec<(&str, Regex)>> = LazyLock::new(|| {
    SLIPS.iter().map(|(name, pattern)| (*name, Regex::new(pattern).expect("a valid pattern"))).collect()
});

pub fn slips(passages: &[Passage]) -> Vec<String> {
    // The headline is as the user typed it.
    let lines = passages.iter().flat_map(|passage| match passage {
        Passage::Headline(_) => Vec::new(),
        Passage::Section(line) | Passage::Paragraph(line) => vec![line],
        Passage::Working(lines) => lines.iter().collect(),
        Passage::Table(rows) => rows.iter().flatten().collect(),
    });
    let of_line = |line: &Line| {
        let written = line.written();
        let found = PATTERNS.iter().filter(|(_, pattern)| pattern.is_match(&written));
        found.map(|(name, _)| format!("{name}, in: {written}")).collect::<Vec<_>>()
    };
    lines.flat_map(of_line).collect()
}
