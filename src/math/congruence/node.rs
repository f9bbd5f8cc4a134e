//! A node of the tree.

use super::Disc;
use num_bigint::BigInt;

/// The class of x mod p^b among the roots mod p^m. In the plain tree b = m.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub x: BigInt,
    pub b: usize,
    pub m: usize,
    /// v_p(f′(x)) for type A. For type B it varies within the class, and 2l ≥ m is all that counts.
    pub l: Option<usize>,
}

impl Node {
    pub fn is_type_a(&self) -> bool {
        self.l.is_some()
    }

    pub fn disc(&self) -> Disc {
        Disc { centre: self.x.clone(), depth: self.b }
    }
}
