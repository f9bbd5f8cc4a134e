//! The ways to find the roots mod p, from which every lifting starts.

mod by_hand;
pub mod first_row;
mod high_power;
mod quadratic;
mod search;

use super::questions::roots_mod_p;
use crate::catalog::solve::{MethodName, method_of};
use crate::document::{Block, Text};
use crate::explain::shared::method::{Fit, fittest};
use crate::explain::{Question, View};
use crate::math::congruence::Local;

/// What one way makes of a problem.
struct Found {
    fit: Fit,
    /// The roots, and how they are found.
    text: Text,
    /// What a table's cell calls it, before “gives”.
    name: Text,
    /// The lines of that cell's working. `None` where `text` is all of it.
    detail: Option<fn(&Local) -> Vec<Text>>,
    /// What stands under the text. `None` for the table of values, if there is one.
    below: Option<Vec<Block>>,
    /// Those of the way itself.
    questions: Vec<Question>,
}

impl Found {
    fn new(fit: Fit, text: Text, name: Text) -> Self {
        Self { fit, text, name, detail: None, below: None, questions: Vec::new() }
    }
}

/// Each gives `None` where it does not apply.
const WAYS: &[fn(&Local) -> Option<Found>] =
    &[search::by_content, by_hand::by_algebra, search::by_trial, high_power::by_exponents];

/// The gcd serves where no other applies.
fn fittest_way(local: &Local) -> Found {
    let found = fittest(WAYS.iter().filter_map(|way| way(local)), |found| Some(found.fit));
    found.unwrap_or_else(|| search::by_gcd(local))
}

pub fn is_solved_by_hand(local: &Local) -> bool {
    by_hand::by_hand(local).is_some()
}

fn chosen_way(local: &Local, view: &View) -> Found {
    let is_asked = method_of(view.link) == MethodName::Square;
    is_asked.then(|| by_hand::by_hand(local)).flatten().unwrap_or_else(|| fittest_way(local))
}

/// The sentence, and what stands under it.
pub fn finding(local: &Local, view: &View) -> (Text, Vec<Block>) {
    let Found { text, below, .. } = chosen_way(local, view);
    (text, below.unwrap_or_else(|| Vec::from_iter(search::values(local, view.unfolded))))
}

pub fn questions(local: &Local, view: &View) -> Vec<Question> {
    match chosen_way(local, view) {
        Found { below: Some(_), questions, .. } => questions,
        _ => Vec::from_iter(search::tried(local).and_then(|_| roots_mod_p(local))),
    }
}
