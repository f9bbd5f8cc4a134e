//! The ways to find the roots mod p, from which every lifting starts.

pub mod first_row;
mod high_power;
mod search;

use crate::document::Text;
use crate::explain::shared::method::{Fit, fittest};
use crate::math::congruence::Local;
pub use search::{tried, values};

/// What one way makes of a problem.
struct Found {
    fit: Fit,
    /// The roots, and how they are found.
    text: Text,
    /// What a table's cell calls it, before “gives”.
    name: Text,
    /// The lines of that cell's working. `None` where `text` is all of it.
    detail: Option<fn(&Local) -> Vec<Text>>,
}

/// Each gives `None` where it does not apply.
const WAYS: &[fn(&Local) -> Option<Found>] =
    &[search::by_content, search::by_trial, high_power::by_exponents];

/// The gcd serves where no other applies.
fn fittest_way(local: &Local) -> Found {
    let found = fittest(WAYS.iter().filter_map(|way| way(local)), |found| Some(found.fit));
    found.unwrap_or_else(|| search::by_gcd(local))
}

pub fn finding(local: &Local) -> Text {
    fittest_way(local).text
}
