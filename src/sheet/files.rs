//! What a sheet can be saved as.

use super::handouts::{Problem, Sheet};
use super::short_answer::ShortAnswer;
use super::solution::{Extent, Solution};
use crate::catalog::Value as _;
use crate::catalog::sheet::Part;
use crate::document::{Quiz, QuizItem, text};
use crate::input::{Field, Refusal};
use crate::link::Link;
use crate::math::progress::{self, Stage};
use crate::render::latex_handout;
use crate::render::quiz::{moodle, qti};
use crate::tools::{Session, field, refusal_json};
use serde_json::{Value, json};

pub const MOODLE: &str = "moodle.xml";
pub const QTI: &str = "qti.zip";

pub enum File {
    Text(String),
    Archive(Vec<u8>),
}

pub fn file(sheet: &Sheet, link: &Link, name: &str) -> Result<File, Refusal> {
    Ok(match (name, name.strip_suffix(".tex").and_then(Part::parse)) {
        (_, Some(part)) => File::Text(latex_handout::document(sheet.handouts(part))),
        (MOODLE, _) => File::Text(moodle::questions(quiz(sheet))),
        (QTI, _) => File::Archive(qti::package(quiz(sheet), &link.to_string())),
        ("answer.json", _) => File::Text(json(sheet, link).to_string()),
        _ => return Err(Field { name: "file", text: name }.refuse_all("A sheet has no such file.")),
    })
}

/// A script sees no page, so the first problem that cannot be read is an error, beside the versions that keep it.
pub fn json(sheet: &Sheet, link: &Link) -> Value {
    if sheet.length() == 0 {
        return refusal_json(
            &field(link, "kinds").refuse_all("Name some kinds of problem, or give your own."),
            link,
        );
    }
    let version = |version: usize| -> Value {
        (0..sheet.length()).map(|index| sheet.problem(version, index).link.to_string()).collect()
    };
    let unread = sheet.deal.request.own.iter().find_map(|own| own.refusal.as_ref());
    let mut answer = unread.map_or_else(|| json!({}), |refusal| refusal_json(refusal, link));
    answer["versions"] = (0..sheet.version_count()).map(version).collect();
    answer
}

/// A problem that several versions share is written once.
fn quiz<'a>(sheet: &'a Sheet) -> Quiz<'a> {
    let count = sheet.version_count();
    let place = |index: usize| -> Box<dyn Iterator<Item = QuizItem> + 'a> {
        let mut written: Vec<&Link> = Vec::new();
        Box::new((0..count).filter_map(move |version| {
            progress::report(Stage::Writing, index * count + version, sheet.length() * count);
            let problem = sheet.problem(version, index);
            if written.contains(&problem.link) {
                return None;
            }
            written.push(problem.link);
            let version = (count > 1 && problem.own.is_none()).then(|| format!(", version {}", version + 1));
            Some(quiz_item(format!("Problem {}{}", index + 1, version.unwrap_or_default()), problem))
        }))
    };
    Quiz { title: sheet.title.clone(), places: (0..sheet.length()).map(place).collect() }
}

fn quiz_item(name: String, Problem { link, wording, .. }: Problem) -> QuizItem {
    let session = &mut Session::default();
    let Solution { answer, working } = Solution::of(session, link, Extent::Whole);
    let (form, accepted) = ShortAnswer::of(session, link).map(|short| (short.form, short.accepted)).unzip();
    QuizItem {
        name,
        question: [wording].into_iter().chain(form.map(|form| text!("*In the box:* #form", form))).collect(),
        accepted: accepted.unwrap_or_default(),
        working: [answer, working].concat(),
    }
}
