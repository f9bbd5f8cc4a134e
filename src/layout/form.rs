//! The fields of a tool, and the messages under them.

use super::{Act, Content, Element, Slot, Typing};
use crate::catalog::{FieldKind, FieldSpec, Tool};
use crate::input::{Refusal, Span};
use crate::link::Link;

const SHOWN_WARNINGS: usize = 4;
const KEYS: [&str; 8] = ["x", "^", "(", ")", "+", "-", " ≡ ", " mod "];

/// `unused` names the fields whose text played no part.
pub fn fields(tool: Tool, link: &Link, refusal: Option<&Refusal>, unused: &[String]) -> Element {
    let one = |spec: &FieldSpec| {
        let fault = refusal.filter(|refusal| refusal.field == spec.name).map(|refusal| refusal.span);
        let text = link.get(spec.name).unwrap_or_default();
        field(spec, text, fault, !text.is_empty() && unused.iter().any(|name| name == spec.name))
    };
    Element::of_class("div", "fields")
        .children(tool.spec().fields.iter().filter(|spec| is_shown(spec, tool, link)).map(one))
}

fn is_shown(field: &FieldSpec, tool: Tool, link: &Link) -> bool {
    let is_first_option = |name: &str, value: &str| {
        let choice = tool.spec().fields.iter().find(|other| other.name == name);
        matches!(choice.map(|choice| choice.kind), Some(FieldKind::Choice([(first, _), ..])) if *first == value)
    };
    let filled = |name: &str| link.get(name).filter(|value| !value.is_empty());
    field.needs.is_none_or(|name| filled(name).is_some_and(|value| !is_first_option(name, value)))
        && field.unless.and_then(filled).is_none()
}

fn field(spec: &FieldSpec, text: &str, fault: Option<Span>, is_unused: bool) -> Element {
    let id = format!("field-{}", spec.name);
    let unused = is_unused.then(|| Element::of_class("span", "wordy").text(" (unused)"));
    let typing = Typing::Field { name: spec.name, has_lines: spec.kind == FieldKind::Lines };
    let is_long = matches!(spec.kind, FieldKind::Long | FieldKind::Lines);
    let clear =
        Element::button(Some(Act::Clear(spec.name))).with("class", "clear").with("aria-label", "Clear");
    let input = match spec.kind {
        FieldKind::Choice(options) => select(options, text, typing).with("id", &id),
        _ => {
            let area = Element::new("textarea")
                .with("id", &id)
                .with("name", spec.name)
                .with("rows", 1)
                .with("placeholder", spec.placeholder)
                .with("aria-describedby", "status")
                .with("aria-invalid", fault.is_some());
            Element::of_class("div", "entry").children([mirror(text, fault), area.typed_in(text, typing)])
        }
    };
    Element::new("div")
        .classes(&[
            ("field", true),
            ("long", is_long),
            ("short", !is_long),
            ("choice", matches!(spec.kind, FieldKind::Choice(_))),
            ("unused", is_unused),
            ("faulty", fault.is_some()),
            ("blank", text.is_empty()),
        ])
        .children([Element::new("label").with("for", &id).text(spec.label).children(unused), input])
        .children(is_long.then(|| clear.text("×")))
}

/// A hidden copy of a field's text. It gives the field its height, and bears the underline.
fn mirror(text: &str, fault: Option<Span>) -> Element {
    let [before, faulty, after] = fault.unwrap_or_default().cut(text);
    let mirror = Element::of_class("div", "mirror").with("aria-hidden", true);
    mirror.text(before).child(Element::new("mark").text(faulty)).text(&format!("{after} "))
}

fn select(options: &[(&str, &str)], text: &str, typing: Typing) -> Element {
    let chosen = if text.is_empty() { options[0].0 } else { text };
    let option = |&(value, label): &(&str, &str)| {
        Element::new("option")
            .with("value", value)
            .with_some("selected", (value == chosen).then_some(""))
            .text(label)
    };
    let content = Content::Input { value: chosen.to_owned(), typing, options: Vec::new() };
    Element { content, ..Element::new("select") }.children(options.iter().map(option))
}

/// What a phone's keyboard hides. They are no stop for the Tab key, since a real keyboard has them.
pub fn keys() -> Element {
    let key =
        |typed: &'static str| Element::button(Some(Act::Key(typed))).with("tabindex", -1).text(typed.trim());
    Element::of_class("div", "keys").with("role", "group").with("aria-label", "Keys").children(KEYS.map(key))
}

pub fn messages(warnings: &[String], refusal: Option<&Refusal>) -> Element {
    let warning =
        || Element::of_class("p", "warning").text(&warnings[..warnings.len().min(SHOWN_WARNINGS)].join(" "));
    let fault = |refusal: &Refusal| {
        let message = Element::of_class("p", "fault").with("role", "alert").text(&refusal.message);
        refusal.buttons().into_iter().fold(message, |message, offer| {
            message.text(" ").child(Element::button(Some(Act::Take(offer.clone()))).text(&offer.label))
        })
    };
    Element::new("div")
        .with("id", "status")
        .with("role", "status")
        .slots([Slot::Work])
        .children((!warnings.is_empty()).then(warning))
        .children(refusal.map(fault))
}
