//! Check my answer, as a student reads it.

use super::solve::link;
use super::*;
use crate::math::testing::strategies::*;
use proptest::sample::select;

#[test]
fn verdicts() {
    let cases = [
        ("x^3+x+4", "343", "58"),
        ("x^3+x+4", "343", "x = -327"),
        ("x^3+x+4", "343", "2, 37, 327"),
        ("x^3+x+4", "343", "none"),
        ("x^2+1", "625", "182, 68"),
        ("x^2+7", "128", "±11"),
        ("x^2+1", "625", "182"),
        ("x^2+x+7", "27", "1 mod 3"),
        ("x^2+x+7", "27", "4 mod 18"),
        ("x^2+x+7", "81", "none"),
        ("x^2+x+7", "189", "13, 49, 76, 112, 139"),
        ("x^2+x+7", "189", "4"),
        ("x^2+x+7", "189", "49 mod 63"),
        ("x^3", "1000003^9", "0 mod 1000003^3"),
        ("x^3", "1000003^9", "0 mod 1000003^2"),
        ("x^2-1", "50!", "±1"),
        ("x", "1", "0"),
        ("x", "7", "0, seven"),
    ];
    let report = |(f, n, typed): &(&str, &str, &str)| {
        let link = Tool::Solve.link().with("f", f).with("mod", n).with("check", typed);
        format!("==== {f} mod {n}: {typed}\n{}\n", prose(&page(&link.to_string()), "check"))
    };
    insta::assert_snapshot!(cases.iter().map(report).collect::<String>());
}

#[test]
fn an_answer_is_checked_while_the_solution_is_hidden_and_outlasts_the_problem() {
    for way in ["hide=1", "practice=1", "hide=1&method=newton"] {
        let hidden = Link::parse(&format!("solve?f=x^2+x+7&mod=27&check=4&{way}")).0;
        let shown = page(&hidden.to_string());
        assert!(prose(&shown, "check").contains("2 solutions are missing"));
        let tells = |section: &Section| ["13", "22"].iter().any(|x| prose(&shown, &section.id).contains(x));
        assert!(!shown.sections.iter().any(tells), "{way}");
        assert_eq!(catalog::follow(&hidden, &Link::change("mod", 81)).get("check"), Some("4"));
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn every_verdict_agrees_with_brute_force(
        planting in planting(),
        n in select(&[27i64, 64, 36, 125, 189, 200, 7]),
        dropped in vec(any::<Index>(), 0..2),
        added in vec(-400..400i64, 0..2),
    ) {
        let f = planting.at(if n % 2 == 0 { 2 } else { 3 });
        let roots = naive_roots(&f, n);
        let is_kept = |x: &&i64| dropped.iter().all(|index| index.get(&roots) != *x);
        let given: Vec<i64> = roots.iter().filter(is_kept).chain(&added).copied().collect();
        let typed = if given.is_empty() { "none".to_owned() } else { format!("{given:?}") };
        let has_wrong = given.iter().any(|x| !roots.contains(&x.rem_euclid(n)));
        let missing = roots.iter().filter(|root| given.iter().all(|x| x.rem_euclid(n) != **root)).count();

        let said = prose(&page(&link(&f, &n.to_string()).with("check", typed).to_string()), "check");
        prop_assert_eq!(said.starts_with("Right."), !has_wrong && missing == 0, "{}", said);
        prop_assert_eq!(said.starts_with("Not right:"), has_wrong, "{}", said);
        let names_missing = said.contains(&format!("{missing} solution")) || given.is_empty();
        prop_assert!(missing == 0 || names_missing && (said.contains("branch") || said.contains("combination")));
    }
}

#[test]
fn a_class_with_too_large_a_modulus_is_not_every_solution() {
    let said = |typed: &str| {
        let system = Tool::Solve.asking("x=4 (mod 10), x=4 (mod 15)").with("check", typed);
        prose(&page(&system.to_string()), "check")
    };
    assert!(said("x ≡ 4 (mod 150)").contains("leaves out 34"));
    assert!(said("4, 34 mod 90").contains("leaves out 64"));
    assert!(said("5 mod 150").contains("is not a solution"));
    for whole in ["4, 34, 64 mod 90", "34 mod 30", "4 mod 30 or 4 mod 60"] {
        assert!(said(whole).contains("That is every solution"), "{whole}");
    }
}
