//! Powers: by Euler's theorem where it applies, at every storey of a tower, and then by squaring.

use super::{Reducer, Way};
use crate::input::magnitude::Magnitude;
use crate::input::{Expr, ExprKind, Fault, excerpt};
use crate::math::arith::power_mod;
use crate::math::congruence::Class;
use crate::math::residues::Units;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// An exponent up to this is simply worked out, however it is written.
const PLAIN_EXPONENT: u16 = 1000;
/// Up to this exponent, squaring is less work than φ(n).
const SQUARED_AT_ONCE: u8 = 3;
/// A longer modulus is not factored for an exponent that is below it.
const FACTORED_BITS: u64 = 64;

/// A power whose base has been reduced.
struct Raising<'a> {
    whole: &'a Expr,
    base: BigInt,
    exponent: &'a Expr,
    size: Magnitude,
}

impl Reducer {
    pub(super) fn power(
        &mut self,
        whole: &Expr,
        base: &Expr,
        exponent: &Expr,
        n: &BigInt,
    ) -> Result<BigInt, Fault> {
        let size = Magnitude::of(exponent, "An exponent")?;
        let (residue, before) = (self.reduce(base, n)?, self.steps.len());
        if matches!(&size, Magnitude::Exact(e) if e.is_zero()) {
            return Ok(self.note(whole, n, BigInt::one() % n, Way::Plain(None)));
        } else if size.is_negative() {
            let inverse = self.inverted(base, residue.clone(), n)?;
            match size {
                Magnitude::Exact(e) if e == (-1).into() => return Ok(inverse),
                Magnitude::Exact(e) => {
                    let exponent = &super::number(e.abs(), exponent.span);
                    return self
                        .raise(&Raising { whole, base: inverse, exponent, size: Magnitude::Exact(-e) }, n);
                }
                Magnitude::Vast { .. } => self.steps.truncate(before),
            }
        }

        self.raise(&Raising { whole, base: residue, exponent, size }, n)
    }

    fn raise(&mut self, raising: &Raising, n: &BigInt) -> Result<BigInt, Fault> {
        let Raising { whole, base, exponent, size } = raising;
        let base = base % n;
        if base.is_zero() || base.is_one() {
            return Ok(self.note(whole, n, base.clone(), Way::Plain(Some(base.is_one().into()))));
        } else if base == n - 1 {
            let value = if self.is_odd(exponent, size)? { base } else { BigInt::one() };
            return Ok(self.note(whole, n, value, Way::Plain(Some(-1))));
        }
        let units = match size {
            Magnitude::Exact(e) => {
                let is_worth_it = *e > SQUARED_AT_ONCE.into() && (e >= n || n.bits() <= FACTORED_BITS);
                match is_worth_it.then(|| self.units(n, false).ok()).flatten() {
                    Some(units) if is_shortened(&base, e, &units) => units,
                    _ => {
                        if !matches!(exponent.kind, ExprKind::Number(_)) {
                            self.note(exponent, n, e.clone(), Way::Exponent);
                        }
                        return self.squared(whole, base, e.clone(), n);
                    }
                }
            }
            Magnitude::Vast { .. } => self.units(n, true).map_err(|_| {
                let message = format!(
                    "An exponent this large has to be reduced mod φ({0}), and {0} could not be factored.",
                    excerpt(n)
                );
                Fault::new(exponent.span, message)
            })?,
        };
        if units.has(&base) {
            self.by_totient(raising, base, units)
        } else {
            self.by_parts(raising, base, &units)
        }
    }

    fn is_odd(&mut self, exponent: &Expr, size: &Magnitude) -> Result<bool, Fault> {
        if let Magnitude::Exact(e) = size {
            return Ok(e.is_odd());
        }
        let before = self.steps.len();
        let parity = self.reduce(exponent, &2.into())?;
        self.steps.truncate(before);
        Ok(parity.is_one())
    }

    fn by_totient(&mut self, raising: &Raising, base: BigInt, units: Units) -> Result<BigInt, Fault> {
        let Raising { whole, exponent, size, .. } = raising;
        let (n, phi) = (units.n.clone(), units.phi.clone());
        self.note(whole, &n, phi.clone(), Way::Totient(base.clone(), units));
        let is_built = matches!(exponent.kind, ExprKind::Power(..) | ExprKind::Factorial(_));
        let lowered = match size {
            Magnitude::Exact(e) if *e <= PLAIN_EXPONENT.into() || !is_built => {
                self.divided(exponent, e.clone(), &phi)
            }
            _ => self.reduce(exponent, &phi)?,
        };
        self.squared(whole, base, lowered, &n)
    }

    /// The power is 0 modulo one part of n, and the base is a unit modulo the other.
    fn by_parts(&mut self, raising: &Raising, base: BigInt, units: &Units) -> Result<BigInt, Fault> {
        let shared = units.shared_with(&base);
        let zero = Class { residue: BigInt::ZERO, modulus: shared.modulus.clone() };
        let rest = shared.rest.clone();
        self.note(raising.whole, &units.n, BigInt::ZERO, Way::Shared(base, shared));
        if rest.n.is_one() {
            return Ok(BigInt::ZERO);
        }
        let modulus = rest.n.clone();
        self.factored.push((modulus.clone(), 0, Ok(rest)));
        let residue = self.raise(raising, &modulus)?;
        Ok(self.joined(raising.whole, zero, Class { residue, modulus }).residue)
    }

    fn squared(&mut self, whole: &Expr, base: BigInt, exponent: BigInt, n: &BigInt) -> Result<BigInt, Fault> {
        self.pay(exponent.bits(), n, whole.span)?;
        Ok(self.note(whole, n, power_mod(&base, &exponent, n), Way::Squared { base, exponent }))
    }
}

/// Whether φ leaves a smaller exponent, or none at all.
fn is_shortened(base: &BigInt, exponent: &BigInt, units: &Units) -> bool {
    let shared = units.shared_with(base);
    *exponent >= shared.from.into() && *exponent >= shared.rest.phi
}
