//! Results put into sentences, formulas, tables and figures.

pub mod expression;
mod notation;
pub mod solve;
mod tidy;
mod view;

pub use view::View;
