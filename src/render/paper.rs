//! What a document keeps of a section: nothing that only makes sense on a screen, and no gap where that stood.

use crate::document::{Atom, Block, Inline, Table, Text, text};

fn is_blank(line: &Text) -> bool {
    line.0.iter().all(|inline| match inline {
        Inline::Words(words) => words.trim().is_empty(),
        Inline::Link(label, _) => is_blank(label),
        Inline::Hint(_) | Inline::Break => true,
        Inline::Strong(_) | Inline::Math(_) | Inline::Term(..) => false,
    })
}

/// A column of links has a hint for its title.
fn without_links(table: &Table) -> Table {
    let mut table = table.clone();
    while table.columns.pop_if(|column| is_blank(&column.title)).is_some() {}
    table.rows.iter_mut().for_each(|row| row.cells.truncate(table.columns.len()));
    table
}

pub fn blocks(blocks: &[Block]) -> Vec<Block> {
    let kept = |block: &Block| match block {
        Block::Controls(_) => None,
        Block::Paragraph(line) | Block::Note(line) if is_blank(line) => None,
        Block::Facts(facts) if facts.is_empty() => None,
        Block::Table(table) => Some(Block::Table(without_links(table))),
        _ => Some(block.clone()),
    };
    blocks.iter().filter_map(kept).collect()
}

/// A name and its value in one line: "size: 16 words", or the one formula "x = 3".
pub fn fact((name, value): &(Text, Text)) -> Text {
    match (&name.0[..], &value.0[..]) {
        ([Inline::Math(left)], [Inline::Math(right), rest @ ..])
            if matches!(right.0[..], [Atom::Sign('=' | '≡'), ..]) =>
        {
            text!("$#left #right$#rest", left, right, rest = Text(rest.to_vec()))
        }
        _ => text!("#name: #value", name, value),
    }
}
