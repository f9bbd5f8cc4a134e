//! The operations of an elimination mod n, in signs and in words.

use super::notation::{compact, operand};
use super::question::Question;
use super::unknowns::sum;
use crate::document::{Formula, Text, formula, terms, text};
use crate::math::arith::gcd;
use crate::math::linear::{Operation, Rows};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// A longer elimination is left to the computer.
pub const SHOWN_OPERATIONS: usize = 120;

pub fn label(row: usize) -> Formula {
    formula!("R_#i", i = row + 1)
}

pub fn rules(n: &BigInt) -> Text {
    text!(
        "We may swap two rows, add a multiple of one row to another, and multiply a row by a *unit*, which is a number \
         coprime to #n. Each of these can be undone.",
        n
    )
}

/// One operation, with the rows that it starts from.
pub struct RowStep<'a> {
    pub operation: &'a Operation,
    pub column: usize,
    pub before: &'a Rows,
    pub n: &'a BigInt,
}

impl RowStep<'_> {
    /// The row that it writes, as multiples of the rows before.
    pub fn parts(&self) -> (usize, Vec<(BigInt, usize)>) {
        match self.operation {
            Operation::Swap(upper, lower) => (*upper, vec![(BigInt::one(), *lower)]),
            Operation::Scale { row, unit } => (*row, vec![(unit.clone(), *row)]),
            Operation::Clear { target, source, factor } | Operation::Mix { target, source, factor } => {
                (*target, vec![(BigInt::one(), *target), (-factor, *source)])
            }
            Operation::Annihilate { source, factor } => (self.before.len(), vec![(factor.clone(), *source)]),
        }
    }

    /// That sum, with something else in place of each row.
    pub fn combined(&self, write: impl Fn(usize) -> Formula) -> Formula {
        sum(self.parts().1.into_iter().map(|(factor, row)| (factor, write(row))).collect())
    }

    pub fn in_signs(&self) -> Text {
        let terms = terms!(row = label(self.parts().0), new = self.combined(label));
        text!(
            match self.operation {
                Operation::Swap(..) => "swap #row and #new",
                Operation::Annihilate { .. } => "#new as a new row #row",
                _ => "$#row → #new$",
            },
            ..terms
        )
    }

    fn entry(&self, row: usize) -> &BigInt {
        &self.before[row][self.column]
    }

    /// `subject` names the column, as "x" or "column 1" does. `result` is the new row's entry there.
    pub fn reason(&self, subject: &Text, result: &BigInt) -> Text {
        let terms = terms!(subject, result = compact(result), n = compact(self.n));
        match self.operation {
            Operation::Swap(..) => text!("puts #result on top", ..terms),
            Operation::Clear { .. } => text!("clears #subject", ..terms),
            Operation::Mix { .. } => {
                let d = gcd(result, self.n);
                text!(
                    if d.is_one() {
                        "makes the unit #result"
                    } else {
                        "makes #result, which shares only #d with #n"
                    },
                    d = compact(&d),
                    ..terms
                )
            }
            Operation::Scale { row, unit } => {
                text!("$#unit · #old ≡ #result (mod #n)$", unit, old = compact(self.entry(*row)), ..terms)
            }
            Operation::Annihilate { .. } => text!("#subject drops out", ..terms),
        }
    }

    /// What a student may not know of it.
    pub fn remark(&self, subject: &Text) -> Option<Text> {
        let terms = terms!(subject, n = self.n);
        match self.operation {
            Operation::Scale { unit, .. } => {
                Some(text!("As #unit is coprime to #n, multiplying by it loses nothing.", unit, ..terms))
            }
            Operation::Mix { .. } => Some(text!(
                "To clear #subject we need an entry of which the others are multiples mod #n. No row has one, so we \
                 combine rows to make one.",
                ..terms
            )),
            Operation::Annihilate { source, factor } => Some(text!(
                "As $#factor · #old ≡ 0 (mod #n)$, this multiple of #row has no #subject. The step cannot be undone, \
                 so #row stays too.",
                row = label(*source),
                old = compact(self.entry(*source)),
                factor,
                ..terms
            )),
            Operation::Swap(..) | Operation::Clear { .. } => None,
        }
    }

    /// Asks for the number in the operation, where a student could find it.
    pub fn question(&self, subject: &Text, result: &BigInt) -> Option<Question> {
        let n = self.n;
        let residue = |prompt: Text, value: &BigInt, pivot: &BigInt, hint: Text| {
            Question::members(prompt, &[value.mod_floor(&(n / pivot))], &(n / pivot), hint)
        };
        match self.operation {
            Operation::Clear { target, source, factor } => {
                let [own, pivot] = [target, source].map(|&row| self.entry(row));
                let terms = terms!(target = label(*target), source = label(*source), subject, own, pivot, n);
                let prompt = text!(
                    "How many times must #source be subtracted from #target, to clear #subject?",
                    ..terms
                );
                let hint = text!("Which number times #pivot is #own mod #n?", ..terms);
                Some(residue(prompt, factor, pivot, hint).sign_slip())
            }
            Operation::Scale { row, unit } if result.is_one() => {
                let terms = terms!(row = label(*row), old = self.entry(*row), n);
                let prompt =
                    text!("By what must #row be multiplied, to turn its #old into $1$ mod #n?", ..terms);
                Some(residue(prompt, unit, result, text!("Find the inverse of #old mod #n.", ..terms)))
            }
            _ => None,
        }
    }

    /// The arithmetic of one entry, as "9 − 3·2".
    pub fn arithmetic(&self, column: usize) -> Formula {
        self.combined(|row| operand(&self.before[row][column]))
    }
}
