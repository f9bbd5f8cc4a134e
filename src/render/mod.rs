//! Documents written out for each medium.

pub mod beamer;
pub mod csv;
pub mod deck;
pub mod full;
pub mod latex;
pub mod latex_handout;
pub mod latex_math;
pub mod markdown;
pub mod markup;
mod palette;
mod paper;
pub mod plain;
pub mod qr;
pub mod quiz;
pub mod screen;
mod svg;
pub mod svg_file;
pub mod tikz;
