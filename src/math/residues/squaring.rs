//! A power mod n by repeated squaring.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// One for each binary digit of the exponent, lowest first.
pub struct Squaring {
    /// 1, 2, 4, 8, …
    pub exponent: BigInt,
    pub square: BigInt,
    /// Where this digit is 1, the product of the squares that have been taken so far.
    pub product: Option<BigInt>,
}

impl Squaring {
    pub fn rows(a: &BigInt, exponent: &BigInt, n: &BigInt) -> Vec<Self> {
        let mut square = a.mod_floor(n);
        let mut product = BigInt::one();
        let mut rows = Vec::new();
        for place in 0..exponent.bits() {
            let is_taken = exponent.bit(place);
            if is_taken {
                product = product * &square % n;
            }
            let next = &square * &square % n;
            rows.push(Self {
                exponent: BigInt::one() << place,
                square,
                product: is_taken.then(|| product.clone()),
            });
            square = next;
        }
        rows
    }
}
