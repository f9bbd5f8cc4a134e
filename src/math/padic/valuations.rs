//! The valuations of a fraction at every prime.

use crate::cast::Fit;
use crate::math::arith::{Fraction, Primality, PrimePower, Unsplit, factorise};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Signed;

pub struct Valuations {
    pub x: Fraction,
    /// The primes at which it is not 0, rising, each with it.
    pub primes: Vec<(BigInt, isize)>,
    pub has_probable_prime: bool,
}

impl Valuations {
    /// x must not be 0. `effort` and `prime_bits` bound the factoring of each of its terms.
    pub fn of(x: Fraction, effort: u64, prime_bits: u64) -> Result<Self, Unsplit> {
        let mut primes = Vec::new();
        let mut has_probable_prime = false;
        for (term, sign) in [(x.numerator.abs(), 1), (x.denominator.clone(), -1)] {
            for PrimePower { p, k, primality } in factorise(&[(term, 1)], effort, prime_bits)? {
                primes.push((p, sign * k.fit::<isize>()));
                has_probable_prime |= primality == Primality::Probable;
            }
        }
        Ok(Self { x, primes: primes.sorted(), has_probable_prime })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{Base, primes_below};
    use crate::math::testing::big;

    #[test]
    fn they_are_those_of_each_prime_alone() {
        for (top, bottom) in
            (-60..60).filter(|&top| top != 0).flat_map(|top| (1..40).map(move |bottom| (top, bottom)))
        {
            let x = Fraction::new(big(top), big(bottom));
            let each = primes_below(61).into_iter().map(|p| (big(p), x.split(&Base::new(big(p))).0));
            let expected: Vec<_> = each.filter(|(_, v)| *v != 0).collect();
            assert_eq!(Valuations::of(x, 1000, 64).unwrap().primes, expected);
        }
    }
}
