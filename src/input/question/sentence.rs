//! Which fragments of a sentence are its congruences, and whether the rest can be left out.

use super::Doubt;
use super::fragments::{fragments, is_relation};
use crate::input::glyphs::Glyph;
use crate::input::passage::{extent, fill, first_match, places, rewritten_by, signs, spelled, trim};
use crate::input::{Fault, excerpt, with_commas};
use crate::limits;
use std::ops::Range;

/// Words that compute. Without them the mathematics would be another.
const OPERATIONS: &str = concat!(
    r"(?i)\b(?:plus|minus|times|twice|thrice|doubled?|half|squared|cubed|divided|multiplied|power\s+of|",
    r"root\s+of\s*$|inverse|derivative|factorial|sin|cos|tan|log|ln|exp|sqrt|abs|gcd|floor|fois|moins|",
    r"mal|hoch|menos|veces|más)(?:$|[^a-z])"
);
const CONDITIONS: &str = concat!(
    r"(?i)(?:^|\s)negative\b|\b(?:largest|greatest|biggest|digits?)\b|",
    r"\b(?:odd|even|coprime|relatively|primitive|invertible|units?|unless|except|excluding|",
    r"non-?zero|greater|less|larger|smaller|bigger|between|divisible|multiple|",
    r"is\s+(?:a\s+)?(?:prime|square|negative)|primes?\s+[a-z]\b|prime\s+(?:solutions?|roots?|values?)|",
    r"is\s+not|not\s*$|impair|pair|(?:un)?gerade|impar|dispari|sauf|außer)(?:$|[^a-z])|ч[её]тн"
);
/// All that may stand between the congruences of a system.
const CONJUNCTION: &str = r"(?i)^(?:[\s,;.{}]|\b(?:and|also|und|et|en|och|og|ve|dan)\b|\bvà|и|和|且|と|و)*$";
const NUMBERED_CONJUNCTION: &str = r"(?i)^(?:[\s,;.{}]|\band\b|\(\w{1,4}\))*$";
/// Words that lead from a polynomial to its modulus.
const LINK: &str = concat!(
    r"(?i)^[\s,;.:?]*$|[,;.:?]|\b(?:in|over|with|where|working|taken|has|have|is|for|dans|en|im)\b|",
    r"[^\x00-\x7f]"
);

pub struct Sentence {
    pub congruences: Vec<Vec<Glyph>>,
    /// A modulus that stands alone, although each congruence has its own.
    pub modulus: Option<Vec<Glyph>>,
    pub set_aside: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Equation,
    /// A polynomial, or a number with a modulus.
    Bare,
    Modulus,
    Inequality,
    /// "p = 7" or "f(x) = …", once it has been put in where it is used.
    Definition,
    /// A letter or a number among the words.
    Inert,
}

struct Fragment {
    place: Range<usize>,
    signs: Vec<Glyph>,
    kind: Kind,
}

fn has(signs: &[Glyph], wanted: impl Fn(char) -> bool) -> bool {
    signs.iter().any(|glyph| wanted(glyph.sign))
}

impl Fragment {
    fn of(text: &[Glyph], mut place: Range<usize>) -> Self {
        let mut own = &text[place.clone()];
        // "and" is a single letter in Spanish, Italian, Polish and Russian.
        if let [first, Glyph { sign: ' ', .. }, rest @ ..] = own
            && "yeiи".contains(first.sign)
            && has(&text[..place.start], is_relation)
            && trim(rest).first().is_some_and(|next| next.sign.is_alphanumeric())
            && !has(rest, |sign| sign == first.sign)
        {
            own = trim(rest);
        }
        let value = own.split(|glyph| glyph.sign == '%').next().unwrap_or_default();
        let computes = has(value, |sign| !sign.is_alphabetic() && !" ([{".contains(sign));
        let kind = match () {
            () if has(own, |sign| "<>≤≥≠≢".contains(sign)) => Kind::Inequality,
            () if has(own, is_relation) => Kind::Equation,
            () if computes && (value.len() < own.len() || has(value, char::is_alphabetic)) => Kind::Bare,
            () if value.len() + 1 < own.len() => Kind::Modulus,
            () => Kind::Inert,
        };
        if kind == Kind::Modulus {
            // "Find x mod 25".
            let letter = value.iter().rposition(|glyph| glyph.sign.is_alphabetic());
            own = trim(&own[letter.map_or(0, |last| last + 1)..]);
            place.start = place.end - own.len();
        }
        let signs = match own.split(|glyph| glyph.sign == '|').collect::<Vec<_>>()[..] {
            [n, f] if !n.is_empty() && !f.is_empty() => fill("$2 ≡ 0 (% $1)", &[own, n, f]),
            _ => own.to_vec(),
        };
        Self { place, signs, kind }
    }

    fn has_modulus(&self) -> bool {
        has(&self.signs, |sign| sign == '%')
    }

    fn append(&mut self, modulus: &[Glyph]) {
        self.signs = fill("$1 $2", &[modulus, &self.signs, modulus]);
    }
}

impl Sentence {
    /// `None` where this is no sentence and no system, so that the parser's own message is the one to give.
    pub fn of(text: &[Glyph]) -> Result<Option<Self>, Doubt> {
        let places = fragments(text);
        let too_many = |place: &Range<usize>| {
            let limit = with_commas(limits::CONGRUENCES);
            Fault::new(
                extent(&text[place.clone()]),
                format!("A system may have up to {limit} congruences. This is past the limit."),
            )
        };
        if let Some(place) = places.get(4 * limits::CONGRUENCES) {
            return Err(too_many(place).into());
        }
        let mut reader =
            Reader { text, fragments: places.into_iter().map(|place| Fragment::of(text, place)).collect() };
        reader.substitute()?;
        let has_equation = reader.count(Kind::Equation) > 0;
        let asked = if has_equation { Kind::Equation } else { Kind::Bare };
        if reader.count(asked) == 0 || (!has_equation && reader.count(asked) > 1) {
            return Ok(None);
        } else if let Some(extra) = reader.of_kind(asked).nth(limits::CONGRUENCES) {
            return Err(too_many(&extra.place).into());
        }
        reader.attach_moduli(asked)?;
        reader.check_rest(asked)?;
        reader.check_unknown(asked)?;
        let modulus = reader.share_moduli(asked)?;
        Ok(Some(Self {
            congruences: reader.of_kind(asked).map(|fragment| fragment.signs.clone()).collect(),
            modulus,
            set_aside: reader.set_aside(),
        }))
    }
}

struct Reader<'a> {
    text: &'a [Glyph],
    fragments: Vec<Fragment>,
}

impl Reader<'_> {
    fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &Fragment> {
        self.fragments.iter().filter(move |fragment| fragment.kind == kind)
    }

    fn count(&self, kind: Kind) -> usize {
        self.of_kind(kind).count()
    }

    fn between(&self, first: &Fragment, second: &Fragment) -> &[Glyph] {
        &self.text[first.place.end..second.place.start]
    }

    /// The stretches of the text that hold no mathematics in use.
    fn prose(&self) -> Vec<&[Glyph]> {
        let used = self.fragments.iter().filter(|fragment| fragment.kind != Kind::Inert);
        let starts = [0].into_iter().chain(used.clone().map(|fragment| fragment.place.end));
        let ends = used.map(|fragment| fragment.place.start).chain([self.text.len()]);
        starts.zip(ends).map(|(start, end)| &self.text[start..end]).collect()
    }

    fn set_aside(&self) -> Vec<String> {
        let says_something =
            |words: &&[Glyph]| has(words, char::is_alphanumeric) && first_match(words, CONJUNCTION).is_none();
        let write = |words: &[Glyph]| {
            spelled(words).trim_matches([' ', '.', ',', ';', ':', '?', '{', '}']).to_owned()
        };
        self.prose().into_iter().filter(says_something).map(write).collect()
    }

    /// Puts each definition in where its name is used, provided that an unknown is left.
    fn substitute(&mut self) -> Result<(), Fault> {
        for index in 0..self.fragments.len() {
            let own = self.fragments[index].signs.clone();
            let Some(found) = first_match(&own, r"^([A-Za-z])(\([a-z]\))?\s*(?::?=|≔)([^=≡%]+)$") else {
                continue;
            };
            let letter = found[1][0].sign;
            let name = signs(&[found[1], found[2]].concat());
            let is_user = |(other, fragment): &(usize, &Fragment)| {
                *other != index
                    && !matches!(fragment.kind, Kind::Inert | Kind::Definition)
                    && signs(&fragment.signs).contains(&name)
            };
            let users: Vec<usize> =
                self.fragments.iter().enumerate().filter(is_user).map(|(other, _)| other).collect();
            let is_other_letter = |sign: char| sign.is_alphabetic() && sign != letter;
            let leaves_unknown = self
                .fragments
                .iter()
                .any(|fragment| fragment.kind != Kind::Inert && has(&fragment.signs, is_other_letter));
            if users.is_empty() || !leaves_unknown || has(found[3], |sign| sign == letter) {
                continue;
            }
            self.fragments[index].kind = Kind::Definition;
            let uses: usize =
                users.iter().map(|&user| signs(&self.fragments[user].signs).matches(&name).count()).sum();
            let length: usize = self.fragments.iter().map(|fragment| fragment.signs.len()).sum();
            if uses.saturating_mul(own.len()).saturating_add(length) > limits::CHARACTERS {
                return Err(Fault::new(
                    extent(&own),
                    "Put in wherever it is used, this would make the question too long.",
                ));
            }
            for user in users {
                let put_in = |used: &[&[Glyph]]| fill("{$1}", &[used[0], trim(found[3])]);
                self.fragments[user].signs =
                    rewritten_by(&self.fragments[user].signs, &regex_lite::escape(&name), put_in);
            }
        }
        Ok(())
    }

    /// A modulus that follows a congruence with none is its own.
    fn attach_moduli(&mut self, asked: Kind) -> Result<(), Fault> {
        for index in 1..self.fragments.len() {
            let [congruence, modulus] = &self.fragments[index - 1..=index] else { continue };
            if congruence.kind != asked || congruence.has_modulus() || modulus.kind != Kind::Modulus {
                continue;
            }
            let words = self.between(congruence, modulus);
            if first_match(words, LINK).is_none() {
                return Err(inside(trim(words)));
            }
            let modulus = modulus.signs.clone();
            self.fragments[index - 1].append(&modulus);
            self.fragments[index].kind = Kind::Definition;
        }
        Ok(())
    }

    /// "Compute 7^222 mod 11" asks for a value, and not whether that is 0.
    fn check_unknown(&self, asked: Kind) -> Result<(), Doubt> {
        let Some(first) = self.of_kind(asked).next() else { return Ok(()) };
        if self.of_kind(asked).any(|fragment| has(&fragment.signs, char::is_alphabetic)) {
            return Ok(());
        }
        let fault = Fault::new(
            extent(&first.signs),
            "There is no unknown here. To reduce a number a mod n, solve x ≡ a (mod n).",
        );
        Err(Doubt { fault, readings: vec![format!("x ≡ {}", spelled(&first.signs))] })
    }

    /// Refuses where what would be left out could change the question.
    fn check_rest(&self, asked: Kind) -> Result<(), Doubt> {
        let each: Vec<String> = self.of_kind(asked).map(|fragment| spelled(&fragment.signs)).collect();
        let together = vec![each.join(", ")];
        let doubt = |place: &[Glyph], message: &str, readings: &[String]| {
            let message = message.replace("{it}", &excerpt(spelled(place)));
            Err(Doubt { fault: Fault::new(extent(trim(place)), message), readings: readings.to_vec() })
        };
        let condition = "“{it}” may be a condition, and conditions cannot be applied here. Solve without \
                         it, and then pick out what you need.";
        for words in self.prose() {
            let words = places(words, r"(?i)\bhint\b").first().map_or(words, |hint| &words[..hint[0].start]);
            if let Some(found) = first_match(words, OPERATIONS) {
                return Err(inside(trim(found[0])).into());
            } else if let Some(found) = first_match(words, CONDITIONS) {
                return doubt(found[0], condition, &together);
            }
        }
        for (index, fragment) in self.fragments.iter().enumerate() {
            let own = &self.text[fragment.place.clone()];
            let is_used = |other: &Fragment| other.kind != Kind::Inert;
            let before = index.checked_sub(1).map(|index| &self.fragments[index]);
            let is_listed = before.filter(|before| is_used(before)).is_some_and(|before| {
                first_match(
                    self.between(before, fragment),
                    r"(?i)^(?:[\s,;]|\b(?:and|or|then|to|und|oder|et|ou)\b)*$",
                )
                .is_some()
            });
            let after = self.fragments.get(index + 1).filter(|after| is_used(after));
            let leads = index == 0
                && trim(&self.text[..fragment.place.start]).is_empty()
                && after.is_some_and(|after| trim(self.between(fragment, after)).is_empty());
            let is_stray = match fragment.kind {
                Kind::Inequality => return doubt(own, condition, &together),
                Kind::Bare => asked == Kind::Equation,
                Kind::Inert if has(own, char::is_numeric) => is_listed || leads,
                Kind::Inert => has(own, |sign| "+*/^±√".contains(sign)),
                _ => false,
            };
            if is_stray {
                let message =
                    "“{it}” stands outside the congruence, and might belong to it. Put it in, or delete it.";
                return doubt(own, message, if fragment.has_modulus() { &[] } else { &together });
            } else if fragment.kind == asked
                && let Some(word) = self.word_before_sign(fragment)
            {
                return Err(inside(word).into());
            }
        }
        let says = |words: &str| first_match(self.text, words).is_some();
        let is_system = says(r"(?i)\b(?:syst[eè]m|simultaneous|sistema)");
        let is_separate = says(r"(?i)\b(?:each|separately|respectively)\b") && !is_system;
        let congruences: Vec<&Fragment> = self.of_kind(asked).collect();
        for pair in congruences.windows(2) {
            let is_within =
                |other: &&Fragment| other.kind == Kind::Definition && other.place.end <= pair[1].place.start;
            let last =
                self.fragments.iter().rfind(is_within).filter(|last| last.place.start > pair[0].place.start);
            let words = self.between(last.unwrap_or(pair[0]), pair[1]);
            let joins = first_match(words, CONJUNCTION).is_some()
                || (is_system && first_match(words, NUMBERED_CONJUNCTION).is_some());
            if !joins || is_separate {
                let message = "This is a further congruence, and it is not clear that both must hold. \
                               Choose one, or take them together as a system.";
                let readings = [&each[..each.len().min(limits::OFFERS - 1)], &together].concat();
                return doubt(&self.text[pair[1].place.clone()], message, &readings);
            }
        }
        Ok(())
    }

    /// In "ab + x ≡ 1" the word is a term.
    fn word_before_sign(&self, fragment: &Fragment) -> Option<&[Glyph]> {
        first_match(&fragment.signs, r"^(?:\+|-\s)")?;
        Some(first_match(&self.text[..fragment.place.start], r"([^\s.,:;]+) *$")?[1])
    }

    /// A congruence with no modulus takes the one that ends the list, or the one that stands alone. Returns that
    /// one if none took it.
    fn share_moduli(&mut self, asked: Kind) -> Result<Option<Vec<Glyph>>, Fault> {
        if let Some(second) = self.of_kind(Kind::Modulus).nth(1) {
            return Err(Fault::new(
                extent(&second.signs),
                "This is a second modulus. Ask one question at a time.",
            ));
        }
        let mut alone = self.of_kind(Kind::Modulus).next().map(|fragment| fragment.signs.clone());
        let is_congruent = |fragment: &Fragment| has(&fragment.signs, |sign| sign == '≡');
        let own: Vec<&Fragment> = self.of_kind(asked).filter(|fragment| fragment.has_modulus()).collect();
        let shared = match (&own[..], self.of_kind(asked).last()) {
            ([], _) => alone.take(),
            ([only], Some(last))
                if only.place == last.place
                    && self.of_kind(asked).all(|other| is_congruent(other) == is_congruent(last)) =>
            {
                first_match(&only.signs, r"\(?\s*%[^=≡]*$").map(|found| found[0].to_vec())
            }
            _ => None,
        };
        let some_have_one = !own.is_empty();
        for fragment in
            self.fragments.iter_mut().filter(|fragment| fragment.kind == asked && !fragment.has_modulus())
        {
            match &shared {
                Some(modulus) => fragment.append(modulus),
                None if some_have_one => {
                    return Err(Fault::new(
                        extent(&fragment.signs),
                        "This has no modulus, although the other congruences have theirs. Add “(mod n)” to \
                         it.",
                    ));
                }
                None => {}
            }
        }
        Ok(alone)
    }
}

fn inside(words: &[Glyph]) -> Fault {
    let message = format!(
        "“{}” seems to be part of the mathematics, so it cannot be left out. Write it with signs, or delete \
         it.",
        excerpt(spelled(words))
    );
    Fault::new(extent(words), message)
}
