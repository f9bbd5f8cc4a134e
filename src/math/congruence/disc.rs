//! Residue classes modulo a power of p.

use crate::math::arith::Base;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The class of `centre` mod p^depth, which is a disc in Z_p. The centre is its least member ≥ 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Disc {
    pub centre: BigInt,
    pub depth: usize,
}

impl Disc {
    pub fn around(x: &BigInt, depth: usize, base: &Base) -> Self {
        Self { centre: base.reduce(x, depth), depth }
    }

    pub fn contains(&self, x: &BigInt, base: &Base) -> bool {
        base.divides(self.depth, &(x - &self.centre))
    }

    /// Two discs are nested or disjoint, so this is the smaller one or nothing.
    pub fn intersect<'a>(&'a self, other: &'a Self, base: &Base) -> Option<&'a Self> {
        let (outer, inner) = if self.depth <= other.depth { (self, other) } else { (other, self) };
        outer.contains(&inner.centre, base).then_some(inner)
    }
}

/// The union of disjoint discs as the fewest discs, by centre: p siblings merge into their parent.
pub fn coarsest(discs: &[Disc], base: &Base) -> Vec<Disc> {
    let mut by_depth: BTreeMap<usize, Vec<Disc>> = BTreeMap::new();
    for disc in discs {
        by_depth.entry(disc.depth).or_default().push(disc.clone());
    }
    let mut merged = Vec::new();
    while let Some((depth, layer)) = by_depth.pop_last() {
        if *base.p() > layer.len().into() {
            merged.extend(layer);
            continue;
        }
        let mut families: BTreeMap<Disc, Vec<Disc>> = BTreeMap::new();
        for disc in layer {
            families.entry(Disc::around(&disc.centre, depth - 1, base)).or_default().push(disc);
        }
        for (parent, siblings) in families {
            if *base.p() == siblings.len().into() {
                by_depth.entry(parent.depth).or_default().push(parent);
            } else {
                merged.extend(siblings);
            }
        }
    }
    merged.sorted()
}
