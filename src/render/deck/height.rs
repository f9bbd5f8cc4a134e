//! About how tall things are set, in lines. A frame that is misjudged is shrunk to fit.

use crate::document::{Atom, Block, Inline, Row, Text};

/// The body of a frame, in lines and in ems.
pub const ROOM: f32 = 17.0;
/// The lines by which a frame would rather be shrunk than leave a last sentence or row to the next.
pub const SLACK: f32 = 2.0;
/// Of the rows of tables and matrices.
const STRETCH: f32 = 1.25;
pub const WIDTH: f32 = 39.0;
pub const TABLE_HEAD: f32 = 2.2;
const GAP: f32 = 0.4;
const SMALL: f32 = 0.82;
const LETTER: f32 = 0.47;

fn length(text: &Text) -> f32 {
    let of_inline = |inline: &Inline| match inline {
        Inline::Words(words) | Inline::Strong(words) => words.chars().count() as f32 * LETTER,
        Inline::Math(formula) => formula.width(),
        Inline::Link(label, _) | Inline::Term(label, _) => length(label),
        Inline::Hint(_) | Inline::Break => 0.0,
    };
    text.0.iter().map(of_inline).sum()
}

/// What its tallest matrix adds to a line.
fn excess(text: &Text) -> f32 {
    let formulas =
        text.0.iter().filter_map(|inline| if let Inline::Math(math) = inline { Some(&math.0) } else { None });
    let rows = formulas.flatten().map(|atom| if let Atom::Matrix(rows) = atom { rows.len() } else { 1 });
    rows.max().unwrap_or(1).saturating_sub(1) as f32 * STRETCH
}

fn text(text: &Text, width: f32) -> f32 {
    text.split_lines().map(|line| (length(&line) / width).ceil() + excess(&line)).sum::<f32>() + GAP
}

pub fn recalled(texts: &[Text]) -> f32 {
    SMALL * text(&Text::join(texts.iter().cloned(), "    "), WIDTH / SMALL) + GAP
}

pub fn row(row: &Row) -> f32 {
    STRETCH * row.cells.iter().map(|cell| cell.line_count() as f32 + excess(cell)).fold(1.0, f32::max)
}

/// A drawing stands beside the other blocks, and so adds nothing.
pub fn block(block: &Block, width: f32) -> f32 {
    match block {
        Block::Lead(line)
        | Block::Heading(line)
        | Block::Paragraph(line)
        | Block::Finding { text: line, .. } => text(line, width),
        Block::Note(line) | Block::Pager { position: line, .. } => SMALL * text(line, width / SMALL),
        Block::Facts(facts) => facts.iter().map(|(_, value)| text(value, width * 0.8)).sum(),
        Block::Values(values) => text(&Text::join(values.iter().cloned(), ", "), width),
        Block::Table(table) => TABLE_HEAD + table.rows.iter().map(row).sum::<f32>(),
        Block::Drawing(_) | Block::Controls(_) | Block::Recap { .. } => 0.0,
    }
}
