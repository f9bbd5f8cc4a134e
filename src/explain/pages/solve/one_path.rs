//! The two methods that follow one path of the tree: solution-sets, and Newton's.

use super::chosen_path::ChosenPath;
use super::composite;
use super::hensel_table::HenselTable;
use super::lines::{Lines, step_to};
use super::textbook::{self, WholeSolution};
use super::tour::{self, Tour};
use super::treatment::{Method, Treatment, TreePanels};
use crate::catalog::solve::{METHOD, MethodName, UPTO};
use crate::document::{Role, Section};
use crate::explain::View;
use crate::explain::shared::method::Fit;
use crate::explain::shared::working::{Cursor, Followed, Order};
use crate::input::Congruence;
use crate::math::congruence::{Line, Solutions, Walk};
use num_traits::Zero;

pub const SOLUTION_SETS: Method = Method {
    name: MethodName::Sets,
    fit: |_, _| Some(Fit::Pencil),
    treat: |read, all, view| treat(read, all, false, view),
};

pub const NEWTON: Method = Method {
    name: MethodName::Newton,
    fit: newton_fit,
    treat: |read, all, view| treat(read, all, true, view),
};

/// There must be a root to lift. A link that names the method gets it anyway, and is told why it has no step.
fn newton_fit(all: &Solutions, view: &View) -> Option<Fit> {
    let lifts = all.locals.iter().any(|local| local.k > 1 && !local.discs_at(1).is_empty());
    (lifts || METHOD.of(view.link) == Some(MethodName::Newton)).then_some(Fit::Pencil)
}

/// Whether the steps go on past the chosen path. On a slide of a link that names no method they do not, since
/// its last step is the one that shows the answer.
fn tours(view: &View) -> bool {
    view.is_practising() || (view.is_presenting() && view.has(&METHOD))
}

/// The joining and the final list, once the steps have come that far. They are the same in every method.
fn ending<'a>(all: &'a Solutions, view: &View) -> Option<Cursor<Lines<'a>>> {
    let lines = Lines::ending(Walk::new(all));
    view.read(&UPTO, |line| lines.find(line))?;
    Some(Cursor::read(lines, view))
}

fn treat(read: &Congruence, all: &Solutions, newton: bool, view: &View) -> Treatment {
    let walk = Walk::new(all);
    let prime = composite::named_prime(all, view).unwrap_or_else(|| composite::default_prime(all));
    let ending = ending(all, view);
    let (chosen, rows) = ChosenPath::read(all, prime, newton, view);
    let chosen = if ending.is_some() { chosen.finished() } else { chosen };
    let tour = Tour { chosen: &chosen, walk: &walk, newton };
    let write = |cursor: &Cursor<Lines>, id, title| {
        WholeSolution { cursor, tree: None, letter: read.letter, view }.section(id, title)
    };
    let (working, followed) = match &ending {
        Some(cursor) => {
            let (working, mut followed) = write(cursor, "table", "The last steps");
            if let Some(stepper) = &mut followed.stepper {
                stepper.first = tour::start();
                if cursor.last() == Some(&walk.first_after_primes()) {
                    let last = if all.count.is_zero() { prime } else { all.locals.len() - 1 };
                    stepper.previous = Some(tour.end_of_prime(last));
                }
            }
            (working, followed)
        }
        None => {
            let (blocks, mut followed) = rows.follow(&HenselTable { chosen: &chosen, newton, view }, view);
            if tours(view) {
                followed.stepper = followed.stepper.map(|stepper| tour.stepper(stepper, prime));
            }
            let onward = followed.stepper.as_ref().and_then(|stepper| UPTO.of(stepper.next.as_ref()?));
            if let Some(line) = onward.filter(|_| view.is_practising()) {
                followed.questions = textbook::questions::before(&line, &walk, view);
            }
            (Section::new("table", "The Hensel table", Role::Working, blocks), followed)
        }
    };
    // A file is handed in, so it holds every branch besides the chosen one.
    let whole = || write(&Cursor::whole(Lines::of(Walk::shortest(all))), "whole", "The whole solution").0;
    Treatment {
        primes: if walk.is_composite() { composite::sections(all, prime, view) } else { Vec::new() },
        working,
        second: (view.unfolded && !view.is_deck).then(whole),
        tree: Some(TreePanels::of(&chosen, composite::prime_switch(all, prime), view)),
        followed: Followed { last_step: step_to(Line::Conclusion), ..followed },
    }
}
