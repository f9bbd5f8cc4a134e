//! Bézout's identity, and the integer solutions of ax + by = c.

use crate::math::padic::euclid_rows;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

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

/// The points start + t·stride, for every integer t.
pub struct IntegerLine {
    /// The one with the least x ≥ 0.
    pub start: [BigInt; 2],
    /// Its x is positive.
    pub stride: [BigInt; 2],
}

impl IntegerLine {
    /// The solutions of ax + by = c, if there are any. Neither a nor b may be 0.
    pub fn of([a, b, c]: [&BigInt; 3], Bezout { gcd, factors }: &Bezout) -> Option<Self> {
        let stride = [b.abs() / gcd, -a / gcd * b.signum()];
        let x = c.is_multiple_of(gcd).then(|| (c / gcd * &factors[0]).mod_floor(&stride[0]))?;
        let y = (c - a * &x) / b;
        Some(Self { start: [x, y], stride })
    }

    pub fn at(&self, t: &BigInt) -> [BigInt; 2] {
        [0, 1].map(|axis| &self.start[axis] + t * &self.stride[axis])
    }

    /// The t for which one coordinate lies in an interval.
    pub fn within(&self, axis: usize, Interval { from, to }: &Interval) -> Interval {
        let stride = &self.stride[axis];
        let [low, high] = if stride.is_positive() { [from, to] } else { [to, from] };
        Interval {
            from: low.as_ref().map(|bound| (bound - &self.start[axis]).div_ceil(stride)),
            to: high.as_ref().map(|bound| (bound - &self.start[axis]).div_floor(stride)),
        }
    }
}
