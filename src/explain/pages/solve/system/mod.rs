//! The page for several congruences in one unknown. Each has its own page inside it, which `part` chooses.

mod joining;
mod marking;

use super::{answer, check, linear};
use crate::catalog::common::{PRACTICE, ROW, STEP};
use crate::catalog::solve::{CHECK, CLASSES_FROM, HIDE, LINES_FROM, LIST, Method, PART, UPTO, method_of};
use crate::document::{Block, Control, Page, Place, Role, Section, Stepper, Term, Text, text};
use crate::explain::shared::expression::reading_notes;
use crate::explain::shared::notation::{number, polynomial};
use crate::explain::shared::script::{Finding, Script};
use crate::explain::{Question, View};
use crate::input::{Congruence, ExprKind};
use crate::link::Link;
use crate::math::congruence::{Line, System};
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

fn is_tree(section: &Section) -> bool {
    matches!(section.role, Role::Figure | Role::Illustration)
}

impl SystemPage<'_> {
    pub fn page(&self, view: &View) -> Page {
        let all = &self.system.all;
        let letter = self.reads[0].letter;
        let is_hidden = check::hides_answer(view);
        let answer = match is_hidden {
            true => answer::hidden(self.reading_notes()),
            false => answer::of_set(letter, number(&all.n), all, self.notes(), view),
        };
        let mut page = Page {
            statement: self.statement(),
            sections: vec![answer, check::section(view)],
            unused_fields: Vec::from_iter(self.reads[0].inline_modulus.then(|| "mod".to_owned())),
            ..Page::default()
        };
        check::add_verdict(&mut page, self.system, view);
        match self.followed_part(view) {
            _ if is_hidden => page,
            Some(part) => self.within_part(page, part, view),
            None => self.whole(page, view),
        }
    }

    pub fn questions(&self, view: &View) -> Vec<Question> {
        match self.followed_part(view) {
            Some(part) => self.part_view(view, true, |view| {
                super::questions(&self.reads[part], &self.system.each[part], view)
            }),
            None => self.script(view).into_questions(),
        }
    }

    fn statement(&self) -> Text {
        let shown = self.reads.iter().take(CONGRUENCES_IN_THE_HEADLINE).map(answer::statement);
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
    fn unsolved(&self) -> Vec<usize> {
        (0..self.reads.len()).filter(|&part| !self.is_solved(part)).collect()
    }

    fn script(&self, view: &View) -> Script {
        let letter = self.reads[0].letter;
        let numbered =
            |part: usize| text!("#label #it", label = label(part), it = answer::statement(&self.reads[part]));
        let solve = |part: usize| {
            let own = &self.system.each[part];
            let found = match answer::few_classes(own) {
                Some(classes @ [_, ..]) => {
                    text!("gives #classes", classes = answer::by_modulus(letter, own, classes))
                }
                _ => text!("has #list", list = answer::solution_list(letter, own)),
            };
            let prompt =
                text!("Solve congruence #it. List its solutions, or say “none”.", it = numbered(part));
            let finding = Finding::new(text!("Congruence #label #found.", label = label(part), found));
            if answer::few_classes(own).is_some() {
                finding.asking(check::question(prompt, own, view))
            } else {
                finding
            }
        };
        let mut findings: Vec<Finding> = self.unsolved().into_iter().map(solve).collect();
        let mut joining = joining::findings(self.system, letter, view);
        if let Some((first, join)) = findings.first_mut().zip(joining.first_mut()) {
            first.heading = Some(text!("Each congruence alone"));
            join.heading = (self.system.conflict.len() != 1).then(|| text!("Joining them"));
        }
        findings.extend(joining);
        Script::new(vec![Block::Values((0..self.reads.len()).map(numbered).collect())], findings, view)
    }

    fn named_part(&self, view: &View) -> Option<usize> {
        view.number(&PART, 1..self.reads.len() + 1).map(|number| number - 1)
    }

    /// The congruence whose own steps are being followed.
    fn followed_part(&self, view: &View) -> Option<usize> {
        let is_stepping = view.has(&STEP) || view.has(&UPTO) || view.is_practising() || view.is_presenting();
        self.named_part(view).filter(|_| is_stepping && !view.unfolded)
    }

    /// A congruence's page sees none of the parameters of the system's answer or, unless it is followed, its steps.
    fn part_view<T>(&self, view: &View, is_followed: bool, look: impl FnOnce(&View) -> T) -> T {
        let of_answer = CHECK.removed().and(HIDE.removed()).and(LIST.removed()).and(CLASSES_FROM.removed());
        let removed =
            if is_followed { of_answer } else { of_answer.and(STEP.removed()).and(PRACTICE.removed()) };
        view.within(&view.link.clone().changed_by(&removed), look)
    }

    /// Without its answer. Its working is named after it.
    fn part_page(&self, part: usize, is_followed: bool, view: &View) -> Page {
        let read = &self.reads[part];
        let own = &self.system.each[part];
        let mut page = self.part_view(view, is_followed, |view| super::page(read, own, view));
        page.sections.retain(|section| ![Role::Answer, Role::Check, Role::Aside].contains(&section.role));
        for section in &mut page.sections {
            section.place = if section.place == Place::Above { Place::Steps } else { section.place };
            if section.id == "table" {
                section.id = "part".to_owned();
                section.title = text!("Congruence #label alone", label = label(part));
                section.blocks.insert(0, Block::Finding { text: answer::statement(read), current: false });
            } else if is_tree(section) {
                let f = polynomial(&*own.f.poly, 'x');
                section.blocks.push(Block::Note(text!(
                    "For congruence #label, $f(x) = #f$.",
                    label = label(part),
                    f
                )));
            }
        }
        page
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

    fn whole(&self, mut page: Page, view: &View) -> Page {
        let script = self.script(view);
        let parts = 0..self.reads.len();
        let mut working = vec![script.section(&LINES_FROM, view)];
        if script.step.is_some() || view.is_presenting() {
            // No row opens here, so a `row` is reported.
            view.read(&ROW, |_| None::<()>);
        } else {
            let part = self
                .named_part(view)
                .or_else(|| parts.clone().find(|&part| self.has_working(part)))
                .unwrap_or(0);
            let mut own = self.part_page(part, false, view).sections;
            own.retain(|section| section.place != Place::Steps || (self.has_working(part) && !view.unfolded));
            match own.iter_mut().find(|section| is_tree(section)) {
                Some(tree) => {
                    tree.title = text!("The tree of congruence #label", label = label(part));
                    tree.blocks.insert(0, self.part_switch(part));
                }
                None => working[0].blocks.push(self.part_switch(part)),
            }
            // A file is handed in, so it has the working of every congruence, before they are joined.
            if view.unfolded {
                working.splice(
                    0..0,
                    parts.filter(|&part| self.has_working(part)).flat_map(|part| self.working_of(part, view)),
                );
            }
            working.extend(own);
        }
        page.sections.extend(working);
        Page { stepper: Some(self.stepper(&script, view)), ..page }
    }

    fn working_of(&self, part: usize, view: &View) -> Vec<Section> {
        let plain = Link::to(&view.link.tool);
        let mut sections = view.within(&plain, |view| self.part_page(part, false, view)).sections;
        sections.retain(|section| section.id == "part");
        sections
    }

    /// The steps go through the working of a congruence before its finding. Practice asks for the finding at once.
    fn stepper(&self, script: &Script, view: &View) -> Stepper {
        let unsolved = self.unsolved();
        let stepper = script.stepper();
        let toured = |step: usize| {
            unsolved.get(step).copied().filter(|&part| self.has_working(part) && !view.is_practising())
        };
        let outside = |link: Link| PART.removed().and(link);
        let enter = script.step.and_then(toured).map(|part| PART.to(part + 1).and(STEP.to(0)));
        let back = script.step.and_then(|step| toured(step.checked_sub(1)?)).map(|part| {
            let read = &self.reads[part];
            let own = &self.system.each[part];
            let last = match linear::applies(own) && method_of(view.link) == Method::Textbook {
                true => view
                    .within(&Link::to(&view.link.tool), |view| linear::script(read, own, view).last_step()),
                false => STEP.removed().and(UPTO.to(Line::Conclusion)),
            };
            PART.to(part + 1).and(last)
        });
        Stepper {
            first: outside(stepper.first),
            previous: back.or(stepper.previous.map(outside)),
            next: enter.or(stepper.next),
            ..stepper
        }
    }

    fn within_part(&self, mut page: Page, part: usize, view: &View) -> Page {
        let own = self.part_page(part, true, view);
        let unsolved = self.unsolved();
        let before = unsolved.partition_point(|&other| other < part);
        let leave = |step: usize| PART.removed().and(STEP.to(step));
        let (back, on) = (leave(before), leave(before + usize::from(unsolved.contains(&part))));
        let inner = own.stepper.as_ref();
        page.sections.extend(own.sections);
        let stepper = Stepper {
            label: inner.map_or_else(
                || label(part),
                |inner| text!("#label #step", label = label(part), step = inner.label),
            ),
            first: leave(0),
            previous: inner.and_then(|inner| inner.previous.clone()).or(Some(back)),
            next: inner.and_then(|inner| inner.next.clone()).or(Some(on)),
            all: inner.and_then(|inner| inner.all.clone()),
            working: inner.and_then(|inner| inner.working.clone()),
        };
        Page { stepper: Some(stepper), ..page }
    }
}
