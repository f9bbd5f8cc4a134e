//! Elements written out as HTML.

use crate::layout::{Act, Content, Element, Node, Slot};
use crate::render::markup::Markup;

pub struct Writer<'a> {
    /// What stands in a slot, given the slot around it.
    pub fill: &'a dyn Fn(&Slot, Option<&Slot>) -> Option<Element>,
    /// Whether what a click chooses is written out as `data-go`, for a script to follow.
    pub with_actions: bool,
}

impl Writer<'_> {
    /// For elements with no slots, in a lesson.
    pub const IN_LESSON: Self = Self { fill: &|_, _| None, with_actions: true };

    pub fn html(&self, elements: &[Element]) -> String {
        let mut out = Markup::default();
        elements.iter().for_each(|element| self.element(&mut out, element, None));
        out.finish()
    }

    fn element(&self, out: &mut Markup, element: &Element, around: Option<&Slot>) {
        out.tag(element.tag);
        for (name, value) in &element.attributes {
            out.attribute(name, value);
        }
        if let (Some(Act::Choose(action)), true) = (&element.click, self.with_actions) {
            out.attribute("data-go", action);
        }
        match (&element.content, element.tag) {
            (Content::Input { value, .. }, "input") => {
                out.attribute("value", value).enter();
                return;
            }
            // A parser drops the first line break of a text area, so one of the value's own must come second.
            (Content::Input { value, .. }, "textarea") => out.raw(">\n").text(value),
            (Content::Markup(markup), _) => out.enter().made(markup),
            (Content::Nodes(nodes) | Content::Input { options: nodes, .. }, _) => {
                nodes.iter().fold(out.enter(), |out, node| self.node(out, node, around))
            }
        }
        .close(element.tag);
    }

    fn node<'m>(&self, out: &'m mut Markup, node: &Node, around: Option<&Slot>) -> &'m mut Markup {
        match node {
            Node::Element(element) => self.element(out, element, around),
            Node::Text(text) => _ = out.text(text),
            Node::Slots(slots) => {
                for slot in slots {
                    (self.fill)(slot, around).inspect(|element| self.element(out, element, Some(slot)));
                }
            }
        }
        out
    }
}
