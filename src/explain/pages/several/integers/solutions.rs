//! The solutions of linear equations in integers, however they were found.

use crate::document::{Term, Text, terms, text};
use crate::explain::pages::several::answer::statement_in_integers;
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{commas, counted, number};
use crate::explain::shared::unknowns::{affine, form, in_words, name, parameters, points, tuple};
use crate::input::several::LinearEquations;
use crate::input::{Expr, Name};
use crate::math::arith::gcd;
use crate::math::linear::{IntegerFamily, Interval, Rows};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

pub const POINTS_IN_LEAD: usize = 8;

pub struct IntegerSolutions {
    pub read: LinearEquations,
    /// `None` where there is no integer solution. With bounds it has one parameter at most.
    pub family: Option<IntegerFamily>,
    /// The values of that parameter that meet the bounds.
    pub range: Interval,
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
        Self { range: family.as_ref().map(|it| it.range(&read.bounds)).unwrap_or_default(), read, family }
    }

    /// Within the bounds. `None` for infinitely many.
    pub fn count(&self) -> Option<BigInt> {
        if self.family.is_some() { self.range.count() } else { Some(BigInt::ZERO) }
    }

    /// Those within the bounds, in lexicographic order. `None` where there are more than `most`.
    pub fn listed(&self, most: usize) -> Option<Rows> {
        let count = self.count()?.to_usize().filter(|&count| count <= most)?;
        let nth = |index| Some(self.family.as_ref()?.at(&(self.range.from.as_ref()? + index)));
        Some((0..count).map(nth).collect::<Option<Rows>>()?.sorted())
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
                _ if parameters.len() > 1 => "The solutions are #family, for all integers #t.",
                (None, _) if !self.is_bounded() => "The solutions are #family, for every integer #t.",
                _ if !self.is_bounded() => "There is #count: $#names = #all$.",
                (Some(0), _) => "No solution is within these bounds.",
                (Some(1), _) => "There is #count within these bounds: $#names = #all$.",
                (Some(_), _) => "There are #count within these bounds: $#names = #all$.",
                (None, Some(_)) => "There are #count within these bounds: #family, where #range.",
                (None, None) if self.range == Interval::default() =>
                    "Every solution is within these bounds: #family, for every integer #t.",
                (None, None) => "Infinitely many solutions are within these bounds: #family, where #range.",
            },
            ..terms
        )
    }
}
