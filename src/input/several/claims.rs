//! What a student types for several unknowns: `(0, ±1), (3, 10)`, `x = 1 + 11t, y = −1 − 14t`, `none`, or a count.

use super::expand::Expander;
use super::items::{bracketed, is_modulus, is_word_at, items, unbraced};
use super::names::{named_tokens, names_in};
use super::ranges::{INEQUALITIES, Values, read_ranges};
use super::vectors::as_one_tuple;
use crate::input::congruence::Sides;
use crate::input::glyphs::{Glyph, glyphs};
use crate::input::latex::without_latex;
use crate::input::number::value_of;
use crate::input::parser::Unknown;
use crate::input::passage::{extent, signs, trim};
use crate::input::tokens::{Kind, Token, tokens_of};
use crate::input::{Fault, Modulus, Name, Span, read_answer, with_commas};
use crate::limits;
use crate::math::linear::{Interval, Rows};
use crate::math::several::Point;
use num_bigint::BigInt;
use num_traits::One;

/// Each of them doubles the solutions that an item stands for.
const MOST_DOUBLE_SIGNS: usize = 6;
/// What follows one of these gives the range of a parameter.
const RANGE_WORDS: [&str; 3] = ["for", "where", "with"];

/// A point, plus every integer combination of some directions.
#[derive(Clone)]
pub struct Pattern {
    pub point: Point,
    pub directions: Rows,
    /// Whether a direction is taken forwards only. Mod n that reaches the same points.
    pub is_ray: bool,
}

impl Pattern {
    /// With the multiples of one direction kept to some values. A direction that is used up stays, as 0.
    fn narrowed(&self, axis: usize, values: &Values) -> Vec<Self> {
        let step = &self.directions[axis];
        let moved = |by: &BigInt, sense: i32| {
            let mut moved = self.clone();
            moved.point.iter_mut().zip(step).for_each(|(x, step)| *x += by * step);
            moved.directions[axis] = step.iter().map(|step| step * sense).collect();
            moved.is_ray |= sense != 0;
            moved
        };
        match values {
            Values::Listed(all) => all.iter().map(|value| moved(value, 0)).collect(),
            Values::Within(Interval { from: Some(from), to: Some(to) }) => {
                let run = (0..=limits::CLAIMS).map(|place| from + place).take_while(|value| value <= to);
                run.map(|value| moved(&value, 0)).collect()
            }
            Values::Within(Interval { from: Some(from), to: None }) => vec![moved(from, 1)],
            Values::Within(Interval { from: None, to: Some(to) }) => vec![moved(to, -1)],
            Values::Within(_) => vec![self.clone()],
        }
    }
}

pub enum Claimed {
    Count(BigInt),
    /// Empty for “none”.
    Patterns(Vec<Pattern>),
}

/// What is given for each unknown, with the modulus that follows the tuple.
struct Written<'a> {
    entries: Vec<Option<&'a [Glyph]>>,
    modulus: &'a [Glyph],
    span: Span,
}

/// A lone number is a count, unless there is only one unknown.
pub fn read_claimed(text: &str, names: &[Name]) -> Result<Claimed, Fault> {
    if read_answer(text).is_ok_and(|claims| claims.is_empty()) {
        return Ok(Claimed::Patterns(Vec::new()));
    }
    let plain = with_missing_commas(with_sign_for_in(without_latex(&glyphs(text)?)?), names);
    let is_range = |&place: &usize| RANGE_WORDS.iter().any(|word| is_word_at(&plain, place, word));
    let (plain, tail) = plain.split_at((0..plain.len()).find(is_range).unwrap_or(plain.len()));
    let plain = unbraced(plain);
    let mut all = items(&plain, &["and", "or"], false);
    let mut ranges = all.split_off(start_of_ranges(&all, names));
    ranges.extend(items(tail, &[&RANGE_WORDS[..], &["and", "or"]].concat(), false));
    ranges.retain(|item| !is_modulus(item));
    let ranges = read_ranges(&ranges)?;
    if let ([only], [_, _, ..]) = (&all[..], names)
        && !only.iter().any(|glyph| glyph.sign.is_alphabetic())
        && let Ok((_, count)) = super::integer(only)
    {
        return Ok(Claimed::Count(count));
    }
    let all: Vec<Vec<Glyph>> =
        all.iter().map(|item| as_one_tuple(item, names.len()).unwrap_or_else(|| item.to_vec())).collect();
    let mut patterns = Vec::new();
    for written in gathered(&all.iter().map(Vec::as_slice).collect::<Vec<_>>(), names)? {
        patterns.extend(written.patterns(names, &ranges)?);
        written.check_count(patterns.len())?;
    }
    match patterns.is_empty() {
        true => {
            Err(Fault::new(Span::whole(text), "There is no solution here. Answer with numbers, or “none”."))
        }
        false => Ok(Claimed::Patterns(patterns)),
    }
}

/// In “x = 1 + 2t y = 3t” the second value starts at its unknown.
fn with_missing_commas(mut glyphs: Vec<Glyph>, names: &[Name]) -> Vec<Glyph> {
    let is_relation = |glyph: &Glyph| "=≡".contains(glyph.sign);
    for place in 1..glyphs.len() {
        let [space, letter] = [place - 1, place].map(|index| glyphs[index].sign);
        let starts_value = space == ' '
            && names.contains(&Name::plain(letter))
            && glyphs[place + 1..].iter().find(|glyph| glyph.sign != ' ').is_some_and(is_relation);
        let follows_value = || {
            let item = glyphs[..place].rsplit(|glyph| glyph.sign == ',').next().unwrap_or_default();
            let is_complete =
                trim(item).last().is_some_and(|last| last.sign.is_alphanumeric() || last.sign == ')');
            is_complete && item.iter().any(is_relation)
        };
        if starts_value && follows_value() {
            glyphs[place - 1].sign = ',';
        }
    }
    glyphs
}

/// A keyboard has no ∈.
fn with_sign_for_in(mut glyphs: Vec<Glyph>) -> Vec<Glyph> {
    for place in 0..glyphs.len() {
        if is_word_at(&glyphs, place, "in") {
            (glyphs[place].sign, glyphs[place + 1].sign) = ('∈', ' ');
        }
    }
    glyphs
}

/// The place of the first item that is about a parameter, and not a value of an unknown.
fn start_of_ranges(all: &[&[Glyph]], names: &[Name]) -> usize {
    let is_other = |glyphs: &[Glyph]| {
        let tokens = named_tokens(glyphs, true).unwrap_or_default();
        matches!(tokens[..], [Token { kind: Kind::Named(name), .. }] if !names.contains(&name))
    };
    let is_range = |item: &&[Glyph]| {
        let left = item.split(|glyph| "=≡∈".contains(glyph.sign)).next().unwrap_or(item);
        let has = |wanted: &str| item.iter().any(|glyph| wanted.contains(glyph.sign));
        let is_worded = signs(item).contains("integer");
        is_worded || has(INEQUALITIES) || (has("∈") && !has("(")) || (has("=≡") && is_other(left))
    };
    let first = all.iter().position(is_range).unwrap_or(all.len());
    let shared = all[..first].iter().rev().take_while(|item| first < all.len() && is_other(item));
    first - shared.count()
}

/// The items of each solution.
fn gathered<'a>(all: &[&'a [Glyph]], names: &[Name]) -> Result<Vec<Written<'a>>, Fault> {
    let mut found: Vec<Written> = Vec::new();
    for &item in all.iter().filter(|item| !is_modulus(item)) {
        let span = extent(item);
        let (left, value) = match item.iter().position(|glyph| "=≡∈".contains(glyph.sign)) {
            Some(place) => (&item[..place], trim(&item[place + 1..])),
            None => (&item[..0], item),
        };
        let tuple = bracketed(value).map(|[inside, after]| (items(inside, &[], false), after));
        if let Some((members, [])) = tuple.as_ref().filter(|_| value[0].sign == '{' && names.len() > 1) {
            found.extend(gathered(members, names)?);
            continue;
        } else if let Some((entries, modulus)) = tuple.filter(|(entries, _)| entries.len() > 1) {
            if entries.len() != names.len() || !(modulus.is_empty() || is_modulus(modulus)) {
                let message =
                    format!("Each solution needs {} numbers, and a comma after its bracket.", names.len());
                return Err(Fault::new(span, message));
            }
            found.push(Written { entries: entries.into_iter().map(Some).collect(), modulus, span });
            continue;
        }
        let named = match named_tokens(left, true)?[..] {
            [] => None,
            [Token { kind: Kind::Named(name), .. }] if names.contains(&name) => {
                names.binary_search(&name).ok()
            }
            _ => return Err(Fault::new(span, "Give each unknown its value by itself, as in x = 1 + 4t.")),
        };
        let slot = |written: &Written| {
            (0..names.len()).find(|&i| written.entries[i].is_none() && named.is_none_or(|named| named == i))
        };
        if found.last().and_then(slot).is_none() {
            found.push(Written { entries: vec![None; names.len()], modulus: &[], span });
        }
        if let Some((place, last)) = found.last().and_then(slot).zip(found.last_mut()) {
            last.entries[place] = Some(value);
            last.span = last.span.to(span);
        }
    }
    Ok(found)
}

impl Written<'_> {
    fn check_count(&self, count: usize) -> Result<(), Fault> {
        let most = with_commas(limits::CLAIMS);
        let message = format!("An answer lists at most {most} solutions. Write a parameter with no range.");
        if count > limits::CLAIMS { Err(Fault::new(self.span, message)) } else { Ok(()) }
    }

    /// One for each choice of the signs, and of the parameters that have few values.
    fn patterns(&self, names: &[Name], ranges: &[(Name, Values)]) -> Result<Vec<Pattern>, Fault> {
        let doubles =
            self.entries.iter().flatten().copied().flatten().filter(|glyph| glyph.sign == '±').count();
        if doubles > MOST_DOUBLE_SIGNS {
            return Err(Fault::new(self.span, "This has too many ± signs."));
        }
        let with_signs = |mut choice: usize| {
            let mut signed = |glyph: &Glyph| match glyph.sign {
                '±' => {
                    let sign = if choice.is_multiple_of(2) { '+' } else { '-' };
                    choice /= 2;
                    Glyph { sign, ..*glyph }
                }
                _ => *glyph,
            };
            let mut entries = Vec::new();
            for entry in &self.entries {
                let glyphs: Option<Vec<Glyph>> = entry.map(|entry| entry.iter().map(&mut signed).collect());
                entries.push(glyphs.map(|glyphs| named_tokens(&glyphs, true)).transpose()?);
            }
            let parameters = names_in(entries.iter().flatten().flatten());
            let mut all = vec![self.pattern(&entries, names, &parameters)?];
            for (name, values) in ranges {
                let Ok(axis) = parameters.binary_search(name) else { continue };
                let each = all.iter().flat_map(|pattern| pattern.narrowed(axis, values));
                all = each.take(limits::CLAIMS + 1).collect();
                self.check_count(all.len())?;
            }
            Ok(all)
        };
        Ok((0..1 << doubles).map(with_signs).collect::<Result<Vec<_>, Fault>>()?.concat())
    }

    /// An unknown that is given no value may be the parameter of the others.
    fn pattern(
        &self,
        entries: &[Option<Vec<Token>>],
        names: &[Name],
        parameters: &[Name],
    ) -> Result<Pattern, Fault> {
        let shared = value_of(&tokens_of(self.modulus, false)?)?;
        let mut pattern =
            Pattern { point: Vec::new(), directions: vec![Vec::new(); parameters.len()], is_ray: false };
        let mut periods = Vec::new();
        for (place, (entry, name)) in entries.iter().zip(names).enumerate() {
            let itself = parameters
                .contains(name)
                .then(|| vec![Token { kind: Kind::Named(*name), span: self.span, starts_line: false }]);
            let missing = || Fault::new(self.span, format!("This gives no value for {name}."));
            let sides =
                Sides::of(&entry.clone().or(itself).ok_or_else(missing)?, self.span, Unknown::default())?;
            let row = linear_row(&sides, parameters)?;
            pattern
                .directions
                .iter_mut()
                .zip(&row)
                .for_each(|(direction, slope)| direction.push(slope.clone()));
            pattern.point.push(-&row[parameters.len()]);
            if let Some(written) = sides.modulus.or_else(|| shared.clone()) {
                let mut period = vec![BigInt::ZERO; names.len()];
                period[place] = Modulus::of(written)?.value;
                periods.push(period);
            }
        }
        pattern.directions.extend(periods);
        Ok(pattern)
    }
}

fn linear_row(sides: &Sides, names: &[Name]) -> Result<Point, Fault> {
    let written = sides.difference();
    let value = Expander::new(names).expand(&written)?;
    match value.denominator.is_one() && value.numerator.degree() <= 1 {
        true => Ok(value.numerator.as_row(names.len())),
        false => Err(Fault::new(written.span, "This must be linear, with whole numbers, as 1 + 4t is.")),
    }
}

/// One linear congruence in these unknowns, which are in order, as its coefficients and its right side. It may be
/// given as just those.
pub fn read_row(text: &str, names: &[Name]) -> Result<Point, Fault> {
    let plain = without_latex(&glyphs(text)?)?;
    let whole = Span::whole(text);
    if !plain.iter().any(|glyph| "=≡".contains(glyph.sign)) {
        let inside = bracketed(trim(&plain)).map_or(&plain[..], |[inside, _]| inside);
        let row = items(inside, &[], false).into_iter().map(|item| Ok(super::integer(item)?.1));
        let row = row.collect::<Result<Point, Fault>>().ok().filter(|row| row.len() == names.len() + 1);
        return row.ok_or_else(|| {
            Fault::new(whole, "Write the whole congruence, with “=” or “≡” and its right side.")
        });
    }
    let tokens = named_tokens(&plain, true)?;
    if let Some(stranger) = names_in(&tokens).iter().find(|name| !names.contains(name)) {
        return Err(Fault::new(whole, format!("There is no unknown {stranger} here.")));
    }
    linear_row(&Sides::of(&tokens, whole, Unknown::default())?, names)
}
