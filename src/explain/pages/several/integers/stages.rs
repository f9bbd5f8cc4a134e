//! The lines in which linear equations in integers are used up, one after another, by Euler's substitutions.

use crate::document::{Atom, Formula, Text, formula, terms, text};
use crate::explain::Question;
use crate::explain::pages::several::answer::label;
use crate::explain::shared::notation::{commas, compact, number};
use crate::explain::shared::question::unreadable;
use crate::explain::shared::unknowns::{affine, form, name, short_sum};
use crate::explain::shared::working::Finding;
use crate::input::Name;
use crate::input::several::{LinearEquations, read_row};
use crate::math::linear::{Affine, Stage, Substitution, composed, identity};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// The working so far.
pub struct Sheet<'a> {
    read: &'a LinearEquations,
    /// The unknown that is now in each place.
    names: Vec<Name>,
    /// Those that are yet to be brought in, the next one last.
    spare: Vec<Name>,
    /// Each given unknown in terms of `names`.
    values: Vec<Affine>,
    pub findings: Vec<Finding>,
}

/// That a form is 0, with its constant on the right.
fn equation(zero: &Affine, names: &[Name]) -> Formula {
    let left = affine(&[&[BigInt::ZERO], &zero[1..]].concat(), names);
    formula!("#left = #c", left, c = compact(&-&zero[0]))
}

fn solved(Substitution { place, value, .. }: &Substitution, names: &[Name]) -> Formula {
    formula!("#x = #value", x = names[*place], value = affine(value, names))
}

/// Each step of a chain that differs from the one before.
fn chain(mut sides: Vec<Formula>) -> Formula {
    sides.dedup();
    Formula::join(sides, &[Atom::Sign('=')])
}

impl<'a> Sheet<'a> {
    /// `spare` has a name for each new unknown, the first one last.
    pub fn of(read: &'a LinearEquations, stages: &[Stage], spare: Vec<Name>) -> Self {
        let values = identity(read.names.len());
        let mut sheet = Self { read, names: read.names.clone(), spare, values, findings: Vec::new() };
        stages.iter().enumerate().for_each(|(place, stage)| sheet.use_up(place, stage));
        sheet
    }

    pub fn free(&self) -> Vec<Name> {
        let is_left = |place: &usize| self.values.iter().any(|value| !value[place + 1].is_zero());
        (0..self.names.len()).filter(is_left).map(|place| self.names[place]).collect()
    }

    /// A form with values in place of its unknowns, not yet collected.
    fn put_in(&self, form: &[BigInt], values: &[Affine]) -> Formula {
        let operand = |value: &Affine| {
            let written = affine(value, &self.names);
            let is_single = written.0.len() == 1 || self.names.iter().any(|x| name(x) == written);
            if is_single { written } else { written.bracketed() }
        };
        let terms = form[1..].iter().cloned().zip(values.iter().map(operand));
        short_sum([(form[0].clone(), Formula::default())].into_iter().chain(terms).collect())
    }

    /// Any multiple of the equation is as right.
    fn asking_for(&self, prompt: Text, zero: &Affine, hint: Text) -> Question {
        let solution = text!("$#it$", it = equation(zero, &self.names));
        let names = self.names.clone().sorted();
        let coefficient =
            |x: &Name| self.names.iter().position(|own| own == x).map(|at| zero[at + 1].clone());
        let expected: Vec<BigInt> = names.iter().filter_map(coefficient).chain([-&zero[0]]).collect();
        let mark = move |typed: &str| {
            let given = read_row(typed, &names).map_err(|fault| unreadable(&fault, typed))?;
            let pairs = || given.iter().zip(&expected);
            let (a, b) =
                pairs().find(|(_, b)| !b.is_zero()).expect("only an equation with an unknown is asked for");
            match !a.is_zero() && pairs().all(|(c, d)| c * b == d * a) {
                true => Ok(text!("*Right.*")),
                false => Err(text!("Not quite. #hint", hint)),
            }
        };
        Question::marked_by(prompt, solution, mark)
    }

    fn use_up(&mut self, place: usize, stage: &Stage) {
        if place > 0 {
            self.findings.push(self.next_equation(place, stage));
        } else if stage.divisor.is_zero() {
            self.findings.push(Finding::new(text!(
                "Every unknown drops out. #verdict",
                verdict = self.verdict(stage)
            )));
        }
        let is_divided = stage.divisor.abs() > BigInt::one();
        if is_divided {
            self.findings.push(self.division(stage));
        }
        let mut replaced = Vec::new();
        for (index, step) in stage.substitutions.iter().enumerate() {
            let before = index
                .checked_sub(1)
                .map_or_else(|| stage.divided(), |last| stage.substitutions[last].equation.clone());
            let old = self.names[step.place];
            // The division may have given the value already.
            let is_told = is_divided && equation(&before, &self.names) == solved(step, &self.names);
            if step.has_new_unknown() {
                let change = self.change(&before, step);
                self.findings.push(change);
            } else if !is_told {
                self.findings.push(self.solution(&before, step));
            }
            replaced.push((old, affine(&step.value, &self.names), step));
        }
        self.go_back(&replaced);
    }

    /// Of an equation with no unknown left.
    fn verdict(&self, stage: &Stage) -> Text {
        text!(
            if stage.is_solvable() {
                "That leaves $#it$, which asks nothing."
            } else {
                "That leaves $#it$, which is false. So there is no solution."
            },
            it = equation(&stage.equation, &self.names)
        )
    }

    fn next_equation(&self, place: usize, stage: &Stage) -> Finding {
        let (c, coefficients) = self.read.rows[place].split_last().expect("a row has a right side");
        let left = self.put_in(&[&[BigInt::ZERO], coefficients].concat(), &self.values);
        let collected = equation(&stage.equation, &self.names);
        let terms = terms!(label = label(place), left, c = compact(c), collected);
        if stage.divisor.is_zero() {
            let verdict = self.verdict(stage);
            return Finding::new(text!(
                "In #label, the left side is now $#left$, and the right side #c. #verdict",
                verdict,
                ..terms
            ));
        } else if formula!("#left = #c", ..terms) == collected {
            return Finding::new(text!("Go on to #label, $#collected$.", ..terms))
                .recalled_as(text!("$#collected$", ..terms));
        }
        let said = text!("Put that into #label: $#left = #c$. Collect the terms: $#collected$.", ..terms);
        let prompt =
            text!("Put what is known into #label, and collect the terms. Which equation is left?", ..terms);
        let hint = text!("Multiply out $#left$, and move the numbers to the right.", ..terms);
        Finding::new(said).recalled_as(text!("$#collected$", ..terms)).asking(self.asking_for(
            prompt,
            &stage.equation,
            hint,
        ))
    }

    fn division(&self, stage: &Stage) -> Finding {
        let coefficients = stage.equation[1..].iter().filter(|c| !c.is_zero());
        let is_alone = coefficients.clone().count() == 1;
        let terms = terms!(
            d = stage.divisor.abs(),
            divisor = stage.divisor,
            c = -&stage.equation[0],
            all = commas(coefficients.map(number))
        );
        let multiple = text!(
            if is_alone {
                "The left side is always a multiple of #d."
            } else {
                "As $gcd(#all) = #d$, the left side is always a multiple of #d."
            },
            ..terms
        );
        let question = Question::choice(
            text!("Has $#it$ a solution in integers?", it = equation(&stage.equation, &self.names)),
            ["Yes", "No"],
            usize::from(!stage.is_solvable()),
            text!("The gcd of the coefficients divides the left side. Does it divide the right?"),
        );
        if !stage.is_solvable() {
            let said = text!(
                "#multiple But #d does not divide #c, so there is no integer solution.",
                multiple,
                ..terms
            );
            return Finding::new(said).asking(question);
        }
        let divided = equation(&stage.divided(), &self.names);
        let said = text!(
            "#multiple As #d divides #c too, divide by #divisor: $#divided$.",
            multiple,
            divided,
            ..terms
        );
        Finding::new(said).recalled_as(text!("$#divided$", divided)).asking(question)
    }

    fn change(
        &mut self,
        before: &Affine,
        Substitution { place, value, equation: after }: &Substitution,
    ) -> Finding {
        let least = &before[place + 1];
        let mut bracket: Affine = value.iter().map(|part| -part).collect();
        bracket[place + 1] = BigInt::one();
        let bracket = affine(&bracket, &self.names);
        let rest = (0..self.names.len())
            .filter(|other| other != place)
            .map(|other| (after[other + 1].clone(), name(&self.names[other])));
        let grouped =
            short_sum([(least.clone(), bracket.clone().bracketed())].into_iter().chain(rest).collect());
        let (old, left) = (self.names[*place], form(&before[1..], &self.names));
        self.names[*place] = self.spare.pop().expect("the new unknowns were counted");
        let terms = terms!(
            least,
            old,
            left,
            grouped,
            bracket,
            new = self.names[*place],
            after = equation(after, &self.names)
        );
        let said = text!(
            "The coefficient nearest $0$ is #least. Take its multiples out of the others: $#left = #grouped$. Let \
             $#new = #bracket$ stand in for #old. Then $#after$.",
            ..terms
        );
        let prompt =
            text!("Let $#new = #bracket$. What is the equation with #new in place of #old?", ..terms);
        let hint = text!("Put in $#old = #value$.", value = affine(value, &self.names), ..terms);
        Finding::new(said)
            .recalled_as(text!("$#new = #bracket$", ..terms))
            .asking(self.asking_for(prompt, after, hint))
    }

    fn solution(&self, before: &Affine, step: &Substitution) -> Finding {
        let terms =
            terms!(x = self.names[step.place], c = before[step.place + 1], it = solved(step, &self.names));
        let said = text!(
            if step.value[1..].iter().all(Zero::is_zero) {
                "So $#it$."
            } else {
                "The coefficient of #x is #c, so solve for it: $#it$."
            },
            ..terms
        );
        Finding::new(said).recalled_as(text!("$#it$", ..terms))
    }

    /// `replaced` has each unknown that has just gone, with its value as that was written.
    fn go_back(&mut self, replaced: &[(Name, Formula, &Substitution)]) {
        let mut known = identity(self.names.len());
        let mut lines = Vec::new();
        let mut line = |x: &Name, written: Formula, form: &Affine, known: &[Affine]| {
            let value = composed(form, known);
            let sides = chain(vec![name(x), written, self.put_in(form, known), affine(&value, &self.names)]);
            lines.push(text!("$#sides$", sides));
            value
        };
        for (old, written, step) in replaced.iter().rev() {
            known[step.place] = match step.has_new_unknown() {
                true => line(old, written.clone(), &step.value, &known),
                false => step.value.clone(),
            };
        }
        let mut earlier = self.names.clone();
        replaced.iter().rev().for_each(|(old, _, step)| earlier[step.place] = *old);
        let updated = |(x, value): (&Name, &Affine)| {
            let (written, next) = (affine(value, &earlier), composed(value, &known));
            let is_told = written == name(x) || written == affine(&next, &self.names);
            if is_told { next } else { line(x, written, value, &known) }
        };
        self.values = self.read.names.iter().zip(&self.values).map(updated).collect();
        if !lines.is_empty() {
            let said = text!("Put that back into what came before.");
            self.findings.push(Finding::new(Text::lines([said].into_iter().chain(lines))));
        }
    }
}
