//! The equations of a headline in several unknowns, and their solutions by trial.

use crate::markdown::Line;
use crate::parser::parse;
use crate::scope::Scope;
use crate::syntax::{Claim, Expr, Operator, Relation};
use crate::value::{Outcome, Unknowable};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use std::collections::{BTreeMap, BTreeSet};

/// No more points are tried at once.
const MOST_POINTS: usize = 20_000;

pub type Values = BTreeMap<String, BigInt>;

pub struct System {
    /// In alphabetical order.
    pub unknowns: Vec<String>,
    /// Each is `difference` = 0, or ≡ 0 for a modulus.
    pub equations: Vec<(Expr, Option<BigInt>)>,
}

pub fn difference(left: &Expr, right: &Expr) -> Expr {
    Expr::Apply(Operator::Add, vec![left.clone(), Expr::Apply(Operator::Negate, vec![right.clone()])])
}

/// A matrix times a column is one equation for each row.
fn differences(left: &Expr, right: &Expr) -> Vec<Expr> {
    let (Expr::Apply(Operator::Multiply, factors), Expr::Matrix(sides)) = (left, right) else {
        return vec![difference(left, right)];
    };
    let [Expr::Matrix(rows), Expr::Matrix(column)] = &factors[..] else { return vec![Expr::Unreadable] };
    let of_row = |(row, side): (&Vec<Expr>, &Vec<Expr>)| {
        let terms = row
            .iter()
            .zip(column)
            .map(|(a, x)| Expr::Apply(Operator::Multiply, vec![a.clone(), x[0].clone()]));
        terms.fold(side[0].clone(), |rest, term| difference(&rest, &term))
    };
    rows.iter().zip(sides).map(of_row).collect()
}

/// Mod n. Rationals would be far too slow for a search.
fn residue(expr: &Expr, values: &Values, n: &BigInt) -> Outcome<BigInt> {
    let of = |expr: &Expr| residue(expr, values, n);
    let value = match expr {
        Expr::Number(number) => number.clone(),
        Expr::Name(name) => values.get(name).ok_or(Unknowable::Unread)?.clone(),
        Expr::Apply(operator, operands) => match (operator, &operands[..]) {
            (Operator::Add, [a, b]) => of(a)? + of(b)?,
            (Operator::Negate, [a]) => -of(a)?,
            (Operator::Multiply, [a, b]) => of(a)? * of(b)?,
            (Operator::Divide, [a, b]) => of(a)? * of(b)?.modinv(n).ok_or(Unknowable::Unread)?,
            (Operator::Power, [a, Expr::Number(exponent)]) => match exponent.to_u32() {
                Some(low @ ..10) => of(a)?.pow(low),
                _ => of(a)?.modpow(exponent, n),
            },
            _ => return Err(Unknowable::Unread),
        },
        _ => return Err(Unknowable::Unread),
    };
    Ok(value.mod_floor(n))
}

pub fn scope_of(values: &Values) -> Scope {
    Scope {
        values: values.iter().map(|(name, x)| (name.clone(), x.clone().into())).collect(),
        ..Scope::default()
    }
}

/// Whether an expression is 0, for a modulus or exactly.
fn vanishes(expr: &Expr, values: &Values, n: Option<&BigInt>) -> Outcome<bool> {
    match n {
        Some(n) => Ok(residue(expr, values, n)? == BigInt::ZERO),
        None => Ok(*scope_of(values).value(expr)?.number()?.numer() == BigInt::ZERO),
    }
}

/// Whether an equation or a congruence holds at a point.
pub fn holds(claim: &Claim, values: &Values) -> Outcome<bool> {
    let n = claim.modulus.as_ref().map(|n| Scope::default().integer(n)).transpose()?;
    if claim.relation == Relation::Congruent && n.is_none() {
        return Err(Unknowable::Unread);
    }
    vanishes(&difference(&claim.left, &claim.right), values, n.as_ref())
}

impl System {
    /// `None` unless the headline names its unknowns, or has them in a column. A modulus counts for those before it.
    pub fn of(headline: &Line) -> Option<Self> {
        let mut equations = Vec::new();
        let mut has_column = false;
        let mut modulus = None;
        for chain in headline.formulas.iter().rev().filter_map(|tex| parse(tex, &[])) {
            modulus = chain.modulus.as_ref().and_then(|n| Scope::default().integer(n).ok()).or(modulus);
            if let [Relation::Equal | Relation::Congruent] = chain.relations[..] {
                let [left, right] = [0, 1].map(|side| &chain.sides[side][0]);
                has_column |=
                    matches!(right, Expr::Matrix(_)) && modulus.is_some() && left.as_name().is_none();
                equations.extend(differences(left, right).into_iter().rev().map(|it| (it, modulus.clone())));
            }
        }
        equations.reverse();
        let unknowns: BTreeSet<String> =
            equations.iter().flat_map(|(it, _)| it.names()).map(str::to_owned).collect();
        let names_them = [" in §", " in integers"].iter().any(|words| headline.words.contains(words));
        let is_of_ring = headline.written().contains("mathbb");
        ((has_column || names_them && !is_of_ring) && !unknowns.is_empty())
            .then(|| Self { unknowns: unknowns.into_iter().collect(), equations })
    }

    /// The least common multiple of the moduli. `None` in integers.
    pub fn modulus(&self) -> Option<BigInt> {
        self.equations.iter().try_fold(BigInt::one(), |all, (_, n)| Some(all.lcm(n.as_ref()?)))
    }

    /// Whether a point solves them all, as far as q can tell.
    pub fn has(&self, point: &Values, q: Option<&BigInt>) -> Outcome<bool> {
        for (difference, n) in &self.equations {
            let n = n.iter().chain(q).cloned().reduce(|n, q| n.gcd(&q));
            if !vanishes(difference, point, n.as_ref())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a linear form is a combination of the equations, over the rationals. `None` unless all are linear.
    pub fn spans(&self, form: &Expr) -> Option<bool> {
        let mut basis: Vec<Vec<BigRational>> = Vec::new();
        let mut is_new = false;
        for expr in self.equations.iter().map(|(difference, _)| difference).chain([form]) {
            let mut row = self.as_linear(expr)?;
            for known in &basis {
                let pivot = known.iter().position(|c| !c.is_zero())?;
                let times = &row[pivot] / &known[pivot];
                row.iter_mut().zip(known).for_each(|(own, its)| *own -= &times * its);
            }
            is_new = row.iter().any(|c| !c.is_zero());
            basis.extend(is_new.then_some(row));
        }
        Some(!is_new)
    }

    /// The coefficients and then the constant, if one further point bears them out.
    fn as_linear(&self, expr: &Expr) -> Option<Vec<BigRational>> {
        let value = |coordinate: &dyn Fn(usize) -> usize| {
            let point = self.unknowns.iter().zip(0..).map(|(name, i)| (name.clone(), coordinate(i).into()));
            scope_of(&point.collect()).value(expr).ok()?.number().ok()
        };
        let constant = value(&|_| 0)?;
        let slope = |axis: usize| Some(value(&|i| usize::from(i == axis))? - &constant);
        let slopes: Vec<BigRational> = (0..self.unknowns.len()).map(slope).collect::<Option<_>>()?;
        let far = |i: usize| 7 + i * i * 4;
        let expected: BigRational = slopes.iter().zip(0..).map(|(c, i)| c * BigInt::from(far(i))).sum();
        (value(&far)? == expected + &constant).then(|| [slopes, vec![constant]].concat())
    }

    /// It takes one prime factor of q after another, and tries every way to extend the solutions so far.
    pub fn solutions(&self, q: &BigInt) -> Outcome<Vec<Values>> {
        let mut found =
            vec![self.unknowns.iter().map(|name| (name.clone(), BigInt::ZERO)).collect::<Values>()];
        let mut reached = BigInt::one();
        while reached < *q {
            let p = (2..MOST_POINTS)
                .find(|&p| (q / &reached).is_multiple_of(&p.into()))
                .ok_or(Unknowable::Unread)?;
            for name in &self.unknowns {
                if found.len() * p > MOST_POINTS {
                    return Err(Unknowable::Unread);
                }
                let extended = |point: &Values, digit: usize| {
                    let mut longer = point.clone();
                    longer.insert(name.clone(), &point[name] + &reached * digit);
                    longer
                };
                found =
                    found.iter().flat_map(|point| (0..p).map(move |digit| extended(point, digit))).collect();
            }
            reached *= p;
            let verdicts =
                found.iter().map(|point| self.has(point, Some(&reached))).collect::<Outcome<Vec<_>>>()?;
            found = found
                .into_iter()
                .zip(verdicts)
                .filter_map(|(point, solves)| solves.then_some(point))
                .collect();
        }
        Ok(found)
    }
}
