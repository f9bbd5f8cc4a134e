//! The Baillie–PSW test.
//!
//! num-prime has it too, but cannot report progress on a long number, and depends on `rand` with the
//! system's entropy source, which the worker does not otherwise need.

use super::limbs::PowerRing;
use super::lucas::lucas_pair;
use super::{LongRing, Modular, jacobi};
use crate::cast::Fit;
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

const PROVEN_BITS: u64 = 64;

/// Baillie–PSW has no exception below 2^64, and none is known above.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Primality {
    Proven,
    Probable,
}

/// `None` unless n is prime.
pub fn primality(n: &BigInt) -> Option<Primality> {
    if *n <= u32::MAX.into() {
        return n.to_u32().is_some_and(is_word_prime).then_some(Primality::Proven);
    }
    let certainty = if n.bits() <= PROVEN_BITS { Primality::Proven } else { Primality::Probable };
    passes_baillie_psw(n).then_some(certainty)
}

/// Miller–Rabin to the bases 2, 7 and 61, which Jaeschke showed to be exact below 2^32.
pub fn is_word_prime(n: u32) -> bool {
    if n < 3 || n.is_even() {
        return n == 2;
    }
    let n = u64::from(n);
    let twos = (n - 1).trailing_zeros();
    [2, 7, 61].into_iter().all(|base| {
        let mut x = word_power(base, (n - 1) >> twos, n);
        base % n == 0
            || x == 1
            || (0..twos).any(|_| {
                let square = x * x % n;
                std::mem::replace(&mut x, square) == n - 1
            })
    })
}

/// base^exponent mod n, for n below 2^32.
pub(super) fn word_power(base: u64, exponent: u64, n: u64) -> u64 {
    debug_assert!(n <= u32::MAX.into());
    let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
    bits.fold(1 % n, |x, bit| if exponent >> bit & 1 == 1 { x * x % n * base % n } else { x * x % n })
}

/// The sieve of Eratosthenes.
pub fn primes_below(bound: usize) -> Vec<u32> {
    let mut composite = vec![false; bound];
    let mut primes = Vec::new();
    for n in 2..bound {
        if !composite[n] {
            primes.push(n.fit::<u32>());
            (n.saturating_mul(n)..bound).step_by(n).for_each(|multiple| composite[multiple] = true);
        }
    }
    primes
}

/// The primes from `start` on, upwards for a step of 1 and downwards for −1.
pub fn primes_from(start: BigInt, step: i8) -> impl Iterator<Item = BigInt> {
    debug_assert!(step.abs() == 1);
    let candidates = std::iter::successors(Some(start), move |n| Some(n + step));
    candidates
        .take_while(move |n| step > 0 || *n > BigInt::one())
        .filter(|n| progress::quietly(|| primality(n)).is_some())
}

fn passes_baillie_psw(n: &BigInt) -> bool {
    fn passes<R: Modular>(ring: &R, n: &BigInt) -> bool {
        is_strong_probable_prime(ring, n) && n.sqrt().pow(2) != *n && is_strong_lucas_probable_prime(ring, n)
    }
    n.is_odd() && PowerRing::new(n).map_or_else(|| passes(&LongRing::new(n), n), |ring| passes(&ring, n))
}

/// Miller–Rabin to the base 2.
fn is_strong_probable_prime<R: Modular>(ring: &R, n: &BigInt) -> bool {
    let even: BigInt = n - 1;
    let twos = even.trailing_zeros().unwrap_or(0);
    let minus_one = ring.element(&even);
    let tick = |done| progress::report(Stage::TestingPrime, done, 3 * n.bits().fit::<usize>());
    let mut x = ring.power(&ring.element(&2.into()), &(&even >> twos), &tick);
    x == ring.one()
        || (0..twos).any(|_| {
            let square = ring.multiply(&x, &x);
            std::mem::replace(&mut x, square) == minus_one
        })
}

/// The strong Lucas test with Selfridge's parameters, for an odd n that is not a square.
fn is_strong_lucas_probable_prime<R: Modular>(ring: &R, n: &BigInt) -> bool {
    debug_assert!(n.is_odd() && n.sqrt().pow(2) != *n);
    let mut discriminant: i64 = 5;
    loop {
        match jacobi(&discriminant.into(), n) {
            -1 => break,
            0 => return *n == discriminant.abs().into(),
            _ => discriminant = -discriminant - 2 * discriminant.signum(),
        }
    }
    // With P = 1 and Q as Selfridge has them, let γ be the quotient of the two roots of x² − Px + Q, and
    // W_k = γ^k + γ^−k. Then U_d·V_d ≡ 0 says that γ^d = ±1, and V_2k is Q^k·W_k.
    let Some(reciprocal) = BigInt::from((1 - discriminant) / 4).modinv(n) else { return false };
    let [zero, two, first] = [0.into(), 2.into(), reciprocal - 2].map(|value| ring.element(&value));
    let twos = (n + 1u8).trailing_zeros().unwrap_or(0);
    let tick = |done| {
        progress::report(Stage::TestingPrime, n.bits().fit::<usize>() + 2 * done, 3 * n.bits().fit::<usize>())
    };
    let (mut w, next) = lucas_pair(ring, &first, &((n + 1u8) >> twos), &tick);
    (w == two && next == first)
        || (ring.add(&w, &two) == zero && ring.add(&next, &first) == zero)
        || (1..twos).any(|_| {
            let doubled = ring.subtract(&ring.multiply(&w, &w), &two);
            std::mem::replace(&mut w, doubled) == zero
        })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::big;

    #[test]
    fn every_test_agrees_with_trial_division() {
        let sieved = primes_below(30_000);
        for n in 0..30_000u32 {
            let prime = n > 1 && (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0);
            assert_eq!(sieved.binary_search(&n).is_ok(), prime, "{n}");
            assert_eq!(is_word_prime(n), prime, "{n}");
            assert!(n < 3 || passes_baillie_psw(&big(n)) == prime, "{n}");
        }
    }

    #[test]
    fn each_half_of_the_test_has_its_known_pseudoprimes() {
        for n in [2047u64, 3_215_031_751, 3_825_123_056_546_413_051, 1093 * 1093] {
            assert!(is_strong_probable_prime(&LongRing::new(&big(n)), &big(n)));
            assert_eq!(primality(&big(n)), None);
        }
        let is_odd_composite = |&n: &u32| !is_word_prime(n) && n.isqrt().pow(2) != n;
        let composites = (9..30_000).step_by(2).filter(is_odd_composite).map(big);
        // OEIS A217255.
        let expected = [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199].map(big);
        assert_eq!(
            composites.filter(|n| is_strong_lucas_probable_prime(&LongRing::new(n), n)).collect::<Vec<_>>(),
            expected
        );
    }

    #[test]
    fn finds_the_mersenne_primes() {
        let mersenne = |e: usize| primality(&((big(1) << e) - 1));
        let exponents: Vec<usize> = (0..130).filter(|&e| mersenne(e).is_some()).collect();
        assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
        assert_eq!([1279, 2203, 2207].map(|e| mersenne(e).is_some()), [true, true, false]);
        assert_eq!((mersenne(61), mersenne(89)), (Some(Primality::Proven), Some(Primality::Probable)));
    }
}
