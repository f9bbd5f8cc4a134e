//! Linear equations in integers other than one ax + by = c: the plan of Euler's method, and what it leaves free.

use super::stages::Sheet;
use super::{IntegerSolutions, marking};
use crate::document::{Text, formula, text};
use crate::explain::View;
use crate::explain::pages::several::answer::label;
use crate::explain::shared::notation::compact;
use crate::explain::shared::unknowns::{affine, form, in_words, spare_letter};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::input::Name;
use crate::input::several::LinearEquations;
use crate::limits;
use crate::math::linear::{Affine, IntegerFamily, IntegerSystem, Stage, Substitution};
use num_bigint::BigInt;

/// With more substitutions or more equations, the work is left to the computer.
const WORKED_SUBSTITUTIONS: usize = 20;
const WORKED_EQUATIONS: usize = 8;

pub struct SolvedEquations {
    pub solutions: IntegerSolutions,
    stages: Option<Vec<Stage>>,
    /// The one unknown that is left free, in terms of the parameter, unless it is just that.
    shift: Option<Affine>,
}

impl SolvedEquations {
    /// `None` where the numbers grow past the limit.
    pub fn of(read: LinearEquations) -> Option<Self> {
        let IntegerSystem { stages, family } =
            IntegerSystem::solve(&read.rows, read.names.len(), WORKED_SUBSTITUTIONS, limits::SEVERAL_BITS)?;
        let stages = stages.filter(|_| read.rows.len() <= WORKED_EQUATIONS);
        let (moved, shift) = family.as_ref().and_then(IntegerFamily::with_smaller_start).unzip();
        Some(Self { solutions: IntegerSolutions::new(read, moved.or(family)), stages, shift })
    }

    pub fn worked(&self, view: &View) -> Worked {
        let (solutions, read) = (&self.solutions, &self.solutions.read);
        let Some(stages) = &self.stages else {
            let said = text!(
                "This is too long for a pencil. A computer changes the unknowns until one has the coefficient $±1$, \
                 and solves for that one. It does so for each equation in turn."
            );
            return solutions.worked(vec![Finding::new(said), self.conclusion(None)], view);
        };
        let sheet = Sheet::of(read, stages, self.new_unknowns(stages));
        let end = solutions.family.is_some().then(|| self.conclusion(Some(&sheet.free())));
        let mut worked = solutions.worked(sheet.findings.into_iter().chain(end).collect(), view);
        worked.opening = Some(self.opening(stages)).filter(|opening| !opening.0.is_empty());
        worked
    }

    /// u, v and w, or u₁, u₂ and so on, with the first of them last.
    fn new_unknowns(&self, stages: &[Stage]) -> Vec<Name> {
        let count = stages.iter().flat_map(|it| &it.substitutions).filter(|it| it.has_new_unknown()).count();
        let mut taken = [self.solutions.read.names.clone(), self.solutions.parameters()].concat();
        let first = spare_letter("uvw", &taken);
        for index in (1..).take(count) {
            let plain = Name::plain(spare_letter("uvwkmn", &taken));
            taken.push(if count <= 3 { plain } else { Name { letter: first, index: Some(index) } });
        }
        taken.into_iter().rev().take(count).collect()
    }

    fn opening(&self, stages: &[Stage]) -> Text {
        let LinearEquations { names, rows, .. } = &self.solutions.read;
        let steps = || stages.iter().flat_map(|stage| &stage.substitutions);
        let aim = text!("To avoid fractions, solve only for an unknown whose coefficient is $1$ or $−1$.");
        let way = text!(
            "Where there is none, a change of unknown makes the coefficients smaller, as in Euclid’s algorithm. The \
             new unknown is an integer just when the old one is, so no solution is lost or gained."
        );
        let plan = [steps().next().map(|_| aim), steps().any(Substitution::has_new_unknown).then_some(way)];
        let mut said = vec![Text::join(plan.into_iter().flatten(), " ")];
        let equation =
            |row: &[BigInt]| formula!("#left = #c", left = form(row, names), c = compact(&row[names.len()]));
        match &rows[..] {
            [_] if self.solutions.is_tidy() => {}
            [only] => said.push(text!(
                "In whole numbers, with its terms collected, this is $#it$.",
                it = equation(only)
            )),
            _ => {
                said.push(text!(if self.solutions.is_tidy() {
                    "Take the equations one at a time."
                } else {
                    "Take the equations one at a time. In whole numbers, with their terms collected, they are these."
                }));
                let labelled = |(place, row): (usize, &Vec<BigInt>)| {
                    text!("#label $#it$", label = label(place), it = equation(row))
                };
                said.extend(rows.iter().enumerate().map(labelled));
            }
        }
        Text::lines(said.into_iter().filter(|line| !line.0.is_empty()))
    }

    /// `free` are the unknowns that the working has left, if it is shown.
    fn conclusion(&self, free: Option<&[Name]>) -> Finding {
        let solutions = &self.solutions;
        let Some(family) = &solutions.family else {
            return Finding::new(text!("It meets an equation with no integer solution, so there is none."));
        };
        let parameters = solutions.parameters();
        let written = solutions.written(family, &parameters);
        let said = text!(
            match (free, parameters.len()) {
                (_, 0) => "No unknown is left free. So the only integer solution is #written.",
                (None, 1) => "That gives #written, for every integer #parameters.",
                (None, _) => "That gives #written, for all integers #parameters.",
                _ if self.shift.is_some() =>
                    "No condition is left on #free. To keep the numbers small, put $#free = #shifted$, for any \
                     integer #parameters. Then #written.",
                (_, 1) =>
                    "No condition is left on #free, so it may be any integer #parameters. Then #written.",
                _ => "No condition is left on #free, so they may be any integers #parameters. Then #written.",
            },
            written,
            shifted = self.shift.as_ref().map(|shift| affine(shift, &parameters)).unwrap_or_default(),
            free = in_words(free.unwrap_or_default()),
            parameters = in_words(&parameters)
        );
        let finding = Finding::new(said).recalled_as(written);
        if solutions.is_bounded() { finding } else { finding.asking(marking::question(solutions, true)) }
    }
}
