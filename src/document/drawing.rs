//! Figures as placed shapes, in CSS pixels with y downwards.

use super::Formula;
use crate::link::Link;
use serde::{Deserialize, Serialize};

pub type Point = (f32, f32);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub description: String,
    pub width: f32,
    pub height: f32,
    /// Labels to the left of x = 0, which stay in view while the rest is panned.
    pub axis: Vec<Shape>,
    pub axis_width: f32,
    /// Later groups cover earlier ones.
    pub groups: Vec<Group>,
    /// Where each key leads, by the key's name in the browser. A drawing with keys is a tree.
    pub keys: Vec<(String, Link)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub shapes: Vec<Shape>,
    pub item: Option<Item>,
    /// Revealed by the current step.
    pub fresh: bool,
}

/// A part of a drawing that can be pointed at.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub description: String,
    pub action: Option<Link>,
    /// Shared with the table row that shows the same thing.
    pub key: String,
    /// Become `data-` attributes.
    pub data: Vec<(String, String)>,
    pub depth: usize,
    pub current: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Box {
        centre: Point,
        width: f32,
        height: f32,
        radius: f32,
        ink: Ink,
    },
    Line {
        points: Vec<Point>,
        ink: Ink,
    },
    /// Leaves and arrives vertically.
    Edge {
        from: Point,
        to: Point,
        ink: Ink,
    },
    /// `at` is halfway up the digits.
    Label {
        at: Point,
        text: Formula,
        size: f32,
        anchor: Anchor,
        ink: Ink,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// The part that a shape plays. Each medium has its own colours and strokes for these.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ink {
    Plain,
    Quiet,
    Guide,
    Accent,
    Tinted,
    /// A solid accent. Labels in this ink are for drawing on top of it.
    Current,
    /// The digit just found.
    Marked,
    Folded,
    Failed,
}

impl Shape {
    pub fn ink(&self) -> Ink {
        let (Self::Box { ink, .. }
        | Self::Line { ink, .. }
        | Self::Edge { ink, .. }
        | Self::Label { ink, .. }) = self;
        *ink
    }

    pub fn label(at: Point, text: Formula, size: f32, ink: Ink) -> Self {
        Self::Label { at, text, size, anchor: Anchor::Middle, ink }
    }
}

impl Group {
    pub fn of(shapes: Vec<Shape>) -> Self {
        Self { shapes, ..Self::default() }
    }
}
