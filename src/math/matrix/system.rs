//! A·X = B over the rationals: solved and checked, or proved singular.

use super::dixon::over_common_denominator;
use super::elimination::{Dependence, inverse_mod_p};
use super::product::{SLICE_BITS, Sliced};
use super::{Bounds, Lifting, Matrix};
use crate::math::arith::{Base, Fraction, gcd, lcm, primes_from};
use crate::math::progress::{self, Stage};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A system counts as small while the entries of A, with their signs, fit in this many bits together.
const SMALL_BITS: u64 = 200;
/// The first prime tried on a small problem.
const SMALL_PRIME: u8 = 5;

/// The primes to try. A small problem gets small ones, whose digits can be followed by hand.
pub(super) fn default_primes(small: bool) -> impl Iterator<Item = BigInt> {
    if small { primes_from(SMALL_PRIME.into(), 1) } else { primes_from(BigInt::one() << SLICE_BITS, -1) }
}

/// The system with each row multiplied by its scale, which makes it whole and keeps its solution.
#[derive(Debug)]
pub struct System {
    pub a: Matrix<BigInt>,
    pub b: Matrix<BigInt>,
    pub scales: Vec<BigInt>,
}

#[derive(Debug, PartialEq)]
pub enum Unsolvable {
    /// A·v = 0 for this non-zero v, checked exactly.
    Singular(Vec<BigInt>),
    /// A is invertible, but not modulo the prime asked for. It is modulo this one.
    UnluckyPrime(BigInt),
}

#[derive(Debug)]
pub struct DixonSolution {
    pub base: Base,
    /// A⁻¹ mod p.
    pub inverse: Matrix<BigInt>,
    pub bounds: Bounds,
    pub digits: usize,
    /// The first column mod p^digits.
    pub first_column: Matrix<BigInt>,
    /// Fewer digits do for the other columns, once the first has given most of the denominator.
    pub later_digits: usize,
    pub numerators: Matrix<BigInt>,
    pub denominator: BigInt,
}

impl System {
    /// A must be square, with as many rows as B.
    pub fn new(a: &Matrix<Fraction>, b: &Matrix<Fraction>) -> Self {
        assert!(a.rows == a.columns && a.rows == b.rows, "the sizes fit");
        let scales: Vec<BigInt> =
            a.row_denominators().iter().zip(b.row_denominators()).map(|(x, y)| lcm(x, &y)).collect();
        Self { a: a.cleared(&scales), b: b.cleared(&scales), scales }
    }

    pub fn solve(&self, prime: Option<&BigInt>) -> Result<DixonSolution, Unsolvable> {
        let small = self.a.entries.iter().map(|x| x.bits() + 1).sum::<u64>() <= SMALL_BITS;
        let primes: Box<dyn Iterator<Item = BigInt>> = match prime {
            Some(p) => Box::new([p.clone()].into_iter().chain(primes_from(p + 1, 1))),
            None => Box::new(default_primes(small)),
        };
        for p in primes {
            match inverse_mod_p(&self.a, &p) {
                Ok(_) if prime.is_some_and(|wanted| *wanted != p) => return Err(Unsolvable::UnluckyPrime(p)),
                Ok(inverse) => return Ok(self.lift(Base::new(p), inverse)),
                Err(dependence) => {
                    if let Some(v) = self.kernel_vector(&dependence, &p) {
                        return Err(Unsolvable::Singular(v));
                    }
                }
            }
        }
        unreachable!("only the few primes that divide a minor are passed over")
    }

    fn lift(&self, base: Base, inverse: Matrix<BigInt>) -> DixonSolution {
        let bounds = Bounds::hadamard(&self.a, &self.b);
        let digits = bounds.digits(&base);
        let first_column = Lifting::new(&self.a, &inverse, &base, self.b.first_columns(1)).residues(digits);
        let (mut numerators, mut denominator) =
            over_common_denominator(&first_column, &base, digits, &bounds, BigInt::one());
        // The denominator so far divides det A, so what is left of it is smaller by as much.
        let rest = Bounds { denominators: &bounds.denominators / &denominator, ..bounds.clone() };
        let later_digits = rest.digits(&base);
        if self.b.columns > 1 {
            let residues = Lifting::new(&self.a, &inverse, &base, self.b.clone()).residues(later_digits);
            (numerators, denominator) =
                over_common_denominator(&residues, &base, later_digits, &rest, denominator);
        }
        progress::report(Stage::Checking, 0, 1);
        assert!(
            Sliced::new(&self.a).times(&numerators) == self.b.map(|x| x * &denominator),
            "A·X = B exactly"
        );
        DixonSolution { base, inverse, bounds, digits, first_column, later_digits, numerators, denominator }
    }

    /// Lifts a dependence mod p to the rationals. `None` if it holds only mod p.
    fn kernel_vector(&self, Dependence { rows }: &Dependence, p: &BigInt) -> Option<Vec<BigInt>> {
        let a = &self.a;
        let rank = rows.len();
        let mut vector = vec![BigInt::one()];
        if rank > 0 {
            let part = Self {
                a: Matrix::from_fn(rank, rank, |i, j| a.at(rows[i], j).clone()),
                b: Matrix::from_fn(rank, 1, |i, _| -a.at(rows[i], rank)),
                scales: Vec::new(),
            };
            let solved = part.lift(Base::new(p.clone()), inverse_mod_p(&part.a, p).ok()?);
            vector = [solved.numerators.entries, vec![solved.denominator]].concat();
        }
        vector.resize(a.columns, BigInt::ZERO);
        let image = |i: usize| a.row(i).iter().zip(&vector).map(|(x, y)| x * y).sum::<BigInt>();
        (0..a.rows).all(|i| image(i).is_zero()).then_some(vector)
    }
}

impl DixonSolution {
    /// In lowest terms. One gcd with the product of the numerators finds all that can cancel anywhere.
    pub fn fractions(&self) -> Matrix<Fraction> {
        let Self { numerators, denominator, .. } = self;
        let nonzero = numerators.entries.iter().filter(|x| !x.is_zero());
        let shared = gcd(denominator, &nonzero.fold(BigInt::one(), |product, x| product * x % denominator));
        numerators.map(|x| {
            let common = if x.is_zero() { denominator.clone() } else { gcd(x, &shared) };
            Fraction { numerator: x / &common, denominator: denominator / common }
        })
    }
}
