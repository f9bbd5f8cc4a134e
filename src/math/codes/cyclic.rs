//! The cyclic code of a monic divisor g of x^n − 1 over Z/p^k.

use crate::math::arith::Base;
use crate::math::poly::{Poly, with_polynomials};
use num_bigint::BigInt;

/// The word of a message m is m·g. The extended code appends a 1 to each generator row, and so m(1) to
/// each word. From Z₈ on that differs from a zero-sum digit, and it is what gives Calderbank and Sloane's codes.
#[derive(Clone, Debug)]
pub struct Code<'a> {
    pub base: &'a Base,
    pub k: usize,
    pub n: usize,
    pub generator: Poly,
    pub extended: bool,
}

impl Code<'_> {
    pub fn dimension(&self) -> usize {
        self.n - self.generator.degree()
    }

    pub fn length(&self) -> usize {
        self.n + usize::from(self.extended)
    }

    /// The same code over Z/p.
    pub fn residue_code(&self) -> Self {
        Self { k: 1, generator: self.generator.map(|c| self.base.reduce(c, 1)), ..self.clone() }
    }

    /// The message may have at most `dimension` symbols.
    pub fn encode(&self, message: &[BigInt]) -> Vec<BigInt> {
        debug_assert!(message.len() <= self.dimension());
        let product = &Poly::new(message.to_vec()) * &self.generator;
        let symbols =
            (0..self.n).map(|i| product.coefficient(i)).chain(self.extended.then(|| message.iter().sum()));
        symbols.map(|symbol| self.base.reduce(&symbol, self.k)).collect()
    }

    /// The quotient and remainder of the first n symbols by g. The remainder is the syndrome.
    pub fn divide(&self, word: &[BigInt]) -> (Poly, Poly) {
        with_polynomials!(&self.base.power(self.k), |ring| {
            let (quotient, remainder) =
                ring.divide(ring.reduce(&Poly::new(word[..self.n].to_vec())), &ring.reduce(&self.generator));
            (ring.lift(&quotient), ring.lift(&remainder))
        })
    }

    /// The message whose symbols are the digits of `index` in base p^k.
    pub fn nth_message(&self, mut index: usize) -> Vec<BigInt> {
        let q = usize::try_from(&*self.base.power(self.k)).unwrap_or(usize::MAX);
        let symbol = |_| {
            let rest = index / q;
            (std::mem::replace(&mut index, rest) % q).into()
        };
        (0..self.dimension()).map(symbol).collect()
    }
}

/// The Gray map Z₄ → {00, 01, 11, 10}, which turns Lee distance into Hamming distance.
pub fn gray(word: &[BigInt]) -> Vec<BigInt> {
    word.iter()
        .flat_map(|symbol| [symbol.bit(1), symbol.bit(1) != symbol.bit(0)])
        .map(|bit| u8::from(bit).into())
        .collect()
}
