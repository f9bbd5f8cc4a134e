//! The two fields of a congruence, read together.

use super::expand::{Quotient, expand};
use super::parser::{Unknown, parse};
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
    /// denominator·(left − right). The denominator is a unit, so the solutions are the same.
    pub f: Poly,
    pub denominator: BigInt,
    pub modulus: Modulus,
    /// Whether the modulus came from the first field. The second is then not read.
    pub inline_modulus: bool,
}

struct Sides {
    left: Expr,
    right: Option<Expr>,
    modulus: Option<Expr>,
    unknown: Unknown,
}

pub fn read_congruence(f: Field, modulus: Field, degree_limit: usize) -> Result<Congruence, Refusal> {
    let in_f = |fault: Fault| f.refuse(fault);
    let Sides { left, right, modulus: inline, unknown } = sides(f.text).map_err(in_f)?;
    let difference = match right.clone() {
        Some(right) => {
            let span = left.span.to(right.span);
            Expr {
                kind: ExprKind::Sum(vec![
                    left.clone(),
                    Expr { span: right.span, kind: ExprKind::Negative(Box::new(right)) },
                ]),
                span,
            }
        }
        None => left.clone(),
    };
    let planned = plan(&difference, degree_limit).map_err(in_f)?;
    let inline_modulus = inline.is_some();
    let modulus = match inline {
        Some(written) => Modulus::of(written).map_err(in_f)?,
        None => Modulus::read(modulus.text).map_err(|fault| modulus.refuse(fault))?,
    };
    let Quotient { numerator, denominator } = expand(&planned).map_err(in_f)?;
    check_invertible(&denominator, &modulus.value, &difference).map_err(in_f)?;
    let (letter, mixed_case) = (unknown.letter.unwrap_or('x'), unknown.mixed_case);
    Ok(Congruence { left, right, letter, mixed_case, f: numerator, denominator, modulus, inline_modulus })
}

fn sides(text: &str) -> Result<Sides, Fault> {
    let tokens = tokens(text, false)?;
    let parts = statement(&tokens)?;
    if parts.left.is_empty() {
        return Err(Fault::new(Span::whole(text), "Type a polynomial, such as x^2 + 1."));
    }
    let mut unknown = Unknown::default();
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
            "With e as the unknown, this could be a power of e or a power of ten. Write “^” or the number \
             itself.",
        ));
    }
    let modulus = parts.modulus.map(|modulus| parse(modulus, None)).transpose()?;
    Ok(Sides { left, right, modulus, unknown })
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
