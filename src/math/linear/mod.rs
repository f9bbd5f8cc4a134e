//! Linear equations: in integers, and with matrices mod any n.
//!
//! Mod a composite n a column may hold no unit, so its pivot is the gcd of the column and n. The multiple of the
//! pivot's row that removes the pivot is then a further row. That gives Howell's form (Howell 1986; Storjohann and
//! Mulders 1998), in which back-substitution never fails, and n is never factored.

mod cases;
mod diophantine;
mod echelon;
mod family;
mod inverse;
mod operation;
mod substitution;
#[cfg(test)]
mod tests;

pub use cases::{Case, Cases};
pub use diophantine::{Bezout, IntegerFamily, Interval};
pub use echelon::Echelon;
pub use family::{Affine, Family, LinearSystem, Substituted, tuples_below};
pub use inverse::{Division, adjugate, inverse_step, product_mod};
pub use operation::{Operation, Rows};
pub use substitution::{IntegerSystem, Stage, Substitution, composed, identity, is_combination};
