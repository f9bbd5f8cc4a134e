//! The page for f(x) ≡ 0 (mod n).

mod answer;
mod by_indices;
pub mod check;
mod chosen_path;
mod composite;
pub mod counted;
mod digit_step;
mod disc_panel;
mod hensel_table;
mod levels;
mod linear;
mod lines;
mod methods;
mod mod_p;
mod newton_step;
mod node_panel;
mod node_roots;
mod one_path;
mod outline;
mod padic;
mod questions;
pub mod system;
mod textbook;
mod tour;
mod treatment;
mod tree_figure;
mod values;

use crate::document::{Page, Text, text};
use crate::explain::shared::checking::{hidden_answer, hides_answer};
use crate::explain::shared::expression::reading_notes;
use crate::explain::shared::working::Followed;
use crate::explain::{Explained, View};
use crate::input::Congruence;
use crate::math::arith::inverse;
use crate::math::congruence::Solutions;
use num_bigint::BigInt;
use num_integer::Integer;

use treatment::{Treatment, in_order};

/// The residue of a left side that stands alone and has no unknown.
pub fn value(read: &Congruence, solutions: &Solutions) -> Option<BigInt> {
    let f = solutions.f.poly.as_dense().filter(|_| read.right.is_none() && !read.left.has_unknown())?;
    let n = &solutions.n;
    Some((f.coefficient(0) * inverse(&read.denominator.mod_floor(n), n)).mod_floor(n))
}

pub fn page(read: &Congruence, solutions: &Solutions, view: &View) -> Explained {
    let is_hidden = hides_answer(view);
    let answer = match is_hidden {
        true => hidden_answer(reading_notes(read, Text::default())),
        false => answer::section(read, solutions, view),
    };
    let mut page = Page {
        statement: answer::statement(read),
        sections: vec![answer, check::section(solutions, view)],
        unused_fields: read.inline_modulus.then(|| "mod".to_owned()).into_iter().collect(),
        ..Page::default()
    };
    if let Some(value) = value(read, solutions).filter(|_| !is_hidden) {
        page.lead_with(text!(
            "There is no unknown. This number leaves #value on division by #n.",
            value,
            n = solutions.n
        ));
    }
    let treatment = if is_hidden { None } else { methods::treat(read, solutions, view) };
    let Some(Treatment { primes, working, second, tree, followed }) = treatment else {
        return Followed::default().on(page);
    };
    page.sections.extend(primes);
    page.sections.extend(in_order([working].into_iter().chain(second), tree));
    followed.on(page).ending_in(view, &|| check::only_question(solutions, view))
}
