//! Moodle XML, after “Moodle XML format” in Moodle's documentation.

use super::html;
use super::xml::Xml;
use crate::document::{Quiz, QuizItem, Term};

/// Moodle keeps 255 characters of a category's name.
const TITLE_CHARACTERS: usize = 120;

/// Each place on the sheet is a category, from which a quiz can draw one question at random.
pub fn questions(Quiz { title, places }: Quiz) -> String {
    let category = category_name(&title);
    Xml::document("quiz", &[], |xml| {
        for (number, items) in (1..).zip(places) {
            xml.element("question", &[("type", "category")], |xml| {
                wrapped(xml, "category", &[], &format!("$course$/top/{category}/Problem {number:02}"));
                wrapped(xml, "info", &[("format", "html")], &html::paragraphs(&[title.to_text()]));
            });
            items.for_each(|item| question(xml, &item));
        }
    })
}

/// Moodle strips what looks like a tag from a name, and takes a single slash to start the next one.
fn category_name(title: &str) -> String {
    let short: String = title.chars().take(TITLE_CHARACTERS).collect();
    short.trim_matches(['/', ' ']).replace('<', "‹").replace('>', "›").replace('/', "//")
}

fn wrapped(xml: &mut Xml, name: &str, attributes: &[(&str, &str)], text: &str) {
    xml.element(name, attributes, |xml| xml.text("text", &[], text));
}

fn question(xml: &mut Xml, QuizItem { name, question, accepted, working }: &QuizItem) {
    xml.element("question", &[("type", if accepted.is_empty() { "essay" } else { "shortanswer" })], |xml| {
        wrapped(xml, "name", &[], name);
        wrapped(xml, "questiontext", &[("format", "html")], &html::paragraphs(question));
        wrapped(xml, "generalfeedback", &[("format", "html")], &html::blocks(working));
        xml.text("defaultgrade", &[], "1");
        match accepted.is_empty() {
            true => xml.text("responseformat", &[], "editor"),
            false => xml.text("usecase", &[], "0"),
        }
        for answer in accepted {
            wrapped(xml, "answer", &[("fraction", "100"), ("format", "moodle_auto_format")], answer);
        }
    });
}
