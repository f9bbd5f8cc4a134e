//! An inverse mod n: by Euclid's algorithm, or modulo a prime power by lifting.

use crate::document::{Block, Column, Row, Table, Text, formula, terms, text, texts};
use crate::explain::shared::divisions::{combination, divisions};
use crate::explain::shared::notation::modulus;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::limits;
use crate::math::arith::{Base, PrimePower};
use crate::math::padic::{EuclidRow, euclid_rows};
use num_bigint::BigInt;
use num_traits::One;

const LIFTS_IN_A_TABLE: usize = 12;

fn question(unit: &BigInt, inverse: &BigInt, n: &BigInt, hint: Text) -> Question {
    Question::residue(text!("What is the inverse of #unit mod #n?", unit, n), inverse, n, hint).sign_slip()
}

pub fn by_euclid(unit: &BigInt, inverse: &BigInt, n: &BigInt, view: &View) -> Finding {
    let terms = terms!(unit, inverse, n);
    if n.is_one() || unit.is_one() {
        return Finding::new(text!("The inverse of #unit mod #n is #inverse.", ..terms));
    } else if n.bits() > limits::EUCLID_BITS {
        return Finding::new(text!(
            "By Euclid’s algorithm, a computer finds that the inverse is #inverse.",
            ..terms
        ));
    }
    let rows: Vec<EuclidRow> = euclid_rows(unit, n, &BigInt::ZERO).collect();
    let t = &rows[rows.len() - 2].t;
    let found = text!(
        "To divide by #unit, multiply by its inverse. Euclid’s algorithm gives $gcd(#unit, #n) = 1 = #sum$. So the \
         inverse of #unit mod #n is $#value$.",
        sum = combination(BigInt::one(), t, unit, n),
        value = formula!(if t == inverse { "#inverse" } else { "#t ≡ #inverse" }, t, ..terms),
        ..terms
    );
    let hint =
        text!("Run Euclid’s algorithm on #n and #unit, and write $1$ as a combination of the two.", ..terms);
    Finding::detailed(found, divisions(&rows, unit, n, view)).asking(question(unit, inverse, n, hint))
}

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
        Finding::new(start).asking(question(unit, &first, p, hint)),
        Finding::detailed(method, vec![Block::Table(Table { columns, rows })]).asking(question(
            unit,
            inverse,
            &base.power(*k),
            how,
        )),
        Finding::new(text!("So the inverse of #unit mod #n is #inverse.", ..terms)),
    ]
}
