//! Pages as Markdown, with mathematics between dollars and every number whole.

use super::{full, latex_math, paper};
use crate::document::{Block, Formula, Inline, Page, Row, Section, Table, Text, formula};

pub fn document(pages: &[Page]) -> String {
    let write = |page: &Page| {
        format!("# {}\n\n{}", text(&page.statement), page.sections.iter().map(section).collect::<String>())
    };
    pages.iter().map(write).collect()
}

/// A picture cannot be shown, so its caption goes too.
fn section(section: &Section) -> String {
    let blocks = paper::blocks(&section.blocks);
    let is_caption = |index: usize| matches!(blocks[..=index], [.., Block::Drawing(_), Block::Note(_)]);
    let body: String =
        (0..blocks.len()).filter(|&index| !is_caption(index)).map(|index| block(&blocks[index])).collect();
    if body.is_empty() { body } else { format!("## {}\n\n{body}", text(&section.title)) }
}

fn words(plain: &str) -> String {
    plain
        .chars()
        .flat_map(|c| {
            "\\`*_[]<>#|$&~!".contains(c).then_some('\\').into_iter().chain([if c.is_control() {
                ' '
            } else {
                c
            }])
        })
        .collect()
}

fn text(line: &Text) -> String {
    let is_math = |inline: &Inline| matches!(inline, Inline::Math(_));
    let write = |start: usize, run: &[Inline]| match &run[0] {
        Inline::Words(plain) => words(plain),
        Inline::Strong(plain) => format!("**{}**", words(plain)),
        // Formulas that touch become one, since two dollars would open a display.
        Inline::Math(_) => math(&formula!("#run", run = Text(run.to_vec()))),
        Inline::Link(label, _) | Inline::Term(label, _) => text(label),
        Inline::Hint(_) => String::new(),
        Inline::Break => line.in_place_of_break(start).to_owned(),
    };
    let mut written = String::new();
    let mut start = 0;
    for run in line.0.chunk_by(|a, b| is_math(a) && is_math(b)) {
        written += &write(start, run);
        start += run.len();
    }
    written
}

/// GitHub reads what stands between dollars as Markdown first, so it is spelled to mean nothing there.
fn math(formula: &Formula) -> String {
    const RESPELLINGS: [(&str, &str); 4] =
        [("\\\\ ", "\\cr "), ("{}^{*}", "{}^\\ast "), ("](", "] ("), ("<", "< ")];
    let written = latex_math::formula(&full::formula(formula), false);
    let respelled = RESPELLINGS.iter().fold(written, |latex, (old, new)| latex.replace(old, new));
    let mut latex = String::new();
    for c in respelled.trim().chars() {
        // After a letter or a digit an underscore opens no emphasis, and neither does one between spaces.
        match c {
            '_' if !latex.ends_with(|before: char| before.is_ascii_alphanumeric() || before == '\\') => {
                latex += " _ "
            }
            _ => latex.push(c),
        }
    }
    let has_escape =
        latex.split('\\').skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_punctuation()));
    match latex.as_str() {
        "" => latex,
        // GitHub's own form keeps anything, but other readers do not know it.
        _ if has_escape => format!("$`{latex}`$"),
        _ => format!("${latex}$"),
    }
}

fn block(block: &Block) -> String {
    match block {
        Block::Lead(line) | Block::Paragraph(line) | Block::Note(line) | Block::Recap { text: line, .. } => {
            format!("{}\n\n", text(line))
        }
        Block::Heading(line) => format!("### {}\n\n", text(line)),
        Block::Finding { text: line, .. } => format!("{}\n\n", text(line)),
        Block::Facts(facts) => {
            facts.iter().map(|fact| format!("- {}\n", text(&paper::fact(fact)))).collect::<String>() + "\n"
        }
        Block::Values(values) => format!("{}\n\n", values.iter().map(text).collect::<Vec<_>>().join(", ")),
        Block::Table(whole) => table(whole),
        Block::Pager { position, .. } => format!("Shown: {}.\n\n", text(position)),
        Block::Drawing(_) | Block::Controls(_) => String::new(),
    }
}

fn table(whole: &Table) -> String {
    let Table { columns, rows } = whole;
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let head = line(columns.iter().map(|column| text(&column.title)).collect());
    let rule =
        line(columns.iter().map(|column| if column.numeric { "--:" } else { "---" }.to_owned()).collect());
    let body: String = rows
        .iter()
        .map(|row| {
            line(
                (0..columns.len()).map(|index| row.cells.get(index).map_or_else(String::new, text)).collect(),
            )
        })
        .collect();
    let working = |row: &Row| {
        let lines: String = row
            .working
            .iter()
            .zip(1..)
            .map(|(step, number): (_, usize)| format!("{number}. {}\n", text(step)))
            .collect();
        format!("#### {}\n\n{lines}\n", text(&whole.title_of(row)))
    };
    format!(
        "{head}{rule}{body}\n{}",
        rows.iter().filter(|row| !row.working.is_empty()).map(working).collect::<String>()
    )
}
