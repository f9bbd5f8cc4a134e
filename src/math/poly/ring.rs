//! Z/n, in machine words where n fits and in long integers elsewhere.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// Elements are least non-negative residues.
pub trait Ring {
    type Element: Clone + Ord + Zero;

    fn modulus(&self) -> BigInt;
    fn element(&self, n: &BigInt) -> Self::Element;
    fn integer(&self, a: &Self::Element) -> BigInt;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    /// sum + a·b.
    fn add_product(&self, sum: &Self::Element, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn one(&self) -> Self::Element {
        self.element(&1.into())
    }

    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add_product(&Zero::zero(), a, b)
    }

    fn inverse(&self, unit: &Self::Element) -> Self::Element {
        self.element(&self.integer(unit).modinv(&self.modulus()).expect("a unit has an inverse"))
    }
}

pub struct WordRing {
    pub modulus: u32,
}

impl Ring for WordRing {
    type Element = u32;

    fn modulus(&self) -> BigInt {
        self.modulus.into()
    }

    fn element(&self, n: &BigInt) -> u32 {
        (n % self.modulus).to_i64().map_or(0, |rest| rest.rem_euclid(self.modulus.into()) as u32)
    }

    fn integer(&self, a: &u32) -> BigInt {
        (*a).into()
    }

    fn negate(&self, a: &u32) -> u32 {
        (self.modulus - a) % self.modulus
    }

    fn add_product(&self, sum: &u32, a: &u32, b: &u32) -> u32 {
        ((u64::from(*sum) + u64::from(*a) * u64::from(*b)) % u64::from(self.modulus)) as u32
    }
}

pub struct LongRing {
    pub modulus: BigInt,
}

impl Ring for LongRing {
    type Element = BigInt;

    fn modulus(&self) -> BigInt {
        self.modulus.clone()
    }

    fn element(&self, n: &BigInt) -> BigInt {
        n.mod_floor(&self.modulus)
    }

    fn integer(&self, a: &BigInt) -> BigInt {
        a.clone()
    }

    fn negate(&self, a: &BigInt) -> BigInt {
        self.element(&-a)
    }

    fn add_product(&self, sum: &BigInt, a: &BigInt, b: &BigInt) -> BigInt {
        (a * b + sum) % &self.modulus
    }
}

/// Z/2^k for k ≤ 64, given by the mask 2^k − 1. It needs no division.
pub struct MaskRing {
    pub mask: u64,
}

impl Ring for MaskRing {
    type Element = u64;

    fn modulus(&self) -> BigInt {
        BigInt::from(self.mask) + 1
    }

    fn element(&self, n: &BigInt) -> u64 {
        let low = n.iter_u64_digits().next().unwrap_or(0);
        (if n.is_negative() { low.wrapping_neg() } else { low }) & self.mask
    }

    fn integer(&self, a: &u64) -> BigInt {
        (*a).into()
    }

    fn negate(&self, a: &u64) -> u64 {
        a.wrapping_neg() & self.mask
    }

    fn add_product(&self, sum: &u64, a: &u64, b: &u64) -> u64 {
        sum.wrapping_add(a.wrapping_mul(*b)) & self.mask
    }
}

/// Evaluates `$body` with `$ring` as the polynomials over the fastest form of Z/`$modulus`.
macro_rules! with_polynomials {
    ($modulus:expr, |$ring:ident| $body:expr) => {{
        use $crate::math::poly::{LongRing, MaskRing, Polynomials, WordRing};
        let modulus: &num_bigint::BigInt = $modulus;
        match (u64::try_from(modulus - 1u8), u32::try_from(modulus)) {
            (Ok(mask), _) if mask & mask.wrapping_add(1) == 0 => {
                let $ring = &Polynomials { scalars: MaskRing { mask } };
                $body
            }
            (_, Ok(word)) => {
                let $ring = &Polynomials { scalars: WordRing { modulus: word } };
                $body
            }
            _ => {
                let $ring = &Polynomials { scalars: LongRing { modulus: modulus.clone() } };
                $body
            }
        }
    }};
}

pub(crate) use with_polynomials;
