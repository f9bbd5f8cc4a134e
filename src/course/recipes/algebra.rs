//! Matrices, factors and codes.

use super::several::{determinant, square_matrix};
use super::{SmallPoly, first};
use crate::catalog::Dice;
use crate::catalog::matrix::{INVERSE_METHOD, InverseMethod};
use crate::course::Level;
use crate::link::Link;
use num_integer::Integer;

fn written(rows: &[Vec<i32>]) -> String {
    let row = |row: &Vec<i32>| row.iter().map(i32::to_string).collect::<Vec<_>>().join(" ");
    rows.iter().map(row).collect::<Vec<_>>().join("; ")
}

/// By the determinant, then by lifting, and then three rows by row operations.
pub fn modular(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([&[7, 10, 11, 13, 26, 26][..], &[8, 9, 25, 27, 49], &[5, 7, 11]]));
    let rows = first(|| {
        let rows = square_matrix(dice, level.of([2, 2, 3]), level.of([1, 1, 0]), (n - 1).min(9));
        Some(rows).filter(|rows| determinant(rows).gcd(&n) == 1 && determinant(rows).abs() > 1)
    });
    let method = level.of([InverseMethod::Determinant, InverseMethod::Lifting, InverseMethod::Rows]);
    Link::change("a", written(&rows)).with("mod", n).and(INVERSE_METHOD.to(method))
}

/// A system in two unknowns, then an inverse, and then a system in three.
pub fn dixon(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(&[5, 7]);
    let size = level.of([2, 2, 3]);
    let rows = first(|| {
        let rows = square_matrix(dice, size, level.of([1, -3, -1]), level.of([4, 4, 2]));
        Some(rows).filter(|rows| determinant(rows) % p != 0 && determinant(rows).abs() > 1)
    });
    let link = Link::change("a", written(&rows)).with("p", p);
    if level == Level::Second {
        return link;
    }
    let b: Vec<Vec<i32>> = (0..size).map(|_| vec![dice.between(1, 3)]).collect();
    link.with("op", "solve").with("b", written(&b))
}

/// For a monic f of degree at most 4, with small coefficients. Such a one would leave nothing to lift.
fn splits_in_integers(f: &SmallPoly) -> bool {
    const SIZE: i32 = 14;
    let is_factor = |g: &[i32]| {
        let mut rest = f.0.clone();
        while rest.len() > g.len() {
            let (top, start) = (rest.pop().unwrap_or_default(), rest.len() - g.len());
            rest[start..].iter_mut().zip(g).for_each(|(c, own)| *c -= top * own);
        }
        rest.iter().all(|c| *c == 0)
    };
    let mut constants = (-SIZE..=SIZE).filter(|&c| c != 0 && f.0[0] % c == 0);
    constants.any(|c| is_factor(&[c]) || (f.0.len() > 4 && (-SIZE..=SIZE).any(|b| is_factor(&[c, b]))))
}

/// Two coprime irreducible factors mod p, with multiples of p added. Their degrees are 1 and 1, 1 and 2, or 2 and 2.
pub fn factors(dice: &mut Dice, level: Level) -> Link {
    let (p, k): (i32, u32) = dice.pick(level.of([
        &[(3, 2), (5, 2), (7, 2)],
        &[(2, 3), (3, 2), (3, 3)],
        &[(3, 2), (3, 3), (5, 2)],
    ]));
    let [g, h] = first(|| {
        let [g, h] = level.of([[1, 1], [1, 2], [2, 2]]).map(|degree: usize| {
            first(|| {
                let factor = SmallPoly((0..degree).map(|_| dice.between(0, p - 1)).chain([1]).collect());
                Some(factor).filter(|factor| degree == 1 || factor.roots(p).is_empty())
            })
        });
        (g.0 != h.0).then_some([g, h])
    });
    let f = first(|| {
        let mut f = g.times(&h);
        let degree = f.0.len() - 1;
        f.0[..degree].iter_mut().for_each(|c| *c = *c % p + p * dice.between(-1, 1));
        Some(f).filter(|f| f.0[0] != 0 && !splits_in_integers(f))
    });
    Link::change("f", f.terms_from(0)).with("mod", p.pow(k))
}

pub fn lengths(dice: &mut Dice, level: Level) -> Link {
    let r = dice.between(level.of([1, 2, 4]), level.of([2, 3, 6]));
    Link::change("r", r).with("bits", dice.between(level.of([4, 7, 6]), level.of([6, 10, 9])))
}
