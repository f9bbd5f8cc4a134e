//! Text to numbers and polynomials. One parser serves every field, `question` finds the problems in a
//! pasted exercise, and `answer` reads what a student claims.
//!
//! `glyphs` → `latex` → `tokens` → `statement` → `parser` → `sizing` → `plan` → `expand`

mod answer;
mod congruence;
mod digits;
mod equation;
mod expand;
mod factoring;
mod fault;
mod few_terms;
mod glyphs;
mod latex;
mod magnitude;
mod matrix;
mod matrix_headings;
mod matrix_layout;
mod name;
mod number;
mod numeral;
mod parser;
mod passage;
mod plan;
pub mod question;
mod reduction;
mod residue;
mod series;
pub mod several;
mod sizing;
mod statement;
mod system;
#[cfg(test)]
mod tests;
mod tokens;

pub use answer::{Claim, read_answer};
pub use congruence::Congruence;
#[cfg(any(fuzzing, test))]
pub use congruence::read_congruence;
pub use digits::{DigitOrder, read_digits};
pub use equation::{Equation, read_equation};
pub use factoring::read_for_factoring;
pub use fault::{Fault, Field, Offer, Refusal, Span, excerpt, with_commas};
pub use matrix::{read_matrix, without_modulus};
pub use matrix_headings::without_headings;
pub use name::Name;
pub use number::{Modulus, read_range, read_symbols};
pub use parser::{Expr, ExprKind};
pub use passage::pattern;
pub use reduction::{Reducer, Step, Way};
pub use residue::{Number, read_number};
pub use series::{named_base, read_approximate, read_radicand, read_residue, read_series};
pub use system::{Difference, read_congruences};
