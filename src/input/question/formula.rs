//! A stretch of mathematics with no relation and no word in it. Each sign keeps its place in what was typed.

use crate::input::glyphs::{FRACTION, Glyph, RAISED};
use crate::input::number::fraction_of;
use crate::input::parser::parse;
use crate::input::passage::{bracket_length, nesting, trim};
use crate::input::statement::{check_brackets, same_letter};
use crate::input::tokens::tokens_of;
use crate::input::{Expr, Span};
use crate::math::arith::Fraction;
use num_bigint::BigInt;
use num_traits::One;
use serde::{Deserialize, Serialize};

/// How surely a formula is what the question is about.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub enum Standing {
    /// The right side of “Let f = …”.
    Definition,
    /// A name that stands alone, with its value put in, or a number written as a word.
    Mention,
    Written,
    /// A matrix or some digits as they were typed, whose letters are markup.
    Literal,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Formula {
    pub signs: Vec<Glyph>,
    pub standing: Standing,
}

impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        self.filled().eq(other.filled())
    }
}

pub fn written(text: &str, span: Span) -> impl Iterator<Item = Glyph> {
    text.chars().map(move |sign| Glyph { sign, span })
}

/// The least span that holds them all. After a substitution they need not be in order.
pub fn hull(spans: impl IntoIterator<Item = Span>) -> Span {
    let both = |a: Span, b: Span| Span { start: a.start.min(b.start), end: a.end.max(b.end) };
    spans.into_iter().reduce(both).unwrap_or_default()
}

fn is_simple(signs: &[Glyph]) -> bool {
    matches!(signs, [only] if only.sign.is_alphabetic())
        || (!signs.is_empty() && signs.iter().all(|glyph| glyph.sign.is_ascii_digit()))
}

impl Formula {
    /// Without the spaces and the brackets that only LaTeX or a superscript brought.
    pub fn of(signs: &[Glyph]) -> Self {
        let signs = trim(signs);
        let mut tidy: Vec<Glyph> = Vec::new();
        for (index, &glyph) in signs.iter().enumerate() {
            let after = signs.get(index + 1).map_or(' ', |next| next.sign);
            let start = || tidy.iter().rposition(|inner| !inner.sign.is_alphanumeric());
            let needless = (nesting(glyph.sign) < 0).then(start).flatten().filter(|&open| {
                let before = open.checked_sub(1).map_or(' ', |before| tidy[before].sign);
                let is_bare = (before == '^' && !after.is_ascii_digit() && after != '^')
                    || (before == FRACTION.0 && after == '/')
                    || (before == '/' && after == FRACTION.1);
                is_bare && nesting(tidy[open].sign) > 0 && is_simple(&tidy[open + 1..])
            });
            match needless {
                Some(open) => drop(tidy.remove(open)),
                None if !glyph.sign.is_whitespace() => tidy.push(glyph),
                None if !after.is_whitespace() => tidy.push(Glyph { sign: ' ', ..glyph }),
                None => {}
            }
        }
        let start = usize::from(tidy.first().is_some_and(|first| first.sign == '-'));
        let wraps = |open: char| open == FRACTION.0 || (start == 0 && open == '{');
        if tidy.get(start).is_some_and(|first| wraps(first.sign))
            && bracket_length(&tidy[start..]) == Some(tidy.len() - start)
        {
            tidy.pop();
            tidy.remove(start);
        }
        Self::verbatim(&tidy)
    }

    pub fn verbatim(signs: &[Glyph]) -> Self {
        Self { signs: signs.to_vec(), standing: Standing::Written }
    }

    pub fn literal(self) -> Self {
        Self { standing: Standing::Literal, ..self }
    }

    pub fn made(text: &str, span: Span) -> Self {
        Self { signs: written(text, span).collect(), standing: Standing::Written }
    }

    /// A whole field, with each sign in its place.
    pub fn typed(text: &str) -> Self {
        let mut end = 0;
        let placed = |sign: char| {
            let start = end;
            end += sign.len_utf16();
            Glyph { sign, span: Span { start, end } }
        };
        Self { signs: text.chars().map(placed).collect(), standing: Standing::Written }
    }

    /// The template with an operand for each of `$1`, `$2`, … `#1` puts one in with no brackets.
    pub fn built(template: &str, operands: &[&Self]) -> Self {
        let span = hull(operands.iter().map(|operand| operand.span()));
        let mut signs = Vec::new();
        let mut rest = template.chars();
        while let Some(sign) = rest.next() {
            let place = "$#".contains(sign).then(|| rest.next()?.to_digit(10)).flatten();
            match place.map(|place| operands[place as usize - 1]) {
                Some(operand) if sign == '$' => signs.extend(operand.as_operand()),
                Some(operand) => signs.extend_from_slice(&operand.signs),
                None => signs.push(Glyph { sign, span }),
            }
        }
        Self::verbatim(&signs)
    }

    /// With commas between them. `None` where there is none.
    pub fn listed(each: impl IntoIterator<Item = Self>) -> Option<Self> {
        each.into_iter().reduce(|all, next| Self::built("#1, #2", &[&all, &next]))
    }

    /// In brackets, unless it needs none.
    pub fn as_operand(&self) -> Vec<Glyph> {
        if is_simple(&self.signs) || bracket_length(&self.signs) == Some(self.signs.len()) {
            return self.signs.clone();
        }
        let span = self.span();
        written("(", span).chain(self.signs.iter().copied()).chain(written(")", span)).collect()
    }

    pub fn unbracketed(&self) -> Self {
        match bracket_length(&self.signs) {
            Some(length) if length == self.signs.len() => Self::of(&self.signs[1..length - 1]),
            _ => self.clone(),
        }
    }

    fn filled(&self) -> impl Iterator<Item = char> {
        self.signs.iter().map(|glyph| glyph.sign).filter(|sign| *sign != ' ')
    }

    /// As it could be typed, with one character for each sign.
    pub fn text(&self) -> String {
        let typed = |glyph: &Glyph| match glyph.sign {
            open if [FRACTION.0, RAISED.0].contains(&open) => '(',
            close if [FRACTION.1, RAISED.1].contains(&close) => ')',
            sign => sign,
        };
        self.signs.iter().map(typed).collect()
    }

    pub fn span(&self) -> Span {
        hull(self.signs.iter().map(|glyph| glyph.span))
    }

    /// Where a stretch of `text()` came from.
    pub fn source_of(&self, stretch: Span) -> Span {
        let [before, inside, _] = stretch.cut(&self.text()).map(|part| part.chars().count());
        match (inside, before.checked_sub(1)) {
            (0, Some(last)) => self.signs[last].span.after(),
            (0, None) => self.span().before(),
            _ => hull(self.signs[before..before + inside].iter().map(|glyph| glyph.span)),
        }
    }

    pub fn has(&self, sign: char) -> bool {
        self.filled().any(|own| own == sign)
    }

    /// Whether the sign at this place is a letter that stands for a number, unlike those of O(5²), Φ and 1e9.
    pub fn is_letter_at(&self, index: usize) -> bool {
        let sign = |index: usize| self.signs.get(index).map_or(' ', |glyph| glyph.sign);
        match sign(index) {
            _ if self.standing == Standing::Literal => false,
            'O' | 'Φ' => false,
            'e' | 'E' => !(sign(index.wrapping_sub(1)).is_ascii_digit() && sign(index + 1).is_ascii_digit()),
            other => other.is_alphabetic(),
        }
    }

    /// Each once, in the order in which they come.
    pub fn letters(&self) -> Vec<char> {
        let mut letters = Vec::new();
        for index in (0..self.signs.len()).filter(|&index| self.is_letter_at(index)) {
            if !letters.contains(&self.signs[index].sign) {
                letters.push(self.signs[index].sign);
            }
        }
        letters
    }

    /// The first place of each letter of some formulas. X and x count as one.
    pub fn unknowns<'a>(formulas: impl IntoIterator<Item = &'a Self>) -> Vec<Glyph> {
        let mut found: Vec<Glyph> = Vec::new();
        for formula in formulas {
            for (index, glyph) in formula.signs.iter().enumerate() {
                if formula.is_letter_at(index)
                    && !found.iter().any(|known| same_letter(known.sign, glyph.sign))
                {
                    found.push(*glyph);
                }
            }
        }
        found
    }

    pub fn have_several_unknowns(formulas: &[Self]) -> bool {
        Self::unknowns(formulas).len() > 1 || formulas.iter().any(Self::has_subscript)
    }

    /// By its look: it has no power, and no product of letters.
    pub fn is_linear(&self) -> bool {
        !self.has('^') && !self.has_product_of_letters()
    }

    pub fn is_constant(&self) -> bool {
        !(0..self.signs.len()).any(|index| self.is_letter_at(index) || self.signs[index].sign == 'Φ')
    }

    /// The letter that is all of it, perhaps with a subscript.
    pub fn letter(&self) -> Option<char> {
        let is_alone = match &self.signs[..] {
            [_] => true,
            [_, Glyph { sign: '_', .. }, index @ ..] => {
                is_simple(index) || bracket_length(index) == Some(index.len())
            }
            _ => false,
        };
        (is_alone && self.is_letter_at(0)).then(|| self.signs[0].sign)
    }

    /// Whether a letter has one, as x₁ does.
    pub fn has_subscript(&self) -> bool {
        (1..self.signs.len())
            .any(|index| self.is_letter_at(index - 1) && matches!(self.signs[index].sign, '_' | '₀'..='₉'))
    }

    /// Whether a letter is followed by another factor.
    pub fn has_product_of_letters(&self) -> bool {
        let filled: Vec<char> = self.filled().collect();
        filled.windows(2).any(|pair| {
            (pair[0].is_alphabetic() || pair[0] == ')') && (pair[1].is_alphabetic() || "(*".contains(pair[1]))
        })
    }

    /// With a space between letters that touch, so that they cannot be taken for a word.
    pub fn with_letters_apart(&self) -> Self {
        let mut signs = Vec::new();
        for (index, &glyph) in self.signs.iter().enumerate() {
            let touches = self.is_letter_at(index) && self.is_letter_at(index.wrapping_sub(1));
            signs.extend(touches.then_some(Glyph { sign: ' ', ..glyph }).into_iter().chain([glyph]));
        }
        Self::verbatim(&signs)
    }

    /// Whether it starts with a digit of an expansion, such as a_0 or c_i.
    pub fn has_named_digit(&self) -> bool {
        matches!(&self.signs[..], [name, Glyph { sign: '_', .. }, ..] if "abcd".contains(name.sign))
    }

    /// Whether it ends in O(pⁿ) or in dots, or holds such a number.
    pub fn is_inexact(&self) -> bool {
        self.has('O') || self.has('…')
    }

    /// The base and the exponent, if it is one power of a number or a letter.
    pub fn as_power(&self) -> Option<[Self; 2]> {
        let caret = self.signs.iter().position(|glyph| glyph.sign == '^')?;
        let [base, exponent] = [trim(&self.signs[..caret]), trim(&self.signs[caret + 1..])];
        let is_one = is_simple(&exponent[usize::from(exponent.first()?.sign == '-')..])
            || bracket_length(exponent) == Some(exponent.len());
        (is_simple(base) && is_one).then(|| [Self::of(base), Self::of(exponent).unbracketed()])
    }

    /// For (a) + (b), 1/(b) and the like, the two operands and the sign. Brackets side by side multiply.
    pub fn as_operation(&self) -> Option<(Self, char, Self)> {
        let digits = self.signs.iter().take_while(|glyph| glyph.sign.is_ascii_digit()).count();
        let (left, rest) = self.signs.split_at(bracket_length(&self.signs).unwrap_or(digits));
        let (sign, right) = match trim(rest) {
            [Glyph { sign, .. }, right @ ..] if "+-*/^".contains(*sign) => (*sign, trim(right)),
            right => ('*', right),
        };
        let unsigned = &right[usize::from(right.first()?.sign == '-' && sign == '^')..];
        let is_one = is_simple(unsigned) || bracket_length(unsigned) == Some(unsigned.len());
        (is_one && !left.is_empty())
            .then(|| (Self::of(left).unbracketed(), sign, Self::of(right).unbracketed()))
    }

    /// For (a/n) in brackets, the constant a, and n, which is a whole number or a letter.
    pub fn as_symbol(&self) -> Option<[Self; 2]> {
        let inner = Some(self.unbracketed()).filter(|inner| inner != self)?.unbracketed();
        let mut depth = 0;
        let slash = inner.signs.iter().position(|glyph| {
            depth += nesting(glyph.sign);
            depth == 0 && glyph.sign == '/'
        })?;
        let [top, bottom] =
            [&inner.signs[..slash], &inner.signs[slash + 1..]].map(|side| Self::of(side).unbracketed());
        (top.integer().is_some() && (bottom.letter().is_some() || bottom.integer().is_some()))
            .then_some([top, bottom])
    }

    /// For a + O(pⁿ), the three of them.
    pub fn as_approximation(&self) -> Option<[Self; 3]> {
        let (exact, error) = self.signs.split_at(self.signs.iter().position(|glyph| glyph.sign == 'O')?);
        let [exact @ .., Glyph { sign: '+', .. }] = trim(exact) else { return None };
        let [p, n] = Self::of(&error[1..]).unbracketed().as_power()?;
        Some([Self::of(exact), p, n])
    }

    /// `None` unless it is a well-formed constant.
    pub fn expr(&self) -> Option<Expr> {
        let tokens = tokens_of(&self.signs, true).ok().filter(|tokens| !tokens.is_empty())?;
        check_brackets(&tokens).and_then(|()| parse(&tokens, None)).ok()
    }

    pub fn value(&self) -> Option<Fraction> {
        let read = |decimals: bool| fraction_of(&tokens_of(&self.signs, decimals).ok()?, self.span()).ok();
        self.is_constant().then(|| read(false).or_else(|| read(true))).flatten()
    }

    pub fn integer(&self) -> Option<BigInt> {
        self.value().filter(|value| value.denominator.is_one()).map(|value| value.numerator)
    }

    pub fn count(&self) -> Option<usize> {
        self.integer()?.try_into().ok()
    }

    /// Written alike, or equal in value.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self == other || self.value().is_some_and(|value| Some(value) == other.value())
    }

    /// With a value in place of a letter.
    pub fn with(&self, letter: char, value: &Self) -> Self {
        if self.letter() == Some(letter) && self.signs.len() == 1 {
            return Self { standing: Standing::Mention, ..value.clone() };
        }
        let mut signs = Vec::new();
        for (index, glyph) in self.signs.iter().enumerate() {
            match glyph.sign == letter && self.is_letter_at(index) {
                true => push_factor(&mut signs, value),
                false => signs.push(*glyph),
            }
        }
        Self { standing: self.standing, ..Self::of(&signs) }
    }
}

/// With a sign of multiplication where the two would otherwise run together.
pub fn push_factor(signs: &mut Vec<Glyph>, factor: &Formula) {
    if trim(signs).last().is_some_and(|last| last.sign.is_alphanumeric() || nesting(last.sign) < 0) {
        signs.extend(written("*", factor.span()));
    }
    signs.extend(factor.as_operand());
}
