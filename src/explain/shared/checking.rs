//! The place where a student's own answer is marked, and the hiding of ours.

use super::view::View;
use crate::catalog::worked::{CHECK, HIDE};
use crate::document::{Block, Control, Role, Section, Text, text};

/// Whether only the check is shown. Practice hides the answer in its own way, and slides and files never do.
pub fn hides_answer(view: &View) -> bool {
    view.read(&HIDE, Some) == Some(true) && !(view.is_practising() || view.is_slide() || view.unfolded)
}

/// `verdict` marks what was typed.
pub fn section(verdict: &dyn Fn(&str) -> Vec<Text>, view: &View) -> Section {
    let label = if view.is_practising() { "Check my final answer" } else { "Check my answer" };
    let (typed, entry) = view.entry(&CHECK, label, "Check");
    let toggle = match hides_answer(view) {
        true => Control::button("Show the answer", Some(HIDE.to(false))),
        false => Control::button("Hide the answer", Some(HIDE.to(true))),
    };
    let controls = [entry].into_iter().chain((!view.is_practising()).then_some(toggle)).collect();
    let mut blocks = vec![Block::Controls(controls)];
    if !typed.trim().is_empty() {
        blocks.extend(verdict(&typed).into_iter().map(Block::Paragraph));
    }
    Section::new("check", "Check my answer", Role::Check, blocks)
}

pub fn hidden_answer(notes: Vec<Text>) -> Section {
    let lead = text!("The answer is hidden. Solve it yourself, and check what you get.");
    Section::new(
        "answer",
        "Answer",
        Role::Answer,
        vec![Block::Lead(lead), Block::Note(Text::join(notes, " "))],
    )
}
