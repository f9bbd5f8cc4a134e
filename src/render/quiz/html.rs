//! Blocks as HTML that needs no style sheet, with formulas as TeX in `\( \)`, which Moodle and Canvas both typeset.

use crate::document::{Block, Inline, Table, Text};
use crate::render::markup::Markup;
use crate::render::screen::mathml;
use crate::render::{latex_math, paper};

pub fn blocks(blocks: &[Block]) -> String {
    let mut out = Markup::default();
    for each in paper::blocks(blocks) {
        block(&mut out, &each);
    }
    out.finish()
}

/// With MathML, which more readers of QTI understand. A working would be many times longer in it.
pub fn portable(paragraphs: &[Text]) -> String {
    let mut out = Markup::default();
    for paragraph in paragraphs {
        out.raw("<p>");
        for inline in &paragraph.0 {
            match inline {
                Inline::Math(math) => mathml::standalone(&mut out, math),
                other => text(&mut out, &Text(vec![other.clone()])),
            };
        }
        out.close("p");
    }
    out.finish()
}

pub fn paragraphs(all: &[Text]) -> String {
    blocks(&Vec::from_iter(all.iter().cloned().map(Block::Paragraph)))
}

/// A sign that could open a formula, a Moodle placeholder or a link stands in an element of its own, and so stays text.
fn words<'a>(out: &'a mut Markup, plain: &str) -> &'a mut Markup {
    plain.chars().fold(out, |out, sign| match sign {
        '\\' | '$' | '[' | '{' | '@' => out.element("span", &sign.to_string()),
        _ => out.text(sign.encode_utf8(&mut [0; 4])),
    })
}

fn text<'a>(out: &'a mut Markup, line: &Text) -> &'a mut Markup {
    line.0.iter().fold(out, |out, inline| match inline {
        Inline::Words(plain) => words(out, plain),
        Inline::Strong(plain) => words(out.raw("<strong>"), plain).close("strong"),
        Inline::Math(math) if math.0.is_empty() => out,
        Inline::Math(math) => out.raw("\\(").text(&latex_math::formula(math, false)).raw("\\)"),
        Inline::Link(label, _) | Inline::Term(label, _) => text(out, label),
        Inline::Hint(_) => out,
        Inline::Break => out.raw("<br>"),
    })
}

fn within<'a>(out: &'a mut Markup, tag: &'static str, line: &Text) -> &'a mut Markup {
    text(out.tag(tag).enter(), line).close(tag)
}

fn block(out: &mut Markup, block: &Block) {
    match block {
        Block::Lead(line) | Block::Paragraph(line) | Block::Note(line) => _ = within(out, "p", line),
        Block::Finding { text: line, .. } | Block::Recap { text: line, .. } => _ = within(out, "p", line),
        Block::Pager { position, .. } => _ = text(out.raw("<p>Shown: "), position).raw(".</p>"),
        Block::Heading(line) => _ = within(out, "h4", line),
        Block::Facts(facts) => facts.iter().for_each(|fact| _ = within(out, "p", &paper::fact(fact))),
        Block::Values(values) => _ = within(out, "p", &Text::join(values.iter().cloned(), ", ")),
        Block::Table(rows) => table(out, rows),
        Block::Drawing(_) | Block::Controls(_) => {}
    }
}

fn table(out: &mut Markup, table: &Table) {
    out.raw("<table border=\"1\" cellpadding=\"4\"><thead><tr>");
    for column in &table.columns {
        text(out.raw("<th scope=\"col\">"), &column.title).close("th");
    }
    out.raw("</tr></thead><tbody>");
    for row in &table.rows {
        out.raw("<tr>");
        for (index, cell) in row.cells.iter().enumerate() {
            let span =
                if index + 1 == row.cells.len() { table.columns.len().saturating_sub(index) } else { 1 };
            out.tag("td").attribute_if(span > 1, "colspan", &span);
            text(out.enter(), cell).close("td");
        }
        out.close("tr");
    }
    out.raw("</tbody></table>");
    for row in table.rows.iter().filter(|row| !row.working.is_empty()) {
        within(out, "h5", &table.title_of(row)).raw("<ol>");
        row.working.iter().fold(&mut *out, |out, line| within(out, "li", line)).close("ol");
    }
}
