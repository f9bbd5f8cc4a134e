//! p-adic numbers: square roots, the expansions of fractions, and the way back.

mod approximate;
mod columns;
mod expansion;
mod lang;
mod reconstruction;
mod square_root;
#[cfg(test)]
mod tests;
mod valuations;

pub use approximate::{Approximate, BadDivisor, Estimate};
pub use columns::{Column, Columns, Operation};
pub use expansion::{Expansion, Period, Written};
pub use lang::{LangEntry, LangRow, lang_entries};
pub use reconstruction::{EuclidRow, euclid_rows, reconstruct, unique_bound};
pub use square_root::{DECIDING_DIGITS, Obstacle, SquareRoots};
pub use valuations::Valuations;
