//! Factoring modulo a prime: squarefree parts, distinct degrees, then Cantor–Zassenhaus.

use super::distinct_degrees::{Frobenius, distinct_degrees};
use super::modular::{PolyRing, Residues};
use super::quotient::Quotient;
use super::{Factor, Poly, with_polynomials};
use crate::cast::Fit;
use crate::math::arith::{Ring, random_below};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use fastrand::Rng;
use num_bigint::BigInt;
use num_traits::Zero;

/// The monic irreducible factors by degree, then by coefficients from the constant up. f is not 0 mod p.
pub fn factors_mod_p(f: &Poly, p: &BigInt) -> Vec<Factor> {
    with_polynomials!(p, |ring| {
        let monic = ring.monic(&ring.reduce(f));
        debug_assert!(!monic.is_empty(), "f is not 0 mod p");
        let mut splitter = Splitter { ring, p, rng: Rng::with_seed(1), degree: monic.len(), done: 0 };
        let mut factors = Vec::new();
        for (part, multiplicity) in splitter.squarefree_parts(monic) {
            factors.extend(
                splitter.irreducibles(part).into_iter().map(|g| Factor { poly: ring.lift(&g), multiplicity }),
            );
        }
        factors.sorted_by(|a, b| {
            (a.poly.degree(), a.poly.coefficients()).cmp(&(b.poly.degree(), b.poly.coefficients()))
        })
    })
}

/// The orbits of multiplication by p on Z/n, for p ∤ n, each starting from its least member.
pub fn cyclotomic_cosets(n: usize, p: &BigInt) -> Vec<Vec<usize>> {
    debug_assert!(!(n % p).is_zero());
    let factor = u64::try_from(p % n).unwrap_or(0);
    let mut seen = vec![false; n];
    let orbit = |start: usize| {
        let members =
            std::iter::successors(Some(start), |&j| Some((j as u64 * factor % n as u64).fit::<usize>()));
        members.take_while(|&j| !std::mem::replace(&mut seen[j], true)).collect::<Vec<_>>()
    };
    (0..n).map(orbit).filter(|coset| !coset.is_empty()).collect()
}

struct Splitter<'a, R: Ring> {
    ring: &'a PolyRing<R>,
    p: &'a BigInt,
    rng: Rng,
    /// For progress: the whole degree, and that of the factors found.
    degree: usize,
    done: usize,
}

impl<R: Ring> Splitter<'_, R> {
    /// Musser's algorithm. What the derivative does not see is a p-th power.
    fn squarefree_parts(&self, mut f: Residues<R>) -> Vec<(Residues<R>, usize)> {
        let ring = self.ring;
        let mut parts = Vec::new();
        let mut scale = 1usize;
        while f.len() > 1 {
            let mut repeated = ring.gcd(f.clone(), ring.reduce(&ring.lift(&f).derivative()));
            let mut radical = ring.quotient(f, &repeated);
            let mut multiplicity = scale;
            while radical.len() > 1 {
                let deeper = ring.gcd(radical.clone(), repeated.clone());
                parts.push((ring.quotient(radical, &deeper), multiplicity));
                repeated = ring.quotient(repeated, &deeper);
                radical = deeper;
                multiplicity += scale;
            }
            let p = usize::try_from(self.p).unwrap_or(usize::MAX);
            f = repeated.into_iter().step_by(p).collect();
            scale = scale.saturating_mul(p);
        }
        parts.retain(|(part, _)| part.len() > 1);
        parts
    }

    fn irreducibles(&mut self, f: Residues<R>) -> Vec<Residues<R>> {
        let ring = self.ring;
        let n = f.len() - 1;
        if f == ring.reduce(&Poly::unity(n)) {
            return self.of_unity(n);
        }
        let parts = distinct_degrees(ring, f, self.p);
        parts.into_iter().flat_map(|(part, degree)| self.split(part, degree, Self::random_trace)).collect()
    }

    /// x^n − 1 is the product of the cyclotomic polynomials of the divisors of n. The factors of each
    /// have a known degree, and a polynomial that is constant on every coset needs no powering to be a trace.
    fn of_unity(&mut self, n: usize) -> Vec<Residues<R>> {
        let ring = self.ring;
        let mut factors = Vec::new();
        let mut cyclotomic: Vec<(usize, Residues<R>)> = Vec::new();
        for d in (1..=n).filter(|&d| n.is_multiple_of(d)) {
            let lower = cyclotomic.iter().filter(|(e, _)| d.is_multiple_of(*e));
            let part =
                lower.fold(ring.reduce(&Poly::unity(d)), |rest, (_, other)| ring.quotient(rest, other));
            let cosets = cyclotomic_cosets(d, self.p);
            let on_cosets = |this: &mut Self, _: &[R::Element], _| {
                let mut trace = vec![R::Element::default(); d];
                for coset in &cosets {
                    let value = this.random_element();
                    coset.iter().for_each(|&j| trace[j] = value.clone());
                }
                trace
            };
            factors.extend(self.split(part.clone(), cosets.get(1).map_or(1, Vec::len), on_cosets));
            cyclotomic.push((d, part));
        }
        factors
    }

    fn random_element(&mut self) -> R::Element {
        self.ring.scalars.element(&match u64::try_from(self.p) {
            Ok(p) => self.rng.u64(..p).into(),
            Err(_) => random_below(&mut self.rng, self.p),
        })
    }

    /// a + a^p + … + a^(p^(degree−1)) mod g for a random a.
    fn random_trace(&mut self, g: &[R::Element], degree: usize) -> Residues<R> {
        let mut power: Residues<R> = (1..g.len()).map(|_| self.random_element()).collect();
        let mut trace = power.clone();
        let quotient = Quotient::new(self.ring, g);
        let frobenius = Frobenius::new(&quotient, self.p, degree - 1);
        for _ in 1..degree {
            power = frobenius.apply(&power);
            trace = self.ring.add(&trace, &power);
        }
        trace
    }

    /// Splits a product of irreducibles of one degree. A trace is a constant modulo each of them, so they
    /// part by whether that constant is a non-zero square.
    fn split(
        &mut self,
        f: Residues<R>,
        degree: usize,
        trace: impl Fn(&mut Self, &[R::Element], usize) -> Residues<R>,
    ) -> Vec<Residues<R>> {
        let ring = self.ring;
        let mut factors = Vec::new();
        let mut pending = vec![f];
        while let Some(g) = pending.pop() {
            if g.len() == degree + 1 {
                self.done += degree;
                progress::report(Stage::Splitting, self.done, self.degree);
                factors.push(g);
            } else if g.len() > 1 {
                let symbol = Quotient::new(ring, &g).power(&trace(self, &g, degree), &(self.p >> 1), &|_| ());
                let squares = ring.gcd(g.clone(), ring.subtract(&symbol, &[ring.scalars.one()]));
                pending.extend([ring.quotient(g, &squares), squares]);
            }
        }
        factors
    }
}
