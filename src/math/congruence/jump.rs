//! Newton's method on solution-sets.

use super::{Local, Node};
use crate::math::arith::multiply;
use num_bigint::BigInt;

/// McAndrew's Theorem 2: from a type-A solution-set at level m to its extension at 2m − 2l.
#[derive(Clone, Debug)]
pub struct Jump {
    pub from: Node,
    pub to: Node,
    /// The inverse of f′(x)/p^l modulo p^(to.m − from.m).
    pub inverse: BigInt,
    /// The least u ≥ 0 with f(x) + u·f′(x) ≡ 0 (mod p^to.m). It is unique mod p^to.b.
    pub u: BigInt,
}

impl Jump {
    /// The level that a jump from level m reaches, if it may not pass `last`.
    pub fn reach(m: usize, l: usize, last: usize) -> usize {
        last.min(2 * m - 2 * l)
    }

    /// `None` for type B. The jump stops at level `last`.
    pub fn from(local: &Local, from: &Node, last: usize) -> Option<Self> {
        let base = &local.base;
        let l = from.l?;
        let m = Self::reach(from.m, l, last);
        let gained = m - from.m;
        let error = base.shift_down(&local.f.poly.value_mod(&from.x, base, m), from.m);
        let unit = base.shift_down(&local.f.slope.value_mod(&from.x, base, l + gained), l);
        let inverse = base.inverse(&unit, gained);
        let u = base.shift_up(&base.reduce(&multiply(&-error, &inverse), gained), from.m - l);
        let to = Node { x: base.reduce(&(&from.x + &u), m - l), b: m - l, m, l: Some(l) };
        Some(Self { from: from.clone(), to, inverse, u })
    }
}
