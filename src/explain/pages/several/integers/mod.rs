//! Linear equations in integers.

mod ending;
mod lattice;
mod line;
mod marking;
mod solutions;
mod stages;
mod substitution;

pub use line::SolvedLine;
pub use solutions::IntegerSolutions;
pub use substitution::SolvedEquations;
