//! A sheet with its replacements made, and its three parts.

use super::dealing::{Deal, Drawn};
use super::own::Own;
use super::solution::{Extent, Solution};
use super::wording::wording;
use crate::catalog::sheet::{Part, REPLACED};
use crate::document::{Exercise, Handout, Text};
use crate::limits;
use crate::link::Link;
use crate::math::progress::{self, Stage};
use crate::tools::Session;
use std::collections::BTreeSet;

pub struct Sheet<'a> {
    pub title: String,
    pub deal: &'a Deal,
    /// What `replaced` names, as far as its limit.
    pub replaced: Vec<String>,
    /// Those of them for which there is no other problem.
    pub irreplaceable: BTreeSet<String>,
    versions: Vec<Vec<Drawn>>,
}

pub struct Problem<'a> {
    pub link: &'a Link,
    pub wording: Text,
    pub own: Option<&'a Own>,
}

impl<'a> Sheet<'a> {
    pub fn of(title: String, deal: &'a Deal, link: &Link) -> Self {
        let mut replaced = REPLACED.of(link).unwrap_or_default();
        replaced.truncate(limits::REPLACEMENTS);
        let (versions, irreplaceable) = deal.with_replaced(&replaced);
        Self { title, deal, replaced, irreplaceable, versions }
    }

    pub fn version_count(&self) -> usize {
        self.versions.len()
    }

    /// The problems of each version.
    pub fn length(&self) -> usize {
        self.deal.places.len() + self.deal.request.own.len()
    }

    /// Both count from 0. The lecturer's own come last.
    pub fn problem(&self, version: usize, index: usize) -> Problem<'_> {
        match self.versions[version].get(index) {
            Some(Drawn { link, .. }) => {
                Problem { link, wording: wording(self.deal.places[index].kind, link, index), own: None }
            }
            None => {
                let own = &self.deal.request.own[index - self.deal.places.len()];
                Problem { link: &own.link, wording: own.wording.clone(), own: Some(own) }
            }
        }
    }

    pub fn item(&self, part: Part, version: usize, index: usize, extent: Extent) -> Exercise {
        let Problem { link, wording, .. } = self.problem(version, index);
        let session = &mut Session::default();
        let blocks = match part {
            Part::Problems => Vec::new(),
            Part::Answers => Solution::of(session, link, Extent::Screen).in_short(),
            Part::Key => {
                let Solution { answer, working } = Solution::of(session, link, extent);
                [answer, working].concat()
            }
        };
        Exercise { question: wording, blocks }
    }

    pub fn subtitle(&self, part: Part, version: usize) -> String {
        let name = match part {
            Part::Problems => None,
            Part::Answers => Some("Short answers".to_owned()),
            Part::Key => Some("Worked key".to_owned()),
        };
        let number = (self.version_count() > 1).then(|| format!("Version {}", version + 1));
        name.into_iter().chain(number).collect::<Vec<_>>().join(" · ")
    }

    /// One for each version.
    pub fn handouts(&self, part: Part) -> impl Iterator<Item = Handout> {
        (0..self.version_count()).map(move |version| {
            let item = |index: usize| {
                progress::report(
                    Stage::Writing,
                    version * self.length() + index,
                    self.version_count() * self.length(),
                );
                self.item(part, version, index, Extent::Whole)
            };
            Handout {
                title: self.title.clone(),
                subtitle: self.subtitle(part, version),
                is_signed: part == Part::Problems && self.version_count() > 1,
                starts_page: part != Part::Answers,
                items: (0..self.length()).map(item).collect(),
            }
        })
    }
}
