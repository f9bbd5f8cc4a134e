//! The solutions of linear equations in integers, however they were found.

use crate::document::{Term, Text, terms, text};
use crate::explain::pages::several::answer::{POINTS_IN_LEAD, statement_in_integers};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{commas, counted, number};
use crate::explain::shared::unknowns::{affine, form, in_words, name, parameters, points, tuple};
use crate::input::several::LinearEquations;
use crate::input::{Expr, Name};
use crate::limits;
use crate::math::arith::gcd;
use crate::math::linear::{Cases, IntegerFamily, Interval, Rows};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::Zero;

pub struct IntegerSolutions {
    pub read: LinearEquations,
    /// `None` where there is no integer solution.
    pub family: Option<IntegerFamily>,
    /// The values of its parameter that meet the bounds, if it has no more than one.
    pub range: Interval,
    /// The same for two, where the bounds leave finitely many solutions.
    pub cases: Option<Cases>,
}

/// "1 ≤ x ≤ 9". `None` where there is no bound.
pub fn bounded(letter: &dyn Term, Interval { from, to }: &Interval) -> Option<Text> {
    Some(match (from, to) {
        (Some(from), Some(to)) => text!("$#from ≤ #letter ≤ #to$", from, letter, to),
        (Some(from), None) => text!("$#letter ≥ #from$", letter, from),
        (None, Some(to)) => text!("$#letter ≤ #to$", letter, to),
        (None, None) => return None,
    })
}

impl IntegerSolutions {
    pub fn new(read: LinearEquations, family: Option<IntegerFamily>) -> Self {
        let line = family.as_ref().filter(|family| family.steps.len() <= 1);
        let range = line.map(|line| line.range(&read.bounds)).unwrap_or_default();
        let cases = family.as_ref().and_then(|family| Cases::of(family, &read.bounds, limits::BOUNDED_CASES));
        Self { read, family, range, cases }
    }

    /// Whether it knows which solutions are within the bounds. Nothing else may be asked of one that does not.
    pub fn has_met_bounds(&self) -> bool {
        !self.is_bounded() || self.parameters().len() <= 1 || self.cases.is_some()
    }

    /// Within the bounds. `None` for infinitely many.
    pub fn count(&self) -> Option<BigInt> {
        match (&self.family, &self.cases) {
            (None, _) => Some(BigInt::ZERO),
            (_, Some(cases)) => Some(cases.count()),
            _ => self.range.count(),
        }
    }

    /// Those within the bounds, in lexicographic order. `None` where there are more than `most`.
    pub fn listed(&self, most: usize) -> Option<Rows> {
        (self.count()? <= most.into()).then_some(())?;
        let all = match (&self.family, &self.cases) {
            (None, _) => Vec::new(),
            (_, Some(cases)) => {
                cases.each.iter().filter_map(|it| it.line.points(&it.range, most)).flatten().collect()
            }
            (Some(line), _) => line.points(&self.range, most)?,
        };
        Some(all.sorted())
    }

    pub fn is_bounded(&self) -> bool {
        self.read.bounds.iter().any(|bounds| *bounds != Interval::default())
    }

    pub fn statement(&self) -> Text {
        let LinearEquations { names, sides, bounds, .. } = &self.read;
        let bounds = names.iter().zip(bounds).filter_map(|(name, it)| bounded(name, it));
        let sides: Vec<_> = sides.iter().map(|(left, right)| (left, right.as_ref())).collect();
        statement_in_integers(&sides, names, bounds.collect())
    }

    /// Whether each was written as its row would be.
    pub(super) fn is_tidy(&self) -> bool {
        let LinearEquations { names, sides, rows, .. } = &self.read;
        sides.iter().zip(rows).all(|((left, right), row)| {
            as_read(left, 'x') == form(row, names)
                && right.as_ref().and_then(Expr::as_integer).as_ref() == row.last()
        })
    }

    pub(super) fn parameters(&self) -> Vec<Name> {
        parameters(self.family.as_ref().map_or(0, |family| family.steps.len()), &self.read.names)
    }

    /// "0 ≤ t ≤ 2". `None` where the bounds ask nothing of a parameter.
    pub(super) fn range(&self) -> Option<Text> {
        bounded(self.parameters().first()?, &self.range)
    }

    /// "x = 1 + 11t and y = −1 − 14t".
    pub(super) fn written(&self, family: &IntegerFamily, parameters: &[Name]) -> Text {
        let write = |(axis, name): (usize, &Name)| {
            text!("$#name = #value$", name, value = affine(&family.coordinate(axis), parameters))
        };
        Text::list(self.read.names.iter().enumerate().map(write), "and")
    }

    fn why_none(&self) -> Text {
        let (c, coefficients) = self.read.rows[0].split_last().expect("a row has a right side");
        let d = coefficients.iter().fold(BigInt::ZERO, |all, next| gcd(&all, next));
        text!(
            if self.read.rows.len() > 1 || d.is_zero() {
                "There is no integer solution."
            } else {
                "There is no integer solution, since $gcd(#all) = #d$ and #d does not divide #c."
            },
            all = commas(coefficients.iter().map(number)),
            c,
            d
        )
    }

    pub(super) fn lead(&self) -> Text {
        let Some(family) = &self.family else { return self.why_none() };
        let parameters = self.parameters();
        let few = self.listed(POINTS_IN_LEAD);
        let terms = terms!(
            t = in_words(&parameters),
            family = self.written(family, &parameters),
            range = self.range().unwrap_or_default(),
            count = counted(&self.count().unwrap_or_default(), "solution"),
            names = tuple(&self.read.names, name),
            all = points(few.as_deref().unwrap_or_default())
        );
        text!(
            match (few.as_ref().map(Vec::len), self.count()) {
                (None, _) if parameters.len() > 1 && !self.is_bounded() =>
                    "The solutions are #family, for all integers #t.",
                (None, _) if !self.is_bounded() => "The solutions are #family, for every integer #t.",
                _ if !self.is_bounded() => "There is #count: $#names = #all$.",
                (Some(0), _) => "No solution is within these bounds.",
                (Some(1), _) => "There is #count within these bounds: $#names = #all$.",
                (Some(_), _) => "There are #count within these bounds: $#names = #all$.",
                (None, _) if self.cases.is_some() => "There are #count within these bounds.",
                (None, Some(_)) => "There are #count within these bounds: #family, where #range.",
                (None, None) if self.range == Interval::default() =>
                    "Every solution is within these bounds: #family, for every integer #t.",
                (None, None) => "Infinitely many solutions are within these bounds: #family, where #range.",
            },
            ..terms
        )
    }
}
