//! The ring Z[x].

use crate::math::arith::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::ops::{Add, Neg, Sub};

/// Coefficients from the constant term up, with no zero at the top.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Poly {
    coefficients: Vec<BigInt>,
}

impl Poly {
    pub fn new(mut coefficients: Vec<BigInt>) -> Self {
        while coefficients.last().is_some_and(Zero::is_zero) {
            coefficients.pop();
        }
        Self { coefficients }
    }

    pub fn constant(value: BigInt) -> Self {
        Self::new(vec![value])
    }

    /// x^n − 1.
    pub fn unity(n: usize) -> Self {
        Self::new((0..=n).map(|i| BigInt::from(i8::from(i == n) - i8::from(i == 0))).collect())
    }

    pub fn coefficients(&self) -> &[BigInt] {
        &self.coefficients
    }

    pub fn coefficient(&self, degree: usize) -> BigInt {
        self.coefficients.get(degree).cloned().unwrap_or_default()
    }

    /// The non-zero coefficients with their degrees, lowest first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, &BigInt)> {
        self.coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero())
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn leading(&self) -> BigInt {
        self.coefficient(self.degree())
    }

    /// The size of the largest coefficient.
    pub fn bits(&self) -> u64 {
        self.coefficients.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    pub fn map(&self, change: impl FnMut(&BigInt) -> BigInt) -> Self {
        Self::new(self.coefficients.iter().map(change).collect())
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.coefficients.iter().enumerate().skip(1).map(|(i, c)| c * i).collect())
    }

    /// x^(deg f)·f(1/x).
    pub fn reverse(&self) -> Self {
        Self::new(self.coefficients.iter().rev().cloned().collect())
    }

    pub fn pow(&self, exponent: usize) -> Self {
        let bits = (0..usize::BITS - exponent.leading_zeros()).rev();
        bits.fold(Self::constant(BigInt::one()), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    /// Divided by the gcd of its coefficients, and with a positive leading one.
    pub fn primitive_part(&self) -> Self {
        let least = self.terms().map(|(_, c)| c).min_by_key(|c| c.bits());
        let content = self.coefficients.iter().fold(least.cloned().unwrap_or_default(), |g, c| gcd(c, &g));
        let divisor = content * self.leading().signum();
        self.map(|c| c / &divisor)
    }

    /// The quotient by a non-zero divisor, if there is no remainder.
    pub fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
        self.divide_exactly_within(divisor, u64::MAX)
    }

    /// Gives up at a coefficient of more than `most_bits`. Where there is a remainder they can grow without end.
    pub fn divide_exactly_within(&self, divisor: &Self, most_bits: u64) -> Option<Self> {
        debug_assert!(!divisor.is_zero());
        let top = divisor.degree();
        let leading = divisor.leading();
        let mut rest = self.coefficients.clone();
        let mut quotient = vec![BigInt::ZERO; rest.len().saturating_sub(top)];
        for shift in (0..quotient.len()).rev() {
            let (digit, remainder) = rest[shift + top].div_rem(&leading);
            if !remainder.is_zero() || digit.bits() > most_bits {
                return None;
            }
            if !digit.is_zero() {
                divisor.terms().for_each(|(i, c)| rest[shift + i] -= c * &digit);
            }
            quotient[shift] = digit;
        }
        rest.iter().all(Zero::is_zero).then(|| Self::new(quotient))
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        let mut sum = self.coefficients.clone();
        sum.resize(sum.len().max(other.coefficients.len()), BigInt::ZERO);
        other.terms().for_each(|(i, c)| sum[i] += c);
        Poly::new(sum)
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.map(|c| -c)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: Self) -> Poly {
        self + &-other
    }
}

#[cfg(test)]
mod tests {
    use super::Poly;
    use crate::math::testing::strategies::{narrowed, polynomial};
    use crate::math::testing::*;
    use proptest::prelude::*;

    fn factor() -> impl Strategy<Value = Poly> {
        (polynomial(0..=49, 100), 1..100usize).prop_map(|(f, bits)| f.map(|c| narrowed(c, 100, bits)))
    }

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn products_have_the_product_of_the_values(a in factor(), b in factor()) {
            // A point this large separates the coefficients, so equal values mean equal polynomials.
            let x = big(1) << 220;
            prop_assert_eq!(naive_value(&(&a * &b), &x), naive_value(&a, &x) * naive_value(&b, &x));
        }
    }

    proptest! {
        #![proptest_config(config(300).allowing(20))]

        #[test]
        fn exact_division_undoes_a_product(a in factor(), b in factor()) {
            prop_assume!(b.degree() > 0);
            let product = &a * &b;
            prop_assert_eq!(product.divide_exactly(&b), Some(a));
            prop_assert_eq!((&product + &poly(&[1])).divide_exactly(&b), None);
        }
    }
}
