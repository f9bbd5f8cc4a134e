//! The messages between the page and its worker. Both come from one build, so the format is free to change.

use crate::catalog::{Group, Tool};
use crate::document::Page;
use crate::input::Refusal;
use crate::link::Link;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    Page(Link),
    /// The page of a question in words, from the group that it was sent on to, with the sender's note.
    Question(Link, Option<Group>, String),
    /// The whole working of one of those two, as HTML to print.
    Paper(Box<Job>),
    Json(String),
    /// A download, by its name.
    File(Link, String),
    QrCode(String),
    /// The literal of a long number, to be written in decimal.
    Decimal(String),
}

/// The binary that does every job.
pub const FULL_WORKER: &str = Group::All.worker();

/// `None` stands for several groups.
pub fn worker_of(group: Option<Group>) -> &'static str {
    group.map_or(FULL_WORKER, Group::worker)
}

impl Job {
    /// The same job for the worker that it is sent on to.
    #[cfg(feature = "app")]
    pub fn sent_on(self, group: Option<Group>, note: String) -> Self {
        match self {
            Self::Page(link) | Self::Question(link, ..) => Self::Question(link, group, note),
            Self::Paper(page) => Self::Paper(Box::new(page.sent_on(group, note))),
            other => other,
        }
    }

    /// The smallest binary that does it.
    pub fn worker(&self) -> &'static str {
        match self {
            Self::Page(link) => Tool::named(&link.tool).unwrap_or_default().spec().group.worker(),
            Self::Question(_, group, _) => worker_of(*group),
            Self::Paper(page) => page.worker(),
            Self::Json(_) | Self::File(..) | Self::QrCode(_) | Self::Decimal(_) => FULL_WORKER,
        }
    }
}

#[cfg(feature = "browser")]
#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// Messages sent before this one would be lost. The loader may have given the full worker in place of another.
    Ready {
        is_full: bool,
    },
    /// Shows that the worker is alive: one that was killed gives no other sign.
    Started,
    Progress(crate::math::progress::Stage, f32),
    Done(Outcome),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Outcome {
    Page(Box<Page>),
    Refused(Refusal),
    /// The link holds a question for the worker of this group, or for the full one, which is to get this note.
    Elsewhere(Option<Group>, String),
    Text(String),
    Bytes(Vec<u8>),
}
