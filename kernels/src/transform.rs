//! Products of sequences of small integers, by a Fourier transform in floating point whose error is bounded.
//!
//! A real polynomial of 2N terms is known from its residue mod x^N − i. That modulus splits as
//! x^2m − w² = (x^m − w)(x^m + w), down to linear factors. After the first split the two halves ride in the two lanes.

use crate::circle::root_of_unity;
use crate::lanes::Lanes;
use std::cell::RefCell;
use std::f64::consts::FRAC_1_SQRT_2;

/// A block of this many points stays in the first cache.
const CACHED_POINTS: usize = 512;
/// Adding this leaves the nearest integer in the low bits of a float.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Whether rounding gives the exact product in `length` terms, where `norms` is at least ‖a‖·‖b‖.
///
/// Percival (Math. Comp. 72, 2003, 387–395) bounds the error for N = 2^n by
/// ‖a‖·‖b‖·((1 + ε)^3n·(1 + ε√5)^(3n+1)·(1 + β)^3n − 1). Here ε = 2^−53, and β ≤ 3ε bounds the error of a root of
/// unity. The last factor is then below 6.25·(3n + 1)·ε, and we keep the error under 0.4 where 0.5 would do.
pub fn is_exact(length: usize, norms: f64) -> bool {
    let levels = f64::from((length / 2).ilog2());
    norms * 6.25 * (3.0 * levels + 1.0) * (f64::EPSILON / 2.0) < 0.4
}

/// Two complex numbers.
#[derive(Clone, Copy)]
struct Point {
    re: Lanes,
    im: Lanes,
}

impl Point {
    #[inline(always)]
    fn times(self, w: Self) -> Self {
        Self { re: self.re * w.re - self.im * w.im, im: self.re * w.im + self.im * w.re }
    }

    #[inline(always)]
    fn over_root(self, w: Self) -> Self {
        Self { re: self.re * w.re + self.im * w.im, im: self.im * w.re - self.re * w.im }
    }

    /// (a + b, a − b).
    #[inline(always)]
    fn mix(self, b: Self) -> (Self, Self) {
        (Self { re: self.re + b.re, im: self.im + b.im }, Self { re: self.re - b.re, im: self.im - b.im })
    }

    /// (a + ib, a − ib).
    #[inline(always)]
    fn mix_turned(self, b: Self) -> (Self, Self) {
        (Self { re: self.re - b.im, im: self.im + b.re }, Self { re: self.re + b.im, im: self.im - b.re })
    }
}

thread_local! {
    /// The w of each split. The children of split k are 2k and 2k + 1, so every length uses the same table.
    static ROOTS: RefCell<Vec<Point>> = const { RefCell::new(Vec::new()) };
}

fn root_of_split(split: u32) -> Point {
    let depth = split.ilog2();
    let turns = f64::from(split.reverse_bits() >> 1 >> (31 - depth));
    let [first, second] =
        [1.0, 5.0].map(|start| root_of_unity((start + 8.0 * turns) / (8u64 << depth) as f64));
    Point { re: Lanes::new(first.0, second.0), im: Lanes::new(first.1, second.1) }
}

/// The product of two sequences of one length, which is a power of 2 from 8 on and holds the product too.
/// Without `b` it is the square of `a`.
pub fn multiply(a: &[i32], b: Option<&[i32]>) -> Vec<i64> {
    ROOTS.with_borrow_mut(|roots| {
        roots.extend((roots.len()..a.len() / 4).map(|split| root_of_split(split.max(1) as u32)));
        multiply_with(roots, a, b)
    })
}

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn multiply_with(roots: &[Point], a: &[i32], b: Option<&[i32]>) -> Vec<i64> {
    let mut points = first_split(a);
    forward(&mut points, 1, roots);
    match b.map(first_split) {
        Some(mut others) => {
            forward(&mut others, 1, roots);
            points.iter_mut().zip(others).for_each(|(point, other)| *point = point.times(other));
        }
        None => points.iter_mut().for_each(|point| *point = point.times(*point)),
    }
    backward(&mut points, 1, roots);
    last_join(&points)
}

/// From real terms to the residues mod x^(N/2) ∓ √i.
#[inline(always)]
fn first_split(terms: &[i32]) -> Vec<Point> {
    let quarter = terms.len() / 4;
    let [low, high, low_imaginary, high_imaginary] =
        [0, 1, 2, 3].map(|part| &terms[part * quarter..][..quarter]);
    let root = Lanes::new(FRAC_1_SQRT_2, -FRAC_1_SQRT_2);
    let twice = |term: i32| Lanes::new(term.into(), term.into());
    let mut points = Vec::with_capacity(quarter);
    for j in 0..quarter {
        points.push(Point {
            re: twice(low[j]) + twice(high[j] - high_imaginary[j]) * root,
            im: twice(low_imaginary[j]) + twice(high[j] + high_imaginary[j]) * root,
        });
    }
    points
}

#[inline(always)]
fn last_join(points: &[Point]) -> Vec<i64> {
    let (quarter, scale) = (points.len(), 0.5 / points.len() as f64);
    let round = |x: f64| (x * scale + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
    let mut terms = vec![0; 4 * quarter];
    for (j, point) in points.iter().enumerate() {
        let ([a, c], [b, d]) = (point.re.both(), point.im.both());
        let (re, im) = ((a - c) * FRAC_1_SQRT_2, (b - d) * FRAC_1_SQRT_2);
        terms[j] = round(a + c);
        terms[j + quarter] = round(re + im);
        terms[j + 2 * quarter] = round(b + d);
        terms[j + 3 * quarter] = round(im - re);
    }
    terms
}

#[inline(always)]
fn quarters(block: &mut [Point]) -> impl Iterator<Item = [&mut Point; 4]> {
    let quarter = block.len() / 4;
    let (low, high) = block.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    a.iter_mut().zip(b).zip(c).zip(d).map(|(((a, b), c), d)| [a, b, c, d])
}

/// Two levels in one pass, with just the operations that they would take apart.
#[inline(always)]
fn split_twice(block: &mut [Point], split: usize, roots: &[Point]) {
    let (outer, inner) = (roots[split], roots[2 * split]);
    for [a, b, c, d] in quarters(block) {
        let ((left, right), (next_left, next_right)) = (a.mix(c.times(outer)), b.mix(d.times(outer)));
        (*a, *b) = left.mix(next_left.times(inner));
        (*c, *d) = right.mix_turned(next_right.times(inner));
    }
}

#[inline(always)]
fn join_twice(block: &mut [Point], split: usize, roots: &[Point]) {
    let (outer, inner) = (roots[split], roots[2 * split]);
    for [a, b, c, d] in quarters(block) {
        let ((left, next_left), (right, next_right)) = (a.mix(*b), c.mix(*d));
        let ((first, third), (fourth, second)) =
            (left.mix(right), next_left.over_root(inner).mix_turned(next_right.over_root(inner)));
        (*a, *b, *c, *d) = (first, second, third.over_root(outer), fourth.over_root(outer));
    }
}

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn forward(block: &mut [Point], split: usize, roots: &[Point]) {
    let size = block.len();
    if size.ilog2() % 2 == 1 {
        let (low, high) = block.split_at_mut(size / 2);
        low.iter_mut().zip(&mut *high).for_each(|(a, b)| (*a, *b) = a.mix(b.times(roots[split])));
        forward(low, 2 * split, roots);
        forward(high, 2 * split + 1, roots);
    } else if size > CACHED_POINTS {
        split_twice(block, split, roots);
        block
            .chunks_exact_mut(size / 4)
            .zip(4 * split..)
            .for_each(|(part, split)| forward(part, split, roots));
    } else {
        for depth in (0..size.ilog2()).step_by(2) {
            for (part, split) in block.chunks_exact_mut(size >> depth).zip(split << depth..) {
                split_twice(part, split, roots);
            }
        }
    }
}

/// Undoes `forward`, but for a factor of the length.
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn backward(block: &mut [Point], split: usize, roots: &[Point]) {
    let size = block.len();
    if size.ilog2() % 2 == 1 {
        let (low, high) = block.split_at_mut(size / 2);
        backward(low, 2 * split, roots);
        backward(high, 2 * split + 1, roots);
        for (a, b) in low.iter_mut().zip(high) {
            let (sum, difference) = a.mix(*b);
            (*a, *b) = (sum, difference.over_root(roots[split]));
        }
    } else if size > CACHED_POINTS {
        block
            .chunks_exact_mut(size / 4)
            .zip(4 * split..)
            .for_each(|(part, split)| backward(part, split, roots));
        join_twice(block, split, roots);
    } else {
        for depth in (0..size.ilog2()).step_by(2).rev() {
            for (part, split) in block.chunks_exact_mut(size >> depth).zip(split << depth..) {
                join_twice(part, split, roots);
            }
        }
    }
}
