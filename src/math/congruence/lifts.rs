//! Hensel's lemma as a first course states it: each root mod p^m, and its lifts mod p^(m+1).

use super::{Disc, Local, Node};
use crate::math::arith::Base;
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// A level with more roots than this has its like roots folded.
const LISTED_ROOTS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Case {
    /// p ∤ f′(x), and this is the one digit t that works.
    Simple(BigInt),
    /// p ∣ f′(x) and p^(m+1) ∣ f(x): every t works.
    Splits,
    /// p ∣ f′(x), but p^(m+1) ∤ f(x): none does.
    Dies,
}

/// By Taylor's formula, x + t·p^m is a root mod p^(m+1) exactly when constant + slope·t ≡ 0 (mod p).
#[derive(Clone, Debug)]
pub struct Lift {
    pub x: BigInt,
    pub m: usize,
    /// f(x)/p^m mod p.
    pub constant: BigInt,
    /// f′(x) mod p.
    pub slope: BigInt,
    pub case: Case,
}

impl Lift {
    /// x must be a root mod p^m, and m ≥ 1.
    pub fn of(local: &Local, x: &BigInt, m: usize) -> Self {
        let base = &local.base;
        let value = local.value_mod(x, m + 1);
        debug_assert!(m >= 1 && base.divides(m, &value));
        let constant = base.reduce(&base.shift_down(&value, m), 1);
        let slope = base.reduce(&local.slope.value_mod(x, base, 1), 1);
        let case = match (slope.is_zero(), constant.is_zero()) {
            (false, _) => Case::Simple(base.reduce(&-(&constant * base.inverse(&slope, 1)), 1)),
            (true, true) => Case::Splits,
            (true, false) => Case::Dies,
        };
        Self { x: x.clone(), m, constant, slope, case }
    }

    /// The root, as a node of the plain tree whose type does not matter.
    pub fn as_node(&self) -> Node {
        Node { x: self.x.clone(), b: self.m, m: self.m, l: None }
    }

    pub fn count(&self, local: &Local) -> BigInt {
        match self.case {
            Case::Simple(_) => BigInt::one(),
            Case::Splits => local.base.p().clone(),
            Case::Dies => BigInt::ZERO,
        }
    }

    /// The lifts in rising order. `index` must be below their count.
    pub fn nth(&self, local: &Local, index: &BigInt) -> BigInt {
        let t = if let Case::Simple(t) = &self.case { t } else { index };
        &self.x + local.base.shift_up(t, self.m)
    }

    /// The first `most` lifts.
    pub fn first(&self, local: &Local, most: usize) -> Vec<BigInt> {
        let count = usize::try_from(self.count(local)).map_or(most, |count| count.min(most));
        (0..count).map(|index| self.nth(local, &index.into())).collect()
    }
}

/// Roots mod p^m that are all of one case: those of a class, less some smaller classes.
#[derive(Clone, Debug)]
pub struct LikeRoots {
    pub least: BigInt,
    pub count: BigInt,
    pub class: Disc,
    /// Where these die, the parts of the class that split instead.
    pub except: Vec<Disc>,
}

impl LikeRoots {
    fn all_of(class: Disc, local: &Local, m: usize) -> Self {
        let count = (*local.base.power(m - class.depth)).clone();
        Self { least: class.centre.clone(), count, class, except: Vec::new() }
    }

    /// Whether any of them lies in a disc of depth at most m.
    pub fn meets(&self, disc: &Disc, local: &Local) -> bool {
        let is_within =
            |part: &Disc, hole: &Disc| part.depth >= hole.depth && hole.contains(&part.centre, &local.base);
        let common = self.class.intersect(disc, &local.base);
        common.is_some_and(|part| !self.except.iter().any(|hole| is_within(part, hole)))
    }
}

/// Every root mod p^m once, for 1 ≤ m < k, by the least member.
///
/// Only a disc of several roots can fold. On it f(c + p^d·s) ≡ p^m·g(s) (mod p^(m+1)) for a polynomial g, so
/// its roots are singular, and those that split are the discs of the next level.
pub fn like_roots(local: &Local, m: usize) -> Vec<LikeRoots> {
    let base = &local.base;
    let discs = local.discs_at(m);
    if let Some(roots) = local.roots_at(m, LISTED_ROOTS) {
        return roots
            .into_iter()
            .map(|centre| LikeRoots::all_of(Disc { centre, depth: m }, local, m))
            .collect();
    }
    let mut groups = Vec::new();
    let mut inside = vec![Vec::new(); discs.len()];
    let mut depths =
        discs.iter().map(|disc| disc.depth).filter(|&depth| depth < m).collect::<Vec<_>>().sorted();
    depths.dedup();
    if !depths.is_empty() {
        for next in local.discs_at(m + 1).iter() {
            let mut around = depths.iter().map(|&depth| Disc::around(&next.centre, depth, base));
            if let Some(index) = around.find_map(|disc| discs.binary_search(&disc).ok()) {
                inside[index].push(next.clone());
            }
        }
    }
    for (disc, except) in discs.iter().zip(inside) {
        let mut rest = LikeRoots { except, ..LikeRoots::all_of(disc.clone(), local, m) };
        for class in &rest.except {
            let splitting = LikeRoots::all_of(class.clone(), local, m);
            rest.count -= &splitting.count;
            // They come by centre, and differ in one digit.
            if class.centre == rest.least {
                rest.least += &*base.power(disc.depth);
            }
            groups.push(splitting);
        }
        groups.extend((!rest.count.is_zero()).then_some(rest));
    }
    groups.sorted_by(|a, b| a.least.cmp(&b.least))
}

/// The lift of every root of every level below k, by m and then x.
/// `None` if there are more than `most_rows`, or more than `most_lifts` lifts in all.
pub fn all_lifts(local: &Local, most_rows: usize, most_lifts: usize) -> Option<Vec<(Lift, Vec<BigInt>)>> {
    if local.k == 1 {
        return Some(Vec::new());
    } else if rows_at_least(local) > most_rows as f64 {
        return None;
    }
    let mut roots = local.roots_at(1, most_rows)?;
    let mut rows = Vec::new();
    let mut room = most_lifts;
    let base = &local.base;
    let mut simple = BTreeMap::new();
    for Disc { centre, .. } in local.discs.iter().filter(|disc| disc.depth == local.k) {
        let slope = base.reduce(&local.slope.value_mod(centre, base, 1), 1);
        simple.insert(base.reduce(centre, 1), (base.residues(centre, local.k), slope));
    }
    for m in 1..local.k {
        if roots.is_empty() {
            break;
        } else if rows.len() + roots.len() > most_rows {
            return None;
        }
        let mut next = Vec::new();
        for x in roots {
            let lift = match simple.get(&base.reduce(&x, 1)) {
                Some((residues, slope)) => lift_towards(&residues[m + 1], slope, x, m, base),
                None => Lift::of(local, &x, m),
            };
            let count = usize::try_from(lift.count(local)).ok()?;
            room = room.checked_sub(count)?;
            let lifts = lift.first(local, count);
            next.extend_from_slice(&lifts);
            rows.push((lift, lifts));
        }
        roots = next.sorted();
    }
    Some(rows)
}

/// The lift of a simple root, whose digit is read off its lift. That spares a long evaluation.
fn lift_towards(lift: &BigInt, slope: &BigInt, x: BigInt, m: usize, base: &Base) -> Lift {
    let t = base.shift_down(lift, m);
    Lift { x, m, constant: base.reduce(&-(&t * slope), 1), slope: slope.clone(), case: Case::Simple(t) }
}

/// A disc of depth k − l with 2l < k has p^l roots on each level above 2l. Any disc has one on every level.
fn rows_at_least(local: &Local) -> f64 {
    let chain = |disc: &Disc| {
        let l = local.k - disc.depth;
        let levels = local.k.saturating_sub(2 * l + 1);
        if levels == 0 { 0.0 } else { levels as f64 * local.base.bits(l).exp2() }
    };
    let single = if local.discs.is_empty() { 0.0 } else { (local.k - 1) as f64 };
    local.discs.iter().map(chain).sum::<f64>().max(single)
}
