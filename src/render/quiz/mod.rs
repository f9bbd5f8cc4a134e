//! Problems for a course's own system: Moodle XML, and a QTI 1.2 package as Canvas imports it.

mod html;
pub mod moodle;
pub mod qti;
mod xml;
