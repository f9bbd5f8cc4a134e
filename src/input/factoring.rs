//! The two fields of a polynomial that is to be factored.

use super::congruence::read_with;
use super::question::modulus_field;
use super::sizing::plan_with_quotients;
use super::{Congruence, Field, Refusal};
use crate::limits;
use crate::math::poly::Poly;

/// The polynomial may be an exact quotient, and the modulus field may name a ring.
pub fn read_for_factoring(f: Field, modulus: Field) -> Result<(Congruence, Poly), Refusal> {
    read_with(f, modulus, |written| plan_with_quotients(written, limits::FACTOR_DEGREE), modulus_field)
}
