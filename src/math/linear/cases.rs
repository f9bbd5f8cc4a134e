//! The points of a family with two parameters that lie within bounds, one value of a parameter at a time.

use super::{IntegerFamily, Interval};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

pub struct Case {
    pub value: BigInt,
    /// The points that have it, in the other parameter.
    pub line: IntegerFamily,
    /// Finitely many values of that one.
    pub range: Interval,
}

pub struct Cases {
    /// The place of the parameter that is gone through.
    pub fixed: usize,
    pub values: Interval,
    pub each: Vec<Case>,
}

/// The values of one parameter for which some real value of the other meets the bounds, by Fourier and Motzkin's
/// elimination: each lower bound on the other must be at most each upper one.
fn shadow(family: &IntegerFamily, fixed: usize, bounds: &[Interval]) -> Interval {
    // Each says that c + a·own + b·other ≥ 0.
    let mut demands: Vec<[BigInt; 3]> = Vec::new();
    for (axis, Interval { from, to }) in bounds.iter().enumerate() {
        let [start, a, b] =
            [&family.start, &family.steps[fixed], &family.steps[1 - fixed]].map(|it| &it[axis]);
        demands.extend(from.iter().map(|from| [start - from, a.clone(), b.clone()]));
        demands.extend(to.iter().map(|to| [to - start, -a, -b]));
    }
    let mut values = Interval::default();
    let mut demand = |c: BigInt, a: BigInt| {
        let left = IntegerFamily { start: vec![c], steps: vec![vec![a]] };
        values = values.meet(&left.within(0, &Interval { from: Some(BigInt::ZERO), to: None }));
    };
    for [c, a, b] in &demands {
        if b.is_zero() {
            demand(c.clone(), a.clone());
        }
        for [d, e, f] in demands.iter().filter(|[.., f]| b.is_positive() && f.is_negative()) {
            demand(d * b - c * f, e * b - a * f);
        }
    }
    values
}

impl Cases {
    /// By the parameter with fewer values. `None` unless there are two, it has at most `most`, and each case is finite.
    pub fn of(family: &IntegerFamily, bounds: &[Interval], most: usize) -> Option<Self> {
        (family.steps.len() == 2).then_some(())?;
        let counted = |fixed: usize| {
            let values = shadow(family, fixed, bounds);
            Some((values.count()?.to_usize().filter(|&count| count <= most)?, fixed, values))
        };
        let (count, fixed, values) =
            [1, 0].into_iter().filter_map(counted).min_by_key(|(count, ..)| *count)?;
        let across = IntegerFamily { start: family.start.clone(), steps: vec![family.steps[fixed].clone()] };
        let case = |index: usize| {
            let value = values.from.as_ref()? + index;
            let line =
                IntegerFamily { start: across.at(&value), steps: vec![family.steps[1 - fixed].clone()] };
            let range = line.range(bounds);
            range.count().map(|_| Case { value, line, range })
        };
        Some(Self { each: (0..count).map(case).collect::<Option<_>>()?, fixed, values })
    }

    pub fn count(&self) -> BigInt {
        self.each.iter().filter_map(|case| case.range.count()).sum()
    }
}
