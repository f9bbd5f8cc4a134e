//! Documents written out for each medium.

pub mod csv;
pub mod html;
mod markup;
mod mathml;
pub mod plain;
pub mod svg;
