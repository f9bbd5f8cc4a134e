//! The parameters of a link that choose what is shown, and the controls that change them.

use crate::document::{Block, Control, Term, Text, text};
use crate::input::excerpt;
use crate::link::Link;
use num_bigint::BigInt;
use num_traits::Signed;
use std::{cell::RefCell, ops::Range, str::FromStr};

pub struct View<'a> {
    link: &'a Link,
    warnings: RefCell<Vec<String>>,
    /// For a file: long pages, with the working of every row.
    pub unfolded: bool,
}

/// How many rows of a list go into a file. Its pager still says how many there are.
const EXPORTED_ROWS: usize = 100;

impl<'a> View<'a> {
    pub fn new(link: &'a Link) -> Self {
        Self { link, warnings: RefCell::default(), unfolded: false }
    }

    pub fn unfolded(link: &'a Link) -> Self {
        Self { unfolded: true, ..Self::new(link) }
    }

    pub fn page_size(&self, on_screen: usize) -> usize {
        if self.unfolded { on_screen.max(EXPORTED_ROWS) } else { on_screen }
    }

    /// A parameter that is present and that `read` accepts. One that it does not accept is reported.
    pub fn read<T>(&self, name: &str, read: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let written = self.link.get(name).filter(|value| !value.is_empty())?;
        let value = read(written);
        let warning = || {
            format!("The link's “{name}={}” does not fit this problem, and was left out.", excerpt(written))
        };
        if value.is_none() && !self.warnings.borrow().contains(&warning()) {
            self.warnings.borrow_mut().push(warning());
        }
        value
    }

    pub fn number<T: FromStr + PartialOrd>(&self, name: &str, range: Range<T>) -> Option<T> {
        self.read(name, |text| text.parse().ok().filter(|number| range.contains(number)))
    }

    /// Which of the options (value, label) is chosen, the first by default, and the switch for them.
    /// Switching also removes the parameters in `resets`.
    pub fn switch(
        &self,
        name: &str,
        label: &str,
        options: &[(&str, &str)],
        resets: &[&str],
    ) -> (usize, Control) {
        let chosen =
            self.read(name, |text| options.iter().position(|(value, _)| *value == text)).unwrap_or(0);
        let option = |(index, (value, label)): (usize, &(&str, &str))| {
            (label.to_text(), Link::change(name, if index == 0 { "" } else { value }).clearing(resets))
        };
        (
            chosen,
            Control::Switch {
                label: label.to_owned(),
                options: options.iter().enumerate().map(option).collect(),
                chosen,
            },
        )
    }

    /// Text that the user types on the page. The tool says what is wrong with it, beside the entry.
    pub fn entry(&self, name: &str, label: &str, default: &str, button: &str) -> (String, Control) {
        let value = self.link.get(name).filter(|value| !value.is_empty()).unwrap_or(default).to_owned();
        (
            value.clone(),
            Control::Entry {
                name: name.to_owned(),
                label: label.to_owned(),
                value,
                button: button.to_owned(),
            },
        )
    }

    /// The part of a list to show, and the controls for the rest if there is any.
    pub fn paged(&self, name: &str, total: usize, size: usize) -> (Range<usize>, Option<Block>) {
        let start = self.number(name, 0..total).unwrap_or(0);
        let size = self.page_size(size);
        let end = total.min(start + size);
        let previous = (start > 0).then(|| start.saturating_sub(size));
        let controls =
            pager(name, &[], previous, Some(end).filter(|&end| end < total), position(start + 1, end, total));
        (start..end, (start > 0 || end < total).then_some(controls))
    }

    /// Like `paged`, for a list that may be astronomically long. Returns the indexes to show.
    pub fn paged_vast(
        &self,
        name: &str,
        total: &BigInt,
        size: usize,
        remark: &str,
    ) -> (Vec<BigInt>, Option<Block>) {
        let start = self.number(name, BigInt::ZERO..total.clone()).unwrap_or_default();
        let size = self.page_size(size);
        let indexes: Vec<BigInt> =
            (0..size).map(|offset| &start + offset).take_while(|index| index < total).collect();
        let end = &start + indexes.len();
        let previous = start.is_positive().then(|| (&start - size).max(BigInt::ZERO));
        let (next, position) = (Some(end.clone()).filter(|end| end < total), position(start + 1, end, total));
        let needed = previous.is_some() || next.is_some();
        (
            indexes,
            needed.then(|| pager(name, &[], previous, next, text!("#position#remark", position, remark))),
        )
    }

    pub fn into_warnings(self) -> Vec<String> {
        self.warnings.into_inner()
    }
}

pub fn position(first: impl Term, last: impl Term, total: impl Term) -> Text {
    text!("#first to #last of #total", first, last, total)
}

pub fn pager<T: ToString>(
    name: &str,
    resets: &[&str],
    previous: Option<T>,
    next: Option<T>,
    position: Text,
) -> Block {
    let go = |start: T| Link::change(name, start).clearing(resets);
    Block::Pager { previous: previous.map(go), next: next.map(go), position }
}
