//! Linear equations: ax + by = c in integers, and systems and matrices mod any n.
//!
//! Mod a composite n a column may hold no unit, so its pivot is the gcd of the column and n. The multiple of the
//! pivot's row that removes the pivot is then a further row. That gives Howell's form (Howell 1986; Storjohann and
//! Mulders 1998), in which back-substitution never fails, and n is never factored.

mod diophantine;
mod echelon;
mod family;
mod inverse;
mod operation;
#[cfg(test)]
mod tests;

pub use diophantine::{Bezout, IntegerLine, Interval};
pub use echelon::Echelon;
pub use family::{Family, LinearSystem, Substituted, tuples_below};
pub use inverse::{Division, adjugate, inverse_step, product_mod};
pub use operation::{Operation, Rows};
