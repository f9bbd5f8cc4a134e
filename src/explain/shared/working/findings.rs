//! A working that is a short list of sentences.

use super::{Body, Cursor, Line, Look, Numbered, Working};
use crate::catalog::Parameter;
use crate::document::{Block, Text};
use crate::explain::{Question, View};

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

    /// For a line whose number has been asked for elsewhere.
    pub fn unasked(self) -> Self {
        Self { questions: Vec::new(), ..self }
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

/// They are few enough to be written all at once.
pub struct Findings {
    /// What the first starts from.
    pub opening: Vec<Block>,
    pub list: Vec<Finding>,
}

impl Findings {
    pub fn cursor(&self, skipped: &'static Parameter<usize>, view: &View) -> Cursor<Numbered> {
        Numbered::findings(self.list.len(), skipped, view)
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
