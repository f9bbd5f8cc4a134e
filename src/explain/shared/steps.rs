//! A table that is stepped through, a page of rows at a time. Steps count from 1.

use super::view::View;
use super::view::{pager, position};
use crate::catalog::common::{FROM, ROW, STEP};
use crate::document::{Block, Column, Row, Stepper, Table, Text, text};
use crate::link::Link;
use std::ops::Range;

pub struct Steps {
    pub total: usize,
    /// The last step shown, while stepping.
    pub step: Option<usize>,
    /// The step whose working is open.
    pub open: Option<usize>,
    pub shown: Range<usize>,
    unfolded: bool,
}

impl Steps {
    pub fn read(view: &View, total: usize, page_size: usize) -> Self {
        let step = view.step(total);
        let open = view.number(&ROW, 1..total + 1).filter(|&row| step.is_none_or(|step| row <= step));
        let in_view = open.or(step).or_else(|| view.number(&FROM, 1..total + 1)).unwrap_or(1).max(1);
        let page_size = view.page_size(page_size);
        let first = in_view - (in_view - 1) % page_size;
        Self { total, step, open, shown: first..(total + 1).min(first + page_size), unfolded: view.unfolded }
    }

    /// The step that comes next, while stepping. Practice asks about it.
    pub fn next(&self) -> Option<usize> {
        self.step.filter(|&step| step < self.total).map(|step| step + 1)
    }

    /// The step that is highlighted everywhere.
    pub fn current(&self) -> Option<usize> {
        self.open.or(self.step)
    }

    pub fn is_current(&self, step: usize) -> bool {
        self.current() == Some(step)
    }

    pub fn row(&self, step: usize, cells: Vec<Text>, working: impl FnOnce() -> Vec<Text>) -> Row {
        Row {
            cells,
            key: step.to_string(),
            action: Some(self.toggle(step)),
            working: if self.open == Some(step) || self.unfolded { working() } else { Vec::new() },
            current: self.is_current(step),
            later: self.step.is_some_and(|last| step > last),
            ..Row::default()
        }
    }

    /// Opens or closes a step's working, staying on its page.
    pub fn toggle(&self, step: usize) -> Link {
        let row = ROW.to_optional(Some(step).filter(|_| self.open != Some(step)));
        // While stepping, the step says which page that is.
        if self.step.is_some() {
            row
        } else {
            row.and(FROM.to_optional(Some(self.shown.start).filter(|&first| first > 1)))
        }
    }

    /// The rows of this page under right-aligned titles, and the way to the other pages.
    pub fn table(&self, titles: impl IntoIterator<Item = Text>, row: impl FnMut(usize) -> Row) -> Vec<Block> {
        self.table_of(titles.into_iter().map(Column::numbers).collect(), row)
    }

    pub fn table_of(&self, columns: Vec<Column>, row: impl FnMut(usize) -> Row) -> Vec<Block> {
        let table = Table { columns, rows: self.shown.clone().map(row).collect() };
        [Block::Table(table)].into_iter().chain(self.pager()).collect()
    }

    pub fn pager(&self) -> Option<Block> {
        let Range { start, end } = self.shown;
        let (previous, next) = ((start > 1).then(|| start - 1), (end <= self.total).then_some(end));
        pager(&FROM, previous, next, position(start, end - 1, self.total))
    }

    pub fn stepper(&self) -> Option<Stepper> {
        let here = self.step.unwrap_or(self.total);
        let go = |step: usize| STEP.to(step);
        (self.total > 0).then(|| Stepper {
            label: text!("#here of #total", here, total = self.total),
            first: go(0),
            previous: here.checked_sub(1).map(go),
            next: (here < self.total).then(|| go(here + 1)),
            all: self.step.map(|_| STEP.removed().and(ROW.to_optional(self.open))),
            working: (here > 0).then(|| ROW.to_optional(self.open.is_none().then_some(here))),
        })
    }
}
