//! A section and its blocks.

use super::{Act, Element, Slot, Typing, Zoom};
use crate::document::{Block, Control, Drawing, Entry, Inline, Place, Role, Row, Section, Table, Text};
use crate::link::Link;
use crate::render::screen::{html, picture};

/// The class that a section has by its role.
pub fn look(role: Role) -> &'static str {
    match role {
        Role::Answer => "answer",
        Role::Practice => "practice",
        Role::Check => "check",
        Role::Inspector => "inspector",
        Role::WholeWorking => "whole",
        Role::Contents => "contents",
        _ => "panel",
    }
}

/// Whether it is an answer with a table or a list, which can stand beside its first sentence.
pub fn has_details(section: &Section) -> bool {
    let is_detail = |block: &Block| matches!(block, Block::Facts(_) | Block::Table(_));
    section.role == Role::Answer && section.blocks.iter().any(is_detail)
}

/// What lies below the working is folded under its title. `is_unfolded` says that the link may be about it.
pub fn section(section: &Section, is_unfolded: bool) -> Element {
    let Section { id, title, role, place, blocks } = section;
    let is_announced = matches!(role, Role::Answer | Role::Practice | Role::Check);
    let element = Element::new("section")
        .with("data-panel", id)
        .classes(&[(look(*role), true), ("screen-only", !role.is_on_paper())])
        .with_some("aria-live", is_announced.then_some("polite"));
    let title = Element::new("h2").markup(html::title(title));
    let slots = (0..blocks.len()).map(Slot::Block);
    if has_details(section) {
        let part = |class: &str, belongs: fn(&Block) -> bool| {
            let slots = (0..blocks.len()).filter(|&index| belongs(&blocks[index])).map(Slot::Block);
            Element::of_class("div", class).slots(slots)
        };
        return element.children([
            title,
            part("gist", |block| matches!(block, Block::Lead(_))),
            part("particulars", |block| {
                !matches!(block, Block::Lead(_) | Block::Note(_) | Block::Controls(_))
            }),
            part("remarks", |block| matches!(block, Block::Note(_) | Block::Controls(_))),
        ]);
    } else if *place != Place::Below {
        return element.child(title).slots(slots);
    }
    let is_turned = blocks.iter().any(|block| matches!(block, Block::Pager { previous: Some(_), .. }));
    element.child(fold(title, is_turned || (is_unfolded && *role != Role::Aside)).slots(slots))
}

pub fn fold(title: Element, is_open: bool) -> Element {
    let fold = Element::of_class("details", "fold").with_some("open", is_open.then_some(""));
    fold.child(Element::new("summary").child(title))
}

pub fn block(block: &Block) -> Element {
    let inside = match block {
        Block::Drawing(drawing) => return figure(drawing, picture::markup(drawing)),
        Block::Table(rows) => table(rows),
        Block::Controls(row) => controls(row, false),
        Block::Pager { previous, next, position } => {
            controls(&Control::pager(previous.clone(), next.clone(), position.clone()), true)
        }
        prose => Element::new("div").markup(html::prose(prose).unwrap_or_default()),
    };
    Element::new("div")
        .classes(&[
            ("block", true),
            ("table", matches!(block, Block::Table(_))),
            ("buttons", matches!(block, Block::Controls(_))),
            ("small", matches!(block, Block::Note(_))),
            ("first", matches!(block, Block::Lead(_))),
            ("heading", matches!(block, Block::Heading(_))),
        ])
        .with_some("tabindex", block.may_scroll().then_some(0))
        .child(inside)
}

/// A style attribute would break the security policy, so whoever shows this turns `data-size` into a style.
pub fn figure(drawing: &Drawing, picture: String) -> Element {
    let zoom = |zoom: Zoom, sign: &str| Element::button(Some(Act::Zoom(zoom))).text(sign);
    let zooms = Element::of_class("div", "zoom").with("role", "group").with("aria-label", "Zoom").children([
        zoom(Zoom::Out, "−").with("aria-label", "Zoom out"),
        zoom(Zoom::In, "+").with("aria-label", "Zoom in"),
        zoom(Zoom::Fit, "Fit"),
    ]);
    let is_tree = !drawing.keys.is_empty();
    let frame = Element::of_class("div", "frame")
        .with("tabindex", 0)
        .with("role", if is_tree { "tree" } else { "img" })
        .with("aria-label", &drawing.description)
        .with_some("aria-activedescendant", picture::current_item_id(drawing).filter(|_| is_tree))
        .with(
            "data-size",
            [drawing.axis_width, drawing.width, drawing.height].map(picture::tenths).join(" "),
        );
    Element::of_class("div", "figure").children([frame.markup(picture), zooms])
}

fn table(Table { columns, rows }: &Table) -> Element {
    // A click anywhere on a row follows its action. The button in its first cell is the keyboard's way to that.
    let with_working = |row: &Row| {
        let summary = Element { click: row.action.clone().map(Act::Choose), ..Element::new("tr") }
            .classes(&[("later", row.later), ("chooses", !row.later && row.action.is_some())])
            .with_some("data-key", Some(&row.key).filter(|key| !key.is_empty()))
            .with_some("data-lift", row.lift.as_ref())
            .with_some("aria-current", row.current.then_some(true))
            .markup(html::cells(row, columns));
        let working =
            || Element::of_class("tr", "working").markup(html::working(&row.working, columns.len()));
        [summary].into_iter().chain((!row.working.is_empty()).then(working))
    };
    let body = Element::new("tbody").children(rows.iter().flat_map(with_working));
    let table = Element::new("table")
        .classes(&[("worked", rows.iter().any(|row| row.action.is_some() || !row.working.is_empty()))]);
    table.children([Element::new("thead").markup(html::head(columns)), body])
}

pub fn controls(row: &[Control], is_pager: bool) -> Element {
    Element::new("div").classes(&[("controls", true), ("pager", is_pager)]).children(row.iter().map(control))
}

fn button(label: &Text, act: Option<Act>) -> Element {
    Element::button(act).with_some("title", html::spoken(label)).markup(html::label(label))
}

fn control(control: &Control) -> Element {
    let choice = |label: &Text, action: &Link| button(label, Some(Act::Choose(action.clone())));
    match control {
        Control::Button { label, action } => button(label, action.clone().map(Act::Choose)),
        Control::Tick { label, ticked, action } => {
            choice(label, action).with("role", "checkbox").with("aria-checked", ticked)
        }
        Control::Toggle { label, is_on, action } => choice(label, action).with("aria-pressed", is_on),
        Control::Switch { label, options, chosen } => switch(label, options, *chosen),
        Control::Menu { label, options } => {
            let buttons = options.iter().map(|(label, action)| choice(label, action));
            Element::menu(Element::new("summary").text(label), buttons)
        }
        Control::Print(label) => button(label, Some(Act::Print)),
        Control::Label(label) => Element::of_class("span", "note").markup(html::text(label)),
        Control::Entry(it) => entry(it),
        Control::Download { label, file } => {
            button(label, Some(Act::Download(file.clone()))).with("class", "download")
        }
    }
}

/// Numbers and symbols stand side by side. Words take more room, and so fold into a menu.
fn switch(label: &str, options: &[(Text, Link)], chosen: usize) -> Element {
    let option = |(index, (label, action)): (usize, &(Text, Link))| {
        button(label, Some(Act::Choose(action.clone()))).with("aria-pressed", index == chosen)
    };
    let buttons = options.iter().enumerate().map(option);
    let element = match options.get(chosen).map(|(name, _)| &name.0[..]) {
        Some([Inline::Words(name)]) if name.starts_with(char::is_alphabetic) => {
            let prefix = Element::of_class("span", "prefix").text(&format!("{label}: "));
            let summary = Element::new("summary").children((!label.contains(' ')).then_some(prefix));
            Element::menu(summary.text(name), buttons)
        }
        _ => Element::of_class("span", "switch").with("role", "group").children(buttons),
    };
    element.with("aria-label", label)
}

/// There is no form element, because a sandboxed frame would not submit one.
fn entry(entry: &Entry) -> Element {
    let input =
        Element::new("input").with("name", &entry.name).typed_in(&entry.value, Typing::Entry(entry.clone()));
    Element::of_class("span", "ask").children([
        Element::new("label").text(&format!("{} ", entry.label)).child(input),
        Element::button(Some(Act::Submit(entry.clone()))).text(&entry.button),
    ])
}
