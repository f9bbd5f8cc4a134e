//! Pairs of residues as the cells of a square grid, and linear congruences as lines on it.

use super::notation::number;
use super::unknowns::{congruence, name};
use crate::document::{
    Anchor, Block, Drawing, Formula, Group, Ink, Item, Point, Role, Section, Shape, Text, text,
};
use crate::input::Name;
use crate::math::linear::Rows;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

const TYPE_SIZE: f32 = 13.0;
/// Room for the labels on the left and below.
pub const MARGIN: Point = (30.0, 24.0);
const LARGEST_MODULUS: usize = 32;

/// Its first cell is at the bottom left.
pub struct Grid {
    /// That of the top left.
    pub corner: Point,
    pub side: f32,
    pub cells: usize,
}

pub fn dot(centre: Point, size: f32, is_round: bool, ink: Ink) -> Shape {
    Shape::Box { centre, width: size, height: size, radius: if is_round { size / 2.0 } else { 0.0 }, ink }
}

impl Grid {
    pub fn cell_size(&self) -> f32 {
        self.side / self.cells as f32
    }

    pub fn centre(&self, column: usize, row: usize) -> Point {
        let [x, y] = [column, row].map(|index| (index as f32 + 0.5) * self.cell_size());
        (self.corner.0 + x, self.corner.1 + self.side - y)
    }

    /// Its lines, and as many labels as have room. `label` takes the axis and the place along it.
    pub fn frame(&self, label: &dyn Fn(usize, usize) -> Formula, border: Ink) -> Group {
        let (left, top) = self.corner;
        let (right, bottom) = (left + self.side, top + self.side);
        let mut shapes = Vec::new();
        for offset in (1..self.cells).map(|index| index as f32 * self.cell_size()) {
            shapes.push(Shape::Line {
                points: vec![(left + offset, top), (left + offset, bottom)],
                ink: Ink::Guide,
            });
            shapes.push(Shape::Line {
                points: vec![(left, top + offset), (right, top + offset)],
                ink: Ink::Guide,
            });
        }
        let corners = vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
        shapes.push(Shape::Line { points: corners, ink: border });
        let widest = |axis: usize| label(axis, self.cells - 1).width() * TYPE_SIZE;
        for axis in [0, 1].into_iter().filter(|&axis| widest(axis) < MARGIN.0 - 3.0) {
            let room = if axis == 0 { widest(0) + 5.0 } else { TYPE_SIZE + 1.0 };
            let fits = |stride: &usize| *stride as f32 * self.cell_size() >= room;
            for index in (0..self.cells).step_by([1, 2, 5].into_iter().find(fits).unwrap_or(10)) {
                let (x, y) = self.centre(index, index);
                let (at, anchor) = if axis == 0 {
                    ((x, bottom + 11.0), Anchor::Middle)
                } else {
                    ((left - 5.0, y), Anchor::End)
                };
                shapes.push(Shape::Label {
                    at,
                    text: label(axis, index),
                    size: TYPE_SIZE,
                    anchor,
                    ink: Ink::Quiet,
                });
            }
        }
        Group::of(shapes)
    }
}

/// Linear congruences in two unknowns. `None` where they or the residues are too many. `meaning` ends the caption.
pub fn crossing(rows: &Rows, names: &[Name], n: &BigInt, meaning: Text) -> Option<Section> {
    let cells = n.to_usize().filter(|cells| (2..=LARGEST_MODULUS).contains(cells))?;
    let ([x_name, y_name], [first, others @ ..]) = (names, &rows[..]) else { return None };
    let grid = Grid { corner: (MARGIN.0, 22.0), side: (34.0 * cells as f32).min(300.0), cells };
    let holds =
        |row: &Vec<BigInt>, x: usize, y: usize| (&row[0] * x + &row[1] * y - &row[2]) % n == BigInt::ZERO;
    let title = |at, unknown| Shape::label(at, name(unknown), TYPE_SIZE + 1.0, Ink::Plain);
    let titles = [
        title((MARGIN.0 + grid.side + 12.0, grid.side + 33.0), x_name),
        title((MARGIN.0 - 9.0, 9.0), y_name),
    ];
    let mut groups =
        vec![grid.frame(&|_, index| number(&index.into()), Ink::Quiet), Group::of(titles.into())];
    let size = grid.cell_size();
    for (x, y) in (0..cells * cells).map(|index| (index / cells, index % cells)) {
        let centre = grid.centre(x, y);
        let (shape, description) = match [holds(first, x, y), others.iter().all(|row| holds(row, x, y))] {
            [true, true] => (dot(centre, 0.8 * size, true, Ink::Current), "a solution"),
            [true, false] => (dot(centre, 0.55 * size, true, Ink::Tinted), "on the first line only"),
            [false, true] if !others.is_empty() => {
                (dot(centre, 0.45 * size, false, Ink::Marked), "off the first line")
            }
            _ => continue,
        };
        let item = Item { description: format!("({x}, {y}): {description}"), ..Item::default() };
        groups.push(Group { shapes: vec![shape], item: Some(item), fresh: false });
    }
    let drawing = Drawing {
        description: format!("The pairs of residues mod {cells}, with those that solve each congruence."),
        width: MARGIN.0 + grid.side + 24.0,
        height: 22.0 + grid.side + MARGIN.1,
        groups,
        ..Drawing::default()
    };
    let caption = text!(
        match others.len() {
            0 => "Mod #n the line $#first$ wraps round the grid.#meaning",
            1 =>
                "Mod #n a line wraps round the grid. The rings solve $#first$, the squares $#second$, and solid dots \
                  both.#meaning",
            _ =>
                "Mod #n a line wraps round the grid. The rings solve $#first$, the squares all the other congruences, \
                  and solid dots every one.#meaning",
        },
        n,
        first = congruence(first, names),
        second = congruence(others.first().unwrap_or(first), names),
        meaning
    );
    let title = text!(if others.is_empty() { "The line mod #n" } else { "The lines mod #n" }, n);
    Some(Section::new("grid", title, Role::Illustration, vec![Block::Drawing(drawing), Block::Note(caption)]))
}
