//! Rational reconstruction (Wang; Kornerup and Gregory): the small fraction behind a residue.

use crate::math::arith::{Fraction, gcd};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

/// A row of the extended Euclidean algorithm on (modulus, residue). Always r ≡ t·residue.
#[derive(Clone, Debug)]
pub struct EuclidRow {
    /// The quotient that led to this row. The first two rows have none.
    pub quotient: Option<BigInt>,
    pub r: BigInt,
    pub t: BigInt,
}

/// The largest N with 2N² < modulus: at most one fraction with both terms up to N has a given residue.
pub fn unique_bound(modulus: &BigInt) -> BigInt {
    ((modulus - 1u8) / 2u8).sqrt()
}

/// The rows up to the first whose r is at most `bound`, which must be below the modulus.
pub fn euclid_rows<'a>(
    residue: &BigInt,
    modulus: &BigInt,
    bound: &'a BigInt,
) -> impl Iterator<Item = EuclidRow> + use<'a> {
    debug_assert!(bound < modulus);
    let first = EuclidRow { quotient: None, r: modulus.clone(), t: BigInt::ZERO };
    let mut before = first.clone();
    let rest = std::iter::successors(
        Some(EuclidRow { quotient: None, r: residue.clone(), t: BigInt::one() }),
        move |row| {
            (row.r > *bound).then(|| {
                let (quotient, r) = before.r.div_rem(&row.r);
                let t = &before.t - &quotient * &row.t;
                before = row.clone();
                EuclidRow { quotient: Some(quotient), r, t }
            })
        },
    );
    [first].into_iter().chain(rest)
}

/// The fraction within the bounds that has this residue. It is unique if twice their product is below
/// the modulus.
pub fn reconstruct(
    residue: &BigInt,
    modulus: &BigInt,
    numerators: &BigInt,
    denominators: &BigInt,
) -> Option<Fraction> {
    let EuclidRow { r, t, .. } = euclid_rows(residue, modulus, numerators).last()?;
    (t.abs() <= *denominators && gcd(&r, &t).is_one())
        .then(|| Fraction { numerator: r * t.signum(), denominator: t.abs() })
}
