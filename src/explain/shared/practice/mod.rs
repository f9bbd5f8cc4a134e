//! A page turned into an exercise: the next step is hidden and asked for, or else just the final answer.

mod asking;
mod known;
mod steps;
mod tally;

use super::view::View;
use super::working::{Explained, Finale};
use crate::catalog::common::{ASK, FINAL, KIND, KNOWN, LEVEL, NEXT, PANEL, STEP, TALLY};
use crate::catalog::worked::CHECK;
use crate::catalog::{Tool, revise};
use crate::document::{Block, Control, Page, Role, Section, Text, text};
use crate::link::Link;
use asking::{Asked, Reply};
use known::Known;
use steps::Steps;
use tally::Tally;

/// `peek` explains the same problem at another link.
pub fn exercise(explained: Explained, tool: Tool, view: &View, peek: &dyn Fn(&Link) -> Explained) -> Page {
    let Explained { mut page, questions, finale } = explained;
    let tally = Tally::read(view);
    let next_step = page.stepper.as_ref().and_then(|stepper| stepper.next.clone());
    let is_untouched = page.stepper.as_ref().is_some_and(|stepper| stepper.previous.is_none())
        && !view.has(&STEP)
        && !view.has(&ASK);
    let offers_final = next_step.is_some() && finale.question.is_some();
    let asks_final = offers_final && is_untouched && FINAL.is_on(view.link);
    if finale.question.is_some() && CHECK.of(view.link).is_none() && !view.has(&PANEL) {
        // An answer that is checked there would count for nothing.
        page.sections.retain(|section| section.role != Role::Check);
    }
    let to_final =
        page.stepper.as_ref().filter(|_| offers_final).map(|it| it.first.clone().and(STEP.removed()));
    let is_finished = next_step.is_none();
    let Asked { mut blocks, is_wrong } = match next_step {
        Some(_) if asks_final => {
            page.sections.clear();
            page.stepper = None;
            final_answer(finale, tally, view)
        }
        Some(next_step) => {
            hide_answers(&mut page);
            let steps =
                Steps { questions: &questions, next_step, known: Known::read(view), tally, tool, view, peek };
            page.stepper.iter_mut().for_each(|stepper| stepper.next = Some(steps.skipping()));
            steps.ask()
        }
        None => {
            let below = Block::Paragraph(text!(if tally.has_fault() && view.has(&KIND) {
                "The answer and the working are below. As there was a slip or a skip, this skill will come back soon."
            } else {
                "The answer and the working are below."
            }));
            Asked { blocks: vec![Block::Lead(tally.summary()), below], is_wrong: false }
        }
    };
    if let Some(stepper) = &mut page.stepper {
        stepper.first = stepper.first.clone().and(TALLY.removed()).and(KNOWN.removed());
        stepper.all = None;
    }
    let toggle = to_final
        .filter(|_| !asks_final)
        .map(|start| Control::button("Give only the final answer", Some(start.and(FINAL.to(true)))));
    blocks.push(Block::Controls(toggle.into_iter().chain(other_problems(tool, view)).collect()));
    page.sections.insert(0, Section::new("practice", "Your turn", Role::Practice, blocks));
    let has_fault = is_wrong || tally.has_fault();
    Page { went_right: (has_fault || (is_finished && !tally.is_empty())).then_some(!has_fault), ..page }
}

/// The page chooses the problem, since it knows what the student has done.
fn other_problems(tool: Tool, view: &View) -> Vec<Control> {
    let revision = Tool::Revise.link();
    let among = |names: String| Some(revision.clone().and(revise::carried(view.link)).and(NEXT.to(names)));
    let id = tool.spec().id;
    let names = NEXT.of(view.link);
    let same_kind = KIND.of(view.link).filter(|_| names.is_none());
    let mut controls = vec![Control::button("Next problem", among(names.unwrap_or_else(|| id.to_owned())))];
    controls
        .extend(same_kind.map(|kind| Control::button("Another like this", among(format!("{id}.{kind}")))));
    let skills = revision.clone().and(
        view.link.clone().keeping(|name| [FINAL.declaration.name, LEVEL.declaration.name].contains(&name)),
    );
    controls.extend((!view.is_slide()).then(|| Control::button("All skills", Some(skills))));
    controls
}

/// A wrong answer leads into the steps, at the one that went wrong if that can be told.
fn final_answer(Finale { question, last_step, faulty_step }: Finale, tally: Tally, view: &View) -> Asked {
    let question = question.expect("the final answer is offered only where there is a question");
    let reply = Reply::to(&question, view);
    let (label, onward) = match (reply.ending(), faulty_step.filter(|_| reply.is_wrong())) {
        (Some(ending), _) => ("Continue", last_step.and(tally.with(ending, 1))),
        (None, Some(step)) => ("Go to the step that went wrong", step),
        (None, None) if reply.is_wrong() => ("Find it step by step", STEP.to(0)),
        (None, None) => ("Go step by step", FINAL.to(false).and(STEP.to(0))),
    };
    reply.shown(Text::default(), Control::button(label, Some(onward)), None)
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
