//! Z/n: what its forms have in common, and those in machine words and in long integers. `limbs` has those between.

use super::{Divisor, inverse, multiply};
use crate::cast::Fit;
use hensel_kernels::{add_multiple, word_dot, wrapping_dot};
use num_bigint::{BigInt, Sign};
use num_traits::{Signed, ToPrimitive};

/// Arithmetic mod n.
pub trait Modular {
    type Element: Clone + PartialEq;

    fn modulus(&self) -> BigInt;
    fn element(&self, n: &BigInt) -> Self::Element;
    /// The least non-negative one.
    fn integer(&self, a: &Self::Element) -> BigInt;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn subtract(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn one(&self) -> Self::Element {
        self.element(&1.into())
    }

    /// By windows of four bits. `tick` hears how many bits of the exponent are done.
    fn power(&self, a: &Self::Element, exponent: &BigInt, tick: &dyn Fn(usize)) -> Self::Element {
        let digits = exponent.magnitude().to_radix_be(16);
        let mut small = vec![self.one()];
        for last in 0..digits.iter().copied().max().unwrap_or(0) {
            small.push(self.multiply(&small[usize::from(last)], a));
        }
        digits.iter().enumerate().fold(self.one(), |power, (done, &digit)| {
            tick(4 * done);
            self.multiply(&(0..4).fold(power, |x, _| self.multiply(&x, &x)), &small[usize::from(digit)])
        })
    }

    /// sum + a·b.
    fn add_product(&self, sum: &Self::Element, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(sum, &self.multiply(a, b))
    }

    /// Adds factor·source to a row.
    fn add_multiple(&self, row: &mut [Self::Element], source: &[Self::Element], factor: &Self::Element) {
        row.iter_mut().zip(source).for_each(|(x, y)| *x = self.add_product(x, y, factor));
    }

    fn inverse(&self, unit: &Self::Element) -> Self::Element {
        self.element(&inverse(&self.integer(unit), &self.modulus()))
    }
}

/// What the coefficients of polynomials need besides. Each residue has one element, and the default is 0.
pub trait Ring: Modular<Element: Default> {
    /// How many times faster a product is within `dot` than in `add_product`.
    const DOT_GAIN: usize = 4;

    /// No element is longer.
    fn bits(&self) -> usize;
    /// Σ a·b over slices of one length, with one reduction for the whole sum.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element;
    /// Writes an element for a product elsewhere. `limbs` starts as zeros.
    fn write_limbs(&self, a: &Self::Element, limbs: &mut [u32]);
    /// The element for a sum of products of such limbs.
    fn of_products(&self, limbs: &[u32]) -> Self::Element;

    fn negate(&self, a: &Self::Element) -> Self::Element {
        self.subtract(&Self::Element::default(), a)
    }
}

pub struct WordRing {
    pub modulus: u32,
}

impl Modular for WordRing {
    type Element = u32;

    fn modulus(&self) -> BigInt {
        self.modulus.into()
    }

    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    fn element(&self, n: &BigInt) -> u32 {
        let short = n.to_i64().or_else(|| (n % self.modulus).to_i64());
        short.map_or(0, |rest| rest.rem_euclid(self.modulus.into()) as u32)
    }

    fn integer(&self, a: &u32) -> BigInt {
        (*a).into()
    }

    fn add(&self, a: &u32, b: &u32) -> u32 {
        self.subtract(a, &(self.modulus - b))
    }

    fn subtract(&self, a: &u32, b: &u32) -> u32 {
        a.wrapping_sub(*b).wrapping_add(if a < b { self.modulus } else { 0 })
    }

    fn multiply(&self, a: &u32, b: &u32) -> u32 {
        self.add_product(&0, a, b)
    }

    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    fn add_product(&self, sum: &u32, a: &u32, b: &u32) -> u32 {
        ((u64::from(*sum) + u64::from(*a) * u64::from(*b)) % u64::from(self.modulus)) as u32
    }
}

impl Ring for WordRing {
    fn bits(&self) -> usize {
        self.modulus.ilog2() as usize + 1
    }

    fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        word_dot(a, b, self.modulus)
    }

    fn write_limbs(&self, a: &u32, limbs: &mut [u32]) {
        limbs[0] = *a;
    }

    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    fn of_products(&self, limbs: &[u32]) -> u32 {
        limbs.iter().rfold(0, |rest, &limb| (rest << 32 | u64::from(limb)) % u64::from(self.modulus)) as u32
    }
}

/// For a modulus of any kind below 2^63. It allocates nothing, which is most of the time of a long ring at this size.
pub struct DoubleWordRing {
    pub modulus: u64,
}

impl Modular for DoubleWordRing {
    type Element = u64;

    fn modulus(&self) -> BigInt {
        self.modulus.into()
    }

    fn element(&self, n: &BigInt) -> u64 {
        let size = n.magnitude();
        let rest = size.to_u64().or_else(|| (size % self.modulus).to_u64()).unwrap_or(0) % self.modulus;
        if n.is_negative() { self.subtract(&0, &rest) } else { rest }
    }

    fn integer(&self, a: &u64) -> BigInt {
        (*a).into()
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.subtract(a, &(self.modulus - b))
    }

    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        a.wrapping_sub(*b).wrapping_add(if a < b { self.modulus } else { 0 })
    }

    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        self.add_product(&0, a, b)
    }

    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    fn add_product(&self, sum: &u64, a: &u64, b: &u64) -> u64 {
        ((u128::from(*sum) + u128::from(*a) * u128::from(*b)) % u128::from(self.modulus)) as u64
    }

    fn add_multiple(&self, row: &mut [u64], source: &[u64], factor: &u64) {
        add_multiple(row, source, *factor, self.modulus);
    }
}

/// Z/2^k for k ≤ 64, given by the mask 2^k − 1. It needs no division.
pub struct MaskRing {
    pub mask: u64,
}

impl Modular for MaskRing {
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

    fn add(&self, a: &u64, b: &u64) -> u64 {
        a.wrapping_add(*b) & self.mask
    }

    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        a.wrapping_sub(*b) & self.mask
    }

    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        a.wrapping_mul(*b) & self.mask
    }

    fn add_product(&self, sum: &u64, a: &u64, b: &u64) -> u64 {
        sum.wrapping_add(a.wrapping_mul(*b)) & self.mask
    }
}

impl Ring for MaskRing {
    const DOT_GAIN: usize = 2;

    fn bits(&self) -> usize {
        (self.mask | 1).ilog2() as usize + 1
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        wrapping_dot(a, b) & self.mask
    }

    #[expect(clippy::cast_possible_truncation, reason = "it is cut into its halves")]
    fn write_limbs(&self, a: &u64, limbs: &mut [u32]) {
        limbs.iter_mut().zip([*a as u32, (a >> 32) as u32]).for_each(|(limb, half)| *limb = half);
    }

    fn of_products(&self, limbs: &[u32]) -> u64 {
        (u64::from(limbs[1]) << 32 | u64::from(limbs[0])) & self.mask
    }
}

pub(super) fn copy_limbs(n: &BigInt, limbs: &mut [u32]) {
    limbs.iter_mut().zip(n.iter_u32_digits()).for_each(|(limb, digit)| *limb = digit);
}

pub struct LongRing {
    modulus: Divisor,
}

impl LongRing {
    pub fn new(modulus: &BigInt) -> Self {
        Self { modulus: Divisor::new(modulus.clone()) }
    }
}

impl Modular for LongRing {
    type Element = BigInt;

    fn modulus(&self) -> BigInt {
        (*self.modulus).clone()
    }

    fn element(&self, n: &BigInt) -> BigInt {
        self.modulus.residue(n)
    }

    fn integer(&self, a: &BigInt) -> BigInt {
        a.clone()
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        let sum = a + b;
        if sum < *self.modulus { sum } else { sum - &*self.modulus }
    }

    fn subtract(&self, a: &BigInt, b: &BigInt) -> BigInt {
        if a < b { a + &*self.modulus - b } else { a - b }
    }

    fn multiply(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.element(&multiply(a, b))
    }
}

impl Ring for LongRing {
    fn bits(&self) -> usize {
        self.modulus.bits().fit::<usize>()
    }

    fn dot(&self, a: &[BigInt], b: &[BigInt]) -> BigInt {
        self.element(&a.iter().zip(b).map(|(a, b)| multiply(a, b)).sum())
    }

    fn write_limbs(&self, a: &BigInt, limbs: &mut [u32]) {
        copy_limbs(a, limbs);
    }

    fn of_products(&self, limbs: &[u32]) -> BigInt {
        self.element(&BigInt::from_slice(Sign::Plus, limbs))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{gcd, random_below};
    use crate::math::poly::with_polynomials;
    use crate::math::testing::{big, moduli};
    use num_integer::Integer;

    fn compare<R: Ring>(ring: &R, a: &BigInt, b: &BigInt) {
        let n = &ring.modulus();
        let x = &ring.element(a);
        let y = &ring.element(b);
        assert_eq!(ring.integer(&ring.add(x, y)), (a + b).mod_floor(n));
        assert_eq!(ring.integer(&ring.subtract(x, y)), (a - b).mod_floor(n));
        assert_eq!(ring.integer(&ring.add_product(x, x, y)), (a + a * b).mod_floor(n));
        for count in [0, 1, 2, 7, 300] {
            let sum = ring.dot(&vec![x.clone(); count], &vec![y.clone(); count]);
            assert!(sum == ring.element(&(a * b * count)), "{count}·{a}·{b} mod {n}");
        }
        assert_eq!(ring.integer(&ring.power(x, &big(0x10f), &|_| ())), a.modpow(&big(0x10f), n));
        assert!(gcd(a, n) != big(1) || ring.multiply(x, &ring.inverse(x)) == ring.one());
    }

    #[test]
    fn every_form_agrees_with_plain_integers() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for n in moduli() {
            // In Montgomery's form it is −1/R that has the largest limbs.
            let largest =
                (big(1) << n.bits().next_multiple_of(32)).modinv(&n).map_or(big(2), |inverse| -inverse);
            let values =
                [big(0), big(1), big(-1), largest, random_below(rng, &n), random_below(rng, &n) << 70];
            for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
                with_polynomials!(&n, |ring| compare(&ring.scalars, a, b));
            }
        }
    }
}
