//! Symbols, orders and indices, from their definitions.

use crate::value::{Outcome, Unknowable};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// No more divisors or powers are tried.
const TRIALS: u32 = 50_000;

/// Each as often as it divides n. What trial division leaves must pass Fermat's test.
fn primes(n: &BigInt) -> Outcome<Vec<BigInt>> {
    let mut rest = Some(n.clone()).filter(Signed::is_positive).ok_or(Unknowable::Absurd)?;
    let mut found = Vec::new();
    for p in (2..TRIALS).take_while(|&p| BigInt::from(p).pow(2) <= *n) {
        while (&rest % p).is_zero() {
            rest /= p;
            found.push(p.into());
        }
    }
    let passes = |base: u8| BigInt::from(base).modpow(&rest, &rest) == base % &rest;
    if !(rest.is_one() || (passes(2) && passes(3))) {
        return Err(Unknowable::Unread);
    }
    Ok(found.into_iter().chain(Some(rest).filter(|rest| !rest.is_one())).collect())
}

/// By Euler's criterion at each prime.
pub fn symbol(a: &BigInt, n: &BigInt) -> Outcome<BigInt> {
    let at = |p: &BigInt| (a.modpow(&(p / 2), p) + 1u8) % p - 1u8;
    if n.is_even() { Err(Unknowable::Absurd) } else { Ok(primes(n)?.iter().map(at).product()) }
}

pub fn totient(n: &BigInt) -> Outcome<BigInt> {
    let mut primes = primes(n)?;
    primes.dedup();
    Ok(primes.iter().fold(n.clone(), |count, p| count / p * (p - 1)))
}

pub fn order(a: &BigInt, n: &BigInt) -> Outcome<BigInt> {
    let phi = Some(totient(n)?).filter(|_| a.gcd(n).is_one()).ok_or(Unknowable::Absurd)?;
    let without =
        |order: BigInt, q: &BigInt| if a.modpow(&(&order / q), n).is_one() { order / q } else { order };
    Ok(primes(&phi)?.iter().fold(phi, without))
}

pub fn index(a: &BigInt, g: &BigInt, n: &BigInt) -> Outcome<BigInt> {
    let count = u32::try_from(n).ok().filter(|&n| n < TRIALS).ok_or(Unknowable::Unread)?;
    (0..count).map(BigInt::from).find(|k| g.modpow(k, n) == a.mod_floor(n)).ok_or(Unknowable::Absurd)
}
