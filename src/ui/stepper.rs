//! The buttons that step through the working.

use super::address::History;
use super::state::State;
use crate::document::Stepper;
use crate::link::Link;
use crate::render::screen::html;
use leptos::prelude::*;

#[component]
pub fn StepperView(stepper: Memo<Option<Stepper>>) -> impl IntoView {
    let label = move || stepper.read().as_ref().map(|stepper| html::text(&stepper.label));
    view! {
        <div class="stepper" role="group" aria-label="Steps" hidden=move || stepper.read().is_none()>
            <StepButton label="Start" stepper action=|stepper| stepper.previous.and(Some(stepper.first)) />
            <StepButton label="Back" stepper action=|stepper| stepper.previous />
            <span aria-live="polite" inner_html=label></span>
            <StepButton label="Forward" stepper action=|stepper| stepper.next />
            <StepButton label="All" stepper action=|stepper| stepper.all />
        </div>
    }
}

#[component]
fn StepButton(
    label: &'static str,
    stepper: Memo<Option<Stepper>>,
    action: fn(Stepper) -> Option<Link>,
) -> impl IntoView {
    let state = State::expect();
    let link = move || stepper.get().and_then(action);
    let follow = move |_| {
        if let Some(link) = untrack(link) {
            state.go(&link, History::Replace);
        }
    };
    view! { <button type="button" aria-disabled=move || link().is_none().to_string() on:click=follow>{label}</button> }
}
