//! Documents written out for each medium.

pub mod html;
mod markup;
mod mathml;
pub mod plain;
pub mod svg;
