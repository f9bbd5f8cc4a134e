//! Products and quotients of long integers, in nearly linear time. Short ones are left to num-bigint.

use crate::cast::Fit;
use hensel_kernels::{Factor, convolve};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed};
use std::cell::OnceCell;

/// From this size of both factors on, the transform beats num-bigint in WebAssembly.
pub const TRANSFORM_BITS: u64 = 2_048;
/// From this size of both the divisor and the quotient on, dividing by multiplying does.
pub const RECIPROCAL_BITS: u64 = 4_000;
/// Bits that are kept beyond those needed, so that cutting off costs far less than one unit.
const GUARD_BITS: u64 = 32;

pub fn multiply(a: &BigInt, b: &BigInt) -> BigInt {
    if a.bits().min(b.bits()) < TRANSFORM_BITS {
        return a * b;
    }
    let [left, right] = [a, b].map(|n| n.magnitude().to_u32_digits());
    let first = Factor { limbs: &left, bits: a.bits().fit::<usize>(), negative: &[] };
    let second = Factor { limbs: &right, bits: b.bits().fit::<usize>(), negative: &[] };
    let mut product = BigUint::ZERO;
    convolve(&first, if left == right { &first } else { &second }, 0..1, &mut |limbs, _| {
        product.assign_from_slice(limbs)
    });
    BigInt::from_biguint(a.sign() * b.sign(), product)
}

/// A positive number that may be divided by many times. Barrett's reciprocal is found at the first long division.
#[derive(Clone, Debug)]
pub struct Divisor {
    value: BigInt,
    /// About 2^2n/value, for a value of n bits.
    reciprocal: OnceCell<BigInt>,
}

impl std::ops::Deref for Divisor {
    type Target = BigInt;

    fn deref(&self) -> &BigInt {
        &self.value
    }
}

impl Divisor {
    pub fn new(value: BigInt) -> Self {
        debug_assert!(value.is_positive());
        Self { value, reciprocal: OnceCell::new() }
    }

    /// The quotient rounded towards 0, and the remainder with the sign of x.
    pub fn divide(&self, x: &BigInt) -> (BigInt, BigInt) {
        if let Some(twos) = self.value.trailing_zeros().filter(|twos| twos + 1 == self.value.bits()) {
            (BigInt::from_biguint(x.sign(), x.magnitude() >> twos), low_bits(x, twos.fit::<usize>()))
        } else if self.value.bits() < RECIPROCAL_BITS || x.bits() < self.value.bits() {
            x.div_rem(&self.value)
        } else if x.is_negative() {
            let (quotient, remainder) = self.divide_long(&-x);
            (-quotient, -remainder)
        } else {
            self.divide_long(x)
        }
    }

    /// The least non-negative remainder.
    pub fn residue(&self, x: &BigInt) -> BigInt {
        let (_, remainder) = self.divide(x);
        if remainder.is_negative() { remainder + &self.value } else { remainder }
    }

    fn divide_long(&self, x: &BigInt) -> (BigInt, BigInt) {
        let d = &self.value;
        let n = self.value.bits();
        let excess = x.bits().saturating_sub(n);
        if excess > n + GUARD_BITS / 2 {
            let cut = excess / 2;
            let high = x >> cut;
            let (top, rest) = self.divide_long(&high);
            let (bottom, remainder) = self.divide_long(&(x - ((high - rest) << cut)));
            return ((top << cut) + bottom, remainder);
        }
        let mut quotient = if excess + GUARD_BITS < RECIPROCAL_BITS {
            let cut = n - excess - GUARD_BITS;
            (x >> cut) / (d >> cut)
        } else {
            let reciprocal = self.reciprocal.get_or_init(|| reciprocal(d, n + GUARD_BITS));
            let unused = n.saturating_sub(excess);
            multiply(&(x >> (n - 1)), &(reciprocal >> unused)) >> (n + GUARD_BITS + 1 - unused)
        };
        let mut remainder = x - multiply(&quotient, d);
        // The quotient is off by a unit or two.
        while remainder.is_negative() {
            (quotient, remainder) = (quotient - 1, remainder + d);
        }
        while remainder >= *d {
            (quotient, remainder) = (quotient + 1, remainder - d);
        }
        (quotient, remainder)
    }
}

/// The remainder mod 2^k with the sign of x, in time that does not depend on the size of x.
pub(super) fn low_bits(x: &BigInt, k: usize) -> BigInt {
    let mut limbs: Vec<u32> = x.iter_u32_digits().take(k / 32 + 1).collect();
    if let Some(top) = limbs.get_mut(k / 32) {
        *top &= (1 << (k % 32)) - 1;
    }
    BigInt::new(x.sign(), limbs)
}

/// 2^(n + precision)/d to within a few units, for d of n bits, by Newton's iteration y ← y + y(1 − dy).
fn reciprocal(d: &BigInt, precision: u64) -> BigInt {
    let d = d >> d.bits().saturating_sub(precision + GUARD_BITS);
    let n = d.bits();
    if precision < RECIPROCAL_BITS {
        return (BigInt::one() << (n + precision)) / d;
    }
    let half = precision / 2 + GUARD_BITS;
    let rough = reciprocal(&d, half);
    let cut = n - half;
    let error = ((BigInt::one() << (n + half)) - multiply(&d, &rough)) >> cut;
    (&rough << (precision - half)) + (multiply(&rough, &error) >> (n + 2 * half - precision - cut))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::random_below;
    use crate::math::testing::big;
    use fastrand::Rng;

    /// All ones, a lone top bit, the bits that make the largest balanced digits of each length, and random ones.
    fn operands(bits: u64, rng: &mut Rng) -> Vec<BigInt> {
        let top: BigInt = big(1) << (bits - 1);
        let halves = (12..=20).map(|digit: u64| {
            let pattern = ((big(1) << bits.next_multiple_of(digit)) / ((big(1) << digit) - 1)) << (digit - 1);
            pattern % &top + &top
        });
        [&top * 2 - 1, top.clone(), random_below(rng, &top) + &top].into_iter().chain(halves).collect()
    }

    #[test]
    fn products_agree_with_plain_ones() {
        let rng = &mut Rng::with_seed(1);
        let sizes = (0..24).map(|step| (TRANSFORM_BITS as f64 * 1.22f64.powi(step)) as u64);
        for bits in sizes.chain([TRANSFORM_BITS - 1]) {
            let other = operands(rng.u64(TRANSFORM_BITS - 1..=bits), rng);
            for (a, b) in operands(bits, rng).iter().zip(other) {
                assert_eq!(multiply(a, a), a * a, "{bits}");
                assert_eq!(multiply(a, &-&b), -(a * b), "{bits}");
            }
        }
    }

    #[test]
    fn the_longest_squares_are_exact() {
        let check = big((1u64 << 61) - 1);
        for a in operands(1 << 23, &mut Rng::with_seed(2)).iter().take(6) {
            assert_eq!(multiply(a, a) % &check, (a % &check).pow(2) % &check);
        }
    }

    #[test]
    fn quotients_agree_with_plain_ones() {
        let rng = &mut Rng::with_seed(3);
        for bits in [RECIPROCAL_BITS - 1, RECIPROCAL_BITS, 2 * RECIPROCAL_BITS - 80, 20_001] {
            for d in operands(bits, rng).into_iter().take(4) {
                let divisor = Divisor::new(d.clone());
                let short = RECIPROCAL_BITS - GUARD_BITS;
                for excess in [1, 40, short - 1, short, short + 1, bits - 1, bits + 16, bits + 17, 5 * bits] {
                    let multiple = &operands(excess, rng)[2] * &d;
                    let near = [&multiple - 1, -&multiple, multiple];
                    for x in operands(bits + excess, rng).into_iter().take(3).chain(near) {
                        assert_eq!(divisor.divide(&x), x.div_rem(&d), "{bits} {excess}");
                    }
                }
            }
        }
    }

    /// The bound on the transform's error needs each root of unity to within 3·2^−53.
    #[test]
    fn roots_of_unity_agree_with_series_in_long_integers() {
        const BITS: usize = 120;
        let pi: BigInt = BigInt::parse_bytes(b"3243F6A8885A308D313198A2E037073", 16).unwrap();
        let gap = |found: f64, exact: &BigInt| {
            let found: BigInt = num_traits::FromPrimitive::from_f64(found * 2f64.powi(120)).unwrap();
            num_traits::ToPrimitive::to_f64(&(found - exact)).unwrap() / 2f64.powi(120 - 53)
        };
        for step in (0..1u32 << 20).step_by(97).chain([1 << 18, 1 << 19, 1 << 20]) {
            let angle: BigInt = (&pi * step) >> 20;
            let mut sums = [BigInt::ZERO, BigInt::ZERO];
            let mut term = BigInt::from(1) << BITS;
            for k in 0..50usize {
                sums[k % 2] += if k % 4 < 2 { term.clone() } else { -&term };
                term = ((term * &angle) >> BITS) / (k + 1);
            }
            let (cos, sin) = hensel_kernels::root_of_unity(f64::from(step) / f64::from(1 << 20));
            assert!(gap(cos, &sums[0]).hypot(gap(sin, &sums[1])) <= 2.5, "{step}");
        }
    }
}
