//! Lucas sequences V_k = γ^k + γ^−k, which give a test for primes and square roots mod p.

use super::limbs::PowerRing;
use super::{LongRing, Modular, inverse, jacobi};
use crate::cast::Fit;
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// (V_k, V_(k+1)) mod n, where V_1 is given, with two products for each bit of k. `tick` hears how many are done.
pub fn lucas_pair<R: Modular>(
    ring: &R,
    first: &R::Element,
    k: &BigInt,
    tick: &dyn Fn(usize),
) -> (R::Element, R::Element) {
    let two = ring.element(&2.into());
    let (mut low, mut high) = (two.clone(), first.clone());
    for (done, bit) in (0..k.bits()).rev().enumerate() {
        tick(done);
        let odd = ring.subtract(&ring.multiply(&low, &high), first);
        let doubled = |v: &R::Element| ring.subtract(&ring.multiply(v, v), &two);
        (low, high) = if k.bit(bit) { (odd, doubled(&high)) } else { (doubled(&low), odd) };
    }
    (low, high)
}

/// A square root of the residue a modulo an odd prime, if it has one.
///
/// For p ≡ 1 (mod 4) this is Müller's form of Cipolla's method: if at² − 4 is no square and V_1 = at² − 2, then
/// V_((p−1)/4) squares to at².
pub fn square_root_mod_p(a: &BigInt, p: &BigInt) -> Option<BigInt> {
    if a.is_zero() {
        return Some(BigInt::ZERO);
    } else if jacobi(a, p) < 0 {
        return None;
    }
    Some(match PowerRing::new(p) {
        Some(field) => root_of_square(&field, a, p),
        None => root_of_square(&LongRing::new(p), a, p),
    })
}

fn root_of_square<R: Modular>(field: &R, a: &BigInt, p: &BigInt) -> BigInt {
    let tick = |done| progress::report(Stage::RootsModP, done, p.bits().fit::<usize>());
    if p.bit(1) {
        return field.integer(&field.power(&field.element(a), &((p + 1u8) >> 2u8), &tick));
    }
    let t = (1u64..).find(|t| jacobi(&(a * t * t - 4u8), p) < 0).expect("about half of all t will do");
    let (root, _) = lucas_pair(field, &field.element(&(a * t * t - 2u8)), &(p >> 2u8), &tick);
    (field.integer(&root) * inverse(&t.into(), p)).mod_floor(p)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::primes_below;
    use crate::math::testing::big;

    #[test]
    fn square_roots_agree_with_squaring_every_residue() {
        for p in primes_below(200).into_iter().skip(1) {
            for a in 0..p {
                let found = square_root_mod_p(&big(a), &big(p));
                assert_eq!(found.is_some(), (0..p).any(|x| x * x % p == a), "{a} mod {p}");
                assert!(found.is_none_or(|root| root.pow(2) % p == big(a)), "{a} mod {p}");
            }
        }
    }
}
