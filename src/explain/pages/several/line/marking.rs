//! The marking of a student's solutions of ax + by = c.

use super::SolvedLine;
use crate::document::{Text, terms, text};
use crate::explain::Question;
use crate::explain::shared::notation::linear;
use crate::explain::shared::notation::operand;
use crate::explain::shared::question::unreadable;
use crate::explain::shared::tuples::with_verb;
use crate::explain::shared::unknowns::{name, point, tuple};
use crate::input::Name;
use crate::input::several::{Claimed, Pattern, read_claimed};
use crate::math::arith::gcd;
use crate::math::linear::Interval;
use crate::math::several::Point;
use crate::math::sorting::first_distinct;
use num_bigint::BigInt;
use num_traits::{One, Zero};

struct Marker {
    names: [Name; 2],
    numbers: [BigInt; 3],
    /// The rise of x from one solution to the next.
    stride: BigInt,
    /// `None` where any one solution will do.
    bounds: Option<[Interval; 2]>,
    count: Option<BigInt>,
}

/// Asks for all the solutions, or else for any one.
pub fn question(solved: &SolvedLine, asks_for_all: bool) -> Question {
    let read = &solved.read;
    let marker = Marker {
        names: read.names,
        numbers: read.numbers.clone(),
        stride: solved.line.as_ref().map_or_else(BigInt::one, |line| line.stride[0].clone()),
        bounds: asks_for_all.then(|| read.bounds.clone()),
        count: solved.count(),
    };
    let prompt = text!(
        match (asks_for_all, solved.is_bounded()) {
            (false, _) => "Give one solution #names.",
            (true, false) => "What are the solutions #names? Write them with a parameter, or answer “none”.",
            (true, true) =>
                "What are the solutions #names within the bounds? List them or write them with a \
                             parameter, or answer “none”.",
        },
        names = tuple(&read.names, name)
    );
    let solution = solved.line.as_ref().map(|line| match asks_for_all && !solved.is_bounded() {
        true => {
            let [x, y] = [0, 1].map(|index| linear(&line.start[index], &line.stride[index]));
            text!("$(#x, #y)$", x, y)
        }
        false => text!("#x", x = point(&line.start)),
    });
    Question::marked_by(prompt, solution.unwrap_or_else(|| text!("none")), move |typed| marker.mark(typed))
}

fn outside(x: &Point) -> Text {
    text!("#x solves the equation, but is not within the bounds.", x = point(x))
}

impl Marker {
    fn mark(&self, typed: &str) -> Result<Text, Text> {
        let patterns = match read_claimed(typed, &self.names).map_err(|fault| unreadable(&fault, typed))? {
            Claimed::Patterns(patterns) => patterns,
            Claimed::Count(_) => {
                return Err(text!("A solution has two numbers, as #x has.", x = tuple(&self.names, name)));
            }
        };
        patterns.iter().try_for_each(|pattern| self.check(pattern))?;
        let is_solvable = self.bounds.is_none() || self.count != Some(BigInt::ZERO);
        let Some(bounds) = self.bounds.as_ref().filter(|_| !patterns.is_empty()) else {
            return match patterns.is_empty() && is_solvable {
                true => Err(text!("Not quite: there is at least one.")),
                false => Ok(text!("*Right.*")),
            };
        };
        let steps = patterns
            .iter()
            .map(|it| it.directions.iter().fold(BigInt::ZERO, |all, step| gcd(&all, &step[0])));
        let steps: Vec<BigInt> = steps.collect();
        let is_within = |x: &Point| bounds.iter().zip(x).all(|(bounds, x)| bounds.has(x));
        if let Some(family) = steps.iter().position(|step| *step == self.stride).map(|at| &patterns[at]) {
            let is_bounded = bounds.iter().any(|bounds| *bounds != Interval::default());
            return match (family.is_ray, is_bounded) {
                (false, false) => Ok(text!("*Right.*")),
                (false, true) => {
                    Err(text!("That gives every integer solution. Now keep those within the bounds."))
                }
                (true, _) => self.mark_ray(family, is_within),
            };
        } else if steps.iter().any(|step| !step.is_zero()) {
            return Err(text!(
                "These are solutions, but the steps between them skip others. Divide them by the gcd."
            ));
        }
        let given: Vec<&Point> = first_distinct(patterns.iter().map(|pattern| &pattern.point), usize::MAX);
        if let Some(x) = given.iter().find(|x| !is_within(x)) {
            return Err(outside(x));
        }
        match self.count.as_ref().map(|count| count - given.len()) {
            Some(missing) if missing.is_zero() => Ok(text!("*Right.*")),
            Some(missing) => {
                Err(text!("Right so far, but #missing still to be found.", missing = with_verb(&missing)))
            }
            None => {
                Err(text!("Right so far, but there are infinitely many. Write them all with a parameter."))
            }
        }
    }

    /// Within bounds the solutions are an unbroken run, so a half-line is right if it starts where they do.
    fn mark_ray(&self, ray: &Pattern, is_within: impl Fn(&Point) -> bool) -> Result<Text, Text> {
        let step = ray.directions.iter().find(|step| !step[0].is_zero()).expect("its steps make a stride");
        let before = vec![&ray.point[0] - &step[0], &ray.point[1] - &step[1]];
        if !is_within(&ray.point) {
            Err(outside(&ray.point))
        } else if is_within(&before) {
            Err(text!("These are solutions, but your range leaves out #x.", x = point(&before)))
        } else if self.count.is_some() {
            Err(text!("That gives infinitely many. The parameter needs a bound on its other side too."))
        } else {
            Ok(text!("*Right.*"))
        }
    }

    /// Its point, and the next in each direction.
    fn check(&self, Pattern { point: start, directions, .. }: &Pattern) -> Result<(), Text> {
        let [a, b, c] = &self.numbers;
        let next = directions.iter().map(|step| vec![&start[0] + &step[0], &start[1] + &step[1]]);
        let Some(wrong) = [start.clone()].into_iter().chain(next).find(|x| a * &x[0] + b * &x[1] != *c)
        else {
            return Ok(());
        };
        let terms = terms!(a = operand(a), b = operand(b), c, x = operand(&wrong[0]), y = operand(&wrong[1]));
        Err(text!(
            "Not quite. Your answer gives #wrong, where $#a · #x + #b · #y = #total$ and not #c.",
            wrong = point(&wrong),
            total = a * &wrong[0] + b * &wrong[1],
            ..terms
        ))
    }
}
