//! The law of quadratic reciprocity, for the primes at which a quadratic has roots.

use crate::document::{Text, terms, text};
use crate::explain::shared::notation::{commas, number, polynomial};
use crate::math::poly::Poly;
use crate::math::roots::Reciprocity;
use num_traits::{One, Zero};

/// The classes of a longer period are not listed.
const LISTED_PERIOD: usize = 200;

/// A quadratic whose discriminant is not 0.
pub struct QuadraticRule<'a> {
    quadratic: &'a Poly,
    rule: Reciprocity,
}

impl<'a> QuadraticRule<'a> {
    pub fn of(quadratic: &'a Poly) -> Option<Self> {
        let rule = (quadratic.degree() == 2).then(|| Reciprocity::of(quadratic))?;
        (!rule.discriminant.is_zero()).then_some(Self { quadratic, rule })
    }

    pub fn primes_with_roots(&self) -> Text {
        let Self { quadratic, rule } = self;
        let terms = terms!(
            d = rule.discriminant,
            period = rule.period,
            a = quadratic.leading(),
            f = polynomial(*quadratic, 'x')
        );
        let start = text!(
            if quadratic.leading().magnitude().is_one() {
                "The discriminant of #f is #d. For an odd prime that does not divide it, there are two \
                 roots if it is a square mod $p$, and otherwise none."
            } else {
                "The discriminant of #f is #d. For an odd prime that divides neither it nor the leading \
                 coefficient #a, there are two roots if it is a square mod $p$, and otherwise none."
            },
            ..terms
        );
        match rule.classes(LISTED_PERIOD) {
            _ if rule.core.is_one() => {
                text!("#start It is the square of a whole number, so such a prime always gives two.", start)
            }
            Some(classes) => text!(
                "#start By *quadratic reciprocity* such a prime gives two exactly when $p ≡ #classes (mod \
                 #period)$.",
                start,
                classes = commas(classes.into_iter().map(|class| number(&class.into()))),
                ..terms
            ),
            None => text!(
                "#start By *quadratic reciprocity* that depends only on $p$ mod #period, and holds for half \
                 of \
             the classes that contain such primes.",
                start,
                ..terms
            ),
        }
    }
}
