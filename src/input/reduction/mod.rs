//! A number reduced mod n part by part, so that no power or factorial in it is ever multiplied out.

mod factorials;
mod powers;
#[cfg(test)]
mod tests;

use super::expand::expand;
use super::sizing::plan;
use super::{Expr, ExprKind, Fault, Span, excerpt};
use crate::limits;
use crate::math::arith::{Fraction, PrimePower, Unsplit, factorise, gcd, inverse};
use crate::math::congruence::{Class, Meeting};
use crate::math::residues::{Shared, Units, Wilson};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// A sum or a product is multiplied out for the working while it is this short.
const SHOWN_BITS: u64 = 80;

/// subject ≡ value (mod modulus), or a step towards that.
pub struct Step {
    pub subject: Expr,
    pub modulus: BigInt,
    pub value: BigInt,
    pub way: Way,
}

pub enum Way {
    /// It is this number, which is divided by the modulus.
    Divided(BigInt),
    /// A denominator has no inverse, but it cancels. Further steps reduce this fraction.
    Cancelled(Fraction),
    /// A sum or a product, with residues in place of its parts, and what that comes to.
    Combined(Expr, Option<BigInt>),
    /// The value is the inverse of this.
    Inverse(BigInt),
    /// It is an exponent, and the value is exact.
    Exponent,
    /// The exponent is 0, or else the base is this one of 0, 1 and −1.
    Plain(Option<i8>),
    /// The base is this unit, so further steps reduce the exponent mod φ(n).
    Totient(BigInt, Units),
    Squared {
        base: BigInt,
        exponent: BigInt,
    },
    /// The base is no unit, and the power is a multiple of a part of the modulus.
    Shared(BigInt, Shared),
    /// Further steps take it modulo each prime power.
    Split(Units),
    Joined([Class; 2]),
    /// A factorial, which the modulus divides from this one on.
    Vanishes(BigInt),
    Multiplied(usize),
    Wilson(PrimePower, Wilson),
}

pub struct Reducer {
    /// The first of them, where there are more than `limits::REDUCTION_STEPS`.
    pub steps: Vec<Step>,
    pub is_cut: bool,
    /// The moduli that have been factored, each with the effort that it had.
    factored: Vec<(BigInt, u64, Result<Units, Unsplit>)>,
    /// The modulus of the problem, and its factors as they were written.
    given: (BigInt, Vec<(BigInt, usize)>),
    spent: u64,
}

fn number(value: BigInt, span: Span) -> Expr {
    Expr { kind: ExprKind::Number(value), span }
}

impl Reducer {
    pub fn new(modulus: &super::Modulus) -> Self {
        let given = (modulus.value.clone(), modulus.factors.clone());
        Self { steps: Vec::new(), is_cut: false, factored: Vec::new(), given, spent: 0 }
    }

    /// The least non-negative residue of an expression with no unknown.
    pub fn residue(&mut self, expr: &Expr) -> Result<BigInt, Fault> {
        self.reduce(expr, &self.given.0.clone())
    }

    fn reduce(&mut self, expr: &Expr, n: &BigInt) -> Result<BigInt, Fault> {
        let before = self.steps.len();
        let found = match &expr.kind {
            ExprKind::Number(value) if value < n => Ok(value.clone()),
            ExprKind::Number(value) => Ok(self.divided(expr, value.clone(), n)),
            ExprKind::Power(base, exponent) => self.power(expr, base, exponent, n),
            ExprKind::Factorial(count) => self.factorial(expr, count, n),
            _ => self.combined(expr, n),
        };
        found.or_else(|fault| {
            self.steps.truncate(before);
            self.cancelled(expr, n).ok_or(fault)
        })
    }

    fn note(&mut self, subject: &Expr, modulus: &BigInt, value: BigInt, way: Way) -> BigInt {
        self.is_cut = self.steps.len() == limits::REDUCTION_STEPS;
        if !self.is_cut {
            self.steps.push(Step {
                subject: subject.clone(),
                modulus: modulus.clone(),
                value: value.clone(),
                way,
            });
        }
        value
    }

    fn divided(&mut self, subject: &Expr, exact: BigInt, n: &BigInt) -> BigInt {
        self.note(subject, n, exact.mod_floor(n), Way::Divided(exact))
    }

    fn combined(&mut self, expr: &Expr, n: &BigInt) -> Result<BigInt, Fault> {
        let (replaced, total) = match &expr.kind {
            ExprKind::Sum(terms) => {
                let (terms, values): (_, Vec<_>) = self.operands(terms, n)?;
                (ExprKind::Sum(terms), (values.into_iter().sum(), true))
            }
            ExprKind::Product(factors) => {
                let (factors, values): (_, Vec<_>) = self.operands(factors, n)?;
                let times = |(so_far, is_exact): (BigInt, bool), next: BigInt| match so_far * next {
                    long if long.bits() > SHOWN_BITS => (long.mod_floor(n), false),
                    short => (short, is_exact),
                };
                self.pay(values.len() as u64, n, expr.span)?;
                (ExprKind::Product(factors), values.into_iter().fold((BigInt::one(), true), times))
            }
            ExprKind::Negative(_) => {
                self.operand(expr, n).map(|(term, value)| (term.kind, (value, false)))?
            }
            _ => return Err(Fault::new(expr.span, "A number is needed here, with no unknown.")),
        };
        let way = Way::Combined(Expr { kind: replaced, span: expr.span }, total.1.then(|| total.0.clone()));
        Ok(self.note(expr, n, total.0.mod_floor(n), way))
    }

    fn operands(&mut self, parts: &[Expr], n: &BigInt) -> Result<(Vec<Expr>, Vec<BigInt>), Fault> {
        parts.iter().map(|part| self.operand(part, n)).collect()
    }

    /// What stands for a part of a sum or a product, and its value. A minus sign stays.
    fn operand(&mut self, part: &Expr, n: &BigInt) -> Result<(Expr, BigInt), Fault> {
        let value = match &part.kind {
            ExprKind::Negative(inner) => {
                let (inner, value) = self.operand(inner, n)?;
                return Ok((Expr { kind: ExprKind::Negative(Box::new(inner)), span: part.span }, -value));
            }
            ExprKind::Divisor(inner) => {
                let unit = self.reduce(inner, n)?;
                self.inverted(inner, unit, n)?
            }
            _ => self.reduce(part, n)?,
        };
        Ok((number(value.clone(), part.span), value))
    }

    fn inverted(&mut self, subject: &Expr, unit: BigInt, n: &BigInt) -> Result<BigInt, Fault> {
        self.pay(unit.bits() / 64, &unit, subject.span)?;
        let common = gcd(&unit, n);
        if !common.is_one() {
            let named = if let ExprKind::Number(n) = &subject.kind { excerpt(n) } else { "This".to_owned() };
            let message = format!(
                "{named} has no inverse mod {}, because {} divides both.",
                excerpt(n),
                excerpt(common)
            );
            return Err(Fault::new(subject.span, message));
        }
        Ok(self.note(subject, n, inverse(&unit, n), Way::Inverse(unit)))
    }

    /// As a fraction in lowest terms, where it is short enough and its denominator is a unit.
    fn cancelled(&mut self, expr: &Expr, n: &BigInt) -> Option<BigInt> {
        let exact = expand(&plan(expr, 0).ok()?).ok()?;
        let Fraction { numerator, denominator } =
            Fraction::new(exact.numerator.coefficient(0), exact.denominator);
        if denominator.is_one() {
            return Some(self.divided(expr, numerator, n));
        }
        let fraction = Fraction { numerator: numerator.clone(), denominator: denominator.clone() };
        self.note(expr, n, BigInt::ZERO, Way::Cancelled(fraction));
        let inverse = self.inverted(&number(denominator.clone(), expr.span), denominator % n, n).ok()?;
        let factors = [numerator.mod_floor(n), inverse];
        let total = &factors[0] * &factors[1];
        let product = ExprKind::Product(factors.map(|factor| number(factor, expr.span)).to_vec());
        Some(self.note(
            expr,
            n,
            &total % n,
            Way::Combined(Expr { kind: product, span: expr.span }, Some(total)),
        ))
    }

    /// The moduli must be coprime.
    fn joined(&mut self, subject: &Expr, first: Class, second: Class) -> Class {
        let class = Meeting::of(&first, &second).class.expect("classes of coprime moduli meet");
        self.note(subject, &class.modulus, class.residue.clone(), Way::Joined([first, second]));
        class
    }

    /// Without `is_needed` there is another way, so the factoring gets little time.
    pub fn units(&mut self, n: &BigInt, is_needed: bool) -> Result<Units, Unsplit> {
        let effort = if is_needed { limits::FACTORING_EFFORT } else { limits::OPTIONAL_FACTORING_EFFORT };
        let known =
            self.factored.iter().find(|(m, spent, units)| m == n && (units.is_ok() || *spent >= effort));
        if let Some((.., units)) = known {
            return units.clone();
        }
        let written = if *n == self.given.0 { self.given.1.clone() } else { vec![(n.clone(), 1)] };
        let units = factorise(&written, effort, limits::PRIME_BITS).map(Units::of);
        self.factored.push((n.clone(), effort, units.clone()));
        units
    }

    /// Counts so many products mod n against the limit.
    fn pay(&mut self, products: u64, n: &BigInt, span: Span) -> Result<(), Fault> {
        let spent = self.spent.saturating_add(products.saturating_mul(n.bits()));
        if spent > limits::REDUCTION_EFFORT {
            let message =
                "Up to here this takes too many products of long numbers. Use a shorter exponent or modulus.";
            return Err(Fault::new(span, message));
        }
        self.spent = spent;
        Ok(())
    }
}
