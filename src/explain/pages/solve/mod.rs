//! The page for f(x) ≡ 0 (mod n).

mod answer;
mod composite;
mod digit_step;
mod disc_panel;
mod hensel_table;
mod newton_step;
mod node_panel;
mod outline;
mod padic;
mod questions;
mod roots_mod_p;
mod selection;
mod tree_figure;
mod values;

use crate::document::Page;
use crate::explain::{Question, View};
use crate::input::Congruence;
use crate::math::congruence::Solutions;
use selection::Selection;

pub fn page(read: &Congruence, solutions: &Solutions, view: &View) -> Page {
    let mut page = Page { statement: answer::statement(read), ..Page::default() };
    page.unused_fields.extend(read.inline_modulus.then(|| "mod".to_owned()));
    page.sections.push(answer::section(read, solutions, view));
    let Some(local) = composite::chosen_prime(solutions, view) else { return page };
    if solutions.locals.len() > 1 {
        page.sections.extend(composite::sections(solutions, local, view));
    }
    let selection = Selection::read(local, view);
    page.sections.extend([
        tree_figure::section(&selection, composite::prime_switch(solutions, local)),
        node_panel::section(&selection),
        hensel_table::section(&selection),
        padic::section(&selection, read, view),
        disc_panel::section(&selection),
    ]);
    page.stepper = Some(selection.stepper());
    page
}

pub fn questions(solutions: &Solutions, view: &View) -> Vec<Question> {
    let local = composite::chosen_prime(solutions, view);
    local.map_or_else(Vec::new, |local| questions::before_next_step(&Selection::read(local, view)))
}
