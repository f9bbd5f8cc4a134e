//! The residues mod n in a grid, with the squares or with the multiples that Gauss counts.

use crate::document::{Block, Drawing, Group, Ink, Item, Point, Role, Section, Shape, Text, formula, text};
use crate::math::residues::{self, gauss_multiples};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

const LARGEST_MODULUS: usize = 101;
const IN_A_ROW: usize = 10;
const PITCH: f32 = 34.0;
const SIDE: f32 = 29.0;

/// A residue that is picked out has corners, and any other is round.
fn cell(centre: Point, residue: usize, ink: Ink, description: String) -> Group {
    let is_picked = !matches!(ink, Ink::Guide | Ink::Marked);
    let letters = match ink {
        Ink::Guide => Ink::Quiet,
        Ink::Current => ink,
        _ => Ink::Plain,
    };
    let shapes = vec![
        Shape::Box {
            centre,
            width: SIDE,
            height: SIDE,
            radius: if is_picked { 2.0 } else { SIDE / 2.0 },
            ink,
        },
        Shape::label(centre, formula!("#residue", residue), 13.5, letters),
    ];
    Group { item: Some(Item { description, ..Item::default() }), ..Group::of(shapes) }
}

fn centre(place: usize, top: f32) -> Point {
    (((place % IN_A_ROW) as f32 + 0.5) * PITCH, top + ((place / IN_A_ROW) as f32 + 0.5) * PITCH)
}

fn section(title: Text, drawing: Drawing, caption: Text) -> Section {
    Section::new("residues", title, Role::Overview, vec![Block::Drawing(drawing), Block::Note(caption)])
}

fn small(n: &BigInt) -> Option<usize> {
    n.to_usize().filter(|n| (3..=LARGEST_MODULUS).contains(n))
}

pub fn squares(n: &BigInt, asked: Option<&BigInt>) -> Option<Section> {
    let size = small(n)?;
    let all = residues::squares(size);
    let asked = asked.and_then(|a| a.mod_floor(n).to_usize()).filter(|&residue| residue > 0);
    let draw = |residue: usize| {
        let is_square = all.contains(&residue);
        let ink =
            [[Ink::Guide, Ink::Tinted], [Ink::Marked, Ink::Current]][usize::from(asked == Some(residue))];
        let description = format!("{residue} is {} square", if is_square { "a" } else { "no" });
        cell(centre(residue - 1, 0.0), residue, ink[usize::from(is_square)], description)
    };
    let drawing = Drawing {
        description: format!("The squares mod {n}"),
        width: IN_A_ROW.min(size - 1) as f32 * PITCH,
        height: usize::div_ceil(size - 1, IN_A_ROW) as f32 * PITCH,
        groups: (1..size).map(draw).collect(),
        ..Drawing::default()
    };
    let remark = asked.map(|a| {
        text!(if all.contains(&a) { " Among them is #a." } else { " They miss #a, which is marked." }, a)
    });
    let caption =
        text!("The squares mod #n are drawn as squares.#remark", n, remark = remark.unwrap_or_default());
    Some(section(text!("The squares mod #n", n), drawing, caption))
}

/// The upper half runs backwards, so that r and p − r have the same place in their halves.
pub fn multiples(a: &BigInt, p: &BigInt) -> Option<Section> {
    let size = small(p)?;
    let hit = gauss_multiples(a, size);
    let rows = usize::div_ceil(size / 2, IN_A_ROW) as f32 * PITCH;
    let gap = 14.0;
    let draw = |residue: usize| {
        let is_above = 2 * residue > size;
        let at = if is_above { centre(size - residue - 1, rows + gap) } else { centre(residue - 1, 0.0) };
        let ink = match hit.contains(&residue) {
            true if is_above => Ink::Current,
            true => Ink::Tinted,
            false => Ink::Guide,
        };
        cell(
            at,
            residue,
            ink,
            format!("{residue} is {}", if ink == Ink::Guide { "missed" } else { "a result" }),
        )
    };
    let width = IN_A_ROW.min(size / 2) as f32 * PITCH;
    let line =
        Shape::Line { points: vec![(0.0, rows + gap / 2.0), (width, rows + gap / 2.0)], ink: Ink::Plain };
    let drawing = Drawing {
        description: format!("The multiples in the two halves of the residues mod {p}"),
        width,
        height: 2.0 * rows + gap,
        groups: (1..size).map(draw).chain([Group::of(vec![line])]).collect(),
        ..Drawing::default()
    };
    let caption = text!(
        "The results are drawn as squares. Those greater than $#p/2$ stand under the line, each in the place of its \
         negative. Every place is taken just once, so mod #p the product of the results is $#half!$ with a \
         minus sign for each one under the line.",
        p,
        half = size / 2
    );
    Some(section(text!("The two halves"), drawing, caption))
}
