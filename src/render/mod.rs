//! Documents written out for each medium.

pub mod beamer;
pub mod csv;
pub mod full;
pub mod latex;
pub mod latex_math;
pub mod markdown;
mod markup;
mod palette;
pub mod plain;
pub mod qr;
#[cfg(any(feature = "app", test, fuzzing))]
pub mod screen;
mod svg;
pub mod svg_file;
pub mod tikz;
