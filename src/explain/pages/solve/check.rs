//! Check my answer: whether it is right and complete, and where it went wrong if not.

use super::composite::{modulus_among, premises};
use super::values::Value;
use crate::catalog::common::GUESS;
use crate::document::{Formula, Section, Text, formula, terms, text};
use crate::explain::View;
use crate::explain::shared::checking;
use crate::explain::shared::notation::{class, counted, number, sample};
use crate::explain::shared::question::{Question, unreadable};
use crate::explain::theorems::DistinctPrimes;
use crate::input::{Claim, Fault, Span, read_answer};
use crate::limits;
use crate::math::congruence::{Case, Class, Disc, Lift, Local, Marking, SolutionSet, Solutions, Wrong};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Each wrong number takes a paragraph, so only the first few are diagnosed.
const DIAGNOSED: usize = 3;
const NAMED: usize = 8;
/// Nobody is asked to type more classes.
const LONGEST_ANSWER: usize = 64;

/// Solutions that an answer can be marked against: those of one congruence, or of a system.
pub trait Marker {
    fn set(&self) -> &SolutionSet;
    /// The least power of one of the set's primes at which x fails.
    fn failing_level(&self, prime: usize, x: &BigInt) -> usize;
    fn diagnosis(&self, wrong: &Wrong) -> Text;
    /// Where a solution was lost.
    fn dropped(&self, missing: &BigInt, marking: &Marking, is_hidden: bool) -> Text;
}

impl Marker for Solutions {
    fn set(&self) -> &SolutionSet {
        self
    }

    fn failing_level(&self, prime: usize, x: &BigInt) -> usize {
        self.locals[prime].failing_level(x)
    }

    fn diagnosis(&self, wrong: &Wrong) -> Text {
        diagnosis(wrong, self)
    }

    fn dropped(&self, missing: &BigInt, marking: &Marking, is_hidden: bool) -> Text {
        dropped(missing, marking, self, is_hidden)
    }
}

pub fn section(marker: &dyn Marker, view: &View) -> Section {
    checking::section(
        &|typed| report(marker, typed, view.is_practising() || checking::hides_answer(view)).1,
        view,
    )
}

/// What was typed, compared with the solutions.
pub fn mark(marker: &dyn Marker, typed: &str) -> Result<(Vec<Claim>, Marking), Fault> {
    let all = marker.set();
    let claims = read_answer(typed)?;
    let class =
        |claim: &Claim| (claim.number.clone(), claim.modulus.clone().unwrap_or_else(|| all.n.clone()));
    let marking = Marking::of(
        all,
        &claims.iter().map(class).collect::<Vec<_>>(),
        limits::WRONG_RESIDUES,
        &|prime, x| marker.failing_level(prime, x),
    );
    let tangled = || {
        Fault::new(Span::whole(typed), "These classes overlap in too many ways to be counted. Give fewer.")
    };
    Ok((claims, marking.ok_or_else(tangled)?))
}

/// The verdict first, then how the answer was read, and then each fault.
fn report(marker: &dyn Marker, typed: &str, is_hidden: bool) -> (bool, Vec<Text>) {
    let (claims, marking) = match mark(marker, typed) {
        Ok(marked) => marked,
        Err(fault) => return (false, vec![unreadable(&fault, typed)]),
    };
    let all = marker.set();
    if let Some(objection) = marking.is_right().then(|| too_narrow(&claims, &all.n)).flatten() {
        return (false, vec![objection]);
    }
    let mut lines = vec![Text::join([summary(&marking, all)].into_iter().chain(reading(&claims, all)), " ")];
    lines.extend(marking.wrong.iter().take(DIAGNOSED).map(|wrong| marker.diagnosis(wrong)));
    lines.extend(marking.example.as_ref().map(|missing| marker.dropped(missing, &marking, is_hidden)));
    (marking.is_right(), lines)
}

/// A class modulo a proper multiple of n has the right residue, but only some of the integers that have it.
fn too_narrow(claims: &[Claim], n: &BigInt) -> Option<Text> {
    let is_given = |x: &BigInt| {
        claims.iter().any(|claim| (x - &claim.number).is_multiple_of(claim.modulus.as_ref().unwrap_or(n)))
    };
    let (number, q) = claims.iter().find_map(|Claim { number, modulus }| {
        modulus
            .as_ref()
            .filter(|q| *q != n && q.is_multiple_of(n) && !is_given(&(number + n)))
            .map(|q| (number, q))
    })?;
    Some(text!(
        "*Not right:* the modulus #q is too large. Your answer leaves out #x, which is #number mod #n, and a solution.",
        q,
        n,
        x = number + n,
        number = number.mod_floor(n)
    ))
}

/// A practice question whose answer is all the solutions.
pub fn question(prompt: Text, marker: &dyn Marker, view: &View) -> Question {
    let verdict = |typed: String| {
        let (is_right, mut lines) = report(marker, &typed, true);
        // The verdict and one fault. The steps will find the others.
        lines.truncate(2);
        if is_right { Ok(Text::join(lines, " ")) } else { Err(Text::join(lines, " ")) }
    };
    Question::judged(prompt, view.read(&GUESS, Some).map(verdict))
}

pub fn last_question(marker: &dyn Marker, view: &View) -> Question {
    all_solutions(["Last, how", "Last, what"], marker, view)
}

/// The same for a student who gives no steps.
pub fn only_question(marker: &dyn Marker, view: &View) -> Option<Question> {
    Some(all_solutions(["How", "What"], marker, view))
}

fn all_solutions([how, what]: [&str; 2], marker: &dyn Marker, view: &View) -> Question {
    let SolutionSet { n, count, class_count, .. } = marker.set();
    if *class_count > LONGEST_ANSWER.into() {
        let hint = text!("Count the roots for each prime power, and multiply.");
        return Question::number(text!("#how many solutions are there mod #n?", how, n), count, hint);
    }
    question(text!("#what are all the solutions mod #n? List them, or say “none”.", what, n), marker, view)
}

fn summary(marking: &Marking, all: &SolutionSet) -> Text {
    let Marking { wrong, has_more_wrong, missing, given, .. } = marking;
    let lacking = text!(
        if missing.is_one() { "#count is missing" } else { "#count are missing" },
        count = counted(missing, "solution")
    );
    let faulty = text!(
        match wrong.len() {
            1 => "#named is not a solution",
            _ if *has_more_wrong => "#named and more are not solutions",
            _ => "#named are not solutions",
        },
        named = match wrong.len() {
            // “1,3” would look like a decimal.
            2 if !has_more_wrong => text!("#a and #b", a = wrong[0].x, b = wrong[1].x),
            _ => text!("#all", all = sample(wrong, NAMED, |wrong| number(&wrong.x))),
        }
    );
    text!(
        match (wrong.is_empty(), missing.is_zero()) {
            (true, true) if all.count.is_zero() => "*Right.* There is no solution.",
            (true, true) => "*Right.* That is every solution.",
            (true, false) if given.is_empty() => "*Not right.* There are solutions.",
            (true, false) => "*Right so far,* but #lacking.",
            (false, true) => "*Not right:* #faulty.",
            (false, false) => "*Not right:* #faulty, and #lacking.",
        },
        lacking,
        faulty
    )
}

/// Says how a number outside 0..n, or a class with another modulus, was understood.
fn reading(claims: &[Claim], all: &SolutionSet) -> Option<Text> {
    let n = &all.n;
    let remark = |Claim { number, modulus }: &Claim| match modulus {
        Some(q) if !n.is_multiple_of(q) && !q.is_multiple_of(n) => Some(text!(
            "#class as #read, since #q does not divide #n",
            class = class('x', number, self::number(q)),
            read = class('x', &number.mod_floor(&q.gcd(n)), self::number(&q.gcd(n))),
            q,
            n
        )),
        Some(q) if q < n => None,
        _ => {
            (number.mod_floor(n) != *number).then(|| text!("#number as #x", number, x = number.mod_floor(n)))
        }
    };
    let mut remarks: Vec<Text> = claims.iter().filter_map(remark).take(DIAGNOSED + 1).collect();
    if remarks.len() > DIAGNOSED {
        remarks[DIAGNOSED] = text!("so on");
    }
    (!remarks.is_empty()).then(|| text!("Mod #n we read #remarks.", n, remarks = Text::list(remarks, "and")))
}

/// The first level that fails, and the likely slip.
fn diagnosis(Wrong { x, prime, level }: &Wrong, all: &Solutions) -> Text {
    let local = &all.locals[*prime];
    let q = modulus_among(all, *prime, *level);
    let base = &local.base;
    let y = local.base.reduce(x, *level);
    let value = Value::of(&local.f.poly, &y, base, *level);
    let rest = base.reduce(&value.number, *level);
    let remainder =
        if rest == value.number { Formula::default() } else { formula!("≡ #rest (mod #q)", rest, q) };
    let terms = terms!(x, y, q, value_is = value.factored(0), remainder);
    let failure = text!(
        match y == *x {
            true => "$f(#x) #value_is #remainder$, which is not $0$ mod #q.",
            false => "#x is #y mod #q, and $f(#y) #value_is #remainder$.",
        },
        ..terms
    );
    let has_its_own_root = |other: &Local| other.holds(x) && *x < *other.base.power(other.k);
    let slip = if all.locals.iter().all(|local| local.holds(&-x)) {
        Some(text!("Check the sign: $−#x$ is a solution.", x))
    } else {
        let other = all.locals.iter().position(has_its_own_root).filter(|_| !all.count.is_zero());
        other
            .zip(DistinctPrimes::of(all))
            .map(|(other, primes)| primes.not_yet_joined(modulus_among(all, other, all.locals[other].k)))
    };
    let cause = match level {
        1 => slip.is_none().then(|| {
            text!(
                if local.discs_at(1).is_empty() {
                    "There is no root mod #q at all."
                } else {
                    "Look again at the roots mod #q."
                },
                ..terms
            )
        }),
        _ => Some(bad_lift(&y, all, *prime, level - 1)),
    };
    Text::join([failure].into_iter().chain(cause).chain(slip), " ")
}

/// y is a root mod p^m, and is none mod p^(m+1).
fn bad_lift(y: &BigInt, all: &Solutions, prime: usize, m: usize) -> Text {
    let local = &all.locals[prime];
    let base = &local.base;
    let given = local.base.shift_down(y, m);
    let lift = Lift::of(local, &base.reduce(y, m), m);
    let terms =
        terms!(x = lift.x, here = modulus_among(all, prime, m), next = modulus_among(all, prime, m + 1));
    let Case::Simple(t) = &lift.case else {
        return text!("The root #x mod #here is singular, and it dies: it has no lift mod #next.", ..terms);
    };
    let is = |slip: BigInt| base.reduce(&slip, 1) == given;
    text!(
        "#which needs $t = #t$, not #given.#slip",
        which = text!(
            if m == 1 { "The first lift" } else { "The lift of #x from mod #here to mod #next" },
            ..terms
        ),
        t,
        given,
        slip = text!(
            match () {
                () if given.is_zero() => " With $t = 0$, #x is a root only mod #here.",
                () if is(-t) => " Check the sign of $t$.",
                () if is(-&lift.constant) => " Was the division by $f′(#x)$ left out?",
                () => "",
            },
            ..terms
        )
    )
}

/// The first prime at which a missing solution parts from all that were given, and the last level that it shares.
fn parting(missing: &BigInt, marking: &Marking, all: &Solutions) -> Option<(usize, usize)> {
    let parting = |(prime, local): (usize, &Local)| {
        let shared = |class: &Class| {
            let Disc { centre, depth } = class.disc(local);
            let agreed = local.base.valuation(&(missing - centre), depth);
            if agreed == depth { local.k } else { agreed }
        };
        let deepest = marking.given.iter().map(shared).max().unwrap_or(0);
        (deepest < local.k).then_some((prime, deepest))
    };
    all.locals.iter().enumerate().find_map(parting)
}

/// Each number that is wrong or missing, after its prime and the last level that is right. It has neither if only
/// the joining is at fault.
pub fn slips(all: &Solutions, typed: &str) -> Vec<(Option<(usize, usize)>, BigInt)> {
    let Ok((_, marking)) = mark(all, typed) else { return Vec::new() };
    let wrong = marking.wrong.iter().map(|wrong| (Some((wrong.prime, wrong.level - 1)), wrong.x.clone()));
    let missing = marking.example.iter().map(|missing| (parting(missing, &marking, all), missing.clone()));
    wrong.chain(missing).collect()
}

/// Names the branch, or the combination, that a missing solution belongs to. While the answer is hidden, a lift is
/// left for the student to find.
fn dropped(missing: &BigInt, marking: &Marking, all: &Solutions, is_hidden: bool) -> Text {
    let Some((prime, m)) = parting(missing, marking, all) else {
        let choice: Vec<Disc> =
            all.locals.iter().map(|local| Disc::around(missing, local.k, &local.base)).collect();
        return text!(
            "A combination was dropped: #premises. Every root for one prime goes with every root for the \
             others.",
            premises = premises(all, &choice)
        );
    };
    let local = &all.locals[prime];
    let base = &all.locals[prime].base;
    let (x, y) = (base.reduce(missing, m), base.reduce(missing, m + 1));
    let splits = m > 0 && Lift::of(local, &x, m).case == Case::Splits;
    text!(
        match m {
            0 => "A branch was dropped: nothing that you gave is #y mod #next, which is a root there.",
            _ if splits && is_hidden =>
                "A branch was dropped: the root #x mod #here has more lifts than you followed. Which $t$ \
                 make $#x + #here t$ a root mod #next?",
            _ if splits =>
                "A branch was dropped: every $#x + #here t$ is a root mod #next, and nothing that you gave \
                 follows the lift #y.",
            _ => "A solution is still missing on the branch of the root #x mod #here.",
        },
        x,
        y,
        here = modulus_among(all, prime, m),
        next = modulus_among(all, prime, m + 1)
    )
}
