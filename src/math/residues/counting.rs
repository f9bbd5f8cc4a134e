//! How many roots x^e ≡ c has modulo a prime power that is coprime to c, without finding any.

use crate::math::arith::{PrimePower, gcd, power, power_mod};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

pub struct LocalCount {
    /// The prime power.
    pub q: BigInt,
    pub phi: BigInt,
    pub c: BigInt,
    /// The number of the roots of x^e ≡ 1.
    pub gcd: BigInt,
    /// There are roots just when this is 1. For an odd prime it is c^(φ/gcd), and for 2 it is c mod 2·gcd.
    pub criterion: BigInt,
    pub count: BigInt,
}

impl LocalCount {
    /// Modulo an odd prime power the units are cyclic. Mod 2^k they are ±5^i, and an even power is a power of 5.
    pub fn of(e: &BigInt, c: &BigInt, PrimePower { p, k, .. }: &PrimePower) -> Self {
        let q = power(p, *k);
        let phi = &q - &q / p;
        let c = c.mod_floor(&q);
        let gcd = gcd(&(e << u8::from(p.is_even() && e.is_even())), &phi);
        let criterion = if p.is_even() { &c % (&gcd * 2) } else { power_mod(&c, &(&phi / &gcd), &q) };
        let count = if criterion.is_one() { gcd.clone() } else { BigInt::ZERO };
        Self { q, phi, c, gcd, criterion, count }
    }
}
