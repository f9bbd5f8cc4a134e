//! True roots in Z_p, kept apart from the roots mod p^k (McAndrew §5).

use super::selection::Selection;
use super::tree_figure::label;
use crate::catalog::solve::ROOTS_FROM;
use crate::document::{Block, Column, Control, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::View;
use crate::explain::shared::notation::{
    class, counted, digits_of, digits_per_line, modulus, polynomial, power, prime, raised,
};
use crate::input::Congruence;
use crate::limits;
use crate::link::Link;
use crate::math::congruence::{Local, PadicRoot, PadicRoots};
use crate::math::poly::Factor;

const ROOTS_ON_A_PAGE: usize = 10;
const NAMED: usize = 6;

pub fn section(selection: &Selection, read: &Congruence, view: &View) -> Section {
    let (local, base) = (selection.local, selection.base());
    let terms = terms!(p = prime(base), q = power(base, local.k));
    let mut blocks = vec![Block::Paragraph(text!(
        "A root mod #q may be only a near miss. A *true root* lifts for ever, and its endless string of \
         digits is a number of $ℤ_#p$, the #p-adic integers.",
        ..terms
    ))];
    if local.f.poly.monomials().is_empty() {
        blocks.push(Block::Paragraph(text!(
            "Here $f$ is the zero polynomial, so all of $ℤ_#p$ consists of true roots.",
            ..terms
        )));
    } else {
        let found = PadicRoots::of(local, digits_per_line(base));
        blocks.push(Block::Paragraph(verdict(&found, local)));
        if !found.roots.is_empty() {
            let (shown, pager) = view.paged(&ROOTS_FROM, found.roots.len(), ROOTS_ON_A_PAGE);
            let titles = texts!(["branch", "digits, lowest last", "why it is a root"]);
            let rows = found.roots[shown].iter().map(|root| root_row(selection, root)).collect();
            blocks.push(Block::Table(Table { columns: titles.map(Column::words).to_vec(), rows }));
            blocks.extend(pager);
        }
        blocks.extend(repeated_factors(&found, local).map(Block::Paragraph));
        blocks.extend(undecided(&found, local, read));
    }
    Section::new("padic", text!("True roots in $ℤ_#p$", ..terms), Role::Background, blocks)
}

fn verdict(found: &PadicRoots, local: &Local) -> Text {
    let terms = terms!(
        certain = counted(&found.roots.len().into(), "true root"),
        q = power(&local.base, local.k),
        roots = counted(&local.count, "root")
    );
    text!(
        match (found.roots.is_empty(), found.undecided.is_empty()) {
            _ if local.discs.is_empty() => "There is no root mod #q, so there is no true root either.",
            (true, _) => "Among the #roots mod #q, no true root is certain yet.",
            (false, true) if found.roots.iter().all(|root| root.repeated.is_none()) => {
                "Here $f$ has #roots mod #q, and exactly #certain."
            }
            (false, _) => "Among the #roots mod #q, this level is sure of #certain.",
        },
        ..terms
    )
}

fn repeated(factor: &Factor) -> Text {
    let written = polynomial(&factor.poly, 'x');
    raised(if written.0.len() > 1 { written.bracketed() } else { written }, factor.multiplicity).to_text()
}

fn root_row(selection: &Selection, root: &PadicRoot) -> Row {
    let (local, count) = (selection.local, digits_per_line(selection.base()));
    let (x, focus) = (root.refined(local, count), selection.focus());
    let in_focus = focus.disc().contains(&x, &local.base) && focus.b <= count;
    let digits = digits_of(&x, &local.base, 0..count, selection.new_place().filter(|_| in_focus));
    let value = match root.as_integer(local, count) {
        Some(integer) => text!("$… #digits = #integer$", digits, integer),
        None => text!("$… #digits$", digits),
    };
    let reason = root
        .repeated
        .map_or_else(|| text!("type A"), |factor| text!("a root of the factor #g", g = repeated(factor)));
    Row {
        action: Some(selection.select(&root.node)),
        ..Row::of(vec![label(&root.node, false).to_text(), value, reason])
    }
}

fn repeated_factors(found: &PadicRoots, local: &Local) -> Option<Text> {
    if !local.f.separated && !found.undecided.is_empty() {
        return Some(text!(
            "This polynomial is too large to search for repeated factors. A root of one would stay of type \
             B for ever."
        ));
    }
    let mut factors: Vec<&Factor> = found.roots.iter().filter_map(|root| root.repeated).collect();
    factors.dedup();
    let names = Text::list(factors.iter().take(NAMED).map(|factor| repeated(factor)), "and");
    let such = if factors.len() > NAMED {
        "factors such as"
    } else if factors.len() > 1 {
        "factors"
    } else {
        "factor"
    };
    let possible: usize = local.f.factors.iter().map(|factor| factor.poly.degree()).sum();
    let caveat = if found.roots.len() < possible {
        " Other true roots may still be hidden in the same branch."
    } else {
        ""
    };
    (!factors.is_empty()).then(|| {
        text!(
            "$f$ has the repeated #such #names. At a repeated root $f′$ is $0$ too, so $l$ grows with the \
             level and the branch stays of type B for ever.#caveat",
            such,
            names,
            caveat
        )
    })
}

fn undecided(found: &PadicRoots, local: &Local, read: &Congruence) -> Vec<Block> {
    let (base, discs) = (&local.base, &found.undecided);
    if discs.is_empty() {
        return Vec::new();
    }
    let mut names: Vec<Text> =
        discs.iter().take(NAMED).map(|disc| class('x', &disc.centre, modulus(base, disc.depth))).collect();
    names.extend((discs.len() > NAMED).then(|| counted(&(discs.len() - NAMED).into(), "further class")));
    let which = if discs[0].depth == 0 { text!("every $x$") } else { Text::list(names, "and") };
    let mut blocks = vec![Block::Paragraph(text!(
        "*Still undecided* at this level: #which. A branch of type B may hold no true root, one or several, \
         and only a higher level can tell.",
        which
    ))];
    let deeper = 2 * local.k + 1;
    if !read.inline_modulus && base.bits(deeper) <= limits::NUMBER_BITS as f64 {
        let action = Link::change("mod", format!("{}^{deeper}", base.p()));
        blocks.push(Block::Controls(vec![Control::button(
            text!("Go on to #q", q = power(base, deeper)),
            Some(action),
        )]));
    }
    blocks
}
