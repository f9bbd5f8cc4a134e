//! The roots of a polynomial in Q_p, modulo every power of p, and for every prime.

mod by_prime;
mod composite;
mod discriminant;
mod found;
mod levels;
mod polygon;
mod reciprocity;
#[cfg(test)]
mod tests;
mod witness;

pub use by_prime::{PrimeCount, Survey};
pub use composite::{Component, CompositeRoots, JoinedRoot};
pub use discriminant::discriminant;
pub use found::{Root, Roots, Separated};
pub use levels::{Levels, Term};
pub use polygon::{Edge, Polygon};
pub use reciprocity::Reciprocity;
pub use witness::{Scaled, Witness};
