//! The value of an expression, and the truth of a claim.

use crate::poly::Poly;
use crate::scope::Scope;
use crate::syntax::{Claim, Expr, Operator, Relation};
use crate::units;
use crate::value::{INFINITE, Outcome, Unknowable, Value, is_multiple};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

/// No more residues are tried at once.
const MOST_RESIDUES: u32 = 2500;
const LARGE_PRIME: u64 = 18_446_744_073_709_551_557;
const MOST_FACTORS: u32 = 5000;

impl Scope {
    pub fn value(&self, expr: &Expr) -> Outcome {
        self.value_mod(expr, None)
    }

    pub fn integer(&self, expr: &Expr) -> Outcome<BigInt> {
        self.value(expr)?.integer()
    }

    /// Exact, except that a power too large for that is only congruent to its value.
    fn value_mod(&self, expr: &Expr, modulus: Option<&BigInt>) -> Outcome {
        match expr {
            Expr::Number(n) => Ok(n.clone().into()),
            Expr::Digits(digits) => digits.value(self.base.as_ref().ok_or(Unknowable::Unread)?),
            Expr::Name(name) => self.values.get(name).cloned().ok_or(Unknowable::Unread),
            Expr::Call { name, primes, argument } => {
                let function = self.values.get(name).ok_or(Unknowable::Unread)?.poly()?.clone();
                let function = (0..*primes).fold(function, |function, _| function.derivative());
                let argument = self.value(argument)?;
                let argument = argument.poly()?;
                exact_or_reduced(modulus, |modulus| function.at(argument, modulus))
            }
            Expr::Apply(operator, operands) => self.apply(*operator, operands, modulus),
            Expr::Matrix(rows) => {
                let row = |row: &Vec<Expr>| row.iter().map(|entry| self.value(entry)?.number()).collect();
                rows.iter().map(row).collect::<Outcome<_>>().map(Value::Matrix)
            }
            Expr::Unreadable => Err(Unknowable::Unread),
        }
    }

    fn apply(&self, operator: Operator, operands: &[Expr], modulus: Option<&BigInt>) -> Outcome {
        let keeps_congruence = matches!(operator, Operator::Add | Operator::Negate | Operator::Multiply);
        let operand = |expr| self.value_mod(expr, modulus.filter(|_| keeps_congruence));
        let values = operands.iter().map(operand).collect::<Outcome<Vec<Value>>>()?;
        let base = || self.base.clone().ok_or(Unknowable::Unread);
        Ok(match (operator, &values[..]) {
            (Operator::Add, [a, b]) => a.plus(b)?,
            (Operator::Negate, [a]) => a.scaled(&-BigRational::one()),
            (Operator::Multiply, [a, b]) => a.times(b)?,
            (Operator::Divide, [a, b]) => a.times(&b.inverse()?)?,
            (Operator::Power, [a, b]) => power(a, &b.integer()?, modulus)?,
            (Operator::Factorial, [a]) => {
                (1..=small(&a.integer()?, MOST_FACTORS)?).product::<BigInt>().into()
            }
            (Operator::Ceiling, [a]) => a.number()?.ceil().into(),
            (Operator::Determinant, [Value::Matrix(rows)]) => determinant(rows).into(),
            (Operator::Gcd, all) => {
                all.iter().try_fold(BigInt::ZERO, |gcd, next| Ok(gcd.gcd(&next.integer()?)))?.into()
            }
            (Operator::Lcm, all) => {
                all.iter().try_fold(BigInt::one(), |lcm, next| Ok(lcm.lcm(&next.integer()?)))?.into()
            }
            (Operator::Max, [a, b]) => a.number()?.max(b.number()?).into(),
            (Operator::Valuation, [a]) => BigInt::from(valuation(&a.number()?, &base()?)?).into(),
            (Operator::Valuation, [a, p]) => BigInt::from(valuation(&a.number()?, &p.integer()?)?).into(),
            (Operator::Size, [a, _]) if a.number()?.is_zero() => a.clone(),
            (Operator::Size, [a, p]) => {
                Pow::pow(p.number()?, -valuation(&a.number()?, &p.integer()?)?).into()
            }
            (Operator::Legendre, [a, p]) => units::symbol(&a.integer()?, &p.integer()?)?.into(),
            (Operator::Totient, [n]) => units::totient(&n.integer()?)?.into(),
            (Operator::Order, [a, n]) => units::order(&a.integer()?, &n.integer()?)?.into(),
            (Operator::Index, [a, g]) => {
                units::index(&a.integer()?, &g.integer()?, self.modulus.as_ref().ok_or(Unknowable::Unread)?)?
                    .into()
            }
            (Operator::Remainder, [step]) => {
                Value::Near { centre: BigRational::zero(), step: step.number()? }
            }
            (Operator::Roots, [n]) => {
                let f = self.values.get("f").ok_or(Unknowable::Unread)?.poly()?;
                common_roots(&[(f.cleared(), n.integer()?)], &n.integer()?)?
            }
            (Operator::Solutions, [n]) => {
                let each = self
                    .problems
                    .iter()
                    .map(|problem| Some((problem.poly.cleared(), problem.modulus.clone()?)));
                common_roots(&each.collect::<Option<Vec<_>>>().ok_or(Unknowable::Unread)?, &n.integer()?)?
            }
            _ => return Err(Unknowable::Unread),
        })
    }

    /// Polynomials and matrices are congruent if their coefficients are.
    pub fn holds(&self, claim: &Claim) -> Outcome<bool> {
        let modulo = |relation, left: &Expr, right: &Expr, modulus| {
            self.holds_as_written(&Claim {
                left: left.clone(),
                relation,
                right: right.clone(),
                modulus: Some(modulus),
            })
        };
        let Claim { left, relation, right, .. } = claim;
        let zero = Expr::Number(BigInt::ZERO);
        // Numbers that are too long to form can still be compared by their residues.
        match (self.holds_as_written(claim), relation) {
            (Err(Unknowable::Unread), Relation::Equal) => {
                modulo(Relation::Congruent, left, right, Expr::Number(LARGE_PRIME.into()))
            }
            (Err(Unknowable::Unread), Relation::Divides) => {
                modulo(Relation::Congruent, right, &zero, left.clone())
            }
            (Err(Unknowable::Unread), Relation::DoesNotDivide) => {
                modulo(Relation::Incongruent, right, &zero, left.clone())
            }
            (outcome, _) => outcome,
        }
    }

    fn holds_as_written(&self, Claim { left, relation, right, modulus }: &Claim) -> Outcome<bool> {
        let modulus = modulus.as_ref().map(|n| self.integer(n)).transpose()?.map(|n| n.abs());
        let left = self.value_mod(left, modulus.as_ref())?;
        let right = self.value_mod(right, modulus.as_ref())?;
        let divides = |n: &BigInt, x: &Value| Ok(x.numbers()?.into_iter().all(|x| is_multiple(x, n)));
        let congruent = || divides(modulus.as_ref().ok_or(Unknowable::Unread)?, &left.minus(&right)?);
        let left_divides = || match left.integer() {
            Ok(n) => divides(&n, &right),
            Err(_) => Ok(left.poly()?.divides(right.poly()?)),
        };
        Ok(match relation {
            Relation::Equal => left.equals(&right, self.base.as_ref())?,
            Relation::Unequal => !left.equals(&right, self.base.as_ref())?,
            Relation::Congruent => congruent()?,
            Relation::Incongruent => !congruent()?,
            Relation::Less => left.number()? < right.number()?,
            Relation::AtMost => left.number()? <= right.number()?,
            Relation::Greater => left.number()? > right.number()?,
            Relation::AtLeast => left.number()? >= right.number()?,
            Relation::Divides => left_divides()?,
            Relation::DoesNotDivide => !left_divides()?,
        })
    }
}

fn exact_or_reduced(modulus: Option<&BigInt>, work: impl Fn(Option<&BigInt>) -> Option<Poly>) -> Outcome {
    work(None).or_else(|| work(Some(modulus?))).map(Value::Poly).ok_or(Unknowable::Unread)
}

fn power(base: &Value, exponent: &BigInt, modulus: Option<&BigInt>) -> Outcome {
    match base {
        _ if exponent.is_negative() => power(&base.inverse()?, &-exponent, modulus),
        _ if exponent.is_zero() => Ok(BigInt::one().into()),
        Value::Poly(poly) => exact_or_reduced(modulus, |modulus| poly.power(exponent, modulus)),
        _ => (1..small(exponent, MOST_FACTORS)?).try_fold(base.clone(), |power, _| power.times(base)),
    }
}

/// By expansion along the first row.
fn determinant(rows: &[Vec<BigRational>]) -> BigRational {
    let Some((first, below)) = rows.split_first() else { return BigRational::one() };
    let minor = |j: usize| below.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect::<Vec<_>>();
    first
        .iter()
        .enumerate()
        .rev()
        .fold(BigRational::zero(), |rest, (j, entry)| entry * determinant(&minor(j)) - rest)
}

fn small(n: &BigInt, most: u32) -> Outcome<u32> {
    u32::try_from(n).ok().filter(|&n| n <= most).ok_or(Unknowable::Unread)
}

fn valuation(x: &BigRational, p: &BigInt) -> Outcome<i32> {
    if *p < 2.into() {
        return Err(Unknowable::Absurd);
    } else if x.is_zero() {
        return Ok(INFINITE);
    }
    let order = |n: &BigInt| {
        let quotients = std::iter::successors(Some(n.clone()), |n| n.is_multiple_of(p).then(|| n / p));
        quotients.skip(1).map(|_| 1).sum::<i32>()
    };
    Ok(order(x.numer()) - order(x.denom()))
}

/// How many x below n are a root of each polynomial, for its own modulus.
///
/// It takes one prime factor of n after another, and tries every way to extend the roots so far.
fn common_roots(each: &[(Poly, BigInt)], n: &BigInt) -> Outcome {
    let mut roots = vec![BigInt::ZERO];
    let mut reached = BigInt::one();
    while reached < *n {
        let rest = n / &reached;
        let p = (2..=MOST_RESIDUES).find(|p| (&rest % p).is_zero()).ok_or(Unknowable::Unread)?;
        small(&(BigInt::from(p) * roots.len()), MOST_RESIDUES)?;
        let next = &reached * p;
        let moduli: Vec<BigInt> = each.iter().map(|(_, n)| n.gcd(&next)).collect();
        let extensions = roots.iter().flat_map(|x| (0..p).map(|digit| &reached * digit + x.clone()));
        roots = extensions.filter(|x| each.iter().zip(&moduli).all(|((f, _), n)| f.has_root(x, n))).collect();
        reached = next;
    }
    Ok(BigInt::from(roots.len()).into())
}
