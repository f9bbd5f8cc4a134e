//! `solve`: one congruence, which may be of a high power, or a system.

use super::solve::{self, advice, prime_powers, refuse_modulus};
use super::{Answer, Numerals, Packing, Reply, field, programs};
use crate::catalog::worked::CHECK;
use crate::explain::pages::asked::Facts;
use crate::explain::pages::solve::{self as pages, check::Marker, system::SystemPage};
use crate::explain::{Explained, View};
use crate::input::{Congruence, Difference, Fault, Refusal, excerpt, read_congruences, with_commas};
use crate::limits;
use crate::link::Link;
use crate::math::congruence::{Solutions, System, Wrong};
use crate::math::poly::{SparseLimits, TooLarge};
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
    let congruences = read_congruences(field(link, "f"), field(link, "mod"))?;
    let mut reads = Vec::new();
    let mut each = Vec::new();
    for (read, difference) in congruences {
        each.push(solutions(&read, difference, link)?);
        reads.push(read);
    }
    let found = if each.len() == 1 { Found::One(each.remove(0)) } else { Found::Several(System::of(each)) };
    Ok(P::pack(Congruences { reads, found }))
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
