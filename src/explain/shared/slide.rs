//! A page cut down to a slide, or to the one panel that is embedded.

use super::view::View;
use crate::catalog::common::PANEL;
use crate::document::{Block, OnSlide, Page, Place, Row};

const ROWS_ON_A_SLIDE: usize = 5;

/// The figure and the last few rows. The answer appears with the last step.
pub fn present(page: &mut Page) {
    let finished = page.stepper.as_ref().is_none_or(|stepper| stepper.next.is_none());
    page.sections.retain(|section| match section.role.on_slide() {
        OnSlide::Never => false,
        OnSlide::Last => finished,
        OnSlide::Whole | OnSlide::Trimmed => true,
    });
    for section in page.sections.iter_mut().filter(|section| section.role.on_slide() != OnSlide::Whole) {
        let is_answer = section.role.on_slide() == OnSlide::Last;
        section.blocks.retain(|block| match block {
            Block::Lead(_) | Block::Drawing(_) => true,
            Block::Table(_) => !is_answer,
            _ => false,
        });
        keep_last_rows(&mut section.blocks);
    }
    give_keys_to_steps(page);
}

pub fn embed(page: &mut Page, view: &View) {
    let named = view.read(&PANEL, |id| page.sections.iter().position(|section| section.id == id));
    let chosen = named
        .or_else(|| page.sections.iter().position(|section| section.place == Place::Figure))
        .unwrap_or(0);
    page.sections = vec![page.sections.swap_remove(chosen)];
    page.sections[0].place = if page.sections[0].drawing().is_some() { Place::Figure } else { Place::Steps };
    if page.sections[0].place == Place::Figure {
        page.sections[0].blocks.retain(|block| matches!(block, Block::Drawing(_)));
    }
    give_keys_to_steps(page);
}

fn give_keys_to_steps(page: &mut Page) {
    for block in page.sections.iter_mut().flat_map(|section| &mut section.blocks) {
        if let Block::Drawing(drawing) = block {
            drawing.keys.clear();
        }
    }
}

/// Only the last table that has begun is kept. An open row has the slide to itself.
fn keep_last_rows(blocks: &mut Vec<Block>) {
    let begun = blocks
        .iter()
        .rposition(|block| matches!(block, Block::Table(table) if table.rows.iter().any(|row| !row.later)));
    let Some(index) = begun.or_else(|| blocks.iter().position(|block| matches!(block, Block::Table(_))))
    else {
        return;
    };
    let Block::Table(mut table) = blocks.swap_remove(index) else { return };
    let lines = |row: &Row| row.cells.iter().map(|cell| cell.line_count()).max().unwrap_or(1);
    let room = (ROWS_ON_A_SLIDE / table.rows.iter().map(lines).max().unwrap_or(1)).max(1);
    table.rows.retain(|row| !row.later);
    if table.rows.iter().any(|row| row.current && !row.working.is_empty()) {
        table.rows.retain(|row| row.current);
    }
    table.rows.drain(..table.rows.len().saturating_sub(room));
    *blocks = vec![Block::Table(table)];
}
