//! The Hensel table along the path to the selected node.

use super::digit_step::DigitStep;
use super::mod_p::first_row;
use super::newton_step::NewtonStep;
use super::outline::{self, shown_levels};
use super::selection::Selection;
use crate::catalog::common::ROW;
use crate::document::{Block, Column, Control, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::shared::notation::{power, prime};
use crate::limits;
use crate::math::congruence::Jump;
use crate::math::progress::{self, Stage};

pub fn section(selection: &Selection, method_switch: Control) -> Section {
    let terms = terms!(p = prime(selection.base()));
    let mut blocks = vec![Block::Controls(vec![method_switch])];
    let last_digit_row = selection.jumps_from.unwrap_or(selection.last_row());
    let open: Vec<usize> =
        if selection.unfolded { (0..limits::EXPORTED_ROWS).collect() } else { vec![selection.current_row()] };
    let levels = shown_levels(last_digit_row, &open);
    let rows = levels.iter().skip(1).map(|level| match *level {
        outline::Row::Level(row) => digit_row(selection, row),
        outline::Row::Fold { first, last } => fold_row(selection, first, last),
    });
    let stride = text!(if selection.is_plain() { "$x + t p^m$" } else { "$x + t p^b$" });
    blocks.push(table(text!("solve mod #p", ..terms), 't', Some(stride), rows.collect()));
    blocks.push(Block::Note(text!(if selection.is_plain() {
"Each row lifts a root $x$ from *level* $m$, that is, mod $p^m$, to the modulus on its left. With $l$ \
 factors $p$ in $f′(x)$, it is of *type A* if $m ≥ 2l + 1$.{ Open a row to see the working.}"
} else {
"Each row lifts a root $x$ from *level* $m$, that is, mod $p^m$, to the modulus on its left. With $l$ \
 factors $p$ in $f′(x)$, it is of *type A* if $m ≥ 2l + 1$, and its new digit goes in the place $p^b$ for \
 $b = max(⌈m/2⌉, m − l)$.{ Open a row to see the working.}"
}
)));
    if !selection.newton {
        blocks.push(Block::Note(text!(
            "A linear congruence $c + g t ≡ 0 (mod #p)$ has *three cases*: one solution if #p does not \
             divide $g$; all #p digits if it divides both $g$ and $c$; none if it divides $g$ but not $c$.",
            ..terms
        )));
    } else if selection.jumps_from.is_some() {
        let jumps = jump_rows(selection);
        let introduction = text!(
            "From level #m on the root is of type A, and each step of Newton’s method goes from level $m$ \
             to $2m − 2l$.",
            m = last_digit_row
        );
        blocks.insert(2, Block::Paragraph(introduction));
        blocks.insert(3, table(text!("solve"), 'u', None, jumps));
    } else {
        blocks.insert(
            2,
            Block::Paragraph(text!(match selection.path.end.is_type_a() {
                true => "This path has only just reached type A, so Newton’s method has no step to take yet.",
                false =>
                    "Newton’s method needs a node of type A, and this path has none. It can go only one \
                     digit at a time.",
            })),
        );
    }
    Section::new("table", "The Hensel table", Role::Working, blocks)
}

fn table(solve: Text, unknown: char, sum: Option<Text>, rows: Vec<Row>) -> Block {
    let mut columns = texts!(["mod", "$x$", "$f(x)$", "$f′(x)$", "#solve", "#unknown"], solve, unknown)
        .map(Column::numbers)
        .to_vec();
    columns.extend(sum.map(|sum| Column::numbers(sum).optional()));
    columns.push(Column::numbers(text!("next $x$")));
    if rows.iter().all(|row| row.cells.len() == 2) {
        columns = vec![Column::numbers(text!("mod")), Column::words(text!("roots"))];
    }
    Block::Table(Table { columns, rows })
}

fn row(selection: &Selection, level: usize, cells: Vec<Text>, working: impl FnOnce() -> Vec<Text>) -> Row {
    let open = selection.open == Some(level);
    Row {
        cells: [vec![power(selection.base(), level).to_text()], cells].concat(),
        key: level.to_string(),
        action: Some(ROW.to_optional((!open).then_some(level))),
        working: if open || selection.unfolded { working() } else { Vec::new() },
        current: selection.current_row() == level,
        later: selection.step.is_some_and(|step| level > step),
        ..Row::default()
    }
}

fn digit_row(selection: &Selection, level: usize) -> Row {
    let local = selection.local;
    let path = &selection.path;
    let current = selection.current_row() == level;
    let to = (level <= path.end.m).then(|| path.at(level));
    if level == 1 {
        return row(selection, level, vec![first_row::summary(local, to.as_ref(), current)], || {
            first_row::working(local)
        });
    }
    let from = path.at(level - 1);
    let step = DigitStep::from(local, &from);
    row(selection, level, step.cells(to.as_ref(), current), || step.working(to.as_ref()))
}

fn fold_row(selection: &Selection, first: usize, last: usize) -> Row {
    let terms = terms!(
        count = last - first + 1,
        first = power(selection.base(), first),
        last = power(selection.base(), last)
    );
    Row {
        action: Some(ROW.to(first)),
        later: selection.step.is_some_and(|step| first > step),
        ..Row::of(vec![text!("$⋮$"), text!("#count more rows, from #first to #last", ..terms)])
    }
}

fn jump_rows(selection: &Selection) -> Vec<Row> {
    let local = selection.local;
    let end = &selection.path.end;
    let jumps =
        selection.landings().into_iter().filter(|&m| m < end.m).filter_map(|m| selection.jump_from(m));
    let write = |jump: Jump| {
        let level = jump.to.m;
        progress::report(Stage::Writing, level, end.m);
        let step = NewtonStep::new(local, jump);
        row(selection, level, step.cells(selection.current_row() == level), || step.working())
    };
    jumps.map(write).collect()
}
