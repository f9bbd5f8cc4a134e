//! The whole solution, written as a first course would write it.

mod joining;
mod lift_row;
mod primes;
pub mod questions;

use super::composite::modulus_among;
use super::mod_p;
use super::reading::{Chapter, Reading, chapter, is_row, rows_of};
use super::selection::{Selection, node_key};
use crate::catalog::solve::OPEN;
use crate::document::{Block, Column, Control, Role, Row, Section, Table, Text, text};
use crate::explain::View;
use crate::explain::shared::notation::prime_note;
use crate::explain::theorems::DistinctPrimes;
use crate::math::congruence::{Line, Part};

use lift_row::LiftRow;

pub struct Working<'a> {
    pub reading: &'a Reading<'a>,
    /// The tree beside it, with the index of its prime.
    pub tree: Option<(&'a Selection<'a>, usize)>,
    /// The unknown as the user wrote it.
    pub letter: char,
    pub view: &'a View<'a>,
}

impl Working<'_> {
    pub fn section(&self, id: &str, title: &str, wanted: Option<Line>, switch: Option<Control>) -> Section {
        let walk = &self.reading.walk;
        let view = self.view;
        let lines = self.reading.lines(wanted, view);
        let on_slide = view.is_presenting();
        let mut blocks: Vec<Block> =
            switch.filter(|_| !on_slide).map(|switch| Block::Controls(vec![switch])).into_iter().collect();
        if lines.first().is_none_or(|first| *first == walk.first() && !(on_slide && lines.len() > 1)) {
            blocks.push(Block::Finding { text: primes::opening(walk), current: false });
        }
        for part in lines.chunk_by(|a, b| chapter(a) == chapter(b)) {
            blocks.extend(self.heading(&part[0]));
            for run in part.chunk_by(|a, b| is_row(a) && is_row(b)) {
                blocks.extend(self.run(run, &lines));
            }
        }
        blocks.extend(self.reading.pager(&lines).filter(|_| !on_slide));
        // A file that stops short still ends with the answer.
        if view.unfolded && lines.last() != Some(&Line::Conclusion) {
            blocks.push(self.finding(&Line::Conclusion, joining::conclusion(walk, self.letter)));
        }
        if on_slide {
            // A method is explained with its first step, and after that the rows need the room.
            let is_first =
                matches!(lines.last(), Some(Line::Formula | Line::Prime(_, Part::Lift { m: 1, index: 0 })));
            let explains = is_first && self.reading.open.is_none();
            blocks.retain(|block| match block {
                Block::Paragraph(_) => explains,
                other => !matches!(other, Block::Note(_)),
            });
        }
        Section::new(id, title, Role::WholeWorking, blocks)
    }

    fn heading(&self, first: &Line) -> Option<Block> {
        let walk = &self.reading.walk;
        let title = match chapter(first) {
            Chapter::Prime(prime) if walk.is_composite() => {
                let local = &walk.all.locals[prime];
                text!("Modulo #q", q = modulus_among(walk.all, prime, local.k))
            }
            Chapter::Ending if *first != Line::Conclusion => DistinctPrimes::of(walk.all)?.heading(),
            _ => return None,
        };
        Some(Block::Heading(title))
    }

    fn finding(&self, line: &Line, text: Text) -> Block {
        Block::Finding { text, current: self.reading.last.as_ref() == Some(line) }
    }

    /// One sentence, or the rows that share a table. `lines` are all that are in view.
    fn run(&self, run: &[Line], lines: &[Line]) -> Vec<Block> {
        let walk = &self.reading.walk;
        let line = &run[0];
        let table = |columns: Vec<Column>, rows| {
            let kept =
                |column: Column| Column { optional: column.optional && !self.view.is_presenting(), ..column };
            Block::Table(Table { columns: columns.into_iter().map(kept).collect(), rows })
        };
        let rows = || run.iter().filter_map(|line| self.row(line, lines)).collect::<Vec<Row>>();
        match *line {
            Line::Plan => vec![self.finding(line, primes::plan(walk))],
            Line::Prime(prime, Part::RootsModP) => {
                let local = &walk.all.locals[prime];
                let roots = mod_p::finding(local);
                let found = text!("#roots#note", roots, note = prime_note(&local.base));
                let has_room = !self.view.is_presenting() || lines.len() == 1;
                let values = mod_p::values(local, self.view.unfolded).filter(|_| has_room);
                [self.finding(line, found)].into_iter().chain(values).collect()
            }
            Line::Prime(prime, Part::Lift { m, .. }) => {
                let base = &walk.all.locals[prime].base;
                let rows = rows();
                let table = table(lift_row::columns(base, &rows), rows);
                let method = Block::Paragraph(lift_row::method(base, m));
                let cases = lift_row::three_cases(base);
                // On screen the rows come early. In a file their workings would part them from the cases.
                match self.view.unfolded {
                    true => vec![method, Block::Paragraph(cases), table],
                    false => vec![method, table, Block::Note(cases)],
                }
            }
            Line::Prime(prime, Part::Result) => vec![self.finding(line, primes::result(walk.all, prime))],
            Line::Formula => {
                // The other methods have no line that sums a prime up.
                let sums_up = self.tree.is_none() && lines[0] == Line::Formula
                    || self.view.is_presenting() && lines.len() == 1;
                let recap =
                    sums_up.then(|| Block::Finding { text: joining::recap(walk.all), current: false });
                recap
                    .into_iter()
                    .chain([
                        self.finding(line, joining::formula(walk)),
                        Block::Paragraph(joining::reason(walk)),
                    ])
                    .collect()
            }
            Line::Join(_) => vec![table(joining::columns(walk), rows())],
            Line::Conclusion => vec![self.finding(line, joining::conclusion(walk, self.letter))],
        }
    }

    fn row(&self, line: &Line, lines: &[Line]) -> Option<Row> {
        let Reading { walk, open, last, stepping, .. } = self.reading;
        let is_open = open.as_ref() == Some(line);
        let with_working = is_open || self.view.unfolded;
        let mut action = OPEN.to_optional((!is_open).then(|| line.clone()));
        let mut key = format!("row {}", lines.iter().position(|other| other == line)?);
        let mut current = self.reading.current() == Some(line);
        let row = match *line {
            Line::Prime(prime, Part::Lift { m, index }) => {
                let local = &walk.all.locals[prime];
                let roots = &walk.level(prime, m)[index];
                if let Some((tree, _)) = self.tree.filter(|(_, shown)| *shown == prime) {
                    let (level, disc) = rows_of(&tree.path.end, local);
                    current |= tree.is_named && level == m && roots.meets(&disc, local);
                    let node = tree.path.tree.node(&roots.least, m);
                    key = node_key(&node);
                    // Closing a row leaves its node selected.
                    action = if is_open && !stepping { tree.select(&node).and(action) } else { action };
                }
                LiftRow::of(local, roots, m).row(with_working, last.as_ref() == Some(line))
            }
            Line::Join(ref index) => joining::row(walk, index, with_working),
            _ => return None,
        };
        let action = if *stepping { action } else { action.and(self.reading.stay(lines)) };
        Some(Row { key, action: Some(action), current, ..row })
    }
}
