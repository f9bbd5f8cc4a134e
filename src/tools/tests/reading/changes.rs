//! A word that could change the answer is never lost.

use super::*;
use serde_json::Value;

const ADDITIONS: [&str; 5] = ["not", "odd", "abundant", "frob(2)", "with x > 1500"];

/// How it is read, and what is set aside. Nothing is solved.
fn reading(text: &str) -> Option<(String, String)> {
    let link = question(text, "");
    let reading = READER.read(&link, "f");
    let problems = reading
        .parts
        .iter()
        .map(|part| part.problem.as_ref().map(|problem| (problem.link(), &problem.want)).ok());
    let problems: Vec<_> = problems.collect();
    let said = |(link, want): &(Link, &crate::input::question::Want)| {
        format!(
            "{link} {:?}",
            (&want.claim, &want.from, &want.to, &want.start, std::mem::discriminant(&want.focus))
        )
    };
    let each: Vec<String> =
        problems.iter().map(|problem| problem.as_ref().map(said).unwrap_or_default()).collect();
    problems.iter().all(Option::is_some).then(|| (each.join(", "), reading.set_aside.join(" ")))
}

/// Each is put in at every space of every sentence that is read. The page quotes what it sets aside.
#[test]
fn a_negation_a_condition_or_a_function_changes_the_reading_or_is_quoted() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/cases/exercises.json")).unwrap();
    let texts = cases.iter().map(|case| case["params"]["f"].as_str().unwrap());
    // A program's import, a label, the bounds of a sum and the pattern of a series hold no sentence.
    let markup = ["import", "\\item[", "}[", "\\sum", "a_0 + a_1"];
    let texts = texts.filter(|text| !markup.iter().any(|markup| text.contains(markup)));
    let mut tried = 0;
    let mut lost = Vec::new();
    for (text, (before, _)) in texts.filter_map(|text| Some((text, reading(text)?))) {
        for (index, (place, _)) in text.match_indices(' ').enumerate() {
            let addition = ADDITIONS[(index + text.len()) % ADDITIONS.len()];
            let changed = format!("{} {addition}{}", &text[..place], &text[place..]);
            // The law that says where a number is a square speaks of the odd primes, asked or not.
            if before.starts_with("legendre") && changed.contains("odd primes") {
                continue;
            }
            tried += 1;
            if reading(&changed)
                .is_some_and(|(after, set_aside)| after == before && !set_aside.contains(addition))
            {
                lost.push(changed);
            }
        }
    }
    assert!(tried > 5000 && lost.is_empty(), "{lost:#?}");
}
