//! A p-adic expansion as it is typed: .2(31), …(13)2, .2\overline{31} or the finite .2313.

use super::glyphs::{Glyph, glyphs};
use super::passage::rewritten;
use super::{Fault, Span, excerpt, with_commas};
use crate::cast::Fit;
use crate::limits;
use crate::math::arith::Base;
use crate::math::padic::Written;
use num_bigint::BigInt;

/// A base after the digits. `named_base` reads it.
pub const SUBSCRIPT: &str = r"(?:_\s*\{\s*\d+\s*\}|_\d+|[₀-₉]+)[\s$]*$";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DigitOrder {
    /// Lu's: the point stands before the digit of p^0.
    LowestFirst,
    HighestFirst,
}

#[derive(PartialEq)]
enum Mark {
    Digit { value: BigInt, repeats: bool },
    Point,
    Dots,
}

pub fn read_digits(text: &str, base: &Base, order: DigitOrder) -> Result<Written, Fault> {
    let notation = [(SUBSCRIPT, ""), (r"\{\s*(\\[lc]?dots)\s*\}", "$1"), (r"\\[,; ]", " ")];
    let mut marks = marks(&rewritten(glyphs(text)?, &notation), base)?;
    let advice = match order {
        DigitOrder::LowestFirst => {
            "With the lowest digit first, that is the right end; otherwise choose “highest first”."
        }
        DigitOrder::HighestFirst => {
            "With the highest digit first, that is the left end; otherwise choose “lowest first”."
        }
    };
    if order == DigitOrder::HighestFirst {
        marks.reverse();
    }
    marks.pop_if(|(mark, _)| *mark == Mark::Dots);
    let (mut leading, mut period, mut point) = (Vec::new(), Vec::new(), None);
    for (mark, span) in marks {
        match mark {
            Mark::Dots => {
                return Err(Fault::new(span, format!("The dots belong where the digits go on. {advice}")));
            }
            Mark::Point if point.is_some() => return Err(Fault::new(span, "There is a second point here.")),
            Mark::Point => point = Some(leading.len() + period.len()),
            Mark::Digit { value, repeats: true } => period.push(value),
            Mark::Digit { value, .. } if period.is_empty() => leading.push(value),
            Mark::Digit { .. } => {
                return Err(Fault::new(
                    span,
                    format!("The period must stand at the end where the digits go on. {advice}"),
                ));
            }
        }
    }
    match leading.len() + period.len() {
        0 => Err(Fault::new(Span::whole(text), "Type some digits, such as .2(31) or .231313.")),
        count if base.bits(count) > limits::FRACTION_BITS as f64 => Err(Fault::new(
            Span::whole(text),
            format!("These digits fill more than the limit of {} bits.", with_commas(limits::FRACTION_BITS)),
        )),
        _ => Ok(Written { lowest: -point.unwrap_or(0).fit::<isize>(), leading, period }),
    }
}

/// Up to p = 10 every figure is a digit. Above, spaces or commas part the digits.
fn marks(mut rest: &[Glyph], base: &Base) -> Result<Vec<(Mark, Span)>, Fault> {
    let mut marks = Vec::new();
    let mut open = None;
    let mut periods = 0;
    while let Some(&Glyph { sign, span }) = rest.first() {
        let run =
            |wanted: fn(char) -> bool| rest[1..].iter().take_while(|glyph| wanted(glyph.sign)).count() + 1;
        let length = match sign {
            '0'..='9' if *base.p() > 10.into() => run(|c| c.is_ascii_digit()),
            '.' => run(|c| c == '.'),
            '\\' => run(|c| c.is_ascii_alphabetic()),
            _ => 1,
        };
        let (written, span): (String, _) =
            (rest[..length].iter().map(|glyph| glyph.sign).collect(), span.to(rest[length - 1].span));
        rest = &rest[length..];
        match (sign, written.as_str()) {
            ('0'..='9', _) => {
                let value: BigInt = written.parse().unwrap_or_default();
                if value >= *base.p() {
                    let hint = if length > 1 { " Put spaces between the digits." } else { "" };
                    return Err(Fault::new(
                        span,
                        format!("{} is not a digit in base {}.{hint}", excerpt(value), excerpt(base.p())),
                    ));
                }
                let overlined = rest.first().is_some_and(|glyph| matches!(glyph.sign, '\u{304}' | '\u{305}'));
                marks.push((Mark::Digit { value, repeats: overlined || open.is_some() }, span));
            }
            (_, ".") => marks.push((Mark::Point, span)),
            ('.' | '…' | '⋯', _) | (_, "\\dots" | "\\ldots" | "\\cdots") => {
                marks.push((Mark::Dots, span))
            }
            ('(' | '[' | '{', _) if periods == 0 => (open, periods) = (Some((span, marks.len())), 1),
            (')' | ']' | '}', _) if open.take().is_some_and(|(_, start)| marks.len() > start) => {}
            (' ' | '\n' | ',' | '$' | '\u{304}' | '\u{305}' | '₀'..='₉', _) | (_, "\\overline" | "\\bar") =>
                {}
            _ => {
                return Err(Fault::new(
                    span,
                    format!(
                        "“{}” cannot stand here. Use digits, one point, and one period in brackets.",
                        excerpt(written)
                    ),
                ));
            }
        }
    }
    open.map_or(Ok(marks), |(span, _)| Err(Fault::new(span, "This bracket is never closed.")))
}
