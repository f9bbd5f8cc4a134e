//! The page for f(x) ≡ 0 (mod n).

mod answer;
pub mod check;
mod composite;
mod digit_step;
mod disc_panel;
mod hensel_table;
mod linear;
mod mod_p;
mod newton_step;
mod node_panel;
mod one_path;
mod outline;
mod padic;
mod questions;
mod reading;
mod selection;
pub mod system;
mod textbook;
mod tour;
mod tree_figure;
mod values;

use crate::catalog::common::PANEL;
use crate::catalog::solve::{METHOD, Method, NODE, PRIME, UPTO, method_of};
use crate::document::{Block, Control, Page, Role, Section, Text};
use crate::explain::shared::expression::reading_notes;
use crate::explain::shared::view::switch;
use crate::explain::{Question, View};
use crate::input::Congruence;
use crate::math::congruence::{Line, Part, Solutions};
pub use answer::note_set_aside;
use reading::Reading;
use selection::Selection;
use textbook::Working;

pub fn page(read: &Congruence, solutions: &Solutions, view: &View) -> Page {
    let mut page = match method(view) {
        Method::Textbook => textbook_page(read, solutions, view),
        _ if solutions.locals.is_empty() || check::hides_answer(view) => opening(read, solutions, view),
        method => one_path::page(opening(read, solutions, view), read, solutions, method, view),
    };
    check::add_verdict(&mut page, solutions, view);
    page
}

pub fn questions(read: &Congruence, solutions: &Solutions, view: &View) -> Vec<Question> {
    match method(view) {
        _ if solutions.locals.is_empty() => Vec::new(),
        _ if is_by_euclid(solutions, view) => linear::script(read, solutions, view).into_questions(),
        Method::Textbook => textbook::questions::next(&Reading::of(solutions, view), view),
        method => one_path::questions(solutions, method, view),
    }
}

/// `upto` names a step of the lifting, which a linear congruence has too.
fn is_by_euclid(solutions: &Solutions, view: &View) -> bool {
    linear::applies(solutions) && method(view) == Method::Textbook && !view.has(&UPTO)
}

fn method(view: &View) -> Method {
    view.read(&METHOD, Some).unwrap_or_else(|| method_of(view.link))
}

fn method_switch(method: Method) -> Control {
    switch(&METHOD, "Method", method)
}

/// What every method starts with.
fn opening(read: &Congruence, solutions: &Solutions, view: &View) -> Page {
    let answer = if check::hides_answer(view) {
        answer::hidden(reading_notes(read, Text::default()))
    } else {
        answer::section(read, solutions, view)
    };
    Page {
        statement: answer::statement(read),
        sections: vec![answer, check::section(view)],
        unused_fields: read.inline_modulus.then(|| "mod".to_owned()).into_iter().collect(),
        ..Page::default()
    }
}

/// The page by the default method, with no answer marked. The plain worker is built with nothing else.
pub fn textbook_page(read: &Congruence, solutions: &Solutions, view: &View) -> Page {
    match is_by_euclid(solutions, view) && !check::hides_answer(view) {
        true => linear::page(read, solutions, view),
        false => by_lifting(read, solutions, view),
    }
}

fn by_lifting(read: &Congruence, solutions: &Solutions, view: &View) -> Page {
    let mut page = opening(read, solutions, view);
    // Only to report one that does not exist.
    view.read(&METHOD, Some);
    if solutions.locals.is_empty() || check::hides_answer(view) {
        return page;
    }
    let reading = Reading::of(solutions, view);
    let of_page = reading.prime_of_page().filter(|_| !view.has(&NODE));
    let linked = composite::named_prime(solutions, view)
        .or(of_page)
        .unwrap_or_else(|| composite::default_prime(solutions));
    let prime = reading.prime().unwrap_or(linked);
    let selection = Selection::beside(&reading, prime, prime == linked, view);
    let wanted = match (view.has(&NODE), view.has(&PRIME)) {
        (true, _) => Some(reading.row_of(prime, &selection.path.end)),
        (false, true) => Some(Line::Prime(prime, Part::RootsModP)),
        (false, false) => None,
    };
    let working = Working { reading: &reading, tree: Some((&selection, prime)), letter: read.letter, view };
    page.sections.push(working.section(
        "table",
        "The working",
        wanted,
        Some(method_switch(Method::Textbook)),
    ));
    let prime_switch = composite::prime_switch(solutions, prime).filter(|_| !reading.stepping);
    // No prime's tree has anything to say of the joining, so on a slide that gets the room.
    if !(view.is_presenting() && reading.is_joining()) {
        page.sections.extend(tree_sections(&selection, prime_switch, view));
    }
    Page { stepper: Some(reading.stepper()), ..page }
}

/// The tree, and what is said of its selected node.
fn tree_sections(selection: &Selection, prime_switch: Option<Control>, view: &View) -> Vec<Section> {
    let mut sections = vec![tree_figure::section(selection, prime_switch, view)];
    let role = if selection.beside_whole { Role::Aside } else { Role::Background };
    // With no root mod p these have nothing to say, but a link may still embed one.
    if !selection.local.discs_at(1).is_empty() || view.has(&PANEL) {
        let further = [padic::section(selection, view), disc_panel::section(selection)];
        sections.push(node_panel::section(selection));
        sections.extend(further.map(|section| Section { role, ..section }));
    } else if let Some(outside) = padic::outside(selection.local) {
        let blocks =
            [Block::Paragraph(outside)].into_iter().chain(padic::link(selection.local).map(Block::Note));
        sections.push(Section::new("padic", "Roots with a denominator", role, blocks.collect()));
    }
    sections
}
