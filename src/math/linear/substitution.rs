//! Linear equations in integers, by Euler's method of substitution.
//!
//! The unknown with the smallest coefficient gives its place to a new one, which leaves the other coefficients as their
//! remainders. That change can be undone in integers, so no solution is lost or gained. As in Euclid's algorithm, a
//! coefficient ±1 is reached, and then the equation can be solved for its unknown.

use super::{Affine, IntegerFamily, Rows};
use crate::math::arith::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The unknown in one place, in terms of those that are there afterwards.
pub struct Substitution {
    pub place: usize,
    /// In its own place it has 1 for a new unknown, and 0 where the equation was solved.
    pub value: Affine,
    /// What is left of the equation.
    pub equation: Affine,
}

/// What is done with one equation. Each says that a form is 0.
pub struct Stage {
    /// In the unknowns that the equations before it have left.
    pub equation: Affine,
    /// It is divided by this first: the gcd of its coefficients. One above 1 has the sign of the first of them.
    pub divisor: BigInt,
    /// None where it has no unknown, or no solution.
    pub substitutions: Vec<Substitution>,
}

pub struct IntegerSystem {
    /// As far as the first equation with no solution. `None` where there are too many substitutions to keep.
    pub stages: Option<Vec<Stage>>,
    /// `None` where there is no solution.
    pub family: Option<IntegerFamily>,
}

/// Each unknown as itself.
pub fn identity(unknowns: usize) -> Vec<Affine> {
    (1..=unknowns).map(|own| (0..=unknowns).map(|place| u8::from(place == own).into()).collect()).collect()
}

/// A form, with a value in place of each unknown.
pub fn composed(form: &[BigInt], values: &[Affine]) -> Affine {
    let part = |place: usize| form[1..].iter().zip(values).map(|(c, value)| c * &value[place]).sum();
    let mut sum: Affine = (0..form.len()).map(part).collect();
    sum[0] += &form[0];
    sum
}

fn substitute(form: &mut Affine, place: usize, value: &Affine) {
    let coefficient = std::mem::take(&mut form[place + 1]);
    form.iter_mut().zip(value).for_each(|(sum, part)| *sum += &coefficient * part);
}

fn divisor(coefficients: &[BigInt]) -> BigInt {
    let common = coefficients.iter().fold(BigInt::ZERO, |all, c| gcd(&all, c));
    let is_negative = coefficients.iter().find(|c| !c.is_zero()).is_some_and(Signed::is_negative);
    if is_negative && !common.is_one() { -common } else { common }
}

impl Substitution {
    /// The next one, for an equation with coprime coefficients. `None` once they are all 0.
    fn of(equation: &Affine) -> Option<Self> {
        let terms = equation[1..].iter().enumerate().filter(|(_, c)| !c.is_zero());
        let (place, least) = terms.min_by_key(|(_, c)| c.magnitude())?;
        let mut value: Affine = equation.iter().map(|c| -(c / least)).collect();
        value[place + 1] = BigInt::ZERO;
        if !least.magnitude().is_one() {
            (value[0], value[place + 1]) = (BigInt::ZERO, BigInt::one());
        }
        let mut equation = equation.clone();
        substitute(&mut equation, place, &value);
        Some(Self { place, value, equation })
    }

    pub fn has_new_unknown(&self) -> bool {
        !self.value[self.place + 1].is_zero()
    }
}

impl Stage {
    pub fn is_solvable(&self) -> bool {
        self.equation[0].is_multiple_of(&self.divisor)
    }

    /// For one that is solvable.
    pub fn divided(&self) -> Affine {
        self.equation.iter().map(|c| if c.is_zero() { BigInt::ZERO } else { c / &self.divisor }).collect()
    }
}

impl IntegerSystem {
    /// Each row is `unknowns` coefficients and a right side. The stages are kept if they have at most `kept`
    /// substitutions. `None` where a number on the way has more than `bits` bits.
    pub fn solve(rows: &Rows, unknowns: usize, kept: usize, bits: u64) -> Option<Self> {
        let mut values = identity(unknowns);
        let mut stages = Vec::new();
        let mut count = 0;
        for row in rows {
            let equation = composed(&[&[-&row[unknowns]], &row[..unknowns]].concat(), &values);
            let divisor = divisor(&equation[1..]);
            let mut stage = Stage { equation, divisor, substitutions: Vec::new() };
            if !stage.is_solvable() {
                stages.push(stage);
                return Some(Self { stages: (count <= kept).then_some(stages), family: None });
            }
            let mut next = Substitution::of(&stage.divided());
            while let Some(step) = next {
                values.iter_mut().for_each(|value| substitute(value, step.place, &step.value));
                values.iter().flatten().all(|c| c.bits() <= bits).then_some(())?;
                next = Substitution::of(&step.equation);
                count += 1;
                stage.substitutions.extend((count <= kept).then_some(step));
            }
            stages.push(stage);
        }
        let column = |place: usize| -> Vec<BigInt> { values.iter().map(|it| it[place].clone()).collect() };
        let steps = (1..=unknowns).map(column).filter(|step| step.iter().any(|c| !c.is_zero())).collect();
        let family = Some(IntegerFamily { start: column(0), steps });
        Some(Self { stages: (count <= kept).then_some(stages), family })
    }
}

/// Whether a point is a sum of integer multiples of some steps. `None` as for `IntegerSystem::solve`.
pub fn is_combination(point: &[BigInt], steps: &Rows, bits: u64) -> Option<bool> {
    let row = |axis: usize| steps.iter().map(|step| &step[axis]).chain([&point[axis]]).cloned().collect();
    let rows = (0..point.len()).map(row).collect();
    Some(IntegerSystem::solve(&rows, steps.len(), 0, bits)?.family.is_some())
}
