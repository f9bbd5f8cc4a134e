//! Factorials mod n.

use crate::cast::Fit;
use crate::math::arith::{Base, PrimePower, inverse, product};
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// The factors that are multiplied out before each reduction.
const BLOCK: usize = 256;

pub fn factorial_mod(count: usize, n: &BigInt) -> BigInt {
    (1..=count).step_by(BLOCK).fold(BigInt::one() % n, |so_far, first| {
        progress::report(Stage::Multiplying, first, count);
        so_far * product((first..=count.min(first + BLOCK - 1)).map(BigInt::from)) % n
    })
}

/// The least t for which p^k divides t!. Only the multiples of p bring a factor p.
pub fn first_vanishing_factorial(PrimePower { p, k, .. }: &PrimePower) -> BigInt {
    let base = Base::new(p.clone());
    let mut gathered = 0;
    let enough = (1..=*k).find(|&times| {
        gathered += 1 + base.valuation(&times.into(), *k);
        gathered >= *k
    });
    p * enough.unwrap_or(0)
}

/// (p − 1 − gap)! mod p. By Wilson's theorem its product with (−1)(−2)…(−gap) is −1.
pub struct Wilson {
    pub gap: usize,
    /// (−1)(−2)…(−gap), reduced.
    pub missing: BigInt,
    pub value: BigInt,
}

impl Wilson {
    pub fn of(gap: usize, p: &BigInt) -> Self {
        let missing = (factorial_mod(gap, p) * (1 - 2 * (gap % 2).fit::<i8>())).mod_floor(p);
        Self { gap, value: (-inverse(&missing, p)).mod_floor(p), missing }
    }
}
