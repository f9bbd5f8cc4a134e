//! One worker's dealings with the tools.

use super::asking::{self, Solved, Unanswered};
use super::handover::{Handover, Note};
use super::{Answer, Toolbox, answer, field, refusal_json};
use crate::catalog::common::STEP;
use crate::catalog::{self, Tool};
use crate::document::Page;
use crate::explain::View;
use crate::input::{Field, Refusal, excerpt};
use crate::link::Link;

/// Remembers the last problem, so that looking at it another way does not solve it again.
pub struct Session {
    tools: Toolbox,
    last: Option<(Link, Solved)>,
}

impl Default for Session {
    fn default() -> Self {
        Self::of(Toolbox::FULL)
    }
}

impl Session {
    pub fn of(tools: Toolbox) -> Self {
        Self { tools, last: None }
    }

    fn solved(&mut self, link: &Link, note: &str) -> Result<&Solved, Refusal> {
        let tool = find_tool(link)?;
        let problem = tool.problem(link);
        let known = self.last.take().filter(|(known, _)| *known == problem);
        let solved = known
            .map_or_else(|| asking::solve(&self.tools, tool, &problem, Note::of(note)), |(_, solved)| solved);
        Ok(&self.last.insert((problem, solved)).1)
    }

    /// Where to go with a question that this session cannot finish. `note` is that of the handover that led here.
    pub fn elsewhere(&mut self, link: &Link, note: &str) -> Option<Handover> {
        if let Ok(Err(Unanswered::Elsewhere(handover))) = self.solved(link, note) {
            Some(handover.clone())
        } else {
            None
        }
    }

    pub fn answer(&mut self, link: &Link) -> Result<&dyn Answer, Refusal> {
        match self.solved(link, "")? {
            Ok(answer) => Ok(&**answer),
            Err(Unanswered::Refused(refusal)) => Err(refusal.clone()),
            Err(Unanswered::Elsewhere(_)) => {
                unreachable!("a session that lacks tools is asked `elsewhere` first")
            }
        }
    }

    pub fn page(&mut self, link: &Link) -> Result<Page, Refusal> {
        Ok(answer::staged(self.answer(link)?, link))
    }

    /// A link for each problem of a question, or else the link itself.
    pub fn each_problem(&mut self, link: &Link) -> Result<Vec<Link>, Refusal> {
        let each = self.answer(link)?.each_problem();
        let viewed = |change: &Link| {
            if each.len() == 1 { link.clone() } else { catalog::without_view(link).changed_by(change) }
        };
        Ok(each.iter().map(viewed).collect())
    }

    /// The page of each problem, with a view parameter added.
    pub fn pages(&mut self, link: &Link, view: &Link) -> Result<Vec<Page>, Refusal> {
        self.each_problem(link)?.into_iter().map(|problem| self.page(&problem.and(view.clone()))).collect()
    }

    /// The page of each problem, with all its steps and all its working.
    pub fn unfolded(&mut self, link: &Link) -> Result<Vec<Page>, Refusal> {
        let mut pages = Vec::new();
        for problem in self.each_problem(link)? {
            let whole = catalog::follow(&problem, &STEP.removed());
            pages.push(self.answer(link)?.explain(&View::unfolded(&whole)).page);
        }
        Ok(pages)
    }

    /// Always computed afresh, and forgotten at once. `damaged` is what `Link::parse` could not read.
    pub fn json(link: Link, damaged: &[String]) -> String {
        let mut fresh = Self::default();
        let answer = find_tool(&link)
            .and_then(|tool| check_whole(tool, &link, damaged))
            .and_then(|()| fresh.answer(&link))
            .and_then(|answer| answer.marked_json(&link));
        answer.unwrap_or_else(|refusal| refusal_json(&refusal, &link)).to_string()
    }
}

pub fn find_tool(link: &Link) -> Result<Tool, Refusal> {
    Tool::named(&link.tool).filter(|tool| tool.solves()).ok_or_else(|| {
        let known: Vec<&str> = Tool::ALL.iter().map(|tool| tool.spec().id).collect();
        let message = format!(
            "There is no tool “{}”. A link starts with one of: {}.",
            excerpt(&link.tool),
            known.join(", ")
        );
        Field { name: "tool", text: &link.tool }.refuse_all(message)
    })
}

/// A script sees no warning, so it gets no answer to a problem that may have been cut short.
pub fn check_whole(tool: Tool, link: &Link, damaged: &[String]) -> Result<(), Refusal> {
    let message =
        "This part of the link is damaged: a “%” escape in it is incomplete. Write a percent sign as %25.";
    damaged
        .iter()
        .find(|name| tool.has_field(name))
        .map_or(Ok(()), |name| Err(field(link, name).refuse_all(message)))
}
