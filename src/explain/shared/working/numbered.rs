//! The usual order, in which lines count from 1.

use super::{Cursor, Order, Paged, Reach, Shown, paged};
use crate::catalog::Parameter;
use crate::catalog::common::{FROM, ROW, STEP};
use crate::document::{Text, text};
use crate::explain::View;
use crate::explain::shared::view::position;
use crate::link::Link;
use std::ops::Range;

const FINDINGS_ON_A_PAGE: usize = 30;
const FINDINGS_ON_A_SLIDE: usize = 3;

pub struct Numbered {
    pub total: usize,
    page_size: usize,
    /// For findings, the parameter that counts those before the page.
    skipped: Option<&'static Parameter<usize>>,
    /// For findings, whether each is a row.
    are_rows: Vec<bool>,
}

impl Numbered {
    pub fn rows(total: usize, page_size: usize, view: &View) -> Cursor<Self> {
        Cursor::read(
            Self { total, page_size: view.page_size(page_size), skipped: None, are_rows: Vec::new() },
            view,
        )
    }

    /// A file has them all.
    pub(super) fn findings(
        are_rows: Vec<bool>,
        skipped: &'static Parameter<usize>,
        view: &View,
    ) -> Cursor<Self> {
        let total = are_rows.len();
        let page_size = if view.unfolded { total } else { FINDINGS_ON_A_PAGE };
        Cursor::read(Self { total, page_size, skipped: Some(skipped), are_rows }, view)
    }
}

impl Cursor<Numbered> {
    /// The steps of the page in view.
    pub fn page(&self, view: &View) -> Range<usize> {
        let places = Numbered::shown(self, view).places;
        places.first().map_or(1..1, |&first| first..first + places.len())
    }
}

impl Order for Numbered {
    type Place = usize;

    fn first(&self) -> Option<usize> {
        self.find(1)
    }

    fn last(&self) -> Option<usize> {
        self.find(self.total)
    }

    fn after(&self, step: &usize) -> Option<usize> {
        self.find(step + 1)
    }

    fn before(&self, step: &usize) -> Option<usize> {
        self.find(step - 1)
    }

    fn find(&self, step: usize) -> Option<usize> {
        (1..=self.total).contains(&step).then_some(step)
    }

    fn reach(&self, view: &View) -> Option<Reach<usize>> {
        view.number(&STEP, 0..self.total + 1).map(Reach::of_step)
    }

    fn step_to(&self, step: &usize) -> Link {
        STEP.to(*step)
    }

    fn label(&self, step: Option<&usize>) -> Text {
        text!("#here of #total", here = step.unwrap_or(&0), total = self.total)
    }

    fn opener(&self) -> Option<&'static Parameter<Vec<usize>>> {
        (self.skipped.is_none() || self.are_rows.contains(&true)).then_some(&ROW)
    }

    fn is_row(&self, step: &usize) -> bool {
        self.skipped.is_none() || self.are_rows[step - 1]
    }

    fn shown(cursor: &Cursor<Self>, view: &View) -> Shown<usize> {
        paged(cursor, None, view)
    }
}

impl Paged for Numbered {
    fn page_size(&self, _: &View) -> usize {
        self.page_size
    }

    fn page(&self, view: &View) -> Option<usize> {
        match self.skipped {
            Some(_) if view.unfolded => None,
            Some(skipped) => view.number(skipped, 0..self.total).map(|count| count + 1),
            None => view.read(&FROM, |step| self.find(step)).map(|step| self.page_of(&step)),
        }
    }

    fn page_of(&self, step: &usize) -> usize {
        step - (step - 1) % self.page_size
    }

    fn turn_to(&self, first: Option<&usize>) -> Link {
        match self.skipped {
            Some(skipped) => skipped.to_optional(first.map(|step| step - 1)),
            None => FROM.to_optional(first.copied()),
        }
    }

    fn position(&self, first: &usize, last: &usize) -> Text {
        position(first, last, self.total)
    }

    fn grows(&self) -> bool {
        self.skipped.is_some()
    }

    fn lines_on_a_slide(&self, view: &View) -> Option<usize> {
        (self.grows() && view.is_presenting()).then_some(FINDINGS_ON_A_SLIDE)
    }
}
