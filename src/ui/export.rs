//! The drawer of Export.

use super::menus::Close;
use super::section::Controls;
use super::share::{Copyable, PanelChoice};
use super::state::State;
use crate::catalog::Tool;
use crate::document::{Control, Role, Section, Term};
use crate::layout::Drawer;
use crate::protocol::Job;
use leptos::prelude::*;

/// A label and the ending of a file's name.
type Format = (&'static str, &'static str);

const PICTURES: &[Format] = &[("SVG", "svg"), ("PNG", "png"), ("TikZ", "tikz.tex")];
const TEXTS: &[Format] = &[("LaTeX", "tex"), ("Beamer", "slides.tex"), ("Markdown", "md")];
const WORKSHEETS: &[Format] = &[("Worksheet in LaTeX", "tex"), ("Worksheet in Markdown", "md")];

const PROGRAMS: &[Format] = &[("Sage", "sage"), ("PARI/GP", "gp"), ("SymPy", "py")];

fn downloads(subject: &str, formats: &[Format]) -> Vec<Control> {
    let download = |(label, ending): &Format| Control::Download {
        label: label.to_text(),
        file: format!("{subject}.{ending}"),
    };
    formats.iter().map(download).collect()
}

fn of_section(section: &Section) -> Vec<Control> {
    if section.drawing().is_some() {
        return downloads(&section.id, PICTURES);
    }
    let mut controls = downloads(&section.id, TEXTS);
    if section.has_table() {
        controls.extend(downloads(&section.id, &[("CSV", "csv")]));
        controls.push(Control::Label("A spreadsheet may cut a cell of over 32,767 characters.".to_text()));
    }
    controls
}

/// The problem as a line for each other program.
#[component]
fn Programs() -> impl IntoView {
    let state = State::expect();
    let program = move |&(label, ending): &Format| {
        let file = format!("problem.{ending}");
        let saved = file.clone();
        let line = state.text_of(move || Job::File(state.link.get_untracked(), file.clone()));
        view! {
            <Copyable label text=Memo::new(move |_| line.get().unwrap_or_default())>
                <button type="button" on:click=move |_| state.download(saved.clone())>"Save"</button>
            </Copyable>
        }
    };
    view! {
        <div class="programs" role="group" aria-label="The problem as a line for another program">
            {PROGRAMS.iter().map(program).collect_view()}
        </div>
    }
}

#[component]
pub fn Export() -> impl IntoView {
    let state = State::expect();
    let panel = RwSignal::new(String::new());
    let formats = move || {
        let page = state.page.read();
        let is_chosen = |section: &&Section| section.id == *panel.read() && section.role != Role::Practice;
        let controls =
            page.sections.iter().find(is_chosen).map_or_else(|| downloads("page", TEXTS), of_section);
        view! { <Controls controls /> }
    };
    view! {
        <div class="drawer">
            <Close drawer=Drawer::Export />
            <div>
                <div class="controls"><PanelChoice label="Save" first="The whole page" chosen=panel />{formats}</div>
                <div class="controls">
                    "A worksheet of eight new problems, with its key"
                    <Controls controls=downloads("worksheet", WORKSHEETS) />
                    <a href=format!("#{}", Tool::Sheet.link())>"Make your own sheet"</a>
                </div>
                {move || (state.shown_tool() == Tool::Solve).then(|| view! { <Programs /> })}
            </div>
        </div>
    }
}
