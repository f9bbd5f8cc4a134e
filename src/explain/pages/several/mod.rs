//! The pages for several unknowns: a gcd, ax + by = c, a linear system, and a polynomial one.

mod answer;
mod gcd;
mod line;
mod linear;
mod polynomial;
mod squares;

pub use gcd::CommonDivisor;
pub use line::SolvedLine;
pub use linear::LinearPage;
pub use polynomial::PolynomialPage;
