//! The line for Python with SymPy.

use super::{DECIMAL_BITS, Problem, Start, listed, literal};
use crate::math::poly::Monomial;
use num_bigint::BigInt;
use num_traits::Signed;

const IMPORTS: &str = "from functools import reduce; from itertools import product; \
    from sympy import Poly, ZZ, multiplicity, nthroot_mod; from sympy.abc import x; \
    from sympy.ntheory.modular import crt; from sympy.polys.galoistools import gf_add_mul, gf_pow, gf_trunc";

/// G is f(r + m·x) mod q. N cuts a class (r, m) into finer ones, by Newton's step where what is left of f is linear
/// mod p. L gives the classes mod p^k within those of T.
const LIFT: &str = "G = lambda f, r, m, q: reduce(lambda g, t: gf_add_mul(g, [t[0] % q], \
    gf_pow(gf_trunc([m, r], q), t[1], q, ZZ), q, ZZ), f, []); \
    N = lambda g, r, m, p, k: [(r + m*(int(t) % w), m*w) \
    for v in [min(multiplicity(p, c) for c in g if c)] for h in [[0] + [int(c) // p**v for c in g]] \
    for j in [h[-2] % p and min([k - v] + [multiplicity(p, c) for c in h[:-2] if c])] for w in [p**(j or 1)] \
    for t in ([-h[-1]*pow(h[-2], -1, w)] if j else Poly(h, x, modulus=p).ground_roots())]; \
    L = lambda p, k, T: [(r, m) for r, m in T \
    for g in [[g for f in F for g in [G(f, r, m, p**k)] if any(g)]] if not g or T.extend(N(g[0], r, m, p, \
    k))]";

pub fn line(problem: &Problem) -> String {
    let n = problem.modulus().replace('^', "**");
    if problem.is_small() && problem.is_ordinary() && problem.all.n.bits() > 1 {
        return format!(
            "from sympy.abc import x; from sympy.ntheory.residue_ntheory import polynomial_congruence; \
             print(polynomial_congruence({}, {n}))",
            problem.written()[0].replace('^', "**")
        );
    }
    let terms =
        format!("F = {}", listed(problem.polynomials.iter().map(|f| listed(f.iter().rev().map(pair)))));
    if problem.is_small() {
        return format!(
            "{terms}; n = {n}; print([x for x in range(n) if all(sum(c*pow(x, e, n) for c, e in f) % n == 0 \
             for f \
             in F)])"
        );
    }
    let (liftings, comment) = problem.liftings(lifting, " #");
    let result = match problem.is_listed() {
        true => format!(
            "sorted(a for S in product(*{liftings}) for r, m in [crt([m for r, m in S], [r for r, m in S])] \
             for a in range(int(r), {n}, int(m)))"
        ),
        false => liftings,
    };
    let long_numbers = match problem.all.n.bits() > DECIMAL_BITS {
        true => "import sys; sys.set_int_max_str_digits(0); ",
        false => "",
    };
    format!("{long_numbers}{IMPORTS}; {terms}; {LIFT}; print({result}){comment}")
}

fn pair(Monomial { exponent, coefficient }: &Monomial) -> String {
    format!(
        "({}{}, {})",
        if coefficient.is_negative() { "-" } else { "" },
        literal(coefficient),
        literal(exponent)
    )
}

fn lifting(p: &BigInt, k: usize, start: Start) -> String {
    let residues = match start {
        Start::Solved => return "[(0, 1)]".to_owned(),
        Start::Integers => return format!("L({p}, {k}, [(0, 1)])"),
        Start::EveryResidue => format!("range({p})"),
        Start::RootsOf { e, c } => format!("nthroot_mod({c}, {e}, {p}, True) or []"),
        Start::Given(residues) => listed(residues),
    };
    format!("L({p}, {k}, [(int(r), {p}) for r in {residues}])")
}
