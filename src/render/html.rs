//! Text, tables and controls as HTML. Whatever can be followed carries its link in `data-go`.

use super::markup::Markup;
use super::{mathml, plain, svg};
use crate::document::{Block, Control, Inline, Row, Table, Term, Text};
use crate::link::Link;

pub fn text(text: &Text) -> String {
    let mut out = Markup::default();
    write_text(&mut out, text);
    out.finish()
}

pub fn block(block: &Block) -> String {
    let mut markup = Markup::default();
    let out = &mut markup;
    match block {
        Block::Lead(text) => write_text(out.raw("<p class=\"lead\">"), text).close("p"),
        Block::Paragraph(text) => write_text(out.raw("<p>"), text).close("p"),
        Block::Note(text) => write_text(out.raw("<p class=\"note\">"), text).close("p"),
        Block::Facts(facts) => {
            let write = |out, (name, value): &(Text, Text)| {
                write_text(write_text(Markup::raw(out, "<dt>"), name).raw("</dt><dd>"), value).close("dd")
            };
            facts.iter().fold(out.raw("<dl class=\"facts\">"), write).close("dl")
        }
        Block::Values(values) => list(out.raw("<ul class=\"values\">"), values).close("ul"),
        Block::Table(table) => write_table(out, table),
        Block::Drawing(drawing) => svg::write_for_page(out, drawing),
        Block::Pager { previous, next, position } => {
            let controls = [
                Control::button("Previous", previous.clone()),
                Control::button("Next", next.clone()),
                Control::Label(position.clone()),
            ];
            controls.iter().fold(out.raw("<div class=\"controls pager\">"), control).close("div")
        }
        Block::Controls(controls) => {
            controls.iter().fold(out.raw("<div class=\"controls\">"), control).close("div")
        }
    };
    markup.finish()
}

fn write_text<'a>(out: &'a mut Markup, text: &Text) -> &'a mut Markup {
    write_inlines(out, text, true)
}

/// Ends the open tag of a button or a link, and writes its label. Not every screen reader takes a name from MathML.
fn write_label<'a>(out: &'a mut Markup, text: &Text, prefix: &'static str) -> &'a mut Markup {
    let has_math = text.0.iter().any(|inline| matches!(inline, Inline::Math(_)));
    write_inlines(out.attribute_if(has_math, "title", &plain::text(text)).enter().raw(prefix), text, false)
}

fn write_inlines<'a>(out: &'a mut Markup, text: &Text, buttons: bool) -> &'a mut Markup {
    let mut tied = 0;
    for (index, inline) in text.0.iter().enumerate() {
        match inline {
            Inline::Words(words) => out.text(&words[std::mem::take(&mut tied)..]),
            Inline::Hint(words) => out.raw("<span class=\"hint\">").text(words).close("span"),
            Inline::Break => out.raw("<br>"),
            Inline::Strong(words) => out.element("strong", words),
            Inline::Math(formula) => {
                // A browser would start a line with the full stop after a formula.
                let after = match text.0.get(index + 1) {
                    Some(Inline::Words(words)) => words.split(' ').next().unwrap_or_default(),
                    _ => "",
                };
                tied = after.len();
                mathml::write(out, formula, after, buttons)
            }
            Inline::Link(label, link) => {
                write_label(out.tag("a").attribute("href", &format!("#{link}")), label, "").close("a")
            }
        };
    }
    out
}

fn list<'a>(out: &'a mut Markup, items: &[Text]) -> &'a mut Markup {
    items.iter().fold(out, |out, item| write_text(out.raw("<li>"), item).close("li"))
}

/// A button with no link keeps its place and its focus, but does nothing.
fn button<'a>(out: &'a mut Markup, action: Option<&Link>) -> &'a mut Markup {
    out.raw("<button type=\"button\"");
    match action {
        Some(link) => out.attribute("data-go", link),
        None => out.attribute("aria-disabled", &true),
    }
}

fn control<'a>(out: &'a mut Markup, control: &Control) -> &'a mut Markup {
    match control {
        Control::Button { label, action } => {
            write_label(button(out, action.as_ref()), label, "").close("button")
        }
        Control::Label(label) => write_text(out.raw("<span class=\"note\">"), label).close("span"),
        Control::Tick { label, ticked, action } => write_label(
            button(out, Some(action)).raw(" role=\"checkbox\"").attribute("aria-checked", ticked),
            label,
            "",
        )
        .close("button"),
        Control::Download { label, file } => {
            write_label(out.raw("<button type=\"button\"").attribute("data-file", file), label, "")
                .close("button")
        }
        Control::Entry { name, label, value, button } => {
            out.raw("<span class=\"ask\"><label>")
                .text(label)
                .raw(" <input autocomplete=\"off\" autocapitalize=\"off\" spellcheck=\"false\"");
            out.attribute("name", name)
                .attribute("value", value)
                .raw("></label><button type=\"button\" data-enter>");
            out.text(button).raw("</button></span>")
        }
        Control::Switch { label, options, chosen } => {
            out.raw("<span class=\"switch\" role=\"group\"").attribute("aria-label", label).enter();
            for (index, (name, link)) in options.iter().enumerate() {
                write_label(button(out, Some(link)).attribute("aria-pressed", &(index == *chosen)), name, "")
                    .close("button");
            }
            out.close("span")
        }
    }
}

fn write_table<'a>(out: &'a mut Markup, table: &Table) -> &'a mut Markup {
    out.raw("<table><thead><tr>");
    for (index, column) in table.columns.iter().enumerate() {
        write_text(
            out.raw("<th scope=\"col\"").attribute("class", &cell_class(table, index)).enter(),
            &column.title,
        )
        .close("th");
    }
    out.raw("</tr></thead><tbody>");
    for row in &table.rows {
        write_row(out, table, row);
    }
    out.raw("</tbody></table>")
}

fn cell_class(table: &Table, index: usize) -> &'static str {
    match table.columns.get(index).map(|column| (column.numeric, column.optional)) {
        Some((true, true)) => "number optional",
        Some((true, false)) => "number",
        Some((false, true)) => "optional",
        _ => "",
    }
}

fn write_row(out: &mut Markup, table: &Table, row: &Row) {
    out.tag("tr")
        .attribute_if(!row.key.is_empty(), "data-key", &row.key)
        .attribute_if(row.later, "class", &"later");
    out.attribute_if(row.current, "aria-current", &true);
    if let Some(link) = &row.action {
        out.attribute("data-go", link);
    }
    out.enter();
    for (index, cell) in row.cells.iter().enumerate() {
        let span = if index + 1 == row.cells.len() { table.columns.len().saturating_sub(index) } else { 1 };
        out.tag("td").attribute("class", &if span > 1 { "wide" } else { cell_class(table, index) });
        out.attribute_if(span > 1, "colspan", &span).enter();
        if index == 0 && row.action.is_some() {
            out.raw("<button type=\"button\"").attribute_if(
                !row.key.is_empty(),
                "aria-expanded",
                &!row.working.is_empty(),
            );
            write_label(out, cell, if row.key.is_empty() { "" } else { "<span class=\"twist\"></span>" })
                .close("button");
        } else {
            write_text(out, cell);
        }
        out.close("td");
    }
    out.close("tr");
    if !row.working.is_empty() {
        out.raw("<tr class=\"working\"><td").attribute("colspan", &table.columns.len()).raw("><ol>");
        list(out, &row.working).raw("</ol></td></tr>");
    }
}

/// The entries of a list, from their values and labels.
pub fn options(entries: impl Iterator<Item = (String, String)>, chosen: &str) -> String {
    let mut out = Markup::default();
    for (value, label) in entries {
        out.tag("option")
            .attribute("value", &value)
            .attribute_if(value == chosen, "selected", &"")
            .enter()
            .text(&label)
            .close("option");
    }
    out.finish()
}

/// A button for each format (label, ending) of one file.
pub fn downloads(subject: &str, formats: &[(&str, &str)]) -> String {
    let mut out = Markup::default();
    for (label, ending) in formats {
        control(&mut out, &Control::Download { label: label.to_text(), file: format!("{subject}.{ending}") });
    }
    out.finish()
}

/// The snippet that embeds an address in another page.
pub fn frame(address: &str) -> String {
    let mut out = Markup::default();
    out.tag("iframe").attribute("src", &address).raw(" title=\"Hensel Explorer\" width=\"900\" height=\"600\" style=\"border: 0; max-width: 100%\"></iframe>");
    out.finish()
}
