//! Matrices mod n: what their pages share, and the sum, the difference and the product.

use super::{CORNER, fractions, integers, letters_of_two, result_blocks};
use crate::document::{Atom, Column, Formula, Text, formula, terms, text, texts};
use crate::explain::shared::notation::compact;
use crate::explain::shared::question::unreadable;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::read_matrix;
use crate::math::arith::Fraction;
use crate::math::matrix::{Combination, Matrix};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// A matrix as it was given, and its least residues.
pub struct Reduced {
    pub given: Matrix<Fraction>,
    pub residues: Matrix<BigInt>,
}

impl Reduced {
    /// How it was reduced. `None` where that changed nothing.
    pub(super) fn reduction(&self, name: char, n: &BigInt) -> Option<Text> {
        let pairs = || self.given.entries.iter().zip(&self.residues.entries);
        let has_fraction = pairs().any(|(given, _)| !given.denominator.is_one());
        pairs().any(|(given, residue)| has_fraction || given.numerator != *residue).then(|| {
            text!(
                if has_fraction {
                    "A fraction stands for an inverse, so $#name ≡ #residues (mod #n)$."
                } else {
                    "With its entries reduced, $#name ≡ #residues (mod #n)$."
                },
                name,
                n,
                residues = integers(&self.residues)
            )
        })
    }
}

/// Asks for a whole matrix mod n.
pub(super) fn matrix_question(prompt: Text, expected: &Matrix<BigInt>, n: &BigInt, hint: Text) -> Question {
    let solution = text!("#matrix", matrix = integers(expected));
    let (expected, n) = (expected.clone(), n.clone());
    let mark = move |typed: &str| {
        let given = read_matrix(typed).map_err(|fault| unreadable(&fault, typed))?;
        if (given.rows, given.columns) != (expected.rows, expected.columns) {
            return Err(text!(
                "The answer is a $#rows × #columns$ matrix.",
                rows = expected.rows,
                columns = expected.columns
            ));
        }
        let differs = |(given, right): (&Fraction, &BigInt)| {
            !given.denominator.is_one() || !(&given.numerator - right).is_multiple_of(&n)
        };
        match given.entries.iter().zip(&expected.entries).position(differs) {
            None => Ok(text!("*Right.*")),
            Some(place) => Err(text!(
                "Not quite: check row #i, column #j. #hint",
                i = place / expected.columns + 1,
                j = place % expected.columns + 1,
                hint
            )),
        }
    };
    Question::marked_by(text!("#prompt Write a semicolon between its rows.", prompt), solution, mark)
}

/// The page whose answer is one matrix mod n.
pub(super) fn with_result(
    statement: Text,
    (name, result): (&Formula, &Matrix<BigInt>),
    n: &BigInt,
    findings: Vec<Finding>,
    view: &View,
) -> Worked {
    let question = matrix_question(text!("What is #name mod #n?", name, n), result, n, Text::default());
    let mut worked = Worked::new(statement, Text::default(), findings, question);
    worked.answer = result_blocks(name.clone(), &result.map(|x| Fraction::whole(x.clone())), Some(n), view);
    worked
}

pub struct ModularCombination {
    pub how: Combination,
    pub operands: [Reduced; 2],
    pub n: BigInt,
    pub result: Matrix<BigInt>,
}

impl ModularCombination {
    pub fn worked(&self, view: &View) -> Worked {
        let Self { how, operands: [a, b], n, result } = self;
        let [first, second] = letters_of_two(true, view);
        let given = terms!(first, second, a = fractions(&a.given), b = fractions(&b.given));
        let name = formula!(
            match how {
                Combination::Sum => "#first + #second",
                Combination::Difference => "#first − #second",
                Combination::Product => "#first #second",
            },
            ..given
        );
        let statement = text!("#name for $#first = #a$ and $#second = #b$ mod #n", name, n, ..given);
        let is_small = result.rows.max(result.columns).max(a.residues.columns) <= CORNER;
        let rule = text!(
            match how {
                Combination::Product =>
                    "Each entry is a row of #first times a column of #second: multiply them place by place, \
                     add up, and reduce mod #n.",
                _ => "Work entry by entry, and reduce each mod #n.",
            },
            n,
            ..given
        );
        let columns = texts!(["row, column", "the entry mod #n"], n).map(Column::words);
        let rows = (0..result.entries.len()).filter(|_| is_small).map(|place| {
            let (i, j) = (place / result.columns, place % result.columns);
            let value = result.at(i, j);
            let terms = terms!(i = i + 1, j = j + 1, sum = self.arithmetic(i, j), value = compact(value));
            let prompt = text!("What is the entry in row #i, column #j, mod #n?", n, ..terms);
            let question =
                Question::members(prompt, std::slice::from_ref(value), n, text!("It is $#sum$.", ..terms));
            let cells = texts!(["$#i, #j$", "$#sum ≡ #value$"], ..terms);
            Finding::row(&columns, cells.into(), Vec::new()).asking(question)
        });
        let end = text!("So $#name ≡ #result (mod #n)$.", name, n, result = integers(result));
        let recap = text!("$#first = #a$, $#second = #b$", ..given);
        let findings = [Finding::new(rule)].into_iter().chain(rows).chain([Finding::new(end)]).collect();
        let mut worked = with_result(statement, (&name, result), n, findings, view);
        let reductions: Vec<Text> =
            [a.reduction(first, n), b.reduction(second, n)].into_iter().flatten().collect();
        worked.recap = Some(recap);
        worked.opening = (!reductions.is_empty()).then(|| Text::join(reductions, " "));
        worked
    }

    fn arithmetic(&self, i: usize, j: usize) -> Formula {
        let [a, b] = self.operands.each_ref().map(|operand| &operand.residues);
        let pair =
            |sign: char, x: &BigInt, y: &BigInt| Formula::join([compact(x), compact(y)], &[Atom::Sign(sign)]);
        match self.how {
            Combination::Sum => pair('+', a.at(i, j), b.at(i, j)),
            Combination::Difference => pair('−', a.at(i, j), b.at(i, j)),
            Combination::Product => {
                Formula::join((0..a.columns).map(|k| pair('·', a.at(i, k), b.at(k, j))), &[Atom::Sign('+')])
            }
        }
    }
}
