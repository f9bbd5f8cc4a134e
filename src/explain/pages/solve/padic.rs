//! True roots in Z_p, kept apart from the roots mod p^k (McAndrew §5).

use super::chosen_path::ChosenPath;
use super::tree_figure::label;
use crate::catalog::solve::ROOTS_FROM;
use crate::document::{Block, Column, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::View;
use crate::explain::shared::links::Typed;
use crate::explain::shared::notation::{counted, digits_of, digits_per_line, modulus, prime};
use crate::limits::{self, TRUE_ROOT_EFFORT};
use crate::math::congruence::{Branches, Grain, IsolatedRoot, Local, Node, Tree};
use num_traits::Zero;

const ROOTS_ON_A_PAGE: usize = 10;

pub fn section(chosen: &ChosenPath, view: &View) -> Section {
    let local = chosen.local;
    let base = chosen.base();
    let terms = terms!(p = prime(base), q = modulus(base, local.k));
    let mut blocks = vec![Block::Paragraph(text!(
        "A root mod #q may be only a near miss. A *true root* lifts for ever, and its endless string of \
         digits is a number of $ℤ_#p$, the #p-adic integers.",
        ..terms
    ))];
    if local.f.is_zero() {
        blocks.push(Block::Paragraph(text!(
            "Here $f$ is $0$, so all of $ℤ_#p$ consists of true roots.",
            ..terms
        )));
    } else if let Some(found) = local.branches(TRUE_ROOT_EFFORT) {
        blocks.push(Block::Paragraph(verdict(found, local)));
        if !found.roots.is_empty() {
            let (shown, pager) = view.paged(&ROOTS_FROM, found.roots.len(), ROOTS_ON_A_PAGE);
            let titles = texts!(["branch", "digits, lowest last", "why it goes on"]);
            let rows = found.roots[shown].iter().map(|root| root_row(chosen, root)).collect();
            blocks.push(Block::Table(Table { columns: titles.map(Column::words).to_vec(), rows }));
            blocks.extend(pager);
        }
    } else {
        blocks.push(Block::Paragraph(text!(
            "This polynomial is too large to follow every branch to its end here."
        )));
    }
    blocks.extend(outside(local).map(Block::Paragraph));
    blocks.extend(link(local).map(Block::Note));
    Section::new("padic", text!("True roots in $ℤ_#p$", ..terms), Role::Background, blocks)
}

fn verdict(found: &Branches, local: &Local) -> Text {
    let terms = terms!(
        certain = counted(&found.roots.len().into(), "true root"),
        q = modulus(&local.base, local.k),
        end = modulus(&local.base, found.last_unsettled_level() + 1),
        roots = counted(&local.count, "root")
    );
    text!(
        match found.roots.len() {
            _ if local.discs.is_empty() => "There is no root mod #q, so there is no true root either.",
            0 => "Here $f$ has #roots mod #q, but none mod #end. So it has no true root.",
            _ => "Here $f$ has #roots mod #q, and exactly #certain.",
        },
        ..terms
    )
}

/// The roots in Q_p that no congruence shows.
pub fn outside(local: &Local) -> Option<Text> {
    let count = local.f.roots_outside(&local.base, TRUE_ROOT_EFFORT).filter(|&count| count > 0)?;
    Some(text!(
        "In $ℚ_#p$, $f$ has #roots with #p in the denominator, which no congruence mod a power of #p shows.",
        p = prime(&local.base),
        roots = counted(&count.into(), "root")
    ))
}

pub fn link(local: &Local) -> Option<Text> {
    let typed = Typed::of(local.f.poly.as_dense()?)?;
    Some(text!("{See every p-adic root, with its proof.}").linked(typed.roots(&local.base)))
}

fn root_row(chosen: &ChosenPath, root: &IsolatedRoot) -> Row {
    let local = chosen.local;
    let base = chosen.base();
    let count = digits_per_line(chosen.base());
    let x = root.residue(base, count);
    let focus = chosen.focus();
    // The discs hold the roots to level k already, which spares lifting this one that far again.
    let mut discs = local.discs.iter();
    let deeper = discs.find(|disc| disc.depth >= root.disc.depth && root.disc.contains(&disc.centre, base));
    let tree = Tree { local, grain: Grain::SolutionSets };
    let node = match deeper.map(|disc| tree.node(&disc.centre, local.k)).filter(Node::is_type_a) {
        Some(node) => node,
        None => tree.node(&root.residue(base, local.k), local.k),
    };
    let in_focus = focus.disc().contains(&x, base) && focus.b <= count;
    let digits = digits_of(&x, base, 0..count, chosen.new_place().filter(|_| in_focus));
    let integer = base.balance(&x, count);
    let is_integer = root.disc.contains(&integer, base)
        && root
            .factor
            .poly
            .exact_value(&integer, limits::EXACT_VALUE_BITS)
            .is_some_and(|value| value.is_zero());
    let reason = text!(match (node.is_type_a(), root.factor.multiplicity) {
        (true, _) => "type A",
        (false, 1) => "type A at a higher level",
        (false, _) => "a repeated root, of type B for ever",
    });
    Row {
        action: Some(chosen.select(&node)),
        ..Row::of(vec![
            label(&node, false).to_text(),
            text!(if is_integer { "$… #digits = #integer$" } else { "$… #digits$" }, digits, integer),
            reason,
        ])
    }
}
