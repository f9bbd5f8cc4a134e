//! What a method is, and what it makes of a congruence.

use super::chosen_path::ChosenPath;
use super::{disc_panel, node_panel, padic, tree_figure};
use crate::catalog::common::PANEL;
use crate::catalog::solve::MethodName;
use crate::document::{Block, Control, Role, Section};
use crate::explain::View;
use crate::explain::shared::method::Fit;
use crate::explain::shared::working::Followed;
use crate::input::Congruence;
use crate::math::congruence::Solutions;

/// A way to solve a congruence whose modulus is above 1.
pub struct Method {
    /// Its name in links and on the switch. Of the methods that share one, the fittest is shown.
    pub name: MethodName,
    /// `None` where it does not apply.
    pub fit: fn(&Solutions, &View) -> Option<Fit>,
    pub treat: fn(&Congruence, &Solutions, &View) -> Treatment,
}

/// The pieces of a solution. A congruence's own page sets them out in one way, and a system's in another.
pub struct Treatment {
    /// How the modulus falls into primes, where the working does not say so itself.
    pub primes: Vec<Section>,
    pub working: Section,
    /// One more, which is not stepped through.
    pub second: Option<Section>,
    pub tree: Option<TreePanels>,
    pub followed: Followed,
}

pub struct TreePanels {
    pub figure: Section,
    /// What is said of its chosen node.
    pub node: Option<Section>,
    pub further: Vec<Section>,
}

impl TreePanels {
    pub fn of(chosen: &ChosenPath, prime_switch: Option<Control>, view: &View) -> Self {
        let figure = tree_figure::section(chosen, prime_switch, view);
        let role = if chosen.beside_whole { Role::Aside } else { Role::Background };
        // With no root mod p these have nothing to say, but a link may still embed one.
        if !chosen.local.discs_at(1).is_empty() || view.has(&PANEL) {
            let further = [padic::section(chosen, view), disc_panel::section(chosen)];
            let further = further.map(|section| Section { role, ..section }).to_vec();
            return Self { figure, node: Some(node_panel::section(chosen)), further };
        }
        let outside = padic::outside(chosen.local).map(|outside| {
            let blocks =
                [Block::Paragraph(outside)].into_iter().chain(padic::link(chosen.local).map(Block::Note));
            Section::new("padic", "Roots with a denominator", role, blocks.collect())
        });
        Self { figure, node: None, further: Vec::from_iter(outside) }
    }
}

/// In the order of a file: a tree comes before the workings only if they refer to it.
pub fn in_order(workings: impl IntoIterator<Item = Section>, tree: Option<TreePanels>) -> Vec<Section> {
    let Some(TreePanels { figure, node, further }) = tree else { return workings.into_iter().collect() };
    let place = if figure.role == Role::Figure { 1 + usize::from(node.is_some()) } else { 0 };
    let mut sections: Vec<Section> = [figure].into_iter().chain(node).chain(further).collect();
    sections.splice(place..place, workings);
    sections
}
