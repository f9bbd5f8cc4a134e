//! One root in Z_p, once it is apart from all the others.

use super::{Disc, lift_simple_root};
use crate::math::arith::{Base, multiply};
use crate::math::poly::AnyFactor;
use num_bigint::BigInt;
use num_traits::Zero;

/// A root α of a squarefree factor g, in a disc that holds no other root of f.
#[derive(Clone, Debug)]
pub struct IsolatedRoot {
    /// g, with p divided out of it.
    pub factor: AnyFactor,
    pub disc: Disc,
    /// The power of p that divides f throughout the disc of one digit less.
    pub level: usize,
    /// l = v(g′(α)).
    pub slope_order: usize,
}

impl IsolatedRoot {
    /// ν = v(f^(e)(α)/e!) for the multiplicity e. In the disc, v(f(x)) = ν + e·v(x − α).
    pub fn offset(&self) -> usize {
        self.level - self.factor.multiplicity * (self.disc.depth - 1)
    }

    /// v(α), or `None` for the root 0. In the disc, v(g(x)) = l + v(x − α).
    pub fn valuation(&self, base: &Base) -> Option<usize> {
        if !self.disc.centre.is_zero() {
            return Some(base.valuation(&self.disc.centre, self.disc.depth));
        }
        let lowest =
            self.factor.poly.monomials().into_iter().next().filter(|term| term.exponent.is_zero())?;
        Some(base.valuation(&lowest.coefficient, usize::MAX) - self.slope_order)
    }

    /// α mod p^digits, by Newton's iteration. The digits past the disc's first j double at each step.
    pub fn residue(&self, base: &Base, digits: usize) -> BigInt {
        let g = &*self.factor.poly;
        let l = self.slope_order;
        let j = self.disc.depth - 1;
        let mut x = self.disc.centre.clone();
        let mut known = self.disc.depth;
        if digits <= known {
            return base.reduce(&x, digits);
        } else if j == 0 {
            return lift_simple_root(g, &x, base, digits).expect("the root is simple mod p");
        }
        let slope = g.derivative_over(1);
        for halvings in (0..(digits - j).next_power_of_two().ilog2()).rev() {
            let gained = j + (digits - j).div_ceil(1 << halvings) - known;
            let error = base.shift_down(&g.value_mod(&x, base, l + known + gained), l + known);
            let unit = base.shift_down(&slope.value_mod(&x, base, l + gained), l);
            x += base.shift_up(&base.reduce(&multiply(&-error, &base.inverse(&unit, gained)), gained), known);
            known += gained;
        }
        x
    }
}
