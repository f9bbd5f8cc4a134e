//! The inner loops of the arithmetic, on plain 32-bit limbs with the lowest first.
//!
//! They are a crate of their own so that they can be built for speed while the rest is built for size.
//! Their tests stand with their callers, which have the long integers to compare them with.

mod circle;
mod convolution;
mod lanes;
mod loose;
mod montgomery;
mod shift;
mod steps;
mod transform;
mod words;

pub use circle::root_of_unity;
pub use convolution::{Factor, convolve};
pub use loose::{Loose, LooseLimbs};
pub use montgomery::{LIMBS, Limbs, Montgomery};
pub use shift::{Place, SHIFT_POINT_BITS, SHIFT_RADIX_BITS, taylor_shift};
pub use steps::{StepTable, WordProgression};
pub use words::{
    add_multiple, decimal_digits, from_radix, signed_dot, to_radix, word_dot, word_inverse, wrapping_dot,
};
