//! Phrases: patterns of tokens, each with what it stands for. A table's lines are `pattern -> template`.
//!
//! | in a pattern | matches |
//! |---|---|
//! | `a\|b`, `a\|b?` | one of these words or calls; perhaps none. `unknown` and `label` match those kinds |
//! | `>a\|b`, `!a\|b` | nothing, if the next token is one of these, or none. `#` is a formula, and `.` also the end |
//! | `<a\|b`, `<!a\|b` | the same of the last token |
//! | `#`, `#n`, `#x`, `#p`, `#i` | a formula; a constant; a lone letter; one usual for a prime; a letter to the −1 |
//! | `#O`, `#/`, `#L` | an error term; a fraction in brackets; a list of formulas |
//! | `#d`, `#s`, `#=a/b` | a digit such as a_i; a series of such digits; a formula that is spelt so, spaces aside |
//! | `@name` | a slot, whose values are taken one by one |
//! | `_`, `__` | one argument of a call; all that are left |
//! | `+a` | nothing, if `a` matches somewhere in the question |
//! | `~` | the rest of a sentence |
//!
//! In a template `$1` is what was taken first, `{$1+1}` a new formula, `name:$1:$2` a slot, and `⟨ … ⟩` a group.
//! In a slot `$1…` is every member of a list. What follows `*` is repeated for each member of the lists, which must be
//! of one length.

use super::formula::{Formula, Standing};
use super::token::{Kind, Token, is_among, span_of};
use crate::input::Span;

enum Element {
    Word { names: &'static str, is_optional: bool },
    Before { names: &'static str, is_wanted: bool },
    After { names: &'static str, is_wanted: bool },
    Formula(fn(&Formula) -> bool),
    Spelt(&'static str),
    List,
    Slot(&'static str),
    Arguments { is_one: bool },
    Remark,
    Anywhere(Box<Self>),
}

pub struct Phrase {
    pattern: Vec<Element>,
    template: &'static str,
}

type Taken = Vec<Vec<Token>>;

pub const RELATIONS: &str = "=|≡|≡_|<|≤|>|≥|≠";

/// What a pattern calls a token, unless that is a slot or a group.
fn pattern_name(token: &Token) -> Option<&str> {
    match &token.kind {
        Kind::Word(name) => Some(name),
        Kind::Call(name) => Some(name),
        Kind::Unknown => Some("unknown"),
        Kind::Label(_) => Some("label"),
        Kind::Formula(_) => Some("#"),
        _ => None,
    }
}

/// Each only once, and those of slots too.
fn names_in(tokens: &[Token]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for name in tokens.iter().map(|token| pattern_name(token).unwrap_or(token.name())) {
        if !names.iter().any(|known| known == name) {
            names.push(name.to_owned());
        }
    }
    names
}

/// How a token changes the depth of brackets.
pub fn depth_change(token: &Token) -> isize {
    let opens = token.is("(|[|{") || matches!(&token.kind, Kind::Call(name) if name.ends_with(['(', '[']));
    isize::from(opens) - isize::from(token.is(")|]|}"))
}

/// The place of the first token outside all brackets that ends something, or of the bracket that closes around it.
pub fn end_of(tokens: &[Token], start: usize, ends: &dyn Fn(&Token) -> bool) -> usize {
    let mut depth = 0;
    let is_end = |token: &Token| {
        let is_outside = depth == 0;
        depth += depth_change(token);
        depth < 0 || (is_outside && ends(token))
    };
    tokens[start..].iter().position(is_end).map_or(tokens.len(), |length| start + length)
}

/// The formulas of “a, b and c”, and the place after them. One that starts a further statement is no member.
pub fn list(tokens: &[Token], start: usize) -> Option<(Vec<Token>, usize)> {
    let is = |place: usize, names: &str| tokens.get(place).is_some_and(|token| token.is(names));
    let mut members = vec![tokens.get(start).filter(|first| first.formula().is_some())?.clone()];
    let is_of_values = start > 0 && is(start - 1, "mod|=");
    let mut end = start + 1;
    loop {
        let comma = end + usize::from(is(end, ","));
        let next = comma + usize::from(is(comma, "and"));
        let member =
            tokens.get(next).filter(|member| member.formula().is_some_and(|it| it.letter().is_none()));
        let goes_on =
            is(next + 1, RELATIONS) || is(next + 1, "|") || is(next + 1, "divides|adic|digits|digit|%|th");
        let is_like_first = |member: &&Token| {
            let value = &member.values()[0];
            value.is_constant() == members[0].values()[0].is_constant()
                && !(is_of_values && value.standing == Standing::Mention)
        };
        match member
            .filter(is_like_first)
            .filter(|_| next > end && !goes_on && !(is_of_values && is(next + 1, "mod|has|is")))
        {
            Some(member) => members.push(member.clone()),
            None => return Some((members, end)),
        }
        end = next + 1;
    }
}

impl Element {
    fn of(written: &'static str) -> Self {
        let after = |prefix: &str| {
            written.strip_prefix(prefix).filter(|names| !names.is_empty() && !names.starts_with('|'))
        };
        match written {
            "#" => Self::Formula(|_| true),
            "#n" => Self::Formula(Formula::is_constant),
            "#x" => Self::Formula(|formula| formula.letter().is_some()),
            "#p" => Self::Formula(|formula| matches!(formula.letter(), Some('p' | 'q' | 'l'))),
            "#i" => Self::Formula(|formula| {
                formula.as_power().is_some_and(|[x, k]| x.letter().is_some() && k.text() == "-1")
            }),
            "#/" => Self::Formula(|formula| formula.as_symbol().is_some()),
            "#O" => Self::Formula(|formula| formula.text().starts_with('O')),
            "#d" => Self::Formula(|formula| formula.has_named_digit() && formula.letter().is_some()),
            "#s" => Self::Formula(|formula| formula.has_named_digit() && formula.letter().is_none()),
            "#L" => Self::List,
            "_" | "__" => Self::Arguments { is_one: written == "_" },
            "~" => Self::Remark,
            _ => None
                .or(after("<!").map(|names| Self::After { names, is_wanted: false }))
                .or(after("<").map(|names| Self::After { names, is_wanted: true }))
                .or(after("!").map(|names| Self::Before { names, is_wanted: false }))
                .or(after(">").map(|names| Self::Before { names, is_wanted: true }))
                .or(after("+").map(|inner| Self::Anywhere(Box::new(Self::of(inner)))))
                .or(after("#=").map(Self::Spelt))
                .or(after("@").map(Self::Slot))
                .unwrap_or(Self::Word {
                    names: written.trim_end_matches('?'),
                    is_optional: written.ends_with('?'),
                }),
        }
    }

    /// The place after what it matches here.
    fn matched(&self, tokens: &[Token], place: usize, taken: &mut Taken) -> Option<usize> {
        let here = tokens.get(place);
        let is = |token: Option<&Token>, names: &str| {
            token.and_then(pattern_name).is_some_and(|name| is_among(names, name))
        };
        let end = match self {
            Self::Word { names, .. } => return is(here, names).then_some(place + 1),
            Self::Before { names, is_wanted } => {
                let is_end = here.is_none() && is_among(names, ".");
                return ((is_end || is(here, names)) == *is_wanted).then_some(place);
            }
            Self::After { names, is_wanted } => {
                let last = tokens[..place].last();
                let is_start = last.is_none() && is_among(names, ".");
                return ((is_start || is(last, names)) == *is_wanted).then_some(place);
            }
            Self::Anywhere(inner) => {
                let stands = |at: usize| inner.matched(tokens, at, &mut Vec::new()).is_some();
                return (0..tokens.len()).any(stands).then_some(place);
            }
            Self::Remark => end_of(tokens, place, &|token| {
                token.is(".|query|;|:") || matches!(token.kind, Kind::Label(_))
            }),
            Self::Slot(names) => {
                let slot = here.filter(|token| matches!(token.kind, Kind::Slot(..)) && token.is(names))?;
                taken.extend(slot.values().iter().map(|value| vec![Token::of(value.clone())]));
                return Some(place + 1);
            }
            Self::List => {
                let (members, end) = list(tokens, place)?;
                taken.push(members);
                return Some(end);
            }
            Self::Formula(fits) => here?.formula().is_some_and(fits).then_some(place + 1)?,
            Self::Spelt(texts) => {
                is_among(texts, &here?.formula()?.text().replace(' ', "")).then_some(place + 1)?
            }
            Self::Arguments { is_one } => end_of(tokens, place, &|token| *is_one && token.is(",")),
        };
        taken.push(tokens[place..end].to_vec());
        Some(end)
    }
}

fn matched(pattern: &[Element], tokens: &[Token], place: usize, taken: &mut Taken) -> Option<usize> {
    let Some((first, rest)) = pattern.split_first() else { return Some(place) };
    let before = taken.len();
    first.matched(tokens, place, taken).and_then(|next| matched(rest, tokens, next, taken)).or_else(|| {
        taken.truncate(before);
        matches!(first, Element::Word { is_optional: true, .. })
            .then(|| matched(rest, tokens, place, taken))?
    })
}

impl Phrase {
    pub fn of(line: &'static str) -> Self {
        let (pattern, template) =
            line.split_once(" ->").expect("the tables are constants, and the tests read each");
        Self { pattern: pattern.split_whitespace().map(Element::of).collect(), template: template.trim() }
    }

    /// Whether every word and slot that it needs has one of these names.
    fn may_stand(&self, present: &[String]) -> bool {
        self.pattern.iter().all(|element| match element {
            Element::Word { names, is_optional: false } | Element::Slot(names) => {
                present.iter().any(|name| is_among(names, name))
            }
            _ => true,
        })
    }

    /// Rewrites each place where it stands, and says whether there was one.
    fn apply(&self, tokens: &mut Vec<Token>) -> bool {
        let mut has_stood = false;
        let mut place = 0;
        while place < tokens.len() {
            let mut taken = Vec::new();
            let found = matched(&self.pattern, tokens, place, &mut taken).filter(|&end| end > place);
            match found.and_then(|end| Some((end, self.filled(&taken, span_of(&tokens[place..end]))?))) {
                Some((end, written)) => {
                    let next = place + written.len();
                    tokens.splice(place..end, written);
                    place = next;
                    has_stood = true;
                }
                None => place += 1,
            }
        }
        has_stood
    }

    fn filled(&self, taken: &Taken, span: Span) -> Option<Vec<Token>> {
        let Some((head, template)) = self.template.split_once("* ") else {
            return filled(self.template, taken, span);
        };
        let count = taken.iter().map(Vec::len).max()?;
        let mut written = filled(head, taken, span)?;
        for index in 0..count {
            let member = |list: &Vec<Token>| {
                [1, count].contains(&list.len()).then(|| vec![list[index % list.len()].clone()])
            };
            written.extend((index > 0).then(|| Token::word(",", span)));
            written.extend(filled(template, &taken.iter().map(member).collect::<Option<Taken>>()?, span)?);
        }
        Some(written)
    }
}

fn filled(template: &'static str, taken: &Taken, span: Span) -> Option<Vec<Token>> {
    let numbered = |part: &str| taken.get(part.strip_prefix('$')?.parse::<usize>().ok()? - 1);
    let value = |part: &str| match numbered(part) {
        Some(tokens) => tokens.first()?.formula().cloned(),
        None if part.contains(['$', '#']) => {
            let nothing = Formula::made("", span);
            let operands: Vec<&Formula> = taken
                .iter()
                .map(|tokens| tokens.first().and_then(Token::formula).unwrap_or(&nothing))
                .collect();
            Some(Formula::built(&part[1..part.len() - 1], &operands))
        }
        None => Some(Formula::made(part.trim_matches(['{', '}']), span)),
    };
    let slot = |parts: &str| match parts.strip_suffix('…') {
        Some(list) => numbered(list)?.iter().map(|member| member.formula().cloned()).collect(),
        None => parts.split(':').map(value).collect::<Option<Vec<Formula>>>(),
    };
    let mut written = Vec::new();
    let mut group = 0;
    for part in template.split_whitespace() {
        let kind = match part.split_once(':') {
            Some((name, values)) => Kind::Slot(name, slot(values)?),
            None if part == "⟨" => {
                group = written.len();
                continue;
            }
            None if part == "⟩" => Kind::Group(written.split_off(group)),
            None if part.starts_with('$') => {
                written.extend(numbered(part)?.iter().cloned());
                continue;
            }
            None if part.len() > 2 && part.starts_with('{') => {
                Kind::Formula(Formula { standing: Standing::Written, ..value(part)? })
            }
            None => Kind::Word(part),
        };
        written.push(Token { kind, span });
    }
    Some(written)
}

pub fn apply_all(phrases: &[Phrase], tokens: &mut Vec<Token>) {
    let mut present = names_in(tokens);
    for phrase in phrases {
        if phrase.may_stand(&present) && phrase.apply(tokens) {
            present = names_in(tokens);
        }
    }
}
