//! What each of the two workers does with a job.

use crate::protocol::{Job, Outcome};
use crate::render::{full, qr};
use crate::tools::{self, Session, plain::PlainSession};

pub fn small_worker() -> impl FnMut(Job) -> Outcome {
    let mut session = PlainSession::default();
    move |job| match if let Job::Page(link) = job { session.page(&link) } else { None } {
        Some(page) => page.map(Box::new).map_or_else(Outcome::Refused, Outcome::Page),
        None => Outcome::Declined,
    }
}

pub fn full_worker() -> impl FnMut(Job) -> Outcome {
    let mut session = Session::default();
    move |job| match job {
        Job::Page(link) => session.page(&link).map(Box::new).map_or_else(Outcome::Refused, Outcome::Page),
        Job::Json(link) => Outcome::Text(session.json(&link)),
        Job::File(link, name) => {
            tools::export::file(&mut session, &link, &name).map_or_else(Outcome::Refused, Outcome::Text)
        }
        Job::QrCode(text) => Outcome::Text(qr::svg(&text).unwrap_or_default()),
        Job::Decimal(literal) => Outcome::Text(full::decimal(&literal)),
    }
}

// A build with no worker has no other caller for these. Naming them here lets the warnings on dead code stay on.
const _: fn() = || drop((small_worker(), full_worker()));
