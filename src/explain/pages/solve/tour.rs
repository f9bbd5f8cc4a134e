//! The two methods that follow one path, carried on to the end: every branch, every prime, and the joining.

use super::chosen_path::ChosenPath;
use super::levels::Levels;
use super::lines::step_to;
use crate::catalog::common::STEP;
use crate::catalog::solve::PRIME;
use crate::document::Stepper;
use crate::link::Link;
use crate::math::congruence::{Node, Tree, Walk};
use crate::math::sorting::Sorted;

/// In a larger tree only the branches that reach a solution are followed, one for each class.
const TOURED_NODES: usize = 200;

/// The ends of the branches. The first is the one that is selected by default.
fn branches(tree: Tree) -> Vec<Node> {
    let local = tree.local;
    let first = ChosenPath::default_node(tree);
    let ends = match tree.all_nodes(TOURED_NODES) {
        Some(nodes) => {
            let is_child = |node: &Node, other: &Node| {
                other.m == node.m + 1 && node.disc().contains(&other.x, &local.base)
            };
            nodes.iter().filter(|node| !nodes.iter().any(|other| is_child(node, other))).cloned().collect()
        }
        None => local.discs.iter().map(|disc| tree.node(&disc.centre, local.k)).collect::<Vec<_>>(),
    };
    let others = ends.into_iter().filter(|end| *end != first).collect::<Vec<_>>();
    // Those that part from the first one latest come first, and neighbours in the tree stay together.
    let order = |a: &Node, b: &Node| {
        let place = local.base.valuation(&(&a.x - &b.x), local.k);
        let digit = |node: &Node| local.base.reduce(&local.base.shift_down(&(&node.x - &first.x), place), 1);
        digit(a).cmp(&digit(b))
    };
    [vec![first.clone()], others.sorted_by(order)].concat()
}

/// The last level at which two branches share their node.
fn shared_level(tree: Tree, a: &Node, b: &Node) -> usize {
    let path = tree.path(a.clone());
    let differing = tree.local.base.valuation(&(&a.x - &b.x), tree.local.k);
    let deepest = a.m.min(b.m).min(2 * differing);
    (0..=deepest).rev().find(|&m| path.at(m).disc().contains(&b.x, &tree.local.base)).unwrap_or(0)
}

pub fn start() -> Link {
    PRIME.removed().and(STEP.to(0))
}

/// Where the steps of one path end, these go on to the next, and likewise backwards.
pub struct Tour<'a> {
    pub chosen: &'a ChosenPath<'a>,
    pub walk: &'a Walk<'a>,
    pub newton: bool,
}

impl Tour<'_> {
    /// The step of a branch that reaches a level, or else its last.
    fn enter(&self, tree: Tree, end: &Node, level: usize) -> Link {
        let levels = Levels::along(&tree.path(end.clone()), self.newton);
        self.chosen
            .select_among(tree.local, end)
            .and(STEP.to(levels.row_reaching(level.min(levels.last_row))))
    }

    /// The last step of a prime's last branch.
    pub fn end_of_prime(&self, prime: usize) -> Link {
        let tree = Tree { local: &self.walk.all.locals[prime], ..self.chosen.path.tree };
        self.enter(tree, &branches(tree).pop().unwrap_or_default(), usize::MAX)
    }

    pub fn stepper(&self, mut stepper: Stepper, prime: usize) -> Stepper {
        let Self { chosen, walk, .. } = self;
        let tree = chosen.path.tree;
        let Some(step) = chosen.step else { return stepper };
        let ends = branches(tree);
        let place = ends.iter().position(|end| tree.path(end.clone()).passes(&chosen.path.end)).unwrap_or(0);
        // With no root for one prime, the others cannot matter.
        let stands_alone = tree.local.discs.is_empty();
        stepper.next = stepper.next.or_else(|| {
            Some(match (ends.get(place + 1), walk.all.locals.get(prime + 1).filter(|_| !stands_alone)) {
                (Some(end), _) => self.enter(tree, end, shared_level(tree, &ends[place], end) + 1),
                (None, Some(local)) => PRIME.to(local.base.p().clone()).and(STEP.to(0)),
                (None, None) => step_to(walk.first_after_primes()),
            })
        });
        if place > 0 && chosen.levels.start_of(step) <= shared_level(tree, &ends[place - 1], &ends[place]) {
            stepper.previous = Some(self.enter(tree, &ends[place - 1], usize::MAX));
        } else if step == 0 && prime > 0 && !stands_alone {
            stepper.previous = Some(self.end_of_prime(prime - 1));
        }
        Stepper { first: start(), ..stepper }
    }
}
