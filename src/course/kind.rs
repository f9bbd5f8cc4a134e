//! A kind of generated problem: a skill at one of its levels, or one of the kinds that have no levels.

use super::{Level, Skill};
use crate::catalog::common::{KIND, SEED};
use crate::catalog::{self, Dice, Tool};
use crate::link::Link;

#[derive(Clone, Copy, PartialEq)]
pub struct ProblemKind {
    pub skill: &'static Skill,
    grade: Grade,
}

#[derive(Clone, Copy, PartialEq)]
enum Grade {
    At(Level),
    /// With its id in its tool's `Spec`.
    Ungraded(&'static str),
}

impl Skill {
    pub fn at(&'static self, level: Level) -> ProblemKind {
        ProblemKind { skill: self, grade: Grade::At(level) }
    }
}

impl ProblemKind {
    pub fn all() -> impl Iterator<Item = Self> {
        Skill::all().flat_map(Self::of_skill)
    }

    fn of_skill(skill: &'static Skill) -> impl Iterator<Item = Self> {
        let ungraded = skill.ungraded.iter().map(|id| Grade::Ungraded(id));
        Level::ALL.map(Grade::At).into_iter().chain(ungraded).map(move |grade| Self { skill, grade })
    }

    /// `tool.kind`, or a kind of Congruences alone.
    pub fn named(name: &str) -> Option<Self> {
        let (tool, id) = name.split_once('.').unwrap_or((Tool::Solve.spec().id, name));
        Self::all().find(|kind| kind.skill.tool.spec().id == tool && kind.has_id(id))
    }

    /// Stored progress looks up thousands of names, so this writes no string.
    fn has_id(self, id: &str) -> bool {
        match self.grade {
            Grade::At(level) => id.strip_prefix(self.skill.id) == Some(level.of(["-1", "-2", "-3"])),
            Grade::Ungraded(own) => own == id,
        }
    }

    /// That of a link to a generated problem, with the seed.
    pub fn of(link: &Link) -> Option<(Self, u32)> {
        let tool = Tool::named(&link.tool)?;
        let id = KIND.of(link).or_else(|| Some(tool.spec().kinds.first()?.id.to_owned()))?;
        Self::named(&format!("{}.{id}", link.tool)).zip(SEED.of(link))
    }

    pub fn level(self) -> Option<Level> {
        if let Grade::At(level) = self.grade { Some(level) } else { None }
    }

    /// As `kind` names it in a link to its tool.
    pub fn id(self) -> String {
        match self.grade {
            Grade::At(level) => format!("{}-{}", self.skill.id, level.number()),
            Grade::Ungraded(id) => id.to_owned(),
        }
    }

    pub fn full_id(self) -> String {
        format!("{}.{}", self.skill.tool.spec().id, self.id())
    }

    /// With its fields, and the view parameter that names its method.
    pub fn problem(self, seed: u32) -> Link {
        let tool = self.skill.tool;
        tool.link().changed_by(&match self.grade {
            Grade::At(level) => (self.skill.recipe)(&mut Dice::of(seed), level),
            Grade::Ungraded(id) => tool
                .spec()
                .kinds
                .iter()
                .find(|kind| kind.id == id)
                .expect("a skill names its tool's kinds")
                .problem(seed),
        })
    }
}

/// Like `catalog::with_generated`, for every kind. The groups' workers have no room for the graded recipes.
pub fn with_generated(link: Link) -> Link {
    match ProblemKind::of(&link).filter(|(kind, _)| kind.skill.tool.problem(&link).parameters().is_empty()) {
        // A method that the link names is the one that is wanted.
        Some((kind, seed)) if kind.level().is_some() => kind.problem(seed).and(link),
        _ => catalog::with_generated(link),
    }
}
