//! Results put into sentences, formulas, tables and figures.

pub mod arithmetic;
mod discs;
mod euclid;
mod expansion_notation;
pub mod expression;
pub mod fraction;
pub mod matrix;
mod notation;
mod plot;
pub mod rational;
pub mod solve;
pub mod sqrt;
mod steps;
mod tidy;
mod view;

pub use view::View;
