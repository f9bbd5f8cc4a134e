//! Polynomials over Q in one letter, by the plainest methods.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// A product that would be longer is not formed.
const MOST_BITS: u64 = 1 << 13;
const MOST_PRODUCTS: usize = 100_000;

/// The coefficients other than 0, by their exponents.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Poly(BTreeMap<BigInt, BigRational>);

fn power_mod(x: &BigInt, exponent: &BigInt, n: &BigInt) -> BigInt {
    u8::try_from(exponent).map_or_else(|_| x.modpow(exponent, n), |small| x.pow(small.into()))
}

// For whole numbers these two spare the cancelling, which would take most of the time.
fn add(a: &BigRational, b: &BigRational) -> BigRational {
    if a.is_integer() && b.is_integer() { (a.numer() + b.numer()).into() } else { a + b }
}

fn multiply(a: &BigRational, b: &BigRational) -> BigRational {
    if a.is_integer() && b.is_integer() { (a.numer() * b.numer()).into() } else { a * b }
}

impl Poly {
    fn sum(terms: impl IntoIterator<Item = (BigInt, BigRational)>) -> Self {
        let mut sums = BTreeMap::new();
        for (exponent, coefficient) in terms {
            let sum = sums.entry(exponent).or_insert_with(BigRational::zero);
            *sum = add(sum, &coefficient);
        }
        sums.retain(|_, coefficient| !coefficient.is_zero());
        Self(sums)
    }

    pub fn constant(value: BigRational) -> Self {
        Self::sum([(BigInt::ZERO, value)])
    }

    pub fn letter() -> Self {
        Self::sum([(BigInt::one(), BigRational::one())])
    }

    pub fn as_constant(&self) -> Option<BigRational> {
        self.0.keys().all(Zero::is_zero).then(|| self.0.values().next().cloned().unwrap_or_default())
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &BigRational> {
        self.0.values()
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::sum(self.0.clone().into_iter().chain(other.0.clone()))
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        Self::sum(self.0.iter().map(|(exponent, c)| (exponent.clone(), multiply(c, factor))))
    }

    /// The least multiple with whole coefficients.
    pub fn cleared(&self) -> Self {
        self.scaled(&self.coefficients().fold(BigInt::one(), |lcm, c| lcm.lcm(c.denom())).into())
    }

    pub fn derivative(&self) -> Self {
        Self::sum(self.0.iter().map(|(exponent, c)| (exponent - 1, c * exponent)))
    }

    fn bits(&self) -> u64 {
        self.coefficients().map(|c| c.numer().bits() + c.denom().bits()).max().unwrap_or(0)
    }

    /// `None` if it is too large. With a modulus, whole coefficients are reduced.
    pub fn times(&self, other: &Self, modulus: Option<&BigInt>) -> Option<Self> {
        if self.bits() + other.bits() > MOST_BITS || self.0.len() * other.0.len() > MOST_PRODUCTS {
            return None;
        }
        let products =
            self.0.iter().flat_map(|(i, a)| other.0.iter().map(move |(j, b)| (i + j, multiply(a, b))));
        let reduce = |(exponent, c): (BigInt, BigRational)| match modulus {
            Some(n) if c.is_integer() => (exponent, c.numer().mod_floor(n).into()),
            _ => (exponent, c),
        };
        Some(Self::sum(Self::sum(products).0.into_iter().map(reduce)))
    }

    /// The exponent must not be negative.
    pub fn power(&self, exponent: &BigInt, modulus: Option<&BigInt>) -> Option<Self> {
        (0..exponent.bits()).rev().try_fold(Self::constant(BigRational::one()), |power, bit| {
            let square = power.times(&power, modulus)?;
            if exponent.bit(bit) { square.times(self, modulus) } else { Some(square) }
        })
    }

    /// Over Q, by long division.
    pub fn divides(&self, other: &Self) -> bool {
        let mut rest = other.clone();
        while let Some(((i, a), (j, b))) = rest.0.last_key_value().zip(self.0.last_key_value())
            && i >= j
        {
            let multiple = self.0.iter().map(|(exponent, c)| (exponent + i - j, -c * a / b));
            rest = rest.plus(&Self::sum(multiple));
        }
        rest.0.is_empty()
    }

    /// Whether n divides its value at x. The coefficients must be whole.
    pub fn has_root(&self, x: &BigInt, n: &BigInt) -> bool {
        self.0
            .iter()
            .map(|(exponent, c)| c.numer() * power_mod(x, exponent, n))
            .sum::<BigInt>()
            .is_multiple_of(n)
    }

    pub fn at(&self, argument: &Self, modulus: Option<&BigInt>) -> Option<Self> {
        self.0.iter().try_fold(Self::default(), |sum, (exponent, c)| {
            Some(sum.plus(&argument.power(exponent, modulus)?.scaled(c)))
        })
    }
}
