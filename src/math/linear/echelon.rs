//! Elimination mod any n, with the choices that a person would make, and a record of each operation.

use super::{Operation, Rows};
use crate::math::arith::{DoubleWordRing, LongRing, Modular, WordRing, gcd, inverse};
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    /// Howell's form, unless a contradiction comes first.
    Solutions,
    /// No row is added, so that the determinant can be read off. A pivot 1 clears its whole column.
    Identity,
}

pub struct Echelon {
    pub n: BigInt,
    /// The rows before and after, as least residues. Their first entries are the coefficients.
    pub given: Rows,
    pub rows: Rows,
    /// Each with the column that it works on.
    pub operations: Vec<(usize, Operation)>,
    /// The row of each column's pivot, which is a divisor of n.
    pub pivots: Vec<Option<usize>>,
    /// A row that says 0 ≡ c, for a c that is not 0.
    pub contradiction: Option<usize>,
}

impl Echelon {
    /// Each row is `unknowns` coefficients and a right side.
    pub fn of_system(rows: &Rows, unknowns: usize, n: &BigInt) -> Self {
        Self::of(rows, unknowns, n, Aim::Solutions)
    }

    /// Each row is that of a square matrix, and then any further entries.
    pub fn towards_identity(rows: &Rows, n: &BigInt) -> Self {
        Self::of(rows, rows.len(), n, Aim::Identity)
    }

    fn of(rows: &Rows, unknowns: usize, n: &BigInt, aim: Aim) -> Self {
        match (n.to_u32(), n.to_u64().filter(|n| *n < 1 << 63)) {
            (Some(modulus), _) => eliminate(&WordRing { modulus }, rows, unknowns, aim),
            (_, Some(modulus)) => eliminate(&DoubleWordRing { modulus }, rows, unknowns, aim),
            _ => eliminate(&LongRing::new(n), rows, unknowns, aim),
        }
    }

    /// Does the operations again. `look` sees each with its column, the rows before it, and the rows after it.
    pub fn replay(&self, mut look: impl FnMut(usize, &Operation, &Rows, &Rows)) {
        let ring = LongRing::new(&self.n);
        let mut rows = self.given.clone();
        for (column, operation) in &self.operations {
            let before = rows.clone();
            operation.apply(&ring, &mut rows, *column);
            look(*column, operation, &before, &rows);
        }
    }
}

fn eliminate<R: Modular<Element: Default>>(ring: &R, given: &Rows, unknowns: usize, aim: Aim) -> Echelon {
    let rows: Rows<R::Element> =
        given.iter().map(|row| row.iter().map(|x| ring.element(x)).collect()).collect();
    let integers = |rows: &Rows<R::Element>| -> Rows {
        rows.iter().map(|row| row.iter().map(|x| ring.integer(x)).collect()).collect()
    };
    let given = integers(&rows);
    let mut work = Eliminator { ring, n: ring.modulus(), aim, unknowns, rows, operations: Vec::new() };
    let mut pivots = vec![None; unknowns];
    let contradiction = work.run(&mut pivots).err();
    Echelon {
        given,
        rows: integers(&work.rows),
        n: work.n,
        operations: work.operations,
        pivots,
        contradiction,
    }
}

/// An error is the row of a contradiction.
type Consistent = Result<(), usize>;

struct Eliminator<'a, R: Modular<Element: Default>> {
    ring: &'a R,
    n: BigInt,
    aim: Aim,
    unknowns: usize,
    rows: Rows<R::Element>,
    operations: Vec<(usize, Operation)>,
}

impl<R: Modular<Element: Default>> Eliminator<'_, R> {
    fn run(&mut self, pivots: &mut [Option<usize>]) -> Consistent {
        (0..self.rows.len()).try_for_each(|row| self.check(row))?;
        let mut top = 0;
        for (column, pivot) in pivots.iter_mut().enumerate() {
            progress::report(Stage::Eliminating, column, self.unknowns);
            let divisor = self.divisor(top, column);
            if divisor != self.n {
                self.make_pivot(top, column, &divisor)?;
                self.clear(top, column, &divisor)?;
                *pivot = Some(top);
                top += 1;
            }
        }
        Ok(())
    }

    fn entry(&self, row: usize, column: usize) -> BigInt {
        self.ring.integer(&self.rows[row][column])
    }

    fn check(&self, row: usize) -> Consistent {
        let first = self.rows[row].iter().position(|x| *x != R::Element::default());
        if self.aim == Aim::Solutions && first == Some(self.unknowns) { Err(row) } else { Ok(()) }
    }

    fn perform(&mut self, column: usize, operation: Operation) -> Consistent {
        let written = operation.apply(self.ring, &mut self.rows, column);
        self.operations.push((column, operation));
        self.check(written)
    }

    /// The gcd of n and the column, from row `top` down.
    fn divisor(&self, top: usize, column: usize) -> BigInt {
        let shared = |all: BigInt, row| if all.is_one() { all } else { gcd(&all, &self.entry(row, column)) };
        (top..self.rows.len()).fold(self.n.clone(), shared)
    }

    /// One that needs no scaling, or only a change of sign, comes before any other that could be the pivot.
    fn best_row(&self, top: usize, column: usize, divisor: &BigInt) -> usize {
        let rows = || top..self.rows.len();
        let holding = |value: &BigInt| {
            let wanted = self.ring.element(value);
            rows().find(|&row| self.rows[row][column] == wanted)
        };
        let shared = |row: &usize| gcd(&self.n, &self.entry(*row, column));
        holding(divisor)
            .or_else(|| holding(&-divisor))
            .or_else(|| rows().find(|row| shared(row) == *divisor))
            .unwrap_or(top)
    }

    fn make_pivot(&mut self, top: usize, column: usize, divisor: &BigInt) -> Consistent {
        let best = self.best_row(top, column, divisor);
        if best != top {
            self.perform(column, Operation::Swap(top, best))?;
        }
        let mut shared = gcd(&self.n, &self.entry(top, column));
        for source in top + 1..self.rows.len() {
            if shared == *divisor {
                break;
            }
            let [own, other] = [top, source].map(|row| self.entry(row, column));
            let smaller = gcd(&shared, &other);
            if smaller != shared {
                let factor = smallest(|factor| gcd(&self.n, &(&own - factor * &other)) == smaller);
                self.perform(column, Operation::Mix { target: top, source, factor })?;
                shared = smaller;
            }
        }
        let pivot = self.entry(top, column);
        if pivot == *divisor {
            return Ok(());
        }
        self.perform(column, Operation::Scale { row: top, unit: unit_to_divisor(&pivot, divisor, &self.n) })
    }

    fn clear(&mut self, top: usize, column: usize, pivot: &BigInt) -> Consistent {
        let period = &self.n / pivot;
        let first = if self.aim == Aim::Identity && pivot.is_one() { 0 } else { top };
        for target in (first..self.rows.len()).filter(|&target| target != top) {
            let factor = self.entry(target, column) / pivot;
            if !factor.is_zero() {
                let factor = if &factor * 2 > period { factor - &period } else { factor };
                self.perform(column, Operation::Clear { target, source: top, factor })?;
            }
        }
        let survives = |later: usize| !self.entry(top, later).is_multiple_of(pivot);
        if self.aim == Aim::Solutions && !pivot.is_one() && (column..=self.unknowns).any(survives) {
            self.perform(column, Operation::Annihilate { source: top, factor: period })?;
        }
        Ok(())
    }
}

/// The first of 0, 1, −1, 2, −2, … that fits. Each prime of n rules out at most one class, so one soon does.
fn smallest(fits: impl Fn(&BigInt) -> bool) -> BigInt {
    let mut candidate = BigInt::ZERO;
    while !fits(&candidate) {
        candidate = u8::from(candidate <= BigInt::ZERO) - candidate;
    }
    candidate
}

/// A unit u mod n with u·a ≡ gcd(a, n).
fn unit_to_divisor(a: &BigInt, divisor: &BigInt, n: &BigInt) -> BigInt {
    if a + divisor == *n {
        return BigInt::from(-1);
    }
    let period = n / divisor;
    let least = inverse(&(a / divisor), &period);
    let turns = smallest(|turns| gcd(n, &(&least + turns * &period)).is_one());
    (least + turns * period).mod_floor(n)
}
