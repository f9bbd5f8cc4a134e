//! The fields of Several unknowns: congruences, equations in integers, a gcd or an lcm.
//!
//! Only plain signs are read here. Words and labels are refused, and so go to the reader of questions.

mod claims;
mod expand;
mod items;
mod names;
mod ranges;
mod vectors;

pub use claims::{Claimed, Pattern, read_claimed, read_row};

use super::congruence::Sides;
use super::glyphs::{Glyph, glyphs};
use super::latex::without_latex;
use super::number::value_of;
use super::parser::Unknown;
use super::passage::{extent, signs, trim};
use super::question::modulus_field;
use super::tokens::tokens_of;
use super::{Congruence, Expr, Fault, Field, Modulus, Name, Refusal, Span, with_commas};
use crate::limits;
use crate::math::linear::{Interval, Rows};
use crate::math::several::Multivariate;
use expand::{Expanded, Expander, check_length, number};
use items::{bracketed, is_modulus, is_word_at, items, unbraced};
use names::{has_flat_subscripts, named_tokens, names_in};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use ranges::bound;

/// Two numbers or more, each as it was written and with its value.
pub type Operands = Vec<(Expr, BigInt)>;

pub enum Several {
    Gcd(Operands),
    Lcm(Operands),
    /// ax + by = c, where neither a nor b is 0.
    Line(LinearEquations),
    /// Any others that are linear.
    Linear(LinearEquations),
    Equations(Box<Equations>),
    System(Congruences),
}

/// Equations in integers that are not all linear. They may still be ruled out modulo some number.
pub struct Equations {
    listed: Listed,
    pub each: Vec<Multivariate>,
    /// What is said if no modulus rules them out.
    pub refusal: Refusal,
}

impl Equations {
    pub fn unknowns(&self) -> usize {
        self.listed.names.len()
    }

    /// Without their bounds. `None` where a denominator has no inverse mod n.
    pub fn modulo(self, n: u32) -> Option<Congruences> {
        let modulus = Modulus::read(&n.to_string()).ok()?;
        Listed { bounds: Vec::new(), ..self.listed }.system(Some(modulus), false).ok()
    }
}

/// Linear equations in integers.
pub struct LinearEquations {
    /// In alphabetical order.
    pub names: Vec<Name>,
    /// As they were written.
    pub sides: Vec<(Expr, Option<Expr>)>,
    /// The coefficients and the right side of each, in whole numbers.
    pub rows: Rows,
    /// For each unknown.
    pub bounds: Vec<Interval>,
}

pub struct Congruences {
    /// In alphabetical order.
    pub names: Vec<Name>,
    /// At least one, each with its f.
    pub each: Vec<(Congruence, Multivariate)>,
}

impl Congruences {
    /// Each f, with the value of its modulus.
    pub fn with_moduli(&self) -> Vec<(Multivariate, BigInt)> {
        self.each.iter().map(|(one, f)| (f.clone(), one.modulus.value.clone())).collect()
    }
}

/// What the first field holds.
#[derive(Default)]
struct Listed {
    sides: Vec<Sides>,
    names: Vec<Name>,
    /// One that stands after them all.
    modulus: Option<Expr>,
    bounds: Vec<(Name, Interval, Span)>,
}

pub fn read_several(f: Field, modulus: Field) -> Result<Several, Refusal> {
    let in_f = |fault: Fault| f.refuse(fault);
    let plain = unbraced(&glyphs(f.text).and_then(|all| without_latex(&all)).map_err(in_f)?);
    if plain.is_empty() {
        return Err(
            f.refuse_all("Type congruences, such as x + y ≡ 1, xy ≡ 6, or an equation such as 3x + 5y = 7.")
        );
    } else if is_word_at(&plain, 0, "gcd") {
        return operands("gcd", &plain).map(Several::Gcd).map_err(in_f);
    } else if is_word_at(&plain, 0, "lcm") {
        return operands("lcm", &plain).map(Several::Lcm).map_err(in_f);
    }
    let listed = Listed::of(&plain).map_err(in_f)?;
    let is_inline = listed.modulus.is_some() || listed.sides.iter().any(|sides| sides.modulus.is_some());
    let is_congruence = plain.iter().any(|glyph| glyph.sign == '≡');
    if !is_inline && !is_congruence && (modulus.is_blank() || !listed.bounds.is_empty()) {
        return listed.in_integers(f, modulus);
    }
    let shared = if is_inline {
        listed.check_no_side_condition(&plain).map_err(in_f)?;
        listed.shared_modulus().map_err(in_f)?
    } else {
        Some(modulus_field(modulus.text).map_err(|fault| modulus.refuse(fault))?)
    };
    if let Some(given) = shared.as_ref().filter(|_| !is_inline) {
        check_length(given.value.bits(), given.written.span).map_err(|fault| modulus.refuse(fault))?;
    }
    listed.system(shared, is_inline).map(Several::System).map_err(in_f)
}

fn integer(glyphs: &[Glyph]) -> Result<(Expr, BigInt), Fault> {
    let missing = || Fault::new(extent(glyphs), "A whole number is needed here.");
    let written = value_of(&tokens_of(glyphs, false)?)?.ok_or_else(missing)?;
    let value = number(&written, "")?;
    if value.denominator.is_one() { Ok((written, value.numerator)) } else { Err(missing()) }
}

fn operands(function: &str, plain: &[Glyph]) -> Result<Operands, Fault> {
    let message = format!("Write two numbers or more in the bracket, as in {function}(252, 198).");
    let unread = || Fault::new(extent(plain), &message);
    let Some([inside, []]) = bracketed(trim(&plain[function.len()..])) else { return Err(unread()) };
    // In gcd(252,198) no comma can be one of thousands.
    let operands = items(inside, &[], signs(inside).contains(", "));
    if !(2..=limits::GCD_OPERANDS).contains(&operands.len()) {
        return Err(if operands.len() < 2 {
            unread()
        } else {
            too_many(plain, limits::GCD_OPERANDS, "numbers")
        });
    }
    operands.into_iter().map(integer).collect()
}

fn too_many(glyphs: &[Glyph], limit: usize, things: &str) -> Fault {
    Fault::new(extent(glyphs), format!("This has more than the limit of {} {things}.", with_commas(limit)))
}

/// A label such as (a) or (2) at either end, or a bullet, would be taken for a factor or a sign.
fn check_unlabelled(item: &[Glyph], is_one_of_several: bool) -> Result<(), Fault> {
    let text = signs(item);
    let is_label = |word: Option<&str>| {
        let inside = word.and_then(|word| word.strip_prefix('(')?.strip_suffix(')'));
        inside.is_some_and(|inside| {
            inside.chars().all(|sign| sign.is_ascii_alphanumeric()) && inside.len() <= 2
        })
    };
    let is_bullet = is_one_of_several && text.starts_with("- ");
    match is_bullet || is_label(text.split(' ').next()) || is_label(text.rsplit(' ').next()) {
        true => Err(Fault::new(extent(item), "This may have a label or a bullet. Take that away.")),
        false => Ok(()),
    }
}

/// Drops a leading “f(x, y) =”.
fn without_name(item: &[Glyph]) -> &[Glyph] {
    let [Glyph { sign: 'f' | 'g' | 'h' | 'F', .. }, rest @ ..] = item else { return item };
    match bracketed(rest) {
        Some([inside, [Glyph { sign: '=', .. }, body @ ..]])
            if inside.iter().all(|glyph| glyph.sign.is_alphabetic() || ", ".contains(glyph.sign)) =>
        {
            body
        }
        _ => item,
    }
}

impl Listed {
    fn of(plain: &[Glyph]) -> Result<Self, Fault> {
        let is_flat = has_flat_subscripts(plain);
        let all = items(plain, &["and"], true);
        let mut listed = Self::default();
        let mut tokens = Vec::new();
        for (place, item) in all.iter().enumerate() {
            if let Some(bound) = bound(item, is_flat) {
                listed.bounds.push(bound?);
            } else if place > 0 && place + 1 == all.len() && is_modulus(item) {
                listed.modulus = value_of(&tokens_of(item, false)?)?;
            } else if listed.sides.len() == limits::CONGRUENCES {
                return Err(too_many(item, limits::CONGRUENCES, "congruences"));
            } else {
                check_unlabelled(item, all.len() > 1)?;
                let own = named_tokens(without_name(item), is_flat)?;
                let sides = Sides::of(&own, extent(item), Unknown::default())?;
                if !sides.difference().has_unknown() {
                    return Err(Fault::new(extent(item), "There is no unknown here."));
                } else if listed
                    .sides
                    .first()
                    .is_some_and(|first| first.right.is_some() != sides.right.is_some())
                {
                    return Err(Fault::new(
                        extent(item),
                        "Give every congruence its “≡” and its right side.",
                    ));
                }
                listed.sides.push(sides);
                tokens.extend(own);
            }
        }
        listed.names = names_in(&tokens);
        match listed.names.len() {
            0 => Err(Fault::new(extent(plain), "There is no equation here.")),
            count if count > limits::LINEAR_UNKNOWNS => {
                Err(too_many(plain, limits::LINEAR_UNKNOWNS, "unknowns"))
            }
            _ => Ok(listed),
        }
    }

    /// In “3x + 5y = 7, x ≡ 0 (mod 2)” the equation may be meant in integers.
    fn check_no_side_condition(&self, plain: &[Glyph]) -> Result<(), Fault> {
        let first = self.sides[0].difference().span;
        let has_equals = plain.iter().any(|glyph| glyph.sign == '=' && glyph.span.end <= first.end);
        match has_equals && self.sides[0].modulus.is_none() && plain.iter().any(|glyph| glyph.sign == '≡') {
            true => Err(Fault::new(
                first,
                "This has “=” beside a congruence. Write “≡” if the modulus is for it too.",
            )),
            false => Ok(()),
        }
    }

    /// The one modulus at the end, which counts for them all. `None` where each has its own.
    fn shared_modulus(&self) -> Result<Option<Modulus>, Fault> {
        let (last, others) = self.sides.split_last().expect("a list has an unknown");
        let given = others.iter().filter(|sides| sides.modulus.is_some()).count();
        match (&self.modulus, &last.modulus) {
            (None, Some(_)) if given == others.len() => Ok(None),
            (Some(written), None) | (None, Some(written)) if given == 0 => {
                Modulus::of(written.clone()).map(Some)
            }
            _ => Err(Fault::new(
                last.difference().span,
                "Give every congruence its modulus, or only one at the end.",
            )),
        }
    }

    fn system(self, shared: Option<Modulus>, inline_modulus: bool) -> Result<Congruences, Fault> {
        if let Some((.., span)) = self.bounds.first() {
            return Err(Fault::new(
                *span,
                "A bound can be applied only to linear equations with no modulus.",
            ));
        }
        let mut expander = Expander::new(&self.names);
        let congruence = |sides: Sides| {
            let Expanded { numerator, denominator } = expander.expand(&sides.difference())?;
            let own = || Modulus::of(sides.modulus.clone().expect("each has one, unless they share it"));
            let modulus = shared.clone().map_or_else(own, Ok)?;
            check_length(modulus.value.bits(), modulus.written.span)?;
            Ok((Congruence { inline_modulus, ..sides.congruence(modulus, denominator)? }, numerator))
        };
        let each = self.sides.into_iter().map(congruence).collect::<Result<_, Fault>>()?;
        Ok(Congruences { names: self.names, each })
    }

    fn in_integers(self, f: Field, modulus: Field) -> Result<Several, Refusal> {
        let mut expander = Expander::new(&self.names);
        let each = self.sides.iter().map(|sides| Ok(expander.expand(&sides.difference())?.numerator));
        let each: Vec<Multivariate> = each.collect::<Result<_, _>>().map_err(|fault| f.refuse(fault))?;
        if let ([_, _], [only]) = (&self.names[..], &each[..])
            && only.degree() <= 1
        {
            return self.line(only.as_row(2)).map(Several::Line).map_err(|fault| f.refuse(fault));
        }
        let (unknowns, has_sides) = (self.names.len(), self.sides[0].right.is_some());
        if unknowns > 1 && has_sides && each.iter().all(|one| one.degree() <= 1) {
            let rows = each.iter().map(|one| one.as_row(unknowns)).collect();
            return self.linear(rows).map(Several::Linear).map_err(|fault| f.refuse(fault));
        }
        let message = "Give a modulus. In integers only linear equations in several unknowns are solved here, and \
                       others only where a small modulus shows that they have no solution.";
        let refusal =
            if self.bounds.is_empty() { modulus.refuse_all(message) } else { f.refuse_all(message) };
        match unknowns > 1 && has_sides {
            true => Ok(Several::Equations(Box::new(Equations { listed: self, each, refusal }))),
            false => Err(refusal),
        }
    }

    fn linear(self, rows: Rows) -> Result<LinearEquations, Fault> {
        let mut bounds = vec![Interval::default(); self.names.len()];
        for (name, interval, span) in &self.bounds {
            let stranger = || Fault::new(*span, format!("There is no {name} in any equation."));
            let axis = self.names.iter().position(|known| known == name).ok_or_else(stranger)?;
            bounds[axis] = bounds[axis].meet(interval);
        }
        let sides = self.sides.into_iter().map(|Sides { left, right, .. }| (left, right)).collect();
        Ok(LinearEquations { names: self.names, sides, rows, bounds })
    }

    /// `row` is a, b and c.
    fn line(self, row: Vec<BigInt>) -> Result<LinearEquations, Fault> {
        if let Some((name, _)) = self.names.iter().zip(&row).find(|(_, coefficient)| coefficient.is_zero()) {
            let message = format!("Here {name} drops out, so this is no equation in two unknowns.");
            return Err(Fault::new(self.sides[0].difference().span, message));
        }
        self.linear(vec![row])
    }
}
