//! Where a p-adic number lies among the discs of Z_p.

use super::discs::Discs;
use super::notation::prime;
use crate::document::{Block, Role, Section, text};
use crate::math::congruence::Disc;
use crate::math::padic::Expansion;

/// The picture follows this many digits unless a step is chosen.
pub const PICTURED_DIGITS: usize = 5;

/// The path of the unit part's digits, as far as the current step.
pub fn picture(x: &Expansion, depth: Option<usize>) -> Section {
    let depth = depth.unwrap_or(PICTURED_DIGITS);
    let path = Disc { centre: x.unit.residue(&x.base, depth), depth };
    let drawing = Discs { base: &x.base, path, tinted: &[], key: &Some }.draw();
    let caption = text!(
        "A disc stands for the numbers of $ℤ_#p$ that share their lowest digits. It holds #p smaller ones, \
         one for each next digit. The bold discs close in on #unit#whose; the small pictures magnify them.",
        p = prime(&x.base),
        unit = x.unit,
        whose = text!(
            if x.valuation == 0 { "" } else { ", which is #x without its power of #p" },
            x = x.x,
            p = prime(&x.base)
        )
    );
    Section::new(
        "discs",
        "Where it lies",
        Role::Illustration,
        vec![Block::Drawing(drawing), Block::Note(caption)],
    )
}
