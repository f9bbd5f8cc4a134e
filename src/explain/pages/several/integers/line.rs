//! ax + by = c: Euclid's algorithm, one solution, and all of them.

use super::{IntegerSolutions, lattice, marking};
use crate::document::{Control, Term, terms, text};
use crate::explain::pages::several::gcd::{back_substitution, divisions};
use crate::explain::shared::notation::operand;
use crate::explain::shared::unknowns::{affine, form, name, point, spare_letter, tuple};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::input::several::LinearEquations;
use crate::link::Link;
use crate::math::linear::{Bezout, IntegerFamily, Interval};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// The least value of both unknowns, for each choice of the switch.
const SIGNS: [(&str, Option<u8>); 3] = [("All", None), ("Non-negative", Some(0)), ("Positive", Some(1))];

pub struct SolvedLine {
    pub solutions: IntegerSolutions,
    pub bezout: Bezout,
}

impl SolvedLine {
    /// `read` is one equation in two unknowns, and neither drops out.
    pub fn of(read: LinearEquations) -> Self {
        let [a, b, c] = [0, 1, 2].map(|place| &read.rows[0][place]);
        let bezout = Bezout::of(a, b);
        let line = IntegerFamily::of_line([a, b, c], &bezout);
        Self { solutions: IntegerSolutions::new(read, line), bezout }
    }

    fn numbers(&self) -> [&BigInt; 3] {
        [0, 1, 2].map(|place| &self.solutions.read.rows[0][place])
    }

    pub fn worked(&self, view: &View) -> Worked {
        let IntegerSolutions { read, family, .. } = &self.solutions;
        let [a, b, c] = self.numbers();
        let d = &self.bezout.gcd;
        let terms = terms!(c, d, side = form(&read.rows[0], &read.names));
        let test = text!(
            if family.is_some() {
                "Every value of $#side$ is a multiple of #d. As #d divides #c, that is no obstacle."
            } else {
                "Every value of $#side$ is a multiple of #d. As #d does not divide #c, there is no integer solution."
            },
            ..terms
        );
        let is_solvable = Question::choice(
            text!("Has $#side = #c$ a solution in integers?", ..terms),
            ["Yes", "No"],
            usize::from(family.is_none()),
            text!("The gcd divides the left side. Does it divide the right?"),
        );
        let mut findings = vec![divisions(a, b).finding([a, b], view)];
        findings.extend((!d.is_one()).then(|| Finding::new(test).asking(is_solvable)));
        if let Some(line) = family {
            findings.push(back_substitution([a, b], &self.bezout, view));
            findings.extend(self.all_solutions(line));
        }
        let mut worked = self.solutions.worked(findings, view);
        worked.opening = (!self.solutions.is_tidy())
            .then(|| text!("In whole numbers, with its terms collected, this is $#side = #c$.", ..terms));
        worked.switch = self.switch().filter(|_| family.is_some() && !view.is_practising());
        worked.others.extend(lattice::line(&self.solutions, d).filter(|_| !view.is_practising()));
        worked
    }

    fn all_solutions(&self, line: &IntegerFamily) -> Vec<Finding> {
        let (solutions, [a, b, c]) = (&self.solutions, self.numbers());
        let (names, start, stride) = (&solutions.read.names, &line.start, &line.steps[0]);
        let Bezout { gcd: d, factors } = &self.bezout;
        let first = factors.each_ref().map(|factor| factor * c / d);
        let t = solutions.parameters()[0];
        let shift = (&start[0] - &first[0]) / &stride[0];
        // The letter t is kept for the family that the answer gives.
        let k = if shift.is_zero() { t } else { Name::plain(spare_letter("kj", &[names[0], names[1], t])) };
        let from_first = solutions.written(&IntegerFamily { start: first.to_vec(), ..line.clone() }, &[k]);
        let terms = terms!(
            a = operand(a),
            b = operand(b),
            c,
            k,
            shift,
            x = names[0],
            y = names[1],
            names = tuple(names, name),
            u = operand(&first[0]),
            v = operand(&first[1]),
            first = point(&first),
            start = point(start),
            across = stride[0],
            low_a = (a / d).abs(),
            low_b = (b / d).abs(),
        );
        let one = text!(
            match c == d {
                true => "So $#names = #first$ is one solution.",
                false =>
                    "Multiply by #times: $#c = #a · #u + #b · #v$. So $#names = #first$ is one solution.",
            },
            times = operand(&(c / d)),
            ..terms
        );
        let changes =
            ["ui", "vj"].map(|letters| Name::plain(spare_letter(letters, &[names[0], names[1], t, k])));
        let all = text!(
            if stride[0].is_one() {
                "To reach another solution, change #x by #across_by and #y by #up_by. That needs #cancelled. So \
                 #across_by may be any integer #k, and #up_by is then #up_k. The solutions are #family, for every \
                 integer #k."
            } else {
                "To reach another solution, change #x by #across_by and #y by #up_by. That needs #cancelled. As #low_a \
                 is coprime to #low_b, #across_by must be a multiple of #across, say #across_k, and #up_by is then \
                 #up_k. So the solutions are #family, for every integer #k."
            },
            across_by = changes[0],
            up_by = changes[1],
            cancelled = text!(
                if d.is_one() { "$#whole = 0$" } else { "$#whole = 0$, that is, $#divided = 0$" },
                whole = form(&solutions.read.rows[0], &changes),
                divided = form(&[a / d, b / d], &changes)
            ),
            across_k = affine(&[BigInt::ZERO, stride[0].clone()], &[k]),
            up_k = affine(&[BigInt::ZERO, stride[1].clone()], &[k]),
            family = from_first,
            ..terms
        );
        let step = Question::number(
            text!("By how much does #x rise from one solution to the next?", ..terms),
            &stride[0],
            text!("Divide the coefficient of #y by the gcd.", ..terms),
        );
        let step = step.slip(&b.abs(), text!("That skips solutions. Divide by the gcd first."));
        let mut findings = vec![
            Finding::new(one).asking(marking::question(solutions, false)),
            Finding::new(all).recalled_as(from_first).asking(step),
        ];
        if !shift.is_zero() {
            let family = solutions.written(line, &[t]);
            let least = text!(
                "The least #x that is not negative comes from $#k = #shift$, which gives #start. With $#moved$ in \
                 place of #k, the same solutions are #family.",
                moved = affine(&[shift.clone(), BigInt::one()], &[t]),
                family,
                ..terms
            );
            let prompt = text!("Among the solutions with $#x ≥ 0$, what is the least #x?", ..terms);
            let hint = text!("Add multiples of #across to #u, or take them away.", ..terms);
            findings.push(
                Finding::new(least).recalled_as(family).asking(Question::number(prompt, &start[0], hint)),
            );
        }
        findings
    }

    /// Unless the bounds are other ones.
    fn switch(&self) -> Option<Control> {
        let LinearEquations { names, bounds, .. } = &self.solutions.read;
        let ([x, y], [a, b, c]) = ([names[0], names[1]], self.numbers());
        let is_chosen = |(_, least): &(&str, Option<u8>)| {
            bounds.iter().all(|bounds| *bounds == Interval { from: least.map(BigInt::from), to: None })
        };
        let option = |(label, least): (&str, Option<u8>)| {
            let bounds = least.map_or_else(String::new, |least| format!(", {x} ≥ {least}, {y} ≥ {least}"));
            let sign = if b.is_negative() { '-' } else { '+' };
            let equation = format!("{a}{x} {sign} {}{y} = {c}{bounds}", b.abs());
            (label.to_text(), Link::change("f", equation).with("mod", ""))
        };
        let chosen = SIGNS.iter().position(is_chosen)?;
        Some(Control::Switch { label: "Solutions".to_owned(), options: SIGNS.map(option).into(), chosen })
    }
}
