//! What is said of a wrong answer to a system.

use super::label;
use crate::document::{Text, text};
use crate::explain::pages::solve::answer::{by_modulus, few_classes};
use crate::explain::pages::solve::check::Marker;
use crate::explain::pages::solve::linear;
use crate::explain::shared::notation::polynomial;
use crate::math::congruence::{Marking, SolutionSet, Solutions, System, Wrong};
use num_bigint::BigInt;
use num_integer::Integer;

impl Marker for System {
    fn set(&self) -> &SolutionSet {
        &self.all
    }

    fn failing_level(&self, prime: usize, x: &BigInt) -> usize {
        System::failing_level(self, prime, x)
    }

    /// Names the first congruence that fails.
    fn diagnosis(&self, Wrong { x, .. }: &Wrong) -> Text {
        let failing = |(part, own): (usize, &Solutions)| {
            Some((part, own.locals.iter().position(|local| !local.holds(x))?))
        };
        let Some((part, prime)) = self.each.iter().enumerate().find_map(failing) else {
            return Text::default();
        };
        let own = &self.each[part];

        let cause = match few_classes(own).filter(|_| linear::is_monic(own)) {
            Some(classes) => text!(
                "It is #r mod #n, and we need #wanted.",
                r = x.mod_floor(&own.n),
                n = own.n,
                wanted = by_modulus('x', own, classes)
            ),
            None => text!(
                "There $f(x) = #f$. #cause",
                f = polynomial(&*own.f.poly, 'x'),
                cause =
                    own.diagnosis(&Wrong { x: x.clone(), prime, level: own.locals[prime].failing_level(x) })
            ),
        };
        text!("#x fails congruence #label. #cause", x, label = label(part), cause)
    }

    fn dropped(&self, missing: &BigInt, marking: &Marking, _: bool) -> Text {
        let is_left_out = |own: &Solutions| {
            marking
                .given
                .iter()
                .all(|class| !(missing - &class.residue).is_multiple_of(&class.modulus.gcd(&own.n)))
        };
        match self.each.iter().position(|own| own.count.bits() > 1 && is_left_out(own)) {
            Some(part) => text!(
                "Nothing that you gave is #r mod #n, which also solves congruence #label.",
                r = missing.mod_floor(&self.each[part].n),
                n = self.each[part].n,
                label = label(part)
            ),
            None => text!(
                "Try every solution of one congruence with every solution of the others, and count mod #n.",
                n = self.all.n
            ),
        }
    }
}
