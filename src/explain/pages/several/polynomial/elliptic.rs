//! The point at infinity, which a course on elliptic curves counts and a congruence has not.

use crate::document::{Text, text};
use crate::math::several::Multivariate;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// For f = ±(x³ + ax² + bx + c − y²), the discriminant of the cubic.
fn discriminant(f: &Multivariate) -> Option<BigInt> {
    let coefficient = |exponents: [usize; 2]| {
        f.terms().iter().find(|(own, _)| *own == exponents).map(|(_, c)| c.clone()).unwrap_or_default()
    };
    let sign = -coefficient([0, 2]);
    let [c, b, a, leading] = [0, 1, 2, 3].map(|degree| coefficient([degree, 0]) * &sign);
    let has_no_more = f.terms().iter().all(|(own, _)| matches!(own[..], [0, 2] | [0..=3, 0]));
    (has_no_more && sign.abs() == 1.into() && leading == 1.into())
        .then(|| (&a * &b).pow(2) - 4 * b.pow(3) - 4 * a.pow(3) * &c - 27 * c.pow(2) + 18 * a * b * c)
}

/// `None` unless f ≡ 0, with `count` solutions mod the prime p, is an elliptic curve in Weierstrass's form.
pub fn note(f: &Multivariate, p: &BigInt, count: &BigInt) -> Option<Text> {
    (p.is_odd() && !(discriminant(f)? % p).is_zero()).then(|| {
        text!(
            "As an elliptic curve it also has a point at infinity. With that one, the number of its points is #all.",
            all = count + 1u8
        )
    })
}
