//! Which node is selected, by which method it is reached, and how far the steps have gone.
//!
//! A row of the Hensel table is named by the level that it reaches, or fails to reach.

use super::reading::Reading;
use crate::catalog::common::{ROW, STEP};
use crate::catalog::solve::{Member, Method, NODE, PRIME, TREE, TreeKind};
use crate::document::{Control, Stepper, text};
use crate::explain::View;
use crate::explain::shared::notation::power;
use crate::explain::shared::view::switch;
use crate::input::excerpt;
use crate::link::Link;
use crate::math::arith::Base;
use crate::math::congruence::{Case, Grain, Jump, Lift, Line, Local, Node, Part, Path, Solutions, Tree};
use num_bigint::BigInt;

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
    /// Whether the link or the open row picks the node, rather than the default.
    pub is_named: bool,
    /// Whether the tree stands beside the whole solution, whose rows are single roots rather than levels.
    pub beside_whole: bool,
    /// There, while a level is half done: the last root that has been lifted.
    pub lifted_up_to: Option<BigInt>,
    marks_digit: bool,
    is_composite: bool,
}

impl<'a> Selection<'a> {
    fn new(
        all: &'a Solutions,
        prime: usize,
        end: impl FnOnce(Tree<'a>) -> Option<Node>,
        view: &View,
    ) -> Self {
        let grain = match view.read(&TREE, Some) {
            Some(TreeKind::Sets) | None => Grain::SolutionSets,
            Some(TreeKind::Plain) => Grain::Residues,
        };
        let tree = Tree { local: &all.locals[prime], grain };
        let named = end(tree);
        Self {
            is_named: named.is_some(),
            unfolded: view.unfolded,
            is_composite: all.locals.len() > 1,
            ..Self::ending_at(tree, named.unwrap_or_else(|| Self::default_node(tree)), false)
        }
    }

    fn ending_at(tree: Tree<'a>, end: Node, newton: bool) -> Self {
        Self {
            local: tree.local,
            fails: end.m < tree.local.k && tree.children(&end).is_empty(),
            jumps_from: newton_start(&end).filter(|_| newton),
            path: tree.path(end),
            newton,
            step: None,
            open: None,
            unfolded: false,
            is_named: false,
            beside_whole: false,
            lifted_up_to: None,
            marks_digit: true,
            is_composite: false,
        }
    }

    /// For the methods that follow one path.
    pub fn read(all: &'a Solutions, prime: usize, method: Method, view: &View) -> Self {
        let mut selection =
            Self::new(all, prime, |tree| view.read(&NODE, |name| named_node(tree, name)), view);
        selection.newton = method == Method::Newton;
        selection.jumps_from = newton_start(&selection.path.end).filter(|_| selection.newton);
        let last = selection.last_row();
        let open = view.number(&ROW, 0..last + 1).map(|level| selection.row_reaching(level));
        selection.step = view.step(last).map(|level| selection.row_reaching(level));
        selection.open = open.filter(|&row| selection.step.is_none_or(|step| row <= step));
        selection
    }

    /// The node of the current row's root, and as much of the tree as the steps have found.
    /// `is_linked` says whether a node in the link is one of this prime.
    pub fn beside(reading: &Reading<'a>, prime: usize, is_linked: bool, view: &View) -> Self {
        let all = reading.walk.all;
        let local = &reading.walk.all.locals[prime];
        let lift_of = |line: Option<&Line>| match line {
            Some(&Line::Prime(at, Part::Lift { m, index })) if at == prime => {
                let level = reading.walk.level(prime, m);
                Some((Lift::of(local, &level[index].least, m), index + 1 < level.len()))
            }
            _ => None,
        };
        let current = lift_of(reading.current()).map(|(lift, _)| lift);
        // A step that finds one new root moves on to it.
        let finds_one = reading.current() == reading.last.as_ref()
            && current.as_ref().is_some_and(|lift| matches!(lift.case, Case::Simple(_)));
        let end = |tree: Tree| match &current {
            Some(lift) if finds_one => Some(tree.node(&lift.nth(local, &BigInt::ZERO), lift.m + 1)),
            Some(lift) => Some(tree.node(&lift.x, lift.m)),
            None => is_linked.then(|| view.read(&NODE, |name| named_node(tree, name)))?,
        };
        let mut selection = Self::new(all, prime, end, view);
        (selection.beside_whole, selection.marks_digit) = (true, finds_one);
        selection.is_named &= reading.current().is_none();
        selection.step = match (&reading.last, lift_of(reading.last.as_ref())) {
            (_, Some((lift, has_more))) => {
                selection.lifted_up_to = has_more.then_some(lift.x);
                Some(lift.m + 1)
            }
            (Some(Line::Prime(at, Part::RootsModP)), _) if *at == prime => Some(1),
            (Some(Line::Plan) | None, _) => reading.stepping.then_some(0),
            _ => None,
        };
        selection
    }

    /// Another branch, perhaps of another prime, by the same method.
    pub fn moved(&self, tree: Tree<'a>, end: Node) -> Self {
        Self { is_composite: self.is_composite, ..Self::ending_at(tree, end, self.newton) }
    }

    /// The least solution or, if there is none, a node of the last level that has any.
    pub fn default_node(tree: Tree) -> Node {
        let last = tree.local.last_level();
        tree.node(&tree.local.discs_at(last)[0].centre, last)
    }

    pub fn tree_switch(&self) -> Control {
        switch(&TREE, "Tree", if self.is_plain() { TreeKind::Plain } else { TreeKind::Sets })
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

    /// Newton's step from a level of the path. It starts from the solution-set, whichever tree is drawn.
    pub fn jump_from(&self, m: usize) -> Option<Jump> {
        let sets = Tree { local: self.local, grain: Grain::SolutionSets }.path(self.path.end.clone());
        Jump::from(self.local, &sets.at(m), self.path.end.m)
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
        (self.marks_digit && self.current_row() == focus.m && focus.b == before.b + 1).then_some(before.b)
    }

    pub fn select(&self, node: &Node) -> Link {
        let base = self.base();
        let class =
            || self.local.classes.iter().position(|class| base.reduce(&class.centre, node.b) == node.x);
        let x = (node.x.bits() > LINKED_BITS)
            .then(class)
            .flatten()
            .map_or_else(|| Member::Number(node.x.clone()), Member::OfClass);
        let node = NODE.to((x, node.m));
        if self.is_composite { PRIME.to(base.p().clone()).and(node) } else { node }
    }

    pub fn stepper(&self) -> Stepper {
        let here = self.step.unwrap_or(self.last_row());
        let last = self.last_row();
        let go = |row: usize| STEP.to(row);
        Stepper {
            label: text!("mod #q", q = power(self.base(), here)),
            first: go(0),
            previous: (here > 0).then(|| go(self.start_of(here))),
            next: (here < last).then(|| go(self.row_reaching(here + 1))),
            all: self.step.map(|_| STEP.removed().and(ROW.to_optional(self.open))),
            working: (here > 0).then(|| ROW.to_optional(self.open.is_none().then_some(here))),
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

/// The level from which Newton's method can take over on the way to a node.
fn newton_start(end: &Node) -> Option<usize> {
    end.l.map(|l| 2 * l + 1).filter(|&start| start < end.m)
}

/// Shared by a node and the rows of its roots.
pub fn node_key(node: &Node) -> String {
    format!("{} {}", node.m, excerpt(format!("{:x}", node.x)))
}
