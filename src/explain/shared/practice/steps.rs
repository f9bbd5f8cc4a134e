//! The questions before the next line of a working. Those that the student knows are filled in.

use super::asking::{Asked, Reply};
use super::known::Known;
use super::tally::{Ending, Tally};
use crate::catalog::common::ASK;
use crate::catalog::{self, Tool};
use crate::document::{Block, Control, Text, text};
use crate::explain::shared::question::Question;
use crate::explain::shared::view::View;
use crate::explain::shared::working::Explained;
use crate::link::Link;

/// Each takes a page to be made, so a longer run is filled in by several clicks.
const LINES_FILLED_AT_ONCE: usize = 24;

pub struct Steps<'a> {
    pub questions: &'a [Question],
    pub next_step: Link,
    pub known: Known,
    pub tally: Tally,
    pub tool: Tool,
    pub view: &'a View<'a>,
    pub peek: &'a dyn Fn(&Link) -> Explained,
}

impl Steps<'_> {
    /// The index of the question that is asked, which is their number if there is none.
    fn asked(&self) -> usize {
        let count = self.questions.len();
        let from = self.view.read(&ASK, Some).filter(|&index| index < count).unwrap_or(0);
        (from..count).find(|&index| !self.known.fills_in(&self.questions[index])).unwrap_or(count)
    }

    /// The change that shows the next line with its questions unanswered.
    pub fn skipping(&self) -> Link {
        let left = self.questions[self.asked()..].iter().filter(|question| !self.known.fills_in(question));
        self.next_step.clone().and(self.tally.with(Ending::Skipped, left.count()))
    }

    /// The change that leads to the first question after `asked` that is not known, and whether it fills any in.
    fn onward(&self, asked: usize, known: &Known) -> (Link, bool) {
        let rest = self.questions.get(asked + 1..).unwrap_or_default();
        if let Some(offset) = rest.iter().position(|question| !known.fills_in(question)) {
            return (ASK.to(asked + 1), offset > 0);
        } else if !known.fills_in_any() {
            return (self.next_step.clone(), false);
        }
        let here = self.view.link;
        let mut reached = catalog::follow(here, &self.next_step);
        let mut fills_in = !rest.is_empty();
        for _ in 0..LINES_FILLED_AT_ONCE {
            let Explained { page, questions, .. } = (self.peek)(&reached);
            let filled = questions.iter().take_while(|question| known.fills_in(question)).count();
            fills_in |= filled > 0;
            let is_passed = filled == questions.len() && fills_in;
            let Some(next) = page.stepper.and_then(|stepper| stepper.next).filter(|_| is_passed) else {
                break;
            };
            reached = catalog::follow(&reached, &next);
        }
        (self.tool.change_between(here, &reached), fills_in)
    }

    pub fn ask(&self) -> Asked {
        let asked = self.asked();
        let passed = |question: &Question| {
            text!("#prompt *Answer:* #solution.", prompt = question.prompt, solution = question.solution())
        };
        let earlier = Text::lines(self.questions[..asked].iter().map(passed));
        let Some(question) = self.questions.get(asked) else {
            let prompt = text!(match asked {
                0 => "There is nothing to work out for the next step.",
                _ => "You have had this step right twice, so it is filled in.",
            });
            let onward = Control::button("Show the next step", Some(self.onward(asked, &self.known).0));
            let blocks = vec![Block::Note(earlier), Block::Lead(prompt), Block::Controls(vec![onward])];
            return Asked { blocks, is_wrong: false };
        };
        let reply = Reply::to(question, self.view);
        let ending = reply.ending();
        let known =
            if let Some(Ending::AtOnce) = ending { self.known.with(question) } else { self.known.clone() };
        let (onward, fills_in) = self.onward(asked, &known);
        let onward = onward.and(known.link()).and(self.tally.with(ending.unwrap_or(Ending::Skipped), 1));
        let note = (fills_in && ending.is_some()).then(|| {
            text!("What comes next is like a step that you have had right twice, so it is filled in.")
        });
        let label = if ending.is_some() { "Continue" } else { "Skip" };
        reply.shown(earlier, Control::button(label, Some(onward)), note)
    }
}
