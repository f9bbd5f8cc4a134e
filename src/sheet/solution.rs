//! A problem's answer and working, from its own tool, with nothing left that could be clicked.

use crate::catalog::common::EVERY_ROW;
use crate::document::{Block, Inline, Page, Role, Section, Term, text};
use crate::link::Link;
use crate::math::progress;
use crate::tools::Session;

/// A paragraph with no more characters outside its formulas goes on with the answer.
const SHORT_REMARK: usize = 40;

#[derive(Default)]
pub struct Solution {
    pub answer: Vec<Block>,
    pub working: Vec<Block>,
}

/// How much of a long working is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// As much as its own page shows at once.
    Screen,
    Whole,
}

impl Solution {
    pub fn of(session: &mut Session, link: &Link, extent: Extent) -> Self {
        let pages = progress::quietly(|| match extent {
            Extent::Whole => session.unfolded(link),
            Extent::Screen => session.pages(link, &EVERY_ROW.to(true)),
        });
        match pages {
            Ok(pages) => Self::of_pages(pages),
            Err(_) => {
                let unsolved = Block::Finding {
                    text: text!("This problem is not solved here. Add your own solution."),
                    current: false,
                };
                Self { answer: vec![unsolved], working: Vec::new() }
            }
        }
    }

    /// The answer without the paragraphs that give reasons.
    pub fn in_short(mut self) -> Vec<Block> {
        let letters = |inline: &Inline| if let Inline::Words(words) = inline { words.len() } else { 0 };
        self.answer.retain(|block| match block {
            Block::Paragraph(line) => line.0.iter().map(letters).sum::<usize>() <= SHORT_REMARK,
            _ => true,
        });
        self.answer
    }

    fn of_pages(pages: Vec<Page>) -> Self {
        let mut solution = Self::default();
        let has_parts = pages.len() > 1;
        for Page { statement, mut sections, .. } in pages {
            sections.retain(|section| section.role.is_in_worked_key());
            let (answers, workings): (Vec<_>, Vec<_>) =
                sections.into_iter().partition(|it| it.role == Role::Answer);
            solution.answer.extend(has_parts.then(|| Block::Heading(statement.clone())));
            solution
                .answer
                .extend(answers.into_iter().flat_map(still).filter(|block| !matches!(block, Block::Note(_))));
            solution.working.extend(has_parts.then_some(Block::Heading(statement)));
            let has_sections = workings.len() > 1;
            for section in workings {
                solution.working.extend(has_sections.then(|| Block::Heading(section.title.to_text())));
                solution.working.extend(still(section));
            }
        }
        solution.work_each_kind_once();
        solution
    }

    /// A table says what happens in each row, so a key need not say at length why it does again.
    fn work_each_kind_once(&mut self) {
        let mut worked = Vec::new();
        let tables = self
            .working
            .iter_mut()
            .filter_map(|block| if let Block::Table(it) = block { Some(it) } else { None });
        for row in tables.flat_map(|table| &mut table.rows) {
            match row.kind_of_working() {
                Some(kind) if worked.contains(&kind) => row.working.clear(),
                kind => worked.extend(kind),
            }
        }
    }
}

fn still(section: Section) -> impl Iterator<Item = Block> {
    section.blocks.into_iter().filter_map(|block| match block {
        Block::Controls(_) | Block::Drawing(_) => None,
        Block::Pager { position, .. } => Some(Block::Note(text!("Shown: #position.", position))),
        Block::Lead(line) | Block::Finding { text: line, .. } => {
            Some(Block::Finding { text: line, current: false })
        }
        Block::Table(mut table) => {
            for row in &mut table.rows {
                (row.action, row.current, row.key) = (None, false, String::new());
            }
            Some(Block::Table(table))
        }
        other => Some(other),
    })
}
