//! Links each term of a page to its entry in learn/glossary.md, where the page first uses it.

use crate::document::{Atom, Block, Inline, Page, Text};

/// On each line the anchor of an entry, and then its phrases. A phrase after `*` is a term only where it is bold,
/// since it has everyday meanings too. One after `$` is the first sign of a formula that is nothing but a set.
const ENTRIES: &str = "\
absolute-value|absolute value
bezout-coefficients|Bézout coefficients
chinese-remainder-theorem|Chinese remainder theorem
class|classes|class
coprime|coprime
cramers-rule|Cramer’s rule
cyclic-code|cyclic codes|cyclic code|generator
cyclotomic-coset|cyclotomic cosets
dies|*dies|died
disc|discs|disc
discriminant|discriminant
distance|distance
euclids-algorithm|Euclid’s algorithm
eulers-criterion|Euler’s criterion
eulers-function|Euler’s theorem
expansion|expansion
fermats-little-theorem|Fermat’s little theorem
hensel-code|Hensel code
hensels-lemma|Hensel’s lemma
index|*index
inverse|whose inverse|The inverse|an inverse|no inverse
irreducible|irreducible
jacobian|Jacobian
legendre-symbol|Legendre symbol|Jacobi symbol
level|level
lift|lifts|lift
monic|monic
multiplicity|multiplicity
newton-polygon|Newton polygon
newtons-method|Newton’s method
order|the order
p-adic-integer|$ℤ
p-adic-number|$ℚ
perfect-code|*perfect|perfect code
period|preperiod|period
primitive-root|primitive roots|primitive root
quadratic-reciprocity|quadratic reciprocity
repeated-squaring|repeated squaring|Square again and again
series|as a series|series
simple-root|*simple|simple root
singular-root|*singular|singular root
smooth-point|*smooth
solution-set|solution-sets|solution-set
splits|*splits
taylors-formula|Taylor’s formula
true-root|true roots|true root
type-a-and-type-b|type A|type B
unit|unit part|units|unit
valuation|valuations|valuation
weight|weight
wilsons-theorem|Wilson’s theorem";

/// A phrase, and the anchor of its entry.
type Phrase = (&'static str, &'static str);

fn phrases(entry: &'static str) -> impl Iterator<Item = Phrase> {
    let mut parts = entry.split('|');
    let anchor = parts.next().unwrap_or_default();
    parts.map(move |phrase| (phrase, anchor))
}

pub fn link_terms(page: &mut Page) {
    let mut unlinked: Vec<Phrase> = ENTRIES.lines().flat_map(phrases).collect();
    let mut link = |text: &mut Text| {
        for inline in std::mem::take(&mut text.0) {
            push_linked(inline, &mut unlinked, &mut text.0);
        }
    };
    for block in page.sections.iter_mut().flat_map(|section| &mut section.blocks) {
        match block {
            Block::Lead(text) | Block::Paragraph(text) | Block::Note(text) | Block::Finding { text, .. } => {
                link(text)
            }
            Block::Facts(facts) => {
                facts.iter_mut().flat_map(|(name, value)| [name, value]).for_each(&mut link)
            }
            Block::Table(table) => table.columns.iter_mut().for_each(|column| link(&mut column.title)),
            _ => {}
        }
    }
}

fn push_linked(mut inline: Inline, unlinked: &mut Vec<Phrase>, out: &mut Vec<Inline>) {
    while let Inline::Words(words) = &mut inline
        && let Some((start, (phrase, anchor))) = first_phrase(words, unlinked)
    {
        let after = words.split_off(start).split_off(phrase.len());
        out.extend((start > 0).then_some(inline));
        out.push(linked(Inline::Words(phrase.to_owned()), anchor, unlinked));
        inline = Inline::Words(after);
    }
    let whole = match &inline {
        Inline::Strong(words) => unlinked.iter().find(|(phrase, _)| phrase.trim_start_matches('*') == words),
        Inline::Math(formula) => match formula.0[..] {
            [Atom::Sign(set), Atom::Subscript(_)] => {
                unlinked.iter().find(|(phrase, _)| phrase.ends_with(set))
            }
            _ => None,
        },
        _ => None,
    };
    out.push(match whole {
        Some(&(_, anchor)) => linked(inline, anchor, unlinked),
        None => inline,
    });
}

fn linked(term: Inline, anchor: &str, unlinked: &mut Vec<Phrase>) -> Inline {
    unlinked.retain(|(_, other)| *other != anchor);
    Inline::Term(Text(vec![term]), anchor.to_owned())
}

/// The first phrase that stands there in whole words, and where it starts.
fn first_phrase(words: &str, phrases: &[Phrase]) -> Option<(usize, Phrase)> {
    let continues = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'-';
    let text = words.as_bytes();
    let mut starts =
        (0..text.len()).filter(|&at| continues(&text[at]) && !text[..at].last().is_some_and(continues));
    starts.find_map(|start| {
        let rest = &text[start..];
        let stands = |phrase: &[u8]| {
            phrase[0] == rest[0] && rest.starts_with(phrase) && !rest.get(phrase.len()).is_some_and(continues)
        };
        phrases.iter().find(|(phrase, _)| stands(phrase.as_bytes())).map(|&phrase| (start, phrase))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Role, Section, text};
    use crate::render::{plain, screen::html};

    #[test]
    fn every_anchor_is_a_heading_of_the_glossary() {
        let glossary = include_str!("../../../learn/glossary.md").to_lowercase().replace('é', "e");
        let headings = glossary.lines().filter_map(|line| line.strip_prefix("## "));
        let anchors: Vec<String> =
            headings.map(|words| words.replace(['$', '\''], "").replace(' ', "-")).collect();
        for (anchor, _) in ENTRIES.lines().map(|entry| entry.split_once('|').unwrap()) {
            assert!(anchors.iter().any(|known| known == anchor), "{anchor}");
        }
    }

    #[test]
    fn a_term_is_linked_once_and_only_as_a_whole_word() {
        let sentence =
            text!("The lifting splits: a lift in $ℤ_5$ *splits* at a level, and each lift is classy.");
        let blocks = vec![Block::Paragraph(sentence.clone())];
        let mut page =
            Page { sections: vec![Section::new("a", "A", Role::Answer, blocks)], ..Page::default() };
        link_terms(&mut page);
        let Block::Paragraph(linked) = &page.sections[0].blocks[0] else { unreachable!() };
        assert_eq!(plain::text(linked), plain::text(&sentence));
        let markup = html::text(linked);
        let anchors: Vec<&str> =
            markup.split("html#").skip(1).filter_map(|rest| rest.split('"').next()).collect();
        assert_eq!(anchors, ["lift", "p-adic-integer", "splits", "level"]);
        assert!(markup.starts_with("The lifting splits: a <span"), "{markup}");
    }
}
