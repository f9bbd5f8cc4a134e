//! Pollard's rho method in Brent's form, on Montgomery residues.
//!
//! num-prime's rho reports no progress, and counts steps whatever the length of n, or below 2^128 runs
//! until it succeeds. Here the budget is in products of limbs, so a longer n gets fewer steps.

use super::gcd;
use crate::math::progress::{self, Stage};
use num_bigint::{BigInt, Sign};
use num_traits::One;

/// Steps between two gcds.
const BATCH: u64 = 1024;
/// The fixed cost of a multiplication, in products of two limbs.
const OVERHEAD: u64 = 12;
/// Progress is reported in units of this much work, so that it fits a 32-bit `usize`.
const PROGRESS_UNIT: u64 = 1 << 16;
/// Where the sequence starts. Any value would do.
const START: u32 = 3;

/// Work that may still be spent, in products of two limbs. Counting work rather than time makes a
/// link give the same answer on every machine.
pub struct Budget {
    spent: u64,
    total: u64,
}

impl Budget {
    pub fn new(total: u64) -> Self {
        Self { spent: 0, total }
    }

    fn spend(&mut self, work: u64) -> Option<()> {
        self.spent += work;
        progress::report(
            Stage::Factoring,
            (self.spent / PROGRESS_UNIT) as usize,
            (self.total / PROGRESS_UNIT) as usize,
        );
        (self.spent <= self.total).then_some(())
    }
}

/// A proper divisor of the odd composite n, or `None` once the budget is spent.
pub fn find_divisor(n: &BigInt, budget: &mut Budget) -> Option<BigInt> {
    debug_assert!(n.bit(0), "n is odd");
    let mut ring = Montgomery::new(n);
    for seed in 1.. {
        let divisor = brent(n, &mut ring, seed, budget)?;
        if divisor != *n {
            return Some(divisor);
        }
    }
    None
}

/// A divisor above 1, from the cycle of y ← y² − seed. It is n when all primes cycle together.
fn brent(n: &BigInt, ring: &mut Montgomery, seed: u32, budget: &mut Budget) -> Option<BigInt> {
    let batch_cost = BATCH * ((ring.modulus.len() as u64).pow(2) + OVERHEAD);
    let common = |limbs: &[u32]| gcd(n, &BigInt::from_slice(Sign::Plus, limbs));
    let constant = ring.small(seed);
    let mut hare = ring.small(START);
    let mut product = ring.small(1);
    let mut gap = ring.small(0);
    let mut batches = 1;
    loop {
        let tortoise = hare.clone();
        for _ in 0..batches {
            budget.spend(2 * batch_cost)?;
            let mut replay = hare.clone();
            for _ in 0..BATCH {
                ring.advance(&mut hare, &constant, &tortoise, &mut gap);
                ring.multiply(&product, &gap);
                product.copy_from_slice(ring.result());
            }
            let mut divisor = common(&product);
            if divisor == *n {
                // Several primes met within this batch: go through it again one step at a time.
                divisor = BigInt::one();
                while divisor.is_one() {
                    ring.advance(&mut replay, &constant, &tortoise, &mut gap);
                    divisor = common(&gap);
                }
            }
            if !divisor.is_one() {
                return Some(divisor);
            }
        }
        batches *= 2;
    }
}

/// Residues as 32-bit limbs. Products come out divided by 2^(32·limbs), which changes no gcd with n.
struct Montgomery {
    modulus: Vec<u32>,
    /// −1/n mod 2^32.
    factor: u32,
    scratch: Vec<u32>,
}

impl Montgomery {
    fn new(n: &BigInt) -> Self {
        let (_, modulus) = n.to_u32_digits();
        let refine = |y: u32, _| y.wrapping_mul(2u32.wrapping_sub(modulus[0].wrapping_mul(y)));
        // Each step of Newton's iteration doubles the bits that are right.
        let factor = (0..u32::BITS.ilog2()).fold(1, refine).wrapping_neg();
        Self { scratch: vec![0; modulus.len()], modulus, factor }
    }

    fn small(&self, value: u32) -> Vec<u32> {
        let mut limbs = vec![0; self.modulus.len()];
        limbs[0] = value;
        limbs
    }

    fn result(&self) -> &[u32] {
        &self.scratch
    }

    /// Moves the hare one step and leaves hare − tortoise in `gap`.
    fn advance(&mut self, hare: &mut [u32], constant: &[u32], tortoise: &[u32], gap: &mut [u32]) {
        self.multiply(hare, hare);
        hare.copy_from_slice(self.result());
        self.subtract(hare, constant);
        gap.copy_from_slice(hare);
        self.subtract(gap, tortoise);
    }

    fn multiply(&mut self, a: &[u32], b: &[u32]) {
        let length = self.modulus.len();
        let sum = &mut self.scratch[..length];
        let modulus = &self.modulus[..];
        let b = &b[..length];
        sum.fill(0);
        let mut top = 0;
        for limb in a.iter().map(|&limb| u64::from(limb)) {
            let mut carry = u64::from(sum[0]) + limb * u64::from(b[0]);
            let multiple = u64::from((carry as u32).wrapping_mul(self.factor));
            let mut cancel = (carry & 0xffff_ffff) + multiple * u64::from(modulus[0]);
            for i in 1..length {
                carry = (carry >> 32) + u64::from(sum[i]) + limb * u64::from(b[i]);
                cancel = (cancel >> 32) + (carry & 0xffff_ffff) + multiple * u64::from(modulus[i]);
                sum[i - 1] = cancel as u32;
            }
            top += (carry >> 32) + (cancel >> 32);
            sum[length - 1] = top as u32;
            top >>= 32;
        }
        if top > 0 || sum.iter().rev().ge(modulus.iter().rev()) {
            add_limbs(sum, modulus, -1);
        }
    }

    fn subtract(&self, a: &mut [u32], b: &[u32]) {
        if add_limbs(a, b, -1) < 0 {
            add_limbs(a, &self.modulus, 1);
        }
    }
}

/// a += sign·b, returning the carry out.
fn add_limbs(a: &mut [u32], b: &[u32], sign: i64) -> i64 {
    a.iter_mut().zip(b).fold(0, |carry, (a, &b)| {
        let sum = carry + i64::from(*a) + sign * i64::from(b);
        *a = sum as u32;
        sum >> 32
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::strategies::natural;
    use crate::math::testing::*;
    use proptest::prelude::*;

    /// The modulus is odd and just below a power of 2, where the carries are largest.
    fn modulus_and_residues() -> impl Strategy<Value = (BigInt, BigInt, BigInt)> {
        (20..300usize, 0..1000u32, natural(300), natural(300)).prop_map(|(bits, gap, a, b)| {
            let n: BigInt = (big(1) << bits) - 1 - 2 * gap;
            let [a, b] = [a, b].map(|share| (share * &n) >> 300);
            (n, a, b)
        })
    }

    proptest! {
        #![proptest_config(config(1500))]

        #[test]
        fn montgomery_products_agree_with_plain_ones((n, a, b) in modulus_and_residues()) {
            let mut ring = Montgomery::new(&n);
            let length = ring.modulus.len();
            let limbs = |x: &BigInt| x.iter_u32_digits().chain([0; 12]).take(length).collect::<Vec<_>>();
            ring.multiply(&limbs(&a), &limbs(&b));
            let result = BigInt::from_slice(Sign::Plus, ring.result());
            prop_assert!(result < n);
            prop_assert_eq!((result << (32 * length)) % &n, a * b % &n);
        }
    }
}
