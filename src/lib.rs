//! Solves polynomial congruences by Hensel lifting.
//!
//! [`solve`] takes numbers. [`run`] takes the text of a link, and so reaches every tool of the page.

// Without the page, the data that it would show is built only in tests.
#![cfg_attr(not(all(feature = "app", feature = "worker")), allow(dead_code, unused_imports))]

mod api;
mod catalog;
mod document;
mod explain;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
mod input;
mod limits;
mod link;
mod math;
mod protocol;
mod render;
mod tools;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod ui;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub mod worker;

pub use api::{Error, Solutions, run, solve};
pub use math::congruence::Class;
pub use num_bigint::BigInt;
