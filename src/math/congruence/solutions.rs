//! The congruence modulo any n, joined from its prime powers by the Chinese remainder theorem.

use super::{Disc, Local, Polynomial, SolutionPage};
use crate::math::arith::{Base, PrimePower, product};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};
use std::{cell::OnceCell, collections::BTreeMap, rc::Rc};

/// The integers x ≡ `residue` (mod `modulus`), where 0 ≤ `residue` < `modulus`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Class {
    /// The least non-negative member.
    pub residue: BigInt,
    /// A positive divisor of the modulus of the congruence.
    pub modulus: BigInt,
}

impl Class {
    pub(crate) fn everything() -> Self {
        Self { residue: BigInt::ZERO, modulus: BigInt::one() }
    }

    pub(crate) fn of_disc(disc: &Disc, base: &Base) -> Self {
        Self { residue: disc.centre.clone(), modulus: (*base.power(disc.depth)).clone() }
    }

    /// The members that lie in a disc. `inverse` is 1/modulus mod p^depth.
    fn meet(&self, disc: &Disc, base: &Base, inverse: &BigInt) -> Self {
        debug_assert!(base.divides(disc.depth, &(&self.modulus * inverse - 1)));
        let gap = &disc.centre - base.trim(self.residue.clone(), disc.depth);
        Self {
            residue: &self.residue + &self.modulus * base.reduce(&(gap * inverse), disc.depth),
            modulus: base.shift_up(&self.modulus, disc.depth),
        }
    }

    /// The class common to discs of distinct primes.
    pub(crate) fn common<'a>(discs: impl Iterator<Item = (Disc, &'a Base)>) -> Self {
        discs.fold(Self::everything(), |class, (disc, base)| {
            class.meet(&disc, base, &base.inverse(&class.modulus, disc.depth))
        })
    }
}

#[derive(Debug)]
pub struct Solutions {
    pub n: BigInt,
    /// By p. Empty for n = 1.
    pub locals: Vec<Local>,
    pub count: BigInt,
    pub class_count: BigInt,
    sorted: OnceCell<Vec<Class>>,
}

impl Solutions {
    pub fn solve(f: Polynomial, prime_powers: Vec<PrimePower>) -> Self {
        let f = Rc::new(f);
        let total = prime_powers.len();
        let solve = |(done, prime_power)| {
            progress::report(Stage::Lifting, done, total);
            Local::solve(f.clone(), prime_power)
        };
        let locals: Vec<Local> = prime_powers.into_iter().enumerate().map(solve).collect();
        Self {
            n: product(locals.iter().map(|local| (*local.base.power(local.k)).clone())),
            count: product(locals.iter().map(|local| local.count.clone())),
            class_count: product(locals.iter().map(|local| local.classes.len().into())),
            locals,
            sorted: OnceCell::new(),
        }
    }

    /// The coarsest classes by residue, unless they are more than `most` or fill over `most_bits`.
    ///
    /// A largest class inside a product of sets is a product of largest classes, so nothing merges.
    pub fn sorted_classes(&self, most: usize, most_bits: u64) -> Option<&[Class]> {
        let count = self.class_count.to_usize().filter(|&count| count <= most)?;
        let deepest = |local: &Local| local.classes.iter().map(|class| class.depth).max().unwrap_or(0);
        let bits: f64 = self.locals.iter().map(|local| local.base.bits(deepest(local))).sum();
        let sorted = || self.sorted.get_or_init(|| if count == 0 { Vec::new() } else { self.join_all() });
        (count as f64 * bits <= most_bits as f64).then(|| &sorted()[..])
    }

    /// Every solution in rising order, unless they are more than `most`.
    pub fn listed(&self, most: usize) -> Option<Vec<BigInt>> {
        let count = self.count.to_usize().filter(|&count| count <= most)?;
        let classes = self.sorted_classes(most, u64::MAX)?;
        Some(SolutionPage::ascending(classes, &self.n, &BigInt::ZERO, count).solutions)
    }

    fn join_all(&self) -> Vec<Class> {
        let locals =
            self.locals.iter().collect::<Vec<_>>().sorted_by(|a, b| a.classes.len().cmp(&b.classes.len()));
        let mut classes = vec![Class::everything()];
        for (done, Local { base, classes: discs, .. }) in locals.iter().enumerate() {
            progress::report(Stage::Joining, done, locals.len());
            let mut inverses: BTreeMap<(&BigInt, usize), BigInt> = BTreeMap::new();
            let mut joined = Vec::with_capacity(classes.len() * discs.len());
            for class in &classes {
                for disc in discs {
                    let inverse = inverses.entry((&class.modulus, disc.depth));
                    let inverse = inverse.or_insert_with(|| base.inverse(&class.modulus, disc.depth));
                    joined.push(class.meet(disc, base, inverse));
                }
            }
            classes = joined;
        }
        classes.sorted()
    }

    /// One class for each prime, counting through the choices with the first prime fastest.
    pub fn choice(&self, index: &BigInt) -> Vec<&Disc> {
        let mut rest = index.clone();
        let choose = |local: &'_ Local| {
            let place;
            (rest, place) = rest.div_rem(&local.classes.len().into());
            place.to_usize().unwrap_or(0)
        };
        let places: Vec<usize> = self.locals.iter().map(choose).collect();
        self.locals.iter().zip(places).map(|(local, place)| &local.classes[place]).collect()
    }

    /// The class that `choice` stands for.
    pub fn nth_class(&self, index: &BigInt) -> Class {
        Class::common(
            self.choice(index).into_iter().cloned().zip(self.locals.iter().map(|local| &local.base)),
        )
    }
}
