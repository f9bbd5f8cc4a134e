//! One row of the Hensel table by Newton's method (McAndrew's Theorem 2).

use super::values::{NodeValues, Value, solving};
use crate::document::{Term, Text, terms, text};
use crate::explain::shared::notation::{ascending, compact, number, power};
use crate::math::congruence::{Jump, Local};

pub struct NewtonStep<'a> {
    local: &'a Local,
    jump: Jump,
    values: NodeValues<'a>,
}

impl<'a> NewtonStep<'a> {
    pub fn new(local: &'a Local, jump: Jump) -> Self {
        Self { local, values: NodeValues::at(local, &jump.from, jump.to.m), jump }
    }

    /// x, f(x), f′(x), the congruence, u and the next x.
    pub fn cells(&self, current: bool) -> Vec<Text> {
        let Jump { from, to, u, .. } = &self.jump;
        let [value, slope] =
            [&self.values.f, &self.values.slope].map(|it| self.local.base.reduce(&it.number, to.m));
        let u = if current { compact(u).marked() } else { compact(u) };
        let terms = terms!(x = compact(&from.x), u, left = ascending(&[&value, &slope], 'u', compact));
        vec![
            text!("#x", ..terms),
            self.values.f.alone(compact).to_text(),
            self.values.slope.alone(compact).to_text(),
            text!("$#left ≡ 0$", ..terms),
            text!("#u", ..terms),
            compact(&to.x).to_text(),
        ]
    }

    pub fn working(&self) -> Vec<Text> {
        let base = &self.local.base;
        let Jump { from, to, inverse, u } = &self.jump;
        let l = to.m - to.b;
        let [value, slope] = [&self.values.f, &self.values.slope];
        let [c, g] = [value.cofactor(from.m), slope.cofactor(l)];
        let gained = power(base, to.m - from.m);
        let terms = terms!(
            l,
            u,
            y = to.x,
            reach = 2 * from.m - 2 * l,
            unique = power(base, to.b),
            gained,
            undivided = ascending(&[&value.number, &slope.number], 'u', number),
            divided = ascending(&[&c, &g], 'v', number),
            solved = solving('v', [&c, &g], inverse, &base.shift_down(u, from.m - l), &gained),
            place = power(base, from.m - l),
            check = Value::of(&self.local.f.poly, &to.x, base, to.m + 1).factored(to.m),
            ..self.values.terms(from, to.m)
        );
        let short = if to.m < 2 * from.m - 2 * l {
            text!(" We need only level #m.", m = to.m)
        } else {
            Text::default()
        };
        vec![
            text!(
                "We know that $x = #x$ is a root mod #here, since $f(#x) #value_is$. Also $f′(#x) \
                 #slope_is$, \
                 so $l = #l$.",
                ..terms
            ),
            text!(
                "As $m = #m ≥ 2l + 1$, one step of Newton’s method reaches level $2m − 2l = #reach$.#short",
                short,
                ..terms
            ),
            text!("Solve $f(x) + u f′(x) ≡ 0$, that is, $#undivided ≡ 0 (mod #next)$.", ..terms),
            text!("Put $u = #place · v$ and divide by #here: $#divided ≡ 0 (mod #gained)$. #solved", ..terms),
            text!(
                "So $u = \\mark{#u}$, which is unique mod #unique, and $x + u = #y$. Check: $f(#y) #check$.",
                ..terms
            ),
        ]
    }
}
