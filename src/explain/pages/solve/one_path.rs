//! The page for the two methods that follow one path of the tree: solution-sets, and Newton's.

use super::questions::before_next_step;
use super::reading::Reading;
use super::selection::Selection;
use super::textbook::{self, Working};
use super::{composite, hensel_table, method_switch, tour, tree_sections};
use crate::catalog::solve::{METHOD, Method, UPTO};
use crate::document::{Page, Role, Stepper};
use crate::explain::{Question, View};
use crate::input::Congruence;
use crate::math::congruence::{Solutions, Walk};
use num_traits::Zero;

/// Whether the steps go on past the selected path. On a slide of a link that names no method they do not, since
/// its last step is the one that shows the answer.
fn tours(view: &View) -> bool {
    view.is_practising() || (view.is_presenting() && view.has(&METHOD))
}

/// The joining and the final list, once the steps have come that far. They are the same in every method.
fn ending<'a>(solutions: &'a Solutions, view: &View) -> Option<Reading<'a>> {
    let walk = Walk::new(solutions);
    let last =
        view.read(&UPTO, |line| (walk.contains(&line) && line >= walk.first_after_primes()).then_some(line))?;
    Some(Reading::ending(walk, last, view))
}

fn chosen_prime(solutions: &Solutions, view: &View) -> usize {
    composite::named_prime(solutions, view).unwrap_or_else(|| composite::default_prime(solutions))
}

pub fn page(mut page: Page, read: &Congruence, solutions: &Solutions, method: Method, view: &View) -> Page {
    let walk = Walk::new(solutions);
    let prime = chosen_prime(solutions, view);
    let ending = ending(solutions, view);
    let mut selection = Selection::read(solutions, prime, method, view);
    selection.step = selection.step.filter(|_| ending.is_none());
    if walk.is_composite() {
        page.sections.extend(composite::sections(solutions, prime, view));
    }
    let mut sections = tree_sections(&selection, composite::prime_switch(solutions, prime), view);
    let working = |reading, id, title| {
        Working { reading, tree: None, letter: read.letter, view }.section(id, title, None, None)
    };
    let below = sections.partition_point(|section| section.role != Role::Background);
    let stepper = match &ending {
        Some(reading) => {
            sections.insert(below, working(reading, "table", "The last steps"));
            let is_first = reading.last == Some(walk.first_after_primes());
            let last = if solutions.count.is_zero() { prime } else { solutions.locals.len() - 1 };
            let back = is_first.then(|| tour::end_of_prime(&walk, last, &selection));
            let stepper = reading.stepper();
            Stepper { previous: back.or(stepper.previous), first: tour::start(), ..stepper }
        }
        None => {
            sections.insert(below, hensel_table::section(&selection, method_switch(method)));
            if tours(view) { tour::stepper(&selection, &walk, prime) } else { selection.stepper() }
        }
    };
    // A file is handed in, so it holds every branch besides the selected one.
    let whole = Reading::whole(Walk::shortest(solutions));
    if view.unfolded {
        sections.insert(below + 1, working(&whole, "whole", "The whole solution"));
    }
    page.sections.extend(sections);
    Page { stepper: Some(stepper), ..page }
}

pub fn questions(solutions: &Solutions, method: Method, view: &View) -> Vec<Question> {
    if let Some(reading) = ending(solutions, view) {
        return textbook::questions::next(&reading, view);
    }
    let walk = Walk::new(solutions);
    let prime = chosen_prime(solutions, view);
    let selection = Selection::read(solutions, prime, method, view);
    let next = tour::stepper(&selection, &walk, prime).next;
    match next.and_then(|next| UPTO.of(&next)) {
        Some(line) => textbook::questions::before(&line, &walk, view),
        None => before_next_step(&selection),
    }
}
