//! Blocks in the markup that the components of `ui` give them, with each action written out as `data-go`.

use crate::document::{Block, Control, Drawing, Entry, Table, Text};
use crate::link::Link;
use crate::render::markup::Markup;
use crate::render::screen::{html, picture};

pub const TYPED_AS_IS: &str = " autocomplete=\"off\" autocapitalize=\"off\" spellcheck=\"false\"";
const ZOOM: &str = "<div class=\"zoom\" role=\"group\" aria-label=\"Zoom\"><button type=\"button\" \
                    aria-label=\"Zoom out\">−</button><button type=\"button\" aria-label=\"Zoom \
                    in\">+</button><button type=\"button\">Fit</button></div>";

pub fn block<'a>(out: &'a mut Markup, block: &Block) -> &'a mut Markup {
    match block {
        Block::Drawing(drawing) => frame(out.raw("<div class=\"figure\">").raw(ZOOM), drawing),
        Block::Table(rows) => table(out.raw("<div class=\"block table\" tabindex=\"0\">"), rows),
        Block::Controls(row) => controls(out.raw("<div class=\"block\"><div class=\"controls\">"), row),
        Block::Pager { previous, next, position } => {
            let row = Control::pager(previous.clone(), next.clone(), position.clone());
            controls(out.raw("<div class=\"block\"><div class=\"controls pager\">"), &row)
        }
        prose => {
            out.raw("<div class=\"block\"").attribute_if(prose.may_scroll(), "tabindex", &0).raw("><div>");
            out.made(&html::prose(prose).unwrap_or_default()).close("div")
        }
    }
    .close("div")
}

fn action<'a>(out: &'a mut Markup, action: Option<&Link>) -> &'a mut Markup {
    match action {
        Some(link) => out.attribute("data-go", link),
        None => out,
    }
}

/// A style attribute would break the security policy, so whoever shows this turns `data-size` into a style.
fn frame<'a>(out: &'a mut Markup, drawing: &Drawing) -> &'a mut Markup {
    let size = [drawing.axis_width, drawing.width, drawing.height].map(picture::tenths).join(" ");
    out.raw("<div class=\"frame\" tabindex=\"0\" role=\"img\"").attribute("aria-label", &drawing.description);
    out.attribute("data-size", &size).enter().made(&picture::still(drawing)).close("div")
}

fn table<'a>(out: &'a mut Markup, Table { columns, rows }: &Table) -> &'a mut Markup {
    out.raw("<table><thead>").made(&html::head(columns)).raw("</thead><tbody>");
    for row in rows {
        out.tag("tr").attribute_if(row.lift.is_some(), "data-lift", &row.lift.as_deref().unwrap_or_default());
        action(out, row.action.as_ref()).attribute_if(row.action.is_some(), "class", &"chooses");
        out.attribute_if(row.current, "aria-current", &true)
            .enter()
            .made(&html::cells(row, columns))
            .close("tr");
        if !row.working.is_empty() {
            out.raw("<tr class=\"working\">").made(&html::working(&row.working, columns.len())).close("tr");
        }
    }
    out.raw("</tbody></table>")
}

fn controls<'a>(out: &'a mut Markup, row: &[Control]) -> &'a mut Markup {
    for control in row {
        match control {
            Control::Button { label, action } => button(out, label, action.as_ref(), None),
            Control::Tick { label, ticked, action } => button(out, label, Some(action), Some(*ticked)),
            Control::Switch { label, options, chosen } => {
                out.raw("<span class=\"switch\" role=\"group\"").attribute("aria-label", label).enter();
                for (index, (label, action)) in options.iter().enumerate() {
                    button(out, label, Some(action), Some(index == *chosen));
                }
                out.close("span")
            }
            Control::Label(label) => out.raw("<span class=\"note\">").made(&html::text(label)).close("span"),
            Control::Entry(Entry { name, label, value, button, .. }) => {
                out.raw("<span class=\"ask\"><label>").text(label).raw(" <input").attribute("name", name);
                out.attribute("value", value).raw(TYPED_AS_IS).raw("></label>");
                out.raw("<button type=\"button\">").text(button).raw("</button></span>")
            }
            Control::Download { label, .. } => out
                .raw("<button type=\"button\" class=\"download\">")
                .made(&html::label(label))
                .close("button"),
        };
    }
    out.close("div")
}

fn button<'a>(
    out: &'a mut Markup,
    label: &Text,
    link: Option<&Link>,
    pressed: Option<bool>,
) -> &'a mut Markup {
    action(out.raw("<button type=\"button\""), link).attribute_if(link.is_none(), "aria-disabled", &true);
    if let Some(pressed) = pressed {
        out.attribute("aria-pressed", &pressed);
    }
    if let Some(name) = html::spoken(label) {
        out.attribute("title", &name);
    }
    out.enter().made(&html::label(label)).close("button")
}
