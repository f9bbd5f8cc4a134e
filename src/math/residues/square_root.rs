//! A square root modulo an odd prime, found as a person would find it.

use crate::math::arith::{jacobi, power_mod};
use num_bigint::BigInt;
use num_traits::One;

/// Nobody adds p more often, or knows a square above the square of `KNOWN_ROOTS` by sight.
const ADDITIONS: usize = 12;
const KNOWN_ROOTS: u8 = 100;

pub struct SquareRoot {
    pub root: BigInt,
    pub way: RootWay,
}

pub enum RootWay {
    /// a + times·p is a square.
    Adding { times: usize },
    /// a^((p+1)/4), for p ≡ 3 (mod 4).
    ThreeModFour,
    /// For p ≡ 5 (mod 8) the square of the guess a^((p+3)/8) is ±a. `fix` is √−1, where that is needed.
    FiveModEight { guess: BigInt, fix: Option<BigInt> },
    /// p − 1 = odd·2^twos, z is no square, and c is z^odd.
    Tonelli { odd: BigInt, twos: u64, z: BigInt, c: BigInt, rows: Vec<TonelliRow> },
}

/// r² ≡ a·t, where t has the order 2^order_twos. The next row has r·b and t·b².
pub struct TonelliRow {
    pub r: BigInt,
    pub t: BigInt,
    pub order_twos: u64,
    /// The power of c whose order is twice that of t. The last row, where t is 1, has none.
    pub b: Option<BigInt>,
}

impl SquareRoot {
    /// a must be reduced, and a square mod p.
    pub fn of(a: &BigInt, p: &BigInt) -> Self {
        let added = (0..=ADDITIONS).find_map(|times| {
            let sum = a + p * times;
            let root = sum.sqrt();
            let is_seen = &root * &root == sum && (times == 0 || root <= KNOWN_ROOTS.into());
            is_seen.then_some(Self { root, way: RootWay::Adding { times } })
        });
        added.unwrap_or_else(|| Self::by_powers(a, p))
    }

    pub(super) fn by_powers(a: &BigInt, p: &BigInt) -> Self {
        if p.bit(1) {
            Self { root: power_mod(a, &((p + 1) >> 2), p), way: RootWay::ThreeModFour }
        } else if p.bit(2) {
            let guess = power_mod(a, &((p + 3) >> 3), p);
            let fix = (&guess * &guess % p != *a).then(|| power_mod(&2.into(), &(p >> 2), p));
            let root = fix.as_ref().map_or_else(|| guess.clone(), |fix| &guess * fix % p);
            Self { root, way: RootWay::FiveModEight { guess, fix } }
        } else {
            Self::by_tonelli_and_shanks(a, p)
        }
    }

    fn by_tonelli_and_shanks(a: &BigInt, p: &BigInt) -> Self {
        let twos = (p - 1u8).trailing_zeros().unwrap_or(0);
        let odd = p >> twos;
        let z = (2u32..).map(BigInt::from).find(|z| jacobi(z, p) < 0).expect("half the units are no squares");
        let c = power_mod(&z, &odd, p);
        let mut r = power_mod(a, &((&odd + 1) >> 1), p);
        let mut t = power_mod(a, &odd, p);
        let mut rows = Vec::new();
        while !t.is_one() {
            let squares = std::iter::successors(Some(t.clone()), |last| Some(last * last % p));
            let order_twos = squares.take_while(|square| !square.is_one()).count() as u64;
            let exponent = BigInt::one() << (twos - order_twos - 1);
            let b = power_mod(&c, &exponent, p);
            let next = (&r * &b % p, &t * &b * &b % p);
            rows.push(TonelliRow { r, t, order_twos, b: Some(b) });
            (r, t) = next;
        }
        rows.push(TonelliRow { r: r.clone(), t, order_twos: 0, b: None });
        Self { root: r, way: RootWay::Tonelli { odd, twos, z, c, rows } }
    }
}
