//! Polynomial congruences in several unknowns.
//!
//! A solution a mod p^m lifts to a + p^m·t just when J(a)·t ≡ −f(a)/p^m (mod p), where J is the Jacobian matrix.
//! Where J has full rank mod p the point is smooth, and its lifts are counted in closed form. At any other point,
//! x = a + p·y gives a system with a lower modulus, which is counted in the same way. That is Igusa's formula of
//! stationary phase. Equal systems are counted once, so the work follows their number and not that of the solutions.

mod conditions;
mod counting;
mod effort;
mod joined;
mod lifting;
mod listing;
mod multivariate;
mod obstruction;
mod points;
#[cfg(test)]
mod tests;

pub use conditions::{Condition, Conditions};
pub use counting::{Branch, Counting};
pub use effort::{Beyond, Bounds};
pub use joined::{Joined, PrimePart};
pub use lifting::{Lift, LiftTree, Solution};
pub use multivariate::{Exponents, Multivariate};
pub use obstruction::least_obstruction;

/// A value for each unknown.
pub type Point = Vec<num_bigint::BigInt>;
