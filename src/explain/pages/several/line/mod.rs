//! ax + by = c in integers: Euclid's algorithm, one solution, all of them, and those within bounds.

mod lattice;
mod marking;

use super::gcd::{back_substitution, divisions};
use crate::document::{Block, Control, Formula, Term, Text, formula, terms, text};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{commas, counted, operand};
use crate::explain::shared::unknowns::{
    affine, form, in_words, name, parameters, point, points, spare_letter, tuple,
};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::input::several::LineEquation;
use crate::limits;
use crate::link::Link;
use crate::math::linear::{Bezout, IntegerLine, Interval, Rows};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

const POINTS_IN_LEAD: usize = 8;
/// The least value of both unknowns, for each choice of the switch.
const SIGNS: [(&str, Option<u8>); 3] = [("All", None), ("Non-negative", Some(0)), ("Positive", Some(1))];

pub struct SolvedLine {
    pub read: LineEquation,
    pub bezout: Bezout,
    /// `None` where there is no integer solution.
    pub line: Option<IntegerLine>,
    /// The values of its parameter that meet the bounds.
    pub range: Interval,
}

/// "1 ≤ x ≤ 9". `None` where there is no bound.
fn bounded(letter: &dyn Term, Interval { from, to }: &Interval) -> Option<Text> {
    Some(match (from, to) {
        (Some(from), Some(to)) => text!("$#from ≤ #letter ≤ #to$", from, letter, to),
        (Some(from), None) => text!("$#letter ≥ #from$", letter, from),
        (None, Some(to)) => text!("$#letter ≤ #to$", letter, to),
        (None, None) => return None,
    })
}

impl SolvedLine {
    pub fn of(read: LineEquation) -> Self {
        let bezout = Bezout::of(&read.numbers[0], &read.numbers[1]);
        let line = IntegerLine::of(read.numbers.each_ref(), &bezout);
        let within =
            |line: &IntegerLine| line.within(0, &read.bounds[0]).meet(&line.within(1, &read.bounds[1]));
        Self { range: line.as_ref().map(within).unwrap_or_default(), read, bezout, line }
    }

    /// Within the bounds. `None` for infinitely many.
    pub fn count(&self) -> Option<BigInt> {
        if self.line.is_some() { self.range.count() } else { Some(BigInt::ZERO) }
    }

    /// Those within the bounds, by rising x. `None` where there are more than `most`.
    pub fn solutions(&self, most: usize) -> Option<Rows> {
        let count = self.count()?.to_usize().filter(|&count| count <= most)?;
        (0..count)
            .map(|index| Some(self.line.as_ref()?.at(&(self.range.from.as_ref()? + index)).into()))
            .collect()
    }

    pub fn is_bounded(&self) -> bool {
        self.read.bounds.iter().any(|bounds| *bounds != Interval::default())
    }

    /// "x ≥ 1 and y ≥ 1".
    fn bounds(&self) -> Text {
        Text::list(
            self.read.names.iter().zip(&self.read.bounds).filter_map(|(name, it)| bounded(name, it)),
            "and",
        )
    }

    pub fn statement(&self) -> Text {
        let LineEquation { names, left, right, .. } = &self.read;
        text!(
            if self.is_bounded() {
                "$#left = #right$ in integers, with #bounds"
            } else {
                "$#left = #right$ in integers #names"
            },
            left = as_read(left, 'x'),
            right = right.as_ref().map_or_else(|| formula!("0"), |right| as_read(right, 'x')),
            bounds = self.bounds(),
            names = in_words(names)
        )
    }

    fn parameter(&self) -> Name {
        parameters(1, &self.read.names)[0]
    }

    /// "x = 1 + 11t and y = −1 − 14t".
    fn family(&self, start: &[BigInt; 2], stride: &[BigInt; 2], parameter: Name) -> Text {
        let write = |axis: usize| {
            let value = affine(&[start[axis].clone(), stride[axis].clone()], &[parameter]);
            text!("$#name = #value$", name = self.read.names[axis], value)
        };
        Text::list([0, 1].map(write), "and")
    }

    fn lead(&self) -> Text {
        let Some(IntegerLine { start, stride }) = &self.line else {
            let [a, b, c] = &self.read.numbers;
            let d = &self.bezout.gcd;
            return text!(
                "There is no integer solution, since $gcd(#a, #b) = #d$ and #d does not divide #c.",
                a,
                b,
                c,
                d
            );
        };
        let t = self.parameter();
        let few = self.solutions(POINTS_IN_LEAD);
        let terms = terms!(
            t,
            family = self.family(start, stride, t),
            range = bounded(&t, &self.range).unwrap_or_default(),
            count = counted(&self.count().unwrap_or_default(), "solution"),
            names = tuple(&self.read.names, name),
            all = points(few.as_deref().unwrap_or_default())
        );
        text!(
            match (few.as_ref().map(Vec::len), self.count()) {
                _ if !self.is_bounded() => "The solutions are #family, for every integer #t.",
                (Some(0), _) => "No solution is within these bounds.",
                (Some(1), _) => "There is #count within these bounds: $#names = #all$.",
                (Some(_), _) => "There are #count within these bounds: $#names = #all$.",
                (None, Some(_)) => "There are #count within these bounds: #family, where #range.",
                (None, None) => "Infinitely many solutions are within these bounds: #family, where #range.",
            },
            ..terms
        )
    }

    pub fn worked(&self, view: &View) -> Worked {
        let LineEquation { names, numbers: [a, b, c], left, right, .. } = &self.read;
        let d = &self.bezout.gcd;
        let side = form(&self.read.numbers, names);
        let terms = terms!(c, d, side);
        let test = text!(
            if self.line.is_some() {
                "Every value of $#side$ is a multiple of #d. As #d divides #c, that is no obstacle."
            } else {
                "Every value of $#side$ is a multiple of #d. As #d does not divide #c, there is no integer solution."
            },
            ..terms
        );
        let is_solvable = Question::choice(
            text!("Has $#side = #c$ a solution in integers?", ..terms),
            ["Yes", "No"],
            usize::from(self.line.is_none()),
            text!("The gcd divides the left side. Does it divide the right?"),
        );
        let mut findings = vec![divisions(a, b).finding([a, b], view)];
        findings.extend((!d.is_one()).then(|| Finding::new(test).asking(is_solvable)));
        if let Some(line) = &self.line {
            findings.push(back_substitution([a, b], &self.bezout, view));
            findings.extend(self.all_solutions(line));
            findings.extend(self.is_bounded().then(|| self.within_bounds(line)));
        }
        let mut worked = Worked::new(self.statement(), self.lead(), findings, marking::question(self, true));
        let is_tidy =
            as_read(left, 'x') == side && right.as_ref().and_then(|it| it.as_integer()).as_ref() == Some(c);
        worked.opening = (!is_tidy)
            .then(|| text!("In whole numbers, with its terms collected, this is $#side = #c$.", ..terms));
        worked.switch = self.switch().filter(|_| self.line.is_some() && !view.is_practising());
        worked.others.extend(lattice::line(self).filter(|_| !view.is_practising()));
        if let Some(all) = self.solutions(limits::LISTED_POINTS).filter(|all| all.len() > POINTS_IN_LEAD) {
            let list = text!("$#names = #all$", names = tuple(names, name), all = points(&all));
            worked.answer.push(Block::Paragraph(list));
        }
        worked
    }

    fn all_solutions(&self, IntegerLine { start, stride }: &IntegerLine) -> Vec<Finding> {
        let LineEquation { names, numbers: [a, b, c], .. } = &self.read;
        let Bezout { gcd: d, factors } = &self.bezout;
        let first = factors.each_ref().map(|factor| factor * c / d);
        let t = self.parameter();
        let shift = (&start[0] - &first[0]) / &stride[0];
        // The letter t is kept for the family that the answer gives.
        let k = if shift.is_zero() { t } else { Name::plain(spare_letter("kj", &[names[0], names[1], t])) };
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
                whole = form(&self.read.numbers, &changes),
                divided = form(&[a / d, b / d], &changes)
            ),
            across_k = affine(&[BigInt::ZERO, stride[0].clone()], &[k]),
            up_k = affine(&[BigInt::ZERO, stride[1].clone()], &[k]),
            family = self.family(&first, stride, k),
            ..terms
        );
        let step = Question::number(
            text!("By how much does #x rise from one solution to the next?", ..terms),
            &stride[0],
            text!("Divide the coefficient of #y by the gcd.", ..terms),
        );
        let step = step.slip(&b.abs(), text!("That skips solutions. Divide by the gcd first."));
        let mut findings = vec![
            Finding::new(one).asking(marking::question(self, false)),
            Finding::new(all).recalled_as(self.family(&first, stride, k)).asking(step),
        ];
        if !shift.is_zero() {
            let family = self.family(start, stride, t);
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

    fn within_bounds(&self, line: &IntegerLine) -> Finding {
        let t = self.parameter();
        let of_axis = |axis: usize| {
            let own = bounded(&self.read.names[axis], &self.read.bounds[axis])?;
            let range = line.within(axis, &self.read.bounds[axis]);
            let is_empty = range.count().is_some_and(|count| count.is_zero());
            Some(text!(
                if is_empty {
                    "For #own we need #need, which no integer #t meets."
                } else {
                    "For #own we need #need, so #range."
                },
                t,
                own,
                need = bounded(
                    &affine(&[line.start[axis].clone(), line.stride[axis].clone()], &[t]),
                    &self.read.bounds[axis]
                )?,
                range = bounded(&t, &range)?
            ))
        };
        let values: Option<Formula> = self
            .solutions(POINTS_IN_LEAD)
            .zip(self.range.from.as_ref())
            .map(|(all, from)| commas((0..all.len()).map(|index| formula!("#value", value = from + index))));
        let left = text!(
            match &values {
                Some(values) if values.0.is_empty() => "No integer #t is left.",
                Some(_) => "That leaves $#t = #values$.",
                None => "That leaves #range.",
            },
            t,
            values = values.clone().unwrap_or_default(),
            range = bounded(&t, &self.range).unwrap_or_default()
        );
        let said = [0, 1].into_iter().filter_map(of_axis).chain([left, self.lead()]);
        Finding::new(Text::join(said, " ")).asking(marking::question(self, true))
    }

    /// Unless the bounds are other ones.
    fn switch(&self) -> Option<Control> {
        let LineEquation { names: [x, y], numbers: [a, b, c], bounds, .. } = &self.read;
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
