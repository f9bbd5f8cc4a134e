//! Points of the unit circle. The standard sine and cosine take any angle, and for that add 4 KB to each download.

use std::f64::consts::PI;

/// Further terms of either series are below 2^−63 up to π/4.
const TERMS: u32 = 9;

/// (cos πt, sin πt) for 0 ≤ t ≤ 1. The angle is first brought below π/4, exactly, which keeps the error small.
pub fn root_of_unity(t: f64) -> (f64, f64) {
    let acute = t.min(1.0 - t);
    let angle = acute.min(0.5 - acute) * PI;
    let (sin, cos) = (angle - angle * tail(angle, 1), 1.0 - tail(angle, 0));
    let (cos, sin) = if acute > 0.25 { (sin, cos) } else { (cos, sin) };
    (if t > 0.5 { -cos } else { cos }, sin)
}

/// What Taylor's series takes from 1, for cos x with `odd` = 0 and for (sin x)/x with 1. It is below 0.3, so its own
/// rounding counts for less than that of the last subtraction.
fn tail(x: f64, odd: u32) -> f64 {
    let term = |rest: f64, k: u32| x * x / f64::from((2 * k + odd - 1) * (2 * k + odd)) * (1.0 - rest);
    (1..=TERMS).rev().fold(0.0, term)
}
