//! `sheet?kinds=…&own=…&versions=…&seed=…&largest=…&title=…`: problem sheets, with their keys.
//!
//! `request` reads the fields, `dealing` draws the problems, and `handouts` sets them out. Each problem is a link,
//! which its own tool solves. Only the full worker has this.

mod dealing;
mod files;
mod handouts;
mod kinds;
mod own;
mod page;
mod pasted;
mod picker;
mod request;
mod sameness;
mod short_answer;
mod solution;
#[cfg(test)]
mod tests;
mod typeset;
mod wording;

pub use files::File;

use crate::catalog::Tool;
use crate::course;
use crate::document::Page;
use crate::input::Refusal;
use crate::link::Link;
use crate::still;
use crate::tools::{Session, check_whole, refusal_json};
use dealing::Deal;
use handouts::Sheet;
use request::Request;

/// Remembers the last deal, so that a new title or another view does not draw it again.
#[derive(Default)]
pub struct Desk {
    last: Option<(Link, Deal)>,
}

pub fn is_sheet(link: &Link) -> bool {
    link.tool == Tool::Sheet.spec().id
}

impl Desk {
    fn sheet(&mut self, link: &Link) -> Result<Sheet<'_>, Refusal> {
        let dealt = Tool::Sheet.problem(link).keeping(|name| name != request::TITLE);
        let title = request::title(link)?;
        let known = self.last.take().filter(|(known, _)| *known == dealt);
        let deal = known.map_or_else(|| Deal::of(Request::read(link)?, link), |(_, deal)| Ok(deal))?;
        Ok(Sheet::of(title, &self.last.insert((dealt, deal)).1, link))
    }

    pub fn page(&mut self, link: &Link) -> Result<Page, Refusal> {
        Ok(page::page(&self.sheet(link)?, link))
    }

    /// Every version of the part that is shown, as HTML to print.
    pub fn paper(&mut self, link: &Link) -> Result<String, Refusal> {
        Ok(still::handouts(self.sheet(link)?.handouts(page::part(link))))
    }

    pub fn file(&mut self, link: &Link, name: &str) -> Result<File, Refusal> {
        files::file(&self.sheet(link)?, link, name)
    }
}

/// The JSON of any link, a sheet's or a tool's.
pub fn run(text: &str) -> String {
    let (link, damaged) = Link::parse(text);
    if !is_sheet(&link) {
        return Session::json(course::with_generated(link), &damaged);
    }
    let mut desk = Desk::default();
    let answer =
        check_whole(Tool::Sheet, &link, &damaged).and_then(|()| Ok(files::json(&desk.sheet(&link)?, &link)));
    answer.unwrap_or_else(|refusal| refusal_json(&refusal, &link)).to_string()
}
