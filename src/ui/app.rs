//! The frame of the page, and its fields.

use super::drawn::Drawn;
use super::engine::Engine;
use super::result::Solution;
use super::revision::Revision;
use super::state::State;
use super::status::Messages;
use super::{keys, menus, paper, stage};
use crate::catalog::Tool;
use crate::layout::toolbar::toolbar;
use crate::layout::{Slot, form, frame};
use crate::render::plain;
use leptos::{ev, prelude::*};
use std::sync::Arc;

#[component]
pub fn App(engine: Engine) -> impl IntoView {
    let state = State::new(engine);
    provide_context(state);
    window_event_listener(ev::hashchange, move |_| state.open_address());
    Effect::new(move || {
        // Setting it is slow, and can wait until after a glimpse.
        let drawn = state.drawn_page.read();
        if !Arc::ptr_eq(&drawn, &state.page.read_untracked()) {
            return;
        }
        let statement = plain::text(&drawn.statement);
        let subject =
            if (1..80).contains(&statement.len()) { &statement } else { state.tool.get().spec().name };
        document().set_title(&format!("{subject} · Hensel Explorer"));
    });
    stage::direct(state);
    menus::watch(state);
    keys::watch();
    paper::watch(state);
    let fill = |slot: Slot| match slot {
        Slot::Toolbar => view! { <Toolbar /> }.into_any(),
        Slot::Form => view! { <Form /> }.into_any(),
        Slot::Messages => view! { <Messages /> }.into_any(),
        _ => view! { <Solution /> }.into_any(),
    };
    let is_revising = Memo::new(move |_| state.tool.get() == Tool::Revise);
    let main = move || match is_revising.get() {
        true => view! { <Revision /> }.into_any(),
        false => {
            view! { <Drawn source=Box::new(move || frame::main(state.tool.get())) fill=Arc::new(fill) /> }
                .into_any()
        }
    };
    view! {
        <Drawn source=Box::new(move || frame::masthead(state.tool.get())) fill=Arc::new(fill) />
        {main}
    }
}

#[component]
fn Toolbar() -> impl IntoView {
    let state = State::expect();
    let outline = Memo::new(move |_| toolbar(&state.link.read(), &state.page.read(), state.drawer.get()));
    view! { <Drawn source=Box::new(move || outline.get()) /> }
}

#[component]
fn Form() -> impl IntoView {
    let state = State::expect();
    let unused =
        Memo::new(
            move |_| if state.is_stale() { Vec::new() } else { state.page.read().unused_fields.clone() },
        );
    let fields = move || {
        form::fields(state.tool.get(), &state.link.read(), state.refusal.read().as_ref(), &unused.read())
    };
    view! { <Drawn source=Box::new(fields) /> }
}
