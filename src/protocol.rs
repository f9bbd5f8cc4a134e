//! The messages between the page and its worker. Both come from one build, so the format is free to change.

use crate::document::Page;
use crate::input::Refusal;
use crate::link::Link;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    Page(Link),
    Json(String),
    /// A download, by its name.
    File(Link, String),
    QrCode(String),
    /// The literal of a long number, to be written in decimal.
    Decimal(String),
}

#[cfg(feature = "browser")]
#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// Messages sent before this one would be lost.
    Ready,
    /// Shows that the worker is alive: one that was killed gives no other sign.
    Started,
    Progress(crate::math::progress::Stage, f32),
    Done(Outcome),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Outcome {
    Page(Box<Page>),
    Refused(Refusal),
    Text(String),
    /// The job needs the full worker.
    Declined,
}
