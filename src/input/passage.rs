//! Rewriting a text by patterns, while each sign keeps its place in what was typed.

use super::Span;
use super::glyphs::{FRACTION, Glyph, RAISED};
use regex_lite::Regex;
use std::ops::Range;

/// A match, and then each group of its pattern. A group that took no part is empty.
pub type Groups<'a> = Vec<&'a [Glyph]>;

pub fn signs(glyphs: &[Glyph]) -> String {
    glyphs.iter().map(|glyph| glyph.sign).collect()
}

/// As it could be typed.
pub fn spelled(glyphs: &[Glyph]) -> String {
    let text = signs(glyphs).replace('%', " mod ");
    let text = text.replace([FRACTION.0, RAISED.0], "(").replace([FRACTION.1, RAISED.1], ")");
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(");
    pattern(r"mod \{(\d+)\}($|\))").replace_all(&text, "mod $1$2").into_owned()
}

pub fn extent(glyphs: &[Glyph]) -> Span {
    glyphs.first().zip(glyphs.last()).map_or_else(Span::default, |(first, last)| first.span.to(last.span))
}

/// How a sign changes the depth of brackets.
pub fn nesting(sign: char) -> isize {
    isize::from(['(', '[', '{', FRACTION.0, RAISED.0].contains(&sign))
        - isize::from([')', ']', '}', FRACTION.1, RAISED.1].contains(&sign))
}

/// The length of the bracket that opens `glyphs`, with its contents and its end.
pub fn bracket_length(glyphs: &[Glyph]) -> Option<usize> {
    let mut depth = 0;
    let closes = |glyph: &Glyph| {
        depth += nesting(glyph.sign);
        depth <= 0
    };
    glyphs.iter().position(closes).filter(|&end| end > 0).map(|end| end + 1)
}

pub fn trim(glyphs: &[Glyph]) -> &[Glyph] {
    let is_filled = |glyph: &Glyph| !glyph.sign.is_whitespace();
    let end = glyphs.iter().rposition(is_filled).map_or(0, |last| last + 1);
    &glyphs[glyphs.iter().position(is_filled).unwrap_or(0)..end]
}

pub fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("the patterns are constants, and the tests use each")
}

/// For each match, where it and its groups stand.
pub fn places(glyphs: &[Glyph], source: &str) -> Vec<Vec<Range<usize>>> {
    let text = signs(glyphs);
    let starts: Vec<usize> = text.char_indices().map(|(byte, _)| byte).collect();
    let index = |byte: usize| starts.partition_point(|&start| start < byte);
    let place =
        |group: Option<regex_lite::Match>| group.map_or(0..0, |it| index(it.start())..index(it.end()));
    pattern(source).captures_iter(&text).map(|found| found.iter().map(place).collect()).collect()
}

pub fn matches<'a>(glyphs: &'a [Glyph], source: &str) -> Vec<Groups<'a>> {
    let groups = |places: Vec<Range<usize>>| places.into_iter().map(|place| &glyphs[place]).collect();
    places(glyphs, source).into_iter().map(groups).collect()
}

pub fn first_match<'a>(glyphs: &'a [Glyph], source: &str) -> Option<Groups<'a>> {
    matches(glyphs, source).into_iter().next()
}

/// The template with `$1`, `$2`, … filled in. Its own signs stand for the whole of `groups[0]`.
pub fn fill(template: &str, groups: &[&[Glyph]]) -> Vec<Glyph> {
    let span = extent(groups[0]);
    let mut filled = Vec::new();
    let mut signs = template.chars();
    while let Some(sign) = signs.next() {
        match (sign == '$').then(|| signs.next()?.to_digit(10)).flatten() {
            Some(group) => filled.extend_from_slice(groups[group as usize]),
            None => filled.push(Glyph { sign, span }),
        }
    }
    filled
}

pub fn rewritten_by(glyphs: &[Glyph], source: &str, write: impl Fn(&[&[Glyph]]) -> Vec<Glyph>) -> Vec<Glyph> {
    let mut output = Vec::new();
    let mut done = 0;
    for found in places(glyphs, source) {
        output.extend_from_slice(&glyphs[done..found[0].start]);
        done = found[0].end;
        output.extend(write(&found.into_iter().map(|place| &glyphs[place]).collect::<Vec<_>>()));
    }
    output.extend_from_slice(&glyphs[done..]);
    output
}

/// Applies each pattern with its template, in order.
pub fn rewritten(glyphs: Vec<Glyph>, rules: &[(&str, &str)]) -> Vec<Glyph> {
    rules
        .iter()
        .fold(glyphs, |text, (source, template)| rewritten_by(&text, source, |groups| fill(template, groups)))
}
