//! An expansion written as a series, 2 + 3·5 + 5² + O(5³), or as one residue, 67 mod 125.

use super::glyphs::{Glyph, glyphs};
use super::latex::without_latex;
use super::number::{fraction_of, integer_of};
use super::passage::{extent, first_match, nesting, rewritten, spelled, trim};
use super::tokens::tokens_of;
use super::{Fault, Span, excerpt, with_commas};
use crate::cast::Fit;
use crate::limits;
use crate::math::arith::{Base, Fraction};
use crate::math::padic::{Approximate, Written};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// The base that the text itself names, and where.
pub type NamedBase = (BigInt, Span);

/// What ends a series: its error term, with a base and an exponent, or dots.
const ENDING: &str = r"(?s)^(.*?)\+?\s*(?:O\s*\(\s*(\d+)\s*(?:\^(.+))?\)|\+\s*(?:…|⋯|\.\.\.))[\s.]*$";

fn plain(text: &str) -> Option<Vec<Glyph>> {
    let rules = [(r"\\[lc]?dots[bc]?\b", "…"), (r"\\mathcal\s*\{?O\}?", "O"), (r"\*\*", "^")];
    without_latex(&rewritten(glyphs(text).ok()?, &rules)).ok()
}

fn value(signs: &[Glyph]) -> Result<Fraction, Fault> {
    fraction_of(&tokens_of(signs, false)?, extent(signs))
}

fn whole_number(signs: &[Glyph]) -> Result<BigInt, Fault> {
    integer_of(&tokens_of(signs, false)?, extent(signs))
}

/// The base and the exponent of the first power that a series leaves unknown.
fn precision(sum: &[Glyph], base: &[Glyph], exponent: &[Glyph]) -> Result<(NamedBase, BigInt), Fault> {
    let exponent_of =
        |signs: &[Glyph]| if signs.is_empty() { Ok(BigInt::one()) } else { whole_number(signs) };
    if !base.is_empty() {
        return Ok(((whole_number(base)?, extent(base)), exponent_of(exponent)?));
    }
    let last = first_match(sum, r"(?:[+*]\s*(\d+)|(\d+)\s*\^([^+*]+))\s*$").ok_or_else(|| {
        Fault::new(
            extent(sum),
            "The last term does not show how far the series is known. End it as in + O(5^6).",
        )
    })?;
    let base = if last[1].is_empty() { last[2] } else { last[1] };
    Ok(((whole_number(base)?, extent(base)), exponent_of(last[3])? + 1))
}

/// The base of a series, or the subscript after some digits.
pub fn named_base(text: &str) -> Option<NamedBase> {
    if let Some(found) = first_match(&plain(text).unwrap_or_default(), ENDING) {
        return Some(precision(found[1], found[2], found[3]).ok()?.0);
    }
    let signs = glyphs(text).ok()?;
    let found = first_match(&signs, super::digits::SUBSCRIPT)?;
    let digit = |sign: char| {
        sign.to_digit(10).or_else(|| ('₀'..='₉').position(|low| low == sign).map(|place| place.fit::<u32>()))
    };
    let base = found[0].iter().filter_map(|glyph| digit(glyph.sign)).take(limits::PRIME_BITS.fit::<usize>());
    Some((base.fold(BigInt::ZERO, |base, digit| base * 10 + digit), extent(found[0])))
}

/// `None` if the text is no series.
pub fn read_series(text: &str, base: &Base) -> Option<Result<Written, Fault>> {
    let signs = plain(text)?;
    let Some(found) = first_match(&signs, ENDING) else {
        let message = "A series must say how far it is known. End it with a term such as + O(5^6).";
        return first_match(&signs, r"\d\s*\+\s*\d").map(|_| Err(Fault::new(Span::whole(text), message)));
    };
    Some(series(found[1], found[2], found[3], base, Span::whole(text)))
}

fn series(
    sum: &[Glyph],
    named: &[Glyph],
    exponent: &[Glyph],
    base: &Base,
    whole: Span,
) -> Result<Written, Fault> {
    let (_, known) = precision(sum, named, exponent)?;
    let x = if spelled(sum).is_empty() { Fraction::whole(BigInt::ZERO) } else { value(sum)? };
    let lowest = x.split(base).0.min(0);
    let count = (known - lowest)
        .to_usize()
        .filter(|&count| count > 0 && base.bits(count) <= limits::FRACTION_BITS as f64);
    let count = count.ok_or_else(|| {
        let limit = with_commas(limits::FRACTION_BITS);
        Fault::new(
            whole,
            format!("A series must give at least one digit, and its digits may fill up to {limit} bits."),
        )
    })?;
    let leading = base.digits(&x.shifted(base, -lowest).residue(base, count), count);
    Ok(Written { lowest, leading, period: Vec::new() })
}

/// A number that ends in an error term or in dots. `None` if the text does not. Its base must be that of `named_base`.
pub fn read_approximate(text: &str, base: &Base) -> Option<Result<Approximate, Fault>> {
    let signs = plain(text)?;
    let found = first_match(&signs, ENDING)?;
    Some(approximate(found[1], found[2], found[3], base, Span::whole(text)))
}

fn approximate(
    sum: &[Glyph],
    named: &[Glyph],
    exponent: &[Glyph],
    base: &Base,
    whole: Span,
) -> Result<Approximate, Fault> {
    let is_added = trim(sum).last().is_none_or(|last| !"*/^(".contains(last.sign));
    if !is_added || sum.iter().map(|glyph| nesting(glyph.sign)).sum::<isize>() != 0 {
        return Err(Fault::new(
            whole,
            "The term O(…) must be added last, outside all brackets. Give the two numbers a field each.",
        ));
    }
    let (_, known) = precision(sum, named, exponent)?;
    let known =
        known.to_isize().filter(|known| base.bits(known.unsigned_abs()) <= limits::FRACTION_BITS as f64);
    let limit = with_commas(limits::FRACTION_BITS);
    let known =
        known.ok_or_else(|| Fault::new(whole, format!("The known digits may fill up to {limit} bits.")))?;
    let x = if spelled(sum).is_empty() { Fraction::whole(BigInt::ZERO) } else { value(sum)? };
    Ok(Approximate::new(&x, known, base))
}

/// "67 mod 125" or "Mod(67, 125)", as the least residue and the modulus. `None` if the text is neither.
pub fn read_residue(text: &str) -> Option<Result<(BigInt, BigInt), Fault>> {
    let signs = rewritten(plain(text)?, &[(r"^\s*Mod\s*[(\[]([^,]+),(.+)[)\]]\s*$", "$1 mod $2")]);
    let found = first_match(&signs, r"(?is)^(?:\s*[a-z]\s*[=≡])?(.+?)(\(\s*mod.*|mod.*)$")?;
    Some(whole_number(found[1]).and_then(|residue| match whole_number(found[2])? {
        n if n > BigInt::one() => Ok((residue.mod_floor(&n), n)),
        n => Err(Fault::new(
            extent(found[2]),
            format!("The modulus is {}, and must be at least 2.", excerpt(n)),
        )),
    }))
}

/// What stands under the sign in \sqrt{a}, √a or sqrt(a). `None` if the text is no such root.
pub fn read_radicand(text: &str) -> Option<Result<Fraction, Fault>> {
    let signs = glyphs(text).ok()?;
    let root = r"(?s)^(?:[\s$]|\\[(\[])*(?:\\?[Ss]qrt|√)\s*(\{.*\}|\(.*\)|\[.*\]|-?\d+)(?:[\s$.]|\\[)\]])*$";
    let under = first_match(&signs, root)?[1];
    // In sqrt(2) + (3) the brackets are not one pair.
    let is_whole = super::passage::bracket_length(under).is_none_or(|length| length == under.len());
    let [before, inner, _] = extent(under).cut(text);
    is_whole
        .then(|| super::number::fraction(inner, true).map_err(|fault| fault.moved(Span::whole(before).end)))
}
