//! What can be done with a result. Share stays in view, and the rest is in one menu.

use super::{Act, Drawer, Element};
use crate::catalog::Tool;
use crate::catalog::common::{EVERY_ROW, PRACTICE};
use crate::catalog::worked::{CHECK, HIDE};
use crate::document::{Page, Place, Role};
use crate::link::Link;

/// Whether the link itself asks for the section in which an answer is checked.
pub fn is_checking(link: &Link) -> bool {
    CHECK.of(link).is_some() || HIDE.is_on(link) || PRACTICE.is_on(link)
}

pub fn toolbar(link: &Link, page: &Page, open: Option<Drawer>) -> Element {
    let button = |label: &str, act: Act| Element::button(Some(act)).text(label);
    let opener = |label: &str, drawer: Drawer| {
        button(label, Act::Toggle(drawer)).with("aria-expanded", open == Some(drawer))
    };
    let jump = |label: &str, part: &'static str| button(label, Act::Reveal(part)).with("class", "jump");
    let is_practising = PRACTICE.is_on(link);
    let is_unfolded = EVERY_ROW.is_on(link);
    let can_check = page.has_role(Role::Check) && !is_checking(link);
    let has_rows = page.rows_at(Place::Steps).any(|row| !row.key.is_empty());
    let is_paired = page.is_paired();
    let rows = if is_unfolded { "Close all rows" } else { "Open all rows" };
    let items = [
        jump("Go to the picture", ".figures").hidden(!is_paired),
        jump("Go to the working", ".steps").hidden(!is_paired),
        button(rows, Act::Go(EVERY_ROW.to(!is_unfolded))).hidden(!has_rows),
        opener("Check my answer", Drawer::Check).hidden(!can_check),
        button("Practise", Act::Go(PRACTICE.to(!is_practising))).with("aria-pressed", is_practising),
        button("Present", Act::Present),
        opener("Export", Drawer::Export),
        button("Print", Act::Print),
    ];
    let menu = Element::menu(Element::new("summary").text("More"), items);
    Element::of_class("div", "toolbar")
        .hidden(page.sections.is_empty())
        .children([opener("Share", Drawer::Share), menu.hidden(link.tool == Tool::Sheet.spec().id)])
}
