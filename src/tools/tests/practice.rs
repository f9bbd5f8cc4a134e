use super::*;
use crate::tools::export;

fn verdict(query: &str, guess: &str) -> String {
    prose(&page(&format!("{query}&practice=1&guess={guess}")), "practice").lines().last().unwrap().to_owned()
}

#[test]
fn usual_slips_are_diagnosed() {
    let digit = "solve?f=x^3+x+4&mod=7^3&step=1&ask=1";
    let cases = [
        (digit, "2", "Right."),
        (digit, "−5", "Right."),
        (digit, "5", "Check the sign"),
        (digit, "14", "wrong modulus"),
        (digit, "3", "Not quite"),
        (digit, "t=2", "Right."),
        (digit, "x = 2", "Right."),
        (digit, "2 mod 7", "Right."),
        (digit, "-5", "Mod 7 we read −5 as 2"),
        (digit, "9", "9 would be 2 mod 7, but it looks like a next x"),
        (digit, "2 mod 5", "That is mod 5, and the question is mod 7"),
        ("solve?f=x^3+x+4&mod=7^3&step=1&ask=2", "16", "Right."),
        ("solve?f=x^3+x+4&mod=7^3&upto=1&ask=1", "9", "As an x it is wrong"),
        ("solve?f=x^3+x+4&mod=7^3&upto=1&ask=1", "16", "That is the next x"),
        ("solve?f=x^3+x+4&mod=7^3&upto=1&ask=1", "5", "Check the sign"),
        ("solve?f=x^3+x+4&mod=7^3&upto=1&ask=2", "2", "That is the digit t"),
        ("solve?f=x^2-6x+34&mod=5^4&upto=1", "5", "Right."),
        ("solve?f=x^2-6x+34&mod=5^4&upto=1", "1", "you cannot divide by it"),
        ("solve?f=x^2-6x+34&mod=5^4&upto=1&ask=1", "3 mod 5", "Right."),
        ("solve?f=x^2+x+7&mod=189", "3^3 * 7", "Right."),
        ("solve?f=x^2+x+7&mod=189&upto=2", "5", "The counts multiply"),
        ("solve?f=x^2+x+7&mod=189&upto=join.6", "13 mod 63", "3 solutions are missing"),
        (digit, "two", "whole numbers"),
        ("solve?f=x^2+1&mod=25&step=1&ask=1", "7", "the next x"),
        ("solve?f=x^2+1&mod=25", "3", "a branch is missing"),
        ("solve?f=x^2+1&mod=9", "none", "Right."),
        ("solve?f=x^2-4x+13&mod=81&tree=plain&step=1", "1", "you cannot divide by it"),
        ("solve?f=x^2-3x&mod=27&step=2", "1", "A branch is missing"),
        ("solve?f=x^2-3x&mod=27&step=0&ask=1", "0", "Count how often 3 divides"),
        ("padic?x=1/3&p=5", "1", "divided by 3"),
        ("arithmetic?x=4&y=4&p=5&step=1", "0", "The carry 1 is missing"),
    ];
    for (query, guess, expected) in cases {
        assert!(verdict(query, guess).contains(expected), "{query}, {guess}: {}", verdict(query, guess));
    }
}

#[test]
fn generated_problems_are_of_their_kind() {
    for seed in 0..150 {
        let answer = |kind: &str| -> serde_json::Value {
            serde_json::from_str(&crate::run(&format!("solve?kind={kind}&seed={seed}"))).unwrap()
        };
        let types = |kind: &str| -> String {
            answer(kind)["primes"][0]["nodes"]
                .as_array()
                .unwrap()
                .iter()
                .map(|node| node["type"].as_str().unwrap())
                .collect()
        };
        assert_eq!((types("simple"), types("splitting")), ("BAAAAAA".to_owned(), "BBBAAAA".to_owned()));
        assert!(["BB", "BBB"].contains(&types("dying").as_str()) && answer("dying")["count"] == "0");
        assert!(
            answer("composite")["primes"].as_array().unwrap().len() > 1
                && answer("composite")["count"] != "0"
        );
    }
}

/// Links with seeds are kept by their users, so this snapshot must never change.
#[test]
fn a_seed_always_gives_the_same_problem() {
    let kinds = Tool::ALL.iter().flat_map(|tool| tool.spec().kinds);
    insta::assert_snapshot!(
        kinds
            .flat_map(|kind| [1, 2, u32::MAX].map(|seed| format!(
                "{} {seed} {}\n",
                kind.id,
                kind.problem(seed).to_string().replace("%5E", "^").replace("%29", ")")
            )))
            .collect::<String>()
    );
}

#[test]
fn every_tool_has_a_worksheet_and_can_be_practised() {
    for tool in Tool::ALL {
        for seed in [0, 8, 16, u32::MAX] {
            let link = tool.link().with("seed", seed);
            let sheet = export::file(&mut Session::default(), &link, "worksheet.md").unwrap();
            assert_eq!(sheet.split_once("# Answer key").unwrap().1.matches("\n## ").count(), 8);
            let link = catalog::with_generated(link).with("practice", 1);
            assert!(prose(&page(&link.to_string()), "practice").contains('?'), "{link}");
            explore(&link, 10);
        }
    }
}
