//! A solved problem, and the page that a link asks of it.

use crate::catalog::common::{ITEM, Stage, VIEW};
use crate::catalog::{Tool, as_shown};
use crate::document::Page;
use crate::explain::pages::asked::Facts;
use crate::explain::shared::{glossary, practice, slide};
use crate::explain::{Explained, View};
use crate::input::Refusal;
use crate::link::Link;
use serde_json::Value;

/// A solved problem.
pub trait Answer {
    fn json(&self) -> Value;
    fn explain(&self, view: &View) -> Explained;

    /// The JSON, with the verdict on an answer that the link holds.
    fn marked_json(&self, _link: &Link) -> Result<Value, Refusal> {
        Ok(self.json())
    }

    /// What a question in words may ask about.
    fn facts(&self) -> Facts<'_> {
        Facts::None
    }

    /// The changes to a link that show each of its problems in turn.
    fn each_problem(&self) -> Vec<Link> {
        vec![Link::default()]
    }

    /// A file that one of the page's buttons offers.
    fn file(&self, _name: &str, _link: &Link) -> Option<String> {
        None
    }
}

/// How a tool hands over its answer. A box keeps every method in the download, whether or not it is called.
pub trait Packing {
    fn pack(answer: impl Answer + 'static) -> Box<dyn Answer>;
}

/// With its JSON and its files.
pub struct Whole;

impl Packing for Whole {
    fn pack(answer: impl Answer + 'static) -> Box<dyn Answer> {
        Box::new(answer)
    }
}

/// For the worker of a group, which makes only pages.
pub struct PageOnly<T = ()>(T);

impl Packing for PageOnly {
    fn pack(answer: impl Answer + 'static) -> Box<dyn Answer> {
        Box::new(PageOnly(answer))
    }
}

impl<T: Answer> Answer for PageOnly<T> {
    fn json(&self) -> Value {
        unreachable!("the page asks the full worker for JSON")
    }

    fn explain(&self, view: &View) -> Explained {
        self.0.explain(view)
    }

    fn facts(&self) -> Facts<'_> {
        self.0.facts()
    }

    fn each_problem(&self) -> Vec<Link> {
        self.0.each_problem()
    }
}

fn exercise(answer: &dyn Answer, explained: Explained, view: &View) -> Page {
    let link = view.link;
    let shown = explained.page.read_as().map_or_else(|| link.clone(), |read| as_shown(link, read));
    let tool = Tool::named(&shown.tool).unwrap_or_default();
    let item = ITEM.to_optional(ITEM.of(link));
    let peek = |other: &Link| answer.explain(&View::new(&other.clone().changed_by(&item)));
    view.within(&shown, |view| practice::exercise(explained, tool, view, &peek))
}

/// As an exercise, a slide or a panel, where the link says so.
pub fn staged(answer: &dyn Answer, link: &Link) -> Page {
    let view = View::new(link);
    let explained = answer.explain(&view);
    let mut page = if view.is_practising() { exercise(answer, explained, &view) } else { explained.page };
    match view.read(&VIEW, Some) {
        Some(Stage::Present) => slide::present(&mut page),
        Some(Stage::Embed) => slide::embed(&mut page, &view),
        None => glossary::link_terms(&mut page),
    }
    Page { warnings: view.into_warnings(), ..page }
}
