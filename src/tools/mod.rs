//! From a link to its answer: each tool reads its fields, computes, and gives JSON or a page.

mod factor;
mod fractions;
mod matrix;
mod perfect;
pub mod solve;
mod sqrt;
#[cfg(test)]
mod tests;

use crate::catalog::{self, Tool};
use crate::document::Page;
use crate::explain::View;
use crate::input::{Field, Refusal, excerpt};
use crate::link::Link;
use num_bigint::BigInt;
use serde_json::{Value, json};

/// A solved problem.
pub trait Answer {
    fn json(&self) -> Value;
    fn page(&self, view: &View) -> Page;

    /// A file that one of the page's buttons offers.
    fn file(&self, _name: &str) -> Option<String> {
        None
    }
}

pub type Reply = Result<Box<dyn Answer>, Refusal>;

fn solve_with(tool: &Tool, link: &Link) -> Reply {
    match tool.id {
        "sqrt" => sqrt::answer(link),
        "padic" => fractions::expansion(link),
        "rational" => fractions::rational(link),
        "arithmetic" => fractions::arithmetic(link),
        "matrix" => matrix::answer(link),
        "factor" => factor::answer(link),
        "perfect" => perfect::answer(link),
        _ => solve::answer(link),
    }
}

fn decimals(numbers: &[BigInt]) -> Value {
    numbers.iter().map(BigInt::to_string).collect()
}

fn field<'a>(link: &'a Link, name: &'a str) -> Field<'a> {
    Field { name, text: link.get(name).unwrap_or_default() }
}

/// Remembers the last problem, so that looking at it another way does not solve it again.
#[derive(Default)]
pub struct Session {
    last: Option<(Link, Box<dyn Answer>)>,
}

impl Session {
    fn answer(&mut self, link: &Link) -> Result<&dyn Answer, Refusal> {
        let tool = find_tool(link)?;
        let problem = tool.problem(link);
        let answer = match self.last.take().filter(|(known, _)| *known == problem) {
            Some((_, answer)) => answer,
            None => solve_with(tool, link)?,
        };
        Ok(&*self.last.insert((problem, answer)).1)
    }

    pub fn page(&mut self, link: &Link) -> Result<Page, Refusal> {
        let view = View::new(link);
        let page = self.answer(link)?.page(&view);
        Ok(Page { warnings: view.into_warnings(), ..page })
    }

    pub fn file(&mut self, link: &Link, name: &str) -> Result<String, Refusal> {
        let answer = self.answer(link)?;
        let file = if name == "answer.json" { Some(answer.json().to_string()) } else { answer.file(name) };
        file.ok_or_else(|| Field { name: "file", text: name }.refuse_all("This problem has no such file."))
    }

    pub fn json(&mut self, text: &str) -> String {
        let (link, damaged) = Link::parse(text);
        let answer = check_whole(&link, &damaged).and_then(|()| self.answer(&link)).map(Answer::json);
        answer.unwrap_or_else(|refusal| refusal_json(&refusal)).to_string()
    }
}

pub fn refusal_json(Refusal { field, message, span, repair }: &Refusal) -> Value {
    let mut error = json!({ "message": message, "field": field, "start": span.start, "end": span.end });
    if let Some(repair) = repair {
        error["repair"] = json!(repair);
    }
    json!({ "error": error })
}

fn find_tool(link: &Link) -> Result<&'static Tool, Refusal> {
    catalog::tool(&link.tool).ok_or_else(|| {
        let known: Vec<&str> = catalog::TOOLS.iter().map(|tool| tool.id).collect();
        let message = format!(
            "There is no tool “{}”. A link starts with one of: {}.",
            excerpt(&link.tool),
            known.join(", ")
        );
        Field { name: "tool", text: &link.tool }.refuse_all(message)
    })
}

/// A script sees no warning, so it gets no answer to a problem that may have been cut short.
fn check_whole(link: &Link, damaged: &[String]) -> Result<(), Refusal> {
    let tool = find_tool(link)?;
    match damaged.iter().find(|name| tool.has_field(name)) {
        Some(name) => Err(field(link, name).refuse_all("This part of the link is damaged: a “%” escape in it is incomplete. Write a percent sign as %25.")),
        None => Ok(()),
    }
}
