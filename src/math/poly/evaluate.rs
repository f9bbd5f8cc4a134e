//! Values, exact and modulo p^k.

use super::Poly;
use crate::cast::Rounded;
use crate::math::arith::{self, Base, power};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A point up to this size makes no product long.
pub(super) const SHORT_POINT_BITS: u64 = 64;
/// A sum may outgrow the modulus by this much before it is reduced.
pub(super) const SLACK_BITS: u64 = 512;

impl Poly {
    /// An upper bound on the size of f(x), for deciding whether to compute it.
    pub fn value_bits(&self, x: &BigInt) -> u64 {
        self.bits() + (x.bits() + 1) * self.degree() as u64
    }

    pub fn value(&self, x: &BigInt) -> BigInt {
        let mut sum = BigInt::ZERO;
        let mut degree = self.degree();
        for (i, c) in self.terms().rev() {
            sum = arith::multiply(&sum, &power(x, degree - i)) + c;
            degree = i;
        }
        arith::multiply(&sum, &power(x, degree))
    }

    /// A number congruent to f(x) mod p^k, of either sign and below p^k in size.
    ///
    /// Paterson and Stockmeyer's baby and giant steps: about 2√t long products for t terms.
    pub fn value_mod(&self, x: &BigInt, base: &Base, k: usize) -> BigInt {
        let multiply = |a: &BigInt, b: &BigInt| base.trim(arith::multiply(a, b), k);
        let x = base.balance(x, k);
        let terms = self.terms().count();
        if x.bits() <= SHORT_POINT_BITS && 4 * terms > self.degree() {
            return self.value_by_horner(&x, base, k);
        }
        let width = terms.isqrt().max(1);
        let mut babies = vec![BigInt::one(), x];
        for i in 1..width {
            babies.push(multiply(&babies[i], &babies[1]));
        }
        let giant = &babies[width];
        let advance = |sum: BigInt, strides: usize| {
            if strides == 0 || sum.is_zero() {
                return sum;
            }
            let leap = (0..strides.ilog2()).rev().fold(giant.clone(), |leap, bit| {
                let square = multiply(&leap, &leap);
                if strides >> bit & 1 == 1 { multiply(&square, giant) } else { square }
            });
            multiply(&sum, &leap)
        };
        let mut sum = BigInt::ZERO;
        let mut block = self.degree() / width;
        for (i, c) in self.terms().rev() {
            sum = advance(sum, block - i / width) + arith::multiply(c, &babies[i % width]);
            block = i / width;
        }
        base.trim(advance(sum, block), k)
    }

    fn value_by_horner(&self, x: &BigInt, base: &Base, k: usize) -> BigInt {
        // Only a power of 2 is taken off a long coefficient faster than that is added.
        let cuts = base.is_two() && self.bits() > k as u64 + SLACK_BITS;
        let longest = base.bits(k).whole::<u64>().max(if cuts { 0 } else { self.bits() }) + SLACK_BITS;
        let step = |sum: BigInt, c: &BigInt| {
            let product = if sum.bits() > longest { base.trim(sum, k) } else { sum } * x;
            if cuts { product + base.reduce(c, k) } else { product + c }
        };
        base.trim(self.coefficients().iter().rfold(BigInt::ZERO, step), k)
    }

    /// The exponent of the highest power of p that divides every coefficient, at most `cap`.
    pub fn content_order(&self, base: &Base, cap: usize) -> usize {
        self.terms()
            .fold(cap, |least, (_, c)| if base.divides(least, c) { least } else { base.valuation(c, least) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::poly::AnyPoly;
    use crate::math::testing::strategies::{integer, narrowed};
    use crate::math::testing::*;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    /// About one term in `spacing` is kept.
    fn sparse_polynomial() -> impl Strategy<Value = Poly> {
        (vec((integer(40), any::<Index>()), 1..=60), 1..12usize).prop_map(|(terms, spacing)| {
            Poly::new(terms.into_iter().map(|(c, lot)| c * u8::from(lot.index(spacing) == 0)).collect())
        })
    }

    proptest! {
        #![proptest_config(config(600))]

        #[test]
        fn values_agree_with_the_sum_of_the_terms(
            f in sparse_polynomial(),
            p in select(&[2, 3, 101]),
            k in 0..40usize,
            j in 1..9usize,
            x in (integer(70), 0..=70usize).prop_map(|(x, bits)| narrowed(&x, 70, bits)),
            t in integer(20),
        ) {
            let base = Base::new(big(p));
            let value = naive_value(&f, &x);
            prop_assert_eq!(&f.value(&x), &value);
            prop_assert!(value.bits() <= f.value_bits(&x));
            prop_assert!(base.divides(k, &(f.value_mod(&x, &base, k) - &value)));
            prop_assert_eq!(f.value_order(&x, &base, k), naive_valuation(value, p).unwrap_or(k).min(k));
            let moved = naive_value(&f, &(&x + base.shift_up(&t, j)));
            prop_assert!(base.divides(k, &(naive_value(&f.zoom(&x, j, &base, k), &t) - moved)));
        }
    }
}
