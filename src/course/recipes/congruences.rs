//! Congruences in one unknown.

use super::{SmallPoly, divisions, first, nearest, power, sum, x_to_the};
use crate::catalog::Dice;
use crate::catalog::solve::{METHOD, MethodName};
use crate::course::Level;
use crate::link::Link;

fn congruence(f: String, n: i32) -> Link {
    Link::change("f", f).with("mod", n)
}

/// From the second level on the coefficient shares a factor with n, and now and then the right side does not.
pub fn linear(dice: &mut Dice, level: Level) -> Link {
    let d = dice.pick(level.of([&[1][..], &[2, 3, 4, 5], &[2, 3, 4, 6, 7]]));
    let (least, most, steps) = level.of([(7, 31, 2..=4), (7, 23, 2..=4), (23, 67, 4..=5)]);
    let (a, m) = first(|| {
        let m = dice.between(least, most);
        Some((dice.coprime_to(m, 2, m - 2), m)).filter(|&(a, m)| steps.contains(&divisions(m, a)))
    });
    let b = a * dice.between(2, m - 1) % m * d + i32::from(d > 1 && dice.one_in(6));
    let moved = if dice.one_in(3) { dice.signed(1, 9) } else { 0 };
    congruence(format!("{}={}", sum([(a * d, "x"), (moved, "")]), b + moved), m * d)
}

/// At the third level the moduli share a factor, and now and then disagree on it.
pub fn remainders(dice: &mut Dice, level: Level) -> Link {
    let moduli: &[i32] = dice.pick(level.of([
        &[&[3, 5][..], &[4, 7], &[5, 7], &[5, 8], &[7, 9], &[4, 11], &[6, 7], &[5, 9], &[8, 11]][..],
        &[&[3, 4, 5], &[3, 5, 7], &[4, 5, 7], &[3, 7, 8], &[4, 5, 9], &[3, 5, 11], &[5, 7, 8], &[4, 7, 9]],
        &[&[4, 6, 7], &[6, 9, 5], &[6, 10, 7], &[8, 12, 5], &[10, 15, 7], &[6, 8, 11], &[9, 12, 7]],
    ]));
    let x = first(|| Some(dice.between(20, 900)).filter(|x| moduli.iter().all(|n| x % n != 0)));
    let slip = i32::from(level == Level::Third && dice.one_in(6));
    let one = |(index, &n): (usize, &i32)| {
        let has_coefficient = index == 2 && (level == Level::Third || dice.one_in(3));
        let a = if has_coefficient { dice.coprime_to(n, 2, 4) } else { 1 };
        let b = (a * x + if index == 0 { slip } else { 0 }) % n;
        format!("{} = {b} (mod {n})", sum([(a, "x")]))
    };
    Link::change("f", moduli.iter().enumerate().map(one).collect::<Vec<_>>().join(", "))
}

/// a((x + h)² − d), where adding p to d at most three times gives a square.
pub fn square(dice: &mut Dice, level: Level) -> Link {
    let p =
        dice.pick(level.of([&[11, 13, 17, 19, 23][..], &[23, 29, 31, 37, 41], &[43, 47, 53, 59, 61, 67]]));
    let a = dice.between(level.of([1, 1, 2]), level.of([1, 3, 5]));
    let f = first(|| {
        let h = if level == Level::First { dice.signed(1, 5) } else { dice.between(1, p - 1) };
        let d = dice.between(p.isqrt() + 1, (4 * p).isqrt()).pow(2) % p;
        let middle = if level == Level::First { 2 * h } else { nearest(2 * a * h, p) };
        Some(SmallPoly(vec![nearest(a * (h * h - d), p), middle, a])).filter(SmallPoly::is_tidy)
    });
    congruence(f.equation(dice), p).and(METHOD.to(MethodName::Square))
}

/// Every root mod p is simple, and one of them has to move.
fn with_simple_roots(dice: &mut Dice, (p, k): (i32, u32), degree: i32, most_roots: usize) -> Link {
    let n = p.pow(k);
    let f = first(|| {
        let f = SmallPoly::drawn(dice, degree, p).through(dice.between(p, n - p), n);
        let is_fit = !f.has_singular_root(p) && f.roots(p).len() <= most_roots && f.0[0].abs() <= 60;
        Some(f).filter(|f| is_fit && f.is_tidy())
    });
    congruence(f.equation(dice), n)
}

pub fn lifting(dice: &mut Dice, level: Level) -> Link {
    let modulus = dice.pick(level.of([
        &[(3, 2), (5, 2), (5, 2), (7, 2)][..],
        &[(2, 4), (3, 3), (3, 3), (5, 3), (11, 2)],
        &[(2, 5), (3, 4), (5, 3), (7, 3)],
    ]));
    let degree = dice.pick(level.of([&[2, 2, 3], &[2, 3, 3], &[3, 3, 4]]));
    // Every residue mod p has to be tried, so a larger prime gets a lower degree.
    let most = match modulus {
        (11, _) | (7, 2) => 2,
        (7, _) => 3,
        _ => 4,
    };
    with_simple_roots(dice, modulus, degree.min(most), 2)
}

pub fn newton(dice: &mut Dice, level: Level) -> Link {
    let modulus = dice.pick(level.of([&[(2, 4), (3, 4)], &[(3, 4), (5, 4)], &[(2, 8), (7, 4)]]));
    // The table follows one root, and a quadratic would have a second.
    with_simple_roots(dice, modulus, 3, 1).and(METHOD.to(MethodName::Newton))
}

/// A double root mod p, which splits or dies as the multiples of p fall. Two times in three something survives.
pub fn singular(dice: &mut Dice, level: Level) -> Link {
    let (p, k): (i32, u32) = dice.pick(level.of([
        &[(3, 2), (3, 2), (5, 2)],
        &[(2, 4), (3, 3), (3, 3)],
        &[(2, 5), (3, 4), (5, 3)],
    ]));
    let (n, survives) = (p.pow(k), !dice.one_in(3));
    let degree = dice.pick(level.of([&[2, 2, 3], &[2, 3, 3], &[2, 3, 4]]));
    let f = first(|| {
        let mut f = SmallPoly::drawn(dice, degree, p);
        f.0[0] = dice.signed(1, n.min(60));
        let count = f.roots(n).len();
        let is_short = (k as usize - 1..=level.of([2, 6, 12])).contains(&f.rows(p, k)) && count <= 10;
        Some(f)
            .filter(|f| f.has_singular_root(p) && is_short && (count > 0) == survives && f.0[0] % n != 0)
            .filter(SmallPoly::is_tidy)
    });
    congruence(f.equation(dice), n)
}

pub fn sets(dice: &mut Dice, level: Level) -> Link {
    singular(dice, level).and(METHOD.to(MethodName::Sets))
}

pub fn joining(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([
        &[10, 14, 15, 21, 33, 35, 55, 77][..],
        &[12, 18, 20, 28, 45, 50, 63, 75],
        &[72, 100, 108, 135, 175, 189, 200, 225],
    ]));
    let degree = dice.pick(level.of([&[2, 2, 2], &[2, 2, 3], &[2, 3, 3]]));
    let f = first(|| {
        let f = SmallPoly::drawn(dice, degree, n).through(dice.between(4, n - 4), n);
        Some(f).filter(|f| (2..=level.of([4, 4, 6])).contains(&f.roots(n).len()) && f.is_tidy())
    });
    congruence(f.equation(dice), n)
}

/// ax^e ≡ b, where e shares a factor with p − 1 more often than not.
pub fn indices(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[7, 11, 13], &[13, 17, 19], &[19, 29, 31]]));
    let a = dice.between(level.of([1, 2, 2]), level.of([1, 5, 9]));
    let e = first(|| Some(dice.between(3, level.of([5, 9, 14]))).filter(|e| (2 * e) % (p - 1) != 0));
    let x = dice.between(2, p - 2);
    let b = if dice.one_in(6) { x } else { a * power(x, e, p) % p };
    congruence(format!("{}={b}", sum([(a, x_to_the(e))])), p).and(METHOD.to(MethodName::Indices))
}

/// Fermat's theorem lowers the degree. The third level is a small RSA message.
pub fn high(dice: &mut Dice, level: Level) -> Link {
    if level == Level::Third {
        let (p, q) = dice.pick(&[(5, 7), (5, 11), (7, 11), (5, 13), (7, 13), (11, 13)]);
        let (e, x) = first(|| {
            let e = dice.coprime_to((p - 1) * (q - 1), 14, 60);
            Some((e, dice.coprime_to(p * q, 2, p * q - 2))).filter(|&(e, x)| power(x, e, p * q) != x)
        });
        return congruence(format!("x^{e}={}", power(x, e, p * q)), p * q);
    }
    let p = dice.pick(if level == Level::First { &[5, 7] } else { &[7, 11] });
    let mut terms = vec![(dice.between(1, 3), dice.between(2, 3) + (p - 1) * dice.between(6, 20))];
    if level == Level::Second {
        terms.push((dice.signed(1, 4), dice.between(0, 1) + (p - 1) * dice.between(2, 5)));
    }
    terms.push((dice.signed(1, 4), 1));
    let x = dice.between(2, p - 1);
    let b = terms.iter().map(|&(c, e)| c * power(x, e, p)).sum::<i32>().rem_euclid(p);
    congruence(format!("{}={b}", sum(terms.iter().map(|&(c, e)| (c, x_to_the(e))))), p)
}
