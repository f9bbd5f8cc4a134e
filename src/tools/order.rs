//! `order?a=…&mod=…&b=…`, where a and b may be left out.

use super::checked::WorkedAnswer;
use super::solve::{advice, obstacle, prime_powers};
use super::{Packing, Reply, decimals, field};
use crate::document::{formula, texts};
use crate::explain::View;
use crate::explain::pages::asked::{Judge, Judgement};
use crate::explain::pages::order::{Element, Generator, Given, Studied};
use crate::explain::shared::notation::number;
use crate::explain::shared::units_notation::order_of;
use crate::explain::shared::worked::Worked;
use crate::input::question::Statement;
use crate::input::{Field, Modulus, Reducer, Refusal, excerpt, with_commas};
use crate::limits;
use crate::link::Link;
use crate::math::arith::{Factoriser, LocalOrder, PrimePower, Unsplit, decimal, lcm};
use crate::math::residues::{Exponents, Logarithm, Units, Unsolved};
use num_bigint::BigInt;
use num_traits::One;
use serde_json::{Value, json};
use std::cell::RefCell;

pub fn answer<P: Packing>(link: &Link) -> Reply {
    let [a, b, n] = ["a", "b", "mod"].map(|name| field(link, name));
    // The first field is refused first, since it may hold a question that needs no other.
    if !a.is_blank() {
        a.constant()?;
    }
    let modulus = n.modulus()?;
    if modulus.value.bits() > limits::PRIME_BITS {
        return Err(n.refuse_all(format!(
            "Here the modulus may have up to {} bits.",
            with_commas(limits::PRIME_BITS)
        )));
    } else if a.is_blank() && !b.is_blank() {
        return Err(a.refuse_all("To solve a^x ≡ b, give the base a too."));
    }
    let given = [given(a, &modulus)?, given(b, &modulus)?];
    let units = Units::of(prime_powers(&modulus.factors).map_err(|cause| n.refuse_all(advice(&cause)))?);
    let known = RefCell::new(Vec::new());
    let studied = study(modulus, units, given, &|number| remembered(&known, number));
    Ok(P::pack(studied.map_err(|cause| n.refuse_all(message(&cause)))?))
}

fn given(field: Field, modulus: &Modulus) -> Result<Option<Given>, Refusal> {
    let read = || {
        let written = field.constant()?;
        let residue = Reducer::new(modulus).residue(&written).map_err(|fault| field.refuse(fault))?;
        Ok(Given { written, residue })
    };
    (!field.is_blank()).then(read).transpose()
}

/// The primitive roots, the order and the logarithm all need the factors of p − 1.
fn remembered(
    known: &RefCell<Vec<(BigInt, Vec<PrimePower>)>>,
    number: &BigInt,
) -> Result<Vec<PrimePower>, Unsplit> {
    if let Some((_, factors)) = known.borrow().iter().find(|(other, _)| other == number) {
        return Ok(factors.clone());
    }
    let factors = prime_powers(&[(number.clone(), 1)])?;
    known.borrow_mut().push((number.clone(), factors.clone()));
    Ok(factors)
}

fn study(
    modulus: Modulus,
    units: Units,
    [a, b]: [Option<Given>; 2],
    split: Factoriser,
) -> Result<Studied, Unsolved> {
    let unsplit = |p: &BigInt, cause| Unsolved::Unsplit(p.clone(), cause);
    let b = match a.as_ref().zip(b) {
        Some((a, b)) => {
            let found =
                Logarithm::of(&a.residue, &b.residue, &units, split, 1 << limits::SEARCHED_PRIME_BITS)?;
            Some((b, found))
        }
        None => None,
    };
    let generator = || {
        let largest = units.primes.last().map_or(2.into(), |prime| prime.p.clone());
        let factors = split(&(&largest - 1)).map_err(|cause| unsplit(&largest, cause))?;
        Ok(Generator {
            least: units.least_primitive_root(&factors),
            count: units.primitive_root_count(&factors),
            factors,
        })
    };
    let element = |given: Given| {
        let is_unit = units.has(&given.residue);
        let local = |prime: &PrimePower| {
            LocalOrder::of(&given.residue, prime, split).map_err(|cause| unsplit(&prime.p, cause))
        };
        let locals: Vec<LocalOrder> =
            units.primes.iter().filter(|_| is_unit).map(local).collect::<Result<_, _>>()?;
        let order =
            is_unit.then(|| locals.iter().fold(BigInt::one(), |all, local| lcm(&all, &local.mod_power)));
        Ok(Element { given, order, locals })
    };
    let (generator, a) = (units.is_cyclic().then(generator).transpose()?, a.map(element).transpose()?);
    Ok(Studied { modulus: modulus.written, units, generator, a, b })
}

fn message(cause: &Unsolved) -> String {
    match cause {
        Unsolved::Unsplit(p, cause) => {
            format!(
                "This needs the factors of p − 1 for the prime {}. Of those, {}",
                excerpt(p),
                obstacle(cause)
            )
        }
        Unsolved::LargeFactor(q) => format!(
            "The order of the base has the prime factor {}. A logarithm is searched for only where every such factor \
             is at most 2^{}.",
            excerpt(q),
            limits::SEARCHED_PRIME_BITS
        ),
    }
}

impl WorkedAnswer for Studied {
    fn json(&self) -> Value {
        let Self { units, generator, .. } = self;
        let least = generator.as_ref().map(|generator| decimal(&generator.least));
        let mut answer = json!({ "phi": decimal(&units.phi), "primitiveRoot": least });
        match generator {
            Some(Generator { count, .. }) if *count > limits::LISTED_RESIDUES.into() => {}
            Some(Generator { least, .. }) => {
                answer["primitiveRoots"] = decimals(&units.primitive_roots(least))
            }
            None => answer["primitiveRoots"] = json!([]),
        }
        if let Some(a) = &self.a {
            answer["order"] = json!(a.order.as_ref().map(decimal));
        }
        if let Some((_, all)) = &self.b {
            answer["log"] = match &all.found {
                Some(Exponents { least, period }) => {
                    json!({ "least": decimal(least), "period": period.as_ref().map(decimal) })
                }
                None => Value::Null,
            };
        }
        answer
    }

    fn worked(&self, view: &View) -> Worked {
        Self::worked(self, view)
    }
}

impl Judge for Studied {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let Units { n, phi, .. } = &self.units;
        let (holds, wordings) = match (statement, &self.a, &self.b) {
            (Statement::Solvable, Some(a), Some((b, all))) => (
                all.found.is_some(),
                texts!(
                    ["#b is a power of #a mod #n", "#b is no power of #a mod #n"],
                    a = a.given.name(),
                    b = b.name(),
                    n
                ),
            ),
            (Statement::Primitive, Some(a), None) => (
                a.order.as_ref() == Some(phi),
                texts!(
                    ["#a is a primitive root mod #n", "#a is not a primitive root mod #n"],
                    a = a.given.name(),
                    n
                ),
            ),
            (Statement::Solvable, None, _) => (
                self.generator.is_some(),
                texts!(["there is a primitive root mod #n", "there is no primitive root mod #n"], n),
            ),
            (Statement::Equals(claimed), Some(a), None) => {
                return Some(Judgement::of_value(
                    &order_of(&a.given.residue, number(n)),
                    a.order.as_ref(),
                    claimed,
                ));
            }
            (Statement::Equals(claimed), None, _) => {
                return Some(Judgement::of_value(&formula!("φ(#n)", n), Some(phi), claimed));
            }
            _ => return None,
        };
        Some(Judgement { holds, wordings })
    }
}
