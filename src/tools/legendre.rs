//! `legendre?a=…&n=…`, where either may be left out.

use super::checked::WorkedAnswer;
use super::{Packing, Reply, decimals, field};
use crate::catalog::Tool;
use crate::document::texts;
use crate::explain::View;
use crate::explain::pages::asked::{Judge, Judgement};
use crate::explain::pages::legendre::{Evaluated, primes::PrimeClasses, squares::Squares};
use crate::explain::shared::worked::Worked;
use crate::input::question::Statement;
use crate::input::{Field, Offer, Refusal, excerpt, with_commas};
use crate::limits;
use crate::link::Link;
use crate::math::arith::{factorise, primality};
use crate::math::poly::Poly;
use crate::math::residues::{Symbol, squares};
use crate::math::roots::Reciprocity;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use serde_json::{Value, json};

/// A longer composite is not factored just to say more of its symbol.
const FACTORED_BITS: u64 = 64;

enum Found {
    Symbol(Evaluated),
    Squares(Squares),
    Primes(PrimeClasses),
}

pub fn answer<P: Packing>(link: &Link) -> Reply {
    let (a, n) = (field(link, "a"), field(link, "n"));
    Ok(P::pack(match (a.is_blank(), n.is_blank()) {
        (true, true) => return Err(a.refuse_all("Give an upper number, a lower number, or both.")),
        (true, false) => Found::Squares(listed(n)?),
        (false, true) => Found::Primes(classes(a)?),
        (false, false) => Found::Symbol(symbol(a, n)?),
    }))
}

fn symbol(a: Field, n: Field) -> Result<Evaluated, Refusal> {
    let (top, bottom) = (a.integer()?, n.integer()?);
    if bottom.bits() > limits::PRIME_BITS {
        return Err(n.refuse_all(format!(
            "The lower number may have up to {} bits.",
            with_commas(limits::PRIME_BITS)
        )));
    }
    let Some(mut symbol) = Evaluated::of(top.clone(), bottom.clone()) else {
        let congruence = Tool::Solve.link().with("f", format!("x^2={top}")).with("mod", &bottom);
        let offer =
            || Offer::of(format!("Solve x^2 ≡ {} (mod {})", excerpt(&top), excerpt(&bottom)), &congruence);
        let refusal =
            n.refuse_all("The lower number of a Legendre or Jacobi symbol must be odd and positive.");
        return Err(Refusal { offers: Vec::from_iter(bottom.is_positive().then(offer)), ..refusal });
    };
    let is_factored = !symbol.jacobi.is_legendre() && bottom.bits() <= FACTORED_BITS;
    let primes = || factorise(&[(bottom.clone(), 1)], limits::FACTORING_EFFORT, limits::PRIME_BITS).ok();
    symbol.primes = is_factored.then(primes).flatten();
    Ok(symbol)
}

fn listed(n: Field) -> Result<Squares, Refusal> {
    let n = n.count("To list the squares, the modulus", 2..=limits::SQUARES_MODULUS)?;
    Ok(Squares {
        n,
        is_prime: primality(&n.into()).is_some(),
        all: squares(n).into_iter().map(BigInt::from).collect(),
    })
}

fn classes(field: Field) -> Result<PrimeClasses, Refusal> {
    let a = field.integer()?;
    if a.is_zero() {
        return Err(field
            .refuse_all("0 is a multiple of every prime, so its symbol is always 0. Give another number."));
    }
    let rule = Reciprocity::of(&Poly::new(vec![-&a, BigInt::ZERO, 1.into()]));
    let Some((classes, period)) = rule.classes(limits::SYMBOL_PERIOD).zip(rule.period.to_usize()) else {
        let limit = with_commas(limits::SYMBOL_PERIOD);
        return Err(field.refuse_all(format!(
            "The classes of primes are listed for a modulus up to {limit}, and \
            this needs a larger one. Give a lower number."
        )));
    };
    Ok(PrimeClasses { a, core: rule.core, period, classes: classes.into_iter().map(BigInt::from).collect() })
}

impl WorkedAnswer for Found {
    fn json(&self) -> Value {
        match self {
            Self::Symbol(symbol) => json!({ "symbol": symbol.value }),
            Self::Squares(squares) => json!({ "squares": decimals(&squares.all) }),
            Self::Primes(PrimeClasses { period: 1, .. }) => {
                json!({ "primeClasses": { "modulus": "1", "residues": ["0"] } })
            }
            Self::Primes(PrimeClasses { period, classes, .. }) => {
                json!({ "primeClasses": { "modulus": period.to_string(), "residues": decimals(classes) } })
            }
        }
    }

    fn worked(&self, view: &View) -> Worked {
        match self {
            Self::Symbol(symbol) => symbol.worked(view),
            Self::Squares(squares) => squares.worked(view),
            Self::Primes(primes) => primes.worked(view),
        }
    }
}

impl Judge for Found {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let Self::Symbol(symbol) = self else { return None };
        let Symbol { top: a, bottom: n } = symbol.jacobi.symbol();
        match statement {
            Statement::Equals(claimed) => {
                Some(Judgement::of_value(&symbol.name(), Some(&symbol.value.into()), claimed))
            }
            Statement::Solvable if symbol.jacobi.is_legendre() => {
                let wordings = texts!(["#a is a square mod #n", "#a is not a square mod #n"], a, n);
                Some(Judgement { holds: symbol.value >= 0, wordings })
            }
            _ => None,
        }
    }
}
