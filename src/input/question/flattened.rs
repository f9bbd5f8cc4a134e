//! Text from a PDF has lost its superscripts: x2 ≡ 6 (mod 53) may have been x² ≡ 6 (mod 5³).

use super::doubt::{Doubt, Edit, Source};
use super::lexer::Flattened;
use super::token::{Token, any};
use crate::input::{Fault, Span, excerpt};
use crate::math::arith::{is_word_prime, power};
use crate::math::sorting::Sorted;

/// No exercise for a pencil has a higher exponent in its modulus.
const HIGHEST_EXPONENT: u32 = 20;

/// A modulus as a power of a prime or of ten: where its caret goes, and whether that is likelier than the number.
fn raised(modulus: &Token, is_lifted: bool) -> Vec<(Span, String, bool)> {
    let formula = &modulus.values()[0];
    let text = formula.text();
    let Ok(whole) = text.parse::<u32>() else { return Vec::new() };
    let is_prime_power = |least: usize| {
        (2..100u32).any(|p| is_word_prime(p) && (least..32).any(|k| power(&p.into(), k) == whole.into()))
    };
    let reading = |cut: usize| {
        let (base, exponent) = text.split_at(cut);
        let (p, k) =
            (base.parse::<u32>().ok()?, exponent.parse::<u32>().ok().filter(|_| !exponent.starts_with('0'))?);
        let is_likelier = !is_prime_power(2) && (is_lifted || !is_word_prime(whole)) && whole % 10 != 0;
        ((is_word_prime(p) || p == 10) && (2..=HIGHEST_EXPONENT).contains(&k)).then(|| {
            (
                formula.signs[cut].span.before(),
                format!("{base}^{exponent}"),
                is_likelier && (is_lifted || k <= 4),
            )
        })
    };
    (1..text.len()).filter_map(reading).collect()
}

/// `None` where the powers can be taken as read. `is_bare` says that the text is a polynomial and nothing else.
pub fn doubt(powers: &[Flattened], tokens: &[Token], is_bare: bool, source: Source) -> Option<Doubt> {
    // One in a hint, or in the name x0, is in no formula that is read.
    let signs = tokens
        .iter()
        .filter(|token| !token.is("mention"))
        .flat_map(Token::values)
        .flat_map(|value| &value.signs);
    let carets: Vec<usize> =
        signs.filter(|glyph| glyph.span.start == glyph.span.end).map(|glyph| glyph.span.start).collect();
    let carets = carets.sorted();
    let powers: Vec<&Flattened> =
        powers.iter().filter(|power| carets.binary_search(&power.exponent.start).is_ok()).collect();
    let first = powers.first()?;
    let span = first.letter.to(first.exponent);
    let [letter, exponent] = [first.letter, first.exponent].map(|span| excerpt(source.quote(span)));
    let marked = |sign: &str| -> Vec<(Span, String)> {
        powers.iter().map(|power| (power.letter.between(power.exponent), sign.to_owned())).collect()
    };
    if powers.iter().any(|power| ["0", "1"].contains(&source.quote(power.exponent).as_str())) {
        let message = "This number may be a subscript. A subscript needs “_”, and a power needs “^”.";
        let edits = vec![Edit { label: format!("With {letter}_{exponent}"), changes: marked("_") }];
        return Some(Doubt { edits, ..Fault::new(span, message).into() });
    }
    // Where one superscript survived, the modulus has kept its own.
    let is_flat = !source.first.text.contains(['^', '²', '³']) && !source.first.text.contains("**");
    let is_lifted = any(tokens, "hensel|lift|newton");
    let moduli = tokens.iter().filter(|token| is_flat && token.is("modulus"));
    let readings: Vec<_> = moduli.flat_map(|modulus| raised(modulus, is_lifted)).collect();
    let is_spaced = powers.iter().any(|power| power.letter.end != power.exponent.start);
    if readings.is_empty() && !is_bare && !is_spaced {
        return None;
    }
    let carets = marked("^");
    let edit = |label: String, more: &[Span]| Edit {
        label,
        changes: carets.iter().cloned().chain(more.iter().map(|place| (*place, "^".to_owned()))).collect(),
    };
    let plain = match readings.first() {
        Some((_, power, _)) => format!("With {letter}^{exponent}, mod {}", power.replace('^', "")),
        None => format!("With {letter}^{exponent}"),
    };
    let mut edits = vec![edit(plain, &[])];
    for (place, power, is_likelier) in &readings {
        edits.insert(
            if *is_likelier { 0 } else { edits.len() },
            edit(format!("With {letter}^{exponent}, mod {power}"), &[*place]),
        );
    }
    if readings.len() > 1 && readings.windows(2).all(|pair| pair[1].0.start > pair[0].0.start + 1) {
        let places: Vec<Span> = readings.iter().map(|(place, ..)| *place).collect();
        edits.insert(1, edit("With every modulus a power".to_owned(), &places));
    }
    let message = format!(
        "“{letter}{exponent}” could be the power {letter}^{exponent} or the product {exponent}{letter}.{}",
        if readings.is_empty() {
            " Write one of those."
        } else {
            " Text from a PDF loses its superscripts, so check the modulus too."
        }
    );
    Some(Doubt { edits, ..Fault::new(span, message).into() })
}
