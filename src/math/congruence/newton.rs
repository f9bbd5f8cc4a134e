//! Newton's iteration in Z_p.

use crate::math::arith::{Base, multiply};
use crate::math::poly::AnyPoly;
use num_bigint::BigInt;
use num_traits::Zero;

/// Hensel's lemma: the root mod p^k above a root mod p, or `None` if p divides f′ there.
///
/// The precision doubles at each step, and 1/f′(x) is carried along rather than found anew.
pub fn lift_simple_root(f: &dyn AnyPoly, root: &BigInt, base: &Base, k: usize) -> Option<BigInt> {
    debug_assert!(f.value_mod(root, base, 1).is_zero());
    let slope = f.derivative_over(1);
    let first_slope = slope.value_mod(root, base, 1);
    if first_slope.is_zero() {
        return None;
    }
    let mut x = root.clone();
    let mut inverse = base.inverse(&first_slope, 1);
    let mut known = 1;
    for halvings in (0..k.next_power_of_two().ilog2()).rev() {
        let target = k.div_ceil(1 << halvings);
        let error = base.shift_down(&f.value_mod(&x, base, target), known);
        x += base.shift_up(&base.reduce(&multiply(&-error, &inverse), target - known), known);
        if halvings > 0 {
            inverse = base.refine_inverse(&slope.value_mod(&x, base, target), &inverse, target);
        }
        known = target;
    }
    Some(x)
}
