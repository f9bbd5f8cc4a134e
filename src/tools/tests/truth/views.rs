//! Every way to look at one problem, each as the Markdown that the checker reads.

use crate::catalog::common::{ASK, GUESS, PRACTICE, Stage, VIEW};
use crate::catalog::{Tool, follow};
use crate::document::{Block, Page};
use crate::explain::View;
use crate::link::Link;
use crate::render::markdown;
use crate::tools::Session;
use std::collections::BTreeMap;

const STEPS: usize = 30;
const PICTURED_ITEMS: usize = 10;
const QUESTIONS_OF_A_STEP: usize = 3;
/// Most of these are wrong answers, which bring out the hints and the diagnoses.
const GUESSES: [&str; 4] = ["0", "1", "2", "-1"];

/// By their text, each with a link that shows it.
pub type Documents = BTreeMap<String, String>;

struct Visitor {
    session: Session,
    documents: Documents,
}

pub fn documents(problem: &Link) -> Documents {
    let mut visitor = Visitor { session: Session::default(), documents: Documents::new() };
    for link in variants(problem) {
        visitor.whole(&link);
        visitor.steps(&link);
        visitor.steps(&follow(&link, &VIEW.to(Stage::Present)));
        visitor.practise(&follow(&link, &PRACTICE.to(true)));
    }
    visitor.documents
}

/// The link, and the link with each option of each of its tool's switches.
fn variants(link: &Link) -> Vec<Link> {
    let tool = Tool::named(&link.tool).expect("a known tool");
    let parameters = tool.spec().parameters.iter().copied().flatten();
    let switches =
        parameters.filter(|parameter| parameter.samples.iter().all(|sample| !sample.contains('#')));
    let changes = switches.flat_map(|switch| {
        let others = switch.samples.iter().filter(|option| **option != switch.default);
        others.map(|option| Link::change(switch.name, option))
    });
    [link.clone()].into_iter().chain(changes.map(|change| follow(link, &change))).collect()
}

/// With the captions of its pictures, which a file of Markdown leaves out.
pub fn written(page: &Page) -> String {
    let mut page = page.clone();
    for section in &mut page.sections {
        // A sentence that a deck repeats word for word would be read with the names that it gave the first time.
        let said = section.blocks.clone();
        section.blocks.retain(|block| match block {
            Block::Recap { text, .. } => !said.contains(&Block::Paragraph(text.clone())),
            other => !matches!(other, Block::Drawing(_)),
        });
    }
    markdown::document(&[page])
}

impl Visitor {
    fn look(&mut self, link: &Link) -> Page {
        let page = self.session.page(link).unwrap_or_else(|refusal| panic!("{link}: {refusal:?}"));
        self.documents.entry(written(&page)).or_insert_with(|| link.to_string());
        page
    }

    /// With every row open, and then with each part of its pictures chosen.
    fn whole(&mut self, link: &Link) {
        let page = self.look(link);
        let unfolded = self.session.answer(link).expect("it has a page").explain(&View::unfolded(link)).page;
        self.documents.insert(written(&unfolded), format!("{link}, every row open"));
        let deck = self.session.answer(link).expect("it has a page").explain(&View::deck(link)).page;
        self.documents.insert(written(&deck), format!("{link}, as a deck"));
        let groups =
            page.sections.iter().filter_map(|section| section.drawing()).flat_map(|drawing| &drawing.groups);
        let actions = groups.filter_map(|group| group.item.as_ref()?.action.as_ref());
        let tool = Tool::named(&link.tool).expect("a known tool");
        for chosen in actions.take(PICTURED_ITEMS).map(|action| follow(link, action)) {
            if tool.problem(&chosen) == tool.problem(link) {
                self.look(&chosen);
            }
        }
    }

    fn walk(&mut self, start: &Link, mut at_each: impl FnMut(&mut Self, &Link, &Page)) {
        let mut change = self.look(start).stepper.map(|stepper| stepper.first);
        let mut link = start.clone();
        for _ in 0..STEPS {
            let Some(next) = change else { return };
            link = follow(&link, &next);
            let page = self.look(&link);
            at_each(self, &link, &page);
            change = page.stepper.and_then(|stepper| stepper.next);
        }
    }

    fn steps(&mut self, start: &Link) {
        self.walk(start, |visitor, link, page| {
            if let Some(opening) = page.stepper.as_ref().and_then(|stepper| stepper.working.as_ref()) {
                visitor.look(&follow(link, opening));
            }
        });
    }

    fn practise(&mut self, start: &Link) {
        self.walk(start, |visitor, link, _| {
            let questions =
                visitor.session.answer(link).expect("it has a page").explain(&View::new(link)).questions;
            for index in 0..questions.len().min(QUESTIONS_OF_A_STEP) {
                let asked = follow(link, &ASK.to(index));
                for guess in GUESSES {
                    visitor.look(&follow(&asked, &GUESS.to(guess.to_owned())));
                }
            }
        });
    }
}
