//! What each line of the whole solution says.

use super::lift_row::{self, LiftRow};
use super::{joining, primes, questions};
use crate::document::{Block, Column, Role, Row, Section, Table, Text, text};
use crate::explain::pages::solve::chosen_path::{ChosenPath, node_key};
use crate::explain::pages::solve::composite::{WRITTEN_PRIMES, modulus_among, roots_of};
use crate::explain::pages::solve::lines::{Lines, rows_of};
use crate::explain::pages::solve::mod_p;
use crate::explain::shared::notation::prime_note;
use crate::explain::shared::working::{self, Body, Cursor, Followed, Look, Working};
use crate::explain::theorems::{DistinctPrimes, LinearTaylor};
use crate::explain::{Question, View};
use crate::math::congruence::{Line, Part, Walk};
use num_traits::Zero;

pub struct WholeSolution<'a, 'w> {
    pub cursor: &'a Cursor<Lines<'w>>,
    /// The tree beside it, with the index of its prime.
    pub tree: Option<(&'a ChosenPath<'a>, usize)>,
    /// The unknown as the user wrote it.
    pub letter: char,
    pub view: &'a View<'a>,
}

impl<'w> WholeSolution<'_, 'w> {
    pub fn section(&self, id: &str, title: &str) -> (Section, Followed) {
        let (blocks, followed) = self.cursor.follow(self, self.view);
        (Section::new(id, title, Role::WholeWorking, blocks), followed)
    }

    fn walk(&self) -> &Walk<'w> {
        &self.cursor.order.walk
    }

    fn heading(&self, line: &Line) -> Option<Text> {
        let all = self.walk().all;
        match *line {
            Line::Prime(prime, _) if self.walk().is_composite() => {
                Some(text!("Modulo #q", q = modulus_among(all, prime, all.locals[prime].k)))
            }
            Line::Formula | Line::Join(_) => Some(DistinctPrimes::of(all)?.heading()),
            _ => None,
        }
    }

    fn recap(&self, line: &Line) -> Option<Text> {
        let all = self.walk().all;
        let ends_prime = |prime: usize, part: Part| part == Part::Result || all.locals[prime].k == 1;
        match *line {
            Line::Prime(prime, part)
                if self.walk().is_composite()
                    && ends_prime(prime, part)
                    && !all.count.is_zero()
                    && prime < WRITTEN_PRIMES =>
            {
                Some(roots_of(all, prime))
            }
            Line::Formula => Some(joining::formula(self.walk())),
            _ => None,
        }
    }

    /// The row is tied to its node, if the tree is that of its prime.
    fn lift(&self, prime: usize, m: usize, index: usize, look: Look) -> Row {
        let local = &self.walk().all.locals[prime];
        let roots = &self.walk().level(prime, m)[index];
        let is_new = self.cursor.last() == Some(&Line::Prime(prime, Part::Lift { m, index }));
        let row = LiftRow::of(local, roots, m).row(look.is_open, is_new);
        let Some((tree, _)) = self.tree.filter(|(_, shown)| *shown == prime) else { return row };
        let (level, disc) = rows_of(&tree.path.end, local);
        let node = tree.path.tree.node(&roots.least, m);
        Row {
            key: node_key(&node),
            current: tree.is_named && level == m && roots.meets(&disc, local),
            // Closing the last row leaves its node selected.
            action: (look.is_current && self.cursor.open.len() == 1 && !self.cursor.is_stepping())
                .then(|| tree.select(&node)),
            ..row
        }
    }
}

impl Working<Line> for WholeSolution<'_, '_> {
    fn line(&self, line: &Line, look: Look) -> working::Line {
        let walk = self.walk();
        let sentence = |text: Text, detail: Vec<Block>| Body::Sentence { premise: None, text, detail };
        let body = match *line {
            Line::Plan => sentence(primes::plan(walk), Vec::new()),
            Line::Prime(prime, Part::RootsModP) => {
                let local = &walk.all.locals[prime];
                let (roots, below) = mod_p::finding(local, self.view);
                sentence(text!("#roots#note", roots, note = prime_note(&local.base)), below)
            }
            Line::Prime(prime, Part::Lift { m, index }) => Body::Row(self.lift(prime, m, index, look)),
            Line::Prime(prime, Part::Result) => sentence(primes::result(walk.all, prime), Vec::new()),
            Line::Formula => {
                // The other methods have no line that sums a prime up, and a slide has left those lines behind.
                let is_alone = self.view.is_presenting() && look.is_current;
                let is_ending = self.tree.is_none() && !self.view.unfolded;
                Body::Sentence {
                    premise: (is_alone || is_ending).then(|| joining::recap(walk.all)),
                    text: joining::formula(walk),
                    detail: vec![Block::Paragraph(joining::reason(walk))],
                }
            }
            Line::Join(ref index) => Body::Row(joining::row(walk, index, look.is_open)),
            Line::Conclusion => sentence(joining::conclusion(walk, self.letter), Vec::new()),
        };
        working::Line {
            heading: self.heading(line),
            body,
            recap: self.view.is_deck.then(|| self.recap(line)).flatten(),
        }
    }

    fn questions(&self, line: &Line) -> Vec<Question> {
        questions::before(line, self.walk(), self.view)
    }

    fn table(&self, lines: &[Line], rows: Vec<Row>) -> Vec<Block> {
        let on_slide = self.view.is_presenting();
        let table = |columns: Vec<Column>, rows| Block::Table(Table { columns, rows });
        let Line::Prime(prime, Part::Lift { m, .. }) = lines[0] else {
            return vec![table(joining::columns(self.walk()), rows)];
        };
        let base = &self.walk().all.locals[prime].base;
        let table = table(lift_row::columns(base, &rows), rows);
        let method = Block::Paragraph(lift_row::method(base, m));
        let is_first_step = self.cursor.open.is_empty()
            && self.cursor.last() == Some(&Line::Prime(prime, Part::Lift { m: 1, index: 0 }));
        match on_slide {
            // A method is explained with its first step, and after that the rows need the room.
            true if is_first_step => vec![method, table],
            true => vec![table],
            // On screen the rows come early. In a file their workings would part them from the cases.
            false if self.view.unfolded => {
                let rule = LinearTaylor::of(base, m, m + 1)
                    .and_then(|taylor| self.view.reminder(|| taylor.in_brief()));
                [method, Block::Paragraph(lift_row::three_cases(base))]
                    .into_iter()
                    .chain(rule)
                    .chain([table])
                    .collect()
            }
            false => vec![method, table, Block::Note(lift_row::three_cases(base))],
        }
    }

    fn opening(&self, shown: &[Line]) -> Vec<Block> {
        let has_room = !self.view.is_presenting() || shown.len() < 2;
        let is_start = shown.first().is_none_or(|first| *first == self.walk().first());
        let opening = (is_start && has_room)
            .then(|| Block::Finding { text: primes::opening(self.walk()), current: false });
        opening.into_iter().chain(self.view.recap(|| primes::names(&self.walk().all.f))).collect()
    }

    /// A file that stops short still ends with the answer.
    fn closing(&self, shown: &[Line]) -> Vec<Block> {
        let is_cut = self.view.unfolded && shown.last() != Some(&Line::Conclusion);
        Vec::from_iter(
            is_cut.then(|| Block::Finding {
                text: joining::conclusion(self.walk(), self.letter),
                current: false,
            }),
        )
    }
}
