//! What a lecturer hands out, on paper or through the course's own system.

use super::{Block, Text};

/// One version of a sheet, of its answers or of its key.
pub struct Handout {
    pub title: String,
    /// Says which part and which version it is.
    pub subtitle: String,
    /// Whether it has a line for the student's name.
    pub is_signed: bool,
    /// Otherwise it may share a sheet of paper with the one before.
    pub starts_page: bool,
    /// They are numbered from 1.
    pub items: Vec<Exercise>,
}

pub struct Exercise {
    pub question: Text,
    /// Its answer or its working.
    pub blocks: Vec<Block>,
}

/// A problem for a system that marks it.
pub struct QuizItem {
    pub name: String,
    /// The problem, and in what form to answer it.
    pub question: Vec<Text>,
    /// Every spelling of the answer. With none, a person marks it.
    pub accepted: Vec<String>,
    pub working: Vec<Block>,
}

/// Its items are made one by one as they are written, since all the workings together may not fit in memory.
pub struct Quiz<'a> {
    pub title: String,
    /// For each place on the sheet, the problems of which a student gets one.
    pub places: Vec<Box<dyn Iterator<Item = QuizItem> + 'a>>,
}
