//! A small plot with two axes.

use crate::cast::Rounded;
use crate::document::{Anchor, Drawing, Formula, Group, Ink, Item, Point, Shape};
use std::cmp::Ordering;

const AREA: Point = (330.0, 220.0);
const TOP: f32 = 26.0;
const TYPE_SIZE: f32 = 13.5;

/// The cosine and the sine of so many whole turns, which are not negative.
#[expect(clippy::cast_possible_truncation, reason = "a drawing needs no more digits")]
pub fn on_circle(turns: f32) -> Point {
    let halves = 2.0 * f64::from(turns.fract());
    let (cos, sin) = hensel_kernels::root_of_unity(halves.min(2.0 - halves));
    (cos as f32, if halves > 1.0 { -sin } else { sin } as f32)
}

pub struct Axis {
    pub title: Formula,
    /// The values run from 0 to this.
    pub end: f32,
    pub ticks: Vec<(f32, Formula)>,
}

impl Axis {
    /// Up to six ticks at multiples of 1, 2 or 5 times a power of ten.
    pub fn even(title: Formula, end: f32, label: impl Fn(usize) -> Formula) -> Self {
        let strides = (0..9).flat_map(|exponent| [1, 2, 5].map(|lead| lead * 10usize.pow(exponent)));
        let stride = strides.into_iter().find(|&stride| end / (stride as f32) < 5.5).unwrap_or(1);
        Self {
            title,
            end: end.max(1.0),
            ticks: (0..=end.whole::<usize>())
                .step_by(stride)
                .map(|tick| (tick as f32, label(tick)))
                .collect(),
        }
    }
}

pub struct Plot {
    drawing: Drawing,
    left: f32,
    ends: Point,
}

impl Plot {
    pub fn new(description: &str, x: &Axis, y: &Axis) -> Self {
        let left = y.ticks.iter().map(|(_, label)| label.width() * TYPE_SIZE).fold(0.0, f32::max) + 10.0;
        let drawing = Drawing {
            description: description.to_owned(),
            width: left + AREA.0 + 22.0,
            height: TOP + AREA.1 + 44.0,
            ..Drawing::default()
        };
        let mut plot = Self { drawing, left, ends: (x.end, y.end) };
        let label = |at, text: &Formula, anchor| Shape::Label {
            at,
            text: text.clone(),
            size: TYPE_SIZE,
            anchor,
            ink: Ink::Quiet,
        };
        let mut shapes = vec![
            label((0.0, 9.0), &y.title, Anchor::Start),
            label((left + AREA.0 / 2.0, TOP + AREA.1 + 34.0), &x.title, Anchor::Middle),
        ];
        for (value, text) in &y.ticks {
            let (from, to) = (plot.place((0.0, *value)), plot.place((x.end, *value)));
            shapes.extend([
                Shape::Line { points: vec![from, to], ink: Ink::Guide },
                label((from.0 - 7.0, from.1), text, Anchor::End),
            ]);
        }
        for (value, text) in &x.ticks {
            let foot = plot.place((*value, 0.0));
            shapes.extend([
                Shape::Line { points: vec![foot, (foot.0, foot.1 + 4.0)], ink: Ink::Quiet },
                label((foot.0, foot.1 + 16.0), text, Anchor::Middle),
            ]);
        }
        shapes.push(Shape::Line {
            points: [(0.0, y.end), (0.0, 0.0), (x.end, 0.0)].map(|point| plot.place(point)).to_vec(),
            ink: Ink::Quiet,
        });
        plot.drawing.groups.push(Group::of(shapes));
        plot
    }

    fn place(&self, (x, y): Point) -> Point {
        (self.left + AREA.0 * x / self.ends.0, TOP + AREA.1 * (1.0 - y / self.ends.1))
    }

    pub fn line(&mut self, points: impl Iterator<Item = Point>, ink: Ink) {
        let points = points.map(|point| self.place(point)).collect();
        self.drawing.groups.push(Group::of(vec![Shape::Line { points, ink }]));
    }

    pub fn dot(&mut self, at: Point, radius: f32, ink: Ink, item: Option<Item>) {
        let dot =
            Shape::Box { centre: self.place(at), width: 2.0 * radius, height: 2.0 * radius, radius, ink };
        self.drawing.groups.push(Group { shapes: vec![dot], item, fresh: false });
    }

    /// Beside a point, on the side that has more room.
    pub fn label(&mut self, at: Point, text: Formula, rise: f32, ink: Ink) {
        let (x, y) = self.place(at);
        let (x, anchor) =
            if at.0 > self.ends.0 * 0.6 { (x - 9.0, Anchor::End) } else { (x + 9.0, Anchor::Start) };
        self.drawing.groups.push(Group::of(vec![Shape::Label {
            at: (x, y - rise),
            text,
            size: TYPE_SIZE,
            anchor,
            ink,
        }]));
    }

    /// Above the middle of a line that falls, is level or rises, and clear of it.
    pub fn label_above(&mut self, at: Point, text: Formula, direction: Ordering) {
        let (x, y) = self.place(at);
        let half = text.width() * TYPE_SIZE / 2.0;
        let beside = x - f32::from(direction as i8) * (half + 6.0);
        let x = beside.min(self.drawing.width - half).max(self.left + half);
        let label = Shape::label((x, y - 13.0), text, TYPE_SIZE, Ink::Accent);
        self.drawing.groups.push(Group::of(vec![label]));
    }

    pub fn finish(self) -> Drawing {
        self.drawing
    }
}
