//! Polynomials over Z in several unknowns.

use crate::math::arith::{power, power_mod};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// One for each unknown.
pub type Exponents = Vec<usize>;

/// Its terms other than 0, by falling degree and then lexicographically. That order is kept by products.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Multivariate(Vec<(Exponents, BigInt)>);

fn degree(exponents: &Exponents) -> usize {
    exponents.iter().sum()
}

impl Multivariate {
    /// The sum of these terms.
    pub fn new(terms: Vec<(Exponents, BigInt)>) -> Self {
        let mut sums: Vec<(Exponents, BigInt)> = Vec::new();
        for (exponents, c) in terms.sorted_by(|(a, _), (b, _)| (degree(b), b).cmp(&(degree(a), a))) {
            match sums.last_mut() {
                Some((last, sum)) if *last == exponents => *sum += c,
                _ => sums.push((exponents, c)),
            }
        }
        sums.retain(|(_, c)| !c.is_zero());
        Self(sums)
    }

    pub fn constant(c: BigInt, unknowns: usize) -> Self {
        Self::new(vec![(vec![0; unknowns], c)])
    }

    pub fn unknown(index: usize, unknowns: usize) -> Self {
        Self(vec![((0..unknowns).map(|other| usize::from(other == index)).collect(), BigInt::one())])
    }

    pub fn terms(&self) -> &[(Exponents, BigInt)] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> usize {
        self.0.first().map_or(0, |(exponents, _)| degree(exponents))
    }

    /// Of its longest coefficient.
    pub fn bits(&self) -> u64 {
        self.0.iter().map(|(_, c)| c.bits()).max().unwrap_or(0)
    }

    pub fn has(&self, unknown: usize) -> bool {
        self.0.iter().any(|(exponents, _)| exponents[unknown] > 0)
    }

    /// For one of degree at most 1: its coefficients, and then the right side that f = 0 has.
    pub fn as_row(&self, unknowns: usize) -> Vec<BigInt> {
        debug_assert!(self.degree() <= 1);
        let mut row = vec![BigInt::ZERO; unknowns + 1];
        for (exponents, c) in &self.0 {
            match exponents.iter().position(|&exponent| exponent > 0) {
                Some(index) => row[index].clone_from(c),
                None => row[unknowns] = -c,
            }
        }
        row
    }

    pub fn map(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        let changed = self.0.iter().map(|(exponents, c)| (exponents.clone(), change(c)));
        Self(changed.filter(|(_, c)| !c.is_zero()).collect())
    }

    pub fn reduced(&self, n: &BigInt) -> Self {
        self.map(|c| c.mod_floor(n))
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::new([&self.0[..], &other.0].concat())
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut terms = Vec::new();
        for (own, a) in &self.0 {
            let product =
                |(its, b): &(Exponents, BigInt)| (own.iter().zip(its).map(|(i, j)| i + j).collect(), a * b);
            terms.extend(other.0.iter().map(product));
        }
        Self::new(terms)
    }

    pub fn derivative(&self, unknown: usize) -> Self {
        let lowered = |(exponents, c): &(Exponents, BigInt)| {
            let mut lower = exponents.clone();
            lower[unknown] = exponents[unknown].checked_sub(1)?;
            Some((lower, c * exponents[unknown]))
        };
        Self(self.0.iter().filter_map(lowered).collect())
    }

    pub fn value(&self, point: &[BigInt]) -> BigInt {
        self.sum_at(point, &power)
    }

    /// The least residue of its value.
    pub fn value_mod(&self, point: &[BigInt], n: &BigInt) -> BigInt {
        self.sum_at(point, &|x, exponent| short_power(x, exponent, n)).mod_floor(n)
    }

    fn sum_at(&self, point: &[BigInt], raise: &dyn Fn(&BigInt, usize) -> BigInt) -> BigInt {
        let term = |(exponents, c): &(Exponents, BigInt)| {
            let factors = point.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0);
            factors.fold(c.clone(), |all, (x, &exponent)| all * raise(x, exponent))
        };
        self.0.iter().map(term).sum()
    }

    /// With a + p·x in place of one unknown x, mod n, by the binomial theorem. n must divide p^k.
    pub fn shifted(&self, unknown: usize, a: &BigInt, p: &BigInt, k: usize, n: &BigInt) -> Self {
        let mut terms = Vec::new();
        for (exponents, c) in &self.0 {
            let top = exponents[unknown];
            let mut factor = c.clone();
            for exponent in 0..k.min(top + 1) {
                let mut lower = exponents.clone();
                lower[unknown] = exponent;
                terms.push((lower, &factor * short_power(a, top - exponent, n)));
                factor = factor * p * (top - exponent) / (exponent + 1);
            }
        }
        Self::new(terms).reduced(n)
    }
}

/// Congruent to x^exponent. A low power is not worth reducing.
fn short_power(x: &BigInt, exponent: usize, n: &BigInt) -> BigInt {
    if exponent <= 8 { power(x, exponent) } else { power_mod(x, &exponent.into(), n) }
}
