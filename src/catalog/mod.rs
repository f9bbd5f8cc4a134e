//! The tools, with their fields and examples.

mod solve;

use crate::link::Link;

pub const TOOLS: [Tool; 1] = [solve::TOOL];

#[derive(Debug, PartialEq)]
pub struct Tool {
    pub id: &'static str,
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
    pub size: FieldSize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldSize {
    Short,
    Long,
}

/// The title and the lesson are text templates.
#[derive(Debug, PartialEq)]
pub struct Example {
    pub query: &'static str,
    pub title: &'static str,
    pub lesson: &'static str,
}

pub fn tool(id: &str) -> Option<&'static Tool> {
    const ALL: &[Tool] = &TOOLS;
    ALL.iter().find(|tool| tool.id == id)
}

impl Tool {
    pub fn has_field(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    /// The link without its view parameters.
    pub fn problem(&self, link: &Link) -> Link {
        link.clone().keeping(|name| self.has_field(name))
    }

    pub fn link(&self, example: &Example) -> Link {
        Link::parse(&format!("{}?{}", self.id, example.query)).0
    }
}
