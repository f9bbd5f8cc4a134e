//! Where a link stands in a working: how far the steps have gone, and which rows are open.

use super::Order;
use crate::explain::View;
use crate::limits;
use crate::link::Link;

/// In the order in which stepping passes them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach<P> {
    Start,
    /// The last line shown.
    Line(P),
    /// Nobody is stepping.
    All,
}

pub struct Cursor<O: Order> {
    pub order: O,
    pub reach: Reach<O::Place>,
    /// In the order in which they were opened.
    pub open: Vec<O::Place>,
}

impl<O: Order> Cursor<O> {
    /// Practice starts before the first line.
    pub fn read(order: O, view: &View) -> Self {
        let reach = order.reach(view).unwrap_or(if view.is_practising() { Reach::Start } else { Reach::All });
        let found = |named: Vec<O::Place>| {
            named.into_iter().map(|place| order.find(place)).collect::<Option<Vec<_>>>()
        };
        let fits =
            |named: Vec<O::Place>| found(Some(named).filter(|named| named.len() <= limits::OPEN_ROWS)?);
        let mut open = order.opener().and_then(|opener| view.read(opener, fits)).unwrap_or_default();
        open.retain(|place| Reach::Line(place.clone()) <= reach);
        Self { order, reach, open }
    }

    /// For a working that the link's parameters are not about.
    pub fn whole(order: O) -> Self {
        Self { order, reach: Reach::All, open: Vec::new() }
    }

    pub fn is_stepping(&self) -> bool {
        self.reach != Reach::All
    }

    pub fn has_reached(&self, place: &O::Place) -> bool {
        Reach::Line(place.clone()) <= self.reach
    }

    /// The last line shown, while stepping.
    pub fn last(&self) -> Option<&O::Place> {
        if let Reach::Line(place) = &self.reach { Some(place) } else { None }
    }

    /// The line that comes next, while stepping.
    pub fn next(&self) -> Option<O::Place> {
        match &self.reach {
            Reach::Start => self.order.first(),
            Reach::Line(place) => self.order.after(place),
            Reach::All => None,
        }
    }

    /// The line that is highlighted everywhere.
    pub fn current(&self) -> Option<&O::Place> {
        self.open.last().or(self.last())
    }

    pub fn is_open(&self, place: &O::Place) -> bool {
        self.open.contains(place)
    }

    /// The change after which just these rows are open or, if they are too many, the last of them.
    pub(super) fn opening<'p>(&self, places: impl IntoIterator<Item = &'p O::Place>) -> Link {
        let mut places: Vec<O::Place> = places.into_iter().cloned().collect();
        places.drain(..places.len().saturating_sub(limits::OPEN_ROWS));
        self.order.opener().map(|opener| opener.to(places)).unwrap_or_default()
    }

    /// Opens or closes one row. `stay` keeps the page that it is on, which the step does while stepping.
    pub fn toggle(&self, place: &O::Place, stay: &Link) -> Link {
        let others = self.open.iter().filter(|open| *open != place);
        let change = self.opening(others.chain(Some(place).filter(|place| !self.is_open(place))));
        if self.is_stepping() { change } else { change.and(stay.clone()) }
    }
}

/// Where the places are numbers, the start is step 0.
impl<O: Order<Place = usize>> Cursor<O> {
    /// The last step shown, while stepping.
    pub fn step(&self) -> Option<usize> {
        self.is_stepping().then(|| self.last().copied().unwrap_or(0))
    }

    pub fn current_step(&self) -> Option<usize> {
        self.current().copied().or(self.step())
    }

    pub fn is_current(&self, step: usize) -> bool {
        self.current() == Some(&step)
    }
}

impl Reach<usize> {
    pub fn of_step(step: usize) -> Self {
        if step == 0 { Self::Start } else { Self::Line(step) }
    }
}
