//! Kronecker substitution: one long integer product does the work of a polynomial product.

use super::Poly;
use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

/// With more terms than this in both factors, substitution beats the schoolbook method.
pub const THRESHOLD: usize = 12;

pub fn multiply(a: &Poly, b: &Poly) -> Poly {
    let overlap = a.degree().min(b.degree()) + 1;
    let slot_bits = a.bits() + b.bits() + u64::from(overlap.ilog2()) + 2;
    let slot = slot_bits.div_ceil(8) as usize;
    unpack(&(pack(a, slot) * pack(b, slot)), slot)
}

/// The value at x = 256^slot.
fn pack(f: &Poly, slot: usize) -> BigInt {
    let [mut positive, mut negative] = [(); 2].map(|()| vec![0; (f.degree() + 1) * slot]);
    for (i, c) in f.terms() {
        let side = if c.is_negative() { &mut negative } else { &mut positive };
        let bytes = c.magnitude().to_bytes_le();
        side[i * slot..][..bytes.len()].copy_from_slice(&bytes);
    }
    BigInt::from_bytes_le(Sign::Plus, &positive) - BigInt::from_bytes_le(Sign::Plus, &negative)
}

/// The balanced digits of `value` in base 256^slot.
fn unpack(value: &BigInt, slot: usize) -> Poly {
    let (sign, mut bytes) = value.to_bytes_le();
    bytes.resize(bytes.len() + slot, 0);
    let radix = BigInt::one() << (8 * slot);
    let mut borrowed = false;
    let digits = bytes.chunks(slot).map(|chunk| {
        let digit = BigInt::from_bytes_le(Sign::Plus, chunk) + u8::from(borrowed);
        borrowed = digit.bits() >= 8 * slot as u64;
        let digit = if borrowed { digit - &radix } else { digit };
        if sign == Sign::Minus { -digit } else { digit }
    });
    Poly::new(digits.collect())
}
