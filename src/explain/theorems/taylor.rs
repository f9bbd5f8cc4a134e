//! Taylor's formula for f(x + p^depth·t) mod p^level, whose term in t^j is a multiple of p^(j·depth).

use crate::document::{Formula, Text, text};
use crate::explain::shared::notation::{modulus, prime};
use crate::math::arith::Base;

/// The square and every later term vanish.
pub struct LinearTaylor<'a> {
    base: &'a Base,
    depth: usize,
}

/// The square stays, and every later term vanishes.
pub struct QuadraticTaylor<'a> {
    base: &'a Base,
    depth: usize,
}

impl<'a> LinearTaylor<'a> {
    pub fn of(base: &'a Base, depth: usize, level: usize) -> Option<Self> {
        (2 * depth >= level).then_some(Self { base, depth })
    }

    /// Takes f(x) and f′(x), and p^level as the page writes it.
    pub fn expansion(&self, x: &Formula, [value, slope]: [&Formula; 2], next: &Formula) -> Text {
        text!(
            "By Taylor’s formula $f(#x + #stride t) ≡ #value + #slope · #stride t (mod #next)$, since #next \
             divides $(#stride t)^2$.",
            x,
            value,
            slope,
            next,
            stride = modulus(self.base, self.depth)
        )
    }

    /// The step of the lifting, in general.
    pub fn rule(&self) -> Text {
        text!(
            "To lift a root $x$ mod $#p^m$, try $x + #p^m t$. By Taylor’s formula this is a root mod \
             $#p^{m+1}$ exactly when $f(x)/#p^m + f′(x) t ≡ 0 (mod #p)$.",
            p = prime(self.base)
        )
    }

    /// The step in several unknowns, from a point to the one that is `moved`.
    pub fn in_several(&self, point: &Formula, moved: &Formula, conditions: &Text) -> Text {
        text!(
            "To lift a solution #point mod #q, try #moved. Multiplied out, every term with a product of new digits \
             is a multiple of #next. So by Taylor’s formula this is a solution mod #next exactly when #conditions.",
            point,
            moved,
            conditions,
            q = modulus(self.base, self.depth),
            next = modulus(self.base, self.depth + 1)
        )
    }

    /// The rule in one unknown for any prime, to stay in view above the rows.
    pub fn in_brief(&self) -> Text {
        text!("a root $x$ mod $p^m$ lifts to $x + p^m t$ if $f(x)/p^m + f′(x) t ≡ 0 (mod p)$")
    }
}

impl<'a> QuadraticTaylor<'a> {
    pub fn of(base: &'a Base, depth: usize, level: usize) -> Option<Self> {
        (2 * depth < level && level <= 3 * depth).then_some(Self { base, depth })
    }

    /// Takes f(x), f′(x) and f″(x)/2, and p^level as the page writes it.
    pub fn expansion(&self, x: &Formula, [value, slope, half]: [&Formula; 3], next: &Formula) -> Text {
        text!(
            "By Taylor’s formula $f(#x + #stride t) ≡ #value + #slope · #stride t + #half · (#stride t)^2 \
             (mod #next)$. As #next does not divide $#square$, the square stays, with the coefficient \
             $f″(#x)/2 ≡ #half (mod #p)$.",
            x,
            value,
            slope,
            half,
            next,
            p = prime(self.base),
            square = modulus(self.base, 2 * self.depth),
            stride = modulus(self.base, self.depth)
        )
    }
}
