//! The table of Euclid's algorithm in a rational reconstruction.

use super::notation::{compact, operand};
use super::question::Question;
use super::view::View;
use super::working::{Followed, Look, Numbered, Rows, numbers};
use crate::document::{Block, Term, Text, terms, text, texts};
use crate::math::padic::{EuclidRow, euclid_rows};
use num_bigint::BigInt;

pub struct Euclid {
    pub residue: BigInt,
    pub modulus: BigInt,
    /// The table ends at the first r that is at most this.
    pub bound: BigInt,
}

impl Euclid {
    pub fn rows(&self) -> impl Iterator<Item = EuclidRow> {
        euclid_rows(&self.residue, &self.modulus, &self.bound)
    }

    pub fn legend(&self) -> Text {
        text!(
            "Each row also keeps a multiplier $t$ with $r ≡ t · #x (mod #m)$.",
            x = self.residue,
            m = self.modulus
        )
    }

    pub fn titles() -> [Text; 4] {
        texts!(["row", "quotient", "remainder $r$", "multiplier $t$"])
    }

    pub fn cells(step: usize, EuclidRow { quotient, r, t }: &EuclidRow) -> Vec<Text> {
        vec![
            (step - 1).to_text(),
            quotient.as_ref().map_or_else(Text::default, |q| compact(q).to_text()),
            compact(r).to_text(),
            compact(t).to_text(),
        ]
    }

    /// The table as a working, between two sentences.
    pub fn follow(&self, opening: Block, closing: Block, view: &View) -> (Vec<Block>, Followed) {
        let cursor = Numbered::rows(self.rows().count(), 12, view);
        let page = cursor.page(view);
        // The detail of a row needs the two above it.
        let skipped = page.start.saturating_sub(3);
        let rows: Vec<EuclidRow> = self.rows().skip(skipped).take(page.end - skipped).collect();
        let row = &|step: usize, look: Look| {
            look.row(Self::cells(step, &rows[step - skipped - 1]), || self.working(&rows[..step - skipped]))
        };
        let questions = &|step: usize| {
            let hint = text!(
                "The first two are the modulus and the residue. Each later one is what is left of dividing the two \
                 before it."
            );
            let prompt = text!("What is the remainder $r$ of row #i?", i = step - 1);
            Vec::from_iter(self.rows().nth(step - 1).map(|row| Question::number(prompt, &row.r, hint)))
        };
        let columns = numbers(Self::titles());
        let recap = view.recap(|| {
            text!(
                "$N = #bound$, and $r ≡ t · #x (mod #m)$",
                bound = self.bound,
                x = self.residue,
                m = self.modulus
            )
        });
        cursor.follow(
            &Rows {
                opening: [opening].into_iter().chain(recap).collect(),
                columns,
                row,
                questions,
                closing: vec![closing],
            },
            view,
        )
    }

    fn working(&self, rows: &[EuclidRow]) -> Vec<Text> {
        let terms = terms!(x = self.residue, m = self.modulus, bound = self.bound);
        let [.., older, old, EuclidRow { quotient: Some(q), r, t }] = rows else {
            return vec![text!(
                "Every row keeps $r ≡ t · #x (mod #m)$. The first two are plain: $#m ≡ 0 · #x$ and $#x ≡ 1 \
                 · #x$.",
                ..terms
            )];
        };
        let terms = terms!(q, r, t, a = older.r, b = old.r, s = older.t, u = operand(&old.t), ..terms);
        vec![
            text!("Divide the two remainders above: $#a = #q · #b + #r$.", ..terms),
            text!("Do the same to $t$: $#s − #q · #u = #t$.", ..terms),
            text!(
                if *r <= self.bound {
                    "Now $#r ≤ #bound$, so we stop."
                } else {
                    "As $#r > #bound$, we go on."
                },
                ..terms
            ),
        ]
    }
}
