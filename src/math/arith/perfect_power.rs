//! Recognising n = r^e.

use super::primality::{is_word_prime, primes_below, word_power};
use super::{log2, power};
use crate::cast::{Fit, Rounded};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// A number that is no e-th power passes each with a chance of about 1/e.
const WITNESSES: usize = 8;

/// (r, e) with n = r^e and e prime, where r is known to have at least `least_root_bits` bits.
pub fn perfect_power(n: &BigInt, least_root_bits: u64) -> Option<(BigInt, usize)> {
    let exponents = primes_below((n.bits() / least_root_bits).fit::<usize>() + 1);
    exponents.into_iter().filter(|&e| looks_like_power(n, e)).find_map(|e| {
        let root = floor_root(n, e as usize);
        (power(&root, e as usize) == *n).then_some((root, e as usize))
    })
}

/// By Newton's iteration from just above. That of num-bigint would add 4 KB of cube roots and logarithms to a worker.
fn floor_root(n: &BigInt, e: usize) -> BigInt {
    let bits = log2(n) / e as f64;
    let shift = (bits - 40.0).max(0.0).whole::<u64>();
    let mut root = BigInt::from(((bits - shift as f64).exp2() * (1.0 + 1e-8)).whole::<u64>() + 1) << shift;
    loop {
        let next = (&root * (e - 1) + n / power(&root, e - 1)) / e;
        if next >= root {
            return root;
        }
        root = next;
    }
}

/// Euler's criterion modulo a few primes q ≡ 1 (mod e): far cheaper than taking the root.
fn looks_like_power(n: &BigInt, e: u32) -> bool {
    let witnesses = (1..).map(|i| 2 * i * e + 1).filter(|&q| is_word_prime(q));
    witnesses.take(WITNESSES).all(|q| {
        let residue = (n % q).to_u64().unwrap_or(0);
        word_power(residue, u64::from((q - 1) / e), q.into()) <= 1
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::big;

    #[test]
    fn a_root_is_exact_on_both_sides_of_a_power() {
        for root in
            [big(2), big(65_537), big(3).pow(25), big(3).pow(26) - 1, (big(1) << 700) + 1, big(7).pow(900)]
        {
            for e in [2, 3, 5, 31] {
                let n = power(&root, e);
                assert_eq!(
                    [&n - 1, n.clone(), &n + 1].map(|n| floor_root(&n, e)),
                    [&root - 1, root.clone(), root.clone()]
                );
            }
        }
        assert_eq!(perfect_power(&power(&big(65_537), 4001), 16), Some((big(65_537), 4001)));
    }
}
