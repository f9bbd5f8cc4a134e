//! The two fields of a congruence, read together.

use super::expand::{Quotient, expand};
use super::parser::{Unknown, parse};
use super::plan::Plan;
use super::sizing::plan;
use super::statement::statement;
use super::tokens::{Kind, Token, tokens};
use super::{Expr, ExprKind, Fault, Field, Modulus, Refusal, Span, excerpt};
use crate::math::arith::gcd;
use crate::math::poly::Poly;
use num_bigint::BigInt;
use num_traits::One;

#[derive(Debug)]
pub struct Congruence {
    pub left: Expr,
    pub right: Option<Expr>,
    pub letter: char,
    pub mixed_case: bool,
    /// f is denominator·(left − right). The denominator is a unit, so the solutions are the same.
    pub denominator: BigInt,
    pub modulus: Modulus,
    /// Whether the modulus came from the first field. The second is then not read.
    pub inline_modulus: bool,
}

pub(super) struct Sides {
    pub left: Expr,
    pub right: Option<Expr>,
    pub modulus: Option<Expr>,
    pub unknown: Unknown,
    pub is_remainder: bool,
}

/// One congruence in plain signs, and its f.
#[cfg(any(fuzzing, test))]
pub fn read_congruence(f: Field, modulus: Field, degree_limit: usize) -> Result<(Congruence, Poly), Refusal> {
    read_with(f, modulus, |written| plan(written, degree_limit), Modulus::read)
}

pub(super) fn read_with(
    f: Field,
    modulus: Field,
    plan: impl Fn(&Expr) -> Result<Plan, Fault>,
    read_modulus: fn(&str) -> Result<Modulus, Fault>,
) -> Result<(Congruence, Poly), Refusal> {
    let in_f = |fault: Fault| f.refuse(fault);
    let sides = Sides::read(f.text).map_err(in_f)?;
    let planned = plan(&sides.difference()).map_err(in_f)?;
    let modulus = match &sides.modulus {
        Some(written) => Modulus::of(written.clone()).map_err(in_f)?,
        None => read_modulus(modulus.text).map_err(|fault| modulus.refuse(fault))?,
    };
    let Quotient { numerator, denominator } = expand(&planned).map_err(in_f)?;
    Ok((sides.congruence(modulus, denominator).map_err(in_f)?, numerator))
}

impl Sides {
    pub fn read(text: &str) -> Result<Self, Fault> {
        Self::of(&tokens(text, false)?, Span::whole(text), Unknown::default())
    }

    /// `unknown` is that of the congruences before this one.
    pub fn of(tokens: &[Token], whole: Span, mut unknown: Unknown) -> Result<Self, Fault> {
        let parts = statement(tokens)?;
        check_no_totient(tokens)?;
        if parts.left.is_empty() {
            return Err(Fault::new(whole, "Type a polynomial, such as x^2 + 1."));
        }
        if let Some(Token { kind: Kind::Letter(letter), span, .. }) = parts.argument {
            unknown.meet(*letter, *span)?;
        }
        let left = parse(parts.left, Some(&mut unknown))?;
        let right = parts.right.map(|right| parse(right, Some(&mut unknown))).transpose()?;
        if let Some('e' | 'E') = unknown.letter
            && let Some(token) =
                tokens.iter().find(|token| matches!(&token.kind, Kind::Number(n) if n.exponent != 0))
        {
            return Err(Fault::new(
                token.span,
                "With e as the unknown, this could be a power of e or a power of ten. Write “^” or the \
                 number itself.",
            ));
        }
        let modulus = parts.modulus.map(|modulus| parse(modulus, None)).transpose()?;
        Ok(Self { left, right, modulus, unknown, is_remainder: parts.is_remainder })
    }

    pub fn difference(&self) -> Expr {
        let Some(right) = self.right.clone() else { return self.left.clone() };
        let span = self.left.span.to(right.span);
        let taken = Expr { span: right.span, kind: ExprKind::Negative(Box::new(right)) };
        Expr { kind: ExprKind::Sum(vec![self.left.clone(), taken]), span }
    }

    pub fn congruence(self, modulus: Modulus, denominator: BigInt) -> Result<Congruence, Fault> {
        check_invertible(&denominator, &modulus.value, &self.difference())?;
        if let Some(right) = self.right.as_ref().filter(|_| self.is_remainder) {
            check_remainder(right, &modulus.value)?;
        }
        let Self { left, right, modulus: inline, unknown: Unknown { letter, mixed_case }, .. } = self;
        let letter = letter.unwrap_or('x');
        let inline_modulus = inline.is_some();
        Ok(Congruence { left, right, letter, mixed_case, denominator, modulus, inline_modulus })
    }
}

/// A lone φ(100) is no product of an unknown and 100.
fn check_no_totient(tokens: &[Token]) -> Result<(), Fault> {
    let mut letters = (0..tokens.len()).filter(|&place| matches!(tokens[place].kind, Kind::Letter(_)));
    let only = letters.next().filter(|_| letters.next().is_none());
    match only.map(|place| &tokens[place..]) {
        Some(
            [Token { kind: Kind::Letter('φ' | 'ϕ'), span, .. }, Token { kind: Kind::Open('('), .. }, ..],
        ) => Err(Fault::new(*span, "Euler’s function cannot stand in a congruence. Put its value in.")),
        _ => Ok(()),
    }
}

/// x % 13 == −1 is never true, although x ≡ −1 (mod 13) can be.
pub(super) fn check_remainder(right: &Expr, n: &BigInt) -> Result<(), Fault> {
    let value =
        plan(right, 0).and_then(|planned| expand(&planned)).map(|value| value.numerator.coefficient(0));
    match value {
        Ok(value) if !(BigInt::ZERO..n.clone()).contains(&value) => Err(Fault::new(
            right.span,
            "A remainder lies from 0 to n − 1, so it never equals this. For a congruence write “mod”.",
        )),
        _ => Ok(()),
    }
}

fn check_invertible(denominator: &BigInt, n: &BigInt, written: &Expr) -> Result<(), Fault> {
    let common = gcd(n, denominator);
    if common.is_one() {
        return Ok(());
    }
    let message = format!(
        "The denominator {} has no inverse for this modulus, because {} divides both. Multiply the \
         congruence and its modulus by the denominator to clear it.",
        excerpt(denominator),
        excerpt(&common),
    );
    Err(Fault::new(guilty_divisor(written, &common).unwrap_or(written.span), message))
}

/// The first divisor that has a factor in common with `common`.
fn guilty_divisor(expr: &Expr, common: &BigInt) -> Option<Span> {
    match &expr.kind {
        ExprKind::Divisor(inner) => {
            let value = expand(&plan(inner, 0).ok()?).ok()?.numerator.coefficient(0);
            (!gcd(&value, common).is_one()).then_some(inner.span)
        }
        ExprKind::Sum(parts) | ExprKind::Product(parts) => {
            parts.iter().find_map(|part| guilty_divisor(part, common))
        }
        ExprKind::Negative(inner) | ExprKind::Power(inner, _) => guilty_divisor(inner, common),
        _ => None,
    }
}
