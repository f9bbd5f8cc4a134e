//! The ring (Z/n)[x]/(f), for a monic f that is not constant.

use super::modular::{PolyRing, Residues, trimmed};
use crate::math::arith::Ring;
use num_bigint::BigInt;

/// A table of powers is kept within about this many bytes.
const TABLE_BYTES: usize = 1 << 25;

pub struct Quotient<'a, R: Ring> {
    pub ring: &'a PolyRing<R>,
    f: Residues<R>,
    /// Present where dividing by multiplying pays.
    reciprocal: Option<Residues<R>>,
}

impl<'a, R: Ring> Quotient<'a, R> {
    pub fn new(ring: &'a PolyRing<R>, f: &[R::Element]) -> Self {
        debug_assert!(f.len() > 1 && f.last() == Some(&ring.scalars.one()));
        let degree = f.len() - 1;
        let terms = ring.sparse_terms(f).map_or(degree, |terms| terms.len() * R::DOT_GAIN);
        let pays = ring.transform_pays(terms as u64 * degree as u64 / 2, 2 * degree);
        Self { ring, f: f.to_vec(), reciprocal: pays.then(|| ring.reciprocal(f, degree)) }
    }

    pub fn degree(&self) -> usize {
        self.f.len() - 1
    }

    pub fn reduce(&self, a: Residues<R>) -> Residues<R> {
        match &self.reciprocal {
            Some(reciprocal) if (self.f.len() * 5 / 4..=2 * self.degree()).contains(&a.len()) => {
                self.ring.divide_with(&a, &self.f, reciprocal).1
            }
            _ => self.ring.remainder(a, &self.f),
        }
    }

    pub fn multiply(&self, a: &[R::Element], b: &[R::Element]) -> Residues<R> {
        self.reduce(self.ring.multiply(a, b))
    }

    /// `tick` hears how many bits of the exponent are done.
    pub fn power(&self, a: &[R::Element], exponent: &BigInt, tick: &dyn Fn(usize)) -> Residues<R> {
        let a = self.reduce(a.to_vec());
        let mut power = self.reduce(vec![self.ring.scalars.one()]);
        for (done, bit) in (0..exponent.bits()).rev().enumerate() {
            tick(done);
            power = self.multiply(&power, &power);
            if exponent.bit(bit) {
                power = self.multiply(&power, &a);
            }
        }
        power
    }
}

/// g ↦ g(h) mod f, after Brent and Kung: g is cut into blocks, and each is a sum of stored powers of h.
pub struct Substitution<'a, R: Ring> {
    quotient: &'a Quotient<'a, R>,
    width: usize,
    /// For each degree, its coefficients in the first `width` powers of h.
    table: Residues<R>,
    /// h^width.
    stride: Residues<R>,
}

impl<'a, R: Ring> Substitution<'a, R> {
    /// The more `uses` are expected, the more powers are worth storing.
    pub fn new(quotient: &'a Quotient<'a, R>, h: &[R::Element], uses: usize) -> Self {
        let scalars = &quotient.ring.scalars;
        let degree = quotient.degree();
        let room = TABLE_BYTES / degree / (size_of::<R::Element>() + scalars.bits() / 8);
        let width = (degree * uses).isqrt().min(degree).min(room).max(1);
        let mut table = vec![R::Element::default(); degree * width];
        let mut power = vec![scalars.one()];
        for exponent in 0..width {
            power.iter().enumerate().for_each(|(i, c)| table[i * width + exponent] = c.clone());
            power = quotient.multiply(&power, h);
        }
        Self { quotient, width, table, stride: power }
    }

    pub fn apply(&self, g: &[R::Element]) -> Residues<R> {
        let ring = self.quotient.ring;
        g.chunks(self.width).rfold(Vec::new(), |sum, block| {
            let rows = self.table.chunks_exact(self.width);
            let value = trimmed(rows.map(|row| ring.scalars.dot(&row[..block.len()], block)).collect());
            ring.add(&self.quotient.multiply(&sum, &self.stride), &value)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::random_below;
    use crate::math::poly::{Poly, with_polynomials};
    use crate::math::testing::{big, moduli};
    use fastrand::Rng;
    use num_integer::Integer;

    /// The schoolbook product, and then long division by a monic f.
    fn naive_product(a: &Poly, b: &Poly, f: &Poly, n: &BigInt) -> Poly {
        let mut rest = vec![big(0); a.degree() + b.degree() + 1];
        a.terms().for_each(|(i, x)| b.terms().for_each(|(j, y)| rest[i + j] += x * y));
        while rest.len() > f.degree() {
            let digit = rest[rest.len() - 1].mod_floor(n);
            let shift = rest.len() - 1 - f.degree();
            f.terms().for_each(|(i, c)| rest[shift + i] -= c * &digit);
            rest.pop();
        }
        Poly::new(rest).map(|c| c.mod_floor(n))
    }

    /// Kind 0 has all its coefficients −1, kind 1 is dense and kind 2 sparse.
    fn monic(length: usize, kind: u8, n: &BigInt, rng: &mut Rng) -> Poly {
        let coefficient = |_| match kind {
            0 => n - 1,
            _ => random_below(rng, n) * u8::from(kind == 1 || rng.u8(..12) == 0),
        };
        Poly::new((1..length).map(coefficient).chain([big(1)]).collect())
    }

    #[test]
    fn products_and_remainders_agree_with_the_schoolbook_on_both_sides_of_every_threshold() {
        let rng = &mut Rng::with_seed(1);
        for (index, n) in moduli().iter().enumerate() {
            let longest = if n.bits() <= 65 { 1100 } else { 20_000 / n.bits() as usize + 50 };
            for length in [2, 3, longest / 20, longest / 4, longest].into_iter().filter(|&length| length > 1)
            {
                let kind = ((index / 3 + index + length) % 3) as u8;
                let [f, a, b] = [(length, kind), (length - 1, kind), (rng.usize(1..length), kind.min(1))]
                    .map(|(length, kind)| monic(length, kind, n, rng));
                with_polynomials!(n, |ring| {
                    let [divisor, left, right] = [&f, &a, &b].map(|g| ring.reduce(g));
                    let square = Quotient::new(ring, &divisor).multiply(&left, &left);
                    assert_eq!(ring.lift(&square), naive_product(&a, &a, &f, n), "{length} mod {n}");
                    let (quotient, remainder) =
                        ring.divide(ring.add(&ring.multiply(&divisor, &left), &right), &divisor);
                    assert!(quotient == left && remainder == right, "{length} mod {n}");
                });
            }
        }
    }

    #[test]
    fn powers_and_substitutions_agree_with_repeated_multiplication() {
        let rng = &mut Rng::with_seed(2);
        for (n, length) in moduli().iter().zip([2, 3, 9, 20].into_iter().cycle()) {
            let [f, g, h] = [length, length - 1, length - 1].map(|length| monic(length, 1, n, rng));
            let times_h = |a: &Poly| naive_product(a, &h, &f, n);
            let power = (0..11).fold(Poly::constant(big(1)), |power, _| times_h(&power));
            let value = g
                .coefficients()
                .iter()
                .rfold(Poly::default(), |sum, c| &times_h(&sum) + &Poly::constant(c.clone()));
            with_polynomials!(n, |ring| {
                let quotient = Quotient::new(ring, &ring.reduce(&f));
                assert_eq!(ring.lift(&quotient.power(&ring.reduce(&h), &big(11), &|_| ())), power);
                for uses in [1, 100] {
                    let substituted =
                        Substitution::new(&quotient, &ring.reduce(&h), uses).apply(&ring.reduce(&g));
                    assert!(substituted == ring.reduce(&value));
                }
            });
        }
    }
}
