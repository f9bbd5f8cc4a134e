//! What a student is asked before each row of the Hensel table.

use super::chosen_path::ChosenPath;
use super::digit_step::{DigitStep, StepTerms};
use super::tree_figure::label;
use super::values::NodeValues;
use crate::document::{Formula, formula, terms, text};
use crate::explain::shared::notation::{modulus, polynomial, power, prime};
use crate::explain::shared::question::Question;
use crate::explain::theorems::SingularRoot;
use crate::math::congruence::{Digits, Local, Node, Step};
use num_bigint::BigInt;
use num_traits::Zero;

const TYPED_ROOTS: usize = 31;

pub fn before_row(chosen: &ChosenPath, row: usize) -> Vec<Question> {
    let local = chosen.local;
    let path = &chosen.path;
    let here = chosen.levels.start_of(row);
    let from = path.at(here);
    if let Some(jump) = chosen.levels.is_jump(row).then(|| chosen.jump_from(here)).flatten() {
        let terms = NodeValues::at(local, &jump.from, row).terms(&jump.from, row);
        let prompt = text!("From $x = #x$, which $u$ solves $f(x) + u f′(x) ≡ 0 (mod #next)$?", ..terms);
        let hint = text!("Here $f(#x) #value_is$ and $f′(#x) #slope_is$.", ..terms);
        let u = Question::residue(prompt, &jump.u, &local.base.power(jump.to.b), hint);
        return vec![u.sign_slip(), next_x(&jump.from, &jump.to, local)];
    }
    let mut questions = Vec::new();
    if here == 0 {
        questions.extend(roots_mod_p(local));
    } else {
        let step = Step::from(local, &from);
        let terms = DigitStep::from(local, &from).terms();
        questions.push(children(chosen, &from, &step, &terms));
        questions.extend(digits(local, &from, &step, &terms));
    }
    questions.extend(
        (here > 0 && row <= path.end.m && from.is_type_a()).then(|| next_x(&from, &path.at(row), local)),
    );
    // Type A is inherited, so only a child of type B is worth asking about.
    questions.extend((row <= path.end.m && !from.is_type_a()).then(|| kind(local, &path.at(row))));
    questions
}

/// `None` where they are too many to type.
pub fn roots_mod_p(local: &Local) -> Option<Question> {
    let roots = local.roots_at(1, TYPED_ROOTS)?;
    let terms = terms!(f = polynomial(&*local.f.poly, 'x'), p = prime(&local.base));
    let prompt = text!("What are the roots of $#f$ mod #p? List them, or say “none”.", ..terms);
    let hint = text!("Work out $f(0), f(1), …$ mod #p, and keep each $x$ that gives $0$.", ..terms);
    Some(Question::residues(prompt, &roots, local.base.p(), hint))
}

fn next_x(from: &Node, to: &Node, local: &Local) -> Question {
    let base = &local.base;
    let prompt = text!("So what is the next $x$, mod #q?", q = modulus(base, to.b));
    let hint = text!("Add what you have just found, in its place, to $x = #x$.", x = from.x);
    Question::residue(prompt, &to.x, &base.power(to.b), hint)
}

fn children(chosen: &ChosenPath, from: &Node, step: &Step, terms: &StepTerms) -> Question {
    let count = chosen.path.tree.children(from).count();
    let p = chosen.base().p();
    let question = Question::number(
        text!("How many children has #name, mod #next?", name = label(from, chosen.is_plain()), ..terms),
        &count,
        text!("Count the digits $t$ with $#left ≡ 0 (mod #p)$.", ..terms),
    );
    let slope = chosen.local.slope.value_mod(&from.x, chosen.base(), 1);
    let singular = SingularRoot::of(&slope, chosen.base()).filter(|_| step.linear.is_zero());
    match &step.digits {
        Digits::All if count != *p => {
            question.slip(p, text!("Every $t$ works, but the numbers that they give form one solution-set."))
        }
        Digits::Only(digits) if digits.len() == 2 => question
            .slip(&1.into(), text!("A branch is missing: $#left ≡ 0 (mod #p)$ is a quadratic.", ..terms)),
        _ => match singular {
            Some(root) => {
                let warning = root.warning(formula!("f′(#x) #slope_is", ..terms));
                question.slip(&1.into(), text!("#warning Look at $#left ≡ 0 (mod #p)$.", warning, ..terms))
            }
            None => question,
        },
    }
}

fn digits(local: &Local, from: &Node, step: &Step, terms: &StepTerms) -> Option<Question> {
    let (base, Digits::Only(digits)) = (&local.base, &step.digits) else { return None };
    let t = digits.first()?;
    let hint = text!("Solve $#left ≡ 0 (mod #p)$.", ..terms);
    let question = Question::residues(
        text!("For which digits $t$ is $#x + #stride t$ a root mod #next?", ..terms),
        digits,
        base.p(),
        hint,
    );
    Some(with_slips_in_t(question, local, from, &terms.left, t, &step.constant))
}

/// The usual wrong answers for the digit t of x + t·p^b, where `left` is the left side of its congruence.
pub fn with_slips_in_t(
    question: Question,
    local: &Local,
    from: &Node,
    left: &Formula,
    t: &BigInt,
    constant: &BigInt,
) -> Question {
    let base = local.base.clone();
    let values = NodeValues::at(local, from, from.m + 1);
    let terms = terms!(left, ..values.terms(from, from.m + 1));
    let undivided = base.reduce(&values.f.number, from.m + 1);
    let question = question
        .slip(
            &-t,
            text!(
                "Check the sign: the congruence is $#left ≡ 0$, so the constant changes sign as it crosses \
                 over.",
                ..terms
            ),
        )
        .slip(
            &-constant,
            text!(
                "The congruence for $t$ is $#left ≡ 0 (mod #p)$. You have left \
                 out the division by the coefficient of $t$.",
                ..terms
            ),
        )
        .slip(
            &undivided,
            text!(
                "That is the wrong modulus: first divide $f(#x) #value_is$ by #here, and only then reduce \
                 mod #p.",
                ..terms
            ),
        );
    let Node { x, b, .. } = from.clone();
    let right = t.clone();
    question.objecting(move |typed| {
        let is_a_lift = typed >= base.p() && *typed < *base.power(b + 1) && base.reduce(typed, b) == x;
        let digit = base.shift_down(typed, b);
        (is_a_lift && *typed != undivided).then(|| {
            text!(
                match digit == right {
                    true =>
                        "That is the next $x$, since $#typed = #x + #stride · #digit$. The question is for \
                         the digit $t$, below #p.",
                    false =>
                        "#typed would be #reduced mod #p, but it looks like a next $x$, since $#typed = #x + \
                         #stride · #digit$. As an $x$ it is wrong: $t = #digit$ does not work. The question \
                         is for the digit $t$, below #p.",
                },
                typed,
                x,
                digit,
                reduced = base.reduce(typed, 1),
                stride = modulus(&base, b),
                p = prime(&base)
            )
        })
    })
}

fn kind(local: &Local, node: &Node) -> Question {
    let slope = NodeValues::at(local, node, node.m + 1).slope.factored(0);
    let terms = terms!(x = node.x, m = node.m, slope, p = prime(&local.base), q = power(&local.base, node.m));
    let hint = text!(
        "Count how often #p divides $f′(#x) #slope$. That is $l$, and type A needs $#m ≥ 2l + 1$.",
        ..terms
    );
    Question::choice(
        text!("We follow the root #x mod #q. Is it of type A or B?", ..terms),
        ["Type A", "Type B"],
        usize::from(!node.is_type_a()),
        hint,
    )
}
