//! f as a unit times monic factors mod p^k that are irreducible mod p (Lu §4).

use crate::math::arith::{Base, balanced_fold, product};
use crate::math::poly::{Factor, Poly, factors_mod_p, lift_factors};
use num_bigint::BigInt;
use num_integer::Integer;

#[derive(Debug, PartialEq)]
pub enum NoLift {
    Zero,
    /// p divides this leading coefficient.
    LeadingNotUnit(BigInt),
    /// This factor is repeated mod p.
    Repeated(Factor),
}

#[derive(Debug)]
pub struct Factorisation {
    pub base: Base,
    pub k: usize,
    pub unit: BigInt,
    pub monic: Poly,
    /// By degree, then by their coefficients mod p. Only for k = 1 can one be repeated.
    pub factors: Vec<Factor>,
}

impl Factorisation {
    pub fn of(f: &Poly, base: Base, k: usize) -> Result<Self, NoLift> {
        let f = f.map(|c| base.trim(c.clone(), k));
        let unit = base.reduce(&f.leading(), k);
        if base.divides(1, &unit) {
            return Err(if f.is_zero() { NoLift::Zero } else { NoLift::LeadingNotUnit(f.leading()) });
        }
        let inverse = base.inverse(&unit, k);
        let monic = f.map(|c| base.balance(&(c * &inverse), k));
        let mut factors = factors_mod_p(&monic, base.p());
        if let Some(repeated) = factors.iter().find(|factor| factor.multiplicity > 1 && k > 1) {
            return Err(NoLift::Repeated(repeated.clone()));
        }
        let first: Vec<Poly> = factors.iter().map(|factor| factor.poly.clone()).collect();
        factors
            .iter_mut()
            .zip(lift_factors(&monic, &first, &base, k))
            .for_each(|(factor, lifted)| factor.poly = lifted);
        Ok(Self { base, k, unit, monic, factors })
    }

    /// n, if f is a unit times x^n − 1.
    pub fn cyclic_length(&self) -> Option<usize> {
        let n = self.monic.degree();
        (n > 0 && (&self.monic - &Poly::unity(n)).terms().all(|(_, c)| self.base.divides(self.k, c)))
            .then_some(n)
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
