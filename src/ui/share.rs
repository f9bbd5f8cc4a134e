//! The drawers of Share and Export.

use super::state::{State, Status};
use super::{address, browser};
use crate::document::Section;
use crate::link::Link;
use crate::render::{html, plain};
use leptos::prelude::*;

/// A list of the page's panels. The empty value is the entry `first`.
fn panel_choice(
    state: State,
    label: &'static str,
    first: &'static str,
    chosen: RwSignal<String>,
) -> impl IntoView {
    let options = move || {
        let page = state.page.read();
        let entries = page.sections.iter().map(|section| (section.id.clone(), plain::text(&section.title)));
        html::options(
            [(String::new(), first.to_owned())].into_iter().chain(entries),
            &chosen.read_untracked(),
        )
    };
    view! { <label>{label}" "<select inner_html=options on:change=move |event| chosen.set(event_target_value(&event))></select></label> }
}

fn copyable(label: &'static str, text: impl Fn() -> String + Copy + Send + 'static) -> impl IntoView {
    let copy = move |event: web_sys::MouseEvent| browser::copy(untrack(text), event_target(&event));
    view! {
        <p class="ask">
            <label>{label}" "<input readonly prop:value=text /></label>
            <button type="button" on:click=copy>"Copy"</button>
        </p>
    }
}

pub fn share(state: State) -> impl IntoView {
    let warning = Memo::new(move |_| state.link_warning());
    move || match warning.get() {
        Some(warning) => view! { <p class="drawer">{warning}</p> }.into_any(),
        None => ways_to_share(state).into_any(),
    }
}

fn ways_to_share(state: State) -> impl IntoView {
    let address = move || state.link.read().at(&address::site());
    let (panel, code) = (RwSignal::new(String::new()), RwSignal::new(None::<String>));
    let snippet = move || {
        let link = state.link.get().follow(&Link::change("view", "embed").with("panel", panel.get()));
        html::frame(&link.at(&address::site()))
    };
    Effect::new(move || {
        code.set(None);
        if *state.status.read() == Status::Done {
            state.qr_code(address(), code);
        }
    });
    let picture = move || {
        code.get()
            .map(|svg| if svg.is_empty() { "This link is too long for a QR code.".to_owned() } else { svg })
    };
    view! {
        <div class="drawer">
            <div class="qr" inner_html=picture></div>
            <div>
                {copyable("Link", address)}
                <p>{panel_choice(state, "To embed", "The figure", panel)}</p>
                {copyable("HTML", snippet)}
            </div>
        </div>
    }
}

pub fn export(state: State) -> impl IntoView {
    let panel = RwSignal::new(String::new());
    let formats = move || {
        let page = state.page.read();
        let section =
            page.sections.iter().find(|section| section.id == *panel.read() && section.id != "practice");
        let text = [("LaTeX", "tex"), ("Beamer", "slides.tex"), ("Markdown", "md"), ("CSV", "csv")];
        let formats = match section {
            Some(section) if section.drawing().is_some() => {
                &[("SVG", "svg"), ("PNG", "png"), ("TikZ", "tikz.tex")][..]
            }
            _ if section.is_some_and(Section::has_table) => &text[..],
            _ => &text[..3],
        };
        html::downloads(section.map_or("page", |section| &section.id), formats)
    };
    view! {
        <div class="drawer">
            <div>
                <div class="controls">
                    {panel_choice(state, "Save", "The whole page", panel)}
                    <span class="controls" inner_html=formats></span>
                </div>
                <div class="controls">
                    "A worksheet of eight new problems, with its key"
                    <span class="controls" inner_html=html::downloads("worksheet", &[("Worksheet in LaTeX", "tex"), ("Worksheet in Markdown", "md")])></span>
                </div>
                <button type="button" on:click=|_| drop(window().print())>"Print"</button>
            </div>
        </div>
    }
}
