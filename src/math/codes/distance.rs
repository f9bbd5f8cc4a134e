//! Minimum distances and weight distributions.

use super::Code;
use crate::cast::Fit;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;

/// The search keeps this many symbols of a generator matrix at most.
const MATRIX_SYMBOLS: usize = 1 << 21;
/// Two symbols must add up within a word.
const LARGEST_MODULUS: u32 = 1 << 31;
/// The fixed cost of trying a word, in symbols.
const WORD_OVERHEAD: u64 = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Metric {
    Hamming,
    Lee,
}

impl Metric {
    fn weight(self, symbol: u32, q: u32) -> u64 {
        match self {
            Self::Hamming => (symbol != 0).into(),
            Self::Lee => symbol.min(q - symbol).into(),
        }
    }
}

/// The distance lies between these, and is exact where they agree.
#[derive(Clone, Debug, PartialEq)]
pub struct Distance {
    pub least: BigInt,
    pub most: BigInt,
}

fn add_row(word: &mut [u32], row: &[u32], q: u32) {
    word.iter_mut()
        .zip(row)
        .for_each(|(symbol, step)| *symbol = (*symbol + step).min((*symbol + step).wrapping_sub(q)));
}

impl Code<'_> {
    fn small_modulus(&self) -> Option<u32> {
        u32::try_from(&*self.base.power(self.k)).ok().filter(|&q| q <= LARGEST_MODULUS)
    }

    fn small_generator(&self) -> Vec<u32> {
        self.generator.coefficients().iter().map(|c| u32::try_from(c).unwrap_or(0)).collect()
    }

    /// `None` for the zero code. `known` is a lower bound, and `effort` limits the symbols looked at.
    pub fn distance(&self, metric: Metric, known: &BigInt, effort: u64) -> Option<Distance> {
        if self.dimension() == 0 {
            return None;
        } else if metric == Metric::Hamming && self.k > 1 {
            // A free code has the Hamming distance of its residue code: multiply a lightest word by p^(k−1).
            return self.residue_code().distance(metric, known, effort);
        }
        let weight = |symbol: &BigInt| {
            if metric == Metric::Lee {
                self.base.balance(symbol, self.k).abs()
            } else {
                u8::from(!symbol.is_zero()).into()
            }
        };
        let most: BigInt = self.encode(&[1.into()]).iter().map(weight).sum();
        let least = known.max(&(1 + u8::from(self.generator.degree() > 0)).into()).clone();
        let fits = self.dimension() * (self.generator.degree() + 1) <= MATRIX_SYMBOLS;
        Some(match (self.small_modulus().filter(|_| fits), u64::try_from(&least), u64::try_from(&most)) {
            (Some(q), Ok(least), Ok(most)) => {
                Search { rows: self.check_rows(q), q, metric, least, most, effort }.run(self)
            }
            _ => Distance { least, most },
        })
    }

    /// The check symbols of the words that have a single 1 among their last `dimension` cyclic places.
    #[expect(clippy::cast_possible_truncation, reason = "a remainder is below the modulus")]
    fn check_rows(&self, q: u32) -> Vec<Vec<u32>> {
        let g = self.small_generator();
        let degree = self.generator.degree();
        let modulo =
            |a: u32, b: u32, c: u32| ((u64::from(a) + u64::from(b) * u64::from(q - c)) % u64::from(q)) as u32;
        // Shifting a word pushes its top check symbol into the information, where a multiple of g removes it.
        let shift = |row: &Vec<u32>| {
            let top = if degree > 0 { row[degree - 1] } else { 0 };
            let checks = (0..degree).map(|i| modulo(if i > 0 { row[i - 1] } else { 0 }, top, g[i]));
            Some(checks.chain(self.extended.then(|| modulo(row[degree], top, 1))).collect())
        };
        let first = g[..degree].iter().copied().chain(self.extended.then_some(1)).collect();
        std::iter::successors(Some(first), shift).take(self.dimension()).collect()
    }

    /// How many words have each Hamming weight and each Lee weight, if there are at most
    /// `most_symbols` symbols in all.
    pub fn weight_distributions(&self, most_symbols: u64) -> Option<[BTreeMap<u64, u64>; 2]> {
        let q = self.small_modulus()?;
        let size = u64::from(q)
            .checked_pow(self.dimension().fit::<u32>())
            .filter(|size| size.saturating_mul(self.length() as u64) <= most_symbols)?;
        let g = self.small_generator();
        let mut word = vec![0; self.length()];
        let mut counts = [BTreeMap::new(), BTreeMap::new()];
        for index in 1..=size {
            for (metric, count) in [Metric::Hamming, Metric::Lee].iter().zip(&mut counts) {
                *count.entry(word.iter().map(|&symbol| metric.weight(symbol, q)).sum()).or_insert(0) += 1;
            }
            // A q-ary Gray code: each word is the last plus one generator row.
            let row = (1..).take_while(|&place| index.is_multiple_of(u64::from(q).pow(place))).count();
            if index < size {
                add_row(&mut word[row..], &g, q);
                add_row(&mut word[self.n..], &[1], q);
            }
        }
        Some(counts)
    }
}

/// Brouwer and Zimmermann's search through the words by the weight of their information symbols.
struct Search {
    rows: Vec<Vec<u32>>,
    q: u32,
    metric: Metric,
    least: u64,
    most: u64,
    effort: u64,
}

impl Search {
    fn run(mut self, code: &Code) -> Distance {
        // Any `dimension` consecutive places carry the information, so some shift of a word has at most
        // its share of the weight there. The appended symbol survives shifts if it is a multiple of the sum.
        let cyclic = !code.extended || !code.base.divides(1, &code.generator.value(&1.into()));
        let n = code.n as u64;
        let dimension = code.dimension() as u64;
        let zero = vec![0; self.rows[0].len()];
        let mut weight = 1;
        while self.least < self.most && self.extend(&zero, 0, weight, weight).is_some() {
            weight += 1;
            self.least = self.least.max(if cyclic { (weight * n).div_ceil(dimension) } else { weight });
        }
        Distance { least: self.least.min(self.most).into(), most: self.most.into() }
    }

    /// Tries every way to spend `left` more weight on the rows from `first` on. `None` once the effort is spent.
    fn extend(&mut self, checks: &[u32], first: usize, left: u64, weight: u64) -> Option<()> {
        let leading = left == weight;
        let (signs, multiples) = match self.metric {
            // A word and its multiples by units, or its negative, weigh the same.
            Metric::Hamming => (1, if leading { 1 } else { u64::from(self.q - 1) }),
            Metric::Lee => (if leading || self.q == 2 { 1 } else { 2 }, left.min((self.q / 2).into())),
        };
        let mut word = checks.to_vec();
        for (row, sign) in (first..self.rows.len()).flat_map(|row| (0..signs).map(move |sign| (row, sign))) {
            // The negative of a row is added to the negative of the word, which is then the one to go on with.
            word.iter_mut()
                .zip(checks)
                .for_each(|(symbol, &old)| *symbol = if sign == 0 || old == 0 { old } else { self.q - old });
            for multiple in 1..=multiples {
                self.effort = self.effort.checked_sub(word.len() as u64 + WORD_OVERHEAD)?;
                add_row(&mut word, &self.rows[row], self.q);
                match left - if self.metric == Metric::Lee { multiple } else { 1 } {
                    0 => {
                        self.most = self.most.min(
                            weight
                                + word.iter().map(|&symbol| self.metric.weight(symbol, self.q)).sum::<u64>(),
                        )
                    }
                    rest => self.extend(&word, row + 1, rest, weight)?,
                }
            }
        }
        Some(())
    }
}
