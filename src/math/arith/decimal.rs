//! Decimal numerals: whole, or only their two ends, without the cost of writing the middle.

use super::{log2, power};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::One;

/// The precision of the two bounds on a power of ten.
const KEPT_BITS: u64 = 256;

/// Up to here dividing by a constant beats the general conversion of num-bigint, in WebAssembly.
const SHORT_BITS: u64 = 2048;

pub fn decimal(n: &BigInt) -> String {
    const GROUP_DIGITS: u32 = 9;
    const BILLION: u64 = 10u64.pow(GROUP_DIGITS);
    if n.bits() <= u64::BITS.into() || n.bits() > SHORT_BITS {
        return n.to_string();
    }
    let (sign, mut words) = n.to_u32_digits();
    let mut reversed = Vec::new();
    while !words.is_empty() {
        let mut group = words.iter_mut().rev().fold(0, |carry, word| {
            let part = carry << 32 | u64::from(*word);
            *word = (part / BILLION) as u32;
            part - u64::from(*word) * BILLION
        }) as u32;
        words.pop_if(|top| *top == 0);
        for _ in 0..GROUP_DIGITS {
            reversed.push(b'0' + (group % 10) as u8);
            group /= 10;
        }
    }
    while reversed.pop_if(|digit| *digit == b'0').is_some() {}
    reversed.extend((sign == Sign::Minus).then_some(b'-'));
    reversed.reverse();
    String::from_utf8(reversed).expect("digits are text")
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
        let dropped = (log2(n) * std::f64::consts::LOG10_2) as usize - shown - 1;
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
        let (text, ends) = (n.to_string(), DecimalEnds::of(n, 6));
        assert_eq!((decimal(n), decimal(&-n)), (text.clone(), format!("-{text}")));
        assert_eq!(ends.length, text.len());
        assert_eq!((&*ends.head, &*ends.tail), (&text[..6], &text[text.len() - 6..]));
    }

    #[test]
    fn agrees_with_the_full_numeral_around_each_power_of_ten() {
        for length in 12..700 {
            let round = power(&big(10), length);
            for n in [&round - 1, &round + 1, round] {
                compare_with_the_full_numeral(&n);
            }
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
