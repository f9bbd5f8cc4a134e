//! The roots mod p of any polynomial: by trying every residue, or by a gcd.

use super::Found;
use crate::document::{Block, Column, Row, Table, Term, Text, text};
use crate::explain::shared::method::Fit;
use crate::explain::shared::notation::{counted, number, prime, sample};
use crate::explain::theorems::Fermat;
use crate::limits;
use crate::math::congruence::Local;
use num_bigint::BigInt;
use num_traits::Zero;

/// Up to here the values stand in one row, and beyond it they flow.
const VALUES_IN_A_ROW: usize = 13;
/// Nobody finds a longer value before reducing it.
const PENCIL_BITS: u64 = 20;
/// Where there are roots, the values are shown up to here.
pub const VALUES_BESIDE_ROOTS: usize = 31;

/// `None` where p divides every coefficient.
pub fn roots(local: &Local) -> Option<Vec<BigInt>> {
    let discs = local.discs_at(1);
    discs.iter().map(|disc| (disc.depth == 1).then(|| disc.centre.clone())).collect()
}

/// How many values of f are shown, if all of them are. Where there is no root they are the proof.
pub fn tried(local: &Local) -> Option<usize> {
    let most = if local.discs_at(1).is_empty() { limits::TABLE_OF_VALUES } else { VALUES_BESIDE_ROOTS };
    usize::try_from(local.base.p()).ok().filter(|&p| p <= most)
}

pub fn by_content(local: &Local) -> Option<Found> {
    let text = text!(
        "Every coefficient of $f$ is a multiple of #p, so every $x$ is a root mod #p.",
        p = prime(&local.base)
    );
    let detail = |local: &Local| {
        vec![text!(
            "Each coefficient of $f$ is a multiple of #p, and so is every value.",
            p = prime(&local.base)
        )]
    };
    roots(local).is_none().then(|| Found {
        detail: Some(detail),
        ..Found::new(Fit::Shortcut, text, text!("The common factor"))
    })
}

/// "2 roots: x ≡ 3, 4".
fn listed(roots: &[BigInt]) -> Text {
    text!(
        match roots.len() {
            0 => "no root",
            1 => "one root: $x ≡ #roots$",
            _ => "#count: $x ≡ #roots$",
        },
        roots = sample(roots, 12, number),
        count = counted(&roots.len().into(), "root")
    )
}

pub fn by_trial(local: &Local) -> Option<Found> {
    let found = listed(&tried(local).and_then(|_| roots(local))?);
    let text = text!("Trying every residue mod #p gives #found.", p = prime(&local.base), found);
    Some(Found { detail: Some(trial_detail), ..Found::new(Fit::Pencil, text, text!("Trying each residue")) })
}

fn value(local: &Local, x: usize) -> BigInt {
    local.base.reduce(&local.f.poly.value_mod(&x.into(), &local.base, 1), 1)
}

fn trial_detail(local: &Local) -> Vec<Text> {
    let values = (0..tried(local).unwrap_or(0)).map(|x| text!("$f(#x) ≡ #y$", x, y = value(local, x)));
    vec![text!("Try each residue: #values.", values = Text::join(values, ", "))]
}

pub fn by_gcd(local: &Local) -> Found {
    let roots = roots(local).unwrap_or_default();
    let text = text!(
        if roots.is_empty() {
            "#fermat That is $1$, so there is #found."
        } else {
            "#fermat A computer splits it into linear factors, and finds #found."
        },
        fermat = Fermat::of(local).roots_by_gcd(),
        found = listed(&roots)
    );
    let name = text!("$gcd(f, x^#p − x)$", p = prime(&local.base));
    Found { detail: Some(gcd_detail), ..Found::new(Fit::Computer, text, name) }
}

fn gcd_detail(local: &Local) -> Vec<Text> {
    let degree = local.discs_at(1).len();
    let gcd = text!(
        "We need not try every residue. #fermat That gcd has one linear factor for each root, and here its degree \
         is #degree.",
        fermat = Fermat::of(local).roots_by_gcd(),
        degree
    );
    let splitting = text!(
        "A further gcd with $(x + a)^{(#p − 1)/2} − 1$, for random $a$, parts the roots into two groups. \
         Repeating this separates them all (Cantor and Zassenhaus).",
        p = prime(&local.base)
    );
    [gcd].into_iter().chain((degree > 1).then_some(splitting)).collect()
}

/// f(x) mod p for every x, with the roots marked. With `in_full`, a short table also has f(x) itself, if that is short.
pub fn values(local: &Local, in_full: bool) -> Option<Block> {
    let base = &local.base;
    let count = tried(local).filter(|_| roots(local).is_some())?;
    let value = |x: usize| {
        let value = value(local, x);
        if value.is_zero() { number(&value).marked() } else { number(&value) }
    };
    if count > VALUES_IN_A_ROW {
        return Some(Block::Values((0..count).map(|x| text!("$f(#x) ≡ #y$", x, y = value(x))).collect()));
    }
    let titles = [text!("$x$")].into_iter().chain((0..count).map(|x| x.to_text()));
    let cells =
        [text!("$f(x)$ mod #p", p = base.p())].into_iter().chain((0..count).map(|x| value(x).to_text()));
    let exact = in_full.then(|| {
        let value = |x: usize| {
            Some(
                local
                    .f
                    .poly
                    .exact_value(&x.into(), limits::EXACT_VALUE_BITS)
                    .filter(|it| it.bits() <= PENCIL_BITS)?
                    .to_text(),
            )
        };
        [Some(text!("$f(x)$"))].into_iter().chain((0..count).map(value)).collect::<Option<_>>().map(Row::of)
    });
    let rows = exact.flatten().into_iter().chain([Row::of(cells.collect())]).collect();
    Some(Block::Table(Table { columns: titles.map(Column::numbers).collect(), rows }))
}
