//! Repeated factors over the integers.

use super::Poly;
use super::modular::PolyRing;
use crate::math::arith::{Modular, WordRing, gcd, is_word_prime};
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_traits::One;

/// The fixed cost of reducing one coefficient, in word operations.
const TERM_OVERHEAD: u64 = 20;
/// Progress is reported in units of this much work, so that it fits a 32-bit `usize`.
const PROGRESS_UNIT: u64 = 1 << 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    pub poly: Poly,
    pub multiplicity: usize,
}

/// f as a product of powers of squarefree, pairwise coprime polynomials, by Yun's algorithm.
/// A constant factor may stand among them. `None` if it takes more than `effort` word operations.
pub fn squarefree_factors(f: &Poly, effort: u64) -> Option<Vec<Factor>> {
    let whole = || Some(vec![Factor { poly: f.clone(), multiplicity: 1 }]);
    if f.degree() < 2 {
        return whole();
    }
    let mut gcds = ModularGcd { spent: 0, effort };
    let (repeated, mut radical, mut slope) = gcds.with_cofactors(f, &f.derivative())?;
    if repeated.degree() == 0 {
        return whole();
    }
    let mut factors = Vec::new();
    let mut multiplicity = 0;
    while radical.degree() > 0 {
        multiplicity += 1;
        let poly;
        (poly, radical, slope) = gcds.with_cofactors(&radical, &(&slope - &radical.derivative()))?;
        factors.push(Factor { poly, multiplicity });
    }
    factors.push(Factor { poly: radical, multiplicity: 1 });
    factors.retain(|factor| factor.poly != Poly::constant(BigInt::one()));
    Some(factors)
}

struct ModularGcd {
    spent: u64,
    effort: u64,
}

impl ModularGcd {
    /// The primitive gcd g of a ≠ 0 and b, with a/g and b/g.
    ///
    /// Brown's algorithm: gcds modulo word-sized primes, joined by the Chinese remainder theorem
    /// until they stop changing, then proved by division.
    fn with_cofactors(&mut self, a: &Poly, b: &Poly) -> Option<(Poly, Poly, Poly)> {
        debug_assert!(!a.is_zero());
        let divide_both =
            |g: Poly| Some((a.divide_exactly(&g)?, b.divide_exactly(&g)?)).map(|(a, b)| (g, a, b));
        if b.is_zero() {
            return divide_both(a.primitive_part());
        }
        let words: u64 = a.terms().chain(b.terms()).map(|(_, c)| c.bits() / 32 + TERM_OVERHEAD).sum();
        let mut scale: Option<BigInt> = None;
        let mut image = Poly::default();
        let mut modulus = BigInt::one();
        for p in (1 << 31..u32::MAX).rev().filter(|&p| is_word_prime(p)) {
            let ring = PolyRing { scalars: WordRing { modulus: p } };
            let (small_a, small_b) = (ring.reduce(a), ring.reduce(b));
            if small_a.len() <= a.degree() {
                continue;
            }
            let monic = ring.gcd(small_a, small_b);
            let degree = monic.len() - 1;
            self.spend(2 * words + (a.degree() - degree) as u64 * a.degree() as u64)?;
            if degree == 0 {
                return Some((Poly::constant(BigInt::one()), a.clone(), b.clone()));
            } else if image.is_zero() || degree < image.degree() {
                (image, modulus) = (Poly::default(), BigInt::one());
            } else if degree > image.degree() {
                continue;
            }
            // The leading coefficient of the gcd divides this, so the scaled gcd is integral.
            let scale = scale.get_or_insert_with(|| gcd(&a.leading(), &b.leading()));
            let scaled = ring.multiply(&monic, &[ring.scalars.element(scale)]);
            let error = ring.subtract(&scaled, &ring.reduce(&image));
            if error.is_empty()
                && let Some(found) = divide_both(image.primitive_part())
            {
                return Some(found);
            }
            let digits = ring.multiply(&error, &[ring.scalars.inverse(&ring.scalars.element(&modulus))]);
            let balanced = |digit: &BigInt| if *digit > (p / 2).into() { digit - p } else { digit.clone() };
            image = &image + &ring.lift(&digits).map(|digit| balanced(digit) * &modulus);
            modulus *= p;
        }
        None
    }

    fn spend(&mut self, work: u64) -> Option<()> {
        self.spent += work;
        progress::report(
            Stage::RepeatedFactors,
            (self.spent / PROGRESS_UNIT) as usize,
            (self.effort / PROGRESS_UNIT) as usize,
        );
        (self.spent <= self.effort).then_some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::strategies::polynomial;
    use crate::math::testing::*;
    use proptest::prelude::*;
    use proptest::sample::select;

    /// By multiplicity. There is always one of multiplicity 4.
    fn factors() -> impl Strategy<Value = Vec<Factor>> {
        let factor = |multiplicity| {
            (any::<bool>(), polynomial(1..=3, 70)).prop_map(move |(chosen, g)| {
                (chosen || multiplicity == 4).then(|| Factor { poly: g.primitive_part(), multiplicity })
            })
        };
        [1, 2, 3, 4, 5].map(factor).prop_map(|factors| factors.into_iter().flatten().collect())
    }

    /// Whether they are squarefree, coprime and not constant. Long factors are, but shrunk ones may not be.
    fn are_separate(factors: &[Factor]) -> bool {
        let ring = PolyRing { scalars: WordRing { modulus: 1_000_000_007 } };
        let radical = factors.iter().fold(poly(&[1]), |f, g| &f * &g.poly);
        factors.iter().all(|g| g.poly.degree() > 0)
            && ring.reduce(&radical).len() > radical.degree()
            && ring.gcd(ring.reduce(&radical), ring.reduce(&radical.derivative())) == [1]
    }

    proptest! {
        #![proptest_config(config(200))]

        #[test]
        fn recovers_planted_multiplicities(
            mut planted in factors(),
            content in 2..50i64,
            sign in select(&[1, -1]),
        ) {
            prop_assume!(are_separate(&planted));
            planted.push(Factor { poly: poly(&[sign * content]), multiplicity: 1 });
            let f = planted.iter().fold(poly(&[1]), |f, g| &f * &g.poly.pow(g.multiplicity));
            prop_assert_eq!(squarefree_factors(&f, u64::MAX), Some(planted));
        }
    }

    #[test]
    fn is_not_misled_by_the_primes_it_works_with() {
        let (first, second) = (4_294_967_291, 4_294_967_279);
        for close in [first, second] {
            let simple = &poly(&[0, 1]) * &poly(&[close, 1]);
            let double = poly(&[1, first]);
            let found = squarefree_factors(&(&simple * &double.pow(2)), u64::MAX).unwrap();
            assert_eq!(found.into_iter().map(|g| g.poly).collect::<Vec<_>>(), [simple, double]);
        }
    }

    #[test]
    fn gives_up_when_the_effort_is_spent() {
        assert_eq!(squarefree_factors(&poly(&[1, 1]).pow(300), 1000), None);
    }
}
