//! How a working in integers ends, once it has all the solutions: with those that are within the bounds.

use super::marking;
use super::solutions::{IntegerSolutions, POINTS_IN_LEAD, bounded};
use crate::document::{Block, Formula, Text, formula, text};
use crate::explain::shared::notation::commas;
use crate::explain::shared::unknowns::{affine, name, points, tuple};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::limits;
use crate::math::linear::IntegerFamily;
use num_traits::Zero;

impl IntegerSolutions {
    /// The page, from the findings that reach all the solutions.
    pub(super) fn worked(&self, mut findings: Vec<Finding>) -> Worked {
        findings.extend(self.family.iter().filter(|_| self.is_bounded()).map(|it| self.within_bounds(it)));
        let mut worked = Worked::new(self.statement(), self.lead(), findings, marking::question(self, true));
        if let Some(all) = self.listed(limits::LISTED_POINTS).filter(|all| all.len() > POINTS_IN_LEAD) {
            let list = text!("$#names = #all$", names = tuple(&self.read.names, name), all = points(&all));
            worked.answer.push(Block::Paragraph(list));
        }
        worked
    }

    /// What the bounds on one unknown ask of the parameter.
    fn demand(&self, family: &IntegerFamily, axis: usize) -> Option<Text> {
        let (x, bounds) = (self.read.names[axis], &self.read.bounds[axis]);
        let own = bounded(&x, bounds)?;
        let value = family.coordinate(axis);
        let range = family.within(axis, bounds);
        let is_empty = range.count().is_some_and(|count| count.is_zero());
        if value[1..].iter().all(Zero::is_zero) {
            return Some(text!(
                if is_empty {
                    "But $#x = #value$ does not meet #own."
                } else {
                    "As $#x = #value$, it meets #own."
                },
                x,
                value = value[0],
                own
            ));
        }
        let t = self.parameters()[0];
        Some(text!(
            if is_empty {
                "For #own we need #need, which no integer #t meets."
            } else {
                "For #own we need #need, so #range."
            },
            t,
            own,
            need = bounded(&affine(&value, &[t]), bounds)?,
            range = bounded(&t, &range)?
        ))
    }

    fn within_bounds(&self, family: &IntegerFamily) -> Finding {
        let values: Option<Formula> = self
            .listed(POINTS_IN_LEAD)
            .zip(self.range.from.as_ref())
            .map(|(all, from)| commas((0..all.len()).map(|index| formula!("#value", value = from + index))));
        let left = self.parameters().first().and_then(|t| {
            Some(text!(
                match &values {
                    Some(values) if values.0.is_empty() => "No integer #t is left.",
                    Some(_) => "That leaves $#t = #values$.",
                    None => "That leaves #range.",
                },
                t,
                values = values.clone().unwrap_or_default(),
                range = self.range()?
            ))
        });
        let demands = (0..self.read.names.len()).filter_map(|axis| self.demand(family, axis));
        let said = demands.chain(left).chain([self.lead()]);
        Finding::new(Text::join(said, " ")).asking(marking::question(self, true))
    }
}
