//! A congruence or a system as one line for Sage, PARI/GP or SymPy.
//!
//! A small problem gets the call that a person would type. The programs' own calls fail or never end on the
//! others, so those get a line that lifts: it cuts a class r + m·x into finer ones until f vanishes on it.

mod pari;
mod sympy;

use crate::math::congruence::{LocalRoots, SolutionSet, Solutions};
use crate::math::poly::Monomial;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Up to this modulus every residue is tried.
const TRIED_MODULUS: u32 = 10_000;
/// Up to this prime a sparse polynomial is lifted from every residue.
const TRIED_PRIME: u32 = 1000;
/// With more solutions the line gives their classes for each prime power.
const LISTED_SOLUTIONS: u32 = 1000;
/// Python refuses a decimal literal of more than 4,300 digits.
const DECIMAL_BITS: u64 = 14_000;

struct Problem<'a> {
    /// Each congruence, multiplied up to the common modulus.
    polynomials: Vec<Vec<Monomial>>,
    is_dense: bool,
    all: &'a SolutionSet,
}

/// The classes that the lifting starts from, for one prime. A sparse polynomial cannot be multiplied out on all of Z.
enum Start<'a> {
    Integers,
    EveryResidue,
    /// The roots of x^e ≡ c, where p does not divide c.
    RootsOf {
        e: &'a BigInt,
        c: BigInt,
    },
    /// The program could not find them, so these are ours.
    Given(Vec<BigInt>),
    /// There is nothing to lift, as every integer is a root.
    Solved,
}

/// `ending` is that of the program's files. `all` holds the modulus that the congruences share.
pub fn line(ending: &str, each: &[Solutions], all: &SolutionSet) -> Option<String> {
    // f ≡ 0 (mod m) says the same as (n/m)·f ≡ 0 (mod n).
    let scaled = |one: &Solutions| {
        let scale = &all.n / &one.n;
        let term = |term: Monomial| Monomial { coefficient: term.coefficient * &scale, ..term };
        one.f.poly.monomials().into_iter().map(term).collect()
    };
    let is_dense = each.iter().all(|one| one.f.poly.as_dense().is_some());
    let problem = Problem { polynomials: each.iter().map(scaled).collect(), is_dense, all };
    let line = match ending {
        "sage" => format!(
            "x = var('x'); solve_mod([{} == 0], {})",
            problem.written().join(" == 0, "),
            problem.modulus()
        ),
        "gp" => pari::line(&problem),
        "py" => sympy::line(&problem),
        _ => return None,
    };
    Some(line + "\n")
}

impl Problem<'_> {
    fn is_small(&self) -> bool {
        self.all.n <= TRIED_MODULUS.into()
    }

    fn is_listed(&self) -> bool {
        self.all.count <= LISTED_SOLUTIONS.into()
    }

    /// Whether it is one congruence, dense and not constant.
    fn is_ordinary(&self) -> bool {
        self.is_dense && matches!(&self.polynomials[..], [f] if f.iter().any(|term| !term.exponent.is_zero()))
    }

    fn written(&self) -> Vec<String> {
        self.polynomials.iter().map(|terms| polynomial(terms)).collect()
    }

    fn modulus(&self) -> String {
        let power = |part: &LocalRoots| match part.k {
            1 => part.base.p().to_string(),
            k => format!("{}^{k}", part.base.p()),
        };
        let powers: Vec<String> = self.all.parts.iter().map(|part| power(part)).collect();
        if powers.is_empty() { "1".to_owned() } else { powers.join("*") }
    }

    fn start(&self, part: &LocalRoots) -> Start<'_> {
        let base = &part.base;
        if self.is_dense {
            return Start::Integers;
        } else if *base.p() <= TRIED_PRIME.into() {
            return Start::EveryResidue;
        } else if let [f] = &self.polynomials[..]
            && let [constant, top] = &f[..]
            && constant.exponent.is_zero()
            && f.iter().all(|term| !base.divides(1, &term.coefficient))
        {
            let c = base.reduce(&(-&constant.coefficient * base.inverse(&top.coefficient, 1)), 1);
            return Start::RootsOf { e: &top.exponent, c };
        } else if part.classes.iter().any(|class| class.depth == 0) {
            return Start::Solved;
        }
        let mut residues =
            part.classes.iter().map(|class| base.reduce(&class.centre, 1)).collect::<Vec<_>>().sorted();
        residues.dedup();
        Start::Given(residues)
    }

    /// A call for each prime power, and a comment if any of them takes our word for its start.
    fn liftings(&self, call: fn(&BigInt, usize, Start) -> String, comment_sign: &str) -> (String, String) {
        let starts: Vec<Start> = self.all.parts.iter().map(|part| self.start(part)).collect();
        let comment = match starts.iter().any(|start| matches!(start, Start::Given(_) | Start::Solved)) {
            true => {
                format!(" {comment_sign} The residues mod p to start from were found by Hensel Explorer.")
            }
            false => String::new(),
        };
        let calls = self.all.parts.iter().zip(starts).map(|(part, start)| call(part.base.p(), part.k, start));
        (listed(calls), comment)
    }
}

fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// Without its sign.
fn literal(n: &BigInt) -> String {
    if n.bits() > DECIMAL_BITS { format!("0x{:x}", n.abs()) } else { n.abs().to_string() }
}

fn polynomial(terms: &[Monomial]) -> String {
    let term = |Monomial { exponent, coefficient }: &Monomial| {
        let sign = if coefficient.is_negative() { '-' } else { '+' };
        let size = literal(coefficient);
        let power = if exponent.is_one() { "x".to_owned() } else { format!("x^{}", literal(exponent)) };
        match (exponent.is_zero(), size == "1") {
            (true, _) => format!(" {sign} {size}"),
            (false, true) => format!(" {sign} {power}"),
            (false, false) => format!(" {sign} {size}*{power}"),
        }
    };
    let sum: String = terms.iter().rev().map(term).collect();
    if terms.is_empty() { "0".to_owned() } else { sum.trim_start_matches([' ', '+']).to_owned() }
}
