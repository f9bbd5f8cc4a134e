//! Roots modulo a prime, without trying the residues.

use super::Poly;
use super::modular::{Polynomials, Residues};
use super::ring::{LongRing, Ring, WordRing};
use crate::math::arith::random_below;
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// The distinct roots of f mod p in increasing order. p must not divide every coefficient.
///
/// gcd(f, x^p − x) is the product of the linear factors, and Cantor–Zassenhaus splits it.
pub fn roots_mod_p(f: &Poly, p: &BigInt) -> Vec<BigInt> {
    let roots = match p.to_u32() {
        Some(word) => roots(&Polynomials(WordRing(word)), f),
        None => roots(&Polynomials(LongRing(p.clone())), f),
    };
    roots.sorted()
}

fn roots<R: Ring>(ring: &Polynomials<R>, f: &Poly) -> Vec<BigInt> {
    let (field, p) = (&ring.0, ring.0.modulus());
    let f = ring.monic(&ring.reduce(f));
    let x = [Zero::zero(), field.one()];
    let linear_part = if f.len() <= 2 {
        f
    } else {
        let tick = |done| progress::report(Stage::RootsModP, done, 2 * p.bits() as usize);
        let frobenius = ring.power_mod(&x, &p, &f, tick);
        ring.gcd(f, ring.subtract(&frobenius, &x))
    };
    let total = linear_part.len().saturating_sub(1);
    if p == total.into() {
        return (0..total).map(BigInt::from).collect();
    }
    let mut rng = fastrand::Rng::with_seed(total as u64);
    let (mut roots, mut pending) = (Vec::new(), vec![linear_part]);
    while let Some(g) = pending.pop() {
        if g.len() == 2 {
            roots.push(field.integer(&field.negate(&g[0])));
        } else if g.len() > 2 {
            progress::report(Stage::RootsModP, total + roots.len(), 2 * total);
            pending.extend(split(ring, g, &field.element(&random_below(&mut rng, &p))));
        }
    }
    roots
}

/// Parts the roots r of g by whether r + shift is a non-zero square. p is odd.
fn split<R: Ring>(ring: &Polynomials<R>, g: Residues<R>, shift: &R::Element) -> [Residues<R>; 2] {
    let one = ring.0.one();
    let symbol = ring.power_mod(&[shift.clone(), one.clone()], &(ring.0.modulus() >> 1), &g, |_| ());
    let squares = ring.gcd(g.clone(), ring.subtract(&symbol, &[one]));
    [ring.divide(g, &squares).0, squares]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::*;

    #[test]
    fn agrees_with_trying_every_residue() {
        let mut rng = fastrand::Rng::with_seed(8);
        for _ in 0..500 {
            let (p, degree) = ([2, 3, 5, 7, 31, 257][rng.usize(..6)], rng.usize(..70));
            let f = &random_poly(&mut rng, degree, 12) * &planted(&mut rng, p);
            if f.terms().any(|(_, c)| !(c % p).is_zero()) {
                let expected: Vec<BigInt> = naive_roots(&f, p).into_iter().map(big).collect();
                assert_eq!(roots_mod_p(&f, &big(p)), expected);
            }
        }
    }

    #[test]
    fn finds_planted_roots_modulo_a_long_prime() {
        let mut rng = fastrand::Rng::with_seed(9);
        let p: BigInt = (big(1) << 127) - 1;
        let mut planted: Vec<BigInt> = (0..50).map(|_| random_below(&mut rng, &p)).collect();
        planted.sort();
        // p ≡ 3 (mod 4), so x² + 1 adds no root.
        let f = planted
            .iter()
            .chain(&planted[..3])
            .fold(poly(&[1, 0, 1]), |f, root| (&f * &Poly::new(vec![-root, big(1)])).map(|c| c % &p));
        assert_eq!(roots_mod_p(&f, &p), planted);
    }
}
