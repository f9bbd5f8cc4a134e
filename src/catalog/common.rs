//! The view parameters of every tool.

use super::parameter::{Parameter, choice, parameters};

/// Any of the tool's fields.
pub static PROBLEM: Parameter<()> = Parameter::cause(&[]);
/// What the steps work through: the problem, and the tool's `steps_depend_on`.
pub static STEPS: Parameter<()> = Parameter::cause(&[&PROBLEM.declaration]);

choice!(Stage {
    Present = "present", "Slide";
    Embed = "embed", "Embedded panel";
});

parameters! {
    VIEW: Stage = "view";
    /// The section that is embedded.
    PANEL: String = "panel";

    /// The problem that is open, from 1, where a question has several.
    ITEM: usize = "item", depends on [PROBLEM];

    /// The last step shown. Without it all are.
    STEP: usize = "step", depends on [STEPS, PRACTICE, FROM];
    /// A step on the page of rows that is shown.
    FROM: usize = "from", depends on [STEP];
    /// The steps whose working is open, in the order in which they were opened.
    ROW: Vec<usize> = "row", depends on [STEP, EVERY_ROW];
    /// With it every row is open, but for those that the link would otherwise open.
    EVERY_ROW: bool = "unfold", default "0", depends on [PROBLEM];

    PRACTICE: bool = "practice", default "0";
    /// Which of a step's questions is asked.
    ASK: usize = "ask", default "0", depends on [STEP];
    GUESS: String = "guess", depends on [ASK];
    /// Whether this question has been answered wrongly before.
    RETRY: bool = "retry", default "0", depends on [ASK];
    /// How many questions were right at once, right after a hint, and skipped.
    TALLY: Vec<u32> = "tally", default "0,0,0", depends on [PROBLEM, PRACTICE];
    /// A signature of each question that was right at once. One that is there twice is filled in.
    KNOWN: Vec<u32> = "known", depends on [PROBLEM, PRACTICE];
    /// Whether practice starts by asking for the final answer.
    FINAL: bool = "final", default "0";
    /// The skills that the next problem is chosen from.
    NEXT: String = "next";
    /// The level of that problem, from 1. Without it the results so far decide.
    LEVEL: usize = "level";
    /// The kind and the seed of a generated problem.
    KIND: String = "kind", depends on [PROBLEM];
    SEED: u32 = "seed", depends on [PROBLEM];
}
