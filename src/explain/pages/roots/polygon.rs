//! The Newton polygon as a figure.

use crate::document::{Atom, Block, Drawing, Formula, Ink, Item, Role, Section, Text, formula, text};
use crate::explain::shared::notation::{compact, prime};
use crate::explain::shared::plot::{Axis, Plot};
use crate::explain::theorems::OneEdge;
use crate::math::roots::{Edge, Polygon, Roots, Separated};

const DRAWN_POINTS: usize = 150;
const LABELLED_EDGES: usize = 4;

pub fn section(f: &Separated, found: &Roots, role: Role) -> Option<Section> {
    let polygon = &found.polygon;
    let caption = text!(
        "A term $a_i x^i$ of $f$ gives the point $(i, v(a_i))$, where $v$ counts the factors #p. The bold \
         line is their *lower hull*: a string pulled tight beneath them. An edge of slope $−m$ and width \
         $w$ stands for $w$ roots of valuation $m$, in $ℚ_#p$ or in a larger field.#thinned",
        p = prime(&found.base),
        thinned =
            if polygon.points.len() > DRAWN_POINTS { " Only the corners of the hull are drawn." } else { "" }
    );
    let mut blocks = vec![Block::Drawing(drawing(polygon)), Block::Note(caption)];
    blocks.extend(irreducibility(f, found).map(Block::Paragraph));
    (!polygon.edges.is_empty()).then(|| Section::new("polygon", "The Newton polygon", role, blocks))
}

fn irreducibility(f: &Separated, found: &Roots) -> Option<Text> {
    let degree = f.poly.degree();
    let rootless = || {
        ((2..=3).contains(&degree) && found.roots.is_empty()).then(|| {
            text!(
                "With degree #degree and no root in $ℚ_#p$, $f$ is *irreducible* over $ℚ_#p$.",
                degree,
                p = prime(&found.base)
            )
        })
    };
    OneEdge::of(&found.polygon).map(|edge| edge.irreducible(&found.base)).or_else(rootless)
}

fn drawing(Polygon { points, edges }: &Polygon) -> Drawing {
    let at = |(i, order): (usize, usize)| (i as f32, order as f32);
    let corners: Vec<_> =
        edges.iter().map(|edge| edge.right).chain(edges.last().map(|edge| edge.left)).collect();
    let drawn = if points.len() > DRAWN_POINTS { &corners } else { points };
    let (right, top) =
        drawn.iter().fold((0, 0), |(right, top), point| (point.0.max(right), point.1.max(top)));
    // A level edge at the top would leave no room for its label.
    let is_level = drawn.iter().all(|point| point.1 == top);
    let tick = |n: usize| compact(&n.into());
    let across = Axis::even(formula!("\\text{degree} ~ i"), right as f32, tick);
    let up = Axis::even(formula!("v(a_i)"), (top + usize::from(is_level)) as f32, tick);
    let mut plot = Plot::new("The Newton polygon", &across, &up);
    plot.line(corners.iter().copied().map(at), Ink::Accent);
    for &point in drawn {
        let description = format!("The coefficient of degree {} has valuation {}", point.0, point.1);
        let ink = if corners.contains(&point) { Ink::Current } else { Ink::Plain };
        plot.dot(at(point), 4.5, ink, Some(Item { description, ..Item::default() }));
    }
    for edge @ &Edge { left, right } in edges.iter().filter(|_| edges.len() <= LABELLED_EDGES) {
        let middle = ((left.0 + right.0) as f32 / 2.0, (left.1 + right.1) as f32 / 2.0);
        let label = format!("slope {}", edge.valuation().negated()).replace('-', "−");
        plot.label_above(middle, Formula(vec![Atom::Word(label)]), right.1.cmp(&left.1));
    }
    plot.finish()
}
