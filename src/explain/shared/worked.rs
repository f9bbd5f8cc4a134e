//! The page of a problem that has one answer to check, and whose working is a list of findings.

use super::checking::{self, hidden_answer, hides_answer};
use super::question::Question;
use super::view::View;
use super::working::{Explained, Finding, Findings, Followed};
use crate::catalog::worked::LINES_FROM;
use crate::document::{Block, Control, Page, Role, Section, Text};

pub struct Worked {
    pub statement: Text,
    /// The lead first.
    pub answer: Vec<Block>,
    /// The choice of method, which is left out if there is only one.
    pub switch: Option<Control>,
    /// What the first finding starts from.
    pub opening: Option<Text>,
    /// What the later slides of a deck still need of the problem or the opening.
    pub recap: Option<Text>,
    pub findings: Vec<Finding>,
    /// A picture, and further reading.
    pub others: Vec<Section>,
    /// Asks for the whole answer, and so marks a student's own.
    pub question: Question,
    /// A field of the form that this problem does not read.
    pub unused_field: Option<&'static str>,
}

impl Worked {
    pub fn new(statement: Text, lead: Text, findings: Vec<Finding>, question: Question) -> Self {
        let answer = vec![Block::Lead(lead)];
        Self {
            statement,
            answer,
            switch: None,
            opening: None,
            recap: None,
            findings,
            others: Vec::new(),
            question,
            unused_field: None,
        }
    }

    pub fn page(self, view: &View) -> Explained {
        let Self { statement, answer, switch, opening, recap, findings, others, question, unused_field } =
            self;
        let unused_fields = Vec::from_iter(unused_field.map(str::to_owned));
        let mut check =
            checking::section(&|typed| vec![question.mark(typed).unwrap_or_else(|hint| hint)], view);
        check.blocks.insert(1, Block::Note(question.prompt.clone()));
        if hides_answer(view) {
            let sections = vec![hidden_answer(Vec::new()), check];
            return Followed::default().on(Page { statement, sections, unused_fields, ..Page::default() });
        }
        let is_choice =
            |switch: &Control| matches!(switch, Control::Switch { options, .. } if options.len() > 1);
        let switch = switch
            .filter(|switch| is_choice(switch) && !view.is_presenting())
            .map(|switch| Block::Controls(vec![switch]));
        let opening = opening.map(|text| Block::Finding { text, current: false });
        let opening = opening.into_iter().chain(recap.and_then(|recap| view.recap(|| recap))).collect();
        let findings = Findings { opening, list: findings };
        let (blocks, followed) = findings.cursor(&LINES_FROM, view).follow(&findings, view);
        let working = switch.into_iter().chain(blocks).collect();
        let mut sections = vec![
            Section::new("answer", "Answer", Role::Answer, answer),
            check,
            Section::new("table", "The working", Role::WholeWorking, working),
        ];
        sections.extend(others);
        followed
            .on(Page { statement, sections, unused_fields, ..Page::default() })
            .ending_in(view, &|| Some(question.clone()))
    }
}
