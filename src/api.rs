//! The public API. It is kept small, because every part of it is kept working.

use crate::limits;
use crate::math::arith::Unsplit;
use crate::math::congruence::{self, Class};
use crate::math::poly::Poly;
use crate::tools;
use num_bigint::BigInt;
use num_traits::Signed;
use std::fmt;

/// Solves f(x) ≡ 0 (mod n), where `coefficients` are those of f from the constant term up.
///
/// The cost is that of factoring n, plus a polynomial in deg f and log n. It does not grow with the
/// number of solutions.
///
/// # Errors
/// If n is not positive, or has a factor that could not be split with a few seconds' work.
/// [`Error::kind`] says which.
///
/// ```
/// use hensel_explorer::{BigInt, solve};
///
/// let f = [4, 1, 0, 1].map(BigInt::from); // x³ + x + 4
/// let solutions = solve(&f, &BigInt::from(343))?;
/// assert_eq!(solutions.count(), &BigInt::from(1));
/// assert_eq!(solutions.classes().unwrap()[0].residue, BigInt::from(16));
/// # Ok::<(), hensel_explorer::Error>(())
/// ```
pub fn solve(coefficients: &[BigInt], n: &BigInt) -> Result<Solutions, Error> {
    if !n.is_positive() {
        return Err(Error {
            kind: ErrorKind::ModulusNotPositive,
            message: "The modulus must be at least 1.".to_owned(),
        });
    }
    let all = tools::solve::solutions(Poly::new(coefficients.to_vec()), &[(n.clone(), 1)])
        .map_err(Error::unsplit)?;
    Ok(Solutions::of(&all))
}

/// Answers a link such as `solve?f=x^2+1&mod=5^4` with the JSON that `window.hensel.run` gives.
/// A refusal is JSON too: `{"error": {"message", "field", "start", "end"}}`.
///
/// ```
/// assert!(hensel_explorer::run("solve?f=x^2+1&mod=5^4").contains(r#""residue":"182""#));
/// ```
pub fn run(link: &str) -> String {
    crate::sheet::run(link)
}

/// The solutions of a congruence.
#[derive(Clone, Debug)]
pub struct Solutions {
    count: BigInt,
    classes: Option<Vec<Class>>,
}

impl Solutions {
    fn of(all: &congruence::Solutions) -> Self {
        let classes = all.sorted_classes(limits::LISTED_CLASSES, limits::LISTED_BITS);
        Self { count: all.count.clone(), classes: classes.map(<[Class]>::to_vec) }
    }

    /// How many residues mod n are solutions.
    pub fn count(&self) -> &BigInt {
        &self.count
    }

    /// The coarsest disjoint classes that make up the solutions, by residue.
    /// `None` if they are too many to list: above 10,000, or above 2^27 bits together.
    pub fn classes(&self) -> Option<&[Class]> {
        self.classes.as_deref()
    }
}

/// Why a congruence was not solved. It displays as a sentence.
///
/// ```
/// use hensel_explorer::{BigInt, ErrorKind, solve};
///
/// let error = solve(&[], &BigInt::from(0)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::ModulusNotPositive);
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The cause of an [`Error`]. Later releases may add causes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// n is zero or negative.
    ModulusNotPositive,
    /// n has a composite factor that did not split within the fixed budget of work.
    ModulusNotFactored,
    /// n has a factor that is too large to be tested for primality.
    FactorTooLarge,
}

impl Error {
    fn unsplit(cause: Unsplit) -> Self {
        let kind = match cause {
            Unsplit::Composite(_) => ErrorKind::ModulusNotFactored,
            Unsplit::Untested(_) => ErrorKind::FactorTooLarge,
        };
        Self { kind, message: tools::solve::obstacle(&cause) }
    }

    /// The cause, for a program to match on.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
