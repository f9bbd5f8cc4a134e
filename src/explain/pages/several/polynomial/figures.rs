//! The solutions as a tree and, for two unknowns, as points on grids whose cells open into further grids.

use crate::catalog::common::ROW;
use crate::document::{
    Anchor, Block, Drawing, Formula, Group, Ink, Item, Role, Section, Shape, formula, text,
};
use crate::explain::View;
use crate::explain::shared::notation::{modulus, number, prime};
use crate::explain::shared::residue_grid::{Grid, MARGIN, dot};
use crate::explain::shared::unknowns::point;
use crate::explain::shared::working::{Cursor, Numbered};
use crate::input::Name;
use crate::math::arith::Base;
use crate::math::several::{LiftTree, Solution};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

const TYPE_SIZE: f32 = 13.0;
const TITLE_HEIGHT: f32 = 38.0;
/// For primes up to the first number: how many grids stand side by side, and the side of one.
const GRIDS: [(usize, usize, f32); 3] = [(5, 3, 105.0), (13, 2, 169.0), (53, 1, 340.0)];
const TREE_WIDTH: f32 = 360.0;
const LEVEL_HEIGHT: f32 = 44.0;
const TREE_LEVELS: usize = 6;
const NODES_ON_A_LEVEL: usize = 130;

/// A tree, with where the working has it.
pub struct Placed<'a> {
    pub tree: &'a LiftTree,
    pub base: &'a Base,
    /// The line that finds the solutions mod p, and that of the first row for each level that is lifted.
    pub found_at: usize,
    pub first_rows: Vec<usize>,
}

/// A level, from 0, and a place on it.
type Node = (usize, usize);

struct Scene<'a> {
    placed: &'a Placed<'a>,
    cursor: &'a Cursor<Numbered>,
    /// The place on each level, as far as the node that is opened last.
    path: Vec<usize>,
    /// Whether that node's row is the current one.
    is_chosen: bool,
}

/// Those of the prime that the current line belongs to, or else of the one with the most levels.
pub fn sections(all: &[Placed], names: &[Name], cursor: &Cursor<Numbered>, view: &View) -> Vec<Section> {
    let of_line = |line: usize| all.iter().rfind(|placed| placed.found_at <= line.max(1));
    let deepest = || all.iter().rev().max_by_key(|placed| placed.first_rows.len());
    let chosen = cursor.current_step().map_or_else(deepest, of_line);
    let Some(placed) = chosen.filter(|placed| !placed.tree.levels[0].is_empty()) else { return Vec::new() };
    let scene = Scene::of(placed, cursor);
    let grids = scene.grids(names);
    // A slide has room for one picture.
    let tree = scene.tree().filter(|_| grids.is_none() || !view.is_presenting());
    grids.into_iter().chain(tree).collect()
}

impl<'a> Scene<'a> {
    fn of(placed: &'a Placed, cursor: &'a Cursor<Numbered>) -> Self {
        let mut scene = Self { placed, cursor, path: Vec::new(), is_chosen: false };
        let lifted = (0..placed.first_rows.len()).flat_map(|level| scene.nodes(level));
        let lifted: Vec<Node> =
            lifted.filter(|&node| scene.row(node).is_some_and(|row| cursor.has_reached(&row))).collect();
        let chosen = lifted.iter().find(|&&node| scene.row(node).as_ref() == cursor.current());
        // The deepest with the most lifts shows the most.
        let lifts = |node: Node| scene.children(node).count();
        let fertile =
            lifted.iter().filter(|&&node| lifts(node) > 0).max_by_key(|&&node| (node.0, lifts(node)));
        if let Some(&(level, mut place)) = chosen.or(fertile) {
            for level in (0..=level).rev() {
                scene.path.insert(0, place);
                place = scene.solution((level, place)).parent;
            }
        }
        Self { is_chosen: chosen.is_some(), ..scene }
    }

    fn solution(&self, (level, place): Node) -> &'a Solution {
        &self.placed.tree.levels[level][place]
    }

    fn nodes(&self, level: usize) -> impl Iterator<Item = Node> + use<> {
        (0..self.placed.tree.levels.get(level).map_or(0, Vec::len)).map(move |place| (level, place))
    }

    fn children(&self, (level, place): Node) -> impl Iterator<Item = Node> {
        self.nodes(level + 1).filter(move |&child| self.solution(child).parent == place)
    }

    /// The line that lifts it.
    fn row(&self, (level, place): Node) -> Option<usize> {
        self.placed.first_rows.get(level).map(|first| first + place)
    }

    /// The line that finds it.
    fn source(&self, node: Node) -> usize {
        let parent = node.0.checked_sub(1).and_then(|below| self.row((below, self.solution(node).parent)));
        parent.unwrap_or(self.placed.found_at)
    }

    fn is_on_path(&self, (level, place): Node) -> bool {
        self.path.get(level) == Some(&place)
    }

    /// With further shapes behind it. `None` until the working has found it.
    fn mark(&self, node: Node, centre: (f32, f32), size: f32, behind: Vec<Shape>) -> Option<Group> {
        let source = Some(self.source(node)).filter(|line| self.cursor.has_reached(line))?;
        let Solution { point, is_smooth, .. } = self.solution(node);
        let is_current = self.is_chosen && self.is_on_path(node) && node.0 + 1 == self.path.len();
        let ink = match () {
            () if is_current => Ink::Current,
            () if *is_smooth => Ink::Tinted,
            () => Ink::Marked,
        };
        let line =
            self.row(node).or((node.0 > 0).then_some(source)).filter(|line| self.cursor.has_reached(line));
        let values: Vec<String> = point.iter().map(BigInt::to_string).collect();
        let kind = if *is_smooth { "smooth" } else { "singular" };
        let item = Item {
            description: format!(
                "({}) mod {}, {kind}",
                values.join(", "),
                self.placed.base.power(node.0 + 1)
            ),
            action: line.map(|line| ROW.to(vec![line])),
            key: line.map(|line| line.to_string()).unwrap_or_default(),
            current: is_current,
            ..Item::default()
        };
        let shapes = behind.into_iter().chain([dot(centre, size, *is_smooth, ink)]).collect();
        Some(Group { shapes, item: Some(item), fresh: self.cursor.last() == Some(&source) })
    }

    fn grids(&self, names: &[Name]) -> Option<Section> {
        let base = self.placed.base;
        let [x, y] = names else { return None };
        let cells = base.p().to_usize()?;
        let &(_, across, side) = GRIDS.iter().find(|(largest, ..)| cells <= *largest)?;
        let last = self.path.len();
        let levels = (last + 1).saturating_sub(across.max(2))..=last;
        let mut drawing =
            Drawing { description: "The solutions as points on a grid.".to_owned(), ..Drawing::default() };
        for (index, level) in levels.enumerate() {
            let left = MARGIN.0 + (index % across) as f32 * (side + MARGIN.0 + 6.0);
            let top = TITLE_HEIGHT + (index / across) as f32 * (side + TITLE_HEIGHT + MARGIN.1);
            drawing.groups.extend(self.grid(&Grid { corner: (left, top), side, cells }, level));
            drawing.width = drawing.width.max(left + side + 8.0);
            drawing.height = top + side + MARGIN.1;
        }
        let caption = text!(
            if self.placed.first_rows.is_empty() {
                "#x runs across and #y up. A round point is smooth, and a square one singular."
            } else {
                "#x runs across and #y up. Each cell opens into a $#p × #p$ grid for the next digits. A round point is \
                 smooth, and a square one singular.{ Choose a point to open it, and its row.}"
            },
            x,
            y,
            p = prime(base)
        );
        let blocks = vec![Block::Drawing(drawing), Block::Note(caption)];
        Some(Section::new("grid", "The solutions as points", Role::Illustration, blocks))
    }

    /// The solutions mod p, or the lifts of the node of the path that is one level lower.
    fn grid(&self, grid: &Grid, level: usize) -> Vec<Group> {
        let base = self.placed.base;
        let parent = level.checked_sub(1).map(|below| (below, self.path[below]));
        let start = parent.map_or(vec![BigInt::ZERO; 2], |node| self.solution(node).point.clone());
        let label = |axis: usize, digit: usize| number(&(&start[axis] + base.shift_up(&digit.into(), level)));
        let title = |text: Formula, rise: f32, ink: Ink| {
            Shape::label((grid.corner.0 + grid.side / 2.0, grid.corner.1 - rise), text, TYPE_SIZE, ink)
        };
        let cell = formula!("\\text{inside} ~ #start", start = point(&start));
        let mut titles = vec![title(formula!("mod #q", q = modulus(base, level + 1)), 28.0, Ink::Plain)];
        titles.extend(
            (parent.is_some() && cell.width() * TYPE_SIZE < grid.side + 14.0)
                .then(|| title(cell, 12.0, Ink::Accent)),
        );
        let mut groups = vec![
            grid.frame(&label, if parent.is_some() { Ink::Accent } else { Ink::Quiet }),
            Group::of(titles),
        ];
        let size = grid.cell_size();
        for node in
            self.nodes(level).filter(|&node| parent.is_none_or(|it| it.1 == self.solution(node).parent))
        {
            let digit = |axis: usize| {
                base.shift_down(&self.solution(node).point[axis], level).to_usize().unwrap_or(0)
            };
            let centre = grid.centre(digit(0), digit(1));
            let opened = self.is_on_path(node).then(|| dot(centre, size, false, Ink::Accent));
            groups.extend(self.mark(node, centre, (0.62 * size).max(5.0), Vec::from_iter(opened)));
        }
        groups
    }

    /// Where each node of the first levels stands, in leaves from the left, and how many leaves there are.
    fn layout(&self, depth: usize) -> (Vec<Vec<f32>>, f32) {
        fn place(scene: &Scene, node: Node, places: &mut Vec<Vec<f32>>, leaves: &mut f32) {
            let first = *leaves;
            for child in scene.children(node).filter(|child| child.0 < places.len()).collect::<Vec<_>>() {
                place(scene, child, places, leaves);
            }
            *leaves = leaves.max(first + 1.0);
            places[node.0][node.1] = (first + *leaves) / 2.0;
        }
        let mut places =
            self.placed.tree.levels[..depth].iter().map(|level| vec![0.0; level.len()]).collect();
        let mut leaves = 0.0;
        self.nodes(0).for_each(|node| place(self, node, &mut places, &mut leaves));
        (places, leaves)
    }

    fn tree(&self) -> Option<Section> {
        let levels = self.placed.tree.levels.iter().take(self.placed.first_rows.len() + 1).take(TREE_LEVELS);
        let depth = Some(levels.take_while(|level| level.len() <= NODES_ON_A_LEVEL).count())
            .filter(|&depth| depth > 1)?;
        let (places, leaves) = self.layout(depth);
        let spacing = (TREE_WIDTH / leaves).clamp(7.0, 70.0);
        let centre =
            |(level, place): Node| (places[level][place] * spacing + 4.0, 30.0 + level as f32 * LEVEL_HEIGHT);
        let mut drawing = Drawing {
            description: "The tree of the solutions, each under the one that it lifts.".to_owned(),
            width: leaves * spacing + 8.0,
            height: depth as f32 * LEVEL_HEIGHT,
            ..Drawing::default()
        };
        let mut marks = Vec::new();
        for level in 0..depth {
            let text = formula!("mod #q", q = modulus(self.placed.base, level + 1));
            drawing.axis_width = drawing.axis_width.max(text.width() * TYPE_SIZE + 8.0);
            let at = (-4.0, 30.0 + level as f32 * LEVEL_HEIGHT);
            drawing.axis.push(Shape::Label {
                at,
                text,
                size: TYPE_SIZE,
                anchor: Anchor::End,
                ink: Ink::Quiet,
            });
            for node in self.nodes(level) {
                let Some(mark) = self.mark(node, centre(node), (spacing - 2.0).clamp(5.0, 14.0), Vec::new())
                else {
                    continue;
                };
                drawing.groups.push(Group::of(self.surroundings(node, &centre, drawing.width)));
                marks.push(mark);
            }
        }
        drawing.groups.extend(marks);
        let caption =
            text!("Each solution hangs from the one that it lifts. A short red line marks one that dies.");
        let has_death = (0..depth).flat_map(|level| self.nodes(level)).any(|node| self.is_dead(node));
        let caption =
            if has_death { caption } else { text!("Each solution hangs from the one that it lifts.") };
        Some(Section::new(
            "tree",
            "The tree of lifts",
            Role::Illustration,
            vec![Block::Drawing(drawing), Block::Note(caption)],
        ))
    }

    fn is_dead(&self, node: Node) -> bool {
        self.row(node).is_some_and(|row| self.cursor.has_reached(&row))
            && self.children(node).next().is_none()
    }

    /// The edge to its parent or its label, and the mark of its death.
    fn surroundings(&self, node: Node, centre: &dyn Fn(Node) -> (f32, f32), width: f32) -> Vec<Shape> {
        let (x, y) = centre(node);
        let above = match node.0.checked_sub(1) {
            Some(below) => Some(Shape::Edge {
                from: centre((below, self.solution(node).parent)),
                to: (x, y),
                ink: if self.is_on_path(node) { Ink::Accent } else { Ink::Quiet },
            }),
            None => {
                let label = point(&self.solution(node).point);
                let gaps =
                    self.nodes(0).filter(|other| *other != node).map(|other| (centre(other).0 - x).abs());
                let room = gaps.fold(2.0 * x.min(width - x), f32::min);
                (label.width() * TYPE_SIZE < room)
                    .then(|| Shape::label((x, y - 18.0), label, TYPE_SIZE, Ink::Plain))
            }
        };
        let end =
            self.is_dead(node).then(|| Shape::Line { points: vec![(x, y), (x, y + 13.0)], ink: Ink::Failed });
        above.into_iter().chain(end).collect()
    }
}
