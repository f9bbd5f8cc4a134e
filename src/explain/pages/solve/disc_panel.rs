//! Solution-sets as discs in Z_p (McAndrew §5).

use super::chosen_path::ChosenPath;
use crate::document::{Block, Role, Section, text};
use crate::explain::shared::discs::Discs;
use crate::explain::shared::notation::{power, prime};

pub fn section(chosen: &ChosenPath) -> Section {
    let base = chosen.base();
    let focus = chosen.focus();
    let discs = Discs { base, path: focus.disc(), tinted: &chosen.local.discs_at(focus.m), key: &|_| None };
    let caption = text!(
        "Numbers with the same lowest digits lie close together in $ℤ_#p$, so a solution-set is a disc. The \
         bold discs close in on the selected node, digit by digit, and the tinted ones hold the other roots \
         mod #q.",
        p = prime(base),
        q = power(base, focus.m),
    );
    Section::new(
        "discs",
        "Solution-sets as discs",
        Role::Background,
        vec![Block::Drawing(discs.draw()), Block::Note(caption)],
    )
}
