//! Factorials: 0 once the modulus divides them, by Wilson's theorem just below a prime, and else multiplied out.

use super::{Reducer, Way};
use crate::input::magnitude::Magnitude;
use crate::input::{Expr, Fault, with_commas};
use crate::limits;
use crate::math::arith::product;
use crate::math::congruence::Class;
use crate::math::residues::{Units, Wilson, factorial_mod, first_vanishing_factorial};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// A person knows the factorials up to this one.
const KNOWN: usize = 6;
/// Up to this one, multiplying is less work than joining several primes.
const MULTIPLIED: usize = 10;

impl Reducer {
    pub(super) fn factorial(&mut self, whole: &Expr, count: &Expr, n: &BigInt) -> Result<BigInt, Fault> {
        let size = Magnitude::of(count, "A factorial")?;
        let count = match size {
            _ if size.is_negative() => {
                return Err(Fault::new(whole.span, "A negative number has no factorial."));
            }
            Magnitude::Exact(count) if count <= KNOWN.into() => {
                let exact = product((1..=count.to_usize().unwrap_or(0)).map(BigInt::from));
                return Ok(self.divided(whole, exact, n));
            }
            _ if size.reaches(n) => return Ok(self.note(whole, n, BigInt::ZERO, Way::Vanishes(n.clone()))),
            Magnitude::Exact(count) => count,
            Magnitude::Vast { .. } => return Err(too_many_factors(whole)),
        };
        match self.units(n, count > limits::FACTORIAL_FACTORS.into()) {
            Ok(units) => self.by_primes(whole, &count, units),
            Err(_) => self.multiplied(whole, &count, n),
        }
    }

    fn by_primes(&mut self, whole: &Expr, count: &BigInt, units: Units) -> Result<BigInt, Fault> {
        let n = &units.n.clone();
        let first = units.primes.iter().map(first_vanishing_factorial).max().unwrap_or_default();
        // Each prime must then have a shortcut of its own.
        let is_split = |count: &BigInt| {
            let is_short =
                |prime| first_vanishing_factorial(prime) <= *count || (prime.k == 1 && prime.p < count * 2);
            *count > MULTIPLIED.into() && units.primes.iter().all(is_short)
        };
        match &units.primes[..] {
            _ if first <= *count => Ok(self.note(whole, n, BigInt::ZERO, Way::Vanishes(first))),
            [prime] if prime.k == 1 && *n < count * 2 => {
                let wilson = Wilson::of(self.factors(whole, &(n - 1 - count), n)?, n);
                Ok(self.note(whole, n, wilson.value.clone(), Way::Wilson(prime.clone(), wilson)))
            }
            [_, _, ..] if is_split(count) => {
                self.note(whole, n, BigInt::ZERO, Way::Split(units.clone()));
                let mut so_far: Option<Class> = None;
                for prime in units.primes {
                    let part = Units::of(vec![prime]);
                    let class =
                        Class { modulus: part.n.clone(), residue: self.by_primes(whole, count, part)? };
                    so_far = Some(match so_far {
                        Some(earlier) => self.joined(whole, earlier, class),
                        None => class,
                    });
                }
                Ok(so_far.map(|class| class.residue).unwrap_or_default())
            }
            _ => self.multiplied(whole, count, n),
        }
    }

    fn multiplied(&mut self, whole: &Expr, count: &BigInt, n: &BigInt) -> Result<BigInt, Fault> {
        let count = self.factors(whole, count, n)?;
        Ok(self.note(whole, n, factorial_mod(count, n), Way::Multiplied(count)))
    }

    /// Pays for multiplying so many short factors.
    fn factors(&mut self, whole: &Expr, count: &BigInt, n: &BigInt) -> Result<usize, Fault> {
        let count = count.to_usize().filter(|&count| count <= limits::FACTORIAL_FACTORS);
        let count = count.ok_or_else(|| too_many_factors(whole))?;
        self.pay(count as u64, &limits::FACTORIAL_FACTORS.into(), whole.span)?;
        self.pay(count as u64 / 1024, n, whole.span).map(|()| count)
    }
}

fn too_many_factors(whole: &Expr) -> Fault {
    let limit = with_commas(limits::FACTORIAL_FACTORS);
    Fault::new(
        whole.span,
        format!("This needs more than the limit of {limit} factors, even with Wilson’s theorem."),
    )
}
