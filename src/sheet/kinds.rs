//! The field `kinds`, such as `lifting-2:3,roots.polygon:2,mixed:4`.

use crate::catalog::Tool;
use crate::course::{Level, ProblemKind, Skill};
use crate::input::{Fault, Field, Refusal, Span, excerpt};
use crate::limits;

/// What `mixed` draws from, in the order of a course. A seed must always give the same sheet, so this is frozen.
const MIXED: [&str; 16] = [
    "several.diophantine-2",
    "power.inverses-1",
    "linear-2",
    "remainders-2",
    "lifting-1",
    "lifting-2",
    "singular-2",
    "joining-2",
    "power.powers-1",
    "power.powers-2",
    "high-1",
    "order.orders-1",
    "order.logarithms-2",
    "indices-1",
    "square-1",
    "legendre.reciprocity-1",
];
const MIXED_NAME: &str = "mixed";

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Mixed,
    Kind(ProblemKind),
}

#[derive(Clone, Copy)]
pub struct Wanted {
    pub source: Source,
    pub count: usize,
    /// Where the field says so.
    pub span: Span,
}

impl Source {
    pub fn name(self) -> String {
        match self {
            Self::Mixed => MIXED_NAME.to_owned(),
            Self::Kind(kind) if kind.skill.tool == Tool::Solve => kind.id(),
            Self::Kind(kind) => kind.full_id(),
        }
    }
}

pub fn mixed() -> impl Iterator<Item = ProblemKind> {
    MIXED.iter().map(|name| ProblemKind::named(name).expect("the list names kinds"))
}

/// Leaves out what is wanted 0 times.
pub fn write(all: &[Wanted]) -> String {
    let each = all.iter().filter(|wanted| wanted.count > 0);
    each.map(|wanted| format!("{}:{}", wanted.source.name(), wanted.count)).collect::<Vec<_>>().join(",")
}

pub fn read(field: Field) -> Result<Vec<Wanted>, Refusal> {
    let items = pieces(field.text).filter(|(item, _)| !item.is_empty());
    items.map(|(item, span)| wanted(item, span).map_err(|fault| field.refuse(fault))).collect()
}

/// The stretches between the commas, trimmed, each with its place.
fn pieces(text: &str) -> impl Iterator<Item = (&str, Span)> {
    let mut offset = 0;
    text.split(',').map(move |piece| {
        let start = offset + Span::whole(piece).end - Span::whole(piece.trim_start()).end;
        offset += Span::whole(piece).end + 1;
        (piece.trim(), Span { start, end: start + Span::whole(piece.trim()).end })
    })
}

fn wanted(item: &str, span: Span) -> Result<Wanted, Fault> {
    let (name, count) = item.split_once(':').map_or((item, "1"), |(name, count)| (name.trim(), count.trim()));
    let source = match ProblemKind::named(name) {
        Some(kind) => Source::Kind(kind),
        None if name == MIXED_NAME => Source::Mixed,
        None => return Err(unknown(name, Span { end: span.start + Span::whole(name).end, ..span })),
    };
    let most = limits::SHEET_PROBLEMS;
    let message = format!("After “{name}:” write how many problems of it you want, from 0 to {most}.");
    let count = count.parse().ok().filter(|count| *count <= most).ok_or_else(|| Fault::new(span, message))?;
    Ok(Wanted { source, count, span })
}

/// A name that lacks only its tool or its level is mended.
fn unknown(name: &str, span: Span) -> Fault {
    let bare = name.rsplit('.').next().unwrap_or_default().to_lowercase();
    let of_skill = || Skill::all().find(|skill| skill.id == bare).map(|skill| skill.at(Level::First));
    let meant = ProblemKind::all().find(|kind| kind.id() == bare).or_else(of_skill);
    let message = format!(
        "There is no kind of problem “{}”. Write a kind and a number, as in lifting-2:3, or empty this field and \
         choose the kinds below.",
        excerpt(name)
    );
    let fault = Fault::new(span, message);
    match meant {
        Some(kind) => fault.repaired(span, Source::Kind(kind).name()),
        None => fault,
    }
}
