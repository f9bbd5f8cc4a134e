//! Products in Z[x]: by the schoolbook method, or by the transform.

use super::Poly;
use crate::cast::Fit;
use crate::math::arith::multiply;
use hensel_kernels::{Factor, convolve};
use num_bigint::{BigInt, Sign};
use num_traits::Signed;
use std::ops::Mul;

/// With more terms than this in both factors, the transform beats the schoolbook method.
const THRESHOLD: usize = 12;
/// A product of more bits is taken in parts, since the transform needs some twenty bytes for each byte of it.
pub const WHOLE_BITS: u64 = 11 << 22;

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        if self.terms().count().min(other.terms().count()) > THRESHOLD {
            return in_parts(self, other, WHOLE_BITS);
        }
        let mut product = vec![BigInt::ZERO; self.coefficients().len() + other.coefficients().len()];
        let right: Vec<_> = other.terms().collect();
        for (i, a) in self.terms() {
            right.iter().for_each(|&(j, b)| product[i + j] += multiply(a, b));
        }
        Poly::new(product)
    }
}

fn in_parts(a: &Poly, b: &Poly, most_bits: u64) -> Poly {
    let (short, long) = if a.degree() <= b.degree() { (a, b) } else { (b, a) };
    let length = a.degree() + b.degree() + 1;
    if a.is_zero() || b.is_zero() {
        return Poly::default();
    } else if length as u64 * (a.bits() + b.bits()) > most_bits && long.degree() > 0 {
        let (low, high) = long.coefficients().split_at(long.degree().div_ceil(2));
        let [bottom, top] = [low, high].map(|half| in_parts(short, &Poly::new(half.to_vec()), most_bits));
        return &bottom + &Poly::new([&vec![BigInt::ZERO; low.len()], top.coefficients()].concat());
    }
    let [(left, left_signs), (right, right_signs)] = [a, b].map(limbs_and_signs);
    let first = Factor { limbs: &left, bits: a.bits().fit::<usize>(), negative: &left_signs };
    let second = Factor { limbs: &right, bits: b.bits().fit::<usize>(), negative: &right_signs };
    let mut product = Vec::with_capacity(length);
    convolve(&first, if a == b { &first } else { &second }, 0..length, &mut |limbs, is_negative| {
        product.push(BigInt::from_slice(if is_negative { Sign::Minus } else { Sign::Plus }, limbs))
    });
    Poly::new(product)
}

fn limbs_and_signs(f: &Poly) -> (Vec<u32>, Vec<bool>) {
    let width = f.bits().div_ceil(32).fit::<usize>();
    let mut limbs = vec![0; width * (f.degree() + 1)];
    for (place, c) in limbs.chunks_exact_mut(width).zip(f.coefficients()) {
        place.iter_mut().zip(c.iter_u32_digits()).for_each(|(limb, digit)| *limb = digit);
    }
    (limbs, f.coefficients().iter().map(Signed::is_negative).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::{big, naive_value};

    #[test]
    fn products_of_all_ones_are_right_whole_and_in_parts() {
        for (bits, length) in [(1, 40), (31, 13), (32, 64), (33, 7), (640, 33)] {
            let ones: BigInt = (big(1) << bits) - 1;
            let [a, b] =
                [1, -1].map(|sign: i8| Poly::new((0..length).map(|i| &ones * sign.pow(i / 5)).collect()));
            let x = big(1) << (2 * bits + 9);
            for (other, most_bits) in [(&a, WHOLE_BITS), (&b, WHOLE_BITS), (&b, 300)] {
                let product = in_parts(&a, other, most_bits);
                assert_eq!(naive_value(&product, &x), naive_value(&a, &x) * naive_value(other, &x));
            }
        }
    }
}
