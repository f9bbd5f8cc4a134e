//! A page as Beamer slides, with one overlay for each step.

use super::latex::{PREAMBLE, block, row_title, tabular, working};
use super::latex_math::text;
use crate::document::{Block, Page, Section, Table};

const ROWS_ON_A_FRAME: usize = 8;

pub fn slides(page: &Page) -> String {
    let opening =
        format!("\\begin{{frame}}\\centering\\Large\\fit{{{}}}\\end{{frame}}\n\n", text(&page.statement));
    let frames: String = page.sections.iter().map(section).collect();
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n{PREAMBLE}\\setbeamertemplate{{navigation \
         symbols}}{{}}\n\\begin{{document}}\n{opening}{frames}\\end{{document}}\n"
    )
}

/// A body too tall for its frame is shrunk.
fn frame(title: &str, body: &str) -> String {
    format!(
        "\\begin{{frame}}{{{title}}}\n\\fit{{\\begin{{minipage}}{{\\linewidth}}\\raggedright\\setlength\\\
         parskip{{6pt}}\n{body}\\end{{minipage}}}}\n\\end{{frame}}\n\n"
    )
}

fn section(section: &Section) -> String {
    let title = text(&section.title);
    let stands_alone = |part: &Block| matches!(part, Block::Table(_) | Block::Drawing(_));
    let slide_block = |part: &Block| match part {
        Block::Heading(line) => format!("\\textbf{{{}}}\n\n", text(line)),
        _ => block(part),
    };
    let write = |parts: &[Block]| match parts {
        [Block::Table(table)] => table_frames(&title, table),
        // Small print is for the reader of a page, not for the back of a room.
        _ => match parts
            .iter()
            .filter(|part| !matches!(part, Block::Note(_)))
            .map(slide_block)
            .collect::<String>()
        {
            body if body.is_empty() => body,
            body => frame(&title, &body),
        },
    };
    section.blocks.chunk_by(|a, b| !stands_alone(a) && !stands_alone(b)).map(write).collect()
}

fn table_frames(title: &str, table: &Table) -> String {
    let mut frames = String::new();
    for rows in table.rows.chunks(ROWS_ON_A_FRAME) {
        let is_stepped = rows.iter().any(|row| !row.key.is_empty());
        let uncover = |index: usize, cell: String| {
            if is_stepped { format!("\\visible<{}->{{{cell}}}", index + 1) } else { cell }
        };
        frames += &frame(title, &format!("\\centering\\fit{{{}}}\n", tabular(table, rows, uncover)));
        frames.extend(
            rows.iter()
                .filter(|row| !row.working.is_empty())
                .map(|row| frame(&row_title(table, row), &working(row, "<+->"))),
        );
    }
    frames
}
