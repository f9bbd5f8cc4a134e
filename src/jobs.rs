//! What each worker does with a job.

use crate::catalog::Tool;
use crate::link::Link;
use crate::protocol::{Job, Outcome};
use crate::render::{full, qr};
use crate::sheet::{self, Desk, File, is_sheet};
use crate::still;
use crate::tools::{self, Handover, Session, Toolbox};

/// Makes the pages of one group of tools.
pub fn group_worker(tools: Toolbox) -> impl FnMut(Job) -> Outcome {
    let mut session = Session::of(tools);
    move |job| page(&mut session, job, false)
}

/// For the loader, as JSON: the worker of each tool by its name in links, and that of any other address by "".
pub fn loaders_table() -> String {
    let names = Tool::NAMED.iter().map(|tool| tool.spec().id).chain([""]);
    let entry = |name: &str| (name.to_owned(), Job::Page(Link::to(name)).worker().into());
    serde_json::Value::Object(names.map(entry).collect()).to_string()
}

fn page(session: &mut Session, job: Job, is_for_paper: bool) -> Outcome {
    let (link, note) = match job {
        Job::Page(link) => (link, String::new()),
        Job::Question(link, _, note) => (link, note),
        Job::Paper(job) => return page(session, *job, true),
        _ => unreachable!("the page sends other jobs to the full worker"),
    };
    match session.elsewhere(&link, &note) {
        Some(Handover { group, note }) => Outcome::Elsewhere(group, note),
        None if is_for_paper => still::paper(session, &link).map_or_else(Outcome::Refused, Outcome::Text),
        None => session.page(&link).map(Box::new).map_or_else(Outcome::Refused, Outcome::Page),
    }
}

pub fn full_worker() -> impl FnMut(Job) -> Outcome {
    let mut session = Session::default();
    let mut desk = Desk::default();
    move |job| match job {
        Job::Page(link) if is_sheet(&link) => {
            desk.page(&link).map(Box::new).map_or_else(Outcome::Refused, Outcome::Page)
        }
        Job::Paper(job) => match *job {
            Job::Page(link) if is_sheet(&link) => {
                desk.paper(&link).map_or_else(Outcome::Refused, Outcome::Text)
            }
            job => page(&mut session, job, true),
        },
        Job::File(link, name) if is_sheet(&link) => match desk.file(&link, &name) {
            Ok(File::Text(text)) => Outcome::Text(text),
            Ok(File::Archive(bytes)) => Outcome::Bytes(bytes),
            Err(refusal) => Outcome::Refused(refusal),
        },
        Job::Page(_) | Job::Question(..) => page(&mut session, job, false),
        Job::Json(link) => Outcome::Text(sheet::run(&link)),
        Job::File(link, name) => {
            tools::export::file(&mut session, &link, &name).map_or_else(Outcome::Refused, Outcome::Text)
        }
        Job::QrCode(text) => Outcome::Text(qr::svg(&text).unwrap_or_default()),
        Job::Decimal(literal) => Outcome::Text(full::decimal(&literal)),
    }
}

// A build with no worker has no other caller for these. Naming them here lets the warnings on dead code stay on.
const _: fn() = || drop((group_worker(Toolbox::of(Tool::Solve.spec().group)), full_worker(), loaders_table));

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_loader_gets_for_each_tool_the_worker_that_has_it() {
        let table: serde_json::Value = serde_json::from_str(&loaders_table()).unwrap();
        for tool in Tool::ALL {
            let group = tool.spec().group;
            assert_eq!(table[tool.spec().id], group.worker());
            let example = Job::Page(tool.example(&tool.spec().examples[0]));
            assert!(matches!(group_worker(Toolbox::of(group))(example), Outcome::Page(_)), "{tool:?}");
        }
        assert_eq!(table[""], table["solve"]);
    }
}
