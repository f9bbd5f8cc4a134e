//! The parameters of a link that choose what is shown, and the controls that change them.

use crate::catalog::common::{EVERY_ROW, PRACTICE, Stage, VIEW};
use crate::catalog::{Choice, Declaration, Parameter, Tool, Value};
use crate::document::{Block, Control, Entry, Term, Text, text};
use crate::input::excerpt;
use crate::limits;
use crate::link::Link;
use num_bigint::BigInt;
use num_traits::Signed;
use std::{cell::RefCell, ops::Range};

pub struct View<'a> {
    pub link: &'a Link,
    warnings: RefCell<Vec<String>>,
    /// For a file: long pages, with the working of every row.
    pub unfolded: bool,
    /// For a file of slides, which reaches the answer last.
    pub is_deck: bool,
}

impl<'a> View<'a> {
    pub fn new(link: &'a Link) -> Self {
        Self { link, warnings: RefCell::default(), unfolded: false, is_deck: false }
    }

    pub fn unfolded(link: &'a Link) -> Self {
        Self { unfolded: true, ..Self::new(link) }
    }

    pub fn deck(link: &'a Link) -> Self {
        Self { is_deck: true, ..Self::unfolded(link) }
    }

    /// What the later slides of a deck still need. Any other view has it all on one page.
    pub fn recap(&self, text: impl FnOnce() -> Text) -> Option<Block> {
        self.is_deck.then(|| Block::Recap { text: text(), lasting: true })
    }

    /// The same, as far as the next heading.
    pub fn reminder(&self, text: impl FnOnce() -> Text) -> Option<Block> {
        self.is_deck.then(|| Block::Recap { text: text(), lasting: false })
    }

    /// Looks at another link in the same way, and keeps its warnings.
    pub fn within<T>(&self, link: &Link, look: impl FnOnce(&View) -> T) -> T {
        let inner = View { link, warnings: self.warnings.clone(), ..*self };
        let seen = look(&inner);
        self.warnings.swap(&inner.warnings);
        seen
    }

    pub fn page_size(&self, on_screen: usize) -> usize {
        on_screen.max(match (self.is_deck, self.unfolded) {
            (true, _) => limits::DECK_ROWS,
            (false, true) => limits::EXPORTED_ROWS,
            (false, false) => 0,
        })
    }

    /// A file is never an exercise or a slide.
    pub fn is_practising(&self) -> bool {
        !self.unfolded && PRACTICE.is_on(self.link)
    }

    pub fn is_presenting(&self) -> bool {
        !self.unfolded && VIEW.of(self.link) == Some(Stage::Present)
    }

    /// A slide has room for one.
    pub fn opens_every_row(&self) -> bool {
        EVERY_ROW.is_on(self.link) && !self.is_slide()
    }

    /// Presented or embedded.
    pub fn is_slide(&self) -> bool {
        !self.unfolded && VIEW.of(self.link).is_some()
    }

    pub fn has<T>(&self, parameter: &Parameter<T>) -> bool {
        self.written(&parameter.declaration).is_some()
    }

    fn written(&self, parameter: &Declaration) -> Option<&'a str> {
        let lists_it = |tool: Tool| tool.parameters().any(|known| std::ptr::eq(known, parameter));
        debug_assert!(Tool::named(&self.link.tool).is_some_and(lists_it), "{} is not listed", parameter.name);
        parameter.written(self.link)
    }

    fn warn(&self, name: &str, written: &str) {
        let written = excerpt(written);
        let warning = format!("The link's “{name}={written}” does not fit this problem, and was left out.");
        if !self.warnings.borrow().contains(&warning) {
            self.warnings.borrow_mut().push(warning);
        }
    }

    /// A parameter that is present, is of its type, and fits. One that is present but does not is reported.
    pub fn read<T: Value, U>(&self, parameter: &Parameter<T>, fit: impl FnOnce(T) -> Option<U>) -> Option<U> {
        let written = self.written(&parameter.declaration)?;
        let value = T::parse(written).and_then(fit);
        if value.is_none() {
            self.warn(parameter.declaration.name, written);
        }
        value
    }

    pub fn number<T: Value + PartialOrd>(&self, parameter: &Parameter<T>, range: Range<T>) -> Option<T> {
        self.read(parameter, |number| range.contains(&number).then_some(number))
    }

    /// The option that is chosen, and the switch for them all.
    pub fn switch<T: Choice>(&self, parameter: &Parameter<T>, label: &str) -> (T, Control) {
        let default = T::parse(parameter.declaration.default).unwrap_or(T::OPTIONS[0].0);
        let chosen = self.read(parameter, Some).unwrap_or(default);
        (chosen, switch(parameter, label, chosen))
    }

    /// Text that the user types on the page. The tool says what is wrong with it, beside the entry.
    pub fn entry(&self, parameter: &Parameter<String>, label: &str, button: &str) -> (String, Control) {
        let Declaration { name, default, depends_on, .. } = parameter.declaration;
        let value = self.written(&parameter.declaration).unwrap_or(default);
        let [name, label, button] = [name, label, button].map(str::to_owned);
        let entry = Entry {
            name,
            label,
            value: value.to_owned(),
            button,
            with: Link::default(),
            lasting: depends_on.is_empty(),
        };
        (value.to_owned(), Control::Entry(entry))
    }

    /// The part of a list to show, and the controls for the rest if there is any.
    pub fn paged(&self, from: &Parameter<usize>, total: usize, size: usize) -> (Range<usize>, Option<Block>) {
        let start = self.number(from, 0..total).unwrap_or(0);
        let size = self.page_size(size);
        let end = total.min(start + size);
        let previous = (start > 0).then(|| start.saturating_sub(size));
        let next = Some(end).filter(|&end| end < total);
        (start..end, pager(from, previous, next, position(start + 1, end, total)))
    }

    /// Like `paged`, for a list that may be astronomically long. Returns the indexes to show.
    pub fn paged_vast(
        &self,
        from: &Parameter<BigInt>,
        total: &BigInt,
        size: usize,
        remark: &str,
    ) -> (Vec<BigInt>, Option<Block>) {
        let start = self.number(from, BigInt::ZERO..total.clone()).unwrap_or_default();
        let size = self.page_size(size);
        let indexes: Vec<BigInt> =
            (0..size).map(|offset| &start + offset).take_while(|index| index < total).collect();
        let end = &start + indexes.len();
        let previous = start.is_positive().then(|| (&start - size).max(BigInt::ZERO));
        let next = Some(end.clone()).filter(|end| end < total);
        let position = text!("#position#remark", position = position(start + 1, end, total), remark);
        (indexes, pager(from, previous, next, position))
    }

    pub fn into_warnings(self) -> Vec<String> {
        self.warnings.into_inner()
    }
}

pub fn switch<T: Choice>(parameter: &Parameter<T>, label: &str, chosen: T) -> Control {
    switch_among(parameter, label, chosen, |_| true)
}

/// With only the options that are offered.
pub fn switch_among<T: Choice>(
    parameter: &Parameter<T>,
    label: &str,
    chosen: T,
    is_offered: impl Fn(T) -> bool,
) -> Control {
    let offered: Vec<_> = T::OPTIONS.iter().filter(|(value, _)| is_offered(*value)).collect();
    Control::Switch {
        label: label.to_owned(),
        options: offered.iter().map(|(value, label)| (label.to_text(), parameter.to(*value))).collect(),
        chosen: offered.iter().position(|(value, _)| *value == chosen).unwrap_or(0),
    }
}

pub fn position(first: impl Term, last: impl Term, total: impl Term) -> Text {
    text!("#first to #last of #total", first, last, total)
}

/// `None` where there is no other page.
pub fn pager<T: Value>(
    from: &Parameter<T>,
    previous: Option<T>,
    next: Option<T>,
    position: Text,
) -> Option<Block> {
    let [previous, next] = [previous, next].map(|start| Some(from.to(start?)));
    (previous.is_some() || next.is_some()).then_some(Block::Pager { previous, next, position })
}
