//! What a student types as an answer: `4, 13 and -5`, `x ≡ ±11 (mod 64)`, `{4 + 9k}`, `0, 4, …, 60`, `none`.

#[cfg(test)]
mod tests;
mod words;

use super::{Fault, Span, with_commas};
use crate::limits;
use crate::math::arith::{gcd, power};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use words::{Token, Word};

/// A number or, with a modulus, its class.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub number: BigInt,
    /// Positive.
    pub modulus: Option<BigInt>,
}

/// Empty for "none".
pub fn read_answer(text: &str) -> Result<Vec<Claim>, Fault> {
    let tokens = words::tokens(text)?;
    let whole = Span::whole(text);
    let says = |word: Word| tokens.iter().any(|token| token.word == word);
    let items = Reader { rest: &tokens, end: whole.after() }.list()?;
    match (items.is_empty(), says(Word::Nothing)) {
        (false, false) => Ok(items.into_iter().map(Item::claim).collect()),
        (false, true) => {
            Err(Fault::new(whole, "This says both that there is no solution and that there is one."))
        }
        (true, true) => Ok(Vec::new()),
        (true, false) if says(Word::Everything) => {
            Ok(vec![Claim { number: BigInt::ZERO, modulus: Some(1.into()) }])
        }
        (true, false) => {
            Err(Fault::new(whole, "There is no number here. Answer with whole numbers, or with “none”."))
        }
    }
}

/// number + stride·letter.
#[derive(Clone, Default)]
struct Item {
    number: BigInt,
    stride: BigInt,
    letter: Option<char>,
    modulus: Option<BigInt>,
}

impl Item {
    fn claim(Self { number, stride, modulus, .. }: Self) -> Claim {
        let modulus = gcd(&stride, &modulus.unwrap_or_default());
        Claim { number, modulus: Some(modulus).filter(|modulus| !modulus.is_zero()) }
    }
}

struct Reader<'a> {
    rest: &'a [Token],
    end: Span,
}

impl Reader<'_> {
    fn word(&self, ahead: usize) -> Option<&Word> {
        self.rest.get(ahead).map(|token| &token.word)
    }

    fn touches(&self, ahead: usize) -> bool {
        self.rest.get(ahead).is_some_and(|token| token.touches)
    }

    fn skip(&mut self, count: usize) {
        self.rest = &self.rest[count..];
    }

    fn take(&mut self, word: &Word) -> bool {
        let found = self.word(0) == Some(word);
        self.skip(usize::from(found));
        found
    }

    fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::new(self.rest.first().map_or(self.end, |token| token.span), message)
    }

    fn too_many(&self) -> Fault {
        let limit = with_commas(limits::CLAIMS);
        self.fault(format!("An answer holds at most {limit} numbers. Give classes, such as 4 mod 9."))
    }

    fn list(&mut self) -> Result<Vec<Item>, Fault> {
        let mut items: Vec<Item> = Vec::new();
        while let Some(word) = self.word(0) {
            match word {
                Word::Separator | Word::Is | Word::Nothing | Word::Everything => self.skip(1),
                Word::Mod => {
                    let modulus = self.modulus()?;
                    for item in items.iter_mut().rev().take_while(|item| item.modulus.is_none()) {
                        item.modulus = Some(modulus.clone());
                    }
                }
                Word::Dots => self.progression(&mut items)?,
                _ => match self.range_of_letter(&items)? {
                    Some((letter, values)) => items = self.substituted(items, letter, &values)?,
                    None if self.label() => {}
                    None => items.extend(self.item()?),
                },
            }
            if items.len() > limits::CLAIMS {
                return Err(self.too_many());
            }
        }
        Ok(items)
    }

    /// Passes over `x =`, `x_1 =`, `x_{1,2} =`, and a letter that stands alone as in `every x` or `k ∈ Z`.
    fn label(&mut self) -> bool {
        if !matches!(self.word(0), Some(Word::Letter(_))) {
            return false;
        }
        let is_index =
            |token: &&Token| matches!(token.word, Word::Sign('_') | Word::Number(_) | Word::Separator);
        let has_index = self.touches(1) && self.word(1) != Some(&Word::Separator);
        let index = if has_index { self.rest[1..].iter().take_while(is_index).count() } else { 0 };
        let is_label = match self.word(1 + index) {
            Some(Word::Is) => true,
            None | Some(Word::Separator | Word::Mod) => index == 0,
            _ => false,
        };
        self.skip(if is_label { 1 + index } else { 0 });
        is_label
    }

    /// `k = 0, 1, 2` or `0 ≤ k < 3`, after an item such as `4 + 9k`.
    fn range_of_letter(&mut self, items: &[Item]) -> Result<Option<(char, Vec<BigInt>)>, Fault> {
        let is_used = |letter: &char| items.iter().any(|item| item.letter == Some(*letter));
        let words: Vec<Word> = self.rest.iter().take(5).map(|token| token.word.clone()).collect();
        match &words[..] {
            [Word::Letter(letter), Word::Is, Word::Number(_) | Word::Sign(_), ..] if is_used(letter) => {
                let ends = |token: &Token| matches!(token.word, Word::Mod | Word::Letter(_));
                let length = self.rest[2..].iter().take_while(|token| !ends(token)).count();
                let values = Reader { rest: &self.rest[2..2 + length], end: self.end }.list()?;
                self.skip(2 + length);
                Ok(Some((*letter, values.into_iter().map(|item| item.number).collect())))
            }
            [
                Word::Number(low),
                Word::Sign('≤'),
                Word::Letter(letter),
                Word::Sign(sign @ ('<' | '≤')),
                Word::Number(high),
            ] => {
                let count = (high - low + u8::from(*sign == '≤')).max(BigInt::ZERO).to_usize();
                let count = count.filter(|&count| count <= limits::CLAIMS).ok_or_else(|| self.too_many())?;
                self.skip(5);
                Ok(Some((*letter, (0..count).map(|offset| low + offset).collect())))
            }
            _ => Ok(None),
        }
    }

    fn substituted(&self, items: Vec<Item>, letter: char, values: &[BigInt]) -> Result<Vec<Item>, Fault> {
        let (open, mut fixed): (Vec<Item>, Vec<Item>) =
            items.into_iter().partition(|item| item.letter == Some(letter));
        if open.len() * values.len() > limits::CLAIMS {
            return Err(self.too_many());
        }
        for Item { number, stride, modulus, .. } in open {
            let at = |value| Item {
                number: &number + &stride * value,
                modulus: modulus.clone(),
                ..Item::default()
            };
            fixed.extend(values.iter().map(at));
        }
        Ok(fixed)
    }

    /// `0, 4, …, 60`, or `0, …, 4` in steps of one.
    fn progression(&mut self, items: &mut Vec<Item>) -> Result<(), Fault> {
        let unclear =
            self.fault("Dots need even steps before them and a last number after, as in 0, 4, …, 60.");
        let (from, step) = match &items[..] {
            [.., before, last] => (last.number.clone(), &last.number - &before.number),
            [only] => (only.number.clone(), BigInt::one()),
            [] => return Err(unclear),
        };
        self.skip(1);
        self.take(&Word::Separator);
        let last = self.item().ok().and_then(|mut last| last.pop()).filter(|_| !step.is_zero());
        let steps = last.map(|last| (last.number - &from).div_rem(&step));
        let (count, _) =
            steps.filter(|(count, rest)| count.is_positive() && rest.is_zero()).ok_or(unclear)?;
        let count =
            count.to_usize().filter(|&count| count <= limits::CLAIMS).ok_or_else(|| self.too_many())?;
        items.extend((1..=count).map(|index| Item { number: &from + &step * index, ..Item::default() }));
        Ok(())
    }

    fn modulus(&mut self) -> Result<BigInt, Fault> {
        self.skip(1);
        let zero = self.fault("A modulus must be a number above 0.");
        match self.product()? {
            (modulus, None) if modulus.is_positive() => Ok(modulus),
            _ => Err(zero),
        }
    }

    /// A sum, which each ± in it doubles.
    fn item(&mut self) -> Result<Vec<Item>, Fault> {
        let mut readings = vec![Item::default()];
        for place in 0.. {
            let signs: &[i8] = match self.word(0) {
                // In "4 -5" the sign belongs to the next number.
                _ if place > 0 && !self.touches(0) && self.touches(1) => break,
                Some(Word::Sign('+')) => &[1],
                Some(Word::Sign('-')) => &[-1],
                Some(Word::Sign('±')) if readings.len() == 1 => &[1, -1],
                Some(Word::Sign('±')) => {
                    return Err(self.fault("Write these as separate numbers, with one ± each."));
                }
                _ if place > 0 => break,
                _ => &[],
            };
            self.skip(usize::from(!signs.is_empty()));
            let (size, letter) = self.product()?;
            let added = |item: &Item, sign: i8| match letter {
                None => Item { number: &item.number + &size * sign, ..item.clone() },
                Some(_) => Item { stride: gcd(&item.stride, &size) * sign, letter, ..item.clone() },
            };
            let signs = if signs.is_empty() { &[1] } else { signs };
            readings = readings.iter().flat_map(|item| signs.iter().map(|&sign| added(item, sign))).collect();
        }
        if self.word(0) == Some(&Word::OwnMod) {
            let modulus = self.modulus()?;
            readings.iter_mut().for_each(|item| item.modulus = Some(modulus.clone()));
        }
        Ok(readings)
    }

    /// Powers, and at most one letter, multiplied.
    fn product(&mut self) -> Result<(BigInt, Option<char>), Fault> {
        let mut value = BigInt::one();
        let mut letter = None;
        loop {
            match (self.word(0), self.word(1), self.word(2)) {
                (Some(Word::Number(base)), Some(Word::Sign('^')), Some(Word::Number(exponent))) => {
                    let room = limits::NUMBER_BITS.saturating_sub(value.bits());
                    let fits = |&times: &u32| base.bits().saturating_sub(1).max(1) * u64::from(times) <= room;
                    let times = exponent
                        .to_u32()
                        .filter(fits)
                        .ok_or_else(|| self.fault("This power is too large."))?;
                    value *= power(base, times as usize);
                    self.skip(3);
                }
                (Some(Word::Number(number)), ..) => {
                    value *= number;
                    self.skip(1);
                }
                (Some(Word::Letter(name)), ..) if letter.is_none() => {
                    letter = Some(*name);
                    self.skip(1);
                }
                _ => return Err(self.fault("A whole number is needed here.")),
            }
            let is_implicit = match (self.word(0), self.word(1)) {
                (Some(Word::Letter(_)), Some(Word::Is)) => false,
                (Some(Word::Letter(name)), _) => self.touches(0) || "zℤ".contains(*name),
                _ => false,
            };
            if !is_implicit && !self.take(&Word::Sign('*')) {
                return Ok((value, letter));
            }
        }
    }
}
