//! A working that is one table.

use super::{Line, Look, Working};
use crate::document::{Block, Column, Row, Table, Text};
use crate::explain::Question;

/// Its rows count from 1.
pub struct Rows<'a> {
    pub opening: Vec<Block>,
    pub columns: Vec<Column>,
    pub row: &'a dyn Fn(usize, Look) -> Row,
    pub questions: &'a dyn Fn(usize) -> Vec<Question>,
    pub closing: Vec<Block>,
}

/// Right-aligned columns.
pub fn numbers(titles: impl IntoIterator<Item = Text>) -> Vec<Column> {
    titles.into_iter().map(Column::numbers).collect()
}

impl Working<usize> for Rows<'_> {
    fn line(&self, step: &usize, look: Look) -> Line {
        Line::row((self.row)(*step, look))
    }

    fn questions(&self, step: &usize) -> Vec<Question> {
        (self.questions)(*step)
    }

    fn table(&self, _: &[usize], rows: Vec<Row>) -> Vec<Block> {
        vec![Block::Table(Table { columns: self.columns.clone(), rows })]
    }

    fn opening(&self, _: &[usize]) -> Vec<Block> {
        self.opening.clone()
    }

    fn closing(&self, _: &[usize]) -> Vec<Block> {
        self.closing.clone()
    }
}
