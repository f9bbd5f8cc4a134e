//! A page set out as a lecture: the problem, its working a step at a time, and last the answer.
//!
//! A frame may rely only on what it shows. So it repeats the problem, every recap so far and the last few lines.

mod frames;
mod height;

use crate::document::{Block, DeckPart, Page, Text};
use crate::render::paper;
use frames::Framer;

/// Steps are uncovered several at a time where one at a time would take more pages.
pub const PAGES: usize = 25;
/// So many kinds of row are worked in full, if the pages allow it.
const DETAILS: usize = 4;

#[derive(Clone, Default)]
pub struct Frame {
    pub title: Text,
    /// What it needs of earlier frames.
    pub recalled: Vec<Text>,
    pub pieces: Vec<Piece>,
    /// Whether it works one row in full.
    is_detail: bool,
}

#[derive(Clone)]
pub struct Piece {
    pub block: Block,
    /// The step of the frame at which it appears, from 0. A table has one for each row.
    pub steps: Vec<usize>,
}

impl Frame {
    fn steps(&mut self) -> impl Iterator<Item = &mut usize> {
        self.pieces.iter_mut().flat_map(|piece| &mut piece.steps)
    }

    pub fn pages(&self) -> usize {
        self.pieces.iter().flat_map(|piece| &piece.steps).max().map_or(1, |last| last + 1)
    }
}

/// With the one that states the problem.
pub fn pages(frames: &[Frame]) -> usize {
    1 + frames.iter().map(Frame::pages).sum::<usize>()
}

/// All but the one that states the problem.
pub fn frames(page: &Page) -> Vec<Frame> {
    let mut sections: Vec<_> = page.sections.iter().collect();
    sections.sort_by_key(|section| section.role.in_deck());
    let framed = |details: usize| {
        let mut framer = Framer::new(&page.statement, details);
        for section in &sections {
            let part = section.role.in_deck().unwrap_or(DeckPart::Sequel);
            framer.section(&section.title, &paper::blocks(&section.blocks), part);
        }
        framer.finish()
    };
    let fitting = (2..=DETAILS).rev().map(framed).find(|frames| frames.len() < PAGES * 2 / 3);
    paced(fitting.unwrap_or_else(|| framed(1)))
}

/// The slowest pace that the pages allow. The lines of a detail are the first to appear together.
fn paced(frames: Vec<Frame>) -> Vec<Frame> {
    let at = |in_detail: usize, elsewhere: usize| {
        let mut frames = frames.clone();
        for frame in &mut frames {
            let together = if frame.is_detail { in_detail } else { elsewhere };
            frame.steps().for_each(|step| *step /= together);
        }
        frames
    };
    let longest = frames.iter().map(Frame::pages).max().unwrap_or(1);
    let mut paces =
        [at(1, 1), at(2, 1)].into_iter().chain((1..longest).map(|together| at(longest, together)));
    paces.find(|frames| pages(frames) <= PAGES).unwrap_or_else(|| at(longest, longest))
}
