//! Drawings as SVG.

use super::markup::Markup;
use super::plain;
use crate::document::{Anchor, Atom, Drawing, Formula, Group, Ink, Item, Shape};

/// The baseline lies this many ems below the middle of a digit.
const BASELINE_DROP: f32 = 0.33;

/// It differs from node to node, since a screen reader speaks only when the active id changes.
pub fn current_item_id(drawing: &Drawing) -> Option<String> {
    drawing.groups.iter().filter_map(|group| group.item.as_ref()).find(|item| item.current).map(item_id)
}

fn item_id(item: &Item) -> String {
    item.description
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("-")
}

/// Two pictures side by side, so that the axis can stay in view. The page's style sheet gives the inks.
pub fn write_for_page<'a>(out: &'a mut Markup, drawing: &Drawing) -> &'a mut Markup {
    let Drawing { axis_width, width, height, .. } = drawing;
    if !drawing.axis.is_empty() {
        out.raw("<svg class=\"axis\" aria-hidden=\"true\"");
        out.attribute(
            "viewBox",
            &format!("{} 0 {} {}", tenths(-axis_width), tenths(*axis_width), tenths(*height)),
        )
        .enter();
        drawing.axis.iter().fold(&mut *out, |out, part| shape(out, part, &PAGE)).close("svg");
    }
    out.raw("<svg class=\"plot\" role=\"none\"")
        .attribute("viewBox", &format!("0 0 {} {}", tenths(*width), tenths(*height)))
        .enter();
    drawing.groups.iter().fold(out, |out, part| group(out, part, !drawing.keys.is_empty())).close("svg")
}

/// Written without float formatting, which would add much to the download.
pub fn tenths(length: f32) -> String {
    let count = (length * 10.0).round() as i32;
    let sign = if count < 0 { "-" } else { "" };
    match count.abs() % 10 {
        0 => format!("{sign}{}", count.abs() / 10),
        rest => format!("{sign}{}.{rest}", count.abs() / 10),
    }
}

fn group<'a>(out: &'a mut Markup, group: &Group, in_tree: bool) -> &'a mut Markup {
    out.tag("g").attribute_if(group.fresh, "class", &"fresh");
    match &group.item {
        Some(item) => item_attributes(out, item, in_tree).enter().element("title", &item.description),
        None => out.attribute("aria-hidden", &true).enter(),
    };
    group.shapes.iter().fold(out, |out, part| shape(out, part, &PAGE)).close("g")
}

fn item_attributes<'a>(out: &'a mut Markup, item: &Item, in_tree: bool) -> &'a mut Markup {
    if in_tree {
        out.attribute("role", &"treeitem")
            .attribute("aria-level", &(item.depth + 1))
            .attribute("aria-selected", &item.current);
        out.attribute_if(item.current, "id", &item_id(item));
    }
    if let Some(link) = &item.action {
        out.attribute("data-go", link);
    }
    out.attribute_if(!item.key.is_empty(), "data-key", &item.key);
    item.data.iter().fold(out, |out, (name, value)| out.attribute(&format!("data-{name}"), value))
}

fn lengths<'a>(out: &'a mut Markup, values: &[(&str, f32)]) -> &'a mut Markup {
    values.iter().fold(out, |out, (name, value)| out.attribute(name, &tenths(*value)))
}

/// How a medium gives a shape its ink, and a letter its slant.
pub struct Medium {
    pub ink: for<'a> fn(&'a mut Markup, &Shape, Ink) -> &'a mut Markup,
    pub has_italic_code_points: bool,
}

const PAGE: Medium = Medium { ink: ink_class, has_italic_code_points: true };

pub fn shape<'a>(out: &'a mut Markup, shape: &Shape, medium: &Medium) -> &'a mut Markup {
    let inked = |out: &'a mut Markup, ink: Ink| (medium.ink)(out, shape, ink);
    let point = |(x, y): &(f32, f32)| format!("{} {}", tenths(*x), tenths(*y));
    match shape {
        Shape::Box { centre: (x, y), width, height, radius, ink } => {
            let frame = [
                ("x", x - width / 2.0),
                ("y", y - height / 2.0),
                ("width", *width),
                ("height", *height),
                ("rx", *radius),
            ];
            lengths(inked(out.tag("rect"), *ink), &frame).leaf()
        }
        Shape::Line { points, ink } => {
            let path: Vec<String> = points.iter().map(point).collect();
            inked(out.tag("path"), *ink).attribute("d", &format!("M{}", path.join("L"))).leaf()
        }
        Shape::Edge { from, to, ink } => {
            let middle = (from.1 + to.1) / 2.0;
            let path = format!(
                "M{}C{} {} {}",
                point(from),
                point(&(from.0, middle)),
                point(&(to.0, middle)),
                point(to)
            );
            inked(out.tag("path"), *ink).attribute("d", &path).leaf()
        }
        Shape::Label { at: (x, y), text, size, anchor, ink } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let out = lengths(
                inked(out.tag("text"), *ink),
                &[("x", *x), ("y", y + size * BASELINE_DROP), ("font-size", *size)],
            );
            label(out.attribute("text-anchor", &anchor).enter(), text, *size, medium).close("text")
        }
    }
}

fn ink_class<'a>(out: &'a mut Markup, _: &Shape, ink: Ink) -> &'a mut Markup {
    let class = match ink {
        Ink::Plain => "plain",
        Ink::Quiet => "quiet",
        Ink::Guide => "guide",
        Ink::Accent => "accent",
        Ink::Tinted => "tinted",
        Ink::Current => "current",
        Ink::Marked => "marked",
        Ink::Folded => "folded",
        Ink::Failed => "failed",
    };
    out.attribute("class", &class)
}

/// Scripts move by `dy`, since Firefox has no `baseline-shift`.
fn label<'a>(out: &'a mut Markup, text: &Formula, size: f32, medium: &Medium) -> &'a mut Markup {
    let is_run = |atom: &Atom| !matches!(atom, Atom::Letter(_) | Atom::Superscript(_) | Atom::Subscript(_));
    let mut raised = 0.0;
    for run in text.0.chunk_by(|a, b| is_run(a) && is_run(b)) {
        let (content, height) = match run {
            [Atom::Superscript(inner)] => (inner.clone(), 0.38 * size),
            [Atom::Subscript(inner)] => (inner.clone(), -0.2 * size),
            _ => (Formula(run.to_vec()), 0.0),
        };
        if height == raised && is_run(&run[0]) {
            out.text(&plain::formula(&content));
            continue;
        }
        out.tag("tspan").attribute("dy", &tenths(raised - height)).attribute_if(
            height != 0.0,
            "font-size",
            &tenths(0.72 * size),
        );
        match content.0[..] {
            [Atom::Letter(letter)] if medium.has_italic_code_points => {
                out.enter().text(&italic(letter).to_string())
            }
            [Atom::Letter(letter)] => {
                out.attribute("font-style", &"italic").enter().text(&letter.to_string())
            }
            _ => out.enter().text(&plain::formula(&content)),
        };
        out.close("tspan");
        raised = height;
    }
    out
}

/// The page's fonts have their italic letters at Unicode's mathematical code points.
fn italic(letter: char) -> char {
    let code = match letter {
        'h' => 'ℎ' as u32,
        'a'..='z' => '𝑎' as u32 + (letter as u32 - 'a' as u32),
        'A'..='Z' => '𝐴' as u32 + (letter as u32 - 'A' as u32),
        _ => letter as u32,
    };
    char::from_u32(code).unwrap_or(letter)
}
