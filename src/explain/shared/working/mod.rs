//! A working is a sequence of lines. Each has a place, a summary, its detail, and what practice asks about it.
//!
//! A tool says how its lines follow each other (`Order`) and what each says (`Working`). A `Cursor` knows where a
//! link stands among them, and makes of that the section, the stepper and the questions.
//!
//! A working may be astronomically long, so a line is found from its neighbour, and only those in view are written.

mod cursor;
mod findings;
mod follow;
mod numbered;
mod paging;
mod parts;
mod rows;
mod stepper;

pub use cursor::{Cursor, Reach};
pub use findings::{Finding, Findings, conclude};
pub use numbered::Numbered;
pub use paging::{Paged, Shown, paged};
pub use parts::Parts;
pub use rows::{Rows, numbers};

use super::question::Question;
use super::view::View;
use crate::catalog::{Parameter, Value};
use crate::document::{Block, Page, Row, Stepper, Text};
use crate::link::Link;

/// The places of a working's lines, and their names in links.
pub trait Order: Sized {
    /// Places compare as their lines follow each other.
    type Place: Clone + Ord + Value + 'static;

    fn first(&self) -> Option<Self::Place>;
    fn last(&self) -> Option<Self::Place>;
    fn after(&self, place: &Self::Place) -> Option<Self::Place>;
    fn before(&self, place: &Self::Place) -> Option<Self::Place>;

    /// Whether two lines may share a table or a slide.
    fn are_together(&self, _first: &Self::Place, _second: &Self::Place) -> bool {
        true
    }

    /// The line that a link means by this place, if there is one.
    fn find(&self, named: Self::Place) -> Option<Self::Place>;

    /// How far the link says that the steps have gone, if it does.
    fn reach(&self, view: &View) -> Option<Reach<Self::Place>>;

    /// The change that makes this the last line shown.
    fn step_to(&self, place: &Self::Place) -> Link;

    /// What the stepper says at a line, or before the first.
    fn label(&self, place: Option<&Self::Place>) -> Text;

    /// The parameter that lists the open rows. `None` where no line is a row.
    fn opener(&self) -> Option<&'static Parameter<Vec<Self::Place>>>;

    fn is_row(&self, _place: &Self::Place) -> bool {
        self.opener().is_some()
    }

    fn shown(cursor: &Cursor<Self>, view: &View) -> Shown<Self::Place>;
}

/// What the lines say, by their places.
pub trait Working<P> {
    fn line(&self, place: &P, look: Look) -> Line;

    /// What a student who is practising must answer before the line is shown.
    fn questions(&self, place: &P) -> Vec<Question>;

    /// The table of some neighbouring rows, with whatever explains it. Every working that has rows gives one.
    fn table(&self, _places: &[P], _rows: Vec<Row>) -> Vec<Block> {
        Vec::new()
    }

    /// Stands in a table for the rows that are left out of it.
    fn fold(&self, _first: &P, _last: &P) -> Option<Row> {
        None
    }

    /// What stands above the lines in view.
    fn opening(&self, _shown: &[P]) -> Vec<Block> {
        Vec::new()
    }

    /// What stands below them.
    fn closing(&self, _shown: &[P]) -> Vec<Block> {
        Vec::new()
    }
}

/// How one line is looked at.
#[derive(Clone, Copy)]
pub struct Look {
    /// Whether it is highlighted, in its table and in the figure.
    pub is_current: bool,
    pub is_open: bool,
}

impl Look {
    /// The detail is what a student would hand in for the row. It is written only if the row is open.
    pub fn row(self, cells: Vec<Text>, detail: impl FnOnce() -> Vec<Text>) -> Row {
        Row { working: if self.is_open { detail() } else { Vec::new() }, ..Row::of(cells) }
    }
}

#[derive(Clone)]
pub struct Line {
    /// Written above it, unless it is already the heading.
    pub heading: Option<Text>,
    pub body: Body,
    /// What later lines use of it, in brief.
    pub recap: Option<Text>,
}

#[derive(Clone)]
pub enum Body {
    Sentence {
        /// What it starts from, where the lines in view have not said that.
        premise: Option<Text>,
        text: Text,
        /// What stands under it, such as a table of values.
        detail: Vec<Block>,
    },
    /// The cursor adds what opens it to its action, and gives it a key if it has none.
    Row(Row),
}

impl Line {
    pub fn row(row: Row) -> Self {
        Self { heading: None, body: Body::Row(row), recap: None }
    }

    pub fn sentence(text: Text, detail: Vec<Block>) -> Self {
        Self { heading: None, body: Body::Sentence { premise: None, text, detail }, recap: None }
    }
}

/// What stepping and practice need of the working that a page follows.
#[derive(Default)]
pub struct Followed {
    pub stepper: Option<Stepper>,
    /// The change that steps to its last line.
    pub last_step: Link,
    /// Those before the next line, while a student is practising.
    pub questions: Vec<Question>,
    /// The change that steps to where a final answer went wrong, if that can be told.
    pub faulty_step: Option<Link>,
}

/// A page, with what its working asks.
pub struct Explained {
    pub page: Page,
    pub questions: Vec<Question>,
    pub finale: Finale,
}

/// For a student who gives only the final answer.
pub struct Finale {
    /// `None` unless a student is practising, and where the answer is too long to type.
    pub question: Option<Question>,
    pub last_step: Link,
    pub faulty_step: Option<Link>,
}

impl Explained {
    pub fn ending_in(mut self, view: &View, question: &dyn Fn() -> Option<Question>) -> Self {
        self.finale.question = view.is_practising().then(question).flatten();
        self
    }
}

impl Followed {
    pub fn on(self, page: Page) -> Explained {
        let Self { stepper, last_step, questions, faulty_step } = self;
        let finale = Finale { question: None, last_step, faulty_step };
        Explained { page: Page { stepper, ..page }, questions, finale }
    }
}
