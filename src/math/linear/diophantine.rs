//! Bézout's identity, and the integer solutions of ax + by = c.

use super::{Affine, Rows};
use crate::math::padic::euclid_rows;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// gcd = a·factors[0] + b·factors[1], as back-substitution in Euclid's algorithm finds it.
pub struct Bezout {
    pub gcd: BigInt,
    pub factors: [BigInt; 2],
}

impl Bezout {
    pub fn of(a: &BigInt, b: &BigInt) -> Self {
        if a.abs() < b.abs() {
            let Self { gcd, factors: [first, second] } = Self::of(b, a);
            return Self { gcd, factors: [second, first] };
        } else if b.is_zero() {
            return Self { gcd: a.abs(), factors: [a.signum(), BigInt::ZERO] };
        }
        let last = euclid_rows(&b.abs(), &a.abs(), &BigInt::ZERO).take_while(|row| !row.r.is_zero()).last();
        let (gcd, second) = last.map(|row| (row.r, row.t * b.signum())).unwrap_or_default();
        Self { factors: [(&gcd - &second * b) / a, second], gcd }
    }
}

/// The integers from one to another. `None` is no bound.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interval {
    pub from: Option<BigInt>,
    pub to: Option<BigInt>,
}

impl Interval {
    fn between(from: u8, to: u8) -> Self {
        Self { from: Some(from.into()), to: Some(to.into()) }
    }

    pub fn meet(&self, other: &Self) -> Self {
        let to = self.to.iter().chain(&other.to).min().cloned();
        Self { from: self.from.clone().max(other.from.clone()), to }
    }

    pub fn has(&self, x: &BigInt) -> bool {
        self.from.iter().all(|from| from <= x) && self.to.iter().all(|to| x <= to)
    }

    /// `None` for infinitely many.
    pub fn count(&self) -> Option<BigInt> {
        Some((self.to.as_ref()? - self.from.as_ref()? + BigInt::one()).max(BigInt::ZERO))
    }
}

/// The points start + t₁·steps[0] + t₂·steps[1] + …, each from just one choice of the integers t.
#[derive(Clone)]
pub struct IntegerFamily {
    pub start: Vec<BigInt>,
    pub steps: Rows,
}

impl IntegerFamily {
    /// The solutions of ax + by = c, if there are any. Neither a nor b may be 0.
    /// It starts with the least x ≥ 0, and its one step raises x.
    pub fn of_line([a, b, c]: [&BigInt; 3], Bezout { gcd, factors }: &Bezout) -> Option<Self> {
        let step = vec![b.abs() / gcd, -a / gcd * b.signum()];
        let x = c.is_multiple_of(gcd).then(|| (c / gcd * &factors[0]).mod_floor(&step[0]))?;
        let y = (c - a * &x) / b;
        Some(Self { start: vec![x, y], steps: vec![step] })
    }

    /// One coordinate's constant, and then its coefficient for each parameter.
    pub fn coordinate(&self, axis: usize) -> Affine {
        [&self.start].into_iter().chain(&self.steps).map(|part| part[axis].clone()).collect()
    }

    /// The point that is t first steps from the start.
    pub fn at(&self, t: &BigInt) -> Vec<BigInt> {
        (0..self.start.len()).map(|axis| &self.start[axis] + t * self.stride(axis)).collect()
    }

    /// Those for the t of a range. `None` where there are more than `most`.
    pub fn points(&self, range: &Interval, most: usize) -> Option<Rows> {
        let count = range.count()?.to_usize().filter(|&count| count <= most)?;
        (0..count).map(|index| Some(self.at(&(range.from.as_ref()? + index)))).collect()
    }

    /// For one step: the same points from the least first coordinate that moves and is not negative, with the old
    /// parameter in terms of the new. `None` unless that makes the start smaller.
    pub fn with_smaller_start(&self) -> Option<(Self, Affine)> {
        let [step] = &self.steps[..] else { return None };
        let axis = step.iter().position(|part| !part.is_zero())?;
        let sign = step[axis].signum();
        let shift = -self.start[axis].div_floor(&step[axis].abs()) * &sign;
        let moved =
            Self { start: self.at(&shift), steps: vec![step.iter().map(|part| part * &sign).collect()] };
        let size = |family: &Self| family.start.iter().map(Signed::abs).max();
        (size(&moved) < size(self)).then(|| (moved, vec![shift, sign]))
    }

    fn stride(&self, axis: usize) -> BigInt {
        self.steps.first().map_or(BigInt::ZERO, |step| step[axis].clone())
    }

    /// The t for which one coordinate of that point lies in an interval.
    pub fn within(&self, axis: usize, bounds: &Interval) -> Interval {
        let (start, stride) = (&self.start[axis], &self.stride(axis));
        if stride.is_zero() {
            return if bounds.has(start) { Interval::default() } else { Interval::between(1, 0) };
        }
        let Interval { from, to } = bounds;
        let [low, high] = if stride.is_positive() { [from, to] } else { [to, from] };
        Interval {
            from: low.as_ref().map(|bound| (bound - start).div_ceil(stride)),
            to: high.as_ref().map(|bound| (bound - start).div_floor(stride)),
        }
    }

    /// The t whose points meet a bound on each coordinate. With no step, the only t is 0.
    pub fn range(&self, bounds: &[Interval]) -> Interval {
        let whole = if self.steps.is_empty() { Interval::between(0, 0) } else { Interval::default() };
        bounds.iter().enumerate().fold(whole, |range, (axis, own)| range.meet(&self.within(axis, own)))
    }
}
