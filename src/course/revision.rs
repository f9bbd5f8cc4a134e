//! How each skill stands, and which problem comes next. The intervals are those of Leitner's boxes.

use super::progress::Progress;
use super::{CHAPTERS, Level, ProblemKind, Skill};
use crate::cast::Fit;
use crate::catalog::common::{KIND, LEVEL, NEXT, PRACTICE, SEED};
use crate::catalog::{Dice, revise};
use crate::link::Link;

const MINUTE: u64 = 60_000;
pub const DAY: u64 = 24 * 60 * MINUTE;
/// By the length of a skill's run of right answers: it is due after so many other problems, or after so long.
/// The count serves the night before an exam, and the time serves a term.
const INTERVALS: [(usize, u64); 6] =
    [(2, 10 * MINUTE), (6, DAY), (15, 3 * DAY), (40, 7 * DAY), (100, 16 * DAY), (250, 35 * DAY)];
/// So many right in a row at one level raise it, and so many missed lower it.
const RUN_TO_CHANGE_LEVEL: usize = 2;
/// A new skill is one of the next few of the course.
const NEW_AT_A_TIME: usize = 3;
const DRAWS_FOR_A_NEW_PROBLEM: usize = 30;
/// The last problems of a kind that are not set again, if it has others.
const REMEMBERED_PROBLEMS: usize = 30;

#[derive(Clone, PartialEq)]
pub struct Standing {
    pub skill: &'static Skill,
    /// That of its next problem.
    pub level: Level,
    /// Whether each attempt was right, oldest first.
    pub results: Vec<bool>,
    /// The problems that were done after its last one.
    problems_since: usize,
    time_since: u64,
}

impl Standing {
    /// Of every skill, in the order of the course.
    pub fn all(progress: &Progress, now: u64) -> Vec<Self> {
        let new = |skill| Self {
            skill,
            level: Level::First,
            results: Vec::new(),
            problems_since: 0,
            time_since: 0,
        };
        let mut standings: Vec<(Self, usize)> = Skill::all().map(|skill| (new(skill), 0)).collect();
        let attempts = progress.attempts();
        for (index, attempt) in attempts.iter().enumerate() {
            let Some(kind) = ProblemKind::named(&attempt.kind) else { continue };
            for (standing, run) in standings.iter_mut().filter(|(standing, _)| standing.skill == kind.skill) {
                *run = if standing.results.last() == Some(&attempt.right) { *run + 1 } else { 1 };
                if *run == RUN_TO_CHANGE_LEVEL {
                    *run = 0;
                    standing.level = standing.level.of(match attempt.right {
                        true => [Level::Second, Level::Third, Level::Third],
                        false => [Level::First, Level::First, Level::Second],
                    });
                }
                standing.results.push(attempt.right);
                standing.problems_since = attempts.len() - 1 - index;
                standing.time_since = now.saturating_sub(attempt.time);
            }
        }
        standings.into_iter().map(|(standing, _)| standing).collect()
    }

    pub fn is_new(&self) -> bool {
        self.results.is_empty()
    }

    pub fn is_missed(&self) -> bool {
        self.results.last() == Some(&false)
    }

    /// The right answers since the last miss.
    pub fn run(&self) -> usize {
        self.results.iter().rev().take_while(|right| **right).count()
    }

    fn interval(&self) -> (usize, u64) {
        INTERVALS[self.run().min(INTERVALS.len() - 1)]
    }

    pub fn problems_left(&self) -> usize {
        self.interval().0.saturating_sub(self.problems_since)
    }

    /// The longest that it can be until the skill is due.
    pub fn time_left(&self) -> u64 {
        self.interval().1.saturating_sub(self.time_since)
    }

    pub fn is_due(&self) -> bool {
        !self.is_new() && (self.problems_left() == 0 || self.time_left() == 0)
    }

    /// `name` is one item of `next`: any, a tool, a skill, or a kind, which stands for its skill.
    fn is_named(&self, name: &str) -> bool {
        let skill = self.skill;
        let is_basic =
            || CHAPTERS.iter().any(|chapter| chapter.is_first_course && chapter.skills.contains(skill));
        match name {
            revise::ANY => !self.is_new() || is_basic(),
            _ if name == skill.tool.spec().id || name == skill.full_id() => true,
            _ => name.contains('.') && ProblemKind::named(name).is_some_and(|kind| kind.skill == skill),
        }
    }
}

/// The one that the student has asked for.
pub fn chosen_level(link: &Link) -> Option<Level> {
    Level::ALL.into_iter().find(|level| LEVEL.of(link) == Some(level.number()))
}

/// What was missed comes first, then what is due or new, and then what has waited longest.
fn choose<'a>(mut offered: Vec<&'a Standing>, left: Option<&Skill>, dice: &mut Dice) -> Option<&'a Standing> {
    if offered.len() > 1 {
        offered.retain(|standing| Some(standing.skill) != left);
    }
    let missed = offered.iter().filter(|standing| standing.is_missed() && standing.is_due());
    let new = offered.iter().filter(|standing| standing.is_new()).take(NEW_AT_A_TIME);
    let ready: Vec<_> = offered.iter().filter(|standing| standing.is_due()).chain(new).collect();
    let longest_waiting = |standing: &&&Standing| standing.problems_since;
    missed
        .max_by_key(longest_waiting)
        .or_else(|| (!ready.is_empty()).then(|| dice.pick(&ready)))
        .or_else(|| offered.iter().max_by_key(longest_waiting))
        .copied()
}

/// The problem that a link to `revise` with `next` leads to, or `None` if that names no skill. It takes over the
/// link's view parameters. `left` is the link that the student comes from, whose skill is not set twice running.
pub fn next_problem(
    asked: &Link,
    left: &Link,
    progress: &Progress,
    now: u64,
    dice: &mut Dice,
) -> Option<Link> {
    let names = NEXT.of(asked)?;
    let standings = Standing::all(progress, now);
    let offered = standings.iter().filter(|standing| names.split(',').any(|name| standing.is_named(name)));
    let left = ProblemKind::of(left);
    let chosen = choose(offered.collect(), left.map(|(kind, _)| kind.skill), dice)?;
    let kind = chosen.skill.at(chosen_level(asked).unwrap_or(chosen.level));
    let id = kind.full_id();
    let earlier =
        progress.attempts().iter().rev().filter(|attempt| attempt.kind == id).map(|attempt| attempt.seed);
    let left_seed = left.filter(|(other, _)| *other == kind).map(|(_, seed)| seed);
    let seeds: Vec<u32> = left_seed.into_iter().chain(earlier).collect();
    let recent: Vec<Link> = seeds.iter().take(REMEMBERED_PROBLEMS).map(|&seed| kind.problem(seed)).collect();
    let fresh =
        std::iter::repeat_with(|| dice.between(1, 999_999).fit::<u32>()).filter(|seed| !seeds.contains(seed));
    // Where a kind has few problems, the one that was seen longest ago.
    let age = |seed: &u32| {
        let problem = kind.problem(*seed);
        recent.iter().position(|known| *known == problem).unwrap_or(usize::MAX)
    };
    let seed = fresh.take(DRAWS_FOR_A_NEW_PROBLEM).max_by_key(age)?;
    let problem = kind.problem(seed).and(KIND.to(kind.id())).and(SEED.to(seed)).and(PRACTICE.to(true));
    Some(problem.and(revise::carried(asked)))
}
