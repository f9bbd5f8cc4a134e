//! A problem sheet, its answers or its key, as it is printed.

use super::html::Writer;
use crate::document::{Exercise, Handout};
use crate::layout::{Element, blocks};
use crate::render::screen::html;

pub fn handouts(all: impl Iterator<Item = Handout>) -> String {
    all.map(|each| Writer { fill: &|_, _| None, with_actions: false }.html(&[handout(each)])).collect()
}

fn handout(Handout { title, subtitle, is_signed, starts_page, items }: Handout) -> Element {
    let item = |Exercise { question, blocks }: &Exercise| {
        Element::new("li")
            .child(Element::new("p").markup(html::text(question)))
            .children(blocks.iter().map(blocks::block))
    };
    let name = is_signed.then(|| Element::of_class("span", "name").text("Name:"));
    Element::new("article").classes(&[("handout", true), ("own-page", starts_page)]).children([
        Element::new("h1").text(&title),
        Element::of_class("p", "subtitle").child(Element::new("span").text(&subtitle)).children(name),
        Element::new("ol").children(items.iter().map(item)),
    ])
}
