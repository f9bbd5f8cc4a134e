//! The name of one of several unknowns.

use serde::{Deserialize, Serialize};
use std::fmt;

/// x or x₂. Names compare alphabetically, and then by their subscripts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Name {
    pub letter: char,
    pub index: Option<u32>,
}

impl Name {
    pub fn plain(letter: char) -> Self {
        Self { letter, index: None }
    }
}

/// As it could be typed.
impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.letter)?;
        self.index.map_or(Ok(()), |index| write!(out, "_{index}"))
    }
}
