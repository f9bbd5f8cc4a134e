//! Filling frames with the blocks of a page.

use super::{Frame, Piece, height};
use crate::document::{Block, DeckPart, Row, Table, Text};

/// How much of a full frame is repeated on the next, in lines.
const CARRIED: f32 = 5.0;
/// The rows that are shown above the one that is worked in full.
const ROWS_ABOVE_A_DETAIL: usize = 3;

pub struct Framer {
    done: Vec<Frame>,
    frame: Frame,
    /// The step of the last piece of the frame. `None` while it has only what earlier frames have shown.
    step: Option<usize>,
    /// The problem, and then the recaps.
    recalled: Vec<Text>,
    /// How many of those are givens, which outlast their working.
    givens: usize,
    /// The recaps that the next heading ends.
    reminders: Vec<Text>,
    /// The wording of each row that has been worked in full, and how many more may be.
    worked: Vec<String>,
    details_left: usize,
}

impl Framer {
    pub fn new(statement: &Text, details: usize) -> Self {
        Self {
            done: Vec::new(),
            frame: Frame::default(),
            step: None,
            recalled: vec![statement.clone()],
            givens: 1,
            reminders: Vec::new(),
            worked: Vec::new(),
            details_left: details,
        }
    }

    pub fn section(&mut self, title: &Text, blocks: &[Block], part: DeckPart) {
        match part {
            DeckPart::Givens | DeckPart::Sequel => {}
            DeckPart::Working | DeckPart::Picture => self.recalled.truncate(self.givens),
            DeckPart::Answer => self.recalled.truncate(1),
        }
        self.head(title);
        for (index, block) in blocks.iter().enumerate() {
            let is_last = blocks.get(index + 1).is_none_or(|next| matches!(next, Block::Heading(_)));
            let slack = if is_last || matches!(block, Block::Note(_)) { height::SLACK } else { 0.0 };
            match block {
                Block::Heading(heading) => self.head(heading),
                Block::Recap { text, lasting } => {
                    self.recalled.push(text.clone());
                    self.reminders.extend((!lasting).then(|| text.clone()));
                }
                Block::Table(table) => (0..table.rows.len()).for_each(|index| self.row(table, index)),
                Block::Finding { text, .. } => {
                    for line in text.split_lines() {
                        self.add(Block::Paragraph(line), true, slack);
                    }
                }
                Block::Paragraph(_) => {
                    self.add(block.clone(), part < DeckPart::Picture && self.follows_rows(), slack)
                }
                _ => self.add(block.clone(), false, slack),
            }
        }
        if part == DeckPart::Givens {
            self.givens = self.recalled.len();
        }
    }

    fn head(&mut self, title: &Text) {
        let ended = std::mem::take(&mut self.reminders);
        self.recalled.retain(|recap| !ended.contains(recap));
        self.start(title.clone());
    }

    pub fn finish(mut self) -> Vec<Frame> {
        self.close();
        self.done
    }

    fn follows_rows(&self) -> bool {
        matches!(self.frame.pieces.last(), Some(Piece { block: Block::Table(_), .. }))
    }

    /// Ends the frame, unless it has nothing new. Its pieces stay, as seen from the start.
    fn close(&mut self) {
        if self.step.take().is_some() {
            self.done.push(self.frame.clone());
        }
        self.frame.steps().for_each(|step| *step = 0);
    }

    fn start(&mut self, title: Text) {
        self.close();
        self.frame = Frame { title, recalled: self.recalled.clone(), ..Frame::default() };
    }

    fn has_room(&self, wanted: impl Fn(f32) -> f32) -> bool {
        let Frame { recalled, pieces, .. } = &self.frame;
        let has_drawing = pieces.iter().any(|piece| matches!(piece.block, Block::Drawing(_)));
        let width = if has_drawing { height::WIDTH / 2.0 } else { height::WIDTH };
        let used: f32 = pieces.iter().map(|piece| height::block(&piece.block, width)).sum();
        pieces.is_empty() || height::recalled(recalled) + used + wanted(width) <= height::ROOM
    }

    /// Goes on to a new frame if it must, with the end of the last piece where there is room for that too.
    fn make_room(&mut self, wanted: impl Fn(f32) -> f32) {
        if self.has_room(&wanted) {
            return;
        }
        let last = self.frame.pieces.last().map(|piece| piece.block.clone());
        self.start(self.frame.title.clone());
        let Some(mut block) = last.filter(|block| !matches!(block, Block::Drawing(_) | Block::Note(_)))
        else {
            return;
        };
        let is_short = |block: &Block| height::block(block, height::WIDTH) <= CARRIED;
        while let (false, Block::Table(table)) = (is_short(&block), &mut block) {
            table.rows.remove(0);
        }
        let count =
            if let Block::Table(table) = &block { table.rows.len() } else { usize::from(is_short(&block)) };
        self.frame.pieces.extend((count > 0).then(|| Piece { block, steps: vec![0; count] }));
        if !self.has_room(&wanted) {
            self.frame.pieces.clear();
        }
    }

    /// The step for what is added now. The first new thing on a frame is there from the start.
    fn advance(&mut self, is_step: bool) -> usize {
        *self.step.insert(self.step.map_or(0, |step| step + usize::from(is_step)))
    }

    fn add(&mut self, block: Block, is_step: bool, slack: f32) {
        self.make_room(|width| height::block(&block, width) - slack);
        let steps = vec![self.advance(is_step)];
        self.frame.pieces.push(Piece { block, steps });
    }

    fn row(&mut self, table: &Table, index: usize) {
        let row = Row { working: Vec::new(), ..table.rows[index].clone() };
        let is_worked = self.is_new_kind(&table.rows[index]);
        if is_worked {
            self.detail(table, index);
        }
        let head = if index > 0 && self.follows_rows() { 0.0 } else { height::TABLE_HEAD };
        let slack = if index + 1 == table.rows.len() { height::SLACK } else { 0.0 };
        self.make_room(|_| head + height::row(&row) - slack);
        // A row that has just been worked is no news, and one with no key belongs to the sentence above it.
        let step = if is_worked && self.step.is_none() { 0 } else { self.advance(!row.key.is_empty()) };
        match self.frame.pieces.last_mut() {
            Some(Piece { block: Block::Table(begun), steps }) if index > 0 => {
                begun.rows.push(row);
                steps.push(step);
            }
            _ => {
                let block = Block::Table(Table { columns: table.columns.clone(), rows: vec![row] });
                self.frame.pieces.push(Piece { block, steps: vec![step] });
            }
        }
    }

    /// Whether no row of its kind has been worked, and it still may be.
    fn is_new_kind(&mut self, row: &Row) -> bool {
        let Some(wording) = row.kind_of_working().filter(|_| self.details_left > 0) else { return false };
        let is_new = !self.worked.contains(&wording);
        if is_new {
            self.worked.push(wording);
            self.details_left -= 1;
        }
        is_new
    }

    /// A frame of its own for one row, after which the table goes on where it was.
    fn detail(&mut self, table: &Table, index: usize) {
        let row = &table.rows[index];
        let lines = row.working.iter().map(|line| Block::Paragraph(line.clone()));
        let mut pieces: Vec<Piece> =
            lines.zip(0..).map(|(block, step)| Piece { block, steps: vec![step] }).collect();
        let used: f32 = pieces.iter().map(|piece| height::block(&piece.block, height::WIDTH)).sum();
        let room = height::ROOM - height::recalled(&self.recalled) - used - height::TABLE_HEAD;
        let fits = |first: &usize| table.rows[*first..=index].iter().map(height::row).sum::<f32>() <= room;
        let first = (index.saturating_sub(ROWS_ABOVE_A_DETAIL)..index).find(fits).unwrap_or(index);
        let rows = table.rows[first..=index].iter().map(|row| Row { working: Vec::new(), ..row.clone() });
        // The row holds the outcome, so it appears with the last line.
        let steps = (first..index).map(|_| 0).chain([pieces.len() - 1]).collect();
        let block = Block::Table(Table { columns: table.columns.clone(), rows: rows.collect() });
        pieces.insert(0, Piece { block, steps });
        let mut detail =
            Frame { title: table.title_of(row), recalled: self.recalled.clone(), pieces, is_detail: true };
        // Words that lead up to the first row share its frame, if there is room.
        let is_lead_in = self.step == Some(0)
            && !self.frame.pieces.iter().any(|piece| matches!(piece.block, Block::Table(_)));
        if is_lead_in && self.has_room(|_| used + height::TABLE_HEAD + height::row(row)) {
            self.step = None;
            detail.steps().for_each(|step| *step += 1);
            detail = Frame {
                pieces: [self.frame.pieces.clone(), detail.pieces].concat(),
                is_detail: true,
                ..self.frame.clone()
            };
        }
        self.close();
        self.done.push(detail);
    }
}
