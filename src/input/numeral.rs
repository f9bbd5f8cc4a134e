//! One written number: digits, thousands separators, a decimal point, a power of ten.

use super::glyphs::Glyph;
use super::{Fault, Span, excerpt};
use crate::cast::Fit;
use crate::math::arith::{gcd, power};
use num_bigint::BigInt;
use num_traits::One;

/// digits·10^exponent.
#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub digits: BigInt,
    pub exponent: i64,
}

/// Reads the numeral that starts `glyphs`, and says how many glyphs it takes.
///
/// `in_exponent` stops it at a space: 2^3 125 is not 2^3125. Without `decimals`, only whole numbers pass.
pub fn numeral(glyphs: &[Glyph], in_exponent: bool, decimals: bool) -> Result<(Numeral, usize), Fault> {
    let sign = |index: usize| glyphs.get(index).map_or('\n', |glyph| glyph.sign);
    let run = |start: usize| (start..).take_while(|&index| sign(index).is_ascii_digit()).count();
    let text = |length: usize| -> String { glyphs[..length].iter().map(|glyph| glyph.sign).collect() };
    let span = |length: usize| glyphs[0].span.to(glyphs[length - 1].span);

    let mut groups = vec![run(0)];
    let mut length = groups[0];
    let separator = sign(length);
    let is_group = |size: usize| if separator == ' ' { size == 3 } else { size > 0 };
    while ",. '_".contains(separator) && sign(length) == separator && is_group(run(length + 1)) {
        groups.push(run(length + 1));
        length += run(length + 1) + 1;
    }
    let grouped = separator == '_' || (is_thousands(&groups, separator) && sign(0) != '0');
    if separator == ' ' && (in_exponent || !grouped) || separator == '.' && groups.len() == 2 {
        length = groups[0];
    } else if groups.len() > 1 && !grouped && !(separator == ',' && groups.len() == 2) {
        let message = format!(
            "“{}” is not one number. Separators go between groups of three digits, and a product needs “*”.",
            excerpt(text(length))
        );
        return Err(Fault::new(span(length), message));
    } else if separator == ',' && groups.len() == 2 && !grouped {
        length = groups[0];
    } else if separator == ',' && groups.len() == 2 && decimals && sign(length) != '.' {
        let message = format!(
            "“{}” could have a decimal comma or a thousands separator. Use a decimal point, or no separator.",
            text(length)
        );
        return Err(Fault::new(span(length), message).repaired(span(length), text(length).replace(',', "")));
    }

    let whole_length = length;
    let places = if ".,".contains(sign(length)) { run(length + 1) } else { 0 };
    length += places + usize::from(places > 0);
    let digits = text(length).replace(|c: char| !c.is_ascii_digit(), "").parse().unwrap_or_default();
    let mut numeral = Numeral { digits, exponent: -places.fit::<i64>() };

    let signed = usize::from("+-".contains(sign(length + 1)) && (decimals || places > 0));
    if "eE".contains(sign(length)) && run(length + 1 + signed) > 0 && !in_exponent {
        let end = length + 1 + signed + run(length + 1 + signed);
        let exponent: i32 = text(end)[length + 1..].parse().unwrap_or(i32::MAX);
        numeral.exponent += i64::from(exponent);
        length = end;
    } else if places == 3 && whole_length <= 3 && sign(0) != '0' && whole_length > 0 && !decimals {
        let written = text(length);
        let joined = numeral.digits.to_string();
        let message = format!(
            "“{written}” could be a decimal or the number {joined}. Write whole numbers without the point."
        );
        return Err(Fault::new(span(length), message).repaired(span(length), joined));
    }
    if numeral.exponent < 0 && !decimals {
        numeral = whole(numeral, &text(length), span(length))?;
    }
    Ok((numeral, length))
}

/// 1,234,567 or, as written in India, 12,34,567.
fn is_thousands(groups: &[usize], separator: char) -> bool {
    let [first, middle @ .., 3] = groups else { return false };
    let all = |size: usize| (1..=size).contains(first) && middle.iter().all(|&group| group == size);
    all(3) || (separator == ',' && all(2))
}

/// 2.0 passes as 2; 0.5 does not.
fn whole(Numeral { digits, exponent }: Numeral, written: &str, span: Span) -> Result<Numeral, Fault> {
    let fault = Fault::new(
        span,
        format!("“{}” is not a whole number, and decimals have no meaning modulo n.", excerpt(written)),
    );
    if exponent < -1000 {
        return Err(fault);
    }
    let scale = power(&10.into(), exponent.unsigned_abs().fit::<usize>());
    let common = gcd(&digits, &scale);
    let (numerator, denominator) = (digits / &common, scale / &common);
    if denominator.is_one() {
        return Ok(Numeral { digits: numerator, exponent: 0 });
    }
    Err(fault.repaired(span, format!("({numerator}/{denominator})")))
}
