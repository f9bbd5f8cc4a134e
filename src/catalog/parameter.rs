//! How a view parameter is declared: once, with its type, its default and what it depends on.
//!
//! A change to a parameter removes all that depend on it, directly or not. One that does not depend on
//! `PROBLEM` is a preference, and outlasts the problem.

use crate::link::Link;
use num_bigint::BigInt;
use std::marker::PhantomData;

/// What can stand in a link.
pub trait Value: Sized {
    /// The shapes that the fuzzer and the tests try, with `#` for any number.
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = &["#"];
    /// The same for a list of them.
    #[cfg(any(test, fuzzing))]
    const LISTS: &[&str] = &["#", "#,#", "#,#,#"];

    fn parse(text: &str) -> Option<Self>;
    fn write(&self) -> String;
}

/// A value that is one of a few, and so has a switch.
pub trait Choice: Value + Copy + PartialEq + 'static {
    /// Each with its label.
    const OPTIONS: &[(Self, &str)];
}

pub struct Declaration {
    pub name: &'static str,
    /// As it would be written. Empty where there is none, or the problem decides.
    pub default: &'static str,
    pub depends_on: &'static [&'static Declaration],
    #[cfg(any(test, fuzzing))]
    pub samples: &'static [&'static str],
}

pub struct Parameter<T> {
    pub declaration: Declaration,
    pub value: PhantomData<fn() -> T>,
}

impl<T: Value> Parameter<T> {
    /// The change that sets it. A default is left out of the link.
    pub fn to(&self, value: T) -> Link {
        self.declaration.to(value.write())
    }

    pub fn to_optional(&self, value: Option<T>) -> Link {
        value.map_or_else(|| self.removed(), |value| self.to(value))
    }

    pub fn removed(&self) -> Link {
        self.declaration.to(String::new())
    }

    /// With no warning where it cannot be read. A page asks its `View` instead.
    pub fn of(&self, link: &Link) -> Option<T> {
        T::parse(self.declaration.written(link)?)
    }
}

impl Parameter<()> {
    /// Something to depend on that no link names.
    pub const fn cause(depends_on: &'static [&'static Declaration]) -> Self {
        let declaration = Declaration {
            name: "",
            default: "",
            depends_on,
            #[cfg(any(test, fuzzing))]
            samples: &[],
        };
        Self { declaration, value: PhantomData }
    }
}

impl Parameter<bool> {
    pub fn is_on(&self, link: &Link) -> bool {
        self.of(link) == Some(true)
    }
}

impl Declaration {
    fn to(&self, written: String) -> Link {
        Link::change(self.name, if written == self.default { "" } else { &written })
    }

    pub fn written<'a>(&self, link: &'a Link) -> Option<&'a str> {
        link.get(self.name).filter(|text| !text.is_empty())
    }
}

/// Declares parameters, and lists them in `PARAMETERS`: `NAME: Type = "name", default "0", depends on [OTHER];`
macro_rules! parameters {
    ($($(#[$doc:meta])* $id:ident: $type:ty = $name:literal
        $(, default $default:literal)? $(, depends on [$($other:path),+])?;)+) => {
        $($(#[$doc])*
        pub static $id: $crate::catalog::Parameter<$type> = $crate::catalog::Parameter {
            declaration: $crate::catalog::Declaration {
                name: $name,
                default: concat!($($default)?),
                depends_on: &[$($(&$other.declaration),+)?],
                #[cfg(any(test, fuzzing))]
                samples: <$type as $crate::catalog::Value>::SAMPLES,
            },
            value: std::marker::PhantomData,
        };)+
        pub static PARAMETERS: &[&$crate::catalog::Declaration] = &[$(&$id.declaration),+];
    };
}

/// Declares an enum as a `Choice`: `Variant = "value", "label";`
macro_rules! choice {
    ($(#[$doc:meta])* $type:ident { $($variant:ident = $value:literal, $label:literal;)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum $type { $($variant),+ }

        impl $crate::catalog::Value for $type {
            #[cfg(any(test, fuzzing))]
            const SAMPLES: &[&str] = &[$($value),+];

            fn parse(text: &str) -> Option<Self> {
                match text { $($value => Some(Self::$variant),)+ _ => None }
            }

            fn write(&self) -> String {
                match self { $(Self::$variant => $value),+ }.to_owned()
            }
        }

        impl $crate::catalog::Choice for $type {
            const OPTIONS: &[(Self, &str)] = &[$((Self::$variant, $label)),+];
        }
    };
}

pub(crate) use {choice, parameters};

macro_rules! numbers {
    ($($type:ty),+) => {$(
        impl Value for $type {
            fn parse(text: &str) -> Option<Self> {
                text.parse().ok()
            }

            fn write(&self) -> String {
                self.to_string()
            }
        }
    )+};
}

numbers!(u32, usize, BigInt);

impl Value for bool {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = &["1", "0"];

    fn parse(text: &str) -> Option<Self> {
        Some(!["0", "no"].contains(&text))
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

/// Whatever the user types, or the name of something.
impl Value for String {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] =
        &["#", "####", "#..#", "#, -#", "x = ±# mod #", "none", "answer", "table", "<x>"];

    fn parse(text: &str) -> Option<Self> {
        Some(text.to_owned())
    }

    fn write(&self) -> String {
        self.clone()
    }
}

/// Parted by commas.
impl<T: Value> Value for Vec<T> {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = T::LISTS;

    fn parse(text: &str) -> Option<Self> {
        text.split(',').map(T::parse).collect()
    }

    fn write(&self) -> String {
        self.iter().map(T::write).collect::<Vec<_>>().join(",")
    }
}

impl<A: Value, B: Value> Value for (A, B) {
    #[cfg(any(test, fuzzing))]
    const SAMPLES: &[&str] = &["#,#"];

    fn parse(text: &str) -> Option<Self> {
        let (first, second) = text.split_once(',')?;
        A::parse(first).zip(B::parse(second))
    }

    fn write(&self) -> String {
        format!("{},{}", self.0.write(), self.1.write())
    }
}
