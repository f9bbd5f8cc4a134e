//! A system of congruences modulo powers of one prime, and the simpler systems that it leads to.

use super::effort::{Beyond, Effort};
use super::{Exponents, Multivariate};
use crate::math::arith::Base;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;

/// f ≡ 0 (mod p^k).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition {
    pub k: usize,
    pub f: Multivariate,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Conditions(pub Vec<Condition>);

impl Condition {
    /// Divided by all the powers of p that it holds, and with least residues. `None` if it always holds.
    fn primitive(&self, base: &Base) -> Option<Self> {
        let content = self.f.terms().iter().fold(self.k, |least, (_, c)| base.valuation(c, least));
        let k = self.k - content;
        (k > 0).then(|| Self { k, f: self.f.map(|c| base.reduce(&base.shift_down(c, content), k)) })
    }

    /// The terms that are left mod p.
    fn unit_terms<'a>(&'a self, base: &'a Base) -> impl Iterator<Item = &'a (Exponents, BigInt)> {
        self.f.terms().iter().filter(|(_, c)| !base.divides(1, c))
    }

    /// The term by which `other` is to be multiplied and added, to remove the highest term that it can mod p.
    fn reducer(&self, other: &Self, base: &Base) -> Option<Multivariate> {
        let (leading, unit) = other.unit_terms(base).next()?;
        self.unit_terms(base).find_map(|(exponents, c)| {
            let quotient = exponents.iter().zip(leading).map(|(own, its)| own.checked_sub(*its));
            Some(Multivariate::new(vec![(quotient.collect::<Option<_>>()?, -c * base.inverse(unit, self.k))]))
        })
    }
}

impl Conditions {
    /// The greatest k. Whether a point is a solution depends only on its residues mod p to that power.
    pub fn level(&self) -> usize {
        self.0.iter().map(|condition| condition.k).max().unwrap_or(0)
    }

    /// The sum of the k, which every substitution lowers.
    pub fn weight(&self) -> usize {
        self.0.iter().map(|condition| condition.k).sum()
    }

    /// What they say mod p^level.
    pub fn up_to(&self, level: usize) -> Self {
        Self(self.0.iter().map(|Condition { k, f }| Condition { k: level.min(*k), f: f.clone() }).collect())
    }

    /// With the same solutions, and none of them 0 mod p.
    pub fn primitive(&self, base: &Base) -> Self {
        Self(self.0.iter().filter_map(|condition| condition.primitive(base)).collect())
    }

    /// With a + p·x in place of each of these unknowns x.
    pub(super) fn shifted(
        &self,
        unknowns: &[usize],
        point: &[BigInt],
        base: &Base,
        effort: &mut Effort,
    ) -> Result<Self, Beyond> {
        let mut all = self.0.clone();
        for Condition { k, f } in &mut all {
            let q = base.power(*k);
            for (&unknown, a) in unknowns.iter().zip(point) {
                effort.form(
                    f.terms().iter().map(|(exponents, _)| (exponents[unknown] + 1).min(*k) as u64).sum(),
                    q.bits(),
                )?;
                *f = f.shifted(unknown, a, base.p(), *k, &q);
            }
        }
        Self(all).primitive(base).independent(base, effort)
    }

    /// Each divided by the others mod p, as far as their moduli allow. A congruence that follows from the others would
    /// make every point singular.
    fn independent(self, base: &Base, effort: &mut Effort) -> Result<Self, Beyond> {
        let mut all = self.0;
        loop {
            all = all.sorted_by(|a, b| b.k.cmp(&a.k));
            let mut pairs = (0..all.len()).flat_map(|later| (0..later).map(move |earlier| (later, earlier)));
            let found = pairs.find_map(|(i, j)| Some((i, j, all[i].reducer(&all[j], base)?)));
            let Some((later, earlier, term)) = found else { return Ok(Self(all)) };
            let Condition { k, f } = all.remove(later);
            effort.form((f.terms().len() + all[earlier].f.terms().len()) as u64, base.power(k).bits())?;
            if let Some(rest) = (Condition { k, f: f.plus(&term.times(&all[earlier].f)) }).primitive(base) {
                all.insert(later, rest);
            }
        }
    }
}
