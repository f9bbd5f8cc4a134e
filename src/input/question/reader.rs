//! The steps of reading, in their order.

use super::asides::Sifter;
use super::clauses::Splitter;
use super::doubt::{Doubt, Edit, Source, too_many_parts};
use super::formula::{Formula, hull};
use super::lexer::{Lexed, labels::DASH, lex};
use super::modulus_field::modulus_field;
use super::outline::{Item, items};
use super::phrase::{Phrase, apply_all};
use super::problem::Problem;
use super::ranking::Ranker;
use super::reading::{Manner, Part, Reading};
use super::slots::Vocabulary;
use super::spread::spread;
use super::substitution::{Instance, instances};
use super::system::are_several_in_integers;
use super::token::{ASKS, Kind, Token, any, span_of};
use super::want::Portion;
use super::words::{Lexicon, Speech, Table};
use super::{flattened, grammar, matrices};
use crate::input::{Field, Offer, Refusal, Span};
use crate::limits;
use crate::link::Link;
use crate::math::sorting::Sorted;

/// The words by which a part with no formula can speak of the one before it.
const POINTERS: &str = "solution|it|same|howmany|exist|unique|least|greatest|lift";

/// The tables of all the tools, made ready once.
pub struct Reader {
    vocabularies: Vec<&'static Vocabulary>,
    lexicon: Lexicon,
    topics: String,
    calls: Vec<Phrase>,
    bounds: Vec<Phrase>,
    phrases: Vec<Phrase>,
}

/// One thing that a part asks, before its subjects are told apart.
struct Clause {
    label: String,
    tokens: Vec<Token>,
}

type Labelled = (String, Result<Problem, Doubt>);

impl Reader {
    pub fn new(vocabularies: Vec<&'static Vocabulary>) -> Self {
        let around = |before: Table, own: fn(&Vocabulary) -> Table, after: Table| {
            let own = vocabularies.iter().flat_map(|vocabulary| own(vocabulary));
            before.iter().chain(own).chain(after).map(|line| Phrase::of(line)).collect()
        };
        let topics =
            vocabularies.iter().map(|vocabulary| vocabulary.topics).filter(|topics| !topics.is_empty());
        Self {
            lexicon: Lexicon::with(vocabularies.iter().map(|vocabulary| vocabulary.words)),
            topics: topics.chain(["power|inverse"]).collect::<Vec<_>>().join("|"),
            calls: around(grammar::BEFORE_CALLS, |own| own.calls, grammar::AFTER_CALLS),
            bounds: around(grammar::BOUNDS, |_| &[], &[]),
            phrases: around(grammar::SETTINGS, |own| own.phrases, grammar::STATEMENTS),
            vocabularies,
        }
    }

    fn setting_of(&self, tool: &str) -> Option<(&'static str, &'static str)> {
        self.vocabularies.iter().find(|vocabulary| vocabulary.tool == tool)?.setting
    }

    /// The fields of a link that a question is read from.
    fn source<'a>(&self, link: &'a Link, first: &'a str) -> Source<'a> {
        let field = |name: &'a str| Field { name, text: link.get(name).unwrap_or_default() };
        let second =
            self.setting_of(&link.tool).map(|(name, _)| field(name)).filter(|second| !second.is_blank());
        Source { first: field(first), second }
    }

    /// `first` names the field of the link that holds the question.
    pub fn read(&self, link: &Link, first: &str) -> Reading {
        let (source, home) = (self.source(link, first), &link.tool);
        let mut reading = self.read_once(source, home);
        let is_readable = |offer: &Offer| {
            self.read_once(self.source(&offer.taken_from(link), first), home)
                .parts
                .iter()
                .any(|part| part.problem.is_ok())
        };
        reading.others.retain(is_readable);
        reading
    }

    /// A page gives the whole answer whatever this is, but an answer that marks itself must not. `None` where
    /// something else is asked for: the number of eggs in a story, or the gcd as a combination.
    pub fn portion(&self, text: &str) -> Option<Portion> {
        const COUNTED: &str = "solution|tuples|generator|residue|square";
        let mut tokens = lex(text, 0, &self.lexicon).ok()?.tokens;
        (!any(&tokens, "combination|bezout")).then_some(())?;
        apply_all(&self.calls, &mut tokens);
        let counts =
            |pair: &[Token]| pair[0].is("howmany|count") || (pair[0].is("number") && pair[1].is("of"));
        if let Some(place) =
            tokens.windows(2).position(counts).filter(|&place| !any(&tokens[..place], COUNTED))
        {
            let counted =
                tokens[place..].split(|token| token.is_mathematics() || token.is(".|query")).next()?;
            return any(counted, COUNTED).then_some(Portion::Count);
        }
        // An article is no token.
        let finds_one = |pair: &[Token]| {
            pair[0].is("find")
                && ["a", "an"].contains(&pair[0].span.after().to(pair[1].span.before()).cut(text)[1].trim())
        };
        Some(if any(&tokens, "least|one") || tokens.windows(2).any(finds_one) {
            Portion::One
        } else {
            Portion::All
        })
    }

    /// Whether a verdict is all that a claim wants, with no proof and nothing further to find.
    pub fn asks_yes_or_no(&self, text: &str) -> bool {
        lex(text, 0, &self.lexicon).is_ok_and(|Lexed { mut tokens, .. }| {
            apply_all(&self.calls, &mut tokens);
            any(&tokens, "decide|query") && !any(&tokens, "find|howmany|show")
        })
    }

    fn read_once(&self, source: Source, home: &str) -> Reading {
        let lexed = lex(source.first.text, 0, &self.lexicon);
        let manner = lexed.as_ref().map_or(Manner::Signs, |lexed| Manner::of(&lexed.tokens, &self.topics));
        let read = lexed.map_err(Doubt::from).and_then(|lexed| self.reading(lexed, manner, source, home));
        read.unwrap_or_else(|doubt| Reading {
            parts: vec![Part { label: String::new(), problem: Err(source.refusal(doubt)) }],
            others: Vec::new(),
            set_aside: Vec::new(),
            second: None,
            manner,
        })
    }

    fn reading(&self, lexed: Lexed, manner: Manner, source: Source, home: &str) -> Result<Reading, Doubt> {
        let Lexed { tokens, speech, flattened } = lexed;
        let mut others = Vec::from_iter(as_minus_signs(&tokens));
        let mut set_aside = Vec::new();
        let mut tokens = matrices::put_in(tokens, &mut set_aside)?;
        apply_all(&self.calls, &mut tokens);
        let mut clauses = self.clauses(&tokens, speech, &mut set_aside)?;
        let has_setting = clauses.iter().any(|clause| has_setting(&clause.tokens));
        let spare = if has_setting { None } else { self.spare_setting(source, home) };
        for clause in clauses.iter_mut().filter(|clause| !are_several_in_integers(&clause.tokens)) {
            clause.tokens.extend(spare.clone());
        }
        let all: Vec<Token> = clauses.iter().flat_map(|clause| clause.tokens.clone()).collect();
        let flat = flattened::doubt(&flattened, &all, manner <= Manner::Signs && !has_setting, source);
        let ranker = Ranker {
            vocabularies: &self.vocabularies,
            topics: &self.topics,
            home,
            source,
            is_foreign: speech == Speech::Other,
        };
        let parts = problems(clauses, &ranker, &mut others)?;
        if let Some(doubt) = flat.filter(|_| parts.iter().any(|(_, problem)| problem.is_ok())) {
            return Err(doubt);
        }
        others.dedup();
        others.truncate(limits::OFFERS);
        let part = |(label, problem): Labelled| Part {
            label,
            problem: problem.map_err(|doubt| source.refusal(doubt)),
        };
        let uses_second = parts
            .iter()
            .any(|(_, problem)| problem.as_ref().is_ok_and(|problem| problem.reaches(source.offset())));
        Ok(Reading {
            second: source.second.filter(|_| uses_second).map(|second| second.name.to_owned()),
            parts: parts.into_iter().map(part).collect(),
            others: others.iter().map(|edit| source.offer(edit)).collect(),
            set_aside: quoted(set_aside, source),
            manner,
        })
    }

    fn clauses(
        &self,
        tokens: &[Token],
        speech: Speech,
        set_aside: &mut Vec<Span>,
    ) -> Result<Vec<Clause>, Doubt> {
        let mut known = Vec::new();
        let mut splitter =
            Splitter { topics: &self.topics, previous: Vec::new(), has_changed_subject: false };
        let mut clauses = Vec::new();
        for Item { label, tokens } in items(tokens) {
            let whole = span_of(own_tokens(&tokens));
            let mut tokens = Sifter { tokens, set_aside }.sift(speech);
            if any(&tokens, "item")
                && !own_tokens(&tokens)
                    .iter()
                    .any(|token| token.is_mathematics() || token.is(POINTERS) || token.is(&self.topics))
            {
                clauses.push(Clause { label, tokens: vec![Token::word("prose", whole)] });
                continue;
            }
            apply_all(&self.bounds, &mut tokens);
            let previous = splitter.previous.clone();
            for Instance { choice, mut tokens } in instances(tokens, &mut known)? {
                splitter.previous.clone_from(&previous);
                apply_all(&self.phrases, &mut tokens);
                // A request in the words before the parts belongs to none of them.
                let own = splitter.clauses(&tokens);
                let start = own.iter().position(|clause| any(clause, "item")).unwrap_or(0);
                let labelled = |(place, tokens): (usize, Vec<Token>)| Clause {
                    label: format!("{} {choice}", if place < start { "" } else { &label }).trim().to_owned(),
                    tokens,
                };
                clauses.extend(own.into_iter().enumerate().map(labelled));
                if clauses.len() > limits::PARTS {
                    return Err(too_many_parts(span_of(&tokens)).into());
                }
            }
        }
        // “(a) … (b) … in Q_5”. A last part that opens with its own request keeps its setting to itself.
        if let Some((last, others)) = clauses.split_last_mut()
            && !own_tokens(&last.tokens)
                .iter()
                .take_while(|token| !token.is_subject())
                .any(|token| token.is(ASKS))
            && others.iter().all(|clause| !has_setting(&clause.tokens))
        {
            let shared: Vec<Token> = last.tokens.iter().filter(|token| token.is_setting()).cloned().collect();
            others
                .iter_mut()
                .filter(|clause| !any(own_tokens(&clause.tokens), ASKS))
                .for_each(|clause| clause.tokens.extend_from_slice(&shared));
        }
        Ok(clauses)
    }

    /// The second field as a setting, if it holds a ring or a formula.
    fn spare_setting(&self, source: Source, home: &str) -> Option<Token> {
        let (Field { text, .. }, (_, setting)) = source.second.zip(self.setting_of(home))?;
        let span = Span { start: source.offset(), end: source.offset() + Span::whole(text).end };
        let mut tokens = lex(text, span.start, &self.lexicon).ok()?.tokens;
        tokens.retain(|token| !token.is("mod"));
        let value = match (&tokens[..], modulus_field(text)) {
            ([ring], Err(_)) if ring.is_setting() => return tokens.pop(),
            ([only], Err(_)) => only.formula()?.clone(),
            ([only], Ok(_)) if only.values().iter().any(|value| value.is_constant()) => {
                only.values()[0].clone()
            }
            (_, read) => Formula::made(&read.ok()?.value.to_string(), span),
        };
        Some(Token { span, ..Token::slot(setting, vec![value]) })
    }

    #[cfg(test)]
    pub fn repeated_words(&self) -> Vec<&'static str> {
        self.lexicon.repeated()
    }
}

impl Source<'_> {
    /// A tool's refusal of a problem, at its place in the question.
    pub fn refuse(&self, problem: &Problem, refusal: Refusal) -> Refusal {
        self.refusal(problem.fault(refusal).into())
    }
}

/// The problems of each clause with its label, and each only once.
fn problems(clauses: Vec<Clause>, ranker: &Ranker, others: &mut Vec<Edit>) -> Result<Vec<Labelled>, Doubt> {
    let mut found: Vec<Labelled> = Vec::new();
    for Clause { label, tokens } in clauses {
        // Where one member of a list is not understood, the list may have been misread.
        let read: Result<Vec<Problem>, Doubt> =
            spread(tokens, others).and_then(|all| all.iter().map(|tokens| ranker.best(tokens)).collect());
        for problem in read.map_or_else(|doubt| vec![Err(doubt)], |all| all.into_iter().map(Ok).collect()) {
            if !found.iter().any(|(earlier, known)| *earlier == label && repeats(known, &problem)) {
                found.push((label.clone(), problem));
            }
        }
        if found.len() > limits::PARTS {
            return Err(too_many_parts(Span::whole(ranker.source.first.text)).into());
        }
    }
    Ok(found)
}

fn has_setting(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.is_setting() || token.is("base") && !token.values().is_empty())
}

/// Those of a part, after its label.
fn own_tokens(tokens: &[Token]) -> &[Token] {
    &tokens[tokens.iter().rposition(|token| token.is("item")).unwrap_or(0)..]
}

fn repeats(earlier: &Result<Problem, Doubt>, later: &Result<Problem, Doubt>) -> bool {
    match (earlier, later) {
        (Ok(earlier), Ok(later)) => {
            earlier.is_same(later) && (later.want.is_whole() || later.want == earlier.want)
        }
        (Err(earlier), Err(later)) => earlier.fault == later.fault,
        _ => false,
    }
}

/// The reading in which the dashes before the lines are no bullets.
fn as_minus_signs(tokens: &[Token]) -> Option<Edit> {
    let dashes = tokens.iter().filter(|token| matches!(&token.kind, Kind::Label(name) if name == DASH));
    let changes: Vec<(Span, String)> = dashes.map(|dash| (dash.span, "0 -".to_owned())).collect();
    (!changes.is_empty()).then(|| Edit { label: "With the dashes as minus signs".to_owned(), changes })
}

/// In the order of the text, with neighbours joined.
fn quoted(spans: Vec<Span>, source: Source) -> Vec<String> {
    let mut joined: Vec<Span> = Vec::new();
    for span in spans.sorted_by(|a, b| a.start.cmp(&b.start)) {
        match joined.last_mut() {
            Some(last) if span.start <= last.end + 1 => *last = hull([*last, span]),
            _ => joined.push(span),
        }
    }
    let quote = |span: &Span| source.quote(*span).trim_matches([' ', '.', ',', ';', ':']).to_owned();
    joined.iter().map(quote).filter(|words| !words.is_empty()).collect()
}
