//! The counts of a run of primes as a strip of cells, folded into bands.

use crate::cast::Rounded;
use crate::document::{Anchor, Block, Drawing, Formula, Group, Ink, Item, Shape, formula, text};
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::compact;
use crate::input::excerpt;
use crate::math::roots::{PrimeCount, Survey};
use std::ops::Range;

const MARGIN: f32 = 50.0;
const ROOM: f32 = 310.0;
const CELL_HEIGHT: f32 = 21.0;
const BAND_HEIGHT: f32 = 4.0 * CELL_HEIGHT + 12.0;
const TYPE_SIZE: f32 = 13.0;

fn heading(count: &PrimeCount) -> Formula {
    formula!(if count.divides_discriminant { "* #p" } else { "#p" }, p = compact(&count.p))
}

/// `current` counts from 1, as steps do.
pub fn blocks(
    survey: &Survey,
    shown: Range<usize>,
    current: Option<usize>,
    typed: Option<&Typed>,
) -> Vec<Block> {
    let widest = survey.primes[shown.clone()].iter().map(|count| heading(count).width()).fold(1.5, f32::max);
    let across = (ROOM / (widest * TYPE_SIZE + 6.0)).clamp(1.0, 10.0).whole::<usize>();
    let width = ROOM / across as f32;
    let bands = shown.len().div_ceil(across).max(1);
    let middle = |band: usize, line: usize| band as f32 * BAND_HEIGHT + (line as f32 + 0.5) * CELL_HEIGHT;
    let legend = |band: usize| {
        let names = [formula!("p"), formula!("mod p"), formula!("ℤ_p"), formula!("ℚ_p")];
        let label = |(line, text): (usize, Formula)| Shape::Label {
            at: (MARGIN - 7.0, middle(band, line)),
            text,
            size: TYPE_SIZE,
            anchor: Anchor::End,
            ink: Ink::Quiet,
        };
        Group::of(names.into_iter().enumerate().map(label).collect())
    };
    let column = |(place, index): (usize, usize)| {
        let count = &survey.primes[index];
        let band = place / across;
        let x = MARGIN + ((place % across) as f32 + 0.5) * width;
        let ink = if count.divides_discriminant { Ink::Failed } else { Ink::Plain };
        let mut shapes = vec![Shape::label((x, middle(band, 0)), heading(count), TYPE_SIZE, ink)];
        for (line, roots) in (1..).zip([count.mod_p.clone(), count.in_zp.into(), count.in_qp.into()]) {
            let (fill, ink) = match usize::try_from(&roots) {
                _ if current == Some(index + 1) => (Ink::Marked, Ink::Marked),
                Ok(0) => (Ink::Plain, Ink::Quiet),
                Ok(some) if some < survey.radical.degree() => (Ink::Tinted, Ink::Plain),
                _ => (Ink::Current, Ink::Current),
            };
            let centre = (x, middle(band, line));
            shapes.push(Shape::Box {
                centre,
                width: width - 3.0,
                height: CELL_HEIGHT - 3.0,
                radius: 3.0,
                ink: fill,
            });
            shapes.push(Shape::label(centre, compact(&roots), TYPE_SIZE, ink));
        }
        let item = Item {
            description: describe(count),
            action: typed.map(|typed| typed.settled_tree(count)),
            key: (index + 1).to_string(),
            ..Item::default()
        };
        Group { shapes, item: Some(item), fresh: false }
    };
    let drawing = Drawing {
        description: "The number of roots for each prime".to_owned(),
        width: MARGIN + ROOM + 2.0,
        height: bands as f32 * BAND_HEIGHT - 8.0,
        groups: (0..bands).map(legend).chain(shown.enumerate().map(column)).collect(),
        ..Drawing::default()
    };
    let caption = text!(
        "Under each prime stand its numbers of roots. A tinted cell has some, and a solid one at least \
         #full.{ Choose a prime to open its tree.}",
        full = survey.radical.degree().max(1)
    );
    vec![Block::Drawing(drawing), Block::Note(caption)]
}

fn describe(PrimeCount { p, mod_p, in_zp, in_qp, .. }: &PrimeCount) -> String {
    format!("p = {}: {} mod p, {in_zp} in Z_p, {in_qp} in Q_p", excerpt(p), excerpt(mod_p))
}
