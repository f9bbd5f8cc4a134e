//! The order of the rows of the Hensel table. A row is named by the level that it reaches, or fails to reach.

use super::outline::{self, shown_levels};
use crate::catalog::Parameter;
use crate::catalog::common::{ROW, STEP};
use crate::document::{Text, text};
use crate::explain::View;
use crate::explain::shared::notation::power;
use crate::explain::shared::working::{Cursor, Order, Reach, Shown};

use crate::link::Link;
use crate::math::arith::Base;
use crate::math::congruence::{Jump, Node, Path};
use std::iter::successors;

#[derive(Clone)]
pub struct Levels<'a> {
    base: &'a Base,
    pub last_row: usize,
    /// Whether the path ends in a node with no child, short of level k.
    pub fails: bool,
    /// The levels that Newton's method stands on, from where it takes over. Empty unless it is chosen and can start.
    pub landings: Vec<usize>,
}

impl<'a> Levels<'a> {
    pub fn along(path: &Path<'a>, newton: bool) -> Self {
        let Node { m: end, l, .. } = path.end;
        let fails = end < path.tree.local.k && path.tree.children(&path.end).is_empty();
        let start = l.map(|l| 2 * l + 1).filter(|&start| newton && start < end);
        let next = |&m: &usize| l.filter(|_| m < end).map(|l| Jump::reach(m, l, end));
        let last_row = (end + usize::from(fails)).max(1);
        Self { base: path.tree.base(), last_row, fails, landings: successors(start, next).collect() }
    }

    /// The first row that reaches a level.
    pub fn row_reaching(&self, level: usize) -> usize {
        let jumped = self.landings.first().is_some_and(|&start| level > start);
        self.landings.iter().copied().find(|&m| jumped && m >= level).unwrap_or(level)
    }

    /// The level that a row starts from.
    pub fn start_of(&self, row: usize) -> usize {
        self.landings.iter().copied().rfind(|&m| m < row).unwrap_or(row.saturating_sub(1))
    }

    /// Whether the row is a step of Newton's method.
    pub fn is_jump(&self, row: usize) -> bool {
        self.landings.iter().skip(1).any(|&m| m == row)
    }
}

impl Order for Levels<'_> {
    type Place = usize;

    fn first(&self) -> Option<usize> {
        Some(1)
    }

    fn last(&self) -> Option<usize> {
        Some(self.last_row)
    }

    fn after(&self, row: &usize) -> Option<usize> {
        self.find(row + 1)
    }

    fn before(&self, row: &usize) -> Option<usize> {
        Some(self.start_of(*row)).filter(|&start| start > 0)
    }

    fn are_together(&self, first: &usize, second: &usize) -> bool {
        self.is_jump(*first) == self.is_jump(*second)
    }

    /// Level 0 has no row, but a link may name it for the root of the tree.
    fn find(&self, level: usize) -> Option<usize> {
        (level <= self.last_row).then(|| self.row_reaching(level))
    }

    fn reach(&self, view: &View) -> Option<Reach<usize>> {
        view.read(&STEP, |level| self.find(level)).map(Reach::of_step)
    }

    fn step_to(&self, row: &usize) -> Link {
        STEP.to(*row)
    }

    fn label(&self, row: Option<&usize>) -> Text {
        text!("mod #q", q = power(self.base, row.copied().unwrap_or(0)))
    }

    fn opener(&self) -> Option<&'static Parameter<Vec<usize>>> {
        Some(&ROW)
    }

    /// The table has no pages. It folds where the tree does.
    fn shown(cursor: &Cursor<Self>, view: &View) -> Shown<usize> {
        let Self { last_row, landings, .. } = &cursor.order;
        let around: Vec<usize> = match view.unfolded {
            true => (0..view.page_size(0)).collect(),
            false => cursor.open.iter().copied().chain(cursor.current_step()).collect(),
        };
        let last_digit = *landings.first().unwrap_or(last_row);
        let digits = shown_levels(last_digit, &around).into_iter().filter_map(|row| match row {
            outline::Row::Level(level @ 1..) => Some(level),
            _ => None,
        });
        let later = successors(cursor.order.after(&last_digit), |row| cursor.order.after(row));
        Shown::just(digits.chain(later).collect())
    }
}
