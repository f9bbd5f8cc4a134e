//! The powers of a number mod n, drawn as the ring that they go round.

use super::notation::{counted, number};
use super::plot::on_circle;
use crate::document::{Block, Drawing, Group, Ink, Item, Point, Role, Section, Shape, formula, text};
use crate::math::residues::cycle;
use num_bigint::BigInt;
use std::f32::consts::TAU;

const MOST_IN_RING: usize = 30;
const MOST_IN_TAIL: usize = 4;
const LARGEST_MODULUS: u16 = 1000;
const NODE_RADIUS: f32 = 14.0;
/// From one node to the next, where there is room.
const PITCH: f32 = 46.0;
const RADII: (f32, f32) = (50.0, 176.0);
/// Outside the ring, for the exponents.
const MARGIN: f32 = 42.0;

/// The residues that are filled.
pub enum Marks<'a> {
    None,
    Sought(&'a BigInt),
    Primitive(Vec<BigInt>),
}

/// `None` where there are too many powers to draw.
pub fn section(a: &BigInt, n: &BigInt, marks: Marks) -> Option<Section> {
    let (powers, start) =
        (*n <= LARGEST_MODULUS.into()).then(|| cycle(a, n, MOST_IN_RING + MOST_IN_TAIL))??;
    let period = powers.len() - start;
    if period > MOST_IN_RING || start > MOST_IN_TAIL || powers.len() < 2 {
        return None;
    }
    let (mark, marked) = match marks {
        Marks::None => (text!(""), Vec::new()),
        Marks::Sought(value) => {
            let mark = text!(
                if powers.contains(value) {
                    " The filled one is #value."
                } else {
                    " None of them is #value."
                },
                value
            );
            (mark, vec![value.clone()])
        }
        Marks::Primitive(roots) => (text!(" The primitive roots are filled."), roots),
    };
    let caption = text!(
        "Each arrow multiplies by #a mod #n, and the small numbers are the exponents. #round#mark",
        round = text!(
            match (start, period) {
                (0, _) => "After #steps the powers are back at $1$.",
                (_, 1) => "From the exponent #start on the powers stay the same.",
                _ =>
                    "From the exponent #start on the powers repeat every #steps, and never come back to $1$.",
            },
            start,
            steps = counted(&period.into(), "step")
        ),
        mark,
        a,
        n
    );
    let drawing =
        Drawing { description: format!("The powers of {a} mod {n}"), ..ring(&powers, start, &marked) };
    Some(Section::new(
        "cycle",
        "The powers go round",
        Role::Overview,
        vec![Block::Drawing(drawing), Block::Note(caption)],
    ))
}

/// The powers before the ring stand in a row above it.
fn ring(powers: &[BigInt], start: usize, marked: &[BigInt]) -> Drawing {
    let period = powers.len() - start;
    let radius = if period == 1 { 0.0 } else { (period as f32 * PITCH / TAU).clamp(RADII.0, RADII.1) };
    let reach = radius + MARGIN;
    let centre =
        (reach.max(start as f32 * PITCH + MARGIN - PITCH), reach + if start > 0 { PITCH } else { 0.0 });
    let around = |exponent: usize, radius: f32| {
        let (up, right) = on_circle((exponent - start) as f32 / period as f32);
        (centre.0 + radius * right, centre.1 - radius * up)
    };
    let place = |exponent: usize| match exponent.checked_sub(start) {
        Some(_) => around(exponent, radius),
        None => (centre.0 - (start - 1 - exponent) as f32 * PITCH, MARGIN - 4.0),
    };
    let mut groups = Vec::new();
    for (exponent, power) in powers.iter().enumerate() {
        let next = if exponent + 1 == powers.len() { start } else { exponent + 1 };
        let at = place(exponent);
        let label = match exponent {
            _ if exponent < start => (at.0, at.1 - NODE_RADIUS - 11.0),
            // The tail comes in from above.
            _ if exponent == start && start > 0 => (at.0 + 15.0, at.1 - NODE_RADIUS - 8.0),
            _ => around(exponent, radius + NODE_RADIUS + 13.0),
        };
        let mut shapes = if next == exponent { Vec::new() } else { arrow(at, place(next)) };
        shapes.push(Shape::label(label, formula!("#exponent", exponent), 12.0, Ink::Quiet));
        groups.push(Group::of(shapes));
        groups.push(node(at, power, marked.contains(power), format!("Exponent {exponent}: {power}")));
    }
    Drawing { width: centre.0 + reach, height: centre.1 + reach, groups, ..Drawing::default() }
}

fn node(centre: Point, residue: &BigInt, is_marked: bool, description: String) -> Group {
    let ink = if is_marked { Ink::Current } else { Ink::Plain };
    let shapes = vec![
        Shape::Box { centre, width: 2.0 * NODE_RADIUS, height: 2.0 * NODE_RADIUS, radius: NODE_RADIUS, ink },
        Shape::label(centre, number(residue), 13.5, ink),
    ];
    Group { item: Some(Item { description, ..Item::default() }), ..Group::of(shapes) }
}

/// From the rim of one node to that of another.
fn arrow(from: Point, to: Point) -> Vec<Shape> {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let at = |along: f32, aside: f32| (from.0 + along * dx - aside * dy, from.1 + along * dy + aside * dx);
    let tip = length - NODE_RADIUS - 1.0;
    [vec![at(NODE_RADIUS, 0.0), at(tip, 0.0)], vec![at(tip - 5.0, 3.5), at(tip, 0.0), at(tip - 5.0, -3.5)]]
        .map(|points| Shape::Line { points, ink: Ink::Plain })
        .to_vec()
}
