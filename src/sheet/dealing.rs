//! Drawing the problems of every version. A seed must always give the same sheet, so the order of draws is frozen.
//!
//! Each place has the same kind in every version, and dice of its own. So adding a kind, or more versions, leaves
//! the other problems as they were, unless they now collide.

use super::kinds::{self, Source, Wanted};
use super::request::Request;
use super::sameness::{are_alike, fingerprint, largest_modulus};
use crate::cast::Fit;
use crate::catalog::Dice;
use crate::course::ProblemKind;
use crate::input::{Fault, Refusal};
use crate::link::Link;
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use crate::tools::field;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// Before a kind is taken to have no further problem.
const DRAWS: usize = 1500;
/// So many problems that would do are looked at, for the best of them.
const LOOKS: usize = 40;
/// `mixed` passes over a kind unless this share of its problems keeps to the largest modulus.
const FITTING_SHARE: (usize, u32) = (6, 60);

#[derive(Clone, Copy)]
pub struct Place {
    pub kind: ProblemKind,
    /// Among the places of its kind, from 1.
    nth: usize,
    /// The index of the item of `kinds` that asks for it.
    item: usize,
}

#[derive(Clone)]
pub struct Drawn {
    pub link: Link,
    fingerprint: Rc<str>,
}

pub struct Deal {
    pub request: Request,
    pub places: Vec<Place>,
    /// For each version, a problem for each place.
    pub versions: Vec<Vec<Drawn>>,
    /// The fingerprints of the lecturer's own problems.
    taken: BTreeSet<Rc<str>>,
    /// By the link. Some need their problem solved.
    fingerprints: RefCell<BTreeMap<String, Rc<str>>>,
}

/// FNV-1a of the words.
fn dice_for(words: &str) -> Dice {
    Dice::of(
        words.bytes().fold(0x811c_9dc5, |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)),
    )
}

impl Place {
    /// As `replaced` names its problem in a version, which counts from 0 here.
    pub fn name(&self, version: usize) -> String {
        format!("{}.{}.{}", Source::Kind(self.kind).name(), self.nth, version + 1)
    }
}

/// Each kind of the list comes once before any comes twice.
fn mixed(count: usize, request: &Request) -> Vec<ProblemKind> {
    let (least, tried) = FITTING_SHARE;
    let fits = |kind: &ProblemKind| {
        (0..tried).filter(|&seed| largest_modulus(&kind.problem(seed)) <= request.largest).count() >= least
    };
    let mut dice = dice_for(&format!("{} mixed", request.seed));
    let ranked = kinds::mixed().enumerate().map(|(place, kind)| (dice.between(0, i32::MAX - 1), place, kind));
    let shuffled = Vec::from_iter(ranked.filter(|(.., kind)| fits(kind))).sorted_by(|a, b| a.0.cmp(&b.0));
    let chosen = Vec::from_iter(shuffled.into_iter().cycle().take(count)).sorted_by(|a, b| a.1.cmp(&b.1));
    chosen.into_iter().map(|(.., kind)| kind).collect()
}

fn places(request: &Request) -> Vec<Place> {
    let mut places: Vec<Place> = Vec::new();
    for (item, wanted) in request.wanted.iter().enumerate() {
        let kinds = match wanted.source {
            Source::Mixed => mixed(wanted.count, request),
            Source::Kind(kind) => vec![kind; wanted.count],
        };
        for kind in kinds {
            let nth = places.iter().filter(|place| place.kind == kind).count() + 1;
            places.push(Place { kind, nth, item });
        }
    }
    places
}

impl Deal {
    pub fn of(request: Request, link: &Link) -> Result<Self, Refusal> {
        let read_as = request
            .own
            .iter()
            .flat_map(|own| own.pages.iter().map(|page| page.read_as().unwrap_or(&own.link)));
        let taken = read_as.map(|link| progress::quietly(|| fingerprint(link)).into()).collect();
        let mut deal = Self {
            places: places(&request),
            request,
            versions: Vec::new(),
            taken,
            fingerprints: RefCell::default(),
        };
        let mut seen = BTreeSet::new();
        for version in 0..deal.request.versions {
            progress::report(Stage::Setting, version, deal.request.versions);
            let mut problems: Vec<Drawn> = Vec::new();
            for (index, place) in deal.places.iter().enumerate() {
                let drawn = deal
                    .draw((version, index), &place.name(version), &problems, &seen)
                    .or_else(|| deal.reused(place, &problems));
                problems.push(drawn.ok_or_else(|| deal.exhausted(place, problems.len(), link))?);
            }
            seen.extend(problems.iter().map(|drawn| drawn.fingerprint.clone()));
            deal.versions.push(problems);
        }
        Ok(deal)
    }

    fn fingerprint(&self, link: &Link) -> Rc<str> {
        let mut known = self.fingerprints.borrow_mut();
        known
            .entry(link.to_string())
            .or_insert_with(|| progress::quietly(|| fingerprint(link)).into())
            .clone()
    }

    fn is_new(&self, drawn: &Drawn, beside: &[Drawn]) -> bool {
        !self.taken.contains(&drawn.fingerprint)
            && beside.iter().all(|other| other.fingerprint != drawn.fingerprint)
    }

    /// One that repeats none of those `beside` it. If it can, it is as hard as the first version's, and after that
    /// none of those `seen`. `draw` names its dice.
    fn draw(
        &self,
        (version, index): (usize, usize),
        draw: &str,
        beside: &[Drawn],
        seen: &BTreeSet<Rc<str>>,
    ) -> Option<Drawn> {
        let model = self.versions.first().filter(|_| version > 0).map(|first| &first[index].link);
        let mut dice = dice_for(&format!("{} {draw}", self.request.seed));
        let fit = (0..DRAWS)
            .map(|_| self.places[index].kind.problem(dice.between(0, i32::MAX - 1).fit::<u32>()))
            .filter(|link| largest_modulus(link) <= self.request.largest)
            .map(|link| Drawn { fingerprint: self.fingerprint(&link), link })
            .filter(|drawn| self.is_new(drawn, beside));
        let mut best: Option<([bool; 2], Drawn)> = None;
        for drawn in fit.take(LOOKS) {
            let merit =
                [model.is_none_or(|model| are_alike(model, &drawn.link)), !seen.contains(&drawn.fingerprint)];
            if merit == [true; 2] {
                return Some(drawn);
            } else if best.as_ref().is_none_or(|(known, _)| merit > *known) {
                best = Some((merit, drawn));
            }
        }
        best.map(|(_, drawn)| drawn)
    }

    /// A rare problem that the first version found is not lost to a later one by bad luck.
    fn reused(&self, place: &Place, beside: &[Drawn]) -> Option<Drawn> {
        let of_kind =
            self.places.iter().zip(self.versions.first()?).filter(|(other, _)| other.kind == place.kind);
        of_kind.map(|(_, drawn)| drawn).find(|drawn| self.is_new(drawn, beside)).cloned()
    }

    /// `filled` places of the version have their problem.
    fn exhausted(&self, place: &Place, filled: usize, link: &Link) -> Refusal {
        let Request { wanted, largest, .. } = &self.request;
        let name = format!("“{}” ({})", place.kind.skill.name, Source::Kind(place.kind).name());
        let least = (0..200).map(|seed| largest_modulus(&place.kind.problem(seed))).min().unwrap_or(0);
        if least > *largest {
            let message = format!(
                "The moduli of {name} start at {least}. Raise the largest modulus, or choose another kind or level."
            );
            return Refusal { repair: Some(least.to_string()), ..field(link, "largest").refuse_all(message) };
        }
        let found = self.places[..filled].iter().filter(|other| other.item == place.item).count();
        let bound =
            if *largest == u32::MAX { String::new() } else { format!(" with moduli up to {largest}") };
        let message = format!(
            "{name} has too few different problems{bound}: after {} of them they would repeat. Ask for fewer, or add \
             another level.",
            place.nth - 1
        );
        let fewer = Wanted { count: found, ..wanted[place.item] };
        let repair = format!("{}:{found}", fewer.source.name());
        field(link, "kinds").refuse(Fault::new(fewer.span, message).repaired(fewer.span, repair))
    }

    /// The versions once each of these problems has been drawn again, and the names of those that could not be.
    pub fn with_replaced(&self, names: &[String]) -> (Vec<Vec<Drawn>>, BTreeSet<String>) {
        let mut versions = self.versions.clone();
        let mut irreplaceable = BTreeSet::new();
        let mut rejected: BTreeMap<&str, Vec<Drawn>> = BTreeMap::new();
        let seen = versions.iter().flatten().map(|drawn| drawn.fingerprint.clone()).collect();
        for name in names {
            let version =
                name.rsplit('.').next().and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
            let Some((version, problems)) = version.and_then(|index| Some((index, versions.get_mut(index)?)))
            else {
                continue;
            };
            let Some(index) = self.places.iter().position(|place| place.name(version) == *name) else {
                continue;
            };
            let earlier = rejected.entry(name).or_default();
            earlier.push(problems[index].clone());
            let draw = |beside: &[Drawn]| {
                self.draw((version, index), &format!("{name} {}", earlier.len()), beside, &seen)
            };
            match draw(&[&problems[..], earlier].concat()).or_else(|| draw(problems)) {
                Some(drawn) => problems[index] = drawn,
                None => _ = irreplaceable.insert(name.clone()),
            }
        }
        (versions, irreplaceable)
    }
}
