//! One row of the Hensel table, one digit at a time.

use super::values::{NodeTerms, NodeValues, Value, solving};
use crate::document::{Formula, Term, Text, terms, text};
use crate::explain::shared::notation::{ascending, compact, modulus, number, operand, times};
use crate::explain::theorems::{LinearTaylor, QuadraticTaylor};
use crate::math::congruence::{Digits, Local, Node, Step};
use num_bigint::BigInt;
use num_traits::Zero;

/// The terms of a node, with the congruence for t: its left side, and the coefficients c and g in that.
pub struct StepTerms {
    node: NodeTerms,
    pub left: Formula,
    c: Formula,
    g: Formula,
}

impl std::ops::Deref for StepTerms {
    type Target = NodeTerms;

    fn deref(&self) -> &NodeTerms {
        &self.node
    }
}

pub struct DigitStep<'a> {
    local: &'a Local,
    from: &'a Node,
    step: Step,
    values: NodeValues<'a>,
}

impl<'a> DigitStep<'a> {
    pub fn from(local: &'a Local, from: &'a Node) -> Self {
        Self { local, from, step: Step::from(local, from), values: NodeValues::at(local, from, from.m + 1) }
    }

    /// The left side of the congruence for t.
    pub fn in_t(&self) -> Formula {
        let Step { constant, linear, quadratic, .. } = &self.step;
        ascending(&[constant, linear].into_iter().chain(quadratic).collect::<Vec<_>>(), 't', compact)
    }

    fn digit(&self, to: &Node) -> BigInt {
        self.local.base.shift_down(&to.x, self.from.b)
    }

    pub fn terms(&self) -> StepTerms {
        let node = self.values.terms(self.from, self.from.m + 1);
        StepTerms { node, left: self.in_t(), c: number(&self.step.constant), g: number(&self.step.linear) }
    }

    /// x, f(x), f′(x), the congruence, t, the sum and the next x. `to` is `None` where the lift fails.
    pub fn cells(&self, to: Option<&Node>, current: bool) -> Vec<Text> {
        let known = [compact(&self.from.x), self.values.f.alone(compact), self.values.slope.alone(compact)];
        let mut cells: Vec<Text> = known.iter().map(Term::to_text).collect();
        cells.push(text!("$#left ≡ 0$", left = self.in_t()));
        let Some(to) = to else { return [cells, vec![text!("no solution")]].concat() };
        let mark = |digit: Formula| if current && to.b > self.from.b { digit.marked() } else { digit };
        let t = mark(compact(&self.digit(to)));
        let terms = terms!(t, x = compact(&self.from.x), stride = modulus(&self.local.base, self.from.b));
        let other = |digits: &[BigInt]| digits.iter().find(|t| **t != self.digit(to)).map(compact);
        cells.push(match &self.step.digits {
            Digits::All if to.b == self.from.b => text!("any"),
            Digits::All => text!("#t (any)", ..terms),
            Digits::Only(digits) => {
                other(digits).map_or_else(|| t.to_text(), |other| text!("#t (or #other)", t, other))
            }
        });
        let sum = text!(if to.b == self.from.b { "same class" } else { "$#x + #t · #stride$" }, ..terms);
        cells.extend([sum, compact(&to.x).to_text()]);
        cells
    }

    pub fn working(&self, to: Option<&Node>) -> Vec<Text> {
        let terms = self.terms();
        let mut lines = vec![
            text!(
                "We know that $x = #x$ is a root mod #here, since $f(#x) #value_is$. Also $f′(#x) \
                 #slope_is$.",
                ..terms
            ),
            self.form_of_lift(&terms),
        ];
        lines.extend(self.taylor(&terms));
        lines.extend([self.divided(&terms), self.solved(&terms)]);
        lines.extend(to.map(|to| self.conclusion(&terms, to)));
        lines
    }

    fn form_of_lift(&self, terms: &StepTerms) -> Text {
        let Node { b, m, l, .. } = *self.from;
        text!(
            match l {
                _ if b == m =>
                    "Any root mod #next above it has the form $#x + #stride t$, with a digit $0 ≤ t < #p$.",
                Some(_) =>
                    "Here #p divides $f′(#x)$ exactly #often, so $l = #tau$ and $m = #m ≥ 2l + 1$. So every \
                     $x ≡ \
                     #x (mod #stride)$ is a root mod #here, and the new digit goes at $#p^{m − l} = \
                     #stride$: we try $#x + #stride t$.",
                None =>
                    "Every $x ≡ #x (mod #stride)$ is a root mod #here. We try them all at once, as $#x + \
                     #stride t$.",
            },
            tau = m - b,
            often = times(m - b),
            ..terms
        )
    }

    fn half_curvature(&self) -> Value<'a> {
        let half = self.local.f.slope.derivative_over(2);
        Value::of(&half, &self.from.x, &self.local.base, 1)
    }

    fn taylor(&self, terms: &StepTerms) -> Option<Text> {
        let base = &self.local.base;
        let Node { b, m, .. } = *self.from;
        let NodeTerms { x, value, slope, next, .. } = &terms.node;
        if let Some(taylor) = LinearTaylor::of(base, b, m + 1) {
            return Some(taylor.expansion(x, [value, slope], next));
        }
        let half = operand(&self.half_curvature().number);
        Some(QuadraticTaylor::of(base, b, m + 1)?.expansion(x, [value, slope, &half], next))
    }

    fn divided(&self, terms: &StepTerms) -> Text {
        let Node { b, m, .. } = *self.from;
        let (constant, linear) = (self.values.f.cofactor(m), self.values.slope.cofactor(m - b));
        let square = self.step.quadratic.as_ref().map(|_| self.half_curvature().number);
        let reduced =
            (&constant, &linear, &square) == (&self.step.constant, &self.step.linear, &self.step.quadratic);
        let coefficients: Vec<&BigInt> = [&constant, &linear].into_iter().chain(&square).collect();
        text!(
            match reduced {
                true => "This must be $0$ mod #next. Dividing by #here leaves $#left ≡ 0 (mod #p)$.",
                false =>
                    "This must be $0$ mod #next. Dividing by #here leaves $#unreduced ≡ \
                     0$, that is, $#left ≡ 0 (mod #p)$.",
            },
            unreduced = ascending(&coefficients, 't', number),
            ..terms
        )
    }

    fn solved(&self, terms: &StepTerms) -> Text {
        let quadratic = self.step.quadratic.as_ref().is_some_and(|c| !c.is_zero());
        let digits = match &self.step.digits {
            Digits::All => return text!("Every coefficient is $0$ mod #p, so every $t$ works.", ..terms),
            Digits::Only(digits) => digits,
        };
        let terms = terms!(digits = Text::list(digits.iter().map(|t| text!("$t ≡ #t$", t)), "and"), ..terms);
        match digits.len() {
            0 if quadratic => text!(
                "This quadratic has no root mod #p. The lift fails: no root mod #next lies above #x.",
                ..terms
            ),
            0 => text!(
                "Whatever $t$ is, this says $#c ≡ 0 (mod #p)$, which is false. The lift fails: no root mod \
                 #next lies above #x.",
                ..terms
            ),
            1 if quadratic => text!("This quadratic has one root mod #p: #digits.", ..terms),
            2 => text!("This quadratic has two roots mod #p: #digits.", ..terms),
            _ => {
                let Step { constant, linear, .. } = &self.step;
                solving('t', [constant, linear], &self.local.base.inverse(linear, 1), &digits[0], &terms.p)
            }
        }
    }

    fn conclusion(&self, terms: &StepTerms, to: &Node) -> Text {
        let check = Value::of(&self.local.f.poly, &to.x, &self.local.base, to.m + 1).factored(to.m);
        text!(
            match to.b == self.from.b {
                true =>
                    "So the whole class $x ≡ #x (mod #stride)$ consists of roots mod #next. Check: $f(#y) \
                     #check$.",
                false => "Taking $t = #t$ gives $x = #x + #t · #stride = #y$. Check: $f(#y) #check$.",
            },
            t = number(&self.digit(to)).marked(),
            y = to.x,
            check,
            ..terms
        )
    }

    /// Why the node has the children that it has.
    pub fn children(&self, plain: bool) -> Text {
        let terms = self.terms();
        let even = self.step.quadratic.is_some();
        let reason = text!(
            match (&self.step.digits, even) {
                (_, true) => {
                    "As $m$ is even, a child is $#x + #stride t$ for a digit $t$ with $#left ≡ 0 (mod #p)$."
                }
                (Digits::Only(digits), _) if digits.len() == 1 => {
                    "A child is $#x + #stride t$ for a digit $t$ with $#left ≡ 0 (mod #p)$."
                }
                _ if plain =>
                    "As #p divides $f′(#x)$, all of $#x + #stride t$ have the same value mod #next.",
                _ => "As $m$ is odd, $f$ has one value mod #next on the whole set.",
            },
            ..terms
        );
        let outcome = match &self.step.digits {
            Digits::All if even => text!("Every $t$ works, so it has #p children.", ..terms),
            Digits::All if plain => text!("That value is $0$, so it has #p children.", ..terms),
            Digits::All => text!("That value is $0$, so the set is its own only child.", ..terms),
            Digits::Only(digits) => match &digits[..] {
                [] if even => text!("No $t$ works, so it has no child: the branch dies.", ..terms),
                [] => text!(
                    "That value is $#c · #here$, not $0$, so it has no child: the branch dies.",
                    ..terms
                ),
                [t] if even => text!("Only $t = #t$ works, so it has one child.", t),
                [t] => text!(
                    "As #p does not divide #g, exactly one digit works, $t = #t$, so it has one child.",
                    t,
                    ..terms
                ),
                [first, second, ..] => {
                    text!("Both $t = #first$ and $t = #second$ work, so it has two children.", first, second)
                }
            },
        };
        Text::join([reason, outcome], " ")
    }
}
