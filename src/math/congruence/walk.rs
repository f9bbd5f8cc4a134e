//! The whole solution as a sequence of lines: the plan, each prime's roots and lifts, the joining, the list.
//!
//! The page, the stepper, slides, practice and files all walk it. It can be astronomically long, so a line
//! is found from its neighbour and is never numbered.

use super::lifts::{LikeRoots, like_roots};
use super::{Class, Disc, Solutions};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use std::{cell::RefCell, ops::Range, rc::Rc};

/// With more solutions than this, whole classes are joined in place of single roots.
const JOINED_SINGLY: usize = 64;

/// In the order in which they are written.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Line {
    /// n is split into prime powers. Only where there are several.
    Plan,
    /// By the index of the prime.
    Prime(usize, Part),
    /// The formula of the Chinese remainder theorem.
    Formula,
    /// One combination, by its index.
    Join(BigInt),
    Conclusion,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    RootsModP,
    /// One of the `like_roots` of level m.
    Lift {
        m: usize,
        index: usize,
    },
    /// The roots mod p^k, where they were lifted and are still to be joined.
    Result,
}

/// A prime's index and a level, with its roots.
type Level = ((usize, usize), Rc<[LikeRoots]>);

pub struct Walk<'a> {
    pub all: &'a Solutions,
    /// The indexes of the primes that are worked.
    pub primes: Range<usize>,
    levels: RefCell<Vec<Level>>,
}

impl<'a> Walk<'a> {
    /// n must be above 1.
    pub fn new(all: &'a Solutions) -> Self {
        debug_assert!(!all.locals.is_empty());
        Self { all, primes: 0..all.locals.len(), levels: RefCell::default() }
    }

    /// One prime power with no root settles the matter, so the first of those is worked alone.
    pub fn shortest(all: &'a Solutions) -> Self {
        let rootless = all.locals.iter().position(|local| local.count.is_zero());
        Self { primes: rootless.map_or(0..all.locals.len(), |prime| prime..prime + 1), ..Self::new(all) }
    }

    pub fn is_composite(&self) -> bool {
        self.all.locals.len() > 1
    }

    fn joins(&self) -> bool {
        self.is_composite() && !self.all.count.is_zero()
    }

    /// Empty unless 1 ≤ m < k.
    pub fn level(&self, prime: usize, m: usize) -> Rc<[LikeRoots]> {
        let local = &self.all.locals[prime];
        let mut levels = self.levels.borrow_mut();
        if let Some((_, known)) = levels.iter().find(|(key, _)| *key == (prime, m)) {
            return known.clone();
        }
        let roots: Rc<[LikeRoots]> =
            if (1..local.k).contains(&m) { like_roots(local, m).into() } else { [].into() };
        levels.push(((prime, m), roots.clone()));
        roots
    }

    pub fn contains(&self, line: &Line) -> bool {
        match *line {
            Line::Plan => self.is_composite(),
            Line::Prime(prime, _) if !self.primes.contains(&prime) => false,
            Line::Prime(_, Part::RootsModP) | Line::Conclusion => true,
            Line::Prime(prime, Part::Lift { m, index }) => index < self.level(prime, m).len(),
            Line::Prime(prime, Part::Result) => self.is_composite() && self.all.locals[prime].k > 1,
            Line::Formula => self.joins(),
            Line::Join(ref index) => self.joins() && !index.is_negative() && index < self.combinations(),
        }
    }

    fn first_of(&self, lines: impl IntoIterator<Item = Line>) -> Option<Line> {
        lines.into_iter().find(|line| self.contains(line))
    }

    pub fn first(&self) -> Line {
        if self.is_composite() { Line::Plan } else { Line::Prime(0, Part::RootsModP) }
    }

    /// The first line after those of the primes.
    pub fn first_after_primes(&self) -> Line {
        if self.joins() { Line::Formula } else { Line::Conclusion }
    }

    pub fn after(&self, line: &Line) -> Option<Line> {
        match *line {
            Line::Plan => Some(Line::Prime(self.primes.start, Part::RootsModP)),
            Line::Prime(prime, part) => {
                let parts = match part {
                    Part::RootsModP => vec![Part::Lift { m: 1, index: 0 }, Part::Result],
                    Part::Lift { m, index } => {
                        vec![
                            Part::Lift { m, index: index + 1 },
                            Part::Lift { m: m + 1, index: 0 },
                            Part::Result,
                        ]
                    }
                    Part::Result => Vec::new(),
                };
                let beyond = [Line::Prime(prime + 1, Part::RootsModP), self.first_after_primes()];
                self.first_of(parts.into_iter().map(|part| Line::Prime(prime, part)).chain(beyond))
            }
            Line::Formula => Some(Line::Join(BigInt::ZERO)),
            Line::Join(ref index) => self.first_of([Line::Join(index + 1), Line::Conclusion]),
            Line::Conclusion => None,
        }
    }

    pub fn before(&self, line: &Line) -> Option<Line> {
        match *line {
            Line::Plan => None,
            Line::Prime(prime, Part::RootsModP) if prime == self.primes.start => self.first_of([Line::Plan]),
            Line::Prime(prime, Part::RootsModP) => Some(self.last_of_prime(prime - 1)),
            Line::Prime(prime, Part::Lift { m, index: 0 }) => Some(self.last_of_level(prime, m - 1)),
            Line::Prime(prime, Part::Lift { m, index }) => {
                Some(Line::Prime(prime, Part::Lift { m, index: index - 1 }))
            }
            Line::Prime(prime, Part::Result) => Some(self.last_lift(prime)),
            Line::Join(ref index) => self.first_of([Line::Join(index - 1), Line::Formula]),
            Line::Conclusion if self.joins() => Some(Line::Join(self.combinations() - 1)),
            Line::Formula | Line::Conclusion => Some(self.last_of_prime(self.primes.end - 1)),
        }
    }

    fn last_of_level(&self, prime: usize, m: usize) -> Line {
        let last = self.level(prime, m).len().checked_sub(1);
        Line::Prime(prime, last.map_or(Part::RootsModP, |index| Part::Lift { m, index }))
    }

    fn last_lift(&self, prime: usize) -> Line {
        let local = &self.all.locals[prime];
        self.last_of_level(prime, local.last_level().min(local.k - 1))
    }

    fn last_of_prime(&self, prime: usize) -> Line {
        self.first_of([Line::Prime(prime, Part::Result)]).unwrap_or_else(|| self.last_lift(prime))
    }

    pub fn joins_singly(&self) -> bool {
        self.all.count <= JOINED_SINGLY.into()
    }

    pub fn combinations(&self) -> &BigInt {
        if self.joins_singly() { &self.all.count } else { &self.all.class_count }
    }

    /// One root or class for each prime, with the first prime changing fastest, and what they join to.
    pub fn combination(&self, index: &BigInt) -> (Vec<Disc>, Class) {
        let mut rest = index.clone();
        let choose = |local: &super::Local| {
            let singles = local.roots_at(local.k, JOINED_SINGLY).filter(|_| self.joins_singly());
            let options = singles.map_or_else(
                || local.classes.clone(),
                |roots| roots.into_iter().map(|centre| Disc { centre, depth: local.k }).collect(),
            );
            let place;
            (rest, place) = rest.div_rem(&options.len().into());
            options[place.to_usize().unwrap_or(0)].clone()
        };
        let choice: Vec<Disc> = self.all.locals.iter().map(choose).collect();
        let joined =
            Class::common(choice.iter().cloned().zip(self.all.locals.iter().map(|local| &local.base)));
        (choice, joined)
    }
}
