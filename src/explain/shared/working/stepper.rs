//! Where the buttons that step through a working lead.

use super::{Cursor, Order, Reach};
use crate::catalog::common::STEP;
use crate::document::Stepper;

/// `None` for a working with no line.
pub fn of<O: Order>(cursor: &Cursor<O>) -> Option<Stepper> {
    let order = &cursor.order;
    let end = order.last()?;
    let here = if cursor.reach == Reach::All { Some(&end) } else { cursor.last() };
    // A detail that is open at the current step stays open at the next.
    let is_detailed = cursor.last().is_some_and(|last| cursor.is_open(last));
    let go = |place: Option<O::Place>| {
        let step = place.as_ref().map_or_else(|| STEP.to(0), |place| order.step_to(place));
        step.and(cursor.opening(place.as_ref().filter(|place| is_detailed && order.is_row(place))))
    };
    let toggle = |place: &O::Place| cursor.opening(cursor.open.is_empty().then_some(place));
    Some(Stepper {
        label: order.label(here),
        first: STEP.to(0),
        previous: here.map(|place| go(order.before(place))),
        next: cursor.next().map(|place| go(Some(place))),
        all: cursor.is_stepping().then(|| STEP.removed().and(cursor.opening(&cursor.open))),
        working: here.filter(|place| order.is_row(place)).map(toggle),
    })
}
