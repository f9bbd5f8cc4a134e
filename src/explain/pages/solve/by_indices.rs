//! a·x^k ≡ b (mod n) by indices, where n is small and has a primitive root.

use super::answer::solution_list;
use super::check;
use super::treatment::{Method, Treatment};
use crate::catalog::solve::MethodName;
use crate::catalog::worked::LINES_FROM;
use crate::document::{Block, Role, Section, Text, formula, terms, text};
use crate::explain::View;
use crate::explain::shared::indices;
use crate::explain::shared::method::Fit;
use crate::explain::shared::working::{Finding, Findings};
use crate::input::Congruence;
use crate::math::arith::gcd;
use crate::math::congruence::{Class, Solutions};
use crate::math::residues::Indices;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The table is more work than the lemma, so this is never the fittest.
pub const INDICES: Method = Method {
    name: MethodName::Indices,
    fit: |all, _| binomial(all).and(Indices::to_least_base(&all.n)).map(|_| Fit::Computer),
    treat,
};

/// a, k and b, where a and b are reduced units.
fn binomial(all: &Solutions) -> Option<[BigInt; 3]> {
    let [constant, top] = &all.f.poly.monomials()[..] else { return None };
    let [a, b] = [&top.coefficient, &-&constant.coefficient].map(|c| c.mod_floor(&all.n));
    (constant.exponent.is_zero() && gcd(&(&a * &b), &all.n).is_one()).then(|| [a, top.exponent.clone(), b])
}

fn treat(read: &Congruence, all: &Solutions, view: &View) -> Treatment {
    let (numbers, table) =
        binomial(all).zip(indices::chosen(&all.n, None, view)).expect("the method applies");
    let mut findings = findings(numbers, &table, read.letter);
    let conclusion = text!("So the congruence has #list.", list = solution_list(read.letter, all));
    findings.list.push(Finding::new(conclusion).asking(check::last_question(all, view)));
    let (blocks, followed) = findings.cursor(&LINES_FROM, view).follow(&findings, view);
    let working = Section::new("table", "The working", Role::WholeWorking, blocks);
    Treatment { primes: Vec::new(), working, second: None, tree: None, followed }
}

fn findings([a, k, b]: [BigInt; 3], table: &Indices, letter: char) -> Findings {
    let phi = table.phi();
    let [of_a, of_b] = [&a, &b].map(|c| table.of(c));
    let (slope, gap) = (k.mod_floor(&phi), (&of_b - &of_a).mod_floor(&phi));
    let unknown = if letter == 'u' { 'v' } else { 'u' };
    let times = |c: &BigInt| formula!(if c.is_one() { "#unknown" } else { "#c #unknown" }, c, unknown);
    let terms = terms!(
        a,
        b,
        k,
        letter,
        unknown,
        phi,
        of_a,
        of_b,
        gap,
        n = table.n,
        g = table.g,
        ku = times(&k),
        reduced = times(&slope)
    );
    let opening = text!(
        match a.is_one() {
            true => "We solve $#letter^#k ≡ #b (mod #n)$. As #b is coprime to #n, so is #letter.",
            false => "We solve $#a #letter^#k ≡ #b (mod #n)$. As #b is coprime to #n, so is #letter.",
        },
        ..terms
    );
    let taken = text!(
        match a.is_one() {
            true if k == slope =>
                "Let #letter be $#g^#unknown$. Comparing exponents gives $#ku ≡ #of_b (mod #phi)$.",
            true =>
                "Let #letter be $#g^#unknown$. Comparing exponents gives $#ku ≡ #of_b$, that is, $#reduced ≡ \
                 #gap (mod #phi)$.",
            false =>
                "Let #letter be $#g^#unknown$. Indices add in a product, so $#of_a + #ku ≡ #of_b$, that is, \
                 $#reduced ≡ #gap (mod #phi)$.",
        },
        ..terms
    );
    let needed = if a.is_one() { vec![&b] } else { vec![&a, &b] };
    let (solved, class) = indices::linear(&slope, &gap, &phi, unknown);
    let mut list = vec![indices::powers(table, &needed), indices::read_off(table, &needed, taken)];
    list.extend(solved);
    if let Some(Class { residue, modulus }) = class {
        let exponents = table.powers.iter().enumerate().filter(|(u, _)| u % &modulus == residue);
        let each = exponents.map(|(u, x)| text!("$#letter ≡ #g^#u ≡ #x (mod #n)$", u, x, ..terms));
        list.push(Finding::new(text!(
            "Take each such #unknown below #phi, and read its power from the table: #each.",
            each = Text::list(each, "or"),
            ..terms
        )));
    }
    Findings { opening: vec![Block::Finding { text: opening, current: false }], list }
}
