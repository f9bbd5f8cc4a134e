//! The roots of x^e ≡ c modulo a prime, in a few powers whatever e is.

use crate::math::arith::{by_listing, gcd, logarithm, multiples, power_mod, prime_divisors, product};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// x^e ≡ c (mod p), for c ≢ 0. The group of units is cyclic of order p − 1, which gives Euler's criterion.
pub struct PowerEquation {
    /// gcd(e, p − 1), which is the number of roots if there are any.
    pub gcd: BigInt,
    /// The inverse of e/gcd mod (p − 1)/gcd.
    pub inverse: BigInt,
    /// c^inverse. Where there are roots, they are those of x^gcd ≡ this.
    pub lowered: BigInt,
    e: BigInt,
    c: BigInt,
    p: BigInt,
}

impl PowerEquation {
    /// c must be reduced.
    pub fn of(e: &BigInt, c: &BigInt, p: &BigInt) -> Self {
        let gcd = gcd(e, &(p - 1));
        let inverse = (e / &gcd).modinv(&((p - 1) / &gcd)).unwrap_or_default();
        Self { lowered: power_mod(c, &inverse, p), inverse, gcd, e: e.clone(), c: c.clone(), p: p.clone() }
    }

    /// c^((p−1)/gcd). There are roots exactly when it is 1.
    pub fn criterion(&self) -> BigInt {
        power_mod(&self.c, &((&self.p - 1) / &self.gcd), &self.p)
    }

    /// In no order. The gcd must be small enough to list them.
    pub fn roots(&self) -> Vec<BigInt> {
        let roots = every_root(&self.gcd, &self.lowered, &self.p);
        // This spares the long power of the criterion.
        roots.filter(|roots| power_mod(&roots[0], &self.e, &self.p) == self.c).unwrap_or_default()
    }
}

/// The roots of x^d ≡ c, where d divides p − 1, if there are any.
///
/// One is found after Adleman, Manders and Miller, and the others are its products with the roots of unity.
fn every_root(d: &BigInt, c: &BigInt, p: &BigInt) -> Option<Vec<BigInt>> {
    let count = d.to_usize().expect("the caller has bounded the number of roots");
    let primes = prime_divisors(count);
    // p − 1 = d·shared·rest, where shared has only primes of d, and rest has none of them.
    let mut rest: BigInt = (p - 1) / d;
    let mut shared = Vec::new();
    for &prime in &primes {
        while rest.is_multiple_of(&prime.into()) {
            rest /= prime;
            shared.push(prime.into());
        }
    }
    let generator = generator(&rest, &primes, p);
    // With du ≡ 1 (mod rest), (c^u)^d is c times an excess, which lies in the group that the generator spans.
    let u = d.modinv(&rest).unwrap_or_default().max(BigInt::one());
    let lower = power_mod(c, &(u - 1), p);
    let excess = power_mod(&lower, d, p) * power_mod(c, &(d - 1), p) % p;
    let exponent = logarithm(&power_mod(&generator, d, p), &excess, &shared, p, by_listing)?;
    let order = product(shared);
    let root = lower * c % p * power_mod(&generator, &(&order - exponent), p) % p;
    let unity = power_mod(&generator, &order, p);
    Some(multiples(root, &unity, count, p))
}

/// A unit of order (p − 1)/rest, a number with just these primes.
fn generator(rest: &BigInt, primes: &[usize], p: &BigInt) -> BigInt {
    let order: BigInt = (p - 1) / rest;
    let spans = |unit: &BigInt| primes.iter().all(|&prime| !power_mod(unit, &(&order / prime), p).is_one());
    let first = if primes.is_empty() { 1u64 } else { 2 };
    (first..).map(|z| power_mod(&z.into(), rest, p)).find(spans).expect("there is a primitive root")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{primality, primes_below};
    use crate::math::sorting::Sorted;
    use crate::math::testing::big;

    #[test]
    fn agrees_with_raising_every_unit() {
        for p in primes_below(110).into_iter().map(big) {
            let units: Vec<BigInt> = (1..p.to_u32().unwrap()).map(big).collect();
            for e in (1..=18).chain([24, 27, 32, 36, 48, 54, 64, 96, 108, 1000]).map(big) {
                let powers: Vec<BigInt> = units.iter().map(|x| x.modpow(&e, &p)).collect();
                for c in &units {
                    let naive =
                        units.iter().zip(&powers).filter(|(_, power)| *power == c).map(|(x, _)| x.clone());
                    let equation = PowerEquation::of(&e, c, &p);
                    let found = equation.roots().sorted();
                    assert_eq!(equation.criterion().is_one(), !found.is_empty());
                    assert_eq!(found, naive.collect::<Vec<_>>(), "x^{e} ≡ {c} mod {p}");
                }
            }
        }
    }

    #[test]
    fn finds_a_planted_root_where_the_exponents_primes_divide_p_minus_1_many_times() {
        for (e, times) in [(4u32, 150), (12, 40), (257, 1), (257, 9), (210, 12), (3, 200)] {
            let candidates = (1u32..).map(|k| big(e).pow(times) * 2u8 * k + 1u8);
            let p: BigInt = candidates.into_iter().find(|p| primality(p).is_some()).unwrap();
            let planted = big(7).modpow(&big(1_000_003), &p);
            let c = planted.modpow(&big(e), &p);
            let mut roots = PowerEquation::of(&big(e), &c, &p).roots().sorted();
            roots.dedup();
            assert!(roots.len() == e as usize && roots.contains(&planted), "{e}");
            assert!(roots.iter().all(|x| x.modpow(&big(e), &p) == c), "{e}");
        }
    }
}
