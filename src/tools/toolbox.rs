//! Which tools a binary has.

use super::answer::{Packing, PageOnly, Whole};
use super::exercise::Exercise;
use super::handover::{self, Note};
use super::{
    Answer, Reply, arithmetic, congruences, factor, fractions, intents, legendre, matrix, order, perfect,
    power, roots, several, sqrt,
};
use crate::catalog::{Group, Tool};
use crate::input::question::Reading;
use crate::link::Link;

type Solver = fn(&Link) -> Reply;

/// The one group whose worker has the reader of questions, which is a quarter of its size.
pub const READING_GROUP: Group = Tool::Solve.spec().group;

const fn solver<P: Packing>(tool: Tool) -> Solver {
    match tool {
        Tool::Solve => congruences::answer::<P>,
        Tool::Several => several::answer::<P>,
        Tool::Power => power::answer::<P>,
        Tool::Legendre => legendre::answer::<P>,
        Tool::Order => order::answer::<P>,
        Tool::Roots => roots::answer::<P>,
        Tool::Sqrt => sqrt::answer::<P>,
        Tool::Padic => fractions::expansion::<P>,
        Tool::Rational => fractions::rational::<P>,
        Tool::Arithmetic => arithmetic::answer::<P>,
        Tool::Matrix => matrix::answer::<P>,
        Tool::Factor => factor::answer::<P>,
        Tool::Perfect => perfect::answer::<P>,
        Tool::Revise | Tool::Sheet => panic!("it solves nothing"),
    }
}

/// How a worker comes by the reading of a question.
#[derive(Clone, Copy)]
pub enum Literacy {
    /// It reads, and may write the reading down for another.
    Reads(fn(&Link, Tool) -> Reading, fn(&Reading) -> Vec<u8>),
    /// It is handed one.
    Listens(fn(&Note) -> Option<Reading>),
}

/// Some of the tools. It is made as a constant, so that a binary holds the code of just those.
#[derive(Clone, Copy)]
pub struct Toolbox {
    solvers: [Option<Solver>; Tool::ALL.len()],
    pub(super) literacy: Literacy,
    pub(super) pack: fn(Exercise) -> Box<dyn Answer>,
}

impl Toolbox {
    pub const FULL: Self = Self::packing::<Whole>(None);

    /// The tools of one group.
    pub const fn of(group: Group) -> Self {
        Self::packing::<PageOnly>(Some(group))
    }

    const fn packing<P: Packing>(group: Option<Group>) -> Self {
        let mut solvers: [Option<Solver>; Tool::ALL.len()] = [None; Tool::ALL.len()];
        let mut index = 0;
        while index < Tool::ALL.len() {
            let tool = Tool::ALL[index];
            if includes(group, tool.spec().group) {
                solvers[tool as usize] = Some(solver::<P>(tool));
            }
            index += 1;
        }
        let literacy = match includes(group, READING_GROUP) {
            true => Literacy::Reads(intents::read, handover::written),
            false => Literacy::Listens(Note::reading),
        };
        Self { solvers, literacy, pack: P::pack }
    }

    pub(super) fn solver(&self, tool: Tool) -> Option<Solver> {
        self.solvers[tool as usize]
    }
}

/// `None` stands for every group.
const fn includes(chosen: Option<Group>, group: Group) -> bool {
    !matches!(chosen, Some(chosen) if chosen as usize != group as usize)
}
