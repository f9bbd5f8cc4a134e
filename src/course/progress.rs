//! What a student has done, and its stored form, which docs/practice.md describes.
//!
//! Progress is a set of attempts that only grows. So two tabs, or a file and a browser, are merged by their union.

use crate::math::sorting::Sorted;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

const FORMAT: &str = "hensel-explorer-progress";
/// A later release that changes the form must still read this one.
const VERSION: u32 = 1;

/// They are ordered by their time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Attempt {
    /// In milliseconds since 1970.
    pub time: u64,
    /// A kind that this release does not know is kept, and plays no part.
    pub kind: String,
    pub seed: u32,
    /// Whether it was finished with no wrong answer and no skip.
    pub right: bool,
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u32,
    attempts: Vec<Attempt>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unreadable {
    Damaged,
    Later,
}

/// A file holds all the attempts, and an entry of the storage holds one.
pub fn written(attempts: &[Attempt]) -> String {
    let stored = Stored { format: FORMAT.to_owned(), version: VERSION, attempts: attempts.to_vec() };
    serde_json::to_string(&stored).expect("numbers and strings can be written")
}

pub fn read(text: &str) -> Result<Vec<Attempt>, Unreadable> {
    let text = text.trim_start_matches('\u{feff}');
    match serde_json::from_str(text) {
        Ok(Header { format, version }) if format == FORMAT && version > VERSION => Err(Unreadable::Later),
        Ok(Header { format, version: VERSION }) if format == FORMAT => {
            let stored: Result<Stored, _> = serde_json::from_str(text);
            stored.map(|stored| stored.attempts).map_err(|_| Unreadable::Damaged)
        }
        _ => Err(Unreadable::Damaged),
    }
}

/// The first attempt at each problem, oldest first. A second try has seen the answer, and does not count.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress(Vec<Attempt>);

impl Progress {
    pub fn attempts(&self) -> &[Attempt] {
        &self.0
    }

    /// Those of some attempts that would count, and do not yet.
    pub fn news_in(&self, attempts: Vec<Attempt>) -> Vec<Attempt> {
        let Self(mut merged) = self.0.iter().cloned().chain(attempts).collect();
        merged.retain(|attempt| self.0.binary_search(attempt).is_err());
        merged
    }
}

impl FromIterator<Attempt> for Progress {
    fn from_iter<T: IntoIterator<Item = Attempt>>(attempts: T) -> Self {
        let mut attempts = Vec::from_iter(attempts).sorted();
        let mut seen = BTreeSet::new();
        attempts.retain(|attempt| seen.insert((attempt.seed, attempt.kind.clone())));
        Self(attempts)
    }
}
