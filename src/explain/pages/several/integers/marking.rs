//! The marking of a student's solutions of linear equations in integers.

use super::IntegerSolutions;
use crate::document::{Atom, Formula, Text, formula, text};
use crate::explain::Question;
use crate::explain::shared::notation::{commas, operand};
use crate::explain::shared::question::unreadable;
use crate::explain::shared::tuples::{TYPED_POINTS, with_verb};
use crate::explain::shared::unknowns::{SHOWN_POINTS, affine, name, point, points, tuple};
use crate::input::Name;
use crate::input::several::{Claimed, Pattern, read_claimed};
use crate::limits;
use crate::math::linear::{Interval, Rows, is_combination};
use crate::math::several::Point;
use crate::math::sorting::first_distinct;
use num_bigint::BigInt;
use num_traits::Zero;

struct Marker {
    names: Vec<Name>,
    rows: Rows,
    /// From one solution to all the others.
    steps: Rows,
    /// `None` where any one solution will do.
    bounds: Option<Vec<Interval>>,
    count: Option<BigInt>,
}

/// Asks for all the solutions, or else for any one.
pub fn question(solved: &IntegerSolutions, asks_for_all: bool) -> Question {
    let read = &solved.read;
    let marker = Marker {
        names: read.names.clone(),
        rows: read.rows.clone(),
        steps: solved.family.as_ref().map(|family| family.steps.clone()).unwrap_or_default(),
        bounds: asks_for_all.then(|| read.bounds.clone()),
        count: solved.count(),
    };
    let prompt = text!(
        match (asks_for_all, solved.is_bounded()) {
            (false, _) => "Give one solution #names.",
            (true, false) if read.rows.len() > 1 || read.names.len() > 2 =>
                "What are the solutions #names? Use as many parameters as you need, or answer “none”.",
            (true, false) => "What are the solutions #names? Write them with a parameter, or answer “none”.",
            (true, true) if solved.cases.is_some() =>
                "What are the solutions #names within the bounds? List them, or answer “none”. If there are more \
                 than #few, their number will do.",
            (true, true) =>
                "What are the solutions #names within the bounds? List them or write them with a \
                 parameter, or answer “none”.",
        },
        names = tuple(&read.names, name),
        few = TYPED_POINTS
    );
    let solution = match (&solved.family, solved.listed(SHOWN_POINTS)) {
        (Some(family), _) if !asks_for_all => text!("#x", x = point(&family.start)),
        (_, Some(all)) if !all.is_empty() => text!("#all", all = points(&all)),
        (_, None) if solved.cases.is_some() => text!("#count", count = solved.count().unwrap_or_default()),
        (Some(family), None) => {
            let parameters = solved.parameters();
            let values = (0..read.names.len()).map(|axis| affine(&family.coordinate(axis), &parameters));
            Text::join(
                [text!("$(#values)$", values = commas(values))].into_iter().chain(solved.range()),
                ", ",
            )
        }
        _ => text!("none"),
    };
    Question::marked_by(prompt, solution, move |typed| marker.mark(typed))
}

fn moved(x: &Point, step: &Point, times: i8) -> Point {
    x.iter().zip(step).map(|(x, step)| x + step * times).collect()
}

fn first_direction(pattern: &Pattern) -> Option<&Point> {
    pattern.directions.iter().find(|step| !step.iter().all(Zero::is_zero))
}

impl Marker {
    fn mark(&self, typed: &str) -> Result<Text, Text> {
        let patterns = match read_claimed(typed, &self.names).map_err(|fault| unreadable(&fault, typed))? {
            Claimed::Patterns(patterns) => patterns,
            Claimed::Count(count)
                if self.count.as_ref().is_some_and(|own| *own > TYPED_POINTS.into())
                    && self.bounds.is_some() =>
            {
                return match Some(&count) == self.count.as_ref() {
                    true => Ok(text!("*Right.* That is how many there are.")),
                    false => {
                        Err(text!("Not quite. Read as the number of solutions, #count is wrong.", count))
                    }
                };
            }
            Claimed::Count(_) => {
                return Err(text!("A solution has a number for each of #x.", x = tuple(&self.names, name)));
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
        let is_within = |x: &Point| bounds.iter().zip(x).all(|(bounds, x)| bounds.has(x));
        let families: Vec<&Pattern> = patterns.iter().filter(|it| first_direction(it).is_some()).collect();
        let mut skipped = None;
        for family in families {
            skipped = self.skipped_by(family)?;
            if skipped.is_none() {
                let is_bounded = bounds.iter().any(|bounds| *bounds != Interval::default());
                return match (family.is_ray, is_bounded) {
                    (false, false) => Ok(text!("*Right.*")),
                    (false, true) => {
                        Err(text!("That gives every integer solution. Now keep those within the bounds."))
                    }
                    (true, _) => self.mark_ray(family, is_within),
                };
            }
        }
        if let Some(x) = skipped {
            return Err(text!(
                if self.steps.len() == 1 {
                    "These are solutions, but the steps between them skip others. Divide them by the gcd."
                } else {
                    "These are solutions, but no choice of your parameters gives #x, which is one too."
                },
                x = point(&x)
            ));
        }
        let given: Vec<&Point> = first_distinct(patterns.iter().map(|pattern| &pattern.point), usize::MAX);
        if let Some(x) = given.iter().find(|x| !is_within(x)) {
            return Err(self.outside(x));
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

    fn outside(&self, x: &Point) -> Text {
        let equations = text!(if self.rows.len() == 1 { "equation" } else { "equations" });
        text!("#x solves the #equations, but is not within the bounds.", x = point(x), equations)
    }

    /// A solution that a family of solutions does not reach, even with no range.
    fn skipped_by(&self, family: &Pattern) -> Result<Option<Point>, Text> {
        let too_long = || text!("These are solutions, but too long to compare. Write them more simply.");
        (family.directions.len() <= limits::INTEGER_UNKNOWNS).then_some(()).ok_or_else(too_long)?;
        for step in &self.steps {
            if !is_combination(step, &family.directions, 2 * limits::SEVERAL_BITS).ok_or_else(too_long)? {
                return Ok(Some(moved(&family.point, step, 1)));
            }
        }
        Ok(None)
    }

    /// Within bounds the solutions are an unbroken run, so a half-line is right if it starts where they do.
    fn mark_ray(&self, ray: &Pattern, is_within: impl Fn(&Point) -> bool) -> Result<Text, Text> {
        let before = moved(&ray.point, first_direction(ray).expect("it is a family"), -1);
        if self.steps.len() > 1 {
            Err(text!(if self.count.is_some() {
                "That gives infinitely many. List those that are within the bounds."
            } else {
                "These are solutions, but here each parameter must run through all the integers."
            }))
        } else if !is_within(&ray.point) {
            Err(self.outside(&ray.point))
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
        let tried = [start.clone()].into_iter().chain(directions.iter().map(|step| moved(start, step, 1)));
        for x in tried {
            for row in &self.rows {
                let total: BigInt = row.iter().zip(&x).map(|(a, x)| a * x).sum();
                if total != row[x.len()] {
                    let product = |(a, x)| formula!("#a · #x", a = operand(a), x = operand(x));
                    return Err(text!(
                        "Not quite. Your answer gives #x, where $#sum = #total$ and not #c.",
                        x = point(&x),
                        sum = Formula::join(row.iter().zip(&x).map(product), &[Atom::Sign('+')]),
                        total,
                        c = row[x.len()]
                    ));
                }
            }
        }
        Ok(())
    }
}
