//! Solution-sets as discs in Z_p (McAndrew §5).

use super::selection::Selection;
use crate::document::{Block, Role, Section, text};
use crate::explain::shared::discs::Discs;
use crate::explain::shared::notation::{power, prime};

pub fn section(selection: &Selection) -> Section {
    let base = selection.base();
    let focus = selection.focus();
    let discs =
        Discs { base, path: focus.disc(), tinted: &selection.local.discs_at(focus.m), key: &|_| None };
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
