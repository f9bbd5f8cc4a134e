//! Powers, squares and orders mod n.

use super::{divisions, first, power};
use crate::catalog::Dice;
use crate::catalog::legendre::{self, SymbolMethod};
use crate::catalog::order::{self, LogMethod};
use crate::catalog::power::{self as powers, Inversion};
use crate::course::Level;
use crate::link::Link;

fn number_mod(x: String, n: i32) -> Link {
    Link::change("x", x).with("mod", n)
}

/// Of a unit.
fn order_of(a: i32, n: i32) -> i32 {
    (1..n).find(|&e| power(a, e, n) == 1).unwrap_or(1)
}

/// Fermat's theorem, then Euler's, and then a tower or a base that shares a factor with n.
pub fn reduce(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([
        &[7, 11, 13, 17, 19, 23][..],
        &[15, 20, 21, 25, 27, 28, 35, 36, 100],
        &[20, 28, 36, 44, 45, 52, 63, 100],
    ]));
    if level == Level::Third && dice.one_in(2) {
        let factor = if n % 2 == 0 { 2 } else { 3 };
        return number_mod(format!("{}^{}", factor * dice.coprime_to(n, 1, 7), dice.between(50, 999)), n);
    }
    let a = first(|| Some(dice.coprime_to(n, 2, (n - 2).min(19))).filter(|&a| order_of(a, n) > 2));
    if level == Level::Third {
        return number_mod(format!("{a}^({}^{})", dice.between(3, 7), dice.between(11, 99)), n);
    }
    let most = if level == Level::First { 300 } else { 2100 };
    let e = first(|| Some(dice.between(30, most)).filter(|e| e % order_of(a, n) > 1));
    number_mod(format!("{a}^{e}"), n)
}

/// An inverse, then a multiple of one, and then an inverse that is lifted.
pub fn inverse(dice: &mut Dice, level: Level) -> Link {
    if level == Level::Third {
        let n = dice.pick(&[16, 32, 81, 125, 256, 343, 625]);
        let x = format!("{}^-1", dice.coprime_to(n, 3, 29.min(n - 3)));
        return number_mod(x, n).and(powers::METHOD.to(Inversion::Lifting));
    }
    let (least, most, steps) = if level == Level::First { (11, 40, 3..=4) } else { (41, 130, 4..=5) };
    let (a, n) = first(|| {
        let n = dice.between(least, most);
        Some((dice.coprime_to(n, 3, n - 2), n)).filter(|&(a, n)| steps.contains(&divisions(n, a)))
    });
    let factor =
        if level == Level::First { String::new() } else { format!("{}*", dice.coprime_to(a, 2, 11)) };
    number_mod(format!("{factor}{a}^-1"), n)
}

/// A few steps back from (p − 1)!, and at the third level times a power.
pub fn wilson(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([
        &[11, 13, 17, 19, 23, 29][..],
        &[23, 29, 31, 37, 41, 43],
        &[13, 17, 19, 23, 29],
    ]));
    let factorial = format!("{}!", p - dice.between(level.of([2, 4, 3]), level.of([3, 5, 4])));
    let x = match (level, dice.between(1, 6)) {
        (Level::Third, a) => {
            format!("{}^{}*{factorial}", a + 1, (p - 1) * dice.between(2, 9) + dice.between(2, 3))
        }
        (_, 1 | 2) => factorial,
        (_, a) => format!("{a}*{factorial}"),
    };
    number_mod(x, p)
}

/// The upper number is neither a square nor twice one, or else just 2.
fn symbol(dice: &mut Dice, n: i32, least: i32, most: i32) -> Link {
    let is_fit = |a: &i32| *a == 2 || [*a, 2 * a].iter().all(|m| m.isqrt().pow(2) != *m);
    let a = first(|| Some(dice.coprime_to(n, least, most)).filter(is_fit));
    Link::change("a", if dice.one_in(4) { -a } else { a }).with("n", n)
}

/// At the third level it is Jacobi's symbol.
pub fn reciprocity(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([
        &[29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71][..],
        &[97, 101, 107, 127, 139, 163, 179, 191, 223, 251, 283, 311],
        &[143, 187, 209, 221, 247, 299, 323, 391, 437, 561, 667, 1001],
    ]));
    symbol(dice, n, level.of([5, 30, 40]), n - 2)
}

pub fn euler(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[7, 11, 13, 17], &[19, 23, 29, 31], &[37, 41, 43, 47]]));
    symbol(dice, p, 2, (p - 2).min(15)).and(legendre::METHOD.to(SymbolMethod::Euler))
}

pub fn gauss(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[7, 11, 13], &[17, 19, 23], &[29, 31, 37]]));
    symbol(dice, p, 2, (p - 2).min(15)).and(legendre::METHOD.to(SymbolMethod::Gauss))
}

/// Small primes, larger ones, and then moduli that are not prime.
pub fn listing(dice: &mut Dice, level: Level) -> Link {
    let moduli = level.of([&[7, 11, 13, 17, 19][..], &[23, 29, 31, 37, 41], &[15, 21, 25, 27, 33, 35]]);
    Link::change("n", dice.pick(moduli))
}

pub fn orders(dice: &mut Dice, level: Level) -> Link {
    let n = dice.pick(level.of([
        &[11, 13, 17, 19, 23][..],
        &[21, 25, 27, 29, 31, 35, 37],
        &[41, 43, 49, 55, 61, 77, 81],
    ]));
    let a = first(|| Some(dice.coprime_to(n, 2, (n - 2).min(12))).filter(|&a| order_of(a, n) > 2));
    Link::change("a", a).with("mod", n)
}

/// Small primes, larger ones, and then p^k and 2p^k.
pub fn generators(dice: &mut Dice, level: Level) -> Link {
    let moduli =
        level.of([&[7, 11, 13, 17, 19][..], &[23, 29, 31, 37, 43], &[14, 18, 22, 25, 26, 27, 34, 38, 50]]);
    Link::change("mod", dice.pick(moduli))
}

/// The base has at least this order, and the target is a power of it that cannot be seen at a glance.
fn logarithm(dice: &mut Dice, n: i32, least_order: i32, method: LogMethod) -> Link {
    let a = first(|| Some(dice.coprime_to(n, 2, (n - 2).min(14))).filter(|&a| order_of(a, n) >= least_order));
    let b = power(a, dice.between(3, order_of(a, n) - 1), n);
    Link::change("a", a).with("mod", n).with("b", b).and(order::METHOD.to(method))
}

pub fn logs(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[7, 11, 13], &[13, 17, 19], &[23, 29, 31]]));
    logarithm(dice, p, level.of([p - 1, 4, 5]), LogMethod::Indices)
}

/// p − 1 has only small primes.
pub fn pohlig(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[13, 19, 31], &[37, 41, 43], &[61, 71, 73]]));
    logarithm(dice, p, p - 1, LogMethod::Pohlig)
}

pub fn shanks(dice: &mut Dice, level: Level) -> Link {
    let p = dice.pick(level.of([&[17, 19, 23], &[29, 37, 47], &[53, 59, 83]]));
    logarithm(dice, p, p - 1, LogMethod::Shanks)
}
