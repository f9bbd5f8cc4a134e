//! Hensel's step with a Jacobian, and the solutions level by level while they are few.

use super::points::are_independent;
use super::{Condition, Conditions, Point};
use crate::math::arith::Base;
use crate::math::linear::{LinearSystem, Rows};
use num_bigint::BigInt;

/// The lifts a + p^m·t of a solution a mod p^m.
pub struct Lift {
    /// The places of the congruences that go beyond mod p^m. Each gives a row of J·t ≡ −f(a)/p^m.
    pub unfinished: Vec<usize>,
    pub in_t: LinearSystem,
}

impl Lift {
    /// Those that are solutions mod p^next. By Taylor's formula that is linear in t, as long as next ≤ 2m.
    pub fn of(system: &Conditions, a: &[BigInt], base: &Base, m: usize, next: usize) -> Self {
        debug_assert!(m < next && next <= 2 * m);
        let q = base.power(next - m);
        let unfinished: Vec<usize> = (0..system.0.len()).filter(|&place| system.0[place].k > m).collect();
        let row = |&place: &usize| {
            let Condition { k, f } = &system.0[place];
            let level = next.min(*k);
            let slopes = (0..a.len()).map(|unknown| f.derivative(unknown).value_mod(a, &q));
            let right = -base.shift_down(&f.value_mod(a, &base.power(level)), m);
            slopes.chain([right]).map(|entry| base.shift_up(&entry, next - level)).collect()
        };
        Self { in_t: LinearSystem::solve(&unfinished.iter().map(row).collect(), a.len(), &q), unfinished }
    }

    /// In the order of their t. `None` where there are more than `most`.
    pub fn points(&self, a: &[BigInt], base: &Base, m: usize, most: usize) -> Option<Rows> {
        let lifted = |t: &Point| a.iter().zip(t).map(|(a, t)| a + base.shift_up(t, m)).collect();
        Some(self.in_t.solutions(most)?.iter().map(lifted).collect())
    }
}

impl Conditions {
    /// Whether the gradients at a solution mod p^m are independent mod p. Only the congruences of its next step count,
    /// or of its last.
    pub fn are_smooth_at(&self, a: &[BigInt], p: &BigInt, m: usize) -> bool {
        let gradient = |it: &Condition| (0..a.len()).map(|i| it.f.derivative(i).value_mod(a, p)).collect();
        let lifted = self.0.iter().filter(|it| it.k > m.min(self.level() - 1));
        are_independent(lifted.map(gradient).collect(), a.len(), p)
    }
}

pub struct Solution {
    pub point: Point,
    /// Its place on the level before.
    pub parent: usize,
    pub is_smooth: bool,
    /// `None` on the last level.
    pub lift: Option<Lift>,
}

/// The solutions mod p, mod p², and so on.
pub struct LiftTree {
    pub levels: Vec<Vec<Solution>>,
}

impl LiftTree {
    /// Goes on for as long as no more than `lifted` solutions have to be lifted, and a level has no more than `listed`.
    pub fn of(system: &Conditions, first: Rows, base: &Base, lifted: usize, listed: usize) -> Self {
        let solution = |point: Point| Solution {
            is_smooth: system.are_smooth_at(&point, base.p(), 1),
            point,
            parent: 0,
            lift: None,
        };
        let mut levels: Vec<Vec<Solution>> = vec![first.into_iter().map(solution).collect()];
        for m in 1..system.level() {
            if levels[m - 1].is_empty() || levels.iter().map(Vec::len).sum::<usize>() > lifted {
                break;
            }
            let lifts: Vec<Lift> =
                levels[m - 1].iter().map(|it| Lift::of(system, &it.point, base, m, m + 1)).collect();
            if lifts.iter().map(|lift| lift.in_t.count()).sum::<BigInt>() > listed.into() {
                break;
            }
            let mut next = Vec::new();
            for (parent, (below, lift)) in levels[m - 1].iter_mut().zip(lifts).enumerate() {
                let is_smooth = below.is_smooth || system.are_smooth_at(&below.point, base.p(), m + 1);
                let above = |point| Solution { point, parent, is_smooth, lift: None };
                next.extend(lift.points(&below.point, base, m, listed).into_iter().flatten().map(above));
                below.lift = Some(lift);
            }
            levels.push(next);
        }
        Self { levels }
    }

    /// Whether it has reached level k, or a level with no solution.
    pub fn is_whole(&self, k: usize) -> bool {
        self.levels.len() == k || self.levels.last().is_some_and(Vec::is_empty)
    }
}
