//! Practice problems made from a seed. A seed in a link must give the same problem in every release,
//! so these recipes may never be changed.

use super::Dice;
use crate::link::Link;

pub struct Kind {
    pub id: &'static str,
    recipe: fn(&mut Dice) -> Link,
}

pub const SOLVE: &[Kind] = &[
    Kind { id: "simple", recipe: simple },
    Kind { id: "dying", recipe: dying },
    Kind { id: "splitting", recipe: splitting },
    Kind { id: "composite", recipe: composite },
    Kind { id: "system", recipe: system },
    Kind { id: "quadratic", recipe: quadratic },
];
pub const SEVERAL: &[Kind] = &[
    Kind { id: "line", recipe: integer_line },
    Kind { id: "linear", recipe: linear_mod_prime },
    Kind { id: "howell", recipe: linear_mod_composite },
    Kind { id: "conic", recipe: conic },
    Kind { id: "crossing", recipe: crossing },
];
pub const POWER: &[Kind] = &[
    Kind { id: "fermat", recipe: power_mod_prime },
    Kind { id: "digits", recipe: last_digits },
    Kind { id: "shared", recipe: shared_factor },
    Kind { id: "fraction", recipe: fraction_mod_n },
    Kind { id: "factorial", recipe: factorial },
];
pub const LEGENDRE: &[Kind] = &[
    Kind { id: "legendre", recipe: legendre },
    Kind { id: "jacobi", recipe: jacobi },
    Kind { id: "squares", recipe: all_squares },
];
pub const ORDER: &[Kind] = &[
    Kind { id: "order", recipe: order },
    Kind { id: "primitive", recipe: primitive_roots },
    Kind { id: "logarithm", recipe: logarithm },
];
pub const ROOTS: &[Kind] = &[
    Kind { id: "polygon", recipe: polygon },
    Kind { id: "close", recipe: close_roots },
    Kind { id: "levels", recipe: every_power },
    Kind { id: "primes", recipe: every_prime },
];
pub const SQRT: &[Kind] = &[Kind { id: "root", recipe: square_root }];
pub const PADIC: &[Kind] = &[Kind { id: "fraction", recipe: fraction }];
pub const RATIONAL: &[Kind] = &[Kind { id: "period", recipe: digits }];
pub const ARITHMETIC: &[Kind] = &[Kind { id: "operation", recipe: operation }];
pub const MATRIX: &[Kind] = &[Kind { id: "inverse", recipe: matrix }];
pub const FACTOR: &[Kind] = &[Kind { id: "cubic", recipe: cubic }];
pub const PERFECT: &[Kind] = &[Kind { id: "radius", recipe: radius }];

impl Kind {
    /// The fields, as a change to a link.
    pub fn problem(&self, seed: u32) -> Link {
        (self.recipe)(&mut Dice::of(seed))
    }
}

impl Dice {
    /// Never whole, and with a short 5-adic period.
    fn fraction(&mut self) -> String {
        let denominator = self.pick(&[2, 3, 4, 6, 7, 8, 12, 13]);
        format!("{}/{denominator}", self.between(-2, 2) * denominator + self.pick(&[1, -1]))
    }
}

/// A sum of multiples, without those that are 0.
pub fn sum<T: AsRef<str>>(terms: impl IntoIterator<Item = (i32, T)>) -> String {
    let term = |(c, letters): (i32, T)| {
        let letters = letters.as_ref();
        let size = if c.abs() == 1 && !letters.is_empty() { String::new() } else { c.abs().to_string() };
        format!("{}{size}{letters}", if c < 0 { '-' } else { '+' })
    };
    let written: String = terms.into_iter().filter(|(c, _)| *c != 0).map(term).collect();
    written.trim_start_matches('+').to_owned()
}

/// A monic polynomial from its other coefficients, highest first.
fn monic(lower: &[i32], modulus: String) -> Link {
    let powers = ["", "x", "x^2", "x^3"][..=lower.len()].iter().rev();
    Link::change("f", sum([1].iter().chain(lower).copied().zip(powers))).with("mod", modulus)
}

/// (x − r)(x − s) + p·e, with r and s different mod p.
fn simple(dice: &mut Dice) -> Link {
    let p = dice.pick(&[3, 5, 7]);
    let r = dice.between(0, p - 1);
    let s = r - dice.between(1, p - 1);
    monic(&[-r - s, r * s + p * dice.between(1, 6)], format!("{p}^3"))
}

/// (x − r)² + shift, which is singular at r.
fn around(dice: &mut Dice, shift: i32, modulus: String) -> Link {
    let r = dice.between(-6, 6);
    monic(&[-2 * r, r * r + shift], modulus)
}

/// The shift has valuation 1, or is −p² times a number that is no square mod p.
fn dying(dice: &mut Dice) -> Link {
    let (p, shift) =
        dice.pick(&[(3, 3), (3, -12), (3, 9), (3, -18), (3, 36), (5, 10), (5, -15), (5, 50), (5, -50)]);
    around(dice, shift, format!("{p}^3"))
}

/// The shift is −p² times a square mod p.
fn splitting(dice: &mut Dice) -> Link {
    let (p, square) = dice.pick(&[(3, -2), (3, -5), (3, 7), (3, -8), (5, -1), (5, -4), (5, 6)]);
    around(dice, -p * p * square, format!("{p}^4"))
}

/// The constant term is chosen so that r is a root.
fn composite(dice: &mut Dice) -> Link {
    let n = dice.pick(&[36, 45, 63, 75, 99, 100, 175]);
    let r = dice.between(5, n - 5);
    let b = dice.between(-5, 5);
    monic(&[b, (-r * r - b * r).rem_euclid(n)], n.to_string())
}

/// Three congruences that x solves. The moduli need not be coprime, and the last may have a coefficient.
fn system(dice: &mut Dice) -> Link {
    let [k, m, n] = dice.pick(&[
        [3, 4, 5],
        [3, 5, 7],
        [4, 5, 7],
        [5, 8, 11],
        [4, 9, 7],
        [4, 6, 5],
        [6, 9, 7],
        [6, 10, 7],
    ]);
    let x = dice.between(20, 400);
    let a = dice.between(1, 3);
    let left = if a == 1 { "x".to_owned() } else { format!("{a}x") };
    let text = format!("x = {} (mod {k}), x = {} (mod {m}), {left} = {} (mod {n})", x % k, x % m, a * x % n);
    Link::change("f", text).with("mod", "")
}

fn for_roots(f: String, p: i32, focus: &str) -> Link {
    Link::change("f", f).with("p", p).with("n", 5).with("focus", focus)
}

/// One root of valuation −1, and two whose valuation is 1 or a half.
fn polygon(dice: &mut Dice) -> Link {
    let p = dice.pick(&[3, 5]);
    let [a, b, c] = [(); 3].map(|()| dice.between(1, p - 1));
    let constant = c * dice.pick(&[p, p * p]);
    for_roots(format!("{p}x^3+{}x^2+{}x+{constant}", a + p, b * p), p, "roots")
}

/// An odd number, which is a square in Z_2 half of the time.
fn close_roots(dice: &mut Dice) -> Link {
    for_roots(format!("x^2={}", 4 * dice.pick(&[-6, -4, -2, 3, 4, 5, 7, 8, 10]) + 1), 2, "roots")
}

/// Two whole roots that agree mod p.
fn every_power(dice: &mut Dice) -> Link {
    let p = dice.pick(&[2, 3]);
    let r = dice.between(1, 6);
    for_roots(format!("(x-{r})(x-{})", r + p * dice.pick(&[1, 5])), p, "levels")
}

fn every_prime(dice: &mut Dice) -> Link {
    let f = format!("x^2={}", dice.pick(&[-7, -5, -3, -2, -1, 2, 3, 5, 6, 7]));
    for_roots(f, 2, "primes").with("primes", "2..13")
}

fn square_root(dice: &mut Dice) -> Link {
    let p = dice.pick(&[3, 5, 7]);
    let a = dice.between(1, p - 1).pow(2) % p - p * dice.between(1, 5);
    Link::change("a", a).with("p", p).with("n", 4)
}

fn fraction(dice: &mut Dice) -> Link {
    Link::change("x", dice.fraction()).with("p", 5)
}

fn digits(dice: &mut Dice) -> Link {
    let [a, b, c] = [(); 3].map(|()| dice.between(0, 4));
    Link::change("digits", format!(".{a}({b}{c})")).with("p", 5)
}

fn operation(dice: &mut Dice) -> Link {
    Link::change("x", dice.fraction())
        .with("op", dice.pick(&["add", "subtract", "multiply"]))
        .with("y", dice.fraction())
        .with("p", 5)
}

/// The diagonal outweighs the rest, so the matrix is invertible.
fn matrix(dice: &mut Dice) -> Link {
    let [a, d, b, c] = [(3, 6), (3, 6), (-2, 2), (-2, 2)].map(|(least, most)| dice.between(least, most));
    Link::change("a", format!("{a} {b}; {c} {d}"))
}

/// (x − r)(x² + 1) mod 3, whose factors are coprime.
fn cubic(dice: &mut Dice) -> Link {
    let r = dice.between(0, 2);
    monic(&[-r, 1, -r].map(|c| c + 3 * dice.between(-1, 2)), "3^3".to_owned())
}

fn radius(dice: &mut Dice) -> Link {
    Link::change("r", dice.between(1, 8)).with("bits", dice.between(7, 10))
}

const SMALL_PRIMES: [i32; 7] = [11, 13, 17, 19, 23, 29, 31];

fn number_mod(x: String, modulus: i32) -> Link {
    Link::change("x", x).with("mod", modulus)
}

fn power_mod_prime(dice: &mut Dice) -> Link {
    let p = dice.pick(&SMALL_PRIMES);
    let exponent = dice.between(5, 40) * (p - 1) + dice.between(3, p - 2);
    number_mod(format!("{}^{exponent}", dice.between(2, 9)), p)
}

fn last_digits(dice: &mut Dice) -> Link {
    number_mod(format!("{}^{}", dice.pick(&[3, 7, 13, 17, 19, 23, 27]), dice.between(100, 2100)), 100)
}

fn shared_factor(dice: &mut Dice) -> Link {
    let (base, part) = dice.pick(&[(2, 8), (6, 4), (3, 9), (10, 4), (12, 9), (5, 25)]);
    number_mod(format!("{base}^{}", dice.between(50, 999)), part * dice.pick(&[7, 11, 13]))
}

fn fraction_mod_n(dice: &mut Dice) -> Link {
    let fraction = format!("{}/{}", dice.between(1, 10), dice.pick(&[11, 13, 17, 19, 23]));
    number_mod(fraction, dice.pick(&[25, 27, 40, 49, 60, 64, 81, 97]))
}

fn factorial(dice: &mut Dice) -> Link {
    let p = dice.pick(&[17, 19, 23, 29, 31, 37, 41, 43]);
    number_mod(format!("{}!", p - dice.between(3, 5)), p)
}

fn legendre(dice: &mut Dice) -> Link {
    let p = dice.pick(&[101, 127, 149, 163, 191, 211, 227, 251, 283, 311, 337, 379, 419]);
    Link::change("a", dice.pick(&[1, 1, -1]) * dice.between(26, p - 2)).with("n", p)
}

fn jacobi(dice: &mut Dice) -> Link {
    Link::change("a", dice.between(20, 140))
        .with("n", dice.pick(&[13, 15, 17, 21]) * dice.pick(&[11, 19, 23, 29]))
}

fn all_squares(dice: &mut Dice) -> Link {
    Link::change("n", dice.pick(&SMALL_PRIMES))
}

fn order(dice: &mut Dice) -> Link {
    Link::change("a", dice.pick(&[2, 3, 4, 6, 8, 9]))
        .with("mod", dice.pick(&[13, 17, 19, 23, 25, 31, 35, 37, 49]))
}

fn primitive_roots(dice: &mut Dice) -> Link {
    Link::change("mod", dice.pick(&[11, 13, 14, 17, 18, 19, 22, 25, 26, 27]))
}

/// It always has a solution.
fn logarithm(dice: &mut Dice) -> Link {
    let (p, a) = (dice.pick(&SMALL_PRIMES[..5]), dice.between(2, 9));
    let b = (0..dice.between(3, p - 2)).fold(1, |power, _| power * a % p);
    Link::change("a", a).with("mod", p).with("b", b)
}

/// (x + h)² − d mod a prime that is too large to try, where adding p to d soon gives a square.
fn quadratic(dice: &mut Dice) -> Link {
    let p = dice.pick(&[41, 43, 47, 53, 59, 61, 67, 71]);
    let (h, root) = (dice.pick(&[-4, -3, -2, 1, 2, 3, 5]), dice.between(9, 17));
    monic(&[2 * h, h * h - root * root % p], p.to_string())
}

/// Euclid's algorithm takes three or four divisions, and the gcd divides the right side.
fn integer_line(dice: &mut Dice) -> Link {
    let (a, b) =
        (0..dice.between(2, 3)).fold((dice.between(2, 4), 1), |(a, b), _| (dice.between(1, 3) * a + b, a));
    let d = dice.between(1, 6);
    let left = sum([(a * d, "x"), (b * d * dice.pick(&[1, 1, -1]), "y")]);
    Link::change("f", format!("{left}={}", d * dice.between(2, 7)))
}

/// Two rows, with the right sides that a drawn point gives them.
fn through_a_point(dice: &mut Dice, rows: [[i32; 2]; 2], n: i32) -> Link {
    let [x, y] = [dice.between(1, n - 1), dice.between(1, n - 1)];
    let each = rows.map(|[a, b]| format!("{}={}", sum([(a, "x"), (b, "y")]), (a * x + b * y) % n));
    Link::change("f", each.join(",")).with("mod", n)
}

/// The second row is no multiple of the first.
fn linear_mod_prime(dice: &mut Dice) -> Link {
    let p = dice.pick(&[7, 11, 13, 17]);
    let [a, b, times] = [dice.between(2, 6), dice.between(1, 6), dice.between(2, p - 1)];
    let other = (b * times % p + dice.between(0, p - 3)) % (p - 1) + 1;
    through_a_point(dice, [[a, b], [a * times % p, other]], p)
}

/// The determinant shares the factor q with the modulus.
fn linear_mod_composite(dice: &mut Dice) -> Link {
    let (q, n) = dice.pick(&[(2, 8), (2, 10), (2, 12), (3, 12), (3, 15), (2, 14)]);
    let rows = [[q, dice.pick(&[1, 5, 7])], [q * dice.between(2, 3), dice.pick(&[1, 5])]];
    through_a_point(dice, rows, n)
}

/// With coefficients and a right side that are units, so that every point is smooth.
fn conic(dice: &mut Dice) -> Link {
    let p = dice.pick(&[3, 3, 5]);
    let [a, b, c] = [1, 0, 2].map(|most| dice.between(1, p - 1) + p * dice.between(-most.min(1), most));
    Link::change("f", format!("{}={c}", sum([(b, "x^2"), (a, "y^2")]))).with("mod", format!("{p}^2"))
}

/// A line and a hyperbola that cross at two points mod p.
fn crossing(dice: &mut Dice) -> Link {
    let p = dice.pick(&[3, 5, 7]);
    let r = dice.between(0, p - 1);
    let s = r + dice.between(1, p - 1);
    Link::change("f", format!("x+y={},xy={}", r + s, r * s + p * dice.between(1, 4)))
        .with("mod", format!("{p}^2"))
}
