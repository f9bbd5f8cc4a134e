//! The usual workings, whose lines count from 1: the rows of one table, or a short list of findings.

use super::{Body, Cursor, Line, Look, Order, Paged, Reach, Shown, Working, paged};
use crate::catalog::Parameter;
use crate::catalog::common::{FROM, ROW, STEP};
use crate::document::{Block, Column, Row, Table, Text, text};
use crate::explain::shared::view::position;
use crate::explain::{Question, View};
use crate::link::Link;
use std::ops::Range;

const FINDINGS_ON_A_PAGE: usize = 30;
const FINDINGS_ON_A_SLIDE: usize = 3;

pub struct Numbered {
    pub total: usize,
    page_size: usize,
    /// For findings, the parameter that counts those before the page.
    skipped: Option<&'static Parameter<usize>>,
}

impl Numbered {
    pub fn rows(total: usize, page_size: usize, view: &View) -> Cursor<Self> {
        Cursor::read(Self { total, page_size: view.page_size(page_size), skipped: None }, view)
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
        self.skipped.is_none().then_some(&ROW)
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

/// A working that is one table.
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

/// A line that is a sentence, with what is asked before it.
pub struct Finding {
    line: Line,
    questions: Vec<Question>,
}

impl Finding {
    pub fn new(text: Text) -> Self {
        Self::detailed(text, Vec::new())
    }

    pub fn detailed(text: Text, detail: Vec<Block>) -> Self {
        Self { line: Line::sentence(text, detail), questions: Vec::new() }
    }

    pub fn asking(mut self, question: Question) -> Self {
        self.questions.push(question);
        self
    }

    pub fn recalled_as(mut self, recap: Text) -> Self {
        self.line.recap = Some(recap);
        self
    }

    pub fn head(&mut self, heading: Text) {
        self.line.heading = Some(heading);
    }
}

/// Adds the last sentence. With `is_known` its number has just been asked for, so it is no step of its own.
pub fn conclude(findings: &mut Vec<Finding>, conclusion: Text, question: Question, is_known: bool) {
    let asked = findings.last_mut().filter(|last| is_known && !last.questions.is_empty());
    match asked.map(|last| &mut last.line.body) {
        Some(Body::Sentence { text, detail, .. }) if detail.is_empty() => {
            *text = Text::lines([text.clone(), conclusion]);
        }
        _ => findings.push(Finding::new(conclusion).asking(question)),
    }
}

/// A working that is short enough to be written all at once.
pub struct Findings {
    /// What the first starts from.
    pub opening: Vec<Block>,
    pub list: Vec<Finding>,
}

impl Findings {
    /// `skipped` says where the page of a long list starts. A file has them all.
    pub fn cursor(&self, skipped: &'static Parameter<usize>, view: &View) -> Cursor<Numbered> {
        let total = self.list.len();
        let page_size = if view.unfolded { total } else { FINDINGS_ON_A_PAGE };
        Cursor::read(Numbered { total, page_size, skipped: Some(skipped) }, view)
    }
}

impl Working<usize> for Findings {
    fn line(&self, step: &usize, _: Look) -> Line {
        self.list[step - 1].line.clone()
    }

    fn questions(&self, step: &usize) -> Vec<Question> {
        self.list[step - 1].questions.clone()
    }

    fn opening(&self, shown: &[usize]) -> Vec<Block> {
        if shown.first().is_none_or(|&first| first == 1) { self.opening.clone() } else { Vec::new() }
    }
}
