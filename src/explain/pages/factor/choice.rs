//! The cyclic code that the user has chosen.

use super::Notation;
use crate::catalog::factor::{EXTENSION, Extension, GENERATOR};
use crate::document::{Control, Text, text};
use crate::explain::View;
use crate::link::Link;
use crate::math::codes::{Code, CodeName, Distance, Factorisation, Measures, Survey};
use std::rc::Rc;

pub struct Choice<'a> {
    pub notation: Notation<'a>,
    pub found: &'a Factorisation,
    pub survey: &'a Survey,
    /// How often each factor stands in the generator.
    pub exponents: Vec<usize>,
    pub code: Code<'a>,
    pub measures: Rc<Measures>,
    pub extension_switch: Control,
}

impl<'a> Choice<'a> {
    /// The last factor alone is the default.
    pub fn read(notation: Notation<'a>, survey: &'a Survey, view: &View) -> Self {
        let found = notation.found;
        let count = notation.found.factors.len();
        let named = |places: Vec<usize>| {
            let mut exponents = vec![0; count];
            for place in places.iter().filter(|_| places != [0]) {
                *exponents.get_mut(place.checked_sub(1)?)? += 1;
            }
            let divides =
                exponents.iter().zip(&found.factors).all(|(count, factor)| *count <= factor.multiplicity);
            divides.then_some(exponents)
        };
        let last_alone = || (1..=count).map(|place| usize::from(place == count)).collect();
        let exponents = view.read(&GENERATOR, named).unwrap_or_else(last_alone);
        let (extension, extension_switch) = view.switch(&EXTENSION, "Code");
        let name = CodeName { exponents, extended: extension == Extension::Extended };
        let code = survey.code(&name);
        let measures = survey.measures(&name);
        Self { notation, found, survey, exponents: name.exponents, code, measures, extension_switch }
    }
}

pub fn choose(exponents: &[usize]) -> Link {
    let places: Vec<usize> =
        exponents.iter().zip(1..).flat_map(|(&count, place)| std::iter::repeat_n(place, count)).collect();
    GENERATOR.to(if places.is_empty() { vec![0] } else { places })
}

pub fn distance_text(distance: Option<&Distance>) -> Text {
    match distance {
        None => text!("none"),
        Some(Distance { least, most }) if least == most => text!("#least", least),
        Some(Distance { least, most }) => text!("#least to #most (bounds)", least, most),
    }
}
