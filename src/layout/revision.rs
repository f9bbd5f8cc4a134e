//! The skills of a course, with how each stands.

use super::{Act, Element};
use crate::catalog::common::{FINAL, LEVEL, NEXT};
use crate::catalog::{Tool, revise};
use crate::course::revision::{DAY, Standing, chosen_level};
use crate::course::{CHAPTERS, Chapter, Level};
use crate::link::Link;

const SHOWN_RESULTS: usize = 5;

fn practise(link: &Link, names: String, label: &str) -> Element {
    Element::button(Some(Act::Go(Tool::Revise.link().and(revise::carried(link)).and(NEXT.to(names)))))
        .text(label)
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn skills(link: &Link, standings: &[Standing]) -> Element {
    let is_final = FINAL.is_on(link);
    let only_final = Element::button(Some(Act::Step(FINAL.to(!is_final))))
        .with("role", "checkbox")
        .with("aria-checked", is_final);
    let controls = Element::of_class("div", "controls").children([
        practise(link, revise::ANY.to_owned(), "Next problem").with("class", "primary"),
        levels(link),
        only_final.text("Ask only for the final answer"),
    ]);
    let chapters = CHAPTERS.iter().map(|each| chapter(each, link, standings));
    Element::new("div").children([
        Element::new("h1").text("Revise"),
        Element::new("p").text(&summary(standings)),
        controls,
        legend().hidden(standings.iter().all(Standing::is_new)),
        Element::of_class("div", "chapters").children(chapters),
    ])
}

fn levels(link: &Link) -> Element {
    let option = |level: Option<Level>| {
        let number = level.map(Level::number);
        let button = Element::button(Some(Act::Step(LEVEL.to_optional(number))));
        let label = number.map_or_else(|| "Automatic".to_owned(), |number| format!("Level {number}"));
        button.with("aria-pressed", level == chosen_level(link)).text(&label)
    };
    let options = [None].into_iter().chain(Level::ALL.map(Some)).map(option);
    Element::of_class("span", "switch").with("role", "group").with("aria-label", "Level").children(options)
}

fn summary(standings: &[Standing]) -> String {
    let results = || standings.iter().flat_map(|standing| &standing.results);
    let done = format!(
        "You have done {}, {} with no slip.",
        counted(results().count(), "problem"),
        results().filter(|right| **right).count()
    );
    match (results().count(), standings.iter().filter(|standing| standing.is_due()).count()) {
        (0, _) => "The next problem comes from the first four topics, and from any other skill that you have begun. \
                   What you miss comes back soon, and what you get right comes back later and later."
            .to_owned(),
        (_, 0) => format!("{done} No skill is due again yet."),
        (_, 1) => format!("{done} One skill is due again."),
        (_, due) => format!("{done} {due} skills are due again."),
    }
}

fn legend() -> Element {
    let mark = |class: &str| Element::of_class("span", "marks").child(Element::of_class("i", class));
    Element::of_class("p", "note")
        .child(mark("right"))
        .text("No slip and no skip. Two in a row raise the level.")
        .child(Element::new("br"))
        .child(mark("missed"))
        .text("A slip or a skip, even if the answer was right in the end.")
}

fn chapter(chapter: &Chapter, link: &Link, standings: &[Standing]) -> Element {
    let names: Vec<String> = chapter.skills.iter().map(|skill| skill.full_id()).collect();
    let mixed = practise(link, names.join(","), "Mix these")
        .with("aria-label", format!("Mix these: {}", chapter.name));
    let own = standings.iter().filter(|standing| chapter.skills.contains(standing.skill));
    Element::new("section").children([
        Element::new("header").children([Element::new("h2").text(chapter.name), mixed]),
        Element::new("ul").children(own.map(|standing| skill(standing, link))),
    ])
}

fn skill(standing: &Standing, link: &Link) -> Element {
    let Standing { skill, results, .. } = standing;
    let last = &results[results.len().saturating_sub(SHOWN_RESULTS)..];
    let word = |right: &bool| if *right { "right" } else { "missed" };
    let marks = (!last.is_empty()).then(|| {
        Element::of_class("span", "marks")
            .with("role", "img")
            .with(
                "aria-label",
                format!("Last results: {}", last.iter().map(word).collect::<Vec<_>>().join(", ")),
            )
            .children(last.iter().map(|right| Element::of_class("i", word(right))))
    });
    let row = Element::new("li").with("data-skill", skill.full_id());
    row.classes(&[("due", standing.is_due())]).children([
        Element::of_class("span", "skill").text(skill.name),
        Element::of_class("span", "note").children(marks).text(&how_it_stands(standing)),
        practise(link, skill.full_id(), "Practise").with("aria-label", format!("Practise {}", skill.name)),
    ])
}

fn how_it_stands(standing: &Standing) -> String {
    let days = usize::try_from(standing.time_left().div_ceil(DAY)).unwrap_or(usize::MAX);
    let problems = counted(standing.problems_left(), "problem");
    let when = match () {
        () if standing.is_new() => return "Not begun".to_owned(),
        () if standing.is_due() => "due now".to_owned(),
        () if standing.is_missed() => format!("due in {problems}"),
        () => format!("due in {problems} or {}", counted(days, "day")),
    };
    format!("Level {} of 3 · {when}", standing.level.number())
}
