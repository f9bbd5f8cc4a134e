//! What each of the two workers does with a job.

use crate::catalog::Tool;
use crate::catalog::common::{PRACTICE, VIEW};
use crate::catalog::solve::{self, CHECK, Method};
use crate::document::Page;
use crate::input::Refusal;
use crate::link::Link;
use crate::protocol::{Job, Outcome};
use crate::render::{full, qr};
use crate::tools::{self, Session, solve::Solved};

fn page_outcome(page: Result<Page, Refusal>) -> Outcome {
    page.map(Box::new).map_or_else(Outcome::Refused, Outcome::Page)
}

/// What the small worker draws. This is the one place that says so: the page learns it from the reply.
fn is_plain(link: &Link) -> bool {
    let extras = [&VIEW.declaration, &CHECK.declaration];
    Tool::named(&link.tool) == Some(Tool::Solve)
        && solve::method_of(link) == Method::Textbook
        && !PRACTICE.is_on(link)
        && extras.iter().all(|extra| extra.written(link).is_none())
}

pub fn small_worker() -> impl FnMut(Job) -> Outcome {
    let mut session = Session::new(|_, link| tools::solve::answer(link));
    move |job| match job {
        Job::Page(link) if is_plain(&link) => page_outcome(session.plain_page(&link, Solved::textbook_page)),
        _ => Outcome::Declined,
    }
}

pub fn full_worker() -> impl FnMut(Job) -> Outcome {
    let mut session = Session::default();
    move |job| match job {
        Job::Page(link) => page_outcome(session.page(&link)),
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
