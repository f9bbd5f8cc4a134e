//! When two problems count as one, and when as equally hard. A link must keep its sheet, so this may not change.

use crate::catalog::Tool;
use crate::input::{Difference, Field, read_congruences};
use crate::link::Link;
use crate::math::poly::AnyPoly;
use crate::math::progress;
use crate::math::sorting::Sorted;
use crate::tools::{Session, field};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Above this modulus a congruence is only reduced, and not scaled. No generated problem comes near it.
const SCALED_MODULUS: u32 = 10_000;

/// The same for problems that are the same after reduction, whatever their method.
pub fn fingerprint(link: &Link) -> String {
    let tool = Tool::named(&link.tool).unwrap_or_default();
    let residue = |name: &str, modulus: &str| {
        let [a, n] = [name, modulus].map(|name| field(link, name).integer().ok());
        a.zip(n.filter(|n| !n.is_zero())).map(|(a, n)| a.mod_floor(&n))
    };
    let number = |name: &str| field(link, name).integer().ok();
    let reduced = match tool {
        Tool::Solve => congruences(link),
        Tool::Legendre => number("n").map(|n| format!("{n} {:?}", residue("a", "n"))),
        Tool::Order => {
            number("mod").map(|n| format!("{n} {:?} {:?}", residue("a", "mod"), residue("b", "mod")))
        }
        Tool::Roots | Tool::Perfect => None,
        _ => by_answer(link).map(|answer| format!("{:?} {:?} {answer}", number("mod"), number("p"))),
    };
    format!("{} {}", link.tool, reduced.unwrap_or_else(|| tool.problem(link).to_string()))
}

/// Each congruence reduced mod n, and times the unit that makes its coefficients least.
fn congruences(link: &Link) -> Option<String> {
    let f = field(link, "f");
    let braced = format!("{{{}}}", f.text);
    let read = read_congruences(f, field(link, "mod"))
        .or_else(|_| read_congruences(Field { text: &braced, ..f }, field(link, "mod")));
    let each = read.ok()?.into_iter().map(|(congruence, difference)| {
        let n = congruence.modulus.value;
        let terms = match &difference {
            Difference::Dense(f) => f.monomials(),
            Difference::Sparse(f) => f.monomials(),
        };
        let scaled = |unit: u32| -> Vec<(BigInt, BigInt)> {
            let each =
                terms.iter().map(|term| (term.exponent.clone(), (&term.coefficient * unit).mod_floor(&n)));
            each.filter(|(_, c)| !c.is_zero()).collect()
        };
        let last = u32::try_from(&n).ok().filter(|n| *n <= SCALED_MODULUS).unwrap_or(1);
        let units = (1..=last).filter(|unit| n.gcd(&BigInt::from(*unit)).is_one());
        format!("{n} {:?}", units.map(scaled).min())
    });
    Some(each.collect::<Vec<_>>().sorted().join(" "))
}

/// For the other tools, problems with one modulus and one answer count as one. `None` where there is no solution,
/// which says nothing of the problem.
fn by_answer(link: &Link) -> Option<String> {
    const KEYS: [&str; 9] =
        ["value", "solutions", "particular", "step", "fraction", "roots", "inverse", "solution", "factors"];
    let answer = Session::default().answer(link).ok()?.json();
    let found: Vec<String> = KEYS
        .iter()
        .map(|key| &answer[key])
        .filter(|value| !value.is_null() && value.as_array().is_none_or(|list| !list.is_empty()))
        .map(ToString::to_string)
        .collect();
    (!found.is_empty()).then(|| found.join(" "))
}

/// Of two generated problems of one kind: neither modulus is twice the other, their degrees agree, and both or neither
/// are cut short.
pub fn are_alike(one: &Link, other: &Link) -> bool {
    // Above this an exponent is lowered first, and makes no difference.
    const HIGH_DEGREE: u32 = 5;
    let degree = |link: &Link| {
        let exponents = field(link, "f").text.split("x^").skip(1);
        let value = |rest: &str| rest.split(|sign: char| !sign.is_ascii_digit()).next()?.parse::<u32>().ok();
        exponents.filter_map(value).max().map(|degree| degree.min(HIGH_DEGREE))
    };
    let [m, n] = [one, other].map(largest_modulus);
    (m == n || m.max(n) < 2 * m.min(n))
        && degree(one) == degree(other)
        && is_cut_short(one) == is_cut_short(other)
}

/// Whether it is linear and has no solution, so that its working ends at a gcd.
fn is_cut_short(link: &Link) -> bool {
    let f = field(link, "f").text;
    let is_linear = !f.is_empty() && !f.contains('^');
    is_linear
        && progress::quietly(|| Session::default().answer(link).is_ok_and(|it| it.json()["count"] == "0"))
}

/// The greatest of the moduli that a generated problem names, counting the prime of a p-adic one.
pub fn largest_modulus(link: &Link) -> u32 {
    let lower = (link.tool == Tool::Legendre.spec().id).then_some("n");
    let in_fields = ["mod", "p"].into_iter().chain(lower).filter_map(|name| link.get(name));
    let inline = field(link, "f").text.split("(mod ").skip(1).filter_map(|rest| rest.split(')').next());
    let range = field(link, "primes").text.split("..");
    let value = |written: &str| match written.split_once('^') {
        Some((p, k)) => p.parse::<u32>().ok()?.checked_pow(k.parse().ok()?),
        None => written.parse().ok(),
    };
    in_fields.chain(inline).chain(range).filter_map(value).max().unwrap_or(0)
}
