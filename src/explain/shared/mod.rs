//! What the pages are built from, and what turns any of them into an exercise or a slide. It knows no tool.

pub mod checking;
pub mod cycle;
pub mod discs;
pub mod divisions;
pub mod euclid;
pub mod expansion_notation;
pub mod expansion_picture;
pub mod expression;
pub mod gauss;
pub mod glossary;
pub mod indices;
pub mod links;
pub mod method;
pub mod notation;
pub mod plot;
pub mod practice;
pub mod question;
pub mod slide;
pub mod squaring;
pub mod tidy;
pub mod units_notation;
pub mod view;
pub mod worked;
pub mod working;
