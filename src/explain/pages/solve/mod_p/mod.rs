//! The ways to find the roots mod p, from which every lifting starts.

pub mod first_row;
mod high_power;
mod search;

use crate::document::Text;
use crate::math::congruence::Local;
pub use search::{tried, values};

/// The roots mod p and how they are found, by a shortcut where there is one.
pub fn finding(local: &Local) -> Text {
    high_power::finding(local).unwrap_or_else(|| search::finding(local))
}
