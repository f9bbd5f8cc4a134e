//! Taylor expansions modulo p^k.

use super::Poly;
use super::evaluate::{SHORT_POINT_BITS, SLACK_BITS};
use crate::cast::{Fit, Rounded};
use crate::math::arith::Base;
use hensel_kernels::{Place, SHIFT_POINT_BITS, SHIFT_RADIX_BITS, from_radix, taylor_shift, to_radix};
use num_bigint::{BigInt, Sign};
use num_traits::{One, ToPrimitive, Zero};

/// Floats pay for the change of radix once the expansion has this many terms, and a few for each place of digits.
const FLOAT_TERMS: usize = 16;
const TERMS_PER_PLACE: usize = 2;

impl Poly {
    /// f(x + p^j·t) mod p^k as a polynomial in t, for j ≥ 1. Terms t^i with ij ≥ k vanish.
    pub fn zoom(&self, x: &BigInt, j: usize, base: &Base, k: usize) -> Poly {
        debug_assert!(j >= 1);
        let count = k.div_ceil(j).min(self.degree() + 1);
        if x.is_zero() {
            let scaled = |(i, c): (usize, &BigInt)| base.shift_up(&base.trim(c.clone(), k - i * j), i * j);
            return Poly::new(self.coefficients().iter().take(count).enumerate().map(scaled).collect());
        } else if x.bits() <= SHORT_POINT_BITS && count > 2 && 4 * self.terms().count() > self.degree() {
            return self
                .zoom_in_floats(x, j, base, k, count)
                .unwrap_or_else(|| self.zoom_by_division(x, j, base, k, count));
        }
        let mut taylor = self.clone();
        let mut coefficients = Vec::new();
        for i in 0..count {
            if i > 0 {
                taylor = taylor.derivative().map(|c| c / i);
            }
            coefficients.push(base.shift_up(&taylor.value_mod(x, base, k - i * j), i * j));
        }
        Poly::new(coefficients)
    }

    /// Horner's scheme, `count` times over. With a short x no product is long, and few need reducing.
    fn zoom_by_division(&self, x: &BigInt, j: usize, base: &Base, k: usize, count: usize) -> Poly {
        let mut rest: Vec<BigInt> = self.coefficients().iter().map(|c| base.trim(c.clone(), k)).collect();
        for i in 0..count {
            let digits = k - i * j;
            let longest = base.bits(digits).whole::<u64>() + SLACK_BITS;
            for degree in (i..self.degree()).rev() {
                let [low, high] = &mut rest[degree..=degree + 1] else { continue };
                if high.bits() > longest {
                    *high = base.trim(std::mem::take(high), digits);
                }
                if x.is_one() { *low += &*high } else { *low += &*high * x }
            }
            rest[i] = base.shift_up(&base.trim(std::mem::take(&mut rest[i]), digits), i * j);
        }
        rest.truncate(count);
        Poly::new(rest)
    }

    /// The same scheme on digits in a radix that is a power of p. `None` unless p and x are small and the terms many.
    fn zoom_in_floats(&self, x: &BigInt, j: usize, base: &Base, k: usize, count: usize) -> Option<Poly> {
        let x = x.to_i32().filter(|_| x.bits() <= SHIFT_POINT_BITS.into())?;
        let p = base.p().to_u32()?;
        let width = (1u32 << SHIFT_RADIX_BITS).ilog(p) as usize;
        let length = (width > 0)
            .then(|| k.div_ceil(width))
            .filter(|length| count >= FLOAT_TERMS + TERMS_PER_PLACE * length)?;
        let radix = p.pow(width.fit::<u32>());
        let place = |index: usize| Place {
            digits: Vec::with_capacity(self.degree() + 1),
            wanted: (k - index * width).div_ceil(j).min(count),
        };
        let mut places: Vec<Place> = (0..length).map(place).collect();
        for c in self.coefficients() {
            let digits = to_radix(&mut base.reduce(c, k).magnitude().to_u32_digits(), radix, length);
            places.iter_mut().zip(digits).for_each(|(place, digit)| place.digits.push(digit.into()));
        }
        taylor_shift(&mut places, x, radix);
        let coefficient = |i: usize| {
            let mut borrow = 0;
            let mut digits = Vec::with_capacity(length);
            for place in places.iter().take_while(|place| i < place.wanted) {
                let digit = place.digits[i].whole::<i32>() + borrow;
                borrow = digit.div_euclid(radix.cast_signed());
                digits.push((digit - borrow * radix.cast_signed()).cast_unsigned());
            }
            base.shift_up(
                &base.balance(&BigInt::new(Sign::Plus, from_radix(&digits, radix)), k - i * j),
                i * j,
            )
        };
        Some(Poly::new((0..count).map(coefficient).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::random_below;
    use crate::math::testing::big;

    #[test]
    fn floats_agree_with_long_integers() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for (p, k, j) in
            [(2, 200, 1), (2, 97, 3), (3, 150, 2), (4099, 1, 1), (251, 90, 1), (16_777_213, 2, 1)]
        {
            let base = Base::new(big(p));
            let modulus = big(p).pow(k as u32);
            for x in [1, -1, 2, 3, -700, 65_535, -65_535].map(big) {
                let random = Poly::new((0..130).map(|_| random_below(rng, &modulus) - 5).collect());
                for f in [random, Poly::new(vec![&modulus - 1; 260])] {
                    let count = usize::div_ceil(k, j).min(f.degree() + 1);
                    let fast = f.zoom_in_floats(&x, j, &base, k, count);
                    assert_eq!(fast.is_some(), k > 2, "{p}^{k}");
                    let plain = f.zoom_by_division(&x, j, &base, k, count);
                    assert!(
                        fast.is_none_or(|fast| (&fast - &plain).terms().all(|(_, c)| base.divides(k, c))),
                        "{p} {x}"
                    );
                }
            }
        }
    }
}
