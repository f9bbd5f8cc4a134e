//! A document as passages of words and formulas.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// Stands for a formula among the words of a line.
pub const FORMULA: char = '§';

#[derive(Clone, Debug, Default)]
pub struct Line {
    pub words: String,
    /// One for each [`FORMULA`] in the words.
    pub formulas: Vec<String>,
}

pub enum Passage {
    Headline(Line),
    Section(Line),
    Paragraph(Line),
    /// A row's working: its title and its steps.
    Working(Vec<Line>),
    /// The titles, and then the rows.
    Table(Vec<Vec<Line>>),
}

impl Line {
    pub fn of_formula(formula: String) -> Self {
        Self { words: FORMULA.to_string(), formulas: vec![formula] }
    }

    /// The formula, if the line has nothing else.
    pub fn lone_formula(&self) -> Option<&str> {
        self.formulas.first().map(String::as_str).filter(|_| self.words.trim().chars().eq([FORMULA]))
    }

    pub fn written(&self) -> String {
        let mut formulas = self.formulas.iter();
        let write = |c: char| match formulas.as_slice() {
            [_, ..] if c == FORMULA => format!("${}$", formulas.next().map_or("", String::as_str)),
            _ => c.to_string(),
        };
        self.words.chars().map(write).collect()
    }

    fn push_formula(&mut self, tex: &str) {
        self.words.push(FORMULA);
        self.formulas.push(tex.trim_matches('`').trim().to_owned());
    }
}

pub fn passages(markdown: &str) -> Vec<Passage> {
    let mut passages = Vec::new();
    let mut line = Line::default();
    let mut is_in_steps = false;
    for event in Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES) {
        match (event, passages.last_mut()) {
            (Event::Text(words) | Event::Code(words), _) => line.words += &words.replace(FORMULA, " "),
            (Event::SoftBreak | Event::HardBreak, _) => line.words.push(' '),
            (Event::InlineMath(tex), _) => line.push_formula(&tex),
            // A display holds its own punctuation.
            (Event::DisplayMath(tex), _) => {
                tex.split("\\quad").for_each(|part| line.push_formula(part.trim_end_matches([' ', ',', '.'])))
            }
            (Event::Start(Tag::List(first_number)), _) => is_in_steps = first_number.is_some(),
            (Event::Start(Tag::Table(_)), _) => passages.push(Passage::Table(Vec::new())),
            (Event::Start(Tag::TableHead | Tag::TableRow), Some(Passage::Table(rows))) => {
                rows.push(Vec::new())
            }
            (Event::End(TagEnd::TableCell), Some(Passage::Table(rows))) => {
                rows.last_mut().expect("a cell lies in a row").push(std::mem::take(&mut line));
            }
            (Event::End(TagEnd::Item), Some(Passage::Working(steps))) if is_in_steps => {
                steps.push(std::mem::take(&mut line));
            }
            (Event::End(TagEnd::Heading(level)), _) => {
                passages.push(heading(level, std::mem::take(&mut line)))
            }
            (Event::End(TagEnd::Paragraph | TagEnd::Item), _) => {
                passages.push(Passage::Paragraph(std::mem::take(&mut line)));
            }
            _ => {}
        }
    }
    passages
}

fn heading(level: HeadingLevel, line: Line) -> Passage {
    match level {
        HeadingLevel::H1 => Passage::Headline(line),
        HeadingLevel::H2 => Passage::Section(line),
        HeadingLevel::H3 => Passage::Paragraph(line),
        _ => Passage::Working(vec![line]),
    }
}
