//! A working that is a short list of sentences, perhaps with the rows of tables between them.

use super::{Body, Cursor, Line, Look, Numbered, Working};
use crate::catalog::Parameter;
use crate::document::{Block, Column, Row, Table, Text};
use crate::explain::{Question, View};

/// A line, with what is asked before it.
pub struct Finding {
    line: Line,
    /// Those of its table, if it is a row.
    columns: Vec<Column>,
    questions: Vec<Question>,
}

impl Finding {
    pub fn new(text: Text) -> Self {
        Self::detailed(text, Vec::new())
    }

    pub fn detailed(text: Text, detail: Vec<Block>) -> Self {
        Self { line: Line::sentence(text, detail), columns: Vec::new(), questions: Vec::new() }
    }

    /// Rows that follow each other are one table, so a sentence must stand between two tables.
    pub fn row(columns: &[Column], cells: Vec<Text>, working: Vec<Text>) -> Self {
        Self {
            line: Line::row(Row { working, ..Row::of(cells) }),
            columns: columns.to_vec(),
            questions: Vec::new(),
        }
    }

    /// Says what the working of a row is for, where its first cell does not.
    pub fn titled(mut self, title: Text) -> Self {
        if let Body::Row(row) = &mut self.line.body {
            row.title = Some(title);
        }
        self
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

    /// Adds a sentence that is no step of its own. A row has no room for one.
    pub fn go_on(&mut self, sentence: Text) {
        if let Body::Sentence { text, .. } = &mut self.line.body {
            *text = Text::lines([text.clone(), sentence]);
        }
    }

    pub fn head(&mut self, heading: Text) {
        self.line.heading = Some(heading);
    }

    /// Where a link stands in a list of them. `skipped` says where the page of a long list starts.
    pub fn cursor(list: &[Self], skipped: &'static Parameter<usize>, view: &View) -> Cursor<Numbered> {
        Numbered::findings(list.iter().map(|finding| !finding.columns.is_empty()).collect(), skipped, view)
    }
}

/// Adds the last sentence. With `is_known` its number has just been asked for, so it is no step of its own.
pub fn conclude(findings: &mut Vec<Finding>, conclusion: Text, question: Question, is_known: bool) {
    let is_bare = |body: &Body| matches!(body, Body::Sentence { detail, .. } if detail.is_empty());
    match findings.last_mut() {
        Some(last) if is_known && !last.questions.is_empty() && is_bare(&last.line.body) => {
            last.go_on(conclusion)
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
        Finding::cursor(&self.list, skipped, view)
    }
}

impl Working<usize> for Findings {
    fn line(&self, step: &usize, look: Look) -> Line {
        let mut line = self.list[step - 1].line.clone();
        if let (Body::Row(row), false) = (&mut line.body, look.is_open) {
            row.working.clear();
        }
        line
    }

    fn table(&self, steps: &[usize], rows: Vec<Row>) -> Vec<Block> {
        vec![Block::Table(Table { columns: self.list[steps[0] - 1].columns.clone(), rows })]
    }

    fn questions(&self, step: &usize) -> Vec<Question> {
        self.list[step - 1].questions.clone()
    }

    fn opening(&self, shown: &[usize]) -> Vec<Block> {
        if shown.first().is_none_or(|&first| first == 1) { self.opening.clone() } else { Vec::new() }
    }
}
