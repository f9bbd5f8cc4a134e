//! A drawing as a TikZ picture.

use super::latex_math;
use super::palette::{Paint, paint};
use crate::document::{Anchor, Drawing, Point, Shape};
use std::collections::BTreeSet;

/// Points for each unit of a drawing.
const SCALE: f32 = 0.75;
/// TeX cannot measure much more than 16,000 points.
const WIDEST: f32 = 12_000.0;

pub fn picture(drawing: &Drawing) -> String {
    let scale = SCALE.min(WIDEST / (drawing.axis_width + drawing.width));
    let shapes = || drawing.axis.iter().chain(drawing.groups.iter().flat_map(|group| &group.shapes));
    let colours: BTreeSet<&str> = shapes()
        .map(|shape| paint(shape, shape.ink()))
        .flat_map(|paint| [paint.fill, paint.stroke.map(|stroke| stroke.0)])
        .flatten()
        .collect();
    let definitions: String =
        colours.iter().map(|colour| format!("\\definecolor{{c{colour}}}{{HTML}}{{{colour}}}\n")).collect();
    let body: String = shapes().map(|shape| command(shape, scale)).collect();
    format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, inner \
         sep=0pt]\n{definitions}{body}\\end{{tikzpicture}}"
    )
}

fn command(shape: &Shape, scale: f32) -> String {
    let length = |value: f32| super::svg::tenths(value * scale);
    let point = |(x, y): Point| format!("({},{})", length(x), length(y));
    let Paint { fill, stroke, dashed } = paint(shape, shape.ink());
    let stroke = stroke.map_or_else(String::new, |(colour, width)| {
        format!("draw=c{colour}, line width={}pt{}", length(width), if dashed { ", dashed" } else { "" })
    });
    let fill = fill.unwrap_or_default();
    match shape {
        Shape::Box { centre, width, height, radius, .. } if width == height && *radius * 2.0 == *width => {
            format!(
                "\\path[{stroke}, fill=c{fill}] {} circle[radius={}pt];\n",
                point(*centre),
                length(*radius)
            )
        }
        Shape::Box { centre: (x, y), width, height, radius, .. } => {
            let corners =
                [-0.5, 0.5].map(|side| point((x + side * width, y + side * height))).join(" rectangle ");
            format!(
                "\\path[{stroke}, fill=c{fill}, rounded corners={}pt] {corners};\n",
                length(radius * 0.95)
            )
        }
        Shape::Line { points, .. } => format!(
            "\\path[{stroke}] {};\n",
            points.iter().copied().map(point).collect::<Vec<_>>().join(" -- ")
        ),
        Shape::Edge { from, to, .. } => {
            let [first, second] = [from.0, to.0].map(|x| point((x, (from.1 + to.1) / 2.0)));
            format!("\\path[{stroke}] {} .. controls {first} and {second} .. {};\n", point(*from), point(*to))
        }
        Shape::Label { at, text, size, anchor, .. } => {
            let anchor = match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            };
            // Scaling the one size that every installation has, which is also a little wider than the page's type.
            let factor = super::svg::tenths(size * scale * 9.4);
            let at = point((at.0, at.1 + size * 0.08));
            format!(
                "\\node[anchor={anchor}, text=c{fill}, font=\\fontsize{{10}}{{10}}\\selectfont, \
                 scale={factor}/100] at {at} {{${}$}};\n",
                latex_math::formula(text, false)
            )
        }
    }
}
