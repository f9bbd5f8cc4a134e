//! The solutions of a linear system mod n, by back-substitution.

use super::{Echelon, Rows};
use crate::math::arith::product;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A constant, and then the coefficient of each parameter. Those that are left out are 0.
pub type Affine = Vec<BigInt>;

/// One unknown x, found from pivot·x ≡ right.
pub struct Substituted {
    /// n where the unknown is free. So many values of x fit each choice of the later unknowns.
    pub pivot: BigInt,
    pub right: Affine,
    /// Unless the pivot is 1, its last parameter is new, and runs from 0 to pivot − 1.
    pub value: Affine,
}

/// Each solution mod n comes from exactly one choice of the parameters.
pub struct Family {
    pub n: BigInt,
    pub unknowns: Vec<Substituted>,
    /// How many values each parameter takes.
    pub ranges: Vec<BigInt>,
}

pub struct LinearSystem {
    pub echelon: Echelon,
    /// `None` where there is no solution.
    pub family: Option<Family>,
}

impl LinearSystem {
    /// Each row is `unknowns` coefficients and a right side.
    pub fn solve(rows: &Rows, unknowns: usize, n: &BigInt) -> Self {
        let echelon = Echelon::of_system(rows, unknowns, n);
        Self { family: echelon.contradiction.is_none().then(|| Family::of(&echelon)), echelon }
    }

    pub fn count(&self) -> BigInt {
        self.family.as_ref().map_or(BigInt::ZERO, |family| product(family.ranges.iter().cloned()))
    }

    /// In lexicographic order. `None` where there are more than `most`.
    pub fn solutions(&self, most: usize) -> Option<Rows> {
        let Some(family) = &self.family else { return Some(Vec::new()) };
        let all = || tuples_below(&family.ranges).iter().map(|values| family.at(values)).collect::<Rows>();
        (self.count() <= most.into()).then(|| all().sorted())
    }
}

impl Family {
    fn of(Echelon { n, rows, pivots, .. }: &Echelon) -> Self {
        let count = pivots.len();
        let mut later: Vec<Substituted> = Vec::new();
        let mut ranges = Vec::new();
        for (column, row) in pivots.iter().enumerate().rev() {
            let mut right = vec![BigInt::ZERO; ranges.len() + 1];
            if let Some(row) = row.map(|row| &rows[row]) {
                right[0].clone_from(&row[count]);
                for (coefficient, known) in row[..count].iter().rev().zip(&later) {
                    right.iter_mut().zip(&known.value).for_each(|(sum, part)| *sum -= coefficient * part);
                }
                right.iter_mut().for_each(|sum| *sum = sum.mod_floor(n));
            }
            let pivot = row.map_or(n, |row| &rows[row][column]).clone();
            // In Howell's form the later rows imply that (n/pivot)·right ≡ 0, whatever the parameters are.
            debug_assert!(right.iter().all(|part| (part % &pivot).is_zero()));
            let mut value: Affine = right.iter().map(|part| part / &pivot).collect();
            if !pivot.is_one() {
                value.push(n / &pivot);
                ranges.push(pivot.clone());
            }
            later.push(Substituted { pivot, right, value });
        }
        later.reverse();
        Self { n: n.clone(), unknowns: later, ranges }
    }

    /// The solution for these values of the first parameters, and 0 for the others.
    pub fn at(&self, values: &[BigInt]) -> Vec<BigInt> {
        let of_unknown = |Substituted { value, .. }: &Substituted| {
            (&value[0] + value[1..].iter().zip(values).map(|(a, b)| a * b).sum::<BigInt>()) % &self.n
        };
        self.unknowns.iter().map(of_unknown).collect()
    }
}

/// Every tuple of numbers from 0 to just below these, in lexicographic order. They must be few.
pub fn tuples_below(bounds: &[BigInt]) -> Rows {
    let mut tuples = vec![Vec::new()];
    for bound in bounds {
        let count = bound.to_usize().expect("only a few tuples are listed");
        let longer = |start: Vec<BigInt>| (0..count).map(move |last| [&start[..], &[last.into()]].concat());
        tuples = tuples.into_iter().flat_map(longer).collect();
    }
    tuples
}
