//! What the fuzz targets check. They are built only by cargo-fuzz and for tests.

use crate::explain::shared::expression::as_read;
use crate::input::{DigitOrder, Field, Span, read_congruence, read_digits, read_matrix, read_range};
use crate::link::Link;
use crate::math::arith::Base;
use crate::render::{html, plain};
use crate::tools::Session;

/// Any text is refused at a place inside it, or reads the same once it is printed.
pub fn expression(text: &str) {
    let digits = read_digits(text, &Base::new(13.into()), DigitOrder::HighestFirst);
    for fault in [read_matrix(text).err(), read_range(text).err(), digits.err()].into_iter().flatten() {
        assert!(fault.span.start <= fault.span.end && fault.span.end <= Span::whole(text).end, "{fault:?}");
    }
    let (f, modulus) = text.split_once('|').unwrap_or((text, "101"));
    let read = |f: &str, modulus: &str| {
        read_congruence(Field { name: "f", text: f }, Field { name: "mod", text: modulus }, 200)
    };
    match read(f, modulus) {
        Err(refusal) => {
            let whole = Span::whole(if refusal.field == "f" { f } else { modulus });
            assert!(refusal.span.start <= refusal.span.end && refusal.span.end <= whole.end, "{refusal:?}");
        }
        Ok(first) => {
            let side = |expr| plain::formula(&as_read(expr, 'x'));
            let printed = format!(
                "{} = {}",
                side(&first.left),
                first.right.as_ref().map_or_else(|| "0".to_owned(), side)
            );
            if !printed.contains(['…', '[']) {
                let second = read(&printed, "1").unwrap_or_else(|refusal| panic!("{printed}: {refusal:?}"));
                assert_eq!((second.f, second.denominator), (first.f, first.denominator), "{printed}");
            }
        }
    }
}

/// Any link reads the same once it is printed, and any view of a problem gives a page with no markup from the link.
pub fn link(text: &str) {
    let (link, _) = Link::parse(text);
    assert_eq!(Link::parse(&link.to_string()), (link.clone(), Vec::new()));
    let mut view = link.with("f", "x^2(x-1)(x^2-17)").with("mod", "2^19*9");
    view.tool = "solve".to_owned();
    let page = Session::default().page(&view).expect("a view cannot spoil a problem");
    for block in page.sections.iter().flat_map(|section| &section.blocks) {
        assert!(!html::block(block).contains("<x"));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn inputs_that_once_failed() {
        for text in ["5e951!", "(9^999)!^0"] {
            super::expression(text);
            super::link(text);
        }
    }
}
