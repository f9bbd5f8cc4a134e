//! Pages as LaTeX articles.

use super::latex_math::text;
use super::{full, paper, tikz};
use crate::document::{Atom, Block, Inline, Page, Role, Row, Section, Table, Text};

/// `\fit` shrinks whatever is too wide or too tall for the page.
pub const PREAMBLE: &str = r"\usepackage{amsmath,amssymb,booktabs,graphicx,tikz}
\renewcommand\arraystretch{1.25}
\newsavebox\fitbox
\newcommand\fitheight{.75\textheight}
\newcommand\fit[1]{\sbox\fitbox{#1}%
  \ifdim\wd\fitbox>\linewidth\sbox\fitbox{\resizebox{\linewidth}{!}{\usebox\fitbox}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>\fitheight\sbox\fitbox{\resizebox*{!}{\fitheight}{\usebox\fitbox}}\fi
  \usebox\fitbox}
";
const ROWS_IN_A_TABLE: usize = 25;
/// In the answer, numbers of up to this many digits are written whole.
const WHOLE_DIGITS: usize = 2000;

pub fn document(body: &str) -> String {
    format!(
        "\\documentclass[11pt]{{article}}\n\\usepackage[margin=2.5cm]{{geometry}}\n{PREAMBLE}\\setlength\\\
         parindent{{0pt}}\n\\setlength\\parskip{{6pt}}\n\\raggedright\n\\begin{{document}}\n{body}\\\
         end{{document}}\n"
    )
}

/// Each page starts a new sheet.
pub fn article(pages: &[Page]) -> String {
    let write = |page: &Page| {
        let sections = page.sections.iter().map(section);
        format!("{{\\Large {}\\par}}\n\n{}", text(&page.statement), sections.collect::<String>())
    };
    document(&pages.iter().map(write).collect::<Vec<_>>().join("\\newpage\n"))
}

fn section(section: &Section) -> String {
    let mut blocks = paper::blocks(&section.blocks);
    for block in blocks.iter_mut().filter(|_| section.role == Role::Answer) {
        if let Block::Table(table) = block {
            table.rows.iter_mut().flat_map(|row| &mut row.cells).for_each(|cell| *cell = whole(cell));
        }
    }
    let body: String = blocks.iter().map(block).collect();
    if body.is_empty() { body } else { format!("\\subsection*{{{}}}\n{body}", text(&section.title)) }
}

fn whole(line: &Text) -> Text {
    let is_vast = |atom: &Atom| matches!(atom, Atom::Long(long) if long.length > WHOLE_DIGITS);
    let has_vast =
        line.0.iter().any(|inline| matches!(inline, Inline::Math(math) if math.0.iter().any(is_vast)));
    if has_vast { line.clone() } else { full::text(line) }
}

fn in_full(line: &Text) -> String {
    text(&whole(line))
}

pub fn block(block: &Block) -> String {
    match block {
        Block::Lead(line) => format!("{}\n\n", in_full(line)),
        Block::Heading(line) => format!("\\subsubsection*{{{}}}\n", text(line)),
        Block::Finding { text: line, .. } => format!("{}\n\n", in_full(line)),
        Block::Paragraph(line) => format!("{}\n\n", text(line)),
        Block::Note(line) | Block::Recap { text: line, .. } => format!("{{\\small {}\\par}}\n\n", text(line)),
        Block::Facts(facts) => {
            let items: String =
                facts.iter().map(|fact| format!("\\item[] {}\n", in_full(&paper::fact(fact)))).collect();
            if facts.is_empty() {
                items
            } else {
                format!("\\begin{{description}}\\setlength\\itemsep{{0pt}}\n{items}\\end{{description}}\n\n")
            }
        }
        Block::Values(values) => {
            format!("{}\n\n", values.iter().map(in_full).collect::<Vec<_>>().join(",\n"))
        }
        Block::Table(table) => {
            let tables = table
                .rows
                .chunks(ROWS_IN_A_TABLE)
                .map(|rows| format!("\\fit{{{}}}\n\n", tabular(table, rows, |_, cell| cell)));
            let workings = table.rows.iter().filter(|row| !row.working.is_empty()).map(|row| {
                format!("\\paragraph{{{}}}\\leavevmode\n{}", text(&table.title_of(row)), working(row))
            });
            tables.chain(workings).collect()
        }
        Block::Drawing(drawing) => {
            format!("\\begin{{center}}\\fit{{{}}}\\end{{center}}\n\n", tikz::picture(drawing))
        }
        Block::Pager { position, .. } => format!("{{\\small Shown: {}.\\par}}\n\n", text(position)),
        Block::Controls(_) => String::new(),
    }
}

fn working(row: &Row) -> String {
    let items: String = row.working.iter().map(|line| format!("\\item\\relax {}\n", text(line))).collect();
    format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}\n\n")
}

/// `wrap` gets each cell with the index of its row.
pub fn tabular(table: &Table, rows: &[Row], wrap: impl Fn(usize, String) -> String) -> String {
    let write_cell = |cell: &Text| match cell.line_count() {
        1 => text(cell),
        _ => {
            let lines: Vec<String> = cell.split_lines().map(|line| text(&line)).collect();
            format!("\\begin{{tabular}}[t]{{@{{}}l@{{}}}}{}\\end{{tabular}}", lines.join("\\\\{}"))
        }
    };
    let write_row = |(index, row): (usize, &Row)| {
        let mut cells: Vec<String> = row.cells.iter().map(|cell| wrap(index, write_cell(cell))).collect();
        let span = table.columns.len() + 1 - cells.len().min(table.columns.len());
        if let Some(last) = cells.last_mut().filter(|_| span > 1) {
            *last = format!("\\multicolumn{{{span}}}{{l}}{{{last}}}");
        }
        format!("{} \\\\\n", cells.join(" & "))
    };
    let alignment: String =
        table.columns.iter().map(|column| if column.numeric { 'r' } else { 'l' }).collect();
    let titles: Vec<String> = table.columns.iter().map(|column| text(&column.title)).collect();
    let body: String = rows.iter().enumerate().map(write_row).collect();
    format!(
        "\\begin{{tabular}}{{{alignment}}}\n\\toprule\n{} \
         \\\\\n\\midrule\n{body}\\bottomrule\n\\end{{tabular}}",
        titles.join(" & ")
    )
}
