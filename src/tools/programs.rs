//! A congruence or a system as one line for Sage, PARI/GP or SymPy.

use crate::math::congruence::{LocalRoots, SolutionSet, Solutions};
use crate::math::poly::Monomial;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::rc::Rc;

/// `ending` is that of the program's files. `all` holds the modulus that the congruences share.
pub fn line(ending: &str, each: &[Solutions], all: &SolutionSet) -> Option<String> {
    // f ≡ 0 (mod m) says the same as (n/m)·f ≡ 0 (mod n).
    let scaled = |one: &Solutions| polynomial(&one.f.poly.monomials(), &(&all.n / &one.n));
    let (polynomials, n) = (each.iter().map(scaled).collect::<Vec<_>>(), modulus(all));
    let listed = polynomials.join(", ");
    let line = match ending {
        "sage" => format!("x = var('x'); solve_mod([{} == 0], {n})", polynomials.join(" == 0, ")),
        "gp" => pari(each, &listed, all),
        "py" => sympy(each, &listed, &n).replace('^', "**"),
        _ => return None,
    };
    Some(line + "\n")
}

fn pari(each: &[Solutions], listed: &str, all: &SolutionSet) -> String {
    if let ([one], [prime]) = (each, &all.parts[..])
        && prime.k == 1
        && one.f.poly.as_dense().is_some()
        && all.count < all.n
    {
        return format!("polrootsmod({listed}, {})", all.n);
    }
    // PARI has no call for a composite modulus. This lifts by trying each digit, and joins the primes.
    let pair = |part: &Rc<LocalRoots>| format!("[{}, {}]", part.base.p(), part.k);
    format!(
        "f = (x -> [{listed}]); S = [Mod(0, 1)]; foreach([{}], q, p = q[1]; R = [0]; for(j = 1, q[2], R = \
         [a + t*p^(j-1) | a <- R; t <- [0..p-1], Mod(1, p^j)*f(Mod(a + t*p^(j-1), p^j)) == 0]); S = \
         [chinese(s, Mod(r, p^q[2])) | s <- S; r <- R]); vecsort(lift(S))",
        all.parts.iter().map(pair).collect::<Vec<_>>().join(", ")
    )
}

fn sympy(each: &[Solutions], listed: &str, n: &str) -> String {
    let import = "from sympy.abc import x; from sympy.ntheory.residue_ntheory import *";
    let terms = each[0].f.poly.monomials();
    match (each.len(), &terms[..]) {
        (1, [constant, top])
            if constant.exponent.is_zero() && top.coefficient.is_one() && top.exponent.bits() > 1 =>
        {
            format!("{import}; print(nthroot_mod({}, {}, {n}, True))", -&constant.coefficient, top.exponent)
        }
        (1, _) => format!("{import}; print(polynomial_congruence({listed}, {n}))"),
        _ => format!(
            "{import}; print(sorted(set.intersection(*(set(polynomial_congruence(f, {n})) for f in \
             [{listed}]))))"
        ),
    }
}

fn modulus(all: &SolutionSet) -> String {
    let power = |part: &Rc<LocalRoots>| match part.k {
        1 => part.base.p().to_string(),
        k => format!("{}^{k}", part.base.p()),
    };
    if all.parts.is_empty() {
        "1".to_owned()
    } else {
        all.parts.iter().map(power).collect::<Vec<_>>().join("*")
    }
}

fn polynomial(terms: &[Monomial], scale: &BigInt) -> String {
    let term = |Monomial { exponent, coefficient }: &Monomial| {
        let (sign, size) = (if coefficient.is_negative() { '-' } else { '+' }, coefficient.abs() * scale);
        let power = if exponent.is_one() { "x".to_owned() } else { format!("x^{exponent}") };
        match (exponent.is_zero(), size.is_one()) {
            (true, _) => format!(" {sign} {size}"),
            (false, true) => format!(" {sign} {power}"),
            (false, false) => format!(" {sign} {size}*{power}"),
        }
    };
    let sum: String = terms.iter().rev().map(term).collect();
    if terms.is_empty() { "0".to_owned() } else { sum.trim_start_matches([' ', '+']).to_owned() }
}
