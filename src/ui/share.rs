//! The drawer of Share.

use super::menus::Close;
use super::state::State;
use super::{address, browser};
use crate::catalog::Tool;
use crate::catalog::common::{PANEL, Stage, VIEW};
use crate::layout::Drawer;
use crate::link::Link;
use crate::protocol::Job;
use crate::render::{plain, screen::html};
use leptos::prelude::*;

/// A list of the page's panels. The empty value is the entry `first`.
#[component]
pub fn PanelChoice(label: &'static str, first: &'static str, chosen: RwSignal<String>) -> impl IntoView {
    let state = State::expect();
    let options = move || {
        let option = |(value, label): (String, String)| {
            let selected = value == *chosen.read_untracked();
            view! { <option value=value prop:selected=selected>{label}</option> }
        };
        let page = state.page.read();
        let entries = page.sections.iter().map(|section| (section.id.clone(), plain::text(&section.title)));
        [(String::new(), first.to_owned())].into_iter().chain(entries).map(option).collect_view()
    };
    let choose = move |event| chosen.set(event_target_value(&event));
    view! { <label>{label}" "<select on:change=choose>{options}</select></label> }
}

#[component]
pub fn Copyable(
    label: &'static str,
    text: Memo<String>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let copy = move |event: web_sys::MouseEvent| {
        if !text.read_untracked().is_empty() {
            browser::copy(text.get_untracked(), event_target(&event));
        }
    };
    view! {
        <p class="ask">
            <label>{label}" "<input readonly prop:value=text /></label>
            <button type="button" aria-disabled=move || text.read().is_empty().then_some("true") on:click=copy>
                "Copy"
            </button>
            {children.map(|children| children())}
        </p>
    }
}

#[component]
pub fn Share() -> impl IntoView {
    let state = State::expect();
    let warning = Memo::new(move |_| state.link_warning());
    move || match warning.get() {
        Some(warning) => view! { <p class="drawer">{warning}</p> }.into_any(),
        None => view! { <WaysToShare /> }.into_any(),
    }
}

#[component]
fn WaysToShare() -> impl IntoView {
    let state = State::expect();
    let address = Memo::new(move |_| state.shared_link(&Link::default()).at(&address::site()));
    let panel = RwSignal::new(String::new());
    let code = state.text_of(move || Job::QrCode(address.get()));
    let snippet = Memo::new(move |_| {
        let link = state.shared_link(&VIEW.to(Stage::Embed).and(PANEL.to(panel.get())));
        html::frame(&link.at(&address::site()))
    });
    let is_sheet = move || state.tool.get() == Tool::Sheet;
    let picture = move || {
        code.get()
            .map(|svg| if svg.is_empty() { "This link is too long for a QR code.".to_owned() } else { svg })
    };
    view! {
        <div class="drawer">
            <Close drawer=Drawer::Share />
            <div class="qr" inner_html=picture></div>
            <div>
                <Copyable label="Link" text=address />
                <p hidden=move || !is_sheet()>"This link also leads to the key, so give students the print."</p>
                <div hidden=is_sheet>
                    <p><PanelChoice label="To embed" first="The figure" chosen=panel /></p>
                    <Copyable label="HTML" text=snippet />
                </div>
            </div>
        </div>
    }
}
