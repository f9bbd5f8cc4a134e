//! The ring (Z/n)[x]: sums and products.

use super::{Poly, product::WHOLE_BITS};
use crate::math::arith::{Modular, Ring};
use hensel_kernels::{Factor, convolve};
use std::ops::Range;

/// Coefficients from the constant term up, with no zero at the top.
pub type Residues<R> = Vec<<R as Modular>::Element>;

pub struct PolyRing<R: Ring> {
    pub scalars: R,
}

/// Evaluates `$body` with `$ring` as the polynomials over the fastest form of Z/`$modulus`.
macro_rules! with_polynomials {
    ($modulus:expr, |$ring:ident| $body:expr) => {{
        use $crate::math::arith::{CoefficientRing, LongRing, MaskRing, WordRing};
        use $crate::math::poly::PolyRing;
        let modulus: &num_bigint::BigInt = $modulus;
        if let Some(mask) = u64::try_from(modulus - 1u8).ok().filter(|mask| mask & mask.wrapping_add(1) == 0)
        {
            let $ring = &PolyRing { scalars: MaskRing { mask } };
            $body
        } else if let Ok(word) = u32::try_from(modulus) {
            let $ring = &PolyRing { scalars: WordRing { modulus: word } };
            $body
        } else if let Some(scalars) = CoefficientRing::new(modulus) {
            let $ring = &PolyRing { scalars };
            $body
        } else {
            let $ring = &PolyRing { scalars: LongRing::new(modulus) };
            $body
        }
    }};
}

pub(crate) use with_polynomials;

pub(super) fn is_zero<E: Default + PartialEq>(c: &E) -> bool {
    *c == E::default()
}

pub(super) fn trimmed<E: Default + PartialEq>(mut f: Vec<E>) -> Vec<E> {
    while f.last().is_some_and(is_zero) {
        f.pop();
    }
    f
}

impl<R: Ring> PolyRing<R> {
    pub fn reduce(&self, f: &Poly) -> Residues<R> {
        trimmed(f.coefficients().iter().map(|c| self.scalars.element(c)).collect())
    }

    pub fn lift(&self, f: &[R::Element]) -> Poly {
        Poly::new(f.iter().map(|c| self.scalars.integer(c)).collect())
    }

    pub fn x(&self) -> Residues<R> {
        vec![R::Element::default(), self.scalars.one()]
    }

    pub fn add(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, R::add)
    }

    pub fn subtract(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, R::subtract)
    }

    fn combine(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        operate: fn(&R, &R::Element, &R::Element) -> R::Element,
    ) -> Residues<R> {
        let mut result = a.to_vec();
        result.resize(a.len().max(b.len()), R::Element::default());
        result.iter_mut().zip(b).for_each(|(a, b)| *a = operate(&self.scalars, a, b));
        trimmed(result)
    }

    pub fn monic(&self, f: &[R::Element]) -> Residues<R> {
        f.last().map_or_else(Vec::new, |leading| self.multiply(f, &[self.scalars.inverse(leading)]))
    }

    pub fn multiply(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        trimmed(self.part_of_product(a, b, 0..(a.len() + b.len()).saturating_sub(1)))
    }

    /// Whether the transform beats so many products of coefficients, for factors with `length` terms together.
    pub(super) fn transform_pays(&self, products: u64, length: usize) -> bool {
        let products_per_term = match self.scalars.bits() {
            ..=28 => 100,
            29..=64 if R::DOT_GAIN < 4 => 120,
            bits => 2 + 1200 / bits as u64,
        };
        products > products_per_term * length as u64
    }

    /// The non-zero terms, if they are few enough to be worth taking one by one.
    pub(super) fn sparse_terms<'a>(&self, f: &'a [R::Element]) -> Option<Vec<(usize, &'a R::Element)>> {
        let terms = || f.iter().enumerate().filter(|(_, c)| !is_zero(*c));
        terms().nth(f.len() / R::DOT_GAIN).is_none().then(|| terms().collect())
    }

    pub(super) fn add_multiple(
        &self,
        sum: &mut [R::Element],
        terms: &[(usize, &R::Element)],
        factor: &R::Element,
    ) {
        if !is_zero(factor) {
            terms.iter().for_each(|&(i, c)| sum[i] = self.scalars.add_product(&sum[i], c, factor));
        }
    }

    /// The coefficients of a·b at the `wanted` degrees, zeros included.
    pub(super) fn part_of_product(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        wanted: Range<usize>,
    ) -> Residues<R> {
        let (a, b) = (&a[..a.len().min(wanted.end)], &b[..b.len().min(wanted.end)]);
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let length = if short.is_empty() { 0 } else { a.len() + b.len() - 1 };
        let present = wanted.start.min(length)..wanted.end.min(length);
        let pays = |terms: usize, others: usize| self.transform_pays(terms as u64 * others as u64, length);
        let sparse = [(short, long), (long, short)].into_iter().find_map(|(f, other)| {
            Some((self.sparse_terms(f).filter(|terms| !pays(terms.len() * R::DOT_GAIN, other.len()))?, other))
        });
        let mut part = if let Some((terms, other)) = sparse {
            let mut product = vec![R::Element::default(); a.len() + b.len()];
            other.iter().enumerate().for_each(|(i, c)| self.add_multiple(&mut product[i..], &terms, c));
            product.drain(present).collect()
        } else if pays(short.len(), long.len() * present.len() / length.max(1)) {
            self.in_parts(a, b, present, WHOLE_BITS)
        } else {
            let reversed: Residues<R> = short.iter().rev().cloned().collect();
            present.map(|degree| self.coefficient_of_product(&reversed, long, degree)).collect()
        };
        part.resize(wanted.len(), R::Element::default());
        part
    }

    /// The first factor is given from its top down.
    pub(super) fn coefficient_of_product(
        &self,
        reversed: &[R::Element],
        b: &[R::Element],
        degree: usize,
    ) -> R::Element {
        let first = (degree + 1).saturating_sub(reversed.len());
        let terms = &b[first..b.len().min(degree + 1)];
        self.scalars.dot(&reversed[first + reversed.len() - 1 - degree..][..terms.len()], terms)
    }

    /// Halves the longer factor until the product has at most `most_bits`. Neither factor is empty.
    fn in_parts(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        wanted: Range<usize>,
        most_bits: u64,
    ) -> Residues<R> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if long.len() == 1 || 2 * (a.len() + b.len()) as u64 * self.scalars.bits() as u64 <= most_bits {
            return self.by_transform(a, b, wanted);
        }
        let (low, high) = long.split_at(long.len() / 2);
        let mut sum = vec![R::Element::default(); wanted.len()];
        for (half, shift) in [(low, 0), (high, low.len())] {
            let (start, end) =
                (wanted.start.max(shift), wanted.end.min(shift + half.len() + short.len() - 1));
            if start < end {
                let part = self.in_parts(short, half, start - shift..end - shift, most_bits);
                let places = sum[start - wanted.start..].iter_mut();
                places.zip(&part).for_each(|(total, c)| *total = self.scalars.add(total, c));
            }
        }
        sum
    }

    fn by_transform(&self, a: &[R::Element], b: &[R::Element], wanted: Range<usize>) -> Residues<R> {
        let bits = self.scalars.bits();
        let limbs_of = |f: &[R::Element]| {
            let mut limbs = vec![0; f.len() * bits.div_ceil(32)];
            limbs
                .chunks_exact_mut(bits.div_ceil(32))
                .zip(f)
                .for_each(|(place, c)| self.scalars.write_limbs(c, place));
            limbs
        };
        let (left, right) = (limbs_of(a), (!std::ptr::eq(a, b)).then(|| limbs_of(b)));
        let first = Factor { limbs: &left, bits, negative: &[] };
        let second = right.as_ref().map(|limbs| Factor { limbs, bits, negative: &[] });
        let mut part = Vec::with_capacity(wanted.len());
        convolve(&first, second.as_ref().unwrap_or(&first), wanted, &mut |limbs, _| {
            part.push(self.scalars.of_products(limbs))
        });
        part
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::big;

    #[test]
    fn any_range_of_a_product_is_the_same_in_parts() {
        for modulus in [big(1_000_003), big(1) << 64, big(3).pow(100), big(3).pow(3000)] {
            with_polynomials!(&modulus, |ring| {
                let [a, b] =
                    [7, 12].map(|terms| ring.reduce(&Poly::new((1..=terms).map(|i| big(-i)).collect())));
                let reversed: Vec<_> = a.iter().rev().cloned().collect();
                for (wanted, most_terms) in
                    [(0..18, 0), (0..18, 9), (0..3, 5), (6..13, 5), (17..18, 9), (4..4, 5)]
                {
                    let naive: Vec<_> =
                        wanted.clone().map(|i| ring.coefficient_of_product(&reversed, &b, i)).collect();
                    assert!(ring.in_parts(&a, &b, wanted, most_terms * 2 * modulus.bits()) == naive);
                }
            });
        }
    }
}
