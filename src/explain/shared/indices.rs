//! The table of indices, and the linear congruence that taking indices leaves.

use super::notation::number;
use super::question::Question;
use super::view::View;
use super::working::Finding;
use crate::catalog::worked::GENERATOR;
use crate::document::{Block, Formula, Text, formula, terms, text};
use crate::math::congruence::{Class, Linear};
use crate::math::residues::Indices;
use num_bigint::BigInt;
use num_traits::One;

/// To the base that the link names, or else to `preferred` if that is a primitive root, or else to the least.
pub fn chosen(n: &BigInt, preferred: Option<&BigInt>, view: &View) -> Option<Indices> {
    let named = view.read(&GENERATOR, |g| Indices::to_base(&g, n));
    named.or_else(|| Indices::to_base(preferred?, n)).or_else(|| Indices::to_least_base(n))
}

pub fn index(indices: &Indices, of: Formula) -> Formula {
    formula!("ind_#g (#of)", g = indices.g, of)
}

/// The powers of the base, with those marked that the problem needs.
pub fn powers(indices: &Indices, needed: &[&BigInt]) -> Finding {
    let terms = terms!(g = indices.g, n = indices.n, phi = indices.powers.len());
    let entry = |(k, power): (usize, &BigInt)| {
        let power = if needed.contains(&power) { number(power).marked() } else { number(power) };
        text!("$#g^#k ≡ #power$", k, power, ..terms)
    };
    let sentence = text!(
        "The powers of #g give all $φ(#n) = #phi$ residues that are coprime to #n, so #g is a primitive root mod #n. \
         The *index* $ind_#g (c)$ of such a residue $c$ is the exponent that gives it, and counts mod #phi. Mod \
         #n the powers are:",
        ..terms
    );
    Finding::detailed(sentence, vec![Block::Values(indices.powers.iter().enumerate().map(entry).collect())])
}

/// Reads some indices from the table, and says what follows.
pub fn read_off(indices: &Indices, needed: &[&BigInt], consequence: Text) -> Finding {
    let name = |c: &BigInt| index(indices, number(c));
    let mut needed = needed.to_vec();
    needed.dedup();
    let found =
        Text::list(needed.iter().map(|c| text!("$#name = #k$", name = name(c), k = indices.of(c))), "and");
    let question = |c: &BigInt| {
        let hint = text!("Find #c among the powers of #g, and give its exponent.", c, g = indices.g);
        Question::residue(text!("What is $#name$?", name = name(c)), &indices.of(c), &indices.phi(), hint)
    };
    let finding = Finding::new(text!("The table has #found. #consequence", found, consequence));
    needed.into_iter().map(question).fold(finding, Finding::asking)
}

/// Solves a·letter ≡ b (mod n), for a reduced a and b. There is no step where a is 1.
pub fn linear(a: &BigInt, b: &BigInt, n: &BigInt, letter: char) -> (Option<Finding>, Option<Class>) {
    let Linear { gcd: d, inverse, solution } = Linear::solve(a, b, n);
    let terms = terms!(a, b, n, d, letter, inverse, unit = a / &d, c = b / &d, m = n / &d);
    let left = formula!(if a.is_one() { "#letter" } else { "#a #letter" }, ..terms);
    let hint = text!("Find $gcd(#a, #n)$. If it divides #b, divide all three numbers by it.", ..terms);
    let prompt =
        text!("Which #letter mod #m solve $#left ≡ #b (mod #n)$? Say “none” if none does.", left, ..terms);
    let Some(class) = &solution else {
        let text = text!(
            "Here $gcd(#a, #n) = #d$, and #d does not divide #b. So there is no such #letter.",
            ..terms
        );
        return (Some(Finding::new(text).asking(Question::residues(prompt, &[], &(n / d), hint))), None);
    };
    let terms = terms!(x = class.residue, ..terms);
    let text = text!(
        match (d.is_one(), *a == d) {
            _ if class.modulus.is_one() => "Both sides are $0$ mod #n, so this holds whatever #letter is.",
            (true, _) => "The inverse of #a mod #n is #inverse, so $#letter ≡ #inverse · #b ≡ #x (mod #n)$.",
            (false, true) => "Divide everything by #d, the modulus too: $#letter ≡ #x (mod #m)$.",
            (false, false) =>
                "Divide everything by $gcd(#a, #n) = #d$, the modulus too: $#unit #letter ≡ #c (mod #m)$. The inverse \
                 of #unit mod #m is #inverse, so $#letter ≡ #inverse · #c ≡ #x (mod #m)$.",
        },
        ..terms
    );
    let finding = match class.modulus.is_one() {
        true => Finding::new(text),
        false => Finding::new(text).asking(Question::residue(prompt, &class.residue, &class.modulus, hint)),
    };
    ((!a.is_one()).then_some(finding), solution)
}
