//! Z_p as nested discs: each disc holds p smaller ones, one for each next digit.

use super::notation::{compact, power, prime};
use super::plot::on_circle;
use crate::document::{Drawing, Formula, Group, Ink, Item, Point, Shape, formula};
use crate::math::arith::Base;
use crate::math::congruence::Disc;
use crate::math::sorting::first_distinct;
use num_bigint::BigInt;

const MAIN_RADIUS: f32 = 150.0;
const LENS_RADIUS: f32 = 56.0;
const LENSES: usize = 3;
const LENS_PITCH: f32 = 128.0;
/// A larger prime shows a sample of its discs.
const WHOLE_RING: usize = 17;
const SAMPLED_RING: usize = 9;

pub struct Discs<'a> {
    pub base: &'a Base,
    /// The path ends in this disc.
    pub path: Disc,
    /// Whatever meets these is tinted.
    pub tinted: &'a [Disc],
    /// The key of the table row that finds the digit at a depth.
    pub key: &'a dyn Fn(usize) -> Option<usize>,
}

impl Discs<'_> {
    /// One large disc and then up to three magnified ones, which together show the last digits of the path.
    pub fn draw(&self) -> Drawing {
        let nested = self.nested_levels();
        let top = self.path.depth.saturating_sub(nested + LENSES);
        let width = LENS_PITCH * LENSES as f32;
        let centre = (width / 2.0, MAIN_RADIUS + 24.0);
        let mut groups =
            vec![Group::of(vec![Shape::label((centre.0, 10.0), self.name(top), 15.0, Ink::Plain)])];
        self.disc(&mut groups, &self.on_path(top), centre, MAIN_RADIUS, nested, None);
        let lens_y = centre.1 + MAIN_RADIUS + 10.0 + LENS_RADIUS;
        let depths = top + nested..self.path.depth;
        for (index, depth) in depths.clone().enumerate() {
            let x = centre.0 + (index as f32 - (depths.len() - 1) as f32 / 2.0) * LENS_PITCH;
            self.disc(&mut groups, &self.on_path(depth), (x, lens_y), LENS_RADIUS, 1, None);
            let mut shapes = vec![Shape::label(
                (x, lens_y + LENS_RADIUS + 13.0),
                self.short_name(depth),
                13.5,
                Ink::Quiet,
            )];
            shapes.extend(
                (index > 0)
                    .then(|| Shape::label((x - LENS_PITCH / 2.0, lens_y), formula!("→"), 13.0, Ink::Accent)),
            );
            groups.push(Group::of(shapes));
        }
        let height =
            if depths.is_empty() { centre.1 + MAIN_RADIUS + 3.0 } else { lens_y + LENS_RADIUS + 25.0 };
        let description =
            "The p-adic integers as nested discs, with the path of the digits marked.".to_owned();
        Drawing { description, width, height, groups, ..Drawing::default() }
    }

    fn ring_size(&self) -> usize {
        usize::try_from(self.base.p()).ok().filter(|&p| p <= WHOLE_RING).unwrap_or(SAMPLED_RING)
    }

    /// As many levels as leave room for a digit in the smallest discs.
    fn nested_levels(&self) -> usize {
        match usize::try_from(self.base.p()) {
            Ok(..=3) => 3,
            Ok(..=7) => 2,
            _ => 1,
        }
    }

    fn on_path(&self, depth: usize) -> Disc {
        Disc::around(&self.path.centre, depth, self.base)
    }

    fn name(&self, depth: usize) -> Formula {
        if depth == 0 {
            formula!("ℤ_#p", p = prime(self.base))
        } else {
            formula!("x ≡ #class", class = self.short_name(depth))
        }
    }

    fn short_name(&self, depth: usize) -> Formula {
        let name =
            formula!("#x ~ mod #q", x = compact(&self.on_path(depth).centre), q = power(self.base, depth));
        if name.width() * 13.5 < LENS_PITCH - 4.0 {
            name
        } else {
            formula!("mod #q", q = power(self.base, depth))
        }
    }

    /// The digits drawn inside a disc. `None` stands for those left out.
    fn ring(&self, disc: &Disc) -> Vec<Option<BigInt>> {
        let size = self.ring_size();
        if *self.base.p() == size.into() {
            return (0..size).map(|digit| Some(digit.into())).collect();
        }
        let inside = [&self.path]
            .into_iter()
            .chain(self.tinted)
            .filter(|other| other.depth > disc.depth && disc.contains(&other.centre, self.base));
        let digit =
            |other: &Disc| self.base.shift_down(&self.base.reduce(&other.centre, disc.depth + 1), disc.depth);
        let wanted = inside.map(digit).chain((0..).map(|digit: usize| digit.into()));
        first_distinct(wanted, size - 1).into_iter().map(Some).chain([None]).collect()
    }

    fn disc(
        &self,
        groups: &mut Vec<Group>,
        disc: &Disc,
        centre: Point,
        radius: f32,
        levels: usize,
        digit: Option<&BigInt>,
    ) {
        let on_path = disc.depth <= self.path.depth && disc.contains(&self.path.centre, self.base);
        let tinted = self.tinted.iter().any(|other| {
            other.intersect(disc, self.base).is_some() && (levels == 0 || other.depth <= disc.depth)
        });
        let ink = match () {
            () if on_path && disc.depth == self.path.depth && digit.is_some() => Ink::Marked,
            () if on_path => Ink::Accent,
            () if tinted => Ink::Tinted,
            () => Ink::Plain,
        };
        let mut shapes = vec![Shape::Box { centre, width: 2.0 * radius, height: 2.0 * radius, radius, ink }];
        // Two discs fill the middle of their parent, so its digit stands above them.
        let (room, at) = match (levels, self.ring_size()) {
            (0, _) => (radius, centre),
            (_, 2) => (0.3 * radius, (centre.0, centre.1 - 0.68 * radius)),
            _ => (0.25 * radius, centre),
        };
        if let Some(text) = digit.map(compact).filter(|_| levels != 1 || radius > 28.0) {
            let size = (1.6 * room / text.width()).min(1.5 * room).min(17.0);
            shapes.extend((size >= 9.0).then(|| {
                Shape::label(
                    at,
                    text,
                    size,
                    if ink == Ink::Marked {
                        ink
                    } else if levels > 0 {
                        Ink::Accent
                    } else {
                        Ink::Plain
                    },
                )
            }));
        }
        let key = (on_path && digit.is_some()).then(|| (self.key)(disc.depth)).flatten();
        let item = key.map(|key| Item {
            description: format!("The disc of the first {} digits", disc.depth),
            key: key.to_string(),
            ..Item::default()
        });
        groups.push(Group { shapes, item, fresh: false });
        if levels > 0 {
            self.children(groups, disc, centre, radius, levels);
        }
    }

    fn children(&self, groups: &mut Vec<Group>, disc: &Disc, centre: Point, radius: f32, levels: usize) {
        let count = self.ring_size() as f32;
        let sine = on_circle(0.5 / count).1;
        let touching = sine / (1.0 + sine);
        let small = radius * touching * if self.ring_size() == 3 { 0.8 } else { 0.89 };
        let orbit = radius * 0.95 - small;
        let start = if self.ring_size() == 2 { 0.5 } else { 0.75 };
        for (index, digit) in self.ring(disc).iter().enumerate() {
            let (x, y) = on_circle(start + index as f32 / count);
            let at = (centre.0 + orbit * x, centre.1 + orbit * y);
            match digit {
                Some(digit) => {
                    let child = Disc {
                        centre: &disc.centre + self.base.shift_up(digit, disc.depth),
                        depth: disc.depth + 1,
                    };
                    self.disc(groups, &child, at, small, levels - 1, Some(digit));
                }
                None => groups.push(Group::of(vec![Shape::label(at, formula!("…"), 15.0, Ink::Quiet)])),
            }
        }
    }
}
