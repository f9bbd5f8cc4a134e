//! Square matrices mod n: the determinant, the inverse, and products.

use super::{Echelon, Operation, Rows};
use crate::math::arith::{gcd, inverse};
use crate::math::matrix::{Matrix, Sliced};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// A·X ≡ B (mod n) for a square A, by Gauss and Jordan's elimination.
pub struct Division {
    pub echelon: Echelon,
    /// Of A, as its least residue.
    pub determinant: BigInt,
    /// X, if the determinant is a unit.
    pub quotient: Option<Matrix<BigInt>>,
}

impl Division {
    pub fn of(a: &Matrix<BigInt>, b: &Matrix<BigInt>, n: &BigInt) -> Self {
        debug_assert!(a.rows == a.columns && a.rows == b.rows);
        let echelon = Echelon::towards_identity(&a.beside(b), n);
        let mut scale = BigInt::one();
        for (_, operation) in &echelon.operations {
            match operation {
                Operation::Swap(..) => scale = -scale,
                Operation::Scale { unit, .. } => scale = scale * unit % n,
                _ => {}
            }
        }
        let diagonal = echelon.rows.iter().enumerate().map(|(index, row)| &row[index]);
        let determinant = diagonal.fold(inverse(&scale.mod_floor(n), n), |all, entry| all * entry % n);
        let entry = |i: usize, j: usize| echelon.rows[i][a.columns + j].clone();
        let quotient = gcd(&determinant, n).is_one().then(|| Matrix::from_fn(b.rows, b.columns, entry));
        Self { echelon, determinant, quotient }
    }
}

pub fn product_mod(a: &Matrix<BigInt>, b: &Matrix<BigInt>, n: &BigInt) -> Matrix<BigInt> {
    Sliced::new(a).times(b).map(|x| x.mod_floor(n))
}

/// The transposed matrix of cofactors, by Laplace's expansion. That suits only a small matrix.
pub fn adjugate(a: &Matrix<BigInt>) -> Matrix<BigInt> {
    fn cofactor(rows: &Rows, i: usize, j: usize) -> BigInt {
        let mut minor = rows.clone();
        minor.remove(i);
        minor.iter_mut().for_each(|row| drop(row.remove(j)));
        let expansion =
            |first: &Vec<BigInt>| (0..first.len()).map(|k| &first[k] * cofactor(&minor, 0, k)).sum();
        let size = minor.first().map_or_else(BigInt::one, expansion);
        if (i + j).is_even() { size } else { -size }
    }
    let rows: Rows = (0..a.rows).map(|i| a.row(i).to_vec()).collect();
    Matrix::from_fn(a.rows, a.columns, |i, j| cofactor(&rows, j, i))
}

/// For an inverse X of A mod q, the E with A·X = I + q·E.
pub fn inverse_step(a: &Matrix<BigInt>, x: &Matrix<BigInt>, q: &BigInt) -> Matrix<BigInt> {
    let near = Sliced::new(a).times(x);
    Matrix::from_fn(a.rows, a.rows, |i, j| (near.at(i, j) - u8::from(i == j)) / q)
}
