//! Parting a squarefree polynomial mod p by the degrees of its factors, with Shoup's baby and giant steps.
//!
//! An irreducible of degree d divides x^(p^i) − x^(p^j) exactly when d divides i − j. So with l baby steps j and a
//! giant step i at each multiple of l, one gcd looks at l degrees at once.

use super::modular::{PolyRing, Residues};
use super::quotient::{Quotient, Substitution};
use crate::math::arith::Ring;
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;

/// Up to this size of p, a p-th power is cheaper than a substitution.
const POWERING_BITS: u64 = 4;

/// The map g ↦ g^p, which mod p is g ↦ g(x^p).
pub struct Frobenius<'a, R: Ring> {
    quotient: &'a Quotient<'a, R>,
    p: &'a BigInt,
    substitution: Option<Substitution<'a, R>>,
}

impl<'a, R: Ring> Frobenius<'a, R> {
    pub fn new(quotient: &'a Quotient<'a, R>, p: &'a BigInt, uses: usize) -> Self {
        let substitution = (p.bits() > POWERING_BITS && uses > 1)
            .then(|| Substitution::new(quotient, &quotient.power(&quotient.ring.x(), p, &|_| ()), uses));
        Self { quotient, p, substitution }
    }

    pub fn apply(&self, g: &[R::Element]) -> Residues<R> {
        match &self.substitution {
            Some(substitution) => substitution.apply(g),
            None => self.quotient.power(g, self.p, &|_| ()),
        }
    }
}

/// For each degree that occurs, the product of the irreducible factors of that degree. f is monic.
pub fn distinct_degrees<R: Ring>(
    ring: &PolyRing<R>,
    f: Residues<R>,
    p: &BigInt,
) -> Vec<(Residues<R>, usize)> {
    let whole = Quotient::new(ring, &f);
    let stride = (whole.degree() / 2).isqrt().max(1);
    let frobenius = Frobenius::new(&whole, p, stride);
    let mut babies = vec![whole.reduce(ring.x())];
    for done in 0..stride {
        progress::report(Stage::Splitting, done, 3 * stride);
        babies.push(frobenius.apply(&babies[done]));
    }
    let first_giant = babies.pop().unwrap_or_default();
    let mut giant = first_giant.clone();
    let mut leap = None;
    let mut parts = Vec::new();
    let mut rest = f;
    let mut covered = 0;
    while 2 * (covered + 1) < rest.len() {
        progress::report(Stage::Splitting, rest.len() + 4 * covered, 3 * rest.len());
        if covered > 0 {
            giant = leap
                .get_or_insert_with(|| Substitution::new(&whole, &first_giant, stride / 2 + 1))
                .apply(&giant);
        }
        let left = Quotient::new(ring, &rest);
        let here = left.reduce(giant.clone());
        // By rising degree, from covered + 1 on.
        let tests: Vec<Residues<R>> = babies.iter().rev().map(|baby| ring.subtract(&here, baby)).collect();
        let product = tests[1..].iter().fold(tests[0].clone(), |product, test| left.multiply(&product, test));
        let found = ring.gcd(rest.clone(), product);
        if found.len() > 1 {
            rest = ring.quotient(rest, &found);
            babies.iter_mut().for_each(|baby| *baby = ring.remainder(std::mem::take(baby), &rest));
            parts.extend(within_stride(ring, found, tests, covered + 1));
        }
        covered += stride;
    }
    let degree = rest.len() - 1;
    parts.extend((degree > 0).then_some((rest, degree)));
    parts
}

fn within_stride<R: Ring>(
    ring: &PolyRing<R>,
    mut found: Residues<R>,
    tests: Vec<Residues<R>>,
    least_degree: usize,
) -> Vec<(Residues<R>, usize)> {
    let mut parts = Vec::new();
    for (test, degree) in tests.into_iter().zip(least_degree..) {
        if found.len() <= 2 * degree {
            break;
        }
        let part = ring.gcd(test, found.clone());
        if part.len() > 1 {
            found = ring.quotient(found, &part);
            parts.push((part, degree));
        }
    }
    // What is too short for two factors is one.
    let degree = found.len() - 1;
    parts.extend((degree > 0).then_some((found, degree)));
    parts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{Base, random_below};
    use crate::math::poly::{Poly, factors_mod_p, lift_factors, with_polynomials};
    use crate::math::testing::big;
    use fastrand::Rng;

    /// One p-th power and one gcd for each degree.
    fn naive<R: Ring>(ring: &PolyRing<R>, mut rest: Residues<R>, p: &BigInt) -> Vec<(Residues<R>, usize)> {
        let mut parts = Vec::new();
        let mut power = ring.x();
        let mut degree = 0;
        while rest.len() > 1 {
            (power, degree) = (Quotient::new(ring, &rest).power(&power, p, &|_| ()), degree + 1);
            let part = ring.gcd(rest.clone(), ring.subtract(&power, &ring.x()));
            rest = ring.quotient(rest, &part);
            parts.extend((part.len() > 1).then_some((part, degree)));
        }
        parts
    }

    #[test]
    fn strides_agree_with_taking_each_degree_in_turn_and_the_factors_lift() {
        let rng = &mut Rng::with_seed(1);
        for p in [big(2), big(13), big(17), big(1_000_003), (big(1) << 61) - 1, (big(1) << 521) - 1] {
            let longest = if p.bits() > 64 { 3 } else { 14 };
            for count in [1, 2, 3, 5, 8].into_iter().filter(|&count| count <= longest) {
                let mut monic =
                    |degree| Poly::new((0..degree).map(|_| random_below(rng, &p)).chain([big(1)]).collect());
                let f = (0..count).fold(monic(1), |f, index| &f * &monic(longest - index));
                let factors: Vec<Poly> =
                    factors_mod_p(&f, &p).into_iter().map(|factor| factor.poly).collect();
                let squarefree = factors.iter().fold(Poly::constant(big(1)), |product, g| &product * g);
                with_polynomials!(&p, |ring| {
                    let reduced = ring.reduce(&squarefree);
                    let expected = naive(ring, reduced.clone(), &p);
                    assert!(distinct_degrees(ring, reduced, &p) == expected, "{f:?} mod {p}");
                    assert_eq!(
                        factors.len(),
                        expected.iter().map(|(part, degree)| (part.len() - 1) / degree).sum::<usize>()
                    );
                });
                let base = Base::new(p.clone());
                let whole = &squarefree + &Poly::constant(p.clone());
                let lifted = lift_factors(&whole, &factors, &base, 11);
                let product = lifted.iter().fold(Poly::constant(big(1)), |product, g| &product * g);
                assert!((&product - &whole).terms().all(|(_, c)| base.divides(11, c)));
            }
        }
    }
}
