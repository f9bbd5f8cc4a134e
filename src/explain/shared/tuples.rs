//! A question whose answer is a set of points mod n, and the marking of it.

use super::notation::counted;
use super::question::{Question, unreadable};
use super::unknowns::{name, point, points, tuple};
use crate::document::{Text, text};
use crate::input::Name;
use crate::input::several::{Claimed, Pattern, read_claimed};
use crate::limits;
use crate::math::several::Point;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::collections::BTreeSet;

/// For more than these, their number is an answer too.
pub const TYPED_POINTS: usize = 6;

/// What is wrong with a point. `None` for a member.
type Objection = Box<dyn Fn(&Point) -> Option<Text>>;

pub struct PointSet {
    pub names: Vec<Name>,
    pub n: BigInt,
    pub count: BigInt,
    pub objection: Objection,
}

impl PointSet {
    /// One that is small enough to list. `hint` is given for a point that is not in it.
    pub fn question_of(prompt: Text, names: &[Name], n: &BigInt, all: &[Point], hint: Text) -> Question {
        let members = all.to_vec();
        let objection = move |x: &Point| {
            (!members.contains(x)).then(|| text!("#x is not one of them. #hint", x = point(x), hint))
        };
        let set = Self {
            names: names.to_vec(),
            n: n.clone(),
            count: all.len().into(),
            objection: Box::new(objection),
        };
        set.question(prompt, if all.is_empty() { text!("none") } else { text!("#all", all = points(all)) })
    }

    /// The prompt gains how to answer.
    pub fn question(self, prompt: Text, solution: Text) -> Question {
        let prompt = text!(
            if self.names.len() == 1 {
                "#prompt Give each #names, or “none”."
            } else {
                "#prompt Give each #names, or “none”. If there are more than #few, their number will do."
            },
            prompt,
            names = tuple(&self.names, name),
            few = TYPED_POINTS
        );
        Question::marked_by(prompt, solution, move |typed| self.mark(typed))
    }

    fn mark(&self, typed: &str) -> Result<Text, Text> {
        let patterns = match read_claimed(typed, &self.names).map_err(|fault| unreadable(&fault, typed))? {
            Claimed::Patterns(patterns) => patterns,
            Claimed::Count(count) if count != self.count => {
                return Err(text!("Not quite. Read as the number of solutions, #count is wrong.", count));
            }
            Claimed::Count(count) if count.is_zero() || count > TYPED_POINTS.into() => {
                return Ok(text!("*Right.* That is how many there are."));
            }
            Claimed::Count(_) => {
                return Err(text!("That is how many there are. Now give the values themselves."));
            }
        };
        let mut given = BTreeSet::new();
        for pattern in &patterns {
            given.extend(self.members(pattern)?);
        }
        match &self.count - given.len() {
            missing if missing.is_zero() => Ok(text!("*Right.*")),
            _ if given.is_empty() => Err(text!("Not quite: there is at least one.")),
            missing => {
                Err(text!("Right so far, but #missing still to be found.", missing = with_verb(&missing)))
            }
        }
    }

    /// Each parameter runs through all its values.
    fn members(&self, Pattern { point, directions, .. }: &Pattern) -> Result<BTreeSet<Point>, Text> {
        let mut found = BTreeSet::new();
        let mut waiting = vec![point.clone()];
        while let Some(next) = waiting.pop() {
            let x: Point = next.iter().map(|value| value.mod_floor(&self.n)).collect();
            if found.contains(&x) {
                continue;
            } else if let Some(objection) = (self.objection)(&x) {
                return Err(text!("Not quite. #objection", objection));
            } else if found.len() == limits::CLAIMS {
                return Err(text!("These are too many to compare. Give their number."));
            }
            waiting.extend(directions.iter().map(|step| x.iter().zip(step).map(|(a, b)| a + b).collect()));
            found.insert(x);
        }
        Ok(found)
    }
}

/// "1 solution is", "3 solutions are".
pub fn with_verb(count: &BigInt) -> Text {
    text!(if *count == 1.into() { "#count is" } else { "#count are" }, count = counted(count, "solution"))
}

/// "there is 1 solution", "there are 3 solutions", "there is no solution", without its first word.
pub fn are_so_many(count: &BigInt) -> Text {
    text!(
        match u8::try_from(count) {
            Ok(0) => "is no solution",
            Ok(1) => "is #count",
            _ => "are #count",
        },
        count = counted(count, "solution")
    )
}
