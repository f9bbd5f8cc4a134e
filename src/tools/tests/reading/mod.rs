//! Questions in words: how they are read, what their pages say, and what their links do.

mod changes;
mod pages;
mod spellings;

use super::*;
use crate::tools::READER;

fn question(f: &str, modulus: &str) -> Link {
    Tool::Solve.link().with("f", f).with("mod", modulus)
}

/// One to a line: the text, with ⏎ for a line break and ¦ before the modulus field, or @ and a whole link.
pub fn questions() -> impl Iterator<Item = (&'static str, Link)> {
    include_str!("questions.txt").lines().map(|line| {
        let (f, modulus) = line.split_once('¦').unwrap_or((line, ""));
        (
            line,
            line.strip_prefix('@')
                .map_or_else(|| question(&f.replace('⏎', "\n"), modulus), |link| Link::parse(link).0),
        )
    })
}

fn readable(link: &Link) -> String {
    let pairs: Vec<String> = link.parameters().iter().map(|(name, text)| format!("{name}={text}")).collect();
    format!("{}?{}", link.tool, pairs.join("&"))
}

/// What a reader of the page learns: the headline and the lead of each problem, or the refusal with its offers.
fn said(link: &Link) -> String {
    let mut session = Session::default();
    let each = match session.answer(link) {
        Ok(answer) => answer.each_problem(),
        Err(refusal) => {
            let place = refusal.span.cut(link.get(&refusal.field).unwrap_or_default())[1];
            let offer = |offer: &crate::input::Offer| {
                format!("    [{}] {}\n", offer.label, readable(&offer.taken_from(link)))
            };
            return format!(
                "    at {place:?}: {}\n{}",
                refusal.message,
                refusal.buttons().iter().map(offer).collect::<String>()
            );
        }
    };
    let write = |change: &Link| {
        let page = session.page(&link.clone().changed_by(change)).unwrap();
        let others = page.reading.iter().flat_map(|reading| &reading.others);
        let others: String =
            others.map(|(label, link)| format!("    or [{label}] {}\n", readable(link))).collect();
        format!(
            "    {}\n      {}\n{others}",
            plain::text(&page.statement),
            page.lead().map(plain::text).unwrap_or_default()
        )
    };
    each.iter().map(write).collect()
}

#[test]
fn readings() {
    insta::assert_snapshot!(
        questions().map(|(line, link)| format!("{line}\n{}", said(&link))).collect::<String>()
    );
}

#[test]
fn no_word_has_two_meanings_in_one_language() {
    assert_eq!(READER.repeated_words(), [""; 0]);
}

#[test]
fn a_name_cannot_make_a_question_of_any_length() {
    let refusal = |text: String| Session::default().answer(&question(&text, "")).err().unwrap().message;
    let long = format!("[[{}, 2], [3, 4]]", "1".repeat(5_000));
    for (a, uses) in [("[[1, 2], [3, 4]]", 3_000), (&long, 50)] {
        let message =
            refusal(format!("Let A = {a} and B = [[0, 1], [1, 1]]. Find {}B mod 5.", "A*".repeat(uses)));
        assert!(message.contains("would make the question too long"), "{message}");
    }
    assert!(refusal("Invert ".to_owned() + &"A = [[1, 2], [3, 4]], ".repeat(41)).contains("Paste fewer"));
}
