//! Legendre and Jacobi symbols, one law at a time.

use crate::cast::Fit;
use crate::math::arith::{gcd, prime_divisors};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// A person would factor a number up to this.
const FACTORED: usize = 20_000;

/// (top / bottom), where the bottom is odd and positive.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    pub top: BigInt,
    pub bottom: BigInt,
}

/// A sign, or 0, times some symbols.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbols {
    pub sign: i8,
    pub factors: Vec<Symbol>,
}

pub enum Law {
    /// The bottom is 1.
    Empty,
    /// The two have this factor in common.
    Shared(BigInt),
    Reduce,
    /// The top is the square of this.
    Square(BigInt),
    /// The top is the product of these powers.
    Split(Vec<(BigInt, usize)>),
    MinusOne,
    Two,
    Flip,
}

pub struct SymbolStep {
    pub law: Law,
    pub subject: Symbol,
    /// What the law makes of it.
    pub outcome: Symbols,
    /// What the first symbol has now become.
    pub whole: Symbols,
}

/// With `may_factor` a small top is split into primes, so that below a prime every symbol is Legendre's.
pub fn symbol_steps(first: Symbol, may_factor: bool) -> impl Iterator<Item = SymbolStep> {
    let mut shared = Some(gcd(&first.top, &first.bottom)).filter(|shared| !shared.is_one());
    let mut whole = Symbols { sign: 1, factors: vec![first] };
    std::iter::from_fn(move || {
        let subject = whole.factors.first()?.clone();
        let (law, sign, tops) = match shared.take() {
            Some(factor) => (Law::Shared(factor), 0, Vec::new()),
            None => subject.law(may_factor),
        };
        let bottom = if matches!(law, Law::Flip) { &subject.top } else { &subject.bottom };
        let factors: Vec<Symbol> =
            tops.into_iter().map(|top| Symbol { top, bottom: bottom.clone() }).collect();
        whole.sign *= sign;
        whole.factors = [&factors[..], &whole.factors[1..]].concat();
        Some(SymbolStep { law, subject, outcome: Symbols { sign, factors }, whole: whole.clone() })
    })
}

impl Symbol {
    /// The law for two coprime numbers, with the sign and the tops that it gives.
    fn law(&self, may_factor: bool) -> (Law, i8, Vec<BigInt>) {
        let Self { top, bottom } = self;
        let sign = |is_negative: bool| if is_negative { -1 } else { 1 };
        let root = top.abs().sqrt();
        let residue = top.mod_floor(bottom);
        if bottom.is_one() {
            (Law::Empty, 1, Vec::new())
        } else if &root * &root == *top {
            (Law::Square(root), 1, Vec::new())
        } else if *top == (-1).into() {
            (Law::MinusOne, sign(bottom.bit(1)), Vec::new())
        } else if *top == 2.into() {
            (Law::Two, sign(bottom.bit(1) != bottom.bit(2)), Vec::new())
        } else if residue == bottom - 1 && residue > 2.into() {
            (Law::Reduce, 1, vec![(-1).into()])
        } else if top.abs() > *bottom {
            (Law::Reduce, 1, vec![residue])
        } else {
            match self.parts(may_factor) {
                parts if matches!(parts[..], [(_, 1)]) => {
                    (Law::Flip, sign(top.bit(1) && bottom.bit(1)), vec![bottom.clone()])
                }
                parts => {
                    let odd = parts.iter().filter(|(_, times)| times % 2 == 1).map(|(part, _)| part.clone());
                    let tops = odd.collect();
                    (Law::Split(parts), 1, tops)
                }
            }
        }
    }

    /// The top as −1, a power of 2, and an odd number or its prime powers.
    fn parts(&self, may_factor: bool) -> Vec<(BigInt, usize)> {
        let mut parts = Vec::from_iter(self.top.is_negative().then(|| (BigInt::from(-1), 1)));
        let twos = self.top.trailing_zeros().unwrap_or(0).fit::<usize>();
        parts.extend((twos > 0).then(|| (2.into(), twos)));
        let odd = self.top.abs() >> twos;
        match odd.to_usize().filter(|&odd| odd == 1 || (may_factor && odd <= FACTORED)) {
            Some(mut odd) => {
                for p in prime_divisors(odd) {
                    let times = std::iter::from_fn(|| odd.is_multiple_of(p).then(|| odd /= p)).count();
                    parts.push((p.into(), times));
                }
            }
            None => parts.push((odd, 1)),
        }
        parts
    }
}

/// a, 2a, …, (p − 1)/2·a mod p. By Gauss's lemma (a/p) is −1 to the number of those above p/2.
pub fn gauss_multiples(a: &BigInt, p: usize) -> Vec<usize> {
    let a = a.mod_floor(&p.into()).to_usize().unwrap_or(0);
    (1..=p / 2).map(|times| times * a % p).collect()
}

/// The squares mod n other than 0, rising.
pub fn squares(n: usize) -> Vec<usize> {
    let mut is_square = vec![false; n];
    (1..=n as u64 / 2).for_each(|x| is_square[(x * x % n as u64).fit::<usize>()] = true);
    (1..n).filter(|&residue| is_square[residue]).collect()
}
