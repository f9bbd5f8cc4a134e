//! The pages for several unknowns: a gcd, an lcm, ax + by = c, a linear system, and a polynomial one.

mod answer;
mod gcd;
mod lcm;
mod line;
mod linear;
mod obstruction;
mod operands;
mod polynomial;
mod squares;

pub use gcd::CommonDivisor;
pub use lcm::CommonMultiple;
pub use line::SolvedLine;
pub use linear::LinearPage;
pub use obstruction::Obstruction;
pub use polynomial::PolynomialPage;
