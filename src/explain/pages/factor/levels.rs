//! The factors level by level, as in Lu's Figures 4 to 6.

use super::{Notation, name, trial};
use crate::catalog::Tool;
use crate::catalog::factor::WORKED;
use crate::document::{Block, Column, Control, Role, Section, Term, Text, terms, text, texts};
use crate::explain::View;
use crate::explain::shared::expansion_notation::DigitString;
use crate::explain::shared::notation::{power, prime};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows};
use crate::input::DigitOrder;
use crate::math::codes::Factorisation;
use crate::math::poly::LiftStep;
use num_traits::One;
use std::ops::Range;

pub fn section(
    notation: Notation,
    shown: Range<usize>,
    cursor: &Cursor<Numbered>,
    view: &View,
) -> (Section, Followed) {
    let found = notation.found;
    let worked = worked_factor(found, &shown, view);
    let row = |level: usize, look: Look| {
        let line = |index: usize| {
            text!(
                "$#name ≡ #g$",
                name = name(index),
                g = notation.at_level(&found.factors[index].poly, level)
            )
        };
        look.row(vec![power(&found.base, level).to_text(), Text::lines(shown.clone().map(line))], || {
            working(notation, worked, level)
        })
    };
    let columns = vec![Column::numbers(text!("mod")), Column::words(text!("factors"))];
    let mut opening = Vec::from_iter(scaling(notation).map(Block::Paragraph));
    if view.is_deck {
        let named = text!(
            "$#name ≡ #f (mod #q)$",
            name = letter(found),
            f = notation.write(&found.scaled),
            q = power(&found.base, found.k)
        );
        let constant = found.base.shift_up(&found.unit, found.content);
        let named = text!(
            if letter(found) == 'F' { "$f ≡ #constant F$ with #named" } else { "#named" },
            constant,
            named
        );
        let start = text!(
            "Here #named. We factor #name mod #p first.",
            named,
            name = letter(found),
            p = prime(&found.base)
        );
        opening.push(Block::Paragraph(start));
        opening.extend(view.recap(|| named));
    }
    if cursor.open.iter().any(|&level| level > 1) && shown.len() > 1 {
        let options = shown.clone().map(|index| (name(index).to_text(), WORKED.to(index + 1))).collect();
        let switch = Control::Switch { label: "Factor".to_owned(), options, chosen: worked - shown.start };
        opening.insert(0, Block::Controls(vec![Control::Label(text!("The working follows")), switch]));
    }
    let note = text!("Each level agrees with those above it.{ Open one to see the step that reaches it.}");
    let closing = [Block::Note(note)].into_iter().chain(lambda(notation, cursor)).collect();
    let questions = &|level| vec![question(notation, worked, level)];
    let (blocks, followed) = cursor.follow(&Rows { opening, columns, row: &row, questions, closing }, view);
    (Section::new("table", "Level by level", Role::Working, blocks), followed)
}

/// The polynomial whose factors are lifted: f, or F if a constant has to come out first.
fn letter(found: &Factorisation) -> char {
    if found.content == 0 && found.unit.is_one() { 'f' } else { 'F' }
}

fn scaling(notation: Notation) -> Option<Text> {
    let Factorisation { base, k, content, unit, scaled, .. } = notation.found;
    (letter(notation.found) == 'F').then(|| {
        text!(
            "To get a polynomial that is monic mod #p, first divide by #constant. We factor $F = \
             f/#constant ≡ #scaled (mod #q)$.",
            constant = base.shift_up(unit, *content),
            scaled = notation.write(scaled),
            q = power(base, *k),
            p = prime(base)
        )
    })
}

/// The factor whose lifting is worked, among those shown.
fn worked_factor(found: &Factorisation, shown: &Range<usize>, view: &View) -> usize {
    let named = view.number(&WORKED, 1..found.factors.len() + 1).map(|place| place - 1);
    named.filter(|index| shown.contains(index)).unwrap_or(shown.end - 1)
}

fn working(notation: Notation, index: usize, level: usize) -> Vec<Text> {
    let base = &notation.found.base;
    let factor = &notation.found.factors[index].poly;
    let terms = terms!(p = prime(base), name = name(index));
    if level == 1 {
        if let Some(by_hand) = trial::working(notation, letter(notation.found)) {
            return by_hand;
        }
        return vec![
            text!(
                "A computer does it like this. The monic irreducible polynomials mod #p whose degree divides $d$ \
                 multiply to $x^{#p^d} − x$, so gcds with it sort the factors by degree.",
                ..terms
            ),
            text!(
                "Factors of one degree are then parted by gcds with random polynomials (Cantor and \
                 Zassenhaus). No coefficients are searched.",
                ..terms
            ),
        ];
    }
    let LiftStep { from, g, h, s, t, error, correction } =
        LiftStep::reaching(&notation.found.scaled, &factor.map(|c| base.reduce(c, 1)), base, level);
    let known = |poly| notation.at_level(poly, from);
    let gained = |poly| notation.at_level(poly, level - from);
    // The error term depends on which residues stand for g and h, so those are shown as they were used.
    let least = |poly| Notation { signed: false, ..notation }.at_level(poly, from);
    let terms = terms!(
        f = letter(notation.found),
        g = least(&g),
        h = least(&h),
        s = known(&s),
        t = known(&t),
        e = gained(&error),
        delta = gained(&correction),
        here = power(base, from),
        gain = power(base, level - from),
        next = power(base, level),
        lifted = notation.at_level(factor, level),
        ..terms
    );
    let found = notation.found;
    let other = (found.factors.len() == 2 && found.cofactor.is_none()).then(|| {
        text!(
            "Dividing #f by it gives the other factor, $#other ≡ #quotient (mod #next)$.",
            other = name(1 - index),
            quotient = notation.at_level(&found.factors[1 - index].poly, level),
            ..terms
        )
    });
    texts!(
        [
            "One step can double the level, so start mod #here. Take $g = #g$, which is #name mod #here, \
             and $h = #h$. Then $#f ≡ g h (mod #here)$.",
            "The *error term* is $e = (#f − g h)/#here ≡ #e (mod #gain)$.",
            "The *Bézout coefficients* with $s h + t g ≡ 1 (mod #here)$ are $s = #s$ and $t = #t$.",
            "The *correction* is the remainder of $s e$ on division by $g$: $δ ≡ #delta (mod #gain)$.",
            "So $#name ≡ g + #here δ ≡ #lifted (mod #next)$.",
        ],
        ..terms
    )
    .into_iter()
    .chain(other)
    .collect()
}

fn question(notation: Notation, index: usize, level: usize) -> Question {
    let found = notation.found;
    let base = &notation.found.base;
    if level == 1 {
        let hint = text!("Look for roots first. For $x^n − 1$, count the cyclotomic cosets.");
        return Question::number(
            text!(
                "How many different irreducible factors has #f mod #p?",
                f = letter(found),
                p = prime(base)
            ),
            &found.factors.len().into(),
            hint,
        );
    }
    let LiftStep { from, g, s, error, correction, .. } =
        LiftStep::reaching(&found.scaled, &found.factors[index].poly.map(|c| base.reduce(c, 1)), base, level);
    let terms = terms!(
        g = notation.at_level(&g, from),
        s = notation.at_level(&s, from),
        e = notation.at_level(&error, level - from),
        gain = power(base, level - from)
    );
    let prompt = text!(
        "For $g = #g$ the error term is $e = #e$, and $s = #s$. What is the constant term of the \
         correction, mod #gain?",
        ..terms
    );
    Question::residue(
        prompt,
        &correction.coefficient(0),
        &base.power(level - from),
        text!("Multiply $s$ by $e$, and take the remainder on division by $g$."),
    )
    .sign_slip()
}

/// Calderbank and Sloane's x³ + λx² + (λ − 1)x − 1.
fn lambda(Notation { found, .. }: Notation, cursor: &Cursor<Numbered>) -> Option<Block> {
    let factor = found.factors.last().filter(|_| found.base.is_two() && found.cyclic_length() == Some(7))?;
    let count = found.k.min(24);
    let marked = cursor.current_step().and_then(|level| level.checked_sub(1));
    let digits = DigitString::integer(&factor.poly.coefficient(2), &found.base, count, marked)
        .write(DigitOrder::HighestFirst);
    let link = Tool::Solve.link().with("f", "x^2-x+2").with("mod", format!("2^{}", found.k));
    let equation = text!("$λ^2 − λ + 2 = 0$").linked(link);
    Some(Block::Paragraph(text!(
        "At every level $f_3 ≡ x^3 + λ x^2 + (λ − 1)x − 1$, where $λ = #digits$ in base $2$ is a root of \
         #equation.",
        digits,
        equation
    )))
}
