//! What stands around the result: the ways to other tools, to the lesson, to the examples and to the sources.

use super::{Act, Element, Slot, blocks, form};
use crate::catalog::{Example, LESSONS, Lesson, Spec, Tool};
use crate::document::Term;
use crate::render::screen::html;

fn link(address: &str, label: &str) -> Element {
    Element::new("a").with("href", address).text(label)
}

fn link_to(tool: Tool, label: &str) -> Element {
    link(&format!("#{}", tool.link()), label)
}

/// The navigation of a lesson.
pub fn topics() -> Vec<Element> {
    let topics = Tool::by_topic().filter(|tools| tools[0].solves());
    let topics = topics.map(|tools| link_to(tools[0], tools[0].spec().topic.name()));
    topics.chain([link(LESSONS, "Learn").with("aria-current", true)]).collect()
}

pub fn masthead(here: Tool) -> Element {
    let tool = |&tool: &Tool| {
        let purpose = Element::of_class("span", "note").text(tool.spec().purpose);
        let name = link_to(tool, &format!("{} ", tool.spec().name));
        name.with_some("aria-current", (tool == here).then_some("page")).child(purpose)
    };
    let group = |name: &str| {
        let group = Element::new("div").with("role", "group").with("aria-label", name);
        group.child(Element::of_class("p", "topic").with("aria-hidden", true).text(name))
    };
    let topic = |tools: &[Tool]| group(tools[0].spec().topic.name()).children(tools.iter().map(tool));
    let Lesson { address, subject } = here.spec().lesson;
    let learning = group("Learn").children([
        link(LESSONS, "All the lessons"),
        link(address, &format!("The lesson on {subject}")),
        Element::button(Some(Act::Reveal("#examples")))
            .text("Examples")
            .hidden(here.spec().examples.is_empty()),
    ]);
    let summary =
        Element::new("summary").text("Tools").child(Element::of_class("span", "wordy").text(" and lessons"));
    let mut topics: Vec<Element> = Tool::by_topic().map(topic).collect();
    // Revision comes second, where a phone still shows it.
    topics[1..].rotate_right(1);
    let menu = Element::menu(summary, topics.into_iter().chain([learning]));
    Element::of_class("header", "masthead")
        .child(link_to(Tool::default(), "Hensel Explorer").with("class", "brand"))
        .child(Element::of_class("p", "purpose").text(here.spec().purpose))
        .slots([Slot::Toolbar])
        .child(Element::of_class("nav", "index").with("aria-label", "Tools").child(menu))
}

pub fn main(tool: Tool) -> Element {
    let Spec { lesson, credit, .. } = tool.spec();
    let guide = Element::of_class("p", "note guide").text("New to this? Read the lesson on ");
    let credit = Element::of_class("p", "note credit")
        .text(&format!("{credit} See all our "))
        .child(link("learn/sources.html", "sources"))
        .text(", and the ")
        .child(link("licences.html", "licences"));
    Element::new("main")
        .classes(&[("sheet", tool == Tool::Sheet)])
        .slots([Slot::Form])
        .child(Element::of_class("div", "under").child(exercises(tool)).slots([Slot::Messages]))
        .slots([Slot::Result])
        .children([
            gallery(tool),
            guide.child(link(lesson.address, lesson.subject)).text("."),
            credit.text("."),
            form::keys(),
        ])
}

fn exercises(tool: Tool) -> Element {
    let exercises = tool.spec().exercises;
    let each = exercises.iter().map(|text| link(&format!("#{}", tool.asking(text)), text));
    Element::of_class("p", "exercises").text(if exercises.is_empty() { "" } else { "Try" }).children(each)
}

fn gallery(tool: Tool) -> Element {
    let card = |example: &Example| {
        let link = Element::new("a").with("href", format!("#{}", tool.example(example))).on_click(Act::ToTop);
        Element::new("li").child(link.children([
            Element::of_class("span", "title").markup(html::text(&example.title.to_text())),
            Element::of_class("span", "note").markup(html::text(&example.lesson.to_text())),
        ]))
    };
    let cards = Element::new("ul").children(tool.spec().examples.iter().map(card));
    let fold =
        blocks::fold(Element::new("h2").text("Examples"), false).with("id", "examples").with("tabindex", -1);
    Element::of_class("section", "gallery").child(fold.child(cards))
}
