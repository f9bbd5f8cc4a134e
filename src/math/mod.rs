//! Numbers in, numbers out: no words and no markup.

pub mod arith;
pub mod codes;
pub mod congruence;
pub mod linear;
pub mod matrix;
pub mod padic;
pub mod poly;
pub mod progress;
pub mod residues;
pub mod roots;
pub mod several;
pub mod sorting;
#[cfg(test)]
pub mod testing;
