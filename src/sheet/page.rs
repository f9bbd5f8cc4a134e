//! The page on which a sheet is put together.

use super::files::{MOODLE, QTI};
use super::handouts::Sheet;
use super::own::Own;
use super::picker;
use super::solution::Extent;
use crate::catalog::sheet::{KEY_FROM, PART, Part, REPLACED, VERSION};
use crate::catalog::{Choice, Value};
use crate::document::{Block, Control, Exercise, Inline, Page, Role, Section, Term, Text, text};
use crate::explain::View;
use crate::explain::shared::notation::counted;
use crate::limits;
use crate::link::Link;

const WORKINGS_ON_A_PAGE: usize = 20;

pub fn part(link: &Link) -> Part {
    PART.of(link).unwrap_or(Part::Problems)
}

pub fn page(sheet: &Sheet, link: &Link) -> Page {
    let view = View::new(link);
    let part = view.read(&PART, Some).unwrap_or(Part::Problems);
    // A version that the sheet no longer has is not worth a warning: its number was just lowered.
    let version = view.read(&VERSION, Some).unwrap_or(1).clamp(1, sheet.version_count()) - 1;
    let sections = vec![
        summary(sheet, part),
        picker::section(&sheet.deal.request.wanted, sheet.length()),
        preview(sheet, part, version, &view),
    ];
    // The page solves one version, and the print all of them.
    let prints_slowly = part != Part::Problems && sheet.version_count() > 1;
    Page {
        statement: sheet.title.to_text(),
        sections,
        prints_slowly,
        warnings: view.into_warnings(),
        ..Page::default()
    }
}

/// What the sheet holds, what is wrong with it, and its files.
fn summary(sheet: &Sheet, part: Part) -> Section {
    let lead = text!(
        match (sheet.length(), sheet.version_count()) {
            (0, _) => "Add a kind of problem below, or paste your own above.",
            (_, 1) => "A sheet of #problems.",
            _ => "A sheet of #problems, in #versions versions.",
        },
        problems = counted(&sheet.length().into(), "problem"),
        versions = sheet.version_count()
    );
    let unread = |(own, number): (&Own, usize)| {
        let message = &own.refusal.as_ref()?.message;
        Some(Block::Paragraph(text!(
            "*Not solved:* problem #number is on the sheet, but the key has no solution to it. #message",
            number,
            message
        )))
    };
    let mut blocks = vec![Block::Lead(lead)];
    blocks.extend(sheet.deal.request.own.iter().zip(sheet.deal.places.len() + 1..).filter_map(unread));
    let omissions =
        text!("The headings, preamble, comments and solutions in your text are left off the sheet.");
    blocks.extend(sheet.deal.request.has_omissions.then_some(Block::Note(omissions)));
    if sheet.length() > 0 {
        let download = |label: &str, file: String| Control::Download { label: label.to_text(), file };
        let printed = match part {
            Part::Problems => "Print the sheet",
            Part::Answers => "Print the answers",
            Part::Key => "Print the key",
        };
        let latex = |(part, name): (Part, &str)| download(name, format!("{}.tex", part.write()));
        let redrawn = Link::change("seed", sheet.deal.request.seed.wrapping_add(1)).and(REPLACED.removed());
        let mut controls = vec![
            Control::button("New numbers", (!sheet.deal.places.is_empty()).then_some(redrawn)),
            Control::Print(printed.to_text()),
            Control::Label(text!("Save:")),
        ];
        controls.extend(
            [
                (Part::Problems, "Sheet in LaTeX"),
                (Part::Answers, "Answers in LaTeX"),
                (Part::Key, "Key in LaTeX"),
            ]
            .map(latex),
        );
        controls
            .extend([download("Moodle XML", MOODLE.to_owned()), download("QTI for Canvas", QTI.to_owned())]);
        blocks.push(Block::Controls(controls));
        let essays = text!(
            "In Moodle and Canvas, a problem of your own with no short answer is an essay for you to mark."
        );
        blocks.extend((!sheet.deal.request.own.is_empty()).then_some(Block::Note(essays)));
    }
    Section::new("answer", "Summary", Role::Answer, blocks)
}

fn preview(sheet: &Sheet, part: Part, version: usize, view: &View) -> Section {
    let tab = |&(other, label): &(Part, &str)| Control::Toggle {
        label: label.to_text(),
        is_on: other == part,
        action: PART.to(other),
    };
    let mut blocks = vec![Block::Controls(Part::OPTIONS.iter().map(tab).collect())];
    let count = sheet.version_count();
    let position = text!("#number of #count", number = version + 1, count);
    let turns = [
        Control::button("Previous version", (version > 0).then(|| VERSION.to(version))),
        Control::button("Next version", (version + 1 < count).then(|| VERSION.to(version + 2))),
        Control::Label(position),
    ];
    blocks.extend((count > 1).then(|| Block::Controls(turns.to_vec())));
    let size = if part == Part::Key { WORKINGS_ON_A_PAGE } else { limits::SHEET_PROBLEMS };
    let (shown, more) = view.paged(&KEY_FROM, sheet.length(), size);
    for index in shown {
        let Exercise { question, blocks: solution } = sheet.item(part, version, index, Extent::Screen);
        blocks.push(Block::Lead(text!("#number #question", number = numbered(index), question)));
        if part == Part::Problems {
            blocks.extend(remarks(sheet, version, index));
        }
        blocks.extend(solution);
    }
    blocks.extend(more);
    Section::new("sheet", "Preview", Role::Working, blocks)
}

fn numbered(index: usize) -> Text {
    Text(vec![Inline::Strong(format!("{}.", index + 1))])
}

/// The button that replaces a generated problem, or how one of the lecturer's own was read.
fn remarks(sheet: &Sheet, version: usize, index: usize) -> Vec<Block> {
    let problem = sheet.problem(version, index);
    let Some(own) = problem.own else {
        let name = sheet.deal.places[index].name(version);
        let can_replace = !sheet.irreplaceable.contains(&name) && sheet.replaced.len() < limits::REPLACEMENTS;
        let note =
            sheet.irreplaceable.contains(&name).then(|| text!("The sheet has every problem of this kind."));
        let replaced = REPLACED.to([&sheet.replaced[..], &[name]].concat());
        let button = Control::button("Replace", can_replace.then_some(replaced));
        return [Block::Controls(vec![button])].into_iter().chain(note.map(Block::Note)).collect();
    };
    let statements = Text::join(own.pages.iter().map(|page| page.statement.clone()), "; ");
    vec![Block::Note(text!(
        if own.refusal.is_some() { "*Not solved.* #open" } else { "Read as: #statements. #open" },
        statements,
        open = text!("Open it").linked(own.link.clone())
    ))]
}
