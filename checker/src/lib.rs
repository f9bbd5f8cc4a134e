//! Reads a worked solution in Markdown, and recomputes what it states.
//!
//! It knows only what the document says: the problem in its headline, and the names that it defines on the way.
//! It is a crate of its own so that it can share no code with what it checks. docs/checking.md has its rules.

mod digits;
mod evaluate;
mod markdown;
mod parser;
mod phrases;
mod poly;
mod reader;
mod scope;
mod sentence;
mod style;
mod syntax;
mod system;
mod system_reader;
mod table;
#[cfg(test)]
mod tests;
mod units;
mod value;

use markdown::Passage;
use system::System;

/// What became of one statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    True,
    False,
    /// It is about particular numbers, but could not be worked out.
    Unread,
    /// It sets the problem, names a value or supposes something, and so claims nothing.
    Given,
    /// It has letters that never get a value: a general law, or a condition that nothing meets.
    Open,
}

#[derive(Clone, Debug)]
pub struct Statement {
    /// In TeX.
    pub formula: String,
    pub sentence: String,
    pub verdict: Verdict,
}

#[derive(Debug, Default)]
pub struct Report {
    pub statements: Vec<Statement>,
    /// Slips of writing, such as "1 roots", each with its sentence.
    pub slips: Vec<String>,
}

impl Report {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.statements.iter().filter(|statement| statement.verdict == verdict).count()
    }

    /// A line for each false statement and each slip.
    pub fn faults(&self) -> Vec<String> {
        let wrong = self.statements.iter().filter(|statement| statement.verdict == Verdict::False);
        let wrong =
            wrong.map(|Statement { formula, sentence, .. }| format!("false: {formula}, in: {sentence}"));
        wrong.chain(self.slips.iter().cloned()).collect()
    }
}

/// Formulas stand between dollars. The first heading is the problem.
pub fn check(markdown: &str) -> Report {
    let passages = markdown::passages(markdown);
    let statements = match passages.split_first() {
        Some((Passage::Headline(line), rest)) => {
            System::of(line).map(|system| system_reader::read(&system, rest))
        }
        _ => None,
    };
    Report {
        statements: statements.unwrap_or_else(|| reader::read(&passages)),
        slips: style::slips(&passages),
    }
}
