//! Decimal numerals: whole, or only their two ends, without the cost of writing the middle.

use super::{Base, log2, power};
use crate::cast::Rounded;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

/// The precision of the two bounds on a power of ten.
const KEPT_BITS: u64 = 256;

/// Up to here dividing by a constant beats splitting in halves.
const SHORT_DIGITS: usize = 1_200;

thread_local! {
    static TEN: Base = Base::new(10.into());
}

pub fn decimal(n: &BigInt) -> String {
    if let Ok(short) = i64::try_from(n) {
        return short.to_string();
    }
    let mut digits = vec![0; (n.bits() as f64 * std::f64::consts::LOG10_2).whole::<usize>() + 2];
    write_digits(&n.abs(), &mut digits);
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    digits.splice(..zeros, n.is_negative().then_some(b'-'));
    String::from_utf8(digits).expect("digits are text")
}

/// The places of the cuts are the same for every number, so that their powers and reciprocals are found once.
fn write_digits(n: &BigInt, digits: &mut [u8]) {
    if digits.len() <= SHORT_DIGITS {
        return hensel_kernels::decimal_digits(&mut n.magnitude().to_u32_digits(), digits);
    }
    let cut = (SHORT_DIGITS / 2) << (digits.len() / SHORT_DIGITS).ilog2();
    let (high, low) = TEN.with(|ten| ten.divide(n, cut));
    let (first, last) = digits.split_at_mut(digits.len() - cut);
    write_digits(&high, first);
    write_digits(&low, last);
}

#[derive(Debug, PartialEq)]
pub struct DecimalEnds {
    pub head: String,
    pub tail: String,
    pub length: usize,
}

impl DecimalEnds {
    /// The first and last `shown` digits of n, which must be positive and longer than `shown` + 2.
    pub fn of(n: &BigInt, shown: usize) -> Self {
        debug_assert!(*n >= power(&10.into(), shown + 2));
        let dropped = (log2(n) * std::f64::consts::LOG10_2).whole::<usize>() - shown - 1;
        let top = without_last_digits(n, dropped).to_string();
        let tail = (n % power(&10.into(), shown)).to_string();
        Self {
            head: top[..shown].to_owned(),
            tail: "0".repeat(shown - tail.len()) + &tail,
            length: top.len() + dropped,
        }
    }
}

/// ⌊n/10^count⌋. Two short bounds on 10^count settle it, unless n is nearly a round number.
fn without_last_digits(n: &BigInt, count: usize) -> BigInt {
    let (mut below, mut above) = (BigUint::one(), BigUint::one());
    let mut scale = 0;
    for bit in (0..usize::BITS - count.leading_zeros()).rev() {
        let factor = if count >> bit & 1 == 1 { 10u8 } else { 1 };
        (below, above) = (&below * &below * factor, &above * &above * factor);
        let excess = above.bits().saturating_sub(KEPT_BITS);
        (below, above) = (below >> excess, (above >> excess) + u8::from(excess > 0));
        scale = 2 * scale + excess;
    }
    let top = n.magnitude() >> scale;
    let least = &top / above;
    if least == top / below { least.into() } else { n / power(&10.into(), count) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::testing::strategies::{narrowed, natural};
    use crate::math::testing::*;
    use proptest::prelude::*;

    fn compare_with_the_full_numeral(n: &BigInt) {
        let text = n.to_string();
        let ends = DecimalEnds::of(n, 6);
        assert_eq!((decimal(n), decimal(&-n)), (text.clone(), format!("-{text}")));
        assert_eq!(ends.length, text.len());
        assert_eq!((&*ends.head, &*ends.tail), (&text[..6], &text[text.len() - 6..]));
    }

    #[test]
    fn agrees_with_the_full_numeral_around_each_power_of_ten() {
        for length in (12..700).chain([1198, 1199, 1200, 1201, 2399, 2400, 2401, 9_599, 40_000]) {
            let round = power(&big(10), length);
            for n in [&round - 1, &round + 1, round] {
                compare_with_the_full_numeral(&n);
            }
        }
    }

    #[test]
    fn writes_long_numbers_with_every_digit_in_its_place() {
        for exponent in [2_500, 2_520, 10_000, 77_777] {
            compare_with_the_full_numeral(&power(&big(3), exponent));
        }
    }

    fn long_number() -> impl Strategy<Value = BigInt> {
        (12..700usize, natural(4 * 700))
            .prop_map(|(length, n)| power(&big(10), length) + narrowed(&n, 4 * 700, 4 * length))
    }

    proptest! {
        #![proptest_config(config(700))]

        #[test]
        fn agrees_with_the_full_numeral(n in long_number()) {
            compare_with_the_full_numeral(&n);
        }
    }
}
