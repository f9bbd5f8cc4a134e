//! Sizing an expression before it is expanded, so that one too large is refused at once.

use super::expand::expand;
use super::plan::Plan;
use super::{Expr, ExprKind, Fault, Span, with_commas};
use crate::cast::Rounded;
use crate::limits;
use crate::math::arith::{Fraction, log2};
use crate::math::poly::{Poly, cyclotomic, cyclotomic_degree};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// Upper bounds on a result written as one polynomial over one denominator.
#[derive(Clone, Copy, Default)]
struct Size {
    degree: f64,
    /// The number of non-zero terms, less one.
    further_terms: f64,
    /// log₂ of the sum of the absolute values of the coefficients.
    numerator: f64,
    denominator: f64,
}

impl Size {
    fn of_number(bits: f64) -> Self {
        Self { numerator: bits, ..Self::default() }
    }

    fn plus(self, other: Self) -> Self {
        let (a, b) = (self.numerator + other.denominator, other.numerator + self.denominator);
        let degree = self.degree.max(other.degree);
        Self {
            degree,
            further_terms: degree.min(self.further_terms + other.further_terms + 1.0),
            numerator: a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2(),
            denominator: self.denominator + other.denominator,
        }
    }

    fn times(self, other: Self) -> Self {
        let degree = self.degree + other.degree;
        Self {
            degree,
            further_terms: degree.min((self.further_terms + 1.0) * (other.further_terms + 1.0) - 1.0),
            numerator: self.numerator + other.numerator,
            denominator: self.denominator + other.denominator,
        }
    }

    fn power(self, exponent: f64) -> Self {
        let degree = self.degree * exponent;
        Self {
            degree,
            further_terms: if self.further_terms < 2.0 { self.further_terms * exponent } else { degree },
            numerator: self.numerator * exponent,
            denominator: self.denominator * exponent,
        }
    }

    fn longest(self) -> f64 {
        self.numerator.max(self.denominator)
    }

    fn total(self) -> f64 {
        (self.further_terms + 1.0) * (self.numerator + 32.0) + self.denominator
    }
}

pub fn plan(expr: &Expr, degree_limit: usize) -> Result<Plan, Fault> {
    Ok(Planner::new(degree_limit).plan(expr)?.0)
}

/// For factoring, where (x^7 − 1)/(x − 1) is a polynomial. In a congruence it would have no value at x = 1.
pub fn plan_with_quotients(expr: &Expr, degree_limit: usize) -> Result<Plan, Fault> {
    Ok(Planner { divides: true, ..Planner::new(degree_limit) }.plan(expr)?.0)
}

pub fn plan_fraction(expr: &Expr) -> Result<Plan, Fault> {
    Ok(Planner { bit_limit: limits::FRACTION_BITS, ..Planner::new(0) }.plan(expr)?.0)
}

struct Planner {
    degree_limit: usize,
    bit_limit: u64,
    /// Whether a polynomial may be divided by another that divides it.
    divides: bool,
    spent: f64,
}

impl Planner {
    fn new(degree_limit: usize) -> Self {
        Self { degree_limit, bit_limit: limits::NUMBER_BITS, divides: false, spent: 0.0 }
    }

    fn plan(&mut self, expr: &Expr) -> Result<(Plan, Size), Fault> {
        let (plan, size) = match &expr.kind {
            ExprKind::Number(n) => (Plan::Number(n.clone()), Size::of_number(log2(n))),
            ExprKind::Unknown | ExprKind::Named(_) => {
                (Plan::Unknown, Size { degree: 1.0, ..Size::default() })
            }
            ExprKind::Cyclotomic(n) => {
                self.check(Size { degree: cyclotomic_degree(*n) as f64, ..Size::default() }, expr.span)?;
                worked_out(cyclotomic(*n))
            }
            ExprKind::Sum(terms) => self.list(terms, Plan::Sum, Size::plus)?,
            ExprKind::Product(factors)
                if self.divides && factors.iter().any(|factor| polynomial_divisor(factor).is_some()) =>
            {
                self.quotient(factors, expr.span)?
            }
            ExprKind::Product(factors) => self.list(factors, Plan::Product, Size::times)?,
            ExprKind::Negative(inner) => {
                self.plan(inner).map(|(plan, size)| (Plan::Negative(Box::new(plan)), size))?
            }
            ExprKind::Divisor(inner) => {
                let message = "Dividing by the unknown does not give a polynomial. Multiply both sides by \
                               the denominator first.";
                reciprocal(self.plan(inner)?, inner.span).ok_or_else(|| Fault::new(inner.span, message))?
            }
            ExprKind::Power(base, exponent) => self.power(base, exponent)?,
            ExprKind::Factorial(inner) => {
                let n = self.whole_number(inner, "A factorial")?;
                if n.is_negative() {
                    return Err(Fault::new(expr.span, "A negative number has no factorial."));
                }
                // Stirling's formula, as an upper bound.
                let count = f64::from(n.to_u32().unwrap_or(u32::MAX).max(1));
                let bits = (count + 0.5) * count.log2() - (count - 1.0) * std::f64::consts::LOG2_E;
                (Plan::Factorial(n.to_usize().unwrap_or(usize::MAX)), Size::of_number(bits))
            }
        };
        self.check(size, expr.span)?;
        Ok((plan, size))
    }

    fn list(
        &mut self,
        parts: &[Expr],
        wrap: fn(Vec<Plan>) -> Plan,
        join: fn(Size, Size) -> Size,
    ) -> Result<(Plan, Size), Fault> {
        let (plans, sizes): (Vec<Plan>, Vec<Size>) =
            parts.iter().map(|part| self.plan(part)).collect::<Result<_, _>>()?;
        Ok((wrap(plans), sizes.into_iter().reduce(join).unwrap_or_default()))
    }

    /// By Gauss's lemma a primitive divisor over Q is one over Z.
    fn quotient(&mut self, factors: &[Expr], span: Span) -> Result<(Plan, Size), Fault> {
        let mut product =
            |factors: Vec<Expr>| expand(&self.plan(&Expr { kind: ExprKind::Product(factors), span })?.0);
        let top =
            product(factors.iter().filter(|factor| polynomial_divisor(factor).is_none()).cloned().collect())?;
        let divisors: Vec<Expr> = factors.iter().filter_map(polynomial_divisor).cloned().collect();
        let place = divisors[0].span.to(divisors[divisors.len() - 1].span);
        let bottom = product(divisors)?;
        if bottom.numerator.is_zero() {
            return Err(Fault::new(place, "This divides by zero."));
        }
        let primitive = bottom.numerator.primitive_part();
        // Mignotte: a factor's coefficients are at most 2^degree times the length of what it divides.
        let most_bits = top.numerator.bits() + 2 * top.numerator.degree() as u64 + 1;
        let Some(quotient) = top.numerator.divide_exactly_within(&primitive, most_bits) else {
            let message = "With whole or rational coefficients this division leaves a remainder, so it \
                           gives no polynomial.";
            return Err(Fault::new(place, message));
        };
        let scale = Fraction::new(
            bottom.denominator * primitive.leading(),
            top.denominator * bottom.numerator.leading(),
        );
        let (poly, size) = worked_out(quotient.map(|c| c * &scale.numerator));
        let size = Size { denominator: log2(&scale.denominator), ..size };
        Ok((
            Plan::Product(vec![poly, Plan::Reciprocal(Box::new(Plan::Number(scale.denominator)), place)]),
            size,
        ))
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Result<(Plan, Size), Fault> {
        let mut planned = self.plan(base)?;
        let value = self.whole_number(exponent, "An exponent")?;
        if value.is_negative() {
            let message = "A negative power of the unknown is not a polynomial. Multiply both sides by a \
                           power of it first.";
            planned = reciprocal(planned, base.span).ok_or_else(|| Fault::new(exponent.span, message))?;
        }
        let (plan, size) = planned;
        // Only 0, 1 and −1 pass the limits with a vast exponent, and for them its parity is enough.
        let times = value.abs().to_u32().unwrap_or(u32::MAX - u32::from(value.is_even()));
        Ok((Plan::Power(Box::new(plan), times as usize), size.power(times.into())))
    }

    fn whole_number(&mut self, expr: &Expr, role: &str) -> Result<BigInt, Fault> {
        let (plan, size) = self.plan(expr)?;
        if size.degree > 0.0 {
            return Err(Fault::new(
                expr.span,
                format!("{role} cannot contain the unknown: that would not be a polynomial."),
            ));
        } else if size.longest() > limits::EXPONENT_BITS as f64 {
            return Err(too_long(expr.span, self.bit_limit));
        }
        let value = expand(&plan)?;
        if !value.denominator.is_one() {
            return Err(Fault::new(expr.span, format!("{role} needs a whole number here.")));
        }
        Ok(value.numerator.coefficient(0))
    }

    fn check(&mut self, size: Size, span: Span) -> Result<(), Fault> {
        self.spent += size.total();
        if size.degree > self.degree_limit as f64 {
            Err(Fault::new(
                span,
                format!("The degree here is above the limit of {}.", with_commas(self.degree_limit)),
            ))
        } else if size.longest() > self.bit_limit as f64 {
            Err(too_long(span, self.bit_limit))
        } else if size.total() > limits::POLYNOMIAL_BITS as f64 {
            let limit = with_commas(limits::POLYNOMIAL_BITS);
            Err(Fault::new(
                span,
                format!("Multiplied out, this could fill more than the limit of {limit} bits."),
            ))
        } else if self.spent > limits::EXPANSION_BITS as f64 {
            Err(Fault::new(
                span,
                "Up to here there are too many large parts to multiply out. Use fewer or smaller ones.",
            ))
        } else {
            Ok(())
        }
    }
}

/// What a factor divides by, if that holds the unknown.
fn polynomial_divisor(factor: &Expr) -> Option<&Expr> {
    if let ExprKind::Divisor(inner) = &factor.kind {
        Some(&**inner).filter(|inner| inner.has_unknown())
    } else {
        None
    }
}

fn worked_out(poly: Poly) -> (Plan, Size) {
    let further_terms = poly.terms().count().saturating_sub(1) as f64;
    let numerator = log2(&poly.terms().map(|(_, c)| c.abs()).sum());
    let size = Size { degree: poly.degree() as f64, further_terms, numerator, denominator: 0.0 };
    (Plan::Polynomial(poly), size)
}

fn reciprocal((plan, size): (Plan, Size), span: Span) -> Option<(Plan, Size)> {
    let flipped = Size { numerator: size.denominator, denominator: size.numerator, ..size };
    (size.degree == 0.0).then(|| (Plan::Reciprocal(Box::new(plan), span), flipped))
}

fn too_long(span: Span, limit: u64) -> Fault {
    let digits = (limit as f64 * std::f64::consts::LOG10_2).whole::<u64>() / 1000 * 1000;
    let bits = with_commas(limit);
    let digits = with_commas(digits);
    Fault::new(span, format!("This gives a number above the limit of {bits} bits, about {digits} digits."))
}
