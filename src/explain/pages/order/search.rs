//! A logarithm mod p: by listing the powers, by baby and giant steps, or after Pohlig and Hellman.

use super::power_working;
use crate::catalog::Tool;
use crate::catalog::order::LogMethod;
use crate::document::{Block, Text, terms, text};
use crate::explain::Question;
use crate::explain::shared::notation::number;
use crate::explain::shared::units_notation::dotted;
use crate::explain::shared::working::Finding;
use crate::math::arith::{inverse, multiples, power_mod};
use crate::math::residues::LocalLogarithm;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

/// Up to this order a person lists the powers.
const LISTED_ORDER: usize = 12;
const BABY_STEPS: usize = 40;
const WRITTEN_PRIMES: usize = 6;
const LINKED_BITS: u64 = 512;

/// g^exponent ≡ h (mod p), where g has this order.
struct Search<'a> {
    g: BigInt,
    h: BigInt,
    order: &'a BigInt,
    exponent: BigInt,
    p: &'a BigInt,
}

pub fn powers(powers: &[BigInt], a: &BigInt, b: &BigInt) -> Block {
    let entry = |(k, power): (usize, &BigInt)| {
        text!(
            "$#a^#k ≡ #value$",
            a,
            k,
            value = if power == b { number(power).marked() } else { number(power) }
        )
    };
    Block::Values(powers.iter().enumerate().map(entry).collect())
}

/// Whether a person could find the logarithm by baby and giant steps alone.
pub fn takes_steps(local: &LocalLogarithm) -> bool {
    local.mod_p.is_some() && (BigInt::from(2)..=(BABY_STEPS * BABY_STEPS).into()).contains(&local.order.mod_p)
}

pub fn mod_p(a: &BigInt, b: &BigInt, local: &LocalLogarithm, method: Option<LogMethod>) -> Vec<Finding> {
    let (p, order) = (local.order.base.p(), &local.order.mod_p);
    let (g, h) = (a % p, b % p);
    let terms = terms!(g, h, p, order);
    let why = text!(" #link", link = text!("(Why?)").linked(Tool::Order.link().with("a", &g).with("mod", p)));
    let stated = text!(
        "The order of #g mod #p is #order, so mod #p the exponent counts mod #order.#why",
        why = if p.bits() <= LINKED_BITS && !order.is_one() { why.for_screen() } else { Text::default() },
        ..terms
    );
    let hint = text!("It divides #last.", last = p - 1u8);
    let stated = Finding::new(stated).asking(Question::number(
        text!("What is the order of #g mod #p?", ..terms),
        order,
        hint,
    ));
    let Some(exponent) = local.mod_p.clone() else {
        let test = text!(
            "Any power of #g, raised to the exponent #order, gives $1$. But $#h^#order ≡ #value (mod #p)$, so #h is no \
             power of #g.",
            value = power_mod(&h, order, p),
            ..terms
        );
        return vec![stated, Finding::new(test)];
    };
    if order.is_one() {
        return vec![Finding::new(text!(
            "Both #a and #b are $1$ mod #p, so there every exponent works.",
            a,
            b,
            p
        ))];
    }
    let whole = Search { g, h, order, exponent, p };
    let primes = local.primes();
    let is_short = method.is_none() && *order <= LISTED_ORDER.into();
    let found = match method {
        _ if is_short => vec![whole.by_listing()],
        Some(LogMethod::Shanks) => whole.by_steps(),
        _ if primes.len() == 1 => whole.by_steps(),
        _ => whole.by_parts(&primes),
    };
    let conclusion =
        text!("So $#g^x ≡ #h (mod #p)$ holds just when $x ≡ #x (mod #order)$.", x = whole.exponent, ..terms);
    let recap = text!("mod #p, the exponent is #x mod #order", x = whole.exponent, ..terms);
    let conclusion = Finding::new(conclusion).recalled_as(recap);
    [stated].into_iter().chain(found).chain([conclusion]).collect()
}

impl Search<'_> {
    fn question(&self, hint: Text) -> Question {
        let prompt = text!("To which exponent must #g be raised, to give #h mod #p?", ..self);
        Question::residue(prompt, &self.exponent, self.order, hint)
    }

    fn by_listing(&self) -> Finding {
        let all = multiples(BigInt::one(), &self.g, self.order.to_usize().unwrap_or(0), self.p);
        Finding::detailed(
            text!("List the powers of #g mod #p, and look for #h.", ..self),
            vec![powers(&all, &self.g, &self.h)],
        )
        .asking(self.question(text!("Multiply by #g again and again.", ..self)))
    }

    fn stride(&self) -> BigInt {
        (self.order - 1u8).sqrt() + 1
    }

    fn by_steps(&self) -> Vec<Finding> {
        let Self { g, h, p, exponent, .. } = self;
        let m = self.stride();
        let Some(stride) = m.to_usize().filter(|&stride| stride <= BABY_STEPS) else {
            return vec![Finding::new(text!(
                "Write the exponent as $#m i + j$. A computer lists the *baby steps* $#g^j$, and takes *giant \
                 steps* from #h until it meets one. It finds $#g^#exponent ≡ #h (mod #p)$.",
                m,
                ..self
            ))];
        };
        let (i, j) = (exponent / stride, exponent % stride);
        let power = power_mod(g, &m, p);
        let (leap, meeting) = (inverse(&power, p), power_mod(g, &j, p));
        let terms = terms!(m, i, j, power, leap, ..self);
        let babies = text!(
            "To find the power of #g that is #h, write its exponent as $#m i + j$ with $j$ below #m. List the \
             *baby steps* $#g^j$ mod #p.",
            ..terms
        );
        let giants = text!(
            "Next $#g^#m ≡ #power$, whose inverse mod #p is #leap. Take *giant steps*: multiply #h by #leap \
             until a baby step appears.",
            ..terms
        );
        let giant = |(k, value): (usize, &BigInt)| {
            text!(
                "$#h · #leap^#k ≡ #value$",
                k,
                value = if *value == meeting { number(value).marked() } else { number(value) },
                ..terms
            )
        };
        let steps = multiples(h.clone(), &leap, i.to_usize().unwrap_or(0) + 1, p);
        let hint = text!("Compare each giant step with the baby steps.");
        vec![
            Finding::detailed(babies, vec![powers(&multiples(BigInt::one(), g, stride, p), g, &meeting)]),
            Finding::detailed(giants, vec![Block::Values(steps.iter().enumerate().map(giant).collect())])
                .asking(Question::number(
                    text!(
                        "How many giant steps does it take to meet a baby step? Each \
                    divides by $#g^#m$.",
                        ..terms
                    ),
                    &i,
                    hint,
                )),
            Finding::new(text!(
                "They meet at $#h · #leap^#i ≡ #g^#j (mod #p)$, so the exponent is $#m · #i + #j \
                = #exponent$.",
                ..terms
            ))
            .asking(self.question(text!(
                "It is #m times the number of giant steps, plus the exponent of the \
                    baby step.",
                ..terms
            ))),
        ]
    }

    /// The exponent modulo one more prime factor of the order at a time.
    fn by_parts(&self, primes: &[BigInt]) -> Vec<Finding> {
        let method = text!(
            "As $#order = #factors$, we find the exponent one prime at a time, after Pohlig and Hellman. Each time we \
             raise both sides to a power, and use $#g^#order ≡ 1 (mod #p)$.",
            factors = dotted(primes.iter().map(number)),
            ..self
        );
        let mut findings = vec![Finding::new(method)];
        let mut known = BigInt::one();
        for q in primes.iter().take(WRITTEN_PRIMES) {
            findings.extend(self.part(&known, q));
            known *= q;
        }
        let rest = text!("A computer goes on in the same way with the other primes.");
        findings.extend((primes.len() > WRITTEN_PRIMES).then(|| Finding::new(rest)));
        findings
    }

    /// From the exponent mod `known` to the exponent mod known·q.
    fn part(&self, known: &BigInt, q: &BigInt) -> Vec<Finding> {
        let Self { g, h, p, order, exponent } = self;
        let (so_far, next) = (exponent % known, known * q);
        let (share, part) = (*order / &next, *order / q);
        let rest = h * inverse(&power_mod(g, &so_far, p), p) % *p;
        let inner = Search {
            g: power_mod(g, &part, p),
            h: power_mod(&rest, &share, p),
            order: q,
            exponent: exponent / known % q,
            p,
        };
        let terms = terms!(
            so_far,
            known,
            next,
            share,
            rest,
            q,
            reached = exponent % &next,
            base = g,
            target = h,
            whole = order,
            ..inner
        );
        let put = text!(
            match (known.is_one(), so_far.is_zero()) {
                (true, _) => "Let $t$ be the exponent mod #q.",
                (_, true) => "Next write the exponent as $#known t$, and find $t$ mod #q.",
                _ =>
                    "Next write the exponent as $#so_far + #known t$, and find $t$ mod #q. Dividing by $#base^#so_far$ \
                     turns the right side into $#target · #base^{−#so_far} ≡ #rest (mod #p)$.",
            },
            ..terms
        );
        let raised = (!share.is_one()).then(|| {
            text!(
                "Raise both sides to the power $#whole/#next = #share$. On the right, #right.",
                right = power_working(&rest, &share, p),
                ..terms
            )
        });
        let left = text!(
            "On the left, #left. So we need $#g^t ≡ #h (mod #p)$.",
            left = power_working(g, &part, p),
            ..terms
        );
        let stated = Text::lines([put].into_iter().chain(raised).chain([left]));
        let solved =
            text!("So $t ≡ #exponent (mod #q)$, and the exponent is #reached modulo #next.", ..terms);
        if *q > LISTED_ORDER.into() && inner.exponent > BigInt::one() {
            return [Finding::new(stated)]
                .into_iter()
                .chain(inner.by_steps())
                .chain([Finding::new(solved)])
                .collect();
        }
        let tried =
            text!("Trying each $t$ in turn finds $#g^#exponent ≡ #h (mod #p)$. #solved", solved, ..terms);
        vec![
            Finding::new(stated),
            Finding::new(tried).asking(inner.question(text!("Try $0, 1, …$ in turn."))),
        ]
    }
}
