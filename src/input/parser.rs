//! Tokens to a syntax tree.
//!
//! ```text
//! sum     = signs product { signs product }
//! product = power { "*" signs power | "/" signs power | power }
//! power   = atom ["!"] ["^" signs power]
//! atom    = number | letter | cyclotomic [open letter close] | open sum close
//! signs   = { "+" | "-" }
//! ```
//!
//! Sums and products are flat lists, so the tree is only as deep as the nesting, which is limited.

use super::glyphs::{FRACTION, RAISED};
use super::numeral::Numeral;
use super::statement::{same_letter, span_of, too_deep};
use super::tokens::{Kind, Token};
use super::{Fault, Name, Span, excerpt};
use crate::cast::Fit;
use crate::limits;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ExprKind {
    Number(BigInt),
    Unknown,
    /// One of several unknowns.
    Named(Name),
    /// Φ_n at the unknown.
    Cyclotomic(usize),
    Sum(Vec<Expr>),
    Negative(Box<Expr>),
    Product(Vec<Expr>),
    /// Stands only in a product, and never first.
    Divisor(Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    Factorial(Box<Expr>),
}

impl Expr {
    /// Whether it or any of its parts is one that is wanted.
    fn any(&self, wanted: fn(&ExprKind) -> bool) -> bool {
        wanted(&self.kind)
            || match &self.kind {
                ExprKind::Number(_) | ExprKind::Unknown | ExprKind::Named(_) | ExprKind::Cyclotomic(_) => {
                    false
                }
                ExprKind::Sum(parts) | ExprKind::Product(parts) => parts.iter().any(|part| part.any(wanted)),
                ExprKind::Negative(inner) | ExprKind::Divisor(inner) | ExprKind::Factorial(inner) => {
                    inner.any(wanted)
                }
                ExprKind::Power(base, exponent) => base.any(wanted) || exponent.any(wanted),
            }
    }

    /// Its value, if it is a number as it stands, perhaps with a minus sign.
    pub fn as_integer(&self) -> Option<BigInt> {
        match &self.kind {
            ExprKind::Number(n) => Some(n.clone()),
            ExprKind::Negative(inner) => inner.as_integer().map(|n| -n),
            _ => None,
        }
    }

    pub fn has_unknown(&self) -> bool {
        self.any(|kind| matches!(kind, ExprKind::Unknown | ExprKind::Named(_) | ExprKind::Cyclotomic(_)))
    }

    /// Whether it has a cyclotomic polynomial or a quotient of polynomials, whose terms cannot be read off.
    pub fn hides_terms(&self) -> bool {
        self.any(|kind| match kind {
            ExprKind::Divisor(inner) => inner.has_unknown(),
            other => matches!(other, ExprKind::Cyclotomic(_)),
        })
    }
}

/// The letter that the expressions of one field have used.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unknown {
    pub letter: Option<char>,
    /// Phones capitalise the first letter typed, so X and x count as one.
    pub mixed_case: bool,
}

impl Unknown {
    pub fn meet(&mut self, letter: char, span: Span) -> Result<(), Fault> {
        let known = *self.letter.get_or_insert(letter);
        if !same_letter(known, letter) {
            let look_alike = known.is_ascii() != letter.is_ascii();
            let hint = if look_alike { ", from different alphabets" } else { "" };
            let message = format!(
                "There are two unknowns, {known} and {letter}{hint}. Use one letter, and numbers for the \
                 rest."
            );
            let fault = Fault::new(span, message);
            return Err(if look_alike { fault.repaired(span, known) } else { fault });
        } else if known != letter {
            *self =
                Self { letter: Some(if letter.is_lowercase() { letter } else { known }), mixed_case: true };
        }
        Ok(())
    }
}

/// `tokens` must not be empty, and its brackets must match. Without `unknown`, letters are refused.
pub fn parse(tokens: &[Token], unknown: Option<&mut Unknown>) -> Result<Expr, Fault> {
    let mut parser = Parser { tokens, next: 0, depth: 0, unknown };
    let expr = parser.sum()?;
    if parser.next < tokens.len() { Err(parser.misplaced()) } else { Ok(expr) }
}

/// The rules call each other once for every bracket, and a worker's stack is small. So whatever does not recur is
/// kept out of line, and out of their frames.
struct Parser<'a> {
    tokens: &'a [Token],
    next: usize,
    depth: usize,
    unknown: Option<&'a mut Unknown>,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<&'a Kind> {
        self.tokens.get(self.next).map(|token| &token.kind)
    }

    fn take(&mut self, operator: char) -> bool {
        let found = self.peek() == Some(&Kind::Operator(operator));
        self.next += usize::from(found);
        found
    }

    #[inline(never)]
    fn since(&self, start: usize, kind: ExprKind) -> Expr {
        Expr { kind, span: span_of(&self.tokens[start..self.next]) }
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Result<Expr, Fault>) -> Result<Expr, Fault> {
        if self.depth == limits::NESTING {
            return Err(too_deep(self.tokens[self.next - 1].span));
        }
        self.depth += 1;
        let expr = parse(self);
        self.depth -= 1;
        expr
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Result<Expr, Fault>) -> Result<Expr, Fault> {
        let start = self.next;
        let mut negative = false;
        while let Some(Kind::Operator(sign @ ('+' | '-'))) = self.peek() {
            negative ^= *sign == '-';
            self.next += 1;
        }
        let expr = operand(self)?;
        Ok(if negative { self.since(start, ExprKind::Negative(Box::new(expr))) } else { expr })
    }

    fn sum(&mut self) -> Result<Expr, Fault> {
        let start = self.next;
        let mut terms = vec![self.signed(Self::product)?];
        while matches!(self.peek(), Some(Kind::Operator('+' | '-'))) {
            terms.push(self.signed(Self::product)?);
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { self.since(start, ExprKind::Sum(terms)) })
    }

    fn product(&mut self) -> Result<Expr, Fault> {
        let start = self.next;
        let mut factors = vec![self.power()?];
        loop {
            if self.take('*') || self.take_letter_x_as_times() {
                factors.push(self.signed(Self::power)?);
            } else if self.take('/') {
                let divisor = self.signed(Self::power)?;
                factors.push(Expr { span: divisor.span, kind: ExprKind::Divisor(Box::new(divisor)) });
            } else if matches!(
                self.peek(),
                Some(
                    Kind::Number(_) | Kind::Letter(_) | Kind::Named(_) | Kind::Cyclotomic(_) | Kind::Open(_)
                )
            ) {
                let at = self.next;
                let factor = self.power()?;
                self.check_implicit_product(&factors[factors.len() - 1], &factor, at)?;
                factors.push(factor);
            } else {
                return Ok(if factors.len() == 1 {
                    factors.remove(0)
                } else {
                    self.since(start, ExprKind::Product(factors))
                });
            }
        }
    }

    /// Where no unknown can stand, 8 x 3 is a product.
    #[inline(never)]
    fn take_letter_x_as_times(&mut self) -> bool {
        let operand_follows =
            matches!(self.tokens.get(self.next + 1).map(|t| &t.kind), Some(Kind::Number(_) | Kind::Open(_)));
        let after_zero =
            matches!(&self.tokens[self.next - 1].kind, Kind::Number(n) if n.digits == BigInt::ZERO);
        let found = self.unknown.is_none()
            && matches!(self.peek(), Some(Kind::Letter('x' | 'X')))
            && operand_follows
            && !after_zero;
        self.next += usize::from(found);
        found
    }

    /// Refuses neighbours that more likely lost a sign between them than were meant to multiply.
    #[inline(never)]
    fn check_implicit_product(&self, left: &Expr, right: &Expr, at: usize) -> Result<(), Fault> {
        let (before, after) = (&self.tokens[at - 1], &self.tokens[at]);
        let span = before.span.to(after.span);
        let gap = before.span.between(after.span);
        let is_number = |expr: &Expr| matches!(expr.kind, ExprKind::Number(_));
        let power_of_number = matches!(&left.kind, ExprKind::Power(base, _) if is_number(base));
        let is_fraction = |parts: &[Expr]| match parts {
            [top, Expr { kind: ExprKind::Divisor(bottom), .. }] => is_number(top) && is_number(bottom),
            _ => false,
        };
        let plain_fraction = matches!(&right.kind, ExprKind::Product(parts) if is_fraction(parts));
        // 2^3 5 and 2^3 5^2 are factorisations, but 2^1 000 may be 2^1000.
        let plainly_a_factor =
            !is_number(right) || (self.unknown.is_none() && after.span.end - after.span.start < 3);
        let fault = match (&before.kind, &after.kind) {
            (Kind::Number(_), Kind::Open(bracket))
                if *bracket == FRACTION.0 && is_number(left) && plain_fraction =>
            {
                Fault::new(
                    left.span.to(right.span),
                    "This could be a mixed number or a product. Put “+” or “*” between its parts.",
                )
            }
            (Kind::Close(_), Kind::Number(_)) if power_of_number => return Ok(()),
            (Kind::Number(_), Kind::Number(_)) if power_of_number && plainly_a_factor => return Ok(()),
            (Kind::Letter(letter), Kind::Number(Numeral { digits, .. })) => {
                let n = excerpt(digits);
                Fault::new(
                    span,
                    format!(
                        "“{letter}{n}” could be the power {letter}^{n} or the product {n}{letter}. Write \
                         one of those."
                    ),
                )
                .repaired(gap, "^")
            }
            (_, Kind::Number(_)) if matches!(left.kind, ExprKind::Power(..)) => {
                Fault::new(span, "A sign is missing before this number, such as “+”, “-” or “*”.")
            }
            (_, Kind::Number(_)) => Fault::new(
                span,
                "A sign is missing before this number. Put “^” for a power, or “+”, “-” or “*”.",
            )
            .repaired(gap, "^"),
            (Kind::Close(_), Kind::Open(_)) => return Ok(()),
            _ if after.starts_line => Fault::new(
                span,
                "A new line starts here with no sign. Join the lines with “+”, “-” or “*”, or give one \
                 congruence at a time.",
            ),
            _ => return Ok(()),
        };
        Err(fault)
    }

    fn power(&mut self) -> Result<Expr, Fault> {
        let start = self.next;
        let base = self.atom()?;
        let base = self.with_factorial(start, base)?;
        if !self.take('^') {
            return Ok(base);
        }
        let raised = self.peek() == Some(&Kind::Open(RAISED.0));
        let exponent = if raised { self.atom()? } else { self.nested(|parser| parser.signed(Self::power))? };
        self.raised(start, base, exponent)
    }

    #[inline(never)]
    fn with_factorial(&mut self, start: usize, base: Expr) -> Result<Expr, Fault> {
        if !self.take('!') {
            return Ok(base);
        } else if self.take('!') {
            let message = "“!!” could be a double factorial or a factorial taken twice. Write the number out, or \
                           use brackets.";
            return Err(Fault::new(span_of(&self.tokens[self.next - 2..self.next]), message));
        }
        Ok(self.since(start, ExprKind::Factorial(Box::new(base))))
    }

    #[inline(never)]
    fn raised(&self, start: usize, base: Expr, exponent: Expr) -> Result<Expr, Fault> {
        if self.peek() == Some(&Kind::Operator('^')) {
            let message =
                "It is not clear what this second power applies to. Put brackets around the first one.";
            return Err(Fault::new(self.tokens[self.next].span, message));
        }
        Ok(self.since(start, ExprKind::Power(Box::new(base), Box::new(exponent))))
    }

    fn atom(&mut self) -> Result<Expr, Fault> {
        if !matches!(self.peek(), Some(Kind::Open(_))) {
            return self.leaf();
        }
        let start = self.next;
        self.next += 1;
        let inner = self.nested(Self::sum)?;
        if !matches!(self.peek(), Some(Kind::Close(_))) {
            return Err(self.misplaced());
        }
        self.next += 1;
        Ok(self.since(start, inner.kind))
    }

    /// An atom with no bracket.
    #[inline(never)]
    fn leaf(&mut self) -> Result<Expr, Fault> {
        let (start, Some(Token { kind, span, .. })) = (self.next, self.tokens.get(self.next)) else {
            return Err(self.missing());
        };
        let kind = match kind {
            Kind::Number(numeral) => number(numeral, *span),
            Kind::Named(name) if self.unknown.is_some() => ExprKind::Named(*name),
            Kind::Letter(letter) | Kind::Named(Name { letter, .. }) => {
                let refusal = || {
                    Fault::new(
                        *span,
                        format!("Only numbers can stand here, so put a number in place of “{letter}”."),
                    )
                };
                self.unknown.as_mut().ok_or_else(refusal)?.meet(*letter, *span)?;
                ExprKind::Unknown
            }
            Kind::Cyclotomic(n) => self.cyclotomic(*n, *span)?,
            Kind::Operator(_) | Kind::Close(_) => return Err(self.missing()),
            _ => return Err(self.misplaced()),
        };
        self.next += 1;
        Ok(self.since(start, kind))
    }

    /// Leaves `next` at its last token. A bracket after Φ_n holds its argument, and is never a factor.
    fn cyclotomic(&mut self, n: usize, span: Span) -> Result<ExprKind, Fault> {
        let refusal = || Fault::new(span, "Only numbers can stand here, and this is a polynomial.");
        let unknown = self.unknown.as_mut().ok_or_else(refusal)?;
        match &self.tokens[self.next + 1..] {
            [
                Token { kind: Kind::Open(_), .. },
                Token { kind: Kind::Letter(letter), span, .. },
                Token { kind: Kind::Close(_), .. },
                ..,
            ] => {
                unknown.meet(*letter, *span)?;
                self.next += 3;
            }
            [Token { kind: Kind::Open(_), span: open, .. }, ..] => {
                let message =
                    "A cyclotomic polynomial can be taken only at the unknown itself, as in Φ_9(x).";
                return Err(Fault::new(span.to(*open), message));
            }
            _ => {}
        }
        Ok(ExprKind::Cyclotomic(n))
    }

    /// No operand stands where one must.
    fn missing(&self) -> Fault {
        let (before, after) =
            (self.next.checked_sub(1).map(|index| &self.tokens[index]), self.tokens.get(self.next));
        match (before.map(|t| (&t.kind, t.span)), after.map(|t| (&t.kind, t.span))) {
            (Some((Kind::Operator('^'), span)), _) => Fault::new(span, "The exponent is missing after “^”."),
            (_, Some((Kind::Operator(sign), span))) => {
                Fault::new(span, format!("Something is missing before “{sign}”.")).repaired(span, "")
            }
            (Some((Kind::Operator(sign), span)), _) => {
                Fault::new(span, format!("Something is missing after “{sign}”.")).repaired(span, "")
            }
            (Some((_, open)), Some((_, close))) => Fault::new(open.to(close), "These brackets are empty."),
            _ => Fault::new(span_of(self.tokens), "Something is missing here."),
        }
    }

    /// The next token belongs to no expression.
    #[inline(never)]
    fn misplaced(&self) -> Fault {
        let Some(Token { kind, span, .. }) = self.tokens.get(self.next) else { return self.missing() };
        let message = match kind {
            Kind::Relation(sign) => format!("“{sign}” cannot stand here."),
            Kind::Mod(_) => "“mod” cannot stand here. Give one modulus, at the end.".to_owned(),
            Kind::Punctuation('.') => "A dot cannot stand here. For a product write “*”, and write out any \
                                       terms that dots hide."
                .to_owned(),
            Kind::Punctuation(sign) => format!("“{sign}” cannot stand here. Give one expression at a time."),
            Kind::Operator(sign) => format!("“{sign}” cannot stand here."),
            _ => "This word cannot stand here.".to_owned(),
        };
        Fault::new(*span, message)
    }
}

fn number(Numeral { digits, exponent }: &Numeral, span: Span) -> ExprKind {
    let literal = |value: BigInt| Expr { kind: ExprKind::Number(value), span };
    let scale = match exponent {
        -6..0 => literal(10u32.pow(exponent.unsigned_abs().fit::<u32>()).into()),
        _ => Expr {
            kind: ExprKind::Power(Box::new(literal(10.into())), Box::new(literal(exponent.abs().into()))),
            span,
        },
    };
    match exponent {
        0 => ExprKind::Number(digits.clone()),
        1.. if *digits == 1.into() => scale.kind,
        1.. => ExprKind::Product(vec![literal(digits.clone()), scale]),
        _ => ExprKind::Product(vec![
            literal(digits.clone()),
            Expr { kind: ExprKind::Divisor(Box::new(scale)), span },
        ]),
    }
}
