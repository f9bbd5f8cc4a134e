//! Arithmetic on numbers of which only the lowest digits are known.

use super::Operation;
use crate::cast::Fit;
use crate::math::arith::{Base, Fraction, gcd};
use num_bigint::BigInt;
use num_traits::One;

/// value + O(p^precision).
#[derive(Clone, Debug, PartialEq)]
pub struct Approximate {
    /// Unless it is exact, it has no digit from p^precision on.
    pub value: Fraction,
    /// `None` where it is exact.
    pub precision: Option<isize>,
}

#[derive(Debug, PartialEq)]
pub enum BadDivisor {
    /// None of its known digits is other than 0.
    MayBeZero,
    /// In a composite base, its lowest digit that is not 0 has no inverse.
    NoUnit,
}

impl Approximate {
    pub fn exact(value: Fraction) -> Self {
        Self { value, precision: None }
    }

    pub fn new(value: &Fraction, precision: isize, base: &Base) -> Self {
        let (v, unit) = value.split(base);
        let known = unit.residue(base, (precision - v).max(0).fit::<usize>());
        Self { value: Fraction::whole(known).shifted(base, v), precision: Some(precision) }
    }

    /// `None` where no digit other than 0 is known.
    pub fn valuation(&self, base: &Base) -> Option<isize> {
        (!self.value.is_zero()).then(|| self.value.split(base).0)
    }

    /// The highest power of p that is sure to divide it. `None` for an exact 0.
    pub fn least_valuation(&self, base: &Base) -> Option<isize> {
        self.valuation(base).or(self.precision)
    }

    /// Those of the unit part that are known, lowest first. It must not be exact, unless it is 0.
    pub fn digits(&self, base: &Base) -> Vec<BigInt> {
        let count = self.precision.zip(self.valuation(base)).map_or(0, |(precision, v)| precision - v);
        base.digits(&self.value.split(base).1.numerator, count.fit::<usize>())
    }

    /// The number that has a 1 as its first unknown digit, where `value` has a 0.
    fn nudged(&self, base: &Base) -> Option<Fraction> {
        Some(self.value.plus(&Fraction::whole(BigInt::one()).shifted(base, self.precision?)))
    }
}

pub struct Estimate {
    pub operands: [Approximate; 2],
    /// For each operand, the lowest place of the result that its unknown digits can change.
    pub reaches: [Option<isize>; 2],
    pub result: Approximate,
}

impl Estimate {
    /// An error δ in x moves xy by δy and x/y by δ/y. One in y moves xy by xδ, and x/y by xδ/(y(y + δ)).
    pub fn of(operation: Operation, x: Approximate, y: Approximate, base: &Base) -> Result<Self, BadDivisor> {
        let sum = |a: Option<isize>, b: Option<isize>| Some(a? + b?);
        let reaches = match operation {
            Operation::Add | Operation::Subtract => [x.precision, y.precision],
            Operation::Multiply => {
                [sum(x.precision, y.least_valuation(base)), sum(y.precision, x.least_valuation(base))]
            }
            Operation::Divide if y.value.is_zero() => return Err(BadDivisor::MayBeZero),
            Operation::Divide
                if y.precision.is_some() && !gcd(&y.value.split(base).1.numerator, base.p()).is_one() =>
            {
                return Err(BadDivisor::NoUnit);
            }
            Operation::Divide => {
                let (inverse, _) = Fraction::whole(BigInt::one()).over(&y.value).split(base);
                [
                    sum(x.precision, Some(inverse)),
                    sum(y.precision, sum(x.least_valuation(base), Some(2 * inverse))),
                ]
            }
        };
        let value = operation.apply(&x.value, &y.value);
        let result = match reaches.into_iter().flatten().min() {
            Some(precision) => Approximate::new(&value, precision, base),
            None => Approximate::exact(value),
        };
        Ok(Self { operands: [x, y], reaches, result })
    }

    /// Other operands with the same known digits, whose result differs in the first digit that is not given.
    pub fn rivals(&self, operation: Operation, base: &Base) -> Option<[Fraction; 2]> {
        let [x, y] = &self.operands;
        let usual = operation.apply(&x.value, &y.value);
        let differs = |[a, b]: &[Fraction; 2]| {
            let gap = operation.apply(a, b).plus(&usual.negated());
            Approximate::exact(gap).valuation(base).is_some_and(|v| Some(v) == self.result.precision)
        };
        let pairs = [
            [x.nudged(base), Some(y.value.clone())],
            [Some(x.value.clone()), y.nudged(base)],
            [x.nudged(base), y.nudged(base)],
        ];
        pairs.into_iter().filter_map(|[a, b]| Some([a?, b?])).find(differs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::{big, config};
    use proptest::{option, prelude::*, sample::select};

    const OPERATIONS: [Operation; 4] =
        [Operation::Add, Operation::Subtract, Operation::Multiply, Operation::Divide];

    /// A numerator, a denominator, a power of p and perhaps a precision.
    fn operand() -> impl Strategy<Value = (i64, i64, isize, Option<isize>)> {
        (-40..40i64, 1..8i64, -2..3isize, option::weighted(0.8, -2..5isize))
    }

    proptest! {
        #![proptest_config(config(1500))]

        #[test]
        fn every_digit_that_is_given_is_certain_and_the_next_is_not(
            p in select(&[2, 3, 5, 4, 10]),
            operation in select(&OPERATIONS),
            operands in [operand(), operand()],
        ) {
            let base = Base::new(big(p));
            let [x, y] = operands.map(|(top, bottom, shift, precision)| {
                let value = Fraction::new(big(top), big(bottom)).shifted(&base, shift);
                precision.map_or(Approximate::exact(value.clone()), |n| Approximate::new(&value, n, &base))
            });
            let Ok(found) = Estimate::of(operation, x.clone(), y.clone(), &base) else { return Ok(()) };
            let completed = |z: &Approximate, tail: i64| {
                z.precision.map_or(z.value.clone(), |n| z.value.plus(&Fraction::whole(big(tail)).shifted(&base, n)))
            };
            for (s, t) in (-3..8).flat_map(|s| (-3..8).map(move |t| (s, t))) {
                let exact = operation.apply(&completed(&x, s), &completed(&y, t));
                let cut = found.result.precision.map(|n| Approximate::new(&exact, n, &base));
                let cut = cut.unwrap_or(Approximate::exact(exact));
                prop_assert_eq!(&cut, &found.result);
            }
            prop_assert_eq!(found.rivals(operation, &base).is_some(), found.result.precision.is_some());
        }
    }
}
