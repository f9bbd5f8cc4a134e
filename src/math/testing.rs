//! Seeded inputs and naive twins for the property tests.

use super::poly::Poly;
use fastrand::Rng;
use num_bigint::BigInt;

pub fn big(n: impl Into<BigInt>) -> BigInt {
    n.into()
}

pub fn poly(coefficients: &[i64]) -> Poly {
    Poly::new(coefficients.iter().map(|&c| big(c)).collect())
}

pub fn random_integer(rng: &mut Rng, bits: usize) -> BigInt {
    let size = super::arith::random_below(rng, &(big(1) << bits));
    if rng.bool() { size } else { -size }
}

pub fn random_poly(rng: &mut Rng, degree: usize, bits: usize) -> Poly {
    Poly::new((0..=degree).map(|_| random_integer(rng, bits)).collect())
}

/// A polynomial with repeated roots, roots that are p-adically close, and multiples of p mixed in.
pub fn planted(rng: &mut Rng, p: i64) -> Poly {
    let degree = rng.usize(0..3);
    let mut f = &random_poly(rng, degree, 3) * &poly(&[p.pow(rng.u32(0..5) / 3)]);
    let centre = rng.i64(-20..20);
    for _ in 0..rng.usize(0..4) {
        let root = centre + rng.i64(-3..4) * p.pow(rng.u32(0..4));
        let factor = match rng.u8(0..5) {
            0 => poly(&[-root, 0, 1]),
            1 => poly(&[-root, p]),
            _ => poly(&[-root, 1]),
        };
        f = &f * &factor.pow(rng.usize(1..4));
    }
    if rng.u8(0..3) == 0 {
        f = &f + &poly(&[rng.i64(-3..4) * p.pow(rng.u32(1..7))]);
    }
    f
}

/// A prime and an exponent whose power is small enough to try every residue.
pub fn small_prime_power(rng: &mut Rng) -> (i64, usize) {
    let choices = [(2, 10), (2, 9), (3, 6), (3, 6), (5, 4), (7, 3), (13, 2)];
    let (p, most) = choices[rng.usize(..choices.len())];
    (p, most - rng.usize(..most) * rng.usize(..2))
}

pub fn naive_value(f: &Poly, x: &BigInt) -> BigInt {
    let terms = f.coefficients().iter().enumerate();
    terms.map(|(i, c)| c * x.pow(i as u32)).sum()
}

pub fn naive_roots(f: &Poly, n: i64) -> Vec<i64> {
    let small = |c: &BigInt| i64::try_from(c % n).unwrap();
    let coefficients: Vec<i64> = f.coefficients().iter().rev().map(small).collect();
    let is_root = |x: &i64| coefficients.iter().fold(0, |sum, c| (sum * x + c) % n) == 0;
    (0..n).filter(is_root).collect()
}

/// `None` for zero.
pub fn naive_valuation(mut n: BigInt, p: i64) -> Option<usize> {
    if n == BigInt::ZERO {
        return None;
    }
    let mut order = 0;
    while &n % p == BigInt::ZERO {
        n /= p;
        order += 1;
    }
    Some(order)
}
