//! The picture of a line among the integer points.

use super::IntegerSolutions;
use crate::cast::Rounded;
use crate::document::{Block, Ink, Item, Role, Section, formula, text};
use crate::explain::shared::notation::number;
use crate::explain::shared::plot::{Axis, Plot};
use crate::explain::shared::unknowns::{name, point};
use crate::math::linear::IntegerFamily;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// Lattice lines that are closer would run together.
const MOST_LINES: i32 = 60;
const SHOWN_SOLUTIONS: i32 = 6;

/// The values of t that are drawn: those within the bounds and their neighbours, or else three near the origin.
fn drawn(solved: &IntegerSolutions) -> Option<[i32; 2]> {
    let [from, to] = [&solved.range.from, &solved.range.to].map(|bound| bound.as_ref().map(BigInt::to_i16));
    Some(match (from, to) {
        (Some(from), Some(to)) => {
            let [from, to] = [from?, to?].map(i32::from);
            let first = (from - 1).min(to);
            [first, (to + 1).max(from).min(first + SHOWN_SOLUTIONS - 1)]
        }
        (Some(from), None) => [-1, 2].map(|on| from.map_or(0, i32::from) + on),
        (None, Some(to)) => [-2, 1].map(|on| to.map_or(0, i32::from) + on),
        (None, None) => [-1, 1],
    })
}

/// `gcd` is that of the two coefficients. `None` where the numbers are too long to label.
pub fn line(solved: &IntegerSolutions, gcd: &BigInt) -> Option<Section> {
    let small = |n: &BigInt| n.to_i32().filter(|n| n.abs() < 100_000);
    let [a, b, c] = [0, 1, 2].map(|place| small(&solved.read.rows[0][place]));
    let [a, b, c] = [a?, b?, c?].map(|n| n as f32);
    let [first, last] = drawn(solved)?;
    let on_line = |line: &IntegerFamily| {
        let at = |t: i32| line.at(&t.into()).iter().map(small).collect::<Vec<_>>();
        (first..=last).map(|t| Some((t, [at(t)[0]?, at(t)[1]?]))).collect::<Option<Vec<_>>>()
    };
    let solutions = solved.family.as_ref().map_or(Some(Vec::new()), on_line)?;
    let height = |x: f32| (c - a * x) / b;
    let period = small(&(solved.read.rows[0][1].abs() / gcd))?;
    let [left, right] = match &solutions[..] {
        [(_, first), .., (_, last)] => [first[0], last[0]],
        _ => [0, (2 * period).max(4)],
    };
    let margin = (right - left) as f32 * 0.08;
    let ends = [left as f32 - margin, right as f32 + margin];
    let [low, high] = [f32::min, f32::max].map(|choose| choose(height(ends[0]), height(ends[1])));
    let windows =
        [ends, [low, high]].map(|[from, to]| [from.floor().whole::<i32>(), to.ceil().whole::<i32>()]);
    let axis = |axis: usize| {
        let [from, to] = windows[axis];
        let marked = if solutions.is_empty() {
            vec![from, to]
        } else {
            solutions.iter().map(|it| it.1[axis]).collect()
        };
        let ticks = marked.into_iter().map(|value| ((value - from) as f32, number(&value.into()))).collect();
        Axis { title: name(&solved.read.names[axis]), end: (to - from) as f32, ticks }
    };
    let place = |x: f32, y: f32| (x - windows[0][0] as f32, y - windows[1][0] as f32);
    let mut plot =
        Plot::new("The line of the equation among the points with integer coordinates.", &axis(0), &axis(1));
    let has_lattice = windows.iter().all(|[from, to]| to - from <= MOST_LINES);
    for axis in [0, 1] {
        let [from, to] = windows[axis];
        let values = if has_lattice { from..=to } else { from.max(0)..=to.min(0) };
        for value in values {
            let ends = windows[1 - axis].map(|end| [value as f32, end as f32]);
            let ink = if value == 0 { Ink::Quiet } else { Ink::Guide };
            plot.line(ends.into_iter().map(|it| place(it[axis], it[1 - axis])), ink);
        }
    }
    plot.line(ends.into_iter().map(|x| place(x, height(x))), Ink::Plain);
    for (t, [x, y]) in &solutions {
        let is_wanted = solved.range.has(&(*t).into());
        let item = Item { description: format!("({x}, {y})"), ..Item::default() };
        plot.dot(
            place(*x as f32, *y as f32),
            5.5,
            if is_wanted { Ink::Current } else { Ink::Plain },
            Some(item),
        );
    }
    let stride = solved.family.as_ref().map(|line| &line.steps[0]);
    let caption = text!(
        match stride {
            None => "The line passes between the points with integer coordinates, and never meets one.",
            Some(_) if solved.is_bounded() =>
                "The line meets an integer point at every step of #step. The solid ones are \
                                               within the bounds.",
            Some(_) => "The line meets an integer point at every step of #step, and none in between.",
        },
        step = stride.map_or_else(|| formula!(""), |stride| point(stride))
    );
    let blocks = vec![Block::Drawing(plot.finish()), Block::Note(caption)];
    Some(Section::new("lattice", "The line on its lattice", Role::Illustration, blocks))
}
