//! Lifted factorisations, cyclic codes over Z/p^a, and the search for perfect codes.

mod cyclic;
mod distance;
mod factorisation;
mod perfect;
#[cfg(test)]
mod tests;
mod zeros;

pub use cyclic::{Code, gray};
pub use distance::{Distance, Metric};
pub use factorisation::{Factorisation, NoLift};
pub use perfect::{Level, Search, bound_log2};
pub use zeros::Zeros;
