//! The tools, with their fields, view parameters and examples.

pub mod arithmetic;
pub mod common;
mod dice;
pub mod digits;
pub mod factor;
mod field;
mod follow;
pub mod legendre;
mod lesson;
pub mod matrix;
pub mod order;
pub mod padic;
mod parameter;
pub mod perfect;
pub mod power;
mod problems;
pub mod rational;
mod reading;
pub mod revise;
pub mod roots;
pub mod several;
pub mod sheet;
pub mod solve;
pub mod sqrt;
pub mod worked;

pub use dice::Dice;
pub use field::{FieldKind, FieldSpec};
pub use follow::follow;
pub use lesson::{LESSONS, Lesson};
pub use parameter::{Choice, Declaration, Parameter, Value};
pub use problems::{Kind, sum};
#[cfg(any(feature = "app", test))]
pub use reading::follow_shown;
pub use reading::{as_shown, without_view};

use crate::document::Template;
use crate::link::Link;
use common::{KIND, SEED};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// In the order of the navigation.
#[derive(Clone, Copy, Debug, Default, PartialEq, VariantArray)]
pub enum Tool {
    #[default]
    Solve,
    Several,
    Power,
    Legendre,
    Order,
    Roots,
    Sqrt,
    Padic,
    Rational,
    Arithmetic,
    Matrix,
    Factor,
    Perfect,
    // These two solve nothing themselves.
    Revise,
    Sheet,
}

/// The tools of a topic stand together in the navigation.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Congruences,
    Padic,
    Matrices,
    Codes,
    Course,
}

impl Topic {
    pub fn name(self) -> &'static str {
        match self {
            Self::Congruences => "Congruences",
            Self::Padic => "p-adic numbers",
            Self::Matrices => "Matrices",
            Self::Codes => "Factors and codes",
            Self::Course => "For a course",
        }
    }
}

/// The tools of a group are one download.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Group {
    Congruences,
    Several,
    Residues,
    Roots,
    Padic,
    Matrices,
    Codes,
    /// A sheet may hold problems of any tool.
    All,
}

impl Group {
    /// The binary that makes its pages.
    pub const fn worker(self) -> &'static str {
        match self {
            Self::Congruences => "worker_congruences",
            Self::Several => "worker_several",
            Self::Residues => "worker_residues",
            Self::Roots => "worker_roots",
            Self::Padic => "worker_padic",
            Self::Matrices => "worker_matrices",
            Self::Codes => "worker_codes",
            Self::All => "worker_full",
        }
    }
}

pub struct Spec {
    /// Its name in links.
    pub id: &'static str,
    pub group: Group,
    pub topic: Topic,
    pub name: &'static str,
    /// What it does, in one line.
    pub purpose: &'static str,
    /// Exercises to paste, which show the range of its first field.
    pub exercises: &'static [&'static str],
    pub lesson: Lesson,
    /// Whose ideas it shows.
    pub credit: &'static str,
    pub fields: &'static [FieldSpec],
    /// Those besides the common ones.
    pub parameters: &'static [&'static [&'static Declaration]],
    /// The parameters that choose what the steps work through.
    pub steps_depend_on: &'static [&'static Declaration],
    /// Amends a link after a change, given the link before it.
    pub keep_meaning: Option<fn(&Link, Link) -> Link>,
    pub kinds: &'static [Kind],
    /// The tool opens on the first.
    pub examples: &'static [Example],
}

#[derive(PartialEq)]
pub struct Example {
    pub query: &'static str,
    pub title: Template,
    pub lesson: Template,
}

/// A link with a seed and no fields stands for a generated problem. This fills its fields in.
pub fn with_generated(link: Link) -> Link {
    let fields = Tool::named(&link.tool).filter(|tool| tool.problem(&link) == tool.link()).and_then(|tool| {
        let kind = tool.spec().kinds.iter().find(|kind| KIND.of(&link).is_none_or(|name| name == kind.id))?;
        Some(kind.problem(SEED.of(&link)?))
    });
    link.changed_by(&fields.unwrap_or_default())
}

impl Tool {
    /// Those that solve problems.
    pub const ALL: &[Self] = Self::VARIANTS.split_at(Self::Revise as usize).0;
    /// Every one that a link can name.
    pub const NAMED: &[Self] = Self::VARIANTS;

    pub const fn spec(self) -> &'static Spec {
        match self {
            Self::Solve => &solve::SPEC,
            Self::Several => &several::SPEC,
            Self::Power => &power::SPEC,
            Self::Legendre => &legendre::SPEC,
            Self::Order => &order::SPEC,
            Self::Roots => &roots::SPEC,
            Self::Sqrt => &sqrt::SPEC,
            Self::Padic => &padic::SPEC,
            Self::Rational => &rational::SPEC,
            Self::Arithmetic => &arithmetic::SPEC,
            Self::Matrix => &matrix::SPEC,
            Self::Factor => &factor::SPEC,
            Self::Perfect => &perfect::SPEC,
            Self::Revise => &revise::SPEC,
            Self::Sheet => &sheet::SPEC,
        }
    }

    pub fn by_topic() -> impl Iterator<Item = &'static [Self]> {
        Self::NAMED.chunk_by(|a, b| a.spec().topic == b.spec().topic)
    }

    pub fn named(id: &str) -> Option<Self> {
        Self::NAMED.iter().copied().find(|tool| tool.spec().id == id)
    }

    pub fn solves(self) -> bool {
        Self::ALL.contains(&self)
    }

    pub fn has_field(self, name: &str) -> bool {
        self.spec().fields.iter().any(|field| field.name == name)
    }

    pub fn parameters(self) -> impl Iterator<Item = &'static Declaration> {
        common::PARAMETERS.iter().chain(self.spec().parameters.iter().copied().flatten()).copied()
    }

    /// With no fields and no parameters.
    pub fn link(self) -> Link {
        Link::to(self.spec().id)
    }

    /// The link without its view parameters.
    pub fn problem(self, link: &Link) -> Link {
        link.clone().keeping(|name| self.has_field(name))
    }

    /// The link with a text in its first field, and nothing else.
    pub fn asking(self, text: &str) -> Link {
        self.link().with(self.spec().fields[0].name, text)
    }

    pub fn example(self, example: &Example) -> Link {
        Link::parse(&format!("{}?{}", self.spec().id, example.query)).0
    }
}
