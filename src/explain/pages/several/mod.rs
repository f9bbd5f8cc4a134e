//! The pages for several unknowns: a gcd, an lcm, equations in integers, and systems mod n.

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
pub use integers::{IntegerSolutions, SolvedEquations, SolvedLine};
pub use lcm::CommonMultiple;
pub use linear::LinearPage;
pub use obstruction::Obstruction;
pub use polynomial::PolynomialPage;
