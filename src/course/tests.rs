use super::progress::{self, Attempt, Progress, Unreadable};
use super::revision::{DAY, Standing, next_problem};
use super::*;
use crate::catalog::{Dice, Tool};
use crate::link::Link;
use std::collections::BTreeSet;

/// Links with seeds are kept by their users, so no line of this snapshot may ever change.
#[test]
fn a_seed_always_gives_the_same_graded_problem() {
    let line = |kind: ProblemKind| {
        let mut hash = 0u32;
        for byte in (0..200).flat_map(|seed| kind.problem(seed).to_string().into_bytes()) {
            hash = hash.wrapping_mul(31).wrapping_add(byte.into());
        }
        let shown = |seed| {
            percent_encoding::percent_decode_str(&kind.problem(seed).to_string())
                .decode_utf8_lossy()
                .into_owned()
        };
        format!("{} {hash:08x} {} | {}\n", kind.id(), shown(1), shown(u32::MAX))
    };
    insta::assert_snapshot!(
        ProblemKind::all().filter(|kind| kind.level().is_some()).map(line).collect::<String>()
    );
}

#[test]
fn every_tool_has_a_skill_and_every_kind_belongs_to_one() {
    for &tool in Tool::ALL {
        assert!(Skill::all().any(|skill| skill.tool == tool), "{tool:?}");
        for kind in tool.spec().kinds {
            let named = ProblemKind::named(&format!("{}.{}", tool.spec().id, kind.id)).unwrap();
            assert_eq!(named.problem(5), tool.link().changed_by(&kind.problem(5)));
        }
    }
    let names: Vec<String> =
        ProblemKind::all().map(ProblemKind::full_id).chain(Skill::all().map(Skill::full_id)).collect();
    assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len());
}

#[test]
fn a_link_with_a_seed_gets_its_fields_and_keeps_its_own() {
    let opened = |text: &str| with_generated(Link::parse(text).0);
    let problem = ProblemKind::named("newton-2").unwrap().problem(7);
    assert_eq!(
        opened("solve?kind=newton-2&seed=7"),
        problem.clone().with("kind", "newton-2").with("seed", 7)
    );
    assert_eq!(opened("solve?kind=newton-2&seed=7&method=digits").get("method"), Some("digits"));
    assert_eq!(opened("solve?f=x&kind=newton-2&seed=7").get("mod"), None);
    assert_eq!(opened("solve?kind=newton-4&seed=7").get("f"), None);
}

#[test]
fn congruences_vary_in_degree_leading_coefficient_modulus_and_right_side() {
    for name in ["lifting-1", "lifting-2", "lifting-3", "singular-1", "singular-2", "singular-3", "joining-2"]
    {
        let problems: Vec<Link> =
            (0..60).map(|seed| ProblemKind::named(name).unwrap().problem(seed)).collect();
        let varieties = |of: fn(&Link) -> &str| problems.iter().map(of).collect::<BTreeSet<_>>().len();
        assert!(varieties(|link| &link.get("f").unwrap().split_once('^').unwrap().1[..1]) > 1, "{name}");
        assert!(varieties(|link| link.get("f").unwrap().split_once('x').unwrap().0) > 2, "{name}");
        assert!(varieties(|link| link.get("f").unwrap().split_once('=').unwrap().1) > 5, "{name}");
        assert!(varieties(|link| link.get("mod").unwrap()) > 1, "{name}");
    }
}

fn attempt(kind: &str, seed: u32, right: bool, time: u64) -> Attempt {
    Attempt { kind: kind.to_owned(), seed, right, time }
}

/// Users keep such files, so this one must open in every release, and may never be edited.
#[test]
fn progress_of_version_1_opens() {
    let attempts = progress::read(include_str!("../../tests/cases/progress-1.json")).unwrap();
    assert_eq!(attempts.len(), 6);
    assert_eq!(attempts[0], attempt("solve.lifting-1", 48213, true, 1_798_200_000_000));
    assert_eq!(progress::read(&progress::written(&attempts)), Ok(attempts.clone()));
    let standings = Standing::all(&attempts.into_iter().collect(), 1_798_201_000_000);
    let begun = standings.iter().filter(|standing| !standing.is_new());
    let begun: Vec<_> =
        begun.map(|it| (it.skill.id, it.level.number(), it.results.clone(), it.is_due())).collect();
    assert_eq!(
        begun,
        [
            ("lifting", 2, vec![true, true], false),
            ("singular", 1, vec![false, true], false),
            ("orders", 1, vec![false], true)
        ]
    );
}

#[test]
fn what_is_damaged_or_later_is_told_apart() {
    let good = progress::written(&[attempt("solve.lifting-1", 1, true, 5)]);
    let later = r#"{"format": "hensel-explorer-progress", "version": 2, "attempts": {"any": "shape"}}"#;
    assert_eq!(progress::read(later), Err(Unreadable::Later));
    let spoilt = [
        &good[..good.len() - 1],
        "",
        "null",
        "[]",
        &good.replace("true", "1"),
        &good.replace("hensel", "other"),
    ];
    for text in spoilt {
        assert_eq!(progress::read(text), Err(Unreadable::Damaged), "{text}");
    }
}

#[test]
fn attempts_merge_in_any_order_and_the_first_at_a_problem_stands() {
    let all = [
        attempt("a", 1, false, 10),
        attempt("a", 1, true, 20),
        attempt("b", 1, true, 15),
        attempt("a", 2, true, 5),
    ];
    let [forward, backward]: [Progress; 2] =
        [all.iter().cloned().collect(), all.iter().rev().chain(&all).cloned().collect()];
    assert_eq!((&forward, forward.news_in(all.to_vec())), (&backward, Vec::new()));
    assert_eq!(forward.attempts(), [all[3].clone(), all[0].clone(), all[2].clone()]);
}

/// The problems that a student is set, a minute apart, who gets right what `knows` says.
fn revise(names: &str, count: u64, knows: impl Fn(ProblemKind, usize) -> bool) -> Vec<(ProblemKind, Link)> {
    let (mut progress, mut dice, mut set) =
        (Progress::default(), Dice::of(3), Vec::<(ProblemKind, Link)>::new());
    for time in (0..count).map(|minute| minute * 60_000) {
        let left = set.last().map(|(_, link)| link.clone()).unwrap_or_default();
        let link = next_problem(&Tool::Revise.link().with("next", names), &left, &progress, time, &mut dice)
            .unwrap();
        let (kind, seed) = ProblemKind::of(&link).unwrap();
        let earlier = set.iter().filter(|(other, _)| other.skill == kind.skill).count();
        let news = progress.news_in(vec![attempt(&kind.full_id(), seed, knows(kind, earlier), time)]);
        assert_eq!(news.len(), 1);
        progress = progress.attempts().iter().cloned().chain(news).collect();
        set.push((kind, link));
    }
    set
}

#[test]
fn what_was_missed_comes_back_at_growing_intervals() {
    let set = revise("any", 150, |kind, earlier| kind.skill.id != "linear" || earlier > 0);
    let places: Vec<usize> = (0..set.len()).filter(|&place| set[place].0.skill.id == "linear").collect();
    let gaps: Vec<usize> = places.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert!(gaps[0] == 3 && gaps[1] > 6 && gaps[2] > 15, "{gaps:?}");
    assert!(set.windows(2).all(|pair| pair[0].0.skill != pair[1].0.skill));
    let first_course =
        CHAPTERS.iter().filter(|chapter| chapter.is_first_course).flat_map(|chapter| chapter.skills);
    assert_eq!(
        set.iter().map(|(kind, _)| kind.skill.id).collect::<BTreeSet<_>>(),
        first_course.map(|skill| skill.id).collect()
    );
}

#[test]
fn a_skill_is_due_after_a_time_that_grows_with_its_run() {
    let days_until_due = |run: u32| {
        let progress: Progress = (0..run).map(|seed| attempt("solve.linear-1", seed, true, 0)).collect();
        (0..).find(|days| Standing::all(&progress, days * DAY).iter().any(Standing::is_due)).unwrap()
    };
    assert_eq!([1, 2, 3, 4, 5, 9].map(days_until_due), [1, 3, 7, 16, 35, 35]);
}

#[test]
fn the_level_follows_the_results_and_a_problem_is_not_set_twice() {
    let levels = |set: &[(ProblemKind, Link)]| {
        set.iter().map(|(kind, _)| kind.level().unwrap().number()).collect::<Vec<_>>()
    };
    assert_eq!(
        levels(&revise("solve.dying", 11, |_, earlier| earlier < 6)),
        [1, 1, 2, 2, 3, 3, 3, 3, 2, 2, 1]
    );
    let few = revise("order.generators", 5, |_, _| false);
    assert_eq!(few.iter().map(|(_, link)| link.get("mod")).collect::<BTreeSet<_>>().len(), 5);
    let hard = Tool::Revise.link().with("next", "sqrt").with("level", 3);
    let problem = next_problem(&hard, &hard, &Progress::default(), 0, &mut Dice::of(1)).unwrap();
    assert_eq!((problem.get("kind"), problem.get("level")), (Some("digits-3"), Some("3")));
    let unknown = Tool::Revise.link().with("next", "nothing");
    assert_eq!(next_problem(&unknown, &unknown, &Progress::default(), 0, &mut Dice::of(1)), None);
}
