//! The congruence modulo one prime power.

use super::descent::Descent;
use super::disc::{Disc, coarsest};
use crate::math::arith::{Base, Primality, PrimePower};
use crate::math::poly::{Factor, Function, Poly, Sparse, squarefree_factors};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use std::{cell::RefCell, ops::Deref, rc::Rc};

const CACHED_LEVELS: usize = 8;

/// f with what every prime needs of it.
#[derive(Debug)]
pub struct Polynomial {
    pub poly: Rc<dyn Function>,
    pub slope: Rc<dyn Function>,
    /// Their product is f. Empty where f is sparse.
    pub factors: Vec<Factor>,
    /// Whether the factors are known to be squarefree and coprime.
    pub separated: bool,
}

impl Polynomial {
    /// `effort` bounds the search for repeated factors. The solutions do not depend on it.
    pub fn new(poly: Poly, effort: u64) -> Self {
        let found = squarefree_factors(&poly, effort);
        let separated = found.is_some();
        let factors = found.unwrap_or_else(|| vec![Factor { poly: poly.clone(), multiplicity: 1 }]);
        Self { slope: poly.derivative_over(1), poly: Rc::new(poly), factors, separated }
    }

    pub fn sparse(poly: Sparse) -> Self {
        Self { slope: poly.derivative_over(1), poly: Rc::new(poly), factors: Vec::new(), separated: false }
    }
}

/// Some residues mod p^k: the roots of a congruence, or those that several share.
#[derive(Debug)]
pub struct LocalRoots {
    pub base: Base,
    pub k: usize,
    /// The coarsest disjoint classes, by residue.
    pub classes: Vec<Disc>,
    pub count: BigInt,
}

impl LocalRoots {
    pub fn new(base: Base, k: usize, classes: Vec<Disc>) -> Self {
        let count = classes.iter().fold(BigInt::ZERO, |sum, class| sum + &*base.power(k - class.depth));
        Self { base, k, classes, count }
    }

    pub fn holds(&self, x: &BigInt) -> bool {
        self.classes.iter().any(|class| class.contains(x, &self.base))
    }

    /// How many roots mod p^k lie in a disc of depth at most k.
    pub fn roots_in(&self, disc: &Disc) -> BigInt {
        let parts = self.classes.iter().filter_map(|class| class.intersect(disc, &self.base));
        parts.fold(BigInt::ZERO, |sum, part| sum + &*self.base.power(self.k - part.depth))
    }
}

#[derive(Debug)]
pub struct Local {
    pub f: Rc<Polynomial>,
    pub roots: Rc<LocalRoots>,
    pub primality: Primality,
    /// Each is one type-A solution-set at level k, or a union of type-B ones.
    pub discs: Rc<[Disc]>,
    /// f′ mod p^k, which decides every type and may be far shorter than f′.
    pub slope: Rc<dyn Function>,
    descent: Descent,
    /// Those last asked for.
    other_levels: RefCell<Vec<Level>>,
}

#[derive(Debug)]
struct Level {
    m: usize,
    discs: Rc<[Disc]>,
}

impl Deref for Local {
    type Target = LocalRoots;

    fn deref(&self) -> &LocalRoots {
        &self.roots
    }
}

impl Local {
    /// `descend` starts the descent of f for the prime and the exponent.
    pub(super) fn solve<E>(
        f: Rc<Polynomial>,
        PrimePower { p, k, primality }: PrimePower,
        descend: impl Fn(&Polynomial, &Base, usize) -> Result<Descent, E>,
    ) -> Result<Self, E> {
        let base = Base::new(p);
        let descent = descend(&f, &base, k)?;
        let discs = descent.discs(&base, k);
        let slope = match f.slope.as_dense() {
            Some(slope) => Rc::new(slope.map(|c| base.trim(c.clone(), k))),
            None => f.slope.clone(),
        };
        let classes = coarsest(&discs, &base);
        let roots = Rc::new(LocalRoots::new(base, k, classes));
        Ok(Self {
            f,
            roots,
            primality,
            discs: discs.into(),
            slope,
            descent,
            other_levels: RefCell::default(),
        })
    }

    /// The roots mod p^m in rising order, unless they are more than `most`.
    pub fn roots_at(&self, m: usize, most: usize) -> Option<Vec<BigInt>> {
        let mut roots = Vec::new();
        for disc in self.discs_at(m).iter() {
            let count = usize::try_from(&*self.base.power(m - disc.depth))
                .ok()
                .filter(|count| *count <= most - roots.len())?;
            roots
                .extend((0..count).map(|index| &disc.centre + self.base.shift_up(&index.into(), disc.depth)));
        }
        Some(roots.sorted())
    }

    /// The least power of p that does not divide f(x). x must be no root mod p^k.
    pub fn failing_level(&self, x: &BigInt) -> usize {
        self.f.poly.value_order(x, &self.base, self.k) + 1
    }

    /// The last level up to k that has a root.
    pub fn last_level(&self) -> usize {
        let (mut alive, mut dead) = (if self.discs.is_empty() { 0 } else { self.k }, self.k);
        while alive + 1 < dead {
            let probe = (2 * alive + 1).min((alive + dead) / 2);
            if self.discs_at(probe).is_empty() { dead = probe } else { alive = probe }
        }
        alive
    }

    /// For k > 1 a disc of full depth is a simple root, and each lies above a root mod p of its own.
    fn has_only_simple_roots(&self) -> bool {
        let is_simple = |disc: &Disc| disc.depth == self.k;
        self.descent.root_count() == Some(self.discs.len()) && self.discs.iter().all(is_simple)
    }

    /// What `discs` would be for the modulus p^m, where m ≤ k.
    pub fn discs_at(&self, m: usize) -> Rc<[Disc]> {
        debug_assert!(m <= self.k);
        if m == self.k {
            return self.discs.clone();
        } else if m > 0 && self.has_only_simple_roots() {
            let roots: Vec<Disc> =
                self.discs.iter().map(|root| Disc::around(&root.centre, m, &self.base)).collect();
            return roots.sorted().into();
        }
        let mut levels = self.other_levels.borrow_mut();
        let known = levels.iter().position(|level| level.m == m).map(|index| levels.remove(index).discs);
        let discs = known.unwrap_or_else(|| self.descent.discs(&self.base, m).into());
        levels.truncate(CACHED_LEVELS - 1);
        levels.insert(0, Level { m, discs: discs.clone() });
        discs
    }
}
