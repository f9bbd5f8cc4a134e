//! Which n-th roots of unity are zeros of a divisor of x^n − 1, and the BCH bound that follows.

use super::Factorisation;
use crate::math::arith::WordRing;
use crate::math::poly::{Poly, PolyRing, cyclotomic_cosets};
use num_integer::Integer;

pub struct Zeros {
    n: usize,
    ring: PolyRing<WordRing>,
    /// The minimal polynomial of a primitive n-th root β, and its place among the factors.
    primitive: Vec<u32>,
    pub primitive_index: usize,
    pub cosets: Vec<Vec<usize>>,
}

impl Zeros {
    /// `None` where p divides n, or does not fit a word.
    pub fn of(found: &Factorisation, n: usize) -> Option<Self> {
        let p = u32::try_from(found.base.p()).ok().filter(|&p| !n.is_multiple_of(p as usize))?;
        let ring = PolyRing { scalars: WordRing { modulus: p } };
        let lower: Vec<Vec<u32>> =
            (1..n).filter(|&d| n.is_multiple_of(d)).map(|d| ring.reduce(&Poly::unity(d))).collect();
        let mut factors = found.factors.iter().map(|factor| ring.reduce(&factor.poly)).enumerate();
        let (primitive_index, primitive) =
            factors.rfind(|(_, g)| lower.iter().all(|f| !ring.remainder(f.clone(), g).is_empty()))?;
        Some(Self { n, ring, primitive, primitive_index, cosets: cyclotomic_cosets(n, found.base.p()) })
    }

    /// Whether g(β^j) = 0.
    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    pub fn vanishes(&self, g: &Poly, j: usize) -> bool {
        let mut spread = vec![0u32; self.n];
        for (i, c) in self.ring.reduce(g).into_iter().enumerate() {
            let place = &mut spread[i * j % self.n];
            *place = ((u64::from(*place) + u64::from(c)) % u64::from(self.ring.scalars.modulus)) as u32;
        }
        self.ring.remainder(spread, &self.primitive).is_empty()
    }

    /// One more than the longest run of zeros β^a, β^(a+b), … with b coprime to n.
    pub fn bch_bound(&self, g: &Poly) -> usize {
        let mut is_zero = vec![false; self.n];
        for coset in self.cosets.iter().filter(|coset| self.vanishes(g, coset[0])) {
            coset.iter().for_each(|&j| is_zero[j] = true);
        }
        let longest_run = |stride: usize| {
            let run = |length: &mut usize, i: usize| {
                *length = if is_zero[i * stride % self.n] { *length + 1 } else { 0 };
                Some(*length)
            };
            (0..2 * self.n).scan(0, run).max().unwrap_or(0)
        };
        let strides = self.cosets.iter().map(|coset| coset[0]).filter(|stride| stride.gcd(&self.n) == 1);
        1 + strides.map(longest_run).max().unwrap_or(0).min(self.n)
    }
}
