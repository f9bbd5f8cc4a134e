//! A figure of a lesson: some parts of a tool's page.

use super::blocks::block;
use crate::catalog::{self, FieldKind, FieldSpec, Tool};
use crate::document::{Block, Page};
use crate::link::Link;
use crate::render::{markup::Markup, screen::html};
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
    let mut out = Markup::default();
    let absent: Vec<&str> =
        show.split(',').map(str::trim).filter(|part| !write(&mut out, page, part)).collect();
    if !absent.is_empty() && !show.contains("answer") {
        write(&mut out, page, INSTEAD);
    }
    json!({ "html": out.finish(), "warnings": page.warnings, "absent": absent })
}

/// Whether the page has that part.
fn write(out: &mut Markup, page: &Page, part: &str) -> bool {
    if part == "statement" {
        out.raw("<p class=\"statement\"").attribute_if(page.statement.has_matrix(), "tabindex", &0).enter();
        out.made(&html::text(&page.statement)).close("p");
        return true;
    }
    let (id, kinds) = part.split_once(':').unwrap_or((part, "lead+text+note+facts+table+picture"));
    let Some(section) = page.sections.iter().find(|section| section.id == id) else { return false };
    let mut is_shown = false;
    let mut has_any = false;
    out.tag("div").attribute("data-panel", &id).enter();
    for each in &section.blocks {
        is_shown = kind(each).map_or(is_shown, |kind| kinds.split('+').any(|wanted| wanted == kind));
        if is_shown {
            block(out, each);
            has_any = true;
        }
    }
    out.close("div");
    has_any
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
