//! What a student has done, and its stored form, which docs/practice.md describes.
//!
//! Progress is a set of attempts that only grows. So two tabs, or a file and a browser, are merged by their union.

use serde::{Deserialize, Serialize};

const FORMAT: &str = "hensel-explorer-progress";
/// A later release that changes the form must still read this one.
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    /// A kind that this release does not know is kept, and plays no part.
    pub kind: String,
    pub seed: u32,
    /// Whether it was finished with no wrong answer and no skip.
    pub right: bool,
    /// In milliseconds since 1970.
    pub time: u64,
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

impl Attempt {
    fn is_of_same_problem(&self, other: &Self) -> bool {
        self.seed == other.seed && self.kind == other.kind
    }
}

/// A file holds all the attempts, and an entry of the storage holds one.
pub fn written(attempts: &[Attempt]) -> String {
    let stored = Stored { format: FORMAT.to_owned(), version: VERSION, attempts: attempts.to_vec() };
    serde_json::to_string(&stored).expect("numbers and strings can be written")
}

pub fn read(text: &str) -> Result<Vec<Attempt>, Unreadable> {
    match serde_json::from_str(text.trim_start_matches('\u{feff}')) {
        Ok(Header { format, version }) if format == FORMAT && version > VERSION => Err(Unreadable::Later),
        Ok(Header { format, version: VERSION }) if format == FORMAT => {
            let stored: Result<Stored, _> = serde_json::from_str(text.trim_start_matches('\u{feff}'));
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

    /// Whether it counts.
    pub fn add(&mut self, attempt: Attempt) -> bool {
        match self.0.iter().position(|known| known.is_of_same_problem(&attempt)) {
            Some(index) if self.0[index].time <= attempt.time => return false,
            Some(index) => drop(self.0.remove(index)),
            None => {}
        }
        self.0.insert(self.0.partition_point(|known| known.time <= attempt.time), attempt);
        true
    }
}

impl FromIterator<Attempt> for Progress {
    fn from_iter<T: IntoIterator<Item = Attempt>>(attempts: T) -> Self {
        let mut progress = Self::default();
        attempts.into_iter().for_each(|attempt| _ = progress.add(attempt));
        progress
    }
}
