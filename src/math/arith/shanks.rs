//! Shanks's search for a discrete logarithm, by baby and giant steps.

use super::limbs::PowerRing;
use super::{LongRing, Modular, inverse, power_mod};
use crate::cast::Fit;
use crate::math::progress::{self, Stage};
use hensel_kernels::{StepTable, WordProgression};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The steps that are taken at once.
const BATCH: usize = 256;
/// Their table takes 12 bytes for each.
const MOST_BABY_STEPS: usize = 1 << 21;

/// Writes the next terms of a geometric progression, each as a word that equal terms share.
type Progression = Box<dyn FnMut(&mut [u64])>;

fn progression(first: &BigInt, ratio: &BigInt, n: &BigInt) -> Progression {
    fn in_ring<R: Modular + 'static>(
        ring: R,
        ends: [&BigInt; 2],
        key: fn(&R::Element) -> u64,
    ) -> Progression {
        let [mut term, ratio] = ends.map(|x| ring.element(x));
        Box::new(move |keys| {
            for slot in keys {
                *slot = key(&term);
                term = ring.multiply(&term, &ratio);
            }
        })
    }
    let low_word = |x: &BigInt| x.iter_u64_digits().next().unwrap_or(0);
    if n.bits() <= WordProgression::MODULUS_BITS {
        let mut words = WordProgression::new(low_word(first), low_word(ratio), low_word(n));
        return Box::new(move |keys| words.fill(keys));
    }
    // Every limb counts, since the powers of 2 mod 2^k − 1 have few that are not 0.
    fn mixed(limbs: impl Iterator<Item = u32>) -> u64 {
        limbs.fold(0, |key: u64, limb| key.wrapping_mul(0x1_0000_01b3).wrapping_add(limb.into()))
    }
    match PowerRing::new(n) {
        Some(ring) => in_ring(ring, [first, ratio], |limbs| mixed(limbs.iter().copied())),
        None => in_ring(LongRing::new(n), [first, ratio], |x| mixed(x.iter_u32_digits())),
    }
}

/// The least x ≥ 0 with g^x ≡ y (mod n), for reduced g and y, where g has this order.
///
/// With x = m·i + j, the baby step g^j meets the giant step y·g^(−m·i). That takes about √(2·order) products.
pub fn by_baby_and_giant_steps(g: &BigInt, y: &BigInt, order: &BigInt, n: &BigInt) -> Option<BigInt> {
    let order = order.to_u64().expect("the caller has bounded the order");
    let stride = ((order / 2).isqrt() + 1).min(MOST_BABY_STEPS as u64).fit::<usize>();
    let batches = [stride, order.div_ceil(stride as u64).fit::<usize>()].map(|steps| steps.div_ceil(BATCH));
    let report = |done: usize| {
        if done % 64 == 63 {
            progress::report(Stage::Searching, done, batches[0] + batches[1]);
        }
    };
    // A progression gives its terms eight at a time.
    let keys = &mut [0; BATCH][..BATCH.min((2 * stride + 1).next_multiple_of(8))];
    let mut table = StepTable::with_room(stride);
    let mut babies = progression(&1.into(), g, n);
    for batch in 0..batches[0] {
        report(batch);
        babies(keys);
        table.add(&keys[..BATCH.min(stride - batch * BATCH)]);
    }
    let mut giants = progression(y, &inverse(&power_mod(g, &stride.into(), n), n), n);
    (0..batches[1]).find_map(|batch| {
        report(batches[0] + batch);
        giants(keys);
        let exponent =
            |(i, j): (usize, usize)| ((batch * BATCH + i) as u64 * stride as u64 + j as u64) % order;
        table.find(keys).into_iter().map(exponent).map(BigInt::from).find(|x| power_mod(g, x, n) == *y)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{multiples, primality};
    use crate::math::testing::big;

    #[test]
    fn a_progression_in_words_agrees_with_long_integers() {
        let mut rng = fastrand::Rng::with_seed(1);
        for n in [2, 3, 1_000_003, (1 << 50) - 27, (1 << 50) - 1] {
            let [first, ratio] = [rng.u64(..n), n - 1 - rng.u64(..n) / 8].map(big);
            let mut terms = [0; 4000];
            progression(&first, &ratio, &big(n))(&mut terms);
            assert_eq!(terms.map(big).to_vec(), multiples(first, &ratio, terms.len(), &big(n)));
        }
    }

    #[test]
    fn finds_a_planted_exponent_in_every_kind_of_ring() {
        for (order, twos) in [(1_000_003u64, 1), (1_000_000_007, 15), (32_749, 70), (131_071, 2100)] {
            let is_prime = |p: &BigInt| (3..200u8).all(|d| p % d != big(0)) && primality(p).is_some();
            let p = (1u32..).map(|k| ((big(order) * k) << twos) + 1).find(is_prime).unwrap();
            let g = power_mod(&big(3), &((&p - 1) / order), &p);
            for x in [0, 1, order / 3, order - 1].map(big) {
                assert_eq!(by_baby_and_giant_steps(&g, &power_mod(&g, &x, &p), &big(order), &p), Some(x));
            }
            assert_eq!(by_baby_and_giant_steps(&g, &(&p - 1), &big(order), &p), None);
        }
    }
}
