//! Discrete logarithms, where the primes of the order are known.

use super::{power_mod, product};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::iter::successors;

/// Given g, y, the order of g and n, the least x ≥ 0 with g^x ≡ y (mod n), if there is one.
type Search = fn(&BigInt, &BigInt, &BigInt, &BigInt) -> Option<BigInt>;

/// The same, where the order of g is the product of `primes`, which may repeat. `search` takes one prime at a time.
///
/// This is Pohlig and Hellman's reduction. It splits the order in halves, so s primes cost s·log s short powers.
pub fn logarithm(g: &BigInt, y: &BigInt, primes: &[BigInt], n: &BigInt, search: Search) -> Option<BigInt> {
    if primes.len() < 2 {
        return search(g, y, &product(primes.to_vec()), n);
    }
    let (low, high) = primes.split_at(primes.len() / 2);
    let [a, b] = [low, high].map(|half| product(half.to_vec()));
    // For x = u + av, the b-th powers give u. Then g^(a − u)·y is (g^a)^(v + 1).
    let u = logarithm(&power_mod(g, &b, n), &power_mod(y, &b, n), low, n, search)?;
    let rest = power_mod(g, &(&a - &u), n) * y % n;
    let v = (logarithm(&power_mod(g, &a, n), &rest, high, n, search)? + &b - 1) % &b;
    Some(u + a * v)
}

/// A search for an order so small that every power can be written down.
pub fn by_listing(g: &BigInt, y: &BigInt, order: &BigInt, n: &BigInt) -> Option<BigInt> {
    multiples(1.into(), g, order.to_usize()?, n).iter().position(|power| power == y).map(BigInt::from)
}

/// The first `count` of first, first·ratio, first·ratio², … mod n.
pub fn multiples(first: BigInt, ratio: &BigInt, count: usize, n: &BigInt) -> Vec<BigInt> {
    successors(Some(first), |last| Some(last * ratio % n)).take(count).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{by_baby_and_giant_steps, prime_divisors};
    use crate::math::testing::big;
    use num_integer::Integer;

    #[test]
    fn agrees_with_taking_every_power() {
        for n in 2..75usize {
            for g in (1..n).filter(|g| g.gcd(&n) == 1) {
                let powers: Vec<usize> =
                    successors(Some(1), |power| Some(power * g % n).filter(|next| *next != 1)).collect();
                let order = powers.len();
                let repeated =
                    |p: usize| (1..).take_while(move |&k| order.is_multiple_of(p.pow(k))).map(move |_| p);
                let primes: Vec<BigInt> =
                    prime_divisors(order).into_iter().flat_map(repeated).map(big).collect();
                for (y, search) in
                    (0..n).flat_map(|y| [by_listing, by_baby_and_giant_steps].map(|it: Search| (y, it)))
                {
                    let found = logarithm(&big(g), &big(y), &primes, &big(n), search);
                    assert_eq!(
                        found,
                        powers.iter().position(|power| *power == y).map(big),
                        "{g}^x ≡ {y} mod {n}"
                    );
                }
            }
        }
    }
}
