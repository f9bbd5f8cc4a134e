use super::*;
use crate::math::arith::Base;
use crate::math::congruence::Solutions;
use crate::math::roots::{Polygon, Scaled, Witness};
use crate::math::testing::{big, poly};
use crate::render::plain;
use std::path::Path;

fn sources(folder: &Path) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<std::fs::DirEntry>| match entry.unwrap().path() {
        path if path.is_dir() => sources(&path),
        path => vec![(path.display().to_string(), std::fs::read_to_string(path).unwrap())],
    };
    std::fs::read_dir(folder).unwrap().flat_map(read).collect()
}

#[test]
fn no_page_names_a_theorem_by_itself() {
    let names = [
        "theorem ",
        "theorem.",
        "theorem\"",
        "lemma",
        "’s criterion",
        "’s formula",
        "’s rule",
        "’s bound",
        "reciprocity",
    ];
    let pages = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/explain/pages"));
    assert!(pages.len() > 50);
    for (path, source) in pages {
        let code: Vec<&str> = source.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
        let code = code.join("").replace('\\', "");
        assert_eq!(names.iter().find(|name| code.contains(*name)), None, "{path}");
    }
}

fn solved(f: &[i64], n: i64) -> Solutions {
    crate::tools::solve::solutions(poly(f), &[(big(n), 1)]).unwrap()
}

#[test]
fn hensels_lemma_needs_its_hypotheses() {
    let five = Base::new(big(5));
    let is_simple = |f: &[i64], roots: &[i64]| {
        SimpleRoots::of(&poly(f), &roots.iter().map(|&x| big(x)).collect::<Vec<_>>(), &five).is_some()
    };
    assert!(is_simple(&[1, 0, 1], &[2, 3]));
    assert!(!is_simple(&[1, -2, 1], &[1]) && !is_simple(&[1, 0, 1], &[2, 1]) && !is_simple(&[1, 0, 1], &[]));
    assert!(SingularRoot::of(&big(10), &five).is_some() && SingularRoot::of(&big(4), &five).is_none());

    let is_close = |order: usize| {
        let scaled = Scaled { poly: poly(&[0]), content: 0, is_whole: true };
        CloseGuess::of(&Witness { scaled, a: big(1), value_order: Some(order), slope_order: 1 }, &five)
            .is_some()
    };
    assert!(is_close(3) && !is_close(2));
    let two = Base::new(big(2));
    assert!(OddSquare::of(&big(-7), &two).is_some() && OddSquare::of(&big(5), &two).is_none());
}

#[test]
fn the_other_theorems_need_theirs() {
    let three = Base::new(big(3));
    let forms = |depth, level| {
        [
            LinearTaylor::of(&three, depth, level).is_some(),
            QuadraticTaylor::of(&three, depth, level).is_some(),
        ]
    };
    assert_eq!([forms(1, 2), forms(1, 3), forms(1, 4)], [[true, false], [false, true], [false, false]]);

    let local = &solved(&[1], 11).locals[0];
    let is_undone =
        |e: i64, c: i64| UnitPower::of(&big(e), &big(c), local).map(|power| power.undone().is_some());
    assert_eq!([is_undone(3, 2), is_undone(5, 2), is_undone(3, 22)], [Some(true), Some(false), None]);

    let are_coprime = |moduli: [i64; 3]| CoprimeModuli::of(moduli.map(big).into()).is_some();
    assert!(are_coprime([4, 9, 5]) && !are_coprime([6, 5, 9]));
    assert!(
        DistinctPrimes::of(&solved(&[0], 12)).is_some() && DistinctPrimes::of(&solved(&[0], 9)).is_none()
    );
    assert!(QuadraticRule::of(&poly(&[1, 0, 1])).is_some() && QuadraticRule::of(&poly(&[1, 2, 1])).is_none());

    let is_eisenstein = |f: &[i64]| {
        let edge = OneEdge::of(&Polygon::of(&poly(f), &three))?;
        Some(plain::text(&edge.irreducible(&three)).contains("Eisenstein"))
    };
    assert_eq!([&[3, 0, 1][..], &[9, 0, 3], &[9, 0, 1]].map(is_eisenstein), [Some(true), Some(false), None]);
}
