//! The ring (Z/n)[x].

use super::Poly;
use super::ring::Ring;
use num_bigint::BigInt;
use num_traits::Zero;

/// From this many terms on, it pays to multiply by Kronecker substitution and divide by multiplying.
const LONG: usize = 40;

/// Coefficients from the constant term up, with no zero at the top.
pub type Residues<R> = Vec<<R as Ring>::Element>;

pub struct Polynomials<R: Ring> {
    pub scalars: R,
}

fn trimmed<E: Zero>(mut f: Vec<E>) -> Vec<E> {
    while f.last().is_some_and(Zero::is_zero) {
        f.pop();
    }
    f
}

fn terms<E: Zero>(f: &[E]) -> Vec<(usize, &E)> {
    f.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect()
}

impl<R: Ring> Polynomials<R> {
    pub fn reduce(&self, f: &Poly) -> Residues<R> {
        trimmed(f.coefficients().iter().map(|c| self.scalars.element(c)).collect())
    }

    pub fn lift(&self, f: &[R::Element]) -> Poly {
        Poly::new(f.iter().map(|c| self.scalars.integer(c)).collect())
    }

    pub fn add(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, &self.scalars.one())
    }

    pub fn subtract(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, &self.scalars.negate(&self.scalars.one()))
    }

    /// a + factor·b.
    fn combine(&self, a: &[R::Element], b: &[R::Element], factor: &R::Element) -> Residues<R> {
        let mut sum = a.to_vec();
        sum.resize(a.len().max(b.len()), Zero::zero());
        self.add_multiple(&mut sum, &terms(b), factor);
        trimmed(sum)
    }

    pub fn quotient(&self, a: Residues<R>, divisor: &[R::Element]) -> Residues<R> {
        let (quotient, _) = self.divide(a, divisor);
        quotient
    }

    pub fn remainder(&self, a: Residues<R>, divisor: &[R::Element]) -> Residues<R> {
        let (_, remainder) = self.divide(a, divisor);
        remainder
    }

    /// The inverse of a modulo a coprime g, over a field, by the extended Euclidean algorithm.
    pub fn inverse_mod(&self, a: Residues<R>, g: &[R::Element]) -> Residues<R> {
        // Always r ≡ t·a (mod g), and so for the next pair.
        let (mut r, mut next_r) = (g.to_vec(), self.remainder(a, g));
        let (mut t, mut next_t) = (Vec::new(), vec![self.scalars.one()]);
        while !next_r.is_empty() {
            let (quotient, remainder) = self.divide(r, &next_r);
            let multiplier = self.subtract(&t, &self.multiply(&quotient, &next_t));
            r = std::mem::replace(&mut next_r, remainder);
            t = std::mem::replace(&mut next_t, multiplier);
        }
        debug_assert!(r.len() == 1, "a is coprime to g");
        self.multiply(&t, &[self.scalars.inverse(&r[0])])
    }

    fn add_multiple(&self, sum: &mut [R::Element], terms: &[(usize, &R::Element)], factor: &R::Element) {
        for &(i, c) in terms {
            sum[i] = self.scalars.add_product(&sum[i], c, factor);
        }
    }

    pub fn multiply(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        let (left, right) = (terms(a), terms(b));
        if left.len().min(right.len()) >= LONG {
            return self.reduce(&(&self.lift(a) * &self.lift(b)));
        }
        let mut product = vec![Zero::zero(); a.len() + b.len()];
        for (i, c) in left {
            self.add_multiple(&mut product[i..], &right, c);
        }
        trimmed(product)
    }

    fn is_monic(&self, f: &[R::Element]) -> bool {
        f.last() == Some(&self.scalars.one())
    }

    pub fn monic(&self, f: &[R::Element]) -> Residues<R> {
        f.last().map_or_else(Vec::new, |leading| self.multiply(f, &[self.scalars.inverse(leading)]))
    }

    /// Long division by a divisor whose leading coefficient is a unit: (quotient, remainder).
    pub fn divide(&self, mut rest: Residues<R>, divisor: &[R::Element]) -> (Residues<R>, Residues<R>) {
        let (leading, lower) = divisor.split_last().expect("the divisor is not zero");
        let scale =
            if *leading == self.scalars.one() { leading.clone() } else { self.scalars.inverse(leading) };
        let degree = lower.len();
        let lower = terms(lower);
        for shift in (0..rest.len().saturating_sub(degree)).rev() {
            let digit = self.scalars.multiply(&rest[shift + degree], &scale);
            if !digit.is_zero() {
                self.add_multiple(&mut rest[shift..], &lower, &self.scalars.negate(&digit));
            }
            rest[shift + degree] = digit;
        }
        (rest.split_off(degree.min(rest.len())), trimmed(rest))
    }

    /// The monic gcd over a field.
    pub fn gcd(&self, mut a: Residues<R>, mut b: Residues<R>) -> Residues<R> {
        while !b.is_empty() {
            let remainder = self.remainder(a, &b);
            a = std::mem::replace(&mut b, remainder);
        }
        self.monic(&a)
    }

    /// a^exponent modulo the monic f. `tick` hears how many bits of the exponent are done.
    pub fn power_mod(
        &self,
        a: &[R::Element],
        exponent: &BigInt,
        f: &[R::Element],
        tick: impl Fn(usize),
    ) -> Residues<R> {
        debug_assert!(self.is_monic(f));
        let reciprocal = (terms(f).len() >= LONG).then(|| self.reciprocal(f));
        let remainder = |g: Residues<R>| match &reciprocal {
            Some(reciprocal) if g.len() > f.len() + LONG => self.barrett_remainder(&g, f, reciprocal),
            _ => self.remainder(g, f),
        };
        let a = self.remainder(a.to_vec(), f);
        let mut power = remainder(vec![self.scalars.one()]);
        for (done, bit) in (0..exponent.bits()).rev().enumerate() {
            tick(done);
            power = remainder(self.multiply(&power, &power));
            if exponent.bit(bit) {
                power = remainder(self.multiply(&power, &a));
            }
        }
        power
    }

    /// ⌊x^(2n)/f⌋ for a monic f of degree n, by Newton's iteration on the reversed series.
    fn reciprocal(&self, f: &[R::Element]) -> Residues<R> {
        debug_assert!(self.is_monic(f));
        let reversed: Residues<R> = f.iter().rev().cloned().collect();
        let two = [self.scalars.element(&2.into())];
        let mut series = vec![self.scalars.one()];
        while series.len() < f.len() {
            let length = f.len().min(2 * series.len());
            let mut product = self.multiply(&reversed[..length], &series);
            product.truncate(length);
            series = self.multiply(&series, &self.subtract(&two, &product));
            series.resize(length, Zero::zero());
        }
        series.reverse();
        series
    }

    /// g mod f for n ≤ deg g ≤ 2n, with two products in place of a long division.
    fn barrett_remainder(
        &self,
        g: &[R::Element],
        f: &[R::Element],
        reciprocal: &[R::Element],
    ) -> Residues<R> {
        let degree = f.len() - 1;
        debug_assert!((degree..=2 * degree).contains(&(g.len() - 1)));
        let quotient = &self.multiply(&g[degree..], reciprocal)[degree..];
        self.subtract(g, &self.multiply(quotient, f))
    }
}

#[cfg(test)]
mod tests {
    use super::super::ring::WordRing;
    use super::*;
    use crate::math::testing::strategies::integer;
    use crate::math::testing::*;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    fn polynomial_and_a_longer_one() -> impl Strategy<Value = (Poly, Poly)> {
        (vec((integer(40), integer(40)), 1..=130), vec(integer(40), 3)).prop_map(|(pairs, top)| {
            let (short, long): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
            (Poly::new(short), Poly::new([long, top].concat()))
        })
    }

    proptest! {
        #![proptest_config(config(60))]

        #[test]
        fn powers_agree_with_repeated_multiplication_and_long_division(
            modulus in select(&[2, 7, 4_294_967_291]),
            exponent in 0..14u32,
            (lower, a) in polynomial_and_a_longer_one(),
        ) {
            let ring = Polynomials { scalars: WordRing { modulus } };
            let f = [ring.reduce(&lower), vec![1]].concat();
            let a = ring.reduce(&a);
            let mut naive = ring.remainder(vec![1], &f);
            for _ in 0..exponent {
                let product = ring.reduce(&(&ring.lift(&naive) * &ring.lift(&a)));
                let (quotient, remainder) = ring.divide(product.clone(), &f);
                prop_assert_eq!(&ring.subtract(&product, &ring.multiply(&quotient, &f)), &remainder);
                naive = remainder;
            }
            prop_assert_eq!(ring.power_mod(&a, &big(exponent), &f, |_| ()), naive);
        }
    }
}
