//! a^x ≡ b (mod n), for x ≥ 0.

use super::{Shared, Units};
use crate::math::arith::{
    Factoriser, LocalOrder, PrimePower, Unsplit, by_baby_and_giant_steps, logarithm, multiples, power_mod,
};
use crate::math::congruence::{Class, Meeting};
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The first digits are kept for the working, and so is the one that fails.
const KEPT_DIGITS: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Exponents {
    pub least: BigInt,
    /// `None` where there is only one.
    pub period: Option<BigInt>,
}

#[derive(Debug, PartialEq)]
pub enum Unsolved {
    /// p − 1 could not be factored, for this prime of n.
    Unsplit(BigInt, Unsplit),
    /// The order of a has this prime factor, which is too large for a search.
    LargeFactor(BigInt),
}

pub struct Logarithm {
    pub shared: Shared,
    /// For each prime that does not divide a, up to the first that allows no x. None where they are not needed.
    pub locals: Vec<LocalLogarithm>,
    /// What they allow together.
    pub joined: Option<Class>,
    pub found: Option<Exponents>,
}

pub struct LocalLogarithm {
    pub order: LocalOrder,
    pub mod_p: Option<BigInt>,
    pub digits: Vec<Digit>,
    pub class: Option<Class>,
}

/// One step from mod p^m to mod p^(m+1), where a^x ≡ b (mod p^m) just for the x of a class mod d.
///
/// With a^d ≡ 1 + growth·p^m and a^x ≡ b + error·p^m, the exponent x + d·t works if error + growth·b·t ≡ 0 (mod p).
pub struct Digit {
    pub m: usize,
    pub class: Class,
    pub growth: BigInt,
    pub error: BigInt,
    /// The class of the exponents that work mod p^(m+1), if any do.
    pub next: Option<Class>,
}

impl Logarithm {
    /// a and b must be reduced. `largest` bounds the primes of the order that have to be searched.
    pub fn of(
        a: &BigInt,
        b: &BigInt,
        units: &Units,
        split: Factoriser,
        largest: u64,
    ) -> Result<Self, Unsolved> {
        let shared = units.shared_with(a);
        let mut all = Self { shared, locals: Vec::new(), joined: None, found: None };
        let Shared { modulus, from, rest } = &all.shared;
        if !b.is_multiple_of(modulus) {
            let early = multiples(BigInt::one(), a, *from, &units.n).iter().position(|power| power == b);
            all.found = early.map(|x| Exponents { least: x.into(), period: None });
            return Ok(all);
        } else if !rest.has(b) {
            return Ok(all);
        }
        let order = |prime: &PrimePower| {
            LocalOrder::of(a, prime, split).map_err(|cause| Unsolved::Unsplit(prime.p.clone(), cause))
        };
        let mut orders: Vec<LocalOrder> = rest.primes.iter().map(order).collect::<Result<_, _>>()?;
        // A prime that allows no x is the whole answer, however hard the others are.
        if let Some(failing) = orders.iter().position(|it| !power_mod(b, &it.mod_p, it.base.p()).is_one()) {
            orders = vec![orders.swap_remove(failing)];
        } else if let Some(factor) = orders.iter().flat_map(primes_of).find(|q| *q > largest.into()) {
            return Err(Unsolved::LargeFactor(factor));
        }
        all.joined = Some(Class { residue: BigInt::ZERO, modulus: BigInt::one() });
        for order in orders {
            let Some(so_far) = &all.joined else { break };
            let local = LocalLogarithm::of(a, b, order);
            all.joined = local.class.as_ref().and_then(|class| Meeting::of(so_far, class).class);
            all.locals.push(local);
        }
        all.found = all.joined.as_ref().map(|Class { residue, modulus }| Exponents {
            least: (residue - from).mod_floor(modulus) + from,
            period: Some(modulus.clone()),
        });
        Ok(all)
    }
}

/// Those of the order mod p, each as often as it divides it.
fn primes_of(order: &LocalOrder) -> Vec<BigInt> {
    let mut rest = order.mod_p.clone();
    let mut primes = Vec::new();
    for PrimePower { p: q, .. } in &order.factors {
        while rest.is_multiple_of(q) {
            rest /= q;
            primes.push(q.clone());
        }
    }
    primes
}

impl LocalLogarithm {
    fn of(a: &BigInt, b: &BigInt, order: LocalOrder) -> Self {
        let p = order.base.p();
        // The units mod p are cyclic, so the powers of a are the roots of y^order ≡ 1.
        let is_power = power_mod(b, &order.mod_p, p).is_one();
        let search = || logarithm(&(a % p), &(b % p), &primes_of(&order), p, by_baby_and_giant_steps);
        let mut local =
            Self { mod_p: is_power.then(search).flatten(), order, digits: Vec::new(), class: None };
        local.class = local.mod_p.clone().and_then(|x| local.lift(a, b, x));
        local
    }

    pub fn primes(&self) -> Vec<BigInt> {
        primes_of(&self.order)
    }

    fn lift(&mut self, a: &BigInt, b: &BigInt, x: BigInt) -> Option<Class> {
        let LocalOrder { base, k, mod_p, .. } = &self.order;
        let (p, q) = (base.p(), base.power(*k));
        let mut class = Class { residue: x, modulus: mod_p.clone() };
        let [mut reached, mut period] = [&class.residue, mod_p].map(|exponent| power_mod(a, exponent, &q));
        let mut here = p.clone();
        for m in 1..*k {
            progress::report(Stage::Lifting, m, *k);
            let [growth, error] = [&period - 1, &reached - b].map(|gap: BigInt| (gap / &here).mod_floor(p));
            let next = if growth.is_zero() {
                error.is_zero().then(|| class.clone())
            } else {
                let t = base.reduce(&(-&error * base.inverse(&base.reduce(&(&growth * b), 1), 1)), 1);
                reached = base.trim(reached * power_mod(&period, &t, &q), *k);
                period = power_mod(&period, p, &q);
                Some(Class { residue: &class.residue + t * &class.modulus, modulus: &class.modulus * p })
            };
            if m <= KEPT_DIGITS || next.is_none() {
                self.digits.push(Digit { m, class, growth, error, next: next.clone() });
            }
            class = next?;
            here *= p;
        }
        Some(class)
    }
}
