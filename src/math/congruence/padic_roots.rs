//! Which branches at level k hold true roots in Z_p (McAndrew §5).

use super::descent::vanishing_discs;
use super::{Disc, Grain, Jump, Local, Node, Tree};
use crate::math::poly::{Factor, Function, Poly};
use num_bigint::BigInt;
use num_traits::Zero;

/// A root is tried as a whole number only while its value is this cheap to compute.
const EXACT_CHECK_BITS: u64 = 1 << 16;

#[derive(Debug)]
pub struct PadicRoot<'a> {
    /// The root lies in this disc.
    pub known: Disc,
    /// The solution-set at level k that holds it.
    pub node: Node,
    /// The repeated factor that it is a root of. Without one, `node` is of type A.
    pub repeated: Option<&'a Factor>,
}

#[derive(Debug)]
pub struct PadicRoots<'a> {
    pub roots: Vec<PadicRoot<'a>>,
    /// Unions of type-B solution-sets that hold no root of a repeated factor.
    pub undecided: Vec<Disc>,
}

impl<'a> PadicRoots<'a> {
    /// The roots of repeated factors come with at least `digits` digits.
    pub fn of(local: &'a Local, digits: usize) -> Self {
        let tree = Tree { local, grain: Grain::SolutionSets };
        let (base, k) = (&local.base, local.k);
        let (mut roots, mut undecided) = (Vec::new(), Vec::new());
        for disc in local.discs.iter() {
            match tree.node(&disc.centre, k) {
                node if node.is_type_a() => {
                    roots.push(PadicRoot { known: node.disc(), node, repeated: None })
                }
                _ => undecided.push(disc.clone()),
            }
        }
        if undecided.is_empty() {
            return Self { roots, undecided };
        }
        for factor in local.f.factors.iter().filter(|factor| factor.multiplicity > 1) {
            for known in squarefree_roots(&factor.poly, local, digits.max(k.div_ceil(2))) {
                undecided.retain(|disc| !disc.contains(&known.centre, base));
                roots.push(PadicRoot { node: tree.node(&known.centre, k), known, repeated: Some(factor) });
            }
        }
        Self { roots, undecided }
    }
}

impl PadicRoot<'_> {
    /// The root to at least `digits` digits, by Theorem 2 where level k gives fewer.
    pub fn refined(&self, local: &Local, digits: usize) -> BigInt {
        let mut node = self.node.clone();
        while let Some(l) = node.l.filter(|_| node.b < digits) {
            node = Jump::from(local, &node, digits + l).map_or(node, |jump| jump.to);
        }
        if node.is_type_a() { node.x } else { self.known.centre.clone() }
    }

    /// The root as an ordinary integer, if its first `digits` digits already show it to be one.
    pub fn as_integer(&self, local: &Local, digits: usize) -> Option<BigInt> {
        let f = self.repeated.map_or(&*local.f.poly, |factor| &factor.poly);
        let x = local.base.balance(&self.refined(local, digits), digits.max(self.known.depth));
        f.exact_value(&x, EXACT_CHECK_BITS).is_some_and(|value| value.is_zero()).then_some(x)
    }
}

/// The roots in Z_p of a squarefree g, each to at least `digits` digits. The level doubles until
/// every disc is of type A, which §5 shows must happen.
fn squarefree_roots(g: &Poly, local: &Local, digits: usize) -> Vec<Disc> {
    let factors = [Factor { poly: g.clone(), multiplicity: 1 }];
    let slope = g.derivative();
    let mut m = digits;
    loop {
        let discs = vanishing_discs(&factors, &local.base, m);
        let type_a = |disc: &Disc| 2 * slope.value_order(&disc.centre, &local.base, m) < m;
        if discs.iter().all(|disc| disc.depth >= digits && type_a(disc)) {
            return discs;
        }
        m *= 2;
    }
}
