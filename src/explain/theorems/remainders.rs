//! The Chinese remainder theorem.

use crate::document::{Atom, Formula, Text, text};
use crate::explain::shared::notation::number;
use crate::math::arith::{gcd, product};
use crate::math::congruence::SolutionSet;
use num_bigint::BigInt;
use num_traits::One;

/// Moduli of which no two share a factor.
pub struct CoprimeModuli(Vec<BigInt>);

impl CoprimeModuli {
    pub fn of(moduli: Vec<BigInt>) -> Option<Self> {
        let is_coprime =
            |index: usize| moduli[..index].iter().all(|other| gcd(other, &moduli[index]).is_one());
        (1..moduli.len()).all(is_coprime).then_some(Self(moduli))
    }

    pub fn product(&self) -> BigInt {
        product(self.0.iter().cloned())
    }

    fn joined(&self, sign: char) -> Formula {
        Formula::join(self.0.iter().map(number), &[Atom::Sign(sign)])
    }

    pub fn premise(&self) -> Text {
        text!("The moduli #listed are pairwise coprime.", listed = self.joined(','))
    }

    /// Of powers of the moduli.
    pub fn choices_join(&self) -> Text {
        text!("By the Chinese remainder theorem each choice of one root for each prime joins to one root.")
    }

    /// `counts` is the product of the numbers of solutions in several unknowns.
    pub fn points_join(&self, counts: &Formula, total: &BigInt) -> Text {
        text!(
            "By the Chinese remainder theorem, used on each unknown, one solution for each of the moduli #listed joins \
             to exactly one mod #n. So the counts multiply: $#counts = #total$.",
            listed = self.joined(','),
            n = self.product(),
            counts,
            total
        )
    }

    pub fn one_solution(&self) -> Text {
        text!(
            "#premise So by the Chinese remainder theorem there is exactly one solution mod $N = \
             #multiplied = #n$.",
            premise = self.premise(),
            multiplied = self.joined('·'),
            n = self.product()
        )
    }
}

/// A modulus that is a product of powers of two or more different primes.
pub struct DistinctPrimes(());

impl DistinctPrimes {
    pub fn of(all: &SolutionSet) -> Option<Self> {
        let are_distinct = all.parts.is_sorted_by(|a, b| a.base.p() < b.base.p());
        (all.parts.len() > 1 && are_distinct).then_some(Self(()))
    }

    pub fn heading(&self) -> Text {
        text!("Joining by the Chinese remainder theorem")
    }

    pub fn counts_multiply(&self, counts: Formula) -> Text {
        text!(
            "By the Chinese remainder theorem each choice of one root for each prime gives one solution, so \
             the counts #counts multiply.",
            counts
        )
    }

    /// Of a root for one of the prime powers.
    pub fn not_yet_joined(&self, q: Formula) -> Text {
        text!(
            "It is a root mod #q, but it still has to be joined with the other primes by the Chinese \
             remainder theorem.",
            q
        )
    }
}
