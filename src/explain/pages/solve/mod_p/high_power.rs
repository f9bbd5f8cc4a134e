//! The roots mod p of a high power: Fermat's little theorem lowers the exponents, and x^e ≡ c is undone by an inverse.

use super::{Found, search};
use crate::document::{Text, text};
use crate::explain::shared::method::Fit;
use crate::explain::shared::notation::{counted, number, prime, sample};
use crate::explain::theorems::{Fermat, UnitPower};
use crate::math::arith::Base;
use crate::math::congruence::Local;
use crate::math::poly::{AnyPoly, Sparse};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// Below this degree a student would just work the values out.
const HIGH_DEGREE: usize = 6;

/// Whether there may be anything to say of f, for some prime.
fn applies(f: &dyn AnyPoly) -> bool {
    f.as_dense().is_none_or(|f| {
        f.degree() >= HIGH_DEGREE || (f.degree() > 2 && f.terms().count() == 2 && !f.coefficient(0).is_zero())
    })
}

/// `None` where there is no shortcut.
pub fn by_exponents(local: &Local) -> Option<Found> {
    if !applies(&*local.f.poly) {
        return None;
    }
    let found = search::roots(local)?;
    let base = &local.base;
    let f = Sparse::new(local.f.poly.monomials());
    let mut lines = Vec::from_iter(Fermat::of(local).lowering(&f));
    let binomial = as_power(&f.fermat_reduced(base.p()), base);
    let power = binomial.as_ref().and_then(|it| Some((&it.steps, UnitPower::of(&it.e, &it.c, local)?)));
    let trial = search::by_trial(local);
    match power.map(|(steps, power)| (steps.clone(), power.undone(), power)) {
        Some((steps, Some(undone), _)) => {
            return Some(of_lines(Fit::Shortcut, lines.into_iter().chain([steps, undone]).collect()));
        }
        Some((steps, None, power)) if trial.is_none() => lines.extend([steps, power.criterion()]),
        _ if lines.is_empty() => return None,
        _ => {}
    }
    let fit = if trial.is_some() { Fit::Shortcut } else { Fit::Computer };
    lines.push(match trial {
        Some(trial) => trial.text,
        None => text!(
            if found.is_empty() {
                "There is no root mod #p."
            } else {
                "A computer finds #count mod #p: $x ≡ #roots$."
            },
            p = prime(base),
            count = counted(&found.len().into(), "root"),
            roots = sample(&found, 12, number)
        ),
    });
    Some(of_lines(fit, lines))
}

fn of_lines(fit: Fit, lines: Vec<Text>) -> Found {
    Found::new(fit, Text::lines(lines), text!("Working with the exponents"))
}

/// x^e ≡ c (mod p), and how the congruence is brought to that form.
struct Binomial {
    e: BigInt,
    c: BigInt,
    steps: Text,
}

fn as_power(g: &Sparse, base: &Base) -> Option<Binomial> {
    let [constant, top] = g.terms() else { return None };
    if !constant.exponent.is_zero() || top.exponent.is_one() {
        return None;
    }
    let [a, b] = [&top.coefficient, &-&constant.coefficient].map(|it| base.reduce(it, 1));
    let inverse = base.inverse(&a, 1);
    let c = base.reduce(&(&b * &inverse), 1);
    let steps = text!(
        match a.is_one() {
            true => "We need $x^#e ≡ #c (mod #p)$.",
            false =>
                "We need $#a x^#e ≡ #b (mod #p)$. The inverse of #a mod #p is #inverse, so that is $x^#e ≡ \
                 #inverse · #b ≡ #c (mod #p)$.",
        },
        e = top.exponent,
        p = prime(base),
        a,
        b,
        c,
        inverse
    );
    Some(Binomial { e: top.exponent.clone(), c, steps })
}
