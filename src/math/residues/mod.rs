//! The units mod n: their powers, orders, logarithms and square roots, in the steps that a person would take.

mod counting;
mod exponential;
mod factorial;
mod indices;
mod square_root;
mod squaring;
mod symbol;
#[cfg(test)]
mod tests;
mod units;

pub use counting::LocalCount;
pub use exponential::{Digit, Exponents, LocalLogarithm, Logarithm, Unsolved};
pub use factorial::{Wilson, factorial_mod, first_vanishing_factorial};
pub use indices::Indices;
pub use square_root::{RootWay, SquareRoot, TonelliRow};
pub use squaring::Squaring;
pub use symbol::{Law, Symbol, SymbolStep, Symbols, gauss_multiples, squares, symbol_steps};
pub use units::{Shared, Units, cycle};
