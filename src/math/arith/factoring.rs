//! Splitting a modulus into prime powers.
//!
//! num-prime takes one number, so a modulus given as a product would have to be multiplied out or lose
//! what its factors share. It also has no bound on the whole work: each cofactor gets a budget of its own.

use super::budget::Budget;
use super::perfect_power::perfect_power;
use super::{Base, Primality, elliptic, primality, primes_below, rho};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use litemap::LiteMap;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::{cell::LazyCell, ops::RangeInclusive};

/// Trial division takes out the primes of up to this many bits.
const TRIAL_BITS: u64 = 16;
/// Trial division of a longer number is slow enough to report its progress.
const SLOW_TRIAL_BITS: u64 = 10_000;
/// A factor of this length is first tested for primality, since a prime then needs no trial division.
const TESTED_FIRST_BITS: RangeInclusive<u64> = 2 * TRIAL_BITS + 1..=2_048;
/// The work that the rho method gets before the curves, which is enough for primes of about eight digits.
const FIRST_RHO_WORK: u64 = 1_000_000;
/// Every number of 40 digits is this short. These draw on a budget so many times larger that they all split.
const SURE_BITS: u64 = 133;
const SURE_EFFORTS: u64 = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct PrimePower {
    pub p: BigInt,
    pub k: usize,
    pub primality: Primality,
}

/// The factor at which the work stopped.
#[derive(Clone, Debug, PartialEq)]
pub enum Unsplit {
    Composite(BigInt),
    /// Too long to be tested for primality.
    Untested(BigInt),
}

/// The prime powers of ∏ base^exponent, by p. The bases must be positive.
///
/// The bases are taken one by one, least first, so that a modulus given as a product is never
/// multiplied out. `effort` bounds each method of splitting, and `prime_bits` the numbers tested for primality.
pub fn factorise(
    given: &[(BigInt, usize)],
    effort: u64,
    prime_bits: u64,
) -> Result<Vec<PrimePower>, Unsplit> {
    debug_assert!(given.iter().all(|(base, _)| base.is_positive()));
    let largest = given.iter().map(|(base, _)| base.bits()).max().unwrap_or(0);
    let trial_primes = LazyCell::new(|| primes_below(1 << TRIAL_BITS.min(largest.div_ceil(2))));
    let mut found = Found::default();
    let mut pending: Vec<(BigInt, usize)> = Vec::new();
    for (base, exponent) in given.iter().filter(|(_, exponent)| *exponent > 0) {
        let is_tested = TESTED_FIRST_BITS.contains(&base.bits()) && base.bits() <= prime_bits;
        match is_tested.then(|| primality(base)).flatten() {
            Some(certainty) => found.add_large(base.clone(), *exponent, certainty),
            None => pending.push((found.trial_divide(base.clone(), *exponent, &trial_primes), *exponent)),
        }
    }
    pending = pending.sorted_by(|a, b| b.cmp(a));
    let mut splitter = Splitter::new(effort);
    while let Some((n, exponent)) = pending.pop() {
        let n = found.strip_large_primes(n, exponent);
        let testable = n.bits() <= prime_bits;
        if n.is_one() {
            continue;
        } else if let Some((root, times)) = perfect_power(&n, TRIAL_BITS) {
            pending.push((root, exponent * times));
        } else if let Some(certainty) = testable.then(|| primality(&n)).flatten() {
            found.add_large(n, exponent, certainty);
        } else if let Some(divisor) = splitter.divisor(&n) {
            pending.extend([(n / &divisor, exponent), (divisor, exponent)]);
        } else {
            return Err(if testable { Unsplit::Composite(n) } else { Unsplit::Untested(n) });
        }
    }
    Ok(found.powers.into_iter().map(|(_, power)| power).collect())
}

/// Each method has a budget of its own, so what one of them can split does not depend on the others.
struct Splitter {
    rho: Budget,
    curves: Budget,
    curves_for_short: Budget,
}

impl Splitter {
    fn new(effort: u64) -> Self {
        let [rho, curves, curves_for_short] = [effort, effort, SURE_EFFORTS * effort].map(Budget::new);
        Self { rho, curves, curves_for_short }
    }

    fn divisor(&mut self, n: &BigInt) -> Option<BigInt> {
        let curves = if n.bits() <= SURE_BITS { &mut self.curves_for_short } else { &mut self.curves };
        progress::quietly(|| rho::find_divisor(n, &mut Budget::new(FIRST_RHO_WORK)))
            .or_else(|| elliptic::find_divisor(n, curves))
            .or_else(|| rho::find_divisor(n, &mut self.rho))
    }
}

#[derive(Default)]
struct Found {
    powers: LiteMap<BigInt, PrimePower>,
    /// The primes that trial division did not give.
    large: Vec<Base>,
}

impl Found {
    fn add(&mut self, p: BigInt, k: usize, primality: Primality) {
        self.powers.entry(p.clone()).or_insert(PrimePower { p, k: 0, primality }).k += k;
    }

    fn add_large(&mut self, p: BigInt, k: usize, primality: Primality) {
        self.large.push(Base::new(p.clone()));
        self.add(p, k, primality);
    }

    /// What is left of n is 1 or has no prime factor below 2^TRIAL_BITS.
    fn trial_divide(&mut self, mut n: BigInt, exponent: usize, primes: &[u32]) -> BigInt {
        for (index, &p) in primes.iter().enumerate() {
            if n < (u64::from(p) * u64::from(p)).into() {
                break;
            }
            if n.bits() > SLOW_TRIAL_BITS {
                progress::report(Stage::Factoring, index, primes.len());
            }
            if (&n % p).is_zero() {
                let (order, rest) = Base::new(p.into()).split(&n);
                self.add(p.into(), order * exponent, Primality::Proven);
                n = rest;
            }
        }
        if n.is_one() || n.bits() > 2 * TRIAL_BITS {
            return n;
        }
        self.add(n, exponent, Primality::Proven);
        BigInt::one()
    }

    fn strip_large_primes(&mut self, mut n: BigInt, exponent: usize) -> BigInt {
        for base in &self.large {
            if base.divides(1, &n)
                && let Some(known) = self.powers.get_mut(base.p())
            {
                let (order, rest) = base.split(&n);
                known.k += order * exponent;
                n = rest;
            }
        }
        n
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{power, product};
    use crate::math::testing::{big, config};
    use proptest::prelude::*;

    fn pairs(given: &[(BigInt, usize)]) -> Result<Vec<(BigInt, usize)>, Unsplit> {
        Ok(factorise(given, 200_000_000, 1000)?.into_iter().map(|f| (f.p, f.k)).collect())
    }

    #[test]
    fn small_numbers_agree_with_trial_division() {
        for n in 1..3000u32 {
            let mut rest = n;
            let mut expected = Vec::new();
            for d in 2..=n {
                let k = (0..)
                    .take_while(|_| {
                        rest % d == 0 && {
                            rest /= d;
                            true
                        }
                    })
                    .count();
                expected.extend((k > 0).then(|| (big(d), k)));
            }
            assert_eq!(pairs(&[(big(n), 1)]), Ok(expected));
        }
    }

    fn prime_powers() -> impl Strategy<Value = Vec<(BigInt, usize)>> {
        let primes = [2u64, 3, 65_521, 65_537, 65_539, 1_000_003, 998_244_353, 4_294_967_311, (1 << 61) - 1];
        primes
            .map(|p| (Just(big(p)), prop_oneof![Just(0), 0..4usize]))
            .prop_map(|powers| powers.into_iter().filter(|(_, k)| *k > 0).collect())
    }

    proptest! {
        #![proptest_config(config(60))]

        #[test]
        fn recovers_planted_primes(planted in prime_powers()) {
            let n = product(planted.iter().map(|(p, k)| power(p, *k)));
            prop_assert_eq!(pairs(&[(n, 1)]), Ok(planted));
        }
    }

    #[test]
    fn splits_numbers_of_forty_digits() {
        let fermat = [59_649_589_127_497_217u128, 5_704_689_200_685_129_054_721];
        for primes in [fermat, [99_999_999_999_999_999_973, 99_999_999_999_999_999_989]] {
            assert_eq!(pairs(&[(big(primes[0]) * primes[1], 1)]), Ok(primes.map(|p| (big(p), 1)).to_vec()));
        }
    }

    #[test]
    fn uses_the_factors_as_given() {
        let (p, q): (BigInt, BigInt) = ((big(1) << 89) - 1, (big(1) << 127) - 1);
        assert_eq!(pairs(&[(&p * &q, 1)]), Err(Unsplit::Composite(&p * &q)));
        assert_eq!(pairs(&[(&p * &q, 2), (p.clone(), 1)]), Ok(vec![(p.clone(), 3), (q.clone(), 2)]));
        assert_eq!(pairs(&[(power(&q, 210), 2), (p, 0)]), Ok(vec![(q, 420)]));
    }

    #[test]
    fn does_not_test_past_the_stated_size() {
        let prime: BigInt = (big(1) << 1279) - 1;
        assert_eq!(pairs(&[(prime.clone(), 1)]), Err(Unsplit::Untested(prime)));
    }
}
