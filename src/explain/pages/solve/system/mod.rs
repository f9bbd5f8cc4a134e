//! The page for several congruences in one unknown. Each has its own working as a part, which `part` chooses.

mod joining;
mod marking;

use super::treatment::{Treatment, TreePanels, in_order};
use super::{answer, check, linear, methods};
use crate::catalog::common::{PRACTICE, ROW, STEP};
use crate::catalog::solve::{METHOD, PART, UPTO, method_of};
use crate::catalog::worked::LINES_FROM;
use crate::document::{Block, Control, Page, Role, Section, Term, Text, text};
use crate::explain::shared::checking::{hidden_answer, hides_answer};
use crate::explain::shared::expression::reading_notes;
use crate::explain::shared::notation::{number, polynomial};
use crate::explain::shared::working::{Finding, Findings, Followed, Parts};
use crate::explain::{Explained, View};
use crate::input::{Congruence, ExprKind};
use crate::link::Link;
use crate::math::congruence::System;
use num_traits::Zero;

const CONGRUENCES_IN_THE_HEADLINE: usize = 6;
const CONGRUENCES_IN_A_SWITCH: usize = 8;
const READING_NOTES: usize = 4;

pub struct SystemPage<'a> {
    pub reads: &'a [Congruence],
    pub system: &'a System,
}

/// "(2)".
fn label(index: usize) -> Text {
    format!("({})", index + 1).to_text()
}

impl SystemPage<'_> {
    pub fn page(&self, view: &View) -> Explained {
        let all = &self.system.all;
        let letter = self.reads[0].letter;
        let is_hidden = hides_answer(view);
        let answer = match is_hidden {
            true => hidden_answer(self.reading_notes()),
            false => answer::of_set(letter, number(&all.n), all, self.notes(), view),
        };
        let mut page = Page {
            statement: self.statement(view),
            sections: vec![answer, check::section(self.system, view)],
            unused_fields: Vec::from_iter(self.reads[0].inline_modulus.then(|| "mod".to_owned())),
            ..Page::default()
        };
        let (sections, followed) = match self.followed_part(view) {
            _ if is_hidden => Default::default(),
            Some(part) => self.within_part(part, view),
            None => self.whole(view),
        };
        page.sections.extend(sections);
        followed.on(page).ending_in(view, &|| check::only_question(self.system, view))
    }

    fn numbered(&self, part: usize) -> Text {
        text!("#label #it", label = label(part), it = answer::statement(&self.reads[part]))
    }

    /// A deck repeats it on every slide, so there it has the numbers by which the working cites the congruences.
    fn statement(&self, view: &View) -> Text {
        let write = |part: usize| {
            if view.is_deck { self.numbered(part) } else { answer::statement(&self.reads[part]) }
        };
        let shown = (0..self.reads.len()).take(CONGRUENCES_IN_THE_HEADLINE).map(write);
        let more = self.reads.len().saturating_sub(CONGRUENCES_IN_THE_HEADLINE);
        Text::join(shown.chain((more > 0).then(|| text!("and #more more", more))), ", ")
    }

    fn reading_notes(&self) -> Vec<Text> {
        let mut notes = Vec::new();
        for note in self.reads.iter().flat_map(|read| reading_notes(read, Text::default())) {
            if notes.len() < READING_NOTES && !notes.contains(&note) {
                notes.push(note);
            }
        }
        notes
    }

    fn notes(&self) -> Vec<Text> {
        let lcm = text!(
            "Solutions are counted mod #n, the least common multiple of the moduli.",
            n = self.system.all.n
        );
        let first = if self.system.all.count.is_zero() { joining::conflict(self.system) } else { lcm };
        let probable = self.system.each.iter().find_map(answer::probable_primes);
        [first].into_iter().chain(self.reading_notes()).chain(probable).collect()
    }

    /// Whether it says x ≡ a as it stands.
    fn is_solved(&self, part: usize) -> bool {
        let Congruence { left, right, modulus, .. } = &self.reads[part];
        let is_residue = right
            .as_ref()
            .is_some_and(|right| matches!(&right.kind, ExprKind::Number(a) if *a < modulus.value));
        left.kind == ExprKind::Unknown && is_residue
    }

    /// Whether it takes more than moving a number across.
    fn has_working(&self, part: usize) -> bool {
        let own = &self.system.each[part];
        !own.locals.is_empty() && !linear::is_monic(own)
    }

    /// The congruences that are solved first, each in one finding.
    fn parts(&self) -> Parts {
        Parts {
            parameter: &PART,
            summed_up: (0..self.reads.len()).filter(|&part| !self.is_solved(part)).collect(),
        }
    }

    fn findings(&self, view: &View) -> Findings {
        let letter = self.reads[0].letter;

        let solve = |part: usize| {
            let own = &self.system.each[part];
            let found = match answer::few_classes(own) {
                Some(classes @ [_, ..]) => {
                    text!("gives #classes", classes = answer::by_modulus(letter, own, classes))
                }
                _ => text!("has #list", list = answer::solution_list(letter, own)),
            };
            let prompt =
                text!("Solve congruence #it. List its solutions, or say “none”.", it = self.numbered(part));
            let recap = text!("#label #found", label = label(part), found);
            let finding = Finding::new(text!("Congruence #recap.", recap)).recalled_as(recap);
            if answer::few_classes(own).is_some() {
                finding.asking(check::question(prompt, own, view))
            } else {
                finding
            }
        };
        let mut findings: Vec<Finding> = self.parts().summed_up.into_iter().map(solve).collect();
        let mut joining = joining::findings(self.system, letter, view);
        if let Some((first, join)) = findings.first_mut().zip(joining.first_mut()) {
            first.head(text!("Each congruence alone"));
            if self.system.conflict.len() != 1 {
                join.head(text!("Joining them"));
            }
        }
        findings.extend(joining);
        let is_in_headline = view.is_deck && self.reads.len() <= CONGRUENCES_IN_THE_HEADLINE;
        let listed = (!is_in_headline)
            .then(|| Block::Values((0..self.reads.len()).map(|part| self.numbered(part)).collect()));
        Findings { opening: Vec::from_iter(listed), list: findings }
    }

    fn named_part(&self, view: &View) -> Option<usize> {
        view.number(&PART, 1..self.reads.len() + 1).map(|number| number - 1)
    }

    /// The congruence whose own steps are being followed.
    fn followed_part(&self, view: &View) -> Option<usize> {
        let is_stepping = view.has(&STEP) || view.has(&UPTO) || view.is_practising() || view.is_presenting();
        self.named_part(view).filter(|_| is_stepping && !view.unfolded)
    }

    fn treat(&self, part: usize, link: &Link, view: &View) -> Option<Treatment> {
        view.within(link, |view| methods::treat(&self.reads[part], &self.system.each[part], view))
    }

    /// A congruence's working, named after it.
    fn working_of(&self, part: usize, working: Section) -> Section {
        let statement = Block::Finding { text: answer::statement(&self.reads[part]), current: false };
        let blocks = [statement].into_iter().chain(working.blocks).collect();
        Section::new("part", text!("Congruence #label alone", label = label(part)), working.role, blocks)
    }

    /// A congruence's own sections, as they stand inside the system.
    fn sections_of(
        &self,
        part: usize,
        primes: Vec<Section>,
        working: Section,
        tree: Option<TreePanels>,
    ) -> Vec<Section> {
        primes.into_iter().chain(in_order([self.working_of(part, working)], tree)).collect()
    }

    fn tree_of(&self, part: usize, mut tree: TreePanels) -> TreePanels {
        let f = polynomial(&*self.system.each[part].f.poly, 'x');
        tree.figure.blocks.push(Block::Note(text!(
            "For congruence #label, $f(x) = #f$.",
            label = label(part),
            f
        )));
        tree.further.retain(|section| section.role != Role::Aside);
        tree
    }

    fn part_switch(&self, part: usize) -> Block {
        let count = self.reads.len();
        let go = |part: usize| PART.to(part + 1);
        Block::Controls(match count {
            ..=CONGRUENCES_IN_A_SWITCH => {
                let options = (0..count).map(|part| (label(part), go(part))).collect();
                vec![Control::Switch { label: "Congruence".to_owned(), options, chosen: part }]
            }
            _ => vec![
                Control::button("Previous", part.checked_sub(1).map(go)),
                Control::Label(text!("Congruence #label", label = label(part))),
                Control::button("Next", (part + 1 < count).then(|| go(part + 1))),
            ],
        })
    }

    fn whole(&self, view: &View) -> (Vec<Section>, Followed) {
        let findings = self.findings(view);
        let cursor = findings.cursor(&LINES_FROM, view);
        let (mut blocks, mut followed) = cursor.follow(&findings, view);
        let plain = Link::to(&view.link.tool);
        // Practice asks for the finding of a congruence at once, without going through its working.
        let last_step = |part: usize| {
            let link = plain.clone().and(METHOD.to(method_of(view.link)));
            let is_toured = self.has_working(part) && !view.is_practising();
            Some(is_toured.then(|| self.treat(part, &link, view))??.followed.last_step)
        };
        followed.stepper = followed.stepper.map(|own| self.parts().outside(own, &cursor, last_step));
        let mut sections = Vec::new();
        if cursor.is_stepping() || view.is_presenting() {
            // No row opens here, so a `row` is reported.
            view.read(&ROW, |_| None::<()>);
        } else if !view.is_deck {
            sections = self.beside(&mut blocks, view);
        }
        sections.insert(0, Section::new("table", "The working", Role::WholeWorking, blocks));
        // A file is handed in, so it has the working of every congruence, before they are joined.
        let in_file = (0..self.reads.len()).filter(|&part| view.unfolded && self.has_working(part));
        let workings =
            in_file.filter_map(|part| Some(self.working_of(part, self.treat(part, &plain, view)?.working)));
        (workings.chain(sections).collect(), followed)
    }

    /// The tree and the working of the chosen congruence. With no tree, the switch joins the system's own `blocks`.
    fn beside(&self, blocks: &mut Vec<Block>, view: &View) -> Vec<Section> {
        let first_worked = || (0..self.reads.len()).find(|&part| self.has_working(part));
        let part = self.named_part(view).or_else(first_worked).unwrap_or(0);
        let unstepped = view.link.clone().changed_by(&STEP.removed().and(PRACTICE.removed()));
        let Some(Treatment { primes, working, tree: Some(tree), .. }) = self.treat(part, &unstepped, view)
        else {
            blocks.push(self.part_switch(part));
            return Vec::new();
        };
        let mut tree = self.tree_of(part, tree);
        tree.figure.title = text!("The tree of congruence #label", label = label(part));
        tree.figure.blocks.insert(0, self.part_switch(part));
        match self.has_working(part) && !view.unfolded {
            true => self.sections_of(part, primes, working, Some(tree)),
            false => in_order([], Some(tree)),
        }
    }

    fn within_part(&self, part: usize, view: &View) -> (Vec<Section>, Followed) {
        let (sections, own) = match self.treat(part, view.link, view) {
            Some(Treatment { primes, working, tree, followed, .. }) => {
                (self.sections_of(part, primes, working, tree.map(|tree| self.tree_of(part, tree))), followed)
            }
            None => Default::default(),
        };
        (sections, Followed { stepper: Some(self.parts().inside(part, label(part), own.stepper)), ..own })
    }
}
