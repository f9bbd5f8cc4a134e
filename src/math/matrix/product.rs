//! Products of integer matrices, done in machine words.

use super::Matrix;
use crate::cast::Fit;
use crate::math::progress::{self, Stage};
use hensel_kernels::signed_dot;
use num_bigint::BigInt;
use num_traits::Signed;

/// 256 products of two such slices add up within an i64.
pub const SLICE_BITS: u64 = 27;
const LONGEST_SUM: usize = 256;
/// When both factors have more slices than this, multiplying the entries whole is faster.
const MOST_SLICES: usize = 6;

/// A matrix cut into slices of words, ready to be the left factor of many products.
pub struct Sliced<'a> {
    whole: &'a Matrix<BigInt>,
    slices: Vec<Vec<i32>>,
}

impl<'a> Sliced<'a> {
    pub fn new(whole: &'a Matrix<BigInt>) -> Self {
        Self { whole, slices: slices(whole, false) }
    }

    /// Row by row, if each entry is one slice and the product of a row with another such stays within an i64.
    pub fn as_words(&self) -> Option<&[i32]> {
        (self.slices.len() == 1 && self.whole.columns <= LONGEST_SUM).then(|| &self.slices[0][..])
    }

    pub fn times(&self, right: &Matrix<BigInt>) -> Matrix<BigInt> {
        debug_assert!(self.whole.columns == right.rows);
        let rows = self.whole.rows;
        let inner = self.whole.columns;
        if self.slices.len().min(slice_count(right)) > MOST_SLICES || inner > LONGEST_SUM {
            return Matrix::from_fn(rows, right.columns, |i, j| {
                progress::report(Stage::Checking, i, rows);
                (0..inner).map(|k| self.whole.at(i, k) * right.at(k, j)).sum()
            });
        }
        let columns = slices(right, true);
        let places = self.slices.len() + columns.len() - 1;
        Matrix::from_fn(rows, right.columns, |i, j| {
            let place_sum = |place: usize| -> i128 {
                let pairs = (place + 1).saturating_sub(columns.len())..self.slices.len().min(place + 1);
                pairs
                    .map(|s| {
                        i128::from(signed_dot(
                            &self.slices[s][i * inner..][..inner],
                            &columns[place - s][j * inner..][..inner],
                        ))
                    })
                    .sum()
            };
            let mut sum = BigInt::from(place_sum(places - 1));
            for place in (0..places - 1).rev() {
                sum <<= SLICE_BITS;
                sum += place_sum(place);
            }
            sum
        })
    }
}

fn slice_count(matrix: &Matrix<BigInt>) -> usize {
    matrix.entries.iter().map(BigInt::bits).max().unwrap_or(0).div_ceil(SLICE_BITS).max(1).fit::<usize>()
}

/// Every slice has the sign of its entry.
fn slices(matrix: &Matrix<BigInt>, by_columns: bool) -> Vec<Vec<i32>> {
    let mut slices = vec![vec![0; matrix.entries.len()]; slice_count(matrix)];
    for (index, entry) in matrix.entries.iter().enumerate() {
        let place =
            if by_columns { index % matrix.columns * matrix.rows + index / matrix.columns } else { index };
        let mut words = entry.iter_u32_digits();
        let mut buffer = 0u64;
        let mut held = 0;
        for slice in &mut slices {
            if held < SLICE_BITS {
                buffer |= u64::from(words.next().unwrap_or(0)) << held;
                held += 32;
            }
            slice[place] =
                (buffer & ((1 << SLICE_BITS) - 1)) as i32 * if entry.is_negative() { -1 } else { 1 };
            (buffer, held) = (buffer >> SLICE_BITS, held - SLICE_BITS);
        }
    }
    slices
}
