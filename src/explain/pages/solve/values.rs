//! f(x) and f′(x) at a node: exact while they are of a readable size, and otherwise as residues.

use crate::document::{Formula, Text, formula, terms, text};
use crate::explain::shared::notation::{modulus, number, operand, power, prime};
use crate::limits;
use crate::math::arith::Base;
use crate::math::congruence::{Local, Node};
use crate::math::poly::AnyPoly;
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::rc::Rc;

pub struct Value<'a> {
    pub number: BigInt,
    /// The power of p modulo which it is known, if it is not exact.
    pub precision: Option<usize>,
    base: &'a Base,
}

impl<'a> Value<'a> {
    pub fn of(f: &Rc<dyn AnyPoly>, x: &BigInt, base: &'a Base, precision: usize) -> Self {
        if let Some(number) = f.exact_value(x, limits::EXACT_VALUE_BITS) {
            return Self { number, precision: None, base };
        }
        Self {
            number: base.reduce(&f.value_mod(x, base, precision), precision),
            precision: Some(precision),
            base,
        }
    }

    /// For a table's cell.
    pub fn alone(&self, write: fn(&BigInt) -> Formula) -> Formula {
        if self.precision.is_none() {
            write(&self.number)
        } else {
            formula!("≡ #n", n = write(&self.number))
        }
    }

    /// "= 14 = 2·7" or "≡ 14 = 2·7 (mod 7³)", where p^order divides it.
    pub fn factored(&self, order: usize) -> Formula {
        let terms = terms!(n = self.number, rest = self.cofactor(order), q = power(self.base, order));
        self.stated_as(formula!(
            match order {
                _ if order == 0 || self.number.is_zero() || self.number == *self.base.p() => "#n",
                _ if self.cofactor(order).is_one() => "#n = #q",
                _ => "#n = #rest · #q",
            },
            ..terms
        ))
    }

    fn stated_as(&self, value: Formula) -> Formula {
        match self.precision {
            None => formula!("= #value", value),
            Some(k) => formula!("≡ #value (mod #q)", value, q = power(self.base, k)),
        }
    }

    pub fn cofactor(&self, order: usize) -> BigInt {
        self.base.shift_down(&self.number, order)
    }

    /// `None` where the value is zero as far as it is known.
    pub fn order(&self) -> Option<usize> {
        (!self.number.is_zero()).then(|| self.base.valuation(&self.number, usize::MAX))
    }
}

/// How c + g·t ≡ 0 (mod q) is solved, where g has an inverse.
pub fn solving(letter: char, [c, g]: [&BigInt; 2], inverse: &BigInt, solution: &BigInt, q: &Formula) -> Text {
    text!(
        match (c.is_zero(), g.is_one()) {
            (true, _) => "The only solution is $#letter ≡ 0 (mod #q)$.",
            (_, true) => "So $#letter ≡ −#c ≡ #solution (mod #q)$.",
            _ => "The inverse of #g mod #q is #inverse, so $#letter ≡ −#c · #inverse ≡ #solution (mod #q)$.",
        },
        letter,
        c = operand(c),
        g,
        inverse,
        solution,
        q
    )
}

pub struct NodeValues<'a> {
    pub f: Value<'a>,
    pub slope: Value<'a>,
}

impl<'a> NodeValues<'a> {
    /// Known well enough for a step to level `target`.
    pub fn at(local: &'a Local, node: &Node, target: usize) -> Self {
        let value = |f| Value::of(f, &node.x, &local.base, target);
        Self { f: value(&local.f.poly), slope: value(&local.f.slope) }
    }

    pub fn terms(&self, node: &Node, target: usize) -> NodeTerms {
        let base = self.f.base;
        NodeTerms {
            p: prime(base),
            x: number(&node.x),
            m: node.m,
            here: power(base, node.m),
            next: power(base, target),
            stride: modulus(base, node.b),
            value: operand(&self.f.number),
            slope: operand(&self.slope.number),
            value_is: self.f.factored(node.m),
            slope_is: self.slope.factored(node.l.unwrap_or(0)),
        }
    }
}

/// What the sentences about a node have in common.
pub struct NodeTerms {
    pub p: Formula,
    pub x: Formula,
    pub m: usize,
    /// The modulus of its level, that of the step's target, and p^b.
    pub here: Formula,
    pub next: Formula,
    pub stride: Formula,
    /// f(x) and f′(x), as operands and as statements such as "= 14 = 2·7".
    pub value: Formula,
    pub slope: Formula,
    pub value_is: Formula,
    pub slope_is: Formula,
}
