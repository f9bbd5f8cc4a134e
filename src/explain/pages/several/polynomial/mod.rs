//! A polynomial system: for each prime the solutions mod p, their lifts or their count, and then the primes joined.

mod count;
mod elliptic;
mod figures;
mod first_level;
mod joining;
mod lifts;
mod values;

use super::answer::{self, Found};
use crate::catalog::worked::LINES_FROM;
use crate::document::{Block, Formula, Text, formula, terms, text};
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{modulus, number, probable_note};
use crate::explain::shared::tuples::are_so_many;
use crate::explain::shared::unknowns::{matrix, multivariate, name, spare_letter, sum, tuple};
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::input::several::Congruences;
use crate::limits;
use crate::math::arith::Base;
use crate::math::linear::Rows;
use crate::math::several::{Joined, LiftTree, PrimePart, Solution};
use crate::math::sorting::Sorted;
use figures::Placed;
use num_bigint::BigInt;
use num_traits::Zero;
use std::cell::OnceCell;

/// The lifting is written out if it has no more rows than this.
const ROWS_OF_A_WHOLE_LIFTING: usize = 64;
/// Otherwise it is begun, with about so many rows, and the rest is counted.
const ROWS_OF_A_BEGUN_LIFTING: usize = 12;
const SHOWN_CONGRUENCES: usize = 6;

pub struct PolynomialPage {
    read: Congruences,
    pub joined: Joined,
    has_probable_prime: bool,
    /// For each part, unless its solutions mod p are too many or of no use.
    trees: OnceCell<Vec<Option<LiftTree>>>,
}

/// One prime's share of the page.
struct Local<'a> {
    page: &'a PolynomialPage,
    names: &'a [Name],
    part: &'a PrimePart,
    base: &'a Base,
}

fn tree(part: &PrimePart) -> Option<LiftTree> {
    let first = part.solutions_mod_p(limits::LISTED_POINTS)?;
    let begun = first.len().clamp(ROWS_OF_A_BEGUN_LIFTING, ROWS_OF_A_WHOLE_LIFTING / 2);
    let within = |rows| LiftTree::of(&part.system, first.clone(), part.base(), rows, limits::LISTED_POINTS);
    let whole = Some(within(ROWS_OF_A_WHOLE_LIFTING)).filter(|tree| tree.is_whole(part.k));
    // The count starts by dividing, so it would have no use for these points.
    whole.or_else(|| part.is_undivided().then(|| within(begun)))
}

/// "5·9 + 3·3 = 54": the numbers of lifts, each with how many solutions have it.
fn added_up(lifted: &[Solution], total: &BigInt) -> Formula {
    let counts: Vec<BigInt> = lifted.iter().filter_map(|it| Some(it.lift.as_ref()?.in_t.count())).collect();
    let counts = counts.sorted();
    let runs = counts.chunk_by(|a, b| a == b).filter(|run| !run[0].is_zero());
    let terms = sum(runs.map(|run| (run.len().into(), number(&run[0]))).collect());
    if terms == number(total) { terms } else { formula!("#terms = #total", terms, total) }
}

impl PolynomialPage {
    pub fn new(read: Congruences, joined: Joined, has_probable_prime: bool) -> Self {
        Self { read, joined, has_probable_prime, trees: OnceCell::new() }
    }

    pub fn names(&self) -> &[Name] {
        &self.read.names
    }

    pub fn statement(&self) -> Text {
        answer::statement(&self.read)
    }

    pub fn solutions(&self) -> Option<&Rows> {
        self.joined.solutions(self.names().len())
    }

    /// As it was written, where one congruence has it.
    fn modulus(&self) -> Formula {
        let written = self.read.each.iter().map(|(one, _)| &one.modulus).find(|it| it.value == self.joined.n);
        written.map_or_else(|| formula!("#n", n = self.joined.n), |it| as_read(&it.written, 'x'))
    }

    /// f, or f₂ for the second of several, at some arguments.
    fn function(&self, place: usize, arguments: &Formula) -> Formula {
        let letter = spare_letter("fg", self.names());
        let bracketed =
            if self.names().len() == 1 { arguments.clone().bracketed() } else { arguments.clone() };
        formula!(
            if self.read.each.len() == 1 { "#letter #bracketed" } else { "#letter _#i #bracketed" },
            letter,
            bracketed,
            i = place + 1
        )
    }

    fn definitions(&self) -> Text {
        let names = self.names();
        let define = |(place, (_, f))| {
            text!(
                "$#call = #f$",
                call = self.function(place, &tuple(names, name)),
                f = multivariate(f, names)
            )
        };
        let each =
            self.read.each.iter().map(|(one, f)| (one, f)).enumerate().take(SHOWN_CONGRUENCES).map(define);
        let more = (self.read.each.len() > SHOWN_CONGRUENCES).then(|| text!("so on"));
        Text::list(each.chain(more), "and")
    }

    /// The partial derivatives of some of the congruences.
    fn jacobian(&self, places: &[usize]) -> Formula {
        let names = self.names();
        let gradient = |&place: &usize| {
            (0..names.len())
                .map(|unknown| multivariate(&self.read.each[place].1.derivative(unknown), names))
                .collect()
        };
        matrix(places.iter().take(SHOWN_CONGRUENCES).map(gradient).collect())
    }

    fn lead(&self, found: &Found) -> Text {
        match &self.joined.parts[..] {
            [only] if found.count.is_zero() && only.modulus() != self.joined.n => text!(
                "There is no solution mod #n, because there is no solution mod #q.",
                n = found.modulus,
                q = modulus(only.base(), only.k)
            ),
            _ => text!("There #are.", are = found.in_a_sentence()),
        }
    }

    pub fn worked(&self, view: &View) -> Worked {
        let Joined { n, parts, count, .. } = &self.joined;
        let names = self.names();
        let found =
            Found { names, n, modulus: self.modulus(), count: count.clone(), listed: self.solutions() };
        let each = self.read.with_moduli();
        let question =
            found.question(move |x| each.iter().map(|(f, n)| (f.value_mod(x, n), n.clone())).collect());
        let trees = self.trees.get_or_init(|| parts.iter().map(tree).collect());
        let mut findings: Vec<Finding> = Vec::new();
        let mut placed = Vec::new();
        for (part, tree) in parts.iter().zip(trees) {
            let local = Local { page: self, names, part, base: part.base() };
            let start = findings.len();
            let first_rows = local.add_findings(tree.as_ref(), &mut findings);
            let heading = text!("Modulo #q", q = local.modulus(part.k));
            findings[start..]
                .iter_mut()
                .filter(|_| parts.len() > 1)
                .for_each(|finding| finding.head(heading.clone()));
            placed.extend(tree.as_ref().map(|tree| Placed {
                tree,
                base: part.base(),
                found_at: start + 1,
                first_rows,
            }));
        }
        findings.extend(joining::findings(&self.joined, &found));
        let lead = self.lead(&found);
        if findings.is_empty() || parts.len() > 1 || count.is_zero() && parts[0].modulus() != *n {
            findings.push(Finding::new(lead.clone()).asking(question.clone()));
        }

        let pictures =
            figures::sections(&placed, names, &Finding::cursor(&findings, &LINES_FROM, view), view);
        let mut worked = Worked::new(self.statement(), lead, findings, question);
        worked.opening = Some(self.opening());
        worked.recap = Some(self.definitions());
        worked.answer.extend(found.list(view));
        if let ([(_, f)], [only]) = (&self.read.each[..], &parts[..])
            && only.base().p() == n
        {
            worked.answer.extend(elliptic::note(f, n, count).map(Block::Note));
        }
        worked.answer.extend(answer::notes(&self.read));
        worked.answer.extend(self.has_probable_prime.then(|| Block::Note(probable_note())));
        worked.others = pictures;
        worked
    }

    fn opening(&self) -> Text {
        let Joined { n, parts, count, .. } = &self.joined;
        let powers: Vec<Text> =
            parts.iter().map(|part| text!("mod #q", q = modulus(part.base(), part.k))).collect();
        let plan = text!(
            match &parts[..] {
                [only] if count.is_zero() && only.modulus() != *n && only.k == 1 =>
                    " A solution mod #n would be one #powers too.",
                [only] if count.is_zero() && only.modulus() != *n =>
                    " A solution mod #n would be one #powers too. No smaller divisor of #n would show that there is \
                     none.",
                [_, _, ..] => " Solve #powers separately, and then join the results.",
                _ => "",
            },
            n = self.modulus(),
            powers = Text::list(powers, "and")
        );
        text!(
            "Move everything to the left, and write #definitions.#plan",
            definitions = self.definitions(),
            plan
        )
    }
}

impl Local<'_> {
    /// p^m.
    fn modulus(&self, m: usize) -> Formula {
        modulus(self.base, m)
    }

    /// Gives the line of the first row of each table of lifts.
    fn add_findings(&self, tree: Option<&LiftTree>, findings: &mut Vec<Finding>) -> Vec<usize> {
        if let Some(proof) = values::findings(self) {
            findings.extend(proof);
            return Vec::new();
        }
        let mut first_rows = Vec::new();
        if let Some(tree) = tree {
            findings.push(first_level::finding(self, tree));
            for m in 1..tree.levels.len() {
                findings.push(lifts::rule(self, tree, m));
                first_rows.push(findings.len() + 1);
                findings.extend(lifts::rows(self, tree, m));
            }
        }
        match tree.filter(|tree| tree.is_whole(self.part.k)) {
            Some(tree) if tree.levels.len() > 1 => findings.push(self.tally(tree)),
            Some(_) => {}
            None => findings.extend(count::findings(self, tree.is_some_and(|tree| tree.levels.len() > 1))),
        }
        first_rows
    }

    fn count_question(&self, hint: Text) -> Question {
        Question::number(
            text!("How many solutions are there mod #q?", q = self.modulus(self.part.k)),
            &self.part.count,
            hint,
        )
    }

    /// The end of a lifting that was written out.
    fn tally(&self, tree: &LiftTree) -> Finding {
        let check = count::closed_form(self).filter(|_| self.part.is_undivided());
        let count = BigInt::from(tree.levels.last().map_or(0, Vec::len));
        let terms = terms!(are = are_so_many(&count), q = self.modulus(tree.levels.len()));
        let said = text!(
            if count.is_zero() {
                "Nothing lifts, so there #are mod #q."
            } else {
                "The lifts add up to $#added$, so there #are mod #q."
            },
            added = added_up(&tree.levels[tree.levels.len() - 2], &count),
            ..terms
        );
        let said = Text::lines(
            [said].into_iter().chain(check.map(|check| text!("We can check that. #check", check))),
        );
        Finding::new(said).asking(self.count_question(text!("Add up the lifts of the last table.")))
    }
}
