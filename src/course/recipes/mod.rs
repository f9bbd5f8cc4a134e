//! Problems built backwards from numbers that suit a pencil, in three levels.
//!
//! A seed in a link must give the same problem in every release, so a recipe may never be changed. Add another.

pub mod algebra;
pub mod congruences;
pub mod padic;
pub mod residues;
pub mod several;

use crate::cast::Fit;
use crate::catalog::{Dice, sum};
use num_integer::Integer;

/// Draws until a draw is fit. Every caller accepts a fair share of its draws.
fn first<T>(mut draw: impl FnMut() -> Option<T>) -> T {
    loop {
        if let Some(drawn) = draw() {
            return drawn;
        }
    }
}

impl Dice {
    fn one_in(&mut self, count: i32) -> bool {
        self.between(1, count) == 1
    }

    fn signed(&mut self, least: i32, most: i32) -> i32 {
        self.pick(&[1, -1]) * self.between(least, most)
    }

    fn coprime_to(&mut self, n: i32, least: i32, most: i32) -> i32 {
        first(|| Some(self.between(least, most)).filter(|a| a.gcd(&n) == 1))
    }
}

/// The residue that is nearest to 0.
fn nearest(a: i32, n: i32) -> i32 {
    (a + n / 2).rem_euclid(n) - n / 2
}

fn power(base: i32, exponent: i32, n: i32) -> i32 {
    (0..exponent).fold(1, |power, _| (power * base).rem_euclid(n))
}

/// How many divisions Euclid's algorithm takes.
fn divisions(a: i32, b: i32) -> i32 {
    if b == 0 { 0 } else { 1 + divisions(b, a % b) }
}

fn x_to_the(degree: i32) -> String {
    match degree {
        0 => String::new(),
        1 => "x".to_owned(),
        _ => format!("x^{degree}"),
    }
}

/// Its coefficients, lowest first. They and the moduli are small enough for 32 bits.
#[derive(Clone)]
struct SmallPoly(Vec<i32>);

impl SmallPoly {
    /// With a leading coefficient of at most 4 that is a unit mod n, and no constant term yet.
    fn drawn(dice: &mut Dice, degree: i32, n: i32) -> Self {
        let mut coefficients = vec![0];
        coefficients.extend((1..degree).map(|_| if dice.one_in(4) { 0 } else { dice.signed(1, 6) }));
        coefficients.push(dice.coprime_to(n, 1, 4));
        Self(coefficients)
    }

    fn at(&self, x: i32, n: i32) -> i32 {
        self.0.iter().rev().fold(0, |value, c| (value * x + c).rem_euclid(n))
    }

    /// With the constant term that makes x a root mod n.
    fn through(mut self, x: i32, n: i32) -> Self {
        self.0[0] = nearest(self.0[0] - self.at(x, n), n);
        self
    }

    /// With a constant term, and no factor that could be cancelled.
    fn is_tidy(&self) -> bool {
        self.0[0] != 0 && self.0.iter().fold(0, |content, c| content.gcd(c)) == 1
    }

    fn roots(&self, n: i32) -> Vec<i32> {
        (0..n).filter(|&x| self.at(x, n) == 0).collect()
    }

    fn has_singular_root(&self, p: i32) -> bool {
        let derivative = Self((0..).zip(&self.0).skip(1).map(|(degree, c)| degree * c).collect());
        self.roots(p).iter().any(|&x| derivative.at(x, p) == 0)
    }

    /// The roots that are lifted on the way to p^k, each of which is a row of the working.
    fn rows(&self, p: i32, k: u32) -> usize {
        (1..k).map(|m| self.roots(p.pow(m)).len()).sum()
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![0; self.0.len() + other.0.len() - 1];
        for (i, a) in self.0.iter().enumerate() {
            for (j, b) in other.0.iter().enumerate() {
                product[i + j] += a * b;
            }
        }
        Self(product)
    }

    /// Its terms from this degree up.
    fn terms_from(&self, lowest: usize) -> String {
        let terms = self.0.iter().enumerate().skip(lowest).rev();
        sum(terms.map(|(degree, &c)| (c, x_to_the(degree.fit::<i32>()))))
    }

    /// With the constant on either side.
    fn equation(&self, dice: &mut Dice) -> String {
        match dice.one_in(2) {
            true => format!("{}={}", self.terms_from(1), -self.0[0]),
            false => format!("{}=0", self.terms_from(0)),
        }
    }
}
