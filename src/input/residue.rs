//! The fields of a number mod n.

use super::congruence::Sides;
use super::magnitude::Magnitude;
use super::number::value_of;
use super::tokens::tokens;
use super::{Expr, Fault, Field, Modulus, Refusal, Span};
use num_bigint::BigInt;

/// A number with its modulus, or the claim that two are congruent.
pub struct Number {
    pub left: Expr,
    pub right: Option<Expr>,
    pub modulus: Modulus,
    /// Whether the modulus came from the first field.
    pub inline_modulus: bool,
}

/// It takes whatever the fields of a congruence take, with no unknown.
pub fn read_number(x: Field, modulus: Field) -> Result<Number, Refusal> {
    if x.is_blank() {
        return Err(x.refuse_all("Type a number, such as 7^222."));
    }
    let Sides { left, right, modulus: inline, unknown, is_remainder } =
        Sides::read(x.text).map_err(|fault| x.refuse(fault))?;
    if let Some(letter) = unknown.letter.or(left.has_unknown().then_some('x')) {
        return Err(x.refuse_all(format!("This has the unknown {letter}, and a number is needed here.")));
    }
    let inline_modulus = inline.is_some();
    let modulus = match inline {
        Some(written) => Modulus::of(written).map_err(|fault| x.refuse(fault))?,
        None => modulus.modulus()?,
    };
    if let Some(right) = right.as_ref().filter(|_| is_remainder) {
        super::congruence::check_remainder(right, &modulus.value).map_err(|fault| x.refuse(fault))?;
    }
    Ok(Number { left, right, modulus, inline_modulus })
}

impl Number {
    /// Whether it is one whole number as it stands, as is the start of a polynomial that is being typed.
    pub fn is_plain(&self) -> bool {
        self.right.is_none() && self.left.as_integer().is_some()
    }

    /// Whether it is a whole number of at least this size.
    pub fn reaches(&self, least: &BigInt) -> bool {
        Magnitude::of(&self.left, "").is_ok_and(|size| size.reaches(least))
    }
}

impl Field<'_> {
    pub fn modulus(&self) -> Result<Modulus, Refusal> {
        Modulus::read(self.text).map_err(|fault| self.refuse(fault))
    }

    /// A number that is not worked out yet.
    pub fn constant(&self) -> Result<Expr, Refusal> {
        let missing = || Fault::new(Span::whole(self.text), "A number is needed here.");
        let read = tokens(self.text, false).and_then(|all| value_of(&all)?.ok_or_else(missing));
        read.map_err(|fault| self.refuse(fault))
    }
}
