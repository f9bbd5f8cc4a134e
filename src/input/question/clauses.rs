//! A part that asks several things, cut into one clause for each. A later clause borrows what it does not name.

use super::formula::Standing;
use super::token::{ASKS, Kind, SETTINGS, Token, any};

pub struct Splitter<'a> {
    /// The words that choose a tool, such as `factor` and `valuation`.
    pub topics: &'a str,
    /// The last clause, perhaps of an earlier part.
    pub previous: Vec<Token>,
    /// Whether the clauses so far have had more than one subject of their own.
    pub has_changed_subject: bool,
}

fn has_subject(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.is_subject() && token.values()[0].standing != Standing::Definition)
}

fn has_written_subject(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.is_subject() && token.values()[0].standing >= Standing::Written)
}

fn has_setting(tokens: &[Token]) -> bool {
    any(tokens, SETTINGS) || any(tokens, "base")
}

fn is_claim(token: &Token) -> bool {
    token.is("exist|has|irreducible|reducible")
        || (token.is("exactly|atleast|atmost") && !token.values().is_empty())
}

impl Splitter<'_> {
    pub fn clauses(&mut self, tokens: &[Token]) -> Vec<Vec<Token>> {
        let mut pieces: Vec<Vec<Token>> = Vec::new();
        for piece in pieces_of(tokens) {
            match pieces.last_mut() {
                Some(last) if !self.stands_apart(last, piece) => last.extend_from_slice(piece),
                _ => pieces.push(piece.to_vec()),
            }
        }
        for clause in &mut pieces {
            let doubt = self.unclear_reference(clause);
            self.has_changed_subject |= has_subject(&self.previous) && has_written_subject(clause);
            self.lend_to(clause);
            clause.extend(doubt);
            self.previous = clause.clone();
        }
        pieces
    }

    /// Only the clause just before lends its subject, and only to one that has none.
    fn unclear_reference(&self, clause: &[Token]) -> Option<Token> {
        let subjects: Vec<&Token> = clause.iter().filter(|token| token.is_subject()).collect();
        let reference = match subjects[..] {
            [] if self.has_changed_subject => clause.iter().find(|token| token.is("earlier|first|system"))?,
            [only]
                if only.as_solved().is_some()
                    && has_subject(&self.previous)
                    && any(clause, "solution")
                    && any(clause, "with|satisfy|that") =>
            {
                only
            }
            _ => return None,
        };
        Some(Token {
            kind: Kind::Doubt("refers to an earlier problem. Write that out again here"),
            span: reference.span,
        })
    }

    fn topic<'t>(&self, tokens: &'t [Token]) -> Option<&'t Token> {
        tokens.iter().find(|token| token.is(self.topics))
    }

    /// Whether a piece asks something new, once the clause before it is a whole question.
    fn stands_apart(&self, clause: &[Token], piece: &[Token]) -> bool {
        let has_own = clause.iter().any(Token::is_subject) || any(clause, "beyond|order|generator|tabled");
        let is_about_something = has_own || (has_setting(clause) && has_subject(&self.previous));
        let is_asked = any(clause, ASKS) || clause.iter().any(is_claim);
        let is_whole = is_asked && is_about_something && (has_setting(clause) || has_setting(&self.previous));
        let subjects: Vec<&Token> = clause.iter().filter(|token| token.is_subject()).collect();
        let is_result = subjects.iter().any(|subject| matches!(subject.kind, Kind::Group(_)));
        let new_topic = self.topic(piece).filter(|topic| !any(clause, topic.name()));
        let turns =
            !is_result && (new_topic.is_some() || (self.topic(clause).is_some() && any(piece, "solution")));
        // “Find x mod 105” and “give the answer mod 105” name the modulus of the answer, and ask nothing new.
        let is_restated = any(piece, "mention|answer") || subjects.len() > 1 && any(clause, "sides");
        let is_linear = subjects.iter().all(|subject| subject.values().iter().all(|side| !side.has('^')));
        let goes_on = any(piece, "lift|then|same|item|but|hensel|decide|show")
            || (!is_restated && (!is_linear || is_result));
        let is_known = |new: &Token| {
            let is_like = |old: &&Token| old.is_setting() && (old.name() == new.name() || new.is("adically"));
            clause.iter().filter(is_like).any(|old| old.values()[0].agrees_with(&new.values()[0]))
        };
        let is_new_setting = |token: &Token| token.is_setting() && !is_known(token);

        is_whole && (has_written_subject(piece) || turns || (piece.iter().any(is_new_setting) && goes_on))
    }

    fn lend_to(&self, clause: &mut Vec<Token>) {
        let previous = &self.previous;
        let mut lent: Vec<Token> = Vec::new();
        let mut lend = |wanted: &dyn Fn(&Token) -> bool| {
            lent.extend(previous.iter().filter(|token| wanted(token)).cloned())
        };
        let is_bare = !clause.iter().any(Token::is_subject);
        let is_lifted = any(clause, "lift|hensel") || any(previous, "root");
        let subjects = previous.iter().filter(|token| token.is_subject()).count();
        if is_bare && !has_setting(clause) {
            lend(&|token| token.is_subject() || token.is(SETTINGS) || token.is("base|,|system"));
        } else if is_bare {
            lend(&|token| token.is_subject() || (subjects > 1 && token.is(",")));
        } else if !has_setting(clause) && (!any(clause, "item") || any(clause, "same|then")) {
            lend(&|token| token.is(SETTINGS) || token.is("base"));
        }
        if is_lifted && !has_subject(clause) && !any(clause, "root") && any(clause, "lift|find") {
            lend(&|token| token.is("root"));
        }
        if !has_subject(clause) && self.topic(clause).is_none() && !any(clause, "solution") {
            lend(&|token| token.is(self.topics));
        }
        if is_bare && any(previous, "solution") && self.topic(clause).is_none() {
            lend(&|token| token.is("solution"));
        }
        if !any(clause, ASKS) {
            let repeats = any(clause, "same") && !clause.iter().any(is_claim);
            lend(&|token| token.is(ASKS) || token.is("query") || (repeats && is_claim(token)));
        }
        clause.splice(0..0, lent);
    }
}

/// Cut before each further request, from the start of its sentence, and before each further claim.
fn pieces_of(tokens: &[Token]) -> Vec<&[Token]> {
    let mut cuts = vec![0];
    let mut sentence = 0;
    let mut last_ask = None;
    for (place, token) in tokens.iter().enumerate() {
        let start = cuts[cuts.len() - 1];
        let rest = &tokens[place + 1..];
        let ahead = &rest[..rest.iter().position(|next| next.is(".|query|and|but|;")).unwrap_or(rest.len())];
        let is_question = place == sentence
            && (token.is("same")
                || rest.first().is_some_and(|next| token.is("then|and|does") && next.is("same")));
        let is_claimed = token.is("and|but|;")
            && tokens[start..place].iter().any(is_claim)
            && ahead.iter().any(is_claim)
            && !any(ahead, ASKS);
        if token.is(".|query|item") {
            sentence = place + usize::from(!token.is("item"));
        } else if token.is(ASKS) || is_question || is_claimed {
            let joint = place
                - tokens[..place].iter().rev().take_while(|word| word.is("then|and|but|to|hensel")).count();
            let cut = if last_ask.is_some_and(|last| last >= sentence) { joint } else { sentence };
            cuts.extend((last_ask.is_some() || is_claimed).then_some(cut).filter(|&cut| cut > start));
            last_ask = Some(place);
        }
    }
    cuts.push(tokens.len());
    cuts.windows(2).map(|pair| &tokens[pair[0]..pair[1]]).collect()
}
