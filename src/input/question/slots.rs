//! What a tool brings to the reader, and the tokens of one problem as its intents see them.
//!
//! An intent takes the tokens that it can account for. Its reading stands only if no other that matters is left.

use super::formula::Formula;
use super::problem::Problem;
use super::token::{Kind, Token, any, is_at, span_of};
use super::want::{Claim, Focus, Statement};
use super::words::Table;
use crate::input::statement::same_letter;
use crate::input::{Expr, ExprKind, Span};
use num_bigint::BigInt;
use num_traits::{One, Signed};

pub type Intent = fn(&mut Slots) -> Option<Problem>;

pub struct Vocabulary {
    /// Its name in links.
    pub tool: &'static str,
    /// The field that gives the setting where the text names none, and the word that would stand before it.
    pub setting: Option<(&'static str, &'static str)>,
    pub words: Table,
    /// Those of its meanings that choose it, parted by `|`.
    pub topics: &'static str,
    /// Phrases that are read while brackets still count, and those that are read after names are put in.
    pub calls: Table,
    pub phrases: Table,
    pub intents: &'static [Intent],
}

/// Words that only hold a sentence together, or that no answer depends on.
const IDLE: &str = concat!(
    "also|earlier|find|show|decide|howmany|use|how|many|count|true|is|has|does|of|in|to|by|for|with|and|but|that|at|",
    "from|as|if|though|then|same|let|when|it|first|up|one|otherwise|may|must|need|note|ie|part|item|",
    "call|theorem|name|chinese|hensel|newton|tree|euclid|equation|equations|system|systems|separately|",
    "euler|gauss|reciprocity|completing|hill|elliptic|",
    "respectively|each|following|satisfy|integer|number|answer|polynomial|polynomials|residue|quadratic|",
    "cubic|field|element|exactly|congruent|mention|mark|group|time|left|range|query|,|.|:|;|{"
);

pub struct Slots {
    tokens: Vec<Token>,
    /// Whether the question was typed into this tool's own field.
    pub is_home: bool,
    /// Whether its language is one of which few words are known.
    pub is_foreign: bool,
}

impl Slots {
    pub(super) fn new(tokens: Vec<Token>, is_home: bool, is_foreign: bool) -> Self {
        Self { tokens, is_home, is_foreign }
    }

    pub fn has(&self, names: &str) -> bool {
        any(&self.tokens, names)
    }

    /// Takes every such word or slot, and says whether there was one.
    pub fn flag(&mut self, names: &str) -> bool {
        let had = self.has(names);
        self.tokens.retain(|token| !token.is(names));
        had
    }

    /// The values of the first such slot that `read` can use. The slot is taken, with its repetitions.
    pub fn take_as<T>(&mut self, names: &str, read: impl Fn(&[Formula]) -> Option<T>) -> Option<T> {
        let mut value = None;
        self.take_first(names, &mut |values| {
            value = read(values);
            value.is_some()
        });
        value
    }

    /// Apart from `take_as`, which is compiled anew for each caller.
    fn take_first(&mut self, names: &str, is_used: &mut dyn FnMut(&[Formula]) -> bool) {
        let is_slot = |token: &&Token| token.is(names) && matches!(token.kind, Kind::Slot(..));
        if let Some(slot) = self.tokens.iter().filter(is_slot).find(|slot| is_used(slot.values())).cloned() {
            self.tokens.retain(|token| !token.repeats(&slot));
        }
    }

    pub fn peek(&self, names: &str) -> Option<&Formula> {
        self.tokens.iter().filter(|token| token.is(names)).find_map(|token| token.values().first())
    }

    /// PARI/GP names the prime and the digits with the number, as in 2 + O(7^5).
    pub fn approximation_as_setting(&mut self) {
        if let Some([a, p, n]) = self.take_as("term", |values| values[0].as_approximation()) {
            let setting = (!self.has("Zp")).then_some(("Qp", p));
            let slots = [("term", a), ("precision", n)].into_iter().chain(setting);
            self.tokens.splice(0..0, slots.map(|(name, value)| Token::slot(name, vec![value])));
        }
    }

    pub fn take(&mut self, names: &str) -> Option<Formula> {
        self.take_as(names, |values| Some(values[0].clone()))
    }

    pub fn constant(&mut self, names: &str) -> Option<Formula> {
        self.take_as(names, |values| values[0].is_constant().then(|| values[0].unbracketed()))
    }

    pub fn count(&mut self, names: &str) -> Option<usize> {
        self.take_as(names, |values| values[0].count())
    }

    /// All such slots, in order.
    pub fn take_all(&mut self, name: &str) -> Vec<Vec<Formula>> {
        let all =
            self.tokens.iter().filter(|token| token.is(name)).map(|token| token.values().to_vec()).collect();
        self.flag(name);
        all
    }

    /// The reading is then offered, and not taken.
    pub fn doubt(&mut self, span: Span, cause: &'static str) {
        self.tokens.push(Token { kind: Kind::Doubt(cause), span });
    }

    /// The same where the question is about every value of a letter, and the reading shows some.
    pub fn doubt_as_general(&mut self, span: Span) {
        self.tokens.push(Token::word("general", span));
    }

    pub fn doubt_as_unsolved(&mut self, polynomial: &Formula) {
        self.doubt(
            polynomial.span(),
            "is a polynomial, and the question does not ask for its roots or its factors",
        );
    }

    /// Whether the text says that something is so, or asks if it is, rather than for something to be found.
    pub fn is_claimed(&self) -> bool {
        self.has("show|decide") || !self.has("find|howmany|lift")
    }

    pub fn claim(&self, statement: Statement, is_denied: bool) -> Claim {
        Claim {
            statement,
            is_denied,
            is_question: self.has("decide") || (!self.has("show") && self.has("query")),
        }
    }

    /// What is claimed of the number of solutions. “Is √2 in Q_7?” names none, and asks for one.
    pub fn solvability(&mut self, focus: &Focus) -> Option<Claim> {
        let is_implied = matches!(focus, Focus::Power(..) | Focus::Inverse(_)) && !self.has("expansion");
        let is_claimed = self.is_claimed();
        let exists = self.flag("exist") || (self.has("has") && self.has("solution"));
        let never = is_claimed && !exists && self.has("show|decide") && self.flag("never");
        let span = span_of(&self.tokens);
        // Two denials are not one.
        let denials = self
            .tokens
            .iter()
            .filter(|token| token.is("exactly") && token.values().iter().any(|n| n.count() == Some(0)))
            .count();
        if denials + usize::from(never) > 1 {
            return None;
        }
        let exactly =
            self.take_as("exactly", |values| values[0].count().filter(|&count| count > 0 || is_claimed));
        let statement = match (exactly, self.count("atleast"), self.count("atmost")) {
            (Some(0), None, None) => return Some(self.claim(Statement::Solvable, true)),
            (None, None, None) if never => {
                self.flag("forall|always|any");
                return Some(self.claim(Statement::Solvable, true));
            }
            (Some(count), None, None) => Statement::Exactly(count),
            (None, Some(count), None) => Statement::AtLeast(count),
            (None, None, Some(count)) => Statement::AtMost(count),
            (None, None, None) if exists && (self.has("decide") || !self.has("howmany")) => {
                Statement::Solvable
            }
            (None, None, None) if is_implied && self.has("show|decide|query") && !self.has("howmany") => {
                Statement::Solvable
            }
            (None, None, None) => return None,
            _ => {
                self.doubt(span, "makes several claims. Ask one at a time");
                return None;
            }
        };
        let is_of_unity =
            matches!(focus, Focus::Power(Expr { kind: ExprKind::Number(a), .. }, _) if a.is_one());
        if is_claimed && is_of_unity && statement == Statement::Solvable {
            self.doubt(
                span,
                "may ask for all the roots of unity or for a primitive one, since 1 is always one",
            );
        }
        is_claimed.then(|| self.claim(statement, false))
    }

    /// What is claimed of the value that is asked for.
    pub fn equality(&mut self) -> Option<Claim> {
        let value = self.take_as("equals", |values| values[0].value())?;
        Some(self.claim(Statement::Equals(value), false))
    }

    /// The root that is to be lifted.
    pub fn start(&mut self) -> Option<(BigInt, Option<BigInt>)> {
        let below = self.take_as("below", |values| values[0].integer().filter(Signed::is_positive));
        self.flag("lift");
        Some((self.take_as("root", |values| values[0].integer())?, below))
    }

    /// The tightest of the bounds on one side that are on this letter, or name none.
    pub fn bound(&mut self, side: &str, letter: char) -> Option<BigInt> {
        self.tightest(side, letter, true)
    }

    /// The same, of only those that name the letter.
    pub fn named_bound(&mut self, side: &str, letter: char) -> Option<BigInt> {
        self.tightest(side, letter, false)
    }

    fn tightest(&mut self, side: &str, letter: char, takes_unnamed: bool) -> Option<BigInt> {
        let read = |values: &[Formula]| {
            let is_on_letter = values.get(1).map_or(takes_unnamed, |named| {
                named.letter().is_some_and(|named| same_letter(named, letter))
            });
            values[0].integer().filter(|_| is_on_letter)
        };
        let all = std::iter::from_fn(|| self.take_as(side, read));
        if side == "lower" { all.max() } else { all.min() }
    }

    /// Whether the letter stands by itself somewhere, as in “solve for x”.
    pub fn mentions(&self, letter: char) -> bool {
        self.mention_of(&|named| named == letter).is_some()
    }

    /// The first letter that stands by itself and is among these.
    pub fn mention_of(&self, is_wanted: &dyn Fn(char) -> bool) -> Option<Span> {
        let mut mentions = self.tokens.iter().filter(|token| token.is("mention"));
        mentions.find(|token| token.values()[0].letter().is_some_and(is_wanted)).map(|token| token.span)
    }

    /// Whether a word such as “positive” is said of this letter. Beside no letter it is said of them all.
    pub fn is_said_of(&self, word: &str, letter: char) -> bool {
        let listed = |tokens: &mut dyn Iterator<Item = &Token>| -> Vec<char> {
            let mut run = tokens.skip_while(|token| token.is("integer|number|in|is")).peekable();
            let has_letters = run.peek().is_some_and(|first| first.is("mention"));
            let run = run.take_while(|token| has_letters && token.is("mention|,|and"));
            run.filter_map(|token| token.values().first()?.letter()).collect()
        };
        (0..self.tokens.len()).filter(|&place| self.tokens[place].is(word)).any(|place| {
            let follows_them = is_at(&self.tokens, place.wrapping_sub(1), "in|is");
            let mut letters = listed(&mut self.tokens[..place].iter().rev().filter(|_| follows_them));
            if letters.is_empty() {
                letters = listed(&mut self.tokens[place + 1..].iter());
            }
            letters.is_empty() || letters.contains(&letter)
        })
    }

    /// Takes “for all n” for this letter.
    pub fn for_all(&mut self, letter: char) -> bool {
        self.take_as("forall", |values| (values[0].letter() == Some(letter)).then_some(())).is_some()
    }

    /// The prime or base of a p-adic setting, and whether that is Z_p.
    pub fn base(&mut self) -> Option<(Formula, bool)> {
        let is_integral = self.has("Zp");
        Some((self.constant("Qp|Zp")?, is_integral))
    }

    /// The number of digits: “to 6 digits”, “precision 7^6” or “up to O(7^6)”.
    pub fn precision(&mut self, p: &Formula) -> Option<usize> {
        let read = |values: &[Formula]| match &values[0].signs[..] {
            [first, power @ ..] if first.sign == 'O' => super::settings::exponent_of(&Formula::of(power), p),
            _ if values[0].has('^') => {
                let [base, k] = values[0].as_power()?;
                usize::try_from(k.integer().filter(|_| base.agrees_with(p))?.abs()).ok()
            }
            _ => values[0].count(),
        };
        let digits = self.take_as("precision", read);
        self.tokens.retain(|token| {
            !matches!(token.kind, Kind::Word("digits" | "digit" | "precision" | "adic" | "last"))
        });
        digits
    }

    /// The tokens that matter, and that nothing has taken.
    pub(super) fn left(self) -> Vec<Token> {
        let is_idle = |token: &Token| match &token.kind {
            Kind::Word(_) | Kind::Slot("mention", _) => token.is(IDLE),
            Kind::Slot("fact", sides) => sides[0].agrees_with(&sides[1]),
            Kind::Slot("forall", letter) => letter[0].is_constant(),
            // A program's remainder equals only the numbers from 0 to n − 1.
            Kind::Slot("leftover", values) => match (values[0].integer(), values[1].integer()) {
                (Some(r), Some(n)) => !r.is_negative() && r < n,
                _ => false,
            },
            _ => false,
        };
        self.tokens.into_iter().filter(|token| !is_idle(token)).collect()
    }
}
