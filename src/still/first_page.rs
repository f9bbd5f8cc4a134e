//! The page that the explorer opens on, to be shown while it loads.
//!
//! It mirrors the components of `ui`, so that nothing moves when they take over. A browser test compares the two.

use super::blocks::{TYPED_AS_IS, block};
use super::links_to_groups;
use crate::catalog::{FieldKind, Spec, Tool};
use crate::document::{Page, Place, Stepper, Term};
use crate::link::Link;
use crate::render::{markup::Markup, screen::html};
use crate::tools::Session;

pub fn first_page() -> String {
    let tool = Tool::default();
    let spec = tool.spec();
    let link = tool.example(&tool.spec().examples[0]);
    let page = Session::default().page(&link).expect("an example is answered");
    let mut markup = Markup::default();
    let out = markup.raw("<header class=\"masthead\"><a class=\"brand\" href=\"#solve\">Hensel Explorer</a>");
    out.raw("<button type=\"button\" class=\"to-examples\">Examples</button>");
    out.raw("<nav aria-label=\"Tools\"><div class=\"groups\">").made(&links_to_groups(Some(spec.group)));
    fields(out.raw("</div></nav></header><main>"), spec, &link);
    out.made(&html::guide(spec.lesson.address, spec.lesson.subject))
        .raw("<div id=\"status\" role=\"status\"></div>");
    result(out, &page);
    out.raw("<section id=\"examples\" class=\"gallery\"><h2>Examples</h2><ul>");
    for example in spec.examples {
        out.raw("<li><a").attribute("href", &format!("#{}", tool.example(example)));
        out.raw("><span class=\"title\">").made(&html::text(&example.title.to_text()));
        out.raw("</span><span class=\"note\">")
            .made(&html::text(&example.lesson.to_text()))
            .raw("</span></a></li>");
    }
    out.raw("</ul></section>").made(&html::credit(spec.credit)).close("main");
    markup.finish()
}

fn fields(out: &mut Markup, spec: &Spec, link: &Link) {
    out.raw("<div class=\"fields\">");
    for field in spec.fields {
        let id = format!("field-{}", field.name);
        let text = link.get(field.name).unwrap_or_default();
        let class = if field.kind == FieldKind::Short { "field short" } else { "field long" };
        out.tag("div")
            .attribute("class", &class)
            .raw("><label")
            .attribute("for", &id)
            .enter()
            .text(field.label);
        out.raw("</label><div class=\"entry\"><textarea rows=\"1\"")
            .attribute("id", &id)
            .attribute("name", &field.name);
        out.attribute("placeholder", &field.placeholder).raw(TYPED_AS_IS).enter().text(text);
        out.raw("</textarea></div></div>");
    }
    out.close("div");
}

fn result(out: &mut Markup, page: &Page) {
    out.raw("<article class=\"result\"><div class=\"headline\"><h1 class=\"statement\">");
    out.made(&html::title(&page.statement)).raw("</h1><div class=\"toolbar\">");
    out.raw("<button type=\"button\" class=\"to-working\">Working</button>");
    for label in ["Practise", "Present", "Share", "Export"] {
        button(out, label, true);
    }
    out.raw("</div><button type=\"button\" class=\"leave\">Leave</button></div>");
    sections(out.raw("<div class=\"above\">"), page, Place::Above).raw("<div class=\"explorer\">");
    if let Some(Stepper { label, previous, next, all, .. }) = &page.stepper {
        out.raw("<div class=\"stepper\" role=\"group\" aria-label=\"Steps\">");
        button(button(out, "Start", previous.is_some()), "Back", previous.is_some());
        out.raw("<span>").made(&html::text(label)).close("span");
        button(button(out, "Forward", next.is_some()), "All", all.is_some()).close("div");
    }
    sections(out.raw("<div class=\"figures\">"), page, Place::Figure);
    sections(out.raw("<div class=\"steps\">"), page, Place::Steps).close("div");
    sections(out.raw("<div class=\"below\">"), page, Place::Below);
    button(out.raw("<div class=\"ending\"><div class=\"controls\">"), "Download JSON", true);
    out.raw("</div></div></article>");
}

fn button<'a>(out: &'a mut Markup, label: &str, is_enabled: bool) -> &'a mut Markup {
    out.raw("<button type=\"button\"").attribute_if(!is_enabled, "aria-disabled", &true);
    out.enter().text(label).close("button")
}

/// Those of one place, and then the end of the element that holds them.
fn sections<'a>(out: &'a mut Markup, page: &Page, place: Place) -> &'a mut Markup {
    for section in page.sections.iter().filter(|section| section.place == place) {
        out.tag("section").attribute("data-panel", &section.id);
        out.attribute("class", &html::look(section.role).unwrap_or_default());
        out.raw("><h2>").made(&html::title(&section.title)).close("h2");
        section.blocks.iter().fold(&mut *out, block).close("section");
    }
    out.close("div")
}
