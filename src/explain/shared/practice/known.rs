//! The questions that a student has had right in this problem, so that none is asked a third time.

use crate::catalog::common::KNOWN;
use crate::document::{Atom, Inline, Text};
use crate::explain::shared::question::Question;
use crate::explain::shared::view::View;
use crate::link::Link;

const TIMES_ASKED: usize = 2;
/// Short in a link, and long enough that the few prompts of one problem differ.
const SIGNATURES: u32 = 999_983;
const LONGEST: usize = 500;

/// A signature for each time that a question was right at once.
#[derive(Clone)]
pub struct Known(Vec<u32>);

/// Prompts have the same one if only their numbers differ.
fn signature(prompt: &Text) -> u32 {
    let mut signs = String::new();
    for inline in &prompt.0 {
        match inline {
            Inline::Words(words) | Inline::Strong(words) => signs += words,
            Inline::Math(formula) => {
                let mut names = formula.0.iter().filter_map(|atom| match atom {
                    Atom::Letter(sign) | Atom::Sign(sign @ '′') => Some(*sign),
                    _ => None,
                });
                // Further letters depend on which terms there are. These two tell f from f′.
                signs.extend(names.next().into_iter().chain(names.next().filter(|sign| *sign == '′')));
            }
            _ => {}
        }
    }
    signs.bytes().fold(0, |hash, byte| (hash * 257 + u32::from(byte)) % SIGNATURES)
}

impl Known {
    pub fn read(view: &View) -> Self {
        Self(view.read(&KNOWN, |all| (all.len() <= LONGEST).then_some(all)).unwrap_or_default())
    }

    pub fn link(&self) -> Link {
        KNOWN.to(self.0.clone())
    }

    pub fn with(&self, question: &Question) -> Self {
        Self([&self.0[..], &[signature(&question.prompt)]].concat())
    }

    pub fn fills_in_any(&self) -> bool {
        self.0.iter().any(|signature| self.has_twice(*signature))
    }

    fn has_twice(&self, signature: u32) -> bool {
        self.0.iter().filter(|known| **known == signature).count() >= TIMES_ASKED
    }

    pub fn fills_in(&self, question: &Question) -> bool {
        question.has_solution() && self.has_twice(signature(&question.prompt))
    }
}
