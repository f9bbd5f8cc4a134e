//! Problems in two or three unknowns.

use super::{first, nearest, sum};
use crate::catalog::Dice;
use crate::course::Level;
use crate::link::Link;
use num_integer::Integer;

/// Euclid's algorithm run backwards, a division more at each level. Now and then the gcd does not divide c.
pub fn diophantine(dice: &mut Dice, level: Level) -> Link {
    let start = (dice.between(2, 5), 1);
    let (a, b) = (0..level.of([1, 2, 3])).fold(start, |(a, b), _| (dice.between(1, 3) * a + b, a));
    let d = dice.between(1, level.of([3, 6, 9]));
    let c = d * dice.between(1, 9) + i32::from(level != Level::First && d > 1 && dice.one_in(6));
    let (a, b) = if dice.one_in(3) { (b, a) } else { (a, b) };
    Link::change("f", format!("{}={c}", sum([(a * d, "x"), (b * d * dice.pick(&[1, 1, -1]), "y")])))
}

/// Of two or three rows.
pub(super) fn determinant(rows: &[Vec<i32>]) -> i32 {
    if rows.is_empty() {
        return 1;
    }
    let minor = |column: usize| -> Vec<Vec<i32>> {
        rows[1..].iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect()
    };
    let cofactors = (0..rows.len()).map(|column| rows[0][column] * determinant(&minor(column)));
    cofactors.zip([1, -1, 1]).map(|(term, sign)| term * sign).sum()
}

pub(super) fn square_matrix(dice: &mut Dice, size: usize, least: i32, most: i32) -> Vec<Vec<i32>> {
    (0..size).map(|_| (0..size).map(|_| dice.between(least, most)).collect()).collect()
}

/// Two unknowns mod a prime, then mod a number that shares a factor with the determinant, and then three.
pub fn elimination(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([&[5, 7, 11, 13][..], &[6, 8, 9, 10, 12, 14, 15], &[5, 7, 11]]));
    let size = level.of([2, 2, 3]);
    let shared = level.of([1..=1, 2..=4, 1..=1]);
    let rows = first(|| {
        let rows = square_matrix(dice, size, 1, (n - 1).min(7));
        Some(rows).filter(|rows| shared.contains(&determinant(rows).gcd(&n)))
    });
    let point: Vec<i32> = (0..size).map(|_| dice.between(1, n - 1)).collect();
    let row = |row: &Vec<i32>| {
        let right = row.iter().zip(&point).map(|(a, x)| a * x).sum::<i32>() % n;
        format!("{}={right}", sum(row.iter().copied().zip(["x", "y", "z"])))
    };
    Link::change("f", rows.iter().map(row).collect::<Vec<_>>().join(", ")).with("mod", n)
}

/// Terms as their coefficient and their powers of x and y.
struct Curve(Vec<(i32, u32, u32)>);

impl Curve {
    fn drawn(dice: &mut Dice, shapes: &[&[(u32, u32)]], p: i32) -> Self {
        let shape = dice.pick(shapes);
        let sign = |dice: &mut Dice, index: usize| if index > 0 && dice.one_in(3) { -1 } else { 1 };
        let term =
            |(index, &(i, j)): (usize, &(u32, u32))| (sign(dice, index) * dice.coprime_to(p, 1, 4), i, j);
        Self(shape.iter().enumerate().map(term).collect())
    }

    fn at(&self, [x, y]: [i32; 2], n: i32) -> i32 {
        self.0.iter().map(|&(c, i, j)| c * x.pow(i) * y.pow(j)).sum::<i32>().rem_euclid(n)
    }

    fn gradient(&self, point: [i32; 2], p: i32) -> Vec<i32> {
        let slope = |step: [i32; 2]| {
            let moved = [point[0] + p * step[0], point[1] + p * step[1]];
            (self.at(moved, p * p) - self.at(point, p * p)) / p
        };
        vec![slope([1, 0]), slope([0, 1])]
    }

    fn through(&self, point: [i32; 2], n: i32) -> String {
        let power = |letter: &str, e: u32| match e {
            0 => String::new(),
            1 => letter.to_owned(),
            _ => format!("{letter}^{e}"),
        };
        let left = sum(self.0.iter().map(|&(c, i, j)| (c, power("x", i) + &power("y", j))));
        format!("{left}={}", nearest(self.at(point, n), n))
    }
}

const CONICS: &[&[(u32, u32)]] =
    &[&[(2, 0), (0, 2)], &[(2, 0), (1, 1)], &[(2, 0), (0, 1)], &[(1, 1), (0, 1)], &[(0, 2), (1, 0)]];
const LINES: &[&[(u32, u32)]] = &[&[(1, 0), (0, 1)]];

/// One smooth conic mod 9, then a line and a conic mod p², and then two conics. They cross at one or two points.
pub fn jacobian(dice: &mut Dice, level: Level) -> Link {
    let (p, k): (i32, u32) =
        dice.pick(level.of([&[(3, 2)][..], &[(3, 2), (5, 2), (7, 2)], &[(3, 3), (5, 2)]]));
    let n = p.pow(k);
    let shapes: &[_] = level.of([&[CONICS][..], &[LINES, CONICS], &[CONICS, CONICS]]);
    let f = first(|| {
        let curves: Vec<Curve> = shapes.iter().map(|shapes| Curve::drawn(dice, shapes, p)).collect();
        let root = [dice.between(p, n - 1), dice.between(1, n - 1)];
        let is_on = |point: &[i32; 2]| curves.iter().all(|curve| curve.at(*point, p) == curve.at(root, p));
        let points: Vec<[i32; 2]> = (0..p * p).map(|index| [index / p, index % p]).filter(is_on).collect();
        let is_smooth = |point: &[i32; 2]| {
            let rows: Vec<Vec<i32>> = curves.iter().map(|curve| curve.gradient(*point, p)).collect();
            match &rows[..] {
                [only] => only.iter().any(|slope| slope % p != 0),
                _ => determinant(&rows) % p != 0,
            }
        };
        (points.len() <= level.of([3, 2, 2]) && points.iter().all(is_smooth))
            .then(|| curves.iter().map(|curve| curve.through(root, n)).collect::<Vec<_>>().join(", "))
    });
    Link::change("f", f).with("mod", n)
}
