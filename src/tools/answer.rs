//! A solved problem, and the page that a link asks of it.

use crate::catalog::Tool;
use crate::catalog::common::{Stage, VIEW};
use crate::document::Page;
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

    /// A file that one of the page's buttons offers.
    fn file(&self, _name: &str) -> Option<String> {
        None
    }
}

/// As an exercise, a slide or a panel, where the link says so.
pub fn staged(answer: &dyn Answer, tool: Tool, link: &Link) -> Page {
    let view = View::new(link);
    let Explained { mut page, questions } = answer.explain(&view);
    if view.is_practising() {
        practice::exercise(&mut page, &questions, tool, &view);
    }
    match view.read(&VIEW, Some) {
        Some(Stage::Present) => slide::present(&mut page),
        Some(Stage::Embed) => slide::embed(&mut page, &view),
        None => glossary::link_terms(&mut page),
    }
    Page { warnings: view.into_warnings(), ..page }
}
