//! Solves polynomial congruences by Hensel lifting.
//!
//! [`solve`] takes numbers. [`run`] takes the text of a link, and so reaches every tool of the page.

// Tests run with overflow checks, on numbers that they choose themselves.
#![cfg_attr(not(test), deny(clippy::cast_possible_truncation, clippy::cast_possible_wrap))]
#![cfg_attr(not(test), deny(clippy::cast_sign_loss))]

mod api;
mod arrival;
mod cast;
mod catalog;
mod course;
mod document;
mod explain;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
mod input;
mod jobs;
mod layout;
mod limits;
mod link;
mod math;
mod protocol;
mod render;
mod sheet;
mod still;
mod tools;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod ui;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub mod worker;

pub use api::{Error, ErrorKind, Solutions, run, solve};
pub use math::congruence::Class;
pub use num_bigint::BigInt;
