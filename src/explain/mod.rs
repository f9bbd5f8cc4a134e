//! Results put into sentences, formulas, tables and figures.

pub mod arithmetic;
mod discs;
mod euclid;
mod expansion_notation;
pub mod expression;
pub mod factor;
pub mod fraction;
pub mod matrix;
mod notation;
pub mod perfect;
mod plot;
pub mod practice;
mod question;
pub mod rational;
pub mod slide;
pub mod solve;
pub mod sqrt;
mod steps;
mod tidy;
mod view;

pub use view::View;
