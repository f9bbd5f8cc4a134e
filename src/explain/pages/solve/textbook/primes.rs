//! The plan, and for each prime its roots mod p and what they lift to.

use crate::document::{Text, formula, terms, text};
use crate::explain::pages::solve::composite::{factorisation, modulus_among, roots_of};
use crate::explain::shared::notation::{counted, modulus, polynomial, power, prime};
use crate::math::congruence::{LocalRoots, PreparedPoly, Solutions, Walk};
use num_traits::Zero;

const NAMED_MODULI: usize = 6;

/// What f and f′ are and, for a prime power, the plan.
pub fn opening(walk: &Walk) -> Text {
    let f = &walk.all.f;
    let LocalRoots { base, k, .. } = &*walk.all.parts[0];
    let terms = terms!(f = polynomial(&*f.poly, 'x'), slope = polynomial(&*f.slope, 'x'));
    let lifts = walk.all.locals[walk.primes.clone()].iter().any(|local| local.k > 1);
    let names =
        text!(if lifts { "Let $f(x) = #f$, so that $f′(x) = #slope$." } else { "Let $f(x) = #f$." }, ..terms);
    if walk.is_composite() || !lifts {
        return names;
    }
    let (short, long) = (modulus(base, *k), power(base, *k));
    let q = if short == long { long } else { formula!("#long = #short", long, short) };
    text!(
        "#names We find the roots mod #p, and lift them one power at a time to #q.",
        names,
        p = prime(base),
        q
    )
}

pub fn names(f: &PreparedPoly) -> Text {
    text!(
        "$f(x) = #f$ and $f′(x) = #slope$",
        f = polynomial(&*f.poly, 'x'),
        slope = polynomial(&*f.slope, 'x')
    )
}

pub fn plan(walk: &Walk) -> Text {
    let all = walk.all;
    let count = all.locals.len();
    if walk.primes.len() < count {
        let q = modulus_among(all, walk.primes.start, all.locals[walk.primes.start].k);
        return text!(
            "As $#n = #factors$, every solution is also a root mod #q. We look there first.",
            n = all.n,
            factors = factorisation(all),
            q
        );
    }
    let moduli = match count {
        ..=NAMED_MODULI => {
            let each = |prime: usize| text!("mod #q", q = modulus_among(all, prime, all.locals[prime].k));
            Text::list((0..count).map(each), "and")
        }
        _ => text!("modulo each of these #count prime powers", count),
    };
    text!(
        "As $#n = #factors$, we solve #moduli, and then join the answers.",
        n = all.n,
        factors = factorisation(all),
        moduli
    )
}

pub fn result(all: &Solutions, prime: usize) -> Text {
    let local = &all.locals[prime];
    let q = modulus_among(all, prime, local.k);
    if local.count.is_zero() {
        return text!("So there is no root mod #q.", q);
    }
    text!(
        "So $f$ has #count mod #q: #roots.",
        count = counted(&local.count, "root"),
        q,
        roots = roots_of(all, prime)
    )
}
