//! What holds for all primes but a few: the discriminant and, for a quadratic, the rule of reciprocity.

use crate::document::{Block, Text, text};
use crate::explain::theorems::QuadraticRule;
use crate::math::roots::{Separated, Survey, discriminant};

/// The discriminant is worked out up to this degree, and this size of the coefficients.
const DISCRIMINANT_DEGREE: usize = 12;
const DISCRIMINANT_BITS: u64 = 2048;

pub fn of(f: &Separated, Survey { radical, .. }: &Survey) -> Vec<Block> {
    if radical.degree() < 2 {
        return Vec::new();
    }
    let is_short = radical.degree() <= DISCRIMINANT_DEGREE && radical.bits() <= DISCRIMINANT_BITS;
    let value = if is_short { text!(" $D = #d$", d = discriminant(radical)) } else { Text::default() };
    let marked = text!(
        "A star marks the primes that divide the *discriminant*#value#whose. Only for these can two roots \
         fall together mod $p$. For every other prime, each root mod $p$ lifts to exactly one in $ℤ_p$.",
        value,
        whose = text!(if f.has_repeated_factor() { " of $f$ with each factor taken once" } else { "" })
    );
    let rule = is_short.then(|| QuadraticRule::of(radical)).flatten().map(|rule| rule.primes_with_roots());
    rule.map(Block::Paragraph).into_iter().chain([Block::Note(marked)]).collect()
}
