//! A drawing as an SVG file that needs nothing else.

use super::markup::Markup;
use super::palette::{Paint, paint};
use super::svg::{Medium, shape, tenths};
use crate::document::{Drawing, Ink, Shape};
use base64::prelude::{BASE64_STANDARD, Engine};

const FONT: &[u8] = include_bytes!("../../www/fonts/text.woff2");
/// For programs that ignore an embedded font. These have its widths, so the labels still fit.
const FONTS: &str = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', 'Nimbus Roman', Times, serif";
const MARGIN: f32 = 8.0;

pub fn file(drawing: &Drawing) -> String {
    let left = -drawing.axis_width - MARGIN;
    let width = drawing.axis_width + drawing.width + 2.0 * MARGIN;
    let height = drawing.height + 2.0 * MARGIN;
    let [left, top, width, height] = [left, -MARGIN, width, height].map(tenths);
    let mut out = Markup::default();
    out.raw(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\" role=\"img\" \
         stroke-linecap=\"round\"",
    )
    .attribute("font-family", &FONTS);
    out.attribute("viewBox", &format!("{left} {top} {width} {height}"))
        .attribute("width", &width)
        .attribute("height", &height)
        .enter();
    out.element("title", &drawing.description);
    out.element(
        "style",
        &format!(
            "@font-face{{font-family:'STIX Two Text';src:url(data:font/woff2;base64,{})}}",
            BASE64_STANDARD.encode(FONT)
        ),
    );
    out.raw("<rect fill=\"#fff\"")
        .attribute("x", &left)
        .attribute("y", &top)
        .attribute("width", &width)
        .attribute("height", &height)
        .leaf();
    for part in drawing.axis.iter().chain(drawing.groups.iter().flat_map(|group| &group.shapes)) {
        shape(&mut out, part, &Medium { ink, has_italic_code_points: false });
    }
    out.raw("</svg>\n");
    out.finish()
}

fn ink<'a>(out: &'a mut Markup, shape: &Shape, ink: Ink) -> &'a mut Markup {
    let Paint { fill, stroke, dashed } = paint(shape, ink);
    if let Some((colour, width)) = stroke {
        out.attribute("stroke", &format!("#{colour}")).attribute("stroke-width", &tenths(width));
    }
    out.attribute("fill", &fill.map_or_else(|| "none".to_owned(), |colour| format!("#{colour}")))
        .attribute_if(dashed, "stroke-dasharray", &"4 3")
}
