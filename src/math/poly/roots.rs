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
        Some(word) => roots(&Polynomials { scalars: WordRing { modulus: word } }, f),
        None => roots(&Polynomials { scalars: LongRing { modulus: p.clone() } }, f),
    };
    roots.sorted()
}

fn roots<R: Ring>(ring: &Polynomials<R>, f: &Poly) -> Vec<BigInt> {
    let field = &ring.scalars;
    let p = field.modulus();
    let f = ring.monic(&ring.reduce(f));
    debug_assert!(!f.is_empty(), "f is not 0 mod p");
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
    let mut roots = Vec::new();
    let mut pending = vec![linear_part];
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
    debug_assert!(ring.scalars.modulus().bit(0), "p is odd");
    let one = ring.scalars.one();
    let symbol = ring.power_mod(&[shift.clone(), one.clone()], &(ring.scalars.modulus() >> 1), &g, |_| ());
    let squares = ring.gcd(g.clone(), ring.subtract(&symbol, &[one]));
    [ring.quotient(g, &squares), squares]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::Base;
    use crate::math::testing::strategies::{natural, planting, polynomial};
    use crate::math::testing::*;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;
    use std::collections::BTreeSet;

    /// p divides every coefficient of f only if f is zero.
    fn problem() -> impl Strategy<Value = (Poly, i64)> {
        (select(&[2, 3, 5, 7, 31, 257]), polynomial(0..=69, 12), planting()).prop_map(
            |(p, dense, planting)| {
                let base = Base::new(big(p));
                let f = &dense * &planting.at(p);
                let content = f.terms().map(|(_, c)| base.valuation(c, usize::MAX)).min().unwrap_or(0);
                (f.map(|c| base.shift_down(c, content)), p)
            },
        )
    }

    proptest! {
        #![proptest_config(config(500).allowing(30))]

        #[test]
        fn agrees_with_trying_every_residue((f, p) in problem()) {
            prop_assume!(!f.is_zero());
            let expected: Vec<BigInt> = naive_roots(&f, p).into_iter().map(big).collect();
            prop_assert_eq!(roots_mod_p(&f, &big(p)), expected);
        }
    }

    fn long_prime() -> BigInt {
        (big(1) << 127) - 1
    }

    /// Fifty, which become fewer as they shrink into one another.
    fn long_roots() -> impl Strategy<Value = BTreeSet<BigInt>> {
        vec(natural(127), 50).prop_map(|roots| roots.into_iter().map(|root| root % long_prime()).collect())
    }

    proptest! {
        #![proptest_config(config(2))]

        #[test]
        fn finds_planted_roots_modulo_a_long_prime(planted in long_roots()) {
            let p = long_prime();
            // p ≡ 3 (mod 4), so x² + 1 adds no root.
            let f = planted
                .iter()
                .chain(planted.iter().take(3))
                .fold(poly(&[1, 0, 1]), |f, root| (&f * &Poly::new(vec![-root, big(1)])).map(|c| c % &p));
            prop_assert_eq!(roots_mod_p(&f, &p), Vec::from_iter(planted));
        }
    }
}
