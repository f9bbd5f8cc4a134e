//! A question for one tool.

use super::formula::Formula;
use super::want::Want;
use crate::input::{Fault, Refusal, Span, excerpt};
use crate::link::Link;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Problem {
    pub tool: String,
    /// Fields and view parameters.
    fields: Vec<(String, Formula)>,
    /// What a button that offers it says, with `#` before the name of each field that it quotes.
    title: String,
    pub want: Want,
    /// The link that answered the same text in an earlier release, and whose keys scripts still get.
    pub former: Option<Link>,
}

impl Problem {
    pub fn new(tool: &str, title: &str, want: Want) -> Self {
        Self { tool: tool.to_owned(), fields: Vec::new(), title: title.to_owned(), want, former: None }
    }

    pub fn with(mut self, name: &str, value: Formula) -> Self {
        self.fields.push((name.to_owned(), value));
        self
    }

    pub fn with_text(self, name: &str, text: &str) -> Self {
        self.with(name, Formula::made(text, Span::default()))
    }

    pub fn keeping(self, former: Link) -> Self {
        Self { former: Some(former), ..self }
    }

    pub fn link(&self) -> Link {
        self.fields.iter().fold(Link::to(&self.tool), |link, (name, value)| link.with(name, value.text()))
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.tool == other.tool && self.fields == other.fields
    }

    pub fn title(&self) -> String {
        let quote = |title: String, (name, value): &(String, Formula)| {
            title.replace(&format!("#{name}"), &excerpt(value.text()))
        };
        self.fields.iter().fold(self.title.clone(), quote)
    }

    /// Whether any of its fields comes from this place on.
    pub(super) fn reaches(&self, offset: usize) -> bool {
        self.fields.iter().any(|(_, value)| value.span().end > offset)
    }

    /// The tool's refusal, at the place in the question that its field came from.
    pub(super) fn fault(&self, Refusal { field, message, span, .. }: Refusal) -> Fault {
        let own = self.fields.iter().find(|(name, _)| *name == field).map(|(_, value)| value.source_of(span));
        Fault::new(own.or(self.fields.first().map(|(_, value)| value.span())).unwrap_or(span), message)
    }
}
