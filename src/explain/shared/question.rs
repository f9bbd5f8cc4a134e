//! A practice question, and the marking of an answer to it.

use crate::document::{Text, text};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;

pub struct Question {
    pub prompt: Text,
    /// If there are any, the answer is the index of one.
    pub options: Vec<&'static str>,
    /// In increasing order.
    expected: Vec<BigInt>,
    /// Answers count modulo this.
    modulus: Option<BigInt>,
    /// Usual wrong answers, each with its diagnosis.
    slips: Vec<(BigInt, Text)>,
    hint: Text,
}

impl Question {
    /// Asks for all of a set of residues, which may be empty.
    pub fn residues(prompt: Text, expected: &[BigInt], modulus: &BigInt, hint: Text) -> Self {
        Self {
            prompt,
            options: Vec::new(),
            expected: expected.to_vec(),
            modulus: Some(modulus.clone()),
            slips: Vec::new(),
            hint,
        }
    }

    pub fn residue(prompt: Text, expected: &BigInt, modulus: &BigInt, hint: Text) -> Self {
        Self::residues(prompt, std::slice::from_ref(expected), modulus, hint)
    }

    pub fn number(prompt: Text, expected: &BigInt, hint: Text) -> Self {
        Self { modulus: None, ..Self::residue(prompt, expected, expected, hint) }
    }

    pub fn choice(prompt: Text, options: [&'static str; 2], expected: usize, hint: Text) -> Self {
        Self { options: options.to_vec(), ..Self::number(prompt, &expected.into(), hint) }
    }

    pub fn slip(mut self, answer: &BigInt, diagnosis: Text) -> Self {
        self.slips.push((answer.clone(), diagnosis));
        self
    }

    pub fn sign_slip(self) -> Self {
        let negative = -self.expected.first().cloned().unwrap_or_default();
        self.slip(&negative, text!("Check the sign: that is the negative of the answer."))
    }

    fn reduced(&self, n: &BigInt) -> BigInt {
        self.modulus.as_ref().map_or_else(|| n.clone(), |modulus| n.mod_floor(modulus))
    }

    /// `Err` says what went wrong, as exactly as it can.
    pub fn mark(&self, typed: &str) -> Result<(), Text> {
        let written = typed.replace(['−', '–'], "-").to_lowercase();
        let words = written.split([' ', ',', ';']).filter(|word| !["", "and", "or", "none"].contains(word));
        let numbers: Vec<BigInt> = words
            .map(str::parse)
            .collect::<Result<_, _>>()
            .map_err(|_| text!("Answer with whole numbers, or with “none”."))?;
        let mut given = numbers.iter().map(|n| self.reduced(n)).collect::<Vec<_>>().sorted();
        given.dedup();
        if given == self.expected {
            return Ok(());
        } else if !given.is_empty() && given.iter().all(|n| self.expected.contains(n)) {
            return Err(text!(
                "Right so far, but a branch is missing: there are #count answers.",
                count = self.expected.len()
            ));
        }
        // Several slips may agree modulo p, so one that was typed just as it stands comes first.
        let as_typed =
            self.slips.iter().find(|(slip, _)| numbers.iter().eq([slip]) && self.reduced(slip) != *slip);
        let slip =
            as_typed.or_else(|| self.slips.iter().find(|(slip, _)| given.iter().eq([&self.reduced(slip)])));
        Err(slip
            .map_or_else(|| text!("Not quite. #hint", hint = self.hint), |(_, diagnosis)| diagnosis.clone()))
    }
}
