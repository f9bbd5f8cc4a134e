//! The pages for several unknowns: a gcd, an lcm, ax + by = c, a linear system, and a polynomial one.

mod answer;
mod gcd;
mod integers;
mod lcm;
mod linear;
mod obstruction;
mod operands;
mod polynomial;
mod squares;

pub use gcd::CommonDivisor;
pub use integers::{IntegerSolutions, SolvedLine};
pub use lcm::CommonMultiple;
pub use linear::LinearPage;
pub use obstruction::Obstruction;
pub use polynomial::PolynomialPage;
