//! The line for PARI/GP.

use super::{Problem, Start, listed};
use num_bigint::BigInt;

/// The classes mod p^k within those of T.
/// Where what is left of f is linear mod p, Newton's step finds many digits at once.
const LIFT: &str = "L = ((p, k, T) -> my(R = List(), i = 0, u = Mod(1, p^k), r, m, g, v, w); T = List(T); \
    while(i++ <= #T, r = lift(T[i]); m = T[i].mod; g = [h | h <- liftall(u*f(ARGUMENT)), h != 0]; \
    if(!#g, listput(R, T[i]); next); v = valuation(g[1], p); g = Pol(g[1]/p^v); \
    if(poldegree(g*Mod(1, p)) == 1, w = p^min(k - v, valuation(g\\'x^2, p)); \
    listput(T, Mod(r - m*lift(Mod(polcoef(g, 0), w)/polcoef(g, 1)), m*w)), \
    foreach(polrootsmod(g, p), t, listput(T, Mod(r + m*lift(t), m*p))))); Vec(R))";

pub fn line(problem: &Problem) -> String {
    let all = problem.all;
    let polynomials = problem.written();
    if matches!(&all.parts[..], [prime] if prime.k == 1) && problem.is_ordinary() && all.count < all.n {
        return format!("polrootsmod({}, {})", polynomials[0], all.n);
    }
    let f = format!("f = (x -> {})", listed(polynomials));
    let n = problem.modulus();
    if problem.is_small() {
        return format!("{f}; n = {n}; [a | a <- [0..n-1], Mod(1, n)*f(Mod(a, n)) == 0]");
    }
    let (liftings, comment) = problem.liftings(lifting, "\\\\");
    let result = match problem.is_listed() {
        true => format!(
            "n = {n}; S = [Mod(0, 1)]; foreach({liftings}, R, S = [chinese(s, r) | s <- S; r <- R]); \
             vecsort([lift(s) + s.mod*j | s <- S; j <- [0..n/s.mod-1]])"
        ),
        false => liftings,
    };
    // PARI would make room for every coefficient of a high power. As p divides m, those from x^k on are 0.
    let argument = if problem.is_dense { "u*(r + m*'x)" } else { "Mod(u*(r + m*'x), 'x^k)" };
    format!("{f}; {}; {result}{comment}", LIFT.replace("ARGUMENT", argument))
}

fn lifting(p: &BigInt, k: usize, start: Start) -> String {
    let classes = match start {
        Start::Solved => return "[Mod(0, 1)]".to_owned(),
        Start::Integers => "[Mod(0, 1)]".to_owned(),
        Start::EveryResidue => format!("Mod([0..{}], {p})", p - 1),
        Start::RootsOf { e, c } => format!(
            "(() -> my(z, s = sqrtn(Mod({c}, {p}), {e}, &z)); if(s, s*powers(z, gcd({e}, {p} - 1) - 1), \
             []))()"
        ),
        Start::Given(residues) => format!("Mod({}, {p})", listed(residues)),
    };
    format!("L({p}, {k}, {classes})")
}
