//! The sum set out in columns with its carries, as on paper.

use crate::cast::Fit;
use crate::document::{
    Anchor, Block, Drawing, Formula, Group, Ink, Item, Role, Section, Shape, formula, text,
};
use crate::explain::View;
use crate::explain::shared::notation::{compact, prime};
use crate::explain::shared::working::{Cursor, Numbered, Order, Shown};
use crate::input::DigitOrder;
use crate::link::Link;
use crate::math::arith::Base;
use crate::math::padic::{Columns, Operation};
use num_bigint::BigInt;
use num_traits::Zero;
use std::ops::Range;

const DIGIT_SIZE: f32 = 19.0;
const SMALL_SIZE: f32 = 13.5;
const LINE_HEIGHT: f32 = 27.0;
/// The room for the names of the lines, for the dots, and for all the columns.
const NAMES: f32 = 62.0;
const DOTS: f32 = 26.0;
const COLUMNS: f32 = 330.0;
/// A product has a line for each of its columns, so it shows fewer. Both divide a page of the table.
const MOST_COLUMNS: usize = 12;
const MOST_PRODUCTS: usize = 6;

pub struct Paper<'a> {
    pub operation: Operation,
    pub sign: &'a Formula,
    /// Of the two numbers whose digits are set out.
    pub names: &'a [Formula; 2],
    pub worked: &'a Columns,
    pub base: &'a Base,
    pub order: DigitOrder,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Places,
    Given,
    Carries,
    Result,
}

struct Line {
    name: Formula,
    kind: Kind,
    /// One for each column, lowest first.
    cells: Vec<Option<Formula>>,
    is_ruled_above: bool,
}

impl Kind {
    fn size(self) -> f32 {
        if matches!(self, Self::Places | Self::Carries) { SMALL_SIZE } else { DIGIT_SIZE }
    }

    fn ink(self) -> Ink {
        match self {
            Self::Places => Ink::Quiet,
            Self::Carries => Ink::Accent,
            Self::Given | Self::Result => Ink::Plain,
        }
    }
}

impl Paper<'_> {
    pub fn section(&self, cursor: &Cursor<Numbered>, view: &View) -> Section {
        let Shown { places, stay, .. } = Numbered::shown(cursor, view);
        let most = if self.has_products() { MOST_PRODUCTS } else { MOST_COLUMNS };
        let layouts = [most, 6, 4, 3, 2].map(|count| {
            let start = (cursor.current_step().unwrap_or(0).max(places[0]) - 1) / count * count;
            let columns = start..(start + count).min(self.worked.columns.len());
            let lines = self.lines(columns.clone(), cursor.step().unwrap_or(usize::MAX));
            let widths = lines
                .iter()
                .flat_map(|line| line.cells.iter().flatten().map(|cell| cell.width() * line.kind.size()));
            let pitch = widths.fold(DIGIT_SIZE, f32::max) + if self.has_products() { 16.0 } else { 8.0 };
            (columns, lines, pitch)
        });
        let fitting = layouts.iter().find(|(columns, _, pitch)| columns.len() as f32 * pitch <= COLUMNS);
        let (columns, lines, pitch) = fitting.unwrap_or(&layouts[layouts.len() - 1]);
        let caption = text!(
            match self.operation {
                Operation::Add => "Each column adds its two digits and the small carry above them.",
                Operation::Subtract =>
                    "Each column subtracts its digits. A small $−1$ above it has been borrowed.",
                Operation::Multiply =>
                    "Each middle line is the digits of #x times one digit of #y, moved along and not yet \
                     carried. A column adds what stands between the two horizontal lines.",
                Operation::Divide =>
                    "Each middle line takes off the digits of #y times one digit of the result. That digit \
                     is chosen so that the digit of #x and what stands between the two horizontal lines \
                     add up to a multiple of the base.",
            },
            x = self.names[0],
            y = self.names[1]
        );
        let blocks =
            vec![Block::Drawing(self.draw(columns, lines, *pitch, cursor, &stay)), Block::Note(caption)];
        Section::new("columns", "As on paper", Role::Figure, blocks)
    }

    fn has_products(&self) -> bool {
        matches!(self.operation, Operation::Multiply | Operation::Divide)
    }

    /// Only the first `done` digits of the result are known.
    fn lines(&self, columns: Range<usize>, done: usize) -> Vec<Line> {
        let Columns { x, y, columns: found, lowest, .. } = self.worked;
        let line = |name: Formula, kind: Kind, cell: &dyn Fn(usize) -> Option<Formula>| Line {
            name,
            kind,
            cells: columns.clone().map(cell).collect(),
            is_ruled_above: kind == Kind::Result,
        };
        let place =
            |n: usize| Some(formula!("#p^#e", p = prime(self.base), e = lowest[2] + n.fit::<isize>()));
        let carry =
            |n: usize| Some(&found[n].carry_in).filter(|carry| n <= done && !carry.is_zero()).map(compact);
        let [first, second] = self.names;
        let operand = if second.0.len() > 1 { second.clone().bracketed() } else { second.clone() };
        let mut lines = vec![
            line(
                formula!(if lowest[..2] == [lowest[2]; 2] {
                    "\\text{place}"
                } else {
                    "\\text{result’s place}"
                }),
                Kind::Places,
                &place,
            ),
            line(first.clone(), Kind::Given, &|n| Some(compact(&x[n]))),
            line(formula!("#sign ~ #operand", sign = self.sign, operand), Kind::Given, &|n| {
                Some(compact(&y[n]))
            }),
        ];
        let carries = line(formula!("\\text{carry}"), Kind::Carries, &carry);
        if self.has_products() {
            let is_known = |j: usize| self.operation == Operation::Multiply || j < done;
            let product = |j: usize, n: usize| match self.operation {
                Operation::Multiply => &y[j] * &x[n - j],
                _ => -(&found[j].digit * &y[n - j]),
            };
            let earlier =
                |n: usize| Some(compact(&(0..columns.start).map(|j| product(j, n)).sum::<BigInt>()));
            lines.push(Line { is_ruled_above: true, ..carries });
            lines.extend(
                (columns.start > 0).then(|| line(formula!("\\text{earlier}"), Kind::Given, &earlier)),
            );
            lines.extend(columns.clone().map(|j| {
                let name = match self.operation {
                    Operation::Multiply => formula!("#d · #first", first, d = compact(&y[j])),
                    _ => formula!("−#d · #second", second, d = compact(&found[j].digit)),
                };
                let name = if is_known(j) { name } else { Formula::default() };
                line(name, Kind::Given, &|n| (n >= j && is_known(j)).then(|| compact(&product(j, n))))
            }));
        } else {
            lines.insert(1, carries);
        }
        lines.push(line(formula!("\\text{result}"), Kind::Result, &|n| {
            (n < done).then(|| compact(&found[n].digit))
        }));
        lines
    }

    fn draw(
        &self,
        columns: &Range<usize>,
        lines: &[Line],
        pitch: f32,
        cursor: &Cursor<Numbered>,
        stay: &Link,
    ) -> Drawing {
        let names = lines.iter().map(|line| line.name.width() * SMALL_SIZE + 10.0).fold(NAMES, f32::max);
        let span = columns.len() as f32 * pitch + DOTS;
        let height = lines.len() as f32 * LINE_HEIGHT + 4.0;
        let across = |from_lowest: f32| match self.order {
            DigitOrder::HighestFirst => names + span - from_lowest,
            DigitOrder::LowestFirst => names + from_lowest,
        };
        let down = |index: usize| (index as f32 + 0.6) * LINE_HEIGHT;
        let mut frame = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let text = line.name.clone();
            let y = down(index);
            frame.push(Shape::Label {
                at: (names - 8.0, y),
                text,
                size: SMALL_SIZE,
                anchor: Anchor::End,
                ink: Ink::Quiet,
            });
            if line.kind.size() == DIGIT_SIZE {
                frame.push(Shape::label(
                    (across(span - DOTS / 2.0), y),
                    formula!("…"),
                    SMALL_SIZE,
                    Ink::Quiet,
                ));
            }
            if line.is_ruled_above {
                let y = y - LINE_HEIGHT / 2.0;
                frame.push(Shape::Line { points: vec![(names, y), (names + span, y)], ink: Ink::Plain });
            }
        }
        let column = |(offset, n): (usize, usize)| {
            let x = across((offset as f32 + 0.5) * pitch);
            let step = n + 1;
            let backing = |y: f32, height: f32, ink| Shape::Box {
                centre: (x, y),
                width: pitch - 2.0,
                height,
                radius: 4.0,
                ink,
            };
            let mut shapes = Vec::from_iter(
                cursor.is_current(step).then(|| backing(height / 2.0, height - 2.0, Ink::Tinted)),
            );
            for (index, line) in lines.iter().enumerate() {
                let Some(cell) = line.cells[offset].clone() else { continue };
                let is_new = line.kind == Kind::Result && cursor.is_current(step);
                shapes.extend(is_new.then(|| backing(down(index), LINE_HEIGHT - 5.0, Ink::Marked)));
                let ink = if is_new { Ink::Marked } else { line.kind.ink() };
                shapes.push(Shape::label((x, down(index)), cell, line.kind.size(), ink));
            }
            let action = cursor.has_reached(&step).then(|| cursor.toggle(&step, stay));
            let item = Item {
                description: format!("Column {step}"),
                key: step.to_string(),
                action,
                ..Item::default()
            };
            Group { shapes, item: Some(item), fresh: false }
        };
        Drawing {
            description: "The digits in columns, with their carries. The table gives the same numbers."
                .to_owned(),
            width: names + span + 2.0,
            height,
            groups: columns.clone().enumerate().map(column).chain([Group::of(frame)]).collect(),
            ..Drawing::default()
        }
    }
}
