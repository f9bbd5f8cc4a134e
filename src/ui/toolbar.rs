//! Practise, Present, Share and Export.

use super::address::History;
use super::share::{export, share};
use super::state::State;
use crate::link::Link;
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Drawer {
    Share,
    Export,
}

pub fn toolbar(state: State) -> impl IntoView {
    let open = RwSignal::new(None::<Drawer>);
    let practising = move || state.link.read().is_on("practice");
    let practise = move |_| {
        let action = Link::change("practice", if untrack(practising) { "" } else { "1" });
        state.go(&action.clearing(&["step", "row", "from", "ask", "guess"]), History::Push);
    };
    let present = move |_| {
        let step = state.link.read_untracked().get("step").unwrap_or("0").to_owned();
        open.set(None);
        state.go(&Link::change("view", "present").with("step", step).clearing(&["row"]), History::Push);
        // Where full screen is refused, the slide fills the window.
        let _ = document().document_element().map(|root| root.request_fullscreen());
    };
    let opener = move |label: &'static str, drawer: Drawer| {
        let toggle = move |_| open.update(|open| *open = (*open != Some(drawer)).then_some(drawer));
        view! { <button type="button" aria-expanded=move || (open.get() == Some(drawer)).to_string() on:click=toggle>{label}</button> }
    };
    let drawer = move || {
        open.get().map(|drawer| {
            if drawer == Drawer::Share { share(state).into_any() } else { export(state).into_any() }
        })
    };
    view! {
        <div class="toolbar">
            <button type="button" aria-pressed=move || practising().to_string() on:click=practise>"Practise"</button>
            <button type="button" on:click=present>"Present"</button>
            {opener("Share", Drawer::Share)}
            {opener("Export", Drawer::Export)}
        </div>
        {drawer}
        <button type="button" class="leave" on:click=move |_| super::stage::leave(state)>"Leave"</button>
    }
}
