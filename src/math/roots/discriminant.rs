//! The discriminant of a polynomial of low degree.

use crate::math::poly::Poly;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// (−1)^(n(n−1)/2)·Res(f, f′)/a_n, for a degree n ≥ 1. It takes about 3n³ long products.
pub fn discriminant(f: &Poly) -> BigInt {
    let n = f.degree();
    let slope = f.derivative();
    let shifted = |g: &Poly, shift: usize| -> Vec<BigInt> {
        let entry = |column: usize| (g.degree() + shift).checked_sub(column).map(|i| g.coefficient(i));
        (0..2 * n - 1).map(|column| entry(column).unwrap_or_default()).collect()
    };
    let sylvester =
        (0..n - 1).map(|shift| shifted(f, shift)).chain((0..n).map(|shift| shifted(&slope, shift)));
    let quotient = determinant(sylvester.collect()) / f.leading();
    if n % 4 < 2 { quotient } else { -quotient }
}

/// Bareiss's elimination, in which every division is exact.
fn determinant(mut rows: Vec<Vec<BigInt>>) -> BigInt {
    let mut last_pivot = BigInt::one();
    let mut is_negated = false;
    for column in 0..rows.len() {
        let Some(found) = (column..rows.len()).find(|&row| !rows[row][column].is_zero()) else {
            return BigInt::ZERO;
        };
        rows.swap(column, found);
        is_negated ^= found != column;
        let pivot = rows[column].clone();
        for row in &mut rows[column + 1..] {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot) {
                *entry = (&*entry * &pivot[column] - &factor * above) / &last_pivot;
            }
        }
        last_pivot = pivot[column].clone();
    }
    if is_negated { -last_pivot } else { last_pivot }
}
