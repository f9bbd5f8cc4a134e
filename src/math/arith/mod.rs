//! Integers.

mod base;
mod budget;
mod decimal;
mod elliptic;
mod factoring;
mod fraction;
mod jacobi;
mod limbs;
mod logarithm;
mod long;
mod lucas;
mod order;
mod perfect_power;
mod primality;
mod rho;
mod ring;
mod shanks;

pub use base::Base;
pub use decimal::{DecimalEnds, decimal};
pub use factoring::{PrimePower, Unsplit, factorise};
pub use fraction::Fraction;
pub use jacobi::jacobi;
pub use limbs::CoefficientRing;
pub use logarithm::{by_listing, logarithm, multiples};
pub use long::{Divisor, multiply};
pub use lucas::square_root_mod_p;
pub use order::{Factoriser, LocalOrder, multiplicative_order};
pub use primality::{Primality, is_word_prime, primality, primes_below, primes_from};
pub use ring::{DoubleWordRing, LongRing, MaskRing, Modular, Ring, WordRing};
pub use shanks::by_baby_and_giant_steps;

use fastrand::Rng;
use num_bigint::{BigInt, Sign};
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

pub fn power(base: &BigInt, exponent: usize) -> BigInt {
    if base.bits() * (exponent as u64) < 2 * long::TRANSFORM_BITS || exponent < 2 {
        return Pow::pow(base, exponent);
    } else if let Some(twos @ 1..) = base.trailing_zeros() {
        return power(&(base >> twos), exponent) << (twos * exponent as u64);
    }
    let half = power(base, exponent / 2);
    let square = multiply(&half, &half);
    if exponent % 2 == 1 { multiply(&square, base) } else { square }
}

/// a^exponent mod n, for exponent ≥ 0.
pub fn power_mod(a: &BigInt, exponent: &BigInt, n: &BigInt) -> BigInt {
    fn in_ring<R: Modular>(ring: &R, a: &BigInt, exponent: &BigInt) -> BigInt {
        ring.integer(&ring.power(&ring.element(a), exponent, &|_| ()))
    }
    match limbs::PowerRing::new(n) {
        Some(ring) => in_ring(&ring, a, exponent),
        None => in_ring(&LongRing::new(n), a, exponent),
    }
}

/// Those of n ≥ 1, rising, and each once. They are found by trial.
pub fn prime_divisors(mut n: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    while n > 1 {
        let p = (2..=n.isqrt()).find(|&p| n.is_multiple_of(p)).unwrap_or(n);
        primes.push(p);
        while n.is_multiple_of(p) {
            n /= p;
        }
    }
    primes
}

/// The inverse of a unit mod n.
pub fn inverse(unit: &BigInt, n: &BigInt) -> BigInt {
    let found = match unit.to_u64().zip(n.to_u64()) {
        Some((unit, n)) => hensel_kernels::word_inverse(unit, n).map(BigInt::from),
        None => unit.modinv(n),
    };
    found.expect("a unit has an inverse")
}

/// Euclid's algorithm. The binary gcd of num-bigint crawls when the sizes differ much.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (a.abs(), b.abs());
    while !b.is_zero() {
        let remainder = &a % &b;
        a = std::mem::replace(&mut b, remainder);
    }
    a
}

pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    a * (b / gcd(a, b))
}

/// Combines neighbours pairwise, so that the large operands meet only at the end.
pub fn balanced_fold<T>(mut items: Vec<T>, combine: impl Fn(T, T) -> T) -> Option<T> {
    while items.len() > 1 {
        let mut rest = std::mem::take(&mut items).into_iter();
        while let Some(left) = rest.next() {
            items.push(match rest.next() {
                Some(right) => combine(left, right),
                None => left,
            });
        }
    }
    items.pop()
}

pub fn product(factors: impl IntoIterator<Item = BigInt>) -> BigInt {
    balanced_fold(factors.into_iter().collect(), |a, b| multiply(&a, &b)).unwrap_or_else(BigInt::one)
}

/// log₂|n| to the precision of a float; 0 for 0.
pub fn log2(n: &BigInt) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    let top = (n.magnitude() >> dropped).to_f64().unwrap_or(1.0);
    top.max(1.0).log2() + dropped as f64
}

pub fn random_below(rng: &mut Rng, bound: &BigInt) -> BigInt {
    let words = (0..bound.bits() / 32 + 2).map(|_| rng.u32(..)).collect();
    BigInt::new(Sign::Plus, words) % bound
}
