//! The inks of a drawing in a file. They are those of the page's light theme.

use crate::document::{Ink, Shape};

const BLACK: &str = "1E2226";
const GREY: &str = "848B93";
const BLUE: &str = "17587A";
const WHITE: &str = "FFFFFF";
const RED: &str = "A82A1E";

/// Colours are six hexadecimal digits.
pub struct Paint {
    pub fill: Option<&'static str>,
    /// With its width.
    pub stroke: Option<(&'static str, f32)>,
    pub dashed: bool,
}

pub fn paint(shape: &Shape, ink: Ink) -> Paint {
    let stroke = Some(match ink {
        Ink::Guide => ("E0DDD4", 1.0),
        Ink::Accent => (BLUE, 2.6),
        Ink::Failed => (RED, 1.7),
        Ink::Tinted | Ink::Current => (BLUE, 1.0),
        Ink::Marked => (BLACK, 0.8),
        Ink::Plain | Ink::Quiet | Ink::Folded => (GREY, 1.1),
    });
    let (fill, stroke) = match (shape, ink) {
        (Shape::Line { .. } | Shape::Edge { .. }, _) => (None, stroke),
        (Shape::Box { .. }, Ink::Tinted) => (Some("E4EFF5"), stroke),
        (Shape::Box { .. }, Ink::Current) => (Some(BLUE), stroke),
        (Shape::Box { .. }, Ink::Marked) => (Some("FFE08A"), stroke),
        (Shape::Box { .. }, _) => (Some(WHITE), stroke),
        (_, Ink::Quiet | Ink::Folded) => (Some("596068"), None),
        (_, Ink::Accent) => (Some(BLUE), None),
        (_, Ink::Current) => (Some(WHITE), None),
        (_, Ink::Failed) => (Some(RED), None),
        _ => (Some(BLACK), None),
    };
    Paint { fill, stroke, dashed: ink == Ink::Folded && stroke.is_some() }
}
