//! The chosen code: its polynomials, its parameters and its weights.

use super::choice::{Choice, choose, distance_text};
use super::{name, words};
use crate::cast::Fit;
use crate::catalog::factor::{TICKS_FROM, WEIGHTS_FROM};
use crate::document::{
    Block, Column, Control, Role, Row, Section, Table, Term, Text, formula, terms, text, texts,
};
use crate::explain::View;
use crate::explain::shared::notation::{modulus, number};
use crate::math::codes::{Distance, Measures, Weights};
use std::collections::{BTreeMap, BTreeSet};

pub fn sections(choice: &Choice, view: &View) -> Vec<Section> {
    let mut sections =
        vec![parameters(choice, view), words::generator_matrix(choice, view), words::try_it(choice, view)];
    if let Some(weights) = &choice.measures.weights {
        sections.extend([
            distribution(choice, weights, view),
            words::list(choice, weights[0].values().sum::<u64>().fit::<usize>(), view),
        ]);
    }
    sections
}

fn ticks(choice: &Choice, view: &View) -> Vec<Block> {
    let copies: Vec<(usize, usize)> = choice
        .found
        .factors
        .iter()
        .enumerate()
        .flat_map(|(index, factor)| (0..factor.multiplicity).map(move |copy| (index, copy)))
        .collect();
    let (shown, pager) = view.paged(&TICKS_FROM, copies.len(), 40);
    let tick = |&(index, copy): &(usize, usize)| {
        let mut exponents = choice.exponents.clone();
        let ticked = copy < choice.exponents[index];
        exponents[index] = if ticked { copy } else { copy + 1 };
        Control::Tick { label: name(index).to_text(), ticked, action: choose(&exponents) }
    };
    [Block::Controls(copies[shown].iter().map(tick).collect())].into_iter().chain(pager).collect()
}

fn parameters(choice: &Choice, view: &View) -> Section {
    let Choice { found, code, notation, .. } = choice;
    let Measures { hamming, lee, .. } = &*choice.measures;
    let d = |distance: &Option<Distance>| match distance {
        Some(Distance { least, most }) => {
            formula!(if least == most { ", #least" } else { ", ≥ #least" }, least)
        }
        None => formula!(""),
    };
    let terms = terms!(
        n = code.length(),
        length = code.n,
        k = code.dimension(),
        d = d(hamming),
        lee = d(lee),
        q = modulus(&found.base, found.k),
        size = modulus(&found.base, found.k * code.dimension()),
        twice = 2 * code.length(),
        g = notation.write(&code.generator),
        h = notation.write(&found.divisor(&found.complement(&choice.exponents))),
        product = notation.product(&choice.exponents)
    );
    let mut facts = vec![
        (
            text!("generator"),
            text!(
                "$g = #product ≡ #g (mod #q)$; the words are its multiples of degree below #length",
                ..terms
            ),
        ),
        (text!("check polynomial"), text!("$h = #h$, the product of the other factors mod #q", ..terms)),
        (text!("size"), text!(if code.dimension() == 0 { "one word" } else { "#size words" }, ..terms)),
        (
            text!("distance"),
            text!("#d, the fewest places in which two words differ", d = distance_text(hamming.as_ref())),
        ),
    ];
    facts.extend(lee.as_ref().map(|lee| {
        (
            text!("Lee distance"),
            text!(
                "#d, where a symbol counts as its distance from $0$ mod #q",
                d = distance_text(Some(lee)),
                ..terms
            ),
        )
    }));
    let mut blocks = [
        vec![Block::Note(text!(
            "{Tick the factors of the generator. An extended code has one more symbol in each word.}"
        ))],
        ticks(choice, view),
    ]
    .concat();
    blocks.extend([
        Block::Controls(vec![choice.extension_switch.clone()]),
        Block::Lead(text!("The code is $[#n, #k #d]$, mod #q.", ..terms)),
        Block::Paragraph(text!(
            match hamming {
                Some(_) =>
                    "In $[n, k, d]$, the length of a word is $n = #n$, that of the message it carries is $k \
                     = #k$, and the number of places in which two words differ is at least $d = #least$.",
                None => "Its only word is $0$, of length #n, so it carries no message.",
            },
            least = hamming.as_ref().map(|distance| distance.least.clone()).unwrap_or_default(),
            ..terms
        )),
        Block::Facts(facts),
    ]);
    blocks.extend(code.extended.then(|| {
        Block::Note(text!("The extended code has a $1$ appended to each row of the generator matrix."))
    }));
    if words::has_gray_map(choice) && lee.is_some() {
        let is_octacode = code.length() == 8
            && code.dimension() == 4
            && lee.as_ref().is_some_and(|lee| lee.least == 6.into());
        let name = if is_octacode {
            " This is the octacode, and its image is the Nordstrom–Robinson code."
        } else {
            ""
        };
        blocks.push(Block::Paragraph(text!(
            "The *Gray map* sends $0, 1, 2, 3$ to $00, 01, 11, 10$ and Lee distance to Hamming distance. It \
             gives a binary $(#twice, #size #lee)$ code, which need not be linear.#name",
            name,
            ..terms
        )));
    }
    Section::new("code", "The chosen code", Role::Background, blocks)
}

fn distribution(choice: &Choice, counts: &[Weights; 2], view: &View) -> Section {
    let counts = &counts[..1 + usize::from(choice.survey.has_lee_metric())];
    let weights: Vec<u64> =
        counts.iter().flat_map(BTreeMap::keys).copied().collect::<BTreeSet<_>>().into_iter().collect();
    let (shown, pager) = view.paged(&WEIGHTS_FROM, weights.len(), 16);
    let write = |value: u64| -> Text { number(&value.into()).to_text() };
    let row = |weight: &u64| {
        Row::of(
            [write(*weight)]
                .into_iter()
                .chain(counts.iter().map(|count| write(count.get(weight).copied().unwrap_or(0))))
                .collect(),
        )
    };
    let columns =
        texts!(["weight", "words", "words, by Lee weight"]).map(Column::numbers)[..=counts.len()].to_vec();
    let legend = text!(match counts.len() {
        1 => "The weight of a word is the number of its symbols that are not $0$.",
        _ =>
            "The weight of a word is the number of its symbols that are not $0$. Its Lee weight adds up how \
             far each is from $0$.",
    });
    let blocks = [
        Block::Note(legend),
        Block::Table(Table { columns, rows: weights[shown].iter().map(row).collect() }),
    ]
    .into_iter()
    .chain(pager)
    .collect();
    Section::new("weights", "Weight distribution", Role::Background, blocks)
}
