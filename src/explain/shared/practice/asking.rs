//! One question on the page, with the verdict on what was typed.

use super::tally::Ending;
use crate::catalog::common::{GUESS, RETRY};
use crate::document::{Block, Control, Entry, Text};
use crate::explain::shared::question::{Question, is_about_typing};
use crate::explain::shared::view::View;

pub struct Asked {
    pub blocks: Vec<Block>,
    pub is_wrong: bool,
}

pub struct Reply<'a> {
    question: &'a Question,
    entry: Control,
    verdict: Option<Result<Text, Text>>,
    is_retry: bool,
}

impl<'a> Reply<'a> {
    pub fn to(question: &'a Question, view: &View) -> Self {
        let (guess, entry) = view.entry(&GUESS, "Answer", "Check");
        let verdict = (!guess.is_empty()).then(|| question.mark(&guess));
        Self { question, entry, verdict, is_retry: view.read(&RETRY, Some) == Some(true) }
    }

    pub fn is_wrong(&self) -> bool {
        matches!(&self.verdict, Some(Err(hint)) if !is_about_typing(hint))
    }

    /// `None` until it is right.
    pub fn ending(&self) -> Option<Ending> {
        let ending = if self.is_retry { Ending::AfterAHint } else { Ending::AtOnce };
        matches!(self.verdict, Some(Ok(_))).then_some(ending)
    }

    /// The blocks keep their places from question to question, and so the focus stays on the controls.
    pub fn shown(self, earlier: Text, onward: Control, note: Option<Text>) -> Asked {
        let is_wrong = self.is_wrong();
        let mut controls = Vec::new();
        if self.ending().is_none() {
            let retry = RETRY.to(self.is_retry || is_wrong);
            let option = |(index, label): (usize, &&str)| {
                Control::button(*label, Some(GUESS.to(index.to_string()).and(retry.clone())))
            };
            controls.extend(self.question.options().iter().enumerate().map(option));
            if let (Control::Entry(entry), true) = (self.entry, controls.is_empty()) {
                controls.push(Control::Entry(Entry { with: retry, ..entry }));
            }
        }
        controls.push(onward);
        let remark = self.verdict.map(|verdict| verdict.unwrap_or_else(|hint| hint));
        let blocks = vec![
            Block::Note(earlier),
            Block::Lead(self.question.prompt.clone()),
            Block::Controls(controls),
            Block::Paragraph(Text::join(remark.into_iter().chain(note), " ")),
        ];
        Asked { blocks, is_wrong }
    }
}
