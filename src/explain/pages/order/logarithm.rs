//! a^x ≡ b (mod n).

use super::{Given, Studied, search};
use crate::catalog::order::{LogMethod, METHOD};
use crate::catalog::worked::GENERATOR;
use crate::document::{Text, terms, text};
use crate::explain::shared::cycle::{self, Marks};
use crate::explain::shared::indices;
use crate::explain::shared::notation::{linear, modulus};
use crate::explain::shared::squaring::raised_to;
use crate::explain::shared::view::switch_among;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::ExprKind;
use crate::math::arith::{gcd, multiples};
use crate::math::congruence::Class;
use crate::math::residues::{self, Digit, Exponents, Indices, LocalLogarithm, Logarithm, Shared};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Unless they are asked for, indices serve for a prime up to the first, and for any modulus up to the second.
const INDEXED: [u8; 2] = [61, 27];
const LISTED_POWERS: usize = 16;
const WRITTEN_DIGITS: usize = 8;
const WRITTEN_PRIMES: usize = 8;

struct Equation<'a> {
    a: &'a BigInt,
    b: &'a BigInt,
    n: &'a BigInt,
    all: &'a Logarithm,
}

pub fn worked(studied: &Studied, a: &Given, b: &Given, all: &Logarithm, view: &View) -> Worked {
    let units = &studied.units;
    let equation = Equation { a: &a.residue, b: &b.residue, n: &units.n, all };
    let table = indices::chosen(&units.n, Some(&a.residue), view)
        .filter(|_| units.has(&a.residue) && units.has(&b.residue));
    let applies = |method: &LogMethod| match method {
        LogMethod::Indices => table.is_some(),
        LogMethod::Shanks => units.is_of_prime() && all.locals.iter().any(search::takes_steps),
        LogMethod::Pohlig => all.locals.iter().any(|local| local.mod_p.is_some() && local.primes().len() > 1),
    };
    let named = view.read(&METHOD, Some).filter(applies);
    let is_small = view.has(&GENERATOR) || units.n <= INDEXED[usize::from(!units.is_of_prime())].into();
    let method = named.or(Some(LogMethod::Indices).filter(|method| is_small && applies(method)));
    let mut findings = match (method, &table, residues::cycle(&a.residue, &units.n, LISTED_POWERS)) {
        (Some(LogMethod::Indices), Some(table), _) => equation.by_indices(table),
        (None, _, Some((powers, start))) => vec![equation.by_listing(&powers, start)],
        _ => equation.by_primes(method),
    };
    findings.push(Finding::new(equation.conclusion()).asking(equation.question()));
    let base = if matches!(a.written.kind, ExprKind::Number(_)) { a.name() } else { a.name().bracketed() };
    let statement = text!("$#base^x ≡ #b (mod #n)$", base, b = b.name(), n = studied.n());
    let mut worked = Worked::new(statement, equation.lead(), findings, equation.question());
    // Unnamed, a short cycle is listed, which is none of the methods.
    let shown = method.or_else(|| {
        let is_long = all.locals.iter().all(|local| local.order.mod_p > LISTED_POWERS.into());
        [LogMethod::Pohlig, LogMethod::Shanks].into_iter().find(|method| is_long && applies(method))
    });
    worked.switch = shown.map(|shown| switch_among(&METHOD, "Method", shown, |method| applies(&method)));
    worked.others.extend(cycle::section(&a.residue, &units.n, Marks::Sought(&b.residue)));
    worked
}

impl Equation<'_> {
    fn lead(&self) -> Text {
        let Some(Exponents { least, period }) = &self.all.found else {
            return text!("There is no solution: no power of #a is congruent to #b mod #n.", ..self);
        };
        let Some(period) = period else { return text!("The only solution is $x = #least$.", least) };
        text!(
            match least < period && self.all.shared.from == 0 {
                _ if period.is_one() => "Every exponent from #least on is a solution.",
                true =>
                    "The solutions are $x ≡ #least (mod #period)$, that is, $#least, #second, #third$ and so on.",
                false => "The solutions are $#least, #second, #third, …$, going up in steps of #period.",
            },
            least,
            period,
            second = least + period,
            third = least + period * 2u8
        )
    }

    fn conclusion(&self) -> Text {
        let check = self
            .all
            .found
            .as_ref()
            .map(|found| text!(" Check: $#a^#x ≡ #b (mod #n)$.", x = found.least, ..self));
        Text::join([self.lead()].into_iter().chain(check), "")
    }

    fn question(&self) -> Question {
        let hint = text!("Raise #a to your exponent, and see whether that gives #b mod #n.", ..self);
        let prompt = text!("What is the least exponent $x ≥ 0$ that solves it? Say “none” if none does.");
        match &self.all.found {
            Some(Exponents { least, period: Some(period) }) if self.all.shared.from == 0 => {
                let question = Question::members(prompt, std::slice::from_ref(least), period, hint);
                let (least, period) = (least.clone(), period.clone());
                question.objecting(move |x| {
                    let said =
                        text!("Not quite: #x is a solution, but not the least that is not negative.", x);
                    (*x != least && (x - &least).is_multiple_of(&period)).then_some(said)
                })
            }
            Some(Exponents { least, .. }) => Question::number(prompt, least, hint),
            None => Question::members(prompt, &[], self.n, hint),
        }
    }

    fn by_listing(&self, powers: &[BigInt], start: usize) -> Finding {
        let text = text!(
            "List the powers of #a mod #n until one comes again. That is $#a^#end ≡ #a^#start$, and from there \
             they repeat.",
            end = powers.len(),
            start,
            ..self
        );
        let prompt = text!("At which exponent does a power of #a first come again?", ..self);
        let hint = text!("Start from $#a^0 = 1$, and multiply by #a mod #n each time.", ..self);
        Finding::detailed(text, vec![search::powers(powers, self.a, self.b)]).asking(Question::number(
            prompt,
            &powers.len().into(),
            hint,
        ))
    }

    fn by_indices(&self, table: &Indices) -> Vec<Finding> {
        let Self { a, b, .. } = *self;
        let [of_a, of_b] = [a, b].map(|c| table.of(c));
        let phi = table.phi();
        let needed = if of_a.is_one() { vec![b] } else { vec![a, b] };
        let taken = text!(
            match of_a.is_one() {
                true =>
                    "Two powers of #a agree just when their exponents agree mod #phi, so $x ≡ #of_b (mod #phi)$.",
                false =>
                    "Taking indices turns the power into a product, so we need $#of_a x ≡ #of_b (mod #phi)$.",
            },
            of_a,
            of_b,
            phi,
            a
        );
        let solved = indices::linear(&of_a, &of_b, &phi, 'x').0;
        [indices::powers(table, &needed), indices::read_off(table, &needed, taken)]
            .into_iter()
            .chain(solved)
            .collect()
    }

    fn by_primes(&self, method: Option<LogMethod>) -> Vec<Finding> {
        let Logarithm { shared, locals, joined, .. } = self.all;
        let mut findings = Vec::from_iter((!shared.modulus.is_one()).then(|| self.shared(shared)));
        if !self.b.is_multiple_of(&shared.modulus) {
            return findings;
        } else if !shared.rest.has(self.b) {
            let terms = terms!(m = shared.rest.n, common = gcd(self.b, &shared.rest.n), ..self);
            findings.push(Finding::new(text!(
                "Every power of #a is coprime to #m, but $gcd(#b, #m) = #common$.",
                ..terms
            )));
        }
        let has_parts = shared.rest.primes.len() > 1 || !findings.is_empty();
        let skipped = if joined.is_none() { locals.len().saturating_sub(WRITTEN_PRIMES) } else { 0 };
        for local in locals.iter().skip(skipped).take(WRITTEN_PRIMES) {
            let mut part = search::mod_p(self.a, self.b, local, method);
            part.extend(self.lifting(local));
            if has_parts {
                part[0].head(text!("Modulo #q", q = modulus(&local.order.base, local.order.k)));
            }
            findings.extend(part);
        }
        if locals.len() > 1 && locals.iter().all(|local| local.class.is_some()) {
            let classes = locals
                .iter()
                .filter_map(|local| local.class.as_ref())
                .filter(|class| !class.modulus.is_one());
            let write = |Class { residue, modulus }: &Class| text!("#residue mod #modulus", residue, modulus);
            let list = Text::list(classes.map(write), "and");
            let mut finding = Finding::new(match joined {
                Some(class) if class.modulus.is_one() => text!("No prime sets a condition on the exponent."),
                Some(class) => {
                    text!("The exponent must be #list. Together that is #class.", list, class = write(class))
                }
                None => text!(
                    "The exponent must be #list. These disagree modulo a common factor of their moduli.",
                    list
                ),
            });
            finding.head(text!("Together"));
            findings.push(finding);
        }
        findings
    }

    fn shared(&self, Shared { modulus, from, rest }: &Shared) -> Finding {
        let terms = terms!(modulus, from, rest = rest.n, enough = raised_to(self.a, &(*from).into()), ..self);
        let start = text!(
            "The base shares a factor with #n. The powers of #a are multiples of #modulus from $#enough$ on, \
             and not before.",
            ..terms
        );
        let is_multiple = self.b.is_multiple_of(modulus);
        let text = text!(
            match is_multiple {
                true if rest.n.is_one() =>
                    "#start As #modulus divides #b, we need just that the exponent is at least #from.",
                true =>
                    "#start As #modulus divides #b, the exponent is at least #from, and it remains to solve mod #rest.",
                false =>
                    "#start As #modulus does not divide #b, only the exponents below #from need to be tried mod #n.",
            },
            start,
            ..terms
        );
        let early = (!is_multiple && *from <= LISTED_POWERS)
            .then(|| search::powers(&multiples(BigInt::one(), self.a, *from, self.n), self.a, self.b));
        Finding::detailed(text, Vec::from_iter(early))
    }

    /// From mod p to mod p^k, one digit of the exponent at a time.
    fn lifting(&self, local: &LocalLogarithm) -> Vec<Finding> {
        let (Some(last), base) = (local.digits.last(), &local.order.base) else { return Vec::new() };
        let method = text!(
            "Now lift. Suppose that the exponents $r + dt$ work modulo a power $q$ of #p. Modulo the next power, write \
             $#a^d$ as $1 + cq$ and $#a^r$ as $#b + eq$. Multiplied out, $(1 + cq)^t$ is $1 + ctq$ there. So \
             $#a^{r + dt}$ is $#b + (e + #b · ct)q$, and #p must divide $e + #b · ct$.",
            p = base.p(),
            ..self
        );
        let mut findings = vec![Finding::new(method)];
        findings.extend(local.digits.iter().take(WRITTEN_DIGITS).map(|digit| self.digit(digit, local)));
        if local.digits.len() > WRITTEN_DIGITS {
            findings.push(Finding::new(match &local.class {
                Some(Class { residue, modulus: d }) => text!(
                    "A computer goes on in the same way as far as #q, where $x ≡ #residue (mod #d)$.",
                    q = modulus(base, local.order.k),
                    residue,
                    d
                ),
                None => text!("A computer goes on in the same way, until a step fails."),
            }));
            findings.extend(local.class.is_none().then(|| self.digit(last, local)));
        }
        findings
    }

    fn digit(&self, Digit { m, class, growth, error, next }: &Digit, local: &LocalLogarithm) -> Finding {
        let base = &local.order.base;
        let p = base.p();
        let slope = growth * self.b % p;
        let terms = terms!(
            r = class.residue,
            d = class.modulus,
            q = modulus(base, *m),
            above = modulus(base, m + 1),
            condition = linear(error, &slope),
            growth,
            error,
            p,
            ..self
        );
        let start = text!(
            "Mod #above, squaring gives $#a^#d ≡ #period = 1 + #growth · #q$ and $#a^#r − #b ≡ #gap = #error · \
             #q (mod #above)$. So $c$ is #growth, and $e$ is #error.",
            period = base.shift_up(growth, *m) + 1u8,
            gap = base.shift_up(error, *m),
            ..terms
        );
        let Some(next) = next else {
            return Finding::new(text!(
                "#start Reduced mod #p, the condition is $#condition ≡ 0 (mod #p)$, and no $t$ works.",
                start,
                ..terms
            ));
        };
        if growth.is_zero() {
            return Finding::new(text!("#start Hence the same exponents still work.", start));
        }
        let t = (&next.residue - &class.residue) / &class.modulus;
        let terms = terms!(t, x = next.residue, period = next.modulus, ..terms);
        let text = text!(
            "#start Reduced mod #p, the condition is $#condition ≡ 0 (mod #p)$, so $t ≡ #t$, and $x ≡ #r + #d · \
             #t ≡ #x (mod #period)$.",
            start,
            ..terms
        );
        let prompt = text!("For which digit $t$ does the exponent $#r + #d · t$ work mod #above?", ..terms);
        Finding::new(text).asking(Question::residue(
            prompt,
            &t,
            p,
            text!("Work out $#a^#d$ and $#a^#r$ mod #above.", ..terms),
        ))
    }
}
