//! The reader of questions: an exercise in words, or another program's call, to problems for the tools.
//!
//! | step | gives |
//! |---|---|
//! | `lexer`, with `words` | typed tokens: meanings, formulas, labels and calls |
//! | `matrices` | the same, with each matrix where its name stood |
//! | `outline`, `asides`, `substitution` | each part, without its hints, and with its names put in |
//! | `phrase`, with `grammar` | subjects, settings and slots |
//! | `clauses`, `spread` | the tokens of each problem |
//! | `ranking` and `refusal`, over `slots` | the reading that accounts for them all, or what is left over |
//!
//! It knows no tool. Each brings a `Vocabulary`.

mod asides;
mod clauses;
mod definitions;
mod doubt;
mod flattened;
mod formula;
mod grammar;
mod lexer;
mod matrices;
mod modulus_field;
mod outline;
mod phrase;
mod problem;
mod ranking;
mod reader;
mod reading;
mod refusal;
mod settings;
mod slots;
mod spread;
mod substitution;
mod system;
mod token;
mod want;
mod words;

pub use doubt::Source;
pub use formula::Formula;
pub(super) use modulus_field::modulus_field;
pub use problem::Problem;
pub use reader::Reader;
pub use reading::{Manner, Reading};
pub use settings::is_prime;
pub use slots::{Slots, Vocabulary};
pub use system::{IN_INTEGERS, congruence};
pub use want::{Claim, Focus, Portion, Statement, Want};
