//! What one worker tells another of a question that it cannot finish.

use crate::catalog::Group;
use crate::input::Refusal;
use crate::input::question::Reading;
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub struct Handover {
    /// The group to ask next, or `None` where it takes several.
    pub group: Option<Group>,
    /// A `Note`, as text: percent-encoded, which every worker has for its links.
    /// The page passes it on unread, so that it needs none of the reader's types.
    pub note: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Note {
    /// That of the link's own tool.
    pub refusal: Option<Refusal>,
    /// As `written` gives it. Empty until the question has been read.
    pub reading: Vec<u8>,
}

pub fn written(reading: &Reading) -> Vec<u8> {
    postcard::to_allocvec(reading).unwrap_or_default()
}

impl Note {
    /// The empty text is the empty note.
    pub fn of(text: &str) -> Self {
        postcard::from_bytes(&Vec::from_iter(percent_decode_str(text))).unwrap_or_default()
    }

    pub fn to(&self, group: Option<Group>) -> Handover {
        let bytes = postcard::to_allocvec(self).unwrap_or_default();
        Handover { group, note: percent_encode(&bytes, NON_ALPHANUMERIC).to_string() }
    }

    pub fn reading(&self) -> Option<Reading> {
        postcard::from_bytes(&self.reading).ok()
    }
}
