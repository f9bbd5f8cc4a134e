//! Which lines of the whole solution are in view, how far the steps have gone, and which row is open.

use super::composite::modulus_among;
use crate::catalog::Parameter;
use crate::catalog::common::{ROW, STEP};
use crate::catalog::solve::{OPEN, PAGE, PRIME, UPTO};
use crate::document::{Block, Stepper, Text, text};
use crate::explain::View;
use crate::explain::shared::view::pager;
use crate::link::Link;
use crate::math::congruence::{Disc, Line, Local, Node, Part, Solutions, Walk};
use std::iter::successors;

const LINES_ON_A_PAGE: usize = 24;
const LINES_IN_PRACTICE: usize = 60;
const LINES_ON_A_SLIDE: usize = 4;
/// `step=5` in a typed link is found by walking there.
const COUNTED_STEPS: usize = 200;

pub struct Reading<'a> {
    pub walk: Walk<'a>,
    pub stepping: bool,
    /// While stepping, the last line shown. `None` at the start.
    pub last: Option<Line>,
    pub open: Option<Line>,
    page: Option<Line>,
}

impl<'a> Reading<'a> {
    pub fn of(all: &'a Solutions, view: &View) -> Self {
        let walk = walk_for(all, view.link);
        let line =
            |parameter: &Parameter<Line>| view.read(parameter, |line| walk.contains(&line).then_some(line));
        let counted = |count: usize| match count {
            0 => Some(None),
            1..=COUNTED_STEPS => lines_from(&walk, walk.first()).nth(count - 1).map(Some),
            _ => None,
        };
        let upto = line(&UPTO).map(Some).or_else(|| view.read(&STEP, counted));
        let stepping = upto.is_some() || view.is_practising();
        let last = upto.flatten();
        let open = line(&OPEN).filter(|open| !stepping || Some(open) <= last.as_ref());
        // Rows go by `open` here, so a `row` is reported.
        view.read(&ROW, |_| None::<()>);
        Self { page: line(&PAGE), walk, stepping, last, open }
    }

    /// Nothing is stepped through, opened or paged.
    pub fn whole(walk: Walk<'a>) -> Self {
        Self { walk, stepping: false, last: None, open: None, page: None }
    }

    /// The lines after the primes, as far as `last`.
    pub fn ending(walk: Walk<'a>, last: Line, view: &View) -> Self {
        let open = view.read(&OPEN, |line| walk.contains(&line).then_some(line)).filter(|open| *open <= last);
        Self { page: Some(walk.first_after_primes()), walk, stepping: true, last: Some(last), open }
    }

    /// The line that is highlighted, and that the tree follows.
    pub fn current(&self) -> Option<&Line> {
        self.open.as_ref().or(self.last.as_ref())
    }

    /// The line that practice asks about.
    pub fn next(&self) -> Option<Line> {
        let next = self.last.as_ref().map_or_else(|| Some(self.walk.first()), |last| self.walk.after(last));
        next.filter(|_| self.stepping)
    }

    /// The prime that the steps or the open row are at.
    pub fn prime(&self) -> Option<usize> {
        match self.current() {
            Some(Line::Prime(prime, _)) => Some(*prime),
            Some(Line::Plan) | None => self.stepping.then_some(self.walk.primes.start),
            Some(_) => self.stepping.then_some(self.walk.primes.end - 1),
        }
    }

    pub fn is_joining(&self) -> bool {
        self.walk.first_after_primes() == Line::Formula
            && self.last.as_ref().is_some_and(|last| *last >= Line::Formula)
    }

    pub fn prime_of_page(&self) -> Option<usize> {
        if let Some(Line::Prime(prime, _)) = self.page { Some(prime) } else { None }
    }

    /// The first row whose roots lie in a node or, on the last level, lift into it.
    pub fn row_of(&self, prime: usize, node: &Node) -> Line {
        let local = &self.walk.all.locals[prime];
        let (m, disc) = rows_of(node, local);
        let index = self.walk.level(prime, m).iter().position(|roots| roots.meets(&disc, local));
        Line::Prime(prime, index.map_or(Part::RootsModP, |index| Part::Lift { m, index }))
    }

    /// `wanted` is a line to bring into view, unless the link asks for another page.
    pub fn lines(&self, wanted: Option<Line>, view: &View) -> Vec<Line> {
        let back_from = |last: &Line| successors(Some(last.clone()), |line| self.walk.before(line));
        if view.is_slide() && (self.stepping || view.is_presenting()) {
            let Some(last) = self.current().or((!self.stepping).then_some(&Line::Conclusion)) else {
                return Vec::new();
            };
            let room = if self.open.is_some() { 1 } else { LINES_ON_A_SLIDE };
            return reversed(back_from(last).take(room).take_while(|line| chapter(line) == chapter(last)));
        } else if self.stepping {
            let room = if view.is_practising() { LINES_IN_PRACTICE } else { LINES_ON_A_PAGE };
            let lines = self.last.iter().flat_map(back_from).take(room);
            return reversed(lines.take_while(|line| self.page.as_ref().is_none_or(|first| line >= first)));
        }
        let page = |first: Line| {
            lines_from(&self.walk, first).take(view.page_size(LINES_ON_A_PAGE)).collect::<Vec<_>>()
        };
        let lines = page(self.page.clone().unwrap_or_else(|| self.walk.first()));
        match self.open.clone().or(wanted.filter(|_| self.page.is_none() && !view.unfolded)) {
            Some(Line::Prime(prime, Part::Lift { m, index }))
                if !lines.contains(&Line::Prime(prime, Part::Lift { m, index })) =>
            {
                page(Line::Prime(prime, Part::Lift { m, index: index - index % (LINES_ON_A_PAGE / 2) }))
            }
            Some(line) if !lines.contains(&line) => page(line),
            _ => lines,
        }
    }

    /// The change that keeps these lines in view.
    pub fn stay(&self, lines: &[Line]) -> Link {
        PAGE.to_optional(lines.first().filter(|first| **first != self.walk.first()).cloned())
    }

    pub fn pager(&self, lines: &[Line]) -> Option<Block> {
        let (first, last) = lines.first().zip(lines.last())?;
        let position =
            text!("the steps from #first to #last", first = self.place(first), last = self.place(last));
        let previous = successors(self.walk.before(first), |line| self.walk.before(line));
        if self.stepping {
            let is_cut = self.page.is_none() && *first != self.walk.first();
            return is_cut.then(|| Block::Note(text!("Shown: #position.", position)));
        }
        pager(&PAGE, previous.take(LINES_ON_A_PAGE).last(), self.walk.after(last), position)
    }

    fn label(&self, line: &Line) -> Text {
        let reached = |prime: usize, m: usize| text!("mod #q", q = modulus_among(self.walk.all, prime, m));
        match *line {
            Line::Plan => text!("the plan"),
            Line::Prime(prime, Part::RootsModP) => reached(prime, 1),
            Line::Prime(prime, Part::Lift { m, .. }) => reached(prime, m + 1),
            Line::Prime(prime, Part::Result) => reached(prime, self.walk.all.locals[prime].k),
            Line::Formula | Line::Join(_) => text!("joining"),
            Line::Conclusion => text!("the end"),
        }
    }

    fn place(&self, line: &Line) -> Text {
        let label = self.label(line);
        match line {
            &Line::Prime(prime, Part::Lift { m, index }) if self.walk.level(prime, m).len() > 1 => {
                text!(
                    "#label (row #row of #rows)",
                    label,
                    row = index + 1,
                    rows = self.walk.level(prime, m).len()
                )
            }
            Line::Join(index) => {
                text!("combination #row of #rows", row = index + 1u8, rows = self.walk.combinations())
            }
            _ => label,
        }
    }

    pub fn stepper(&self) -> Stepper {
        let here = if self.stepping { self.last.as_ref() } else { Some(&Line::Conclusion) };
        let toggle = |line: &Line| OPEN.to_optional(self.open.is_none().then(|| line.clone()));
        // A working that is open at the current step stays open at the next.
        let is_worked = self.open.is_some() && self.open == self.last;
        let go = |line: Option<Line>| {
            step_to(line.clone()).and(OPEN.to_optional(line.filter(|line| is_worked && is_row(line))))
        };
        Stepper {
            label: here.map_or_else(|| text!("the start"), |line| self.label(line)),
            first: step_to(None),
            previous: here.map(|line| go(self.walk.before(line))),
            next: self.next().map(|line| go(Some(line))),
            all: self.stepping.then(|| STEP.removed().and(OPEN.to_optional(self.open.clone()))),
            working: here.filter(|line| is_row(line)).map(toggle),
        }
    }
}

/// The shortest, unless the link asks for a prime that it leaves out, or counts its steps past the plan.
fn walk_for<'a>(all: &'a Solutions, link: &Link) -> Walk<'a> {
    let shortest = Walk::shortest(all);
    let names_other_line =
        [&UPTO, &OPEN, &PAGE].iter().filter_map(|it| it.of(link)).any(|line| !shortest.contains(&line));
    let names_other_prime = PRIME.of(link).is_some_and(|p| p != *all.locals[shortest.primes.start].base.p());
    if names_other_line || names_other_prime || STEP.of(link) > Some(1) { Walk::new(all) } else { shortest }
}

pub fn step_to(line: Option<Line>) -> Link {
    line.map_or_else(|| STEP.to(0), |line| STEP.removed().and(UPTO.to(line)))
}

/// The level and the class of the roots whose rows a node stands for.
pub fn rows_of(node: &Node, local: &Local) -> (usize, Disc) {
    let m = node.m.min(local.k - 1);
    (m, Disc::around(&node.x, node.b.min(m), &local.base))
}

fn lines_from<'w>(walk: &'w Walk, first: Line) -> impl Iterator<Item = Line> + 'w {
    successors(Some(first), |line| walk.after(line))
}

fn reversed(lines: impl Iterator<Item = Line>) -> Vec<Line> {
    let mut lines: Vec<Line> = lines.collect();
    lines.reverse();
    lines
}

/// What stands under one heading.
#[derive(Clone, Copy, PartialEq)]
pub enum Chapter {
    Plan,
    Prime(usize),
    Ending,
}

pub fn chapter(line: &Line) -> Chapter {
    match line {
        Line::Plan => Chapter::Plan,
        Line::Prime(prime, _) => Chapter::Prime(*prime),
        Line::Formula | Line::Join(_) | Line::Conclusion => Chapter::Ending,
    }
}

/// Whether it stands in a table, and opens into a working.
pub fn is_row(line: &Line) -> bool {
    matches!(line, Line::Prime(_, Part::Lift { .. }) | Line::Join(_))
}
