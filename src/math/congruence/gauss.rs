//! Gauss's form of the Chinese remainder theorem: x ≡ Σ r·(n/q)·y (mod n), where y is the inverse of n/q mod q.

use crate::math::arith::{Base, inverse};
use num_bigint::BigInt;

/// What the residue mod q is multiplied by. The factor q of n must be coprime to n/q.
#[derive(Debug, PartialEq)]
pub struct GaussWeight {
    /// n/q.
    pub cofactor: BigInt,
    /// Of the cofactor, mod q.
    pub inverse: BigInt,
}

impl GaussWeight {
    pub fn of(n: &BigInt, q: &BigInt) -> Self {
        let cofactor = n / q;
        Self { inverse: inverse(&(&cofactor % q), q), cofactor }
    }

    /// For q = p^k, which may be too long for Euclid's algorithm.
    pub fn of_prime_power(n: &BigInt, base: &Base, k: usize) -> Self {
        let cofactor = base.shift_down(n, k);
        Self { inverse: base.inverse(&cofactor, k), cofactor }
    }

    /// It is 1 mod q and 0 mod n/q.
    pub fn value(&self) -> BigInt {
        &self.cofactor * &self.inverse
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::big;

    #[test]
    fn a_weight_is_the_least_multiple_of_the_cofactor_that_is_1_mod_q() {
        for (p, k) in [(2u32, 1), (2, 5), (3, 3), (7, 2), (31, 1)] {
            let q = p.pow(k);
            for cofactor in (1..60).filter(|cofactor| cofactor % p != 0) {
                let least = (1..).map(|y| y * cofactor).find(|multiple| multiple % q == 1).unwrap();
                let weight = GaussWeight::of(&big(q * cofactor), &big(q));
                assert_eq!(weight.value(), big(least));
                assert_eq!(
                    GaussWeight::of_prime_power(&big(q * cofactor), &Base::new(big(p)), k as usize),
                    weight
                );
            }
        }
    }
}
