//! A system for any modulus: one count for each prime, joined by the Chinese remainder theorem.

use super::effort::{Beyond, Bounds};
use super::{Condition, Conditions, Counting, Multivariate, Point};
use crate::math::arith::{Base, PrimePower, power, product};
use crate::math::congruence::GaussWeight;
use crate::math::linear::Rows;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Zero;
use std::cell::OnceCell;

/// In points tried.
const BRIEF_SEARCH: u64 = 1 << 21;

pub struct PrimePart {
    pub k: usize,
    /// The congruences whose modulus has this prime, and the place of each among them all.
    pub system: Conditions,
    pub places: Vec<usize>,
    pub counting: Counting,
    pub count: BigInt,
}

pub struct Joined {
    pub n: BigInt,
    /// By rising primes. Where there is no solution, only the least prime power that has none.
    pub parts: Vec<PrimePart>,
    pub count: BigInt,
    listed: usize,
    solutions: OnceCell<Option<Rows>>,
}

impl PrimePart {
    fn of(
        system: Conditions,
        places: Vec<usize>,
        count: &dyn Fn(&Conditions) -> Result<Counting, Beyond>,
    ) -> Result<Self, Beyond> {
        let k = system.level();
        let counting = count(&system)?;
        Ok(Self { k, count: counting.count(k), system, places, counting })
    }

    /// For a part with no solution, that of the lowest power with none. Any higher power has none too.
    fn lowest(mut self, count: &dyn Fn(&Conditions) -> Result<Counting, Beyond>) -> Result<Self, Beyond> {
        let mut solvable = 0;
        while solvable + 1 < self.k {
            let level = (2 * solvable + 1).min(solvable.midpoint(self.k));
            let lower = Self::of(self.system.up_to(level), self.places.clone(), count)?;
            if lower.count.is_zero() { self = lower } else { solvable = level }
        }
        Ok(self)
    }

    /// `None` where there are more than `listed`, or where it would take a second long search.
    pub fn solutions_mod_p(&self, listed: usize) -> Option<Rows> {
        if self.k == 1 {
            return self.counting.solutions(1, listed);
        }
        let brief = Bounds { points: BRIEF_SEARCH, branches: 0, work: 0 };
        Counting::of(&self.system.up_to(1), self.counting.unknowns, self.base(), listed, brief)
            .ok()?
            .solutions(1, listed)
    }

    /// Whether p divides no congruence as a whole.
    pub fn is_undivided(&self) -> bool {
        self.counting.branches[0].system.weight() == self.system.weight()
    }

    pub fn base(&self) -> &Base {
        &self.counting.base
    }

    /// p^k.
    pub fn modulus(&self) -> BigInt {
        self.base().power(self.k).as_ref().clone()
    }
}

impl Joined {
    /// Each congruence is f ≡ 0 with a modulus, and `primes` are those of the least common multiple of the moduli.
    /// An error names the prime at which a limit is passed.
    pub fn solve(
        congruences: &[(Multivariate, BigInt)],
        unknowns: usize,
        primes: &[PrimePower],
        listed: usize,
        bounds: Bounds,
    ) -> Result<Self, (BigInt, Beyond)> {
        let part = |PrimePower { p, k, .. }: &PrimePower| {
            let base = Base::new(p.clone());
            let count = |system: &Conditions| Counting::of(system, unknowns, &base, listed, bounds);
            let each = congruences.iter().map(|(f, n)| Condition { k: base.valuation(n, *k), f: f.clone() });
            let (places, system) = each.enumerate().filter(|(_, condition)| condition.k > 0).unzip();
            let part = PrimePart::of(Conditions(system), places, &count)?;
            if part.count.is_zero() { part.lowest(&count) } else { Ok(part) }
        };
        // The greatest prime is the likeliest to be refused, and that should come at once.
        let each = primes.iter().rev().map(|prime| part(prime).map_err(|cause| (prime.p.clone(), cause)));
        let mut parts = each.collect::<Result<Vec<PrimePart>, _>>()?;
        parts.reverse();
        let count = product(parts.iter().map(|part| part.count.clone()));
        if count.is_zero() {
            parts = parts
                .into_iter()
                .filter(|it| it.count.is_zero())
                .min_by_key(PrimePart::modulus)
                .into_iter()
                .collect();
        }
        let n = product(primes.iter().map(|prime| power(&prime.p, prime.k)));
        Ok(Self { n, parts, count, listed, solutions: OnceCell::new() })
    }

    pub fn weight(&self, part: &PrimePart) -> GaussWeight {
        GaussWeight::of_prime_power(&self.n, part.base(), part.k)
    }

    /// In lexicographic order, if they are few enough.
    pub fn solutions(&self, unknowns: usize) -> Option<&Rows> {
        let list = || {
            let mut all = vec![vec![BigInt::ZERO; unknowns]; usize::from(!self.count.is_zero())];
            for part in self.parts.iter().filter(|_| !self.count.is_zero()) {
                let weight = self.weight(part).value();
                let own = part.counting.solutions(part.k, self.listed)?;
                let join = |x: &Point, y: &Point| {
                    x.iter().zip(y).map(|(x, y)| (x + y * &weight) % &self.n).collect()
                };
                all = all.iter().flat_map(|x| own.iter().map(move |y| join(x, y))).collect();
            }
            Some(all.sorted())
        };
        self.solutions.get_or_init(|| (self.count <= self.listed.into()).then(list).flatten()).as_ref()
    }
}
