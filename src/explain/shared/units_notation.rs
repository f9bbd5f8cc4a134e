//! How symbols, orders, φ(n) and factorisations are written.

use super::notation::{number, operand, raised};
use super::question::Question;
use crate::document::{Atom, Formula, Text, formula, text};
use crate::math::arith::{PrimePower, power};
use crate::math::residues::{Symbol, Symbols, Units};
use num_bigint::BigInt;

/// The primes of a longer factorisation are not all written.
const WRITTEN_PRIMES: usize = 12;

pub fn stacked(top: Formula, bottom: Formula) -> Formula {
    Formula(vec![Atom::Symbol(top, bottom)])
}

pub fn symbol(Symbol { top, bottom }: &Symbol) -> Formula {
    stacked(number(top), number(bottom))
}

pub fn symbols(Symbols { sign, factors }: &Symbols) -> Formula {
    let minus = (*sign < 0).then(|| formula!("−"));
    match factors.len() {
        0 => number(&(*sign).into()),
        _ => Formula::join(minus.into_iter().chain(factors.iter().map(symbol)), &[]),
    }
}

pub fn order_of(a: &BigInt, n: Formula) -> Formula {
    formula!("ord_#n (#a)", a, n)
}

pub fn dotted(factors: impl ExactSizeIterator<Item = Formula>) -> Formula {
    let dots = (factors.len() > WRITTEN_PRIMES).then(|| formula!("…"));
    Formula::join(factors.take(WRITTEN_PRIMES).chain(dots), &[Atom::Sign('·')])
}

/// "2³·5".
pub fn factored(primes: &[PrimePower]) -> Formula {
    dotted(primes.iter().map(|prime| raised(operand(&prime.p), prime.k)))
}

/// "As 100 = 2²·5², we have φ(100) = (4 − 2)(25 − 5) = 40."
pub fn totient(units: &Units) -> Text {
    let local = |PrimePower { p, k, .. }: &PrimePower| {
        let [all, multiples] = [*k, k - 1].map(|times| power(p, times));
        let gap = formula!("#all − #multiples", all, multiples);
        if units.primes.len() > 1 { gap.bracketed() } else { gap }
    };
    text!(
        match units.primes.len() {
            0 => "Mod $1$ there is one residue, and $φ(1) = 1$.",
            _ if units.is_of_prime() => "As #n is prime, $φ(#n) = #product = #phi$.",
            _ => "As $#n = #factors$, we have $φ(#n) = #product = #phi$.",
        },
        n = units.n,
        phi = units.phi,
        factors = factored(&units.primes),
        product = dotted(units.primes.iter().map(local))
    )
}

pub fn totient_question(units: &Units) -> Question {
    let prompt = text!("What is $φ(#n)$, the number of residues that are coprime to #n?", n = units.n);
    let hint =
        text!("Factor #n. A prime power $p^k$ gives $p^k − p^{k − 1}$, and these multiply.", n = units.n);
    let slip = text!("That would be right for a prime, but #n is none.", n = units.n);
    Question::number(prompt, &units.phi, hint).slip(&(&units.n - 1), slip)
}
