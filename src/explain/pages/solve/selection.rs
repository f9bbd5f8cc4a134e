//! Which node is selected, by which method it is reached, and how far the steps have gone.
//!
//! A row of the Hensel table is named by the level that it reaches, or fails to reach.

use crate::catalog::Parameter;
use crate::catalog::common::{ROW, STEP};
use crate::catalog::solve::{METHOD, Member, Method, NODE, TREE, TreeKind};
use crate::document::{Control, Stepper, text};
use crate::explain::View;
use crate::explain::shared::notation::power;
use crate::link::Link;
use crate::math::arith::Base;
use crate::math::congruence::{Grain, Jump, Local, Node, Path, Tree};

/// A longer x is named in links by the class that it belongs to, where it has one.
const LINKED_BITS: u64 = 200;

pub struct Selection<'a> {
    pub local: &'a Local,
    pub path: Path<'a>,
    /// Whether the path ends in a node with no child, short of level k.
    pub fails: bool,
    /// The level from which Newton's method takes over, if it is chosen and can start.
    pub jumps_from: Option<usize>,
    pub newton: bool,
    /// The last row shown, while stepping.
    pub step: Option<usize>,
    /// The row whose working is open.
    pub open: Option<usize>,
    pub unfolded: bool,
    pub tree_switch: Control,
    pub method_switch: Control,
}

impl<'a> Selection<'a> {
    pub fn read(local: &'a Local, view: &View) -> Self {
        let (kind, tree_switch) = view.switch(&TREE, "Tree");
        let (method, method_switch) = view.switch(&METHOD, "Method");
        let grain = match kind {
            TreeKind::Sets => Grain::SolutionSets,
            TreeKind::Plain => Grain::Residues,
        };
        let tree = Tree { local, grain };
        let end = view.read(&NODE, |name| named_node(tree, name)).unwrap_or_else(|| default_node(tree));
        let fails = end.m < local.k && tree.children(&end).is_empty();
        let newton = method == Method::Newton;
        let jumps_from = end.l.map(|l| 2 * l + 1).filter(|&start| newton && start < end.m);
        let path = tree.path(end);
        let mut selection = Self {
            local,
            path,
            fails,
            jumps_from,
            newton,
            step: None,
            open: None,
            unfolded: view.unfolded,
            tree_switch,
            method_switch,
        };
        let stop = |parameter: &Parameter<usize>| {
            view.number(parameter, 0..selection.last_row() + 1).map(|level| selection.row_reaching(level))
        };
        let (step, open) = (stop(&STEP), stop(&ROW));
        (selection.step, selection.open) = (step, open.filter(|&row| step.is_none_or(|step| row <= step)));
        selection
    }

    pub fn base(&self) -> &'a Base {
        &self.local.base
    }

    pub fn is_plain(&self) -> bool {
        self.path.tree.grain == Grain::Residues
    }

    pub fn last_row(&self) -> usize {
        (self.path.end.m + usize::from(self.fails)).max(1)
    }

    /// The row that is highlighted everywhere.
    pub fn current_row(&self) -> usize {
        self.open.or(self.step).unwrap_or(self.last_row())
    }

    pub fn focus(&self) -> Node {
        self.path.at(self.current_row().min(self.path.end.m))
    }

    /// The levels that Newton's method stands on, from where it takes over.
    pub fn landings(&self) -> Vec<usize> {
        let Node { m: last, l, .. } = self.path.end;
        let next = |&m: &usize| l.filter(|_| m < last).map(|l| Jump::reach(m, l, last));
        std::iter::successors(self.jumps_from, next).collect()
    }

    /// The first row that reaches a level.
    pub fn row_reaching(&self, level: usize) -> usize {
        let jumped = self.jumps_from.is_some_and(|start| level > start);
        self.landings().into_iter().find(|&m| jumped && m >= level).unwrap_or(level)
    }

    /// The level that a row starts from.
    pub fn start_of(&self, row: usize) -> usize {
        self.landings().into_iter().rfind(|&m| m < row).unwrap_or(row.saturating_sub(1))
    }

    /// The place of the digit that the current row finds, if it finds exactly one.
    pub fn new_place(&self) -> Option<usize> {
        let focus = self.focus();
        let before = self.path.at(self.start_of(focus.m));
        (self.current_row() == focus.m && focus.b == before.b + 1).then_some(before.b)
    }

    pub fn select(&self, node: &Node) -> Link {
        let base = self.base();
        let class =
            || self.local.classes.iter().position(|class| base.reduce(&class.centre, node.b) == node.x);
        let x = (node.x.bits() > LINKED_BITS)
            .then(class)
            .flatten()
            .map_or_else(|| Member::Number(node.x.clone()), Member::OfClass);
        NODE.to((x, node.m))
    }

    pub fn stepper(&self) -> Stepper {
        let (here, last) = (self.step.unwrap_or(self.last_row()), self.last_row());
        let go = |row: usize| STEP.to(row);
        Stepper {
            label: text!("mod #q", q = power(self.base(), here)),
            first: go(0),
            previous: (here > 0).then(|| go(self.start_of(here))),
            next: (here < last).then(|| go(self.row_reaching(here + 1))),
            all: self.step.map(|_| STEP.removed().and(ROW.to_optional(self.open))),
        }
    }
}

fn named_node(tree: Tree, (member, m): (Member, usize)) -> Option<Node> {
    let x = match member {
        Member::OfClass(index) => tree.local.classes.get(index)?.centre.clone(),
        Member::Number(x) => x,
    };
    (m <= tree.local.k).then(|| tree.find(&x, m))?
}

/// The least solution or, if there is none, a node of the last level that has any.
fn default_node(tree: Tree) -> Node {
    let local = tree.local;
    let (mut alive, mut dead) = (0, local.k);
    if !local.discs.is_empty() {
        alive = local.k;
    }
    while alive + 1 < dead {
        let probe = (2 * alive + 1).min((alive + dead) / 2);
        if local.discs_at(probe).is_empty() { dead = probe } else { alive = probe }
    }
    tree.node(&local.discs_at(alive)[0].centre, alive)
}
