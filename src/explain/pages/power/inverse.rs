//! An inverse modulo a prime power, by lifting.

use crate::document::{Block, Column, Row, Table, terms, text, texts};
use crate::explain::shared::divisions::inverse_question;
use crate::explain::shared::notation::modulus;
use crate::explain::shared::working::Finding;
use crate::math::arith::{Base, PrimePower};
use num_bigint::BigInt;

const LIFTS_IN_A_TABLE: usize = 12;

pub fn by_lifting(unit: &BigInt, inverse: &BigInt, PrimePower { p, k, .. }: &PrimePower) -> Vec<Finding> {
    let base = Base::new(p.clone());
    let first = inverse % p;
    let terms = terms!(unit, inverse, p, first, n = modulus(&base, *k));
    let start = text!("Start mod #p, where the inverse of #unit mod #p is #first.", ..terms);
    let hint = text!("Which number times #rest is $1$ mod #p?", rest = unit % p, p);
    let row = |m: usize| {
        let [y, next] = [m, m + 1].map(|level| base.reduce(inverse, level));
        let terms = terms!(
            y,
            next,
            t = base.shift_down(&next, m),
            q = modulus(&base, m),
            above = modulus(&base, m + 1),
            ..terms
        );
        Row::of(
            texts!(
                [
                    "$#unit · #y = 1 + #e · #q$",
                    "$t ≡ −#first · #e ≡ #t (mod #p)$",
                    "$#y + #t · #q = #next$",
                    "#above"
                ],
                e = base.shift_down(&(unit * &y - 1), m),
                ..terms
            )
            .to_vec(),
        )
    };
    let mut rows: Vec<Row> = (1..*k).take(LIFTS_IN_A_TABLE).map(row).collect();
    let hidden = (k - 1).saturating_sub(LIFTS_IN_A_TABLE);
    rows.extend((hidden > 0).then(|| Row::of(vec![text!("… and so on, as far as #n", ..terms)])));
    let columns =
        texts!(["what is left over", "next digit", "new inverse", "modulo"]).map(Column::words).to_vec();
    let method = text!(
        "Let $y$ be the inverse modulo a power $q$ of #p, so that #unit times $y$ is $1 + eq$. Then $y + tq$ is the \
         inverse modulo the next power just when #p divides $e + #unit · t$. Multiplying by #first gives the \
         digit $t$.",
        ..terms
    );
    let how = text!("Lift one power of #p at a time.", ..terms);
    vec![
        Finding::new(start).asking(inverse_question(unit, &first, p, hint)),
        Finding::detailed(method, vec![Block::Table(Table { columns, rows })]).asking(inverse_question(
            unit,
            inverse,
            &base.power(*k),
            how,
        )),
        Finding::new(text!("So the inverse of #unit mod #n is #inverse.", ..terms)),
    ]
}
