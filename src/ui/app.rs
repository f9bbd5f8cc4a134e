//! The frame of the page.

use super::state::State;
use super::{form, gallery, navigation, result, stage, status};
use crate::render::plain;
use leptos::{ev, prelude::*};

pub fn app(state: State) -> impl IntoView {
    window_event_listener(ev::hashchange, move |_| state.open_address());
    Effect::new(move || {
        let statement = plain::text(&state.page.read().statement);
        let subject = if (1..80).contains(&statement.len()) { &statement } else { state.tool.get().name };
        document().set_title(&format!("{subject} · Hensel Explorer"));
    });
    stage::direct(state);
    view! {
        <header class="masthead">
            <a class="brand" href="#solve">"Hensel Explorer"</a>
            <button type="button" class="to-examples" on:click=|_| gallery::reveal()>"Examples"</button>
            {navigation::navigation(state)}
        </header>
        <main>
            {form::form(state)}
            {status::status(state)}
            {result::result(state)}
            {gallery::gallery(state)}
        </main>
    }
}
