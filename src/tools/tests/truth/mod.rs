//! The working of every tool, recomputed by the checker. docs/checking.md says what that covers.

mod problems;
mod sentences;
mod views;

use crate::catalog::Tool;
use crate::course::ProblemKind;
use crate::explain::View;
use crate::link::Link;
use crate::tools::Session;
use hensel_checker::{Statement, Verdict, check};
use std::collections::BTreeMap;
use std::io::Write;

/// Of each kind of generated problem. Five times as many awkward ones are drawn.
const SEEDS: u32 = 2;

/// What became of each different statement. One that any view lets the checker read counts as read.
#[derive(Default)]
struct Survey {
    verdicts: BTreeMap<(String, String), Verdict>,
    /// Each with a link that shows it.
    faults: BTreeMap<String, String>,
}

impl Survey {
    fn of(problems: &[Link]) -> Self {
        let mut survey = Self::default();
        for (document, link) in problems.iter().flat_map(views::documents) {
            survey.add(&document, &link);
        }
        survey
    }

    fn add(&mut self, document: &str, place: &str) {
        let report = check(document);
        self.faults.extend(report.faults().into_iter().map(|fault| (fault, place.to_owned())));
        for Statement { formula, sentence, verdict } in report.statements {
            let known = self.verdicts.entry((formula, sentence)).or_insert(verdict);
            if *known == Verdict::Unread || verdict == Verdict::True {
                *known = verdict;
            }
        }
    }

    fn count(&self, wanted: Verdict) -> usize {
        self.verdicts.values().filter(|verdict| **verdict == wanted).count()
    }

    fn assert_sound(&self, name: &str) {
        let [read, unread, given, open] = [Verdict::True, Verdict::Unread, Verdict::Given, Verdict::Open]
            .map(|verdict| self.count(verdict));
        // Past the test runner, which would keep it back.
        let _ = writeln!(
            std::io::stderr(),
            "{name}: read {read} of {} numeric statements, beside {given} that define or suppose and {open} \
             that stay open",
            read + unread
        );
        let shown: Vec<String> =
            self.faults.iter().take(20).map(|(fault, link)| format!("{fault}\n    at {link}")).collect();
        assert!(shown.is_empty(), "{name} has {} faults:\n{}", self.faults.len(), shown.join("\n"));
        let samples = self.verdicts.iter().filter(|(_, verdict)| **verdict == Verdict::Unread);
        let samples: Vec<_> = samples.step_by(unread / 20 + 1).map(|((formula, _), _)| formula).collect();
        assert!(
            read > 0 && read >= 9 * unread,
            "{name} has too much that cannot be read, such as {samples:#?}"
        );
    }
}

fn assert_sound(tool: Tool) {
    Survey::of(&problems::of(tool, SEEDS)).assert_sound(tool.spec().id);
}

// These two take about as long as each other, and run side by side.
#[test]
fn nothing_false_is_said_of_a_congruence() {
    assert_sound(Tool::Solve);
}

#[test]
fn nothing_false_is_said_by_any_other_tool() {
    Tool::ALL.iter().copied().filter(|tool| *tool != Tool::Solve).for_each(assert_sound);
}

/// Every view of each would take minutes, and the views are those of the problems above.
#[test]
fn nothing_false_is_said_in_the_working_of_a_graded_problem() {
    let mut survey = Survey::default();
    for link in ProblemKind::all().flat_map(|kind| (0..2 * SEEDS).map(move |seed| kind.problem(seed))) {
        let page = Session::default().answer(&link).unwrap().explain(&View::unfolded(&link)).page;
        survey.add(&views::written(&page), &link.to_string());
    }
    survey.assert_sound("generated problems");
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen_test::wasm_bindgen_test]
fn nothing_false_is_said_where_a_word_has_32_bits() {
    let problems: Vec<Link> = Tool::ALL.iter().flat_map(|&tool| problems::of(tool, 0)).collect();
    Survey::of(&problems).assert_sound("every tool");
}

/// The formula with its first number raised by 1. Half of all numbers have the same symbol, so that gets a wrong sign.
fn with_slip(formula: &str) -> Option<String> {
    if formula.starts_with("\\left(\\frac") {
        return Some(format!("-{formula}"));
    }
    let is_number = |(at, c): &(usize, char)| c.is_ascii_digit() && !formula[..*at].ends_with("_{");
    let (start, _) = formula.char_indices().find(is_number)?;
    let length = formula[start..].bytes().take_while(u8::is_ascii_digit).count();
    let number: num_bigint::BigInt = formula[start..start + length].parse().ok()?;
    Some(format!("{}{}{}", &formula[..start], number + 1, &formula[start + length..]))
}

#[test]
fn a_slip_planted_in_any_tools_working_is_found() {
    for tool in Tool::ALL {
        let link = tool.link().and(tool.spec().kinds[0].problem(1));
        let document =
            views::written(&Session::default().answer(&link).unwrap().explain(&View::unfolded(&link)).page);
        let statements = check(&document).statements.into_iter().filter(|it| it.verdict == Verdict::True);
        let plant = |Statement { formula, .. }: Statement| {
            let planted =
                document.replacen(&format!("${formula}$"), &format!("${}$", with_slip(&formula)?), 1);
            (planted != document).then(|| check(&planted).count(Verdict::False) > 0)
        };
        let found: Vec<bool> = statements.filter_map(plant).collect();
        let caught = found.iter().filter(|&&is_found| is_found).count();
        // A changed number may leave a statement true, as in 0·5 = 0 or in an inequality.
        assert!(caught > 0 && 3 * caught >= 2 * found.len(), "{link}: {caught} of {}", found.len());
    }
}

#[test]
fn nothing_false_is_said_in_a_lesson() {
    let mut survey = Survey::default();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/learn")).unwrap() {
        let path = entry.unwrap().path();
        let source = std::fs::read_to_string(&path).unwrap();
        // Each figure and each exercise is read as a section, with a paragraph for each of its lines.
        let as_prose = |(index, part): (usize, &str)| match index % 2 {
            0 => part.to_owned(),
            _ => format!("## {}", part.replace('\n', "\n\n")),
        };
        let document: String = source.split("```").enumerate().map(as_prose).collect();
        let is_lesson = path.file_name().unwrap().as_encoded_bytes()[0].is_ascii_digit();
        assert!(check(&document).count(Verdict::True) >= 3 || !is_lesson, "little can be read of {path:?}");
        survey.add(&document, &path.display().to_string());
    }
    survey.assert_sound("learn");
}
