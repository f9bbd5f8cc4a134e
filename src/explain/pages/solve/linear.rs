//! a·x ≡ b (mod n) as a first course solves it: Euclid's algorithm, the gcd test, and an inverse.

use super::answer::solution_list;
use super::treatment::{Method, Treatment, TreePanels};
use super::{check, textbook};
use crate::catalog::solve::{MethodName, UPTO};
use crate::catalog::worked::LINES_FROM;
use crate::document::{Block, Formula, Role, Section, formula, terms, text};
use crate::explain::shared::divisions::{Divisions, combination};
use crate::explain::shared::method::Fit;
use crate::explain::shared::notation::counted;
use crate::explain::shared::working::{Finding, Findings, conclude};
use crate::explain::{Question, View};
use crate::input::Congruence;
use crate::limits;
use crate::math::congruence::{Linear, Solutions};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

pub const EUCLID: Method = Method { name: MethodName::Textbook, fit, treat };

/// There must be something to divide by, and Euclid's algorithm must be short enough to follow.
fn fit(all: &Solutions, view: &View) -> Option<Fit> {
    let is_linear = all.f.poly.as_dense().is_some_and(|f| f.degree() == 1 && f.leading().bits() > 1);
    // `upto` names a step of the lifting, which a linear congruence has too.
    (is_linear && (2..=limits::EUCLID_BITS).contains(&all.n.bits()) && !view.has(&UPTO))
        .then_some(Fit::Shortcut)
}

/// Whether f is ±x + c, so that solving it only moves a number across.
pub fn is_monic(all: &Solutions) -> bool {
    all.f.poly.as_dense().is_some_and(|f| f.degree() == 1 && f.leading().bits() == 1)
}

fn treat(read: &Congruence, all: &Solutions, view: &View) -> Treatment {
    let findings = findings(read, all, view);
    let cursor = findings.cursor(&LINES_FROM, view);
    let (blocks, followed) = cursor.follow(&findings, view);
    let lifted = (!cursor.is_stepping() && !view.is_presenting() && !view.is_deck)
        .then(|| textbook::treat(read, all, view));
    let (second, tree) = lifted.map(|lifted| (lifted.working, lifted.tree)).unzip();
    let title = text!("Another way: prime by prime");
    Treatment {
        primes: Vec::new(),
        working: Section::new("table", "The working", Role::WholeWorking, blocks),
        second: second.map(|lifting| Section {
            id: "lifting".to_owned(),
            title,
            role: Role::Aside,
            ..lifting
        }),
        tree: tree.flatten().map(|tree| TreePanels { further: Vec::new(), ..tree }),
        followed,
    }
}

/// "3x", or "x".
pub fn multiple(a: &BigInt, letter: char) -> Formula {
    formula!(if a.is_one() { "#letter" } else { "#a #letter" }, a, letter)
}

fn findings(read: &Congruence, all: &Solutions, view: &View) -> Findings {
    let n = &all.n;
    let letter = read.letter;
    let [constant, slope] =
        [0, 1].map(|degree| all.f.poly.as_dense().map(|f| f.coefficient(degree)).unwrap_or_default());
    let (a, b) = (slope.mod_floor(n), (-&constant).mod_floor(n));
    let Linear { gcd: d, inverse, solution } = Linear::solve(&a, &b, n);
    let terms = terms!(a, b, n, d, letter, ax = multiple(&a, letter));
    let opening = text!(
        "#start It has a solution exactly when $gcd(#a, #n)$ divides #b.",
        start = text!(
            if a == slope && b == -&constant {
                "The congruence $#ax ≡ #b (mod #n)$ is linear."
            } else {
                "With its numbers reduced, the congruence is $#ax ≡ #b (mod #n)$."
            },
            ..terms
        ),
        ..terms
    );
    let divisions = Divisions::of(&a, n);
    let test = text!(
        match solution {
            None =>
                "As #d does not divide #b, the test fails: every value of $#ax$ is a multiple of #d mod #n.",
            Some(_) if d.is_one() => "As the gcd is $1$, there is exactly one solution mod #n.",
            Some(_) => "As #d divides #b, there are #count mod #n.",
        },
        count = counted(&d, "solution"),
        ..terms
    );
    let how_many = Question::number(
        text!("How many solutions are there mod #n?", ..terms),
        &all.count,
        text!("If the gcd divides #b there are as many as the gcd, and otherwise none.", ..terms),
    );
    let mut findings = vec![divisions.finding([&a, n], view), Finding::new(test).asking(how_many)];
    if let Some(class) = solution.filter(|class| !class.modulus.is_one()) {
        let unit = &a / &d;
        let m = &class.modulus;
        let t = divisions.multiplier();
        let terms = terms!(
            unit,
            m,
            c = &b / &d,
            inverse,
            x = class.residue,
            ux = multiple(&unit, letter),
            t,
            ..terms
        );
        if !d.is_one() {
            let question = Question::number(
                text!("Divide the congruence by #d. What is its new modulus?", ..terms),
                m,
                text!("Divide all three of #a, #b and #n.", ..terms),
            );
            let divided = text!("Divide everything by #d, the modulus too: $#ux ≡ #c (mod #m)$.", ..terms);
            findings.push(
                Finding::new(divided)
                    .recalled_as(text!("$#ux ≡ #c (mod #m)$", ..terms))
                    .asking(question.slip(n, text!("The modulus is divided too."))),
            );
        }
        if !unit.is_one() {
            let found = text!(
                "Back-substitution gives $#d = #sum$#divided. So the inverse of #unit mod #m is $#value$.",
                sum = divisions.combination(),
                divided = text!(
                    if d.is_one() { "" } else { ", that is, $1 = #sum$" },
                    sum = combination(BigInt::one(), t, &unit, m)
                ),
                value = formula!(if *t == inverse { "#inverse" } else { "#t ≡ #inverse" }, ..terms),
                ..terms
            );
            let hint = text!(
                "Write $1$ as a multiple of #m plus a multiple of #unit, from the divisions above.",
                ..terms
            );
            let question =
                Question::residue(text!("What is the inverse of #unit mod #m?", ..terms), &inverse, m, hint);
            findings.push(
                Finding::detailed(found, divisions.back_substitution(view)).asking(question.sign_slip()),
            );
            let hint = text!("Multiply both sides of $#ux ≡ #c (mod #m)$ by #inverse.", ..terms);
            let question =
                Question::residue(text!("So what is #letter mod #m?", ..terms), &class.residue, m, hint);
            let multiplied =
                text!("Multiply both sides by #inverse: $#letter ≡ #inverse · #c ≡ #x (mod #m)$.", ..terms);
            findings.push(Finding::new(multiplied).asking(question));
        }
    }
    let conclusion = text!("So the congruence has #list.", list = solution_list(letter, all));
    conclude(&mut findings, conclusion, check::last_question(all, view), d.is_one() && !a.is_one());
    let reduced =
        view.recap(|| text!("$#ax ≡ #b (mod #n)$", ..terms)).filter(|_| a != slope || b != -&constant);
    Findings {
        opening: [Block::Finding { text: opening, current: false }].into_iter().chain(reduced).collect(),
        list: findings,
    }
}
