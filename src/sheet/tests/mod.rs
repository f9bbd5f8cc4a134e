//! Sheets as a lecturer would try them.

mod files;
mod pasting;

use super::sameness::fingerprint;
use super::*;
use crate::catalog;
use crate::document::{Block, Control, Inline};
use crate::render::plain;
use serde_json::Value;
use std::collections::BTreeSet;

fn answer(link: &str) -> Value {
    serde_json::from_str(&run(link)).unwrap()
}

fn link(text: &str) -> Link {
    Link::parse(text).0
}

fn versions(link: &str) -> Vec<Vec<String>> {
    let got = answer(link);
    serde_json::from_value(got["versions"].clone()).unwrap_or_else(|_| panic!("{link}: {got}"))
}

fn lines(page: &Page) -> Vec<String> {
    let blocks = page.sections.iter().flat_map(|section| &section.blocks);
    let line = |block: &Block| match block {
        Block::Lead(text) | Block::Paragraph(text) | Block::Note(text) | Block::Finding { text, .. } => {
            Some(plain::text(text))
        }
        _ => None,
    };
    blocks.filter_map(line).collect()
}

/// Where each button with this label leads.
fn pressed(at: &Link, name: &str) -> Vec<Link> {
    let page = Desk::default().page(at).unwrap();
    let blocks = page.sections.into_iter().flat_map(|section| section.blocks);
    let controls =
        blocks.flat_map(|block| if let Block::Controls(controls) = block { controls } else { Vec::new() });
    let buttons = controls.flat_map(|control| match control {
        Control::Button { label, action } => Vec::from_iter(action.map(|action| (label, action))),
        Control::Switch { options, .. } | Control::Menu { options, .. } => options,
        _ => Vec::new(),
    });
    buttons
        .filter(|(label, _)| plain::text(label) == name)
        .map(|(_, action)| catalog::follow(at, &action))
        .collect()
}

#[test]
fn thirty_mixed_versions_have_no_repeat_and_many_different_problems() {
    for seed in [1, 2, 77] {
        let all = versions(&format!("sheet?kinds=mixed:12&versions=30&seed={seed}"));
        let prints =
            |version: &Vec<String>| version.iter().map(|it| fingerprint(&link(it))).collect::<BTreeSet<_>>();
        let tools = |version: &Vec<String>| version.iter().map(|it| link(it).tool).collect::<Vec<_>>();
        assert_eq!(all.len(), 30);
        assert!(all.iter().all(|version| prints(version).len() == 12 && tools(version) == tools(&all[0])));
        let different = all.iter().flat_map(prints).collect::<BTreeSet<_>>().len();
        println!("seed {seed}: {different} different problems of 360");
        assert!(different >= 250);
        assert!(all.iter().flatten().all(|problem| answer(problem)["error"].is_null()));
    }
}

#[test]
fn versions_agree_in_degree_and_nearly_in_their_moduli() {
    let all = versions("sheet?kinds=lifting-2:2,singular-2,joining-1,order.generators-1&versions=12");
    for (first, later) in all[1..].iter().flat_map(|version| all[0].iter().zip(version)) {
        let [m, n] = [first, later].map(|problem| link(problem).get("mod").unwrap().parse::<u32>().unwrap());
        assert!(
            m < 2 * n && n < 2 * m && first.contains("x%5E3") == later.contains("x%5E3"),
            "{first} and {later}"
        );
    }
}

#[test]
fn no_version_of_a_linear_problem_ends_at_the_gcd_unless_all_do() {
    let all = versions("sheet?kinds=several.diophantine-2:24,linear-2:12&versions=4");
    let is_cut_short = |problem: &String| answer(problem)["count"] == "0";
    assert!(all[0].iter().any(is_cut_short) && !all[0].iter().all(is_cut_short));
    for (first, later) in all[1..].iter().flat_map(|version| all[0].iter().zip(version)) {
        assert_eq!(is_cut_short(first), is_cut_short(later), "{first} and {later}");
    }
}

/// Lecturers keep links to their sheets, so no line of this snapshot may ever change.
#[test]
fn a_link_always_gives_the_same_sheet() {
    let sheets = [
        "kinds=mixed:18&versions=2",
        "kinds=simple:3,roots.polygon:2,several.jacobian-1:2&seed=4294967295&largest=30",
        "kinds=order.generators-1:2,mixed:3&versions=4&seed=0&largest=20&replaced=order.generators-1.2.3",
    ];
    let written = |query| {
        versions(&format!("sheet?{query}")).iter().map(|it| it.join("\n") + "\n\n").collect::<String>()
    };
    insta::assert_snapshot!(sheets.map(written).concat());
}

#[test]
fn problems_that_are_the_same_after_reduction_count_as_one() {
    for (one, other, is_same) in [
        ("solve?f=x^2=17&mod=27", "solve?f=x^2+10&mod=3^3", true),
        ("solve?f=2x^2+9x=4&mod=9", "solve?f=x^2-2 (mod 9)&method=newton", true),
        ("solve?f=x=1 (mod 3), x=2 (mod 5)", "solve?f=2x=4 (mod 5), x=4 (mod 3)", true),
        ("solve?f=3x=3&mod=9", "solve?f=x=1&mod=9", false),
        ("solve?f=x^2=3&mod=27", "solve?f=x^2=6&mod=27", false),
        ("power?x=3^100&mod=7", "power?x=10^106&mod=7", true),
        ("power?x=3^100&mod=7", "power?x=4&mod=11", false),
        ("legendre?a=-2&n=13", "legendre?a=11&n=13&method=gauss", true),
        ("legendre?a=2&n=13", "legendre?a=5&n=13", false),
        ("several?f=4x+6y=2", "several?f=2x+3y=1", true),
        ("padic?x=2/6&p=5", "padic?x=1/3&p=5", true),
        ("matrix?a=1 2; 3 5&mod=7", "matrix?a=8 2; 3 -2&mod=7", true),
    ] {
        assert_eq!(fingerprint(&link(one)) == fingerprint(&link(other)), is_same, "{one} and {other}");
    }
}

#[test]
fn no_modulus_is_above_the_largest() {
    for (kinds, largest) in
        [("simple:4,composite:2,lifting-3:3,system:2", 50), ("mixed:16", 30), ("mixed:5", 11)]
    {
        for problem in versions(&format!("sheet?kinds={kinds}&largest={largest}&versions=5")).concat() {
            let link = link(&problem);
            let inline = link
                .get("f")
                .unwrap_or_default()
                .split("mod ")
                .skip(1)
                .map(|rest| rest.split(')').next().unwrap());
            for n in [link.get("mod"), link.get("n")].into_iter().flatten().chain(inline) {
                assert!(
                    crate::tools::field(&Link::change("n", n), "n").integer().unwrap() <= largest.into(),
                    "{problem}"
                );
            }
        }
    }
}

#[test]
fn a_sheet_that_cannot_be_made_says_why_and_where_and_its_repair_works() {
    for (query, field, place, cause, is_repaired) in [
        ("kinds=simple:2, lifting:3", "kinds", 10..17, "no kind of problem “lifting”", true),
        ("kinds=polygon:2", "kinds", 0..7, "no kind", true),
        ("kinds=simple:two", "kinds", 0..10, "how many", false),
        ("kinds=simple:60,dying:41", "kinds", 10..18, "up to 100", false),
        ("kinds=simple,order.generators-1:6", "kinds", 7..27, "after 5 of them", true),
        ("kinds=splitting:1&largest=50", "largest", 0..2, "start at 81", true),
        ("kinds=simple&largest=1", "largest", 0..1, "at least 2", false),
        ("kinds=simple&versions=201", "versions", 0..3, "from 1 to 200", false),
        ("kinds=simple&seed=-1", "seed", 0..2, "from 0", false),
        ("title=Nothing", "kinds", 0..0, "Name some kinds", false),
        ("own=x=1 mod 7%0A%0A 𝑥^2 %2B+ = 1 mod 5", "own", 18..19, "missing", false),
        ("own=x^2+1", "own", 0..5, "no modulus", false),
    ] {
        let error = &answer(&format!("sheet?{query}"))["error"];
        assert!(error["message"].as_str().is_some_and(|message| message.contains(cause)), "{query}: {error}");
        assert_eq!(
            (&error["field"], &error["start"], &error["end"]),
            (&field.into(), &place.start.into(), &place.end.into()),
            "{query}"
        );
        if is_repaired {
            versions(error["offers"][0].as_str().unwrap());
        }
    }
}

#[test]
fn own_problems_come_last_and_one_that_cannot_be_read_keeps_its_place() {
    let own = "3. Is 5 a square mod 11?\r\n\n\\item Prove that there are \\emph{infinitely} many \
               primes.\n\n(a) x^2=2 mod 7 \
               (b) x^2=3 mod 11";
    let sheet = link("sheet?kinds=simple:2").with("own", own);
    assert_eq!(versions(&sheet.to_string())[0].len(), 5);
    let said = lines(&Desk::default().page(&sheet).unwrap());
    assert_eq!(said[0], "A sheet of 5 problems.");
    assert!(said[1].starts_with("Not solved: problem 4 is on the sheet"), "{said:?}");
    assert!(said.contains(&"3. Is 5 a square mod 11?".to_owned()), "{said:?}");
    assert!(said.contains(&"4. Prove that there are infinitely many primes.".to_owned()));
    let answers = lines(&Desk::default().page(&sheet.with("part", "answers")).unwrap()).join("\n");
    assert!(
        ["not solved here", "3, 4 (mod 7)", "5, 6 (mod 11)"].iter().all(|part| answers.contains(part)),
        "{answers}"
    );

    let all = versions("sheet?kinds=order.generators-1:4&own=Find all primitive roots of 13&versions=9");
    assert!(
        all.iter().all(
            |version| answer(&version[4])["phi"] == "12" && !version.contains(&"order?mod=13".to_owned())
        )
    );
}

#[test]
fn replacing_changes_one_problem_and_outlasts_other_changes() {
    let start = link("sheet?kinds=lifting-1:3,order.generators-1:4&versions=3&seed=5&version=2");
    let before = versions(&start.to_string());
    let mut at = start.clone();
    let mut drawn = BTreeSet::from([before[1][1].clone()]);
    for _ in 0..6 {
        at = pressed(&at, "Replace").remove(1);
        let mut after = versions(&at.to_string());
        assert!(drawn.insert(std::mem::replace(&mut after[1][1], before[1][1].clone())));
        assert_eq!(after, before);
    }
    let replaced = versions(&at.to_string());
    assert_eq!(versions(&catalog::follow(&at, &Link::change("title", "Week 3")).to_string()), replaced);
    let longer = versions(&pressed(&at, "More").remove(0).with("versions", 4).to_string());
    assert_eq!((&longer[1][..3], &longer[1][4..]), (&replaced[1][..3], &replaced[1][3..]));

    let full = pressed(&link("sheet?kinds=order.generators-1:5"), "Replace").remove(0);
    assert!(
        lines(&Desk::default().page(&full).unwrap())
            .iter()
            .any(|line| line.contains("every problem of this kind"))
    );
    assert_eq!(
        versions("sheet?kinds=simple&replaced=,.,simple.1.0,simple.9.1,x.1.99999999999999999999"),
        versions("sheet?kinds=simple")
    );
}

#[test]
fn the_picker_writes_the_field() {
    let at = link("sheet?kinds=lifting-1:2,power.powers-2&seed=9");
    let kinds = |name: &str| {
        pressed(&at, name).iter().map(|it| it.get("kinds").unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(kinds("Level 3"), ["lifting-3:2,power.powers-2:1", "lifting-1:2,power.powers-3:1"]);
    assert_eq!([kinds("Fewer"), kinds("Remove")].concat(), ["lifting-1:1,power.powers-2:1", "lifting-1:2"]);
    assert_eq!(kinds("Lifting simple roots"), ["lifting-1:3,power.powers-2:1"]);
    assert_eq!(kinds("Orders"), ["lifting-1:2,power.powers-2:1,order.orders-1:1"]);
    assert_eq!(pressed(&at, "Orders")[0].get("seed"), Some("9"));
    for example in catalog::Tool::Sheet.spec().examples {
        assert!(!versions(&catalog::Tool::Sheet.example(example).to_string()).is_empty());
    }
}
