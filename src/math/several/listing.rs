//! The solutions themselves, where the count has shown them to be few. No branch without one is entered.

use super::{Branch, Counting, Lift, Point};
use crate::math::linear::{Rows, tuples_below};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// Each unknown x is centre + p^depth·y, and y solves the system of a branch.
#[derive(Clone)]
struct Cell {
    centre: Point,
    depths: Vec<usize>,
    branch: usize,
}

impl Counting {
    /// Those mod p^k, in lexicographic order. `None` above `listed`, which the counting must have been given too.
    pub fn solutions(&self, k: usize, listed: usize) -> Option<Rows> {
        let count = self.count(k).to_usize().filter(|&count| count <= listed)?;
        let mut all = Vec::new();
        let mut cells = vec![Cell {
            centre: vec![BigInt::ZERO; self.unknowns],
            depths: vec![0; self.unknowns],
            branch: 0,
        }];
        while let Some(cell) = cells.pop() {
            let branch = &self.branches[cell.branch];
            for point in &branch.smooth {
                progress::report(Stage::Lifting, all.len(), count);
                for y in progress::quietly(|| self.lifts(branch, point)) {
                    all.extend(self.completions(&cell, &y, k));
                }
            }
            for (point, lower) in branch.singular.iter().filter(|it| !self.branches[it.1].count.is_zero()) {
                let mut inner = Cell { branch: *lower, ..cell.clone() };
                for (&unknown, digit) in branch.active.iter().zip(point) {
                    inner.centre[unknown] += self.base.shift_up(digit, cell.depths[unknown]);
                    inner.depths[unknown] += 1;
                }
                cells.push(inner);
            }
        }
        Some(all.sorted())
    }

    /// The solutions of a branch above one smooth point. The precision doubles, and no lift dies.
    fn lifts(&self, Branch { system, active, .. }: &Branch, point: &Point) -> Rows {
        let level = system.level();
        let mut m = level.min(1);
        let digits =
            |unknown| self.base.power(if active.contains(&unknown) { 0 } else { m }).as_ref().clone();
        let mut all = tuples_below(&(0..self.unknowns).map(digits).collect::<Point>());
        for start in &mut all {
            active.iter().zip(point).for_each(|(&unknown, digit)| start[unknown].clone_from(digit));
        }
        while m < level {
            let next = level.min(2 * m);
            let above =
                |a: &Point| Lift::of(system, a, &self.base, m, next).points(a, &self.base, m, usize::MAX);
            all = all.iter().filter_map(above).flatten().collect();
            m = next;
        }
        all
    }

    /// With every choice of the digits that nothing looks at.
    fn completions(&self, Cell { centre, depths, branch }: &Cell, y: &Point, k: usize) -> Rows {
        let level = self.branches[*branch].system.level();
        let free: Point =
            depths.iter().map(|depth| self.base.power(k - depth - level).as_ref().clone()).collect();
        let whole = |high: &Point| {
            let of_unknown = |i: usize| {
                &centre[i] + self.base.shift_up(&(&y[i] + self.base.shift_up(&high[i], level)), depths[i])
            };
            (0..self.unknowns).map(of_unknown).collect()
        };
        tuples_below(&free).iter().map(whole).collect()
    }
}
