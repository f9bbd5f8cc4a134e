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

pub struct WordRing(pub u32);

impl Ring for WordRing {
    type Element = u32;

    fn modulus(&self) -> BigInt {
        self.0.into()
    }

    fn element(&self, n: &BigInt) -> u32 {
        (n % self.0).to_i64().map_or(0, |rest| rest.rem_euclid(self.0.into()) as u32)
    }

    fn integer(&self, a: &u32) -> BigInt {
        (*a).into()
    }

    fn negate(&self, a: &u32) -> u32 {
        (self.0 - a) % self.0
    }

    fn add_product(&self, sum: &u32, a: &u32, b: &u32) -> u32 {
        ((u64::from(*sum) + u64::from(*a) * u64::from(*b)) % u64::from(self.0)) as u32
    }
}

pub struct LongRing(pub BigInt);

impl Ring for LongRing {
    type Element = BigInt;

    fn modulus(&self) -> BigInt {
        self.0.clone()
    }

    fn element(&self, n: &BigInt) -> BigInt {
        n.mod_floor(&self.0)
    }

    fn integer(&self, a: &BigInt) -> BigInt {
        a.clone()
    }

    fn negate(&self, a: &BigInt) -> BigInt {
        self.element(&-a)
    }

    fn add_product(&self, sum: &BigInt, a: &BigInt, b: &BigInt) -> BigInt {
        (a * b + sum) % &self.0
    }
}

/// Z/2^k for k ≤ 64, given by the mask 2^k − 1. It needs no division.
pub struct MaskRing(pub u64);

impl Ring for MaskRing {
    type Element = u64;

    fn modulus(&self) -> BigInt {
        BigInt::from(self.0) + 1
    }

    fn element(&self, n: &BigInt) -> u64 {
        let low = n.iter_u64_digits().next().unwrap_or(0);
        (if n.is_negative() { low.wrapping_neg() } else { low }) & self.0
    }

    fn integer(&self, a: &u64) -> BigInt {
        (*a).into()
    }

    fn negate(&self, a: &u64) -> u64 {
        a.wrapping_neg() & self.0
    }

    fn add_product(&self, sum: &u64, a: &u64, b: &u64) -> u64 {
        sum.wrapping_add(a.wrapping_mul(*b)) & self.0
    }
}

/// Evaluates `$body` with `$ring` as the polynomials over the fastest form of Z/`$modulus`.
macro_rules! with_polynomials {
    ($modulus:expr, |$ring:ident| $body:expr) => {{
        use $crate::math::poly::{LongRing, MaskRing, Polynomials, WordRing};
        let modulus: &num_bigint::BigInt = $modulus;
        match (u64::try_from(modulus - 1u8), u32::try_from(modulus)) {
            (Ok(mask), _) if mask & mask.wrapping_add(1) == 0 => {
                let $ring = &Polynomials(MaskRing(mask));
                $body
            }
            (_, Ok(word)) => {
                let $ring = &Polynomials(WordRing(word));
                $body
            }
            _ => {
                let $ring = &Polynomials(LongRing(modulus.clone()));
                $body
            }
        }
    }};
}

pub(crate) use with_polynomials;
