//! The tools, with their fields and examples.

mod codes;
mod padic;
mod problems;
mod solve;

pub use problems::Kind;

use crate::document::Template;
use crate::link::Link;

pub static TOOLS: [Tool; 8] = [
    solve::TOOL,
    padic::SQRT,
    padic::FRACTION,
    padic::RATIONAL,
    padic::ARITHMETIC,
    padic::MATRIX,
    codes::FACTOR,
    codes::PERFECT,
];

#[derive(Debug, PartialEq)]
pub struct Tool {
    pub id: &'static str,
    pub group: &'static str,
    pub name: &'static str,
    pub fields: &'static [FieldSpec],
    /// View parameters that outlast a change of the problem.
    pub preferences: &'static [&'static str],
    /// The tool opens on the first.
    pub examples: &'static [Example],
}

#[derive(Debug, PartialEq)]
pub struct FieldSpec {
    pub name: &'static str,
    pub label: &'static str,
    pub placeholder: &'static str,
    pub kind: FieldKind,
    /// The field is shown only once this choice has left its first option.
    pub needs: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldKind {
    Short,
    Long,
    Lines,
    /// Values with their labels.
    Choice(&'static [(&'static str, &'static str)]),
}

impl FieldSpec {
    const fn short(name: &'static str, label: &'static str, placeholder: &'static str) -> Self {
        Self { name, label, placeholder, kind: FieldKind::Short, needs: None }
    }

    const fn long(name: &'static str, label: &'static str, placeholder: &'static str) -> Self {
        Self { kind: FieldKind::Long, ..Self::short(name, label, placeholder) }
    }

    const fn choice(
        name: &'static str,
        label: &'static str,
        options: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { kind: FieldKind::Choice(options), ..Self::short(name, label, "") }
    }
}

#[derive(Debug, PartialEq)]
pub struct Example {
    pub query: &'static str,
    pub title: Template,
    pub lesson: Template,
}

pub fn tool(id: &str) -> Option<&'static Tool> {
    TOOLS.iter().find(|tool| tool.id == id)
}

/// A link with a seed and no fields stands for a generated problem. This fills its fields in.
pub fn with_generated(link: Link) -> Link {
    let fields = tool(&link.tool).filter(|tool| tool.problem(&link) == Link::to(tool.id)).and_then(|tool| {
        let kind = tool.kinds().find(|kind| link.get("kind").is_none_or(|name| name == kind.id))?;
        Some(kind.problem(link.get("seed")?.parse().ok()?))
    });
    link.follow(&fields.unwrap_or_default())
}

impl Tool {
    pub fn has_field(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    pub fn shows(&self, field: &FieldSpec, link: &Link) -> bool {
        let is_default = |name: &str, value: &str| {
            self.fields.iter().any(|other| {
                other.name == name
                    && matches!(other.kind, FieldKind::Choice([(first, _), ..]) if *first == value)
            })
        };
        field.needs.is_none_or(|name| {
            link.get(name).is_some_and(|value| !value.is_empty() && !is_default(name, value))
        })
    }

    pub fn kinds(&self) -> impl Iterator<Item = &'static Kind> {
        problems::KINDS.iter().filter(|kind| kind.tool == self.id)
    }

    /// The link without its view parameters.
    pub fn problem(&self, link: &Link) -> Link {
        link.clone().keeping(|name| self.has_field(name))
    }

    pub fn link(&self, example: &Example) -> Link {
        Link::parse(&format!("{}?{}", self.id, example.query)).0
    }
}
