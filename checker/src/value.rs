//! What a formula can stand for, and the arithmetic of that.

use crate::poly::Poly;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A number is a constant.
    Poly(Poly),
    /// A p-adic number that is known up to a multiple of `step`.
    Near {
        centre: BigRational,
        step: BigRational,
    },
    Matrix(Vec<Vec<BigRational>>),
}

/// Why there is no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unknowable {
    /// Too large, left out in part, or of a form that is not known here.
    Unread,
    /// No true statement can hold it: a division by 0, or a digit beyond its base.
    Absurd,
}

/// Stands for ∞, the valuation of 0.
pub const INFINITE: i32 = i32::MAX;

pub type Outcome<T = Value> = Result<T, Unknowable>;

impl From<BigRational> for Value {
    fn from(number: BigRational) -> Self {
        Self::Poly(Poly::constant(number))
    }
}

impl From<BigInt> for Value {
    fn from(number: BigInt) -> Self {
        BigRational::from(number).into()
    }
}

/// Whether n divides the numerator, and has no factor in common with the denominator.
pub fn is_multiple(x: &BigRational, n: &BigInt) -> bool {
    x.numer().is_multiple_of(n) && (x.is_integer() || x.denom().gcd(n).is_one())
}

impl Value {
    pub fn poly(&self) -> Outcome<&Poly> {
        if let Self::Poly(poly) = self { Ok(poly) } else { Err(Unknowable::Unread) }
    }

    pub fn number(&self) -> Outcome<BigRational> {
        self.poly()?.as_constant().ok_or(Unknowable::Unread)
    }

    pub fn integer(&self) -> Outcome<BigInt> {
        Some(self.number()?).filter(BigRational::is_integer).map(|x| x.to_integer()).ok_or(Unknowable::Unread)
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        match self {
            Self::Poly(poly) => Self::Poly(poly.scaled(factor)),
            Self::Near { centre, step } => Self::Near { centre: centre * factor, step: step * factor },
            Self::Matrix(rows) => Self::Matrix(
                rows.iter().map(|row| row.iter().map(|entry| entry * factor).collect()).collect(),
            ),
        }
    }

    pub fn plus(&self, other: &Self) -> Outcome {
        Ok(match (self, other) {
            (Self::Poly(a), Self::Poly(b)) => Self::Poly(a.plus(b)),
            (Self::Near { centre, step }, exact) | (exact, Self::Near { centre, step }) => {
                Self::Near { centre: centre + exact.number()?, step: step.clone() }
            }
            (Self::Matrix(a), Self::Matrix(b)) if a.len() == b.len() && a[0].len() == b[0].len() => {
                let add = |(a, b): (&Vec<BigRational>, _)| a.iter().zip(b).map(|(x, y)| x + y).collect();
                Self::Matrix(a.iter().zip(b).map(add).collect())
            }
            (Self::Matrix(_), Self::Matrix(_)) => return Err(Unknowable::Absurd),
            (Self::Matrix(rows), scalar) | (scalar, Self::Matrix(rows)) => Self::Matrix(identity(rows.len()))
                .scaled(&scalar.number()?)
                .plus(&Self::Matrix(rows.clone()))?,
        })
    }

    pub fn minus(&self, other: &Self) -> Outcome {
        self.plus(&other.scaled(&-BigRational::one()))
    }

    pub fn times(&self, other: &Self) -> Outcome {
        match (self, other) {
            (Self::Poly(a), Self::Poly(b)) => a.times(b, None).map(Self::Poly).ok_or(Unknowable::Unread),
            (Self::Matrix(a), Self::Matrix(b)) if a[0].len() == b.len() => {
                let entry =
                    |row: &[BigRational], j: usize| row.iter().zip(b).map(|(x, below)| x * &below[j]).sum();
                Ok(Self::Matrix(
                    a.iter().map(|row| (0..b[0].len()).map(|j| entry(row, j)).collect()).collect(),
                ))
            }
            (Self::Matrix(_), Self::Matrix(_)) => Err(Unknowable::Absurd),
            (scalar @ Self::Poly(_), scaled) | (scaled, scalar) => Ok(scaled.scaled(&scalar.number()?)),
        }
    }

    pub fn inverse(&self) -> Outcome {
        match self {
            Self::Matrix(rows) => inverse(rows).map(Self::Matrix),
            _ => Some(self.number()?)
                .filter(|x| !x.is_zero())
                .map(|x| x.recip().into())
                .ok_or(Unknowable::Absurd),
        }
    }

    /// Its coefficients or its entries.
    pub fn numbers(&self) -> Outcome<Vec<&BigRational>> {
        match self {
            Self::Poly(poly) => Ok(poly.coefficients().collect()),
            Self::Matrix(rows) => Ok(rows.iter().flatten().collect()),
            Self::Near { .. } => Err(Unknowable::Unread),
        }
    }

    /// As far as both are known. `base` is that of the digits.
    pub fn equals(&self, other: &Self, base: Option<&BigInt>) -> Outcome<bool> {
        match self.minus(other)? {
            Self::Near { centre, step } if !step.is_zero() => {
                Ok((centre / step).denom().gcd(base.ok_or(Unknowable::Unread)?).is_one())
            }
            gap => Ok(gap.numbers()?.into_iter().all(Zero::is_zero)),
        }
    }
}

fn identity(size: usize) -> Vec<Vec<BigRational>> {
    (0..size).map(|i| (0..size).map(|j| BigInt::from(u8::from(i == j)).into()).collect()).collect()
}

/// By Gauss and Jordan's elimination.
fn inverse(matrix: &[Vec<BigRational>]) -> Outcome<Vec<Vec<BigRational>>> {
    let size = matrix.len();
    let mut rows: Vec<_> =
        matrix.iter().zip(identity(size)).map(|(row, unit)| [row.clone(), unit].concat()).collect();
    for column in 0..size {
        let pivot = (column..size).find(|&row| !rows[row][column].is_zero()).ok_or(Unknowable::Absurd)?;
        rows.swap(column, pivot);
        let unit: Vec<BigRational> = rows[column].iter().map(|entry| entry / &rows[column][column]).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            row.iter_mut().zip(&unit).for_each(|(entry, by)| *entry -= &factor * by);
        }
        rows[column] = unit;
    }
    Ok(rows.into_iter().map(|row| row[size..].to_vec()).collect())
}
