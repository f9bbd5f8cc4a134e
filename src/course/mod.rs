//! The skills of a course, their problems in three levels, and a student's way through them.

mod kind;
mod level;
#[cfg(any(feature = "app", test))]
pub mod progress;
mod recipes;
#[cfg(any(feature = "app", test))]
pub mod revision;
mod skills;
#[cfg(test)]
mod tests;

pub use kind::{ProblemKind, with_generated};
pub use level::Level;
#[cfg(feature = "app")]
pub use skills::Chapter;
pub use skills::{CHAPTERS, Skill};
