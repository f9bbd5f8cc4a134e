//! Lenstra's elliptic curve method, on Montgomery's curves with Suyama's parameters.
//!
//! Modulo a prime q of n, each curve is a group of about q points. If that number has only small prime factors, a
//! multiple of a point by all the small primes is the point at infinity mod q, and a gcd with n reveals q.

use super::budget::Budget;
use super::limbs::{CoefficientRing, LooseRing};
use super::{Modular, gcd, primes_below, product};
use num_bigint::BigInt;
use num_traits::One;

/// The bound of the first stage, and how many curves are tried with it. The last is kept to the end.
const ROUNDS: [(u32, usize); 4] = [(500, 6), (2_000, 20), (5_000, 30), (11_000, usize::MAX)];
/// The second stage allows one more prime, up to this many times the bound.
const SECOND_STAGE: u32 = 70;
/// Such a prime is a multiple of this, plus or minus a number below half of it.
const WHEEL: u32 = 630;
/// Suyama's parameter may be any number from here on.
const FIRST_SEED: u64 = 6;
const MULTIPLICATIONS_PER_BIT: u64 = 10;
const MULTIPLICATIONS_PER_POINT: u64 = 10;

/// A proper divisor of the odd composite n. `None` once the budget is spent, or if n is too long for fixed limbs.
pub fn find_divisor(n: &BigInt, budget: &mut Budget) -> Option<BigInt> {
    match LooseRing::new(n) {
        Some(ring) => search(&ring, n, budget),
        None => search(&CoefficientRing::new(n)?, n, budget),
    }
}

fn search<R: Modular<Element: Copy>>(ring: &R, n: &BigInt, budget: &mut Budget) -> Option<BigInt> {
    let mut seeds = FIRST_SEED..;
    for (bound, curves) in ROUNDS {
        let plan = Plan::new(bound);
        for seed in seeds.by_ref().take(curves) {
            budget.spend(plan.multiplications(), n)?;
            if let Err(divisor) = try_curve(ring, seed, &plan)
                && divisor != *n
            {
                return Some(divisor);
            }
        }
    }
    None
}

struct Plan {
    /// Every prime power up to the bound divides it.
    multiplier: BigInt,
    /// The primes of the second stage as (m, j), for m·WHEEL ± (2j + 1). One product tries both signs.
    pairs: Vec<(usize, usize)>,
    turns: usize,
}

impl Plan {
    fn new(bound: u32) -> Self {
        let primes = primes_below((bound * SECOND_STAGE) as usize);
        let (small, large) = primes.split_at(primes.partition_point(|&q| q <= bound));
        let turns = (bound * SECOND_STAGE / WHEEL + 1) as usize;
        let mut is_taken = vec![false; (turns + 1) * WHEEL as usize];
        let pair = |&q: &u32| {
            let turn = (q + WHEEL / 2) / WHEEL;
            let offset = q.abs_diff(turn * WHEEL);
            let is_new = !std::mem::replace(&mut is_taken[(turn * WHEEL + offset) as usize], true);
            is_new.then_some((turn as usize, offset as usize / 2))
        };
        let multiplier = product(small.iter().map(|&q| q.pow(bound.ilog(q)).into()));
        Self { multiplier, pairs: large.iter().filter_map(pair).collect(), turns }
    }

    fn multiplications(&self) -> u64 {
        let points = self.turns as u64 + u64::from(WHEEL / 4);
        MULTIPLICATIONS_PER_BIT * self.multiplier.bits()
            + MULTIPLICATIONS_PER_POINT * points
            + self.pairs.len() as u64
    }
}

/// The x-coordinate x/z.
#[derive(Clone, Copy)]
struct Point<E> {
    x: E,
    z: E,
}

/// By² = x³ + Ax² + x.
struct Curve<'a, R: Modular> {
    ring: &'a R,
    /// (A + 2)/4.
    constant: R::Element,
}

/// An error is the divisor of n that an element has in common with it.
fn check_unit<E: Copy, R: Modular<Element = E>>(ring: &R, a: &E) -> Result<(), BigInt> {
    let common = gcd(&ring.modulus(), &ring.integer(a));
    if common.is_one() { Ok(()) } else { Err(common) }
}

fn try_curve<E: Copy, R: Modular<Element = E>>(ring: &R, seed: u64, plan: &Plan) -> Result<(), BigInt> {
    let (u, v) = (BigInt::from(seed).pow(2) - 5u8, BigInt::from(4 * seed));
    let fraction = |top: BigInt, bottom: BigInt| Point { x: ring.element(&top), z: ring.element(&bottom) };
    let constant = fraction((&v - &u).pow(3) * (&u * 3u8 + &v), u.pow(3) * &v * 16u8);
    let start = affine(ring, &[constant, fraction(u.pow(3), v.pow(3))])?;
    let curve = Curve { ring, constant: start[0] };
    let point = affine(ring, &[curve.multiple(&start[1], &plan.multiplier)])?[0];

    let single = Point { x: point, z: ring.one() };
    let double = curve.double(&single);
    let babies =
        curve.progression(single, curve.sum(&double, &single, &single), double, WHEEL as usize / 4 + 1);
    let turn = curve.multiple(&point, &WHEEL.into());
    let giants = curve.progression(turn, curve.double(&turn), turn, plan.turns);
    let (babies, giants) = (affine(ring, &babies)?, affine(ring, &giants)?);
    let gaps = plan.pairs.iter().map(|&(turn, offset)| ring.subtract(&giants[turn - 1], &babies[offset]));
    check_unit(ring, &gaps.fold(ring.one(), |product, gap| ring.multiply(&product, &gap)))
}

/// Each x/z, with one inversion for them all.
fn affine<E: Copy, R: Modular<Element = E>>(ring: &R, points: &[Point<E>]) -> Result<Vec<E>, BigInt> {
    let mut values = Vec::with_capacity(points.len());
    let mut product = ring.one();
    for Point { x, z } in points {
        values.push(ring.multiply(x, &product));
        product = ring.multiply(&product, z);
    }
    check_unit(ring, &product)?;
    let mut inverse = ring.inverse(&product);
    for (value, Point { z, .. }) in values.iter_mut().zip(points).rev() {
        *value = ring.multiply(value, &inverse);
        inverse = ring.multiply(&inverse, z);
    }
    Ok(values)
}

impl<E: Copy, R: Modular<Element = E>> Curve<'_, R> {
    fn square(&self, a: E) -> E {
        self.ring.multiply(&a, &a)
    }

    fn double(&self, Point { x, z }: &Point<E>) -> Point<E> {
        let ring = self.ring;
        let (plus, minus) = (self.square(ring.add(x, z)), self.square(ring.subtract(x, z)));
        let gap = ring.subtract(&plus, &minus);
        Point {
            x: ring.multiply(&plus, &minus),
            z: ring.multiply(&gap, &ring.add_product(&minus, &self.constant, &gap)),
        }
    }

    /// a + b is (x·z′ : z·x′), where a − b is (x′ : z′).
    fn sum_over_difference(&self, a: &Point<E>, b: &Point<E>) -> Point<E> {
        let ring = self.ring;
        let first = ring.multiply(&ring.subtract(&a.x, &a.z), &ring.add(&b.x, &b.z));
        let second = ring.multiply(&ring.add(&a.x, &a.z), &ring.subtract(&b.x, &b.z));
        Point { x: self.square(ring.add(&first, &second)), z: self.square(ring.subtract(&first, &second)) }
    }

    fn sum(&self, a: &Point<E>, b: &Point<E>, difference: &Point<E>) -> Point<E> {
        let Point { x, z } = self.sum_over_difference(a, b);
        Point { x: self.ring.multiply(&x, &difference.z), z: self.ring.multiply(&z, &difference.x) }
    }

    /// Montgomery's ladder, on two multiples of the point that always differ by it.
    fn multiple(&self, point: &E, count: &BigInt) -> Point<E> {
        let mut low = Point { x: *point, z: self.ring.one() };
        let mut high = self.double(&low);
        for bit in (0..count.bits() - 1).rev() {
            let Point { x, z } = self.sum_over_difference(&low, &high);
            let sum = Point { x, z: self.ring.multiply(&z, point) };
            (low, high) = if count.bit(bit) { (sum, self.double(&high)) } else { (self.double(&low), sum) };
        }
        low
    }

    fn progression(&self, first: Point<E>, second: Point<E>, step: Point<E>, count: usize) -> Vec<Point<E>> {
        let mut points = vec![first, second];
        for index in 2..count {
            points.push(self.sum(&points[index - 1], &step, &points[index - 2]));
        }
        points
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::arith::{jacobi, primes_from};
    use crate::math::testing::big;

    /// The number of points of the seed's curve mod q, by counting them.
    fn order(seed: u64, q: i64) -> i64 {
        let (u, v) = (big(seed * seed - 5), big(4 * seed));
        let over =
            |top: BigInt, bottom: BigInt| i64::try_from(top * bottom.modinv(&big(q)).unwrap() % q).unwrap();
        let a = over((&v - &u).pow(3) * (&u * 3 + &v), u.pow(3) * &v * 4) - 2;
        let mut symbols = vec![-1; q as usize];
        (0..q).for_each(|y| symbols[(y * y % q) as usize] = y.min(1));
        let value = |x: i64| ((x * x + a * x + 1) % q * x).rem_euclid(q);
        let twist = jacobi(&big(value(over(u.pow(3), v.pow(3)))), &big(q));
        q + 1 + i64::from(twist) * (0..q).map(|x| symbols[value(x) as usize]).sum::<i64>()
    }

    #[test]
    fn a_curve_finds_a_prime_whenever_its_group_is_smooth() {
        let q = 400_009;
        let bound = 330;
        let ring = LooseRing::new(&(((big(1) << 89) - 1) * q)).unwrap();
        let plan = Plan::new(bound);
        let mut by_second_stage = 0;
        for seed in FIRST_SEED..40 {
            let points = big(order(seed, q));
            let rest = &points / gcd(&points, &plan.multiplier);
            let is_late = primes_from(rest.clone(), 1).next() == Some(rest.clone()) && rest > big(bound);
            if rest.is_one() || (is_late && rest < big(bound * SECOND_STAGE)) {
                assert_eq!(try_curve(&ring, seed, &plan), Err(big(q)), "{seed}");
                by_second_stage += usize::from(is_late);
            }
        }
        assert!(by_second_stage >= 8, "{by_second_stage}");
    }
}
