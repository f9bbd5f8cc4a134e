//! What a cursor makes of a working.

use super::{Body, Cursor, Followed, Line, Look, Order, Shown, Working, stepper};
use crate::catalog::Value;
use crate::document::{Block, Row};
use crate::explain::View;
use crate::link::Link;

impl<O: Order> Cursor<O> {
    /// The lines in view, and all else that the page needs of the working.
    pub fn follow(&self, working: &dyn Working<O::Place>, view: &View) -> (Vec<Block>, Followed) {
        let asked = self.next().filter(|_| view.is_practising());
        let followed = Followed {
            stepper: stepper::of(self),
            last_step: self.order.last().map(|last| self.order.step_to(&last)).unwrap_or_default(),
            questions: asked.map(|place| working.questions(&place)).unwrap_or_default(),
            faulty_step: None,
        };
        (blocks(self, working, view), followed)
    }
}

/// Sentences one by one, and neighbouring rows as a table.
fn blocks<O: Order>(cursor: &Cursor<O>, working: &dyn Working<O::Place>, view: &View) -> Vec<Block> {
    let Shown { mut places, pager, stay } = O::shown(cursor, view);
    let is_every_row = view.opens_every_row();
    let line = |place: &O::Place| {
        let is_every_row = is_every_row && cursor.has_reached(place);
        let is_current = cursor.current() == Some(place);
        working
            .line(place, Look { is_current, is_open: view.unfolded || cursor.is_open(place) != is_every_row })
    };
    let mut lines: Vec<Line> = places.iter().map(line).collect();
    if view.is_presenting() {
        make_room(&mut places, &mut lines);
    }
    let mut blocks = working.opening(&places);
    let mut heading = None;
    let mut lines = lines.into_iter();
    let order = &cursor.order;
    for run in places.chunk_by(|a, b| order.is_row(a) && order.is_row(b) && order.are_together(a, b)) {
        let mut rows = Vec::new();
        for (index, (place, line)) in run.iter().zip(&mut lines).enumerate() {
            if line.heading.is_some() && line.heading != heading {
                heading = line.heading;
                blocks.extend(heading.clone().map(Block::Heading));
            }
            match line.body {
                Body::Sentence { premise, text, detail } => {
                    blocks.extend(premise.map(|text| Block::Finding { text, current: false }));
                    blocks.push(Block::Finding { text, current: cursor.last() == Some(place) });
                    blocks.extend(detail);
                    blocks.extend(line.recap.and_then(|recap| view.recap(|| recap)));
                }
                Body::Row(row) => {
                    rows.extend(run[..index].last().and_then(|above| fold(cursor, working, above, place)));
                    rows.push(placed(cursor, place, row, &stay));
                }
            }
        }
        if !rows.is_empty() {
            blocks.extend(working.table(run, rows));
        }
    }
    blocks.extend(pager);
    blocks.extend(working.closing(&places));
    blocks
}

/// On a slide only the last sentence keeps its detail, and then has the slide to itself.
fn make_room<P>(places: &mut Vec<P>, lines: &mut Vec<Line>) {
    let Some((last, earlier)) = lines.split_last_mut() else { return };
    let count = earlier.len();
    for line in earlier {
        if let Body::Sentence { detail, .. } = &mut line.body {
            detail.clear();
        }
    }
    if matches!(&last.body, Body::Sentence { detail, .. } if !detail.is_empty()) {
        places.drain(..count);
        lines.drain(..count);
    }
}

/// The row for those that are left out between two rows, if any are.
fn fold<O: Order>(
    cursor: &Cursor<O>,
    working: &dyn Working<O::Place>,
    above: &O::Place,
    below: &O::Place,
) -> Option<Row> {
    let first = cursor.order.after(above).filter(|first| first != below)?;
    let row = working.fold(&first, &cursor.order.before(below)?)?;
    Some(Row {
        action: Some(cursor.opening(cursor.open.iter().chain([&first]))),
        later: !cursor.has_reached(&first),
        ..row
    })
}

fn placed<O: Order>(cursor: &Cursor<O>, place: &O::Place, row: Row, stay: &Link) -> Row {
    Row {
        key: if row.key.is_empty() { place.write() } else { row.key },
        action: Some(row.action.unwrap_or_default().and(cursor.toggle(place, stay))),
        current: row.current || cursor.current() == Some(place),
        later: !cursor.has_reached(place),
        ..row
    }
}
