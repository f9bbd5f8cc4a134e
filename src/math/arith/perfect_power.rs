//! Recognising n = r^e.

use super::primality::{is_word_prime, primes_below, word_power};
use crate::cast::Fit;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// A number that is no e-th power passes each with a chance of about 1/e.
const WITNESSES: usize = 8;

/// (r, e) with n = r^e and e prime, where r is known to have at least `least_root_bits` bits.
pub fn perfect_power(n: &BigInt, least_root_bits: u64) -> Option<(BigInt, usize)> {
    let exponents = primes_below((n.bits() / least_root_bits).fit::<usize>() + 1);
    exponents.into_iter().filter(|&e| looks_like_power(n, e)).find_map(|e| {
        let root = n.nth_root(e);
        (root.pow(e) == *n).then_some((root, e as usize))
    })
}

/// Euler's criterion modulo a few primes q ≡ 1 (mod e): far cheaper than taking the root.
fn looks_like_power(n: &BigInt, e: u32) -> bool {
    let witnesses = (1..).map(|i| 2 * i * e + 1).filter(|&q| is_word_prime(q));
    witnesses.take(WITNESSES).all(|q| {
        let residue = (n % q).to_u64().unwrap_or(0);
        word_power(residue, u64::from((q - 1) / e), q.into()) <= 1
    })
}
