//! Text to numbers and polynomials. One parser serves every field.
//!
//! `glyphs` → `latex` → `tokens` → `statement` → `parser` → `plan` → `expand`

mod congruence;
mod expand;
mod fault;
mod glyphs;
mod latex;
mod number;
mod numeral;
mod parser;
mod plan;
mod statement;
#[cfg(test)]
mod tests;
mod tokens;

pub use congruence::{Congruence, read_congruence};
pub use fault::{Fault, Field, Refusal, Span, excerpt, with_commas};
pub use number::Modulus;
pub use parser::{Expr, ExprKind};
