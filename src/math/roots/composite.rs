//! The roots in Z_n for a base n that is not prime. Z_n is the product of the Z_p for the primes p of n, so a root
//! is any choice of one root in each Z_p.

use super::{Root, Roots, Separated};
use crate::math::arith::{Base, PrimePower};
use crate::math::congruence::GaussWeight;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Zero;

/// What one prime of the base contributes.
pub struct Component {
    /// Those in Q_p.
    pub roots: Roots,
    /// p to this power is the prime's share of the modulus, which is the base to the number of digits.
    pub level: usize,
    /// The roots in Z_p, by their residues at `level`, rising.
    pub integral: Vec<BigInt>,
}

pub struct JoinedRoot {
    /// For each component, an index among its `integral`.
    pub choice: Vec<usize>,
    /// Its lowest digits, as one number.
    pub residue: BigInt,
}

pub struct CompositeRoots {
    pub base: Base,
    pub digits: usize,
    pub components: Vec<Component>,
    /// By their digits, from the lowest.
    pub roots: Vec<JoinedRoot>,
}

impl Component {
    fn of(
        f: &Separated,
        PrimePower { p, k, .. }: PrimePower,
        digits: usize,
        most: usize,
    ) -> Result<Self, BigInt> {
        let level = k * digits;
        let roots = Roots::of(f, Base::new(p), level, |count| count <= most).map_err(BigInt::from)?;
        let residue = |root: &Root| roots.base.reduce(&root.isolated.residue(&roots.base, level), level);
        let integral =
            roots.roots.iter().filter(|root| root.is_integral()).map(residue).collect::<Vec<_>>().sorted();
        Ok(Self { roots, level, integral })
    }

    pub fn weight(&self, modulus: &BigInt) -> GaussWeight {
        GaussWeight::of_prime_power(modulus, &self.roots.base, self.level)
    }
}

impl CompositeRoots {
    /// `primes` are those of the base. Refuses, with their number, where there are more than `most` roots.
    pub fn of(
        f: &Separated,
        base: Base,
        primes: Vec<PrimePower>,
        digits: usize,
        most: usize,
    ) -> Result<Self, BigInt> {
        let components = primes.into_iter().map(|prime| Component::of(f, prime, digits, most));
        let components: Vec<Component> = components.collect::<Result<_, _>>()?;
        let count: BigInt =
            components.iter().map(|component| BigInt::from(component.integral.len())).product();
        if count > most.into() {
            return Err(count);
        }
        let modulus = base.power(digits);
        let start = (!count.is_zero()).then(|| JoinedRoot { choice: Vec::new(), residue: BigInt::ZERO });
        let roots = components.iter().fold(Vec::from_iter(start), |so_far, component| {
            let weight = component.weight(&modulus).value();
            let extend = |root: &JoinedRoot, index: usize| JoinedRoot {
                choice: [&root.choice[..], &[index]].concat(),
                residue: base.reduce(&(&root.residue + &weight * &component.integral[index]), digits),
            };
            let choices = |root| (0..component.integral.len()).map(move |index| (root, index));
            so_far.iter().flat_map(choices).map(|(root, index)| extend(root, index)).collect()
        });
        let by_digits = |a: &JoinedRoot, b: &JoinedRoot| {
            let first_difference = base.valuation(&(&a.residue - &b.residue), digits) + 1;
            base.reduce(&a.residue, first_difference).cmp(&base.reduce(&b.residue, first_difference))
        };
        Ok(Self { roots: roots.sorted_by(by_digits), base, digits, components })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::factorise;
    use crate::math::poly::Poly;
    use crate::math::testing::{big, config};
    use proptest::{collection::vec, prelude::*, sample::select};
    use std::collections::BTreeSet;

    /// The two lowest digits of the roots mod n^depth, by trying every digit.
    fn naive(f: &Poly, base: &Base, depth: usize) -> BTreeSet<BigInt> {
        fn lifts(f: &Poly, base: &Base, x: BigInt, level: usize, depth: usize) -> bool {
            let digits = 0..u8::try_from(base.p()).unwrap();
            let mut next = digits.map(|digit| &x + base.shift_up(&big(digit), level));
            base.divides(level, &f.value(&x))
                && (level == depth || next.any(|y| lifts(f, base, y, level + 1, depth)))
        }
        let starts = (0..u32::try_from(&*base.power(2)).unwrap()).map(big);
        starts.filter(|x| lifts(f, base, x.clone(), 2, depth)).collect()
    }

    proptest! {
        #![proptest_config(config(60))]

        #[test]
        fn they_are_the_residues_that_go_on_lifting(
            n in select(&[4, 6, 10, 12, 15]),
            coefficients in vec(-4..5i64, 3..5),
        ) {
            let f = Poly::new(coefficients.into_iter().map(big).collect());
            // The search would take too long through the many roots of a repeated or a common factor.
            let is_primitive = !f.is_zero() && f.primitive_part().leading() == f.leading();
            if !is_primitive || Separated::of(f.clone()).has_repeated_factor() {
                return Ok(());
            }
            let base = Base::new(big(n));
            let primes = factorise(&[(big(n), 1)], 1000, 64).unwrap();
            let found = CompositeRoots::of(&Separated::of(f.clone()), base.clone(), primes, 2, 100).unwrap();
            let residues: BTreeSet<BigInt> = found.roots.iter().map(|root| root.residue.clone()).collect();
            prop_assert_eq!(residues, naive(&f, &base, 12));
            prop_assert!(found.roots.is_sorted_by_key(|root| base.digits(&root.residue, 2)));
        }
    }
}
