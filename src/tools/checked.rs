//! The verdict on a student's answer, for the tools that have one question to mark it.

use super::Answer;
use crate::catalog::worked::CHECK;
use crate::explain::pages::asked::{Facts, Judge};
use crate::explain::shared::worked::Worked;
use crate::explain::{Explained, View};
use crate::input::Refusal;
use crate::link::Link;
use serde_json::{Value, json};

/// An answer whose page is one `Worked`, and which words its own claims.
pub trait WorkedAnswer: Judge {
    fn json(&self) -> Value;
    fn worked(&self, view: &View) -> Worked;

    fn file(&self, _name: &str) -> Option<String> {
        None
    }
}

impl<T: WorkedAnswer> Answer for T {
    fn json(&self) -> Value {
        WorkedAnswer::json(self)
    }

    fn marked_json(&self, link: &Link) -> Result<Value, Refusal> {
        Ok(with_check(WorkedAnswer::json(self), link, |view| self.worked(view)))
    }

    fn explain(&self, view: &View) -> Explained {
        self.worked(view).page(view)
    }

    fn facts(&self) -> Facts<'_> {
        Facts::Judged(self)
    }

    fn file(&self, name: &str, _link: &Link) -> Option<String> {
        WorkedAnswer::file(self, name)
    }
}

pub fn with_check(mut answer: Value, link: &Link, worked: impl FnOnce(&View) -> Worked) -> Value {
    if let Some(typed) = CHECK.of(link).filter(|typed| !typed.trim().is_empty()) {
        answer["check"] = json!({ "right": worked(&View::new(link)).question.mark(&typed).is_ok() });
    }
    answer
}
