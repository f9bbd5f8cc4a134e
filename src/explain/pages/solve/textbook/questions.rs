//! What a student is asked before each line of the whole solution.

use super::lift_row::{LiftRow, LiftTerms};
use crate::document::{Text, formula, terms, text};
use crate::explain::pages::solve::check;
use crate::explain::pages::solve::composite::{WRITTEN_PRIMES, gauss, modulus_among, premises};
use crate::explain::pages::solve::mod_p;
use crate::explain::pages::solve::questions::with_slips_in_t;

use crate::explain::theorems::SingularRoot;
use crate::explain::{Question, View};
use crate::math::congruence::{Case, LikeRoots, Line, Local, Part, Solutions, Walk};
use num_bigint::BigInt;
use num_traits::One;

/// Nobody is asked to type a longer list.
const LONGEST_LIST: usize = 12;

pub fn before(line: &Line, walk: &Walk, view: &View) -> Vec<Question> {
    let all = walk.all;
    match *line {
        Line::Plan => Vec::from_iter(prime_powers(all)),
        Line::Prime(prime, Part::RootsModP) => mod_p::questions(&all.locals[prime], view),
        Line::Prime(prime, Part::Lift { m, index }) => {
            lift(&all.locals[prime], &walk.level(prime, m)[index], m)
        }
        Line::Prime(prime, Part::Result) => vec![result(all, prime)],
        Line::Formula => vec![count(all)],
        Line::Join(ref index) => Vec::from_iter(join(walk, index)),
        Line::Conclusion if has_been_asked(all, view) => Vec::new(),
        Line::Conclusion => vec![check::last_question(all, view)],
    }
}

/// Modulo a prime, the roots mod p were all the solutions.
fn has_been_asked(all: &Solutions, view: &View) -> bool {
    matches!(&all.locals[..], [only] if only.k == 1 && !mod_p::questions(only, view).is_empty())
}

fn prime_powers(all: &Solutions) -> Option<Question> {
    let powers: Vec<BigInt> = all.locals.iter().map(|local| (*local.base.power(local.k)).clone()).collect();
    let prompt = text!("Which prime powers does #n split into? List them.", n = all.n);
    let hint = text!(
        "Factor #n, and keep all the copies of one prime together, as $8$ rather than $2, 2, 2$.",
        n = all.n
    );
    (powers.len() <= LONGEST_LIST).then(|| Question::factors(prompt, powers, hint))
}

fn lift(local: &Local, roots: &LikeRoots, m: usize) -> Vec<Question> {
    let row = LiftRow::of(local, roots, m);
    let terms = row.terms();
    let lift = &row.lift;
    let base = &local.base;
    let next = base.power(m + 1);
    let prompt = match roots.count.is_one() {
        true => text!(
            "Take the root #x mod #here. How many lifts does it have, that is, roots mod #next of the form \
             $#x + #here t$?",
            ..terms
        ),
        false => {
            text!("Take #subject. How many lifts does each have mod #next?", subject = row.subject(), ..terms)
        }
    };
    let mut questions = vec![how_many(prompt, &row, local, &terms)];
    match &lift.case {
        Case::Simple(t) => {
            // A simple root stays simple, so that is asked only once.
            questions.truncate(usize::from(m == 1));
            let prompt = text!("For which digit $t$ is $#x + #here t$ a root mod #next?", ..terms);
            let hint = text!(
                "Here $f(#x) #value_is$ and $f′(#x) #slope_is$, so solve $#left ≡ 0 (mod #p)$.",
                ..terms
            );
            let digit = Question::residue(prompt, t, base.p(), hint);
            questions.push(with_slips_in_t(digit, local, &lift.as_node(), &terms.left, t, &lift.constant));
            let prompt = text!("So what is the new root, mod #next?", ..terms);
            let root = Question::residue(
                prompt,
                &lift.nth(local, t),
                &next,
                text!("Put $t = #t$ into $#x + #here t$.", t, ..terms),
            );
            questions.push(
                root.slip(t, text!("That is the digit $t$. The root is $#x + #here t$.", ..terms)).slip(
                    &(&lift.x + t * base.p()),
                    text!("The digit is multiplied by #here here, not by #p.", ..terms),
                ),
            );
        }
        Case::Splits if roots.count.is_one() && *base.p() <= LONGEST_LIST.into() => {
            questions.push(Question::residues(
                text!("List those lifts, mod #next.", ..terms),
                &lift.first(local, LONGEST_LIST),
                &next,
                text!("They are $#x + #here t$, for every digit $0 ≤ t < #p$.", ..terms),
            ))
        }
        Case::Splits | Case::Dies => {}
    }
    questions
}

fn how_many(prompt: Text, row: &LiftRow, local: &Local, terms: &LiftTerms) -> Question {
    let hint = text!(
        "Work out $f′(#x)$. If #p does not divide it, you can solve for $t$. If it does, see whether #next \
         divides $f(#x)$.",
        ..terms
    );
    let question = Question::number(prompt, &row.lift.count(local), hint);
    let simple = || {
        text!("As $f′(#x) #slope_is$ is no multiple of #p, you can divide by it and solve for $t$.", ..terms)
    };
    let question = match SingularRoot::of(&row.lift.slope, &local.base) {
        Some(root) => {
            let warning = root.warning(formula!("f′(#x) #slope_is", ..terms));
            question.slip(
                &BigInt::one(),
                text!("#warning Does #next divide $f(#x) #value_is$?", warning, ..terms),
            )
        }
        None => question,
    };
    match row.lift.case {
        Case::Simple(_) => question.slip(&BigInt::ZERO, simple()).slip(local.base.p(), simple()).slip(
            &row.lift.nth(local, &BigInt::ZERO),
            text!("That is a lift. The question is how many there are."),
        ),
        Case::Splits => question.slip(
            &BigInt::ZERO,
            text!("A singular root need not die. Here #next divides $f(#x) #value_is$.", ..terms),
        ),
        Case::Dies => question.slip(
            local.base.p(),
            text!(
                "A singular root splits only if #next divides $f(x)$, and here $f(#x) #value_is$.",
                ..terms
            ),
        ),
    }
}

fn result(all: &Solutions, prime: usize) -> Question {
    let local = &all.locals[prime];
    let terms = terms!(q = modulus_among(all, prime, local.k));
    let hint = text!("Gather the lifts of all the rows that reach #q.", ..terms);
    match local.roots_at(local.k, LONGEST_LIST) {
        Some(roots) => {
            let prompt = text!("So what are the roots mod #q? List them, or say “none”.", ..terms);
            Question::residues(prompt, &roots, &local.base.power(local.k), hint)
        }
        None => Question::number(text!("So how many roots are there mod #q?", ..terms), &local.count, hint),
    }
}

fn count(all: &Solutions) -> Question {
    let prompt = text!("Now the primes are joined. How many solutions will there be mod #n?", n = all.n);
    let hint = text!("Each way to choose one root for each prime power gives exactly one solution.");
    let sum: BigInt = all.locals.iter().map(|local| &local.count).sum();
    Question::number(prompt, &all.count, hint)
        .slip(&sum, text!("The counts multiply: each root goes with each of the others."))
}

fn join(walk: &Walk, index: &BigInt) -> Option<Question> {
    let all = walk.all;
    let (choice, class) = walk.combination(index);
    let prompt =
        text!("Which $x$ mod #q has #premises?", q = class.modulus, premises = premises(all, &choice));
    let hint = text!(
        "Put the chosen roots into $#sum$, and reduce mod #q.",
        sum = gauss(all).formula(),
        q = class.modulus
    );
    let question = Question::residue(prompt, &class.residue, &class.modulus, hint);
    let sum: BigInt = choice.iter().map(|disc| &disc.centre).sum();
    (choice.len() <= WRITTEN_PRIMES).then(|| {
        question.slip(
            &sum,
            text!("The roots are not just added: each is first multiplied by its number in the formula."),
        )
    })
}
