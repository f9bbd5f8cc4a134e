//! The multiplicative order.

use super::{Base, PrimePower, Unsplit, factorise, gcd, lcm, power_mod};
use num_bigint::BigInt;
use num_traits::One;

/// Splits a positive number into prime powers, within whatever bounds the caller has set.
pub type Factoriser<'a> = &'a dyn Fn(&BigInt) -> Result<Vec<PrimePower>, Unsplit>;

/// The order of a unit modulo a power of one prime.
pub struct LocalOrder {
    pub base: Base,
    pub k: usize,
    /// Those of p − 1.
    pub factors: Vec<PrimePower>,
    pub mod_p: BigInt,
    pub mod_power: BigInt,
}

impl LocalOrder {
    /// By Fermat's little theorem the order mod p divides p − 1.
    pub fn of(a: &BigInt, PrimePower { p, k, .. }: &PrimePower, split: Factoriser) -> Result<Self, Unsplit> {
        let (base, k) = (Base::new(p.clone()), *k);
        let mut mod_p: BigInt = p - 1;
        let factors = split(&mod_p)?;
        for PrimePower { p: q, k: times, .. } in &factors {
            mod_p /= super::power(q, *times);
            let mut power = power_mod(a, &mod_p, p);
            while !power.is_one() {
                power = power_mod(&power, q, p);
                mod_p *= q;
            }
        }
        // 4 plays for p = 2 the part that p plays for an odd prime.
        let start = if base.is_two() && k > 1 { base.reduce(a, 2) / 2 + 1 } else { mod_p.clone() };
        // Lifting the exponent: each further power of p multiplies the order by p.
        let settled = base.valuation(&(power_mod(a, &start, &base.power(k)) - 1), k);
        Ok(Self { mod_power: base.shift_up(&start, k - settled), base, k, factors, mod_p })
    }
}

/// The least t ≥ 1 with a^t ≡ 1 (mod n), for a coprime to n. `None` unless n, and q − 1 for each of its
/// primes q, can be factored within the bounds of [`factorise`].
pub fn multiplicative_order(a: &BigInt, n: &BigInt, effort: u64, prime_bits: u64) -> Option<BigInt> {
    debug_assert!(gcd(a, n).is_one());
    let split = |n: &BigInt| factorise(&[(n.clone(), 1)], effort, prime_bits);
    let joined = |order, prime| Some(lcm(&order, &LocalOrder::of(a, prime, &split).ok()?.mod_power));
    split(n).ok()?.iter().try_fold(BigInt::one(), joined)
}

#[cfg(test)]
mod tests {
    use crate::math::testing::big;

    #[test]
    fn agrees_with_taking_powers() {
        for a in [2u64, 3, 5, 7, 17] {
            for n in (1..1500).filter(|n| n % a != 0) {
                let powers = std::iter::successors(Some(a % n), |power| Some(power * a % n));
                let naive = powers.take_while(|power| *power != 1 % n).count() + 1;
                assert_eq!(
                    super::multiplicative_order(&big(a), &big(n), 1000, 100),
                    Some(big(naive)),
                    "{a} mod {n}"
                );
            }
        }
    }
}
