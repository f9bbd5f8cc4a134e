//! Dixon's p-adic lifting for A·X = B over the integers.

use super::Matrix;
use super::product::{SLICE_BITS, Sliced};
use crate::cast::Fit;
use crate::math::arith::{Base, product};
use crate::math::padic::reconstruct;
use crate::math::progress::{self, Stage};
use hensel_kernels::{from_radix, signed_dot};
use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed, ToPrimitive};

/// Every entry of the answer is a fraction within these.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub numerators: BigInt,
    pub denominators: BigInt,
}

impl Bounds {
    /// Hadamard's inequality on the determinants of Cramer's rule. No column of A may be zero.
    pub fn hadamard(a: &Matrix<BigInt>, b: &Matrix<BigInt>) -> Self {
        let squares = |m: &Matrix<BigInt>| -> Vec<BigInt> {
            (0..m.columns).map(|j| (0..m.rows).map(|i| m.at(i, j).pow(2)).sum()).collect()
        };
        let lengths = squares(a);
        debug_assert!(lengths.iter().all(Signed::is_positive), "no column of A is zero");
        let shortest = lengths.iter().min().cloned().unwrap_or_else(BigInt::one);
        let volume = product(lengths);
        let longest = squares(b).into_iter().max().unwrap_or_default();
        Self {
            numerators: (&volume / shortest * longest).sqrt().max(BigInt::one()),
            denominators: volume.sqrt(),
        }
    }

    /// The least M with p^M above twice the product of the bounds, so that reconstruction is unique.
    pub fn digits(&self, base: &Base) -> usize {
        base.digits_above(&(2 * &self.numerators * &self.denominators))
    }
}

/// Yields the matrices of digits X₀, X₁, …, with X_i = C·R_i mod p and R_(i+1) = (R_i − A·X_i)/p.
pub struct Lifting<'a> {
    a: Sliced<'a>,
    inverse: Sliced<'a>,
    base: &'a Base,
    pub residual: Matrix<BigInt>,
}

impl<'a> Lifting<'a> {
    pub fn new(
        a: &'a Matrix<BigInt>,
        inverse: &'a Matrix<BigInt>,
        base: &'a Base,
        b: Matrix<BigInt>,
    ) -> Self {
        Self { a: Sliced::new(a), inverse: Sliced::new(inverse), base, residual: b }
    }

    pub fn next_digits(&mut self) -> Matrix<BigInt> {
        let reduce = |x: &BigInt| self.base.reduce(x, 1);
        let digits = self.inverse.times(&self.residual.map(reduce)).map(reduce);
        for (rest, part) in self.residual.entries.iter_mut().zip(self.a.times(&digits).entries) {
            *rest -= part;
            *rest /= self.base.p();
        }
        digits
    }

    /// X mod p^count.
    pub fn residues(mut self, count: usize) -> Matrix<BigInt> {
        if let Some(residues) = self.residues_in_words(count) {
            return residues;
        }
        let mut sum = self.residual.map(|_| BigInt::ZERO);
        let mut power = BigInt::one();
        for done in 0..count {
            progress::report(Stage::Lifting, done, count);
            let digits = progress::quietly(|| self.next_digits());
            sum.entries.iter_mut().zip(digits.entries).for_each(|(sum, digit)| *sum += digit * &power);
            power *= self.base.p();
        }
        sum
    }

    /// The same steps in machine words, a column at a time, where the numbers are short enough.
    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below p")]
    fn residues_in_words(&self, count: usize) -> Option<Matrix<BigInt>> {
        let p = self.base.p().to_i64().filter(|p| *p < 1 << SLICE_BITS)?;
        let a = self.a.as_words()?;
        let inverse = self.inverse.as_words()?;
        let size = self.residual.rows;
        // A row of A times a column of digits is below 2^62, so no residual will overflow.
        let short = |x: &BigInt| x.to_i64().filter(|_| x.bits() < 62);
        let mut residuals: Vec<i64> =
            self.residual.transposed().entries.iter().map(short).collect::<Option<_>>()?;
        let mut entries = Vec::with_capacity(residuals.len());
        for (done, residual) in residuals.chunks_exact_mut(size).enumerate() {
            progress::report(Stage::Lifting, done, self.residual.columns);
            let mut expansions = vec![Vec::with_capacity(count); size];
            for _ in 0..count {
                let reduced: Vec<i32> = residual.iter().map(|x| x.rem_euclid(p) as i32).collect();
                let digit = |row: &[i32]| signed_dot(row, &reduced).rem_euclid(p) as i32;
                let digits: Vec<i32> = inverse.chunks_exact(size).map(digit).collect();
                for (i, row) in a.chunks_exact(size).enumerate() {
                    residual[i] = (residual[i] - signed_dot(row, &digits)) / p;
                    expansions[i].push(digits[i].cast_unsigned());
                }
            }
            entries.extend(
                expansions.iter().map(|digits| BigInt::new(Sign::Plus, from_radix(digits, p.fit::<u32>()))),
            );
        }
        Some(Matrix { rows: self.residual.columns, columns: size, entries }.transposed())
    }
}

/// Residues mod p^count as numerators over one denominator, a multiple of `known`.
///
/// Nearly every entry is whole once it is multiplied by the denominator so far, and needs no Euclid.
/// `bounds` must hold for `known` times each entry.
pub fn over_common_denominator(
    residues: &Matrix<BigInt>,
    base: &Base,
    count: usize,
    bounds: &Bounds,
    known: BigInt,
) -> (Matrix<BigInt>, BigInt) {
    let mut denominator = known;
    let mut numerators: Vec<BigInt> = Vec::new();
    for residue in &residues.entries {
        progress::report(Stage::Reconstructing, numerators.len(), residues.entries.len());
        let scaled = base.balance(&(residue * &denominator), count);
        if scaled.magnitude() <= bounds.numerators.magnitude() {
            numerators.push(scaled);
            continue;
        }
        let found = reconstruct(
            &base.reduce(&scaled, count),
            &base.power(count),
            &bounds.numerators,
            &bounds.denominators,
        );
        let found = found.expect("Hadamard's bounds hold");
        numerators.iter_mut().for_each(|earlier| *earlier *= &found.denominator);
        numerators.push(found.numerator);
        denominator *= found.denominator;
    }
    (Matrix { rows: residues.rows, columns: residues.columns, entries: numerators }, denominator)
}
