//! Conversions between numbers that never wrap. A lossy `as` is denied by lint, since `usize` has 64 bits in the
//! native tests and 32 in the browser, where a release build would wrap in silence.

use num_traits::{AsPrimitive, PrimInt};

pub trait Fit: PrimInt {
    /// The same number in another type.
    ///
    /// # Panics
    /// If it does not fit, which the stated limits must rule out.
    #[track_caller]
    fn fit<T: TryFrom<Self>>(self) -> T {
        T::try_from(self).unwrap_or_else(|_| panic!("a number is too large for its type"))
    }
}

impl<T: PrimInt> Fit for T {}

pub trait Rounded: Copy {
    /// Towards 0, and no further than the type goes.
    fn whole<T: PrimInt + 'static>(self) -> T
    where
        Self: AsPrimitive<T>,
    {
        self.as_()
    }

    /// With the precision of a drawing.
    fn coarse(self) -> f32
    where
        Self: AsPrimitive<f32>,
    {
        self.as_()
    }
}

impl Rounded for f32 {}
impl Rounded for f64 {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic(expected = "too large")]
    fn a_number_that_does_not_fit_is_not_wrapped() {
        (-2_499_500_000i64).fit::<i32>();
    }

    #[test]
    fn a_float_stops_at_the_ends_of_its_type() {
        assert_eq!([2.9f64, -1.0, 1e30].map(Rounded::whole::<u8>), [2, 0, 255]);
    }
}
