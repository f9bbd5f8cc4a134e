//! A matrix of anything, stored by rows.

use crate::math::arith::{Fraction, lcm};
use num_bigint::BigInt;
use num_traits::One;

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    pub rows: usize,
    pub columns: usize,
    pub entries: Vec<T>,
}

impl<T> Matrix<T> {
    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        Self {
            rows,
            columns,
            entries: (0..rows * columns).map(|index| entry(index / columns, index % columns)).collect(),
        }
    }

    pub fn at(&self, row: usize, column: usize) -> &T {
        &self.entries[row * self.columns + column]
    }

    pub fn row(&self, row: usize) -> &[T] {
        &self.entries[row * self.columns..][..self.columns]
    }

    pub fn map<U>(&self, change: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix { rows: self.rows, columns: self.columns, entries: self.entries.iter().map(change).collect() }
    }
}

impl<T: Clone> Matrix<T> {
    pub fn transposed(&self) -> Self {
        Self::from_fn(self.columns, self.rows, |i, j| self.at(j, i).clone())
    }

    /// The rows of this matrix, each followed by that of another.
    pub fn beside(&self, right: &Self) -> Vec<Vec<T>> {
        (0..self.rows).map(|i| [self.row(i), right.row(i)].concat()).collect()
    }

    pub fn first_columns(&self, count: usize) -> Self {
        Self::from_fn(self.rows, self.columns.min(count), |i, j| self.at(i, j).clone())
    }
}

impl Matrix<Fraction> {
    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |i, j| Fraction::whole(u8::from(i == j).into()))
    }

    /// The least common denominator of each row.
    pub fn row_denominators(&self) -> Vec<BigInt> {
        let join = |common: BigInt, x: &Fraction| {
            if x.denominator.is_one() { common } else { lcm(&common, &x.denominator) }
        };
        (0..self.rows).map(|i| self.row(i).iter().fold(BigInt::one(), join)).collect()
    }

    /// Each row times a multiple of its denominators.
    pub fn cleared(&self, scales: &[BigInt]) -> Matrix<BigInt> {
        debug_assert!(scales.len() == self.rows);
        Matrix::from_fn(self.rows, self.columns, |i, j| {
            &self.at(i, j).numerator * (&scales[i] / &self.at(i, j).denominator)
        })
    }
}
