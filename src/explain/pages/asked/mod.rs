//! What a pasted question adds to a tool's page: its own terms, what was set aside, and the list of its parts.

mod finding;
mod number;
mod sentences;

pub use finding::{Facts, Finding, Judge, Judgement};
pub use sentences::Asked;

use crate::catalog::common::ITEM;
use crate::document::{Block, Column, Control, Page, Role, Row, Section, Table, Term, Text, text};
use crate::link::Link;

const QUOTES: usize = 6;
const QUOTED_CHARACTERS: usize = 200;

/// One line of the list.
#[derive(Clone)]
pub struct Summary {
    pub label: String,
    pub statement: Text,
    pub answer: Text,
}

/// `open` counts from 0.
pub fn contents(parts: &[Summary], open: usize, hides_answers: bool) -> Section {
    let row = |(index, Summary { label, statement, answer }): (usize, &Summary)| {
        let answer = (!hides_answers).then(|| answer.clone());
        let cells = [label.to_text(), statement.clone()].into_iter().chain(answer).collect();
        Row { action: Some(ITEM.to(index + 1)), current: index == open, ..Row::of(cells) }
    };
    let titles = [text!("part"), text!("read as"), text!("answer")];
    let columns = titles.into_iter().take(if hides_answers { 2 } else { 3 }).map(Column::words).collect();
    let table = Table { columns, rows: parts.iter().enumerate().map(row).collect() };
    Section::new(
        "problems",
        text!("#count problems{: choose one for its working}", count = parts.len()),
        Role::Contents,
        vec![Block::Table(table)],
    )
}

/// The page of a part that could not be answered.
pub fn unanswered(message: &str, offers: Vec<(String, Link)>) -> Page {
    let buttons: Vec<Control> =
        offers.into_iter().map(|(label, link)| Control::button(label, Some(link))).collect();
    let blocks = [Block::Lead(message.to_text())]
        .into_iter()
        .chain((!buttons.is_empty()).then_some(Block::Controls(buttons)));
    Page {
        statement: text!("Not answered"),
        sections: vec![Section::new("answer", "Answer", Role::Answer, blocks.collect())],
        ..Page::default()
    }
}

/// Which words of the question played no part.
pub fn set_aside(stretches: &[String]) -> Option<Text> {
    let quote = |words: &String| {
        let shown: String = words.chars().take(QUOTED_CHARACTERS).collect();
        format!("“{shown}{}”", if shown.len() < words.len() { "…" } else { "" }).to_text()
    };
    let more = stretches.len().saturating_sub(QUOTES);
    let quotes =
        stretches.iter().take(QUOTES).map(quote).chain((more > 0).then(|| text!("#more more", more)));
    (!stretches.is_empty())
        .then(|| text!("*Set aside:* #quotes.", quotes = Text::list(quotes, "and")).for_screen())
}
