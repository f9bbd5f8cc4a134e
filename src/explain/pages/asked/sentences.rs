//! A question and its answer, in the question's own terms.

use super::finding::{Facts, Finding};
use super::number::{Number, SERIES_TERMS};
use crate::input::Equation;
use crate::math::poly::Factor;

use crate::document::{Formula, Term, Text, formula, terms, text};
use crate::explain::shared::expansion_notation::series_of;
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{commas, counted, number, polynomial, prime, raised};
use crate::input::question::{Claim, Focus, Statement, Want};

use num_bigint::BigInt;
use num_traits::One;

const SOLUTIONS_IN_SENTENCE: usize = 60;
const FACTORS_IN_SUMMARY: usize = 40;

pub struct Asked<'a> {
    pub want: &'a Want,
    pub facts: Facts<'a>,
    pub finding: &'a Finding,
    /// The problem as its tool states it.
    pub problem: Text,
}

impl Asked<'_> {
    /// How the question was read.
    pub fn statement(&self) -> Text {
        match &self.want.claim {
            Some(Claim { statement, is_denied, is_question }) => text!(
                if *is_question { "Decide whether #claim" } else { "Show that #claim" },
                claim = self.claim(statement, !is_denied)
            ),
            None => self.request(),
        }
    }

    /// `None` where the tool's own answer is the one to the question.
    pub fn lead(&self) -> Option<Text> {
        let Some((Claim { statement, is_denied, is_question }, holds)) =
            self.want.claim.as_ref().zip(self.finding.holds)
        else {
            return self.result();
        };
        let verdict = match (*is_question, holds != *is_denied) {
            (true, true) => text!("*Yes:*"),
            (true, false) => text!("*No:*"),
            (false, true) => text!("*True:*"),
            (false, false) => text!("*The claim is false:*"),
        };
        let count = self.solutions();
        let truth = match (statement, &self.facts) {
            (_, Facts::Judged(_)) => text!("#claim.", claim = self.claim(statement, holds)),
            (Statement::Exactly(_) | Statement::AtLeast(_) | Statement::AtMost(_), _) => text!(
                "#subject has #count#conditions.",
                subject = self.subject(),
                count,
                conditions = self.conditions()
            ),
            (Statement::Always, Facts::Residues { set, .. }) if !holds => {
                text!("it holds for #count of the #n residues.", count = set.count, n = set.n)
            }
            (Statement::Equals(_), _) if matches!(self.want.focus, Focus::Inverse(_)) => text!(
                "the inverse of #subject#conditions #is.",
                subject = self.subject(),
                conditions = self.conditions(),
                is = self.finding.listed.first().map_or(text!("does not exist"), |x| text!("is #x", x))
            ),
            (Statement::Equals(_), _) => self.result().unwrap_or_default(),
            (Statement::Integral | Statement::Unit, Facts::Number(x)) => text!(
                "#claim, since #valuation.",
                claim = self.claim(statement, holds),
                valuation = Number { x, focus: &self.want.focus }.valuation()
            ),
            _ => text!("#claim.", claim = self.claim(statement, holds)),
        };
        let found = self.result().filter(|_| holds && *statement == Statement::Solvable);
        Some(Text::join([verdict, truth].into_iter().chain(found), " "))
    }

    /// For a list of answers, where the lead of the page names its factors only by letters.
    pub fn product(&self) -> Option<Text> {
        let Facts::Factors(found) = self.facts else { return None };
        let terms: usize = found.factors.iter().map(|factor| factor.poly.degree() + 1).sum();
        let write = |factor: &Factor| {
            let balanced = factor.poly.map(|c| found.base.balance(c, found.k));
            raised(polynomial(&balanced, 'x').bracketed(), factor.multiplicity)
        };
        let unit = (!found.unit.is_one()).then(|| number(&found.unit));
        let is_plain = self.want.claim.is_none() && found.cofactor.is_none() && found.content == 0;
        (is_plain && (1..=FACTORS_IN_SUMMARY).contains(&terms))
            .then(|| Formula::join(unit.into_iter().chain(found.factors.iter().map(write)), &[]).to_text())
    }

    fn letter(&self) -> char {
        match self.facts {
            Facts::Residues { letter, .. }
            | Facts::Roots { equation: Some(&Equation { letter, .. }), .. } => letter,
            _ => 'x',
        }
    }

    /// “mod 49” or “in Q_7”.
    fn place(&self) -> Text {
        match &self.facts {
            Facts::Residues { set, .. } => text!("mod #n", n = set.n),
            Facts::Roots { base, .. } => {
                text!(if self.want.is_integral { "in $ℤ_#p$" } else { "in $ℚ_#p$" }, p = prime(base))
            }
            _ => Text::default(),
        }
    }

    /// What has the solutions.
    fn subject(&self) -> Text {
        match (&self.want.focus, &self.facts) {
            (Focus::Power(a, _) | Focus::Inverse(a), _) => as_read(a, 'x').to_text(),
            (_, Facts::Roots { equation: Some(Equation { left, right, letter, .. }), .. }) => {
                let right = right.as_ref().map_or_else(|| formula!("0"), |right| as_read(right, *letter));
                text!("$#left = #right$", left = as_read(left, *letter), right)
            }
            _ => self.problem.clone(),
        }
    }

    fn noun(&self) -> String {
        match self.want.focus {
            Focus::Power(_, 2) => "square root".to_owned(),
            Focus::Power(_, 3) => "cube root".to_owned(),
            Focus::Power(_, k) => format!("{} root", ordinal(k)),
            Focus::Inverse(_) => "inverse".to_owned(),
            _ => "solution".to_owned(),
        }
    }

    fn solutions(&self) -> Text {
        match &self.finding.count {
            Some(count) if *count == BigInt::ZERO => text!("no #noun", noun = self.noun()),
            Some(count) => counted(count, &self.noun()),
            None => text!("infinitely many #noun#s", noun = self.noun(), s = "s"),
        }
    }

    fn range(&self) -> Option<Text> {
        let x = self.letter();
        Some(match (&self.want.from, &self.want.to) {
            (Some(from), Some(to)) => text!("$#from ≤ #x ≤ #to$", from, x, to),
            (Some(from), None) => text!("$#x ≥ #from$", x, from),
            (None, Some(to)) => text!("$#x ≤ #to$", x, to),
            (None, None) => return None,
        })
    }

    /// All that narrows the solutions down, with a space before it.
    fn conditions(&self) -> Text {
        let place = match (&self.want.focus, &self.facts) {
            (Focus::Power(..) | Focus::Inverse(_), _) | (_, Facts::Roots { .. }) => {
                text!(" #place", place = self.place())
            }
            _ => Text::default(),
        };
        let start = self.finding.start.as_ref().map(|class| {
            text!("$#x ≡ #r (mod #m)$", x = self.letter(), r = class.residue, m = class.modulus)
        });
        let all: Vec<Text> = self.range().into_iter().chain(start).collect();
        text!(
            if all.is_empty() { "#place#all" } else { "#place with #all" },
            place,
            all = Text::list(all.clone(), "and")
        )
    }

    fn request(&self) -> Text {
        let terms = terms!(subject = self.subject(), conditions = self.conditions(), noun = self.noun());
        match (&self.want.focus, &self.facts) {
            (Focus::Least, _) => text!("The least solution of #subject#conditions", ..terms),
            (Focus::Greatest, _) => text!("The greatest solution of #subject#conditions", ..terms),
            (Focus::Inverse(_), _) => text!("The inverse of #subject#conditions", ..terms),
            (Focus::Power(..), _) => text!("The #noun#s of #subject#conditions", s = "s", ..terms),
            (Focus::Value(a), _) => text!("$#a$ #place", a = as_read(a, 'x'), place = self.place()),
            (focus, Facts::Number(x)) => Number { x, focus }.request(&self.problem),
            _ if *self.want == Want::default() => self.problem.clone(),
            _ => text!("#subject#conditions", ..terms),
        }
    }

    /// The statement, or its denial.
    fn claim(&self, statement: &Statement, is_so: bool) -> Text {
        if let Facts::Judged(tool) = self.facts {
            return tool
                .judge(statement)
                .map(|found| found.wordings[usize::from(!is_so)].clone())
                .unwrap_or_default();
        }
        let terms = terms!(
            subject = self.subject(),
            conditions = self.conditions(),
            noun = self.noun(),
            is = if is_so { "is" } else { "is not" }
        );
        let bounded = |bound: &str, count: &usize| {
            text!(
                "#subject has #bound #count#conditions",
                bound,
                count = counted(&(*count).into(), &self.noun()),
                ..terms
            )
        };
        match (statement, &self.want.focus, &self.facts) {
            (Statement::Solvable, Focus::Power(_, k), _)
                if self.range().is_none() && self.finding.start.is_none() =>
            {
                let power = match k {
                    2 => "a square".to_owned(),
                    3 => "a cube".to_owned(),
                    _ => format!("a {} power", ordinal(*k)),
                };
                text!("#subject #is #power#conditions", power, ..terms)
            }
            (Statement::Solvable, focus, _) => text!(
                match focus {
                    _ if !is_so => "#subject has no #noun#conditions",
                    Focus::Inverse(_) => "#subject has an #noun#conditions",
                    _ => "#subject has a #noun#conditions",
                },
                ..terms
            ),
            (Statement::Exactly(count), ..) => bounded("exactly", count),
            (Statement::AtLeast(count), ..) => bounded("at least", count),
            (Statement::AtMost(count), ..) => bounded("at most", count),
            (Statement::Always, ..) => {
                text!("#subject holds for every integer #x", x = self.letter(), ..terms)
            }
            (Statement::Solution(x), ..) => text!("#x #is a #noun of #subject#conditions", x, ..terms),
            (Statement::Equals(value), Focus::Value(a), Facts::Residues { set, .. }) => {
                text!(
                    if is_so { "$#a ≡ #value (mod #n)$" } else { "$#a ≢ #value (mod #n)$" },
                    a = as_read(a, 'x'),
                    value,
                    n = set.n
                )
            }
            (_, focus, Facts::Number(x)) => Number { x, focus }.claim(statement, is_so),
            (Statement::Equals(value), ..) => {
                text!("#value is the #noun of #subject#conditions", value, ..terms)
            }
            (Statement::Irreducible, _, Facts::Factors(found)) => text!(
                "$#f$ #is irreducible mod #p",
                f = polynomial(&found.exact, 'x'),
                p = prime(&found.base),
                ..terms
            ),
            _ => self.problem.clone(),
        }
    }

    /// What the focus, the range or the given root picks out.
    fn result(&self) -> Option<Text> {
        let Finding { count, listed, start, .. } = self.finding;
        let x = self.letter();
        Some(match (&self.want.focus, &self.facts, &listed[..]) {
            (focus, Facts::Number(x), _) => return Number { x, focus }.result(),
            (Focus::Value(a), Facts::Residues { set, .. }, [value]) => {
                text!("$#a ≡ #value (mod #n)$.", a = as_read(a, 'x'), value, n = set.n)
            }
            (Focus::Inverse(a), _, [value]) => text!(
                "The inverse of $#a$ #place is #value.",
                a = as_read(a, 'x'),
                place = self.place(),
                value
            ),
            (Focus::Least | Focus::Greatest, _, [first, next @ ..]) => text!(
                match (&self.want.focus, next) {
                    (Focus::Least, []) => "The least is $#x = #first$.#next",
                    (Focus::Least, _) => "The least is $#x = #first$. After it: $#next$.",
                    (_, []) => "The greatest is $#x = #first$.#next",
                    _ => "The greatest is $#x = #first$. Below it: $#next$.",
                },
                x,
                first,
                next = commas(next.iter().take(2).map(number).chain((next.len() > 2).then(|| formula!("…"))))
            ),
            (Focus::Whole | Focus::Power(..), ..) if start.is_none() && self.range().is_none() => {
                return self.integral_roots();
            }
            (.., []) => {
                text!("There is #none#conditions.", none = self.solutions(), conditions = self.conditions())
            }
            (_, facts, _) => {
                let is_cut = count.as_ref().is_none_or(|count| *count > SOLUTIONS_IN_SENTENCE.into());
                let shown = listed.iter().take(if is_cut { 6 } else { SOLUTIONS_IN_SENTENCE });
                let each = commas(shown.map(number).chain(is_cut.then(|| formula!("…"))));
                let which = match facts {
                    Facts::Residues { set, .. } if self.range().is_none() => {
                        text!("$#x ≡ #each (mod #n)$", x, each, n = set.n)
                    }
                    Facts::Roots { base, digits, .. } => {
                        let series = |root: &BigInt| {
                            series_of(base, 0, &base.digits(root, (*digits).min(SERIES_TERMS)))
                        };
                        Text::list(
                            listed
                                .iter()
                                .take(3)
                                .map(series)
                                .chain((listed.len() > 3).then(|| text!("more"))),
                            "and",
                        )
                    }
                    _ => text!("$#each$", each),
                };
                let is_one = count.as_ref().is_some_and(One::is_one);
                text!(
                    "There #verb #count#conditions: #which.",
                    verb = if is_one { "is" } else { "are" },
                    count = self.solutions(),
                    conditions = self.conditions(),
                    which
                )
            }
        })
    }

    /// The tool's own answer counts the roots in Q_p first.
    fn integral_roots(&self) -> Option<Text> {
        let Facts::Roots { base, integral, outside: 1.., .. } = &self.facts else { return None };
        self.want.is_integral.then(|| {
            text!("The number of roots in $ℤ_#p$ is #count.", p = prime(base), count = integral.len())
        })
    }
}

fn ordinal(k: usize) -> String {
    let ending = match (k % 100, k % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{k}{ending}")
}
