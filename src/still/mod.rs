//! Pages as plain HTML, for the lessons, the first visit and the printer. The build runs this, and so does a lesson
//! once its reader changes a number.

mod figure;
mod first_page;
mod handout;
mod html;
mod marking;
mod paper;
#[cfg(test)]
mod tests;

pub use figure::figure;
pub use first_page::first_page;
pub use handout::handouts;
pub use html::Writer;
pub use marking::{check, find_number};
pub use paper::paper;

use crate::layout::frame;
use crate::link::Link;
use crate::tools::Session;

/// As `window.hensel.run` answers, for a link that holds its problem.
pub fn run(link: &str) -> String {
    let (link, damaged) = Link::parse(link);
    Session::json(link, &damaged)
}

/// The ways from a lesson to the tools.
pub fn navigation() -> String {
    Writer::IN_LESSON.html(&frame::topics())
}

// Only the full worker calls these. Naming them here lets the warnings on dead code stay on in other builds.
const _: fn() = || _ = (run, navigation, first_page, figure, check, find_number);
