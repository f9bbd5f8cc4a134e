//! The table of indices for a small modulus.

use crate::math::arith::multiples;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

pub struct Indices {
    pub n: BigInt,
    /// A primitive root.
    pub g: BigInt,
    /// 1, g, g², …, each unit once.
    pub powers: Vec<BigInt>,
}

impl Indices {
    /// Nobody writes out a longer table.
    pub const LARGEST_MODULUS: usize = 128;

    /// `None` unless g is a primitive root, and n is from 3 to the largest.
    pub fn to_base(g: &BigInt, n: &BigInt) -> Option<Self> {
        let small = n.to_usize().filter(|n| (3..=Self::LARGEST_MODULUS).contains(n))?;
        let phi = (1..small).filter(|unit| unit.gcd(&small) == 1).count();
        let g = g.mod_floor(n);
        let mut powers = multiples(BigInt::one(), &g, phi + 1, n);
        let is_primitive = powers.pop()?.is_one() && !powers[1..].contains(&powers[0]);
        is_primitive.then(|| Self { n: n.clone(), g, powers })
    }

    pub fn to_least_base(n: &BigInt) -> Option<Self> {
        (2..n.to_usize()?.min(Self::LARGEST_MODULUS)).find_map(|g| Self::to_base(&g.into(), n))
    }

    pub fn phi(&self) -> BigInt {
        self.powers.len().into()
    }

    /// The index of a reduced unit.
    pub fn of(&self, unit: &BigInt) -> BigInt {
        self.powers.iter().position(|power| power == unit).expect("every unit is a power").into()
    }
}
