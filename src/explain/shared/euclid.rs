//! The table of Euclid's algorithm in a rational reconstruction.

use super::notation::{compact, operand};
use super::steps::Steps;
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

    pub fn table(&self, steps: &Steps) -> Vec<Block> {
        let skipped = steps.shown.start.saturating_sub(3);
        let rows: Vec<EuclidRow> = self.rows().skip(skipped).take(steps.shown.end - skipped).collect();
        steps.table(Self::titles(), |step| {
            let so_far = &rows[..step - skipped];
            steps.row(step, Self::cells(step, &so_far[so_far.len() - 1]), || self.working(so_far))
        })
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
