//! Linear equations in integers.

mod lattice;
mod line;
mod marking;
mod solutions;

pub use line::SolvedLine;
pub use solutions::IntegerSolutions;
