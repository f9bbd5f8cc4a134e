//! Exact linear algebra through p-adic numbers (Lu §2).

mod dense;
mod dixon;
mod elimination;
mod hensel_codes;
mod product;
mod system;
#[cfg(test)]
mod tests;

pub use dense::Matrix;
pub use dixon::{Bounds, Lifting};
pub use hensel_codes::{Coded, Combination};
pub use product::Sliced;
pub use system::{DixonSolution, System, Unsolvable};
