//! The verdict on a student's answer, for the tools that have one question to mark it.

use crate::catalog::worked::CHECK;
use crate::explain::View;
use crate::explain::shared::worked::Worked;
use crate::link::Link;
use serde_json::{Value, json};

pub fn with_check(mut answer: Value, link: &Link, worked: impl FnOnce(&View) -> Worked) -> Value {
    if let Some(typed) = CHECK.of(link).filter(|typed| !typed.trim().is_empty()) {
        answer["check"] = json!({ "right": worked(&View::new(link)).question.mark(&typed).is_ok() });
    }
    answer
}
