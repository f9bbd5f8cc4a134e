//! The values that a letter is allowed: `x > 0`, `0 ≤ t < 3`, `t = 0, 1, 2`, `s, t ∈ {0, …, 5}`.

use super::integer;
use super::items::{bracketed, items};
use super::names::named_tokens;
use crate::input::glyphs::Glyph;
use crate::input::passage::{extent, signs, trim};
use crate::input::tokens::{Kind, Token};
use crate::input::{Fault, Name, Span};
use crate::math::linear::Interval;
use num_bigint::BigInt;

pub const INEQUALITIES: &str = "<>≤≥";
const UNREAD: &str = "Write this range with inequalities, as in 0 ≤ t ≤ 5.";

#[derive(Clone)]
pub enum Values {
    Within(Interval),
    Listed(Vec<BigInt>),
}

fn lone_name(glyphs: &[Glyph], is_flat: bool) -> Option<Name> {
    match named_tokens(glyphs, is_flat).ok()?[..] {
        [Token { kind: Kind::Named(name), .. }] => Some(name),
        _ => None,
    }
}

/// One letter beside one number or between two. `None` where there is no inequality.
pub fn bound(item: &[Glyph], is_flat: bool) -> Option<Result<(Name, Interval, Span), Fault>> {
    let is_inequality = |glyph: &&Glyph| INEQUALITIES.contains(glyph.sign);
    item.iter().find(is_inequality)?;
    let read = || {
        let unread = || Fault::new(extent(item), "Give each bound by itself, as in x > 0, 0 ≤ y ≤ 10.");
        let parts: Vec<&[Glyph]> = item.split(|glyph| is_inequality(&glyph)).collect();
        let has_equals = |part: &[Glyph]| part.first().is_some_and(|first| first.sign == '=');
        let side = |place: usize| &parts[place][usize::from(has_equals(parts[place]))..];
        let named = (0..parts.len()).find_map(|place| Some((place, lone_name(side(place), is_flat)?)));
        let (middle, name) = named.filter(|(at, _)| *at < 2 && parts.len() < at + 3).ok_or_else(unread)?;
        let mut interval = Interval::default();
        for (place, glyph) in item.iter().filter(is_inequality).enumerate() {
            let is_before = place < middle;
            let (_, value) = integer(side(if is_before { place } else { place + 1 }))?;
            let gap = u8::from("<>".contains(glyph.sign) && !has_equals(parts[place + 1]));
            interval = interval.meet(&match "<≤".contains(glyph.sign) == is_before {
                true => Interval { from: Some(value + gap), to: None },
                false => Interval { from: None, to: Some(value - gap) },
            });
        }
        Ok((name, interval, extent(item)))
    };
    Some(read())
}

/// What follows a family of solutions. Words such as “any integer k” narrow nothing, and nor does `t ∈ Z`.
pub fn read_ranges(all: &[&[Glyph]]) -> Result<Vec<(Name, Values)>, Fault> {
    let sign_in = |item: &[Glyph]| item.iter().position(|glyph| "=≡∈".contains(glyph.sign));
    let is_member = |item: &&[Glyph]| !item.iter().any(|glyph| glyph.sign.is_alphabetic());
    let mut found: Vec<(Name, Values)> = Vec::new();
    for (place, item) in all.iter().enumerate() {
        if let Some(bound) = bound(item, true) {
            let (name, interval, _) = bound?;
            match found.iter_mut().find(|(known, _)| *known == name) {
                Some((_, Values::Within(known))) => *known = known.meet(&interval),
                _ => found.push((name, Values::Within(interval))),
            }
            continue;
        }
        let Some(sign) = sign_in(item) else {
            let has_number = item.iter().any(|glyph| glyph.sign.is_ascii_digit());
            if has_number && !is_member(item) && lone_name(item, true).is_none() {
                return Err(Fault::new(extent(item), UNREAD));
            }
            continue;
        };
        let value = trim(&item[sign + 1..]);

        let members: Vec<&[Glyph]> = match bracketed(value) {
            Some([inside, []]) if value[0].sign == '{' => items(inside, &[], false),
            _ if item[sign].sign == '∈' => continue,
            _ => [value].into_iter().chain(all[place + 1..].iter().copied().take_while(is_member)).collect(),
        };
        let values = listed(&members, extent(item))?;
        let named = [&item[..sign]].into_iter().chain(all[..place].iter().rev().copied());
        found.extend(named.map_while(|text| lone_name(text, true)).map(|name| (name, values.clone())));
    }
    Ok(found)
}

/// Dots carry on a run of consecutive numbers.
fn listed(members: &[&[Glyph]], span: Span) -> Result<Values, Fault> {
    let numbers = |part: &[&[Glyph]]| -> Result<Vec<BigInt>, Fault> {
        part.iter().map(|member| Ok(integer(member)?.1)).collect()
    };
    let is_dots = |member: &&[Glyph]| signs(member).chars().all(|sign| ".…⋯".contains(sign));
    let Some(dots) = members.iter().position(is_dots) else { return numbers(members).map(Values::Listed) };
    let is_two_sided = dots == 0 || members.iter().any(|member| signs(member).contains('±'));
    if is_two_sided && members.last().is_some_and(is_dots) {
        return Ok(Values::Within(Interval::default()));
    }
    let (before, after) = (numbers(&members[..dots])?, numbers(&members[dots + 1..])?);
    match dots > 0 && [&before, &after].iter().all(|run| run.windows(2).all(|pair| &pair[0] + 1 == pair[1])) {
        true => Ok(Values::Within(Interval { from: before.first().cloned(), to: after.last().cloned() })),
        false => Err(Fault::new(span, UNREAD)),
    }
}
