//! A linear system mod n: elimination, a row operation to a line, and back-substitution.

use super::answer::{self, Found};
use crate::catalog::several::UNKNOWNS_FROM;
use crate::document::{Block, Column, Formula, Text, formula, terms, text, texts};
use crate::explain::shared::notation::{compact, counted, number, operand};
use crate::explain::shared::question::unreadable;
use crate::explain::shared::residue_grid::crossing;
use crate::explain::shared::row_operations::{RowStep, SHOWN_OPERATIONS, label, rules};
use crate::explain::shared::unknowns::{
    affine, congruence, form, name, parameters, short_sum, sum, values_below,
};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::input::several::{Congruences, read_row};
use crate::limits;
use crate::math::linear::{Echelon, Family, LinearSystem, Operation, Rows, Substituted};
use crate::math::several::{Multivariate, Point};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::cell::OnceCell;

/// A system with more unknowns or congruences is left to the computer.
const WORKED_SIZE: usize = 10;
const UNKNOWNS_ON_A_PAGE: usize = 50;

pub struct LinearPage {
    pub statement: Text,
    notes: Vec<Block>,
    pub names: Vec<Name>,
    /// That of each congruence. The system is for their least common multiple.
    moduli: Vec<BigInt>,
    pub system: LinearSystem,
    listed: OnceCell<Option<Rows>>,
}

impl LinearPage {
    /// Each row is coefficients and a right side.
    pub fn new(statement: Text, names: Vec<Name>, rows: &Rows, n: &BigInt) -> Self {
        let system = LinearSystem::solve(rows, names.len(), n);
        let moduli = vec![n.clone(); rows.len()];
        Self { statement, notes: Vec::new(), names, moduli, system, listed: OnceCell::new() }
    }

    /// n is the least common multiple of the moduli.
    pub fn of(read: &Congruences, n: &BigInt) -> Self {
        let moduli: Vec<BigInt> = read.each.iter().map(|(one, _)| one.modulus.value.clone()).collect();
        let row =
            |((_, f), own): (&(_, Multivariate), &BigInt)| f.map(|c| c * (n / own)).as_row(read.names.len());
        let rows = read.each.iter().zip(&moduli).map(row).collect();
        Self {
            notes: answer::notes(read),
            moduli,
            ..Self::new(answer::statement(read), read.names.clone(), &rows, n)
        }
    }

    pub fn solutions(&self) -> Option<&Rows> {
        self.listed.get_or_init(|| self.system.solutions(limits::LISTED_POINTS)).as_ref()
    }

    fn echelon(&self) -> &Echelon {
        &self.system.echelon
    }

    fn parameters(&self, family: &Family) -> Vec<Name> {
        parameters(family.ranges.len(), &self.names)
    }

    pub fn worked(&self, view: &View) -> Worked {
        let Echelon { n, given, operations, .. } = self.echelon();
        let found = Found {
            names: &self.names,
            n,
            modulus: number(n),
            count: self.system.count(),
            listed: self.solutions(),
        };
        let question = found.question(self.gaps());
        let is_worked =
            self.names.len().max(given.len()) <= WORKED_SIZE && operations.len() <= SHOWN_OPERATIONS;
        let mut findings = if is_worked { self.elimination() } else { vec![self.summary()] };
        if let Some(family) = &self.system.family {
            findings.extend(
                (0..self.names.len()).rev().filter(|_| is_worked).map(|it| self.substitution(family, it)),
            );
            let conclusion = text!(
                match family.ranges.len() {
                    0 => "So there #are.",
                    1 => "Each value of the parameter gives another solution. So there #are.",
                    _ =>
                        "Each choice of the parameters gives another solution, and there are $#product = #count$ \
                          choices. So there #are.",
                },
                are = found.in_a_sentence(),
                product = answer::product_of(&family.ranges),
                count = found.count
            );
            findings.push(Finding::new(conclusion).asking(question.clone()));
        }
        let lead = text!("There #are.", are = found.in_a_sentence());
        let mut worked = Worked::new(self.statement.clone(), lead, findings, question);
        worked.opening = is_worked.then(|| self.opening()).filter(|opening| !opening.0.is_empty());
        worked
            .answer
            .extend(self.system.family.iter().flat_map(|family| self.general_solution(family, view)));
        worked.answer.extend(found.list(view));
        worked.answer.extend(self.notes.iter().cloned());
        let picture = (!view.is_practising()).then(|| crossing(given, &self.names, n, Text::default()));
        worked.others.extend(picture.flatten());
        worked
    }

    /// In each congruence as it was given, before it was brought to the common modulus.
    fn gaps(&self) -> impl Fn(&Point) -> Vec<(BigInt, BigInt)> + use<> {
        let Echelon { n, given, .. } = self.echelon();
        let (n, given, moduli) = (n.clone(), given.clone(), self.moduli.clone());
        move |x: &Point| {
            let gap = |(row, own): (&Vec<BigInt>, &BigInt)| {
                let left: BigInt = row.iter().zip(x).map(|(a, x)| a * x).sum();
                ((left - &row[x.len()]).mod_floor(&n) / (&n / own), own.clone())
            };
            given.iter().zip(&moduli).map(gap).collect()
        }
    }

    /// The value of each unknown. Empty where the one solution is in the lead already.
    fn general_solution(&self, family: &Family, view: &View) -> Vec<Block> {
        let parameters = self.parameters(family);
        let value = |(unknown, it): (&Name, &Substituted)| {
            text!("$#unknown ≡ #value$", unknown, value = affine(&it.value, &parameters))
        };
        let range = |(t, count): (&Name, &BigInt)| text!("$#t = #values$", t, values = values_below(count));
        let mut values: Vec<Text> = self.names.iter().zip(&family.unknowns).map(value).collect();
        let terms = terms!(
            n = family.n,
            ranges = Text::list(parameters.iter().zip(&family.ranges).map(range), "and")
        );
        if values.len() <= WORKED_SIZE {
            let said =
                text!("Mod #n they are #values, for #ranges.", values = Text::list(values, "and"), ..terms);
            return Vec::from_iter((!parameters.is_empty()).then_some(Block::Paragraph(said)));
        }
        let said = text!(
            if parameters.is_empty() {
                "Mod #n the unknowns are these."
            } else {
                "For #ranges, the unknowns mod #n are these."
            },
            ..terms
        );
        let (shown, pager) = view.paged(&UNKNOWNS_FROM, values.len(), UNKNOWNS_ON_A_PAGE);
        [Block::Paragraph(said), Block::Values(values.drain(shown).collect())]
            .into_iter()
            .chain(pager)
            .collect()
    }

    fn summary(&self) -> Finding {
        let Echelon { n, operations, pivots, contradiction, .. } = self.echelon();
        Finding::new(text!(
            if contradiction.is_some() {
                "This is too large for a pencil. After #count, a computer finds a row whose left side is $0$ mod #n \
                 and whose right side is not. So there is no solution."
            } else {
                "This is too large for a pencil. With #count, a computer brings it to echelon form mod #n, with #rows. \
                 Back-substitution then gives the unknowns, from the last to the first."
            },
            count = counted(&operations.len().into(), "row operation"),
            rows = counted(&pivots.iter().flatten().count().into(), "row"),
            n
        ))
    }

    /// "R₁: 2x + 4y ≡ 2", a line for each that says anything.
    fn listed_rows(&self, rows: &Rows, keeps_empty: bool) -> Vec<Text> {
        let write = |(place, row): (usize, &Vec<BigInt>)| {
            text!(
                "#label: $#row (mod #n)$",
                label = label(place),
                row = congruence(row, &self.names),
                n = self.echelon().n
            )
        };
        rows.iter()
            .enumerate()
            .filter(|(_, row)| keeps_empty || row.iter().any(|x| !x.is_zero()))
            .map(write)
            .collect()
    }

    fn with_rows(&self, sentence: Text, rows: &Rows, keeps_empty: bool) -> Text {
        Text::lines([sentence].into_iter().chain(self.listed_rows(rows, keeps_empty)))
    }

    fn has_one_modulus(&self) -> bool {
        self.moduli.iter().all(|own| *own == self.echelon().n)
    }

    /// The rules that are used, and the rows unless finding them is a step.
    fn opening(&self) -> Text {
        let Echelon { n, given, operations, .. } = self.echelon();
        let adds_rows = operations.iter().any(|(_, it)| matches!(it, Operation::Annihilate { .. }));
        let further = text!(
            "If a row starts with a number that is no unit, some multiple of it loses its first unknown. We add \
             that as a new row: it says which values of the later unknowns the old row can be solved for."
        );
        let start = text!("With the unknowns on the left and every number reduced, the rows are these.");
        let said = [
            (!operations.is_empty()).then(|| rules(n)),
            adds_rows.then_some(further),
            self.has_one_modulus().then(|| self.with_rows(start, given, true)),
        ];
        Text::lines(said.into_iter().flatten())
    }

    fn elimination(&self) -> Vec<Finding> {
        let Echelon { n, given, rows, operations, contradiction, .. } = self.echelon();
        let mut findings = Vec::new();
        if !self.has_one_modulus() {
            let start = text!(
                "The least common multiple of the moduli is #n. Multiply each congruence, and its modulus with it, by \
                 what makes that modulus #n.",
                n
            );
            let hint = text!("Take the least number that every modulus divides.");
            let question = Question::number(text!("To which one modulus can they all be brought?"), n, hint);
            findings.push(Finding::new(self.with_rows(start, given, true)).asking(question));
        }
        let columns = texts!(["row operation", "new row mod #n", "why"], n).map(Column::words);
        self.echelon().replay(|column, operation, before, after| {
            findings.push(self.operation(&RowStep { operation, column, before, n }, after, &columns));
        });
        if let Some(row) = contradiction {
            let terms = terms!(label = label(*row), c = rows[*row][self.names.len()], n);
            let said =
                text!("Now #label says $0 ≡ #c (mod #n)$, which is false. So there is no solution.", ..terms);
            let hint = text!("Look at #label. Can its left side be anything but $0$?", ..terms);
            let question =
                Question::number(text!("How many solutions are there mod #n?", ..terms), &BigInt::ZERO, hint);
            findings.push(Finding::new(said).asking(question));
        } else if !operations.is_empty() {
            let said = text!(
                "Now each row starts with a later unknown than the row above, so we can solve from the bottom up."
            );
            let recap = Text::join(self.listed_rows(rows, false), "; ");
            findings.push(Finding::new(self.with_rows(said, rows, false)).recalled_as(recap));
        }
        findings
    }

    fn operation(&self, step: &RowStep, after: &Rows, columns: &[Column]) -> Finding {
        let names = &self.names;
        let (place, _) = step.parts();
        let row = &after[place];
        let subject = text!("#unknown", unknown = names[step.column]);
        let result = &row[step.column];
        let terms = terms!(n = step.n, new = congruence(row, names), label = label(place));
        let cells = vec![step.in_signs(), text!("#label: $#new$", ..terms), step.reason(&subject, result)];
        if let Operation::Swap(_, lower) = step.operation {
            let other = congruence(&after[*lower], names);
            let both = text!(
                "Now #label is $#new (mod #n)$, and #lower is $#other (mod #n)$.",
                lower = label(*lower),
                other,
                ..terms
            );
            return Finding::row(columns, cells, vec![both]).titled(step.in_signs());
        }
        let sides = text!(
            "On the left $#left ≡ #form (mod #n)$, and on the right $#right ≡ #c (mod #n)$.",
            left = step.combined(|row| form(&step.before[row], names).bracketed()),
            form = form(row, names),
            right = step.arithmetic(names.len()),
            c = compact(&row[names.len()]),
            ..terms
        );
        let working = step.remark(&subject).into_iter().chain([sides]).collect();
        let finding = Finding::row(columns, cells, working).titled(step.in_signs());
        step.question(&subject, result)
            .into_iter()
            .fold(finding, Finding::asking)
            .asking(self.new_row(step, row))
    }

    fn new_row(&self, step: &RowStep, row: &[BigInt]) -> Question {
        let prompt = text!(
            if matches!(step.operation, Operation::Annihilate { .. }) {
                "In $#sum$ the first unknown drops out. Which congruence is left, mod #n?"
            } else {
                "Which congruence is $#sum$, mod #n?"
            },
            sum = step.combined(label),
            n = step.n
        );
        let solution = text!("$#row (mod #n)$", row = congruence(row, &self.names), n = step.n);
        let (names, expected, n) = (self.names.clone(), row.to_vec(), step.n.clone());
        let mark = move |typed: &str| {
            let given = read_row(typed, &names).map_err(|fault| unreadable(&fault, typed))?;
            match given.iter().zip(&expected).position(|(a, b)| !(a - b).is_multiple_of(&n)) {
                None => Ok(text!("*Right.*")),
                Some(place) if place == names.len() => {
                    Err(text!("The left side is right. Do the same to the right side."))
                }
                Some(place) => {
                    Err(text!("Not quite. Check the coefficient of #unknown.", unknown = names[place]))
                }
            }
        };
        Question::marked_by(prompt, solution, mark)
    }

    /// The right side of a row, with the later unknowns moved over and their values put in. `None` if it has none.
    fn moved_over(&self, family: &Family, row: &[BigInt], column: usize) -> Option<Formula> {
        let parameters = self.parameters(family);
        let term = |later: usize| {
            let value = &family.unknowns[later].value;
            let is_number = value[1..].iter().all(Zero::is_zero);
            (
                -&row[later],
                if is_number { operand(&value[0]) } else { affine(value, &parameters).bracketed() },
            )
        };
        let later: Vec<_> =
            (column + 1..self.names.len()).filter(|&later| !row[later].is_zero()).map(term).collect();
        (!later.is_empty())
            .then(|| sum([vec![(row[self.names.len()].clone(), Formula::default())], later].concat()))
    }

    fn substitution(&self, family: &Family, column: usize) -> Finding {
        let Substituted { pivot, right, value } = &family.unknowns[column];
        let Echelon { n, rows, pivots, .. } = self.echelon();
        let parameters = self.parameters(family);
        let x = self.names[column];
        let period = n / pivot;
        let own = value.len().checked_sub(2).map_or(x, |place| parameters[place]);
        let terms = terms!(
            x,
            n,
            pivot,
            period,
            t = own,
            value = affine(value, &parameters),
            values = values_below(pivot)
        );
        let recap = text!("$#x ≡ #value (mod #n)$", ..terms);
        let Some(place) = pivots[column] else {
            let free = text!(
                if n.is_one() {
                    "Mod $1$ every integer is $0$, so $#x ≡ #value (mod #n)$."
                } else {
                    "No row starts with #x, so it is free: $#x ≡ #value (mod #n)$, for $#t = #values$."
                },
                ..terms
            );
            return Finding::new(free).recalled_as(recap);
        };
        let reduced = affine(right, &parameters);
        let chain = self.moved_over(family, &rows[place], column).filter(|moved| *moved != reduced);
        let is_plain = pivot.is_one() && chain.is_none();
        let solved = text!(
            if pivot.is_one() {
                "#label gives $#left ≡ #chain (mod #n)$."
            } else {
                "#label gives $#left ≡ #chain (mod #n)$. As #pivot has no inverse mod #n, divide through by it, the \
                 modulus too: $#x ≡ #divided (mod #period)$. So $#x ≡ #value (mod #n)$, for $#t = #values$."
            },
            label = label(place),
            left = short_sum(vec![(pivot.clone(), name(&x))]),
            chain = chain.map_or(reduced.clone(), |moved| formula!("#moved ≡ #reduced", moved, reduced)),
            divided = affine(&value[..right.len()], &parameters),
            ..terms
        );
        let prompt = text!(
            if right[1..].iter().all(Zero::is_zero) {
                "What does #label give for #x mod #period?"
            } else {
                "With every parameter $0$, what does #label give for #x mod #period?"
            },
            label = label(place),
            ..terms
        );
        let hint = text!(
            if pivot.is_one() {
                "Put in the values that are known, and move them to the right."
            } else {
                "Bring it to the form #pivot times #x on the left and a number on the right. Then divide both, and the \
                 modulus, by #pivot."
            },
            ..terms
        );
        let finding = Finding::new(solved).recalled_as(recap);
        if is_plain { finding } else { finding.asking(Question::members(prompt, &value[..1], &period, hint)) }
    }
}
