//! Formulas as MathML Core, or as text where they have no script, fraction or bar.
//!
//! MathML Core cannot break lines, so a long formula becomes several `<math>` pieces that wrap.

use crate::document::{Atom, Formula, LongNumber};
use crate::render::markup::Markup;
use std::ops::Range;

/// A piece ends at the first good place after this many ems.
const PIECE_WIDTH: f32 = 6.0;
/// A matrix with more columns is set tightly.
const ROOMY_COLUMNS: usize = 8;

/// `tied` is text that must stay on the formula's last line. With `buttons`, long numbers can be copied.
pub fn write<'a>(out: &'a mut Markup, formula: &Formula, tied: &str, buttons: bool) -> &'a mut Markup {
    let is_button = |index: usize| {
        buttons
            && matches!(formula.0[index], Atom::Long(_))
            && !matches!(formula.0.get(index + 1), Some(Atom::Superscript(_) | Atom::Subscript(_)))
    };
    let pieces = pieces(formula, is_button);
    for (index, range) in pieces.iter().enumerate() {
        let ties = index + 1 == pieces.len() && !tied.is_empty();
        out.raw(if index > 0 { "<wbr>" } else { "" }).raw(if ties { "<span class=\"tied\">" } else { "" });
        match &formula.0[range.start] {
            Atom::Long(long) if is_button(range.start) => copyable(out, long),
            _ if formula.0[range.clone()].iter().all(is_flat) => flat(out, formula, range.clone()),
            _ => {
                row(out.raw("<math>"), formula, range.clone());
                out.close("math");
            }
        }
        if ties {
            out.text(tied).close("span");
        }
    }
    out.text(if pieces.is_empty() { tied } else { "" })
}

/// In one piece, for a page that is not ours. Only our style sheet shows a mark or a period's bar.
pub fn standalone<'a>(out: &'a mut Markup, formula: &Formula) -> &'a mut Markup {
    row(out.raw("<math xmlns=\"http://www.w3.org/1998/Math/MathML\">"), formula, 0..formula.0.len());
    out.close("math")
}

/// A piece of only these loses nothing as plain text, which is laid out several times faster.
fn is_flat(atom: &Atom) -> bool {
    match atom {
        Atom::Letter(letter) => letter.is_ascii(),
        other => matches!(other, Atom::Number(_) | Atom::Word(_) | Atom::Sign(_) | Atom::Space),
    }
}

/// The font of mathematics has italic letters in place of the plain ones.
fn flat(out: &mut Markup, formula: &Formula, range: Range<usize>) {
    let is_styled = !matches!(formula.0[range.clone()], [Atom::Number(_)]);
    out.raw(if is_styled { "<span class=\"flat\">" } else { "" });
    for index in range {
        match &formula.0[index] {
            Atom::Number(digits) => out.text(digits),
            Atom::Letter(letter) => out.text(&letter.to_string()),
            Atom::Word(word) => out.raw("<span class=\"upright\">").text(word).close("span"),
            Atom::Sign('′') => out.raw("<span class=\"prime\">′</span>"),
            Atom::Sign(sign @ (',' | ';')) => out.text(&format!("{sign}\u{a0}")),
            Atom::Sign(sign) if formula.is_infix(index) => {
                out.raw(if index > 0 { "\u{a0}" } else { "" }).text(&format!("{sign}\u{a0}"))
            }
            Atom::Sign(sign) => out.text(&sign.to_string()),
            _ => out.raw("\u{a0}"),
        };
    }
    out.raw(if is_styled { "</span>" } else { "" });
}

fn pieces(formula: &Formula, stands_alone: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let atoms = &formula.0;
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for index in 1..=atoms.len() {
        let before = &atoms[index - 1];
        depth += i32::from(*before == Atom::Sign('(')) - i32::from(*before == Atom::Sign(')'));
        let may_break = || match (before, &atoms[index]) {
            (Atom::Word(_), _) | (_, Atom::Superscript(_) | Atom::Subscript(_)) => false,
            (Atom::Sign(',' | '…'), _) | (_, Atom::Space) | (Atom::Sign(')'), Atom::Sign('(')) => true,
            (Atom::Number(_), Atom::Number(_)) => (index - start) % 24 == 0,
            _ => formula.is_infix(index - 1),
        };
        let full = || {
            let is_poor_place = depth > 0 || *before == Atom::Sign('·');
            Formula(atoms[start..index].to_vec()).width()
                > PIECE_WIDTH * if is_poor_place { 2.0 } else { 1.0 }
        };
        if index == atoms.len() || stands_alone(index - 1) || stands_alone(index) || (may_break() && full()) {
            pieces.push(start..index);
            start = index;
        }
    }
    pieces
}

fn copyable(out: &mut Markup, LongNumber { head, tail, length, literal }: &LongNumber) {
    out.tag("button")
        .attribute("type", &"button")
        .attribute("class", &"long")
        .attribute("data-copy", literal);
    out.attribute("title", &format!("Copy all {length} digits")).enter().text(head).raw("…").text(tail);
    out.element("small", &format!(" {length} digits")).close("button");
}

fn group(out: &mut Markup, formula: &Formula) {
    row(out.raw("<mrow>"), formula, 0..formula.0.len());
    out.raw("</mrow>");
}

/// Signs in a script have no space around them.
fn tight_group(out: &mut Markup, formula: &Formula) {
    let tighten = |atom: &Atom| match atom {
        Atom::Sign(sign @ ('+' | '−' | '·')) => Atom::Word(sign.to_string()),
        other => other.clone(),
    };
    group(out, &Formula(formula.0.iter().map(tighten).collect()));
}

fn row(out: &mut Markup, formula: &Formula, range: Range<usize>) {
    for index in range {
        let (tag, scripts) = match &formula.0[index..] {
            [Atom::Superscript(_) | Atom::Subscript(_), ..] => continue,
            [_, Atom::Subscript(low), Atom::Superscript(high), ..] => ("msubsup", vec![low, high]),
            [_, Atom::Superscript(high), ..] => ("msup", vec![high]),
            [_, Atom::Subscript(low), ..] => ("msub", vec![low]),
            _ => {
                atom(out, formula, index);
                continue;
            }
        };
        atom(out.tag(tag).enter(), formula, index);
        scripts.into_iter().for_each(|script| tight_group(out, script));
        out.close(tag);
    }
}

fn atom(out: &mut Markup, formula: &Formula, index: usize) {
    match &formula.0[index] {
        Atom::Number(digits) => out.element("mn", digits),
        Atom::Long(long) => out.element("mn", &format!("{}…{}", long.head, long.tail)),
        Atom::Letter(letter) => out.element("mi", &letter.to_string()),
        Atom::Word(word) => out.element("mtext", word),
        Atom::Sign(sign) => sign_element(out, *sign, formula.is_infix(index), formula.0[..index].last()),
        Atom::Space => out.raw("<mspace width=\"0.3em\"></mspace>"),
        Atom::Fraction(top, bottom) => wrapped(out.raw("<mfrac>"), &[top, bottom]).close("mfrac"),
        Atom::Symbol(top, bottom) => {
            wrapped(out.raw("<mrow><mo>(</mo><mfrac>"), &[top, bottom]).raw("</mfrac><mo>)</mo></mrow>")
        }
        Atom::Root(inner) => wrapped(out.raw("<msqrt>"), &[inner]).close("msqrt"),
        Atom::Marked(inner) => wrapped(out.raw("<mrow class=\"marked\">"), &[inner]).close("mrow"),
        Atom::Overlined(inner) => wrapped(out.raw("<mrow class=\"period\">"), &[inner]).close("mrow"),
        Atom::Matrix(rows) => matrix(out, rows),
        Atom::Superscript(_) | Atom::Subscript(_) => out,
    };
}

fn wrapped<'a>(out: &'a mut Markup, parts: &[&Formula]) -> &'a mut Markup {
    parts.iter().for_each(|part| group(out, part));
    out
}

/// The form is spelled out, because a browser would guess it from the place in the piece.
fn sign_element<'a>(out: &'a mut Markup, sign: char, infix: bool, before: Option<&Atom>) -> &'a mut Markup {
    out.raw(match sign {
        _ if infix && before.is_none() => "<mo form=\"infix\" lspace=\"0\">",
        _ if infix => "<mo form=\"infix\">",
        ',' | ';' => "<mo form=\"infix\">",
        '′' => "<mo class=\"prime\" lspace=\"0.08em\" rspace=\"0\">",
        _ => "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">",
    });
    out.text(&sign.to_string()).close("mo")
}

fn matrix<'a>(out: &'a mut Markup, rows: &[Vec<Formula>]) -> &'a mut Markup {
    let is_wide = rows.first().is_some_and(|cells| cells.len() > ROOMY_COLUMNS);
    out.raw("<mrow><mo>(</mo><mtable").attribute_if(is_wide, "class", &"crowded").enter();
    for cells in rows {
        out.raw("<mtr>");
        for cell in cells {
            wrapped(out.raw("<mtd>"), &[cell]).close("mtd");
        }
        out.close("mtr");
    }
    out.raw("</mtable><mo>)</mo></mrow>")
}
