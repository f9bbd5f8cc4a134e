//! What a run of letters is: a word, a ring, a call, or part of a formula.

use super::super::definitions::UNKNOWNS;
use super::super::formula::{Formula, Standing};
use super::super::token::{Kind, Token};
use super::super::words::{Lexicon, Speech};
use super::markup::MATRIX;
use super::signs::{Signs, is_cased, is_operator, is_relation};
use super::{labels, rings};
use crate::input::latex::among;
use crate::input::passage::nesting;
use crate::input::statement::is_arithmetic_function;
use std::ops::Range;

/// The place after some signs, and what they say. `None` where they belong to a formula.
type Found = Option<(usize, Vec<Token>)>;

/// With a subscript these name a valuation, an order, a logarithm and a distance: applied, and alone.
const SUBSCRIPTED: [(&str, &str, &str); 4] = [
    ("v ν val", "v_", "valuation"),
    ("ord", "ord_", "valuation"),
    ("log ind dlog", "log_", "logarithm"),
    ("d dist", "d_", "distance"),
];
const NUMBER_SYSTEMS: [(char, &str); 5] =
    [('Z', "integer"), ('N', "nonnegative+integer"), ('Q', "rational"), ('R', "real"), ('C', "real")];
const ABBREVIATIONS: [(&str, &str); 8] = [
    ("g.c.d.", "gcd"),
    ("h.c.f.", "gcd"),
    ("l.c.m.", "lcm"),
    ("i.e.", "ie"),
    ("d.h.", "ie"),
    ("e.g.", ","),
    ("z.B.", ","),
    ("s.t.", "that"),
];
/// No table has a longer word.
const LONGEST_WORD: usize = 40;

pub struct Speller<'a> {
    pub text: &'a Signs<'a>,
    pub lexicon: &'a Lexicon,
    pub speech: Speech,
    /// The letters that the text gives to matrices.
    pub matrices: String,
}

impl Speller<'_> {
    fn meaning(&self, place: Range<usize>) -> Option<&'static str> {
        (place.len() <= LONGEST_WORD)
            .then(|| self.lexicon.meaning(&self.text.text(place), self.speech))
            .flatten()
    }

    pub fn one(&self, kind: Kind, place: Range<usize>) -> Found {
        Some((place.end, vec![Token { kind, span: self.text.span(place) }]))
    }

    /// A meaning is several words where `+` joins them, and a number where it is digits.
    pub fn meant(&self, meaning: &'static str, place: Range<usize>) -> Found {
        let span = self.text.span(place.clone());
        let token = |part: &'static str| match part.starts_with(|sign: char| sign.is_ascii_digit()) {
            true => Token::of(Formula { standing: Standing::Mention, ..Formula::made(part, span) }),
            false => Token::word(part, span),
        };
        Some((place.end, meaning.split('+').filter(|part| !part.is_empty()).map(token).collect()))
    }

    pub fn is_known_word(&self, start: usize) -> bool {
        let end = self.text.past(start, is_cased);
        end > start + 1 && !"([_".contains(self.text.at(end)) && self.meaning(start..end).is_some()
    }

    /// One of a script that has no capitals.
    pub fn character(&self, start: usize) -> Found {
        let place = start..start + 1;
        self.meaning(place.clone()).map_or_else(
            || self.one(Kind::Unknown, place.clone()),
            |meaning| self.meant(meaning, place.clone()),
        )
    }

    /// A LaTeX command that is not known. An author's own may be named for what it holds.
    pub fn command(&self, start: usize) -> Found {
        let end = self.text.past(start + 1, is_cased);
        match self.meaning(start + 1..end) {
            Some("heading" | "mark") => self.meant("", start..end),
            Some(meaning @ ("hint" | "note")) => self.meant(meaning, start..end),
            _ => self.one(Kind::Call(self.text.text(start..end)), start..end),
        }
    }

    /// `follows_relation` says whether the text has had one so far.
    pub fn letters(&self, start: usize, follows_relation: bool) -> Found {
        let text = self.text;
        // Of xmod7 and modp, only “mod” is a word.
        let is_mod = |place: usize| text.after(place, "mod").is_some_and(|end| !is_cased(text.at(end)));
        if is_cased(text.before(start)) && !is_mod(start) {
            return None;
        }
        let end = text.past(start, is_cased);
        if end == start + 4 && among("modp modn modm modq", &text.text(start..end)) {
            return self.meant("mod", start..start + 3);
        } else if is_mod(start + 1) || self.are_matrices(start..end) {
            return None;
        }
        let found = self.ring(start).or_else(|| self.subscripted(start)).or_else(|| self.name(start));
        found.or_else(|| {
            if end == start + 1 { self.letter(start, follows_relation) } else { self.word(start..end) }
        })
    }

    /// Where the text names several, “A” is no article inside a sentence, and “BA” is no word.
    fn are_matrices(&self, mut letters: Range<usize>) -> bool {
        let may_be_article = letters.len() == 1 && "\n.?!".contains(self.text.previous(letters.start));
        self.matrices.len() > 1
            && !may_be_article
            && letters.all(|place| self.matrices.contains(self.text.at(place)))
    }

    fn ring(&self, start: usize) -> Found {
        let text = self.text;
        let ring = rings::ring(text, start).filter(|_| !"+*^".contains(text.previous(start)))?;
        let span = text.span(start..ring.end);
        // Q_5(√2) is a larger field, but Sage's Qp(5)(1/3) is a number.
        let is_adjoined =
            |(inside, _): (Formula, usize)| inside.value().is_none() && !inside.text().starts_with("mod");
        let is_extended =
            "([".contains(text.at(ring.end)) && text.argument(ring.end).is_some_and(is_adjoined);
        let words =
            [(is_extended, "beyond"), (ring.has_polynomials, "polynomials"), (ring.is_of_units, "starred")];
        let more = words.into_iter().find_map(|(is_so, word)| is_so.then_some(word));
        let setting = Token { kind: Kind::Slot(ring.setting, vec![ring.size]), span };
        let whole = text.span(start..text.bracket(ring.end).unwrap_or(ring.end));
        Some((ring.end, [setting].into_iter().chain(more.map(|word| Token::word(word, whole))).collect()))
    }

    /// v_3(…), ord_p(…) and d_5(…, …), also as a PDF flattens them.
    fn subscripted(&self, start: usize) -> Found {
        let text = self.text;
        SUBSCRIPTED.iter().find_map(|&(names, applied, alone)| {
            let (index, end) = names.split(' ').find_map(|name| text.index(text.after(start, name)?))?;
            let word = |meaning: &'static str| Token::word(meaning, text.span(start..end));
            let is_distance = applied == "d_";
            if text.next(end) == '(' || (!is_distance && text.next(end).is_ascii_digit()) {
                return Some((end, vec![word(applied), Token::of(index)]));
            }
            let is_named =
                text.text(start..end).contains('_') && (!is_distance || index.letter() == Some('p'));
            is_named.then(|| (end, vec![Token::of(index), word("adic"), word(alone)]))
        })
    }

    /// A name in a program: a call, which loses its package, or an option with an underscore.
    fn name(&self, start: usize) -> Found {
        let text = self.text;
        let past_name = |start: usize| text.past(start, |sign| is_cased(sign) || sign == '_');
        let mut own = start;
        while past_name(own) > own + 1
            && let Some(next) = text.after(past_name(own), ".").or_else(|| text.after(past_name(own), ":-"))
            && is_cased(text.at(next))
            && self.meaning(own..past_name(own)).is_none()
        {
            own = next;
        }
        let end = past_name(own);
        let is_function = end == own + 1 && is_arithmetic_function(text.at(own));
        let is_long = text.past(own, is_cased) > own + 1;
        // A plural in brackets, and a word that has lost its space, as in “mod(7)”, are no calls.
        let is_word = || {
            let is_single =
                text.bracket(end).is_some_and(|close| (end..close).all(|place| text.at(place) != ','));
            text.after(end, "(s)").is_some() || (is_single && self.meaning(own..end) == Some("mod"))
        };
        if "([".contains(text.at(end)) && (is_function || (is_long && !is_word())) {
            return self.one(Kind::Call(text.text(own..end + 1)), start..end + 1);
        }
        (is_long && text.text(own..end).contains('_')).then(|| self.meant("option", start..end)).flatten()
    }

    /// “a”, “y” and “I” are words unless mathematics touches them, and Z alone is the integers.
    fn letter(&self, start: usize, follows_relation: bool) -> Found {
        let text = self.text;
        let [previous, sign, next] = [text.previous(start), text.at(start), text.next(start + 1)];
        if text.at(start + 1) == '\'' && is_cased(text.at(start + 2)) {
            // I'm, and l'équation.
            return if sign == 'I' {
                self.meant("me", start..text.past(start + 2, is_cased))
            } else {
                self.meant("", start..start + 2)
            };
        } else if let Some((meaning, end)) =
            ABBREVIATIONS.iter().find_map(|(short, meaning)| Some((meaning, text.after(start, short)?)))
        {
            return self.meant(meaning, start..end);
        } else if let Some(end) = text.after(start + 1, ".<") {
            // Sage names a ring of polynomials: R.<x> = …
            return self.meant(
                "",
                start
                    ..text.past(text.past(end, |sign| is_cased(sign) || sign == '>'), |sign| {
                        " =".contains(sign)
                    }),
            );
        }
        let is_joined = |sign: char| is_operator(sign) || is_relation(sign);
        if is_joined(previous)
            || text.before(start).is_ascii_digit()
            || (is_joined(next) && next != '-')
            || "_(".contains(text.at(start + 1))
        {
            return None;
        } else if let Some((_, system)) = NUMBER_SYSTEMS.iter().find(|(name, _)| *name == sign && next != '-')
        {
            // Z[x] holds polynomials, and Z[i] other numbers.
            let open = text.past_spaces(start + 1);
            let Some(end) = text.bracket(open).filter(|_| text.at(open) == '[') else {
                return self.meant(system, start..start + 1);
            };
            let is_unknown = text.formula(open + 1..end - 1).letter().is_some_and(|it| UNKNOWNS.contains(it));
            let is_adjoined = !is_unknown && !text.at(open + 1).is_ascii_digit();
            return self.meant(
                if is_adjoined { "beyond" } else { system },
                start..if is_unknown || is_adjoined { end } else { start + 1 },
            );
        }
        self.meant(self.letter_as_word(start, follows_relation)?, start..start + 1)
    }

    fn letter_as_word(&self, start: usize, follows_relation: bool) -> Option<&'static str> {
        let text = self.text;
        let meaning = self.meaning(start..start + 1);
        let after = text.past(start + 1, char::is_whitespace);
        let next = text.at(after);
        let is_modulus = self.meaning(after..text.past(after, is_cased)) == Some("mod");
        let is_operand = next.is_alphanumeric()
            || nesting(next) > 0
            || "|√".contains(next)
            || (next == '-' && text.at(after + 1) != ' ');
        let precedes_operand = after > start + 1 && is_operand && !is_modulus;
        let follows_value = text.previous(start).is_ascii_digit()
            || [',', ')', ']', '\n', MATRIX].contains(&text.previous(start));
        // “And” is a single letter in Spanish, Italian, Polish and Russian.
        let may_join =
            "yeiи".contains(text.at(start)) && meaning.map_or(follows_relation, |meaning| meaning == "and");
        if may_join && follows_value && precedes_operand {
            return Some("and");
        }
        let precedes_word = text.past(after, is_cased) > after + 1 && (!is_modulus || meaning == Some("and"));
        let precedes_adic = text
            .argument(after)
            .is_some_and(|(_, end)| text.next(end) == '-' && self.is_known_word(text.past_spaces(end) + 1));
        let precedes_number = precedes_operand && self.speech.has_letter_words() && next.is_ascii_digit();
        meaning.filter(|_| precedes_word || precedes_adic || precedes_number)
    }

    fn word(&self, letters: Range<usize>) -> Found {
        let text = self.text;
        let Range { start, end } = letters;
        let meaning = self.meaning(start..end);
        let ending = text.past(end + 1, is_cased);
        let end = match text.at(end) {
            '\'' if text.text(end + 1..ending) == "t" => return self.meant("does+not", start..ending),
            '\'' if among("s m d ve ll re", &text.text(end + 1..ending)) => ending,
            '\'' if ending > end + 1 => end + 1,
            '.' if among("mod Mod cf resp", &text.text(letters.clone())) => end + 1,
            _ => text.after(end, "(s)").unwrap_or(end),
        };
        let is_short = letters.len() <= 2;
        let after = text.past_spaces(end);
        let precedes_letter = text.past(after, is_cased) == after + 1 && text.at(after + 1) != '-';
        match meaning {
            Some(kind @ ("heading" | "reference")) => self.numbered(kind == "heading", start..end),
            // “Two x” may be 2x.
            Some(number) if number.parse::<u8>().is_ok() && precedes_letter => {
                self.meant("operation", start..end)
            }
            Some(meaning) if !is_short || meaning == "th" || !self.is_operand(start..end) => {
                self.meant(meaning, start..end)
            }
            _ if self.is_operand(start..end)
                || letters.clone().all(|place| text.at(place) == text.at(start)) =>
            {
                None
            }
            _ if is_short && self.speech == Speech::English && text.at(start).is_lowercase() => None,
            // A capital and a possessive mark someone's name.
            _ if text.at(start).is_uppercase() && text.at(letters.end) == '\'' => {
                self.meant("name", start..end)
            }
            _ => self.one(Kind::Unknown, start..end),
        }
    }

    /// “Exercise 3” labels what follows it, and “Theorem 2.1” only refers to something.
    fn numbered(&self, is_heading: bool, Range { start, end }: Range<usize>) -> Found {
        let starts_sentence = "\n.?!)]#".contains(self.text.previous(start));
        let meaning = if is_heading { "" } else { "theorem" };
        match labels::after_heading(self.text, end) {
            Some((name, end)) if is_heading && starts_sentence => self.one(Kind::Label(name), start..end),
            Some((_, end)) => self.meant(meaning, start..end),
            None => self.meant(meaning, start..end),
        }
    }

    /// Whether some letters are joined to a formula, and so are a product.
    fn is_operand(&self, Range { start, end }: Range<usize>) -> bool {
        let text = self.text;
        let is_short = end - start <= 3;
        text.before(start).is_ascii_digit()
            || "+*/^".contains(text.previous(start))
            || "+*^=≡".contains(text.next(end))
            || (is_short && ("/_".contains(text.at(end)) || text.at(end).is_ascii_digit()))
    }
}
