//! The controls that choose kinds. Each sets the field `kinds` to what it would then be.

use super::kinds::{self, Source, Wanted};
use crate::course::{CHAPTERS, Level, Skill};
use crate::document::{Block, Control, Place, Role, Section, Term, text};
use crate::input::Span;
use crate::limits;
use crate::link::Link;

const MIXED_AT_FIRST: usize = 6;

struct Picker<'a> {
    chosen: &'a [Wanted],
    /// How many more problems the sheet can hold.
    room: usize,
}

pub fn section(chosen: &[Wanted], length: usize) -> Section {
    let picker = Picker { chosen, room: limits::SHEET_PROBLEMS - length };
    let mut blocks: Vec<Block> = (0..chosen.len()).map(|index| picker.row(index)).collect();
    if picker.room > 0 {
        blocks.push(Block::Heading(text!("Add a kind")));
        blocks.push(picker.menus());
    }
    Section { place: Place::Figure, ..Section::new("kinds", "Kinds of problem", Role::Workbench, blocks) }
}

fn setting(all: &[Wanted]) -> Link {
    Link::change("kinds", kinds::write(all))
}

impl Picker<'_> {
    fn changing(&self, index: usize, to: Wanted) -> Link {
        let mut all = self.chosen.to_vec();
        all[index] = to;
        setting(&all)
    }

    fn adding(&self, source: Source, count: usize) -> Link {
        let count = count.min(self.room);
        match self.chosen.iter().position(|wanted| wanted.source == source) {
            Some(index) => {
                self.changing(index, Wanted { count: self.chosen[index].count + count, ..self.chosen[index] })
            }
            None => setting(&[self.chosen, &[Wanted { source, count, span: Span::default() }]].concat()),
        }
    }

    fn row(&self, index: usize) -> Block {
        let wanted = self.chosen[index];
        let counting = |count: usize| self.changing(index, Wanted { count, ..wanted });
        let name = match wanted.source {
            Source::Mixed => "A mixture from a first course".to_owned(),
            Source::Kind(kind) if kind.level().is_none() => format!("{} ({})", kind.skill.name, kind.id()),
            Source::Kind(kind) => kind.skill.name.to_owned(),
        };
        let mut controls =
            vec![Control::Label(text!("#count #name", count = format!("{} ×", wanted.count), name))];
        if let Source::Kind(kind) = wanted.source
            && let Some(level) = kind.level()
        {
            let option = |other: Level| {
                let source = Source::Kind(kind.skill.at(other));
                (
                    format!("Level {}", other.number()).to_text(),
                    self.changing(index, Wanted { source, ..wanted }),
                )
            };
            let options = Level::ALL.map(option).to_vec();
            controls.push(Control::Switch {
                label: format!("Level of {name}"),
                options,
                chosen: level.number() - 1,
            });
        }
        let fewer = if wanted.count > 1 { "Fewer" } else { "Remove" };
        controls.push(Control::button(fewer, Some(counting(wanted.count.saturating_sub(1)))));
        controls.push(Control::button("More", (self.room > 0).then(|| counting(wanted.count + 1))));
        Block::Controls(controls)
    }

    fn menus(&self) -> Block {
        let option = |skill: &'static Skill| {
            (skill.name.to_text(), self.adding(Source::Kind(skill.at(Level::First)), 1))
        };
        let menus = CHAPTERS.iter().map(|chapter| Control::Menu {
            label: chapter.name.to_owned(),
            options: chapter.skills.iter().map(option).collect(),
        });
        Block::Controls(
            menus
                .chain([Control::button("A mixture", Some(self.adding(Source::Mixed, MIXED_AT_FIRST)))])
                .collect(),
        )
    }
}
