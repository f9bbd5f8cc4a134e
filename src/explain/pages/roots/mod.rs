//! The page for the roots of f in Q_p, modulo every power of p, and for every prime. One of the three leads it.

mod answer;
mod closed_form;
mod composite;
mod levels;
mod polygon;
mod primes;
mod proof;
mod rule;
mod search;
mod strip;

use crate::catalog::Choice;
use crate::catalog::roots::{FIRST_PRIMES, FOCUS, Focus};
use crate::document::{Block, Control, Formula, Page, Role, Section, Term, Text, formula, terms, text};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{polynomial, prime};
use crate::explain::{Explained, Question, View};
use crate::input::Equation;
use crate::limits;
use crate::link::Link;
use crate::math::roots::{Roots, Separated, Survey};
use num_traits::One;

pub use composite::InComposite;

/// It has `roots` or a `survey`, or both.
pub struct Problem {
    pub read: Equation,
    pub f: Separated,
    pub roots: Option<Roots>,
    pub survey: Option<Survey>,
}

enum Leading<'a> {
    Roots(&'a Roots),
    Levels(&'a Roots),
    Primes(&'a Survey),
}

impl Leading<'_> {
    fn final_question(&self) -> Question {
        let (prompt, count) = match self {
            Self::Roots(found) => (
                text!("How many different roots are there in $ℚ_#p$?", p = found.base.p()),
                found.roots.len().into(),
            ),
            Self::Levels(found) => {
                let k = found.digits.min(limits::COUNTED_LEVELS);
                (
                    text!("How many roots are there mod $#p^#k$?", p = found.base.p(), k),
                    found.levels().count(k),
                )
            }
            Self::Primes(survey) => (
                text!("For how many of these primes is there a root in $ℤ_{p}$?"),
                survey.primes.iter().filter(|prime| prime.in_zp > 0).count().into(),
            ),
        };
        Question::number(prompt, &count, Text::default())
    }
}

fn name(index: usize) -> Formula {
    formula!("α_#i", i = index + 1)
}

impl Problem {
    fn leading(&self, view: &View) -> Leading<'_> {
        match (view.read(&FOCUS, Some), &self.roots, &self.survey) {
            (None | Some(Focus::Primes), _, Some(survey)) | (_, None, Some(survey)) => {
                Leading::Primes(survey)
            }
            (Some(Focus::Levels), Some(found), _) => Leading::Levels(found),
            (_, Some(found), _) => Leading::Roots(found),
            (_, None, None) => unreachable!("a problem has a prime or a range"),
        }
    }

    pub fn page(&self, view: &View) -> Explained {
        let f = &self.f;
        let leading = self.leading(view);
        let (focus, mut answer, mut sections, followed) = match leading {
            Leading::Roots(found) => {
                let (proof, followed) = proof::section(f, found, view);
                let mut sections = Vec::from_iter(polygon::section(f, found, Role::Overview));
                sections.push(proof);
                sections.extend(answer::all_digits(found, view));
                (Focus::Roots, answer::blocks(&f.poly, found, view), sections, followed)
            }
            Leading::Levels(found) => {
                let cursor = levels::cursor(found, view);
                let (table, followed) = levels::table(f, found, &cursor, view);
                let mut sections = vec![levels::figure(found, &cursor), table];
                // A deck comes to the formula only after the counts.
                sections.extend(view.is_deck.then(|| {
                    let summary = closed_form::summary(found);
                    let blocks =
                        [Block::Paragraph(summary.clone())].into_iter().chain(view.recap(|| summary));
                    Section::new("pattern", "The pattern", Role::Commentary, blocks.collect())
                }));
                sections.push(closed_form::section(found, view));
                (Focus::Levels, vec![Block::Lead(closed_form::summary(found))], sections, followed)
            }
            Leading::Primes(survey) => {
                let (sections, followed) = primes::sections(f, survey, view);
                let answer =
                    [Block::Lead(primes::summary(survey))].into_iter().chain(rule::of(f, survey)).collect();
                (Focus::Primes, answer, sections, followed)
            }
        };
        // The other two workings say what f is, so they need this only where something was done to get it.
        let is_as_typed = self.read.letter == 'x' && self.read.denominator.is_one();
        answer.extend((focus == Focus::Levels || !is_as_typed).then(|| Block::Note(reading(&self.read, f))));
        answer.push(Block::Controls(vec![self.switch(focus)]));
        sections.insert(0, Section::new("answer", "Answer", Role::Answer, answer));
        sections.extend(self.others(focus, view));
        let unused_fields = self.roots.is_none().then(|| "n".to_owned()).into_iter().collect();
        let page = Page { statement: self.statement(&leading), sections, unused_fields, ..Page::default() };
        followed.on(page).ending_in(view, &|| Some(leading.final_question()))
    }

    fn statement(&self, leading: &Leading) -> Text {
        let side = |expr| as_read(expr, self.read.letter);
        let terms = terms!(
            left = side(&self.read.left),
            right = self.read.right.as_ref().map_or_else(|| formula!("0"), side)
        );
        match leading {
            Leading::Roots(found) => text!("$#left = #right$ in $ℚ_#p$", p = prime(&found.base), ..terms),
            Leading::Levels(found) => {
                text!("$#left ≡ #right (mod #p^k)$ for every $k$", p = prime(&found.base), ..terms)
            }
            Leading::Primes(Survey { range, .. }) => text!(
                "$#left ≡ #right (mod p)$ for the primes from #first to #last",
                first = range.start(),
                last = range.end(),
                ..terms
            ),
        }
    }

    /// The change that lets a question lead, with a prime or a range if it still lacks one.
    fn turn_to(&self, focus: Focus) -> Link {
        let first_prime = self.survey.as_ref().and_then(|survey| survey.primes.first());
        FOCUS.to(focus).and(match (focus, &self.roots, &self.survey) {
            (Focus::Primes, _, None) => Link::change("primes", FIRST_PRIMES),
            (Focus::Roots | Focus::Levels, None, _) => {
                Link::change("p", first_prime.map_or(2.into(), |count| count.p.clone()))
            }
            _ => Link::default(),
        })
    }

    fn switch(&self, chosen: Focus) -> Control {
        Control::Switch {
            label: "Question".to_owned(),
            options: Focus::OPTIONS
                .iter()
                .map(|(focus, label)| (label.to_text(), self.turn_to(*focus)))
                .collect(),
            chosen: Focus::OPTIONS.iter().position(|(focus, _)| *focus == chosen).unwrap_or(0),
        }
    }

    /// The answers to the questions that do not lead, in brief.
    fn others(&self, focus: Focus, view: &View) -> Vec<Section> {
        let mut sections = Vec::new();
        let mut add = |other: Focus, id: &str, title: Text, blocks: &dyn Fn() -> Vec<Block>| {
            if other != focus {
                let onward = Control::button("Show the working", Some(self.turn_to(other)));
                let blocks = [blocks(), vec![Block::Controls(vec![onward])]].concat();
                sections.push(Section::new(id, title, Role::Background, blocks));
            }
        };
        if let Some(found) = &self.roots {
            let p = prime(&found.base);
            add(Focus::Roots, "roots", text!("The roots in $ℚ_#p$", p), &|| answer::in_brief(found, view));
            add(Focus::Levels, "levels", text!("Every power of #p", p), &|| levels::in_brief(found));
            sections
                .extend(polygon::section(&self.f, found, Role::Background).filter(|_| focus != Focus::Roots));
        }
        if let Some(survey) = self.survey.as_ref().filter(|_| focus != Focus::Primes) {
            let onward = Control::button("Show the table", Some(self.turn_to(Focus::Primes)));
            let blocks = [primes::in_brief(&self.f, survey), vec![Block::Controls(vec![onward])]].concat();
            sections.push(Section::new("primes", "Every prime", Role::Background, blocks));
        }
        sections
    }
}

fn reading(read: &Equation, f: &Separated) -> Text {
    let terms = terms!(letter = read.letter, d = read.denominator, f = polynomial(&f.poly, 'x'));
    text!(
        match (read.letter, read.denominator.is_one()) {
            ('x', true) => "We take $f(x) = #f$.",
            ('x', false) => "Multiplying through by #d, we take $f(x) = #f$.",
            (_, true) => "Writing $x$ for #letter, we take $f(x) = #f$.",
            (_, false) => "Writing $x$ for #letter and multiplying through by #d, we take $f(x) = #f$.",
        },
        ..terms
    )
}
