//! A figure of a lesson: some parts of a tool's page.

use super::html::Writer;
use crate::catalog::{self, FieldKind, FieldSpec, Tool};
use crate::document::{Block, Drawing, Page};
use crate::layout::{Element, blocks};
use crate::link::Link;
use crate::render::screen::{html, picture};
use crate::tools::Session;
use serde_json::{Value, json};

/// Stands in for parts that the reader's problem does not have, and says why it has not.
const INSTEAD: &str = "answer:lead+text";

/// `link` after `change`, drawn. `show` is a list such as `statement, answer:lead+facts, table`.
pub fn figure(link: &str, change: &str, show: &str) -> String {
    let link = catalog::follow(&Link::parse(link).0, &Link::parse(change).0);
    let field = |spec: &FieldSpec| {
        let value = link.get(spec.name).unwrap_or_default();
        json!({ "name": spec.name, "label": spec.label, "value": value, "long": spec.kind != FieldKind::Short })
    };
    let fields: Value =
        Tool::named(&link.tool).iter().flat_map(|tool| tool.spec().fields).map(field).collect();
    let mut answer = match Session::default().page(&link) {
        Ok(page) => drawn(&page, show),
        Err(refusal) => json!({ "error": refusal.message }),
    };
    answer["link"] = link.to_string().into();
    answer["fields"] = fields;
    answer.to_string()
}

fn drawn(page: &Page, show: &str) -> Value {
    let mut parts = Vec::new();
    let mut absent = Vec::new();
    for name in show.split(',').map(str::trim) {
        match part(page, name) {
            Some(element) => parts.push(element),
            None => absent.push(name),
        }
    }
    if !absent.is_empty() && !show.contains("answer") {
        parts.extend(part(page, INSTEAD));
    }
    json!({ "html": Writer::IN_LESSON.html(&parts), "warnings": page.warnings, "absent": absent })
}

/// `None` where the page has no such part.
fn part(page: &Page, name: &str) -> Option<Element> {
    if name == "statement" {
        let statement = Element::of_class("p", "statement")
            .with_some("tabindex", page.statement.has_matrix().then_some(0));
        return Some(statement.markup(html::text(&page.statement)));
    }
    let (id, kinds) = name.split_once(':').unwrap_or((name, "lead+text+note+facts+table+picture"));
    let section = page.sections.iter().find(|section| section.id == id)?;
    let mut is_shown = false;
    let shown = section.blocks.iter().filter(|each| {
        is_shown = kind(each).map_or(is_shown, |kind| kinds.split('+').any(|wanted| wanted == kind));
        is_shown
    });
    let shown: Vec<Element> = shown.map(block).collect();
    (!shown.is_empty()).then(|| Element::new("div").with("data-panel", id).children(shown))
}

/// In a lesson no keys move through a drawing, and each of its items bears its action.
fn block(block: &Block) -> Element {
    let Block::Drawing(drawing) = block else { return blocks::block(block) };
    blocks::figure(&Drawing { keys: Vec::new(), ..drawing.clone() }, picture::still(drawing))
}

/// `None` for what goes with the block before it.
fn kind(block: &Block) -> Option<&'static str> {
    Some(match block {
        Block::Lead(_) => "lead",
        Block::Heading(_) | Block::Finding { .. } | Block::Paragraph(_) => "text",
        Block::Note(_) | Block::Recap { .. } => "note",
        Block::Facts(_) => "facts",
        Block::Table(_) => "table",
        Block::Drawing(_) => "picture",
        Block::Controls(_) => "controls",
        Block::Values(_) | Block::Pager { .. } => return None,
    })
}
