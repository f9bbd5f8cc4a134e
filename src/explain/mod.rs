//! Results put into sentences, formulas, tables and figures.

pub mod pages;
pub mod shared;
mod theorems;

pub use shared::question::Question;
pub use shared::view::View;
pub use shared::working::Explained;
