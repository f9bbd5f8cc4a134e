//! Systems, linear congruences, high powers, and expansions in any base.

use super::*;
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Columns, Expansion, Operation, Period, Written};
use crate::tools::export;
use proptest::sample::select;
use serde_json::{Value, json};

fn link(tool: &str, fields: &[(&str, &str)]) -> Link {
    fields.iter().fold(Link::to(tool), |link, (name, text)| link.with(name, text))
}

fn solve(f: &str) -> Link {
    link("solve", &[("f", f)])
}

fn answer(link: &Link) -> Value {
    serde_json::from_str(&crate::run(&link.to_string())).unwrap()
}

const WORKED: [&str; 12] = [
    "x = 2 (mod 3), x = 3 (mod 5), x = 2 (mod 7)",
    "x = 3 (mod 4), x = 5 (mod 6), 2x = 1 (mod 9)",
    "x^2 = 1 (mod 24), 5x = 17 (mod 18)",
    "x = 1 (mod 5), x = 1 (mod 6), x = 2 (mod 4)",
    "x^2 = 2 (mod 5), x = 1 (mod 3)",
    "x^2 = 1 (mod 120120), x^3 = x (mod 85)",
    "35x = 14 (mod 126)",
    "6x = 5 (mod 9)",
    "17x + 3 = 0 (mod 43)",
    "x^65537 = 2790 (mod 61*53)",
    "x^100 + x^7 = 2 (mod 7)",
    "x^30000 = 1 (mod 1000003)",
];

#[test]
fn workings() {
    let report = |f: &&str| format!("## {f}\n{}\n\n", prose(&page(&solve(f).to_string()), "table"));
    insta::assert_snapshot!(WORKED.iter().map(report).collect::<String>());
}

#[test]
fn each_can_be_explored_practised_and_shown() {
    for f in WORKED {
        for (name, value) in
            [("method", "textbook"), ("method", "digits"), ("practice", "1"), ("view", "present")]
        {
            explore(&solve(f).with(name, value), 25);
        }
    }
}

#[test]
fn the_steps_of_a_system_pass_through_each_congruence_and_come_back_the_same_way() {
    let mut trail = vec![catalog::follow(
        &solve("x^2 = 2 (mod 49), x = 1 (mod 2), 3x = 1 (mod 5)"),
        &Link::change("step", 0),
    )];
    let stepper = |link: &Link| page(&link.to_string()).stepper.unwrap();
    while let Some(next) = stepper(&trail[trail.len() - 1]).next {
        trail.push(catalog::follow(&trail[trail.len() - 1], &next));
    }
    let mut parts: Vec<Option<&str>> = trail.iter().map(|link| link.get("part")).collect();
    parts.dedup();
    assert_eq!(parts, [None, Some("1"), None, Some("3"), None]);
    for pair in trail.windows(2) {
        let back = catalog::follow(&pair[1], &stepper(&pair[1]).previous.unwrap());
        assert_eq!(page(&back.to_string()), page(&pair[0].to_string()), "{}", pair[1]);
    }
}

#[test]
fn an_answer_to_a_system_is_marked() {
    let system = solve("x^2 = 5 mod 11 and x = 3 mod 4");
    let verdict = |typed: &str| prose(&page(&system.clone().with("check", typed).to_string()), "check");
    assert!(verdict("7, 15").starts_with("Right."));
    assert!(verdict("7").contains("Nothing that you gave is 4 mod 11, which also solves congruence (1)"));
    assert!(verdict("7, 15, 4").contains("4 fails congruence (2). It is 0 mod 4"));
    let expected = json!({ "right": false, "missing": "1", "wrong": [{ "x": "3", "modulus": "11" }] });
    assert_eq!(answer(&system.clone().with("check", "3, 7"))["check"], expected);
}

#[test]
fn a_file_has_the_working_of_every_congruence() {
    let file = export::file(&mut Session::default(), &solve(WORKED[2]), "page.md").unwrap();
    let places = ["Congruence (1) alone", "Congruence (2) alone", "Joining them"]
        .map(|title| file.find(title).unwrap());
    assert!(places.is_sorted());
}

#[test]
fn the_problem_is_given_as_a_line_for_other_programs() {
    let line = |f: &str, ending: &str| {
        export::file(&mut Session::default(), &solve(f), &format!("problem.{ending}")).unwrap()
    };
    let problems = ["x^3 + x = 4 mod 13", "x^2 = 2 mod 49", "x^2 = 5 mod 11, 3x = 1 mod 4"];
    insta::assert_snapshot!(
        problems.map(|f| ["sage", "gp", "py"].map(|ending| line(f, ending)).concat()).concat()
    );
    for f in problems {
        assert_eq!(answer(&solve(&line(f, "sage")))["classes"], answer(&solve(f))["classes"]);
    }
}

#[test]
fn what_is_still_too_large_says_why() {
    let message = |f: &str| answer(&solve(f))["error"]["message"].as_str().unwrap().to_owned();
    assert!(message("x^1000001 + x^77777 + 1 mod 2^127-1").contains("lower the degree only to"));
    assert!(message("x^(2^126) = x mod 2^127-1").contains("roots"));
}

#[test]
fn series_subscripts_and_residues_give_their_fraction() {
    let read = |digits: &str, p: &str| {
        answer(&link("rational", &[("digits", digits), ("p", p), ("first", "highest")]))
    };
    for (digits, p, fraction) in [
        ("2 + 3·5 + 5² + 3·5³ + O(5⁴)", "5", "1/3"),
        ("$2 + 3\\cdot 5 + 5^2 + 3 \\cdot 5^3 + \\cdots$", "5", "1/3"),
        ("2*5^-1 + 3 + 5 + 3*5^2 + \\mathcal{O}(5^{3})", "5", "1/15"),
        ("O(7^3)", "7", "0"),
        ("\\ldots\\overline{6}7_{10}", "10", "1/3"),
        ("…(13)2₅", "5", "1/3"),
        ("34 mod 101", "", "1/3"),
        ("Mod(-34, 101)", "", "-1/3"),
        ("x ≡ 667 (mod 10^3)", "", "1/3"),
    ] {
        assert_eq!(read(digits, p)["fraction"], fraction, "{digits}");
    }
    for digits in ["2 + 3*7 + O(7^4)", "…(13)2_7"] {
        assert!(read(digits, "5")["error"]["offers"][0].as_str().unwrap().contains("p=7"), "{digits}");
    }
    assert!(
        prose(&page("padic?x=1/15&p=5"), "answer")
            .contains("2·5^(−1) + 3 + 5 + 3·5^2 + 5^3 + 3·5^4 + O(5^5)")
    );
    let roots = |a: &str| answer(&link("sqrt", &[("a", a), ("p", "7"), ("n", "3")]));
    for a in ["√2", "sqrt(2)", "\\(\\sqrt{\\frac{4}{2}}\\)", "Sqrt[2]"] {
        assert_eq!(roots(a), roots("2"), "{a}");
    }
    assert!(["√2+1", "sqrt(2)+(2)", "\\sqrt[3]{2}"].iter().all(|a| roots(a)["error"].is_object()));
}

#[test]
fn a_matrix_is_offered_without_its_headings() {
    let offered = |a: &str| {
        let offer = answer(&link("matrix", &[("a", a)]))["error"]["offers"][0]
            .as_str()
            .map(|offer| Link::parse(offer).0);
        offer.map(|offer| answer(&offer))
    };
    for a in [
        "Table 1\n1 2\n3 5",
        "Costs: 1 2; 3 5",
        "x,y\n1,2\n3,5",
        "Prices in 2024\n\n\tA\tB\nrow one\t1\t2\nrow two\t3\t5",
        "r1 1 2\nr2 3 5",
        "     [,1] [,2]\n[1,]    1    2\n[2,]    3    5",
        "   0  1\n0  1  2\n1  3  5",
    ] {
        assert_eq!(offered(a), Some(answer(&link("matrix", &[("a", "1 2; 3 5")]))), "{a}");
    }
    assert!(["1 2 3\n4 5\n6 7", "1 x\n3 5"].iter().all(|a| offered(a).is_none()));
}

proptest! {
    #![proptest_config(config(400))]

    /// The digits of a result, read back, are the result. So are those of the column method.
    #[test]
    fn fractions_have_expansions_in_any_base(
        [a, c] in [-400..400i64, 1..400i64],
        [b, d] in [1..90i64, 1..90i64],
        p in 2..37i64,
        operation in select(&[Operation::Add, Operation::Subtract, Operation::Multiply, Operation::Divide]),
    ) {
let x = Fraction::new(big(a), big(b));
let y = Fraction::new(big(c), big(d));
let base = Base::new(big(p));
        let found = Expansion::of(x.clone(), base.clone(), 100, 1000, 100);
        let Period::Listed(length) = found.period else { panic!("a period is below its denominator") };
        let start = found.preperiod;
        let [leading, period] = [0..start, start..start + length].map(|places| found.digits(places));
        prop_assert!(a == 0 || found.digits(0..1) != [big(0)]);
        prop_assert_eq!(Written { lowest: found.valuation, leading, period }.exact(&base), Some(x.clone()));
        let worked = Columns::of(operation, &x, &y, &base, 8);
        let expected = operation.apply(&x, &y).shifted(&base, -worked.lowest[2]).residue(&base, 8);
        let digits: Vec<_> = worked.columns.into_iter().map(|column| column.digit).collect();
        prop_assert_eq!(digits, base.digits(&expected, 8));
    }
}
