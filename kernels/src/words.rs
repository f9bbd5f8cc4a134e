//! Loops over machine words.

const GROUP_DIGITS: usize = 9;
const BILLION: u64 = 10u64.pow(GROUP_DIGITS as u32);

/// Σ a·b mod n, for residues mod n.
pub fn word_dot(a: &[u32], b: &[u32], n: u32) -> u32 {
    let (n, sum_bits) = (u64::from(n), 2 * (n.ilog2() + 1) + (a.len() | 1).ilog2() + 1);
    if sum_bits <= u64::BITS {
        return (unsigned_dot(a, b) % n) as u32;
    }
    let products = a.iter().zip(b).map(|(&a, &b)| u64::from(a) * u64::from(b));
    let (low, high) =
        products.fold((0, 0), |(low, high), product| (low + (product & 0xffff_ffff), high + (product >> 32)));
    ((((high + (low >> 32)) % n) << 32 | low & 0xffff_ffff) % n) as u32
}

/// Σ a·b mod 2^64.
pub fn wrapping_dot(a: &[u64], b: &[u64]) -> u64 {
    a.iter().zip(b).fold(0, |sum, (a, b)| sum.wrapping_add(a.wrapping_mul(*b)))
}

/// The upper half of a·b. WebAssembly has no wider product, and calls a routine for one of `u128`.
fn high_product(a: u64, b: u64) -> u64 {
    let [(a_low, a_high), (b_low, b_high)] = [a, b].map(|x| (x & 0xffff_ffff, x >> 32));
    let first = a_high * b_low + ((a_low * b_low) >> 32);
    let second = a_low * b_high + (first & 0xffff_ffff);
    a_high * b_high + (first >> 32) + (second >> 32)
}

/// Adds factor·source to a row of residues mod n < 2^63, by Shoup's product: one division serves the whole row.
pub fn add_multiple(row: &mut [u64], source: &[u64], factor: u64, n: u64) {
    let ratio = ((u128::from(factor) << 64) / u128::from(n)) as u64;
    let reduced = |below_twice: u64| below_twice.min(below_twice.wrapping_sub(n));
    for (x, &y) in row.iter_mut().zip(source) {
        *x = reduced(
            *x + reduced(factor.wrapping_mul(y).wrapping_sub(high_product(ratio, y).wrapping_mul(n))),
        );
    }
}

/// Defines Σ a·b, which must fit, taking four terms at a time in WebAssembly.
macro_rules! dot {
    ($visibility:vis $name:ident, $term:ty, $sum:ty, $pack:ident, $low:ident, $high:ident) => {
        #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
        $visibility fn $name(a: &[$term], b: &[$term]) -> $sum {
            debug_assert!(a.len() == b.len());
            let plain = |a: &[$term], b: &[$term]| -> $sum {
                a.iter().zip(b).map(|(&a, &b)| <$sum>::from(a) * <$sum>::from(b)).sum()
            };
            #[cfg(target_arch = "wasm32")]
            {
                use std::arch::wasm32::{$high, $low, $pack, i64x2_add, i64x2_extract_lane, i64x2_splat};
                let ((fours, a_rest), (others, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
                let mut sums = i64x2_splat(0);
                for (a, b) in fours.iter().zip(others) {
                    let (a, b) = ($pack(a[0], a[1], a[2], a[3]), $pack(b[0], b[1], b[2], b[3]));
                    sums = i64x2_add(sums, i64x2_add($low(a, b), $high(a, b)));
                }
                i64x2_extract_lane::<0>(sums) as $sum + i64x2_extract_lane::<1>(sums) as $sum + plain(a_rest, b_rest)
            }
            #[cfg(not(target_arch = "wasm32"))]
            plain(a, b)
        }
    };
}

dot!(pub signed_dot, i32, i64, i32x4, i64x2_extmul_low_i32x4, i64x2_extmul_high_i32x4);
dot!(unsigned_dot, u32, u64, u32x4, u64x2_extmul_low_u32x4, u64x2_extmul_high_u32x4);

/// The inverse of a mod n, if there is one, by the extended Euclidean algorithm.
pub fn word_inverse(a: u64, n: u64) -> Option<u64> {
    // Always r ≡ ±t·a and next_r ≡ ∓next_t·a (mod n).
    let (mut r, mut next_r, mut t, mut next_t, mut is_negative) = (n, a % n, 0, 1, true);
    while next_r > 0 {
        let quotient = r / next_r;
        (r, next_r) = (next_r, r - quotient * next_r);
        (t, next_t, is_negative) = (next_t, t + quotient * next_t, !is_negative);
    }
    (r == 1).then(|| if is_negative { (n - t) % n } else { t })
}

/// Writes a number in decimal, with zeros before it to fill `digits`. It takes quadratic time.
pub fn decimal_digits(mut limbs: &mut [u32], digits: &mut [u8]) {
    // Two divisions share each pass, so that the processor can overlap them.
    for pair in digits.rchunks_mut(2 * GROUP_DIGITS) {
        let mut groups = [0; 2];
        for limb in limbs.iter_mut().rev() {
            for group in &mut groups {
                let part = *group << 32 | u64::from(*limb);
                *limb = (part / BILLION) as u32;
                *group = part - u64::from(*limb) * BILLION;
            }
        }
        for (places, mut group) in pair.rchunks_mut(GROUP_DIGITS).zip(groups.map(|group| group as u32)) {
            for place in places.iter_mut().rev() {
                *place = b'0' + (group % 10) as u8;
                group /= 10;
            }
        }
        while let [lower @ .., 0] = limbs {
            limbs = lower;
        }
    }
}

/// The first `count` digits of a number, lowest first. It takes quadratic time unless the radix is a power of 2.
pub fn to_radix(mut limbs: &mut [u32], radix: u32, count: usize) -> Vec<u32> {
    let mut digits = vec![0; count];
    for (place, digit) in digits.iter_mut().enumerate() {
        if radix.is_power_of_two() {
            let bit = place * radix.ilog2() as usize;
            let limb = |index: usize| u64::from(limbs.get(index).copied().unwrap_or(0));
            *digit = ((limb(bit / 32) | limb(bit / 32 + 1) << 32) >> (bit % 32)) as u32 & (radix - 1);
            continue;
        }
        for limb in limbs.iter_mut().rev() {
            let part = u64::from(*digit) << 32 | u64::from(*limb);
            (*limb, *digit) = ((part / u64::from(radix)) as u32, (part % u64::from(radix)) as u32);
        }
        while let [lower @ .., 0] = limbs {
            limbs = lower;
        }
    }
    digits
}

/// The limbs of the number with these digits, lowest first.
pub fn from_radix(digits: &[u32], radix: u32) -> Vec<u32> {
    let mut limbs: Vec<u32> = Vec::with_capacity(digits.len());
    for &digit in digits.iter().rev() {
        let mut carry = u64::from(digit);
        for limb in &mut limbs {
            carry += u64::from(*limb) * u64::from(radix);
            (*limb, carry) = (carry as u32, carry >> 32);
        }
        if carry > 0 {
            limbs.push(carry as u32);
        }
    }
    limbs
}
