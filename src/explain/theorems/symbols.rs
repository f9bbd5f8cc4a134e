//! The laws of the Legendre and Jacobi symbols.

use crate::document::{Atom, Formula, Text, formula, terms, text};
use crate::explain::shared::notation::{commas, number, operand, raised};
use crate::explain::shared::units_notation::{dotted, stacked, symbol, symbols};
use crate::math::arith::primality;
use crate::math::congruence::Local;
use crate::math::residues::{Law, Symbol, SymbolStep, squares, symbol_steps};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// The squares modulo a prime of a rule are listed up to this one.
const LISTED_PRIME: usize = 40;
/// A longer chain of symbols is not written.
const LONGEST_CHAIN: usize = 16;

/// A symbol whose lower number is odd and positive.
pub struct JacobiSymbol {
    symbol: Symbol,
    is_legendre: bool,
}

/// A symbol whose lower number is an odd prime that does not divide the upper one.
pub struct LegendreSymbol<'a>(&'a Symbol);

impl JacobiSymbol {
    pub fn of(top: BigInt, bottom: BigInt) -> Option<Self> {
        (bottom.is_odd() && bottom.is_positive())
            .then(|| Self { is_legendre: primality(&bottom).is_some(), symbol: Symbol { top, bottom } })
    }

    /// Over the prime of a modulus.
    pub fn at(top: BigInt, local: &Local) -> Option<Self> {
        let symbol = Symbol { top, bottom: local.base.p().clone() };
        symbol.bottom.is_odd().then_some(Self { symbol, is_legendre: true })
    }

    pub fn symbol(&self) -> &Symbol {
        &self.symbol
    }

    pub fn is_legendre(&self) -> bool {
        self.is_legendre
    }

    pub fn of_unit(&self) -> Option<LegendreSymbol<'_>> {
        let Symbol { top, bottom } = &self.symbol;
        (self.is_legendre && !top.is_multiple_of(bottom)).then_some(LegendreSymbol(&self.symbol))
    }

    fn steps(&self) -> impl Iterator<Item = SymbolStep> {
        symbol_steps(self.symbol.clone(), self.is_legendre)
    }

    /// "By quadratic reciprocity (13/107) = (107/13) = (3/13) = … = 1", with the value alone if that is long.
    pub fn in_one_chain(&self, value: i8) -> Text {
        let steps: Vec<SymbolStep> = self.steps().take(LONGEST_CHAIN + 1).collect();
        let links = match steps.len() {
            ..=LONGEST_CHAIN => steps.iter().map(|step| symbols(&step.whole)).collect(),
            _ => vec![number(&value.into())],
        };
        let chain = Formula::join([symbol(&self.symbol)].into_iter().chain(links), &[Atom::Sign('=')]);
        text!(
            match steps.iter().any(|step| matches!(step.law, Law::Flip)) {
                true => "By quadratic reciprocity, the Legendre symbol is $#chain$",
                false => "The Legendre symbol is $#chain$",
            },
            chain
        )
    }

    /// Each step with the sentence that names its law, and gives the reason why that applies.
    pub fn by_laws(&self) -> impl Iterator<Item = (SymbolStep, Text)> {
        self.steps().map(|step| {
            let reason = reason(&step);
            (step, reason)
        })
    }
}

fn reason(SymbolStep { law, subject, outcome, .. }: &SymbolStep) -> Text {
    let Symbol { top, bottom } = subject;
    let terms =
        terms!(top, bottom, equation = formula!("#a = #b", a = symbol(subject), b = symbols(outcome)));
    let [four, eight] = [4u8, 8].map(|modulus| bottom % modulus);
    match law {
        Law::Empty => text!("Over $1$ the symbol is a product with no factors: $#equation$.", ..terms),
        Law::Shared(factor) => {
            text!("The two numbers share the factor #factor, so $#equation$.", factor, ..terms)
        }
        Law::Reduce => text!(
            "*Reduce.* As $#top ≡ #rest (mod #bottom)$, we have $#equation$.",
            rest = outcome.factors[0].top,
            ..terms
        ),
        Law::Square(_) if top.is_one() => text!("As $1$ is a square, $#equation$.", ..terms),
        Law::Square(root) => text!("*A square.* As $#top = #root^2$, we have $#equation$.", root, ..terms),
        Law::Split(parts) => text!(
            match parts.iter().any(|(_, times)| *times > 1) {
                true =>
                    "*Factor.* The symbol is multiplicative, and a square drops out. As $#top = #parts$, we \
                     have $#equation$.",
                false => "*Factor.* The symbol is multiplicative. As $#top = #parts$, we have $#equation$.",
            },
            parts = dotted(parts.iter().map(|(part, times)| raised(operand(part), *times))),
            ..terms
        ),
        Law::MinusOne => text!(
            "*Minus one.* The symbol $#law$ is $1$ when $n$ is $4k + 1$, and $−1$ when it is $4k + 3$. As \
             $#bottom = 4 · #k + #four$, we have $#equation$.",
            k = bottom / 4u8,
            law = stacked(number(top), formula!("n")),
            four,
            ..terms
        ),
        Law::Two => text!(
            "*Two.* The symbol $#law$ is $1$ when $n$ is $8k ± 1$, and $−1$ when it is $8k ± 3$. As $#bottom = \
             8 · #k #rest$, we have $#equation$.",
            k = (bottom + 3u8) / 8u8,
            law = stacked(number(top), formula!("n")),
            rest = formula!(
                if eight.bit(2) { "− #size" } else { "+ #size" },
                size = (8u8 - &eight).min(eight.clone())
            ),
            ..terms
        ),
        Law::Flip => text!(
            match outcome.sign {
                1 =>
                    "*Turn it over,* by quadratic reciprocity. As $#one ≡ 1 (mod 4)$, the sign stays: $#equation$.",
                _ =>
                    "*Turn it over,* by quadratic reciprocity. As $#top ≡ #bottom ≡ 3 (mod 4)$, the sign \
                     changes: $#equation$.",
            },
            one = if four.is_one() { bottom } else { top },
            ..terms
        ),
    }
}

impl LegendreSymbol<'_> {
    pub fn by_euler(&self) -> Text {
        let Symbol { top, bottom } = self.0;
        text!(
            "As #p is an odd prime that does not divide #a, Euler’s criterion gives $#symbol ≡ #base^#half (mod #p)$. \
             The exponent is $(#p − 1)/2$.",
            symbol = symbol(self.0),
            a = top,
            base = top.mod_floor(bottom),
            p = bottom,
            half = bottom / 2u8
        )
    }

    pub fn by_gauss(&self) -> Text {
        text!(
            "As #p is an odd prime that does not divide #a, Gauss’s lemma applies. Multiply #a by each number from $1$ \
             to #half, reduce mod #p, and count the results above $#p/2$. The symbol is $1$ if that count is even, and \
             $−1$ if it is odd.",
            a = self.0.top,
            p = self.0.bottom,
            half = &self.0.bottom / 2u8
        )
    }
}

/// The symbol of −1 or of a prime q, over an odd prime p other than q.
pub struct SymbolRule<'a>(&'a BigInt);

impl<'a> SymbolRule<'a> {
    pub fn of(q: &'a BigInt) -> Option<Self> {
        (*q == (-1).into() || primality(q).is_some()).then_some(Self(q))
    }

    pub fn stated(&self) -> Text {
        let Self(q) = self;
        let terms =
            terms!(q, own = stacked(number(q), formula!("p")), turned = stacked(formula!("p"), number(q)));
        let rule = text!(
            match (q.is_negative(), q.is_even(), q.bit(1)) {
                (true, ..) => "The symbol $#own$ is $1$ when $p ≡ 1 (mod 4)$, and $−1$ when $p ≡ 3 (mod 4)$.",
                (_, true, _) =>
                    "The symbol $#own$ is $1$ when $p ≡ 1, 7 (mod 8)$, and $−1$ when $p ≡ 3, 5 (mod 8)$.",
                (.., false) => "As $#q ≡ 1 (mod 4)$, quadratic reciprocity makes $#own$ equal to $#turned$.",
                (.., true) =>
                    "As $#q ≡ 3 (mod 4)$, quadratic reciprocity makes $#own$ equal to $#turned$ when $p ≡ 1 (mod 4)$, \
                     and to $−#turned$ when $p ≡ 3 (mod 4)$.",
            },
            ..terms
        );
        let listed = q.to_usize().filter(|q| (3..=LISTED_PRIME).contains(q)).map(|q| {
            let list = commas(squares(q).into_iter().map(|square| number(&square.into())));
            text!(
                "And $#turned$ is $1$ just when $p ≡ #list (mod #q)$, as squaring the residues shows.",
                list,
                ..terms
            )
        });
        Text::join([rule].into_iter().chain(listed), " ")
    }
}
