//! One step of the lifting: its rule, and a row for each solution that is lifted.

use super::Local;
use crate::document::{Column, Formula, Text, formula, terms, text, texts};
use crate::explain::Question;
use crate::explain::shared::notation::{compact, counted, number, prime};
use crate::explain::shared::tuples::PointSet;
use crate::explain::shared::unknowns::{matrix, multivariate, name, parameters, point, points, sum, tuple};
use crate::explain::shared::working::Finding;
use crate::explain::theorems::LinearTaylor;
use crate::input::Name;
use crate::limits;
use crate::math::linear::Rows;
use crate::math::several::{Lift, LiftTree, Solution};
use num_bigint::BigInt;
use num_traits::One;

const LIFTS_IN_A_CELL: usize = 3;
/// A longer value of f is given by its residue.
const EXACT_BITS: u64 = 40;

fn digits(local: &Local) -> Vec<Name> {
    parameters(local.names.len(), local.names)
}

/// "0s + 2t", with every term, since the coefficients are a row of J.
fn full_form(row: &[BigInt], digits: &[Name]) -> Formula {
    sum(row.iter().cloned().zip(digits.iter().map(name)).collect())
}

/// "(1 + 3s, 0 + 3t)".
fn moved(local: &Local, start: &[Formula], m: usize) -> Formula {
    let parts: Vec<_> = start.iter().zip(digits(local)).collect();
    tuple(&parts, |(a, t)| formula!("#a + #q #t", a, t, q = local.modulus(m)))
}

pub fn rule(local: &Local, tree: &LiftTree, m: usize) -> Finding {
    let Local { page, names, part, base } = local;
    let unfinished = tree.levels[m - 1][0].lift.as_ref().map_or(&[][..], |lift| &lift.unfinished);
    let places: Vec<usize> = unfinished.iter().map(|&own| part.places[own]).collect();
    let digits = digits(local);
    let condition = |&own: &usize| {
        let slope = |(unknown, t): (usize, &Name)| {
            let derivative = part.system.0[own].f.derivative(unknown);
            match derivative.terms() {
                [] => (BigInt::ZERO, name(t)),
                [(_, c)] if derivative.degree() == 0 => (c.clone(), name(t)),
                [(_, c)] => {
                    (c.clone(), formula!("#x #t", x = multivariate(&derivative.map(|_| 1.into()), names), t))
                }
                _ => (BigInt::one(), formula!("(#d) #t", d = multivariate(&derivative, names), t)),
            }
        };
        text!(
            "$#slopes ≡ −#value/#q (mod #p)$",
            slopes = sum(digits.iter().enumerate().map(slope).collect()),
            value = page.function(part.places[own], &tuple(names, name)),
            q = local.modulus(m),
            p = prime(base)
        )
    };
    let conditions = Text::list(unfinished.iter().map(condition), "and");
    let taylor = LinearTaylor::of(base, m, m + 1).expect("2m is at least m + 1");
    let shifted = moved(local, &names.iter().map(name).collect::<Vec<_>>(), m);
    let mut said = vec![taylor.in_several(&tuple(names, name), &shifted, &conditions)];
    if places.len() < part.places.len() {
        said.push(text!("The other congruences have already reached their moduli."));
    }
    if m == 1 || part.system.0.iter().any(|condition| condition.k == m) {
        said.push(cases(local, &places, &digits, m == 1));
    }
    Finding::new(Text::lines(said))
}

/// Said at the first step, and again wherever J has lost a row.
fn cases(local: &Local, places: &[usize], digits: &[Name], is_first: bool) -> Text {
    let terms = terms!(
        p = prime(local.base),
        jacobian = local.page.jacobian(places),
        digits = tuple(digits, name),
        usual = counted(&local.base.power(digits.len().saturating_sub(places.len())), "lift")
    );
    let smooth = text!(
        match places.len() {
            1 =>
                "Where $J$ is not all $0$ mod #p the point is *smooth*, like a simple root: we can solve for one \
                 digit, so this step gives it #usual. Elsewhere it is *singular*: either no #digits works and it \
                 dies, or every one does and it splits.",
            count if count <= digits.len() =>
                "Where the rows of $J$ are independent mod #p the point is *smooth*, like a simple root: each row \
                 fixes one digit, so this step gives it #usual. Elsewhere it is *singular*: either no #digits works \
                 and it dies, or more digits stay free and it splits.",
            _ =>
                "Either no #digits works, or one does, or some digits stay free and each multiplies the lifts by \
                 #p. As $J$ has more rows than columns, its rows are never independent: every point is \
                 *singular*.",
        },
        ..terms
    );
    text!(
        match (is_first, places.len() <= digits.len()) {
            (true, true) =>
                "The coefficients are the partial derivatives, which form the *Jacobian* $J = #jacobian$. It takes the \
                 place of the derivative, and there are the same three cases as with one unknown. #smooth",
            (true, false) =>
                "The coefficients are the partial derivatives, which form the *Jacobian* $J = #jacobian$. It takes the \
                 place of the derivative. #smooth",
            (false, _) => "So from here on $J = #jacobian$, and the points are judged anew. #smooth",
        },
        smooth,
        ..terms
    )
}

pub fn rows(local: &Local, tree: &LiftTree, m: usize) -> Vec<Finding> {
    let names = tuple(local.names, name);
    let value = text!(
        if local.part.places.len() == 1 { "#f" } else { "values" },
        f = local.page.function(local.part.places[0], &names)
    );
    let columns = texts!(
        ["#names mod #q", "#value", "solve mod #p", "lifts mod #next"],
        names,
        value,
        q = local.modulus(m),
        p = prime(local.base),
        next = local.modulus(m + 1)
    )
    .map(Column::words);
    let row = |solution: &Solution| {
        Some(LiftRow { local, solution, lift: solution.lift.as_ref()?, m }.finding(&columns))
    };
    tree.levels[m - 1].iter().filter_map(row).collect()
}

struct LiftRow<'a> {
    local: &'a Local<'a>,
    solution: &'a Solution,
    lift: &'a Lift,
    m: usize,
}

impl LiftRow<'_> {
    /// That of one congruence, and whether it is exact or only right modulo the next power.
    fn value(&self, own: usize) -> (BigInt, bool) {
        let f = &self.local.part.system.0[own].f;
        let a = &self.solution.point;
        let longest = a.iter().map(BigInt::bits).max().unwrap_or(0);
        match f.bits() + longest * f.degree() as u64 <= EXACT_BITS {
            true => (f.value(a), true),
            false => (f.value_mod(a, &self.local.base.power(self.m + 1)), false),
        }
    }

    fn outcome(&self, lifts: &Rows) -> Text {
        let count = counted(&lifts.len().into(), "lift");
        let kind = text!(
            match (self.solution.is_smooth, lifts.len()) {
                (true, _) => "smooth: #count",
                (false, 0) => "singular: dies",
                (false, 1) => "singular: #count",
                (false, _) => "singular: splits into #number",
            },
            count,
            number = lifts.len()
        );
        let listed =
            (1..=LIFTS_IN_A_CELL).contains(&lifts.len()).then(|| text!("#lifts", lifts = points(lifts)));
        Text::lines(listed.into_iter().chain([kind]))
    }

    fn finding(&self, columns: &[Column]) -> Finding {
        let Self { local, solution: Solution { point: a, .. }, lift, m } = self;
        let Local { page, names, part, base } = local;
        let digits = digits(local);
        let system = &lift.in_t.echelon.given;
        let steps = lift.in_t.solutions(limits::LISTED_POINTS).unwrap_or_default();
        let lifts = lift.points(a, base, *m, limits::LISTED_POINTS).unwrap_or_default();
        let in_t =
            |row: &Vec<BigInt>| text!("$#left ≡ #c$", left = full_form(row, &digits), c = row[digits.len()]);
        let shifted = moved(local, &a.iter().map(number).collect::<Vec<_>>(), *m);
        let terms = terms!(
            a = point(a),
            p = prime(base),
            q = local.modulus(*m),
            next = local.modulus(m + 1),
            digits = tuple(&digits, name),
            names = tuple(names, name),
            steps = points(&steps),
            lifts = points(&lifts),
            jacobian =
                matrix(system.iter().map(|row| row[..digits.len()].iter().map(compact).collect()).collect())
        );
        let value_cell = |&own: &usize| {
            let (value, is_exact) = self.value(own);
            text!(
                if is_exact { "#value" } else { "$≡ #value (mod #next)$" },
                value = compact(&value),
                ..terms
            )
        };
        let expansion = |(&own, row): (&usize, &Vec<BigInt>)| {
            text!(
                "$#call ≡ #value + #q (#slopes) (mod #next)$",
                call = page.function(part.places[own], &shifted),
                value = compact(&self.value(own).0),
                slopes = full_form(row, &digits),
                ..terms
            )
        };
        let with_modulus = |row| text!("$#row (mod #p)$", row = in_t(row), ..terms);
        let needed = Text::list(system.iter().map(with_modulus), "and");
        let working = vec![
            text!(
                "Mod #p the Jacobian here is #jacobian, so #expansions.",
                expansions = Text::list(lift.unfinished.iter().zip(system).map(expansion), "and"),
                ..terms
            ),
            text!(
                match lifts.len() {
                    0 => "Divide by #q: we need #system. Nothing solves that, so #a has no lift.",
                    _ =>
                        "Divide by #q: we need #system. So $#digits = #steps$, which gives $#names ≡ #lifts (mod \
                         #next)$.",
                },
                system = needed,
                ..terms
            ),
        ];
        let cells = vec![
            text!("#a", ..terms),
            Text::lines(lift.unfinished.iter().map(value_cell)),
            Text::lines(system.iter().map(in_t)),
            self.outcome(&lifts),
        ];
        let hint = text!("At #a the rule becomes #needed.", needed, ..terms);
        let how_many = Question::number(
            text!("How many lifts mod #next has #a?", ..terms),
            &lifts.len().into(),
            hint.clone(),
        );
        let which = PointSet::question_of(text!("What are they?"), names, &base.power(m + 1), &lifts, hint);
        let finding =
            Finding::row(columns, cells, working).titled(text!("#a mod #q", ..terms)).asking(how_many);
        let are_few = !lifts.is_empty() && lifts.len() <= 2 * LIFTS_IN_A_CELL;
        if are_few { finding.asking(which) } else { finding }
    }
}
