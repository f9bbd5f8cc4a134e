//! f mod p^k as a product of monic factors that are coprime mod p, by Hensel's lemma (Lu §4).

use crate::math::arith::{Base, balanced_fold, product};
use crate::math::congruence::PreparedPoly;
use crate::math::poly::{Factor, Poly, factors_mod_p, lift_factors, with_polynomials};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use std::cell::OnceCell;

#[derive(Debug)]
pub struct Factorisation {
    pub base: Base,
    pub k: usize,
    /// The exponent of the power of p that divides every coefficient.
    pub content: usize,
    /// f without that power, and not reduced.
    pub exact: Poly,
    /// The highest coefficient of that which p does not divide.
    pub unit: BigInt,
    /// `exact` over `unit`, mod p^k. It is monic mod p.
    pub scaled: Poly,
    /// By degree, then by their coefficients mod p. Only for k = 1 can one be repeated.
    pub factors: Vec<Factor>,
    /// For each factor, the power of an irreducible polynomial that it is mod p.
    pub powers: Vec<Factor>,
    /// f over the factors, where p divides the leading coefficient and so that is not just `unit`.
    pub cofactor: Option<Poly>,
    pub(super) separated: OnceCell<PreparedPoly>,
}

impl Factorisation {
    /// `None` if f is 0 mod p^k. f is taken over `denominator`, which must be a unit.
    pub fn of(f: &Poly, denominator: &BigInt, base: Base, k: usize) -> Option<Self> {
        let content = Some(f.content_order(&base, k)).filter(|&content| content < k)?;
        let exact = f.map(|c| base.shift_down(c, content));
        let (_, top) = exact.terms().rfind(|(_, c)| !base.divides(1, c))?;
        let unit = base.reduce(&(top * base.inverse(denominator, k)), k);
        let inverse = base.inverse(top, k);
        let scaled = exact.map(|c| base.balance(&(base.trim(c.clone(), k) * &inverse), k));
        let (mut factors, powers): (Vec<Factor>, Vec<Factor>) =
            coprime_parts(&scaled, &base, k).into_iter().unzip();
        let first: Vec<Poly> = factors.iter().map(|factor| factor.poly.clone()).collect();
        for (factor, lifted) in factors.iter_mut().zip(lift_factors(&scaled, &first, &base, k)) {
            factor.poly = lifted;
        }
        let mut found = Self {
            base,
            k,
            content,
            exact,
            unit,
            scaled,
            factors,
            powers,
            cofactor: None,
            separated: OnceCell::new(),
        };
        if content > 0 || !found.scaled.leading().is_one() {
            found.cofactor = Some(found.rest());
        }
        Some(found)
    }

    fn rest(&self) -> Poly {
        let all = self.divisor(&vec![1; self.factors.len()]);
        let scale = self.base.shift_up(&self.unit, self.content);
        with_polynomials!(&self.base.power(self.k), |ring| {
            ring.lift(&ring.quotient(ring.reduce(&self.scaled.map(|c| c * &scale)), &ring.reduce(&all)))
        })
    }

    /// Whether some factor is a proper power mod p.
    pub fn has_powers(&self) -> bool {
        self.powers.iter().any(|power| power.multiplicity > 1)
    }

    /// n, if f is a unit times x^n − 1 and its factors are irreducible.
    pub fn cyclic_length(&self) -> Option<usize> {
        let n = self.scaled.degree();
        let is_unity = || (&self.scaled - &Poly::unity(n)).terms().all(|(_, c)| self.base.divides(self.k, c));
        (n > 0 && self.cofactor.is_none() && !self.has_powers() && is_unity()).then_some(n)
    }

    /// Lu's Theorem 3.
    pub fn divisor_count(&self) -> BigInt {
        product(self.factors.iter().map(|factor| (factor.multiplicity + 1).into()))
    }

    /// The exponent of each factor in a divisor, counting through them with the first factor fastest.
    pub fn nth_divisor(&self, index: &BigInt) -> Vec<usize> {
        let mut rest = index.clone();
        let exponent = |factor: &Factor| {
            let place;
            (rest, place) = rest.div_rem(&(factor.multiplicity + 1).into());
            usize::try_from(place).unwrap_or(0)
        };
        self.factors.iter().map(exponent).collect()
    }

    pub fn divisor(&self, exponents: &[usize]) -> Poly {
        let copies = self
            .factors
            .iter()
            .zip(exponents)
            .flat_map(|(factor, &count)| std::iter::repeat_n(factor.poly.clone(), count));
        balanced_fold(copies.collect(), |a, b| (&a * &b).map(|c| self.base.reduce(c, self.k)))
            .unwrap_or_else(|| Poly::constant(1.into()))
    }

    pub fn complement(&self, exponents: &[usize]) -> Vec<usize> {
        self.factors.iter().zip(exponents).map(|(factor, count)| factor.multiplicity - count).collect()
    }
}

/// Each factor mod p, with what it is a power of. Equal factors can be parted only for k = 1, where nothing is lifted.
fn coprime_parts(f: &Poly, base: &Base, k: usize) -> Vec<(Factor, Factor)> {
    let part = |irreducible: Factor| match (k, irreducible.multiplicity) {
        (1, _) | (_, 1) => (irreducible.clone(), Factor { multiplicity: 1, ..irreducible }),
        (_, e) => {
            let copies = vec![irreducible.poly.clone(); e];
            let poly = balanced_fold(copies, |a, b| (&a * &b).map(|c| base.reduce(c, 1))).unwrap_or_default();
            (Factor { poly, multiplicity: 1 }, irreducible)
        }
    };
    let parts: Vec<(Factor, Factor)> = factors_mod_p(f, base.p()).into_iter().map(part).collect();
    parts.sorted_by(|(a, _), (b, _)| {
        (a.poly.degree(), a.poly.coefficients()).cmp(&(b.poly.degree(), b.poly.coefficients()))
    })
}
