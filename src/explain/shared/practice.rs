//! A page turned into an exercise: the next step is hidden and asked for.

use super::question::Question;
use super::view::View;
use crate::catalog::common::{ASK, GUESS, KIND, PRACTICE, SEED};
use crate::catalog::{Kind, Tool};
use crate::document::{Block, Control, Page, Role, Section, text};
use crate::link::Link;

pub fn exercise(page: &mut Page, questions: &[Question], tool: Tool, link: &Link, view: &View) {
    let next_step = page.stepper.as_ref().and_then(|stepper| stepper.next.clone());
    let mut blocks = match next_step {
        Some(next_step) => {
            hide_answers(page);
            ask(questions, next_step, view)
        }
        None => vec![Block::Paragraph(text!("That was the last step. The whole answer is shown below."))],
    };
    if let Some(stepper) = &mut page.stepper {
        stepper.all = None;
    }
    let seed = SEED.of(link).map_or(1, |seed| seed.wrapping_add(1));
    let fresh = |kind: &Kind| {
        let link = tool.link().and(KIND.to(kind.id.to_owned())).and(SEED.to(seed)).and(PRACTICE.to(true));
        Control::button(kind.label, Some(link))
    };
    let kinds = tool.spec().kinds.iter().map(fresh);
    blocks.push(Block::Controls([Control::Label(text!("New problem:"))].into_iter().chain(kinds).collect()));
    page.sections.insert(0, Section::new("practice", "Your turn", Role::Practice, blocks));
}

/// Keeps the figure and the tables, which grow step by step, and what the first step starts from.
fn hide_answers(page: &mut Page) {
    page.sections.retain(|section| section.role.keeps_secrets());
    for section in &mut page.sections {
        for block in &mut section.blocks {
            if let Block::Table(table) = block {
                table.rows.retain(|row| !row.later);
            }
        }
        let first_table = section.blocks.iter().position(|block| matches!(block, Block::Table(_)));
        let after_table = section.blocks.split_off(first_table.unwrap_or(section.blocks.len()));
        section.blocks.extend(
            after_table
                .into_iter()
                .filter(|block| matches!(block, Block::Table(table) if !table.rows.is_empty())),
        );
    }
}

fn ask(questions: &[Question], next_step: Link, view: &View) -> Vec<Block> {
    let index = view.read(&ASK, Some).filter(|&index| index < questions.len()).unwrap_or(0);
    let onward = if index + 1 < questions.len() { ASK.to(index + 1) } else { next_step };
    let Some(question) = questions.get(index) else {
        return vec![Block::Controls(vec![Control::button("Show the next step", Some(onward))])];
    };
    let (guess, entry) = view.entry(&GUESS, "Answer", "Check");
    let verdict = (!guess.is_empty()).then(|| question.mark(&guess));
    let option = |(index, label): (usize, &&str)| Control::button(*label, Some(GUESS.to(index.to_string())));
    let (controls, remark) = match verdict {
        Some(Ok(())) => (vec![Control::button("Continue", Some(onward))], text!("*Right.*")),
        verdict => {
            let controls = if question.options.is_empty() {
                vec![entry]
            } else {
                question.options.iter().enumerate().map(option).collect()
            };
            (
                [controls, vec![Control::button("Skip", Some(onward))]].concat(),
                verdict.and_then(Result::err).unwrap_or_default(),
            )
        }
    };
    vec![Block::Lead(question.prompt.clone()), Block::Controls(controls), Block::Paragraph(remark)]
}
