//! The methods for a congruence, and the choice among them.

use super::treatment::{Method, Treatment};
use super::{by_indices, linear, one_path, textbook};
use crate::catalog::solve::{METHOD, MethodName, method_of};
use crate::document::{Block, Control};
use crate::explain::View;
use crate::explain::shared::method::fittest;
use crate::explain::shared::view::switch_among;
use crate::input::Congruence;
use crate::math::congruence::Solutions;

const METHODS: &[Method] = &[
    textbook::LIFTING,
    linear::EUCLID,
    one_path::SOLUTION_SETS,
    one_path::NEWTON,
    textbook::SQUARE,
    by_indices::INDICES,
];

fn named(name: MethodName, all: &Solutions, view: &View) -> Option<&'static Method> {
    fittest(METHODS.iter().filter(|method| method.name == name), |method| (method.fit)(all, view))
}

/// By the method that the link names, or else the fittest of all. Mod 1 there is nothing to work out.
pub fn treat(read: &Congruence, all: &Solutions, view: &View) -> Option<Treatment> {
    let name = view.read(&METHOD, Some).unwrap_or_else(|| method_of(view.link));
    if all.locals.is_empty() {
        return None;
    }
    let method = named(name, all, view).or_else(|| fittest(METHODS, |method| (method.fit)(all, view)))?;
    let mut treatment = (method.treat)(read, all, view);
    if !view.is_presenting() {
        treatment.working.blocks.insert(0, Block::Controls(vec![switch(method.name, all, view)]));
    }
    Some(treatment)
}

/// It offers the methods that apply.
fn switch(chosen: MethodName, all: &Solutions, view: &View) -> Control {
    let is_offered =
        |name: MethodName| name == chosen || (name.is_always_offered() && named(name, all, view).is_some());
    switch_among(&METHOD, "Method", chosen, is_offered)
}
