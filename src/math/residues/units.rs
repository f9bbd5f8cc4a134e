//! The group of the units mod n.

use crate::math::arith::{Base, PrimePower, gcd, lcm, multiples, power, power_mod, product};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

#[derive(Clone)]
pub struct Units {
    pub n: BigInt,
    /// Rising.
    pub primes: Vec<PrimePower>,
    /// How many they are.
    pub phi: BigInt,
}

/// The part of n that is made of the primes of a, and the units modulo the rest.
#[derive(Clone)]
pub struct Shared {
    pub modulus: BigInt,
    /// The least t for which that part divides a^t.
    pub from: usize,
    pub rest: Units,
}

fn local_phi(PrimePower { p, k, .. }: &PrimePower) -> BigInt {
    power(p, k - 1) * (p - 1)
}

impl Units {
    pub fn of(primes: Vec<PrimePower>) -> Self {
        let n = product(primes.iter().map(|prime| power(&prime.p, prime.k)));
        Self { n, phi: product(primes.iter().map(local_phi)), primes }
    }

    pub fn has(&self, a: &BigInt) -> bool {
        gcd(a, &self.n).is_one()
    }

    pub fn is_of_prime(&self) -> bool {
        matches!(self.primes[..], [PrimePower { k: 1, .. }])
    }

    /// Gauss: there is a primitive root just for 1, 2, 4, an odd prime power, and twice one.
    pub fn is_cyclic(&self) -> bool {
        self.exponent() == self.phi
    }

    /// Carmichael's λ(n), the least t with a^t ≡ 1 for every unit a.
    pub fn exponent(&self) -> BigInt {
        let local = |prime: &PrimePower| local_phi(prime) >> u8::from(prime.p.is_even() && prime.k > 2);
        self.primes.iter().map(local).fold(BigInt::one(), |all, next| lcm(&all, &next))
    }

    /// For a cyclic group, where `factors` are those of p − 1 for the largest prime p of n.
    ///
    /// A primitive root mod p is one mod every power of p, unless p² divides g^(p−1) − 1.
    pub fn is_primitive(&self, g: &BigInt, factors: &[PrimePower]) -> bool {
        let Some(PrimePower { p, k, .. }) = self.primes.last() else { return true };
        self.has(g)
            && factors.iter().all(|q| !power_mod(g, &((p - 1) / &q.p), p).is_one())
            && (*k == 1 || !power_mod(g, &(p - 1), &(p * p)).is_one())
    }

    /// The same `factors`. Mod 1 it is 0.
    pub fn least_primitive_root(&self, factors: &[PrimePower]) -> BigInt {
        debug_assert!(self.is_cyclic());
        let mut candidates = (0u64..).map(BigInt::from);
        candidates.find(|g| self.is_primitive(g, factors)).expect("a cyclic group has a generator")
    }

    /// φ(φ(n)), for a cyclic group. The same `factors`.
    pub fn primitive_root_count(&self, factors: &[PrimePower]) -> BigInt {
        let own = self.primes.last().filter(|prime| prime.k > 1);
        factors.iter().chain(own).fold(self.phi.clone(), |count, q| count / &q.p * (&q.p - 1))
    }

    /// The exponents below φ(n) that are coprime to it, each with that power of g. φ(n) must be small.
    pub fn generators(&self, g: &BigInt) -> Vec<(usize, BigInt)> {
        let phi = self.phi.to_usize().expect("the caller has bounded φ(n)");
        let powers = multiples(BigInt::one() % &self.n, g, phi, &self.n).into_iter().enumerate();
        powers.filter(|(exponent, _)| exponent.gcd(&phi) == 1).collect()
    }

    /// All of them, rising, given one.
    pub fn primitive_roots(&self, g: &BigInt) -> Vec<BigInt> {
        self.generators(g).into_iter().map(|(_, root)| root).collect::<Vec<_>>().sorted()
    }

    pub fn shared_with(&self, a: &BigInt) -> Shared {
        let (shared, rest): (Vec<_>, Vec<_>) =
            self.primes.iter().cloned().partition(|prime| a.is_multiple_of(&prime.p));
        let needed =
            |PrimePower { p, k, .. }: &PrimePower| usize::div_ceil(*k, Base::new(p.clone()).valuation(a, *k));
        let from = shared.iter().map(needed).max().unwrap_or(0);
        Shared { modulus: Self::of(shared).n, from, rest: Self::of(rest) }
    }
}

/// 1, a, a², … mod n until one comes again, and the exponent of that one. `None` if they are more than `most`.
pub fn cycle(a: &BigInt, n: &BigInt, most: usize) -> Option<(Vec<BigInt>, usize)> {
    let mut powers = multiples(BigInt::one() % n, &a.mod_floor(n), most + 1, n);
    let repeated = |end: usize| Some((end, powers[..end].iter().position(|power| *power == powers[end])?));
    let (end, start) = (1..=most).find_map(repeated)?;
    powers.truncate(end);
    Some((powers, start))
}
