//! The pages of the tools, read as a user would read them.

mod check;
mod decks;
mod exports;
mod others;
mod playing;
mod practice;
mod questions;
mod reading;
mod residues;
mod roots;
mod several;
mod solve;
mod truth;
mod whole;
mod working;

use super::Session;
use crate::catalog::{self, Tool};
use crate::document::{Block, Control, Page, Section};
use crate::fuzzing::markup;
use crate::link::Link;
use crate::math::testing::*;
use crate::render::plain;
use proptest::{collection::vec, prelude::*, sample::Index, test_runner::TestRunner};

fn page(link: &str) -> Page {
    Session::default().page(&Link::parse(link).0).unwrap_or_else(|refusal| panic!("{link}: {refusal:?}"))
}

fn section<'a>(page: &'a Page, id: &str) -> &'a Section {
    page.sections.iter().find(|section| section.id == id).unwrap_or_else(|| panic!("no section {id}"))
}

/// The cells of every table of a section, as plain text.
fn rows(page: &Page, id: &str) -> Vec<Vec<String>> {
    let tables = section(page, id)
        .blocks
        .iter()
        .filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    tables.flat_map(|table| &table.rows).map(|row| row.cells.iter().map(plain::text).collect()).collect()
}

/// Everything that a section says outside its drawings, a line for each paragraph or row.
fn prose(page: &Page, id: &str) -> String {
    let joined = |texts: &[_], separator| texts.iter().map(plain::text).collect::<Vec<_>>().join(separator);
    let lines = section(page, id).blocks.iter().flat_map(|block| match block {
        Block::Lead(text) | Block::Paragraph(text) | Block::Note(text) => vec![plain::text(text)],
        Block::Heading(text) | Block::Finding { text, .. } => vec![plain::text(text)],
        Block::Facts(facts) => facts
            .iter()
            .map(|(name, value)| format!("{}: {}", plain::text(name), plain::text(value)))
            .collect(),
        Block::Values(values) => vec![joined(values, "; ")],
        Block::Table(table) => table
            .rows
            .iter()
            .flat_map(|row| [joined(&row.cells, " | "), joined(&row.working, "\n")])
            .collect(),
        _ => Vec::new(),
    });
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn actions(page: &Page) -> Vec<Link> {
    let of_control = |control: &Control| match control {
        Control::Button { action, .. } => action.iter().cloned().collect(),
        Control::Tick { action, .. } | Control::Toggle { action, .. } => vec![action.clone()],
        Control::Switch { options, .. } | Control::Menu { options, .. } => {
            options.iter().map(|(_, link)| link.clone()).collect()
        }
        _ => Vec::new(),
    };
    let of_block = |block: &Block| -> Vec<Link> {
        match block {
            Block::Pager { previous, next, .. } => previous.iter().chain(next).cloned().collect(),
            Block::Controls(controls) => controls.iter().flat_map(of_control).collect(),
            Block::Table(table) => {
                table.rows.iter().filter(|row| !row.later).filter_map(|row| row.action.clone()).collect()
            }
            Block::Drawing(drawing) => {
                let items = drawing.groups.iter().filter_map(|group| group.item.as_ref()?.action.clone());
                items.take(12).chain(drawing.keys.iter().map(|(_, link)| link.clone())).collect()
            }
            _ => Vec::new(),
        }
    };
    let steps = page.stepper.iter().flat_map(|stepper| {
        [Some(&stepper.first), stepper.previous.as_ref(), stepper.next.as_ref(), stepper.working.as_ref()]
    });
    page.sections
        .iter()
        .flat_map(|section| &section.blocks)
        .flat_map(of_block)
        .chain(steps.flatten().cloned())
        .collect()
}

fn clicks(count: usize) -> impl Strategy<Value = Vec<Index>> {
    vec(any::<Index>(), count)
}

/// One walk of so many clicks at random.
fn explore(start: &Link, count: usize) {
    let walk = |clicks: Vec<Index>| {
        wander(start.clone(), &clicks);
        Ok(())
    };
    TestRunner::new(config(1)).run(&clicks(count), walk).unwrap();
}

/// Each link that is followed must open with no warning, on a page of bounded size.
fn wander(start: Link, clicks: &[Index]) {
    let mut session = Session::default();
    let mut link = start;
    for click in clicks {
        // A dot of the plot may be a prime that does not suit the matrix. The repair must then suit it.
        if let Err(refusal) = session.page(&link) {
            link = link.with("p", refusal.repair.filter(|_| refusal.field == "p").expect(&refusal.message));
        }
        let page = session.page(&link).unwrap_or_else(|refusal| panic!("{link}: {refusal:?}"));
        assert_eq!(page.warnings, Vec::<String>::new(), "{link}");
        for markup in markup(&page) {
            let elements = markup.matches('<').count() - markup.matches("</").count();
            assert!(elements < 5000, "{link}: a block of {elements} elements");
        }
        let mut actions = actions(&page);
        // The app follows a link to revision.
        actions.retain(|action| action.tool != Tool::Revise.spec().id);
        if actions.is_empty() {
            return;
        }
        link = Link::parse(&catalog::follow_shown(&link, page.read_as(), click.get(&actions)).to_string()).0;
    }
}

#[test]
fn every_example_can_be_explored() {
    for tool in Tool::ALL {
        for example in tool.spec().examples {
            explore(&tool.example(example), 40);
        }
    }
}
