//! Text from a PDF has lost its superscripts: x2 ≡ 6 (mod 53) may have been x² ≡ 6 (mod 5³).

use super::as_it_stands;
use crate::input::glyphs::glyphs;
use crate::input::passage::{extent, matches, signs};
use crate::input::{Field, Offer, Refusal, excerpt};
use crate::limits;
use crate::math::arith::primality;
use crate::math::sorting::Sorted;

/// Each mended power reads the text again. All the readings together take this many characters at most.
const MENDING_EFFORT: usize = 400_000;

/// The repair, if all that it does is to raise a number.
fn raising(refusal: Refusal, text: &str) -> Option<String> {
    refusal.repair.filter(|repair| repair.matches('^').count() == text.matches('^').count() + 1)
}

pub fn with_readings(refusal: Refusal, f: Field, modulus: Field) -> Refusal {
    let Some(mut mended) = raising(refusal.clone(), f.text).filter(|_| refusal.field == f.name) else {
        return refusal;
    };
    let mut uses_field = false;
    for _ in 0..MENDING_EFFORT / mended.len() {
        match as_it_stands(Field { text: &mended, ..f }, modulus) {
            Ok(asked) => uses_field = asked.congruences.iter().any(|(read, _)| !read.inline_modulus),
            Err(next) if next.field == f.name => {
                if let Some(further) = raising(next, &mended) {
                    mended = further;
                    continue;
                }
            }
            Err(_) => {}
        }
        break;
    }
    // Where one superscript survived, the modulus has kept its own.
    let is_flat = !f.text.contains(['^', '²', '³']) && !f.text.contains("**");
    let readings = match (is_flat, uses_field) {
        (false, _) => Vec::new(),
        (true, true) => raised(modulus.text, r"^\D*(\d{2,9})\D*$"),
        (true, false) => raised(&mended, r"(?i)mod[a-z]*[\s{]*(\d{2,9})(?:$|[^\d^])"),
    };
    if readings.is_empty() {
        return Refusal { repair: Some(mended), ..refusal };
    }
    let offer = |text: String| match uses_field {
        true if text == modulus.text => {
            Offer::new(format!("Change to {}", excerpt(&mended)), f.name, mended.clone())
        }
        true => Offer::new(
            format!("Change to {} mod {}", excerpt(&mended), excerpt(&text)),
            f.name,
            mended.clone(),
        )
        .with(modulus.name, text),
        false => Offer::new(format!("Change to {}", excerpt(&text)), f.name, text),
    };
    let plain = if uses_field { modulus.text.to_owned() } else { mended.clone() };
    Refusal {
        offers: [plain].into_iter().chain(readings).take(limits::OFFERS).map(offer).collect(),
        message: format!(
            "{} Text from a PDF loses its superscripts, so check the modulus too.",
            refusal.message
        ),
        repair: Some(mended),
        ..refusal
    }
}

/// The text with one of the numbers that `source` finds read as a power. Those of primes come first.
fn raised(text: &str, source: &str) -> Vec<String> {
    let all = glyphs(text).unwrap_or_default();
    let mut readings = Vec::new();
    for found in matches(&all, source).into_iter().take(limits::OFFERS) {
        for cut in found[1].len().saturating_sub(2).max(1)..found[1].len() {
            let (base, exponent) = found[1].split_at(cut);
            let value = |digits| signs(digits).parse::<u32>().unwrap_or(0);
            if value(base) >= 2 && value(exponent) >= 2 && exponent[0].sign != '0' {
                let [before, _, after] = extent(base).after().cut(text);
                readings.push((primality(&value(base).into()).is_none(), format!("{before}^{after}")));
            }
        }
    }
    readings.sorted().into_iter().map(|(_, reading)| reading).collect()
}
