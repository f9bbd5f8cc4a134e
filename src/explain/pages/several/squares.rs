//! The picture of Euclid's algorithm.

use crate::document::{Block, Drawing, Group, Ink, Role, Section, Shape, text};
use crate::explain::shared::notation::number;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

const RECTANGLE: (f32, f32) = (340.0, 230.0);
const MOST_SQUARES: usize = 40;
const TYPE_SIZE: f32 = 13.5;

/// The a × b rectangle cut into squares, the largest first.
pub fn squares(a: &BigInt, b: &BigInt) -> Option<Section> {
    let [long, short] = [a.max(b), a.min(b)].map(|side| side.to_u16().filter(|&side| side > 0));
    let [long, short] = [long?, short?];
    let scale = (RECTANGLE.0 / f32::from(long)).min(RECTANGLE.1 / f32::from(short));
    let mut shapes = Vec::new();
    let [mut width, mut height] = [long, short];
    let mut count = 0;
    while width > 0 && height > 0 {
        let side = width.min(height);
        let size = scale * f32::from(side);
        count += 1;
        if count > MOST_SQUARES || size < 2.0 {
            return None;
        }
        let [x, y] =
            [long - width, short - height].map(|offset| 2.0 + scale * f32::from(offset) + size / 2.0);
        let ink = if width.max(height).is_multiple_of(side) { Ink::Tinted } else { Ink::Plain };
        shapes.push(Shape::Box { centre: (x, y), width: size, height: size, radius: 0.0, ink });
        let label = number(&side.into());
        let has_room = label.width().max(1.0) * TYPE_SIZE + 2.0 < size;
        shapes.extend(has_room.then(|| Shape::label((x, y), label, TYPE_SIZE, Ink::Plain)));
        *(if width >= height { &mut width } else { &mut height }) -= side;
    }
    let drawing = Drawing {
        description: format!("A rectangle of {long} by {short}, cut into squares."),
        width: 4.0 + scale * f32::from(long),
        height: 4.0 + scale * f32::from(short),
        groups: vec![Group::of(shapes)],
        ..Drawing::default()
    };
    let caption = text!(
        "Each division cuts as many squares as it can from what is left of the $#long × #short$ rectangle. The last \
         ones leave nothing, and their side is the gcd.",
        long = a.max(b),
        short = a.min(b)
    );
    let blocks = vec![Block::Drawing(drawing), Block::Note(caption)];
    Some(Section::new("squares", "The divisions as squares", Role::Illustration, blocks))
}
