//! The row operations of an elimination mod n. None of them changes the solutions.

use crate::math::arith::Modular;
use num_bigint::BigInt;

pub type Rows<T = BigInt> = Vec<Vec<T>>;

#[derive(Clone, Debug)]
pub enum Operation {
    Swap(usize, usize),
    /// Makes the pivot a divisor of n.
    Scale {
        row: usize,
        unit: BigInt,
    },
    /// Subtracts a multiple of the pivot's row, which leaves 0 in the pivot's column.
    Clear {
        target: usize,
        source: usize,
        factor: BigInt,
    },
    /// Subtracts a multiple of another row, where no entry would do as the pivot.
    Mix {
        target: usize,
        source: usize,
        factor: BigInt,
    },
    /// Adds as a last row the multiple of the pivot's row that has no pivot left.
    Annihilate {
        source: usize,
        factor: BigInt,
    },
}

impl Operation {
    /// Gives the row that it wrote. A row that is read or scaled must be 0 before `column`.
    pub fn apply<R: Modular>(&self, ring: &R, rows: &mut Rows<R::Element>, column: usize) -> usize {
        let multiple = |row: &[R::Element], factor: &BigInt| {
            let factor = ring.element(factor);
            row.iter().map(|x| ring.multiply(x, &factor)).collect()
        };
        match self {
            Self::Swap(upper, lower) => {
                rows.swap(*upper, *lower);
                *upper
            }
            Self::Scale { row, unit } => {
                rows[*row] = multiple(&rows[*row], unit);
                *row
            }
            Self::Clear { target, source, factor } | Self::Mix { target, source, factor } => {
                let mut row = std::mem::take(&mut rows[*target]);
                ring.add_multiple(&mut row[column..], &rows[*source][column..], &ring.element(&-factor));
                rows[*target] = row;
                *target
            }
            Self::Annihilate { source, factor } => {
                rows.push(multiple(&rows[*source], factor));
                rows.len() - 1
            }
        }
    }
}
