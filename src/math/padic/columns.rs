//! The four operations done digit by digit, with carries (Lu §3).

use crate::math::arith::{Base, Fraction, gcd, lcm};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Operation {
    /// A divisor must not be zero.
    pub fn apply(self, x: &Fraction, y: &Fraction) -> Fraction {
        match self {
            Self::Add => x.plus(y),
            Self::Subtract => x.plus(&y.negated()),
            Self::Multiply => x.times(y),
            Self::Divide => x.over(y),
        }
    }

    /// A multiple of the result's period, given the periods m and n of the operands. Lu's (2) has p − 1
    /// in place of p^gcd(m, n) − 1, which is too small. A quotient has no such bound.
    pub fn period_bound(self, m: &BigInt, n: &BigInt, base: &Base, most_bits: f64) -> Option<BigInt> {
        let shared = usize::try_from(gcd(m, n)).ok().filter(|&shared| base.bits(shared) <= most_bits);
        match self {
            Self::Add | Self::Subtract => Some(lcm(m, n)),
            Self::Multiply => Some(lcm(m, n) * (&*base.power(shared?) - 1)),
            Self::Divide => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    pub carry_in: BigInt,
    /// The column's own sum, with the carry. In a division, what the new digit has yet to account for.
    pub total: BigInt,
    pub digit: BigInt,
    pub carry_out: BigInt,
}

#[derive(Debug)]
pub struct Columns {
    /// The power of p of the first digit of x, of y and of the result.
    pub lowest: [isize; 3],
    /// What x and y were multiplied by, so that the lowest digit of a divisor has an inverse. 1 in a prime base.
    pub scale: BigInt,
    pub x: Vec<BigInt>,
    pub y: Vec<BigInt>,
    pub columns: Vec<Column>,
}

impl Columns {
    /// Sums line the operands up. Products and quotients take their unit parts.
    pub fn of(operation: Operation, x: &Fraction, y: &Fraction, base: &Base, count: usize) -> Self {
        let scale = if operation == Operation::Divide { scale_to_unit(y, base) } else { BigInt::one() };
        let [x, y] = &[x, y].map(|z| z.times(&Fraction::whole(scale.clone())));
        let (u, _) = x.split(base);
        let (v, _) = y.split(base);
        let lowest = match operation {
            Operation::Add | Operation::Subtract => [u.min(v); 3],
            Operation::Multiply => [u, v, u + v],
            Operation::Divide => [u, v, u - v],
        };
        let digits =
            |z: &Fraction, lowest: isize| base.digits(&z.shifted(base, -lowest).residue(base, count), count);
        let (x, y) = (digits(x, lowest[0]), digits(y, lowest[1]));
        let mut columns: Vec<Column> = Vec::new();
        for n in 0..count {
            let carry_in = columns.last().map_or(BigInt::ZERO, |column| column.carry_out.clone());
            let total = &carry_in
                + match operation {
                    Operation::Add => &x[n] + &y[n],
                    Operation::Subtract => &x[n] - &y[n],
                    Operation::Multiply => (0..=n).map(|i| &x[i] * &y[n - i]).sum(),
                    Operation::Divide => {
                        &x[n] - (0..n).map(|i| &columns[i].digit * &y[n - i]).sum::<BigInt>()
                    }
                };
            let (carry_out, digit) = if operation == Operation::Divide {
                let digit = base.reduce(&(&total * base.inverse(&y[0], 1)), 1);
                ((&total - &digit * &y[0]) / base.p(), digit)
            } else {
                total.div_mod_floor(base.p())
            };
            columns.push(Column { carry_in, total, digit, carry_out });
        }
        Self { lowest, scale, x, y, columns }
    }
}

/// The least s for which s·y is a power of the base times a fraction whose terms are coprime to it.
fn scale_to_unit(y: &Fraction, base: &Base) -> BigInt {
    let numerator = y.split(base).1.numerator;
    let (_, inverse) = Fraction::new(BigInt::one(), numerator).split(base);
    inverse.numerator.magnitude().clone().into()
}
