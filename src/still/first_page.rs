//! The page of a link as plain HTML, to be shown while the explorer loads.

use super::html::Writer;
use crate::arrival::Arrival;
use crate::catalog::common::SEED;
use crate::catalog::{self, Tool};
use crate::document::Page;
use crate::layout::result::{Solution, stage, unfolds};
use crate::layout::toolbar::toolbar;
use crate::layout::{Slot, blocks, form, frame};
use crate::link::Link;
use crate::tools::{Handover, Session};

/// A worker knows only some of the kinds that a seed may be for.
fn is_left_to_app(address: &str) -> bool {
    let link = catalog::with_generated(Link::parse(address).0);
    let is_bare = |tool: Tool| tool.problem(&link) == tool.link();
    SEED.of(&link).is_some() && Tool::named(&link.tool).is_none_or(is_bare)
}

/// It is empty where only the app can make the page.
/// `note` is that of the handover that led here, if one did. `data-stage` gives the classes of the document's root.
pub fn first_page(session: &mut Session, address: &str, note: &str) -> Result<String, Handover> {
    let Arrival { link, damage } = Arrival::at(address, catalog::with_generated);
    let tool = Tool::named(&link.tool).unwrap_or_default();
    if !tool.solves() || is_left_to_app(address) {
        return Ok(String::new());
    } else if let Some(handover) = session.elsewhere(&link, note) {
        return Err(handover);
    }
    let (page, refusal) = match session.page(&link) {
        Ok(page) => (page, None),
        Err(refusal) => (Page::default(), Some(refusal)),
    };
    let section = |slot: &Slot| {
        page.sections.iter().find(|section| matches!(slot, Slot::Section(id) if *id == section.id))
    };
    let solution = Solution {
        link: &link,
        page: &page,
        drawn_page: &page,
        is_stale: refusal.is_some(),
        is_half_typed: false,
        drawer: None,
    };
    let fill = |slot: &Slot, around: Option<&Slot>| {
        Some(match slot {
            Slot::Toolbar => toolbar(&link, &page, None),
            Slot::Form => form::fields(tool, &link, refusal.as_ref(), &page.unused_fields),
            Slot::Messages => form::messages(&[&damage[..], &page.warnings].concat(), refusal.as_ref()),
            Slot::Result => solution.element(),
            Slot::Section(_) => blocks::section(section(slot)?, unfolds(&link, &page)),
            Slot::Block(index) => blocks::block(&section(around?)?.blocks[*index]),
            Slot::Work | Slot::Drawer(_) => return None,
        })
    };
    let masthead = frame::masthead(tool).with("data-stage", stage(&link));
    Ok(Writer { fill: &fill, with_actions: false }.html(&[masthead, frame::main(tool)]))
}
