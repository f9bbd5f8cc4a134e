//! Lifting prime by prime, written as a first course would write it.

mod joining;
mod lift_row;
mod primes;
pub mod questions;
mod whole_solution;

pub use primes::names;
pub use whole_solution::WholeSolution;

use super::chosen_path::ChosenPath;
use super::lines::Lines;
use super::treatment::{Method, Treatment, TreePanels};
use super::{check, composite};
use crate::catalog::common::{FINAL, GUESS};
use crate::catalog::solve::{MethodName, NODE, PRIME};
use crate::explain::View;
use crate::explain::shared::method::Fit;
use crate::explain::shared::working::{Cursor, Paged, Reach};
use crate::input::Congruence;
use crate::math::congruence::{Line, Part, Solutions};

pub const LIFTING: Method = Method { name: MethodName::Textbook, fit: |_, _| Some(Fit::Pencil), treat };

/// The same, with the roots mod p found by algebra however small p is.
pub const SQUARE: Method = Method {
    name: MethodName::Square,
    fit: |all, _| all.locals.iter().any(super::mod_p::is_solved_by_hand).then_some(Fit::Computer),
    treat,
};

pub fn treat(read: &Congruence, all: &Solutions, view: &View) -> Treatment {
    let mut cursor = Lines::read(all, view);
    let of_page = match cursor.order.page(view) {
        Some(Line::Prime(prime, _)) if !view.has(&NODE) => Some(prime),
        _ => None,
    };
    let linked =
        composite::named_prime(all, view).or(of_page).unwrap_or_else(|| composite::default_prime(all));
    let prime = current_prime(&cursor).unwrap_or(linked);
    let chosen = ChosenPath::beside(&cursor, prime, prime == linked, view);
    cursor.order.wanted = match view.has(&NODE) {
        true => Some(cursor.order.row_of(prime, &chosen.path.end)),
        false => view.has(&PRIME).then_some(Line::Prime(prime, Part::RootsModP)),
    };
    let solution = WholeSolution { cursor: &cursor, tree: Some((&chosen, prime)), letter: read.letter, view };
    let (working, mut followed) = solution.section("table", "The working");
    if let Some(typed) =
        GUESS.of(view.link).filter(|_| cursor.reach == Reach::Start && FINAL.is_on(view.link))
    {
        followed.faulty_step = cursor.order.step_before(&check::slips(all, &typed));
    }
    let prime_switch = composite::prime_switch(all, prime).filter(|_| !cursor.is_stepping());
    // No prime's tree has anything to say of the joining, so on a slide that gets the room.
    let is_joining =
        cursor.order.walk.first_after_primes() == Line::Formula && cursor.last() >= Some(&Line::Formula);
    // Its levels would name a prime while the student is asked for them.
    let is_secret = view.is_practising() && cursor.next() == Some(Line::Plan);
    let tree = (!(is_secret || (view.is_presenting() && is_joining)))
        .then(|| TreePanels::of(&chosen, prime_switch, view));
    Treatment { primes: Vec::new(), working, second: None, tree, followed }
}

/// The prime that the steps or the open row are at.
fn current_prime(cursor: &Cursor<Lines>) -> Option<usize> {
    let primes = &cursor.order.walk.primes;
    match cursor.current() {
        Some(Line::Prime(prime, _)) => Some(*prime),
        Some(Line::Plan) | None => cursor.is_stepping().then_some(primes.start),
        Some(_) => cursor.is_stepping().then_some(primes.end - 1),
    }
}
