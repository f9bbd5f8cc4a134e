//! `solve`: one congruence, which may be of a high power, or a system.

use super::answer::Whole;
use super::checked::with_check;
use super::solve::{self, advice, prime_powers, refuse_modulus};
use super::{Answer, Numerals, Packing, Reply, field, programs};
use crate::catalog::worked::CHECK;
use crate::document::texts;
use crate::explain::pages::asked::{Facts, Judge, Judgement};
use crate::explain::pages::solve::{self as pages, check::Marker, counted::Counted, system::SystemPage};
use crate::explain::{Explained, View};
use crate::input::question::Statement;
use crate::input::{Congruence, Difference, Fault, Refusal, excerpt, read_congruences, with_commas};
use crate::limits;
use crate::link::Link;
use crate::math::arith::{decimal, gcd, inverse};
use crate::math::congruence::{Solutions, System, Wrong};
use crate::math::poly::{Sparse, SparseLimits, TooLarge};
use crate::math::residues::LocalCount;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use serde_json::{Value, json};

const SPARSE: SparseLimits = SparseLimits {
    degree: limits::DEGREE,
    roots: limits::SPARSE_ROOTS,
    trials: limits::SPARSE_TRIALS,
    effort: limits::REPEATED_FACTOR_EFFORT,
};

enum Found {
    One(Solutions),
    Several(System),
}

struct Congruences {
    reads: Vec<Congruence>,
    found: Found,
}

pub fn answer<P: Packing>(link: &Link) -> Reply {
    let mut congruences = read_congruences(field(link, "f"), field(link, "mod"))?;
    if let [(read, Difference::Sparse(f))] = &congruences[..]
        && let Some((e, c)) = as_unit_power(f, &read.modulus.value)
    {
        let primes = prime_powers(&read.modulus.factors)
            .map_err(|cause| refuse_modulus(read, link, advice(&cause)))?;
        let solved = Solutions::solve_sparse(f, primes.clone(), SPARSE);
        let read = congruences.remove(0).0;
        return Ok(match solved {
            Ok(solutions) => P::pack(Congruences { reads: vec![read], found: Found::One(solutions) }),
            Err(_) => {
                let locals = primes.iter().map(|prime| LocalCount::of(&e, &c, prime)).collect();
                P::pack(Counted { read, e, c, locals })
            }
        });
    }
    let mut reads = Vec::new();
    let mut each = Vec::new();
    for (read, difference) in congruences {
        each.push(solutions(&read, difference, link)?);
        reads.push(read);
    }
    let found = if each.len() == 1 { Found::One(each.remove(0)) } else { Found::Several(System::of(each)) };
    Ok(P::pack(Congruences { reads, found }))
}

/// That of a link with no question in it, marked as `asked` says. `None` where it is refused.
pub fn json(link: &Link, asked: &Link) -> Option<Value> {
    answer::<Whole>(link).ok()?.marked_json(asked).ok()
}

/// e and c, where f ≡ 0 means x^e ≡ c for a unit c.
fn as_unit_power(f: &Sparse, n: &BigInt) -> Option<(BigInt, BigInt)> {
    let [constant, top] = f.terms() else { return None };
    let is_unit = constant.exponent.is_zero() && gcd(&(&constant.coefficient * &top.coefficient), n).is_one();
    let c = || (-&constant.coefficient * inverse(&top.coefficient.mod_floor(n), n)).mod_floor(n);
    is_unit.then(|| (top.exponent.clone(), c()))
}

fn solutions(read: &Congruence, difference: Difference, link: &Link) -> Result<Solutions, Refusal> {
    let unsplit = |cause| refuse_modulus(read, link, advice(&cause));
    let f = match difference {
        Difference::Dense(f) => return solve::solutions(f, &read.modulus.factors).map_err(unsplit),
        Difference::Sparse(f) => f,
    };
    Solutions::solve_sparse(&f, prime_powers(&read.modulus.factors).map_err(unsplit)?, SPARSE).map_err(
        |(p, cause)| {
            let p = excerpt(p);
            let message = match cause {
                TooLarge::Degree(degree) => format!(
                    "Mod {p}, Fermat’s little theorem and a substitution lower the degree only to {}. That \
                     is above the limit of {}, and this prime is too large to try every residue.",
                    excerpt(with_commas(degree)),
                    with_commas(SPARSE.degree)
                ),
                TooLarge::Roots(count) => format!(
                    "Mod {p} this has at least {} roots. Each has to be lifted, and the limit is {}.",
                    excerpt(with_commas(count)),
                    with_commas(SPARSE.roots)
                ),
            };
            let span = read.right.as_ref().map_or(read.left.span, |right| read.left.span.to(right.span));
            field(link, "f").refuse(Fault::new(span, message))
        },
    )
}

impl Congruences {
    fn marker(&self) -> &dyn Marker {
        match &self.found {
            Found::One(solutions) => solutions,
            Found::Several(system) => system,
        }
    }
}

impl Answer for Congruences {
    fn json(&self) -> Value {
        let all = self.marker().set();
        let numerals = &mut Numerals::default();
        let mut answer = solve::set_json(all, numerals);
        match &self.found {
            Found::One(one) => {
                answer["primes"] = one.locals.iter().map(|local| solve::prime_json(local, numerals)).collect()
            }
            Found::Several(_) => answer["modulus"] = json!(numerals.write(&all.n)),
        }
        if let Found::One(one) = &self.found
            && let Some(value) = pages::value(&self.reads[0], one)
        {
            answer["value"] = json!(decimal(&value));
        }
        answer
    }

    fn marked_json(&self, link: &Link) -> Result<Value, Refusal> {
        let marker = self.marker();
        let mut answer = self.json();
        let typed = field(link, CHECK.declaration.name);
        if !typed.is_blank() {
            let (_, marking) = pages::check::mark(marker, typed.text).map_err(|fault| typed.refuse(fault))?;
            let write = |wrong: &Wrong| {
                let modulus = marker.set().parts[wrong.prime].base.power(wrong.level);
                json!({ "x": wrong.x.to_string(), "modulus": modulus.to_string() })
            };
            answer["check"] = json!({
                "right": marking.is_right(),
                "wrong": marking.wrong.iter().map(write).collect::<Value>(),
                "missing": marking.missing.to_string(),
            });
        }
        Ok(answer)
    }

    fn explain(&self, view: &View) -> Explained {
        match &self.found {
            Found::One(solutions) => pages::page(&self.reads[0], solutions, view),
            Found::Several(system) => SystemPage { reads: &self.reads, system }.page(view),
        }
    }

    fn facts(&self) -> Facts<'_> {
        Facts::Residues { set: self.marker().set(), letter: self.reads[0].letter }
    }

    fn file(&self, name: &str, _link: &Link) -> Option<String> {
        let each = match &self.found {
            Found::One(solutions) => std::slice::from_ref(solutions),
            Found::Several(system) => &system.each,
        };
        programs::line(name.strip_prefix("problem.")?, each, self.marker().set())
    }
}

impl Answer for Counted {
    fn json(&self) -> Value {
        json!({ "count": decimal(&self.count()) })
    }

    fn marked_json(&self, link: &Link) -> Result<Value, Refusal> {
        Ok(with_check(self.json(), link, |_| self.worked()))
    }

    fn explain(&self, view: &View) -> Explained {
        self.worked().page(view)
    }

    fn facts(&self) -> Facts<'_> {
        Facts::Judged(self)
    }
}

impl Judge for Counted {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let wordings = texts!(
            ["there is a solution mod #n", "there is no solution mod #n"],
            n = self.read.modulus.value
        );
        (*statement == Statement::Solvable).then(|| Judgement { holds: !self.count().is_zero(), wordings })
    }
}
