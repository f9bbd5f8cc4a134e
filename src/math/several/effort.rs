//! The limits of a count. Work is counted rather than timed, so a link gives the same answer everywhere.

use crate::math::progress::{self, Stage};

/// Forming one term of a polynomial costs about as much as trying so many points.
const TERM_COST: u64 = 60;
/// Progress is reported in units of this much work, so that it fits a 32-bit `usize`.
const PROGRESS_UNIT: u64 = 1 << 12;

#[derive(Clone, Copy)]
pub struct Bounds {
    /// The points mod p that one search may try.
    pub points: u64,
    /// The singular points that may be followed, and all the work below them, in points tried.
    pub branches: usize,
    pub work: u64,
}

/// The limit that a count has passed.
#[derive(Debug, PartialEq)]
pub enum Beyond {
    /// With the number of unknowns whose values would have to be tried.
    Points(usize),
    Branches,
    Work,
}

pub struct Effort {
    pub bounds: Bounds,
    branches: usize,
    work: u64,
}

impl Effort {
    pub fn new(bounds: Bounds) -> Self {
        Self { bounds, branches: 0, work: 0 }
    }

    pub fn branch(&mut self) -> Result<(), Beyond> {
        self.branches += 1;
        if self.branches > self.bounds.branches { Err(Beyond::Branches) } else { Ok(()) }
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Beyond> {
        self.work = self.work.saturating_add(work);
        let [done, total] =
            [self.work.min(self.bounds.work), self.bounds.work].map(|it| (it / PROGRESS_UNIT) as usize);
        progress::report(Stage::Lifting, done, total);
        if self.work > self.bounds.work { Err(Beyond::Work) } else { Ok(()) }
    }

    /// Pays for so many terms, with coefficients of this length.
    pub fn form(&mut self, terms: u64, bits: u64) -> Result<(), Beyond> {
        self.spend(terms * (TERM_COST + bits / 16))
    }
}
