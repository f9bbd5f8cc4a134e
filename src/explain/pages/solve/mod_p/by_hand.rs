//! The roots mod p by hand: lower the degree, take out the factors that can be seen, and solve what is left.

use super::Found;
use super::quadratic::Sheet;
use super::search::{VALUES_BESIDE_ROOTS, roots};
use crate::document::{Block, Formula, Text, formula, text};
use crate::explain::pages::solve::questions::roots_mod_p;
use crate::explain::shared::method::Fit;
use crate::explain::shared::notation::{commas, counted, number, polynomial, raised};
use crate::explain::theorems::Fermat;
use crate::math::congruence::Local;
use crate::math::poly::{Poly, Sparse};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// A person tries the numbers up to this size as roots, in a polynomial up to this degree.
const SEEN_ROOT: i8 = 5;
const DEGREE: usize = 12;
/// Beyond this size a formula for the root would only show a computer's numbers at length.
const PRIME_BITS: u64 = 128;

/// For a prime that is too large to try every residue.
pub fn by_algebra(local: &Local) -> Option<Found> {
    (*local.base.p() > VALUES_BESIDE_ROOTS.into()).then(|| by_hand(local)).flatten()
}

/// `None` unless what cannot be seen is at most a quadratic.
pub fn by_hand(local: &Local) -> Option<Found> {
    let mut sheet = sheet(local)?;
    let found = roots(local)?;
    if !found.is_empty() {
        sheet.say(text!(
            "So $f$ has #count mod #p: $#list$.",
            count = counted(&found.len().into(), "root"),
            p = local.base.p(),
            list = commas(found.iter().map(number))
        ));
    }
    let Sheet { mut blocks, mut questions, .. } = sheet;
    questions.extend(roots_mod_p(local));
    let table = blocks.iter().position(|block| matches!(block, Block::Table(_)));
    let below = blocks.split_off(table.unwrap_or(blocks.len()));
    let found = Found::new(Fit::Shortcut, Text::lines(lines(blocks)), text!("Solving by hand"));
    Some(Found { below: Some(below), questions, detail: Some(detail), ..found })
}

fn detail(local: &Local) -> Vec<Text> {
    sheet(local).map(|sheet| lines(sheet.blocks)).unwrap_or_default()
}

/// A table gives a line for each row.
fn lines(blocks: Vec<Block>) -> Vec<Text> {
    let mut lines = Vec::new();
    for block in blocks {
        match block {
            Block::Paragraph(text) => lines.push(text),
            Block::Table(table) => {
                lines.extend(table.rows.into_iter().map(|row| Text::join(row.cells, "; ")))
            }
            _ => {}
        }
    }
    lines
}

fn sheet(local: &Local) -> Option<Sheet<'_>> {
    let p = Some(local.base.p()).filter(|p| p.bits() <= PRIME_BITS)?;
    let f = Sparse::new(local.f.poly.monomials());

    let mut sheet = Sheet::new(local);
    // Mod 2 a quadratic is to stay one, so that we can say why its square cannot be completed.
    let lowering = Fermat::of(local).lowering(&f).filter(|_| f.to_dense(2).is_none());
    let g = match &lowering {
        Some(_) => f.fermat_reduced(p).map(|c| local.base.balance(c, 1)),
        None => f.map(|c| small(c, local)),
    };
    let g = g.to_dense(DEGREE).filter(|g| !g.is_zero())?;
    match lowering {
        Some(lowering) => sheet.say(lowering),
        None if f.to_dense(DEGREE).as_ref() == Some(&g) => {}
        None => {
            sheet.say(text!("Reduce the coefficients: $f(x) ≡ #g (mod #p)$.", g = polynomial(&g, 'x'), p))
        }
    }
    let (seen, rest) = seen_roots(&g, local);
    if rest.degree() > 2 {
        return None;
    } else if !seen.is_empty() {
        let each = seen.chunk_by(|a, b| a == b);
        let factor = |same: &[BigInt]| match same[0].is_zero() {
            true => raised(formula!("x"), same.len()),
            false => raised(polynomial(&Poly::new(vec![-&same[0], 1.into()]), 'x').bracketed(), same.len()),
        };
        let last = (rest != Poly::constant(1.into())).then(|| polynomial(&rest, 'x').bracketed());
        sheet.say(text!(
            "Trying small numbers shows that #list. Dividing out gives $#g ≡ #product (mod #p)$. As #p is prime, \
             a product is a multiple of #p only if one of its factors is.",
            list = Text::list(each.clone().map(|same| text!("$f(#x) ≡ 0$", x = same[0])), "and"),
            g = polynomial(&g, 'x'),
            product = Formula::join(each.map(factor).chain(last), &[]),
            p
        ));
    }
    sheet.solve(&rest, !seen.is_empty());
    Some(sheet)
}

/// A coefficient stays as it is while it is below p.
fn small(c: &BigInt, local: &Local) -> BigInt {
    if c.abs() < *local.base.p() { c.clone() } else { local.base.balance(c, 1) }
}

/// The small roots, each as often as it divides, and the quotient. A quadratic loses only the root 0.
fn seen_roots(g: &Poly, local: &Local) -> (Vec<BigInt>, Poly) {
    let p = local.base.p();
    let mut rest = g.clone();
    let mut seen = Vec::new();
    for root in (0..=2 * SEEN_ROOT)
        .map(|place| BigInt::from(if place % 2 == 1 { (place + 1) / 2 } else { -place / 2 }))
    {
        while rest.degree() > if root.is_zero() { 1 } else { 2 } {
            // Horner's scheme, whose last value is the remainder.
            let mut carried = BigInt::ZERO;
            let mut quotient = Vec::new();
            for c in rest.coefficients().iter().rev() {
                carried = small(&(&carried * &root + c), local);
                quotient.insert(0, carried.clone());
            }
            if !quotient.remove(0).is_multiple_of(p) {
                break;
            }
            rest = Poly::new(quotient);
            seen.push(root.clone());
        }
    }
    (seen, rest)
}
