//! The Chinese remainder theorem, by Gauss's formula, and the last line of the solution.

use crate::document::{Atom, Column, Formula, Row, Term, Text, formula, terms, text};
use crate::explain::pages::solve::answer::solution_list;
use crate::explain::pages::solve::composite::{
    WRITTEN_PRIMES, listed, modulus_among, premises, roots_of, written,
};
use crate::explain::shared::notation::{compact, number};
use crate::math::congruence::{Class, Disc, GaussWeight, Solutions, Walk};
use num_bigint::BigInt;
use num_traits::{One, Zero};

fn weight(all: &Solutions, prime: usize) -> GaussWeight {
    let local = &all.locals[prime];
    GaussWeight::of_prime_power(&all.n, &local.base, local.k)
}

/// One part for each prime, and dots for those that are not written out.
fn joined(all: &Solutions, sign: char, part: impl Fn(usize) -> Formula) -> Formula {
    let dots = (all.locals.len() > WRITTEN_PRIMES).then(|| formula!("…"));
    Formula::join(written(all).map(part).chain(dots), &[Atom::Sign(sign)])
}

fn whole(all: &Solutions, prime: usize) -> Formula {
    modulus_among(all, prime, all.locals[prime].k)
}

fn name(prime: usize) -> Formula {
    formula!("r_#i", i = prime + 1)
}

/// "28r₁ + 162r₂".
pub fn sum(all: &Solutions) -> Formula {
    joined(all, '+', |prime| formula!("#e #r", e = compact(&weight(all, prime).value()), r = name(prime)))
}

pub fn recap(all: &Solutions) -> Text {
    text!("The roots are #roots.", roots = listed(all, |prime| roots_of(all, prime)))
}

pub fn formula(walk: &Walk) -> Text {
    let all = walk.all;
    let premise = |prime| text!("$x ≡ #r (mod #q)$", r = name(prime), q = whole(all, prime));
    text!(
        "If #premises, then $x ≡ #sum (mod #n)$.",
        premises = listed(all, premise),
        sum = sum(all),
        n = all.n
    )
}

pub fn reason(walk: &Walk) -> Text {
    let all = walk.all;
    let of_prime = |prime: usize| {
        let weight = weight(all, prime);
        let terms = terms!(
            n = all.n,
            cofactor = weight.cofactor,
            inverse = weight.inverse,
            value = weight.value(),
            q = whole(all, prime)
        );
        text!(
            match prime {
                0 =>
                    "The part of #n other than #q is #cofactor, whose inverse mod #q is #inverse. So $#value \
                     = #cofactor · #inverse$ is $1$ mod #q and $0$ mod #cofactor.",
                _ => "Likewise $#value = #cofactor · #inverse$ is $1$ mod #q and $0$ mod #cofactor.",
            },
            ..terms
        )
    };
    text!(
        match walk.joins_singly() {
            true => "#reasons Each choice of roots gives one solution, so there #verb $#counts = #total$.",
            false =>
                "#reasons Each choice of roots gives one solution, so there #verb $#counts = #total$. They \
                 are many, so we join whole classes.",
        },
        reasons = Text::join(written(all).map(of_prime), " "),
        verb = if all.count.is_one() { "is" } else { "are" },
        counts = joined(all, '·', |prime| number(&all.locals[prime].count)),
        total = all.count
    )
}

pub fn columns(walk: &Walk) -> Vec<Column> {
    let all = walk.all;
    vec![
        Column::words(joined(all, ',', name).to_text()),
        Column { optional: all.locals.len() > 2, ..Column::words(sum(all).to_text()) },
        Column::words(text!("$x$ mod #n", n = compact(&all.n))),
    ]
}

pub fn row(walk: &Walk, index: &BigInt, with_working: bool) -> Row {
    let all = walk.all;
    let (choice, Class { residue, modulus, .. }) = walk.combination(index);
    let chosen = |prime: usize| match &choice[prime] {
        Disc { centre, depth } if *depth == all.locals[prime].k => compact(centre),
        Disc { centre, depth } => {
            formula!("#r ~ mod #q", r = compact(centre), q = modulus_among(all, prime, *depth))
        }
    };
    let weights: Vec<BigInt> = written(all).map(|prime| weight(all, prime).value()).collect();
    let products = joined(all, '+', |prime| {
        formula!("#e · #r", e = compact(&weights[prime]), r = compact(&choice[prime].centre))
    });
    let total: BigInt = weights.iter().zip(&choice).map(|(weight, disc)| weight * &disc.centre).sum();
    let sum = if weights.len() == choice.len() {
        formula!("#products = #total", products, total = compact(&total))
    } else {
        products
    };
    let size = &all.n / &modulus;
    let found = match size.is_one() {
        true => compact(&residue).to_text(),
        false => text!(
            "the #size that are #x mod #q",
            size = compact(&size),
            x = compact(&residue),
            q = compact(&modulus)
        ),
    };
    let mut row = Row::of(vec![joined(all, ',', chosen).to_text(), sum.to_text(), found]);
    if with_working {
        let terms = terms!(premises = premises(all, &choice), x = residue, q = modulus, sum);
        let reduces = |prime: usize| {
            let Disc { centre, depth } = &choice[prime];
            text!("$#x ≡ #centre (mod #q)$", x = residue, centre, q = modulus_among(all, prime, *depth))
        };
        row.title = Some(text!("joining #premises", ..terms));
        row.working = vec![
            text!(
                if total == residue && weights.len() == choice.len() {
                    "The formula gives $x ≡ #sum (mod #q)$."
                } else {
                    "The formula gives $x ≡ #sum ≡ #x (mod #q)$."
                },
                ..terms
            ),
            text!("Check: #checks.", checks = listed(all, reduces)),
        ];
    }
    row
}

pub fn conclusion(walk: &Walk, letter: char) -> Text {
    let all = walk.all;
    let terms = terms!(n = all.n);
    if let Some(prime) = all.locals.iter().position(|local| local.count.is_zero()) {
        let last = all.locals[prime].last_level();
        return text!(
            match (walk.is_composite(), last) {
                (true, _) =>
                    "A solution mod #n would be a root mod #q, and there is none. So there is *no solution*.",
                (false, 0) if all.locals[prime].k == 1 => "So there is *no solution*.",
                (false, 0) => "A solution mod #n would be a root mod #failed too. So there is *no solution*.",
                (false, _) if last + 1 == all.locals[prime].k =>
                    "Every root mod #last dies, so there is *no solution* mod #n.",
                (false, _) =>
                    "Every root mod #last dies, so there is no root mod #failed, and *no solution* mod #n.",
            },
            q = whole(all, prime),
            last = modulus_among(all, prime, last),
            failed = modulus_among(all, prime, last + 1),
            ..terms
        );
    }
    text!("So the congruence has #list.", list = solution_list(letter, all))
}
