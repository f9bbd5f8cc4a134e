//! The Jacobi symbol.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

/// The Jacobi symbol (a/n) for odd positive n, by quadratic reciprocity.
pub fn jacobi(a: &BigInt, n: &BigInt) -> i8 {
    debug_assert!(n.is_odd() && n.is_positive());
    let mut a = a.mod_floor(n);
    let mut n = n.clone();
    let mut sign = 1;
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (a.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        (a, n) = (n % &a, a);
    }
    if n.is_one() { sign } else { 0 }
}
