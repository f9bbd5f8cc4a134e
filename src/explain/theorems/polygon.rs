//! Dumas's criterion for irreducibility, and Eisenstein's case of it.

use crate::document::{Text, text};
use crate::explain::shared::notation::prime;
use crate::math::arith::Base;
use crate::math::roots::{Edge, Polygon};

/// A Newton polygon that is one edge of width 2 or more, with no lattice point inside it.
pub struct OneEdge(Edge);

impl OneEdge {
    pub fn of(polygon: &Polygon) -> Option<Self> {
        polygon
            .edges
            .first()
            .filter(|edge| edge.width() > 1 && polygon.proves_irreducible())
            .copied()
            .map(Self)
    }

    pub fn irreducible(&self, base: &Base) -> Text {
        let Self(edge) = self;
        // p divides the constant term once, and the leading coefficient not at all.
        let is_eisenstein = edge.left.1 == 1 && edge.right.1 == 0;
        text!(
            "The Newton polygon proves $f$ *irreducible* over $ℚ_#p$, and so over $ℚ$. Every root has \
             valuation #m, and the roots of a factor have valuations that add up to a whole number. That \
             takes all #degree of them.#named",
            p = prime(base),
            m = edge.valuation(),
            degree = edge.width(),
            named = if is_eisenstein { " This is Eisenstein’s criterion." } else { "" }
        )
    }
}
