//! What a page says, as data. `explain` writes it in the worker, and `render` turns it into markup.

mod drawing;
mod formula;
mod handout;
mod page;
mod role;
pub mod template;

pub use drawing::{Anchor, Drawing, Group, Ink, Item, Point, Shape};
pub use formula::{Atom, Formula, Inline, LongNumber, Text};
pub use handout::{Exercise, Handout, Quiz, QuizItem};
pub use page::{Block, Column, Control, Entry, Page, Reading, Row, Section, Stepper, Table};
pub use role::{DeckPart, OnSlide, Place, Role};
pub use template::{Template, Term};
pub(crate) use template::{formula, template, terms, text, texts};
