//! What stands around the result: the ways to other tools, to the lesson, to the examples and to the sources.

use super::{Act, Element, Slot};
use crate::catalog::{Example, Group, LESSONS, Spec, Tool};
use crate::document::Term;
use crate::render::screen::html;

fn link(address: &str, label: &str) -> Element {
    Element::new("a").with("href", address).text(label)
}

fn link_to(tool: Tool, label: &str) -> Element {
    link(&format!("#{}", tool.link()), label)
}

/// The first row of the navigation. `current` is `None` in a lesson.
pub fn groups(current: Option<Group>) -> Vec<Element> {
    let groups = Tool::first_of_each_group()
        .map(|tool| (link_to(tool, tool.spec().group.name()), Some(tool.spec().group)));
    let marked = |(link, group): (Element, Option<Group>)| {
        link.with_some("aria-current", (group == current).then_some(true))
    };
    groups.chain([(link(LESSONS, "Learn"), None)]).map(marked).collect()
}

pub fn masthead(here: Tool) -> Element {
    let group = here.spec().group;
    let siblings: Vec<Tool> = Tool::ALL.iter().copied().filter(|tool| tool.spec().group == group).collect();
    let sibling = |&tool: &Tool| {
        link_to(tool, tool.spec().name).with_some("aria-current", (tool == here).then_some("page"))
    };
    let navigation = Element::new("nav").with("aria-label", "Tools").children([
        Element::of_class("div", "groups").children(groups(Some(group))),
        Element::of_class("div", "tools")
            .children(siblings.iter().filter(|_| siblings.len() > 1).map(sibling)),
    ]);
    Element::of_class("header", "masthead").children([
        link_to(Tool::default(), "Hensel Explorer").with("class", "brand"),
        Element::button(Some(Act::Reveal("#examples"))).with("class", "to-examples").text("Examples"),
        navigation,
    ])
}

pub fn main(tool: Tool) -> Element {
    let Spec { lesson, credit, .. } = tool.spec();
    let guide = Element::of_class("p", "guide").text("New to this? Read the lesson on ");
    let credit = Element::of_class("p", "note credit")
        .text(&format!("{credit} See all our "))
        .child(link("learn/sources.html", "sources"))
        .text(", and the ")
        .child(link("licences.html", "licences"));
    Element::new("main")
        .slots([Slot::Form])
        .child(guide.child(link(lesson.address, lesson.subject)).text("."))
        .slots([Slot::Messages, Slot::Result])
        .children([gallery(tool), credit.text(".")])
}

fn gallery(tool: Tool) -> Element {
    let card = |example: &Example| {
        let link = Element::new("a").with("href", format!("#{}", tool.example(example))).on_click(Act::ToTop);
        Element::new("li").child(link.children([
            Element::of_class("span", "title").markup(html::text(&example.title.to_text())),
            Element::of_class("span", "note").markup(html::text(&example.lesson.to_text())),
        ]))
    };
    Element::of_class("section", "gallery")
        .with("id", "examples")
        .with("tabindex", -1)
        .child(Element::new("h2").text("Examples"))
        .child(Element::new("ul").children(tool.spec().examples.iter().map(card)))
}
