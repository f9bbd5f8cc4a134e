//! What each step of a reduction says, and asks.

use super::inverse;
use crate::document::{Atom, Block, Formula, Text, formula, terms, text};
use crate::explain::shared::divisions::inverse_finding;
use crate::explain::shared::expression::as_read;
use crate::explain::shared::notation::{number, operand};
use crate::explain::shared::squaring::{self, in_binary, is_by_hand, raised_to};
use crate::explain::shared::units_notation::{dotted, factored, totient_question};
use crate::explain::shared::working::Finding;
use crate::explain::theorems::{EulerPower, WilsonPrime};
use crate::explain::{Question, View};
use crate::input::{ExprKind, Step, Way};
use crate::math::arith::{PrimePower, power, power_mod};
use crate::math::congruence::{Class, Meeting};
use crate::math::residues::{Shared, Units, Wilson, factorial_mod};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A power up to this is just multiplied out.
const DIRECT_POWER: u16 = 1000;
/// The running products of a factorial are listed up to this one.
const LISTED_FACTORS: usize = 30;
const WRITTEN_GAP: usize = 6;

struct Writer<'a> {
    step: &'a Step,
    name: Formula,
    n: &'a BigInt,
    value: &'a BigInt,
}

/// `lifted` is the step's modulus, if an inverse is to be lifted to it.
pub fn findings(step: &Step, lifted: Option<&PrimePower>, view: &View) -> Vec<Finding> {
    let writer = Writer { step, name: as_read(&step.subject, 'x'), n: &step.modulus, value: &step.value };
    vec![match &step.way {
        Way::Inverse(unit) => match lifted.filter(|_| !unit.is_one()) {
            Some(prime) => return inverse::by_lifting(unit, &step.value, prime),
            None => inverse_finding(unit, &step.value, &step.modulus, view),
        },
        Way::Divided(exact) => writer.divided(exact),
        Way::Cancelled(fraction) => {
            Finding::new(text!("Cancel first: $#name = #fraction$.", fraction, ..writer))
        }
        Way::Combined(replaced, total) => {
            let links = [Some(as_read(replaced, 'x')), total.as_ref().map(number)];
            let chain = writer.chain(links.into_iter().flatten());
            writer.asked(
                text!("Work with the residues: #chain.", chain),
                text!("Put each part’s residue in its place."),
            )
        }
        Way::Exponent => Finding::new(text!("The exponent is $#name = #value$.", ..writer)),
        Way::Plain(base) => writer.plain(*base),
        Way::Totient(base, units) => writer.totient(base, units),
        Way::Squared { base, exponent } => writer.squared(base, exponent),
        Way::Shared(base, shared) => writer.shared(base, shared),
        Way::Split(units) => Finding::new(text!(
            "As $#n = #factors$, we find $#name$ modulo each factor, and then join the answers.",
            factors = factored(&units.primes),
            ..writer
        )),
        Way::Joined(classes) => writer.joined(classes),
        Way::Vanishes(first) => writer.vanishes(first),
        Way::Multiplied(count) => writer.multiplied(*count),
        Way::Wilson(prime, wilson) => return writer.wilson(prime, wilson),
    }]
}

impl Writer<'_> {
    /// "name ≡ … ≡ value (mod n)", with nothing twice in a row.
    fn chain(&self, between: impl IntoIterator<Item = Formula>) -> Text {
        let mut links: Vec<Formula> =
            [self.name.clone()].into_iter().chain(between).chain([number(self.value)]).collect();
        links.dedup();
        links.extend((links.len() == 1).then(|| number(self.value)));
        text!("$#chain (mod #n)$", chain = Formula::join(links, &[Atom::Sign('≡')]), ..self)
    }

    fn question(&self, hint: Text) -> Question {
        Question::residue(text!("What is $#name$ mod #n?", ..self), self.value, self.n, hint)
    }

    fn asked(&self, text: Text, hint: Text) -> Finding {
        Finding::new(text).asking(self.question(hint))
    }

    fn divided(&self, exact: &BigInt) -> Finding {
        let text = text!(
            match (&self.step.subject.kind, exact == self.value) {
                (_, true) => "Here $#name = #exact$.",
                (ExprKind::Number(_), _) =>
                    "As $#exact = #times · #n + #value$, we have $#name ≡ #value (mod #n)$.",
                _ => "Here $#name = #exact = #times · #n + #value$, so $#name ≡ #value (mod #n)$.",
            },
            exact,
            times = operand(&exact.div_floor(self.n)),
            ..self
        );
        self.asked(text, text!("Divide by #n, and keep the remainder.", ..self))
    }

    fn plain(&self, base: Option<i8>) -> Finding {
        let text = text!(
            match base {
                None => "The exponent is $0$, so #chain.",
                Some(0) => "The base is a multiple of #n, so #chain.",
                Some(1) => "The base is $1$ mod #n, and so is each of its powers: #chain.",
                Some(_) if self.value.is_one() =>
                    "The base is $−1$ mod #n and the exponent is even, so #chain.",
                Some(_) => "The base is $−1$ mod #n and the exponent is odd, so #chain.",
            },
            chain = self.chain((base == Some(-1) && !self.value.is_one()).then(|| formula!("−1"))),
            ..self
        );
        self.asked(
            text,
            text!("Look at the base mod #n, and at the exponent. Is either $0$, $1$ or $−1$?", ..self),
        )
    }

    fn totient(&self, base: &BigInt, units: &Units) -> Finding {
        let stated = EulerPower::of(base, units).map(|law| law.stated()).unwrap_or_default();
        let question = totient_question(units);
        Finding::new(text!("#stated So in $#name$ the exponent counts only mod #value.", stated, ..self))
            .asking(question)
            .recalled_as(text!("$#base^#value ≡ 1 (mod #n)$", base, ..self))
    }

    fn squared(&self, base: &BigInt, exponent: &BigInt) -> Finding {
        let lowered = raised_to(base, exponent);
        let hint = text!(
            "Square #base again and again mod #n, and multiply the squares that you need.",
            base,
            ..self
        );
        let direct = exponent.to_usize().filter(|&e| e <= 10).map(|e| power(base, e));
        if let Some(exact) = direct.filter(|exact| *exact <= DIRECT_POWER.into() || *exponent <= 2.into()) {
            let hint = text!("Work out $#lowered$, and reduce it.", lowered);
            return self
                .asked(text!("That gives #chain.", chain = self.chain([lowered, number(&exact)])), hint);
        }
        let chain = self.chain([lowered]);
        if !is_by_hand(exponent, self.n) {
            let text = text!(
                "A computer squares once for each of the #bits binary digits of the exponent, reduces each time, and \
                 finds #chain.",
                bits = BigInt::from(exponent.bits()),
                chain
            );
            return Finding::new(text);
        }
        let top = BigInt::one() << (exponent.bits() - 1);
        let text = text!(
            match top == *exponent {
                true => "Square again and again, and reduce each time. That gives #chain.",
                false =>
                    "Square again and again, and reduce each time. As $#sum$, multiply the marked squares. That gives \
                     #chain.",
            },
            sum = in_binary(exponent),
            chain
        );
        let highest = Question::residue(
            text!("Square #base again and again. What is $#base^#top$ mod #n?", base, top, ..self),
            &power_mod(base, &top, self.n),
            self.n,
            text!("Square #base and reduce mod #n. Square the result, and so on.", base, ..self),
        );
        let finding = Finding::detailed(text, vec![squaring::table(base, exponent, self.n)]);
        if top == *exponent { finding } else { finding.asking(highest) }.asking(self.question(hint))
    }

    fn shared(&self, base: &BigInt, Shared { modulus, from, rest }: &Shared) -> Finding {
        let terms =
            terms!(base, modulus, rest = rest.n, from, enough = raised_to(base, &(*from).into()), ..self);
        if rest.n.is_one() {
            let text = text!(
                "Already #n divides $#enough$, and the exponent is at least #from. So $#name ≡ 0 (mod #n)$.",
                ..terms
            );
            return self.asked(text, text!("Does #n divide some power of #base?", ..terms));
        }
        let text = text!(
            "As #base shares a factor with #n, no power of it is $1$. So split $#n = #modulus · #rest$, where \
             $gcd(#base, #rest) = 1$. Already #modulus divides $#enough$, so $#name ≡ 0 (mod #modulus)$. Next \
             we work mod #rest.",
            ..terms
        );
        let prompt = text!("What is the largest divisor of #n that is coprime to #base?", ..terms);
        let hint = text!("Factor #n, and leave out the primes that divide #base.", ..terms);
        Finding::new(text)
            .asking(Question::number(prompt, &rest.n, hint))
            .recalled_as(text!("$#name ≡ 0 (mod #modulus)$", ..terms))
    }

    fn joined(&self, [first, second]: &[Class; 2]) -> Finding {
        let in_t = Meeting::of(first, second).in_t;
        let terms = terms!(
            r = first.residue,
            m = first.modulus,
            s = second.residue,
            q = second.modulus,
            inverse = in_t.inverse,
            t = in_t.solution.map(|class| class.residue).unwrap_or_default(),
            start = formula!(if first.residue.is_zero() { "" } else { "#r +" }, r = first.residue),
            gap = (&second.residue - &first.residue).mod_floor(&second.modulus),
            ..self
        );
        let text = text!(
            "Join the two. The number is $#start #m t$ for some $t$, and needs $#start #m t ≡ #s (mod #q)$. The \
             inverse of #m mod #q is #inverse, so $t ≡ #inverse · #gap ≡ #t (mod #q)$. That gives $#name ≡ \
             #start #m · #t ≡ #value (mod #n)$.",
            ..terms
        );
        self.asked(
            text,
            text!("Find the number that leaves #r on division by #m, and #s on division by #q.", ..terms),
        )
    }

    fn vanishes(&self, first: &BigInt) -> Finding {
        let text = text!(
            match first == self.n {
                true => "One of the factors of $#name$ is #n itself, so $#name ≡ 0 (mod #n)$.",
                false => "Already #n divides $#first!$, so $#name ≡ 0 (mod #n)$.",
            },
            first,
            ..self
        );
        self.asked(text, text!("Look for the prime factors of #n among the factors of $#name$.", ..self))
    }

    fn multiplied(&self, count: usize) -> Finding {
        if count > LISTED_FACTORS {
            return Finding::new(text!(
                "A computer multiplies the factors, reduces as it goes, and finds #chain.",
                chain = self.chain([])
            ));
        }
        let running = (2..=count).map(|k| text!("$#k! ≡ #product$", k, product = factorial_mod(k, self.n)));
        let text = text!(
            "Multiply by one factor at a time, and reduce each time. That gives #chain.",
            chain = self.chain([])
        );
        let hint = text!("Each factorial is the one before times its own number.");
        Finding::detailed(text, vec![Block::Values(running.collect())]).asking(self.question(hint))
    }

    fn wilson(&self, prime: &PrimePower, Wilson { gap, missing, .. }: &Wilson) -> Vec<Finding> {
        let stated = WilsonPrime::of(prime).map(|law| law.stated()).unwrap_or_default();
        let (last, inverse): (BigInt, _) = (self.n - 1, self.n - self.value);
        let product = match *gap {
            ..=WRITTEN_GAP => dotted((1..gap + 1).map(|k| operand(&-BigInt::from(k)))),
            _ => formula!("(−1)^#gap · #gap!", gap),
        };
        let chain = self.chain((*gap > 1).then(|| number(&-&inverse)));
        let terms = terms!(last, gap, product, missing, inverse, chain, ..self);
        let hint = text!("Pair each factor with its inverse mod #n. Which two are left over?", ..terms);
        let whole = Question::residue(text!("What is $#last!$ mod #n?", ..terms), &last, self.n, hint);
        let lacking = text!(
            match gap {
                1 => "That has one factor more than $#name$, namely $#last ≡ −1$. So $−#name ≡ −1 (mod #n)$.",
                _ =>
                    "That has #gap factors more than $#name$. Mod #n they are the negatives of $1$ to #gap, with the \
                     product $#product ≡ #missing$. So $#missing · #name ≡ −1 (mod #n)$.",
            },
            ..terms
        );
        let prompt = text!(
            "Multiply the factors of $#last!$ that $#name$ lacks. What is their product mod #n?",
            ..terms
        );
        let lacking = Finding::new(lacking).asking(
            Question::residue(prompt, missing, self.n, text!("Write them as $−1, −2, …$ first.")).sign_slip(),
        );
        let result = text!(
            if *gap > 1 { "The inverse of #missing mod #n is #inverse, so #chain." } else { "So #chain." },
            ..terms
        );
        let result = match gap {
            0 => vec![Finding::new(result)],
            _ => vec![
                lacking,
                self.asked(result, text!("Multiply both sides by the inverse of #missing.", ..terms)),
            ],
        };
        [Finding::new(stated).asking(whole)].into_iter().chain(result).collect()
    }
}
