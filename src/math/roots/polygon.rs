//! The Newton polygon: the lower convex hull of the points (i, v(a_i)).
//!
//! An edge of slope −m and width w stands for exactly w roots of valuation m in the algebraic closure of Q_p.

use crate::cast::Fit;
use crate::math::arith::{Base, Fraction};
use crate::math::poly::Poly;
use num_traits::One;

/// A degree and a valuation.
pub type Point = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub left: Point,
    pub right: Point,
}

impl Edge {
    pub fn width(self) -> usize {
        self.right.0 - self.left.0
    }

    /// Minus the slope.
    pub fn valuation(self) -> Fraction {
        Fraction::new((self.left.1.fit::<i64>() - self.right.1.fit::<i64>()).into(), self.width().into())
    }

    /// Only such an edge can have roots in Q_p.
    pub fn whole_valuation(self) -> Option<isize> {
        let Fraction { numerator, denominator } = self.valuation();
        isize::try_from(numerator).ok().filter(|_| denominator.is_one())
    }

    /// Whether no lattice point lies between its ends. Its roots then belong to one irreducible factor over Q_p.
    pub fn is_primitive(self) -> bool {
        self.valuation().denominator == self.width().into()
    }
}

#[derive(Debug)]
pub struct Polygon {
    /// One for each coefficient other than 0, from the left.
    pub points: Vec<Point>,
    /// From the right, so by rising valuation.
    pub edges: Vec<Edge>,
}

impl Polygon {
    pub fn of(f: &Poly, base: &Base) -> Self {
        Self::through(f.terms().map(|(i, c)| (i, base.valuation(c, usize::MAX))).collect())
    }

    /// Andrew's monotone chain. The points come from the left.
    pub fn through(points: Vec<Point>) -> Self {
        let mut hull: Vec<Point> = Vec::new();
        for &next in &points {
            let rise = |from: Point, to: Point| {
                ((to.0 - from.0).fit::<i64>(), to.1.fit::<i64>() - from.1.fit::<i64>())
            };
            while let [.., before, last] = hull[..]
                && let [(run, up), (long_run, long_up)] = [rise(before, last), rise(before, next)]
                && up * long_run >= long_up * run
            {
                hull.pop();
            }
            hull.push(next);
        }
        let edges = hull.windows(2).rev().map(|ends| Edge { left: ends[0], right: ends[1] }).collect();
        Self { points, edges }
    }

    /// Dumas's criterion, of which Eisenstein's is the case of a drop by 1.
    pub fn proves_irreducible(&self) -> bool {
        matches!(self.edges[..], [only] if only.left.0 == 0 && only.is_primitive())
    }
}
