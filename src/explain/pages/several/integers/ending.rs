//! How a working in integers ends, once it has all the solutions: with those that are within the bounds.

use super::marking;
use super::solutions::{IntegerSolutions, bounded};
use crate::catalog::several::LIST_FROM;
use crate::document::{Block, Column, Formula, Text, formula, terms, text, texts};
use crate::explain::pages::several::answer::POINTS_IN_LEAD;
use crate::explain::shared::notation::{commas, counted};
use crate::explain::shared::unknowns::{SHOWN_POINTS, affine, name, parameters, points, tuple};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::limits;
use crate::math::linear::{Case, Cases, IntegerFamily};
use num_traits::{One, Zero};

impl IntegerSolutions {
    /// The page, from the findings that reach all the solutions.
    pub(super) fn worked(&self, mut findings: Vec<Finding>, view: &View) -> Worked {
        match (&self.family, &self.cases) {
            (Some(family), Some(cases)) => findings.extend(self.by_cases(family, cases)),
            (Some(line), None) if self.is_bounded() => findings.push(self.within_bounds(line)),
            _ => {}
        }
        let mut worked = Worked::new(self.statement(), self.lead(), findings, marking::question(self, true));
        if let Some(all) = self.listed(limits::LISTED_POINTS).filter(|all| all.len() > POINTS_IN_LEAD) {
            let (shown, pager) = view.paged(&LIST_FROM, all.len(), SHOWN_POINTS);
            let list =
                text!("$#names = #all$", names = tuple(&self.read.names, name), all = points(&all[shown]));
            worked.answer.extend([Block::Paragraph(list)].into_iter().chain(pager));
        }
        worked
    }

    fn by_cases(&self, family: &IntegerFamily, Cases { fixed, values, each }: &Cases) -> Vec<Finding> {
        let (parameters, bounds) = (self.parameters(), &self.read.bounds);
        let need = |axis: usize| bounded(&affine(&family.coordinate(axis), &parameters), &bounds[axis]);
        let (t, s) = (parameters[*fixed], parameters[1 - fixed]);
        let terms = terms!(t, s, names = tuple(&self.read.names, name));
        let plan = text!(
            "The bounds need #needs. Each one that has #s in it bounds #s from below or from above, and no lower \
             bound may be above an upper one. #rest",
            needs = Text::list((0..bounds.len()).filter_map(need), "and"),
            rest = text!(
                if each.is_empty() {
                    "No integer #t meets all that."
                } else {
                    "All that leaves #values, so go through these values of #t."
                },
                values = bounded(&t, values).unwrap_or_default(),
                ..terms
            ),
            ..terms
        );
        let columns = texts!(["#t", "values of #s", "#names"], ..terms).map(Column::words);
        let row = |Case { value, line, range }: &Case| {
            let count = range.count().unwrap_or_default();
            let few = line.points(range, POINTS_IN_LEAD);
            let cells = texts!(
                ["#value", "#range", "#found"],
                value,
                range = text!(
                    if count.is_zero() {
                        "none"
                    } else if count.is_one() {
                        "#only"
                    } else {
                        "#only to #last"
                    },
                    only = range.from.clone().unwrap_or_default(),
                    last = range.to.clone().unwrap_or_default()
                ),
                found = text!(
                    match &few {
                        Some(few) if few.is_empty() => "none",
                        Some(_) => "#few",
                        None => "#count",
                    },
                    few = points(few.as_deref().unwrap_or_default()),
                    count = counted(&count, "solution")
                )
            );
            // The others hold for every value that is gone through.
            let moving = (0..bounds.len()).filter(|&axis| !line.steps[0][axis].is_zero());
            let working = moving.filter_map(|axis| self.demand(line, axis, s)).collect();
            let prompt = text!("How many solutions within the bounds have $#t = #value$?", value, ..terms);
            let hint = text!("Put in that #t, and find the integers #s that meet every bound.", ..terms);
            let finding =
                Finding::row(&columns, cells.into(), working).titled(text!("$#t = #value$", t, value));
            finding.asking(Question::number(prompt, &count, hint))
        };
        let end = Finding::new(self.lead()).asking(marking::question(self, true));
        [Finding::new(plan)].into_iter().chain(each.iter().map(row)).chain([end]).collect()
    }

    /// What the bounds on one unknown ask of the parameter.
    fn demand(&self, family: &IntegerFamily, axis: usize, t: Name) -> Option<Text> {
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
        Some(text!(
            if is_empty {
                "For #own we need #need, which no integer #t meets."
            } else if value == [0.into(), 1.into()] {
                "For #own we need #range."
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
        // With no parameter, no demand names one.
        let t = parameters(1, &self.read.names)[0];
        let demands = (0..self.read.names.len()).filter_map(|axis| self.demand(family, axis, t));
        let said = demands.chain(left).chain([self.lead()]);
        Finding::new(Text::join(said, " ")).asking(marking::question(self, true))
    }
}
