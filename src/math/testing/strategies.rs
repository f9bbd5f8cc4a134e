//! The inputs of the property tests.
//!
//! Each is put together from parts that are drawn independently. `prop_flat_map` would draw the
//! dependent part anew whenever the other shrinks, and so lose the failure.

use super::{big, poly};
use crate::math::poly::Poly;
use num_bigint::{BigInt, Sign};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::ops::RangeInclusive;

/// Any of 0..2^bits.
pub fn natural(bits: usize) -> impl Strategy<Value = BigInt> + Clone {
    (vec(any::<u32>(), bits / 32), 0..1u32 << (bits % 32)).prop_map(|(mut words, top)| {
        words.push(top);
        BigInt::new(Sign::Plus, words)
    })
}

/// Of either sign, and below 2^bits in size.
pub fn integer(bits: usize) -> impl Strategy<Value = BigInt> + Clone {
    (natural(bits), any::<bool>()).prop_map(|(size, negative)| if negative { -size } else { size })
}

/// A number of `from` bits cut to its top `to`, so that it still shrinks when the whole does.
pub fn narrowed(n: &BigInt, from: usize, to: usize) -> BigInt {
    n / (big(1) << (from - to))
}

/// The degree is lower where the top coefficient comes out as zero.
pub fn polynomial(degrees: RangeInclusive<usize>, bits: usize) -> impl Strategy<Value = Poly> + Clone {
    vec(integer(bits), degrees.start() + 1..=degrees.end() + 1).prop_map(Poly::new)
}

/// multiplier·p^exponent, for a p that is chosen later.
#[derive(Clone, Copy, Debug)]
struct Multiple {
    multiplier: i64,
    exponent: u32,
}

impl Multiple {
    fn at(self, p: i64) -> i64 {
        self.multiplier * p.pow(self.exponent)
    }
}

fn multiple(exponents: RangeInclusive<u32>) -> impl Strategy<Value = Multiple> {
    (-3..=3i64, exponents).prop_map(|(multiplier, exponent)| Multiple { multiplier, exponent })
}

#[derive(Clone, Copy, Debug)]
enum Shape {
    /// x − r.
    Linear,
    /// px − r.
    Scaled,
    /// x² − r.
    Square,
}

#[derive(Clone, Debug)]
struct PlantedFactor {
    shape: Shape,
    /// Of r from the centre.
    offset: Multiple,
    multiplicity: usize,
}

/// What [`planted`] is made of, for a test that draws the prime too.
#[derive(Clone, Debug)]
pub struct Planting {
    factors: Vec<PlantedFactor>,
    centre: i64,
    cofactor: Poly,
    times_p: bool,
    /// Added at the end, so that repeated roots become close ones.
    nudge: Option<Multiple>,
}

impl Planting {
    pub fn at(&self, p: i64) -> Poly {
        let mut f = &self.cofactor * &poly(&[if self.times_p { p } else { 1 }]);
        for PlantedFactor { shape, offset, multiplicity } in &self.factors {
            let r = self.centre + offset.at(p);
            let factor = match shape {
                Shape::Linear => poly(&[-r, 1]),
                Shape::Scaled => poly(&[-r, p]),
                Shape::Square => poly(&[-r, 0, 1]),
            };
            f = &f * &factor.pow(*multiplicity);
        }
        &f + &poly(&[self.nudge.map_or(0, |nudge| nudge.at(p))])
    }
}

prop_compose! {
    fn planted_factor()(
        shape in select(&[Shape::Linear, Shape::Linear, Shape::Linear, Shape::Scaled, Shape::Square]),
        offset in multiple(0..=3),
        multiplicity in 1..=3usize,
    ) -> PlantedFactor {
        PlantedFactor { shape, offset, multiplicity }
    }
}

prop_compose! {
    pub fn planting()(
        nudge in prop::option::weighted(1.0 / 3.0, multiple(1..=6)),
        times_p in prop::bool::weighted(0.4),
        factors in vec(planted_factor(), 0..=3),
        centre in -20..20i64,
        cofactor in polynomial(0..=2, 3),
    ) -> Planting {
        Planting { factors, centre, cofactor, times_p, nudge }
    }
}

/// A polynomial with repeated roots, roots that are p-adically close, and multiples of p mixed in.
pub fn planted(p: i64) -> impl Strategy<Value = Poly> {
    planting().prop_map(move |planting| planting.at(p))
}

/// A prime and an exponent whose power is small enough to try every residue.
pub fn small_prime_power() -> impl Strategy<Value = (i64, usize)> {
    let largest = select(&[(2, 9), (2, 10), (3, 6), (3, 6), (5, 4), (7, 3), (13, 2)]);
    // Half of the time the exponent is the largest.
    (largest, any::<prop::sample::Index>())
        .prop_map(|((p, most), place)| (p, most.min(1 + place.index(2 * most))))
}

/// (f, p, k), where f is planted for p, and p^k is small enough to try every residue.
pub fn planted_problem() -> impl Strategy<Value = (Poly, i64, usize)> {
    (planting(), small_prime_power()).prop_map(|(planting, (p, k))| (planting.at(p), p, k))
}
