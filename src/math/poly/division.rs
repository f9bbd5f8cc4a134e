//! Division with remainder in (Z/n)[x], and Euclid's algorithm.

use super::modular::{PolyRing, Residues, trimmed};
use crate::math::arith::Ring;

/// A division by Newton's iteration costs about this many products of its own size.
const PRODUCTS_IN_A_DIVISION: u64 = 4;

impl<R: Ring> PolyRing<R> {
    pub fn quotient(&self, a: Residues<R>, divisor: &[R::Element]) -> Residues<R> {
        let (quotient, _) = self.divide(a, divisor);
        quotient
    }

    pub fn remainder(&self, a: Residues<R>, divisor: &[R::Element]) -> Residues<R> {
        let (_, remainder) = self.divide(a, divisor);
        remainder
    }

    /// By a divisor whose leading coefficient is a unit: (quotient, remainder).
    pub fn divide(&self, mut rest: Residues<R>, divisor: &[R::Element]) -> (Residues<R>, Residues<R>) {
        let (leading, lower) = divisor.split_last().expect("the divisor is not zero");
        let scalars = &self.scalars;
        let degree = lower.len();
        let Some(count @ 1..) = rest.len().checked_sub(degree) else { return (Vec::new(), trimmed(rest)) };
        let sparse = self.sparse_terms(lower);
        let products =
            count as u64 * sparse.as_ref().map_or(degree, |terms| terms.len() * R::DOT_GAIN) as u64;
        if self.transform_pays(products / PRODUCTS_IN_A_DIVISION, rest.len()) {
            return self.divide_with(&rest, divisor, &self.reciprocal(divisor, count));
        }
        let scale = (*leading != scalars.one()).then(|| scalars.inverse(leading));
        let scaled =
            |c: R::Element| scale.as_ref().map_or_else(|| c.clone(), |scale| scalars.multiply(&c, scale));
        if let Some(terms) = sparse {
            for shift in (0..count).rev() {
                let digit = scaled(std::mem::take(&mut rest[shift + degree]));
                self.add_multiple(&mut rest[shift..], &terms, &scalars.negate(&digit));
                rest[shift + degree] = digit;
            }
        } else {
            // The quotient grows in the top of `rest`. Each coefficient waits for all that is taken off it.
            let reversed: Residues<R> = lower.iter().rev().cloned().collect();
            for place in (0..rest.len()).rev() {
                let left = scalars
                    .subtract(&rest[place], &self.coefficient_of_product(&reversed, &rest[degree..], place));
                rest[place] = if place < degree { left } else { scaled(left) };
            }
        }
        (trimmed(rest.split_off(degree)), trimmed(rest))
    }

    /// The first `count` terms of 1/f as a series in 1/x, by Newton's iteration y ← y + y(1 − fy).
    pub(super) fn reciprocal(&self, f: &[R::Element], count: usize) -> Residues<R> {
        let reversed: Residues<R> = f.iter().rev().take(count).cloned().collect();
        let mut series = vec![self.scalars.inverse(&reversed[0])];
        for halvings in (0..count.next_power_of_two().ilog2()).rev() {
            let error = self.part_of_product(&reversed, &series, series.len()..count.div_ceil(1 << halvings));
            let correction = self.part_of_product(&error, &series, 0..error.len());
            series.extend(correction.iter().map(|c| self.scalars.negate(c)));
        }
        series
    }

    /// Two products in place of a long division. `reciprocal` has at least as many terms as the quotient.
    pub(super) fn divide_with(
        &self,
        a: &[R::Element],
        divisor: &[R::Element],
        reciprocal: &[R::Element],
    ) -> (Residues<R>, Residues<R>) {
        let degree = divisor.len() - 1;
        let top: Residues<R> = a[degree..].iter().rev().cloned().collect();
        let mut quotient = self.part_of_product(&top, reciprocal, 0..top.len());
        quotient.reverse();
        let remainder = self.subtract(&a[..degree], &self.part_of_product(&quotient, divisor, 0..degree));
        (trimmed(quotient), remainder)
    }

    /// The monic gcd over a field.
    pub fn gcd(&self, mut a: Residues<R>, mut b: Residues<R>) -> Residues<R> {
        while !b.is_empty() {
            let remainder = self.remainder(a, &b);
            a = std::mem::replace(&mut b, remainder);
        }
        self.monic(&a)
    }

    /// The inverse of a modulo a coprime g, over a field, by the extended Euclidean algorithm.
    pub fn inverse_mod(&self, a: Residues<R>, g: &[R::Element]) -> Residues<R> {
        // Always r ≡ t·a (mod g), and so for the next pair.
        let (mut r, mut next_r) = (g.to_vec(), self.remainder(a, g));
        let (mut t, mut next_t) = (Vec::new(), vec![self.scalars.one()]);
        while !next_r.is_empty() {
            let (quotient, remainder) = self.divide(r, &next_r);
            let multiplier = self.subtract(&t, &self.multiply(&quotient, &next_t));
            r = std::mem::replace(&mut next_r, remainder);
            t = std::mem::replace(&mut next_t, multiplier);
        }
        debug_assert!(r.len() == 1, "a is coprime to g");
        self.multiply(&t, &[self.scalars.inverse(&r[0])])
    }
}
