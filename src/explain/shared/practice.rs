//! A page turned into an exercise: the next step is hidden and asked for.

use super::notation::counted;
use super::question::Question;
use super::view::View;
use crate::cast::Fit;
use crate::catalog::common::{ASK, GUESS, KIND, PRACTICE, RETRY, SEED, TALLY};
use crate::catalog::{Kind, Tool};
use crate::document::{Block, Control, Entry, Page, Role, Section, Text, text};
use crate::link::Link;

/// How a question ended. The link counts them in this order.
#[derive(Clone, Copy)]
enum Ending {
    AtOnce,
    AfterAHint,
    Skipped,
}

#[derive(Clone, Copy, Default)]
struct Tally([u32; 3]);

impl Tally {
    fn read(view: &View) -> Self {
        Self(view.read(&TALLY, |counts| counts.try_into().ok()).unwrap_or_default())
    }

    fn with(mut self, ending: Ending, count: usize) -> Link {
        self.0[ending as usize] = self.0[ending as usize].saturating_add(count.fit::<u32>());
        TALLY.to(self.0.to_vec())
    }

    fn summary(self) -> Text {
        let [at_once, after_a_hint, skipped] = self.0.map(|count| count as usize);
        let parts = [
            (at_once > 0).then(|| text!("#count right at once", count = at_once)),
            (after_a_hint > 0).then(|| text!("#count right after a hint", count = after_a_hint)),
            (skipped > 0).then(|| text!("#count skipped", count = skipped)),
        ];
        let total = self.0.iter().map(|&count| u64::from(count)).sum::<u64>();
        let questions = counted(&total.into(), "question");
        let parts = Text::list(parts.into_iter().flatten(), "and");
        text!(if total == 0 { "*Finished.*" } else { "*Finished.* Of #questions: #parts." }, questions, parts)
    }
}

pub fn exercise(page: &mut Page, questions: &[Question], tool: Tool, view: &View) {
    let tally = Tally::read(view);
    let asked = view.read(&ASK, Some).filter(|&index| index < questions.len()).unwrap_or(0);
    let mut blocks = match page.stepper.as_ref().and_then(|stepper| stepper.next.clone()) {
        Some(next_step) => {
            hide_answers(page);
            ask(questions, asked, next_step, tally, view)
        }
        None => vec![
            Block::Lead(tally.summary()),
            Block::Paragraph(text!("The answer and the working are below.")),
        ],
    };
    if let Some(stepper) = &mut page.stepper {
        stepper.first = stepper.first.clone().and(TALLY.removed());
        stepper.next =
            stepper.next.take().map(|next| next.and(tally.with(Ending::Skipped, questions.len() - asked)));
        stepper.all = None;
    }
    let seed = SEED.of(view.link).map_or(1, |seed| seed.wrapping_add(1));
    let fresh = |kind: &Kind| {
        let link = tool.preferences(view.link).and(KIND.to(kind.id.to_owned())).and(SEED.to(seed));
        Control::button(kind.label, Some(link.and(PRACTICE.to(true))))
    };
    let kinds = tool.spec().kinds.iter().map(fresh);
    blocks.push(Block::Controls([Control::Label(text!("New problem:"))].into_iter().chain(kinds).collect()));
    page.sections.insert(0, Section::new("practice", "Your turn", Role::Practice, blocks));
}

/// Keeps the figure and the tables, which grow step by step, and what the first step starts from.
fn hide_answers(page: &mut Page) {
    page.sections.retain(|section| section.role.keeps_secrets());
    for section in page.sections.iter_mut().filter(|section| section.role != Role::WholeWorking) {
        for block in &mut section.blocks {
            if let Block::Table(table) = block {
                table.rows.retain(|row| !row.later);
            }
        }
        let first_table = section.blocks.iter().position(|block| matches!(block, Block::Table(_)));
        let after_table = section.blocks.split_off(first_table.unwrap_or(section.blocks.len()));
        let has_rows = |block: &Block| matches!(block, Block::Table(table) if !table.rows.is_empty());
        section.blocks.extend(after_table.into_iter().filter(has_rows));
    }
}

/// The blocks keep their places from question to question, and so the focus stays on the controls.
fn ask(questions: &[Question], asked: usize, next_step: Link, tally: Tally, view: &View) -> Vec<Block> {
    let passed = |question: &Question| {
        text!("#prompt *Answer:* #solution.", prompt = question.prompt, solution = question.solution())
    };
    let earlier = Block::Note(Text::lines(questions[..asked].iter().map(passed)));
    let onward = if asked + 1 < questions.len() { ASK.to(asked + 1) } else { next_step };
    let Some(question) = questions.get(asked) else {
        let prompt = Block::Lead(text!("There is nothing to work out for the next step."));
        return vec![
            earlier,
            prompt,
            Block::Controls(vec![Control::button("Show the next step", Some(onward))]),
        ];
    };
    let (guess, entry) = view.entry(&GUESS, "Answer", "Check");
    let verdict = (!guess.is_empty()).then(|| question.mark(&guess));
    let is_retry = view.read(&RETRY, Some) == Some(true);
    let (controls, remark) = match verdict {
        Some(Ok(remark)) => {
            let ending = if is_retry { Ending::AfterAHint } else { Ending::AtOnce };
            (vec![Control::button("Continue", Some(onward.and(tally.with(ending, 1))))], remark)
        }
        verdict => {
            let retry = RETRY.to(is_retry || verdict.is_some());
            let option = |(index, label): (usize, &&str)| {
                Control::button(*label, Some(GUESS.to(index.to_string()).and(retry.clone())))
            };
            let mut controls: Vec<Control> = question.options().iter().enumerate().map(option).collect();
            if let (Control::Entry(entry), true) = (entry, controls.is_empty()) {
                controls.push(Control::Entry(Entry { with: retry, ..entry }));
            }
            controls.push(Control::button("Skip", Some(onward.and(tally.with(Ending::Skipped, 1)))));
            (controls, verdict.and_then(Result::err).unwrap_or_default())
        }
    };
    vec![earlier, Block::Lead(question.prompt.clone()), Block::Controls(controls), Block::Paragraph(remark)]
}
