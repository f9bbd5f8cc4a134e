//! Sums, differences and products of matrices, worked on Hensel codes.

use super::product::Sliced;
use super::system::default_primes;
use super::{Bounds, Matrix};
use crate::math::arith::{Base, Fraction, primes_from};
use crate::math::padic::reconstruct;
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// A result within this many bits gets a small prime, whose digits a student can follow.
const SMALL_BITS: u64 = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Combination {
    Sum,
    Difference,
    Product,
}

#[derive(Debug)]
pub struct Coded {
    pub base: Base,
    pub bounds: Bounds,
    pub digits: usize,
    /// The codes of A, of B and of the result, as residues mod p^digits.
    pub codes: [Matrix<BigInt>; 3],
    pub result: Matrix<Fraction>,
}

impl Coded {
    /// The sizes must fit, and `bounds` must be those of `Bounds::of_combination`.
    /// If the prime asked for divides a denominator, the error is one that does not.
    pub fn combine(
        how: Combination,
        [a, b]: [&Matrix<Fraction>; 2],
        bounds: Bounds,
        prime: Option<&BigInt>,
    ) -> Result<Self, BigInt> {
        assert!(match how {
            Combination::Product => a.columns == b.rows,
            Combination::Sum | Combination::Difference => (a.rows, a.columns) == (b.rows, b.columns),
        });
        let fits = |p: &BigInt| a.entries.iter().chain(&b.entries).all(|x| !(&x.denominator % p).is_zero());
        let p = match prime {
            Some(p) if !fits(p) => return Err(primes_from(p.clone(), 1).find(fits).unwrap_or_default()),
            Some(p) => p.clone(),
            None => default_primes(bounds.numerators.bits() + bounds.denominators.bits() <= SMALL_BITS)
                .find(fits)
                .unwrap_or_default(),
        };
        let base = Base::new(p);
        let digits = bounds.digits(&base);
        let [left, right] = [a, b].map(|matrix| matrix.map(|x| x.residue(&base, digits)));
        let combined = match how {
            Combination::Sum => Matrix::from_fn(a.rows, a.columns, |i, j| left.at(i, j) + right.at(i, j)),
            Combination::Difference => {
                Matrix::from_fn(a.rows, a.columns, |i, j| left.at(i, j) - right.at(i, j))
            }
            Combination::Product => Sliced::new(&left).times(&right),
        };
        let combined = combined.map(|x| base.reduce(x, digits));
        let result = Matrix::from_fn(combined.rows, combined.columns, |i, j| {
            progress::report(Stage::Reconstructing, i, combined.rows);
            reconstruct(combined.at(i, j), &base.power(digits), &bounds.numerators, &bounds.denominators)
                .expect("the bounds are proven")
        });
        Ok(Self { base, bounds, digits, codes: [left, right, combined], result })
    }
}

impl Bounds {
    /// a/b ± c/d = (ad ± bc)/bd. For a product, each row of A and each column of B is put over one denominator.
    pub fn of_combination(how: Combination, a: &Matrix<Fraction>, b: &Matrix<Fraction>) -> Self {
        let largest = |values: &mut dyn Iterator<Item = BigInt>| {
            values.fold(BigInt::one(), |most, x| most.max(x.abs()))
        };
        if how != Combination::Product {
            let pairs = || a.entries.iter().zip(&b.entries);
            return Self {
                numerators: largest(
                    &mut pairs().map(|(x, y)| {
                        x.numerator.abs() * &y.denominator + y.numerator.abs() * &x.denominator
                    }),
                ),
                denominators: largest(&mut pairs().map(|(x, y)| &x.denominator * &y.denominator)),
            };
        }
        let [(top, bottom), (other_top, other_bottom)] = [a, &b.transposed()].map(|matrix| {
            let scales = matrix.row_denominators();
            // One entry at a time, since together they may pass the limit that these bounds are to check.
            let mut cleared = scales.iter().enumerate().flat_map(|(i, scale)| {
                matrix.row(i).iter().map(move |x| &x.numerator * (scale / &x.denominator))
            });
            (largest(&mut cleared), largest(&mut scales.into_iter()))
        });
        Self { numerators: top * other_top * a.columns, denominators: bottom * other_bottom }
    }
}
