//! p-adic numbers and roots.

use super::{SmallPoly, first, power};
use crate::catalog::Dice;
use crate::catalog::roots::{FOCUS, Focus};
use crate::course::Level;
use crate::link::Link;
use std::ops::RangeInclusive;

/// In lowest terms and never whole, with a p-adic period of one of these lengths.
fn fraction(dice: &mut Dice, p: i32, lengths: RangeInclusive<i32>) -> (i32, i32) {
    let has_short_period = |b: &i32| {
        (1..*b).find(|&length| power(p, length, *b) == 1).is_some_and(|length| lengths.contains(&length))
    };
    let b = first(|| Some(dice.coprime_to(p, 2, 16)).filter(has_short_period));
    (dice.pick(&[1, 1, -1]) * dice.coprime_to(b * p, 1, 11), b)
}

/// At the third level p divides the numerator or the denominator.
pub fn expansion(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[3, 5, 7][..], &[2, 3, 5, 7], &[2, 3, 5]]));
    let (a, b) = fraction(dice, p, level.of([1..=2, 3..=4, 2..=4]));
    let (above, below) =
        if level == Level::Third { dice.pick(&[(p, 1), (1, p), (1, p * p)]) } else { (1, 1) };
    Link::change("x", format!("{}/{}", a * above, b * below)).with("p", p)
}

/// Digits that are periodic at once, then after one digit, and then with a period of three.
pub fn recovery(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[3, 5, 7], &[3, 5, 7], &[2, 3, 5]]));
    let (leading, period) = first(|| {
        let mut digits = |count: i32| (0..count).map(|_| dice.between(0, p - 1)).collect::<Vec<_>>();
        let (leading, period) = (digits(level.of([0, 1, 2])), digits(level.of([2, 2, 3])));
        let is_shortest = period.iter().any(|digit| *digit != period[0]) && leading.last() != period.last();
        is_shortest.then_some((leading, period))
    });
    let written = |digits: Vec<i32>| digits.iter().map(i32::to_string).collect::<String>();
    Link::change("digits", format!(".{}({})", written(leading), written(period))).with("p", p)
}

/// Sums and differences, then products, and then quotients. The operands have short periods.
pub fn columns(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(&[3, 5, 5, 7]);
    let [(a, b), (c, d)] = first(|| {
        let [x, y] = [(); 2].map(|()| fraction(dice, p, 1..=2));
        Some([x, y]).filter(|_| x.0.abs() * y.1 != y.0.abs() * x.1 && (x.0 * y.0).abs() != x.1 * y.1)
    });
    let operation = dice.pick(level.of([&["add", "subtract"][..], &["multiply"], &["divide"]]));
    Link::change("x", format!("{a}/{b}")).with("op", operation).with("y", format!("{c}/{d}")).with("p", p)
}

/// A square in Z_p that is none in Z. At the third level p may be 2.
pub fn digits(dice: &mut Dice, level: Level) -> Link {
    let (p, n) = dice.pick(level.of([
        &[(3, 3), (5, 3), (7, 3)],
        &[(3, 5), (5, 4), (7, 4)],
        &[(2, 7), (11, 3), (13, 3)],
    ]));
    let a = first(|| {
        let a = match p {
            2 => 1 + 8 * dice.signed(1, 9),
            _ => dice.between(1, p - 1).pow(2) % p + p * dice.between(-5, 5),
        };
        Some(a).filter(|&a| a < 0 || a.isqrt().pow(2) != a)
    });
    Link::change("a", a).with("p", p).with("n", n)
}

fn for_roots(f: &SmallPoly, p: i32, n: i32, focus: Focus) -> Link {
    Link::change("f", f.terms_from(0)).with("p", p).with("n", n).and(FOCUS.to(focus))
}

/// The valuations of the coefficients, lowest degree first, give each edge one root or a slope that is not whole.
pub fn valuations(dice: &mut Dice, level: Level) -> Link {
    let p: i32 = dice.pick(&[2, 3, 3, 5]);
    let heights: &[u32] = dice.pick(level.of([
        &[&[1, 0, 0][..], &[1, 0, 1], &[2, 0, 0], &[0, 0, 1], &[1, 1, 0], &[2, 0, 1]][..],
        &[&[1, 0, 0, 1], &[1, 1, 0, 0], &[2, 0, 1, 1], &[1, 1, 0, 1], &[2, 1, 1, 0], &[1, 0, 1, 1]],
        &[&[1, 1, 0, 0, 1], &[3, 1, 0, 1, 1], &[1, 1, 0, 1, 1], &[3, 1, 0, 0, 1], &[2, 1, 1, 0, 1]],
    ]));
    let mut f = SmallPoly(
        heights
            .iter()
            .map(|&height| dice.pick(&[1, 1, -1]) * dice.coprime_to(p, 1, 5) * p.pow(height))
            .collect(),
    );
    f.0[heights.len() - 1] = f.0[heights.len() - 1].abs();
    for_roots(&f, p, 3, Focus::Roots)
}

/// Two whole roots that agree mod p, then mod p², and then with a third root.
pub fn counts(dice: &mut Dice, level: Level) -> Link {
    let p: i32 = dice.pick(level.of([&[2, 3, 5][..], &[2, 3], &[2, 3]]));
    let r = dice.signed(1, 4);
    let mut roots = vec![r, r + p.pow(level.of([1, 2, 1])) * dice.pick(&[1, -1]) * dice.coprime_to(p, 1, 3)];
    if level == Level::Third {
        roots.push(r + dice.pick(&[1, -1]));
    }
    let f = roots.iter().fold(SmallPoly(vec![1]), |f, root| f.times(&SmallPoly(vec![-root, 1])));
    for_roots(&f, p, 6, Focus::Levels)
}

/// x² − a, then any quadratic, and then x³ − a. None has a whole root.
pub fn everywhere(dice: &mut Dice, level: Level) -> Link {
    let f = first(|| {
        let middle = if level == Level::Second { dice.signed(1, 5) } else { 0 };
        let mut f = SmallPoly(vec![dice.signed(2, 15), middle, 1]);
        if level == Level::Third {
            f.0.insert(1, 0);
        }
        Some(f).filter(|f| (-20..=20).all(|x| f.at(x, 100_003) != 0))
    });
    let range = if level == Level::First { "2..11" } else { "2..13" };
    Link::change("f", f.terms_from(0)).with("primes", range).and(FOCUS.to(Focus::Primes))
}
