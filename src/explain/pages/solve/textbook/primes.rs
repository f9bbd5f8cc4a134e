//! The plan, and for each prime its roots mod p and what they lift to.

use crate::document::{Block, Column, Row, Table, Term, Text, formula, terms, text};
use crate::explain::pages::solve::composite::{factorisation, modulus_among, roots_of};
use crate::explain::pages::solve::roots_mod_p;
use crate::explain::shared::notation::{counted, modulus, number, polynomial, power, prime, sample};
use crate::explain::theorems::Fermat;
use crate::limits;
use crate::math::congruence::{Local, LocalRoots, Solutions, Walk};
use num_bigint::BigInt;
use num_traits::Zero;

/// Up to here the values stand in one row, and beyond it they flow.
const VALUES_IN_A_ROW: usize = 13;
/// Where there are roots, the values are shown up to here.
const VALUES_BESIDE_ROOTS: usize = 31;
const NAMED_MODULI: usize = 6;

/// What f and f′ are and, for a prime power, the plan.
pub fn opening(walk: &Walk) -> Text {
    let (f, LocalRoots { base, k, .. }) = (&walk.all.f, &*walk.all.parts[0]);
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

/// How many values of f are shown, if all of them are. Where there is no root they are the proof.
pub fn tried(local: &Local) -> Option<usize> {
    let most = if local.discs_at(1).is_empty() { limits::TABLE_OF_VALUES } else { VALUES_BESIDE_ROOTS };
    usize::try_from(local.base.p()).ok().filter(|&p| p <= most)
}

pub fn roots_mod_p(local: &Local) -> Text {
    let p = prime(&local.base);
    let Some(roots) = roots_mod_p::roots(local) else {
        return text!("Every coefficient of $f$ is a multiple of #p, so every $x$ is a root mod #p.", p);
    };
    let found = text!(
        match roots.len() {
            0 => "no root",
            1 => "one root: $x ≡ #roots$",
            _ => "#count: $x ≡ #roots$",
        },
        roots = sample(&roots, 12, number),
        count = counted(&roots.len().into(), "root")
    );
    match tried(local) {
        Some(_) => text!("Trying every residue mod #p gives #found.", p, found),
        None => text!(
            if roots.is_empty() {
                "#fermat That is $1$, so there is #found."
            } else {
                "#fermat A computer splits it into linear factors, and finds #found."
            },
            fermat = Fermat::of(local).roots_by_gcd(),
            found
        ),
    }
}

/// f(x) mod p for every x, with the roots marked. With `in_full`, a short table also has f(x) itself.
pub fn values(local: &Local, in_full: bool) -> Option<Block> {
    let (base, count) = (&local.base, tried(local).filter(|_| roots_mod_p::roots(local).is_some())?);
    let value = |x: usize| {
        let value: BigInt = base.reduce(&local.f.poly.value_mod(&x.into(), base, 1), 1);
        if value.is_zero() { number(&value).marked() } else { number(&value) }
    };
    if count > VALUES_IN_A_ROW {
        return Some(Block::Values((0..count).map(|x| text!("$f(#x) ≡ #y$", x, y = value(x))).collect()));
    }
    let titles = [text!("$x$")].into_iter().chain((0..count).map(|x| x.to_text()));
    let cells =
        [text!("$f(x)$ mod #p", p = base.p())].into_iter().chain((0..count).map(|x| value(x).to_text()));
    let exact = in_full.then(|| {
        let value = |x: usize| Some(local.f.poly.exact_value(&x.into(), limits::EXACT_VALUE_BITS)?.to_text());
        [Some(text!("$f(x)$"))].into_iter().chain((0..count).map(value)).collect::<Option<_>>().map(Row::of)
    });
    let rows = exact.flatten().into_iter().chain([Row::of(cells.collect())]).collect();
    Some(Block::Table(Table { columns: titles.map(Column::numbers).collect(), rows }))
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
