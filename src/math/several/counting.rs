//! The number of solutions modulo a prime power, without listing them.

use super::effort::{Beyond, Bounds, Effort};
use super::points::Points;
use super::{Conditions, Point};
use crate::math::arith::Base;
use crate::math::progress;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use std::collections::BTreeMap;
use std::rc::Rc;

/// One of the systems that a count meets.
pub struct Branch {
    pub system: Rc<Conditions>,
    /// The unknowns that it has mod p. Its points give values only to these.
    pub active: Vec<usize>,
    pub smooth_count: BigInt,
    /// All of them, unless they are too many to list.
    pub smooth: Vec<Point>,
    /// Each with the branch that its substitution gives.
    pub singular: Vec<(Point, usize)>,
    /// Of its solutions mod p to the power of its level.
    pub count: BigInt,
}

pub struct Counting {
    pub base: Base,
    pub unknowns: usize,
    /// The first is the system itself, divided by the powers of p that its congruences hold.
    pub branches: Vec<Branch>,
}

impl Counting {
    /// Up to `listed` solutions can be listed afterwards.
    pub fn of(
        system: &Conditions,
        unknowns: usize,
        base: &Base,
        mut listed: usize,
        bounds: Bounds,
    ) -> Result<Self, Beyond> {
        let effort = &mut Effort::new(bounds);
        let mut systems = vec![Rc::new(system.primitive(base))];
        let mut places: BTreeMap<Rc<Conditions>, usize> = BTreeMap::new();
        let mut branches: Vec<Branch> = Vec::new();
        while let Some(system) = systems.get(branches.len()).cloned() {
            let is_nested = !branches.is_empty();
            let mut search = || Points::of(&system, unknowns, base, (listed, is_nested), effort);
            let Points { active, smooth_count, smooth, singular: points } =
                if is_nested { progress::quietly(search) } else { search() }?;
            // Each smooth point gives a solution, so once they are too many in all, none will be listed.
            listed -= smooth.len();
            let mut singular = Vec::new();
            for point in points {
                let lower = Rc::new(system.shifted(&active, &point, base, effort)?);
                let place = *places.entry(lower.clone()).or_insert(systems.len());
                systems.extend((place == systems.len()).then_some(lower));
                singular.push((point, place));
            }
            branches.push(Branch { system, active, smooth_count, smooth, singular, count: BigInt::ZERO });
        }
        let mut counting = Self { base: base.clone(), unknowns, branches };
        let weights: Vec<(usize, usize)> = systems.iter().map(|system| system.weight()).zip(0..).collect();
        for (_, place) in weights.sorted() {
            counting.branches[place].count = counting.total(&counting.branches[place]);
        }
        Ok(counting)
    }

    /// The number of solutions mod p^k, where k is at least the level of the system.
    pub fn count(&self, k: usize) -> BigInt {
        self.base.shift_up(&self.branches[0].count, self.spare_digits(k))
    }

    /// The digits of a point mod p^k that the first branch does not look at.
    pub fn spare_digits(&self, k: usize) -> usize {
        self.unknowns * (k - self.branches[0].system.level())
    }

    /// By Hensel's lemma each smooth point lies under p to this power of the branch's solutions. The branch must have
    /// one.
    pub fn above_smooth(&self, Branch { system, active, .. }: &Branch) -> usize {
        self.unknowns * system.level() + system.0.len() - active.len() - system.weight()
    }

    /// Each solution of a lower branch gives p to this power of the upper one's.
    pub fn above_singular(&self, upper: &Branch, lower: &Branch) -> usize {
        self.unknowns * (upper.system.level() - lower.system.level()) - upper.active.len()
    }

    fn total(&self, branch: &Branch) -> BigInt {
        let smooth = (branch.smooth_count > BigInt::ZERO)
            .then(|| self.base.shift_up(&branch.smooth_count, self.above_smooth(branch)));
        let singular = branch.singular.iter().map(|(_, place)| {
            let lower = &self.branches[*place];
            self.base.shift_up(&lower.count, self.above_singular(branch, lower))
        });
        smooth.into_iter().chain(singular).sum()
    }
}
