//! Cramer's rule, with Hadamard's bound on its determinants.

use crate::document::{Text, text};
use crate::math::matrix::{Bounds, DixonSolution};

/// The bounds of a system that has been solved, whose matrix is therefore square and not singular.
pub struct CramerBounds<'a>(&'a Bounds);

impl<'a> CramerBounds<'a> {
    pub fn of(solved: &'a DixonSolution) -> Self {
        Self(&solved.bounds)
    }

    pub fn sizes(&self) -> Text {
        text!(
            "By *Hadamard’s bound*, a determinant is in size at most the product of the lengths of its \
             columns. So by Cramer’s rule every denominator is at most $D = #bottom$, and every numerator \
             in size at most $N = #top$.",
            bottom = self.0.denominators,
            top = self.0.numerators
        )
    }
}
