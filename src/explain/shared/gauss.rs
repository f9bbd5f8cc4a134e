//! Gauss's form of the Chinese remainder theorem as working: x ≡ Σ Nᵢ·yᵢ·rᵢ (mod n).

use super::notation::compact;
use super::question::Question;
use crate::document::{Atom, Formula, Text, formula, terms, text};
use crate::math::congruence::{Class, GaussWeight};
use num_bigint::BigInt;

pub struct Gauss<'a> {
    /// The product of the moduli, which are pairwise coprime.
    pub n: &'a BigInt,
    /// Each modulus that is written out, with its weight.
    pub moduli: Vec<(Formula, GaussWeight)>,
    /// Whether dots stand for further ones.
    pub has_more: bool,
}

impl Gauss<'_> {
    /// One part for each modulus.
    pub fn joined(&self, sign: char, part: impl Fn(usize) -> Formula) -> Formula {
        let dots = self.has_more.then(|| formula!("…"));
        Formula::join((0..self.moduli.len()).map(part).chain(dots), &[Atom::Sign(sign)])
    }

    /// How the weight of one modulus is found, and what it is good for.
    pub fn weight(&self, index: usize) -> Text {
        let (q, weight @ GaussWeight { cofactor, inverse }) = &self.moduli[index];
        text!(
            "$N_#i = #n/#q = #cofactor$, whose inverse mod #q is $y_#i = #inverse$. So $N_#i y_#i = #value$ is $1$ \
             mod #q and $0$ mod #cofactor.",
            i = index + 1,
            n = self.n,
            value = weight.value(),
            q,
            cofactor,
            inverse
        )
    }

    pub fn weight_in_brief(&self, index: usize) -> Text {
        text!("$N_#i y_#i = #value$", i = index + 1, value = self.moduli[index].1.value())
    }

    pub fn weights(&self) -> Text {
        Text::lines((0..self.moduli.len()).map(|index| self.weight(index)))
    }

    pub fn inverse_question(&self, index: usize) -> Question {
        let GaussWeight { cofactor, inverse } = &self.moduli[index].1;
        let q = self.n / cofactor;
        let terms = terms!(i = index + 1, n = self.n, q, cofactor, r = cofactor % &q);
        let prompt = text!("Take $N_#i = #n/#q = #cofactor$. What is its inverse $y_#i$ mod #q?", ..terms);
        let hint = text!("#cofactor is #r mod #q. Which number times #r is $1$ mod #q?", ..terms);
        Question::residue(prompt, inverse, &q, hint)
            .slip(cofactor, text!("That is $N_#i$ itself. We need its inverse.", ..terms))
    }

    /// "28r₁ + 162r₂".
    pub fn formula(&self) -> Formula {
        self.joined('+', |index| {
            formula!("#e r_#i", e = compact(&self.moduli[index].1.value()), i = index + 1)
        })
    }

    /// "28·4 + 162·0".
    pub fn products(&self, residues: &[&BigInt]) -> Formula {
        self.joined('+', |index| {
            formula!("#e · #r", e = compact(&self.moduli[index].1.value()), r = compact(residues[index]))
        })
    }

    /// `None` unless every term is written out.
    fn total(&self, residues: &[&BigInt]) -> Option<BigInt> {
        let terms = self.moduli.iter().zip(residues).map(|((_, weight), &residue)| weight.value() * residue);
        (!self.has_more).then(|| terms.sum())
    }

    /// "28·4 + 162·0 = 112".
    pub fn sum(&self, residues: &[&BigInt]) -> Formula {
        let products = self.products(residues);
        self.total(residues).map_or(products.clone(), |total| {
            formula!("#products = #total", products, total = compact(&total))
        })
    }

    /// "x ≡ 28·4 + 162·6 = 1084 ≡ 139 (mod 189)", for the class that the residues join to.
    pub fn joining(&self, letter: char, residues: &[&BigInt], joined: &Class) -> Text {
        text!(
            match self.total(residues).as_ref() == Some(&joined.residue) {
                true => "$#letter ≡ #sum (mod #q)$",
                false => "$#letter ≡ #sum ≡ #x (mod #q)$",
            },
            letter,
            sum = self.sum(residues),
            x = joined.residue,
            q = joined.modulus
        )
    }
}
