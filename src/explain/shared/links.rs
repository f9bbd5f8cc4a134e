//! Links from one tool to another that carry a polynomial along.

use crate::catalog::{roots, solve};
use crate::link::Link;
use crate::math::arith::Base;
use crate::math::poly::{AnyPoly, Monomial};
use crate::math::roots::PrimeCount;
use num_traits::{One, Signed, Zero};

/// A longer polynomial gets no link, since each would hold all of it in decimal.
const LINKED_BITS: u64 = 20_000;
const TERM_BITS: u64 = 32;
const TREE_LEVELS: usize = 12;

/// A polynomial as it could be typed.
pub struct Typed(String);

impl Typed {
    pub fn of(f: &dyn AnyPoly) -> Option<Self> {
        let terms = f.monomials();
        let write = |Monomial { exponent, coefficient }: &Monomial| {
            let sign = if coefficient.is_negative() { '-' } else { '+' };
            let size = coefficient.abs();
            let size = if size.is_one() && !exponent.is_zero() { String::new() } else { size.to_string() };
            match u8::try_from(exponent) {
                Ok(0) => format!("{sign}{size}"),
                Ok(1) => format!("{sign}{size}x"),
                _ => format!("{sign}{size}x^{exponent}"),
            }
        };
        let bits: u64 = terms.iter().map(|term| term.coefficient.bits() + TERM_BITS).sum();
        let sum = || terms.iter().rev().map(write).collect::<String>();
        (1..=LINKED_BITS).contains(&bits).then(|| Self(sum().trim_start_matches('+').to_owned()))
    }

    /// The congruence mod p^k, with its tree.
    pub fn congruence(&self, base: &Base, k: usize) -> Link {
        let modulus = if k == 1 { base.p().to_string() } else { format!("{}^{k}", base.p()) };
        Link::to(solve::ID).with("f", &self.0).with("mod", modulus)
    }

    /// The tree of one prime, down to one level past that at which it settles, but not too deep to draw.
    pub fn settled_tree(&self, count: &PrimeCount) -> Link {
        self.congruence(&Base::new(count.p.clone()), (count.last_unsettled_level + 2).min(TREE_LEVELS))
    }

    pub fn roots(&self, base: &Base) -> Link {
        Link::to(roots::ID).with("f", &self.0).with("p", base.p()).with("n", 10)
    }
}
