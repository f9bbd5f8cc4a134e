//! The factors mod a small prime as a pencil finds them: the roots, and then trial division.

use super::Notation;
use crate::document::{Formula, Text, terms, text};
use crate::explain::shared::notation::{commas, number, raised};
use crate::math::arith::Base;
use crate::math::linear::tuples_below;
use crate::math::poly::{Factor, Poly};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

const LARGEST_PRIME: usize = 13;
const HIGHEST_DEGREE: usize = 8;
/// Nobody would divide by more polynomials of one degree.
const MOST_DIVISORS: usize = 10;

fn has_root(g: &Poly, base: &Base, p: usize) -> bool {
    (0..p).any(|x| g.value_mod(&x.into(), base, 1).is_zero())
}

/// The monic irreducible polynomials of degree 2 or 3, which are those with no root. `None` where they are too many.
fn divisors(degree: usize, base: &Base, p: usize) -> Option<Vec<Poly>> {
    (degree <= 3 && (p.pow(u32::try_from(degree).ok()?) - p) / degree <= MOST_DIVISORS).then_some(())?;
    let monic = |lower: Vec<BigInt>| Poly::new(lower.into_iter().rev().chain([1.into()]).collect());
    let all = tuples_below(&vec![p.into(); degree]).into_iter().map(monic);
    Some(all.filter(|g| !has_root(g, base, p)).collect())
}

/// `name` is that of the monic polynomial that is factored. `None` where this is no work for a pencil.
pub fn working(notation: Notation, name: char) -> Option<Vec<Text>> {
    let (found, base) = (notation.found, &notation.found.base);
    let p = base.p().to_usize().filter(|&p| p <= LARGEST_PRIME)?;
    let f = found.scaled.map(|c| base.reduce(c, 1));
    (1..=HIGHEST_DEGREE).contains(&f.degree()).then_some(())?;
    // Mod p itself it is the factors that repeat, and above that their bases.
    let with_repeats = |(power, factor): (&Factor, &Factor)| Factor {
        poly: power.poly.clone(),
        multiplicity: power.multiplicity * factor.multiplicity,
    };
    let irreducibles: Vec<Factor> = found.powers.iter().zip(&found.factors).map(with_repeats).collect();
    let write = |g: &Poly| notation.at_level(g, 1);
    let of_degree = |degree: usize| irreducibles.iter().filter(move |it| it.poly.degree() == degree);
    // The product of the factors above some degree.
    let rest = |degree: usize| {
        let higher = irreducibles.iter().filter(|it| it.poly.degree() > degree);
        let product = higher.fold(Poly::constant(1.into()), |all, it| &all * &it.poly.pow(it.multiplicity));
        product.map(|c| base.reduce(c, 1))
    };
    let split = |degree: usize| {
        let known = irreducibles.iter().filter(|it| it.poly.degree() <= degree);
        let power = |it: &Factor| {
            let is_x = it.poly.terms().count() == 1;
            raised(if is_x { write(&it.poly) } else { write(&it.poly).bracketed() }, it.multiplicity)
        };
        let left = Some(rest(degree)).filter(|left| left.degree() > 0).map(|left| write(&left).bracketed());
        text!(
            "$#name ≡ #product (mod #p)$",
            name,
            p,
            product = Formula::join(known.map(power).chain(left), &[])
        )
    };
    let value =
        |x: usize| text!("$#name(#x) ≡ #value$", name, x, value = base.reduce(&f.value(&x.into()), 1));
    let roots = of_degree(1).map(|it| base.reduce(&-it.poly.coefficient(0), 1));
    let mut said = vec![
        text!("Look for roots mod #p first: #values.", p, values = Text::list((0..p).map(value), "and")),
        text!(
            if of_degree(1).next().is_none() {
                "There is none, so no factor has degree $1$."
            } else {
                "Each root $r$ gives a factor $x − r$. Divide by it as often as it goes, for $r ≡ #roots (mod #p)$. \
                 Then #split."
            },
            p,
            roots = commas(roots.map(|root| number(&root))),
            split = split(1)
        ),
    ];
    let mut tried = 1;
    while rest(tried).degree() >= 2 * (tried + 1) {
        tried += 1;
        let terms = terms!(tried, p, all = commas(divisors(tried, base, p)?.iter().map(write)));
        said.push(text!(
            if of_degree(tried).next().is_none() {
                "Try dividing by each monic polynomial of degree #tried with no root mod #p: $#all$. None of them goes."
            } else {
                "Try dividing by each monic polynomial of degree #tried with no root mod #p: $#all$. That gives #split."
            },
            split = split(tried),
            ..terms
        ));
    }
    let left = Some(rest(tried)).filter(|left| left.degree() > 0);
    said.extend(left.map(|left| {
        text!(
            "If $#left$ split, one part would have at most half its degree. We have ruled those out, so it is \
             irreducible mod #p.",
            left = write(&left),
            p
        )
    }));
    Some(said)
}
