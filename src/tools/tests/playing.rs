//! A student who plays a problem in practice, and knows the answers.

use super::*;
use crate::catalog::common::{FINAL, GUESS, PRACTICE};
use crate::course::ProblemKind;
use crate::explain::{Question, View};
use num_bigint::BigInt;
use std::collections::BTreeMap;

struct Student {
    session: Session,
    link: Link,
    page: Page,
}

impl Student {
    fn at(link: Link) -> Self {
        let mut session = Session::default();
        let link = link.and(PRACTICE.to(true));
        let page = session.page(&link).unwrap_or_else(|refusal| panic!("{link}: {refusal:?}"));
        Self { session, link, page }
    }

    fn follow(&mut self, action: &Link) {
        self.link = catalog::follow_shown(&self.link, self.page.read_as(), action);
        self.page = self.session.page(&self.link).unwrap();
        assert_eq!(self.page.warnings, Vec::<String>::new(), "{}", self.link);
    }

    fn controls(&self) -> impl Iterator<Item = &Control> {
        let blocks = section(&self.page, "practice").blocks.iter();
        blocks.flat_map(|block| if let Block::Controls(controls) = block { &controls[..] } else { &[] })
    }

    fn button(&self, name: &str) -> Option<Link> {
        self.controls().find_map(|control| match control {
            Control::Button { label, action } if plain::text(label) == name => action.clone(),
            _ => None,
        })
    }

    fn press(&mut self, name: &str) {
        self.follow(
            &self.button(name).unwrap_or_else(|| panic!("{}: no {name} in {}", self.link, self.said())),
        );
    }

    fn said(&self) -> String {
        prose(&self.page, "practice")
    }

    fn prompt(&self) -> String {
        plain::text(self.page.lead().unwrap())
    }

    fn question(&mut self) -> Question {
        let explained = self.session.answer(&self.link).unwrap().explain(&View::new(&self.link));
        let mut asked = explained.questions.into_iter().chain(explained.finale.question);
        asked.find(|question| plain::text(&question.prompt) == self.prompt()).unwrap()
    }

    /// The tool marks some questions itself. They ask for the solutions of the problem, or of one congruence.
    fn right_answer(&mut self) -> String {
        let question = self.question();
        let solution = plain::text(&question.solution());
        if let Some(index) = question.options().iter().position(|option| *option == solution) {
            return index.to_string();
        } else if solution.starts_with("there") {
            let answer = self.session.answer(&self.link).unwrap().json();
            let points = answer["solutions"].to_string().replace('"', "").replace('[', "(").replace(']', ")");
            let is_long = answer["solutions"].as_array().unwrap().len() > 6;
            return if is_long { answer["count"].as_str().unwrap() } else { &points[1..points.len() - 1] }
                .to_owned();
        } else if question.has_solution() {
            let listed: Vec<String> = question.expected().iter().map(BigInt::to_string).collect();
            return if solution.contains('…') { listed.join(", ") } else { solution };
        }
        let prompt = self.prompt();
        let mut parts = self.link.get("f").unwrap().split(',').map(|part| Tool::Solve.asking(part));
        let is_asked = |part: &Link| {
            let modulus =
                part.get("f").unwrap().split_once("(mod ").map(|(_, rest)| rest.trim_end_matches(')'));
            modulus.is_some_and(|n| prompt.contains(&format!("(mod {n})")))
        };
        let asked = parts.find(is_asked).unwrap_or_else(|| self.link.clone());
        let answer = Session::default().answer(&asked).unwrap().json();
        let answer = if answer["parts"].is_array() { &answer["parts"][1] } else { &answer };
        let number = |value: &serde_json::Value| value.as_str().unwrap().parse::<BigInt>().unwrap();
        let class = |class: &serde_json::Value| {
            format!("{} mod {}", number(&class["residue"]), number(&class["modulus"]))
        };
        let classes: Vec<String> = answer["classes"].as_array().unwrap().iter().map(class).collect();
        if classes.is_empty() { "none".to_owned() } else { classes.join(", ") }
    }

    fn answer(&mut self, typed: &str) {
        let entry = self
            .controls()
            .find_map(|control| if let Control::Entry(it) = control { Some(it) } else { None });
        let with = entry.map(|entry| entry.with.clone()).unwrap_or_default();
        self.follow(&with.and(GUESS.to(typed.to_owned())));
    }

    /// Returns the prompts that were answered.
    fn play(&mut self) -> Vec<String> {
        let mut prompts = Vec::new();
        while !self.prompt().starts_with("Finished") {
            assert!(prompts.len() < 60, "{}: {prompts:#?}", self.link);
            if self.button("Show the next step").is_some() {
                self.press("Show the next step");
                continue;
            }
            prompts.push(self.prompt());
            let typed = self.right_answer();
            self.answer(&typed);
            self.press("Continue");
        }
        prompts
    }
}

#[test]
fn equations_in_integers_are_played_to_their_end() {
    for f in [
        "12x+20y-30z=2",
        "x+y+z=100, 5x+3y+z/3=100, x>0, y>0, z>0",
        "x+y=5, x-y=2",
        "x+2y+5z=10, x>=0, y>=0, z>=0",
        "3x+5y=47, x>0, y>0",
    ] {
        let mut student = Student::at(Tool::Several.link().with("f", f));
        assert!(student.play().len() > 1, "{f}");
        assert_eq!(student.page.went_right, Some(true), "{f}");
    }
}

#[test]
fn the_roots_modulo_a_prime_are_asked_for_once() {
    for problem in ["solve?f=x^38+4x^12+2x&mod=7", "solve?f=x^2+6x+1&mod=41&method=square"] {
        let prompts = Student::at(Link::parse(problem).0).play();
        assert!(prompts.last().unwrap().starts_with("What are the roots"), "{prompts:?}");
    }
}

const SEEDS: u32 = 10;

#[test]
fn every_kind_is_played_to_its_end_with_no_question_asked_three_times() {
    for (kind, seed) in ProblemKind::all().flat_map(|kind| (0..SEEDS).map(move |seed| (kind, seed))) {
        let mut student = Student::at(kind.problem(seed));
        let prompts = student.play();
        assert_eq!(student.page.went_right, Some(true), "{}", student.link);
        assert!(student.page.has_role(crate::document::Role::Answer));
        let mut times: BTreeMap<String, usize> = BTreeMap::new();
        for prompt in &prompts {
            *times
                .entry(prompt.replace(|sign: char| sign.is_ascii_digit() || sign == '−', ""))
                .or_default() += 1;
        }
        assert!(times.values().all(|count| *count <= 2), "{}: {prompts:#?}", student.link);
    }
}

#[test]
fn every_kind_takes_a_final_answer_and_leads_a_wrong_one_into_the_steps() {
    for (kind, seed) in ProblemKind::all().flat_map(|kind| (0..SEEDS / 3).map(move |seed| (kind, seed))) {
        let mut student = Student::at(kind.problem(seed));
        student.press("Give only the final answer");
        assert_eq!(student.page.sections.len(), 1, "{}", student.link);
        let start = student.link.clone();
        assert_eq!((student.play().len(), student.page.went_right), (1, Some(true)), "{start}");

        let mut student = Student::at(start.clone());
        student.answer("5?/");
        assert_eq!(student.page.went_right, None, "{}: {}", student.link, student.said());
        let mut wrong = ["77777", "1", "2", "none", "9 9 9 9 9 9", "x+77"].into_iter();
        while student.page.went_right != Some(false) {
            student = Student::at(start.clone());
            student.answer(wrong.next().unwrap_or_else(|| panic!("{start}")));
        }
        let labels = ["Go to the step that went wrong", "Find it step by step"];
        student.press(labels.iter().find(|label| student.button(label).is_some()).unwrap());
        assert!(!student.play().is_empty());
    }
}

#[test]
fn a_wrong_final_answer_leads_to_the_step_that_went_wrong() {
    for (problem, typed, asked) in [
        ("x^3+x+4&mod=343", "3", "roots"),
        ("x^3+x+4&mod=343", "9", "root 2 mod 7"),
        ("x^3+x+4&mod=343", "65", "16 + 49t"),
        ("x^2+1&mod=25", "7", "roots"),
        ("x^2=1&mod=15", "1, 14", "How many"),
    ] {
        let mut student = Student::at(Link::parse(&format!("solve?f={problem}")).0.and(FINAL.to(true)));
        student.answer(typed);
        student.press("Go to the step that went wrong");
        assert!(student.prompt().contains(asked), "{problem}, {typed}: {}", student.prompt());
    }
}

#[test]
fn a_step_is_filled_in_only_after_two_answers_that_were_right_at_once() {
    let link = || Link::parse("solve?f=x^2+1&mod=5^6").0;
    let asked = Student::at(link()).play().len();
    let mut student = Student::at(link());
    let mut skipped = 0;
    while student.button("Skip").is_some() || student.button("Show the next step").is_some() {
        let name = if student.button("Skip").is_some() { "Skip" } else { "Show the next step" };
        skipped += usize::from(name == "Skip");
        student.press(name);
    }
    assert!(asked <= 8 && skipped >= 20, "{asked} and {skipped}");
    assert_eq!(student.page.went_right, Some(false));
}

#[test]
fn a_pasted_question_with_parts_is_filled_in_within_its_part() {
    let text = "(a) Solve x^2 = 2 mod 7. (b) Solve x^2 + 1 = 0 mod 5^5.";
    let mut student = Student::at(Tool::Solve.asking(text).with("item", 2));
    assert!(student.play().len() <= 8);
    assert_eq!((student.link.get("item"), student.link.get("f")), (Some("2"), Some(text)));
}

#[test]
fn the_values_of_two_unknowns_need_no_comma() {
    for typed in
        ["x=-27+13n y=9-4n", "x = -1 + 13t and y = 1 - 4t", "y=1-4k x=13k-1", "x = 12 + 13t, y = -3 - 4t"]
    {
        let mut student = Student::at(Link::parse("several?f=12x+39y=27&final=1").0);
        student.answer(typed);
        assert!(student.button("Continue").is_some(), "{typed}: {}", student.said());
    }
}

#[test]
fn no_button_names_how_a_problem_turns_out() {
    let student =
        Student::at(crate::course::with_generated(Link::parse("solve?kind=dying&seed=1&final=1").0));
    let to = |name: &str| student.button(name).unwrap().to_string();
    assert_eq!(to("Next problem"), "revise?final=1&next=solve");
    assert_eq!(to("Another like this"), "revise?final=1&next=solve.dying");
    assert_eq!(student.controls().count(), 5);
}
