//! A modulus that shows that some equations have no solution in integers.

use super::{Bounds, Condition, Conditions, Counting, Multivariate};
use crate::math::arith::Base;
use num_traits::Zero;

/// The least modulus with no solution, if it is at most `largest` and none below it is past the bounds.
///
/// By the Chinese remainder theorem that is a power of a prime, so only those are tried.
pub fn least_obstruction(
    each: &[Multivariate],
    unknowns: usize,
    largest: u32,
    bounds: Bounds,
) -> Option<u32> {
    for q in 2..=largest {
        let p = (2..q).find(|&d| q.is_multiple_of(d)).unwrap_or(q);
        let exponent = q.ilog(p);
        if p.pow(exponent) != q {
            continue;
        }
        let k = exponent as usize;
        let system = Conditions(each.iter().map(|f| Condition { k, f: f.clone() }).collect());
        if Counting::of(&system, unknowns, &Base::new(p.into()), 0, bounds).ok()?.count(k).is_zero() {
            return Some(q);
        }
    }
    None
}
