//! The roots mod p^k as at most deg f discs, after Berthomieu, Lecerf and Quintin.

use super::{Disc, lift_simple_root};
use crate::math::arith::Base;
use crate::math::poly::{Factor, roots_mod_p};
use crate::math::progress::{self, Stage};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The largest discs x + p^j·Z_p on which p^k divides every coefficient of f(x + p^j·t), by centre.
/// Their union is the set of roots of f mod p^k, where f is the product of the factors.
///
/// Taking f in factors lets Newton's iteration follow a repeated root. Elsewhere the precision
/// doubles from one substitution to the next, so the recursion is only log k deep.
pub fn vanishing_discs(factors: &[Factor], base: &Base, k: usize) -> Vec<Disc> {
    let Some((factors, k)) = without_content(factors, base, k) else { return vec![Disc::default()] };
    let mut roots: BTreeMap<BigInt, Vec<&Factor>> = BTreeMap::new();
    for factor in &factors {
        for root in roots_mod_p(&factor.poly, base.p()) {
            roots.entry(root).or_default().push(factor);
        }
    }
    let total = roots.len();
    let mut discs = Vec::new();
    for (done, (root, vanishing)) in roots.into_iter().enumerate() {
        let tick =
            |reached: usize| progress::report(Stage::Lifting, done * 100 + reached * 100 / k, total * 100);
        tick(0);
        if let [only] = vanishing[..]
            && let depth = k.div_ceil(only.multiplicity)
            && let Some(centre) = lift_simple_root(&only.poly, &root, base, depth)
        {
            discs.push(Disc { centre, depth });
        } else {
            discs.extend(descend(&vanishing, root, base, k, tick));
        }
    }
    discs.sorted()
}

/// Divides each factor by its power of p and lowers k to match. `None` if nothing of k is left.
fn without_content(factors: &[Factor], base: &Base, mut k: usize) -> Option<(Vec<Factor>, usize)> {
    let mut primitive = Vec::new();
    for Factor { poly, multiplicity } in factors {
        let order = poly.content_order(base, k.div_ceil(*multiplicity));
        k = k.checked_sub(order * multiplicity).filter(|&left| left > 0)?;
        primitive.push(Factor { poly: poly.map(|c| base.shift_down(c, order)), multiplicity: *multiplicity });
    }
    Some((primitive, k))
}

/// The vanishing discs above one singular root mod p, given the factors that vanish there.
fn descend(factors: &[&Factor], root: BigInt, base: &Base, k: usize, tick: impl Fn(usize)) -> Vec<Disc> {
    let mut discs = Vec::new();
    let mut pending = vec![(Disc { centre: root, depth: 1 }, 1)];
    while let Some((disc, reached)) = pending.pop() {
        if reached >= k {
            discs.push(disc);
            continue;
        }
        tick(reached);
        let mut target = k;
        while target.div_ceil(2) > reached {
            target = target.div_ceil(2);
        }
        // The residue of least size keeps the coefficients short near a small negative root.
        let centre = base.balance(&disc.centre, disc.depth);
        let zoom = |&&Factor { ref poly, multiplicity }: &&Factor| Factor {
            poly: poly.zoom(&centre, disc.depth, base, target.div_ceil(multiplicity)),
            multiplicity,
        };
        let zoomed: Vec<Factor> = factors.iter().map(zoom).collect();
        for inner in progress::quietly(|| vanishing_discs(&zoomed, base, target)) {
            let x = &centre + base.shift_up(&inner.centre, disc.depth);
            pending.push((Disc::around(&x, disc.depth + inner.depth, base), target));
        }
    }
    discs
}
