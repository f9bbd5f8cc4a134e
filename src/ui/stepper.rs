//! The buttons that step through the working.

use super::address::History;
use super::browser;
use super::state::{Mode, State};
use crate::document::Stepper;
use crate::link::Link;
use crate::render::screen::html;
use leptos::prelude::*;
use web_sys::Element;

/// Steps that start further right than this have a figure to their left.
const BESIDE_PIXELS: f64 = 200.0;

#[component]
pub fn StepperView(stepper: Memo<Option<Stepper>>) -> impl IntoView {
    let state = State::expect();
    let working = move || {
        let is_slide = state.mode.get() == Mode::Present;
        is_slide
            .then(|| view! { <StepButton label="Working (W)" stepper action=|stepper| stepper.working /> })
    };
    // A long working grows past the bottom of the window. In practice the question above it matters more.
    Effect::new(move || {
        let is_stepping = stepper.read().as_ref().is_some_and(|stepper| stepper.all.is_some());
        if is_stepping
            && document().active_element().is_some_and(|active| active.matches(".stepper *") == Ok(true))
        {
            request_animation_frame(follow_step);
        }
    });
    let label = move || stepper.read().as_ref().map(|stepper| html::text(&stepper.label));
    view! {
        <div class="stepper" role="group" aria-label="Steps" hidden=move || stepper.read().is_none()>
            <StepButton label="Start" stepper action=|stepper| stepper.previous.and(Some(stepper.first)) />
            <StepButton label="Back" stepper action=|stepper| stepper.previous />
            <span aria-live="polite" inner_html=label></span>
            <StepButton label="Forward" stepper action=|stepper| stepper.next />
            <StepButton label="All" stepper action=|stepper| stepper.all />
            {working}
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

/// Only beside the figure. Below it, scrolling to the step would hide the picture that is growing.
fn follow_step() {
    let is_beside = |step: &Element| step.get_bounding_client_rect().left() > BESIDE_PIXELS;
    if let Some(step) = document().query_selector(".whole [aria-current]").ok().flatten().filter(is_beside) {
        browser::keep_in_view(&step);
    }
}
