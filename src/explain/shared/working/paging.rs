//! Which lines of a long working are in view.

use super::{Cursor, Order};
use crate::document::{Block, Text, text};
use crate::explain::View;
use crate::link::Link;
use std::iter::successors;

const LINES_IN_PRACTICE: usize = 60;

pub struct Shown<P> {
    pub places: Vec<P>,
    /// The way to the others.
    pub pager: Option<Block>,
    /// The change that keeps these lines in view.
    pub stay: Link,
}

impl<P> Shown<P> {
    pub fn just(places: Vec<P>) -> Self {
        Self { places, pager: None, stay: Link::default() }
    }
}

/// An order whose lines come a page at a time.
pub trait Paged: Order {
    fn page_size(&self, view: &View) -> usize;

    /// The first line of the page that the link asks for.
    fn page(&self, view: &View) -> Option<Self::Place>;

    /// The first line of the page to turn to, so that a line comes into view.
    fn page_of(&self, place: &Self::Place) -> Self::Place;

    /// The change to the page that starts at a line, or else to the first page.
    fn turn_to(&self, first: Option<&Self::Place>) -> Link;

    /// Says which lines a page holds.
    fn position(&self, first: &Self::Place, last: &Self::Place) -> Text;

    /// Whether a line takes no room until it is reached. Otherwise the page stands still as it fills.
    fn grows(&self) -> bool;

    /// `None` unless the view is a slide that shows only the last few lines.
    fn lines_on_a_slide(&self, view: &View) -> Option<usize>;
}

/// `wanted` is a line to bring into view, unless the link asks for another.
pub fn paged<O: Paged>(cursor: &Cursor<O>, wanted: Option<&O::Place>, view: &View) -> Shown<O::Place> {
    let order = &cursor.order;
    match order.lines_on_a_slide(view).filter(|_| cursor.is_stepping() || view.is_presenting()) {
        Some(room) => slide(cursor, room, view),
        None if order.grows() && cursor.is_stepping() => {
            let room = if view.is_practising() { LINES_IN_PRACTICE } else { order.page_size(view) };
            with_note(order, ending_at(order, cursor.last(), room))
        }
        None => page(cursor, wanted, view),
    }
}

fn ending_at<O: Order>(order: &O, last: Option<&O::Place>, room: usize) -> Vec<O::Place> {
    let mut places: Vec<_> = successors(last.cloned(), |place| order.before(place)).take(room).collect();
    places.reverse();
    places
}

/// An open row has the slide to itself.
fn slide<O: Paged>(cursor: &Cursor<O>, room: usize, view: &View) -> Shown<O::Place> {
    let order = &cursor.order;
    let last = cursor.current().cloned().or_else(|| order.last().filter(|_| !cursor.is_stepping()));
    let mut places = ending_at(order, last.as_ref(), if cursor.open.is_empty() { room } else { 1 });
    places.retain(|place| last.as_ref().is_some_and(|last| order.are_together(place, last)));
    let stay = stay(order, &places);
    Shown { stay, ..if view.is_presenting() { Shown::just(places) } else { with_note(order, places) } }
}

/// Says so if the first lines are no longer in view.
fn with_note<O: Paged>(order: &O, places: Vec<O::Place>) -> Shown<O::Place> {
    let ends = places.first().zip(places.last()).filter(|(first, _)| order.before(first).is_some());
    let note =
        |(first, last)| Block::Note(text!("Shown: #position.", position = order.position(first, last)));
    Shown { pager: ends.map(note), ..Shown::just(places) }
}

fn stay<O: Paged>(order: &O, places: &[O::Place]) -> Link {
    order.turn_to(places.first().filter(|first| order.before(first).is_some()))
}

fn page<O: Paged>(cursor: &Cursor<O>, wanted: Option<&O::Place>, view: &View) -> Shown<O::Place> {
    let order = &cursor.order;
    let size = order.page_size(view);
    let starting_at = |first| successors(first, |place| order.after(place)).take(size).collect::<Vec<_>>();
    let named = order.page(view).filter(|_| !cursor.is_stepping());
    let wanted = cursor.current().or(wanted.filter(|_| named.is_none() && !view.unfolded));
    let mut places = starting_at(named.or_else(|| order.first()));
    if let Some(absent) = wanted.filter(|wanted| !places.contains(wanted)) {
        places = starting_at(Some(order.page_of(absent)));
    }
    let pager = places.first().zip(places.last()).and_then(|(first, last)| {
        let earlier = ending_at(order, order.before(first).as_ref(), size);
        let previous = earlier.first().map(|first| order.turn_to(Some(first)));
        let next = order.after(last).map(|first| order.turn_to(Some(&first)));
        (previous.is_some() || next.is_some()).then(|| Block::Pager {
            previous,
            next,
            position: order.position(first, last),
        })
    });
    Shown { stay: stay(order, &places), pager, places }
}
