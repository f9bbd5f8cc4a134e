//! Polynomials in one unknown, over the integers and modulo a prime.

mod evaluate;
mod integer;
mod kronecker;
mod modular;
mod ring;
mod roots;
mod squarefree;

pub use integer::Poly;
pub use ring::{LongRing, Ring, WordRing};
pub use roots::roots_mod_p;
pub use squarefree::{Factor, squarefree_factors};
