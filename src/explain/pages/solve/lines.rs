//! The order of the lines of the whole solution, which links name by `upto`, `open` and `page`.

use super::composite::modulus_among;
use crate::catalog::Parameter;
use crate::catalog::common::{ROW, STEP};
use crate::catalog::solve::{OPEN, PAGE, PRIME, UPTO};
use crate::document::{Text, text};
use crate::explain::View;
use crate::explain::shared::working::{Cursor, Order, Paged, Reach, Shown, paged};
use crate::link::Link;
use crate::math::congruence::{Disc, Line, Local, Node, Part, Solutions, Walk};
use num_bigint::BigInt;
use std::iter::successors;

const LINES_ON_A_PAGE: usize = 24;
const LINES_ON_A_SLIDE: usize = 4;
/// `step=5` in a typed link is found by walking there.
const COUNTED_STEPS: usize = 200;

pub struct Lines<'a> {
    pub walk: Walk<'a>,
    /// Those before it are left out.
    start: Line,
    /// A line to bring into view.
    pub wanted: Option<Line>,
}

impl<'a> Lines<'a> {
    pub fn of(walk: Walk<'a>) -> Self {
        Self { start: walk.first(), walk, wanted: None }
    }

    /// The joining and the final list.
    pub fn ending(walk: Walk<'a>) -> Self {
        Self { start: walk.first_after_primes(), ..Self::of(walk) }
    }

    /// The shortest solution, unless the link asks for a prime that it leaves out, or counts its steps past the plan.
    pub fn read(all: &'a Solutions, view: &View) -> Cursor<Self> {
        let link = view.link;
        let shortest = Walk::shortest(all);
        let mut named =
            [&UPTO, &PAGE].into_iter().filter_map(|it| it.of(link)).chain(OPEN.of(link).unwrap_or_default());
        let names_other_line = named.any(|line| !shortest.contains(&line));
        let names_other_prime =
            PRIME.of(link).is_some_and(|p| p != *all.locals[shortest.primes.start].base.p());
        let is_longer = names_other_line || names_other_prime || STEP.of(link) > Some(1);
        let cursor = Cursor::read(Self::of(if is_longer { Walk::new(all) } else { shortest }), view);
        // Rows go by `open` here, so a `row` is reported.
        view.read(&ROW, |_| None::<()>);
        cursor
    }

    /// The first row whose roots lie in a node or, on the last level, lift into it.
    pub fn row_of(&self, prime: usize, node: &Node) -> Line {
        let (m, disc) = rows_of(node, &self.walk.all.locals[prime]);
        Line::Prime(prime, self.first_lift(prime, m, &disc).unwrap_or(Part::RootsModP))
    }

    /// The first row of level m whose roots meet a disc.
    fn first_lift(&self, prime: usize, m: usize, disc: &Disc) -> Option<Part> {
        let local = &self.walk.all.locals[prime];
        let index = self.walk.level(prime, m).iter().position(|roots| roots.meets(disc, local))?;
        Some(Part::Lift { m, index })
    }

    /// The change that makes the line of the first slip the next one.
    pub fn step_before(&self, slips: &[(Option<(usize, usize)>, BigInt)]) -> Option<Link> {
        let line = |(place, x): &(Option<(usize, usize)>, BigInt)| {
            let Some((prime, m)) = *place else { return self.find(Line::Formula) };
            let roots = self.find(Line::Prime(prime, Part::RootsModP))?;
            if m == 0 {
                return Some(roots);
            }
            let disc = Disc::around(x, m, &self.walk.all.locals[prime].base);
            self.find(Line::Prime(prime, self.first_lift(prime, m, &disc)?))
        };
        let first = slips.iter().filter_map(line).min()?;
        Some(self.before(&first).map_or_else(|| STEP.to(0), step_to))
    }

    /// The label of a line, with its row among those that share that label.
    fn exact_label(&self, line: &Line) -> Text {
        let label = self.label(Some(line));
        match line {
            &Line::Prime(prime, Part::Lift { m, index }) if self.walk.level(prime, m).len() > 1 => {
                text!(
                    "#label (row #row of its #rows)",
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
}

impl Order for Lines<'_> {
    type Place = Line;

    fn first(&self) -> Option<Line> {
        Some(self.start.clone())
    }

    fn last(&self) -> Option<Line> {
        Some(Line::Conclusion)
    }

    fn after(&self, line: &Line) -> Option<Line> {
        self.walk.after(line)
    }

    fn before(&self, line: &Line) -> Option<Line> {
        self.walk.before(line).filter(|before| *before >= self.start)
    }

    /// Those of one prime are, and so are those that come after all the primes.
    fn are_together(&self, first: &Line, second: &Line) -> bool {
        match (first, second) {
            (Line::Prime(one, _), Line::Prime(other, _)) => one == other,
            _ => first == second || first.min(second) >= &Line::Formula,
        }
    }

    fn find(&self, line: Line) -> Option<Line> {
        (self.walk.contains(&line) && line >= self.start).then_some(line)
    }

    fn reach(&self, view: &View) -> Option<Reach<Line>> {
        let counted = |count: usize| match count {
            0 => Some(Reach::Start),
            1..=COUNTED_STEPS => {
                successors(self.first(), |line| self.after(line)).nth(count - 1).map(Reach::Line)
            }
            _ => None,
        };
        view.read(&UPTO, |line| self.find(line)).map(Reach::Line).or_else(|| view.read(&STEP, counted))
    }

    fn step_to(&self, line: &Line) -> Link {
        step_to(line.clone())
    }

    fn label(&self, line: Option<&Line>) -> Text {
        let reached = |prime: usize, m: usize| text!("mod #q", q = modulus_among(self.walk.all, prime, m));
        match line {
            None => text!("the start"),
            Some(Line::Plan) => text!("the plan"),
            Some(&Line::Prime(prime, Part::RootsModP)) => reached(prime, 1),
            Some(&Line::Prime(prime, Part::Lift { m, .. })) => reached(prime, m + 1),
            Some(&Line::Prime(prime, Part::Result)) => reached(prime, self.walk.all.locals[prime].k),
            Some(Line::Formula | Line::Join(_)) => text!("joining"),
            Some(Line::Conclusion) => text!("the end"),
        }
    }

    fn opener(&self) -> Option<&'static Parameter<Vec<Line>>> {
        Some(&OPEN)
    }

    fn is_row(&self, line: &Line) -> bool {
        matches!(line, Line::Prime(_, Part::Lift { .. }) | Line::Join(_))
    }

    fn shown(cursor: &Cursor<Self>, view: &View) -> Shown<Line> {
        paged(cursor, cursor.order.wanted.as_ref(), view)
    }
}

impl Paged for Lines<'_> {
    fn page_size(&self, view: &View) -> usize {
        view.page_size(LINES_ON_A_PAGE)
    }

    fn page(&self, view: &View) -> Option<Line> {
        view.read(&PAGE, |line| self.find(line))
    }

    fn page_of(&self, line: &Line) -> Line {
        match *line {
            Line::Prime(prime, Part::Lift { m, index }) => {
                Line::Prime(prime, Part::Lift { m, index: index - index % (LINES_ON_A_PAGE / 2) })
            }
            _ => line.clone(),
        }
    }

    fn turn_to(&self, first: Option<&Line>) -> Link {
        PAGE.to_optional(first.cloned())
    }

    fn position(&self, first: &Line, last: &Line) -> Text {
        text!(
            "the steps from #first to #last",
            first = self.exact_label(first),
            last = self.exact_label(last)
        )
    }

    fn grows(&self) -> bool {
        true
    }

    fn lines_on_a_slide(&self, view: &View) -> Option<usize> {
        view.is_slide().then_some(LINES_ON_A_SLIDE)
    }
}

pub fn step_to(line: Line) -> Link {
    STEP.removed().and(UPTO.to(line))
}

/// The level and the class of the roots whose rows a node stands for.
pub fn rows_of(node: &Node, local: &Local) -> (usize, Disc) {
    let m = node.m.min(local.k - 1);
    (m, Disc::around(&node.x, node.b.min(m), &local.base))
}
