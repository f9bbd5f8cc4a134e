//! What each tool brings to the reader of questions: its words, its phrases, and the questions that it answers.
//!
//! `input/question/phrase.rs` has the notation of the phrases.

mod arithmetic;
mod factor;
mod legendre;
mod matrix;
mod order;
mod padic;
mod power;
mod rational;
mod roots;
mod several;
mod solve;
mod sqrt;

use crate::catalog::Tool;
use crate::input::question::{Reader, Reading, Vocabulary};
use crate::link::Link;
use std::sync::LazyLock;

pub use power::bare_number;

const fn vocabulary(tool: Tool) -> Option<&'static Vocabulary> {
    match tool {
        Tool::Solve => Some(&solve::VOCABULARY),
        Tool::Several => Some(&several::VOCABULARY),
        Tool::Power => Some(&power::VOCABULARY),
        Tool::Legendre => Some(&legendre::VOCABULARY),
        Tool::Order => Some(&order::VOCABULARY),
        Tool::Roots => Some(&roots::VOCABULARY),
        Tool::Sqrt => Some(&sqrt::VOCABULARY),
        Tool::Padic => Some(&padic::VOCABULARY),
        Tool::Rational => Some(&rational::VOCABULARY),
        Tool::Arithmetic => Some(&arithmetic::VOCABULARY),
        Tool::Matrix => Some(&matrix::VOCABULARY),
        Tool::Factor => Some(&factor::VOCABULARY),
        // Nobody sets its search as an exercise.
        Tool::Perfect | Tool::Revise | Tool::Sheet => None,
    }
}

pub static READER: LazyLock<Reader> =
    LazyLock::new(|| Reader::new(Tool::ALL.iter().copied().filter_map(vocabulary).collect()));

pub fn read(problem: &Link, tool: Tool) -> Reading {
    READER.read(problem, tool.spec().fields[0].name)
}
