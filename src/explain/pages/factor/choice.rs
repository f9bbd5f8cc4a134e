//! The cyclic code that the user has chosen.

use super::Notation;
use crate::document::{Control, Text, text};
use crate::explain::View;
use crate::limits;
use crate::link::Link;
use crate::math::codes::{Code, Distance, Factorisation, Metric, Zeros};

pub struct Choice<'a> {
    pub notation: Notation<'a>,
    pub found: &'a Factorisation,
    /// How often each factor stands in the generator.
    pub exponents: Vec<usize>,
    pub code: Code<'a>,
    pub zeros: Option<Zeros>,
    pub extension_switch: Control,
}

impl<'a> Choice<'a> {
    /// `g=2,3` is f₂f₃ and `g=0` is 1. The last factor alone is the default.
    pub fn read(notation: Notation<'a>, n: usize, view: &View) -> Self {
        let (found, count) = (notation.found, notation.found.factors.len());
        let named = |text: &str| {
            let mut exponents = vec![0; count];
            for place in text.split(',').filter(|_| text != "0") {
                *exponents.get_mut(place.parse::<usize>().ok()?.checked_sub(1)?)? += 1;
            }
            exponents
                .iter()
                .zip(&found.factors)
                .all(|(count, factor)| *count <= factor.multiplicity)
                .then_some(exponents)
        };
        let exponents = view
            .read("g", named)
            .unwrap_or_else(|| (1..=count).map(|place| usize::from(place == count)).collect());
        let (extended, extension_switch) =
            view.switch("extended", "Code", &[("no", "Cyclic"), ("yes", "Extended")], &["words", "word"]);
        let code = Code {
            base: &found.base,
            k: found.k,
            n,
            generator: found.divisor(&exponents),
            extended: extended == 1,
        };
        let zeros = (n <= limits::BCH_LENGTH).then(|| Zeros::of(found, n)).flatten();
        Self { notation, found, exponents, code, zeros, extension_switch }
    }

    pub fn hamming_distance(&self, code: &Code, effort: u64) -> Option<Distance> {
        code.distance(
            Metric::Hamming,
            &self.zeros.as_ref().map_or(1, |zeros| zeros.bch_bound(&code.generator)).into(),
            effort,
        )
    }
}

pub fn choose(exponents: &[usize]) -> Link {
    let places: Vec<String> = exponents
        .iter()
        .zip(1..)
        .flat_map(|(&count, place): (_, usize)| std::iter::repeat_n(place.to_string(), count))
        .collect();
    Link::change("g", if places.is_empty() { "0".to_owned() } else { places.join(",") })
        .clearing(&["words", "rows", "weights"])
}

pub fn distance_text(distance: Option<&Distance>) -> Text {
    match distance {
        None => text!("none"),
        Some(Distance { least, most }) if least == most => text!("#least", least),
        Some(Distance { least, most }) => text!("#least to #most (bounds)", least, most),
    }
}
