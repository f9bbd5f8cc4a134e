//! From a link's fields to its answer. The tool's own parser comes first, so that links keep their meaning. What it
//! refuses is read as a question, and so is a congruence with no unknown.

use super::exercise::{Exercise, tool_of};
use super::handover::{Handover, Note};
use super::intents::bare_number;
use super::toolbox::{Literacy, READING_GROUP, Toolbox};
use super::{Answer, field};
use crate::catalog::Tool;
use crate::input::Refusal;
use crate::input::question::{Manner, Reading};
use crate::link::Link;

pub type Solved = Result<Box<dyn Answer>, Unanswered>;

pub enum Unanswered {
    Refused(Refusal),
    Elsewhere(Handover),
}

/// `note` has what other workers have found so far.
pub fn solve(tools: &Toolbox, tool: Tool, problem: &Link, mut note: Note) -> Solved {
    let number = matches!(tools.literacy, Literacy::Reads(..)).then(|| bare_number(problem)).flatten();
    let own = match (note.refusal.take(), tools.solver(tool)) {
        (Some(refusal), _) => refusal,
        _ if number.is_some() => field(problem, "f").refuse_all("There is no unknown here."),
        (None, solver) => match solver.expect("a link goes first to the worker of its tool")(problem) {
            Ok(answer) => return Ok(answer),
            Err(refusal) => refusal,
        },
    };
    let onward = |group, reading: Vec<u8>, own: Refusal| {
        Unanswered::Elsewhere(Note { refusal: Some(own), reading }.to(group))
    };
    let reading = match tools.literacy {
        _ if !may_be_question(tool, problem, &own) => return Err(Unanswered::Refused(own)),
        Literacy::Reads(read, _) => number.unwrap_or_else(|| read(problem, tool)),
        Literacy::Listens(read) => {
            read(&note).ok_or_else(|| onward(Some(READING_GROUP), Vec::new(), own.clone()))?
        }
    };
    let needed: Vec<Tool> =
        reading.parts.iter().filter_map(|part| part.problem.as_ref().ok()).map(tool_of).collect();
    if !needed.is_empty() && is_slip(&own, &reading, tool, &needed) {
        return Err(Unanswered::Refused(own));
    } else if let Literacy::Reads(_, written) = tools.literacy
        && needed.iter().any(|&tool| tools.solver(tool).is_none())
    {
        let group = Some(needed[0].spec().group)
            .filter(|group| needed.iter().all(|tool| tool.spec().group == *group));
        return Err(onward(group, written(&reading), own));
    }
    let manner = reading.manner;
    let solver =
        |tool: Tool, problem: &Link| tools.solver(tool).expect("the question was sent to its tools")(problem);
    Exercise::of(reading, problem, &solver)
        .map(tools.pack)
        .map_err(|read| Unanswered::Refused(likelier(own, read, manner, tool)))
}

/// Spares another group's page the download of the reader for a mere slip in a number.
fn may_be_question(tool: Tool, problem: &Link, own: &Refusal) -> bool {
    let first = field(problem, tool.spec().fields[0].name);
    let has_word = first.text.split(|sign: char| !sign.is_alphabetic()).any(|letters| letters.len() > 1);
    // Beside a second operand, 1 + O(7²) is an operand too, and a reading would drop the other.
    let is_operand = tool == Tool::Arithmetic && !field(problem, "y").is_blank();
    let is_sign = |sign: char| {
        "=≡|√_".contains(sign)
            || (sign == 'O' && !is_operand)
            || (sign == '(' && matches!(tool, Tool::Legendre | Tool::Order))
    };
    // A question in the first field needs none of the others.
    let may_be_first = own.field == first.name || field(problem, &own.field).is_blank();
    tool.spec().group == READING_GROUP || has_word || (may_be_first && first.text.contains(is_sign))
}

/// Whether a text that can be read as a question is more likely a slip in typing the tool's own fields.
fn is_slip(own: &Refusal, reading: &Reading, tool: Tool, needed: &[Tool]) -> bool {
    let is_in_first = own.field == tool.spec().fields[0].name;
    match (reading.manner, tool) {
        (Manner::Request, _) => false,
        // The modulus field may hold Q_5, or 2^k.
        (manner, Tool::Solve) => manner == Manner::Bare && (is_in_first || reading.second.is_none()),
        (Manner::Bare, _) => true,
        _ if reading.second.is_some() => needed != [tool],
        (manner, _) => manner == Manner::Signs && !own.buttons().is_empty(),
    }
}

/// Of a field's own refusal and the reader's, the one that names the real cause.
fn likelier(own: Refusal, read: Refusal, manner: Manner, tool: Tool) -> Refusal {
    if read.offers.first().is_some_and(|offer| offer.tool.is_empty()) {
        return Refusal { repair: own.repair.filter(|_| own.span == read.span), ..read };
    }
    let offers_more = !read.offers.is_empty() && own.buttons().is_empty();
    let is_better = match (manner, tool) {
        // Both object to the same sign, such as the y of x² + y, and the reader has a way on.
        (Manner::Bare, _) if offers_more && (&own.field, own.span) == (&read.field, read.span) => {
            return Refusal { offers: read.offers, ..own };
        }
        (Manner::Request, _) | (Manner::Words, Tool::Solve) => true,
        (Manner::Bare, _) => offers_more && read.field != tool.spec().fields[0].name,
        _ => offers_more,
    };
    if is_better && read.message != own.message { read } else { own }
}
