//! Problem sheets, their answers and their keys as LaTeX.

use super::latex_math::{text, words};
use super::{latex, paper};
use crate::document::{Block, Exercise, Handout, Inline, Text};

/// A list would not take the headings of a working, so the numbers hang by hand.
const MACROS: &str = r"\newcommand\problem[2]{\par\pagebreak[1]\bigskip
  {\leftskip2em\noindent\llap{\makebox[2em][l]{\textbf{#1.}}}#2\par}}
\newenvironment{solution}{\csname @beginparpenalty\endcsname10000
  \list{}{\leftmargin2em\topsep0pt\partopsep0pt\parsep\parskip}\item\relax}{\endlist}
";

pub fn document(handouts: impl Iterator<Item = Handout>) -> String {
    let mut body = MACROS.to_owned();
    for (index, handout) in handouts.enumerate() {
        body += match (index, handout.starts_page) {
            (0, _) => "",
            (_, true) => "\\clearpage\\setcounter{page}{1}\n",
            (_, false) => "\\par\\pagebreak[2]\\vspace{3em}\n",
        };
        body += &head(&handout);
        body.extend((1..).zip(&handout.items).map(|(number, it)| item(number, it)));
    }
    latex::document(&body)
}

fn head(Handout { title, subtitle, is_signed, .. }: &Handout) -> String {
    let name = if *is_signed { "\\hfill Name: \\rule{6cm}{.4pt}" } else { "" };
    format!(
        "{{\\Large {}\\par}}\\nopagebreak\n\\leavevmode{{}}{}{name}\\par\\nopagebreak\\smallskip\\hrule\\nopagebreak\n",
        words(title),
        words(subtitle)
    )
}

fn item(number: usize, Exercise { question, blocks }: &Exercise) -> String {
    let block = |block: &Block| match block {
        Block::Heading(line) => format!("\\textit{{{}}}\\par\\nopagebreak\n", text(line)),
        other => latex::block(other),
    };
    let solution: String = paper::blocks(blocks).iter().map(block).collect();
    let lines = question.0.split(|inline| *inline == Inline::Break).map(|line| text(&Text(line.to_vec())));
    let problem = format!("\\problem{{{number}}}{{{}}}\n", lines.collect::<Vec<_>>().join("\\newline "));
    if solution.is_empty() {
        problem
    } else {
        format!("{problem}\\begin{{solution}}\n{solution}\\end{{solution}}\n")
    }
}
