//! The ring (Z/n)[x].

use super::Poly;
use super::ring::Ring;
use num_bigint::BigInt;
use num_traits::Zero;

/// From this many terms on, it pays to multiply by Kronecker substitution and divide by multiplying.
const LONG: usize = 40;

/// Coefficients from the constant term up, with no zero at the top.
pub type Residues<R> = Vec<<R as Ring>::Element>;

pub struct Polynomials<R: Ring>(pub R);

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
        trimmed(f.coefficients().iter().map(|c| self.0.element(c)).collect())
    }

    pub fn lift(&self, f: &[R::Element]) -> Poly {
        Poly::new(f.iter().map(|c| self.0.integer(c)).collect())
    }

    pub fn add(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, &self.0.one())
    }

    pub fn subtract(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.combine(a, b, &self.0.negate(&self.0.one()))
    }

    /// a + factor·b.
    fn combine(&self, a: &[R::Element], b: &[R::Element], factor: &R::Element) -> Residues<R> {
        let mut sum = a.to_vec();
        sum.resize(a.len().max(b.len()), Zero::zero());
        self.add_multiple(&mut sum, &terms(b), factor);
        trimmed(sum)
    }

    pub fn remainder(&self, a: Residues<R>, divisor: &[R::Element]) -> Residues<R> {
        self.divide(a, divisor).1
    }

    /// The inverse of a modulo a coprime g, over a field, by the extended Euclidean algorithm.
    pub fn inverse_mod(&self, a: Residues<R>, g: &[R::Element]) -> Residues<R> {
        let (mut old, mut new) = ((g.to_vec(), Vec::new()), (self.remainder(a, g), vec![self.0.one()]));
        while !new.0.is_empty() {
            let (quotient, remainder) = self.divide(old.0, &new.0);
            let next = (remainder, self.subtract(&old.1, &self.multiply(&quotient, &new.1)));
            old = std::mem::replace(&mut new, next);
        }
        self.multiply(&old.1, &[self.0.inverse(&old.0[0])])
    }

    fn add_multiple(&self, sum: &mut [R::Element], terms: &[(usize, &R::Element)], factor: &R::Element) {
        for &(i, c) in terms {
            sum[i] = self.0.add_product(&sum[i], c, factor);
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

    pub fn monic(&self, f: &[R::Element]) -> Residues<R> {
        f.last().map_or_else(Vec::new, |leading| self.multiply(f, &[self.0.inverse(leading)]))
    }

    /// Long division by a divisor whose leading coefficient is a unit: (quotient, remainder).
    pub fn divide(&self, mut rest: Residues<R>, divisor: &[R::Element]) -> (Residues<R>, Residues<R>) {
        let (leading, lower) = divisor.split_last().expect("the divisor is not zero");
        let scale = if *leading == self.0.one() { leading.clone() } else { self.0.inverse(leading) };
        let (lower, degree) = (terms(lower), lower.len());
        for shift in (0..rest.len().saturating_sub(degree)).rev() {
            let digit = self.0.multiply(&rest[shift + degree], &scale);
            if !digit.is_zero() {
                self.add_multiple(&mut rest[shift..], &lower, &self.0.negate(&digit));
            }
            rest[shift + degree] = digit;
        }
        (rest.split_off(degree.min(rest.len())), trimmed(rest))
    }

    /// The monic gcd over a field.
    pub fn gcd(&self, mut a: Residues<R>, mut b: Residues<R>) -> Residues<R> {
        while !b.is_empty() {
            let remainder = self.divide(a, &b).1;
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
        let reciprocal = (terms(f).len() >= LONG).then(|| self.reciprocal(f));
        let remainder = |g: Residues<R>| match &reciprocal {
            Some(reciprocal) if g.len() > f.len() + LONG => self.barrett_remainder(&g, f, reciprocal),
            _ => self.divide(g, f).1,
        };
        let a = self.divide(a.to_vec(), f).1;
        let mut power = remainder(vec![self.0.one()]);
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
        let reversed: Residues<R> = f.iter().rev().cloned().collect();
        let two = [self.0.element(&2.into())];
        let mut series = vec![self.0.one()];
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
        let quotient = &self.multiply(&g[degree..], reciprocal)[degree..];
        self.subtract(g, &self.multiply(quotient, f))
    }
}

#[cfg(test)]
mod tests {
    use super::super::ring::WordRing;
    use super::*;
    use crate::math::testing::*;

    #[test]
    fn powers_agree_with_repeated_multiplication_and_long_division() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..60 {
            let ring = Polynomials(WordRing([2, 7, 4_294_967_291][rng.usize(..3)]));
            let (degree, exponent) = (rng.usize(..130), rng.u32(..14));
            let mut f = ring.reduce(&random_poly(&mut rng, degree, 40));
            f.push(1);
            let a = ring.reduce(&random_poly(&mut rng, degree + 3, 40));
            let naive = (0..exponent).fold(ring.divide(vec![1], &f).1, |power, _| {
                let product = ring.reduce(&(&ring.lift(&power) * &ring.lift(&a)));
                let (quotient, remainder) = ring.divide(product.clone(), &f);
                assert_eq!(ring.subtract(&product, &ring.multiply(&quotient, &f)), remainder);
                remainder
            });
            assert_eq!(ring.power_mod(&a, &big(exponent), &f, |_| ()), naive);
        }
    }
}
