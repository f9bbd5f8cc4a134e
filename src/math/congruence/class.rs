//! Residue classes, and how those of coprime moduli meet.

use super::Disc;
use crate::math::arith::Base;
use num_bigint::BigInt;
use num_traits::One;

/// The integers x ≡ `residue` (mod `modulus`), where 0 ≤ `residue` < `modulus`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Class {
    /// The least non-negative member.
    pub residue: BigInt,
    /// A positive divisor of the modulus of the congruence.
    pub modulus: BigInt,
}

impl Class {
    pub(crate) fn everything() -> Self {
        Self { residue: BigInt::ZERO, modulus: BigInt::one() }
    }

    pub(crate) fn of_disc(disc: &Disc, base: &Base) -> Self {
        Self { residue: disc.centre.clone(), modulus: (*base.power(disc.depth)).clone() }
    }

    /// The members that lie in a disc. `inverse` is 1/modulus mod p^depth.
    pub(super) fn meet(&self, disc: &Disc, base: &Base, inverse: &BigInt) -> Self {
        debug_assert!(base.divides(disc.depth, &(&self.modulus * inverse - 1)));
        let gap = &disc.centre - base.trim(self.residue.clone(), disc.depth);
        Self {
            residue: &self.residue + &self.modulus * base.reduce(&(gap * inverse), disc.depth),
            modulus: base.shift_up(&self.modulus, disc.depth),
        }
    }

    /// The class common to discs of distinct primes.
    pub(crate) fn common<'a>(discs: impl Iterator<Item = (Disc, &'a Base)>) -> Self {
        discs.fold(Self::everything(), |class, (disc, base)| {
            class.meet(&disc, base, &base.inverse(&class.modulus, disc.depth))
        })
    }
}
