//! Drawings as SVG.

use super::markup::Markup;
use super::plain;
use crate::cast::Rounded;
use crate::document::{Anchor, Atom, Formula, Ink, Shape};

/// The baseline lies this many ems below the middle of a digit.
const BASELINE_DROP: f32 = 0.33;

/// Written without float formatting, which would add much to the download.
pub fn tenths(length: f32) -> String {
    let count = (length * 10.0).round().whole::<i32>();
    let sign = if count < 0 { "-" } else { "" };
    match count.abs() % 10 {
        0 => format!("{sign}{}", count.abs() / 10),
        rest => format!("{sign}{}.{rest}", count.abs() / 10),
    }
}

fn lengths<'a>(out: &'a mut Markup, values: &[(&str, f32)]) -> &'a mut Markup {
    values.iter().fold(out, |out, (name, value)| out.attribute(name, &tenths(*value)))
}

/// How a medium gives a shape its ink, and a letter its slant.
pub struct Medium {
    pub ink: for<'a> fn(&'a mut Markup, &Shape, Ink) -> &'a mut Markup,
    pub has_italic_code_points: bool,
}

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
